"""Numbers as people type them: with a decimal point or comma, and perhaps grouped thousands."""

import math
import re
from collections.abc import Mapping

import numpy as np

from solar_lib.field._sheet.cells import Cells

_PLAIN = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "’": "'"})
_PLAIN |= {0xFEE0 + code: chr(code) for code in b"0123456789+-.,"}  # full-width forms


def _pattern(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+)"
    return re.compile(rf"[-+]?(?:{whole}(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d+)?", re.ASCII)


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_TO_PYTHON = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}
_LONGEST_NUMBER = 60
# Most cells of most sheets, which need no second look.
_SURELY_POINT = re.compile(r"-?\d{1,20}\.(?:\d\d?|\d{4,20})", re.ASCII)


def _reading(cell: str, mark: str) -> float:
    """The cell's value if `mark` is the decimal mark, or NaN if it then is no number."""
    if not cell.isascii():
        cell = cell.translate(_PLAIN)
    cell = cell.lstrip("'")  # how a spreadsheet marks a number stored as text
    if len(cell) > _LONGEST_NUMBER or not _PATTERNS[mark].fullmatch(cell):
        return math.nan
    return float(cell.translate(_TO_PYTHON[mark]))


def is_number(cell: str) -> bool:
    return not all(math.isnan(_reading(cell, mark)) for mark in _PATTERNS)


def read_numbers(
    columns: Mapping[int, Cells],
    names: Mapping[int, str],
    lines: np.ndarray,
    delimiter: str | None,
    decimal: str | None,
) -> dict[int, np.ndarray]:
    """Each column as floats, with NaN where a cell is no number.

    A cell such as 1,050 has two readings. It follows the cells of its column that have only one,
    or failing those the rest of the sheet. If they do not settle it, `decimal` must.
    """
    values: dict[int, np.ndarray] = {}
    marks, doubts = {}, {}
    for key, cells in columns.items():
        point, comma = np.concatenate([_both_readings(block) for block in cells.blocks()]).T
        values[key] = np.asarray(np.where(np.isnan(point), comma, point))
        marks[key] = _marks_shown(point, comma)
        torn = np.flatnonzero((point != comma) & ~np.isnan(point) & ~np.isnan(comma))
        if torn.size:
            doubts[key] = torn, comma[torn]
    for key, (torn, by_comma) in doubts.items():
        shown = marks[key] or set().union(*marks.values())
        with_comma = np.flatnonzero(columns[key].where(lambda cell: "," in cell)[torn])
        if delimiter is None and with_comma.size:
            shown = shown - {"."}  # a workbook's own numbers say nothing about its text
        elif delimiter in (",", None) and not with_comma.size and not marks[key]:
            shown = shown or {"."}
        if decimal is None and len(shown) != 1:
            first = with_comma[0] if with_comma.size else 0
            i = torn[first]
            raise ValueError(
                f"line {lines[i]}: {columns[key][i]!r} for {names[key]} could mean "
                f"{values[key][i]:g} or {by_comma[first]:g}. Give the decimal mark with --decimal "
                "point or --decimal comma (in Python, decimal='point')."
            )
        if (decimal or next(iter(shown))) == ",":
            values[key][torn] = by_comma
    return values


def _both_readings(cells: list[str]) -> np.ndarray:
    places: dict[str, int] = {}
    index = [places.setdefault(cell, len(places)) for cell in cells]
    readings = [
        (float(cell), math.nan)
        if _SURELY_POINT.fullmatch(cell)
        else (_reading(cell, "."), _reading(cell, ","))
        for cell in places
    ]
    return np.array(readings)[index]


def _marks_shown(point: np.ndarray, comma: np.ndarray) -> set[str]:
    not_point, not_comma = np.isnan(point), np.isnan(comma)
    only = {".": not_comma & ~not_point, ",": not_point & ~not_comma}
    return {mark for mark, cells in only.items() if cells.any()}
