"""Keeps a live notebook's variables fit for whichever cell is run next."""

from __future__ import annotations

import ast
import copy
from collections.abc import Iterable, Sequence
from typing import Any

import sympy as sp

from solar_lib.teaching import symbols
from solar_lib.teaching._live.cell_names import set_in
from solar_lib.teaching._live.script import Cell, upstream

_WORKBOOK = -1  # stands for the cell that gave the workbook's symbols


def execute(code: str, names: dict[str, Any], *, show: bool) -> Any:
    """Run code as a cell. Its last expression is worked out, and returned, only to `show` it."""
    tree = ast.parse(code)
    last = tree.body[-1] if tree.body else None
    shown = last.value if isinstance(last, ast.Expr) and not any(set_in(last)) else None
    if shown:
        tree.body.pop()
    exec(compile(tree, "<lesson>", "exec"), names)
    if shown and show:
        return eval(compile(ast.Expression(shown), "<lesson>", "eval"), names)
    return None


def copied(names: dict[str, Any]) -> dict[str, Any]:
    """A copy that a cell can run in, with no effect on the notebook's dicts and lists."""
    return {n: v.copy() if type(v) in (dict, list) else v for n, v in names.items()}


class Variables:
    """Knows which cell gave each of the notebook's `names`, and which cells are still owed."""

    def __init__(self, cells: Sequence[Cell], names: dict[str, Any]) -> None:
        self.cells, self.names = cells, names
        shared = {n: v for n, v in vars(symbols).items() if isinstance(v, sp.Symbol)}
        self.left: dict[int, dict[str, Any]] = {_WORKBOOK: shared}
        self.source = {name: _WORKBOOK for name in shared if name not in names}
        names.update({name: shared[name] for name in self.source})
        self.done: set[int] = set()
        self.differing: set[int] = set()  # cells whose results are not the lesson's
        self.edited: dict[int, str] = {}

    def trial(self) -> Variables:
        """A twin in which to run ahead."""
        twin = copy.copy(self)
        twin.names, twin.source, twin.edited = copied(self.names), {**self.source}, {**self.edited}
        twin.left = {index: copied(names) for index, names in self.left.items()}
        twin.done, twin.differing = set(self.done), set(self.differing)
        return twin

    def catch_up(self, index: int, *, everything: bool = False) -> list[Cell]:
        """Run, out of sight, what is owed before this cell. Return the cells that had never run."""
        from IPython.utils.capture import capture_output

        skipped = []
        for cell in self.cells[:index]:
            matters = cell.handed or (cell.sets and (cell.step or everything))
            if matters and cell.index not in self.done:
                skipped += [cell] * (cell.index not in self.left)
                self._seat(cell.givers)
                with capture_output():
                    execute(self.edited.get(cell.index, cell.code), self.names, show=False)
                self.record(cell)
        if before := self.cells[:index]:
            self._seat(before[-1].givers | dict.fromkeys(before[-1].sets, before[-1].index))
        return skipped

    def record(self, cell: Cell, *, differs: bool = False) -> None:
        """Note that a cell has run. The cells that used its earlier results are owed again."""
        earlier = self.left.get(cell.index, {})
        left = self.left[cell.index] = {n: self.names[n] for n in cell.sets if n in self.names}
        self.source |= dict.fromkeys(left, cell.index)
        self.done.add(cell.index)
        (self.differing.add if differs else self.differing.discard)(cell.index)
        if any(not _unchanged(left.get(name), value) for name, value in earlier.items()):
            self._outdate(cell.index)

    def note_changes(self, before: dict[str, Any], *, but: Iterable[str] = ()) -> None:
        """Follow up what was changed off the script, as by `values[h_fp] = 30`."""
        for name in (self.source.keys() & before.keys() & self.names.keys()) - set(but):
            giver, now = self.source[name], self.names[name]
            if not self._is_fixed(name) and not _unchanged(now, before[name]):
                self.left[giver][name] = now
                self._outdate(giver)
                if not isinstance(now, dict):  # new givens are no fault
                    self.differing.add(giver)

    def restore_symbols(self, *, but: Iterable[str] = ()) -> dict[str, Any]:
        """Put back the symbols and imports that were overwritten. Return what stood there."""
        displaced = {}
        for name in [name for name in self.source if name not in but and self._is_fixed(name)]:
            own = self.left[self.source[name]][name]
            if not _unchanged(self.names.get(name, own), own):
                displaced[name] = self.names[name]
            self.names[name] = own
        return displaced

    def at_fault(self, index: int) -> list[Cell]:
        """The cells under this one whose results are not the lesson's."""
        return [self.cells[i] for i in sorted(self.differing & upstream(self.cells, index))]

    def forget(self, cells: Iterable[Cell]) -> None:
        """Have these cells done again, with the lesson's own code."""
        for cell in cells:
            self.done.discard(cell.index)
            self.differing.discard(cell.index)
            self.edited.pop(cell.index, None)

    def _seat(self, givers: dict[str, int]) -> None:
        """A lesson may use one name for two things. Give each the meaning that it has here."""
        for name, giver in givers.items():
            moved = self.source.get(name) != giver or name not in self.names
            if moved and name in self.left.get(giver, {}):
                self.names[name], self.source[name] = self.left[giver][name], giver

    def _outdate(self, index: int) -> None:
        outdated = {index}
        for cell in self.cells[index + 1 :]:
            if cell.rests_on & outdated:
                outdated.add(cell.index)
        self.done -= outdated - {index} - self.differing

    def _is_fixed(self, name: str) -> bool:
        giver = self.source[name]
        if giver == _WORKBOOK or name in self.cells[giver].imports:
            return True
        is_symbol = isinstance(self.left[giver].get(name), sp.Symbol | sp.FunctionClass)
        return is_symbol and not (self.cells[giver].step and name in self.cells[giver].wanted)


def _unchanged(now: Any, before: Any) -> bool:
    if now is before:
        return True
    if type(now) is dict and type(before) is dict:
        return now.keys() == before.keys() and all(_unchanged(now[k], before[k]) for k in now)
    if type(now) is list and type(before) is list:
        return len(now) == len(before) and all(map(_unchanged, now, before))
    plain = sp.Basic | sp.FunctionClass | int | float | str
    return isinstance(now, plain) and isinstance(before, plain) and bool(now == before)
