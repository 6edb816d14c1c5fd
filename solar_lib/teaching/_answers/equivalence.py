"""Decide whether a student's expression or number is the expected one.

Expressions are compared on numbers, at seeded points, so the verdict never depends on what
`simplify` can see and always comes quickly. Symbols are matched by name (see `spelling`).

>>> a, b = sp.symbols("h_{fp} h_r", positive=True)
>>> mine, other = sp.symbols("h_fp h_r")
>>> equivalent(0.5 / (1 / mine + 1 / other), a * b / (2 * a + 2 * b))
True
>>> close(0.797, 0.79688), close(0.81, 0.79688)
(True, False)
"""

import math
import numbers
import random
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import spelling
from solar_lib.teaching._answers.evaluation import FormError, evaluate, leaves, mp, variable_name

__all__ = [
    "FormError",
    "as_equation",
    "as_expression",
    "as_number",
    "close",
    "equivalent",
    "is_blank",
    "same_equation",
    "strangers",
]

Definitions = Mapping[sp.Expr, Any]
Ranges = Mapping[sp.Expr, tuple[float, float]]

_POINTS = 16
_EXACT = 1e-9
_COLLECTIONS = (list, tuple, set, frozenset, sp.FiniteSet, sp.Tuple)


def is_blank(answer: Any) -> bool:
    """Tell whether an answer is `...` or None, or a list or dict that still holds one."""
    if isinstance(answer, dict):
        answer = list(answer.values())
    parts = answer if isinstance(answer, list | tuple) else [answer]
    return any(part is ... or part is None for part in parts)


def _unwrap(answer: Any, unknown: sp.Expr | None = None) -> Any:
    """Take the one answer out of whatever `solve` or numpy wrapped it in."""
    for _ in range(4):
        if isinstance(answer, dict):
            wanted = {spelling.key(variable_name(unknown) or "")}
            named = [
                value
                for symbol, value in answer.items()
                if spelling.match(variable_name(symbol) or str(symbol), wanted) in wanted
            ]
            answer = named or list(answer.values())
        elif isinstance(answer, np.ndarray | sp.MatrixBase) and math.prod(answer.shape) == 1:
            answer = answer.item() if isinstance(answer, np.ndarray) else answer[0]
        elif isinstance(answer, _COLLECTIONS):
            if len(answer) == 0:
                raise FormError("Your answer is empty: `solve` found nothing. Check its arguments.")
            if len(answer) > 1:
                raise FormError(
                    f"Your answer holds {len(answer)} values, and one is wanted. Pick it out, as "
                    "in `solutions[0]`. (A decimal comma does this too: write 0.5, not 0,5.)"
                )
            (answer,) = answer
    if isinstance(answer, str):
        raise FormError("Your answer is text. Write it without quotes, and without a unit.")
    if isinstance(answer, bool | np.bool_ | sp.logic.boolalg.BooleanAtom):
        raise FormError(
            "Your answer is True or False. `==` compares; an equation is `sp.Eq(left, right)`."
        )
    return answer


def as_expression(answer: Any, unknown: sp.Expr | None = None) -> sp.Expr:
    """Return the expression in an answer: itself, or that in an Eq or a result of `solve`.

    `unknown` is what was to be found. Raises FormError for anything else.
    """
    answer = _unwrap(answer, unknown)
    if isinstance(answer, sp.Equality):
        for side, other in (answer.args, answer.args[::-1]):
            if equivalent(side, unknown) if unknown is not None else variable_name(side):
                return as_expression(other)
        # The student may have a name of their own for the result.
        for side, other in (answer.args, answer.args[::-1]):
            if variable_name(side) and _keys([unknown]).isdisjoint(_keys([other])):
                return as_expression(other)
        raise FormError("Solve this equation, so that the unknown stands alone on one side.")
    if isinstance(answer, numbers.Real | Decimal) and not isinstance(answer, sp.Basic):
        answer = sp.sympify(answer)
    if not isinstance(answer, sp.Basic) or isinstance(answer, sp.Rel | sp.MatrixBase):
        raise FormError(f"Your answer is a `{type(answer).__name__}`, not a formula or a number.")
    list(leaves(answer))
    return answer


def as_number(answer: Any) -> float:
    """Return the finite real number in an answer, or raise FormError."""
    expression = as_expression(answer)
    if names := _names([expression]):
        listed = ", ".join(f"`{spelling.readable(name)}`" for name in names)
        raise FormError(f"A number is wanted, and yours still holds {listed}. Put values in.")
    value = evaluate(expression, {})
    if value is None:
        raise FormError("Your answer is infinite, undefined or far too large.")
    if not _is_real(value):
        raise FormError("Your answer is complex. Look for the root or log of a negative number.")
    return float(mp.re(value))


def _three_figures(value: float) -> float:
    return float(f"{value:.3g}")


def close(answer: Any, expected: float, *, rel: float = 0.005, within: float | None = None) -> bool:
    """Tell whether a number is the expected one, as a careful student would round it.

    It may be off by the fraction `rel`, for rounded intermediates, and then be rounded to three
    significant figures. `within` replaces `rel` by an absolute margin, as temperatures need.
    """
    try:
        value = as_number(answer)
    except FormError:
        return False
    expected = float(expected)
    margin = rel * abs(expected) if within is None else within
    if abs(value - expected) <= max(margin, 1e-12 * (expected == 0)):
        return True
    slack = margin / 2 if within is None else 0
    return value in (_three_figures(expected + step) for step in (-slack, 0, slack))


def _names(expressions: Iterable[Any]) -> list[str]:
    found = (variable_name(leaf) for item in expressions for leaf in leaves(sp.sympify(item)))
    return sorted({name for name in found if name})


def _keys(expressions: Iterable[Any]) -> set[str]:
    return {spelling.key(name) for name in _names(expressions)}


def _is_real(value: Any) -> bool:
    return value is not None and abs(mp.im(value)) <= 1e-30 * abs(value)


def strangers(answer: sp.Basic, allowed: Iterable[Any]) -> list[str]:
    """Name the symbols of an answer that appear in none of the `allowed` expressions."""
    known = _keys(allowed)
    names = (name for name in _names([answer]) if spelling.match(name, known) not in known)
    return [spelling.readable(name) for name in names]


def _points(
    answer: sp.Basic, expected: sp.Expr, definitions: Definitions, ranges: Ranges
) -> Iterator[tuple[dict[str, Any], Any]]:
    """Yield values for every name in play, with the real value that `expected` has there."""
    ours = [expected, *definitions, *definitions.values()]
    known = _keys(ours)
    key_of = {name: spelling.match(name, known) for name in _names([answer, *ours])}
    limits = {spelling.key(_names([symbol])[0]): span for symbol, span in ranges.items()}
    found = 0
    for attempt in range(40 * _POINTS):
        # Near 1 every term matters; far from it, look-alikes such as tanh x and x part company.
        spread = 30 if attempt % 4 == 3 else 3
        values = {}
        for name, key in key_of.items():
            share = random.Random(f"{key} {attempt}").random()
            low, high = limits.get(key, (0, 0))
            drawn = low + share * (high - low) if key in limits else spread ** (2 * share - 1)
            values[name] = mp.mpf(drawn)
        for symbol, meaning in definitions.items():
            defined, value = key_of[_names([symbol])[0]], evaluate(sp.sympify(meaning), values)
            values.update({name: value for name, key in key_of.items() if key == defined})
        target = evaluate(expected, values)
        if _is_real(target) and all(map(_is_real, values.values())):
            yield values, target
            found += 1
            if found == _POINTS:
                return
    raise ValueError(f"{expected} is seldom real at the points tried: give ranges for its symbols")


def _roundings(expression: sp.Basic, expected: sp.Expr) -> dict[sp.Float, float]:
    """Give each float half a unit of its last figure, counting at least three figures.

    Where `expected` holds π, ln 2 or the like, a float may have been computed from its rounding.
    """
    inexact = any(n.is_number and not n.is_Rational for n in sp.preorder_traversal(expected))
    halves = {}
    for leaf in leaves(expression):
        if leaf.is_Float and math.isfinite(value := float(leaf)) and not value.is_integer():
            written = Decimal(f"{value:.12g}")
            figures = max(3, len(written.as_tuple().digits))
            half = 0.5 * 10.0 ** (written.adjusted() + 1 - figures)
            halves[leaf] = max(half, 0.0012 * abs(value) * inexact)
    return dict(list(halves.items())[:20])


def _agrees(
    expression: sp.Basic,
    values: Mapping[str, Any],
    target: Any,
    roundings: Mapping[sp.Float, float],
) -> bool | None:
    """Tell whether an expression has the target value, or None if it has no value here."""
    value = evaluate(expression, values)
    if value is None:
        return None
    excess = abs(value - target) - _EXACT * abs(target) - 1e-60
    if excess <= 0:
        return True
    for number, half in roundings.items():
        nudged = evaluate(expression, values, {number: half})
        excess -= 0 if nudged is None else abs(nudged - value)
    return bool(excess <= 0)


def _all_agree(outcomes: Iterable[bool | None]) -> bool:
    """Accept a few points without a value: a right form may overflow where ours does not."""
    agreed = 0
    for outcome in outcomes:
        if outcome is False:
            return False
        agreed += outcome is True
    return agreed >= 0.75 * _POINTS


def equivalent(
    answer: Any,
    expected: Any,
    *,
    unknown: sp.Expr | None = None,
    definitions: Definitions | None = None,
    ranges: Ranges | None = None,
) -> bool:
    """Tell whether an answer is the expected expression in any form. No answer makes it raise.

    `definitions` are shorthands that either side may use, such as {A_c: L_1 * L_2}; each may use
    those before it. Symbols take positive values, or those in `ranges`, such as {eps_p: (0, 1)}.
    A float stands for any number that rounds to it at three or more figures: 0.333 for a third,
    but not 0.33.
    """
    try:
        expression = as_expression(answer, unknown)
    except FormError:
        return False
    points = _points(expression, sp.sympify(expected), definitions or {}, ranges or {})
    roundings = _roundings(expression, sp.sympify(expected))
    return _all_agree(_agrees(expression, values, target, roundings) for values, target in points)


def as_equation(answer: Any) -> sp.Equality:
    """Return the equation in an answer, or raise FormError. An expression is set to zero."""
    answer = _unwrap(answer)
    if not isinstance(answer, sp.Equality):
        answer = sp.Eq(as_expression(answer), 0, evaluate=False)
    list(leaves(answer))
    return answer


def same_equation(
    answer: Any,
    unknown: sp.Expr,
    expected: sp.Expr,
    *,
    definitions: Definitions | None = None,
    ranges: Ranges | None = None,
) -> bool:
    """Tell whether an equation, however arranged or scaled, says that `unknown` = `expected`."""
    try:
        equation = as_equation(answer)
    except FormError:
        return False
    residual = sp.Add(equation.lhs, sp.Mul(-1, equation.rhs, evaluate=False), evaluate=False)
    roundings = _roundings(residual, sp.sympify(expected))

    def residuals(value: sp.Expr) -> Iterator[tuple[dict[str, Any], Any]]:
        points = _points(residual, expected, {**(definitions or {}), unknown: value}, ranges or {})
        return ((values, evaluate(residual, values)) for values, _ in points)

    def holds(values: dict[str, Any], at_root: Any, off_root: Any) -> bool | None:
        if at_root is None or off_root is None:
            return None
        # An identity is satisfied off the root as well, and says nothing.
        if abs(off_root - at_root) < 1e-50:
            return False
        return abs(at_root) <= _EXACT * abs(off_root) or _agrees(residual, values, 0, roundings)

    pairs = zip(residuals(expected), residuals(2 * expected), strict=False)
    return _all_agree(holds(values, at, off) for (values, at), (_, off) in pairs)
