"""Make a lesson's projector notebook, with its steps left to type, and a printable crib.

A file that is already there and differs is kept, and the new one gets a number.
"""

import argparse
from pathlib import Path

from solar_lib._core.files import Failures, write_beside, write_unless_edited
from solar_lib.course.errors import UserError
from solar_lib.course.setup.lab import default_folder
from solar_lib.course.workbook import find_lesson


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("lesson", metavar="LESSON", help="its number or name, such as 05")
    parser.add_argument(
        "--out", type=Path, metavar="DIR", help="where to write them (default: my-workbook/live)"
    )


def run(args: argparse.Namespace) -> None:
    lesson = find_lesson(args.lesson)
    folder = (args.out or default_folder() / "live").expanduser()
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file. --out takes a folder.")

    import nbformat

    from solar_lib.course.live.crib import crib_page
    from solar_lib.course.live.plan import read_plan
    from solar_lib.course.live.projector import projector_notebook

    sections = read_plan(lesson.source)
    notebook = nbformat.writes(projector_notebook(sections)) + "\n"
    crib = crib_page(sections, lesson.notebook)
    with Failures() as failures:
        with failures.noted():
            print(f"For the projector: {_write(folder / f'{lesson.stem}_live.ipynb', notebook)}")
        with failures.noted():
            print(f"To print:          {_write(folder / f'{lesson.stem}_crib.html', crib)}")


def _write(path: Path, text: str) -> Path:
    content = text.encode("utf-8")
    if write_unless_edited(path, content, is_ours=content.__eq__):
        return path
    print(f"Kept {path}, which differs from a fresh one.")
    return write_beside(path, content, "_", first=2)
