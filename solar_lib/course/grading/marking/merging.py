"""Putting a student's work into a fresh copy of their handout.

Starting from the handout means that a deleted, edited or moved test or numbers cell changes
nothing. Whatever is the student's own, be it a cell or a line in one of ours, stays behind the
handout cell that it followed.
"""

import ast
import copy
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell
from nbgrader.utils import compute_checksum

from ..intake.submissions import TypedCell
from ..issuing.assignment import Assignment, Cell, Kind
from .typed_code import code_in_text, names_set, replaces_numbers, statements
from .untrusted import pictures

_NUMBERS = re.compile(r"^given *= *SimpleNamespace\(", re.MULTILINE)


class Merged(NamedTuple):
    """A cell to run or show. `origin` is None for one that the student added."""

    node: NotebookNode
    origin: Cell | None
    question: str


def merge(
    assignment: Assignment, blank: NotebookNode, typed: list[TypedCell], numbers: Mapping[str, Any]
) -> list[Merged]:
    nodes = {node.id: copy.deepcopy(node) for node in blank.cells}
    added: dict[str, list[TypedCell]] = {cell.id: [] for cell in assignment.cells}
    answered: set[str] = set()
    theirs = list(_students_own(assignment, nodes, typed))
    in_code = _names_set(cell for cell, _, _ in theirs)
    still_code = {anchor for cell, anchor, kind in theirs if kind and cell.cell_type == "code"}
    asked = {name for q in assignment.questions for name in assignment.checked_names(q.id)}
    for cell, anchor, kind in theirs:
        if kind in (Kind.NUMBERS, Kind.TEST):
            extra = _extra_lines(cell.source, nodes[anchor].source, numbers)
            cell = TypedCell("code", extra)
        elif cell.cell_type != "code" and kind is not Kind.WRITTEN:
            code = code_in_text(cell.source)
            holds = names_set(code) & asked
            # Text is also how one sets an old attempt aside, so an answer in code wins.
            retyped = kind is Kind.ANSWER and anchor not in still_code
            if holds - in_code or (code and retyped and not holds):
                if kind is not Kind.ANSWER or code.split() != cell.source.split():
                    added[anchor].append(cell)
                cell = TypedCell("code", code)
        if kind is Kind.ANSWER and anchor not in answered and cell.cell_type == "code":
            nodes[anchor].source = cell.source
            answered.add(anchor)
        elif cell.source:
            added[anchor].append(cell)
    _gather_written(assignment, nodes, added)
    return _in_order(assignment, nodes, added, answered)


def _students_own(
    assignment: Assignment, nodes: dict[str, NotebookNode], typed: list[TypedCell]
) -> Iterator[tuple[TypedCell, str, Kind | None]]:
    """Each new or edited cell, the handout cell that it is or follows, and which kind it is."""
    origins = {cell.id: cell for cell in assignment.cells}
    # Editors that drop labels leave the fixed cells to be known by their text.
    fixed = [cell.id for cell in assignment.cells if cell.kind not in (Kind.ANSWER, Kind.WRITTEN)]
    by_text = {nodes[cell_id].source.strip(): cell_id for cell_id in fixed}
    stubs = {node.source.strip() for node in nodes.values() if node.metadata.nbgrader.solution}
    (numbers,) = assignment.of_kind(Kind.NUMBERS)
    anchor, seen = assignment.cells[0].id, set()
    for cell in typed:
        text = cell.source.strip()
        label = next((label for label in cell.labels if label in origins), by_text.get(text))
        if not label and numbers.id not in seen and _NUMBERS.search(text):
            label = numbers.id
        kind = origins[label].kind if label else None
        anchor = label or anchor
        seen.add(anchor)
        if not text or text in stubs or text in by_text or kind is Kind.FIGURE:
            continue
        if not (label and _as_issued(cell, nodes[label])):
            yield cell, anchor, kind


def _names_set(cells: Iterable[TypedCell | NotebookNode]) -> set[str]:
    return {name for cell in cells if cell.cell_type == "code" for name in names_set(cell.source)}


def _extra_lines(theirs: str, ours: str, numbers: Mapping[str, Any]) -> str:
    known = {ast.dump(node) for _, node in statements(ours)}
    lines = []
    for code, node in statements(theirs):
        if ast.dump(node) not in known:
            refused = f"# Not run, since the issued numbers count: {' '.join(code.split())[:80]}"
            lines.append(refused if replaces_numbers(node, numbers) else code)
    return "\n".join(lines)


def _as_issued(cell: TypedCell, ours: NotebookNode) -> bool:
    """Whether the student left a cell alone, even if its source has been edited since release."""
    return cell.checksum == compute_checksum(NotebookNode(ours, source=cell.source))


def _in_order(
    assignment: Assignment,
    nodes: dict[str, NotebookNode],
    added: dict[str, list[TypedCell]],
    answered: set[str],
) -> list[Merged]:
    merged: list[Merged] = []
    for cell in assignment.cells:
        node = nodes[cell.id]
        if cell.kind is Kind.ANSWER:
            # What is left of the stub would undo an answer given in an added cell above.
            above = _names_set(m.node for m in merged if m.origin is None)
            for name in above.intersection(assignment.checked_names(cell.question)):
                node.source = re.sub(rf"(?m)^{name} = \.\.\. *$", "", node.source)
            if cell.id not in answered and (
                above & names_set(node.source) or not statements(node.source)
            ):
                node.source = ""
        merged.append(Merged(node, cell, cell.question))
        merged += [Merged(_node(extra), None, cell.question) for extra in added[cell.id]]
    return merged


def _gather_written(
    assignment: Assignment, nodes: dict[str, NotebookNode], added: dict[str, list[TypedCell]]
) -> None:
    """Whatever stands just above or below a written answer's cell is part of that answer."""
    cells = assignment.cells
    for above, cell in zip((None, *cells), cells, strict=False):
        if cell.kind is not Kind.WRITTEN:
            continue
        anchors = [above.id, cell.id] if above and above.kind is Kind.TEXT else [cell.id]
        pieces = [piece for anchor in anchors for piece in added[anchor]]
        if pieces:
            nodes[cell.id].source = "\n\n".join(map(_as_markdown, pieces))
            nodes[cell.id].attachments = {
                name: picture for p in pieces for name, picture in pictures(p.attachments).items()
            }
        for anchor in anchors:
            added[anchor] = [piece for piece in added[anchor] if piece.cell_type == "code"]


def _as_markdown(cell: TypedCell) -> str:
    return f"```\n{cell.source}\n```" if cell.cell_type == "code" else cell.source


def _node(cell: TypedCell) -> NotebookNode:
    if cell.cell_type == "code":
        return new_code_cell(cell.source)
    return new_markdown_cell(cell.source, attachments=pictures(cell.attachments))
