"""How strongly a number points to a way of working it out.

A value left as Python computed it is exact, but for the intermediates that the student rounded.
So the working is repeated with thousands of such roundings, to see which give this very value.
A value typed with three figures fits many workings by chance, and counts for much less.
"""

import math
import zlib
from collections.abc import Collection, Sequence
from decimal import Decimal
from functools import cache
from typing import Any

import numpy as np

from . import units
from .working import CONSTANTS, Forms, Values, Working

_TRIES = 3000
# How often an intermediate is left alone, or written with 2, 3, 4, 5 or 6 figures.
Habit = tuple[float, ...]
USUAL: Habit = (0.42, 0, 0.13, 0.3, 0.12, 0.03)
CAREFUL: Habit = (0.4, 0, 0, 0.45, 0.12, 0.03)
COARSE: Habit = (0.4, 0.3, 0.2, 0.1, 0, 0)


def figures(value: float) -> int:
    """Count the significant figures with which a number was typed."""
    return len(Decimal(f"{value:.13g}").normalize().as_tuple().digits)


def is_computed(value: float) -> bool:
    return figures(value) > 7


def resolution(value: float) -> float:
    """Return the unit of a number's last figure, supposing at least three and at most ten."""
    return 10.0 ** (Decimal(value or 1e-9).adjusted() + 1 - min(max(figures(value), 3), 10))


@cache
def _choices(name: str, habit: Habit) -> Any:
    return np.random.default_rng(zlib.crc32(name.encode())).choice(len(habit), _TRIES, p=habit)


def roundings(
    working: Working,
    exact: Values,
    forms: Forms,
    goals: Sequence[str],
    held: Collection[str] = (),
    habit: Habit = USUAL,
) -> Values:
    """Work towards `goals` as many students would, each rounding in a way of their own."""
    short_zero = np.where(_choices("273", (0.88, 0.12)), 273 - units.ZERO_CELSIUS, 0)

    def noted(name: str, value: Any, unit: str | None = None) -> Any:
        unit = working.rows[name].unit if unit is None else unit
        count = _choices(name, habit) + 1
        # Some round what their own rounded working gave; some are then one out in the last place.
        source = _choices(name + " source", (0.6, 0.3, 0.05, 0.05))
        printed = units.from_si(np.where(source == 1, value, exact[name]), unit)
        place = 10.0 ** (np.floor(np.log10(abs(units.from_si(exact[name], unit)) or 1)) + 1 - count)
        out = np.array([0, 0, 1, -1])[source] * (count > 3)
        rounded = units.to_si((np.round(printed / place) + out) * place, unit)
        return np.where(
            count > 1, rounded + (short_zero * (source != 1) if unit == "°C" else 0), value
        )

    values = dict(exact)
    for name, given in working.givens.items():
        if given.unit == "°C":
            values[name] = exact[name] + short_zero
        elif units.size(given.unit) != 1:
            values[name] = noted(name, exact[name], "")
    values |= {name: noted(name, exact[name], "") for name in CONSTANTS}
    values |= {name: noted(name, exact[name]) for name in held}
    order = [name for name in working.needs(goals, forms, stop=held) if name not in held]
    values = working.rework(values, forms, order, lambda n, v: v if n in goals else noted(n, v))
    values |= {n: values[n] - short_zero for n in goals if working.rows[n].unit == "°C"}
    return values


def share_giving(value: float, outcomes: Any) -> float:
    """Return the share of outcomes that would be written as this value."""
    return float(np.mean(np.abs(outcomes - value) <= 0.5001 * resolution(value)))


def density(value: float, exact: float, outcomes: Any) -> float:
    """Return the chance, per unit of value, that a working which gives `exact` is typed so."""
    step = resolution(value)
    spread = float(np.sqrt(np.mean(np.nan_to_num(outcomes - exact) ** 2)))
    spread = min(max(3e-4 * abs(value), spread), 0.01 * abs(value))
    # For roundings that were not tried, such as of a product that the working does not name.
    widths = [math.hypot(share * spread, step / 2) for share in (0.05, 0.2, 0.8)]
    near = sum(math.exp(-0.5 * ((value - exact) / w) ** 2) / (2.5 * w) for w in widths) / 3
    no_rounding = 4 * (abs(value - exact) <= 1e-11 * abs(value))
    return (0.7 * share_giving(value, outcomes) + no_rounding) / step + 0.3 * near


def chance_density(value: float, right: float) -> float:
    """Return the same for a number that is wrong for no reason that the checker knows."""
    distance = abs(math.log(abs(value / right))) if value * right > 0 else math.inf
    crowd = 0.6 * math.exp(-distance / 0.3) + 0.2 * math.exp(-distance / 1.5)
    return (crowd + 0.06) / max(abs(value), 1e-9)
