"""Lay out a personal copy of the workbook, or bring one up to date.

A file that you have changed is never overwritten. A missing file is put back, and one that you
have not touched is replaced when the workbook has a newer version.
"""

import argparse
import contextlib
import json
from dataclasses import dataclass, field
from pathlib import Path

from solar_lib._core.files import Failures, digest, write_atomically, write_unless_edited
from solar_lib._core.places import STATE_FOLDER
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import workbook_root

_FORMAT = 1
_FOLDERS = ("notebooks", "exercises", "solutions", "docs")
_NOT_FOR_LEARNERS = {"src", "graded", "__pycache__"}


@dataclass
class Outcome:
    """What became of each file, by its path inside the copy."""

    added: list[str] = field(default_factory=list)
    refreshed: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    edited: list[str] = field(default_factory=list)
    edited_and_outdated: list[str] = field(default_factory=list)
    failures: Failures = field(default_factory=Failures)

    @property
    def as_shipped(self) -> list[str]:
        return self.added + self.refreshed + self.unchanged

    def describe(self, folder: Path) -> str:
        counts = {
            "added": len(self.added),
            "updated": len(self.refreshed),
            "kept as you left them": len(self.edited + self.edited_and_outdated),
        }
        lines = [f"Your workbook is in {folder}"]
        if changes := [f"{count} {what}" for what, count in counts.items() if count]:
            lines.append(f"Files: {', '.join(changes)}.")
        if self.edited_and_outdated:
            lines.append("These have a newer version. To get one, rename yours and run this again:")
            lines += [f"  {name}" for name in self.edited_and_outdated]
        return "\n".join(lines)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="where the copy goes")


def run(args: argparse.Namespace) -> None:
    folder = args.folder.expanduser().resolve()
    outcome = lay_out(workbook_root(), folder)
    print(outcome.describe(folder))
    outcome.failures.raise_any()


def learner_files(root: Path) -> list[str]:
    """The paths, relative to `root`, that belong in a learner's copy."""
    paths = (path.relative_to(root) for name in _FOLDERS for path in (root / name).rglob("*"))
    return sorted(
        path.as_posix()
        for path in paths
        if (root / path).is_file()
        and not any(part in _NOT_FOR_LEARNERS or part.startswith(".") for part in path.parts)
    )


def lay_out(root: Path, folder: Path) -> Outcome:
    """Copy the workbook at `root` into `folder`, keeping whatever the learner has changed."""
    _check_destination(root.resolve(), folder.resolve())
    record_file = folder / STATE_FOLDER / "copy.json"
    given = _read_record(record_file)
    outcome = Outcome()
    try:
        for name in learner_files(root):
            with outcome.failures.noted():
                _hand_over(name, (root / name).read_bytes(), folder / name, given, outcome)
    finally:
        record = json.dumps({"format": _FORMAT, "files": given}, indent=1)
        with outcome.failures.noted():
            write_atomically(record_file, record.encode())
    if outcome.failures.errors and not outcome.as_shipped + outcome.edited:
        raise outcome.failures.errors[0]  # the folder is at fault, not one file or another
    return outcome


def _hand_over(
    name: str, shipped: bytes, path: Path, given: dict[str, str], outcome: Outcome
) -> None:
    """Bring one file up to date, and enter that in `given` and `outcome`."""
    latest, was_there = _digest(name, shipped), path.is_file()
    if was_there and _digest(name, path.read_bytes()) == latest:
        outcome.unchanged.append(name)
    elif write_unless_edited(path, shipped, lambda held: _digest(name, held) == given.get(name)):
        (outcome.refreshed if was_there else outcome.added).append(name)
    else:
        (outcome.edited if given.get(name) == latest else outcome.edited_and_outdated).append(name)
        return
    given[name] = latest


def _check_destination(root: Path, folder: Path) -> None:
    if folder == root or any(folder.is_relative_to(root / name) for name in _FOLDERS):
        raise UserError(
            f"{folder} holds the originals. Choose another folder, such as my-workbook."
        )
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file. Choose a folder.")


def _read_record(path: Path) -> dict[str, str]:
    """The digest of each file as it was handed over. With none, every difference is an edit."""
    try:
        record = json.loads(path.read_bytes())
        if record["format"] > _FORMAT:
            raise UserError(
                f"{path.parents[1]} was laid out by a newer solar-workbook. Update this one."
            )
        return dict(record["files"])
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return {}


def _digest(name: str, content: bytes) -> str:
    """A fingerprint that editing or running a notebook changes, but reading it does not.

    JupyterLab saves a notebook that was only opened, with its kernel's details added.
    """
    if name.endswith(".ipynb"):
        with contextlib.suppress(ValueError, KeyError, TypeError):
            notebook = json.loads(content)
            for key in ("kernelspec", "language_info"):
                notebook["metadata"][key] = None
            content = json.dumps(notebook, sort_keys=True).encode()
    return digest(content)
