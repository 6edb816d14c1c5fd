"""Hidden tests. Each earns its points or none, and names the likely mistake but no answer.

`mistakes` maps what to tell a student to the answer that the mistake leads to. Run outside the
grader, as when an author runs the source, a test raises AssertionError on a wrong answer.
"""

from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq

from .._problems import _slips
from .._problems._legacy import Number
from . import _answers
from ._part import Part, examine

Mistakes = Mapping[str, Any] | None
_taker: ContextVar[Callable[[Part], None] | None] = ContextVar("taker", default=None)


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

    def diagnose(value: float) -> str | None:
        slips = (
            message
            for mended, message in _slips.undone(value, unit)
            if rule.matches(mended, expected) and abs(value - expected) > 0.03 * abs(expected)
        )
        return next(slips, None)

    def fits(value: float, target: Any) -> bool:
        return rule.matches(value, target)

    _test(Part(name, points, expected, eq.as_number, fits, dict(mistakes or {}), diagnose))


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

    def fits(formula: sp.Expr, target: sp.Expr) -> bool:
        return eq.equivalent(formula, target, definitions=definitions, ranges=ranges)

    def diagnose(formula: sp.Expr) -> str | None:
        likely = {_slips.SIGN: -expected, _slips.RECIPROCAL: 1 / expected} if expected != 0 else {}
        return next((message for message, wrong in likely.items() if fits(formula, wrong)), None)

    _test(Part(name, points, expected, eq.as_expression, fits, dict(mistakes or {}), diagnose))


def expect_equation(
    name: str, expected: sp.Equality, *, unknown: sp.Expr, points: float, mistakes: Mistakes = None
) -> None:
    """`name` is `expected` however arranged. `unknown` is a symbol in which it is linear."""

    def fits(equation: sp.Equality, target: sp.Equality) -> bool:
        residual = target.lhs - target.rhs
        root = -residual.subs(unknown, 0) / residual.diff(unknown)
        return eq.same_equation(equation, unknown, root)

    _test(Part(name, points, expected, eq.as_equation, fits, dict(mistakes or {})))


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

    def read(answer: Any) -> list[np.ndarray]:
        try:
            return [_answers.call(answer, case) for case in cases]
        except (eq.FormError, _answers.NotAttempted):
            raise
        except NameError as error:
            lacking = f"`{error.name}`, which" if error.name else "a name that"
            raise eq.FormError(f"The function uses {lacking} is not defined.") from None
        except (Exception, SystemExit) as error:
            # The error's own text could quote the hidden arguments.
            kind = type(error).__name__
            raise eq.FormError(f"The function raised {kind} on valid arguments.") from None

    def fits(theirs: list[np.ndarray], function: Callable[..., Any]) -> bool:
        ours = (np.ravel(function(**case)) for case in cases)
        return all(
            got.size == wanted.size and np.allclose(got, wanted, rtol=rel, atol=within)
            for got, wanted in zip(theirs, ours, strict=True)
        )

    _test(Part(name, points, expected, read, fits, dict(mistakes or {})))


def _test(part: Part) -> None:
    if take := _taker.get():
        take(part)
    elif fault := examine(part, _answers.fetch(part.name)).fault:
        raise AssertionError(f"{part.name}: {fault}")


def for_each_part(tests: str, numbers: Mapping[str, Any], take: Callable[[Part], None]) -> None:
    """Run test code on the issued numbers, out of reach of the names that a student rebound."""
    token = _taker.set(take)
    try:
        exec(compile(tests, "hidden tests", "exec"), {"given": SimpleNamespace(**numbers)})
    finally:
        _taker.reset(token)


def run_tests(
    tests: str, numbers: Mapping[str, Any], answers: Mapping[str, Any]
) -> list[dict[str, Any]]:
    """What each test makes of these answers, taken by itself."""
    parts: list[dict[str, Any]] = []
    for_each_part(
        tests, numbers, lambda part: parts.append(examine(part, answers.get(part.name)).report())
    )
    return parts
