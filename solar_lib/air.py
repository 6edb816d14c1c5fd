"""Properties of dry air at one atmosphere, as functions of temperature in kelvin.

The cubics are least-squares fits to CoolProp from 200 to 700 K, and keep their end values
beyond that range.
"""

from __future__ import annotations

from solar_lib._core.checks import checked
from solar_lib._core.numerics import clip, polynomial
from solar_lib._core.quantities import AIR_RANGE, Number, Temperature

__all__ = ["conductivity", "density", "prandtl_number", "specific_heat", "viscosity"]

_PRESSURE = 101_325.0  # Pa
_GAS_CONSTANT = 287.05  # J/(kg K)


@checked
def density(T: Temperature) -> Number:
    """ρ in kg/m³, from the ideal gas law.

    >>> round(density(300), 2)
    1.18
    """
    return _PRESSURE / _GAS_CONSTANT / T


@checked
def specific_heat(T: Temperature) -> Number:
    """c_p in J/(kg K).

    >>> round(specific_heat(300))
    1006
    """
    return _cubic(T, -334.667, 771.613, -334.031, 1045.9)


@checked
def viscosity(T: Temperature) -> Number:
    """Dynamic viscosity μ in Pa s.

    >>> f"{viscosity(300):.3g}"
    '1.85e-05'
    """
    return _cubic(T, 2.39585e-05, -5.40415e-05, 7.42937e-05, 4.60162e-07)


@checked
def conductivity(T: Temperature) -> Number:
    """Thermal conductivity k in W/(m K).

    >>> round(conductivity(300), 4)
    0.0264
    """
    return _cubic(T, 0.0285566, -0.0644032, 0.105368, -0.00020714)


@checked
def prandtl_number(T: Temperature) -> Number:
    """Pr = μ c_p / k.

    >>> round(prandtl_number(300), 2)
    0.71
    """
    return viscosity(T) * specific_heat(T) / conductivity(T)


def _cubic(T: Number, a: float, b: float, c: float, d: float) -> Number:
    """a t³ + b t² + c t + d, with t in thousands of kelvin."""
    return polynomial(clip(T, *AIR_RANGE), a * 1e-9, b * 1e-6, c * 1e-3, d)
