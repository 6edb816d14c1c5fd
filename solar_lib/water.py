"""Properties of liquid water, as functions of temperature in kelvin.

The polynomials are least-squares fits to CoolProp's saturated liquid from 0 to 200 °C, and keep
their end values beyond that range.
"""

from __future__ import annotations

import numpy as np

from solar_lib._core.checks import checked
from solar_lib._core.notes import note
from solar_lib._core.quantities import Number, Temperature

__all__ = ["conductivity", "prandtl_number", "specific_heat", "viscosity"]

_ICE_POINT = 273.15  # K
_HOTTEST = 200.0  # °C


@checked
def specific_heat(T: Temperature) -> Number:
    """c_p in J/(kg K).

    >>> round(specific_heat(300), -1)
    4180.0
    """
    return _polynomial(T, 4211.73, -171.337, 276.279, -140.934, 40.7193)


@checked
def viscosity(T: Temperature) -> Number:
    """Dynamic viscosity μ in Pa s.

    >>> round(viscosity(300), 5)
    0.00085
    """
    return 1 / _polynomial(T, 558.928, 1923.63, 1428.24, -385.655, 24.0862)


@checked
def conductivity(T: Temperature) -> Number:
    """Thermal conductivity k in W/(m K).

    >>> round(conductivity(300), 2)
    0.61
    """
    return _polynomial(T, 0.558108, 0.217123, -0.112456, 0.0148194)


@checked
def prandtl_number(T: Temperature) -> Number:
    """Pr = μ c_p / k.

    >>> round(prandtl_number(300), 1)
    5.9
    """
    return viscosity(T) * specific_heat(T) / conductivity(T)


def _polynomial(T: Number, *coefficients: float) -> Number:
    """A polynomial in hundreds of °C, lowest power first."""
    t = np.minimum(np.maximum(T - _ICE_POINT, 0.0), _HOTTEST) / 100
    value: Number = 0.0
    for coefficient in reversed(coefficients):
        value = value * t + coefficient
    return value


def _phase_notes(T_fi: Number, T_fo: Number) -> tuple[str, ...]:
    coldest, hottest = np.minimum(T_fi, T_fo) - _ICE_POINT, np.maximum(T_fi, T_fo) - _ICE_POINT
    freezes = "°C is cold enough to freeze water: the model keeps it liquid"
    boils = "°C is hot enough to boil water at one atmosphere: the model keeps it liquid"
    return note(coldest < 0, "T_f", coldest, freezes) + note(hottest > 100, "T_f", hottest, boils)


def _range_notes(T: Number) -> tuple[str, ...]:
    remark = "°C is above 200, where water's properties end: their values at 200 are used"
    return note(T - _ICE_POINT > _HOTTEST, "T_fm", T - _ICE_POINT, remark)
