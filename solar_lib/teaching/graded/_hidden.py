"""Hidden tests. Each earns its points or none, and names the likely mistake but no answer.

What is `expected` is best given as a `Working` with a step of the answer's name, from which the
likely slips are found. `mistakes` maps what to tell a student to the answer that a mistake leads
to. Run outside the grader, as when an author runs the source, a test raises AssertionError on a
wrong answer.
"""

from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers import formulas, functions, python_slips
from solar_lib.teaching._answers.diagnosis import UNEXPLAINED, Diagnosis
from solar_lib.teaching._answers.numbers import accepts
from solar_lib.teaching._answers.working import Step, Working

from . import _answers, _causes
from ._part import Part, examine

Mistakes = Mapping[str, Any] | None
_taker: ContextVar[Callable[[Part], None] | None] = ContextVar("taker", default=None)


def expect_number(
    name: str,
    expected: float | Working,
    *,
    points: float,
    unit: str = "",
    rel: float = 0.005,
    within: float | None = None,
    mistakes: Mistakes = None,
) -> None:
    """`name` is within the fraction `rel` of `expected`, or else `within` of it, if given."""
    if isinstance(expected, Working):
        unit, right = _step(expected, name).unit, expected.answer(name)
    else:
        right = float(expected)

    def fits(value: float, target: Any) -> bool:
        return accepts(value, float(target), unit, rel, within)

    def diagnose(value: float, earlier: Mapping[str, Any]) -> Diagnosis:
        if isinstance(expected, Working):
            return _causes.in_number(expected, name, value, earlier, rel=rel, within=within)
        if abs(value - right) <= 0.03 * abs(right):
            return UNEXPLAINED  # so near 1, the reciprocal would fit by chance
        return _causes.in_bare_value(value, unit, lambda mended: fits(mended, right))

    _test(Part(name, points, right, eq.as_number, fits, dict(mistakes or {}), diagnose))


def expect_expression(
    name: str,
    expected: sp.Expr | Working,
    *,
    points: float,
    definitions: eq.Definitions | None = None,
    ranges: eq.Ranges | None = None,
    mistakes: Mistakes = None,
) -> None:
    """`name` is `expected` in any form, where either may use the shorthands in `definitions`."""
    right = _symbolic(expected, name) if isinstance(expected, Working) else sp.sympify(expected)

    def fits(formula: sp.Expr, target: sp.Expr) -> bool:
        return eq.equivalent(formula, target, definitions=definitions, ranges=ranges)

    def diagnose(formula: sp.Expr, _: Mapping[str, Any]) -> Diagnosis:
        if isinstance(expected, Working):
            return _faults(formulas.diagnose_formula(expected, name, formula))
        spelt_out = (
            each.subs(list((definitions or {}).items())[::-1]) for each in (right, formula)
        )
        return _faults(_causes.in_bare_formula(*spelt_out))

    _test(Part(name, points, right, eq.as_expression, fits, dict(mistakes or {}), diagnose))


def expect_equation(
    name: str,
    expected: sp.Equality | Working,
    *,
    unknown: sp.Expr,
    points: float,
    mistakes: Mistakes = None,
) -> None:
    """`name` is `expected` however arranged. `unknown` is a symbol in which it is linear.

    In a working, the balance is the step that is named for `unknown`.
    """
    is_working = isinstance(expected, Working)
    right = sp.Eq(unknown, _symbolic(expected, str(unknown))) if is_working else expected

    def fits(equation: sp.Equality, target: sp.Equality) -> bool:
        residual = target.lhs - target.rhs
        root = -residual.subs(unknown, 0) / residual.diff(unknown)
        return eq.same_equation(equation, unknown, root)

    def diagnose(equation: sp.Equality, _: Mapping[str, Any]) -> Diagnosis:
        if is_working:
            return _faults(
                formulas.diagnose_formula(expected, str(unknown), equation, equation=True)
            )
        return _faults(_causes.in_bare_formula(right, equation, unknown))

    _test(Part(name, points, right, eq.as_equation, fits, dict(mistakes or {}), diagnose))


def expect_function(
    name: str,
    expected: Callable[..., Any] | Working,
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

    def right(**case: Any) -> Any:
        if isinstance(expected, Working):
            return functions.returned(expected, [_step(expected, name).name], expected.solve(case))
        return expected(**case)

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
            raised = f"The function raised {type(error).__name__} on valid arguments."
            raise eq.FormError(f"{raised} {python_slips.explain(error) or ''}".strip()) from None

    def fits(theirs: list[np.ndarray], function: Callable[..., Any]) -> bool:
        ours = (np.ravel(function(**case)) for case in cases)
        return all(
            got.size == wanted.size and np.allclose(got, wanted, rtol=rel, atol=within)
            for got, wanted in zip(theirs, ours, strict=True)
        )

    def diagnose(theirs: list[np.ndarray], _: Mapping[str, Any]) -> Diagnosis:
        if isinstance(expected, Working):
            margin: dict[str, Any] = {"rel": rel, "within": within}
            return _faults(functions.diagnose_function(expected, [name], cases, theirs, **margin))
        return _causes.in_bare_value(np.array(theirs), None, lambda mended: fits(mended, right))

    _test(Part(name, points, right, read, fits, dict(mistakes or {}), diagnose))


def _step(working: Working, name: str) -> Step:
    if name not in working.steps:
        raise ValueError(f"the working has no step called {name}")
    return working.steps[name]


def _symbolic(working: Working, name: str) -> sp.Expr:
    return formulas.symbolic(working, _step(working, name).name)


def _faults(found: Diagnosis) -> Diagnosis:
    """Whether a formula or function is right is for the author's ranges and margins to say."""
    return found if found.status == "wrong" else UNEXPLAINED


def _test(part: Part) -> None:
    if take := _taker.get():
        return take(part)
    found = examine(part, _answers.fetch(part.name))
    found.explain({})
    if found.fault:
        raise AssertionError(f"{part.name}: {found.fault}")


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
    """What each test makes of these answers, with no diagnosis and no follow-through."""
    parts: list[dict[str, Any]] = []
    for_each_part(
        tests, numbers, lambda part: parts.append(examine(part, answers.get(part.name)).report())
    )
    return parts
