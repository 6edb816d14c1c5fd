"""Move an efficiency line between reference temperatures and between flows.

Each function returns one factor, which multiplies the intercept and the slope alike.
"""

from __future__ import annotations

import numpy as np

from solar_lib._core.checks import checked, require
from solar_lib._core.quantities import Area, Coefficient, Number, Positive, SpecificHeat
from solar_lib.heat_removal import flow_factor

__all__ = ["flow_correction", "inlet_to_mean", "mean_to_inlet"]

_TOO_STEEP = "F_R U_l is always below m_dot c_p / A_c, so check the flow and its unit"


@checked
def inlet_to_mean(F_R_U_l: Coefficient, A_c: Area, m_dot: Positive, c_p: SpecificHeat) -> Number:
    """η₀ / F_R(τα) = a₁ / F_R U_l = 1 / (1 − F_R U_l A_c / (2 ṁ c_p)).

    The mean is that of data sheets, (T_fi + T_fo) / 2.

    >>> inlet_to_mean(F_R_U_l=5, A_c=2, m_dot=0.025, c_p=1000)
    1.25
    """
    return 1 / (1 - _share(F_R_U_l, A_c, m_dot, c_p) / 2)


@checked
def mean_to_inlet(a_1: Coefficient, A_c: Area, m_dot: Positive, c_p: SpecificHeat) -> Number:
    """F_R(τα) / η₀ = F_R U_l / a₁ = 1 / (1 + a₁ A_c / (2 ṁ c_p)).

    It is exact for a straight line. For a curve, give a₁ + a₂ (T_m − T_a) at a typical T_m.

    >>> mean_to_inlet(a_1=6.25, A_c=2, m_dot=0.025, c_p=1000)
    0.8
    """
    return 1 / (1 + a_1 * A_c / (2 * m_dot * c_p))


@checked
def flow_correction(
    F_R_U_l: Coefficient, A_c: Area, m_dot: Positive, c_p: SpecificHeat, m_dot_new: Positive
) -> Number:
    """F_R at `m_dot_new` over F_R at the test's `m_dot`, if F′ and U_l stay as they were.

    The test gives F′ U_l = −(ṁ c_p / A_c) ln(1 − F_R U_l A_c / (ṁ c_p)). In an air heater F′ rises
    with the flow, so the real change is larger.

    >>> round(flow_correction(F_R_U_l=10, A_c=2, m_dot=0.04, c_p=1000, m_dot_new=0.02), 6)
    0.75
    """
    F_prime_U_l = -m_dot * c_p / A_c * np.log1p(-_share(F_R_U_l, A_c, m_dot, c_p))
    tested, new = (flow_factor(1.0, F_prime_U_l, A_c, flow, c_p) for flow in (m_dot, m_dot_new))
    return new / tested


def _share(F_R_U_l: Number, A_c: Number, m_dot: Number, c_p: Number) -> Number:
    """How much of the way to stagnation the fluid gets."""
    share = F_R_U_l * A_c / (m_dot * c_p)
    require(share < 1, _TOO_STEEP, F_R_U_l=F_R_U_l, A_c=A_c, m_dot=m_dot, c_p=c_p)
    return share
