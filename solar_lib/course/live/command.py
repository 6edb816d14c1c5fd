"""Make a projector notebook, with its steps left to type, and a printable crib.

  live 05                 one lesson
  live lecture-21         one 50-minute lecture, cut from several lessons; or lecture-14
  live --page NOTEBOOK    after class: the notebook as it was taught, as a page for the class

A file that is already there and differs is kept, and the new one gets a number.
"""

import argparse
from pathlib import Path

from solar_lib._core.files import Failures, write_beside, write_unless_edited
from solar_lib.course.errors import UserError
from solar_lib.course.setup.lab import default_folder
from solar_lib.course.workbook import find_lesson


def add_arguments(parser: argparse.ArgumentParser) -> None:
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument(
        "lesson", nargs="?", metavar="LESSON", help="its number or name, such as 05 or lecture-21"
    )
    what.add_argument(
        "--page", type=Path, metavar="NOTEBOOK", help="a live notebook that you have saved"
    )
    parser.add_argument(
        "--out",
        type=Path,
        metavar="DIR",
        help="where to write (default: my-workbook/live, or beside the NOTEBOOK)",
    )


def run(args: argparse.Namespace) -> None:
    if args.out and args.out.expanduser().exists() and not args.out.expanduser().is_dir():
        raise UserError(f"{args.out.expanduser()} is a file. --out takes a folder.")
    if args.page:
        _after_class(args.page.expanduser(), args.out)
    else:
        _before_class(args.lesson, (args.out or default_folder() / "live").expanduser())


def _before_class(name: str, folder: Path) -> None:
    from solar_lib.course.building.sources import notebook_bytes
    from solar_lib.course.live.crib import crib_page
    from solar_lib.course.live.lecture import LECTURES, Lecture, read_lecture
    from solar_lib.course.live.plan import read_plan
    from solar_lib.course.live.projector import projector_notebook

    if (stem := name.strip().lower()) in LECTURES:
        lecture = read_lecture(LECTURES[stem])
    else:
        try:
            lesson = find_lesson(name)
        except UserError as error:
            raise UserError(f"{error}\nOr name a lecture: {', '.join(LECTURES)}") from None
        stem, lecture = lesson.stem, Lecture(read_plan(lesson.source), [lesson])
    notebook = notebook_bytes(projector_notebook(lecture.sections))
    crib = crib_page(lecture.sections, lecture.lessons).encode("utf-8")
    with Failures() as failures:
        with failures.noted():
            print(f"For the projector: {_write(folder / f'{stem}_live.ipynb', notebook)}")
        with failures.noted():
            print(f"To print:          {_write(folder / f'{stem}_crib.html', crib)}")


def _after_class(notebook: Path, folder: Path | None) -> None:
    from solar_lib.course.live.class_page import class_page

    page = class_page(notebook).encode("utf-8")
    name = f"{notebook.stem.replace('_live', '')}_class.html"
    print(f"For the class: {_write((folder or notebook.parent).expanduser() / name, page)}")


def _write(path: Path, content: bytes) -> Path:
    if write_unless_edited(path, content, is_ours=content.__eq__):
        return path
    print(f"Kept {path}, which differs from a fresh one.")
    return write_beside(path, content, "_", first=2)
