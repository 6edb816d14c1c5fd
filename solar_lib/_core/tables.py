"""Read a table as people save it (CSV, TSV or xlsx) into rows of text."""

import codecs
import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

HEADER_SEARCH_ROWS = 200
MAX_COLUMNS = 1000
# A sheet's XML takes several times the space of the same table as CSV.
UNPACKED_PER_PACKED_BYTE = 10

_EXCEL_LAST_ROW = 1_048_576
_DELIMITER_NAMES = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What other code pages, or UTF-8 mixed in, look like when read as Windows-1252.
_NOT_WESTERN = re.compile(r"([¡-ÿ])(?!\1)[¡-ÿ]{3}|[a-z][ŽŠŸ‚ƒ„†‡ˆ‰]|[ÂÃ][\xa0-¿]")
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
_END_OF_FILE = "\0"
_SAVE_AGAIN = "Save it as 'CSV UTF-8' or as .xlsx."

HeaderTest = Callable[[Sequence[str]], bool]


class Row(NamedTuple):
    """Cells without surrounding space, and the line (or sheet row) they start on, from 1."""

    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    """A header and the non-blank rows below it, all of one width.

    ``delimiter`` is None for xlsx, whose numbers always come with a decimal point and whose
    dates come in ISO form. ``notes`` holds what was assumed, for the caller to show.
    """

    header: Row
    rows: list[Row]
    delimiter: str | None
    notes: tuple[str, ...] = ()


class _NoHeader(ValueError):
    """No row passes the caller's test; the message says how the file begins."""


def read_table(
    path: str | Path,
    *,
    is_header: HeaderTest,
    expected: str,
    max_bytes: int,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Table:
    """Read the table under the first row whose cells satisfy ``is_header``.

    ``expected`` completes the message "no header row with ...". The kind of file is told from
    its content. Anything unreadable or ambiguous raises ValueError naming the file and cause.
    """
    path = Path(path)
    try:
        data = read_bytes(path, max_bytes)
        if data.startswith(b"PK\x03\x04"):
            return _read_workbook(data, is_header, max_bytes * UNPACKED_PER_PACKED_BYTE, sheet)
        text, notes = _decode(data, encoding)
        del data
        return _read_text(text, is_header, notes)
    except _NoHeader as error:
        raise ValueError(f"{path.name}: found no header row with {expected}. {error}") from None
    except ValueError as error:
        raise ValueError(f"{path.name}: {error}") from None


def read_bytes(path: Path, max_bytes: int) -> bytes:
    """The content of a user's file. A ValueError says what is wrong, without naming the file."""
    if not path.is_file():
        raise ValueError(f"there is no such file in {path.parent.resolve()}.")
    try:
        size = path.stat().st_size
        if size > max_bytes:
            raise ValueError(f"it has {size / 1e6:.3g} MB; the limit is {max_bytes / 1e6:g} MB.")
        data = path.read_bytes()
    except OSError as error:
        raise ValueError(f"it cannot be opened ({error.strerror}). Is it in use?") from None
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"it is an old .xls or a password-protected workbook. {_SAVE_AGAIN}")
    return data


def _decode(data: bytes, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    encoding = encoding or marked_encoding(data)
    notes: tuple[str, ...] = ()
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise ValueError(f"{encoding!r} is not the name of an encoding.") from None
    except UnicodeDecodeError as error:
        if encoding:
            raise ValueError(f"byte {error.start} is not valid {encoding}. {_SAVE_AGAIN}") from None
        text = data.decode("cp1252", errors="replace")
        if "\ufffd" in text or _NOT_WESTERN.search(text):
            raise ValueError(
                f"its encoding is neither Unicode nor Western European Windows. {_SAVE_AGAIN}"
            ) from None
        notes = ("Read as Windows-1252. If letters look wrong, save the file as 'CSV UTF-8'.",)
    if "\0" in text:
        raise ValueError(f"it is not a text file. {_SAVE_AGAIN}")
    return text.lstrip("\ufeff").rstrip("\x1a"), notes


def marked_encoding(data: bytes) -> str | None:
    """The Unicode encoding that the bytes themselves show, if any."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte beside every Latin letter and digit.
    start = data[:4096]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _read_text(text: str, is_header: HeaderTest, notes: tuple[str, ...]) -> Table:
    declared = _SEPARATOR_LINE.match(text)
    delimiter = declared[1] if declared else _find_delimiter(text, is_header)
    rows = _split(text, delimiter)
    header = _find_header(rows, is_header)
    width = len(header.cells)
    body = []
    for row in rows:
        if any(row.cells[width:]):
            raise ValueError(
                f"line {row.line} has {len(row.cells)} cells but the header has {width}. Put "
                f"quotes round any name or number that holds {delimiter!r}, or save as .xlsx."
            )
        body.append(_fit(row, width))
    return Table(header, body, delimiter, notes)


def _find_delimiter(text: str, is_header: HeaderTest) -> str:
    """The delimiter that gives a header; of several, the one that the rows below bear out."""
    start = text[:1_000_000]
    scores = {}
    for delimiter in _DELIMITER_NAMES:
        rows = _split(start, delimiter)
        try:
            width = len(_find_header(rows, is_header).cells)
        except ValueError:
            continue
        try:
            matching = sum(len(row.cells) == width for row in islice(rows, 20))
        except ValueError:
            matching = 0
        if width > 1:
            scores[delimiter] = matching
    best = [delimiter for delimiter, score in scores.items() if score == max(scores.values())]
    if len(best) > 1:
        names = " or by ".join(_DELIMITER_NAMES[delimiter] for delimiter in best)
        raise ValueError(f"its columns could be separated by {names}. Save it as .xlsx.")
    return best[0] if best else max(_DELIMITER_NAMES, key=start.count)


def _split(text: str, delimiter: str) -> Iterator[Row]:
    lines = (match[0] for match in re.finditer(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+", text))
    # An unclosed quote swallows the end marker, which gives it away.
    reader = csv.reader(chain(lines, [_END_OF_FILE]), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_END_OF_FILE]:
                return
            if cells and cells[-1].endswith(_END_OF_FILE):
                break
            stripped = tuple(map(str.strip, cells))
            if any(stripped):
                yield Row(line, stripped)
            line = reader.line_num + 1
    except csv.Error:
        pass
    raise ValueError(f"line {line} opens a quote that never closes, or has an enormous cell.")


def _find_header(rows: Iterator[Row], is_header: HeaderTest) -> Row:
    """Consume ``rows`` up to and including the header."""
    widest: tuple[str, ...] = ()
    for row in islice(rows, HEADER_SEARCH_ROWS):
        if len(row.cells) > MAX_COLUMNS:
            raise ValueError(f"line {row.line} has more than {MAX_COLUMNS} columns.")
        if is_header(row.cells):
            return row
        widest = max(widest, tuple(filter(None, row.cells)), key=len)
    if not widest:
        raise _NoHeader("It is empty.")
    raise _NoHeader(f"The likeliest row reads: {' | '.join(widest)[:300]!r}.")


def _fit(row: Row, width: int) -> Row:
    if len(row.cells) == width:
        return row
    return Row(row.line, (row.cells + ("",) * width)[:width])


def _read_workbook(
    data: bytes, is_header: HeaderTest, max_unpacked: int, sheet: str | None
) -> Table:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(entry.file_size for entry in archive.infolist())
        if unpacked > max_unpacked:
            raise ValueError(
                f"it unpacks to {unpacked / 1e6:.3g} MB; the limit is {max_unpacked / 1e6:g} MB."
            )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return _read_sheets(book.worksheets, is_header, sheet)
    except ValueError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise ValueError(f"it is damaged or not an .xlsx workbook. {_SAVE_AGAIN}") from error


def _read_sheets(sheets: list[Any], is_header: HeaderTest, wanted: str | None) -> Table:
    if wanted is not None and wanted not in (titles := [sheet.title for sheet in sheets]):
        raise ValueError(f"it has no sheet {wanted!r}, only {', '.join(map(repr, titles))}.")
    found, failures = {}, []
    for sheet in sheets:
        if sheet.title == wanted or (wanted is None and sheet.sheet_state == "visible"):
            rows = _sheet_rows(sheet)
            try:
                found[sheet.title] = _find_header(rows, is_header), rows
            except _NoHeader as failure:
                failures.append(failure)
    if not found:
        raise failures[0] if failures else _NoHeader("It has no visible sheet.")
    if len(found) > 1:
        raise ValueError(
            f"the sheets {', '.join(map(repr, found))} each hold such a table. "
            "Save the one you mean in a file of its own."
        )
    ((header, rows),) = found.values()
    width = len(header.cells)
    return Table(header, [_fit(row, width) for row in rows if any(row.cells[:width])], None)


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs record a wrong extent
    cells: Iterable[Any]
    for line, cells in enumerate(sheet.iter_rows(), start=1):
        if line > _EXCEL_LAST_ROW:
            raise ValueError(f"sheet {sheet.title!r} has more rows than Excel allows.")
        texts = tuple(map(_cell_text, islice(cells, MAX_COLUMNS)))
        if any(texts):
            yield Row(line, texts)


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.date | datetime.time):
        return str(value)
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e16:
        value = int(value)
    # A cell that shows 007 often holds the number 7, with the format "000".
    if type(value) is int and not cell.number_format.strip("0"):
        return str(value).zfill(len(cell.number_format))
    return str(value).strip()
