"""Check answers to the practice problems, at once and offline."""

import contextlib
from dataclasses import replace
from typing import Any

from solar_lib.teaching._answers import cells, units
from solar_lib.teaching._answers.verdicts import Verdict, mark, wrong
from solar_lib.teaching._progress.record import Record

from . import _problems
from ._problems import Function, Number, Sheet, Walk, givens_table

__all__ = ["Practice"]


class Practice:
    """The practice problems of one lesson, and how far you have got with them.

    >>> practice = Practice("05")
    >>> practice.check("1a", ...)
    Problem 1a: not attempted
    Replace `...` with your answer, then run the check again.
    """

    def __init__(self, lesson: str | int) -> None:
        self.lesson = str(lesson).partition("_")[0].zfill(2)
        if self.lesson not in _problems.lessons():
            known = ", ".join(_problems.lessons())
            raise ValueError(f"lesson is {lesson!r}; the lessons with practice are {known}")
        self._problems = _problems.load(self.lesson)
        self._record = Record(self.lesson, "problem")
        self._hints_given = dict.fromkeys(self._problems, 0)
        self._sheets: dict[str, Sheet] = {}  # by problem number
        self._editions: dict[str, int] = {}
        self._walks: dict[str, Walk] = {}
        cells.explain_slips()

    def __repr__(self) -> str:
        return f"Practice({self.lesson!r})"

    def check(self, problem: int | str, answer: Any = ...) -> Verdict:
        """Say whether an answer is right and, if not, what probably went wrong.

        `problem` is a number, or a part such as "2a". The result is true for a right answer.
        """
        label = str(problem).strip().lower()
        if label not in self._problems:
            return self._no_such(label)
        problem_set = self._problems[label]
        sheet = self._sheet(label) if isinstance(problem_set, Number) else None
        try:
            asked = sheet.part(label, typed=cells.typed_numbers(answer)) if sheet else problem_set
            verdict = asked.judge(answer)
            if sheet and sheet.edition and not verdict and problem_set.judge(answer):
                verdict = wrong("This is right for the printed numbers, but not for the new ones.")
        except Exception as error:  # An answer can be any object at all; none may stop the run.
            verdict = wrong(
                f"This answer could not be checked (`{type(error).__name__}`). "
                "Is it the kind of thing that the problem asks for?"
            )
        lines = list(verdict.lines)
        if verdict.status in ("correct", "wrong"):  # running a blank cell undoes nothing
            lines += self._note(label, verdict, answer)
            lines += self._ways_on(label, verdict)
        return replace(verdict, lines=tuple(lines), subject=self._subject(label)).show()

    def steps(self, problem: int | str, value: Any = ..., /, **values: Any) -> Verdict:
        """Go through a computation one value at a time, and stop at the first that is wrong.

        `practice.steps("2d")` says what to find first, and how to hand it in.
        """
        label = str(problem).strip().lower()
        if label not in self._problems:
            return self._no_such(label)
        if label not in self._walks or (value is ... and not values):
            if (walk := self._new_walk(label)) is None:
                line = f"This has no numbers to go through. Run `practice.hint({_typed(label)})`."
                return Verdict("note", (line,), f"Problem {label}").show()
            self._walks[label] = walk
        verdict = self._walks[label].take(values, value)
        lines = list(verdict.lines)
        if verdict and isinstance(self._problems[label], Number):
            lines += self._note(label, verdict, self._walks[label].result)
            lines.append(f"That is the answer to {label}. Put this working in your answer's cell.")
        elif verdict:
            lines.append("Now make your function take the same steps, and check it again.")
        subject = f"{self._subject(label)}, {verdict.subject}"
        return replace(verdict, lines=tuple(lines), subject=subject).show()

    def again(self, problem: int | str, *, printed: bool = False) -> Verdict:
        """Set a computing problem with new numbers, which `check` and `steps` then use.

        Each call gives another set. `printed=True` goes back to the numbers in the notebook.
        """
        number = _number(str(problem).strip().lower())
        if not (parts := self._computed(number)):
            some = sorted({_number(x) for x, p in self._problems.items() if isinstance(p, Number)})
            calls = " or ".join(f"`practice.again({x})`" for x in some)
            line = f"Only a computing problem can have new numbers. Run {calls}."
            return Verdict("note", (line,), f"Problem {number}").show()
        self._walks = {label: walk for label, walk in self._walks.items() if label not in parts}
        if printed:
            self._sheets.pop(number, None)
            line = "Checks use the numbers printed in the notebook again."
            return Verdict("note", (line,), f"Problem {number}").show()
        # After a restart, go on from the last set that was finished.
        done = self._record.read(list(parts)[-1]).get("edition")
        edition = self._editions.get(number, done if isinstance(done, int) and done > 0 else 0) + 1
        self._editions[number] = edition
        sheet = self._sheets[number] = Sheet(parts, f"{self.lesson} {number}", edition)
        lines = ["The same problem, with these numbers:"]
        for working in dict.fromkeys(part.working for part in sheet.parts.values()):
            lines += [line for line in givens_table(working) if line not in lines]
        for label, part in sheet.parts.items():
            unit = f", in {units.spoken(part.unit)}" if part.unit else ""
            call = f"`practice.check({_typed(label)}, ...)`"
            lines.append(f"Find {part.working.called(part.step)}{unit}: {call}")
        lines.append("Work in a new cell: running this one again sets yet other numbers.")
        lines.append(_way_back(number))
        return Verdict(
            "note", tuple(lines), f"Problem {number}, new numbers (set {edition})"
        ).show()

    def hint(self, problem: int | str) -> Verdict:
        """Show one more hint than last time. Given 2 for "2a" and "2b", help with the next part."""
        label = str(problem).strip().lower()
        if parts := self._parts(label):
            label = next((x for x in parts if self._record.status(x) != "correct"), parts[-1])
        if label not in self._problems:
            return self._no_such(label)
        hints = self._problems[label].hints
        given = self._hints_given[label] = min(self._hints_given[label] + 1, len(hints))
        lines = [f"{step}. {hint}" for step, hint in enumerate(hints[:given], start=1)]
        if given < len(hints):
            lines.append("Run this again for the next hint.")
        else:
            lines.append("That is the last hint. The worked solution is linked at the top.")
        subject = f"Problem {label}: hint {given} of {len(hints)}"
        return Verdict("note", tuple(lines), subject).show()

    def progress(self) -> Verdict:
        """Show the latest verdict on every problem."""
        statuses = {label: self._record.status(label) for label in self._problems}
        lines = [f"{mark(statuses[x])} — {x}. {self._problems[x].title}" for x in statuses]
        lines.append("For the whole course: `from solar_lib.teaching import progress; progress()`")
        solved = list(statuses.values()).count("correct")
        subject = f"Lesson {self.lesson}: {solved} of {len(self._problems)} correct"
        return Verdict("note", tuple(lines), subject).show()

    def _computed(self, number: str) -> dict[str, Number]:
        problems = self._problems.items()
        return {x: p for x, p in problems if _number(x) == number and isinstance(p, Number)}

    def _sheet(self, label: str) -> Sheet:
        number = _number(label)
        if number not in self._sheets:
            sheet = self._sheets[number] = Sheet(self._computed(number))
            for part in sheet.parts:
                if isinstance(values := self._record.read(part).get("values"), list):
                    sheet.note(part, *values)
        return self._sheets[number]

    def _edition(self, label: str) -> int:
        return self._sheet(label).edition if isinstance(self._problems[label], Number) else 0

    def _subject(self, label: str) -> str:
        edition = self._edition(label)
        return f"Problem {label}" + (f", new numbers (set {edition})" if edition else "")

    def _new_walk(self, label: str) -> Walk | None:
        problem, call = self._problems[label], f"practice.steps({_typed(label)}"
        if isinstance(problem, Number):
            sheet = self._sheet(label)
            return Walk(call, sheet.parts[label], sheet.solved(label))
        trial = problem.as_number() if isinstance(problem, Function) else None
        return Walk(call, trial, {}) if trial else None

    def _note(self, label: str, verdict: Verdict, answer: Any) -> list[str]:
        """Remember an answer, and say if it could not be saved."""
        facts: dict[str, Any] = {"status": verdict.status}
        if isinstance(self._problems[label], Number):
            sheet = self._sheet(label)
            with contextlib.suppress(Exception):  # The verdict has said that it is no number.
                sheet.note(label, sheet.parts[label].read(answer))
            if not sheet.edition:
                facts["values"] = sheet.answers.get(label, [])
            elif verdict:
                facts["edition"] = sheet.edition
            else:
                return []  # More practice never undoes a problem that is done.
        self._record.note(label, **facts)
        return [self._record.trouble] if self._record.trouble else []

    def _ways_on(self, label: str, verdict: Verdict) -> list[str]:
        number, computed = _number(label), self._computed(_number(label))
        if verdict:
            last = label in list(computed)[-1:]
            return [f"For the same problem with new numbers: `practice.again({number})`."] * last
        ways = []
        if label in computed and not any(c.kind == "follow-through" for c in verdict.causes):
            ways.append(
                f"To check your working a value at a time: `practice.steps({_typed(label)})`."
            )
        if not self._hints_given[label]:
            ways.append(f"For a hint, run `practice.hint({_typed(label)})`.")
        return [*ways, _way_back(number)] if self._edition(label) else ways

    def _parts(self, label: str) -> list[str]:
        return [part for part in self._problems if part[:-1] == label and part[-1].isalpha()]

    def _no_such(self, label: str) -> Verdict:
        labels = ", ".join(f"`{_typed(x)}`" for x in self._parts(label) or self._problems)
        subject = f"Problem {label}: say which part" if self._parts(label) else "No such problem"
        return Verdict("note", (f"Choose from {labels}.",), subject).show()


def _number(label: str) -> str:
    return label[:-1] if label[-1:].isalpha() else label


def _way_back(number: str) -> str:
    return f"To go back to the printed numbers: `practice.again({number}, printed=True)`."


def _typed(label: str) -> str:
    return label if label.isdigit() else f'"{label}"'
