"""Take a student through a working, one value at a time."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers import units
from solar_lib.teaching._answers.edits import joined
from solar_lib.teaching._answers.numbers import written
from solar_lib.teaching._answers.verdicts import Verdict, correct
from solar_lib.teaching._answers.working import Working, names_in

from ._numbers import Number
from ._problem import listed


class Walk:
    """The steps to `goal`, less those behind the values already `known` to be right."""

    def __init__(self, call: str, goal: Number, known: Mapping[str, float]) -> None:
        self._call, self._goal, self._working = call, goal, goal.working
        self._right = {name: value for name, value in known.items() if name != goal.step}
        needed = goal.working.needs([goal.step], stop=self._right)
        self._order = [name for name in needed if name not in goal.working.looped]

    @property
    def result(self) -> float | None:
        """The student's value for the last step, once it is right."""
        return self._right.get(self._goal.step)

    def take(self, values: Mapping[str, Any], unnamed: Any = ...) -> Verdict:
        """Check values by name, as far as the first wrong one, then ask for more."""
        if strangers := [name for name in values if name not in self._order]:
            return self._ask(f"There is no step {listed(strangers)} here.")
        values = {name: value for name, value in values.items() if not eq.is_blank(value)}
        if not eq.is_blank(unnamed):
            values.setdefault(self._pending(), unnamed)
        passed: list[str] = []
        for name in (name for name in self._order if name in values):
            verdict = self._part(name).judge(values[name])
            if not verdict:
                self._right.pop(name, None)
                lines = (*passed, *verdict.lines, self._formula(name), self._how(name))
                return replace(verdict, lines=lines, subject=self._place(name))
            self._right[name] = self._part(name).read(values[name])
            value = written(self._right[name], self._working.steps[name].unit)
            passed.append(f"✓ {value} is right for {self._working.called(name)}.")
        if values and self.result is not None:
            return replace(correct(*passed), subject=self._place(self._goal.step))
        return self._ask(*passed)

    def _pending(self) -> str:
        return next((name for name in self._order if name not in self._right), self._goal.step)

    def _place(self, name: str) -> str:
        return f"step {self._order.index(name) + 1} of {len(self._order)}"

    def _part(self, name: str) -> Number:
        margin: Any = {} if name == self._goal.step else {"rel": 0.005, "within": None}
        before = {n: self._right[n] for n in self._working.needs([name]) if n in self._right}
        return replace(self._goal, step=name, context={"earlier": before}, **margin)

    def _ask(self, *first: str) -> Verdict:
        name = self._pending()
        step, working = self._working.steps[name], self._working
        unit = f", in {units.spoken(step.unit)}" if step.unit else ""
        uses = [self._quoted(n) for n in self._inputs(name) if n in working.rows]
        task = f"Find {step.called}{unit}." + (f" You need {joined(uses)}." if uses else "")
        return Verdict("note", (*first, task, self._how(name)), self._place(name))

    def _inner(self, name: str) -> list[str]:
        """Return the steps that are worked in each round of a loop or an equation."""
        step, working = self._working.steps[name], self._working
        repeats = step.rounds or "==" in step.formula
        return [n for n in working.needs([name]) if repeats and n in working.looped]

    def _inputs(self, name: str) -> list[str]:
        step, inner = self._working.steps[name], self._inner(name)
        text = " ".join(self._working.forms[n] for n in (name, *inner))
        text += f" {step.start} {step.rounds}" if step.rounds else ""
        return [n for n in names_in(text) if n not in (name, *inner)]

    def _quoted(self, name: str) -> str:
        row = self._working.rows[name]
        value = self._right.get(name, getattr(row, "value", None))
        return row.called if value is None else f"{row.called} ({written(value, row.unit)})"

    def _formula(self, name: str) -> str:
        step = self._working.steps[name]
        forms = {n: self._working.forms[n] for n in (*self._inner(name), name)}
        lines = [f"`{form}`" if "==" in form else f"`{n} = {form}`" for n, form in forms.items()]
        loop = f", repeated from `{name} = {step.start}`" if step.rounds else ""
        return f"In SI units and kelvin, this step is {', then '.join(lines)}{loop}."

    def _how(self, name: str) -> str:
        return f"Run `{self._call}, {name}=...)`, with your number or your sum in place of `...`."


def givens_table(working: Working) -> list[str]:
    """List a working's givens, one a line."""
    return [
        f"• {given.called}: {written(given.value, given.unit)}"
        for given in working.givens.values()
        if given.value is not None
    ]
