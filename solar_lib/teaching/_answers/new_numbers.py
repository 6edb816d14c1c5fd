"""Set a working again, with numbers that differ but describe as sensible a case."""

import itertools
import math
import random
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from . import quantities, units
from .numbers import accepts
from .slips import written
from .working import Given, Working, value_of

_TRIES = 400


def set_again(working: Working, asked: Sequence[str], seed: str) -> Working:
    """Return the working with new givens, which change the answer to each step `asked`."""
    draw = random.Random(seed)
    before = _mistaken(working, asked)
    best = (-1, working)
    for _ in range(_TRIES):
        drawn: dict[tuple[object, ...], float] = {}
        # Givens that are printed equal, as h_fp = h_fb, stay equal.
        numbers = {
            name: drawn.setdefault((given.value, given.unit, given.span), _new_value(given, draw))
            for name, given in working.givens.items()
            if given.value and not given.fixed and (given.span or name not in quantities.PROPERTIES)
        }
        new = working.with_givens(numbers)
        if _is_sensible(new, working) and before <= _mistaken(new, asked):
            moved = sum(not _same(new, working.answer(name), name, rel=0.015) for name in asked)
            if moved == len(asked):
                return new
            best = max(best, (moved, new), key=lambda pair: pair[0])
    if best[0] < 1:
        raise ValueError("no sensible new numbers were found: give the givens spans")
    return best[1]


def _new_value(given: Given, draw: random.Random) -> float:
    value = given.value or 0
    if given.span:
        low, high = given.span
    elif given.is_temperature:
        low, high = value - 6, value + 6
    elif given.is_share:
        room = 0.25 * min(value, 1 / units.size(given.unit) - value)
        low, high = value - room, value + room
    else:
        low, high = sorted((0.75 * value, 1.25 * value))
    # Numbers as round as a problem would print: some ten or more to choose from.
    stride = 10.0 ** math.floor(math.log10((high - low) / 4 or 1))
    if isinstance(given.value, int):
        stride = max(stride, 1)
    choices = range(math.ceil(low / stride - 1e-9), math.floor(high / stride + 1e-9) + 1)
    return float(draw.choice(choices) * Decimal(f"{stride:g}")) if choices else value


def _is_sensible(new: Working, old: Working) -> bool:
    now, before = new.solve(), old.solve()
    tests = [*new.sensible, *(test for step in new.steps.values() for test in step.must)]
    if not all(np.all(value_of(test, now) == 1) for test in tests):
        return False
    for name, step in new.steps.items():
        if step.is_share and 0 <= before[name] <= 1 and not 0 <= now[name] <= 1:
            return False
        if before[name] and not 1 / 3 < now[name] / before[name] < 3:
            return False
    # What was the hotter or the longer of two stays so, by at least half as much for temperatures.
    for a, b in itertools.combinations(new.givens.values(), 2):
        if a.si_unit == b.si_unit != "" and (gap := before[a.name] - before[b.name]):
            least = 0.5 if a.is_temperature else 0
            if not (now[a.name] - now[b.name]) / gap > least:
                return False
    return True


def _same(working: Working, value: float, name: str, rel: float) -> bool:
    return accepts(value, working.answer(name), working.steps[name].unit, rel)


def _mistaken(working: Working, asked: Sequence[str]) -> set[tuple[str, str]]:
    """Return which written mistakes are clearly wrong in which of the steps asked."""
    right, found = working.solve(), set()
    for step in working.steps.values():
        for slip in written(working, step, working.forms):
            with np.errstate(all="ignore"):
                values = slip.worked(working, right, list(working.steps))
            for name in asked:
                if step.name in working.needs([name], stop=asked):
                    value = units.from_si(values[name], working.steps[name].unit)
                    if not _same(working, float(value), name, rel=0.008):
                        found.add((name, slip.cause.message))
    return found
