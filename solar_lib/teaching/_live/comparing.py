"""Whether what was typed is the lesson's result, and in a few words what differs."""

from __future__ import annotations

import numbers
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence
from solar_lib.teaching._answers.evaluation import FormError, leaves, variable_name

_SEVERAL = list | tuple | sp.MatrixBase | sp.Tuple
_SHORT = 6  # operations in a factor or a term that is worth naming
_LONGEST_TRIED = 80  # operations; beyond this, cancelling could keep the class waiting


def unwrapped(typed: Any, expected: Any) -> tuple[Any, str]:
    """The result inside what `solve` or `dsolve` gave, and what would have taken it out."""
    if isinstance(typed, list) and len(typed) == 1 and not isinstance(expected, _SEVERAL):
        inner, more = unwrapped(typed[0], expected)
        return inner, f"[0]{more}"
    if isinstance(expected, sp.Expr):
        if isinstance(typed, sp.Eq) and variable_name(typed.lhs):
            return typed.rhs, ".rhs"
        if isinstance(typed, dict) and len(typed) == 1:
            ((unknown, inner),) = typed.items()
            return inner, f"[{_spelt(unknown)}]"
    return typed, ""


def same(typed: Any, expected: Any) -> bool:
    """Formulas may be in any form, and equations arranged in any way."""
    if isinstance(expected, sp.Eq):
        return isinstance(typed, sp.Eq) and (typed == expected or _same_equation(typed, expected))
    if isinstance(expected, dict):
        keyed = isinstance(typed, dict) and typed.keys() == expected.keys()
        return keyed and all(same(typed[key], expected[key]) for key in expected)
    if isinstance(expected, _SEVERAL):
        as_many = isinstance(typed, _SEVERAL) and len(typed) == len(expected)
        return as_many and all(map(same, typed, expected))
    if isinstance(expected, np.ndarray) and expected.dtype.kind == "f":
        return np.shape(typed) == expected.shape and np.allclose(typed, expected, equal_nan=True)
    if _is_formula(expected):
        return _is_formula(typed) and _same_formula(sp.sympify(typed), sp.sympify(expected))
    return type(typed) is type(expected) and (callable(typed) or repr(typed) == repr(expected))


def difference(typed: Any, expected: Any) -> str:
    """What is amiss, to follow "It differs from the lesson's:"."""
    if _kind(typed) != _kind(expected):
        return f"it is {_kind(typed)}, and {_kind(expected)} is wanted"
    if not isinstance(expected, sp.Eq) and not _is_formula(expected):
        return "it holds other values"
    typed, expected = sp.sympify(typed), sp.sympify(expected)
    if typed.is_number and expected.is_number:
        return f"it is {sp.N(typed, 4)}, and not {sp.N(expected, 4)}"
    extra = sorted(map(_spelt, typed.free_symbols - expected.free_symbols))
    lacking = sorted(map(_spelt, expected.free_symbols - typed.free_symbols))
    if extra or lacking:
        has, lacks = f"still holds `{', '.join(extra)}`", f"lacks `{', '.join(lacking)}`"
        return "it " + " and ".join([has] * bool(extra) + [lacks] * bool(lacking))
    if isinstance(expected, sp.Eq):
        if same(typed.lhs, expected.rhs) or same(typed.rhs, expected.lhs):
            expected = expected.reversed
        for side, other in (("left", "rhs"), ("right", "lhs")):
            if same(getattr(typed, other), getattr(expected, other)):
                own = "lhs" if other == "rhs" else "rhs"
                return _gap(getattr(typed, own), getattr(expected, own), f"its {side} side")
        return "it has the same symbols, so check the signs and the brackets"
    return _gap(typed, expected, "it")


def _gap(typed: sp.Expr, expected: sp.Expr, subject: str) -> str:
    if same(-typed, expected):
        return f"{subject} has the opposite sign"
    if same(1 / typed, expected):
        return f"{subject} is upside down"
    if sp.count_ops(typed) + sp.count_ops(expected) < _LONGEST_TRIED:
        if sp.count_ops(ratio := sp.factor(typed / expected)) < _SHORT / 2:
            return f"{subject} is the lesson's times `{_spelt(ratio)}`"
        if sp.count_ops(excess := sp.factor(typed - expected)) < _SHORT:
            return f"{subject} is off by `{_spelt(excess)}`"
    return f"{subject} has the same symbols, so check the signs and the brackets"


def _same_formula(typed: sp.Expr, expected: sp.Expr) -> bool:
    if typed == expected:
        return True
    try:
        return equivalence.equivalent(typed, expected)
    except ValueError:  # It has no value to compare, as an infinity or an open sum has none.
        return bool(sp.expand((typed - expected).doit()) == 0)


def _same_equation(typed: sp.Eq, expected: sp.Eq) -> bool:
    residual, stand_in = expected.lhs - expected.rhs, sp.Dummy()
    try:
        unknowns = sorted(filter(variable_name, leaves(residual)), key=str)
        for unknown in unknowns:  # any one in which the equation is linear will do
            line = residual.xreplace({unknown: stand_in})
            if line.has(sp.Derivative) and not unknown.is_Derivative:
                continue
            slope, rest = line.diff(stand_in), line.xreplace({stand_in: 0})
            if not slope.has(stand_in) and slope != 0 and rest != 0:
                return equivalence.same_equation(typed, unknown, -rest / slope)
    except (FormError, ValueError):
        pass
    return any(_same_formula(sign * (typed.lhs - typed.rhs), residual) for sign in (1, -1))


def _is_formula(value: Any) -> bool:
    scalar = isinstance(value, sp.Expr | numbers.Real)
    return scalar and not isinstance(value, bool | sp.MatrixBase)


def _kind(value: Any) -> str:
    if isinstance(value, sp.Eq):
        return "an equation, `sp.Eq(left, right)`"
    if isinstance(value, bool | sp.logic.boolalg.BooleanAtom):
        return f"just {value}"
    if isinstance(value, _SEVERAL):
        return f"a list of {len(value)}"
    return "an expression" if _is_formula(value) else f"a {type(value).__name__}"


def _spelt(formula: Any) -> str:
    """As it would be typed."""
    from solar_lib.teaching._device.formulas import python_name

    symbols = getattr(formula, "free_symbols", ())
    names = {symbol: sp.Symbol(python_name(symbol)) for symbol in symbols}
    return str(formula.xreplace(names) if names else formula)
