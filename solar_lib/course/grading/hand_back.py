"""Write what goes back to Moodle, Canvas, Blackboard or Brightspace: a sheet and a zip.

The sheet is a copy of your own export, with this assignment's column filled and nothing else
changed. The zip holds the feedback, named as that LMS's bulk upload needs.
"""

import argparse
import contextlib
import io
from pathlib import Path

from solar_lib._core.files import Failures
from solar_lib.course.errors import UserError

from .issuing.course import Course, Release
from .issuing.roster import recognise
from .lms.filling import grade_column
from .lms.sheet import Sheet, read_sheet
from .lms.systems import MOODLE, SYSTEMS, System
from .options import add_assignment_and_course


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_assignment_and_course(parser)
    parser.add_argument("--sheet", type=Path, required=True, help="the LMS's grade sheet")
    parser.add_argument("--out", type=Path, required=True, help="the folder to write to")
    parser.add_argument(
        "--partial", action="store_true", help="return the marks so far, with questions unmarked"
    )


def run(args: argparse.Namespace) -> None:
    release = Release.open(Course.open(args.course), args.assignment)
    sheet = read_sheet(args.sheet)
    system = _system(sheet)
    column = grade_column(sheet, system, release.name)
    copy = args.out / args.sheet.name
    if copy.exists() and copy.samefile(args.sheet):
        raise UserError(f"The copy would replace {args.sheet}. Give --out another folder.")

    from .intake.incoming import Incoming
    from .marking.gradebook import open_gradebook, register
    from .reporting.reports import write_reports
    from .reporting.spreadsheet import replace_own
    from .reporting.upload import Upload

    students = recognise(sheet.people, release.students.values())
    rows = {students[p.row.line].id: p for p in sheet.people if p.row.line in students}
    upload = Upload(Incoming.open(release), sheet, system, column, rows)
    if system is MOODLE:
        upload.incoming.add_worksheet(upload.rows)
        upload.incoming.save()
    failures = Failures()
    with open_gradebook(release.course) as gradebook, contextlib.redirect_stdout(io.StringIO()):
        register(gradebook, release)
        everyone = write_reports(gradebook, release, failures)
    if stale := [error for error in failures.errors if Path(error.filename).suffix == ".html"]:
        raise stale[0]
    waiting = [
        it.student.id for it in everyone if it.to_mark or it.problem.startswith("not graded")
    ]
    if waiting and not args.partial:
        raise UserError(
            f"Questions are still unmarked for {_some(waiting)}. Finish with\n"
            f'  solar-workbook mark {release.name} --course "{args.course}"\n'
            "or add --partial to return the marks so far."
        )
    for standing in everyone:
        upload.add(standing)
    filled, pages = upload.filled_sheet(), upload.feedback_zip()

    print(f"Grades in the column {column.heading!r}: {len(upload.grades)}")
    print(f"  {replace_own(release, copy, filled)}\n  {system.title}: {system.sheet_menu}.")
    if upload.pages:
        path = replace_own(release, args.out / f"{release.name}-feedback.zip", pages)
        print(f"Feedback pages: {len(upload.pages)}")
        print(f"  {path}\n  {system.title}: {system.feedback_menu}.")
    if notes := upload.notes():
        print("\nBefore you upload:", *notes, sep="\n  ")
    if waiting:
        print(
            f"\nWarning: the grades of {_some(waiting)} leave out unmarked questions, and an "
            "upload may publish them. Hide the grades in the LMS first."
        )
    failures.raise_any()


def _system(sheet: Sheet) -> System:
    if sheet.system is None:
        choices = "".join(f"\n  {system.title}: {system.sheet}" for system in SYSTEMS)
        raise UserError(f"{sheet.path.name} is not a sheet that an LMS takes back. Use{choices}")
    return sheet.system


def _some(ids: list[str]) -> str:
    return ", ".join(ids[:5]) + (f" and {len(ids) - 5} more" if len(ids) > 5 else "")
