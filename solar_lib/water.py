"""Properties of liquid water, as functions of temperature in kelvin.

The polynomials are least-squares fits to CoolProp's saturated liquid from 0 to 200 °C, and keep
their end values beyond that range.
"""

from __future__ import annotations

from solar_lib._core.checks import checked
from solar_lib._core.numerics import clip, polynomial
from solar_lib._core.quantities import ICE_POINT, WATER_RANGE, Number, Temperature

__all__ = ["conductivity", "prandtl_number", "specific_heat", "viscosity"]


@checked
def specific_heat(T: Temperature) -> Number:
    """c_p in J/(kg K).

    >>> round(specific_heat(300), -1)
    4180.0
    """
    return _polynomial(T, 40.7193, -140.934, 276.279, -171.337, 4211.73)


@checked
def viscosity(T: Temperature) -> Number:
    """Dynamic viscosity μ in Pa s.

    >>> round(viscosity(300), 5)
    0.00085
    """
    return 1 / _polynomial(T, 24.0862, -385.655, 1428.24, 1923.63, 558.928)


@checked
def conductivity(T: Temperature) -> Number:
    """Thermal conductivity k in W/(m K).

    >>> round(conductivity(300), 2)
    0.61
    """
    return _polynomial(T, 0.0148194, -0.112456, 0.217123, 0.558108)


@checked
def prandtl_number(T: Temperature) -> Number:
    """Pr = μ c_p / k.

    >>> round(prandtl_number(300), 1)
    5.9
    """
    return viscosity(T) * specific_heat(T) / conductivity(T)


def _polynomial(T: Number, *coefficients: float) -> Number:
    """A polynomial in hundreds of °C, highest power first."""
    return polynomial(clip(T - ICE_POINT, *WATER_RANGE) / 100, *coefficients)
