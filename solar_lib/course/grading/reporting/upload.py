"""Which grade goes in which row of the LMS's sheet, and what each feedback page is called."""

import io
import re
import zipfile
from pathlib import Path

from solar_lib.course.errors import UserError

from ..intake.incoming import Incoming
from ..lms.filling import Column, as_number, filled
from ..lms.sheet import Person, Sheet
from ..lms.systems import MOODLE, System
from ..marking.gradebook import read_result
from .standing import Standing, read_intake

_EXCUSED = ("ex", "excused", "exempt", "n/a")


class Upload:
    """`rows` are the sheet's people by student id. Whatever is in doubt is left out, and noted."""

    def __init__(
        self,
        incoming: Incoming,
        sheet: Sheet,
        system: System,
        column: Column,
        rows: dict[str, Person],
    ) -> None:
        self.incoming, self.release = incoming, incoming.release
        self.sheet, self.system, self.column, self.rows = sheet, system, column, rows
        self.grades: dict[int, float] = {}
        self.pages: dict[str, Path] = {}
        self._remarks: list[str] = []
        self._unnamed: list[str] = []
        self._accounts = {person.account: person for person in sheet.people if person.account}
        self._feedback = self.release.course.root / "feedback" / self.release.name
        self._results = {key: read_result(self.release, key) for key in self.release.students}
        self._follow_accounts()

    def _fields(self, student_id: str) -> dict[str, str]:
        """The parts of the name under which this LMS gave us the student's file."""
        graded = (self._results[student_id] or {}).get("digest", "")
        downloads = self.incoming.downloads(student_id, graded)
        ours = [download.fields for download in downloads if download.system is self.system]
        return ours[-1] if ours else {}

    def _follow_accounts(self) -> None:
        """In anonymous marking, only the number in a file's name leads to its row."""
        senders = {self._fields(key).get("account"): key for key in self.release.students}
        known = [account for account in self._accounts if account in senders]
        if self.system is MOODLE and any(senders) and not known:
            raise UserError(
                f"{self.sheet.path.name} has none of the participant numbers in the download, so "
                f"it is another assignment's worksheet. Download that of {self.release.name}."
            )
        placed = {person.row.line for person in self.rows.values()}
        for account in known:
            if self._accounts[account].row.line not in placed:
                self.rows.setdefault(senders[account], self._accounts[account])
        if not self.rows:
            raise UserError(f"Nobody in {self.sheet.path.name} is in this course's roster.")

    def add(self, standing: Standing) -> None:
        student = standing.student
        remarks = standing.concerns
        if standing.problem == "missing" and standing.total is None:
            remarks = ["no file, so their cell is left as it was"] * (student.id in self.rows)
        elif doubt := self._doubt(student.id):
            remarks = [f"{doubt}, so nothing is returned"]
        else:
            remarks = [*remarks, *self._add_grade(self.rows[student.id], standing.total)]
            self._add_page(student.id)
        if remarks:
            self._remarks.append(f"{student.id} {student.name}: {'; '.join(remarks)}")

    def _doubt(self, student_id: str) -> str:
        if student_id not in self.rows:
            return "not found on the sheet"
        fields = self._fields(student_id)
        login = fields.get("login", "").lower()
        senders = [
            person
            for person in self.sheet.people
            if (person.account and person.account == fields.get("account"))
            or (person.username and login.endswith(f"_{person.username.lower()}"))
        ]
        if senders and self.rows[student_id] not in senders:
            sender = senders[0]
            return f"their file was sent by {sender} on line {sender.row.line} of the sheet"
        return self.incoming.misfiled(student_id, self._results[student_id])

    def _add_grade(self, person: Person, total: float | None) -> list[str]:
        held = person.row.cells[self.column.place]
        if total is None:
            return ["no grade"]
        if held.lower() in _EXCUSED:
            return [f"their {held} stays, in place of {total:g}"]
        self.grades[person.row.line] = total
        return [f"{total:g} replaces {held}"] * (as_number(held) not in (None, round(total, 2)))

    def _add_page(self, student_id: str) -> None:
        person = self.rows[student_id]
        fields = {"assignment": self.release.name, "username": person.username or student_id}
        if self.system is MOODLE:
            fields |= {"name": person.name or "Participant", "end": ""}
        fields |= self._fields(student_id)
        if self.system is MOODLE:  # it splits the folder's name at underscores
            fields |= {"name": re.sub(r"[_/\\]", " ", fields["name"]), "account": person.account}
        fields["username"] = re.sub(r"[/\\:]", "_", fields["username"])
        try:
            self.pages[self.system.feedback.format(**fields)] = (
                self._feedback / f"{student_id}.html"
            )
        except KeyError:
            self._unnamed.append(student_id)

    def filled_sheet(self) -> bytes:
        if not self.grades:
            causes = "".join(f"\n  {remark}" for remark in self._remarks[:10])
            raise UserError(f"There is no grade to return. Has 'grade' been run?{causes}")
        best, maximum = max(self.grades.values()), self.column.maximum
        if maximum is not None and best > maximum:
            raise UserError(f"{self._other_maximum()} A grade of {best:g} would not go in.")
        return filled(self.sheet, self.column, self.grades)

    def feedback_zip(self) -> bytes:
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            for name, page in self.pages.items():
                entry = zipfile.ZipInfo(name)
                entry.external_attr = 0o644 << 16
                archive.writestr(entry, page.read_bytes(), zipfile.ZIP_DEFLATED)
        return content.getvalue()

    def _other_maximum(self) -> str:
        points = self.release.assignment.points
        return (
            f"{self.release.name} has {points:g} points, but {self.column.maximum:g} in "
            f"{self.system.title}, and grades are not scaled. Set it to {points:g} there, and "
            "fetch the sheet again."
        )

    def notes(self) -> list[str]:
        placed = {person.row.line for person in self.rows.values()}
        notes = [*self.sheet.notes, *self._remarks]
        notes += [
            f"{person} (line {person.row.line}) is not known to be on the roster, and gets nothing."
            for person in self.sheet.people
            if person.row.line not in placed
        ]
        notes += [f"unmatched: {line}" for line in read_intake(self.release)["unmatched"]]
        if self._unnamed:
            notes.append(
                f"No feedback is zipped for {', '.join(self._unnamed)}: {self.system.title} needs "
                "the names that it gave their files. Run 'grade' on its download, which keeps your "
                f"marks, and return again. Or attach their pages by hand from {self._feedback}."
            )
        if self.column.maximum not in (None, self.release.assignment.points):
            notes.append(f"Warning: {self._other_maximum()}")
        return notes
