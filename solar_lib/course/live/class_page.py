"""The page for the class: a live notebook as it was taught, with the rest filled in."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import nbformat
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode, v4

from solar_lib.course.building.kernel import execute
from solar_lib.course.building.sources import NOTEBOOK_METADATA
from solar_lib.course.errors import UserError
from solar_lib.course.live.typesetting import render
from solar_lib.teaching._live.script import (
    COMMAND,
    PROMPT,
    Cell,
    carried_by,
    is_code,
    read_script,
    recognise,
)

_QUESTION = "from solar_lib.teaching import ask"


@dataclass
class _Entry:
    """A cell on the page. One that is `filled` has the lesson's code, and is still to be run."""

    text: str
    is_prose: bool = False
    folded: bool = False
    prompt: str = ""
    attempt: str = ""
    filled: Cell | None = None
    outputs: list[Any] = field(default_factory=list)


def class_page(path: Path) -> str:
    """What was run in class keeps its saved results, and is not run again."""
    notebook, listing = _read(path)
    script = read_script(listing)
    entries, position = [], 0
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            entries.append(_Entry(cell.source, is_prose=True))
        elif cell.cell_type == "code" and cell.get("id") != "set-up" and cell.source.strip():
            known = recognise(script, cell.source, position)
            position = known.index + 1 if known else position
            entries += filter(None, [_entry(cell, known)])
    _work_out(entries, listing, path)
    headings = (x.text.partition("\n")[0] for x in entries if x.is_prose and x.text[:2] == "# ")
    return render("class_page.html", title=next(headings, path.stem).lstrip("# "), entries=entries)


def _read(path: Path) -> tuple[NotebookNode, list[tuple[str, str]]]:
    try:
        text = path.read_text(encoding="utf-8-sig")
        listing = carried_by(json.loads(text))
        if listing:
            read_script(listing)
            return nbformat.reads(text, as_version=4), listing
    except (ValueError, SyntaxError, nbformat.ValidationError):
        raise UserError(f"{path} cannot be read as a notebook. Save it, and try again.") from None
    raise UserError(f"{path} is not a live notebook, or its first code cell has been deleted.")


def _entry(cell: NotebookNode, known: Cell | None) -> _Entry | None:
    remarks = {output.get("metadata", {}).get("solar_remark") for output in cell.outputs}
    failed = "error" in remarks or any(output.output_type == "error" for output in cell.outputs)
    lines = [x for x in cell.source.splitlines() if not COMMAND.match(x) and not PROMPT.match(x)]
    entry = _Entry("\n".join(lines).strip())
    entry.folded = bool(cell.metadata.get("jupyter", {}).get("source_hidden"))
    entry.outputs = [
        output
        for output in cell.outputs
        if "solar_remark" not in output.get("metadata", {}) and output.get("name") != "stderr"
    ]
    if known is None:  # an aside or a question
        return None if failed or not entry.text else entry
    entry.prompt = known.prompt.removeprefix("# ").partition("  →")[0]
    ran = cell.execution_count is not None and any(map(is_code, lines))
    wrong = failed or "differs" in remarks
    if wrong or not ran or (known.step and not entry.outputs):
        typed = entry.text if any(map(is_code, lines)) and known.code not in entry.text else ""
        entry.attempt = typed if wrong or not ran else ""
        entry.text, entry.filled = entry.text if ran and not wrong else known.code, known
    return entry


def _work_out(entries: list[_Entry], listing: list[tuple[str, str]], path: Path) -> None:
    """Run the lesson's own code for the cells that lack a result, in a new kernel."""
    lacking = [x for x in entries if x.filled or (_QUESTION in x.text and not x.outputs)]
    if not lacking:
        return
    set_up = f"from solar_lib.teaching import enable_fill\nenable_fill({listing!r})"
    codes = [f"{x.filled.prompt}\n{x.filled.code}" if x.filled else x.text for x in lacking]
    notebook = v4.new_notebook(metadata=NOTEBOOK_METADATA)
    notebook.cells = [v4.new_code_cell(code) for code in [set_up, *codes]]
    try:
        execute(notebook, path.parent)
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        cause = getattr(error, "evalue", "") or type(error).__name__
        raise UserError(f"The lesson's own code in {path.name} does not run: {cause}") from None
    for entry, cell in zip(lacking, notebook.cells[1:], strict=True):
        entry.outputs = [x for x in cell.outputs if "solar_remark" not in x.get("metadata", {})]
