"""Make the notebooks from their text sources.

notebooks/src/NAME.py gives notebooks/NAME.ipynb.
solutions/src/NAME.py gives solutions/NAME.ipynb and exercises/NAME.ipynb.
"""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from solar_lib._core.files import write_unless_edited
from solar_lib.course.building import pictures, sources
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import Lesson, find_lesson, is_installed_copy, lessons, workbook_root

if TYPE_CHECKING:
    from nbformat import NotebookNode

_STAMP = "solar_workbook"


@dataclass(frozen=True)
class _Target:
    """One generated notebook."""

    source: Path
    path: Path
    select: Callable[[NotebookNode], NotebookNode]
    executed: bool

    def unexecuted(self) -> NotebookNode:
        notebook = self.select(sources.read_source(self.source))
        notebook.metadata[_STAMP] = {"format": 1, "cells": sources.cells_digest(notebook)}
        return notebook


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help="a lesson's number or name (default: all)"
    )
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument(
        "--check", action="store_true", help="only list stale, missing and orphaned notebooks"
    )
    mode.add_argument("--force", action="store_true", help="overwrite notebooks edited by hand")


def run(args: argparse.Namespace) -> None:
    root = workbook_root()
    if args.check:
        if found := stale_notebooks(root, args.names):
            listing = "".join(f"\n  {problem}" for problem in found)
            raise UserError(f"Run `solar-workbook build` to bring these up to date:{listing}")
        print("The notebooks match their sources.")
    elif is_installed_copy():
        raise UserError("build works in a clone of the repository, not in an installed package.")
    else:
        build(root, args.names, force=args.force)


def build(root: Path, names: Sequence[str] = (), *, force: bool = False) -> None:
    """Build the named lessons, or all. One that fails is left as it was, and the rest go on."""
    failed = []
    for target in _targets(root, names):
        try:
            print(f"{_label(target.path)}  {_build_one(target, force)}", flush=True)
        except (UserError, OSError) as error:
            failed.append(_label(target.path))
            print(f"{failed[-1]}  FAILED: {error}", file=sys.stderr, flush=True)
    if failed:
        raise UserError(f"Not built: {', '.join(failed)}")


def stale_notebooks(root: Path, names: Sequence[str] = ()) -> list[str]:
    """A line for each notebook that is not what its source and the library give."""
    targets = _targets(root, names)
    found = [f"{_label(target.path)} {why}" for target in targets if (why := _staleness(target))]
    if not names:
        expected = {target.path for target in targets}
        found += [
            f"{_label(path)} has no source: delete or move it"
            for folder in ("notebooks", "exercises", "solutions")
            for path in sorted((root / folder).glob("*.ipynb"))
            if path not in expected
        ]
    return found


def _targets(root: Path, names: Sequence[str]) -> list[_Target]:
    chosen = dict.fromkeys(find_lesson(name, root) for name in names) or lessons(root)
    return [target for lesson in chosen for target in _targets_of(lesson) if target.source.exists()]


def _targets_of(lesson: Lesson) -> list[_Target]:
    return [
        _Target(lesson.source, lesson.notebook, sources.lesson_notebook, executed=True),
        _Target(lesson.practice_source, lesson.solution, sources.solution_notebook, executed=True),
        _Target(lesson.practice_source, lesson.exercise, sources.exercise_notebook, executed=False),
    ]


def _build_one(target: _Target, force: bool) -> str:
    from solar_lib.course.building.outputs import fill_outputs

    notebook = target.unexecuted()
    edited = UserError(
        "it was edited by hand. Move the edits to "
        f"{_label(target.source.parent)}/{target.source.name}, or keep a copy elsewhere; "
        "then build again with --force."
    )

    def is_ours(saved: bytes) -> bool:
        return force or not _would_lose_edits(_parse(saved), notebook)

    if target.path.exists() and not is_ours(target.path.read_bytes()):
        raise edited  # before the wait for a run
    report = "not run"
    if target.executed:
        seconds = fill_outputs(notebook, target.source, target.path.parent)
        if pictures.stored(notebook):
            notebook.metadata[_STAMP]["pictures"] = pictures.fingerprint(notebook)
        report = f"{sum(seconds.values()):.1f} s"
        if seconds:
            slowest = max(seconds, key=lambda index: seconds[index])
            where = sources.locate(notebook.cells[slowest], target.source)
            report += f"; slowest cell {seconds[slowest]:.1f} s, {where}"
    if not write_unless_edited(target.path, sources.notebook_bytes(notebook), is_ours):
        raise edited
    return report


def _would_lose_edits(saved: dict | None, replacement: NotebookNode) -> bool:
    if saved is None:
        return True
    as_built = saved["metadata"].get(_STAMP, {}).get("cells")
    return sources.cells_digest(saved) not in (as_built, sources.cells_digest(replacement))


def _staleness(target: _Target) -> str | None:
    if not target.path.exists():
        return "is missing"
    saved, expected = _parse(target.path.read_bytes()), target.unexecuted()
    if saved is None:
        return "is not a readable notebook"
    if _would_lose_edits(saved, expected):
        return "was edited by hand"
    if _authored(saved) != _authored(expected):
        return "is older than its source"
    code = [cell for cell in saved["cells"] if cell["cell_type"] == "code" and cell["source"]]
    counts = range(1, len(code) + 1) if target.executed else [None] * len(code)
    as_built = [cell["execution_count"] for cell in code] == list(counts)
    drawn = saved["metadata"].get(_STAMP, {}).pop("pictures", None)
    if not as_built or saved["metadata"] != expected.metadata:
        return "was saved from Jupyter since it was built"
    if (drawn or pictures.stored(saved)) and drawn != pictures.fingerprint(saved):
        return _stale_picture(target, saved)
    return None


def _stale_picture(target: _Target, saved: dict) -> str | None:
    """Most changes to the library change no picture, and only running the notebook can tell."""
    from solar_lib.course.building.outputs import fill_outputs

    print(f"Running {_label(target.path)} to compare its pictures", flush=True)
    fresh = target.unexecuted()
    try:
        fill_outputs(fresh, target.source, target.path.parent)
    except UserError as error:
        return f"no longer runs: {str(error).splitlines()[0]}"
    return None if pictures.alike(saved, fresh) else "has a picture that is now drawn differently"


def _authored(notebook: dict) -> list[tuple]:
    """The part of each cell that its source decides."""
    return [
        (
            cell["cell_type"],
            "".join(cell["source"]),
            {key: value for key, value in cell["metadata"].items() if key != "tags"},
            set(cell["metadata"].get("tags", [])) - {"nbval-check-output"},
        )
        for cell in notebook["cells"]
        if cell["source"]
    ]


def _parse(content: bytes) -> dict | None:
    try:
        saved = json.loads(content)
    except ValueError:
        return None
    return saved if isinstance(saved, dict) and {"cells", "metadata"} <= saved.keys() else None


def _label(path: Path) -> str:
    return f"{path.parent.name}/{path.name}"
