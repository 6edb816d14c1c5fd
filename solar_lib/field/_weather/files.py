"""Split TMY3, EPW and TMY2 files into a site and hourly records, both still as text.

pvlib has readers for all three, and the tests hold these to theirs. Its TMY3 and EPW readers fail
on a file that Excel has saved, and cannot say which line of a damaged one is at fault.
"""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from solar_lib._core.decoding import marked_encoding, read_bytes
from solar_lib._core.tables import Row

MAX_BYTES = 10_000_000

_HEADER_ROWS = 40
_MAX_LINES = 40_000
_MAX_LINE_LENGTH = 20_000
# In the order of a Record's fields, after the stamp.
_TMY3_COLUMNS = ("GHI (W/m^2)", "DNI (W/m^2)", "DHI (W/m^2)", "Dry-bulb (C)", "Wspd (m/s)")
_EPW_COLUMNS = (13, 14, 15, 6, 21)
_NUMBER = re.compile(r"[-+\N{MINUS SIGN}]?[\d.,]+")
_PVGIS = re.compile(r"Irradiance Time Offset \(h\): *(-?\d(?:[.,]\d+)?)", re.IGNORECASE)
_DATE = re.compile(r"(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T]0?0:00(?::00)?)?")
_TIME = re.compile(r"(\d{1,2})[:.]00(?:[:.]00)?\s*([ap]m)?", re.IGNORECASE)


class Site(NamedTuple):
    line: int
    name: str
    latitude: str
    longitude: str
    utc_offset: str
    notes: tuple[str, ...] = ()
    counts: str = "line"  # what a record's `line` numbers


class Record(NamedTuple):
    """The hour that ends at `hour` o'clock, from 1 to 24, in standard time."""

    line: int
    month: int
    day: int
    hour: int
    GHI: str
    DNI: str
    DHI: str
    celsius: str
    V_w: str


def split_file(text: str) -> tuple[Site, list[Record]]:
    """Read a TMY3 or EPW file, told apart by its content."""
    lines = lines_of(text)
    for delimiter in ",;\t|":
        for place, line in enumerate(lines[:_HEADER_ROWS]):
            cells = [plain(cell) for cell in _cells(line, delimiter)]
            if cells[:1] == ["location"] and len(cells) > 1:
                return _split_epw(rows_of(lines, place, delimiter))
            starts = {cell[:3] for cell in cells}
            if {"dat", "ghi"} <= starts or {"dni", "dhi"} <= starts:
                return _split_tmy3(rows_of(lines, 0, delimiter), header_line=place + 1)
    start = next(line.strip()[:60] for line in lines if line.strip())
    raise ValueError(
        "it is neither an EPW file, which has a LOCATION line, nor a TMY3 file, which has a row "
        f"of headings such as 'Date (MM/DD/YYYY)' and 'GHI (W/m^2)', nor an hourly year "
        f"from NSRDB, NASA POWER or PVGIS. It starts {start!r}."
    )


def split_tmy2(path: Path) -> tuple[Site, list[Record]]:
    """Read the fixed columns of pvlib's TMY2 year, whose temperature and wind are in tenths.

    pvlib's `read_tmy2` converts all 70 fields of each line in Python, where eight are needed. That
    is some 25 times slower, and would add most of a second to each notebook that loads this year.
    """
    head, *lines = path.read_text(encoding="ascii").splitlines()
    _, name, _, offset, *place, _ = head.split()
    latitude, longitude = (
        str((int(degrees) + int(minutes) / 60) * (1 if side in "NE" else -1))
        for side, degrees, minutes in (place[:3], place[3:])
    )
    records = [
        Record(
            line=number, month=int(line[3:5]), day=int(line[5:7]), hour=int(line[7:9]),
            GHI=line[17:21], DNI=line[23:27], DHI=line[29:33],
            celsius=f"{line[67:71]}e-1", V_w=f"{line[95:98]}e-1",
        )
        for number, line in enumerate(lines, start=2)
    ]  # fmt: skip
    return Site(1, name, latitude, longitude, offset), records


def read_text(path: Path) -> str:
    data = read_bytes(path, MAX_BYTES)
    if data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        raise ValueError(
            "it is an archive or an Excel workbook. Unpack the archive, or save the sheet as CSV."
        )
    # Only the station's name can hold letters beyond ASCII, so a wrong guess changes no number.
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeDecodeError:
        text = data.decode(marked_encoding(data) or "cp1252", errors="replace")
    if "\0" in text:
        raise ValueError("it is damaged, or is not a text file.")
    return text.strip("\ufeff\x1a")


def lines_of(text: str) -> list[str]:
    lines = re.split(r"\r*\n|\r", text, maxsplit=_MAX_LINES)
    if len(lines) > _MAX_LINES:
        raise ValueError(f"it has over {_MAX_LINES:,} lines, and a year has 8,760 hours.")
    if not any(map(str.strip, lines)):
        raise ValueError("it is empty.")
    for number, line in enumerate(lines, start=1):
        if len(line) > _MAX_LINE_LENGTH:
            raise ValueError(f"line {number} is far too long for a weather file.")
    return lines


def _cells(line: str, delimiter: str) -> list[str]:
    # A line at a time, since an EPW file's comments may open a quote and never close it.
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    if len(cells) == 1 and delimiter in cells[0]:
        # An Excel that expects another delimiter puts the whole line in one cell, and quotes it.
        return next(csv.reader(cells, delimiter=delimiter))
    return cells


def rows_of(lines: Sequence[str], start: int, delimiter: str) -> list[Row]:
    rows = (
        Row(number, tuple(map(str.strip, _cells(line, delimiter))))
        for number, line in enumerate(lines[start:], start=start + 1)
    )
    return [row for row in rows if any(row.cells)]


def plain(cell: str) -> str:
    """A heading without its case, spaces and punctuation."""
    return re.sub(r"[^a-z0-9]", "", cell.lower().replace("²", "2"))


def _split_epw(rows: list[Row]) -> tuple[Site, list[Record]]:
    site = _location(rows[0])
    first = next((i for i, row in enumerate(rows) if row.cells[0].isdecimal()), len(rows))
    if pvgis := _PVGIS.search(" ".join(",".join(row.cells) for row in rows[:first])):
        # Its hours are in UTC whatever the header says, and this is counted from their end.
        ahead = -0.5 - float(pvgis[1].replace(",", "."))
        remark = "Read as a PVGIS file: in UTC, with the time offset that its comments give."
        site = site._replace(utc_offset=str(ahead), notes=(*site.notes, remark))
    records = []
    for row in even(rows[first:], at_least=max(_EPW_COLUMNS) + 2):
        try:
            month, day, hour = (int(cell) for cell in row.cells[1:4])
        except ValueError:
            raise ValueError(
                f"line {row.line} should start with year, month, day and hour, but has "
                f"{', '.join(row.cells[:4])[:60]!r}."
            ) from None
        records.append(Record(row.line, month, day, hour, *(row.cells[i] for i in _EPW_COLUMNS)))
    return site, records


def _location(row: Row) -> Site:
    cells = _filled(row)
    if len(cells) < 10:
        raise ValueError(
            f"line {row.line} should end with latitude, longitude, time zone and elevation."
        )
    # A comma in the station's name moves them to the right, and some writers add cells after them.
    start = next((i for i in range(6, len(cells) - 3) if _is_place(cells[i : i + 3])), -4)
    latitude, longitude, zone = cells[start:][:3]
    note = (
        f"The LOCATION line has an extra field. It was read as latitude {latitude}, longitude "
        f"{longitude} and time zone {zone}."
    )
    return Site(row.line, cells[1], latitude, longitude, zone, (note,) * (len(cells) > 10))


def _is_place(cells: Sequence[str]) -> bool:
    try:
        latitude, longitude, zone = (float(cell.replace(",", ".")) for cell in cells)
    except ValueError:
        return False
    is_station_number = cells[0].isdecimal() and len(cells[0]) > 2
    in_range = abs(latitude) <= 90 and abs(longitude) <= 180 and -12 <= zone <= 14
    return in_range and zone % 0.25 == 0 and not is_station_number


def _split_tmy3(rows: list[Row], header_line: int) -> tuple[Site, list[Record]]:
    place = next(i for i, row in enumerate(rows) if row.line == header_line)
    site = _station(rows[:place], header_line)
    date, time, *columns = (
        _column(rows[place], name) for name in ("Date (MM/DD/YYYY)", "Time (HH:MM)", *_TMY3_COLUMNS)
    )
    body = even(rows[place + 1 :], at_least=max(date, time, *columns) + 1)
    records: list[Record] = []
    for row, (month, day) in zip(body, _dates(body, date), strict=True):
        hour = _hour(row, time)
        if hour == 0 and records and records[-1].hour == 23:
            # Spreadsheets turn 24:00 into 0:00, and some writers move it to the next date.
            month, day, hour = records[-1].month, records[-1].day, 24
        records.append(Record(row.line, month, day, hour, *(row.cells[i] for i in columns)))
    return site, records


def _station(above: Sequence[Row], header_line: int) -> Site:
    for row in reversed(above):
        cells = _filled(row)
        # A station's name may hold a comma, and some writers add cells after the elevation.
        zone = next((i for i in range(3, len(cells)) if _NUMBER.fullmatch(cells[i])), len(cells))
        if len(cells) >= zone + 4:
            return Site(row.line, cells[1], cells[zone + 1], cells[zone + 2], cells[zone])
    raise ValueError(
        f"a line above the headings on line {header_line} should give the station: number, "
        "name, state, time zone, latitude, longitude and elevation."
    )


def _filled(row: Row) -> tuple[str, ...]:
    """The cells without the empty ones that a spreadsheet adds at the end."""
    cells = list(row.cells)
    while not cells[-1]:
        cells.pop()
    return tuple(cells)


def even(rows: list[Row], at_least: int) -> list[Row]:
    """`rows`, unless one has lost or gained a cell, which would shift its columns."""
    if not rows:
        raise ValueError("it has a header but no hours.")
    filled = [len(_filled(row)) for row in rows]
    usual = Counter(filled).most_common(1)[0][0]
    padded = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    needed = max(usual, at_least)
    for row, count in zip(rows, filled, strict=True):
        if len(row.cells) < needed or count > padded:
            raise ValueError(
                f"line {row.line} should have {needed} values, but has {count}. "
                "It has been cut short or edited."
            )
    return rows


def _column(header: Row, name: str) -> int:
    wanted = {plain(name), plain(name).replace("wm2", "whm2")}  # the same, over one hour
    places = [i for i, cell in enumerate(header.cells) if plain(cell) in wanted]
    if len(places) != 1:
        raise ValueError(
            f"line {header.line} should have one column headed {name!r}, in that unit, "
            f"but has {len(places)}."
        )
    return places[0]


def _dates(rows: Sequence[Row], column: int) -> list[tuple[int, int]]:
    """Each row's month and day. A whole year shows which comes first: only a day passes 12."""
    pairs = []
    for row in rows:
        if not (date := _DATE.fullmatch(row.cells[column])):
            raise ValueError(
                f"line {row.line} has {row.cells[column][:30]!r} where a date such as 01/31/1988 "
                "should be."
            )
        first, second, third = date.groups()
        pairs.append((int(second), int(third)) if len(first) == 4 else (int(first), int(second)))
    day_first = sum(a > 12 for a, _ in pairs) > sum(b > 12 for _, b in pairs)
    return [(b, a) for a, b in pairs] if day_first else pairs


def _hour(row: Row, column: int) -> int:
    if not (time := _TIME.fullmatch(row.cells[column])):
        raise ValueError(
            f"line {row.line} has {row.cells[column][:30]!r} where a whole hour such as 13:00 "
            "should be."
        )
    hour, half = int(time[1]), (time[2] or "").lower()
    return hour % 12 + 12 * (half == "pm") if half else hour
