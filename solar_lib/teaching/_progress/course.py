"""The whole course at a glance: what is done, and what to do next."""

import html
import os
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from solar_lib._core.plain_text import printable
from solar_lib.teaching import _problems
from solar_lib.teaching._progress.record import Record, personal_copy
from solar_lib.teaching._questions.source import lesson_sources, questions_in

_SHORT_ROUTE = ("00", "04", "05", "06", "07")  # Lecture 21 alone
_CELL = 'style="text-align:left;padding:.25em .8em"'


@dataclass(frozen=True)
class _Part:
    """A lesson's questions, or its exercises."""

    lesson: str
    notebook: str
    statuses: dict[str, str]

    @property
    def left(self) -> list[str]:
        return [name for name, status in self.statuses.items() if status != "correct"]

    @property
    def begun(self) -> bool:
        return any(status != "blank" for status in self.statuses.values())

    def __str__(self) -> str:
        count = len(self.statuses)
        tally = f"{count - len(self.left)} of {count}{'' if self.left else ' ✓'}"
        return tally if count else "none"


@dataclass(frozen=True, repr=False)
class _Course:
    rows: dict[str, tuple[_Part, _Part]]
    copy: Path | None

    def _next(self) -> tuple[str, str]:
        """Advice, and the notebook that it is about. Lessons skipped on purpose come last."""
        parts = [part for pair in self.rows.values() for part in pair]
        begun = [part.lesson for part in parts if part.begun]
        route = parts
        if set(begun) <= set(_SHORT_ROUTE) and set(begun) - {"00"}:
            route = [part for part in parts if part.lesson in _SHORT_ROUTE]
        onward = [part for part in route if part.lesson >= max(begun, default="")]
        unfinished = [part for part in parts if part.lesson in begun]
        part = next((part for part in onward + unfinished + parts if part.left), None)
        if part is None:
            return "You have finished the course.", ""
        if part.notebook.startswith("exercises"):
            return f"Next: exercises {part.lesson}, problem {part.left[0]}.", part.notebook
        number = list(part.statuses).index(part.left[0]) + 1
        return f"Next: lesson {part.lesson}, question {number}.", part.notebook

    @property
    def _caution(self) -> list[str]:
        unkept = "Progress is kept only for the lessons and exercises of your personal copy."
        return [] if self.copy else [f"{unkept} `python start.py` opens it."]

    def __repr__(self) -> str:
        lines = [f"{title}: questions {q}, exercises {e}" for title, (q, e) in self.rows.items()]
        return printable("\n".join([self._next()[0], *lines, *self._caution]))

    def _repr_html_(self) -> str:
        rows = [[f"<b>{heading}</b>" for heading in ("Lesson", "Questions", "Exercises")]]
        for title, (questions, exercises) in self.rows.items():
            tallies = [
                self._link(str(x), x.notebook if x.statuses else "") for x in (questions, exercises)
            ]
            rows.append([html.escape(title), *tallies])
        body = "".join(f"<tr>{''.join(f'<td {_CELL}>{x}</td>' for x in row)}</tr>" for row in rows)
        notes = "".join(f"<p>{line.replace('`', '')}</p>" for line in self._caution)
        advice = f"<p><b>{self._link(*self._next())}</b></p>"
        return f'{advice}<table style="margin-left:0">{body}</table>{notes}'

    def _link(self, text: str, notebook: str) -> str:
        if not (self.copy and notebook):
            return text
        return (
            f'<a href="{quote(Path(os.path.relpath(self.copy / notebook)).as_posix())}">{text}</a>'
        )


def progress() -> _Course:
    """Show the whole course: the questions and exercises that you have done, and what is next."""
    rows = {}
    for lesson, source in lesson_sources().items():
        asked, solved = Record(lesson, "question"), Record(lesson, "problem")
        labels = _problems.load(lesson) if lesson in _problems.lessons() else {}
        questions = {name: asked.status(name) for name in questions_in(source)}
        problems = {label: solved.status(label) for label in labels}
        rows[source.stem.replace("_", " ")] = (
            _Part(lesson, f"notebooks/{source.stem}.ipynb", dict(questions)),
            _Part(lesson, f"exercises/{source.stem}.ipynb", dict(problems)),
        )
    return _Course(rows, personal_copy())
