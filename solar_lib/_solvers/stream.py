"""The functions of `heat_removal` put together: a design supplies only its F′ and U_l."""

from __future__ import annotations

from dataclasses import dataclass

from solar_lib import heat_removal
from solar_lib._core.notes import note
from solar_lib._core.quantities import Number
from solar_lib.conditions import Conditions


@dataclass(frozen=True, kw_only=True)
class Stream:
    """The fluid on its way through a collector. S is net of any extra loss to the sky."""

    F_prime: Number
    U_l: Number
    S: Number
    A_c: Number
    c_p: Number
    conditions: Conditions

    def mean_temperature(self) -> Number:
        c = self.conditions
        return heat_removal.mean_fluid_temperature(
            self.F_prime, self.U_l, self.A_c, self.S, c.m_dot, self.c_p, c.T_fi, c.T_a
        )

    def temperature(self, share: Number) -> Number:
        """T_f after the fluid has passed this share of the collector."""
        c = self.conditions
        return heat_removal.fluid_temperature(
            share, self.A_c, self.F_prime, self.U_l, self.S, c.m_dot, self.c_p, c.T_fi, c.T_a
        )

    def quantities(self) -> dict[str, Number]:
        """The fields of a `FactorResult` that follow from F′ and U_l."""
        c = self.conditions
        flow_factor = heat_removal.flow_factor(self.F_prime, self.U_l, self.A_c, c.m_dot, self.c_p)
        F_R = self.F_prime * flow_factor
        Q_u = heat_removal.useful_heat(F_R, self.A_c, self.S, self.U_l, c.T_fi, c.T_a)
        return {
            "Q_u": Q_u,
            "eta": heat_removal.efficiency(Q_u, c.I_T, self.A_c),
            "T_fo": self.temperature(1.0),
            "c_p": self.c_p,
            "U_l": self.U_l,
            "F_prime": self.F_prime,
            "F_double_prime": flow_factor,
            "F_R": F_R,
        }


def sun_notes(conditions: Conditions) -> tuple[str, ...]:
    I_T = conditions.I_T
    return note(I_T == 0, "I_T", I_T, "W/m²: with no sun an efficiency has no meaning, and reads 0")
