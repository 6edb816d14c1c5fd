"""Why an answer is wrong, found by the practice sets' own diagnosis."""

import contextlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import numbers, quantities, spelling, units
from solar_lib.teaching._answers.diagnosis import UNEXPLAINED, Cause, Diagnosis
from solar_lib.teaching._answers.formulas import diagnose_formula
from solar_lib.teaching._answers.working import Given, Step, Working


def in_number(
    working: Working, name: str, value: float, earlier: Mapping[str, Any], **margin: Any
) -> Diagnosis:
    """`earlier` holds the student's wrong answers so far, as numbers or formulas."""
    values = {
        part: found
        for part, answer in earlier.items()
        if part in working.steps and (found := _value(working, part, answer)) is not None
    }
    labels = {part: f"`{part}`" for part in values}
    carried = numbers.diagnose(working, name, value, earlier=values, labels=labels, **margin)
    if not values or carried.status != "wrong":
        return carried
    # A slip made in both parts is named as such, and not as a fault in how one used the other.
    alone = numbers.diagnose(working, name, value, **margin)
    return replace(carried if carried.lines else alone, causes=alone.causes)


def _value(working: Working, part: str, answer: Any) -> float | None:
    if not isinstance(answer, sp.Expr):
        return answer if isinstance(answer, float) else None
    known = {spelling.key(name): value for name, value in working.solve().items()}
    try:
        ours = {s: sp.Float(known[spelling.match(str(s), known)]) for s in answer.free_symbols}
        return units.from_si(float(answer.xreplace(ours)), working.steps[part].unit)
    except (KeyError, TypeError):
        return None


def in_bare_formula(
    expected: sp.Basic, answer: sp.Basic, unknown: sp.Expr | None = None
) -> Diagnosis:
    """With no working to go by, the expected formula or equation is taken as one step."""

    def words(name: str) -> str:
        return "" if quantities.symbol(name) else f"`{name}`"

    names = sorted(str(symbol) for symbol in expected.free_symbols - {unknown})
    givens = [Given(name, unit="", words=words(name)) for name in names]
    if isinstance(expected, sp.Equality):
        step = Step(str(unknown), f"{expected.lhs} == {expected.rhs}", "", words(str(unknown)))
    else:
        step = Step("formula", str(expected), "", "your formula")
    return diagnose_formula(Working(*givens, step), step.name, answer, equation=unknown is not None)


def in_bare_value(value: Any, unit: str | None, is_right: Callable[[Any], bool]) -> Diagnosis:
    """With no working to go by, only a slip in the result as a whole can be found."""
    with np.errstate(all="ignore"):
        message = next((said for mended, said in _undone(value, unit) if is_right(mended)), None)
    return UNEXPLAINED.adding(Cause("whole", message) if message else None)


def _undone(value: Any, unit: str | None) -> Iterator[tuple[Any, str]]:
    yield -value, "The sign is wrong."
    yield np.divide(1, value), "This is upside down."
    if unit == "":
        yield value / 100, "This looks like a percentage. Give a fraction, on a scale of 0 to 1."
    with contextlib.suppress(ValueError):  # an author may name any unit
        for other in units.relatives(unit) if unit else ():
            mended = units.from_si(units.to_si(value, other), str(unit))
            yield mended, f"This is in {units.spoken(other)}. Give it in {units.spoken(str(unit))}."
