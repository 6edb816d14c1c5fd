"""The kinds of number that the models take, each with the values that are possible for it.

Annotating an argument with one of these is what makes `checks` check it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

import numpy as np

Number: TypeAlias = float | np.ndarray

ICE_POINT = 273.15  # K
AIR_RANGE = 200.0, 700.0  # K, over which the air's properties were fitted
WATER_RANGE = 0.0, 200.0  # °C, likewise


@dataclass(frozen=True)
class Rule:
    """The finite values from `low` to `high`, and how to say so."""

    allowed: str
    low: float = -math.inf
    high: float = math.inf
    above_low: bool = False
    infinite: bool = False

    def check(self, name: str, value: Any) -> Number:
        """Return `value` as a float or a read-only array, or say what is wrong with it."""
        number = _as_number(name, value)
        good = (number > self.low if self.above_low else number >= self.low) & (number <= self.high)
        if not self.infinite:
            good &= abs(number) != math.inf
        if good is not True and not np.all(good):
            index = tuple(int(i) for i in np.argwhere(~np.asarray(good))[0])
            label = f"{name}[{', '.join(map(str, index))}]" if index else name
            raise ValueError(f"{label} = {np.asarray(number)[index]:g}: it must be {self.allowed}.")
        return number


def _as_number(name: str, value: Any) -> Number:
    if isinstance(value, float):
        return float(value)
    try:
        # numpy would read "2" as 2.0, None as NaN, and drop an imaginary part.
        if value is None or np.asarray(value).dtype.kind not in "iufO":
            raise TypeError
        array = np.array(value, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(
            f"{name} = {value!r:.60}: it must be a number or an array of numbers."
        ) from None
    if array.ndim == 0:
        return float(array)
    array.flags.writeable = False
    return array


def positive(what: str) -> Rule:
    return Rule(f"{what}, above zero", low=0, above_low=True)


def not_negative(what: str) -> Rule:
    return Rule(f"{what}, zero or more", low=0)


# No air on Earth is this cold, and a collector's temperature in °C seldom gets this high.
_KELVIN = Rule("a temperature in kelvin, 200 or more (if it is in Celsius, add 273.15)", low=200)

Temperature: TypeAlias = Annotated[Number, _KELVIN]
Finite: TypeAlias = Annotated[Number, Rule("a finite number")]
Positive: TypeAlias = Annotated[Number, positive("a number")]
NotNegative: TypeAlias = Annotated[Number, not_negative("a number")]
Fraction: TypeAlias = Annotated[Number, Rule("a fraction from 0 to 1", low=0, high=1)]
Efficiency: TypeAlias = Annotated[
    Number, Rule("a fraction above 0 and at most 1", low=0, high=1, above_low=True)
]
Length: TypeAlias = Annotated[Number, positive("a length in metres")]
Distance: TypeAlias = Annotated[Number, not_negative("a length in metres")]
Area: TypeAlias = Annotated[Number, positive("an area in square metres")]
Tilt: TypeAlias = Annotated[Number, Rule("an angle in degrees, from 0 to 90", low=0, high=90)]
Flux: TypeAlias = Annotated[Number, not_negative("a flux in W/m²")]
MassFlow: TypeAlias = Annotated[Number, not_negative("a flow in kg/s")]
Speed: TypeAlias = Annotated[Number, not_negative("a speed in m/s")]
Coefficient: TypeAlias = Annotated[Number, not_negative("a coefficient in W/(m² K)")]
FilmCoefficient: TypeAlias = Annotated[Number, positive("a coefficient in W/(m² K)")]
Conductivity: TypeAlias = Annotated[Number, positive("a conductivity in W/(m K)")]
SpecificHeat: TypeAlias = Annotated[Number, positive("a specific heat in J/(kg K)")]
Bond: TypeAlias = Annotated[
    Number, Rule("a conductance in W/(m K), above zero", low=0, above_low=True, infinite=True)
]
