"""Drawing the explorers of every lesson, several lessons at once."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import TYPE_CHECKING

from tqdm import tqdm

if TYPE_CHECKING:
    from nbformat import NotebookNode

FOLDER = "_explorers"
_MOST_AT_ONCE = 4
_PATIENCE_S = 1800


def is_explorer(output: NotebookNode) -> bool:
    """Whether a cell's output is the still picture of an explorer."""
    return output.get("data", {}).get("text/plain", "").startswith("<Explorer: ")


def add_sliders(notebooks: Mapping[Path, NotebookNode], site: Path) -> list[str]:
    """Put after each explorer's still picture the HTML that moves it, and its files in `site`.

    Returns a warning for each lesson that would not run, and so keeps its still pictures.
    """
    paths = [
        path
        for path, notebook in notebooks.items()
        if any(is_explorer(output) for cell in notebook.cells for output in cell.get("outputs", ()))
    ]
    print(f"Drawing the sliders' pictures for {len(paths)} lessons...", flush=True)
    warnings = []
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_AT_ONCE))
    # The bar is for a terminal. The line for each lesson also serves a log.
    bar = tqdm(desc="Drawing", total=len(paths), unit="lesson", leave=False, disable=None)
    try:
        # The later lessons are the slower, and should not be left to run alone at the end.
        waiting = {pool.submit(_draw, path, site): path for path in reversed(paths)}
        while waiting:
            for job in wait(waiting, timeout=0.5).done:
                path = waiting.pop(job)
                try:
                    _insert(notebooks[path], job.result())
                    outcome = f"{_count(site / FOLDER / path.stem)} pictures"
                except _Failure as failure:
                    outcome = "failed"
                    warnings.append(f"The sliders in {path.name} will not move. {failure}")
                bar.update()
                bar.write(f"  {len(paths) - len(waiting)}/{len(paths)} {path.stem}: {outcome}")
                sys.stdout.flush()
            bar.set_postfix_str(f"{_count(site / FOLDER)} pictures")
    finally:
        bar.close()
        pool.shutdown(cancel_futures=True)
    return warnings


class _Failure(Exception):
    """A lesson did not give the explorers that its notebook shows."""


def _count(folder: Path) -> int:
    return len(list(folder.rglob("*.webp")))


def _draw(path: Path, site: Path) -> dict[str, list[str]]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        result = Path(scratch, "drawn.json")
        arguments = [path.resolve(), site / FOLDER / path.stem, f"../{FOLDER}/{path.stem}/", result]
        # An empty profile keeps the user's IPython start-up files and history out of it.
        settings = {"IPYTHONDIR": scratch, "MPLBACKEND": "agg", "PYTHONIOENCODING": "utf-8"}
        try:
            finished = subprocess.run(
                [sys.executable, "-m", f"{__package__}.one_lesson", *map(str, arguments)],
                env=os.environ | settings,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                timeout=_PATIENCE_S,
            )
        except subprocess.TimeoutExpired:
            raise _Failure(f"It was still running after {_PATIENCE_S // 60} minutes.") from None
        if not result.exists():
            last_line = finished.stderr.strip().rpartition("\n")[2]
            raise _Failure(f"It stopped with {last_line or f'status {finished.returncode}'}")
        return json.loads(result.read_bytes())


def _insert(notebook: NotebookNode, drawn: dict[str, list[str]]) -> None:
    from nbformat.v4 import new_output

    cells = [cell for cell in notebook.cells if cell.id in drawn]
    if any(sum(map(is_explorer, cell.outputs)) != len(drawn[cell.id]) for cell in cells):
        raise _Failure("It shows other explorers than when it was built: build it again.")
    for cell in cells:
        pages, outputs = iter(drawn[cell.id]), []
        for output in cell.outputs:
            outputs.append(output)
            if is_explorer(output):
                outputs.append(new_output("display_data", {"text/html": next(pages)}))
        cell.outputs = outputs
