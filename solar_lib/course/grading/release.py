"""Write each student's handout, with their own numbers, to DIR/handouts/NAME/ID/.

The first release freezes the assignment in DIR. Release again to add a student: nobody's
numbers change, and no handout is overwritten.
"""

import argparse
from pathlib import Path

from solar_lib._core.files import Failures, write_atomically, write_new
from solar_lib.course.building.sources import notebook_bytes, write_notebook

from .assignment import read_assignment
from .course import Course, Release, find_name
from .options import add_assignment_and_course
from .roster import Student, read_roster, refuse_altered_ids


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_assignment_and_course(parser)
    whom = parser.add_mutually_exclusive_group(required=True)
    whom.add_argument("--roster", type=Path, help="CSV or xlsx with the columns id, name, email")
    whom.add_argument(
        "--preview",
        action="store_true",
        help="test the assignment and write a sample handout and its answers, freezing nothing",
    )


def run(args: argparse.Namespace) -> None:
    if args.preview:
        return _preview(Course.open(args.course, create=True), args.assignment)
    students, notes = read_roster(args.roster)
    for note in notes:
        print(note)
    course = Course.open(args.course, create=True)
    known = sorted({*course.released(), *course.sources()})
    name = find_name(args.assignment, known, "assignment")
    refuse_altered_ids(students, course.issued_ids())
    if name in course.released():
        release = _reopen(course, name, students)
    else:
        release = _freeze(course, name, students)

    from .gradebook import open_gradebook, register
    from .handout import handout

    with open_gradebook(course) as gradebook:
        register(gradebook, release)
    written = []
    with Failures() as failures:
        for student in students:
            path = release.handout(student.id)
            with failures.noted():
                written.append(
                    not path.exists()  # spares making a handout that is not needed
                    and write_new(path, notebook_bytes(handout(release, student.id)))
                )
        print(f"{name}: {sum(written)} handouts written, {written.count(False)} already there.")
        print(f"Give each student their own folder from {course.root / 'handouts' / name}")


def _tried(course: Course, name: str, students: list[Student]) -> Release:
    from .trial import prove

    release = Release(course, read_assignment(course.sources()[name], name))
    for student in students:
        release.enrol(student)
    print(f"Testing {name} on its model answers and on a blank handout ...", flush=True)
    prove(release, students[0].id)
    return release


def _freeze(course: Course, name: str, students: list[Student]) -> Release:
    source = course.sources()[name].read_bytes()
    release = _tried(course, name, students)
    write_atomically(release.source, source)
    release.save()
    return release


def _reopen(course: Course, name: str, students: list[Student]) -> Release:
    release = Release.open(course, name)
    source = course.sources().get(name)
    if source and source.read_bytes() != release.source.read_bytes():
        print(f"{source} differs from {release.source}, which is the one in use.")
    if gone := sorted(set(release.students) - {student.id for student in students}):
        print(f"Not on this roster, but kept: {', '.join(gone)}")
    for student in students:
        release.enrol(student)
    release.save()
    return release


def _preview(course: Course, wanted: str) -> None:
    from .handout import handout

    name = find_name(wanted, list(course.sources()), "assignment")
    release = _tried(course, name, [Student("preview", "Preview")])
    with Failures() as failures:
        for suffix, solved in (("", False), ("-answers", True)):
            path = course.root / "preview" / f"{name}{suffix}.ipynb"
            with failures.noted():
                write_notebook(handout(release, "preview", solved=solved), path)
                print(f"Wrote {path}")
