"""The functions of `jets` put together for one perforated plate."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from solar_lib import air, jets
from solar_lib._core.notes import note, outside
from solar_lib._core.quantities import Number


@dataclass(frozen=True, kw_only=True)
class JetArray:
    """Holes in rows x apart along the flow, and y apart in a row. A given h_pj is used as it is."""

    N: Number
    D: Number
    x: Number
    y: Number
    Z: Number
    staggered: bool
    phi: Number
    G_ratio: Number
    correlation: str | jets.KercherTabakoff
    h_pj: Number | None

    def impingement(self, m_dot_1: Number, T: Number) -> tuple[Number, Number, Number]:
        """Re_D, Nu_pj and h_pj."""
        mu, k = air.viscosity(T), air.conductivity(T)
        Re_D = jets.reynolds_number(m_dot_1, self.N, self.D, mu)
        if self.h_pj is not None:
            return Re_D, self.h_pj * self.D / k, self.h_pj
        Nu = self._nusselt(Re_D, mu * air.specific_heat(T) / k)
        return Re_D, Nu, Nu * k / self.D

    def _nusselt(self, Re_D: Number, Pr: Number) -> Number:
        chosen, D = self.correlation, self.D
        if isinstance(chosen, jets.KercherTabakoff):
            return jets.nusselt_kercher_tabakoff(
                Re_D, Pr, self.Z / D, chosen.F_1, chosen.F_2, chosen.m
            )
        if chosen == "martin":
            return jets.nusselt_martin(Re_D, Pr, self.phi, self.Z / D)
        sizes = self.x / D, self.y / D, self.Z / D
        return jets.nusselt_florschuetz(
            Re_D, Pr, *sizes, self.G_ratio, "staggered" if self.staggered else "inline"
        )

    def speed_and_loss(self, m_dot_1: Number, T: Number) -> tuple[Number, Number]:
        """The speed in the holes, and the pressure lost in them."""
        rho = air.density(T)
        V_jet = m_dot_1 / (rho * self.N * math.pi * self.D**2 / 4)
        return V_jet, jets.hole_loss_coefficient(self.phi) * rho * V_jet**2 / 2

    def notes(self, Re_D: Number, V_jet: Number) -> tuple[str, ...]:
        remark = "is below 100,000, so the holes' pressure loss is an estimate"
        notes = self._range_notes(Re_D) + note((Re_D > 0) & (Re_D < 1e5), "Re_D", Re_D, remark)
        remark = "m/s is too fast for this model: is m_dot in kg/s?"
        return notes + note(V_jet > 100, "V_jet", V_jet, remark)

    def _range_notes(self, Re_D: Number) -> tuple[str, ...]:
        if self.h_pj is not None or isinstance(self.correlation, jets.KercherTabakoff):
            return ()
        # 0.018 / 0.006 should count as 3, whichever way it rounds.
        x, y, Z = (np.round(length / self.D, 9) for length in (self.x, self.y, self.Z))
        ranges: dict[str, tuple[Number, float, float]]
        if self.correlation == "martin":
            ranges = {"Re_D": (Re_D, 2e3, 1e5), "phi": (self.phi, 0.004, 0.04), "Z_1/D": (Z, 2, 12)}
        else:
            ranges = {
                "Re_D": (Re_D, 2500, 70_000),
                "Row spacing / D": (x, 5, 10 if self.staggered else 15),
                "X/D": (y, 4, 8),
                "Z_1/D": (Z, 1, 3),
                "G_c/G_j": (self.G_ratio, 0, 0.8),
            }
        what = f"{self.correlation.title()}'s correlation"
        return sum((outside(name, *span, what) for name, span in ranges.items()), ())
