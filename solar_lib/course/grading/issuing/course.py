"""The instructor's course folder, and what has been issued from it."""

import hashlib
import hmac
import json
import secrets
from collections import Counter
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from solar_lib._core.files import write_atomically, write_new
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import workbook_root

from .assignment import Assignment, Kind, read_assignment
from .roster import Student, is_safe_name

FORMAT = 1


def write_json(path: Path, content: dict[str, Any]) -> None:
    write_atomically(path, _as_json(content))


def _as_json(content: dict[str, Any]) -> bytes:
    return json.dumps({"format": FORMAT, **content}, indent=1).encode()


def read_json(path: Path, *required: str) -> dict[str, Any]:
    try:
        content = json.loads(path.read_text(encoding="utf-8-sig"))
        if content["format"] > FORMAT:
            raise UserError(
                f"{path} has format {content['format']}, and this version reads up to {FORMAT}. "
                "Update solar-workbook."
            )
        if set(required) <= set(content):
            return content
    except (ValueError, KeyError, TypeError):
        pass
    raise UserError(f"{path} is damaged. Restore it from a backup.")


def built_in_sources() -> dict[str, Path]:
    return _sources(workbook_root() / "solutions" / "graded")


def _sources(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("*.py")) if is_safe_name(path.stem)}


@dataclass(frozen=True)
class Course:
    root: Path
    secret: str = field(repr=False)

    @classmethod
    def open(cls, root: Path, *, create: bool = False) -> "Course":
        root = root.expanduser().resolve()
        settings = root / "course.json"
        if not settings.exists():
            if (root / "released").exists():
                raise UserError(f"{settings}, which holds the secret, is missing. Restore it.")
            if not create:
                raise UserError(f"{root} is not a course folder. 'release' makes one.")
            if (root / "gradebook.db").exists():
                raise UserError(f"{root} holds another nbgrader course. Choose a new folder.")
            if write_new(settings, _as_json({"secret": secrets.token_hex(32)})):
                settings.chmod(0o600)
        return cls(root, read_json(settings, "secret")["secret"])

    def sign(self, *words: str) -> bytes:
        return hmac.digest(self.secret.encode(), "\n".join(words).encode(), "sha256")

    def sources(self) -> dict[str, Path]:
        """Assignments by name. The instructor's own win over any that the package adds later."""
        return built_in_sources() | _sources(self.root / "assignments")

    def released(self) -> list[str]:
        return sorted(path.parent.name for path in self.root.glob("released/*/release.json"))

    def students(self) -> dict[str, Student]:
        """Everyone who has been given any assignment."""
        paths = sorted(self.root.glob("released/*/release.json"))
        return {s.id: s for path in paths for s in _students(read_json(path, "students"))}


def _students(stored: dict[str, Any]) -> list[Student]:
    return [Student(**{**s, "aliases": tuple(s["aliases"])}) for s in stored["students"]]


def find_name(wanted: str, known: list[str], what: str) -> str:
    """The name in `known` that is `wanted`, in any letter case."""
    for name in known:
        if name.lower() == wanted.lower():
            return name
    raise UserError(f"There is no {what} {wanted!r}. There are: {', '.join(known) or 'none'}.")


@dataclass
class Release:
    """An assignment as first released, with everyone's numbers. `figures` are PNGs in base 64."""

    course: Course
    assignment: Assignment
    students: dict[str, Student] = field(default_factory=dict)
    numbers: dict[str, dict[str, Any]] = field(default_factory=dict)
    figures: dict[str, str] = field(default_factory=dict)

    @classmethod
    def open(cls, course: Course, wanted: str) -> "Release":
        name = find_name(wanted, course.released(), "released assignment")
        folder = course.root / "released" / name
        stored = read_json(folder / "release.json", "cells", "students", "numbers", "figures")
        assignment = read_assignment(folder / "source.py", name)
        if [cell.id for cell in assignment.cells] != stored["cells"]:
            raise UserError(
                f"{folder / 'source.py'} no longer has the cells that were handed out. Its tests "
                "and points may be edited, but no cell added, removed or moved."
            )
        students = {student.id: student for student in _students(stored)}
        return cls(course, assignment, students, stored["numbers"], stored["figures"])

    @property
    def name(self) -> str:
        return self.assignment.name

    @property
    def folder(self) -> Path:
        return self.course.root / "released" / self.name

    @property
    def source(self) -> Path:
        return self.folder / "source.py"

    def handout(self, student_id: str) -> Path:
        return self.course.root / "handouts" / self.name / student_id / f"{self.name}.ipynb"

    def graded_folder(self, student_id: str) -> Path:
        """Where nbgrader's formgrader looks."""
        return self.course.root / "autograded" / student_id / self.name

    def code(self, student_id: str) -> str:
        """What marks a handout as this student's, in this course."""
        return self.course.sign("handout", self.name, student_id).hex()[:12]

    @property
    def common_code(self) -> str:
        """What marks the notebook that the whole class shares."""
        return self.course.sign("common handout", self.name).hex()[:12]

    def typed_ids(self) -> dict[str, str]:
        """What may be typed as an id in that notebook, in lower case, and whose it is."""
        typed = {key: student.typed_ids for key, student in self.students.items()}
        count = Counter(text for texts in typed.values() for text in texts)
        owners: dict[str, str] = {}
        for key, texts in typed.items():
            # One student's number in the LMS can be another's in the registry.
            owners |= dict.fromkeys([t for t in texts if count[t] == 1] or [key.lower()], key)
        return owners

    def enrol(self, student: Student) -> None:
        """Add or rename a student. Numbers are drawn once and never again."""
        self.students[student.id] = student
        if student.id not in self.numbers:
            seed = self.course.sign("numbers", self.name, student.id)
            self.numbers[student.id] = draw_numbers(self.assignment, seed)

    def fingerprint(self, student_id: str) -> str:
        """Changes when a student's notebook would have to be graded again."""
        cells = [(cell.source, cell.hidden, cell.points) for cell in self.assignment.cells]
        return hashlib.sha256(json.dumps([cells, self.numbers[student_id]]).encode()).hexdigest()

    def save(self) -> None:
        content = {
            "cells": [cell.id for cell in self.assignment.cells],
            "students": [asdict(student) for student in self.students.values()],
            "numbers": self.numbers,
            "figures": self.figures,
        }
        write_json(self.folder / "release.json", content)


def draw_numbers(assignment: Assignment, seed: bytes) -> dict[str, Any]:
    from solar_lib.teaching.graded._numbers import draw

    (cell,) = assignment.of_kind(Kind.NUMBERS)
    try:
        return json.loads(json.dumps(draw(cell.source, seed), allow_nan=False))
    except Exception as error:  # the cell is the author's own code
        raise UserError(
            f"The numbers cell of {assignment.name} must set plain numbers or text on `given`, "
            f"but gave {type(error).__name__}: {error}"
        ) from error
