"""Make a synthetic class in a new folder, to try release, grade, mark and return on.

It writes the grade sheet and submissions.zip as the LMS would, a plain roster.csv of the same
class, and an empty course folder.
"""

import argparse
import csv
import io
import itertools
import json
import zipfile
from datetime import timedelta
from pathlib import Path

from solar_lib._core.files import write_atomically, write_new
from solar_lib.course.errors import UserError

from .issuing.assignment import Kind, read_assignment
from .issuing.course import Course, Release, built_in_sources, find_name
from .issuing.roster import Student, read_roster
from .lms.synthetic import DUE, EXPORTS, Entrant
from .options import positive

# What befalls the first students. The others hand in the model answers or a sign slip, in turn.
_MISHAPS = ("none", "sign", "syntax", "blank", "borrowed", "cut short", "missing")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, help="a folder that does not exist yet")
    parser.add_argument("--assignment", default="A1", help="default: %(default)s")
    parser.add_argument(
        "--lms", type=str.lower, choices=EXPORTS, default="moodle", help="default: %(default)s"
    )
    parser.add_argument("--students", type=positive, default=8, metavar="N", help="default: 8")


def run(args: argparse.Namespace) -> None:
    sources = built_in_sources()
    name = find_name(args.assignment, list(sources), "assignment")
    not_empty = UserError(f"{args.folder} is not empty. Name a new folder.")
    if args.folder.exists() and any(args.folder.iterdir()):
        raise not_empty
    course = Course.open(args.folder / "course", create=True)
    # Never saved: the same secret gives the instructor's own release the same numbers.
    release = Release(course, read_assignment(sources[name], name))
    students = synthetic_students(args.students)
    mishaps = [_MISHAPS[i if i < len(_MISHAPS) else i % 2] for i in range(len(students))]
    people = list(map(_entrant, itertools.count(), students, mishaps))
    export = EXPORTS[args.lms](people, name, release.assignment.points)
    sheet = args.folder / export.file_name
    if not write_new(sheet, export.content):
        raise not_empty
    students, _ = read_roster(sheet)  # Canvas's own numbers become the ids
    write_roster(students, args.folder / "roster.csv")
    zipped = io.BytesIO()
    with zipfile.ZipFile(zipped, "w", zipfile.ZIP_DEFLATED) as archive:
        for student, person, mishap in zip(students, people, mishaps, strict=True):
            release.enrol(student)
            if person.time:
                holder = students[0] if mishap == "borrowed" else student
                text = synthetic_submission(release, holder.id, mishap)
                archive.writestr(export.entry(person, person.time), text)
    if not write_new(args.folder / "submissions.zip", zipped.getvalue()):
        raise not_empty
    print(f"Wrote {sheet.name}, roster.csv, submissions.zip and course in {args.folder}.")
    print(f"{name} was due at {DUE:%Y-%m-%d %H:%M}.")


def _entrant(index: int, student: Student, mishap: str) -> Entrant:
    time = DUE + timedelta(minutes=125 if mishap == "syntax" else -233 - index)
    first, last = student.name.split()
    sent = None if mishap == "missing" else time
    return Entrant(student.id, first, last, student.email, 5000 + index, sent)


def synthetic_students(count: int) -> list[Student]:
    ids = (f"{number:03}" for number in range(1, count + 1))
    return [Student(key, f"Student {key}", f"student{key}@example.org") for key in ids]


def write_roster(students: list[Student], path: Path) -> None:
    text = io.StringIO()
    rows = [(student.id, student.name, student.email) for student in students]
    csv.writer(text).writerows([("id", "name", "email"), *rows])
    write_atomically(path, text.getvalue().encode("utf-8"))


def synthetic_submission(release: Release, student_id: str, mishap: str) -> str:
    from .issuing.handout import handout

    notebook = handout(release, student_id, solved=mishap != "blank")
    nodes = {node.id: node for node in notebook.cells}
    answers = release.assignment.of_kind(Kind.ANSWER)
    if mishap != "blank":
        for cell in release.assignment.of_kind(Kind.WRITTEN):
            nodes[cell.id].source = "A synthetic answer: $F' < 1$."
            if student_id == next(iter(release.students)):
                nodes[cell.id].source += " Whoever borrows this handout has these words too."
    if mishap == "syntax":
        nodes[answers[0].id].source += "\nprint("
    if mishap == "sign":
        name = release.assignment.checked_names(answers[0].question)[-1]
        nodes[answers[0].id].source += f"\n{name} = -{name}"
    text = json.dumps(notebook, indent=1)
    return text[: len(text) // 2] if mishap == "cut short" else text
