"""Write each student's handout, with their own numbers, to DIR/handouts/NAME/ID/.

With --common, write one notebook for everyone instead, DIR/handouts/NAME.ipynb, in which each
student types their id. The first release freezes the assignment in DIR. Release again to add a
student: nobody's numbers change, and no handout is overwritten.
"""

import argparse
from pathlib import Path

from solar_lib._core.files import Failures, write_atomically, write_new
from solar_lib.course.building.sources import notebook_bytes, write_notebook
from solar_lib.course.errors import UserError

from .issuing.assignment import read_assignment
from .issuing.course import Course, Release, find_name
from .issuing.roster import Student, read_roster, refuse_altered_ids
from .options import add_assignment_and_course


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_assignment_and_course(parser)
    whom = parser.add_mutually_exclusive_group()
    whom.add_argument(
        "--roster", type=Path, help="the LMS's grade sheet, or a CSV or xlsx of id, name, email"
    )
    whom.add_argument(
        "--preview",
        action="store_true",
        help="test the assignment and write a sample handout and its answers, freezing nothing",
    )
    parser.add_argument("--common", action="store_true", help="write one notebook for everyone")
    parser.set_defaults(usage_error=parser.error)


def run(args: argparse.Namespace) -> None:
    if args.preview:
        if args.common:
            args.usage_error("argument --common: not allowed with argument --preview")
        return _preview(Course.open(args.course, create=True), args.assignment)
    if args.roster:
        release, students = _enrolled(args.course, args.assignment, args.roster)
    elif args.common:
        course = Course.open(args.course)
        if args.assignment.lower() not in map(str.lower, course.released()):
            raise UserError(f"{args.assignment} has no class yet. Give --roster too.")
        release = Release.open(course, args.assignment)
    else:
        args.usage_error("one of the arguments --roster --preview is required")

    from .marking.gradebook import open_gradebook, register

    with open_gradebook(release.course) as gradebook:
        register(gradebook, release)
    if args.common:
        _write_common(release)
    else:
        _write_handouts(release, students)


def _enrolled(folder: Path, wanted: str, roster: Path) -> tuple[Release, list[Student]]:
    # A bad roster must leave no new course folder behind.
    is_course = (folder.expanduser() / "course.json").exists()
    known = Course.open(folder).students() if is_course else {}
    students, notes = read_roster(roster, known.values())
    for note in notes:
        print(note)
    course = Course.open(folder, create=True)
    name = find_name(wanted, sorted({*course.released(), *course.sources()}), "assignment")
    refuse_altered_ids(students, known)
    return (_reopen if name in course.released() else _freeze)(course, name, students), students


def _write_common(release: Release) -> None:
    from .issuing.common import common_handout
    from .reporting.spreadsheet import replace_own

    print("Locking each student's numbers with their id ...", flush=True)
    path = release.course.root / "handouts" / f"{release.name}.ipynb"
    path = replace_own(release, path, notebook_bytes(common_handout(release)))
    print(f"{release.name}: one notebook for {len(release.students)} students. Post\n  {path}")


def _write_handouts(release: Release, students: list[Student]) -> None:
    from .issuing.handout import handout

    course, name = release.course, release.name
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
    from .marking.trial import prove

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
    from .issuing.handout import handout

    name = find_name(wanted, list(course.sources()), "assignment")
    release = _tried(course, name, [Student("preview", "Preview")])
    with Failures() as failures:
        for suffix, solved in (("", False), ("-answers", True)):
            path = course.root / "preview" / f"{name}{suffix}.ipynb"
            with failures.noted():
                write_notebook(handout(release, "preview", solved=solved), path)
                print(f"Wrote {path}")
