"""Top loss through one or two glass covers, from the covers' own heat balances.

The loss is written q_top = U_t (T_pm − T_a) + q_sky. U_t is the conductance of the network from
the absorber to the outdoors, and q_sky is what a sky colder than the air draws in addition. Both
stay finite when the absorber is at ambient temperature, where q_top / (T_pm − T_a) does not.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

import numpy as np

from solar_lib import air, radiation
from solar_lib._core.checks import Inputs, checked, common_shape
from solar_lib._core.correlations import call_correlation
from solar_lib._core.notes import note
from solar_lib._core.numerics import settle
from solar_lib._core.quantities import Finite, Fraction, Length, Number, Speed, Temperature, Tilt
from solar_lib.result import Table, quantity

__all__ = [
    "Glazing",
    "TopLoss",
    "nusselt_hollands",
    "rayleigh_number",
    "sky_temperature",
    "wind_coefficient",
]

_GRAVITY = 9.80665  # m/s²
_STEEPEST = 75.0  # degrees: the end of Hollands's range


@checked
def wind_coefficient(V_w: Speed) -> Number:
    """h_w = 5.7 + 3.8 V_w, W/(m² K), for a wind speed in m/s.

    >>> round(wind_coefficient(2), 1)
    13.3
    """
    return 5.7 + 3.8 * V_w


@checked
def sky_temperature(T_a: Temperature) -> Number:
    """T_s = 0.0552 T_a^1.5, K: the black body that radiates as a clear sky does.

    >>> round(sky_temperature(300), 1)
    286.8
    """
    return 0.0552 * T_a**1.5


@checked
def rayleigh_number(T_lower: Temperature, T_upper: Temperature, gap: Length) -> Number:
    """Ra = g (T_lower − T_upper) gap³ Pr / (T ν²), with the air at its mean temperature T.

    It is negative when the upper surface is the warmer one.

    >>> rayleigh_number(T_lower=320, T_upper=320, gap=0.025)
    0.0
    """
    T = (T_lower + T_upper) / 2
    nu = air.viscosity(T) / air.density(T)
    return _GRAVITY * (T_lower - T_upper) / T * gap**3 * air.prandtl_number(T) / nu**2


@checked
def nusselt_hollands(Ra: Finite, tilt: Tilt) -> Number:
    """Nu across a tilted air layer heated from below, for tilts from 0 to 75°.

    With R = Ra cos β, and [ ]⁺ meaning "or zero, if that is larger":
    Nu = 1 + 1.44 [1 − 1708 (sin 1.8β)^1.6 / R] [1 − 1708/R]⁺ + [(R/5830)^(1/3) − 1]⁺.
    A steeper layer is given the value at 75°.

    From Hollands et al., J. Heat Transfer 98 (1976), read second-hand in EnergyPlus's source
    (its photovoltaic-thermal collector), which treats steeper layers in the same way.

    >>> nusselt_hollands(Ra=1500, tilt=0)  # too little buoyancy to stir the air
    1.0
    """
    beta = np.radians(np.minimum(tilt, _STEEPEST))
    R = np.maximum(Ra * np.cos(beta), 1708.0)
    cells = 1.44 * (1 - 1708 * np.sin(1.8 * beta) ** 1.6 / R) * (1 - 1708 / R)
    return 1 + cells + np.maximum(np.cbrt(R / 5830) - 1, 0.0)


@dataclass(frozen=True, kw_only=True, repr=False)
class TopLoss(Table):
    """The heat that leaves an absorber through its covers."""

    q_top: Number = quantity("q_top", "W/m²", "Heat lost through the top")
    U_t: Number = quantity("U_t", "W/(m² K)", "Top loss coefficient")
    q_sky: Number = quantity("q_sky", "W/m²", "Extra loss to a cold sky")
    T_c1: Number = quantity("T_c1", "K", "Cover nearest the absorber")
    T_c2: Number | None = quantity("T_c2", "K", "Second cover", default=None)


@dataclass(frozen=True, kw_only=True)
class Glazing(Inputs):
    """Glass covers over an absorber. Pass one as a design's `U_t` to have the top loss worked out.

    The glass is opaque to heat radiation, absorbs no sunlight and has no resistance of its own.

    Attributes:
        covers: 1 or 2.
        gap: Depth of still air under each cover, m.
        tilt: Slope from the horizontal, degrees.
        eps_c: Emissivity of the glass.
        nusselt: Nu across a gap, as a function of Ra and tilt.
        wind: h_w as a function of wind speed.
        sky: Sky temperature as a function of ambient temperature. The outer cover sees only the
            sky, at any tilt. For an overcast day give `lambda T_a: T_a`.

    A plate at ambient temperature still loses heat to a clear sky:

    >>> loss = Glazing(covers=1).top_loss(T_pm=293.15, T_a=293.15, eps_p=0.95)
    >>> loss.q_top == loss.q_sky > 0
    True
    """

    covers: Literal[1, 2] = 1
    gap: Length = 0.025
    tilt: Tilt = 45.0
    eps_c: Fraction = 0.88
    nusselt: Callable[[Number, Number], Number] = nusselt_hollands
    wind: Callable[[Number], Number] = wind_coefficient
    sky: Callable[[Number], Number] = sky_temperature

    @checked
    def top_loss(
        self, *, T_pm: Temperature, T_a: Temperature, eps_p: Fraction, V_w: Speed = 1.5
    ) -> TopLoss:
        """The loss from an absorber at T_pm whose upper face has the emissivity eps_p."""
        top = _Covers(self, eps_p, T_a, V_w)

        def update(*T_covers: Number) -> tuple[Sequence[Number], _Top]:
            loss = top.step(T_pm, T_covers)
            return loss.T_covers, loss

        loss = settle(update, top.start)
        return TopLoss._of_shape(
            common_shape(glazing=self, T_pm=T_pm, T_a=T_a, eps_p=eps_p, V_w=V_w),
            q_top=loss.U_t * (T_pm - T_a) + loss.q_sky,
            U_t=loss.U_t,
            q_sky=loss.q_sky,
            notes=top.notes(),
            **{f"T_c{n}": T for n, T in enumerate(loss.T_covers, start=1)},
        )


class _Top(NamedTuple):
    U_t: Number
    q_sky: Number
    T_covers: Sequence[Number]


class _Covers:
    """The path from a warm surface to the outdoors, for a model to iterate along with its own.

    A number for `glazing` is a given U_t. `skip` is the number of covers that the model handles
    itself: 1 if the warm surface is the first cover.
    """

    def __init__(
        self, glazing: Glazing | Number, eps: Number, T_a: Number, V_w: Number, skip: int = 0
    ) -> None:
        self.glazing, self.eps, self.T_a = glazing, eps, T_a
        self.start: Sequence[Number] = ()
        if isinstance(glazing, Glazing):
            self.start = [T_a] * (int(glazing.covers) - skip)
            self.h_w = call_correlation("wind", glazing.wind, V_w)
            self.T_s = call_correlation("sky", glazing.sky, T_a)

    def step(self, T_surface: Number, T_covers: Sequence[Number]) -> _Top:
        """U_t and q_sky at these temperatures, and the cover temperatures that they imply."""
        glazing = self.glazing
        if not isinstance(glazing, Glazing):
            return _Top(glazing, 0.0, ())
        layers = [(T_surface, self.eps), *((T, glazing.eps_c) for T in T_covers)]
        gaps = [1 / _across_gap(glazing, *below, *above) for below, above in pairwise(layers)]
        T_outer, eps_outer = layers[-1]
        h_sky = radiation.exact_coefficient(T_outer, self.T_s, eps_outer, 1.0)
        U_t = 1 / (sum(gaps) + 1 / (self.h_w + h_sky))
        q_sky = U_t * h_sky * (self.T_a - self.T_s) / (self.h_w + h_sky)
        q_top = U_t * (T_surface - self.T_a) + q_sky
        return _Top(U_t, q_sky, [T_surface - q_top * R for R in accumulate(gaps)])

    def notes(self) -> tuple[str, ...]:
        glazing = self.glazing
        if not (
            isinstance(glazing, Glazing) and self.start and glazing.nusselt is nusselt_hollands
        ):
            return ()
        remark = "degrees is past 75, the end of Hollands's correlation: its value at 75 is used"
        return note(glazing.tilt > _STEEPEST, "tilt", glazing.tilt, remark)


def _across_gap(
    glazing: Glazing, T_lower: Number, eps_lower: Number, T_upper: Number, eps_upper: Number
) -> Number:
    """Convection and radiation side by side, W/(m² K)."""
    # Warm air that lies on top stays there, so a gap heated from above only conducts.
    Ra = rayleigh_number(T_lower, T_upper, glazing.gap)
    Nu = call_correlation("nusselt", glazing.nusselt, np.maximum(Ra, 1.0), glazing.tilt)
    h_convection = Nu * air.conductivity((T_lower + T_upper) / 2) / glazing.gap
    return h_convection + radiation.exact_coefficient(T_lower, T_upper, eps_lower, eps_upper)
