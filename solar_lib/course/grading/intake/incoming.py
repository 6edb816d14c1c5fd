"""The names under which files came from the LMS, which its feedback upload needs, and lateness."""

import re
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any

from ..issuing.course import Release, read_json, write_json
from ..lms.sheet import Person
from ..lms.systems import CANVAS, Download, read_time
from .file_names import Directory
from .matching import Match
from .submissions import Submission

UNKNOWN = "unknown"
_MOODLE_LATE = re.compile(r".* - (.+) (?:late|zu spät)( - .*)?")


@dataclass
class Incoming:
    """`files` maps each name to the file's `key` and its `student`, who is "" if unmatched.

    `worksheet` holds, by student, what Moodle's sheet said: how `late`, and at what `time`.
    """

    release: Release
    files: dict[str, dict[str, str]] = field(default_factory=dict)
    worksheet: dict[str, dict[str, str]] = field(default_factory=dict)
    due: str = ""

    @classmethod
    def open(cls, release: Release) -> "Incoming":
        """A course without this record still knows the name of the last file that it took."""
        path, intake = release.folder / "incoming.json", release.folder / "intake.json"
        if path.exists():
            stored = read_json(path, "files", "worksheet", "due")
            return cls(release, stored["files"], stored["worksheet"], stored["due"])
        taken = read_json(intake, "students")["students"] if intake.exists() else {}
        files = {e["file"]: {"key": e["digest"], "student": key} for key, e in taken.items()}
        return cls(release, {name: entry for name, entry in files.items() if name})

    def save(self) -> None:
        content = {"files": self.files, "worksheet": self.worksheet, "due": self.due}
        write_json(self.release.folder / "incoming.json", content)

    def add(self, batch: list[Submission], matches: dict[str, Match]) -> None:
        owners = {name: key for key, match in matches.items() for name in match.names}
        for file in batch:
            self.files.pop(file.path, None)  # the newest stands last
            self.files[file.path] = {"key": file.key, "student": owners.get(file.name, "")}

    def add_worksheet(self, people: dict[str, Person]) -> None:
        for student_id, person in people.items():
            cells = person.row.cells
            late = next((found[1] for c in cells if (found := _MOODLE_LATE.fullmatch(c))), "")
            # The time of the submission stands before that of the grade.
            time = next((read_time(c) for c in cells if c == "-" or read_time(c)), None)
            self.worksheet[student_id] = {"late": late, "time": time.isoformat() if time else ""}

    @cached_property
    def directory(self) -> Directory:
        return Directory(self.release.students.values(), self.release.name, self.files)

    def misfiled(self, student_id: str, result: dict[str, Any] | None) -> str:
        """Why a student's stored marks are not theirs, if the file's name points to another."""
        ids = self.directory.sender(result["file"]).ids if result else set()
        if not result or not ids or student_id in ids:
            return ""
        return f"misfiled: the marks are for {result['file']}, which is {min(ids)}'s"

    def downloads(self, student_id: str, graded: str, *, only: bool = False) -> list[Download]:
        """A student's names from the LMS, with the newest of the file `graded` last.

        An unmatched file is theirs once a copy of it has been graded for them. With `only`, the
        names of their other files are left out.
        """
        entries = self.files.items()
        names = [name for name, entry in entries if entry["student"] == student_id]
        copied = [name for name, entry in entries if entry == {"key": graded, "student": ""}]
        for choice in (names, copied):
            same = [name for name in choice if self.files[name]["key"] == graded]
            ordered = same if only else [name for name in choice if name not in same] + same
            if found := [d for name in ordered if (d := self.directory.sender(name).download)]:
                return found
        return []

    def lateness(self, student_id: str, graded: str) -> str:
        """How late the file `graded` was. It is empty for one that is not known to be late."""
        downloads = self.downloads(student_id, graded, only=bool(graded))
        said = self.worksheet.get(student_id, {})
        times = [time for download in downloads if (time := download.time)]
        if said.get("time"):
            times.append(datetime.fromisoformat(said["time"]))
        if self.due and times:
            return _describe(min(times) - datetime.fromisoformat(self.due))
        if said.get("late"):
            return f"late by {said['late']}"
        if flags := [download["late"] for download in downloads if download.system is CANVAS]:
            return "late" if all(flags) else ""
        return UNKNOWN if self.due and not said else ""


def _describe(delay: timedelta) -> str:
    hours, minutes = divmod(delay // timedelta(minutes=1), 60)
    parts = zip((*divmod(hours, 24), minutes), ("d", "h", "min"), strict=True)
    text = " ".join(f"{count} {unit}" for count, unit in parts if count)
    return f"late by {text}" if delay >= timedelta(minutes=1) else ""
