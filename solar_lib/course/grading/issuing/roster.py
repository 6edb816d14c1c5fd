"""The class: each student's id for the whole course, whichever sheet they come on."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from solar_lib.course.errors import UserError

from ..lms.sheet import Person, Sheet, read_sheet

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

    @property
    def logins(self) -> set[str]:
        return _logins([self.id, *self.aliases], self.email)

    @property
    def typed_ids(self) -> set[str]:
        """What the student may know their id as. It may have been made of their email or name."""
        made = [text for text in (self.email, self.name) if _as_id(text) == self.id]
        texts = (self.id, self.id.partition("@")[0], *self.aliases, *made)
        return {text.lower() for text in texts}


_Claim = tuple[tuple[int, ...], int, Student]


def _logins(ids: Iterable[str], email: str) -> set[str]:
    return {text.lower() for text in (*ids, email, email.partition("@")[0]) if text}


def is_safe_name(text: str) -> bool:
    """Whether `text` names a plain file or folder on every system."""
    return bool(_SAFE_NAME.fullmatch(text)) and not _WINDOWS_DEVICE.fullmatch(text)


def letters(text: str) -> str:
    """`text` without case, accents, spaces or punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


def spellings(name: str) -> set[str]:
    """'Last, First' and 'First Middle Last' are rotations of each other."""
    words = [letters(word) for word in re.split(r"[\s,]+", name)]
    return {"".join(words[turn:] + words[:turn]) for turn in range(len(words))} - {""}


def read_roster(path: Path, known: Collection[Student] = ()) -> tuple[list[Student], list[str]]:
    """The students, and notes on what was assumed. Raises UserError naming any bad line.

    Those whom the course already has, as `known`, keep their ids.
    """
    sheet = read_sheet(path)
    people = sheet.people
    headings = [h for h in people[0].ids if any(person.ids[h] for person in people)]
    # A list that the instructor made, with a column called id, is taken at its word.
    is_own = sheet.system is None and any(letters(h) == "id" for h in people[0].ids)
    if not is_own:
        headings.sort(key=lambda h: not all(is_safe_name(person.ids[h]) for person in people))
    recognised = {} if is_own else recognise(people, known)
    taken = {student.id.lower() for student in recognised.values()}
    taken |= {person.account for person in people} & {student.id for student in known}
    students: dict[str, tuple[int, Student]] = {}
    for person in people:
        ids = [person.ids[heading] for heading in headings]
        try:
            if old := recognised.get(person.row.line):
                student = _student(old.id, person, [*old.aliases, *ids], old)
            else:
                chosen = "".join(ids[:1]) if is_own else _new_id(person, ids, taken)
                student = _student(chosen, person, ids, Student("", chosen if sheet.system else ""))
        except ValueError as error:
            raise UserError(f"{path.name}, line {person.row.line}: {error}") from None
        line, first = students.setdefault(student.id.lower(), (person.row.line, student))
        if first != student or (line != person.row.line and person.account):
            raise UserError(
                f"{path.name}: lines {line} and {person.row.line} share the id {student.id}."
            )
    notes = sheet.notes + ([] if len(recognised) == len(people) else _id_notes(sheet, headings))
    return [student for _, student in students.values()], notes


def _id_notes(sheet: Sheet, headings: list[str]) -> list[str]:
    if not headings:
        source = "email addresses" if any(person.email for person in sheet.people) else "names"
        return [f"{sheet.path.name} has no lasting ids, so the students' {source} serve as ids."]
    advice = "" if sheet.system else " To use another, call that one 'id'."
    return [f"Ids come from the column {headings[0]!r}.{advice}"] if len(headings) > 1 else []


def _new_id(person: Person, ids: list[str], taken: set[str]) -> str:
    """The first id that the row has, or else one made from the email address or the name."""
    if own := next((text for text in ids if text and text.lower() not in taken), ""):
        return own
    if person.account and not (person.email or person.name):
        raise ValueError(
            "it names nobody, as in anonymous marking, and a participant number lasts for one "
            "assignment only. Release with a list of participants; 'return' takes this sheet."
        )
    return _as_id(person.email or (person.name if person.account else ""))


def _as_id(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.sub(r"[^a-z0-9._@]+", "-", plain.lower()).strip("-._")


def _student(student_id: str, person: Person, ids: list[str], fallback: Student) -> Student:
    if not student_id:
        raise ValueError("the id is empty.")
    if _ROUNDED_BY_EXCEL.fullmatch(student_id):
        raise ValueError(f"Excel has rounded the id to {student_id}. Format the column as Text.")
    if not is_safe_name(student_id):
        raise ValueError(
            f"the id {student_id[:80]!r} cannot name a folder. Use up to 64 letters A-Z and "
            "digits, with . _ - or @ between them."
        )
    if not (name := person.name or fallback.name):
        raise ValueError(f"{student_id} has no name.")
    aliases = tuple(dict.fromkeys(text for text in ids if text not in ("", student_id)))
    return Student(student_id, name, person.email or fallback.email, aliases)


def recognise(people: list[Person], students: Iterable[Student]) -> dict[int, Student]:
    """The student on each line of a sheet, where that is sure. Nobody is on two lines.

    Names alone serve only if the sheet and the class have no identifier in common.
    """
    by_login, by_name = defaultdict(set), defaultdict(set)
    for student in students:
        for login in student.logins:
            by_login[login].add(student)
        for spelling in spellings(student.name):
            by_name[spelling].add(student)
    claims: list[_Claim] = []
    namesakes: list[_Claim] = []
    for person in people:
        named = by_name[letters(person.name)]
        namesakes += [((), person.row.line, student) for student in named]
        logins = _logins(person.ids.values(), person.email)
        for student in set().union(*(by_login[login] for login in logins)):
            shared = logins & student.logins
            # One system's number for a student can be another system's for a classmate.
            by_chance = all(map(str.isdigit, shared)) and len(shared) == 1
            if student in named or not (
                by_chance and (named or {person.account} == shared < logins)
            ):
                claims.append(((student in named, len(shared)), person.row.line, student))
    return _undisputed(claims or namesakes)


def _undisputed(claims: list[_Claim]) -> dict[int, Student]:
    """Of (strength, line, student), those stronger than any other for that line or student."""
    found: dict[int, Student] = {}
    closed: set[int | Student] = set()
    for strength in sorted({claim[0] for claim in claims}, reverse=True):
        level = [c[1:] for c in claims if c[0] == strength and closed.isdisjoint(c[1:])]
        count = Counter(side for pair in level for side in pair)
        found |= {line: who for line, who in level if count[line] == count[who] == 1}
        closed.update(count)
    return found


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
