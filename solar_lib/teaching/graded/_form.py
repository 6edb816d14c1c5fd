"""Checks that an answer can be marked. They know nothing of the right answer."""

import sys
from collections.abc import Callable
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq

from ._answers import NotAttempted, call, fetch, usable


def check_number(name: str, unit: str = "") -> None:
    """Say whether `name` holds one real number."""
    _report(name, lambda answer: f"the number {eq.as_number(answer):.6g} {unit}".strip())


def check_expression(name: str, *symbols: sp.Expr) -> None:
    """Say whether `name` holds a formula in no other symbols than these."""

    def describe(answer: Any) -> str:
        _only(eq.as_expression(answer), symbols)
        return "a formula in the allowed symbols"

    _report(name, describe)


def check_equation(name: str, *symbols: sp.Expr) -> None:
    """Say whether `name` holds an equation in no other symbols than these."""

    def describe(answer: Any) -> str:
        _only(eq.as_equation(answer), symbols)
        if not isinstance(answer, sp.Equality):
            raise eq.FormError("Write the whole equation, as `sp.Eq(left, right)`.")
        return "an equation in the allowed symbols"

    _report(name, describe)


def check_function(name: str, /, returns: int = 1, **arguments: Any) -> None:
    """Say whether the function `name` returns that many finite numbers for these arguments."""

    def describe(answer: Any) -> str:
        result = call(answer, arguments)
        if result.size != returns:
            raise eq.FormError(f"It should return {returns} number(s), not {result.size}.")
        if not np.isfinite(result).all():
            raise eq.FormError("It returns an infinite or undefined number.")
        return "a function whose trial call gave " + ", ".join(f"{value:.6g}" for value in result)

    _report(name, describe)


def _only(answer: sp.Basic, symbols: tuple[sp.Expr, ...]) -> None:
    if names := eq.strangers(answer, symbols):
        raise eq.FormError(f"It holds {', '.join(names)}, which the question does not allow.")


def _report(name: str, describe: Callable[[Any], str]) -> None:
    # Jupyter shows the error stream in red, and nbgrader's Validate button counts it as failing.
    try:
        form = describe(usable(fetch(name)))
        print(f"{name} is {form}: it can be marked, right or wrong.", flush=True)
    except NotAttempted:
        print(f"{name}: not attempted yet.", file=sys.stderr, flush=True)
    except eq.FormError as error:
        print(f"{name} cannot be marked. {error}", file=sys.stderr, flush=True)
