"""The fluid on its way through a solved collector, kept for its outlet and its profile."""

from __future__ import annotations

from typing import NamedTuple

from solar_lib import heat_removal
from solar_lib._core.quantities import Number


class Stream(NamedTuple):
    """The arguments of `heat_removal.mean_fluid_temperature`. S is net of any loss to the sky."""

    F_prime: Number
    U_l: Number
    A_c: Number
    S: Number
    m_dot: Number
    c_p: Number
    T_fi: Number
    T_a: Number

    def temperature(self, share: Number) -> Number:
        """T_f after the fluid has passed this share of the collector."""
        F_prime, U_l, A_c, S, m_dot, c_p, T_fi, T_a = self
        return heat_removal.fluid_temperature(share, A_c, F_prime, U_l, S, m_dot, c_p, T_fi, T_a)
