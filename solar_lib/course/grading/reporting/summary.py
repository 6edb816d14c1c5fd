"""What the instructor's summary says of the class as a whole."""

import contextlib
import io
from collections import Counter
from statistics import mean
from typing import Any

from ..issuing.assignment import Kind
from ..issuing.course import Release
from .resemblance import alike_texts, fitting_numbers
from .standing import Standing


def commonest_mistakes(everyone: list[Standing]) -> list[tuple[tuple[str, str], int]]:
    """((where, what), how many students), the most frequent first."""
    counts: Counter[tuple[str, str]] = Counter()
    for standing in everyone:
        faults = {
            (f"{name} {part['name']}".strip(), part["fault"])
            for name, question in standing.questions.items()
            for part in question["parts"]
            if part["fault"] and part["attempted"]
        }
        counts.update(sorted(faults))
    return counts.most_common()


def tally(everyone: list[Standing], question: str) -> dict[str, float | None]:
    graded = [standing for standing in everyone if standing.marks]
    points = [p for standing in graded if (p := standing.marks[question].points) is not None]
    return {
        "mean": mean(points) if points else None,
        "marked": len(points),
        "lacking": sum(standing.lacks(question) for standing in graded),
    }


def things_to_look_at(release: Release, everyone: list[Standing]) -> list[str]:
    """Written answers that are nearly the same, and answers that fit another student's numbers."""

    def who(ids: list[str]) -> str:
        return "; ".join(f"{key} {release.students[key].name}" for key in ids)

    lines = []
    graded = [standing for standing in everyone if standing.marks]
    for cell in release.assignment.of_kind(Kind.WRITTEN):
        asked = [c.source for c in release.assignment.of_kind(Kind.TEXT) if c.question == cell.id]
        texts = {standing.student.id: standing.written(cell.id) for standing in graded}
        groups = alike_texts(texts, " ".join(asked))
        lines += [f"{cell.id} is nearly the same for: {who(group)}" for group in groups]
    parts = {standing.student.id: _numbers(standing.questions) for standing in everyone}
    wrong = {key: _wrong_values(theirs) for key, theirs in parts.items()}
    if any(wrong.values()):
        expected = {
            key: {name: part["expected"] for name, part in (theirs or _tried(release, key)).items()}
            for key, theirs in parts.items()
        }
        lines += [
            f"{who([fit.student])}: {', '.join(fit.answers)} would be right for another student's "
            f"numbers, those of {who(fit.others)}"
            for fit in fitting_numbers(wrong, expected)
        ]
    return lines


def _numbers(questions: dict[str, dict[str, Any]]) -> dict[str, dict[str, Any]]:
    """The parts whose answer is a number, by question and name."""
    parts = ((name, part) for name, question in questions.items() for part in question["parts"])
    return {f"{name} {part['name']}": part for name, part in parts if "expected" in part}


def _wrong_values(parts: dict[str, dict[str, Any]]) -> dict[str, float]:
    """Those too that earned their points, with a remark, by following from a wrong one."""
    return {
        name: part["value"]
        for name, part in parts.items()
        if part["value"] is not None and (part["fault"] or part.get("remark"))
    }


def _tried(release: Release, student_id: str) -> dict[str, dict[str, Any]]:
    """The numeric parts of a blank notebook, for a student who has no result to take them from."""
    from solar_lib.teaching.graded._hidden import run_tests

    questions = {}
    for cell in release.assignment.of_kind(Kind.TEST):
        # The tests are their author's own code, and grading reports any that break.
        with contextlib.suppress(Exception), contextlib.redirect_stdout(io.StringIO()):
            if "expect_number" in cell.hidden:
                parts = run_tests(cell.hidden, release.numbers[student_id], {})
                questions[cell.id] = {"parts": parts}
    return _numbers(questions)
