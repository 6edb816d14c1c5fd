"""The conventional air heater: air flows between the absorber and a bottom plate (Lecture 21)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

from solar_lib import air, duct, heat_removal, plates, radiation
from solar_lib._core.checks import Inputs, checked, common_shape, given_or, of_shape, require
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
from solar_lib._solvers import fin_passage, remarks
from solar_lib._solvers.channel import Channel
from solar_lib._solvers.covers import Covers
from solar_lib._solvers.marching import Marched, march
from solar_lib._solvers.stream import Stream
from solar_lib.conditions import Conditions
from solar_lib.fins import Fins, fin_efficiency, fin_parameter, modified_coefficient
from solar_lib.glazing import Glazing
from solar_lib.result import AirResult, FactorResult, quantity

__all__ = ["AirHeater", "AirHeaterResult"]


@dataclass(frozen=True, kw_only=True, repr=False)
class AirHeaterResult(AirResult, FactorResult):
    """The result of `AirHeater.solve`. The fins' quantities are None if there are no fins."""

    T_bm: Number = quantity("T_bm", "K", "Mean bottom plate temperature")
    h_fp: Number = quantity("h_fp", "W/(m² K)", "Absorber to air")
    h_fb: Number = quantity("h_fb", "W/(m² K)", "Bottom plate to air")
    h_r: Number = quantity("h_r", "W/(m² K)", "Absorber to bottom plate, by radiation")
    h_e: Number = quantity("h_e", "W/(m² K)", "Absorber to air, by every path")
    h_ff: Number | None = quantity("h_ff", "W/(m² K)", "Fin to air")
    phi_f: Number | None = quantity("φ_f", "", "Fin efficiency")
    h_fp_modified: Number | None = quantity("h′_fp", "W/(m² K)", "Absorber and fins to air")


@dataclass(frozen=True, kw_only=True)
class AirHeater(Inputs):
    """A flat air heater with its duct under the absorber.

    Attributes:
        L_1: Length along the flow, m.
        L_2: Width across the flow, m.
        depth: Distance from the absorber to the bottom plate, m.
        tau_alpha: (τα), the share of the sunlight that the absorber takes in.
        U_t: Top loss coefficient in W/(m² K), or a `Glazing` to work it out from.
        U_b: Bottom loss coefficient, W/(m² K).
        eps_p: Emissivity of the absorber.
        eps_b: Emissivity of the bottom plate.
        eps_top: Emissivity of the absorber's sunny face, if a coating makes it differ from eps_p.
            Only a `Glazing` uses it.
        fins: `Fins` under the absorber, if any.
        nusselt, friction: Nu and Fanning's f as functions of Re, used in turbulent flow. Both are
            a smooth duct's unless given. For a rough duct give both.
        entrance: Count the higher h near the inlet. False is the lecture's developed flow.
        h_fp, h_fb, h_ff, h_r, c_p: Each one that you give is used instead of being worked out.
        eta_blower: Efficiency of the blower. At 1, P_blower is the power that the air receives.

    >>> heater = AirHeater(
    ...     L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
    ... )
    >>> noon = Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
    >>> round(heater.solve(noon).Q_u)
    811
    """

    L_1: Length
    L_2: Length
    depth: Length
    tau_alpha: Fraction
    U_t: Coefficient | Glazing
    U_b: Coefficient
    eps_p: Fraction
    eps_b: Fraction
    eps_top: Fraction | None = None
    fins: Fins | None = None
    nusselt: Callable[[Number], Number] = duct.nusselt_power_law
    friction: Callable[[Number], Number] | None = None
    entrance: bool = False
    h_fp: FilmCoefficient | None = None
    h_fb: FilmCoefficient | None = None
    h_ff: FilmCoefficient | None = None
    h_r: Coefficient | None = None
    c_p: SpecificHeat | None = None
    eta_blower: Efficiency = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.fins is not None:
            reason = "a fin cannot be taller than the duct is deep"
            require(self.fins.L_f <= self.depth, reason, L_f=self.fins.L_f, depth=self.depth)

    @property
    def A_c(self) -> Number:
        """Collector area, m²."""
        return self.L_1 * self.L_2

    @checked
    def solve(
        self, conditions: Conditions, model: Literal["lumped", "separate", "full"] = "lumped"
    ) -> AirHeaterResult:
        """Work out the heater's steady state.

        Args:
            conditions: Sun, temperatures and flow.
            model: "lumped" is the lecture's: the absorber loses U_l = U_t + U_b.
                "separate" keeps U_b on the bottom plate, and reports U_l″ as U_l.
                "full" also keeps T⁴, and lets every coefficient that you did not give follow the
                temperatures along the duct. Its F′, h_e, U_l and other coefficients are means over
                the length of the separate model's local ones, and its F_R follows from those
                means. They describe the heater, but Q_u is not worked out from them: it is close
                to F_R A_c [S − U_l (T_fi − T_a)], not equal to it.
        """
        I_T, T_a, m_dot = conditions.I_T, conditions.T_a, conditions.m_dot
        S, U_b, fins = self.tau_alpha * I_T, self.U_b, self.fins
        channel = Channel.of(self.L_1, self.L_2, self.depth, fins)
        L_1, flow_area, d_e, _, Nu_laminar = channel
        covers = Covers(self.U_t, given_or(self.eps_top, self.eps_p), T_a, conditions.V_w)
        radiate = radiation.exact_coefficient if model == "full" else radiation.linear_coefficient

        def lecture_steps(A_c: Number, T_fi: Number, guesses: Guesses) -> tuple[dict, Stream]:
            """The loop of lesson 06, for A_c m² of heater with its air entering at T_fi."""
            # Guess the mean temperatures of the air, the absorber, the bottom plate and any covers.
            for T_fm, T_pm, T_bm, *T_covers in guesses:
                # The air's properties.
                mu, k = air.viscosity(T_fm), air.conductivity(T_fm)
                c_p = given_or(self.c_p, air.specific_heat(T_fm))

                # From the flow to h (lesson 06).
                Re = duct.reynolds_number(m_dot, d_e, flow_area, mu)
                if self.entrance:
                    Pr = air.prandtl_number(T_fm)
                    Nu = duct.nusselt_entrance(Re, Pr, d_e, L_1, self.nusselt, Nu_laminar)
                else:
                    Nu = duct.nusselt_number(Re, self.nusselt, Nu_laminar)
                h = duct.film_coefficient(Nu, k, d_e)
                h_fp, h_fb = given_or(self.h_fp, h), given_or(self.h_fb, h)

                # Fins add to the absorber's h (lesson 07).
                h_absorber, h_ff, phi_f = h_fp, None, None
                if fins is not None:
                    h_ff = given_or(self.h_ff, h)
                    phi_f = fin_efficiency(fin_parameter(h_ff, fins.k_f, fins.delta_f), fins.L_f)
                    h_absorber = modified_coefficient(h_fp, h_ff, fins.L_f, fins.w, phi_f)

                # Radiation across the duct (lesson 04).
                h_r = given_or(self.h_r, radiate(T_pm, T_bm, self.eps_p, self.eps_b))

                # The losses (lesson 01). The lecture puts them all on the absorber.
                U_t, q_sky, T_covers = covers.loss(T_pm, T_covers)
                S_net = S - q_sky
                if model == "lumped":
                    U_l = U_absorber = U_t + U_b
                    U_bottom: Number = 0.0
                else:  # lesson 08 leaves U_b on the bottom plate
                    U_absorber = plates.absorber_loss_coefficient(U_t, U_b, h_fb, h_r)
                    U_l = plates.overall_loss_coefficient(U_t, U_b, h_absorber, h_fb, h_r)
                    U_bottom = U_b

                # From the coefficients to the useful heat (lesson 05).
                h_e = plates.effective_coefficient(h_absorber, h_fb, h_r, U_bottom)
                F_prime = plates.efficiency_factor(U_absorber, h_e)
                F_R = heat_removal.heat_removal_factor(F_prime, U_l, A_c, m_dot, c_p)
                Q_u = heat_removal.useful_heat(F_R, A_c, S_net, U_l, T_fi, T_a)

                # Better temperatures. The loop repeats until they stop changing.
                stream = Stream(F_prime, U_l, A_c, S_net, m_dot, c_p, T_fi, T_a)
                T_fm = heat_removal.mean_fluid_temperature(*stream, F_R)
                T_pm = plates.absorber_temperature(S_net, U_absorber, h_e, T_a, T_fm)
                T_bm = plates.bottom_temperature(T_pm, T_fm, h_r, h_fb, U_bottom, T_a)
                guesses.improve(T_fm, T_pm, T_bm, *T_covers)

            # The price of the flow (lesson 06), and where the rest of the sunlight went.
            rho = air.density(T_fm)
            V, f, delta_p = channel.friction(m_dot, rho, Re, self.friction)
            P_blower = duct.blower_power(m_dot, delta_p, rho, self.eta_blower)
            Q_top = A_c * (U_t * (T_pm - T_a) + q_sky)
            Q_back = A_c * U_b * ((T_pm if model == "lumped" else T_bm) - T_a)
            return dict(
                Q_u=Q_u, Q_top=Q_top, Q_back=Q_back, F_R=F_R, F_prime=F_prime, U_l=U_l, U_t=U_t,
                q_sky=q_sky, T_fo=stream.temperature(1.0), T_fm=T_fm, T_pm=T_pm, T_bm=T_bm,
                h_e=h_e, h_r=h_r, h_fp=h_fp, h_fb=h_fb, h_ff=h_ff, phi_f=phi_f,
                h_fp_modified=None if fins is None else h_absorber,
                c_p=c_p, Re=Re, Nu=Nu, V=V, f=f, delta_p=delta_p, P_blower=P_blower,
            ), stream  # fmt: skip

        # The first guess is the laziest: the air and both plates at the inlet temperature.
        guesses = Guesses(*[conditions.T_fi] * 3, *covers.start)
        found, stream = lecture_steps(self.A_c, conditions.T_fi, guesses)
        along: Callable[[Number], dict[str, Number]]
        if model == "full":  # the same steps, a short section at a time
            marched = march(lecture_steps, stream, guesses)
            found, extremes = marched.quantities, marched.ends
            along = _FullProfile(self, conditions, marched)
        else:
            extremes = found
            along = partial(_profile, found, stream, 0.0 if model == "lumped" else U_b)

        return of_shape(
            AirHeaterResult,
            common_shape(heater=self, conditions=conditions),
            **found,
            S=S,
            d_e=d_e,
            Q_absorbed=S * self.A_c,
            Q_loss=found["Q_top"] + found["Q_back"],
            F_double_prime=found["F_R"] / found["F_prime"],
            eta=heat_removal.efficiency(found["Q_u"], I_T, self.A_c),
            eta_net=duct.net_efficiency(found["Q_u"], found["P_blower"], I_T, self.A_c),
            notes=self._notes(channel, found, extremes) + covers.notes + remarks.on_sun(I_T),
            _length=L_1,
            _temperatures_at=along,
        )

    def _notes(
        self, channel: Channel, found: dict[str, Any], extremes: dict[str, Number]
    ) -> tuple[str, ...]:
        Re, fins = extremes["Re"], self.fins
        notes = remarks.on_duct(Re, extremes["V"], self.L_1 / channel.d_e)
        if self.h_fp is None or self.h_fb is None or (fins is not None and self.h_ff is None):
            notes += remarks.on_lecture_range(Re, self.nusselt)
            notes += remarks.on_roughness(self.nusselt, self.friction)
            if not self.entrance:
                notes += remarks.on_entrance(channel, found["Re"], found["Nu"], self.nusselt)
        if fins is not None:
            slow = (Re < duct.RE_TURBULENT) & (fins.L_f > 0)
            notes += fin_passage.range_notes(slow, self.depth, fins.w, fins.delta_f)
        return notes + remarks.on_air(extremes["T_fm"])


def _profile(
    found: dict[str, Any], stream: Stream, U_bottom: Number, share: Number
) -> dict[str, Number]:
    """The air and both plates, this share of the way from inlet to outlet."""
    h_fb, h_r, T_f = found["h_fb"], found["h_r"], stream.temperature(share)
    U_absorber = found["h_e"] * (1 / stream.F_prime - 1)
    T_pm = plates.absorber_temperature(stream.S, U_absorber, found["h_e"], stream.T_a, T_f)
    T_bm = plates.bottom_temperature(T_pm, T_f, h_r, h_fb, U_bottom, stream.T_a)
    return {"T_f": T_f, "T_pm": T_pm, "T_bm": T_bm}


@dataclass(frozen=True)
class _FullProfile:
    heater: AirHeater
    conditions: Conditions
    marched: Marched

    def __call__(self, share: Number) -> dict[str, Number]:
        return self.marched.temperatures(share)

    def __reduce__(self) -> tuple:
        """A function made inside `solve` cannot be pickled, so a copy solves again."""
        return partial, (_solve_for_profile, self.heater, self.conditions)


def _solve_for_profile(heater: AirHeater, conditions: Conditions, share: Number) -> dict[str, Any]:
    return vars(heater.solve(conditions, "full").profile(share * heater.L_1)).copy()
