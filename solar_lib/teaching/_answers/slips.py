"""Every single slip that can be made anywhere in a working, by any of its routes."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from . import units
from .diagnosis import Cause
from .misreadings import (
    as_printed,
    left_in,
    misread,
    shortcuts,
    stand_ins,
    step_edits,
    unconverted,
    worked_in,
)
from .python_slips import ONE_ROUND
from .working import Forms, Step, Values, Working, names_in, rename, value_of

_ROUND_SHORT = "The loop makes one round too few. `range(n)` makes n, and `range(1, n)` one less."
_WRITTEN = 12.0


@dataclass(frozen=True)
class Slip:
    """A `route` through the working, with `changes` to some of its formulas."""

    cause: Cause
    route: Forms
    changes: Forms
    weight: float

    def worked(self, working: Working, values: Values, order: Sequence[str]) -> Values:
        """Return `values`, with the steps of `order` worked again from the slip onwards."""
        onwards = itertools.dropwhile(lambda name: name not in self.changes, order)
        return working.rework(values, self.forms, onwards)

    def shown(self, name: str, values: Values) -> Any:
        """Return the value that is handed in for a step, in SI units."""
        text = self.changes.get(f"{name} shown")
        return value_of(text, values) if text else values[name]

    @property
    def forms(self) -> Forms:
        return {**self.route, **self.changes}


def sentence(text: str) -> str:
    return text[0].upper() + text[1:] + "."


def routes(working: Working, targets: Sequence[str]) -> Iterator[tuple[Forms, list[str], float]]:
    """Yield enough routes to pass through every form: each, its new steps, and its weight."""
    pending, seen = [dict(working.forms)], set()
    for route in pending:
        needed = working.needs(targets, route)
        fresh = [name for name in needed if (name, route[name]) not in seen]
        seen |= {(name, route[name]) for name in fresh}
        if fresh:
            yield route, fresh, 1 if route is pending[0] else 0.6
        pending += [route | {name: form} for name in fresh for form in working.steps[name].also]


def slips(working: Working, targets: Sequence[str], right: Values) -> Iterator[Slip]:
    """Yield the slips on the way to `targets`. `right` holds the values of a faultless working."""
    for route, fresh, share in routes(working, targets):
        yield from _throughout(working, route, working.needs(targets, route), share)
        for name in fresh:
            step = working.steps[name]
            if route[name] == step.formula:
                yield from written(working, step, route)
            if step.rounds:
                cause = Cause("early", ONE_ROUND, (name,), name)
                yield Slip(cause, route, {name: route[name], f"{name} rounds": "1"}, share)
            if counts := names_in(step.rounds or ""):
                cause = Cause("dropped", _ROUND_SHORT, counts, name)
                fewer = {name: route[name], f"{name} rounds": f"{step.rounds} - 1"}
                yield Slip(cause, route, fewer, share)
            place = "the balance" if "==" in route[name] else step.called
            spared = shortcuts(working, step, route[name], right)
            for edit in step_edits(working, step, route, name in targets):
                message = sentence(f"in {place}, {edit.clause}")
                cause = Cause(edit.kind, message, edit.names, name)
                yield Slip(cause, route, {name: edit.text}, edit.weight * share)
                for unit in () if edit.kind == "unit" else spared:
                    text = worked_in(unit, working, step, edit.text)
                    yield Slip(cause, route, {name: text}, edit.weight * share)
    for target in targets:
        yield from _handed_in(working, working.steps[target])


def written(working: Working, step: Step, route: Forms) -> Iterator[Slip]:
    """Yield an author's mistakes. In them, a changed name stands for its right value."""
    for text, message in step.mistakes.items():
        changes: dict[str, str] = {}
        for line in text.split(";"):
            name, assigns, formula = (part.strip() for part in line.partition(" = "))
            name, formula = (name, formula) if assigns else (step.name, name)
            if name not in working.steps:
                users = (n for n in working.steps if name in names_in(route[n]))
                changes |= {n: rename(changes.get(n, route[n]), {name: formula}) for n in users}
            elif working.steps[name].rounds or "==" in route[name] + formula:
                changes[name] = formula
            else:
                changes[name] = rename(formula, {name: route[name]})
        yield Slip(Cause("written", message, (step.name,), step.name), route, changes, _WRITTEN)


def _throughout(working: Working, route: Forms, needed: list[str], share: float) -> Iterator[Slip]:
    """Yield the slips in reading a given, which spoil every step that uses it."""
    used = [name for name in working.givens if any(name in names_in(route[n]) for n in needed)]
    wrong: list[tuple[str, dict[str, str], tuple[str, ...], str, float]] = []
    for name in used:
        given = working.givens[name]
        wrong += [(k, {name: new}, (name,), say, w) for k, new, say, w in misread(working, given)]
        for other, weight in stand_ins(working, name, working.givens):
            a, b = given.called, working.called(other)
            clause = f"{b} is used where {a} belongs"
            wrong.append(("wrong-input", {name: other}, (name, other), clause, weight))
            if other in used[: used.index(name)]:
                clause = f"{a} and {b} have changed places"
                wrong.append(("swap", {name: other, other: name}, (name, other), clause, weight))
    for unit, group in unconverted(working, used):
        left = {name: as_printed(name, unit) for name in group}
        wrong.append(("unit", left, tuple(group), left_in(working, unit, group), 3))
    for kind, new, involved, clause, weight in wrong:
        users = [name for name in needed if not new.keys().isdisjoint(names_in(route[name]))]
        if len(users) > 1:
            changes = {name: rename(route[name], new) for name in users}
            yield Slip(Cause(kind, sentence(clause), involved), route, changes, weight * share)


def _handed_in(working: Working, step: Step) -> Iterator[Slip]:
    """Yield the slips that follow right working: the wrong line of it, or the wrong unit."""
    name, unit, route = step.name, step.unit, working.forms

    def as_answer(cause: Cause, value: str, weight: float) -> Slip:
        text = f"({value}) * {units.size(unit)} + {units.offset(unit)}"
        return Slip(cause, route, {f"{name} shown": text}, weight)

    for other in units.relatives(unit) if step.is_temperature or unit != "K" else ():
        if other != "%" or step.is_share:
            given, asked = (
                f"in {units.spoken(u)}" if u else "as a fraction" for u in (other, unit)
            )
            message = f"This is given {given}. Give it {asked}."
            weight: float = 10 if other in (step.si_unit, "%", "°C", "Wh") else 0.7
            yield as_answer(Cause("unit", message, (name,), name), as_printed(name, other), weight)
    if units.size(unit) not in (1, 0.01):
        cause = Cause("unit", f"The conversion to {unit} has gone wrong.", (name,), name)
        for factor in (1000, 3.6, 3.6**2, 60) if "h" in unit else (1000, 10):
            for sign in "*/":
                yield as_answer(cause, f"{as_printed(name, unit)} {sign} {factor}", 0.3)
    before = {n for other, _, _ in routes(working, [name]) for n in working.needs([name], other)}
    for line in working.steps.values():
        if line is not step:
            early = line.name in before
            advice = "The working goes on from there to" if early else "The problem asks for"
            message = f"This is {line.called}. {advice} {step.called}."
            cause = Cause("early" if early else "wrong-input", message, (line.name,), name)
            weight = 6 if line.name in names_in(step.formula) else 2 if early else 0.5
            yield as_answer(cause, as_printed(line.name, line.unit), weight)
