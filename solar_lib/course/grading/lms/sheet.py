"""Who is on a sheet: a plain class list, or an LMS's own export just as it comes."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from solar_lib._core.tables import Row, Table, read_table
from solar_lib.course.errors import UserError

from .systems import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE, System

MAX_BYTES = 5_000_000

# Where a sheet has several such columns, the earliest here is preferred.
_IDS = (
    *("id", "studentid", "idnumber", "studentnumber", "studentno", "rollnumber", "rollno"),
    *("sid", "orgdefinedid", "idnummer", "matrikelnummer"),
    *("sisuserid", "userid", "username", "anmeldename", "sisloginid"),
)
_NAMES = ("name", "fullname", "studentname", "student")
_FIRST_NAMES = ("firstname", "givenname", "vorname")
_LAST_NAMES = ("lastname", "surname", "familyname", "nachname")
_EMAILS = ("email", "emailaddress", "emailid", "mail", "emailadresse")

_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.[^@\s]+")
_PARTICIPANT = re.compile(r"\D{2,}(\d+)")
# "Last modified (grade)", in any language.
_QUALIFIED = re.compile(r"(.+?) ?[(（]\D+[)）]")
_BLACKBOARD_COLUMN = re.compile(r".*\|\d+")
_FILLERS = {"pointspossible", "manualposting", "date", "points", "classaverage"}
_STAFF = ("instructor", "ta", "reader")


@dataclass(frozen=True)
class Person:
    """`ids` maps each heading to its value, the preferred one first.

    `account` is the number by which the LMS's file names point to this row, if the sheet has it.
    """

    row: Row
    ids: dict[str, str]
    name: str
    email: str
    account: str = ""
    username: str = ""

    @property
    def is_somebody(self) -> bool:
        return bool(self.email or self.account or any(self.ids.values()))

    def __str__(self) -> str:
        return self.name or self.email or next(filter(None, self.ids.values()), self.row.cells[0])


@dataclass(frozen=True)
class Sheet:
    """`above` are the rows of points and the like, between the headings and the people."""

    path: Path
    system: System | None
    table: Table
    above: list[Row]
    people: list[Person]
    notes: list[str]


def read_sheet(path: Path) -> Sheet:
    """Test students and staff are left out, and named in the notes."""
    expected = "the columns id and name, or those of an LMS"
    try:
        table = read_table(path, is_header=_is_header, expected=expected, max_bytes=MAX_BYTES)
    except ValueError as error:
        raise UserError(str(error)) from None
    rows = [row for row in table.rows if _keys(row.cells) != _keys(table.header.cells)]
    system = _system(table.header.cells, rows)
    keys = _meanings(table.header.cells, rows, system)
    for key in (*_IDS, *_NAMES, *_FIRST_NAMES, *_LAST_NAMES, *_EMAILS):
        if keys.count(key) > 1:
            raise UserError(f"{path.name} has two columns called {key!r}. Remove or rename one.")
    headings = dict(zip(keys, table.header.cells, strict=True))
    sheet = Sheet(path, system, table, [], [], list(table.notes))
    for row in rows:
        cells = dict(zip(keys, map(_text, row.cells), strict=True))
        person = _person(row, cells, headings, system)
        if _is_filler(person, sheet):
            sheet.above.append(row)
        elif why := _why_no_student(person, cells, system):
            sheet.notes.append(f"Left out {person} (line {row.line}): {why}.")
        else:
            sheet.people.append(person)
    if not sheet.people:
        raise UserError(f"{path.name} has a header but no students.")
    return sheet


def _keys(cells: Iterable[str]) -> list[str]:
    return [re.sub(r"[\W_]", "", cell.lower()) for cell in cells]


def _is_header(cells: Sequence[str]) -> bool:
    keys = set(_keys(cells))
    if not keys.isdisjoint(_IDS + _EMAILS) and not keys.isdisjoint(_NAMES + _LAST_NAMES):
        return True
    return _is_worksheet(cells) or _system(cells, []) is not None


def _is_worksheet(headings: Sequence[str]) -> bool:
    if {"identifier", "grade"} <= set(_keys(headings)):
        return True
    stems = [found[1] for heading in headings if (found := _QUALIFIED.fullmatch(heading))]
    return len(set(stems)) < len(stems) or "Zuletzt geändert" in stems


def _identifier(headings: Sequence[str]) -> int:
    """Moodle's column of participants. In German it is headed ID, but it is no lasting id."""
    return headings.index("Identifier") if "Identifier" in headings else 0


def _system(headings: Sequence[str], rows: list[Row]) -> System | None:
    keys = set(_keys(headings))
    numbered = [row for row in rows if _PARTICIPANT.fullmatch(row.cells[_identifier(headings)])]
    if _is_worksheet(headings) and 2 * len(numbered) > len(rows):
        return MOODLE
    if "endoflineindicator" in keys or "orgdefinedid" in keys:
        return BRIGHTSPACE
    if len(headings) > 1 and any(map(_BLACKBOARD_COLUMN.fullmatch, headings)):
        return BLACKBOARD
    if {"username", "lastaccess"} <= keys:
        return BLACKBOARD
    if "id" in keys and ("sisloginid" in keys or {"student", "section"} <= keys):
        return CANVAS
    return None


def _meanings(headings: Sequence[str], rows: list[Row], system: System | None) -> list[str]:
    """What each column holds. Where headings are translated, its place or content tells."""
    keys = _keys(headings)
    if system is BLACKBOARD and "username" not in keys:
        known = ["lastname", "firstname", "username", "studentid"]
        keys = known[: len(keys)] + [""] * (len(keys) - len(known))
    if system is MOODLE:
        keys[_identifier(headings)] = "participant"
        if not _is_anonymous(rows) and keys[1] != "status" and set(keys).isdisjoint(_NAMES):
            keys[1] = "name"
    if system and set(keys).isdisjoint(_EMAILS):
        for index, key in enumerate(keys):
            values = [row.cells[index] for row in rows if row.cells[index]]
            if values and key not in _IDS and all(map(_EMAIL.fullmatch, values)):
                keys[index] = "email"
                break
    return keys


def _is_anonymous(rows: list[Row]) -> bool:
    """Whether a worksheet's second column is already the status, which most rows share."""
    return len({row.cells[1] for row in rows}) * 2 < len(rows)


def _text(cell: str) -> str:
    protected = re.fullmatch(r'="([^"]*)"', cell)
    return re.sub(r"[\s\x00-\x1f]+", " ", protected[1] if protected else cell).strip()


def _person(
    row: Row, cells: dict[str, str], headings: dict[str, str], system: System | None
) -> Person:
    def first(keys: Iterable[str]) -> str:
        return next((cells[key] for key in keys if cells.get(key)), "")

    guard = "#" if system is BRIGHTSPACE else ""  # it protects leading zeros
    ids = {headings[key]: cells[key].removeprefix(guard) for key in _IDS if key in cells}
    name = first(_NAMES) or f"{first(_FIRST_NAMES)} {first(_LAST_NAMES)}".strip()
    participant = _PARTICIPANT.fullmatch(first(["participant"]) if system is MOODLE else "")
    account = cells["id"] if system is CANVAS else participant[1] if participant else ""
    return Person(row, ids, name, first(_EMAILS), account, first(["username"]))


def _is_filler(person: Person, sheet: Sheet) -> bool:
    """A row of points or dates, such as Canvas and Google Classroom put under the header."""
    if person.is_somebody:
        return False
    if sheet.system is CANVAS and not sheet.people:
        return True  # whatever the language
    return not _FILLERS.isdisjoint(_keys(person.row.cells))


def _why_no_student(person: Person, cells: dict[str, str], system: System | None) -> str:
    if (system or not person.ids) and not person.is_somebody:
        return "it has no id or email address"
    if person.username.endswith("_previewuser"):
        return "Blackboard's preview user"
    if system is CANVAS and not cells.get("sisuserid"):
        login = cells.get("sisloginid", "")
        # Its name is translated, but its login is always a hash.
        if re.fullmatch("[0-9a-f]{40}", login) or (
            not login and person.name in ("Student, Test", "Test Student")
        ):
            return "Canvas's test student"
    if "sid" in cells and cells.get("role", "").lower() in _STAFF:
        return f"their role is {cells['role']}"
    return ""
