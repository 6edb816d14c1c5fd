"""One air channel: its size, and what it costs to push air through it."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solar_lib import air, duct
from solar_lib._core.quantities import Number
from solar_lib._solvers import fin_passage
from solar_lib.fins import Fins


class Channel(NamedTuple):
    L_1: Number
    area: Number
    d_e: Number
    f_Re: Number  # in laminar flow
    Nu_laminar: Number

    @classmethod
    def of(cls, L_1: Number, L_2: Number, depth: Number, fins: Fins | None = None) -> Channel:
        area, perimeter = L_2 * depth, 2 * (L_2 + depth)
        f_share: Number = 1.0
        Nu_share: Number = 1.0
        if fins is not None:
            count = L_2 / fins.w
            area = area - count * fins.delta_f * fins.L_f
            perimeter = perimeter + 2 * count * fins.L_f
            f_share, Nu_share = fin_passage.share_of_plain_duct(
                depth, fins.L_f, fins.w, fins.delta_f
            )
        d_e = duct.equivalent_diameter(area, perimeter)
        return cls(L_1, area, d_e, f_share * duct.F_RE_LAMINAR, Nu_share * duct.NU_LAMINAR)

    def convection(
        self,
        m_dot: Number,
        T_f: Number,
        turbulent: Callable[[Number], Number] = duct.nusselt_power_law,
    ) -> tuple[Number, Number, Number]:
        """Re, Nu and h in developed flow, for a design with several channels."""
        Re = duct.reynolds_number(m_dot, self.d_e, self.area, air.viscosity(T_f))
        Nu = duct.nusselt_number(Re, turbulent, self.Nu_laminar)
        return Re, Nu, duct.film_coefficient(Nu, air.conductivity(T_f), self.d_e)

    def friction(
        self, m_dot: Number, rho: Number, Re: Number, turbulent: Callable[[Number], Number] | None
    ) -> tuple[Number, Number, Number]:
        """V, f and Δp."""
        V = m_dot / self.area / rho
        f = duct.friction_factor(Re, turbulent or duct.friction_blasius, self.f_Re)
        # In still air f is infinite, but f V² is zero.
        moving = np.where(Re > 0, f, 0.0) if np.count_nonzero(Re == 0) else f
        return V, f, duct.pressure_drop(moving, self.L_1, self.d_e, rho, V)
