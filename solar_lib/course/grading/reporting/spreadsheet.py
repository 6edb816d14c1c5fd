"""The table of grades, in forms that Excel opens without harm."""

import csv
import io
import re
from pathlib import Path

from solar_lib._core.files import Failures, digest, set_aside, write_beside, write_unless_edited

from ..intake.incoming import Incoming
from ..issuing.course import Release, read_json, write_json
from .standing import Standing

# Ids that Excel would turn into another number or a date: 007, 1E5, 3-12, MAR21, 12 digits.
_ALTERED_BY_EXCEL = re.compile(
    r"0\d+|\d{12,}|\d+e-?\d+|\d+[.-][\d.-]+"
    r"|(\d+-?)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*-?\d+",
    re.IGNORECASE,
)

Value = str | float | None


def write_grades(release: Release, standings: list[Standing], failures: Failures) -> list[Path]:
    """Write the CSV, and the same as xlsx for where Excel expects semicolons."""
    questions = [cell.id for cell in release.assignment.questions]
    rows: list[list[Value]] = [["id", "name", *questions, "total", "status"]]
    for standing in standings:
        student, marks = standing.student, standing.marks
        points = [marks[name].points if marks else None for name in questions]
        rows.append([student.id, student.name, *points, standing.total, standing.status])
    if Incoming.open(release).due or any(standing.late for standing in standings):
        for row, late in zip(rows, ["late", *(it.late for it in standings)], strict=True):
            row.append(late)
    paths = []
    for suffix, content in (("csv", _as_csv(rows)), ("xlsx", _as_xlsx(rows))):
        with failures.noted():
            path = release.course.root / "grades" / f"{release.name}.{suffix}"
            paths.append(replace_own(release, path, content))
    return paths


def _as_csv(rows: list[list[Value]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    for student_id, *rest in rows:
        kept = f'="{student_id}"' if _ALTERED_BY_EXCEL.fullmatch(str(student_id)) else student_id
        writer.writerow([kept, *map(_csv_text, rest)])
    return text.getvalue().encode("utf-8-sig")


def _csv_text(value: Value) -> str:
    if not isinstance(value, str):
        return "" if value is None else f"{value:g}"
    # Where Excel splits on semicolons, a formula can also begin after one.
    return re.sub(r"(^|;)(?=\s*[=+@-])", r"\1'", value)


def _as_xlsx(rows: list[list[Value]]) -> bytes:
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    for line, row in enumerate(rows, start=1):
        for column, value in enumerate(row, start=1):
            if isinstance(value, str):
                cell = sheet.cell(line, column, ILLEGAL_CHARACTERS_RE.sub("?", value))
                cell.data_type, cell.number_format = "s", "@"
            else:
                sheet.cell(line, column, value)
    sheet.column_dimensions["B"].width = 28
    sheet.freeze_panes = "C2"
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def replace_own(release: Release, path: Path, content: bytes) -> Path:
    """Write `path`, keeping a copy that was edited by hand, or write beside it if it is open."""
    ledger = release.folder / "written.json"
    written = read_json(ledger) if ledger.exists() else {}
    # The course folder can be moved, so its own files go by name.
    key = path.name if path.is_relative_to(release.course.root) else str(path.resolve())
    ours = (written.get(key), digest(content))
    try:
        while not write_unless_edited(path, content, lambda held: digest(held) in ours):
            print(f"{path.name} had been edited, and is kept as {set_aside(path).name}.")
    except PermissionError:
        other = write_beside(path, content, "-new-", first=1)
        print(f"{path.name} is open in another program, so the new grades are in {other.name}.")
        return other
    write_json(ledger, {**written, key: digest(content)})
    return path
