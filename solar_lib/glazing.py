"""Top loss through one or two glass covers, from the covers' own heat balances.

The loss is written q_top = U_t (T_pm − T_a) + q_sky. U_t is the conductance of the network from
the absorber to the outdoors, and q_sky is what a sky colder than the air draws in addition. Both
stay finite when the absorber is at ambient temperature, where q_top / (T_pm − T_a) does not.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from solar_lib import air
from solar_lib._core.checks import Inputs, checked, common_shape, of_shape
from solar_lib._core.correlations import call_correlation
from solar_lib._core.notes import note
from solar_lib._core.numerics import Guesses, clip
from solar_lib._core.quantities import Finite, Fraction, Length, Number, Speed, Temperature, Tilt
from solar_lib._solvers.covers import Covers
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
    Pr_over_nu_squared = (
        air.density(T) ** 2 * air.specific_heat(T) / (air.viscosity(T) * air.conductivity(T))
    )
    return _GRAVITY * gap**3 * (T_lower - T_upper) / T * Pr_over_nu_squared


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

    @property
    def notes(self) -> tuple[str, ...]:
        """A remark if the tilt is outside the range of the correlation for the gap."""
        remark = "degrees is past 75, the end of Hollands's correlation: its value at 75 is used"
        steep = (self.tilt > _STEEPEST) & (self.nusselt is nusselt_hollands)
        return note(steep, "tilt", self.tilt, remark)

    @checked
    def gap_coefficient(self, T_lower: Temperature, T_upper: Temperature, gap: Length) -> Number:
        """h = Nu k / gap in W/(m² K): natural convection across still air at this tilt.

        >>> round(Glazing().gap_coefficient(300, 300, gap=0.0264), 2)  # conduction alone
        1.0
        """
        # Warm air that lies on top stays there, so a gap heated from above only conducts.
        Ra = clip(rayleigh_number(T_lower, T_upper, gap), 1.0, math.inf)
        Nu = call_correlation("nusselt", self.nusselt, Ra, self.tilt)
        return Nu * air.conductivity((T_lower + T_upper) / 2) / gap

    @checked
    def top_loss(
        self, *, T_pm: Temperature, T_a: Temperature, eps_p: Fraction, V_w: Speed = 1.5
    ) -> TopLoss:
        """The loss from an absorber at T_pm whose upper face has the emissivity eps_p."""
        covers = Covers(self, eps_p, T_a, V_w)
        guesses = Guesses(*covers.start)
        for T_covers in guesses:
            U_t, q_sky, T_covers = covers.loss(T_pm, T_covers)
            guesses.improve(*T_covers)
        return of_shape(
            TopLoss,
            common_shape(glazing=self, T_pm=T_pm, T_a=T_a, eps_p=eps_p, V_w=V_w),
            q_top=U_t * (T_pm - T_a) + q_sky,
            U_t=U_t,
            q_sky=q_sky,
            notes=self.notes,
            **{f"T_c{n}": T for n, T in enumerate(T_covers, start=1)},
        )
