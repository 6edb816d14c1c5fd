"""Problems answered by a Python function."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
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
