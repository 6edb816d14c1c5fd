"""Filling one assignment's column of an LMS's sheet, and leaving every other byte as it was."""

import re
from typing import NamedTuple

from solar_lib._core.decoding import marked_encoding
from solar_lib.course.errors import UserError

from .sheet import Sheet
from .systems import System

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_MAXIMA = ("Maximum Grade", "Maximum grade", "Bestwertung")
_LINE_END = re.compile(r"\r\n|\r|\n")


class Column(NamedTuple):
    """`maximum` is the points that the LMS gives the assignment, where the sheet shows them."""

    place: int
    heading: str
    maximum: float | None


def as_number(text: str) -> float | None:
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def grade_column(sheet: Sheet, system: System, assignment: str) -> Column:
    """The column whose title is the assignment's name or, failing that, has it as a word."""
    if system.heading is None:
        return _worksheet_column(sheet)
    headings = sheet.table.header.cells
    columns = {i: found for i, h in enumerate(headings) if (found := system.heading.fullmatch(h))}
    word = re.compile(rf"(?<![^\W_]){re.escape(assignment)}(?![^\W_]|\.\d)", re.IGNORECASE)
    places = [i for i, found in columns.items() if word.fullmatch(found["title"].strip())]
    places = places or [i for i, found in columns.items() if word.search(found["title"])]
    if len(places) != 1:
        listed = ", ".join(repr(headings[i]) for i in places or columns) or "none"
        raise UserError(
            f"{sheet.path.name} has {len(places) or 'no'} grade columns for {assignment}. "
            f"{'They are' if places else 'Its grade columns are'}: {listed}. In {system.title}, "
            f"give one assignment a name with {assignment} in it, and fetch {system.sheet} again."
        )
    (place,) = places
    shown = [columns[place].groupdict().get("maximum"), *(row.cells[place] for row in sheet.above)]
    maxima = (as_number(text or "") for text in shown)
    return Column(place, headings[place], next((m for m in maxima if m is not None), None))


def _worksheet_column(sheet: Sheet) -> Column:
    """In any language, Moodle's grade stands just before the maximum, which all rows share."""
    headings = sheet.table.header.cells
    for place in reversed(range(2, len(headings))):
        first, *others = {person.row.cells[place] for person in sheet.people}
        is_maximum = re.fullmatch(r"\d+[.,]\d+", first) or headings[place] in _MAXIMA
        if is_maximum and not others:
            grade = headings.index("Grade") if "Grade" in headings else place - 1
            return Column(grade, headings[grade], as_number(first))
    if "Grade" in headings and "Scale" not in headings:
        return Column(headings.index("Grade"), "Grade", None)
    raise UserError(
        f"{sheet.path.name} shows no maximum grade. In Moodle, set the assignment's grade type "
        "to Point, and download the grading worksheet again."
    )


def filled(sheet: Sheet, column: Column, grades: dict[int, float]) -> bytes:
    """The sheet with a grade in each row that starts on one of these lines."""
    delimiter = sheet.table.delimiter
    if delimiter is None:
        raise UserError(f"{sheet.path.name} is an Excel workbook. Export the sheet as CSV.")
    data = sheet.path.read_bytes()
    encoding = _exact_encoding(data)
    text = data.decode(encoding)
    starts = [0, 0, *(end.end() for end in _LINE_END.finditer(text))]
    cell = re.compile(rf'( *"(?:[^"]|"")*")?[^{re.escape(delimiter)}\r\n\x1a]*')
    mark = _decimal_mark(sheet)
    pieces, copied = [], 0
    for line, grade in sorted(grades.items()):
        found, skipped = cell.match(text, starts[line]), 0
        assert found  # the pattern also matches nothing
        while skipped < column.place and text.startswith(delimiter, found.end()):
            found, skipped = cell.match(text, found.end() + 1), skipped + 1
            assert found
        value = f"{round(grade, 2):g}".replace(".", mark)
        if found[1] or delimiter in value:
            value = f'"{value}"'
        if lacking := column.place - skipped:  # the row stops short of the column
            value = found[0] + delimiter * lacking + value
        pieces += [text[copied : found.start()], value]
        copied = found.end()
    return "".join([*pieces, text[copied:]]).encode(encoding)


def _exact_encoding(data: bytes) -> str:
    """One that gives the same bytes back: a byte-order mark stays as a character."""
    encoding = marked_encoding(data) or "utf-8"
    if encoding in ("utf-16", "utf-32"):
        return encoding + ("-le" if data.startswith(b"\xff") else "-be")
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return "cp1252"
    return encoding


def _decimal_mark(sheet: Sheet) -> str:
    """The one that most of the sheet's numbers have. Three digits may be a thousand."""
    cells = [cell for row in sheet.table.rows for cell in row.cells]
    cells += [word for cell in sheet.table.header.cells for word in re.findall(r": ?(\S+)", cell)]
    decimals = (re.fullmatch(r"\d+([.,])(?!\d{3}\b)\d+[]>]?", cell) for cell in cells)
    return max(".,", key=[found[1] for found in decimals if found].count)
