"""The lesson's own code, as a live notebook carries it in its first cell."""

from __future__ import annotations

import ast
import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from solar_lib.teaching._live.cell_names import imported_in, parsed, read_in, set_in

COMMAND = re.compile(r"\s*%fill\b(.*)")
PROMPT = re.compile(r"^# Step (\d+)\.", re.MULTILINE)
NAMED = re.compile(r"\. Call the (\w+) (\w+)$")
_ALIKE = 0.85  # a supplied cell is still known after an edit that leaves this much of it


@dataclass(frozen=True)
class Cell:
    """A code cell. `givers` has, for each name set so far, the cell that set it last."""

    index: int
    prompt: str
    code: str
    step: int | None
    sets: tuple[str, ...]
    reads: frozenset[str]
    imports: frozenset[str]
    givers: dict[str, int]
    handed: tuple[str, ...]  # the names that it sets and a later cell reads

    @property
    def wanted(self) -> tuple[str, ...]:
        """The names that a step asks for. There are none if it only shows something."""
        named = NAMED.search(self.prompt)
        return (named[2],) if named else self.handed or self.sets[-1:]

    @property
    def rests_on(self) -> set[int]:
        return {self.givers[name] for name in self.reads if name in self.givers}


def read_script(listing: Sequence[tuple[str, str]]) -> list[Cell]:
    trees = [ast.parse(code) for _, code in listing]
    reads = [frozenset(read_in(tree)) for tree in trees]
    cells: list[Cell] = []
    givers: dict[str, int] = {}
    steps = 0
    for index, ((prompt, code), tree) in enumerate(zip(listing, trees, strict=True)):
        sets, later = tuple(dict.fromkeys(set_in(tree))), set().union(*reads[index + 1 :])
        handed = tuple(name for name in sets if name in later)
        steps += bool(prompt)
        step, imports = steps if prompt else None, frozenset(imported_in(tree))
        cells.append(Cell(index, prompt, code, step, sets, reads[index], imports, givers, handed))
        givers = givers | dict.fromkeys(sets, index)
    return cells


def upstream(cells: Sequence[Cell], index: int) -> set[int]:
    """Every cell that this one needs, at any remove."""
    needed = cells[index].rests_on
    for cell in reversed(cells[:index]):
        if cell.index in needed:
            needed |= cell.rests_on
    return needed


def recognise(cells: Sequence[Cell], text: str, position: int) -> Cell | None:
    """The cell that `text` is, or None for an aside. Of twins, the next from `position` on."""
    if prompt := PROMPT.search(text):
        return next((cell for cell in cells if cell.step == int(prompt[1])), None)
    text = "\n".join(line for line in text.splitlines() if not COMMAND.match(line)).strip()
    ordered = [*cells[position:], *reversed(cells[:position])]
    sets = tuple(dict.fromkeys(set_in(parsed(text))))
    for cell in ordered:
        if cell.code == text:
            return cell
    for cell in ordered:
        if cell.step and NAMED.search(cell.prompt) and cell.wanted[0] in sets:
            return cell  # its prompt was deleted, or it is typed in a cell of its own
    supplied = {cell.code: cell for cell in reversed(ordered) if sets and cell.sets == sets}
    close = difflib.get_close_matches(text, supplied, 1, _ALIKE)
    return supplied[close[0]] if close else None


def is_code(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith("#")


def carried_by(notebook: Any) -> list[tuple[str, str]] | None:
    """The (prompt, code) pairs in a live notebook's JSON, read without running anything."""
    try:
        code = next("".join(c["source"]) for c in notebook["cells"] if c.get("id") == "set-up")
        calls = (node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Call))
        call = next(call for call in calls if getattr(call.func, "id", "") == "enable_fill")
        return [(str(prompt), str(own)) for prompt, own in ast.literal_eval(call.args[0])]
    except (StopIteration, LookupError, TypeError, ValueError, SyntaxError, AttributeError):
        return None
