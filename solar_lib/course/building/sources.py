"""From a jupytext source to the notebooks that readers get, before they are run."""

from __future__ import annotations

import copy
import hashlib
import json
import re
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from solar_lib._core.files import write_atomically
from solar_lib.course.errors import UserError

if TYPE_CHECKING:
    from nbformat import NotebookNode

    from solar_lib.teaching._questions.source import Question

NOTEBOOK_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "file_extension": ".py", "pygments_lexer": "ipython3"},
}
# Without comment_magics=False, jupytext turns a comment such as "# Why?" into code.
_FORMAT = {"extension": ".py", "format_name": "percent", "comment_magics": False}
_JUPYTEXT_KEYS = ("lines_to_next_cell", "lines_to_end_of_cell_marker", "cell_marker", "title")
_AUTHOR_TAGS = ("teach", "solution", "blank")


def read_source(path: Path) -> NotebookNode:
    """Read a py:percent file, keeping every cell, tag and ``prompt``.

    A question becomes the call that shows it, and a cell with a ``fold`` gets its title.
    A cell's id comes from its text, so it survives edits to the other cells.
    """
    import jupytext
    import nbformat

    from solar_lib.teaching._questions.source import KINDS

    notebook = jupytext.reads(path.read_text(encoding="utf-8-sig"), fmt=dict(_FORMAT))
    notebook.metadata = nbformat.from_dict(NOTEBOOK_METADATA)
    seen: Counter[str] = Counter()
    questions = read_questions(path)
    for index, cell in enumerate(notebook.cells):
        if unreadable := cell.metadata.get("incorrectly_encoded_metadata"):
            raise UserError(f"{path.name}: cannot read the cell options `{unreadable}`.")
        for key in _JUPYTEXT_KEYS:
            cell.metadata.pop(key, None)
        cell.source = cell.source.strip("\n")
        if name := next((cell.metadata[kind] for kind in KINDS if kind in cell.metadata), None):
            if name not in questions or path.parent.parent.name == "solutions":
                raise UserError(f'{locate(cell, path)}: write question="its-name", in a lesson.')
            options = {"question": name, "fold": questions[name].title}
            cell = nbformat.v4.new_code_cell(asking(path, name), metadata=options)
            notebook.cells[index] = cell
        if "fold" in cell.metadata:
            _fold(cell, path)
        seen[cell.source] += 1
        cell.id = _digest(f"{seen[cell.source]} {cell.source}")[:8]
    return notebook


def read_questions(path: Path) -> dict[str, Question]:
    from solar_lib.teaching._questions.source import questions_in

    try:
        return questions_in(path)
    except ValueError as fault:
        raise UserError(str(fault)) from None


def asking(path: Path, name: str, *, in_class: bool = False) -> str:
    """The code that shows a question of the lesson at `path`."""
    arguments = f'"{path.stem.partition("_")[0]}", "{name}"{", in_class=True" * in_class}'
    return f"from solar_lib.teaching import ask\n\nask({arguments})"


def tags(cell: NotebookNode) -> list[str]:
    """A cell's tags."""
    return list(cell.metadata.get("tags", []))


def lesson_notebook(source: NotebookNode) -> NotebookNode:
    """The learner's lesson: no teaching notes and no prompts."""
    return _without(source, "teach")


def exercise_notebook(source: NotebookNode) -> NotebookNode:
    """The practice notebook to fill in."""
    return _without(source, "teach", "solution")


def solution_notebook(source: NotebookNode) -> NotebookNode:
    """The worked practice notebook."""
    return _without(source, "teach", "blank")


def notebook_bytes(notebook: NotebookNode) -> bytes:
    """The same bytes on every platform."""
    import nbformat

    return (nbformat.writes(notebook) + "\n").encode("utf-8")


def write_notebook(notebook: NotebookNode, path: Path) -> None:
    write_atomically(path, notebook_bytes(notebook))


def cells_digest(notebook: dict) -> str:
    """A fingerprint of what is typed in a notebook. Running it does not change this.

    `notebook` may be plain JSON, in which a cell's source is a list of lines.
    """
    typed = [(cell["cell_type"], "".join(cell["source"])) for cell in notebook["cells"]]
    # JupyterLab adds an empty cell when the last one is run.
    return _digest(json.dumps([cell for cell in typed if cell[1].strip()]))[:16]


def locate(cell: NotebookNode, path: Path) -> str:
    """Name a cell for its author, by its line in the source and its first words."""
    text = path.read_text(encoding="utf-8-sig")
    typed = cell.source.removeprefix(f"# {cell.metadata.get('fold')}\n")
    found = re.search(rf"^# %%.*\n+(?={re.escape(typed)}$)", text, re.MULTILINE)
    line = f":{text.count(chr(10), 0, found.end()) + 1}" if found else ""
    first = cell.source.partition("\n")[0]
    return f"{path.name}{line} `{first[:50]}{'...' if len(first) > 50 else ''}`"


def _fold(cell: NotebookNode, path: Path) -> None:
    """JupyterLab shows a folded cell's first line, so the title goes there."""
    title = cell.metadata["fold"]
    titled = isinstance(title, str) and len(title.strip().splitlines()) == 1
    if cell.cell_type != "code" or "prompt" in cell.metadata or not titled:
        raise UserError(
            f'{locate(cell, path)}: fold="A one-line title" goes on a code cell with no prompt.'
        )
    # In the book, a question or a chain of algebra says all that its code does.
    bare = "question" in cell.metadata or cell.source.startswith("by_hand(")
    cell.metadata["tags"] = [*tags(cell), "remove-input" if bare else "hide-input"]
    cell.metadata["jupyter"] = {"source_hidden": True}
    cell.source = f"# {title}\n{cell.source}"


def _without(source: NotebookNode, *dropped: str) -> NotebookNode:
    notebook = copy.deepcopy(source)
    notebook.cells = [cell for cell in notebook.cells if not set(dropped) & set(tags(cell))]
    for cell in notebook.cells:
        kept = [tag for tag in tags(cell) if tag not in _AUTHOR_TAGS]
        cell.metadata.pop("prompt", None)
        cell.metadata.pop("tags", None)
        if kept:
            cell.metadata["tags"] = kept
    return notebook


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8")).hexdigest()
