"""The books of a test run.

The whole one is exported from an installed wheel, the harder case, but with still pictures: the
sliders of every lesson take minutes to draw. They are tested on small workbooks.
"""

import importlib.util
import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import pytest

from solar_lib.course.cli import main

ROOT = Path(__file__).parents[3]
PATIENCE_S = 600


@dataclass
class Book:
    site: Path
    workbook: Path
    stdout: str
    stderr: str


def require_extra():
    if not importlib.util.find_spec("myst_nb"):
        pytest.skip("the `book` extra is not installed")


def built_book(tmp_path_factory):
    """Whichever xdist worker asks first builds it, and the others wait."""
    require_extra()
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "the book"
    done = folder / "done.json"
    try:
        folder.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + PATIENCE_S
        while not done.exists() and time.monotonic() < deadline:
            time.sleep(0.2)
    else:
        (folder / "outcome").write_text(json.dumps(_export(folder)), encoding="utf-8")
        (folder / "outcome").rename(done)
    status, stdout, stderr = json.loads(done.read_bytes())
    assert status == 0, stdout + stderr
    return Book(folder / "site", folder / "installed/solar_lib/_workbook", stdout, stderr)


def export_small(root, out):
    """Run `export` on the workbook at `root`, less the library's reference. Returns its status."""
    require_extra()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("solar_lib.course.book.command.workbook_root", lambda: root)
        no_reference = {"reference/index.md": "# Reference"}
        patch.setattr("solar_lib.course.book.pages.reference_pages", lambda: no_reference)
        return main(["export", "--out", str(out)])


def _export(folder):
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile"]
    for command in (
        ["pip", "install", *offline, "--target", "installed", ROOT],
        ["solar_lib.course", "export", "--out", "site", "--still"],
    ):
        result = subprocess.run(
            [sys.executable, "-m", *command],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(folder / "installed")},
            capture_output=True,
            errors="replace",
        )
        if result.returncode:
            break
    return result.returncode, result.stdout, result.stderr
