"""The jet plate air heater: air is blown at the absorber through holes (Singh and Nayak)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from solar_lib import air, duct, heat_removal, jets, radiation
from solar_lib._core.checks import Inputs, checked, common_shape, given_or, of_shape, require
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
from solar_lib._solvers.jet_array import JetArray
from solar_lib._solvers.jet_network import Network, Nodes
from solar_lib.conditions import Conditions
from solar_lib.glazing import Glazing
from solar_lib.result import AirResult, quantity

__all__ = ["JetPlateAirHeater", "JetPlateResult"]

_H = "W/(m² K)"


@dataclass(frozen=True, kw_only=True, repr=False)
class JetPlateResult(AirResult):
    """The result of `JetPlateAirHeater.solve`.

    T_fm, Re, Nu, d_e, V and f belong to the upper channel, carrying the whole flow. Δp is for the
    way through the holes. T_c is None if U_t was a number.
    """

    T_c: Number | None = quantity("T_c", "K", "Cover nearest the absorber")
    T_j: Number = quantity("T_j", "K", "Jet plate")
    T_bm: Number = quantity("T_bm", "K", "Mean bottom plate temperature")
    T_a1: Number = quantity("T_a1", "K", "Mean air in the lower channel")
    T_ol: Number = quantity("T_ol", "K", "Air leaving the holes")
    T_i: Number = quantity("T_i", "K", "Jets and cross-flow, mixed")
    h_pj: Number = quantity("h_pj", _H, "Absorber to jets")
    h_ja2: Number = quantity("h_ja2", _H, "Jet plate to upper air")
    h_ja1: Number = quantity("h_ja1", _H, "Jet plate to lower air")
    h_ba1: Number = quantity("h_ba1", _H, "Bottom plate to lower air")
    h_rpj: Number = quantity("h_rpj", _H, "Absorber to jet plate, by radiation")
    h_rjb: Number = quantity("h_rjb", _H, "Jet plate to bottom plate, by radiation")
    Nu_pj: Number = quantity("Nu_pj", "", "Nusselt number of the jets")
    Re_D: Number = quantity("Re_D", "", "Reynolds number in a hole")
    Re_lower: Number = quantity("Re_lower", "", "Reynolds number in the lower channel")
    V_jet: Number = quantity("V_jet", "m/s", "Air speed in a hole")
    delta_p_holes: Number = quantity("Δp_holes", "Pa", "Part of Δp lost in the holes")


@dataclass(frozen=True, kw_only=True)
class JetPlateAirHeater(Inputs):
    """An air heater with a perforated plate between the absorber and the bottom plate.

    Air enters under the jet plate, rises through the holes, and leaves along the upper channel.
    Any cross-flow enters that channel directly. Both enter at T_fi. The paper gives no emissivity
    or cover gap, so those defaults are the workbook's.

    Attributes:
        L_1: Length along the flow, m.
        L_2: Width across the flow, m.
        D: Diameter of a hole, m.
        X: Pitch of the holes across the flow, m.
        Y: Their pitch along the flow, m, if it differs from X.
        Z_1: Depth of the upper channel, from jet plate to absorber, m.
        Z_2: Depth of the lower channel, m.
        tau_alpha: (τα), the share of the sunlight that the absorber takes in.
        pattern: "inline"; "staggered", the paper's, with about twice the holes; or "shifted",
            which staggers the inline plate's own holes.
        cross_flow_fraction: ṁ₂ / (ṁ₁ + ṁ₂), the share of `m_dot` that bypasses the holes.
        correlation: For the jets: "martin", "florschuetz" or a `jets.KercherTabakoff`.
        U_t: Top loss coefficient in W/(m² K), or a `Glazing`. The default is the paper's cover;
            `Glazing()` differs from it only in having Hollands's Nu across the gap.
        U_b: Bottom loss coefficient, W/(m² K). The paper takes it as zero.
        eps_p, eps_j, eps_b: Emissivities of the absorber, jet plate and bottom plate.
        eps_top: Emissivity of the absorber's sunny face, if it differs from eps_p.
        h_pj, c_p: Each one that you give is used instead of being worked out.
        eta_blower: Efficiency of the blower, which raises the whole flow by Δp.

    >>> heater = JetPlateAirHeater(
    ...     L_1=2, L_2=1, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08, tau_alpha=0.8
    ... )
    >>> r = heater.solve(Conditions(I_T=800, T_a=300, T_fi=300, m_dot=400 / 3600))
    >>> heater.N, round(r.Q_u + r.Q_loss)
    (561.0, 1280)
    """

    L_1: Length
    L_2: Length
    D: Length
    X: Length
    Y: Length | None = None
    Z_1: Length
    Z_2: Length
    tau_alpha: Fraction
    pattern: Literal["inline", "staggered", "shifted"] = "inline"
    cross_flow_fraction: Fraction = 0.0
    correlation: Literal["martin", "florschuetz"] | jets.KercherTabakoff = "martin"
    U_t: Coefficient | Glazing = Glazing(nusselt=jets.nusselt_cover)
    U_b: Coefficient = 0.0
    eps_p: Fraction = 0.95
    eps_j: Fraction = 0.95
    eps_b: Fraction = 0.95
    eps_top: Fraction | None = None
    h_pj: FilmCoefficient | None = None
    c_p: SpecificHeat | None = None
    eta_blower: Efficiency = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        share, X, Y = self.cross_flow_fraction, self.X, self._Y
        reason = "it must be below 1, or no air goes through the holes"
        require(share < 1, reason, cross_flow_fraction=share)
        nearest = np.minimum(X, Y)
        if self.pattern == "staggered":
            nearest = np.minimum(nearest, np.hypot(X, Y) / 2)
        reason = "the holes would overlap, so D must be smaller or the pitch larger"
        require(nearest > self.D, reason, D=self.D, X=X, Y=Y)
        reason = "the pitch must fit on the plate (is it in metres?)"
        require((X <= self.L_2) & (Y <= self.L_1), reason, X=X, Y=Y, L_1=self.L_1, L_2=self.L_2)
        require(self.phi < 1, "the holes would take the whole plate", D=self.D, X=X, Y=Y)

    @property
    def A_c(self) -> Number:
        """Collector area, m²."""
        return self.L_1 * self.L_2

    @property
    def N(self) -> Number:
        """The number of holes."""
        return jets.hole_count(self.L_1, self.L_2, self.X, self._Y, self.pattern)

    @property
    def phi(self) -> Number:
        """φ, the holes' share of the plate's area."""
        return self.N * math.pi * self.D**2 / 4 / self.A_c

    @property
    def _Y(self) -> Number:
        return self.X if self.Y is None else self.Y

    @checked
    def solve(
        self, conditions: Conditions, model: Literal["bounded", "paper"] = "bounded"
    ) -> JetPlateResult:
        """Work out the heater's steady state.

        Args:
            conditions: Sun, temperatures and the total flow, ṁ₁ + ṁ₂.
            model: "paper" solves the paper's balances as they stand, which at low flow can make
                the air hotter than the plates. "bounded" caps the air's gain there, says so in
                `notes`, and is otherwise the same.
        """
        I_T, T_a, T_fi, m_dot = conditions.I_T, conditions.T_a, conditions.T_fi, conditions.m_dot
        S, U_b, A_c = self.tau_alpha * I_T, self.U_b, self.A_c
        covers = Covers(self.U_t, given_or(self.eps_top, self.eps_p), T_a, conditions.V_w)
        upper, lower = (Channel.of(self.L_1, self.L_2, Z) for Z in (self.Z_1, self.Z_2))
        holes, jet_share = self._holes(), 1 - self.cross_flow_fraction
        m_dot_1, solid = jet_share * m_dot, 1 - holes.phi

        # Guess the temperatures of the three plates, the air in three places, and any covers.
        guesses = Guesses(*[T_fi] * 6, *covers.start)
        for T_pm, T_j, T_bm, T_a1, T_ol, T_fm, *T_covers in guesses:
            # From the flow to h: in each channel, and under the jets (lesson 10).
            c_p = given_or(self.c_p, air.specific_heat(T_fm))
            Re, Nu, h_upper = upper.convection(m_dot, T_fm, jets.nusselt_channel)
            Re_lower, _, h_lower = lower.convection(m_dot_1, T_a1, jets.nusselt_channel)
            Re_D, Nu_pj, h_pj = holes.impingement(m_dot_1, T_ol)

            # Radiation between the plates, and the top loss.
            h_rpj = radiation.exact_coefficient(T_pm, T_j, self.eps_p, self.eps_j)
            h_rjb = radiation.exact_coefficient(T_j, T_bm, self.eps_j, self.eps_b)
            U_t, q_sky, T_covers = covers.loss(T_pm, T_covers)

            # The paper's balances stand where the other designs have F′ and F_R.
            network = Network(
                C=m_dot * c_p / A_c, jet_share=jet_share, U_t=U_t, U_b=U_b, h_pj=h_pj,
                h_ja1=solid * h_lower, h_ja2=solid * h_upper, h_ba1=h_lower,
                h_rpj=h_rpj, h_rjb=h_rjb,
            )  # fmt: skip
            if model == "bounded":
                network = network.bounded()

            # Better temperatures. The loop repeats until they stop changing.
            T = network.solve(S - q_sky, T_fi, T_a)
            guesses.improve(T.T_pm, T.T_j, T.T_bm, T.T_a1, T.T_ol, T.T_fm, *T_covers)

        Q_u = m_dot * c_p * (T.T_fo - T_fi)
        Q_top, Q_back = A_c * (U_t * (T.T_pm - T_a) + q_sky), A_c * U_b * (T.T_bm - T_a)

        # The price of the flow. The average jet's air travels half the length of each channel.
        rho, rho_lower = air.density(T.T_fm), air.density(T.T_a1)
        V, f, upper_drop = upper.friction(m_dot, rho, Re, jets.friction_channel)
        _, _, lower_drop = lower.friction(m_dot_1, rho_lower, Re_lower, jets.friction_channel)
        V_jet, delta_p_holes = holes.speed_and_loss(m_dot_1, T.T_ol)
        delta_p = delta_p_holes + (upper_drop + lower_drop) / 2
        P_blower = duct.blower_power(m_dot, delta_p, rho, self.eta_blower)

        notes = holes.notes(Re_D, V_jet) + remarks.on_duct(Re, V, self.L_1 / upper.d_e)
        notes += remarks.on_duct(Re_lower, 0.0, self.L_1 / lower.d_e, name="Re_lower")
        notes += self._model_notes(conditions, T, network, h_pj, Re)
        notes += covers.notes + remarks.on_air(T.T_fm) + remarks.on_sun(I_T)
        return of_shape(
            JetPlateResult, common_shape(heater=self, conditions=conditions),
            Q_u=Q_u, Q_top=Q_top, Q_back=Q_back, Q_loss=Q_top + Q_back, Q_absorbed=S * A_c,
            eta=heat_removal.efficiency(Q_u, I_T, A_c),
            eta_net=duct.net_efficiency(Q_u, P_blower, I_T, A_c),
            **T._asdict(), T_c=T_covers[0] if T_covers else None, S=S, U_t=U_t, q_sky=q_sky,
            h_pj=h_pj, h_ja1=network.h_ja1, h_ja2=network.h_ja2, h_ba1=h_lower,
            h_rpj=h_rpj, h_rjb=h_rjb, c_p=c_p, Re=Re, Re_lower=Re_lower, Re_D=Re_D,
            Nu=Nu, Nu_pj=Nu_pj, d_e=upper.d_e, V=V, V_jet=V_jet, f=f,
            delta_p=delta_p, delta_p_holes=delta_p_holes, P_blower=P_blower,
            notes=tuple(dict.fromkeys(notes)),
        )  # fmt: skip

    def _holes(self) -> JetArray:
        share, phi = self.cross_flow_fraction, self.phi
        # Halfway along, the cross-flow is ṁ₂ and the spent air of half the jets.
        flow_ratio = (share + (1 - share) / 2) / (1 - share)
        return JetArray(
            N=self.N,
            D=self.D,
            x=self._Y / 2 if self.pattern == "staggered" else self._Y,
            y=self.X,
            Z=self.Z_1,
            staggered=self.pattern != "inline",
            phi=phi,
            G_ratio=flow_ratio * phi * self.L_1 / self.Z_1,
            correlation=self.correlation,
            h_pj=self.h_pj,
        )

    @staticmethod
    def _model_notes(
        c: Conditions, T: Nodes, network: Network, h_pj: Number, Re: Number
    ) -> tuple[str, ...]:
        limited = (network.w_1 > 0.5) | (network.w_2 > 0.5)
        remark = "kg/s is too low for the paper's balances, so the air's gain is capped"
        notes = note(limited, "m_dot", c.m_dot, remark)
        hottest = np.maximum(np.maximum(T.T_pm, T.T_j), c.T_fi)
        coldest = np.minimum(np.minimum(T.T_pm, T.T_bm), np.minimum(T.T_j, c.T_fi))
        beyond = np.maximum(T.T_fo - hottest, coldest - T.T_fo)
        remark = "K: the outlet is beyond every plate's temperature, which is impossible"
        notes += note(beyond > 0.01, "Overshoot", beyond, remark)
        remark = "W/(m² K) is less than a plain duct would give: the balances count only the jets"
        notes += note((h_pj < network.h_ja2) & (c.m_dot > 0), "h_pj", h_pj, remark)
        return notes + note(Re > 43_000, "Re", Re, "is above 43,000, the end of the paper's range")
