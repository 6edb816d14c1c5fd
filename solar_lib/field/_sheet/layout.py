"""Find a sheet's headings, on one row or several, and gather the cells under them."""

from __future__ import annotations

import re
from array import array
from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, zip_longest
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from solar_lib._core.tables import Row, Scan, fitted
from solar_lib.field._sheet import headings
from solar_lib.field._sheet.cells import BLOCK, Cells
from solar_lib.field._sheet.clock import has_clock
from solar_lib.field._sheet.headings import Column, Wanted
from solar_lib.field._sheet.numbers import is_number
from solar_lib.field._sheet.quantities import MEASURED
from solar_lib.field._sheet.units import read_unit, squash

# With this many, a fit stays under 2 GB.
MAX_ROWS = 7_000_000
UNEVEN = "it has not one cell for each heading"

_NUMBER_STARTS = frozenset("0123456789-+.−")
_SUMMARY = re.compile(
    r"(grand |sub)?(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|st(d|dev|d dev))\W*",
    re.IGNORECASE,
)


class Layout(NamedTuple):
    """All of a table's columns, those of each quantity, and how many rows under the header row
    are still headings."""

    columns: list[Column]
    found: dict[str, list[Column]]
    extra_rows: int

    @property
    def read(self) -> list[Column]:
        return [column for several in self.found.values() for column in several]


class Gathered(NamedTuple):
    """`cells` goes by a column's place in the first table; `unfit` holds row numbers by reason."""

    lines: np.ndarray
    cells: dict[int, Cells]
    unfit: Mapping[str, Sequence[int]]
    notes: list[str]


def is_header(cells: Sequence[str], above: Sequence[str], mapped: Mapping[str, str | int]) -> bool:
    return headings.is_header(cells, mapped) or (
        _can_join(above, cells) and headings.is_header(_joined(above, cells), mapped)
    )


def _can_join(upper: Sequence[str], lower: Sequence[str]) -> bool:
    """Whether both could be headings. The lower may number sensors: 1, 2, 3."""
    if sum(map(bool, upper[1:])) == 0 or any(map(is_number, upper)):
        return False
    numbers = [cell for cell in lower if is_number(cell)]
    return all(len(cell) == 1 for cell in numbers) and not any(map(has_clock, lower))


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """One heading a column. An upper heading spans the blanks to its right, as when merged."""
    cells, span = [], ""
    for over, under in zip_longest(upper, lower, fillvalue=""):
        span = over or (span if under else "")
        top, top_unit = headings.split_heading(span)
        bottom, unit = ("", under) if read_unit(under) else headings.split_heading(under)
        name, unit = ", ".join(filter(None, (top, bottom))), (unit or top_unit).strip("[]()")
        cells.append(f"{name} [{unit}]" if unit else name)
    return cells


def find_layout(
    above: Sequence[str], header: Sequence[str], below: Sequence[Sequence[str]], wanted: Wanted
) -> Layout:
    """Of the header row alone, or joined to a neighbour, whichever explains most."""
    readings = [(header, 0)]
    if _can_join(above, header):
        readings.append((_joined(above, header), 0))
    if below and _can_join(header, below[0]):
        readings.append((_joined(header, below[0]), 1))
    layouts, errors = [], []
    for cells, used in readings:
        units = below[used] if below[used:] and headings.is_units_row(below[used]) else ()
        columns = headings.columns_of(cells, units)
        try:
            found = headings.find_columns(columns, _with_clock(wanted, columns, below))
        except ValueError as error:
            errors.append(error)
        else:
            layouts.append(Layout(columns, found, used + bool(units)))
    # A neighbouring row may be all that says "horizontal".
    if vetoes := [error for error in errors if isinstance(error, headings.WrongSunlight)]:
        raise vetoes[0]
    if not layouts:
        raise min(errors, key=lambda error: len(getattr(error, "keys", ())))
    return max(layouts, key=lambda layout: (len(layout.read), sum(map(_has_unit, layout.read))))


def _has_unit(column: Column) -> bool:
    return column.unit is not None


def _with_clock(
    wanted: Wanted, columns: Sequence[Column], below: Sequence[Sequence[str]]
) -> Wanted:
    """Where no heading names the time, a lone column of clock times is it."""
    if "time" in wanted.mapped or headings.candidates("time", columns) or not below:
        return wanted
    clocks = [place + 1 for place, cell in enumerate(below[-1][: len(columns)]) if has_clock(cell)]
    return wanted._replace(mapped={**wanted.mapped, "time": clocks[0]}) if clocks else wanted


class Reader:
    """Walks down a sheet once. Each later table is read by its own headings."""

    def __init__(self, scan: Scan, wanted: Wanted) -> None:
        self._scan, self._wanted, self._ahead = scan, wanted, deque[Row]()
        above = scan.above[-1].cells if scan.above else ()
        self.layout = find_layout(above, scan.header.cells, self._peek(), wanted)
        for _ in range(self.layout.extra_rows):
            self._ahead.popleft()

    def _peek(self) -> list[tuple[str, ...]]:
        self._ahead.extend(islice(self._scan.rows, 3 - len(self._ahead)))
        return [row.cells for row in self._ahead]

    def _rows(self) -> Iterator[Row]:
        while row := self._ahead.popleft() if self._ahead else next(self._scan.rows, None):
            yield row

    def gather(self) -> Gathered:
        delimiter, places = self._scan.delimiter, [column.place for column in self.layout.read]
        cells, lines = {place: Cells() for place in places}, array("q")
        unfit: dict[str, array[int]] = defaultdict(lambda: array("q"))
        notes, block = list[str](), list[tuple[str, ...]]()
        header, width, pick = self._scan.header.cells, len(self.layout.columns), itemgetter(*places)
        foreign, measuring, above = "", False, tuple[str, ...]()
        for row in self._rows():
            fault = foreign
            if row.cells and not row.cells[0][:1].isdigit():
                fault = "a summary row" if _is_summary(row.cells) else fault
            wordy = _is_wordy(row.cells)
            if wordy and row.cells != header and self._is_heading(row, above, width, measuring):
                later = self._later_table(row, above)
                header, foreign = row.cells, "" if later else "it stands under other headings"
                if later:
                    width, pick = len(later.columns), itemgetter(*(c.place for c in later.read))
                    notes.append(f"The table from line {row.line} was read by its own headings.")
                else:
                    notes.append(
                        f"The table from line {row.line} was left out, since its headings do not "
                        "name the same quantities as the first."
                    )
            measuring = not wordy or (measuring and row.cells != header)
            above = row.cells
            if len(row.cells) != width:
                fault = fault or (UNEVEN if delimiter == " " and not wordy else "")
                row = fitted(row, width, None if wordy or fault else delimiter)
                if not any(row.cells):
                    continue
            if fault:
                unfit[fault].append(len(lines))
            lines.append(row.line)
            block.append(("",) * len(places) if foreign else pick(row.cells))
            if len(block) == BLOCK:
                _store(block, cells, len(lines))
        _store(block, cells, len(lines))
        return Gathered(np.frombuffer(lines, dtype=np.int64), cells, unfit, notes[:5])

    def _is_heading(self, row: Row, above: Sequence[str], width: int, measuring: bool) -> bool:
        """Whether a row of words starts a table. A logger's "ERR, ERR, ERR" does not."""
        words = {cell for cell in row.cells if cell[:1].isalpha() and not read_unit(cell)}
        if len(words) < 2 or not (below := self._peek()):
            return False
        named = {key: v for key, v in self._wanted.mapped.items() if not str(v).isdecimal()}
        full = len(words) >= 3 and 2 * len(words) > width and not _is_wordy(below[0])
        remark = any(map(has_clock, row.cells))
        return (measuring and full and not remark) or is_header(row.cells, above, named)

    def _later_table(self, row: Row, above: Sequence[str]) -> Layout | None:
        """Its columns in the order of the first table's, or None if it lacks some."""
        first = self.layout.found
        # A column number means nothing in another table, but the heading that it had does.
        mapped = {
            key: "+".join(column.name for column in first[key])
            for key in self._wanted.mapped.keys() & first.keys()
        }
        try:
            wanted = Wanted([(key,) for key in first], (), mapped)
            later = find_layout(above, row.cells, self._peek(), wanted)
        except ValueError:
            return None
        if [*map(len, later.found.values())] != [*map(len, first.values())]:
            return None
        for key in first:
            for old, new in zip(first[key], later.found[key], strict=True):
                same = (
                    new.unit == old.unit if new.unit else squash(new.stated) in squash(old.stated)
                )
                if not same and old.stated and (key in MEASURED or (old.unit and new.unit)):
                    raise ValueError(
                        f"line {row.line}: {new.heading!r} changes the unit of {key} from "
                        f"{old.stated}. Keep to one unit for each quantity."
                    )
        return later


def _is_wordy(cells: Sequence[str]) -> bool:
    """Whether a row could be headings. One may start as a number, and lone digits name sensors."""
    numeric = 0
    for cell in cells:
        if len(cell) > 1 and cell[0] in _NUMBER_STARTS and (numeric := numeric + 1) > 1:
            return False
    return sum(bool(cell) and not cell.isdigit() for cell in cells) > 3 * numeric


def _is_summary(cells: Sequence[str]) -> bool:
    return bool(_SUMMARY.fullmatch(next(filter(None, cells), "")))


def _store(block: list[tuple[str, ...]], cells: Mapping[int, Cells], count: int) -> None:
    if count > MAX_ROWS:
        raise ValueError(f"it has over {MAX_ROWS:,} rows. Split it, or average it over minutes.")
    for column, part in zip(cells.values(), zip(*block, strict=True), strict=False):
        column.add(part)
    block.clear()
