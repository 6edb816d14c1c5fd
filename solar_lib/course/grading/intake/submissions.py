"""Reading what was handed in. Nothing is unpacked, so no name in an archive reaches the disk."""

import hashlib
import io
import json
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple

from solar_lib.course.errors import UserError

MAX_FILE_BYTES = 20_000_000
MAX_BATCH_BYTES = 1_000_000_000
MAX_FILES = 5000
MAX_CELLS = 1000

ID_LINE = re.compile(r"""^student_id *= *["']?#?([^"'#\n]*).*""", re.MULTILINE)
_STAMP = re.compile(r"(\S{1,64}), issued to (the class|\S{1,64}), handout code ([0-9a-f]{12})")
# What systems and editors add; the last are Blackboard's receipts and Brightspace's index.
_CLUTTER = re.compile(
    r"(^|/)(__MACOSX/|__pycache__/|\.[^./]|Thumbs\.db$|desktop\.ini$)|_attempt_[\d-]{19}\.txt$"
    r"|^([^/\d]+/)?index\.html$"
)


class Stamp(NamedTuple):
    assignment: str
    student_id: str
    code: str


@dataclass(frozen=True)
class TypedCell:
    """What a student typed in a cell.

    `labels` may name the handout cell that it came from, and `checksum` is nbgrader's of that cell.
    """

    cell_type: str
    source: str
    labels: tuple[str, ...] = ()
    attachments: Any = None
    checksum: Any = None


@dataclass(frozen=True)
class Submission:
    """A file under its name in the batch. `problem` says why it could not be read.

    `folder` names the folder or zip around a file that came alone, which may be its sender's.
    """

    name: str
    digest: str = ""
    cells: list[TypedCell] = field(default_factory=list)
    stamps: frozenset[Stamp] = frozenset()
    problem: str = ""
    folder: str = ""

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.name}" if self.folder else self.name

    @property
    def typed_id(self) -> str:
        """What the student gave as their id, in the notebook that the whole class shares."""
        code = (cell.source for cell in self.cells if cell.cell_type == "code")
        typed = [found for source in code for found in ID_LINE.findall(source)]
        return typed[-1].strip()[:80] if typed else ""

    @property
    def key(self) -> str:
        """What to know the file by in a later run, even if it was too large to read."""
        return self.digest or self.name


class _Entry(NamedTuple):
    name: str
    size: int
    open: Callable[[], IO[Any]]


def read_submissions(path: Path) -> list[Submission]:
    """Every file in a folder or zip, or one notebook. Zips inside it are read too."""
    if not path.exists():
        raise UserError(f"There is no folder or file {path}.")
    found = _read_path(path)
    if len(found) != 1:
        return found
    around = path.resolve().parent if found[0].name == path.name else path.resolve()
    return [replace(found[0], folder=around.name)]


def _read_path(path: Path) -> list[Submission]:
    batch = _Batch(path)
    if path.is_dir():
        return batch.read(_folder_entries(path))
    if path.suffix.lower() != ".zip" and not zipfile.is_zipfile(path):
        return batch.read(iter([_Entry(path.name, path.stat().st_size, partial(path.open, "rb"))]))
    batch.refuse_beyond(0, path.stat().st_size)
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise UserError(f"{path} is damaged or not a zip. Download it again.") from None
    with archive:
        return batch.read(_zip_entries(archive))


class _Batch:
    """Counts files and bytes against the limits before reading them."""

    def __init__(self, path: Path) -> None:
        self.path, self.files, self.size = path, 0, 0

    def refuse_beyond(self, files: int, size: int) -> None:
        if files > MAX_FILES:
            raise UserError(f"{self.path} holds more than the limit of {MAX_FILES} files.")
        if size > MAX_BATCH_BYTES:
            limit = MAX_BATCH_BYTES / 1e6
            raise UserError(f"{self.path} holds more than the limit of {limit:g} MB. Split it.")

    def read(self, entries: Iterator[_Entry], *, nested: bool = False) -> list[Submission]:
        listed = list(islice((e for e in entries if not _CLUTTER.search(e.name)), MAX_FILES + 1))
        files = self.files + len(listed)
        size = self.size + sum(entry.size for entry in listed if entry.size <= MAX_FILE_BYTES)
        self.refuse_beyond(files, size)
        self.files, self.size = files, size
        listed.sort(key=lambda entry: entry.name)
        return [found for entry in listed for found in self._read_entry(entry, nested)]

    def _read_entry(self, entry: _Entry, nested: bool) -> list[Submission]:
        name = "".join(letter if letter.isprintable() else "?" for letter in entry.name)
        if entry.size > MAX_FILE_BYTES:
            return [Submission(name, problem=f"over the limit of {MAX_FILE_BYTES / 1e6:g} MB")]
        try:
            with entry.open() as stream:
                data = stream.read(entry.size)
            if nested or not name.lower().endswith(".zip"):
                return [parse(name, data)]
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                inner = self.read(_zip_entries(archive, f"{name}/"), nested=True)
            return inner or [Submission(name, problem="an empty zip")]
        except UserError:
            return [Submission(name, problem="unpacks to more than the limits allow")]
        except Exception:  # each compression method has errors of its own
            return [Submission(name, problem="damaged, locked or password-protected")]


def _folder_entries(folder: Path) -> Iterator[_Entry]:
    for path in folder.rglob("*"):
        if path.is_file():
            name = path.relative_to(folder).as_posix()
            yield _Entry(name, path.stat().st_size, partial(path.open, "rb"))


def _zip_entries(archive: zipfile.ZipFile, prefix: str = "") -> Iterator[_Entry]:
    for info in archive.infolist():
        if not info.filename.endswith(("/", "\\")):
            name = _repaired(info.filename).replace("\\", "/")
            yield _Entry(prefix + name, info.file_size, partial(archive.open, info))


def _repaired(name: str) -> str:
    """Many zip tools write UTF-8 names without saying so."""
    try:
        return name.encode("cp437").decode("utf-8")
    except UnicodeError:
        return name


def parse(name: str, data: bytes) -> Submission:
    """Keep only what was typed: stored outputs and a cell's settings count for nothing."""
    digest = hashlib.sha256(data).hexdigest()
    try:
        notebook = json.loads(data)
        cells = [_typed(cell) for cell in notebook["cells"][: MAX_CELLS + 1]]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return Submission(name, digest, problem="not a notebook, or cut short" if data else "empty")
    if len(cells) > MAX_CELLS:
        return Submission(name, digest, problem=f"over the limit of {MAX_CELLS} cells")
    texts = [cell.source[:400] for cell in cells]
    texts.append(str(_dig(notebook, "metadata", "solar_workbook", "stamp"))[:400])
    stamps = frozenset(Stamp(*found) for text in texts for found in _STAMP.findall(text))
    return Submission(name, digest, cells, stamps)


def _typed(cell: dict[str, Any]) -> TypedCell:
    labels = (_dig(cell, "metadata", "nbgrader", "grade_id"), cell.get("id"))
    source = "".join(cell.get("source") or "").replace("\r\n", "\n")
    return TypedCell(
        str(cell.get("cell_type")),
        source.encode("utf-8", "replace").decode(),
        tuple(label for label in labels if isinstance(label, str)),
        cell.get("attachments"),
        _dig(cell, "metadata", "nbgrader", "checksum"),
    )


def _dig(content: Any, *keys: str) -> Any:
    for key in keys:
        content = content.get(key) if isinstance(content, dict) else None
    return content
