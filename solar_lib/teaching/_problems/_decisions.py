"""Problems answered by a design decision or by picking an option."""

import contextlib
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.verdicts import Verdict, correct, wrong

from ._problem import Problem, listed

_COUNTS = {"one": 1, "single": 1, "two": 2, "double": 2, "three": 3}
_DENIALS = {"not", "non", "no", "without"}


@dataclass(frozen=True, kw_only=True)
class Requirement:
    """One constraint on a design. `missed_by` is an answer that breaks it, for the tests.

    `holds` and `message` are functions of the model's result.
    """

    holds: Callable[[Any], Any]
    message: Callable[[Any], str]
    missed_by: Any


@dataclass(frozen=True, kw_only=True)
class Design(Problem):
    """A decision, which `model` turns into a result that must meet every requirement.

    `choices` gives each argument of the model a (lowest, highest) tuple or a list of options.
    `report` describes a result that succeeds.
    """

    choices: Mapping[str, tuple[float, float] | list[Any]]
    model: Callable[..., Any]
    requirements: Sequence[Requirement]
    report: Callable[[Any], str]

    def read(self, answer: Any) -> dict[str, Any]:
        names = list(self.choices)
        if not isinstance(answer, dict):
            values = answer if isinstance(answer, list | tuple) else [answer]
            answer = dict(zip(names, values, strict=True)) if len(values) == len(names) else {}
        answer = {_option(key, names): value for key, value in answer.items()}
        if set(answer) != set(names):
            form = ", ".join(f'"{name}": ...' for name in names)
            raise eq.FormError(f"Give your choice as `{{{form}}}`.")
        return {name: self._read_one(name, answer[name]) for name in names}

    def _read_one(self, name: str, value: Any) -> Any:
        allowed = self.choices[name]
        if isinstance(allowed, list):
            if (option := _option(value, allowed)) is not None:
                return option
            raise eq.FormError(f"`{name}` must be one of {listed([repr(x) for x in allowed])}.")
        number = eq.as_number(_unquoted(value))
        if not allowed[0] <= number <= allowed[1]:
            raise eq.FormError(
                f"`{name}` is {number:g}, and must lie between {allowed[0]:g} and {allowed[1]:g}. "
                "Check which unit the problem asks for."
            )
        return number

    def _judge(self, answer: Any) -> Verdict:
        choice = self.read(answer)
        try:
            result = self.model(**choice)
        except ValueError as error:
            return wrong(f"This cannot be built: {error}")
        missed = [need.message(result) for need in self.requirements if not need.holds(result)]
        return wrong(*missed) if missed else correct(self.report(result), self.praise)


def _unquoted(value: Any) -> Any:
    """Read "1" and "one" as 1."""
    if not isinstance(value, str):
        return value
    word = value.strip().casefold()
    with contextlib.suppress(ValueError):
        return float(_COUNTS.get(word, word))
    return value


def _option(value: Any, options: Sequence[Any]) -> Any:
    """Return the one option that a value names, even among other words, as in "Black paint"."""
    if not isinstance(options[0], str | bool):
        parts = [_unquoted(word) for word in value.split()] if isinstance(value, str) else [value]
        numbers = [eq.as_number(part) for part in parts if not isinstance(part, str)]
        named = [o for o in options if any(abs(n - o) <= 1e-9 * abs(o) for n in numbers)]
        return named[0] if len(named) == 1 else None
    words = _words(value) if isinstance(value, str | bool | sp.Symbol) else set()
    if words & _DENIALS and not any(words == _words(option) for option in options):
        return None
    exact = [option for option in options if words == _words(option)]
    # "painted" names "paint", and "dull" names "dulled".
    stems = {word[:4] for word in words}
    named = exact or [o for o in options if {word[:4] for word in _words(o)} <= stems]
    return named[0] if len(named) == 1 else None


def _words(value: Any) -> set[str]:
    return set(re.findall(r"[^\W_]+", str(value).casefold()))


@dataclass(frozen=True)
class Mistake:
    """A wrong option, and what to tell the student who picks it."""

    answer: str
    message: str


@dataclass(frozen=True, kw_only=True)
class MultipleChoice(Problem):
    """One option to pick. Every wrong option is a Mistake that says why it is wrong."""

    expected: str
    mistakes: Sequence[Mistake]

    def _judge(self, answer: Any) -> Verdict:
        replies = {mistake.answer: wrong(mistake.message) for mistake in self.mistakes}
        replies[self.expected] = correct(self.praise)
        options = sorted(replies)
        unread = wrong(f"Answer with one of {listed([repr(option) for option in options])}.")
        return replies.get(_option(answer, options), unread)
