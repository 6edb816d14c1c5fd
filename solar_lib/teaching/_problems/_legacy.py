"""LEGACY: kinds that take `expected=`. Delete, with _slips.py, once no set imports them."""

import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.time_limit import TooSlow, call_with_limit
from solar_lib.teaching._answers.verdicts import Verdict, blank, wrong

from . import _slips
from ._problem import Problem, listed


@dataclass(frozen=True, kw_only=True)
class Expression(Problem):
    """A formula to derive."""

    expected: sp.Expr
    unknown: sp.Expr | None = None
    definitions: eq.Definitions = field(default_factory=dict)
    ranges: eq.Ranges = field(default_factory=dict)

    def _judge(self, answer: Any) -> Verdict:
        formula = eq.as_expression(answer, self.unknown)
        same = partial(eq.equivalent, formula, definitions=self.definitions, ranges=self.ranges)
        if (verdict := self._recognise(self.expected, same)) is not None:
            return verdict
        if same(-self.expected):
            return wrong(_slips.SIGN)
        if self.expected != 0 and same(1 / self.expected):
            return wrong(_slips.RECIPROCAL)
        if same(100 * self.expected):
            return wrong(_slips.PER_CENT)
        if same(3600 * self.expected) or same(self.expected / 3600):
            return wrong(_slips.HOURS)
        advice = "This is a different formula. Check its units, and try a limit that you know."
        return self._unexplained(formula, advice)

    def _unexplained(self, formula: sp.Basic, advice: str, *also_allowed: Any) -> Verdict:
        allowed = [self.expected, *self.definitions, *self.definitions.values(), *also_allowed]
        names = eq.strangers(formula, allowed)
        if constants := [name for name in names if re.fullmatch(r"C_?\d", name)]:
            return wrong(f"A boundary condition has yet to fix {listed(constants)}.")
        if names:
            return wrong(
                f"Your answer holds {listed(names[:6])}, which the result should not. Eliminate "
                "what is still unknown, and check your spelling against the problem's symbols."
            )
        return wrong(advice)


@dataclass(frozen=True, kw_only=True)
class Equation(Expression):
    """A balance to write down, in any arrangement that says `unknown` = `expected`."""

    unknown: sp.Expr

    def _judge(self, answer: Any) -> Verdict:
        equation = eq.as_equation(answer)
        options: dict[str, Any] = {"definitions": self.definitions, "ranges": self.ranges}
        same = partial(eq.same_equation, equation, self.unknown, **options)
        if (verdict := self._recognise(self.expected, same)) is not None:
            return verdict
        if not isinstance(answer, sp.Equality):
            return wrong("Write the whole equation, as `sp.Eq(left, right)`.")
        advice = "This does not balance. List every flow in and out, and check the sign of each."
        return self._unexplained(equation, advice, self.unknown)


@dataclass(frozen=True, kw_only=True)
class Number(Problem):
    """A value to compute. `unit` is "" for a pure number."""

    expected: Any  # a float, though the models' annotations also allow arrays
    unit: str
    rel: float = 0.005
    within: float | None = None

    def matches(self, value: float, target: float) -> bool:
        within = self.within
        # Half a per cent of 340 K would let most mistakes through, and of 1 °C nobody.
        if within is None and (self.unit == "°C" or (self.unit == "K" and self.expected > 200)):
            celsius = self.expected - (273.15 if self.unit == "K" else 0)
            within = max(0.2, self.rel * abs(celsius))
        return eq.close(value, target, rel=self.rel, within=within)

    def _judge(self, answer: Any) -> Verdict:
        value = eq.as_number(answer)
        if (verdict := self._recognise(self.expected, partial(self.matches, value))) is not None:
            return verdict
        near = abs(value - self.expected) < 0.03 * abs(self.expected)
        for mended, message in () if near else _slips.undone(value, self.unit):
            if self.matches(mended, self.expected):
                return wrong(message)
        given = f"{value:.6g} {self.unit}".strip()
        if near:
            return wrong(
                f"{given} is near, but not near enough. Carry four figures through the working, "
                "and look for a small term left out."
            )
        return wrong(
            f"{given} is not it. Check the unit of each number, and any earlier part used."
        )


@dataclass(frozen=True, kw_only=True)
class Function(Problem):
    """A function to write, tried on `cases`. It returns a number, or several."""

    expected: Callable[..., Any]
    cases: Sequence[Mapping[str, Any]]
    unit: str
    rel: float = 0.0005
    within: float = 1e-12

    def _same(self, ours: Sequence[Any], theirs: Sequence[Any]) -> bool:
        return all(
            np.size(a) == np.size(b)
            and np.allclose(np.ravel(b), np.ravel(a), self.rel, self.within, equal_nan=True)
            for a, b in zip(ours, theirs, strict=True)
        )

    def _results(self, function: Callable[..., Any]) -> list[Any]:
        with np.errstate(all="ignore"):
            return [np.asarray(_call(function, case), dtype=float) for case in self.cases]

    def _judge(self, answer: Any) -> Verdict:
        if not callable(answer) or isinstance(answer, sp.Basic):
            return wrong("Give the function itself: its name, with no brackets after it.")
        theirs: list[Any] = []
        for case in self.cases:
            try:
                result = call_with_limit(partial(_call, answer, case))
            except TooSlow:
                return wrong(f"{_given(case)} your function did not finish. Can every loop end?")
            except eq.FormError:
                raise
            except Exception as error:
                if "ellipsis" in str(error):
                    return blank("Your function still holds a `...` to fill in.")
                cause = f"{type(error).__name__}: {error}"[:300].replace("`", "'")
                return wrong(f"{_given(case)} your function raised `{cause}`.")
            if eq.is_blank(result):
                if theirs:
                    return wrong(f"{_given(case)} your function returns nothing.")
                return blank("Your function returns nothing yet. End it with `return` and a value.")
            theirs.append(_numbers(result, case))
        return self._compare(theirs)

    def _compare(self, theirs: list[Any]) -> Verdict:
        verdict = self._recognise(self.expected, lambda f: self._same(self._results(f), theirs))
        if verdict is not None:
            return verdict
        ours = self._results(self.expected)
        for mended in zip(*(_slips.undone(result, self.unit) for result in theirs), strict=False):
            if self._same(ours, [value for value, _ in mended]):
                return wrong(mended[0][1])
        missed = [i for i in range(len(ours)) if not self._same([ours[i]], [theirs[i]])]
        case, got, wanted = self.cases[missed[0]], theirs[missed[0]], ours[missed[0]]
        if got.size != wanted.size:
            return wrong(f"Your function should return {wanted.size} value(s), not {got.size}.")
        return wrong(
            f"{_given(case)} your function returns {_brief(got)}, which is not right. "
            f"It passes {len(ours) - len(missed)} of {len(ours)} trials. Work this one by hand."
        )


def _brief(value: Any) -> str:
    if isinstance(value, np.ndarray | float | list):
        style: Any = {"float_kind": "{:.6g}".format}
        return np.array2string(np.asarray(value), threshold=6, separator=", ", formatter=style)
    return str(value)[:60]


def _given(case: Mapping[str, Any]) -> str:
    return "With `" + ", ".join(f"{name}={_brief(value)}" for name, value in case.items()) + "`"


def _call(function: Callable[..., Any], case: Mapping[str, Any]) -> Any:
    """Call by name or, if the student renamed the arguments, in order."""
    # Copies, so that a function that works in place cannot spoil the next trial.
    case = {name: v.copy() if hasattr(v, "copy") else v for name, v in case.items()}
    signature = inspect.signature(function)
    for arguments, keywords in (((), case), (tuple(case.values()), {})):
        try:
            signature.bind(*arguments, **keywords)
        except TypeError:
            continue
        return function(*arguments, **keywords)
    raise eq.FormError(f"Your function should take the arguments {listed(list(case))}.")


def _numbers(result: Any, case: Mapping[str, Any]) -> Any:
    try:
        if isinstance(result, sp.Basic | str | complex):
            return np.asarray(eq.as_number(result))
        if np.iscomplexobj(result):
            raise TypeError
        return np.asarray(result, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise eq.FormError(
            f"{_given(case)} your function returns something other than real numbers. "
            "Does it use only its own arguments, and no sympy symbols?"
        ) from None
