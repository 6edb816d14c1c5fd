"""An assignment's source, read and checked. docs/writing-assignments.md describes the format."""

from __future__ import annotations

import ast
import re
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from typing import TYPE_CHECKING

from solar_lib.course.building.sources import locate, tags
from solar_lib.course.errors import UserError

if TYPE_CHECKING:
    from nbformat import NotebookNode

_HIDDEN = re.compile(r"^#+ BEGIN HIDDEN TESTS\n(.*)^#+ END HIDDEN TESTS$", re.DOTALL | re.MULTILINE)
_SOLUTION_MARK = re.compile(r"(BEGIN|END) SOLUTION")
_MARK_LIKE = re.compile(r"^\W*(begin|end)[ _]+(solution|hidden)", re.IGNORECASE | re.MULTILINE)


class Kind(Enum):
    TEXT = auto()
    FIGURE = auto()
    NUMBERS = auto()
    PROVIDED = auto()
    ANSWER = auto()
    TEST = auto()
    WRITTEN = auto()


@dataclass(frozen=True)
class Cell:
    """`question` is the one that the cell leads up to. Only a TEST or WRITTEN cell has points.

    `hidden` is a TEST's hidden code, after the provided code above it. `topic` is what a
    question is about, or a figure's text alternative.
    """

    id: str
    kind: Kind
    source: str
    question: str
    points: float = 0
    topic: str = ""
    hidden: str = ""


@dataclass(frozen=True)
class Assignment:
    name: str
    cells: tuple[Cell, ...]

    def of_kind(self, *kinds: Kind) -> list[Cell]:
        return [cell for cell in self.cells if cell.kind in kinds]

    @property
    def questions(self) -> list[Cell]:
        return self.of_kind(Kind.TEST, Kind.WRITTEN)

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)

    def checked_names(self, question: str) -> list[str]:
        """The variables that a question's checks of form ask for."""
        shown = "".join(cell.source for cell in self.of_kind(Kind.TEST) if cell.id == question)
        return re.findall(r"\bcheck_\w+\(\s*[\"'](\w+)", shown)


def read_assignment(path: Path, name: str) -> Assignment:
    """Raises UserError for anything that could not be marked or could leak into a handout."""
    try:
        raw = _raw_cells(path)
    except UnicodeDecodeError:
        raise UserError(f"{path.name} must be saved as UTF-8.") from None
    cells: list[Cell] = []
    for index, cell in enumerate(raw):
        ahead = (str(c.metadata["question"]) for c in raw[index:] if "question" in c.metadata)
        try:
            cells.append(_read_cell(cell, next(ahead, ""), cells))
        except (ValueError, SyntaxError) as error:
            raise UserError(f"{locate(cell, path)}: {error}") from None
    assignment = Assignment(name, tuple(cells))
    if len(assignment.of_kind(Kind.NUMBERS)) != 1:
        raise UserError(f'{path.name} needs exactly one cell with tags=["numbers"].')
    if not assignment.questions:
        raise UserError(f'{path.name} has no cell with question="..." and points.')
    return assignment


def _raw_cells(path: Path) -> list[NotebookNode]:
    """Course folders keep these files, so how lessons are read must not affect them."""
    import jupytext

    percent = {"extension": ".py", "format_name": "percent", "comment_magics": False}
    cells = jupytext.reads(path.read_text(encoding="utf-8-sig"), fmt=percent).cells
    for cell in cells:
        if unreadable := cell.metadata.get("incorrectly_encoded_metadata"):
            raise UserError(f"{path.name}: cannot read the cell options `{unreadable}`.")
        for layout in ("lines_to_next_cell", "lines_to_end_of_cell_marker", "cell_marker", "title"):
            cell.metadata.pop(layout, None)
        cell.source = cell.source.strip("\n")
    return [cell for cell in cells if cell.source or cell.metadata]


def _read_cell(cell: NotebookNode, question: str, above: list[Cell]) -> Cell:
    kind = _kind(cell)
    source, hidden = cell.source, ""
    if cell.cell_type == "code":
        ast.parse(source)
    if kind is Kind.TEST:
        if not (found := _HIDDEN.search(source)):
            raise ValueError("put its tests between ### BEGIN and ### END HIDDEN TESTS lines.")
        source = _HIDDEN.sub("", source).strip()
        provided = [cell.source for cell in above if cell.kind is Kind.PROVIDED]
        hidden = "\n".join([*provided, found[1]])
    if kind is Kind.ANSWER:
        marks = _SOLUTION_MARK.findall(source)
        if marks != ["BEGIN", "END"] * (len(_MARK_LIKE.findall(source)) // 2):
            raise ValueError("each ### BEGIN SOLUTION needs its ### END SOLUTION, and no tests.")
    elif kind is not Kind.WRITTEN and _MARK_LIKE.search(source + "\n" + hidden):
        raise ValueError("a solution or test marker is misspelt or out of place here.")
    if kind not in (Kind.TEST, Kind.WRITTEN):
        number = 1 + sum(cell.kind is kind and cell.question == question for cell in above)
        cell_id = f"{question or 'end'}-{kind.name.lower()}-{number}"
        return Cell(cell_id, kind, source, question, topic=cell.metadata.get("figure", ""))
    points = cell.metadata.get("points")
    if not isinstance(points, int | float) or not 0 < points < 1e6:
        raise ValueError("a question needs points=N, above zero.")
    taken = {"id", "name", "total", "status", "end", *(cell.id.lower() for cell in above)}
    if not re.fullmatch(r"[A-Za-z]\w{0,30}", question, re.ASCII) or question.lower() in taken:
        raise ValueError(f"{question!r} cannot name a question. Use Q1, Q2 and so on, once each.")
    return Cell(question, kind, source, question, points, cell.metadata.get("topic", ""), hidden)


def _kind(cell: NotebookNode) -> Kind:
    if cell.cell_type == "raw":
        raise ValueError("an assignment holds only code and markdown cells.")
    known = {"question", "points", "topic"} if "question" in cell.metadata else {"figure", "tags"}
    if unknown := (set(cell.metadata) - known) | (set(tags(cell)) - {"numbers"}):
        raise ValueError(f"{', '.join(sorted(unknown))} has no meaning on this cell.")
    if cell.cell_type == "markdown":
        return Kind.WRITTEN if "question" in cell.metadata else Kind.TEXT
    if "question" in cell.metadata:
        return Kind.TEST
    if "figure" in cell.metadata:
        return Kind.FIGURE
    if "numbers" in tags(cell):
        return Kind.NUMBERS
    return Kind.ANSWER if _SOLUTION_MARK.search(cell.source) else Kind.PROVIDED
