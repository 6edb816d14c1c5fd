"""Runs a lesson and draws its explorers, in a process of its own. `lessons.py` starts it.

Arguments: the notebook, the folder for the files, its address on the page, and the file to
write the HTML to, as a JSON list for each cell's id.
"""

import json
import os
import re
import sys
from pathlib import Path

import nbformat
from IPython.core.interactiveshell import InteractiveShell
from nbformat import NotebookNode

from solar_lib.course.book.sliders.lessons import is_explorer
from solar_lib.course.book.sliders.scenes import draw_explorer
from solar_lib.course.book.sliders.stops import numbers_in
from solar_lib.teaching import Explorer

_MARKUP = re.compile("<style>.*?</style>|<[^>]*>", re.DOTALL)


def draw_lesson(path: Path, folder: Path, address: str) -> dict[str, list[str]]:
    cells = nbformat.read(path, as_version=4).cells
    wanted = [i for i, cell in enumerate(cells) if any(map(is_explorer, cell.get("outputs", ())))]
    shown: list[object] = []
    shell = InteractiveShell.instance()
    assert shell.display_formatter is not None
    # This takes the place of all display, so that nothing else is typeset or drawn for nobody.
    shell.display_formatter.ipython_display_formatter.for_type(object, shown.append)
    os.chdir(path.parent)
    pages = {}
    for index, cell in enumerate(cells[: wanted[-1] + 1]):
        if cell.cell_type == "code":
            shown.clear()
            shell.run_cell(cell.source).raise_error()
        if index in wanted:
            named = numbers_in(section_text(cells, index))
            explorers = [each for each in shown if isinstance(each, Explorer)]
            pages[cell.id] = [draw_explorer(each, named, folder, address) for each in explorers]
    return pages


def section_text(cells: list[NotebookNode], index: int) -> str:
    """The prose and questions under the same heading as the cell."""
    heads = [i for i, cell in enumerate(cells) if _opens_section(cell)]
    start = max((i for i in heads if i <= index), default=0)
    end = min((i for i in heads if i > index), default=len(cells))
    return "\n".join(map(_words, cells[start:end]))


def _words(cell: NotebookNode) -> str:
    if "question" in cell.metadata:
        return _MARKUP.sub(" ", "".join(output.data["text/html"] for output in cell.outputs))
    return cell.source if cell.cell_type == "markdown" else ""


def _opens_section(cell: NotebookNode) -> bool:
    return cell.cell_type == "markdown" and cell.source.startswith(("# ", "## "))


if __name__ == "__main__":
    notebook, files, address, result = sys.argv[1:]
    drawn = draw_lesson(Path(notebook), Path(files), address)
    Path(result).write_text(json.dumps(drawn), encoding="utf-8")
