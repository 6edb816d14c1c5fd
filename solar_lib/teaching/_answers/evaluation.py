"""Put numbers into a sympy expression in bounded time.

`subs`, `evalf` and `lambdify` can all run for ever on a tower of powers or an integral. This
walks the tree once, and stops at anything too large or not elementary.
"""

import operator
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import mpmath
import sympy as sp
from sympy.core.function import AppliedUndef

MAX_NODES = 5000
# Enough digits that cosh − sinh and the like cancel without harm.
mp = mpmath.mp.clone()
mp.dps = 80
_LARGEST = mp.mpf(10) ** 300

_ELEMENTARY = "exp log sin cos tan cot asin acos atan sinh cosh tanh coth sech csch asinh acosh"
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(mp, name) for name in [*_ELEMENTARY.split(), "atanh", "sign", "floor"]},
    "ceiling": mp.ceil,
    "LambertW": mp.lambertw,
    "Add": lambda *terms: mp.fsum(terms),
    "Mul": lambda *factors: mp.fprod(factors),
    "Pow": mp.power,
    "Abs": abs,
    "Max": max,
    "Min": min,
    "UnevaluatedExpr": lambda value: value,
    "Equality": operator.eq,
    "Unequality": operator.ne,
    "StrictLessThan": operator.lt,
    "LessThan": operator.le,
    "StrictGreaterThan": operator.gt,
    "GreaterThan": operator.ge,
    "And": lambda *conditions: all(conditions),
    "Or": lambda *conditions: any(conditions),
}
_CONSTANTS = {
    "Pi": +mp.pi,
    "Exp1": +mp.e,
    "ImaginaryUnit": mp.j,
    "BooleanTrue": True,
    "BooleanFalse": False,
}


class FormError(ValueError):
    """An answer is not the kind of thing asked for. The message is for the student."""


def variable_name(node: Any) -> str | None:
    """Name a node that stands for one quantity: T_f, T_f(x) or its derivative."""
    if isinstance(node, sp.Symbol):
        return str(node.name)
    if isinstance(node, AppliedUndef):
        places = [str(place) if place.is_Atom else "..." for place in node.args]
        anywhere = all(place.is_Symbol for place in node.args)
        return str(node.name) if anywhere else f"{node.name}({', '.join(places)})"
    if isinstance(node, sp.Derivative) and isinstance(node.expr, AppliedUndef):
        along = "".join(f"/d{symbol}" * min(int(n), 9) for symbol, n in node.variable_count)
        return f"d{variable_name(node.expr)}{along}"
    return None


def leaves(expression: sp.Basic) -> Iterator[sp.Basic]:
    """Yield the variables and numbers of an expression; refuse one that cannot be evaluated."""
    seen: set[int] = set()
    pending = [expression]
    while pending:
        node = pending.pop()
        if id(node) in seen:
            continue
        seen.add(id(node))
        kind = type(node).__name__
        if len(seen) > MAX_NODES:
            raise FormError("This expression is too long to check. The answer is much shorter.")
        if variable_name(node) or node.is_Rational or node.is_Float or kind in _CONSTANTS:
            yield node
        elif kind in _FUNCTIONS or kind in ("Piecewise", "ExprCondPair"):
            pending.extend(node.args)
        elif kind in ("Integral", "Derivative", "Limit", "Sum", "Product", "Subs"):
            raise FormError(f"Your answer holds an unevaluated {kind}. Finish it with `.doit()`.")
        elif kind in ("NaN", "Infinity", "NegativeInfinity", "ComplexInfinity"):
            raise FormError("Your answer is infinite or undefined. Look for a division by zero.")
        elif kind in ("Xor", "Not"):
            raise FormError("Python writes a power as `**`, not `^`.")
        else:
            raise FormError(f"Your answer holds `{kind}`, which this problem does not need.")


def evaluate(
    expression: sp.Basic,
    values: Mapping[str, Any],
    nudges: Mapping[sp.Float, float] | None = None,
) -> Any:
    """Return the value for variables given by name, or None where there is no finite value.

    `nudges` are added to the expression's floats, to see how much their rounding matters.
    """
    done: dict[int, Any] = {}

    def compute(node: Any) -> Any:
        kind = type(node).__name__
        if name := variable_name(node):
            return values[name]
        if node.is_Rational:
            return mp.mpf(node.p) / node.q
        if node.is_Float:
            return mp.mpf(node) + (nudges or {}).get(node, 0)
        if kind in _CONSTANTS:
            return _CONSTANTS[kind]
        if kind == "Piecewise":
            return value(next(piece.expr for piece in node.args if value(piece.cond)))
        return _FUNCTIONS[kind](*[value(argument) for argument in node.args])

    def value(node: Any) -> Any:
        if id(node) not in done:
            result = compute(node)
            if not abs(result) < _LARGEST:
                raise OverflowError
            # Flushing to zero keeps the exponents of later powers small.
            done[id(node)] = result if abs(result) * _LARGEST > 1 else mp.zero
        return done[id(node)]

    try:
        return value(expression)
    except (ArithmeticError, TypeError, ValueError, StopIteration, RecursionError):
        return None
