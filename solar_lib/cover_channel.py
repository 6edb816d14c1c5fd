"""The air heater whose air flows between the cover and the absorber (Module 14's second design).

Here U_t runs from the cover to the outdoors, not from the absorber, and h_r from the absorber to
the cover. Coefficients are in W/(m² K), and temperatures in K.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from solar_lib import air, duct, radiation
from solar_lib._core.checks import Inputs, checked, common_shape
from solar_lib._core.notes import note
from solar_lib._core.numerics import settle
from solar_lib._core.quantities import (
    Coefficient,
    Efficiency,
    FilmCoefficient,
    Fraction,
    Length,
    Number,
    SpecificHeat,
)
from solar_lib._solvers.channel import Channel
from solar_lib._solvers.stream import Stream, sun_notes
from solar_lib.conditions import Conditions
from solar_lib.glazing import Glazing, _Covers
from solar_lib.result import AirResult, FactorResult, quantity

__all__ = [
    "CoverChannelAirHeater",
    "CoverChannelResult",
    "efficiency_factor",
    "overall_loss_coefficient",
]


@checked
def efficiency_factor(
    U_t: Coefficient,
    U_b: Coefficient,
    h_fp: FilmCoefficient,
    h_fc: FilmCoefficient,
    h_r: Coefficient,
) -> Number:
    """F′ = (H + h_fp U_t) / [(U_t + h_r + h_fc)(U_b + h_fp + h_r) − h_r²].

    H stands for h_fc h_fp + h_fc h_r + h_fp h_r. With no radiation, only U_b competes with the air:

    >>> efficiency_factor(U_t=15, U_b=1, h_fp=9, h_fc=9, h_r=0)
    0.9
    """
    determinant = (U_t + h_r + h_fc) * (U_b + h_fp + h_r) - h_r**2
    return (_pairs(h_fp, h_fc, h_r) + h_fp * U_t) / determinant


@checked
def overall_loss_coefficient(
    U_t: Coefficient,
    U_b: Coefficient,
    h_fp: FilmCoefficient,
    h_fc: FilmCoefficient,
    h_r: Coefficient,
) -> Number:
    """U_l = [(U_t + U_b) H + U_t U_b (h_fc + h_fp)] / (H + h_fp U_t), with H as for F′.

    With no radiation and no back loss, it is h_fc and U_t in series:

    >>> overall_loss_coefficient(U_t=15, U_b=0, h_fp=10, h_fc=10, h_r=0)
    6.0
    """
    H = _pairs(h_fp, h_fc, h_r)
    return ((U_t + U_b) * H + U_t * U_b * (h_fc + h_fp)) / (H + h_fp * U_t)


def _pairs(h_fp: Number, h_fc: Number, h_r: Number) -> Number:
    return h_fc * h_fp + h_fc * h_r + h_fp * h_r


@dataclass(frozen=True, kw_only=True, repr=False)
class CoverChannelResult(AirResult, FactorResult):
    """The result of `CoverChannelAirHeater.solve`.

    U_t and q_sky act on the cover: Q_top = A_c [U_t (T_c − T_a) + q_sky]. Only part of q_sky is at
    the air's expense, so Q_u = F_R A_c [S_net − U_l (T_fi − T_a)]. With a given U_t, S_net is S.
    """

    T_c: Number = quantity("T_c", "K", "Mean temperature of the cover over the duct")
    h_fp: Number = quantity("h_fp", "W/(m² K)", "Absorber to air")
    h_fc: Number = quantity("h_fc", "W/(m² K)", "Cover to air")
    h_r: Number = quantity("h_r", "W/(m² K)", "Absorber to cover, by radiation")
    S_net: Number = quantity("S_net", "W/m²", "S, less what a cold sky costs")


@dataclass(frozen=True, kw_only=True)
class CoverChannelAirHeater(Inputs):
    """A flat air heater with its duct between the cover and the absorber.

    Attributes:
        L_1: Length along the flow, m.
        L_2: Width across the flow, m.
        depth: Distance from the absorber to the cover, m.
        tau_alpha: (τα), the share of the sunlight that the absorber takes in.
        U_t: Loss coefficient from the cover to the outdoors in W/(m² K), or a `Glazing` to work it
            out from. Its first cover is the roof of the duct, so its `gap` and `tilt` count only
            if there is a second.
        U_b: Loss coefficient from the absorber through the back, W/(m² K).
        eps_p: Emissivity of the absorber's sunny face.
        eps_c: Emissivity of the cover's underside. With a `Glazing` it may be left out. If it
            differs from the Glazing's, as a coating would make it, the result has a note.
        nusselt: Nu as a function of Re, used in turbulent flow.
        h_fp, h_fc, h_r, c_p: Each one that you give is used instead of being worked out.
        eta_blower: Efficiency of the blower. At 1, P_blower is the power that the air receives.

    >>> heater = CoverChannelAirHeater(
    ...     L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=15, U_b=0.8, eps_p=0.95, eps_c=0.88
    ... )
    >>> noon = Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
    >>> round(heater.solve(noon).Q_u)
    669
    """

    L_1: Length
    L_2: Length
    depth: Length
    tau_alpha: Fraction
    U_t: Coefficient | Glazing
    U_b: Coefficient
    eps_p: Fraction
    eps_c: Fraction | None = None
    nusselt: Callable[[Number], Number] = duct.nusselt_power_law
    h_fp: FilmCoefficient | None = None
    h_fc: FilmCoefficient | None = None
    h_r: Coefficient | None = None
    c_p: SpecificHeat | None = None
    eta_blower: Efficiency = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        self._eps_underside()

    @property
    def A_c(self) -> Number:
        """Collector area, m²."""
        return self.L_1 * self.L_2

    @checked
    def solve(self, conditions: Conditions) -> CoverChannelResult:
        """Work out the heater's steady state, with coefficients at the mean temperatures.

        The cover is far cooler than the absorber, so h_r is `radiation.exact_coefficient`.
        """
        c, S, A_c = conditions, self.tau_alpha * conditions.I_T, self.A_c
        area, perimeter = self.L_2 * self.depth, 2 * (self.L_2 + self.depth)
        channel = Channel(length=self.L_1, area=area, perimeter=perimeter, nusselt=self.nusselt)
        eps_c = self._eps_underside()
        eps_glass = self.U_t.eps_c if isinstance(self.U_t, Glazing) else eps_c
        covers = _Covers(self.U_t, eps_glass, c.T_a, c.V_w, skip=1)

        def update(
            T_fm: Number, T_pm: Number, T_c: Number, *T_outer: Number
        ) -> tuple[Sequence[Number], tuple]:
            convection, top = channel.convection(c.m_dot, T_fm), covers.step(T_c, T_outer)
            h_fp, h_fc = (convection.h if h is None else h for h in (self.h_fp, self.h_fc))
            h_r = self.h_r
            if h_r is None:
                h_r = radiation.exact_coefficient(T_pm, T_c, self.eps_p, eps_c)
            network = _Network(S, top.q_sky, c.T_a, top.U_t, self.U_b, h_fp, h_fc, h_r)
            stream = network.stream(
                A_c, air.specific_heat(T_fm) if self.c_p is None else self.c_p, c
            )
            means = network.temperatures(stream.mean_temperature())
            return [*means.values(), *top.T_covers], (convection, network, stream, means)

        convection, network, stream, means = settle(update, [c.T_fi] * 3 + [*covers.start])
        T_fm, T_pm, T_c = means.values()
        Q_top = A_c * (network.U_t * (T_c - c.T_a) + network.q_sky)
        Q_back = A_c * self.U_b * (T_pm - c.T_a)
        heat = stream.quantities()
        flow = channel.quantities(c, T_fm, convection, heat["Q_u"], A_c, self.eta_blower)
        notes = channel.notes(flow["Re"], flow["V"], heat=self.h_fp is None or self.h_fc is None)
        remark = "is used for the cover's underside only: other glass faces take the Glazing's"
        notes += note(eps_c != eps_glass, "eps_c", eps_c, remark)
        return CoverChannelResult._of_shape(
            common_shape(heater=self, conditions=c),
            **heat,
            **flow,
            T_fm=T_fm,
            T_pm=T_pm,
            T_c=T_c,
            S=S,
            S_net=stream.S,
            Q_absorbed=S * A_c,
            Q_loss=Q_top + Q_back,
            Q_top=Q_top,
            Q_back=Q_back,
            U_t=network.U_t,
            q_sky=network.q_sky,
            h_fp=network.h_fp,
            h_fc=network.h_fc,
            h_r=network.h_r,
            notes=notes + covers.notes() + air._range_notes(T_fm) + sun_notes(c),
            _length=self.L_1,
            _temperatures_at=partial(_temperatures_at, network, stream, self.L_1),
        )

    def _eps_underside(self) -> Number:
        if self.eps_c is not None:
            return self.eps_c
        if isinstance(self.U_t, Glazing):
            return self.U_t.eps_c
        raise ValueError("eps_c = None: give the cover's emissivity, or a Glazing as U_t.")


class _Network(NamedTuple):
    """The thermal network of one slice of the heater."""

    S: Number
    q_sky: Number
    T_a: Number
    U_t: Number
    U_b: Number
    h_fp: Number
    h_fc: Number
    h_r: Number

    def stream(self, A_c: Number, c_p: Number, conditions: Conditions) -> Stream:
        S, q_sky, _, U_t, U_b, h_fp, h_fc, h_r = self
        # What a watt is worth to the air at the cover, beside a watt at the absorber.
        H = _pairs(h_fp, h_fc, h_r)
        worth = (H + h_fc * U_b) / (H + h_fp * U_t)
        return Stream(
            F_prime=efficiency_factor(U_t, U_b, h_fp, h_fc, h_r),
            U_l=overall_loss_coefficient(U_t, U_b, h_fp, h_fc, h_r),
            S=S - worth * q_sky,
            A_c=A_c,
            c_p=c_p,
            conditions=conditions,
        )

    def temperatures(self, T_f: Number) -> dict[str, Number]:
        """The balances of the absorber and the cover, solved together."""
        S, q_sky, T_a, U_t, U_b, h_fp, h_fc, h_r = self
        plate, cover = U_b + h_fp + h_r, U_t + h_fc + h_r
        into_plate, into_cover = S + h_fp * (T_f - T_a), h_fc * (T_f - T_a) - q_sky
        determinant = plate * cover - h_r**2
        return {
            "T_f": T_f,
            "T_pm": T_a + (cover * into_plate + h_r * into_cover) / determinant,
            "T_c": T_a + (h_r * into_plate + plate * into_cover) / determinant,
        }


def _temperatures_at(
    network: _Network, stream: Stream, L_1: Number, x: Number
) -> dict[str, Number]:
    return network.temperatures(stream.temperature(x / L_1))
