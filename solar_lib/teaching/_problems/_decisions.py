"""Problems answered by a design decision or by picking an option."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.verdicts import Verdict, correct, wrong

from ._problem import Problem, listed


@dataclass(frozen=True, kw_only=True)
class Requirement:
    """One constraint on a design. `missed_by` is an answer that breaks it, for the tests."""

    holds: Callable[[Any], Any]
    message: Callable[[Any], str]
    missed_by: Any


@dataclass(frozen=True, kw_only=True)
class Design(Problem):
    """A decision, which `model` turns into a result that must meet every requirement.

    `choices` gives each argument of the model a (lowest, highest) tuple or a list of options.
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
        if set(answer) != set(names):
            form = ", ".join(f'"{name}": ...' for name in names)
            raise eq.FormError(f"Give your choice as `{{{form}}}`.")
        return {name: self._read_one(name, answer[name]) for name in names}

    def _read_one(self, name: str, value: Any) -> Any:
        allowed = self.choices[name]
        if isinstance(allowed, list):
            for option in allowed:
                if _is_option(value, option):
                    return option
            raise eq.FormError(f"`{name}` must be one of {listed([repr(x) for x in allowed])}.")
        number = eq.as_number(value)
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


def _is_option(value: Any, option: Any) -> bool:
    if isinstance(option, str | bool):
        return str(value).strip(" ().").casefold() == str(option).casefold()
    return not isinstance(value, str) and abs(eq.as_number(value) - option) <= 1e-9 * abs(option)


@dataclass(frozen=True, kw_only=True)
class MultipleChoice(Problem):
    """One option to pick. Every wrong option is a Mistake that says why it is wrong."""

    expected: str

    def _judge(self, answer: Any) -> Verdict:
        if (verdict := self._recognise(self.expected, partial(_is_option, answer))) is not None:
            return verdict
        options = sorted([self.expected, *(mistake.answer for mistake in self.mistakes)])
        return wrong(f"Answer with one of {listed([repr(option) for option in options])}.")
