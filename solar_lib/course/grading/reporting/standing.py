"""Where each student stands: the one account behind the spreadsheet, feedback and summary."""

from dataclasses import dataclass
from typing import Any

from nbgrader.api import Gradebook

from ..intake.incoming import Incoming
from ..intake.matching import Earlier, Match
from ..intake.submissions import Submission
from ..issuing.course import Release, read_json, write_json
from ..issuing.roster import Student
from ..marking.gradebook import Mark, read_marks, read_result
from ..marking.untrusted import lift_pictures


@dataclass(frozen=True)
class Standing:
    """`marks` and `questions` are empty for a student with nothing graded."""

    student: Student
    marks: dict[str, Mark]
    questions: dict[str, dict[str, Any]]
    problem: str
    warnings: list[str]
    late: str = ""

    @property
    def to_mark(self) -> list[str]:
        return [name for name in self.questions if self.marks[name].points is None]

    @property
    def total(self) -> float | None:
        """The sum of the marks given so far."""
        given = [mark.points for mark in self.marks.values() if mark.points is not None]
        return round(sum(given), 6) if given else None

    def written(self, name: str) -> str:
        """What the student typed for a question, without pasted pictures."""
        return lift_pictures(self.questions[name]["answer"])[0].strip()

    def lacks(self, name: str) -> bool:
        """Whether a graded notebook gave nothing to mark for a question."""
        question = self.questions[name]
        if question["parts"]:
            attempted = any(part["attempted"] for part in question["parts"])
            return not attempted and not question.get("unused")
        return not question["answer"]

    @property
    def concerns(self) -> list[str]:
        """Everything for the instructor to look into, beyond the usual marking."""
        concerns = [self.problem] if self.problem else []
        if self.problem and self.marks:
            concerns.append("the marks are from an earlier run")
        if self.questions and all(map(self.lacks, self.questions)):
            concerns.append("no answers found: perhaps the blank handout was sent")
        for name, question in self.questions.items():
            if self.marks[name].outdated:
                concerns.append(f"{name} has changed since it was marked")
            if question["stopped"]:
                concerns.append(f"a cell of {name} was stopped because {question['stopped']}")
            if not (self.marks[name].by_hand or question["stopped"]):
                concerns += [f"{name}: {reason}" for reason in question.get("unused", [])]
            if question["failure"] and name in self.to_mark:
                concerns.append(f"{name} could not be tested ({question['failure']})")
        return concerns + self.warnings

    @property
    def status(self) -> str:
        state = f"partial: {' '.join(self.to_mark)} to mark" if self.to_mark else "graded"
        return "; ".join(self.concerns if self.problem else [state, *self.concerns])


def read_intake(release: Release) -> dict[str, Any]:
    """What the batches so far held for each student, and the files that are still nobody's."""
    path = release.folder / "intake.json"
    if not path.exists():
        return {"students": {}, "unmatched": {}}
    return read_json(path, "students", "unmatched")


def earlier_files(release: Release) -> dict[str, Earlier]:
    return {
        student_id: Earlier(entry["digest"], entry["file"], frozenset(entry["seen"]))
        for student_id, entry in read_intake(release)["students"].items()
    }


def record_intake(
    release: Release, matches: dict[str, Match], unmatched: dict[str, str], *, alone: bool
) -> None:
    """Students who are not in this batch keep what an earlier one brought.

    A file that came `alone` leaves the last batch's other unmatched files on the list.
    """
    intake = read_intake(release)
    students = intake["students"]
    for student_id, match in matches.items():
        file = match.submission or Submission("")
        students[student_id] = {
            "digest": file.digest,
            "file": file.name,
            "seen": sorted(match.keys.union(students.get(student_id, {}).get("seen", []))),
            "problem": match.problem,
            "notes": match.warnings,
        }
    placed = {key for entry in students.values() for key in entry["seen"]}
    settled = placed.union(unmatched.values())
    earlier = intake["unmatched"] if alone else {}
    waiting = {line: key for line, key in earlier.items() if key not in settled}
    write_json(
        release.folder / "intake.json", {"students": students, "unmatched": waiting | unmatched}
    )


def standings(gradebook: Gradebook, release: Release) -> list[Standing]:
    marks = read_marks(gradebook, release)
    intake = read_intake(release)["students"]
    incoming = Incoming.open(release)
    found = []
    for student in release.students.values():
        received = intake.get(student.id, {"digest": "", "problem": "missing", "notes": []})
        result = read_result(release, student.id) if student.id in marks else None
        problem = received["problem"]
        if not problem and not is_current(result, release, student.id, received["digest"]):
            problem = f"not graded yet: run 'grade' again on {received['file']} or its batch"
        theirs, questions = (marks[student.id], result["questions"]) if result else ({}, {})
        late = incoming.lateness(student.id, received["digest"]) if student.id in intake else ""
        found.append(Standing(student, theirs, questions, problem, received["notes"], late))
    return found


def is_current(
    result: dict[str, Any] | None, release: Release, student_id: str, digest: str
) -> bool:
    """Whether a result is of this very file, under today's tests."""
    wanted = (digest, release.fingerprint(student_id))
    return result is not None and (result["digest"], result["fingerprint"]) == wanted
