"""Running a generated notebook, and making its outputs fit to commit."""

import json
import re
import sys
from pathlib import Path

from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from solar_lib.course.building.kernel import WIDGET_VIEW, execute
from solar_lib.course.building.sources import locate, tags
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import workbook_root

_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_COMPARED = re.compile(r'<\w+ class="solar-(table|by-hand)"')
_ADDRESS = re.compile(r" at 0x[0-9a-fA-F]+")


def fill_outputs(notebook: NotebookNode, source: Path, folder: Path) -> dict[int, float]:
    """Run `notebook` from `folder` and tidy its outputs. Returns the seconds by cell index."""
    metadata = notebook.metadata.copy()
    seconds = {}
    try:
        seconds = execute(notebook, folder)
    except CellExecutionError:
        pass  # The cell holds the error, and the loop below reports it with its line.
    except (CellTimeoutError, DeadKernelError) as error:
        started = [cell for cell in notebook.cells if cell.get("execution_count")]
        where = locate(started[-1], source) if started else source.name
        raise UserError(f"{where} did not finish: {error}") from None
    notebook.metadata = metadata
    for cell in notebook.cells:
        if cell.cell_type != "code":
            continue
        cell.outputs = [output for output in cell.outputs if _make_static(output)]
        for output in cell.outputs:
            if problem := _problem(output):
                raise UserError(f"{locate(cell, source)} {problem}")
            if 'class="solar-fault"' in _html(output) and "shows-a-slip" not in tags(cell):
                chain = output.data["text/plain"]
                raise UserError(f"{locate(cell, source)} has a line that is not proved:\n{chain}")
        _tag_printed_text(cell)
    return seconds


def _make_static(output: NotebookNode) -> bool:
    """Drop what only a live kernel can show. False if nothing is left to show."""
    data = output.get("data", {})
    if "text/plain" in data:
        data["text/plain"] = _ADDRESS.sub("", data["text/plain"])
    if "alt" in output.get("metadata", {}).get("image/png", {}):
        data.pop("text/html", None)  # A second copy of the picture, for a live JupyterLab.
    had_widget = data.pop(WIDGET_VIEW, None) is not None
    return not had_widget or bool(data.keys() - {"text/plain"})


def _problem(output: NotebookNode) -> str | None:
    if output.output_type == "error":
        trace = _COLOUR_CODE.sub("", "\n".join(output.traceback))
        return f"raised {output.ename}: {output.evalue}\n{trace}"
    if output.get("name") == "stderr":
        return f"wrote to stderr:\n{output.text.rstrip()}"
    shown = json.dumps(output)
    for folder in (workbook_root(), Path(sys.prefix), Path.home()):
        spelled = re.escape(json.dumps(str(folder))[1:-1])
        # The look-behind keeps a chance match inside a base64 picture from counting.
        if folder.name and re.search(rf"(?<![\w+/]){spelled}\b", shown):
            return f"shows a path of this machine, {folder}."
    return None


def _html(output: NotebookNode) -> str:
    return output.get("data", {}).get("text/html", "")


def _tag_printed_text(cell: NotebookNode) -> None:
    """Have lax nbval compare prints, tables and algebra, unless the author told it otherwise."""
    only_prints = cell.outputs and all(
        output.output_type == "stream" or _COMPARED.match(_html(output)) for output in cell.outputs
    )
    if only_prints and not any(tag.startswith("nbval-") for tag in tags(cell)):
        cell.metadata["tags"] = [*tags(cell), "nbval-check-output"]
