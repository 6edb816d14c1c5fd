"""Hidden tests. Each earns its points or none, and names the likely mistake but no answer.

`mistakes` maps what to tell a student to the answer that the mistake leads to. Run outside the
grader, as when an author runs the source, a test raises AssertionError on a wrong answer.
"""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextvars import ContextVar
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq

from .._problems import _slips
from .._problems._formulas import Number
from . import _answers

NOT_ATTEMPTED = "Not attempted, or the cell that should define it failed."
NOT_RIGHT = "Not right, and not one of the mistakes that the tests know."

Mistakes = Mapping[str, Any] | None
_parts: ContextVar[list[dict[str, Any]] | None] = ContextVar("parts", default=None)


def expect_number(
    name: str,
    expected: float,
    *,
    points: float,
    unit: str = "",
    rel: float = 0.005,
    within: float | None = None,
    mistakes: Mistakes = None,
) -> None:
    """`name` is within the fraction `rel` of `expected`, or else `within` of it, if given."""
    rule = Number(title=name, hints=(), expected=expected, unit=unit, rel=rel, within=within)

    def fault(answer: Any) -> str | None:
        value = eq.as_number(answer)
        slips = (
            message
            for mended, message in _slips.undone(value, unit)
            if rule.matches(mended, expected) and abs(value - expected) > 0.03 * abs(expected)
        )
        return _fault(lambda target: rule.matches(value, target), expected, mistakes, slips)

    _record(name, points, fault)


def expect_expression(
    name: str,
    expected: sp.Expr,
    *,
    points: float,
    definitions: eq.Definitions | None = None,
    ranges: eq.Ranges | None = None,
    mistakes: Mistakes = None,
) -> None:
    """`name` is `expected` in any form, where either may use the shorthands in `definitions`."""

    def fault(answer: Any) -> str | None:
        formula = eq.as_expression(answer)

        def same(target: sp.Expr) -> bool:
            return eq.equivalent(formula, target, definitions=definitions, ranges=ranges)

        likely = {_slips.SIGN: -expected, _slips.RECIPROCAL: 1 / expected} if expected != 0 else {}
        return _fault(same, expected, {**(mistakes or {}), **likely})

    _record(name, points, fault)


def expect_equation(
    name: str, expected: sp.Equality, *, unknown: sp.Expr, points: float, mistakes: Mistakes = None
) -> None:
    """`name` is `expected` however arranged. `unknown` is a symbol in which it is linear."""

    def fault(answer: Any) -> str | None:
        equation = eq.as_equation(answer)

        def same(target: sp.Equality) -> bool:
            residual = target.lhs - target.rhs
            root = -residual.subs(unknown, 0) / residual.diff(unknown)
            return eq.same_equation(equation, unknown, root)

        return _fault(same, expected, mistakes)

    _record(name, points, fault)


def expect_function(
    name: str,
    expected: Callable[..., Any],
    cases: Sequence[Mapping[str, Any]],
    *,
    points: float,
    rel: float = 0.001,
    within: float = 1e-12,
    mistakes: Mistakes = None,
) -> None:
    """The function `name` returns what `expected` does for the keyword arguments in `cases`."""
    if not cases:
        raise ValueError(f"expect_function({name!r}) needs at least one case")

    def fault(answer: Any) -> str | None:
        try:
            theirs = [_answers.call(answer, case) for case in cases]
        except (eq.FormError, _answers.NotAttempted):
            raise
        except (Exception, SystemExit) as error:
            # The error's own text could quote the hidden arguments.
            return f"The function raised {type(error).__name__} on valid arguments."

        def same(function: Callable[..., Any]) -> bool:
            ours = (np.ravel(function(**case)) for case in cases)
            return all(
                got.size == wanted.size and np.allclose(got, wanted, rtol=rel, atol=within)
                for got, wanted in zip(theirs, ours, strict=True)
            )

        return _fault(same, expected, mistakes)

    _record(name, points, fault)


def _fault(
    same: Callable[[Any], bool], expected: Any, mistakes: Mistakes, slips: Iterable[str] = ()
) -> str | None:
    if same(expected):
        return None
    named = (message for message, wrong in (mistakes or {}).items() if same(wrong))
    return next(named, None) or next(iter(slips), NOT_RIGHT)


def _record(name: str, points: float, find_fault: Callable[[Any], str | None]) -> None:
    try:
        fault = find_fault(_answers.fetch(name))
    except _answers.NotAttempted:
        fault = NOT_ATTEMPTED
    except eq.FormError as error:
        fault = str(error)
    parts = _parts.get()
    if parts is not None:
        part = {"name": name, "points": 0 if fault else points, "out_of": points, "fault": fault}
        parts.append(part | {"attempted": fault != NOT_ATTEMPTED})
    elif fault:
        raise AssertionError(f"{name}: {fault}")


def run_tests(
    code: str, numbers: Mapping[str, Any], answers: Mapping[str, Any]
) -> list[dict[str, Any]]:
    """Run test code on the issued numbers, out of reach of the names that a student rebound."""
    parts: list[dict[str, Any]] = []
    collecting, looking = _parts.set(parts), _answers.namespace.set(answers)
    try:
        exec(compile(code, "hidden tests", "exec"), {"given": SimpleNamespace(**numbers)})
    finally:
        _parts.reset(collecting)
        _answers.namespace.reset(looking)
    return parts


def publish(code: str, numbers: Mapping[str, Any], receipt: str) -> None:
    """Run tests in a kernel and send their result to the grader, labelled with its `receipt`."""
    from IPython.display import publish_display_data

    parts = run_tests(code, numbers, vars(sys.modules["__main__"]))
    publish_display_data({"application/json": {receipt: parts}})
