"""Check answers to the practice problems, at once and offline."""

from dataclasses import replace
from typing import Any

from solar_lib.teaching._answers.verdicts import Verdict, mark, wrong
from solar_lib.teaching._progress.record import Record

from . import _problems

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

    def __repr__(self) -> str:
        return f"Practice({self.lesson!r})"

    def check(self, problem: int | str, answer: Any = ...) -> Verdict:
        """Say whether an answer is right and, if not, what probably went wrong.

        `problem` is a number, or a part such as "2a". The result is true for a right answer.
        """
        label = str(problem).strip().lower()
        if label not in self._problems:
            return self._no_such(label)
        try:
            verdict = self._problems[label].judge(answer)
        except Exception as error:  # An answer can be any object at all; none may stop the run.
            verdict = wrong(
                f"This answer could not be checked (`{type(error).__name__}`). "
                "Is it the kind of thing that the problem asks for?"
            )
        if verdict.status == "wrong" and not self._hints_given[label]:
            offer = f"For a hint, run `practice.hint({_typed(label)})`."
            verdict = replace(verdict, lines=(*verdict.lines, offer))
        if verdict.status in ("correct", "wrong"):  # running a blank cell undoes nothing
            self._record.note(label, status=verdict.status)
            if self._record.trouble:
                verdict = replace(verdict, lines=(*verdict.lines, self._record.trouble))
        return replace(verdict, subject=f"Problem {label}").show()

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

    def _parts(self, label: str) -> list[str]:
        return [part for part in self._problems if part[:-1] == label and part[-1].isalpha()]

    def _no_such(self, label: str) -> Verdict:
        labels = ", ".join(f"`{_typed(x)}`" for x in self._parts(label) or self._problems)
        subject = f"Problem {label}: say which part" if self._parts(label) else "No such problem"
        return Verdict("note", (f"Choose from {labels}.",), subject).show()


def _typed(label: str) -> str:
    return label if label.isdigit() else f'"{label}"'
