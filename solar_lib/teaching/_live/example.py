"""A derived result as a function of the worked example's givens."""

from __future__ import annotations

import numbers
from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._live.variables import Variables


class Example:
    """The numbers and results that the lesson has by the end of the example nearest a cell."""

    def __init__(self, variables: Variables, near: int) -> None:
        cells = variables.cells
        start = max((c.index for c in cells[: near + 1] if "sp" in c.imports), default=0)
        first = next((c.index for c in cells[start:] if "values" in c.sets), start)
        ends = (c.index + ("sp" not in c.imports) for c in cells[first + 1 :] if _ends(c))
        end = max(next(ends, len(cells)), near + 1)
        ahead = variables.trial()
        ahead.catch_up(end, everything=True)
        newest_first = sorted(ahead.source, key=lambda name: -ahead.source[name])
        self._names = {n: ahead.names[n] for n in newest_first if ahead.source[n] < end}
        values = self._names.get("values")
        self.givens = values if isinstance(values, dict) else {}

    def name(self, symbol: sp.Symbol) -> str:
        """What is typed for a symbol."""
        named = (n for n, v in self._names.items() if isinstance(v, sp.Symbol) and v == symbol)
        return next(named, symbol.name)

    def expanded(self, result: sp.Expr, kept: set[sp.Symbol]) -> sp.Expr:
        """Put `h_e_found` in for h_e, and so on, down to the givens and the symbols `kept`."""
        kept = kept | self.givens.keys()
        for symbol in sorted(result.free_symbols - kept, key=str):
            found = self._names.get(f"{self.name(symbol)}_found")
            if isinstance(found, sp.Expr) and not found.has(symbol):
                result = result.subs(symbol, self.expanded(found, kept | {symbol}))
        return result

    def number(self, symbol: sp.Symbol, changes: Mapping[sp.Symbol, float]) -> float | None:
        """From `values`, or from what follows from it, or from the example's other tables."""
        for table in (changes, self.givens):
            if (number := _number(table.get(symbol))) is not None:
                return number
        # The last are such as {n: A_c / (W * L_1)}.
        tables = (v for v in self._names.values() if isinstance(v, dict) and symbol in v)
        for formula in [self.expanded(symbol, set(changes)), symbol, *(t[symbol] for t in tables)]:
            parts = {x: self._stated(x, changes) for x in getattr(formula, "free_symbols", ())}
            if parts and None not in parts.values():
                return _number(formula.subs(parts))
        return None

    def _stated(self, symbol: sp.Symbol, changes: Mapping[sp.Symbol, float]) -> float | None:
        held = self._names.values()
        tables = [changes, self.givens, *(v for v in held if isinstance(v, dict))]
        # solar_lib's designs, conditions and results name their numbers as the lecture does.
        models = [v for v in held if type(v).__module__.startswith("solar_lib.")]
        found = [table.get(symbol) for table in tables]
        found += [getattr(model, self.name(symbol), None) for model in models]
        return next((number for number in map(_number, found) if number is not None), None)


def _ends(cell: Any) -> bool:
    """An example ends with its explorer, or with the next lesson's set-up."""
    return "Explorer" in cell.reads or "sp" in cell.imports


def _number(value: Any) -> float | None:
    if isinstance(value, np.ndarray) and value.dtype.kind == "f":  # places along the flow
        return float(value.mean())
    is_number = isinstance(value, sp.Expr) and value.is_number and value.is_real
    return float(value) if is_number or isinstance(value, numbers.Real) else None
