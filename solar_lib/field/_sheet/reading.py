"""Read a lab sheet: five measured columns in SI units, and perhaps the time."""

import functools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from solar_lib._core.tables import Table, read_table
from solar_lib.field._sheet import headings
from solar_lib.field._sheet.clock import has_clock, read_clock
from solar_lib.field._sheet.headings import MEASURED, QUANTITIES, TEMPERATURES, Column
from solar_lib.field._sheet.numbers import is_number, read_numbers
from solar_lib.field._sheet.units import Unit, read_unit

MAX_BYTES = 200_000_000

_EXPECTED = (
    "irradiance, three temperatures and flow, such as 'I_T [W/m2],T_a [C],T_fi [C],T_fo [C],"
    "m_dot [kg/s]' (name other headings with --column, or columns= in Python)"
)
_MARKS = {None: None, "point": ".", "comma": ",", ".": ".", ",": ","}
_SUMMARY = re.compile(
    r"(grand |sub)?(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|st(d|dev|d dev))\W*",
    re.IGNORECASE,
)
_WITH_UNIT = re.compile(r"([-−+]?[\d.,]{1,30})\s?([^\d.,\s].{0,20})")
# Wide enough for any flat-plate test, yet they catch a logger's -999 and kelvin headed as °C.
_POSSIBLE = {
    "I_T": (-50, 2000, "-50 to 2000 W/m²"),
    "T_a": (203.15, 343.15, "-70 to 70 °C"),
    "T_fi": (203.15, 523.15, "-70 to 250 °C"),
    "T_fo": (203.15, 523.15, "-70 to 250 °C"),
}


@dataclass
class Sheet:
    """Every row under the header. `values["m_dot"]` is in m³/s if `by_volume`."""

    lines: np.ndarray
    values: dict[str, np.ndarray] = field(default_factory=dict)
    by_volume: bool = False
    dated: bool = False
    columns: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    dropped: dict[str, np.ndarray] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.kept = np.ones(len(self.lines), dtype=bool)

    def drop(self, where: np.ndarray, reason: str) -> None:
        """Each row is dropped once, for the first reason that applies to it."""
        if (new := where & self.kept).any():
            self.dropped[reason] = self.lines[new]
            self.kept &= ~new


def read_sheet(
    path: Path,
    *,
    keys: Sequence[str],
    columns: Mapping[str, str | int],
    units: Mapping[str, str],
    decimal: str | None,
    sheet: str | None,
    encoding: str | None,
) -> Sheet:
    """Read the quantities `keys`. The other arguments are those of `fit_test`."""
    if decimal not in _MARKS:
        raise ValueError(f"decimal = {decimal!r}: it must be 'point' or 'comma'.")
    mapped, given = _by_quantity(columns, "column", ()), _by_quantity(units, "unit", ("T",))
    if "T" in given:
        given = dict.fromkeys(TEMPERATURES, given["T"]) | given
    table = read_table(
        path,
        is_header=lambda cells: headings.is_header(cells, mapped),
        expected=_EXPECTED,
        max_bytes=MAX_BYTES,
        encoding=encoding,
        sheet=sheet,
    )
    try:
        return _interpret(table, keys, mapped, given, _MARKS[decimal])
    except ValueError as error:
        raise ValueError(f"{path.name}: {error}") from None


def _by_quantity(settings: Mapping, what: str, also: tuple[str, ...]) -> dict:
    names = {name.casefold(): name for name in (*QUANTITIES, *also)}
    for key in settings:
        if str(key).casefold() not in names:
            raise ValueError(
                f"A {what} is given for {key!r}, which is not one of {', '.join(names.values())}."
            )
    return {names[key.casefold()]: value for key, value in settings.items()}


def _interpret(
    table: Table,
    keys: Sequence[str],
    mapped: Mapping[str, str | int],
    given: Mapping[str, str],
    decimal: str | None,
) -> Sheet:
    rows, units_row = table.rows, tuple[str, ...]()
    if rows and headings.is_units_row(rows[0].cells):
        rows, units_row = rows[1:], rows[0].cells
    columns = headings.find_columns(table.header.cells, units_row, keys, mapped)
    units = headings.find_units(columns, given)
    if not rows:
        raise ValueError("it has a header but no readings.")
    sheet = Sheet(np.array([row.line for row in rows]), notes=list(table.notes))
    cells = {key: [row.cells[c.place] for row in rows] for key, c in columns.items()}
    if "time" not in cells and any(map(has_clock, cells.get("date", ()))):
        cells["time"], columns["time"] = cells.pop("date"), columns.pop("date")
    if "time" in cells and not any(cells["time"]):
        del cells["time"]
    on_clock = any(map(has_clock, cells.get("time", ())))
    numeric = {key: _without_unit(cells[key], unit) for key, unit in units.items()}
    if "time" in cells and not on_clock:
        numeric["time"] = cells["time"]
    numbers = read_numbers(numeric, sheet.lines, table.delimiter, decimal)

    labels = (next(filter(None, row.cells)) for row in rows)
    sheet.drop(np.array([bool(_SUMMARY.fullmatch(cell)) for cell in labels]), "a summary row")
    for key in (key for key in MEASURED if key in units):
        _add_measured(sheet, key, columns[key], units[key], cells[key], numbers[key])
    if "time" in cells:
        unit = read_unit(given.get("time", columns["time"].stated or columns["time"].heading))
        if on_clock:
            stopwatch = unit is not None and unit.name == "mm:ss"
            seconds, sheet.dated = read_clock(cells["time"], cells.get("date"), stopwatch)
        else:
            seconds = _elapsed(columns["time"], unit, cells["time"], numbers["time"])
        sheet.values["time"], sheet.columns["time"] = seconds, columns["time"].heading
        sheet.drop(~(abs(seconds) < 1e15), "the time is missing or unreadable")
    return sheet


def _without_unit(cells: list[str], unit: Unit) -> list[str]:
    """Let "25 °C" pass in a column of °C."""
    matches = filter(None, map(_WITH_UNIT.fullmatch, set(cells)))
    bare = {match[0]: match[1] for match in matches if read_unit(match[2]) == unit}
    return [bare.get(cell, cell) for cell in cells] if bare else cells


def _add_measured(
    sheet: Sheet, key: str, column: Column, unit: Unit, cells: Sequence[str], numbers: np.ndarray
) -> None:
    stated = read_unit(column.stated)
    if stated and stated != unit:
        sheet.notes.append(f"{column.heading!r} was read in {unit.name}, as you asked.")
    unread = ~np.isfinite(numbers)
    if unread.all():
        example = next(filter(None, cells), "")[:40]
        raise ValueError(f"{key} ({column}) holds no numbers; its first entry is {example!r}.")
    for i in np.flatnonzero(unread).tolist():
        # Two logs pasted together may each have their own units.
        other = _unit_in(cells[i])
        if other and other.kind in QUANTITIES[key].kinds and other not in (unit, stated):
            raise ValueError(
                f"line {sheet.lines[i]}: {cells[i]!r} changes the unit of {key} from "
                f"{unit.name}. Keep to one unit in a column."
            )
    sheet.drop(np.array([not cell for cell in cells]), f"{key} is missing")
    sheet.drop(unread, f"{key} is not a number")
    values = np.clip(numbers, -1e30, 1e30) * unit.scale + unit.offset
    if key in _POSSIBLE:
        low, high, span = _POSSIBLE[key]
        impossible = ~unread & ((values < low) | (values > high))
        if impossible.sum() > 0.5 * (~unread).sum():
            i = int(np.argmax(impossible))
            raise ValueError(
                f"most values of {key} ({column}) are outside {span}, such as {cells[i]} "
                f"{unit.name} on line {sheet.lines[i]}. Check its unit and its decimal mark."
            )
        sheet.drop(impossible, f"{key} is outside {span}")
    sheet.values[key] = values
    sheet.by_volume |= unit.kind == "volume flow"
    name = headings.split_heading(column.heading)[0]
    sheet.columns[key] = f"{name} [{unit.name}]"


@functools.lru_cache(maxsize=256)  # a logger writes the same fault many times
def _unit_in(cell: str) -> Unit | None:
    """The unit of a repeated heading, of a row of units, or of a number such as "77 °F"."""
    return read_unit(cell) or read_unit(headings.split_heading(cell)[1])


def _elapsed(
    column: Column, unit: Unit | None, cells: Sequence[str], numbers: np.ndarray
) -> np.ndarray:
    without = "or do without the test of steadiness: --minutes 0 (in Python, minutes=0)"
    example = next(filter(None, cells))[:40]
    if not any(map(is_number, cells)):
        raise ValueError(
            f"the time ({column}) has entries such as {example!r}. Write times as 13:05, {without}."
        )
    if unit is None or unit.kind != "time" or unit.name == "mm:ss":
        raise ValueError(
            f"the time ({column}) is a plain number such as {example!r}, in no unit that we know. "
            f"Give s, min, h or d with {headings.how_to('unit', 'time', 'min')}, {without}."
        )
    return np.round(np.clip(numbers, -1e30, 1e30) * unit.scale)
