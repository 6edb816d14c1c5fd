"""A lesson's practice as one page: each problem, then its solution in a fold."""

import re
from itertools import dropwhile

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from solar_lib.course.building.sources import read_source, tags
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import Lesson

_OPEN = '<details class="solution">\n<summary>Solution</summary>'
_CLOSE = "</details>"
_HOW_TO_RUN = re.compile(r"^\*\*How to use this notebook.*?(\n\n|\Z)", re.MULTILINE | re.DOTALL)
_HOW_TO_READ = (
    "For hints, and to have your answers checked, open `exercises/{stem}.ipynb` in "
    "[your own workbook](../docs/setup.md). There you replace each `...` with your answer."
)


def practice_page(lesson: Lesson, solved: NotebookNode) -> NotebookNode:
    """The source says which cells are the solution; `solved` has what they showed when run."""
    page = read_source(lesson.practice_source)
    executed = {cell.id: cell for cell in solved.cells}
    written = [cell for cell in page.cells if "teach" not in tags(cell)]
    if any(cell.id not in executed for cell in written if "blank" not in tags(cell)):
        raise UserError(
            f"{lesson.solution} is older than its source. "
            f"Run `solar-workbook build {lesson.number}` first."
        )
    title, *rest = written
    # The worked notebook's own title comes next.
    problems = _without_progress(list(dropwhile(_is_solution, rest)))
    page.cells = [_introduction(title, lesson.stem)]
    folded = False
    for cell in problems:
        # A check between two cells of a solution shows its verdict, so it stays in the fold.
        shared_code = cell.cell_type == "code" and "blank" not in tags(cell)
        if (fold := _is_solution(cell) or (folded and shared_code)) != folded:
            page.cells.append(new_markdown_cell(_OPEN if fold else _CLOSE))
            cell.source = re.sub(r"^\*\*Solution\.(\*\* | )", _rest_of_label, cell.source)
            folded = fold
        if cell.cell_type == "code" and cell.id in executed:
            cell.outputs = executed[cell.id].outputs
        page.cells.append(cell)
    if folded:
        page.cells.append(new_markdown_cell(_CLOSE))
    return page


def _is_solution(cell: NotebookNode) -> bool:
    return "solution" in tags(cell)


def _rest_of_label(label: re.Match[str]) -> str:
    """The fold already says "Solution"; "**Solution. (a)**" keeps its "**(a)**"."""
    return "**" if label[1] == " " else ""


def _introduction(cell: NotebookNode, stem: str) -> NotebookNode:
    text = re.sub(rf"\[([^]]*)\]\(\.\./solutions/{stem}\.ipynb\)", r"\1", cell.source)
    text = _HOW_TO_RUN.sub("", text).rstrip()
    return new_markdown_cell(f"{text}\n\n{_HOW_TO_READ.format(stem=stem)}")


def _without_progress(cells: list[NotebookNode]) -> list[NotebookNode]:
    """Drop the closing tally and its heading, which would tell a reader that all is solved."""
    return cells[:-2] if cells and cells[-1].source == "practice.progress()" else cells
