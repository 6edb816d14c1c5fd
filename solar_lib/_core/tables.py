"""Read a table as people save it (CSV, TSV or xlsx) into rows of text."""

import contextlib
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

from solar_lib._core.decoding import SAVE_AGAIN, decode, read_bytes

HEADER_SEARCH_ROWS = 200
MAX_COLUMNS = 1000
# A sheet's XML takes several times the space of the same table as CSV.
UNPACKED_PER_PACKED_BYTE = 10

_EXCEL_LAST_ROW = 1_048_576
_START = 1_000_000  # characters in which to look for the header
_DELIMITER_NAMES = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
_END_OF_FILE = "\0"

# Takes a row's cells, and those of the row above it.
HeaderTest = Callable[[Sequence[str], Sequence[str]], bool]
Splitter = Callable[[str], tuple[str, ...]]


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


class Scan(NamedTuple):
    """Like a Table, but the rows are read as they are asked for and keep their own widths."""

    above: list[Row]
    header: Row
    rows: Iterator[Row]
    delimiter: str | None
    notes: tuple[str, ...] = ()


class NoHeader(ValueError):
    """No row passes the caller's test. `rows` holds those that were tried."""

    def __init__(self, rows: Sequence[Row]) -> None:
        widest = max((tuple(filter(None, row.cells)) for row in rows), key=len, default=())
        likeliest = f"The likeliest row reads: {' | '.join(widest)[:300]!r}."
        super().__init__(likeliest if widest else "It is empty.")
        self.rows = rows


def read_table(
    path: str | Path,
    *,
    is_header: Callable[[Sequence[str]], bool],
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
        scan = scan_table(path, lambda cells, _: is_header(cells), max_bytes, encoding, sheet)
        rows = (fitted(row, len(scan.header.cells), scan.delimiter) for row in scan.rows)
        return Table(scan.header, [r for r in rows if any(r.cells)], scan.delimiter, scan.notes)
    except NoHeader as error:
        raise ValueError(f"{path.name}: found no header row with {expected}. {error}") from None
    except ValueError as error:
        raise ValueError(f"{path.name}: {error}") from None


def scan_table(
    path: Path,
    is_header: HeaderTest,
    max_bytes: int,
    encoding: str | None = None,
    sheet: str | None = None,
    at_spaces: Splitter | None = None,
) -> Scan:
    """Find the header. A ValueError, here or from the rows, does not name the file.

    ``at_spaces`` splits the lines of a text in which no delimiter gives a header.
    """
    data = read_bytes(path, max_bytes)
    if data.startswith(b"PK\x03\x04"):
        return _scan_workbook(data, is_header, max_bytes * UNPACKED_PER_PACKED_BYTE, sheet)
    text, notes = decode(data, encoding)
    del data
    declared = _SEPARATOR_LINE.match(text)
    delimiter = declared[1] if declared else _find_delimiter(text, is_header)
    if delimiter is None and at_spaces:
        lines = enumerate(_lines(text[:_START]), start=1)
        with contextlib.suppress(NoHeader):
            _find_header((Row(n, at_spaces(line)) for n, line in lines), is_header)
            lines = enumerate(_lines(text), start=1)
            spaced = (Row(n, at_spaces(line)) for n, line in lines if line.strip())
            return Scan(*_find_header(spaced, is_header), spaced, " ", notes)
    delimiter = delimiter or max(_DELIMITER_NAMES, key=text[:_START].count)
    rows = _split(text, delimiter)
    return Scan(*_find_header(rows, is_header), rows, delimiter, notes)


def fitted(row: Row, width: int, delimiter: str | None) -> Row:
    """The row at the header's width. In a text, a cell beyond that shows that others have moved."""
    if len(row.cells) == width:
        return row
    if delimiter and any(row.cells[width:]):
        raise ValueError(
            f"line {row.line} has {len(row.cells)} cells but the header has {width}. Put "
            f"quotes round any name or number that holds {delimiter!r}, or save as .xlsx."
        )
    return Row(row.line, (row.cells + ("",) * width)[:width])


def _find_delimiter(text: str, is_header: HeaderTest) -> str | None:
    """The delimiter that gives a header; of several, the one that the rows below bear out."""
    scores = {}
    for delimiter in _DELIMITER_NAMES:
        rows = _split(text[:_START], delimiter)
        try:
            header = _find_header(rows, is_header)[1].cells
        except ValueError:
            continue
        try:
            matching = sum(len(row.cells) == len(header) for row in islice(rows, 20))
        except ValueError:
            matching = 0
        # Where tabs only pad the cells, splitting at them leaves the true delimiter at the edges.
        clean = not any({cell[:1], cell[-1:]} & _DELIMITER_NAMES.keys() for cell in header)
        if len(header) > 1:
            scores[delimiter] = matching, clean
    best = [delimiter for delimiter, score in scores.items() if score == max(scores.values())]
    if len(best) > 1:
        names = " or by ".join(_DELIMITER_NAMES[delimiter] for delimiter in best)
        raise ValueError(f"its columns could be separated by {names}. Save it as .xlsx.")
    return best[0] if best else None


def _lines(text: str) -> Iterator[str]:
    return (match[0] for match in re.finditer(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+", text))


def _split(text: str, delimiter: str) -> Iterator[Row]:
    # An unclosed quote swallows the end marker, which gives it away.
    lines = chain(_lines(text), [_END_OF_FILE])
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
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


def _find_header(rows: Iterator[Row], is_header: HeaderTest) -> tuple[list[Row], Row]:
    """Consume ``rows`` up to and including the header. Returns those above it too."""
    above: list[Row] = []
    for row in islice(rows, HEADER_SEARCH_ROWS):
        if len(row.cells) > MAX_COLUMNS:
            raise ValueError(f"line {row.line} has more than {MAX_COLUMNS} columns.")
        if is_header(row.cells, above[-1].cells if above else ()):
            return above, row
        above.append(row)
    raise NoHeader(above)


@contextlib.contextmanager
def _reading_workbook() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            yield
    except (ValueError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise ValueError(f"it is damaged or not an .xlsx workbook. {SAVE_AGAIN}") from error


def _scan_workbook(
    data: bytes, is_header: HeaderTest, max_unpacked: int, sheet: str | None
) -> Scan:
    import openpyxl

    with _reading_workbook():
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(entry.file_size for entry in archive.infolist())
        if unpacked > max_unpacked:
            raise ValueError(
                f"it unpacks to {unpacked / 1e6:.3g} MB; the limit is {max_unpacked / 1e6:g} MB."
            )
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        scan = _scan_sheets(book.worksheets, is_header, sheet)
    return scan._replace(rows=_guarded(scan.rows))


def _guarded(rows: Iterator[Row]) -> Iterator[Row]:
    while True:
        with _reading_workbook():
            batch = list(islice(rows, 1000))
        if not batch:
            return
        yield from batch


def _scan_sheets(sheets: list[Any], is_header: HeaderTest, wanted: str | None) -> Scan:
    if wanted is not None and wanted not in (titles := [sheet.title for sheet in sheets]):
        raise ValueError(f"it has no sheet {wanted!r}, only {', '.join(map(repr, titles))}.")
    found, failures = {}, []
    for sheet in sheets:
        if sheet.title == wanted or (wanted is None and sheet.sheet_state == "visible"):
            rows = _sheet_rows(sheet)
            try:
                found[sheet.title] = Scan(*_find_header(rows, is_header), rows, None)
            except NoHeader as failure:
                failures.append(failure)
    if not found:
        raise failures[0] if failures else ValueError("it has no visible sheet.")
    if len(found) > 1:
        raise ValueError(
            f"the sheets {', '.join(map(repr, found))} each hold such a table. "
            "Save the one you mean in a file of its own."
        )
    return next(iter(found.values()))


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
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02d}:{seconds:02d}"
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e16:
        value = int(value)
    # A cell that shows 007 often holds the number 7, with the format "000".
    if type(value) is int and not cell.number_format.strip("0"):
        return str(value).zfill(len(cell.number_format))
    return str(value).strip()
