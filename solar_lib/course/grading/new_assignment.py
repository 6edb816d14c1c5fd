"""Start an assignment of your own, as DIR/assignments/NAME.py.

docs/writing-assignments.md describes the format.
"""

import argparse
from pathlib import Path

from solar_lib._core.files import write_new
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import workbook_root

from .issuing.course import Course, find_name
from .issuing.roster import is_safe_name
from .options import add_assignment_and_course


def template() -> Path:
    return workbook_root() / "solutions" / "graded" / "_template.py"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_assignment_and_course(parser)
    parser.add_argument(
        "--from", dest="model", metavar="NAME", help="copy this assignment, not the template"
    )


def run(args: argparse.Namespace) -> None:
    name = args.assignment
    if not is_safe_name(name) or "." in name:
        raise UserError(f"{name!r} cannot name an assignment. Use letters, digits, _ and -.")
    course = Course.open(args.course, create=True)
    sources = course.sources()
    taken = UserError(f"There is already an assignment {name}. Choose another name.")
    if name.lower() in map(str.lower, [*sources, *course.released()]):
        raise taken
    model = sources[find_name(args.model, list(sources), "assignment")] if args.model else None
    path = course.root / "assignments" / f"{name}.py"
    if not write_new(path, (model or template()).read_bytes()):
        raise taken
    print(f"Wrote {path}. Edit it, then try it with")
    print(f'  solar-workbook release {name} --course "{args.course}" --preview')
