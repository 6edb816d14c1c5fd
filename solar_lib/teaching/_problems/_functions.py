"""Problems answered by a Python function."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers import python_slips
from solar_lib.teaching._answers.diagnosis import Cause
from solar_lib.teaching._answers.functions import agrees, diagnose_function, returned
from solar_lib.teaching._answers.numbers import broken_bound
from solar_lib.teaching._answers.time_limit import TooSlow, call_with_limit, guarded
from solar_lib.teaching._answers.verdicts import Verdict, blank, wrong
from solar_lib.teaching._answers.working import Working, names_in

from ._numbers import Number
from ._problem import Problem, listed

Case = Mapping[str, Any]
_UNFILLED = blank("Your function still holds a `...` to fill in.")


@dataclass(frozen=True, kw_only=True)
class Function(Problem):
    """A function to write, tried on `cases`. It returns one `step` of a working, or several.

    A case is a dict of arguments, in the order of the signature and in the givens' units.
    """

    working: Working
    step: str | tuple[str, ...]
    cases: Sequence[Case]
    rel: float = 0.0005
    within: float = 1e-12

    @property
    def steps(self) -> tuple[str, ...]:
        return (self.step,) if isinstance(self.step, str) else self.step

    def expected(self, **case: Any) -> Any:
        return returned(self.working, self.steps, self.working.solve(case))

    def as_number(self) -> Number | None:
        """Return the first trial as a problem to work by hand, if it holds no arrays."""
        case = {name: v for name, v in self.cases[0].items() if name in self.working.givens}
        if any(np.ndim(value) for value in case.values()):
            return None
        working = self.working.with_givens(case)
        return Number(title=self.title, hints=self.hints, working=working, step=self.steps[-1])

    def _judge(self, answer: Any) -> Verdict:
        if not callable(answer) or isinstance(answer, sp.Basic):
            return wrong("Give the function itself: its name, with no brackets after it.")
        # Sums of symbols grow without end in a loop, so such a function is not waited for.
        symbols = python_slips.stray_symbols(answer)
        function, seconds = guarded(answer), 0.15 if symbols else None
        results: list[Any] = []
        failures: list[Verdict] = []
        for case in self.cases:
            try:
                result = call_with_limit(partial(_call, function, case), seconds)
                if eq.is_blank(result):
                    return _no_value(answer, case, result, first=not results)
                # A symbol carried round a loop makes a formula too large ever to evaluate.
                results.append(call_with_limit(partial(_numbers, result, case), seconds))
            except Exception as error:
                if "ellipsis" in str(error):
                    return _UNFILLED
                if symbols:
                    return _python(python_slips.needs_numbers(symbols))
                failures.append(_failed(answer, case, error))
                if not python_slips.has_no_value(error):
                    return failures[-1]
                results.append(np.full(len(self.steps), np.nan))
        found = diagnose_function(
            self.working,
            self.steps,
            self.cases,
            results,
            rel=self.rel,
            within=self.within,
            probe=partial(_probe, function),
        )
        if found.status == "right" or found.causes:
            return self._verdict(found, "")
        if advice := python_slips.in_function(answer):
            return _python(advice)
        if failures:
            return failures[0]
        verdict, cause = self._unexplained(results), self._clue(answer, results[0])
        if cause is None:
            return verdict
        return Verdict("wrong", (cause.message, *verdict.lines), causes=(cause,))

    def _clue(self, function: Callable[..., Any], first: Any) -> Cause | None:
        """Find an argument that is never used, or a result that cannot be."""
        forms = (self.working.forms[name] for name in self.working.needs(self.steps))
        needed = names_in(" ".join(forms))
        if unused := tuple(x for x in python_slips.unused_arguments(function) if x in needed):
            message = f"Your function never uses {listed(unused)}, and the result depends on that."
            return Cause("symbol", message, unused)
        trial = self.as_number()
        if trial and np.size(first) == 1 and np.isfinite(first):
            return broken_bound(trial.working, trial.step, first.item())
        return None

    def _unexplained(self, results: Sequence[Any]) -> Verdict:
        trials = [
            (c, self.expected(**c), np.ravel(r)) for c, r in zip(self.cases, results, strict=True)
        ]
        missed = [trial for trial in trials if not agrees(*trial[1:], self.rel, self.within)]
        case, wanted, got = missed[0]
        if got.size != wanted.size:
            advice = " `np.sum` adds up an array." if wanted.size == 1 and got.size > 2 else ""
            return _python(
                f"Your function should return {wanted.size} value(s), not {got.size}.{advice}"
            )
        return wrong(
            f"{_given(case)} your function returns {_brief(got.squeeze())}, which is not right. "
            f"It passes {len(trials) - len(missed)} of {len(trials)} trials. Work this one by hand."
        )


def _python(*lines: str) -> Verdict:
    return Verdict("wrong", lines, causes=(Cause("python", lines[0]),))


def _no_value(function: Any, case: Case, result: Any, first: bool) -> Verdict:
    if result is ...:
        return _UNFILLED
    if result is None and (advice := python_slips.no_return(function)):
        return _python(advice)
    if first:
        return blank("Your function returns nothing yet. End it with `return` and a value.")
    return _python(f"{_given(case)} your function returns nothing. Every path needs a `return`.")


def _failed(function: Any, case: Case, error: Exception) -> Verdict:
    if isinstance(error, eq.FormError):
        return _python(str(error))
    if isinstance(error, TooSlow):
        return _python(f"{_given(case)} your function did not finish. Can every loop end?")
    cause = f"{type(error).__name__}: {error}"[:300].replace("`", "'").replace("Whole", "int")
    raised = f"{_given(case)} your function raised `{cause}`."
    advice = python_slips.explain(error) or python_slips.in_function(function)
    return _python(advice, raised) if advice else wrong(raised)


def _brief(value: Any) -> str:
    if isinstance(value, np.ndarray | float | list):
        style: Any = {"float_kind": "{:.6g}".format}
        return np.array2string(np.asarray(value), threshold=6, separator=", ", formatter=style)
    return str(value)[:60]


def _given(case: Case) -> str:
    return "With `" + ", ".join(f"{name}={_brief(value)}" for name, value in case.items()) + "`"


def _call(function: Callable[..., Any], case: Case) -> Any:
    """Call by name or, if the student renamed the arguments, in order."""
    # Copies, so that a function that works in place cannot spoil the next trial.
    case = {name: v.copy() if hasattr(v, "copy") else guarded(v) for name, v in case.items()}
    signature = inspect.signature(function)
    for arguments, keywords in (((), case), (tuple(case.values()), {})):
        try:
            signature.bind(*arguments, **keywords)
        except TypeError:
            continue
        return function(*arguments, **keywords)
    raise eq.FormError(f"Your function should take the arguments {listed(list(case))}.")


def _probe(function: Callable[..., Any], case: Case) -> Any:
    """Return a function's numbers for a case that it was never promised, or None."""
    try:
        return call_with_limit(lambda: _numbers(_call(function, case), case), 0.05)
    except Exception:
        return None


def _numbers(result: Any, case: Case) -> Any:
    if isinstance(result, str):
        raise eq.FormError("Your function returns text. Return the number alone, with no quotes.")
    try:
        values = np.asarray(result, dtype=complex)
    except (TypeError, ValueError, OverflowError):
        raise eq.FormError(
            f"{_given(case)} your function returns something other than real numbers. "
            "Does it use only its own arguments, and no sympy symbols?"
        ) from None
    return np.where(values.imag == 0, values.real, np.nan)
