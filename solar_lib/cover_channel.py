"""The air heater whose air flows between the cover and the absorber (Module 14's second design).

Here U_t runs from the cover to the outdoors, not from the absorber, and h_r from the absorber to
the cover. Coefficients are in W/(m² K), and temperatures in K.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from solar_lib import air, duct, heat_removal, radiation
from solar_lib._core.checks import Inputs, checked, common_shape, given_or, of_shape
from solar_lib._core.notes import note
from solar_lib._core.numerics import Guesses
from solar_lib._core.quantities import (
    Coefficient,
    Efficiency,
    FilmCoefficient,
    Fraction,
    Length,
    Number,
    SpecificHeat,
)
from solar_lib._solvers import remarks
from solar_lib._solvers.channel import Channel
from solar_lib._solvers.covers import Covers
from solar_lib._solvers.stream import Stream
from solar_lib.conditions import Conditions
from solar_lib.glazing import Glazing
from solar_lib.result import AirResult, FactorResult, quantity

__all__ = [
    "CoverChannelAirHeater",
    "CoverChannelResult",
    "efficiency_factor",
    "overall_loss_coefficient",
]

_PLAIN_GLASS = Glazing()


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
            out from. Its first cover is the roof of the duct, so its `gap` counts only if there
            is a second. Its `tilt` sets the duct's natural convection; with a number it is 45°.
        U_b: Loss coefficient from the absorber through the back, W/(m² K).
        eps_p: Emissivity of the absorber's sunny face.
        eps_c: Emissivity of the cover's underside. With a `Glazing` it may be left out. If it
            differs from the Glazing's, as a coating would make it, the result has a note.
        nusselt, friction: Nu and Fanning's f as functions of Re, used in turbulent flow. Both are
            a smooth duct's unless given. For a rough duct give both.
        entrance: Count the higher h near the inlet. False is the lecture's developed flow.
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
    friction: Callable[[Number], Number] | None = None
    entrance: bool = False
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

        The cover is far cooler than the absorber, so h_r is `radiation.exact_coefficient`. And the
        duct is heated from below, so however slow the flow, h does not fall below that of natural
        convection.
        """
        I_T, T_a, T_fi, m_dot = conditions.I_T, conditions.T_a, conditions.T_fi, conditions.m_dot
        S, U_b, A_c, eps_c = self.tau_alpha * I_T, self.U_b, self.A_c, self._eps_underside()
        channel = Channel.of(self.L_1, self.L_2, self.depth)
        L_1, flow_area, d_e, *_ = channel
        glazing = self.U_t if isinstance(self.U_t, Glazing) else _PLAIN_GLASS
        eps_glass = eps_c if glazing is _PLAIN_GLASS else glazing.eps_c
        covers = Covers(self.U_t, eps_glass, T_a, conditions.V_w, skip=1)

        # Guess the mean temperatures of the air, the absorber, the cover and any second cover.
        guesses = Guesses(T_fi, T_fi, T_fi, *covers.start, costly=True)
        for T_fm, T_pm, T_c, *T_outer in guesses:
            # The air's properties.
            mu, k = air.viscosity(T_fm), air.conductivity(T_fm)
            c_p = given_or(self.c_p, air.specific_heat(T_fm))

            # Still air carries heat from absorber to cover, through two equal films in series.
            Nu_still = glazing.gap_coefficient(T_pm, T_c, self.depth) * (2 * d_e) / k
            # A trickle can add to that only what it has the heat capacity to carry away.
            Nu_laminar = np.minimum(duct.NU_LAMINAR, Nu_still + m_dot * (d_e / A_c) * c_p / k)

            # From the flow to h (lesson 06).
            Re = duct.reynolds_number(m_dot, d_e, flow_area, mu)
            if self.entrance:
                Pr = air.prandtl_number(T_fm)
                Nu = duct.nusselt_entrance(Re, Pr, d_e, L_1, self.nusselt, Nu_laminar)
            else:
                Nu = duct.nusselt_number(Re, self.nusselt, Nu_laminar)
            Nu = np.maximum(Nu, Nu_still)
            h = duct.film_coefficient(Nu, k, d_e)
            h_fp, h_fc = given_or(self.h_fp, h), given_or(self.h_fc, h)

            # Radiation across the duct, and the loss from the cover.
            h_r = given_or(self.h_r, radiation.exact_coefficient(T_pm, T_c, self.eps_p, eps_c))
            U_t, q_sky, T_outer = covers.loss(T_c, T_outer)

            # From the coefficients to the useful heat (lesson 09).
            network = U_t, U_b, h_fp, h_fc, h_r
            F_prime = efficiency_factor(*network)
            U_l = overall_loss_coefficient(*network)
            S_net = S if covers.given else S - q_sky * _worth_at_the_cover(*network)
            F_R = heat_removal.heat_removal_factor(F_prime, U_l, A_c, m_dot, c_p)
            Q_u = heat_removal.useful_heat(F_R, A_c, S_net, U_l, T_fi, T_a)

            # Better temperatures. The loop repeats until they stop changing.
            stream = Stream(F_prime, U_l, A_c, S_net, m_dot, c_p, T_fi, T_a)
            T_fm = heat_removal.mean_fluid_temperature(*stream, F_R)
            T_pm, T_c = _surfaces(network, S, q_sky, T_a, T_fm)
            guesses.improve(T_fm, T_pm, T_c, *T_outer)

        # The price of the flow, and where the rest of the sunlight went.
        rho = air.density(T_fm)
        V, f, delta_p = channel.friction(m_dot, rho, Re, self.friction)
        P_blower = duct.blower_power(m_dot, delta_p, rho, self.eta_blower)
        Q_top, Q_back = A_c * (U_t * (T_c - T_a) + q_sky), A_c * U_b * (T_pm - T_a)

        notes = remarks.on_duct(Re, V, L_1 / d_e)
        if self.h_fp is None or self.h_fc is None:
            notes += remarks.on_lecture_range(Re, self.nusselt)
            notes += remarks.on_roughness(self.nusselt, self.friction)
            remark = "is slower than natural convection, which sets h"
            notes += note(Nu == Nu_still, "The flow at Re", Re, remark)
            if not self.entrance:
                slowed = channel._replace(Nu_laminar=Nu_laminar)
                notes += remarks.on_entrance(slowed, Re, Nu, self.nusselt)
        remark = "is used for the cover's underside only: other glass faces take the Glazing's"
        notes += note(eps_c != eps_glass, "eps_c", eps_c, remark)
        return of_shape(
            CoverChannelResult, common_shape(heater=self, conditions=conditions),
            Q_u=Q_u, Q_top=Q_top, Q_back=Q_back, Q_loss=Q_top + Q_back, Q_absorbed=S * A_c,
            eta=heat_removal.efficiency(Q_u, I_T, A_c),
            eta_net=duct.net_efficiency(Q_u, P_blower, I_T, A_c),
            S=S, S_net=S_net, F_R=F_R, F_prime=F_prime, F_double_prime=F_R / F_prime,
            T_fo=stream.temperature(1.0), T_fm=T_fm, T_pm=T_pm, T_c=T_c,
            U_l=U_l, U_t=U_t, q_sky=q_sky, h_fp=h_fp, h_fc=h_fc, h_r=h_r,
            c_p=c_p, Re=Re, Nu=Nu, d_e=d_e, V=V, f=f, delta_p=delta_p, P_blower=P_blower,
            notes=notes + remarks.on_air(T_fm) + covers.notes + remarks.on_sun(I_T),
            _length=L_1, _temperatures_at=partial(_profile, network, S, q_sky, stream),
        )  # fmt: skip

    def _eps_underside(self) -> Number:
        if self.eps_c is not None:
            return self.eps_c
        if isinstance(self.U_t, Glazing):
            return self.U_t.eps_c
        raise ValueError("eps_c = None: give the cover's emissivity, or a Glazing as U_t.")


def _worth_at_the_cover(
    U_t: Number, U_b: Number, h_fp: Number, h_fc: Number, h_r: Number
) -> Number:
    """What a watt at the cover is worth to the air, beside a watt at the absorber."""
    H = _pairs(h_fp, h_fc, h_r)
    return (H + h_fc * U_b) / (H + h_fp * U_t)


def _surfaces(
    network: tuple[Number, ...], S: Number, q_sky: Number, T_a: Number, T_f: Number
) -> tuple[Number, Number]:
    """T_pm and T_c: the balances of the absorber and the cover, solved together."""
    U_t, U_b, h_fp, h_fc, h_r = network
    plate, cover = U_b + h_fp + h_r, U_t + h_fc + h_r
    into_plate, into_cover = S + h_fp * (T_f - T_a), h_fc * (T_f - T_a) - q_sky
    plate_rise = (cover * into_plate + h_r * into_cover) / (plate * cover - h_r**2)
    return T_a + plate_rise, T_a + (into_cover + h_r * plate_rise) / cover


def _profile(
    network: tuple[Number, ...], S: Number, q_sky: Number, stream: Stream, share: Number
) -> dict[str, Number]:
    T_f = stream.temperature(share)
    T_pm, T_c = _surfaces(network, S, q_sky, stream.T_a, T_f)
    return {"T_f": T_f, "T_pm": T_pm, "T_c": T_c}
