"""The units that problems print: their size in SI, and their dimensions.

>>> to_si(180, "kg/h"), from_si(298.15, "°C"), si_name("mm")
(0.05, 25.0, 'm')
>>> dimensions("W/m²K") == dimensions("kJ/(h m² K)")
True
"""

import math
import re
from functools import cache
from typing import Any

ZERO_CELSIUS = 273.15
Dimensions = tuple[int, ...]  # powers of kg, m, s and K

# Each SI unit's dimensions, and the size of every other unit that measures the same thing.
_FAMILIES: dict[str, tuple[Dimensions, dict[str, float]]] = {
    "": ((0, 0, 0, 0), {"%": 0.01}),
    "rad": ((0, 0, 0, 0), {"°": math.pi / 180}),
    "kg": ((1, 0, 0, 0), {"g": 1e-3}),
    "m": ((0, 1, 0, 0), {"mm": 1e-3, "cm": 1e-2}),
    "m³": ((0, 3, 0, 0), {"L": 1e-3}),
    "s": ((0, 0, 1, 0), {"min": 60, "h": 3600}),
    "K": ((0, 0, 0, 1), {"°C": 1}),
    "J": ((1, 2, -2, 0), {"kJ": 1e3, "MJ": 1e6, "Wh": 3600, "kWh": 3.6e6}),
    "W": ((1, 2, -3, 0), {"kW": 1e3}),
    "Pa": ((1, -1, -2, 0), {"kPa": 1e3}),
}
_UNITS = {
    name: (si, size, powers)
    for si, (powers, others) in _FAMILIES.items()
    for name, size in {si: 1.0, **others}.items()
    if name
}
_NAMES = "|".join(sorted(_UNITS.keys() - {"m³"}, key=len, reverse=True))
_PIECE = re.compile(f"({_NAMES})([²³⁴]?)")
_POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4}


@cache
def _read(unit: str) -> tuple[float, Dimensions]:
    """Everything after the stroke divides, as in J/kg K."""
    if _PIECE.sub("", unit).strip("1/() "):
        raise ValueError(f"the unit {unit!r} is not made of {', '.join(_UNITS)}")
    size, total = 1.0, (0, 0, 0, 0)
    for side, sign in zip(unit.split("/", 1), (1, -1), strict=False):
        for name, raised in _PIECE.findall(side):
            power = sign * _POWERS[raised]
            size *= _UNITS[name][1] ** power
            total = tuple(a + power * b for a, b in zip(total, _UNITS[name][2], strict=True))  # type: ignore[assignment]
    return size, total


def size(unit: str) -> float:
    return _read(unit)[0]


def dimensions(unit: str) -> Dimensions:
    return _read(unit)[1]


def offset(unit: str) -> float:
    return ZERO_CELSIUS if unit == "°C" else 0.0


def to_si(value: Any, unit: str) -> Any:
    return value * size(unit) + offset(unit)


def from_si(value: Any, unit: str) -> Any:
    return (value - offset(unit)) / size(unit)


def si_name(unit: str) -> str:
    return _PIECE.sub(lambda piece: _UNITS[piece[1]][0] + piece[2], unit)


def needs_converting(unit: str) -> bool:
    return size(unit) != 1 or offset(unit) != 0


def relatives(unit: str) -> list[str]:
    """Return the other units in which the same quantity might be given."""
    si = si_name(unit)
    others = {"kg/s": ["kg/h"], "m³/s": ["m³/h"]}.get(si) or _FAMILIES.get(si, ((), {}))[1]
    return [other for other in (si, *others) if other != unit]


def spoken(unit: str) -> str:
    """Return a unit as it reads after "in"."""
    names = {"": "fractions of 1", "%": "per cent", "K": "kelvin", "°": "degrees", "rad": "radians"}
    return names.get(unit, unit)
