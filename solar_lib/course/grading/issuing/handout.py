"""One student's notebook, in nbgrader's format."""

import ast
import re
from collections.abc import Iterable
from typing import Any

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from nbgrader.preprocessors import ClearSolutions, LockCells
from nbgrader.utils import compute_checksum

from solar_lib.course.building.sources import NOTEBOOK_METADATA

from .assignment import Assignment, Cell, Kind
from .course import FORMAT, Release

WRITTEN_STUB = "*Double-click here, and replace this line with your answer.*"

_HOW_IT_WORKS = """\
**How it is marked.** Your numbers are your own, so work in this file and hand in this file.
Answer where you see `...`, under the names given; you may add cells for working, above the
question's check. The check says only whether an answer *can* be marked, never whether it is right.
Formulas may take any equivalent form. Carry four figures through a calculation.
Before you hand in, choose **Kernel ▸ Restart Kernel and Run All Cells** and read each check:
the marker runs your notebook afresh from the top, and what it finds there is what counts."""


def handout(release: Release, student_id: str, *, solved: bool = False) -> NotebookNode:
    """The notebook to fill in or, if `solved`, with the model answers. No hidden test is in it."""
    notebook = new_notebook(metadata=nbformat.from_dict(NOTEBOOK_METADATA))
    notebook.metadata.solar_workbook = {"format": FORMAT, "stamp": _stamp(release, student_id)}
    for index, cell in enumerate(release.assignment.cells):
        node = _node(cell, cell_source(release, student_id, cell))
        if cell.kind is Kind.FIGURE:
            node.attachments = {f"{cell.id}.png": {"image/png": release.figures.get(cell.id, "")}}
        if cell.kind is Kind.ANSWER:
            _clear_solution(node, release.assignment.checked_names(cell.question))
        node.metadata.nbgrader.checksum = compute_checksum(node)
        if solved and cell.kind in (Kind.ANSWER, Kind.WRITTEN):
            node.source = re.sub(r".*(BEGIN|END) SOLUTION.*\n?", "", cell.source).rstrip()
        notebook.cells.append(LockCells().preprocess_cell(node, {}, index)[0])
    return notebook


def _stamp(release: Release, student_id: str) -> str:
    return f"{release.name}, issued to {student_id}, handout code {release.code(student_id)}"


def cell_source(release: Release, student_id: str, cell: Cell) -> str:
    if cell.kind is Kind.NUMBERS:
        listing = _listing(cell.source, release.numbers[student_id])
        return f"# {_stamp(release, student_id)}\n{listing}"
    if cell.kind is Kind.FIGURE:
        return f"![{cell.topic}](attachment:{cell.id}.png)"
    if cell.kind is Kind.WRITTEN:
        return WRITTEN_STUB
    if cell.kind is Kind.TEXT and cell is release.assignment.cells[0]:
        return f"{cell.source}\n\n{_points_table(release.assignment)}\n\n{_HOW_IT_WORKS}"
    return cell.source


def _listing(recipe: str, numbers: dict[str, Any]) -> str:
    """The issued numbers as code, each with the comment that it has in the recipe."""
    lines = ["from types import SimpleNamespace", "", "given = SimpleNamespace()"]
    for name, remark in remarks(recipe, numbers).items():
        lines.append(f"given.{name} = {numbers[name]!r}{remark}")
    return "\n".join(lines)


def remarks(recipe: str, names: Iterable[str]) -> dict[str, str]:
    found = {name: re.search(rf"(?m)^given\.{name} = .*?(  # .*)$", recipe) for name in names}
    return {name: comment[1] if comment else "" for name, comment in found.items()}


def _points_table(assignment: Assignment) -> str:
    rows = [f"| {cell.id} | {cell.topic} | {cell.points:g} |" for cell in assignment.questions]
    total = f"| | **Total** | **{assignment.points:g}** |"
    return "\n".join(["| Question | Topic | Points |", "|:--|:--|--:|", *rows, total])


def _node(cell: Cell, source: str) -> NotebookNode:
    is_text = cell.kind in (Kind.TEXT, Kind.FIGURE, Kind.WRITTEN)
    node = (new_markdown_cell if is_text else new_code_cell)(source, id=cell.id)
    is_answer = cell.kind in (Kind.ANSWER, Kind.WRITTEN)
    node.metadata.nbgrader = {
        "schema_version": 3,
        "grade_id": cell.id,
        "cell_type": node.cell_type,
        "grade": cell.points > 0,
        "solution": is_answer,
        "locked": not is_answer,
        "task": False,
        **({"points": cell.points} if cell.points else {}),
    }
    return node


def _clear_solution(node: NotebookNode, checked: list[str]) -> None:
    if re.search(r"^ +#+ BEGIN SOLUTION", node.source, re.MULTILINE):
        stub = ["# Your code goes here.", "return ..."]
    else:
        assigned = {
            name.id
            for name in ast.walk(ast.parse(node.source))
            if isinstance(name, ast.Name) and isinstance(name.ctx, ast.Store)
        }
        stub = ["# Your working goes here."]
        stub += [f"{name} = ..." for name in checked if name in assigned]
    clearer = ClearSolutions(code_stub={"python": "\n".join(stub)})
    clearer.preprocess_cell(node, {"language": "python"}, 0)
