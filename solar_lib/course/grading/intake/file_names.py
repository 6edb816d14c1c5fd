"""Whom a file's name points to. An LMS's names are read by their structure."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from os.path import commonprefix
from typing import NamedTuple

from ..issuing.roster import Student, letters, spellings
from ..lms.systems import BLACKBOARD, CANVAS, Download, readings

_HIDDEN = ("", "participant", "teilnehmerin")  # what anonymous marking leaves of a name
_SUFFIXES = re.compile(r"( ?\(\d+\))?(\.(ipynb|zip|pdf|html|txt|json|py))*$", re.IGNORECASE)


class Sender(NamedTuple):
    """`ids` are the students whom a name fits, and `download` the LMS's part of it, if any.

    `hints` are those whom it may mention only by chance, so the handout has to bear them out.
    """

    ids: set[str]
    hints: set[str]
    download: Download | None = None


class Directory:
    """Looks students up by file name. The names of the `batch` show which LMS wrote them."""

    def __init__(self, students: Iterable[Student], assignment: str, batch: Iterable[str]) -> None:
        self._by_login: dict[str, set[str]] = defaultdict(set)
        self._by_name: dict[str, set[str]] = defaultdict(set)
        self._students = {student.id: student for student in students}
        for student in self._students.values():
            for login in student.logins:
                self._by_login[login].add(student.id)
            for spelling in spellings(student.name):
                self._by_name[spelling].add(student.id)
        word = re.escape(assignment)
        self._assignment = re.compile(rf"^{word}[ _-]+|[ _-]+{word}$", re.IGNORECASE)
        downloads = [download for name in batch for download in readings(name)]
        self._downloads = downloads
        self._votes = Counter(download.system for download in downloads)
        titles = [d["login"].split("_") for d in downloads if d.system is BLACKBOARD]
        self._title_words = len(commonprefix(titles))
        # Canvas's number for a student counts only where the roster is seen to hold such numbers.
        agree = Counter(
            bool(named & self._login(download["account"]))
            for download in downloads
            if download.system is CANVAS and (named := self._named(download["name"]))
        )
        self._canvas_evidence = agree[True] - agree[False]

    def sender(self, file_name: str) -> Sender:
        found = [(download, self._read(download)) for download in readings(file_name)]
        # A student's own "A1_007_2_final.ipynb" has the shape of Canvas's names too.
        found = [(d, sender) for d, sender in found if sender.ids or not _is_homely(d)]
        if not found:
            return self._mentioned(file_name)
        return min(found, key=lambda f: (f[0].depth, -self._votes[f[0].system], not f[1].ids))[1]

    def could_be(self, student_id: str, download: Download) -> bool:
        """Whether a sender who is not on the roster may be this student, hidden or shortened."""
        student = self._students[student_id]
        if download.system is BLACKBOARD:
            has_logins = any(self._read(other).ids for other in self._downloads)
            return not (has_logins or student.aliases or student.email)
        if letters(download["name"]) in _HIDDEN or student.name == student.id:
            return True
        ours, theirs = (
            [letters(word) for word in re.split(r"[\s,]+", name)]
            for name in (student.name, download["name"])
        )
        # One of the two may leave out a middle name.
        fewer, more = sorted([set(ours), set(theirs)], key=len)
        short = spellings(f"{ours[0]} {ours[-1]}")
        return "".join(theirs) in short or (len(fewer) > 1 and fewer <= more)

    def _read(self, download: Download) -> Sender:
        if download.system is BLACKBOARD:
            words = download["login"].split("_")
            starts = range(1, (self._title_words or len(words)) + 1)
            ids = set().union(*(self._login("_".join(words[start:])) for start in starts))
            return Sender(ids, set(), download)
        name = download["name"]
        named = self._named(name)
        if download.system is CANVAS:
            numbered = self._login(download["account"]) if self._canvas_evidence >= 0 else set()
            if self._canvas_evidence > 0:
                named = named & numbered or named | (numbered & {download["account"]})
            return Sender(named, numbered, download)
        # Some Moodle sites put the id, and group assignments the group, beside the name.
        words = name.split()
        for login, rest in ((words[:1], words[1:]), (words[-1:], words[:-1])):
            beside = self._named("".join(rest))
            named = named or beside & self._login("".join(login).strip("()"))
        named = named or self._named(name.partition("-")[2])
        return Sender(named, self._words(name), download)

    def _login(self, text: str) -> set[str]:
        return self._by_login.get(text.lower(), set())

    def _named(self, text: str) -> set[str]:
        return self._by_name.get(letters(text), set())

    def _mentioned(self, file_name: str) -> Sender:
        """Whoever a folder or file is named after, with or without the assignment's name."""
        ids: set[str] = set()
        for part in file_name.split("/"):
            stem = _SUFFIXES.sub("", part)
            rest = self._assignment.sub("", stem)
            # What is left of "A1-2" equals an id only by chance.
            for text in (stem, rest) if len(rest) > 2 else (stem,):
                ids |= {text} & self._students.keys() or self._login(text) or self._named(text)
        return Sender(ids, self._words(file_name))

    def _words(self, text: str) -> set[str]:
        words = {*re.split(r"[/_\s]+", _SUFFIXES.sub("", text)), *re.split(r"[\W_]+", text)}
        return set().union(*(self._login(word) for word in words if len(word) > 2))


def _is_homely(download: Download) -> bool:
    return download.system is CANVAS and len(download["attachment"]) <= 3
