"""From F′ and U_l to the useful heat: the same for every design.

Lecture 14, §12.9 and §12.10, for liquids; Lecture 21, 28:32 to 35:19, for air.
"""

from __future__ import annotations

import numpy as np

from solar_lib._core.checks import checked, require
from solar_lib._core.numerics import divide
from solar_lib._core.quantities import (
    Area,
    Coefficient,
    Distance,
    Efficiency,
    Finite,
    Flux,
    Fraction,
    MassFlow,
    Number,
    SpecificHeat,
    Temperature,
)

__all__ = [
    "efficiency",
    "flow_factor",
    "fluid_temperature",
    "heat_removal_factor",
    "mean_fluid_temperature",
    "stagnation_temperature",
    "useful_heat",
]


@checked
def flow_factor(
    F_prime: Efficiency, U_l: Coefficient, A_c: Area, m_dot: MassFlow, c_p: SpecificHeat
) -> Number:
    """F″ = F_R / F′ = (1 − e^−N) / N, where N = F′ U_l A_c / (ṁ c_p).

    The figure here is Duffie and Beckman's (chapter 6, quoted second-hand):

    >>> round(flow_factor(F_prime=0.841, U_l=8, A_c=2, m_dot=0.03, c_p=4190), 3)
    0.948
    """
    return _flow_factor(divide(F_prime * U_l * A_c, m_dot * c_p, np.inf))


@checked
def heat_removal_factor(
    F_prime: Efficiency, U_l: Coefficient, A_c: Area, m_dot: MassFlow, c_p: SpecificHeat
) -> Number:
    """F_R = (ṁ c_p / (A_c U_l)) [1 − exp(−F′ U_l A_c / (ṁ c_p))].

    It is F′ with no losses, and zero with no flow.

    >>> round(heat_removal_factor(F_prime=0.841, U_l=8, A_c=2, m_dot=0.03, c_p=4190), 2)
    0.8
    """
    return F_prime * flow_factor(F_prime, U_l, A_c, m_dot, c_p)


@checked
def useful_heat(
    F_R: Fraction, A_c: Area, S: Finite, U_l: Coefficient, T_fi: Temperature, T_a: Temperature
) -> Number:
    """Q_u = F_R A_c [S − U_l (T_fi − T_a)], W. It is negative above the stagnation temperature.

    >>> useful_heat(F_R=0.75, A_c=2, S=800, U_l=5, T_fi=340, T_a=300)
    900.0
    """
    return F_R * A_c * (S - U_l * (T_fi - T_a))


@checked
def efficiency(Q_u: Finite, I_T: Flux, A_c: Area) -> Number:
    """η = Q_u / (I_T A_c), as a fraction. With no sun it has no meaning, and is given as zero.

    >>> efficiency(Q_u=900, I_T=1000, A_c=2)
    0.45
    """
    return divide(Q_u, I_T * A_c, 0.0)


@checked
def stagnation_temperature(S: Finite, U_l: Coefficient, T_a: Temperature) -> Number:
    """T_a + S / U_l, K: the temperature at which the losses take all the absorbed sunlight.

    >>> stagnation_temperature(S=800, U_l=8, T_a=300)
    400.0
    """
    return T_a + divide(S, U_l, np.where(S == 0, 0.0, np.copysign(np.inf, S)))


@checked
def fluid_temperature(
    x: Distance,
    L_2: Distance,
    F_prime: Efficiency,
    U_l: Coefficient,
    S: Finite,
    m_dot: MassFlow,
    c_p: SpecificHeat,
    T_fi: Temperature,
    T_a: Temperature,
) -> Number:
    """T_f in K, at a distance x from the inlet of a collector of width L₂.

    (S/U_l + T_a − T_f) / (S/U_l + T_a − T_fi) = exp(−L₂ F′ U_l x / (ṁ c_p)).

    >>> collector = dict(L_2=1, F_prime=0.8, S=800, m_dot=0.04, c_p=1000, T_fi=300, T_a=300)
    >>> fluid_temperature(x=2, U_l=0, **collector)  # no losses: 1280 W into 40 W/K
    332.0
    """
    gain = S - U_l * (T_fi - T_a)
    reach = _reach(F_prime, L_2 * x, m_dot * c_p)
    rise = _rise(gain, U_l, reach, -np.expm1(-_units(U_l, reach)), without_loss=1.0)
    return T_fi + rise


@checked
def mean_fluid_temperature(
    F_prime: Efficiency,
    U_l: Coefficient,
    A_c: Area,
    S: Finite,
    m_dot: MassFlow,
    c_p: SpecificHeat,
    T_fi: Temperature,
    T_a: Temperature,
    F_R: Fraction | None = None,
) -> Number:
    """T_fm = T_fi + Q_u (1 − F″) / (A_c F_R U_l), K: the mean of T_f along the flow.

    Give F_R if you have it, to save its being worked out again.

    >>> collector = dict(F_prime=0.8, A_c=2, S=800, m_dot=0.04, c_p=1000, T_fi=300, T_a=300)
    >>> mean_fluid_temperature(U_l=0, **collector)  # halfway up a straight line
    316.0
    """
    gain = S - U_l * (T_fi - T_a)
    if F_R is not None:
        approach = 1 - F_R / F_prime
        if not np.count_nonzero(approach < 1e-4) and not np.count_nonzero(U_l * A_c == 0):
            return T_fi + gain * approach / U_l
    reach = _reach(F_prime, A_c, m_dot * c_p)
    N = _units(U_l, reach)
    approach = 1 - _flow_factor(N)
    if np.count_nonzero(N < 1e-4):  # there 1 − F″ is mostly rounding error: use its series
        small = np.minimum(N, 1e-4)
        approach = np.where(N < 1e-4, small * (1 / 2 - small * (1 / 6 - small / 24)), approach)
    return T_fi + _rise(gain, U_l, reach, approach, without_loss=0.5)


def _flow_factor(N: Number) -> Number:
    exponent = -N
    return divide(np.expm1(exponent), exponent, 1.0)


def _reach(F_prime: Number, area: Number, capacity: Number) -> Number:
    """F′ × area / (ṁ c_p): kelvins of rise for each W/m² of net gain, if nothing were lost."""
    if not np.count_nonzero(capacity == 0):
        return F_prime * (area / capacity)
    return divide(F_prime * area, capacity, np.where(area > 0, np.inf, 0.0))


def _units(U_l: Number, reach: Number) -> Number:
    """N = U_l × reach, the number of transfer units. No loss means N = 0 even with no flow."""
    return U_l * (np.where(U_l > 0, reach, 0.0) if np.count_nonzero(U_l == 0) else reach)


def _rise(
    gain: Number, U_l: Number, reach: Number, approach: Number, without_loss: float
) -> Number:
    """The share `approach` of the way to stagnation, which is gain / U_l above the inlet."""
    if not np.count_nonzero(U_l == 0):
        return gain * approach / U_l
    reach = np.where((U_l == 0) & (gain != 0), reach, 0.0)
    require(
        np.isfinite(reach),
        "with sun but no flow and no losses the collector heats up for ever, so m_dot or a "
        "loss coefficient (U_t, U_b or U_l) must be above zero",
        m_dot=0.0,
        U_l=U_l,
    )
    return divide(gain * approach, U_l, gain * reach * without_loss)
