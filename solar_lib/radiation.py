"""Radiation between two large, parallel, grey plates (Lecture 21, 00:25 to 17:49)."""

from __future__ import annotations

from solar_lib._core.checks import checked
from solar_lib._core.numerics import divide
from solar_lib._core.quantities import Fraction, Number, Temperature

__all__ = ["SIGMA", "effective_emissivity", "exact_coefficient", "flux", "linear_coefficient"]

SIGMA = 5.670374419e-8
"""The Stefan-Boltzmann constant, W/(m² K⁴)."""


@checked
def effective_emissivity(eps_p: Fraction, eps_b: Fraction) -> Number:
    """1 / (1/ε_p + 1/ε_b − 1). It is zero if either plate is a perfect mirror.

    >>> round(effective_emissivity(0.5, 0.5), 4)
    0.3333
    """
    both = eps_p * eps_b
    return divide(both, eps_p + eps_b - both, 0.0)


@checked
def flux(T_pm: Temperature, T_bm: Temperature, eps_p: Fraction, eps_b: Fraction) -> Number:
    """Net flux from the first plate to the second, W/m²: σ (T_pm⁴ − T_bm⁴) / (1/ε_p + 1/ε_b − 1).

    >>> round(flux(T_pm=400, T_bm=300, eps_p=1, eps_b=1))
    992
    """
    return exact_coefficient(T_pm, T_bm, eps_p, eps_b) * (T_pm - T_bm)


@checked
def exact_coefficient(
    T_pm: Temperature, T_bm: Temperature, eps_p: Fraction, eps_b: Fraction
) -> Number:
    """h_r in W/(m² K) with no approximation: σ (T_pm² + T_bm²)(T_pm + T_bm) / (1/ε_p + 1/ε_b − 1).

    >>> round(exact_coefficient(T_pm=400, T_bm=300, eps_p=1, eps_b=1), 2)
    9.92
    """
    return SIGMA * effective_emissivity(eps_p, eps_b) * (T_pm**2 + T_bm**2) * (T_pm + T_bm)


@checked
def linear_coefficient(
    T_pm: Temperature, T_bm: Temperature, eps_p: Fraction, eps_b: Fraction
) -> Number:
    """The lecture's h_r in W/(m² K): 4 σ T_av³ / (1/ε_p + 1/ε_b − 1), T_av = (T_pm + T_bm)/2.

    It is a little low: by 0.1 % for plates 20 K apart, and by 2 % for 100 K.

    >>> round(linear_coefficient(T_pm=400, T_bm=300, eps_p=1, eps_b=1), 2)
    9.72
    """
    T_av = (T_pm + T_bm) / 2
    return 4 * SIGMA * effective_emissivity(eps_p, eps_b) * T_av * T_av * T_av
