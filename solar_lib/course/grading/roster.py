"""The class list, as Excel or a learning management system saves it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from solar_lib._core.tables import Row, read_table
from solar_lib.course.errors import UserError

MAX_BYTES = 5_000_000

# Where a roster has several such columns, the earliest here is taken.
_IDS = (
    *("id", "studentid", "idnumber", "studentnumber", "studentno", "rollnumber", "rollno"),
    *("sisuserid", "userid", "username", "sisloginid"),
)
_NAMES = ("name", "fullname", "studentname", "student")
_FIRST_NAMES = ("firstname", "givenname")
_LAST_NAMES = ("lastname", "surname", "familyname")
_EMAILS = ("email", "emailaddress", "emailid", "mail")

_SAFE_NAME = re.compile(r"[A-Za-z0-9]([A-Za-z0-9._@-]{0,62}[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_ROUNDED_BY_EXCEL = re.compile(r"\d[.,]\d+E\+\d+")


@dataclass(frozen=True)
class Student:
    """`aliases` are the roster's other identifiers, such as a login, for matching file names."""

    id: str
    name: str
    email: str = ""
    aliases: tuple[str, ...] = ()


def is_safe_name(text: str) -> bool:
    """Whether `text` names a plain file or folder on every system."""
    return bool(_SAFE_NAME.fullmatch(text)) and not _WINDOWS_DEVICE.fullmatch(text)


def read_roster(path: Path) -> tuple[list[Student], list[str]]:
    """The students, and notes on what was assumed. Raises UserError naming any bad line."""
    try:
        table = read_table(
            path, is_header=_is_header, expected="the columns id and name", max_bytes=MAX_BYTES
        )
    except ValueError as error:
        raise UserError(str(error)) from None
    keys = [_key(cell) for cell in table.header.cells]
    notes = list(table.notes)
    for key in (*_IDS, *_NAMES, *_FIRST_NAMES, *_LAST_NAMES, *_EMAILS):
        if keys.count(key) > 1:
            raise UserError(f"{path.name} has two columns called {key!r}. Remove or rename one.")
    rows = [row for row in table.rows if not _is_filler(row, keys)]
    id_keys = [k for k in _IDS if k in keys and any(row.cells[keys.index(k)] for row in rows)]
    if len(id_keys) > 1:
        chosen = table.header.cells[keys.index(id_keys[0])]
        notes.append(f"Ids come from the column {chosen!r}. To use another, call that one 'id'.")
    students: dict[str, tuple[int, Student]] = {}
    for row in rows:
        try:
            student = _student(dict(zip(keys, map(_text, row.cells), strict=True)), id_keys)
        except ValueError as error:
            raise UserError(f"{path.name}, line {row.line}: {error}") from None
        line, first = students.setdefault(student.id.lower(), (row.line, student))
        if first != student:
            raise UserError(f"{path.name}: lines {line} and {row.line} share the id {student.id}.")
    if not students:
        raise UserError(f"{path.name} has a header but no students.")
    return [student for _, student in students.values()], notes


def refuse_altered_ids(students: Iterable[Student], issued: Iterable[str]) -> None:
    """An id that lost its zeros in Excel would otherwise be given a second set of numbers."""
    listed = {student.id for student in students}
    gone = {old.lower().lstrip("0"): old for old in issued if old not in listed}
    for new in sorted(listed - set(issued)):
        if old := gone.get(new.lower().lstrip("0")):
            raise UserError(
                f"The roster has the id {new}, but this course knows {old}. Spell it as before: "
                "in Excel, format the column as Text so that leading zeros stay."
            )


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.lower())


def _is_header(cells: Sequence[str]) -> bool:
    keys = set(map(_key, cells))
    return not keys.isdisjoint(_IDS) and not keys.isdisjoint(_NAMES + _LAST_NAMES)


def _is_filler(row: Row, keys: list[str]) -> bool:
    """A repeated header, or one of the two rows that Canvas puts under its header."""
    cells = list(map(_key, row.cells))
    return cells[0] == "pointspossible" or set(cells) == {"", "manualposting"} or cells == keys


def _text(cell: str) -> str:
    protected = re.fullmatch(r'="([^"]*)"', cell)
    return re.sub(r"[\s\x00-\x1f]+", " ", protected[1] if protected else cell).strip()


def _student(cells: dict[str, str], id_keys: list[str]) -> Student:
    def first(keys: Iterable[str]) -> str:
        return next((cells[key] for key in keys if cells.get(key)), "")

    student_id = first(id_keys[:1])
    name = first(_NAMES) or f"{first(_FIRST_NAMES)} {first(_LAST_NAMES)}".strip()
    if not student_id:
        raise ValueError("the id is empty.")
    if _ROUNDED_BY_EXCEL.fullmatch(student_id):
        raise ValueError(f"Excel has rounded the id to {student_id}. Format the column as Text.")
    if not is_safe_name(student_id):
        raise ValueError(
            f"the id {student_id[:80]!r} cannot name a folder. Use up to 64 letters A-Z and "
            "digits, with . _ - or @ between them."
        )
    if not name:
        raise ValueError(f"{student_id} has no name.")
    aliases = tuple(cells[key] for key in id_keys[1:] if cells[key])
    return Student(student_id, name, first(_EMAILS), aliases)
