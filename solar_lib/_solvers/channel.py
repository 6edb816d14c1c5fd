"""The functions of `duct` put together for one air channel."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solar_lib import air, duct
from solar_lib._core.notes import note
from solar_lib._core.quantities import Number
from solar_lib.conditions import Conditions

_LECTURE_RE = (10_000, 20_000)


class Convection(NamedTuple):
    Re: Number
    Nu: Number
    h: Number


class Friction(NamedTuple):
    rho: Number
    V: Number
    f: Number
    delta_p: Number


@dataclass(frozen=True, kw_only=True)
class Channel:
    length: Number
    area: Number
    perimeter: Number
    nusselt: Callable[[Number], Number] = duct.nusselt_power_law

    @cached_property
    def d_e(self) -> Number:
        return duct.equivalent_diameter(self.area, self.perimeter)

    def convection(self, m_dot: Number, T_f: Number) -> Convection:
        Re = duct.reynolds_number(m_dot, self.d_e, self.area, air.viscosity(T_f))
        Nu = duct.nusselt_number(Re, self.nusselt)
        return Convection(Re, Nu, duct.film_coefficient(Nu, air.conductivity(T_f), self.d_e))

    def friction(self, m_dot: Number, T_f: Number, Re: Number) -> Friction:
        rho = air.density(T_f)
        V = m_dot / self.area / rho
        f = duct.friction_factor(Re)
        moving = np.where(Re > 0, f, 0.0)  # still air: f is infinite, but f V² is zero
        return Friction(rho, V, f, duct.pressure_drop(moving, self.length, self.d_e, rho, V))

    def quantities(
        self,
        conditions: Conditions,
        T_fm: Number,
        convection: Convection,
        Q_u: Number,
        A_c: Number,
        eta_blower: Number,
    ) -> dict[str, Number]:
        """The fields of an `AirResult`, for a heater whose air all passes through this channel."""
        rho, V, f, delta_p = self.friction(conditions.m_dot, T_fm, convection.Re)
        P_blower = duct.blower_power(conditions.m_dot, delta_p, rho, eta_blower)
        return {
            "Re": convection.Re,
            "Nu": convection.Nu,
            "d_e": self.d_e,
            "V": V,
            "f": f,
            "delta_p": delta_p,
            "P_blower": P_blower,
            "eta_net": duct.net_efficiency(Q_u, P_blower, conditions.I_T, A_c),
        }

    def notes(self, Re: Number, V: Number, name: str = "Re", heat: bool = True) -> tuple[str, ...]:
        """Remarks on the flow. `heat` is false if every film coefficient was given."""
        laminar, turbulent = Re < duct.RE_LAMINAR, Re >= duct.RE_TURBULENT
        between = (Re >= duct.RE_LAMINAR) & (Re < duct.RE_TURBULENT)
        notes = note(laminar, name, Re, "is laminar: fully developed laminar values are used")
        notes += note(
            between, name, Re, "is transitional: laminar and turbulent values are blended"
        )
        if heat and self.nusselt in (duct.nusselt_power_law, duct.nusselt_rational):
            low, high = _LECTURE_RE
            remark = f"is outside {low:,} to {high:,}, the lecture's range for Nu"
            notes += note(turbulent & ((Re < low) | (Re > high)), name, Re, remark)
        notes += note(Re > 1e5, name, Re, "is above 100,000, where Blasius's f runs low")
        notes += note(V > 100, "V", V, "m/s is too fast for this model: is m_dot in kg/s?")
        slenderness = self.length / self.d_e
        remark = "is below 10: the duct is too short for fully developed flow"
        return notes + note(slenderness < 10, "L_1/d_e", slenderness, remark)
