"""Checks that an answer can be marked. They know nothing of the right answer."""

import math
import re
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers import quantities

from ._answers import NotAttempted, call, fetch, usable

Bounds = tuple[float, float]
_SHARE = re.compile(r"(^|_)(efficiency|fraction)(_|$)")
_COLDEST_LIKELY = 150  # K. No air or water here is colder, and few are hotter in °C.


class _Impossible(Exception):
    """An answer has the right form, and a value that cannot be."""


def check_number(name: str, unit: str = "", *, between: Bounds | None = None) -> None:
    """Say whether `name` holds one real number, and warn if it is one that cannot be.

    Without `between`, the bounds are those that its name and unit imply.
    """

    def describe(answer: Any) -> str:
        value = eq.as_number(answer)
        _keep_within(value, name, unit, between)
        return f"the number {value:.6g} {unit}".strip()

    _report(name, describe)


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


def check_function(
    name: str, /, returns: int = 1, *, result_between: Bounds | None = None, **arguments: Any
) -> None:
    """Say whether the function `name` returns that many finite numbers for these arguments."""

    def describe(answer: Any) -> str:
        result = call(answer, arguments)
        if result.size != returns:
            raise eq.FormError(f"It should return {returns} number(s), not {result.size}.")
        if not np.isfinite(result).all():
            raise eq.FormError("It returns an infinite or undefined number.")
        for value in result if result_between or returns == 1 else ():
            _keep_within(value, name, None, result_between)
        return "a function whose trial call gave " + ", ".join(f"{value:.6g}" for value in result)

    _report(name, describe)


def _keep_within(value: float, name: str, unit: str | None, between: Bounds | None) -> None:
    named_so = quantities.is_share(name, "") or _SHARE.search(name) is not None
    is_share = named_so and not re.search("ratio|change|gain|slope", name)
    low, high = between or ((0, 1) if is_share and not unit else (-math.inf, math.inf))
    if between is None and unit in ("m", "m²", "Pa", "W/(m² K)", "W/m²K"):
        low = 0
    shown = f"{value:.6g} {unit or ''}".strip()
    if not low <= value <= high:
        rule = f"be {'under' if value < low else 'over'} {low if value < low else high:g}"
        rule = f"lie outside {low:g} to {high:g}" if math.isfinite(high - low) else rule
        raise _Impossible(f"{shown}, and it cannot {rule}")
    is_temperature = quantities.is_temperature(name, unit or "") and "rise" not in name
    if between is None and is_temperature and value < _COLDEST_LIKELY:
        raise _Impossible(f"{shown}, far too cold for a temperature in kelvin")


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
    except _Impossible as warning:
        advice = "It can be marked, but look for a slip first."
        print(f"{name} gives {warning}. {advice}", file=sys.stderr, flush=True)
    except eq.FormError as error:
        print(f"{name} cannot be marked. {error}", file=sys.stderr, flush=True)
