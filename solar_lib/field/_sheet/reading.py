"""Read a lab sheet: its measured columns in SI units, and perhaps the time."""

import functools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress
from pathlib import Path

import numpy as np

from solar_lib._core.tables import NoHeader, Row, Scan, scan_table
from solar_lib.field._sheet import clock, headings, layout
from solar_lib.field._sheet.cells import Cells
from solar_lib.field._sheet.headings import Column, Wanted
from solar_lib.field._sheet.numbers import is_number, read_numbers
from solar_lib.field._sheet.quantities import MEASURED, QUANTITIES, TEMPERATURES, other_sunlight
from solar_lib.field._sheet.spaces import split_at_spaces
from solar_lib.field._sheet.units import Unit, read_unit

MAX_BYTES = 200_000_000

_EXAMPLE = "'Time,I_T [W/m2],T_a [C],T_fi [C],T_fo [C],m_dot [kg/s]'"
_MARKS = {None: None, "point": ".", "comma": ",", ".": ".", ",": ","}
_WITH_UNIT = re.compile(r"([-−+]?[\d.,]{1,30})\s?([^\d.,\s].{0,20})")
# Wide enough for any flat-plate test, yet they catch a logger's -999 and kelvin headed as °C.
_POSSIBLE = {
    "I_T": (-50, 2000, "-50 to 2000 W/m²"),
    "T_a": (203.15, 343.15, "-70 to 70 °C"),
    "T_fi": (203.15, 523.15, "-70 to 250 °C"),
    "T_fo": (203.15, 523.15, "-70 to 250 °C"),
    "rise": (-90, 250, "-90 to 250 K"),
    "speed": (-1, 90, "0 to 90 m/s"),
}


@dataclass
class Sheet:
    """Every row under the header.

    `flow_kind` says whether `values["m_dot"]` is a mass flow, a volume flow or a speed. `notes`
    holds what was assumed, and `spare` the headings of the temperatures that were not read.
    """

    lines: np.ndarray
    values: dict[str, np.ndarray] = field(default_factory=dict)
    flow_kind: str = "mass flow"
    dates: tuple[str, ...] = ()
    of_day: bool = True
    columns: dict[str, str] = field(default_factory=dict)
    spare: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    dropped: dict[str, np.ndarray] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.kept = np.ones(len(self.lines), dtype=bool)

    def drop(self, where: np.ndarray, reason: str) -> None:
        """Each row is dropped once, for the first reason that applies to it."""
        if (new := where & self.kept).any():
            self.dropped[reason] = np.union1d(self.dropped.get(reason, new[:0]), self.lines[new])
            self.kept &= ~new


@dataclass(frozen=True, kw_only=True)
class Reading:
    """How to read a sheet. See `fit_test`."""

    columns: Mapping[str, str | int] | None
    units: Mapping[str, str] | None
    decimal: str | None
    sheet: str | None
    encoding: str | None
    pyranometer: float | None


def read_sheet(
    path: Path, how: Reading, needed: Sequence[tuple[str, ...]], optional: Sequence[tuple[str, ...]]
) -> Sheet:
    """Read one quantity of each tuple. A ValueError does not name the file."""
    if how.decimal not in _MARKS:
        raise ValueError(f"decimal = {how.decimal!r}: it must be 'point' or 'comma'.")
    mapped = _by_quantity(how.columns or {}, "column", ())
    given = _by_quantity(how.units or {}, "unit", ("T",))
    if "T" in given:
        given = dict.fromkeys(TEMPERATURES, given["T"]) | given
    is_header = functools.partial(layout.is_header, mapped=mapped)
    try:
        scan = scan_table(path, is_header, MAX_BYTES, how.encoding, how.sheet, split_at_spaces)
    except NoHeader as error:
        raise ValueError(_no_header(error.rows, str(error))) from None
    return _interpret(scan, Wanted(needed, optional, mapped), given, how)


def _no_header(rows: Sequence[Row], likeliest: str) -> str:
    widest = 0
    for row in rows:
        cells = row.cells if len(row.cells) != 1 else split_at_spaces(row.cells[0])
        numbers = sum(is_number(cell) or clock.has_clock(cell) for cell in cells)
        if numbers >= max(3, len(cells) / 2) and widest < numbers:
            return (
                f"it has no headings: the numbers start on line {row.line} with nothing to say "
                f"what they are. Add a header row that names each column and its unit, in your "
                f"own order, such as {_EXAMPLE}."
            )
        if len(row.cells) > 1 or len(rows[-1].cells) == 1:  # a title's words are no headings
            widest = max(widest, sum(map(bool, cells)))
    return (
        f"found no header row with irradiance, temperatures and flow, such as {_EXAMPLE} (name "
        f"other headings with --column, or columns= in Python). {likeliest}"
    )


def _by_quantity(settings: Mapping, what: str, also: tuple[str, ...]) -> dict:
    names = {name.casefold(): name for name in (*QUANTITIES, *also)}
    for key in settings:
        if str(key).casefold() not in names:
            raise ValueError(
                f"a {what} is given for {key!r}, which is not one of {', '.join(names.values())}."
            )
    return {names[key.casefold()]: value for key, value in settings.items()}


def _interpret(scan: Scan, wanted: Wanted, given: Mapping[str, str], how: Reading) -> Sheet:
    reader = layout.Reader(scan, wanted)
    found = reader.layout.found
    units = headings.find_units(found, given)
    lines, cells, unfit, notes = reader.gather()
    if not lines.size:
        raise ValueError("it has a header but no readings.")
    if len(unfit.get(layout.UNEVEN, ())) > lines.size / 2:
        raise ValueError(
            f"its columns are separated by spaces, and most rows have not one cell for each of the "
            f"{len(reader.layout.columns)} headings. Save it with commas or tabs, or as .xlsx."
        )
    sheet = Sheet(lines, notes=[*scan.notes, *notes, *_on_sunlight(found["I_T"][0], scan.above)])
    spare = headings.spare_columns("T_fi", reader.layout.columns, found)
    sheet.spare = [column.heading for column in spare if column.unit]
    for reason, rows in unfit.items():
        sheet.drop(np.bincount(rows, minlength=lines.size) > 0, reason)

    numeric = {c.place: _without_unit(cells[c.place], unit) for c, unit in units.items()}
    time, date = (found[key][0] if key in found else None for key in ("time", "date"))
    if time and not any(cells[time.place]):
        time = None
    if time and not any(map(clock.has_clock, times := cells[time.place])):
        numeric |= {time.place: times} if any(map(is_number, times)) else {}
    names = {column.place: key for key, several in found.items() for column in several}
    numbers = read_numbers(numeric, names, lines, scan.delimiter, _MARKS[how.decimal])
    for key in (key for key in MEASURED if key in found):
        sensors = []
        for column in found[key]:
            unit = _in_si(sheet, key, column, units[column], how.pyranometer)
            sensors.append(
                _measured(sheet, key, column, unit, cells[column.place], numbers.pop(column.place))
            )
        _add(sheet, key, {column: units[column] for column in found[key]}, sensors)
    if time:
        form = read_unit(given.get("time", time.stated or time.heading))
        dates = cells[date.place] if date else None
        if time.place in numbers:
            read = clock.read_plain(
                time, cells[time.place], numbers[time.place], dates, form, "time" in given
            )
        else:
            read = clock.read_written(cells[time.place], dates, form, sheet.values["I_T"])
        sheet.values["time"], sheet.columns["time"] = read.seconds, time.heading
        sheet.dates, sheet.of_day = read.dates, read.of_day
        sheet.notes += read.notes
        sheet.drop(~(abs(read.seconds) < 1e15), "the time is missing or unreadable")
    return sheet


def _on_sunlight(column: Column, above: Sequence[Row]) -> list[str]:
    if other_sunlight(column.heading):
        return [f"Beware: {headings.wrong_sunlight(column)}"]
    for row in above:
        if "horizontal" in (other_sunlight(" ".join(row.cells)) or ""):
            return [
                f"Line {row.line} speaks of the horizontal. {column.heading!r} was taken as the "
                "sunlight on the collector's own plane; if it is not, every efficiency is wrong."
            ]
    return []


def _without_unit(cells: Cells, unit: Unit) -> Cells:
    """Let "25 °C" pass in a column of °C."""

    def bare(block: list[str]) -> list[str]:
        matches = filter(None, (_WITH_UNIT.fullmatch(cell) for cell in set(block)))
        found = {match[0]: match[1] for match in matches if read_unit(match[2]) == unit}
        return [found.get(cell, cell) for cell in block] if found else block

    return Cells(map(bare, cells.blocks()))


def _in_si(sheet: Sheet, key: str, column: Column, unit: Unit, pyranometer: float | None) -> Unit:
    """The unit with the scale and offset that this quantity needs."""
    if column.unit and column.unit != unit:
        sheet.notes.append(f"{column.heading!r} was read in {unit.name}, as you asked.")
    if unit.kind == "voltage":
        if pyranometer is None:
            raise ValueError(
                f"{column} is a voltage. Give the pyranometer's sensitivity in µV per W/m², from "
                "its label, with --pyranometer (in Python, pyranometer=)."
            )
        sheet.notes.append(f"The pyranometer gives {pyranometer:g} µV per W/m², as you said.")
        return unit._replace(scale=unit.scale * 1e6 / pyranometer)
    if key == "I_T" and pyranometer is not None:
        sheet.notes.append(f"The sensitivity was not used, as {column.heading!r} is no voltage.")
    return unit._replace(offset=0) if key == "rise" else unit


def _measured(
    sheet: Sheet, key: str, column: Column, unit: Unit, cells: Cells, numbers: np.ndarray
) -> np.ndarray:
    unread = ~np.isfinite(numbers)
    if unread.all():
        raise ValueError(
            f"{key} ({column}) holds no numbers; its first entry is {cells.first()!r}."
        )
    if unread.any():
        known = {unit.name, column.unit.name if column.unit else ""}
        for line, cell in zip(sheet.lines[unread], compress(cells, unread), strict=True):
            # Two logs pasted together may each have their own units.
            other = _unit_in(cell)
            if other and other.kind in QUANTITIES[key].kinds and other.name not in known:
                raise ValueError(
                    f"line {line}: {cell!r} changes the unit of {key} from {unit.name}. Keep to "
                    "one unit in a column."
                )
        sheet.drop(~cells.where(bool), f"{key} is missing")
        sheet.drop(unread, f"{key} is not a number")
    values = np.clip(numbers, -1e30, 1e30) * unit.scale + unit.offset
    if key in _POSSIBLE:
        low, high, span = _POSSIBLE[key]
        impossible = ~unread & ((values < low) | (values > high))
        if impossible.sum() > 0.5 * (~unread).sum():
            i = int(np.argmax(impossible))
            what = "the sensitivity" if unit.kind == "voltage" else "its decimal mark"
            raise ValueError(
                f"most values of {key} ({column}) are outside {span}, such as {cells[i]} "
                f"{unit.name} on line {sheet.lines[i]}. Check its unit and {what}."
            )
        sheet.drop(impossible, f"{key} is outside {span}")
    return values


def _add(sheet: Sheet, key: str, units: Mapping[Column, Unit], sensors: list[np.ndarray]) -> None:
    headed = [f"{column.name} [{unit.name}]" for column, unit in units.items()]
    if key in ("m_dot", "speed"):
        key, sheet.flow_kind = "m_dot", next(iter(units.values())).kind
    sheet.values[key], sheet.columns[key] = sensors[0], " + ".join(headed)
    if len(sensors) > 1:
        sheet.values[key] = np.mean(sensors, axis=0)
        spread = np.ptp(sensors, axis=0)[sheet.kept].max(initial=0)
        sheet.notes.append(
            f"The {QUANTITIES[key].meaning} is the average of {', '.join(map(repr, headed))}, "
            f"which differ by up to {spread:.1f} K."
        )


@functools.lru_cache(maxsize=256)  # a logger writes the same fault many times
def _unit_in(cell: str) -> Unit | None:
    """The unit of a repeated heading, of a row of units, or of a number such as "77 °F"."""
    return read_unit(cell) or read_unit(headings.split_heading(cell)[1])
