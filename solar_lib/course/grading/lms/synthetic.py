"""Each LMS's sheet and file names for a made-up class, to rehearse on."""

import csv
import io
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import NamedTuple

DUE = datetime(2026, 12, 5, 17)


class Entrant(NamedTuple):
    """`number` is the LMS's own, and `time` is None for one who hands in nothing."""

    id: str
    first: str
    last: str
    email: str
    number: int
    time: datetime | None

    @property
    def login(self) -> str:
        return self.email.partition("@")[0]


class Export(NamedTuple):
    """The sheet's file name and content, and what the download calls a student's notebook."""

    file_name: str
    content: bytes
    entry: Callable[[Entrant, datetime], str]


def _text(rows: list[list[str]], encoding: str = "utf-8", tabs: bool = False) -> bytes:
    text = io.StringIO()
    if tabs:
        csv.writer(text, "excel-tab", quoting=csv.QUOTE_ALL).writerows(rows)
    else:
        csv.writer(text).writerows(rows)
    return text.getvalue().encode(encoding)


def _clock(time: datetime, colon: str) -> str:
    return f"{time.hour % 12 or 12}{colon}{time:%M %p}"


def _moodle(people: list[Entrant], name: str, points: float) -> Export:
    rows = [["Identifier", "Full name", "ID number", "Email address", "Status", "Grade"]]
    rows[0] += ["Maximum Grade", "Grade can be changed", "Last modified (submission)"]
    rows[0] += ["Last modified (grade)", "Feedback comments"]
    for it in people:
        status, time = "No submission", "-"
        if it.time:
            hours, minutes = divmod((it.time - DUE) // timedelta(minutes=1), 60)
            status = "Submitted for grading" + f" - {hours} hours {minutes} mins late" * (
                hours >= 0
            )
            time = f"{it.time:%A}, {it.time.day} {it.time:%B %Y}, {_clock(it.time, ':')}"
        who = [f"Participant {it.number}", f"{it.first} {it.last}", it.id, it.email]
        rows.append([*who, status, "", f"{points:.2f}", "Yes", time, "-", ""])
    return Export(
        "moodle.csv",
        _text(rows, "utf-8-sig"),
        lambda it, _: f"{it.first} {it.last}_{it.number}_assignsubmission_file/{name}.ipynb",
    )


def _canvas(people: list[Entrant], name: str, points: float) -> Export:
    rows = [["Student", "ID", "SIS User ID", "SIS Login ID", "Section", f"{name} (3101)"]]
    rows.append(["    Points Possible", "", "", "", "", f"{points:.2f}"])
    for it in people:
        rows.append([f"{it.last}, {it.first}", str(it.number), it.id, it.login, "Solar", ""])
    rows.append(["Student, Test", "4999", "", "5e" * 20, "Solar", ""])

    def entry(it: Entrant, time: datetime) -> str:
        who = f"{it.last}{it.first}".lower() + "_LATE" * (time > DUE)
        return f"{who}_{it.number}_{80000 + it.number}_{name}.ipynb"

    return Export("canvas.csv", _text(rows), entry)


def _blackboard(people: list[Entrant], name: str, points: float) -> Export:
    rows = [["Last Name", "First Name", "Username", "Student ID", "Last Access", "Availability"]]
    rows[0].append(f"{name} [Total Pts: {points:g} Score] |70011")
    for it in people:
        waiting = "Needs Grading" if it.time else ""
        rows.append([it.last, it.first, it.login, it.id, str(DUE), "Yes", waiting])
    rows.append(["Teacher_PreviewUser", "Example", "teacher_previewuser", "", str(DUE), "Yes", ""])
    return Export(
        "blackboard.xls",
        _text(rows, "utf-16", tabs=True),
        lambda it, time: f"{name}_{it.login}_attempt_{time:%Y-%m-%d-%H-%M-%S}_{name}.ipynb",
    )


def _brightspace(people: list[Entrant], name: str, points: float) -> Export:
    rows = [["OrgDefinedId", "Username", "Last Name", "First Name", "Email"]]
    rows[0] += [f"{name} Points Grade <Numeric MaxPoints:{points:g}>", "End-of-Line Indicator"]
    rows += [[f"#{it.id}", f"#{it.login}", it.last, it.first, it.email, "", "#"] for it in people]

    def entry(it: Entrant, time: datetime) -> str:
        when = f"{time:%b} {time.day}, {time.year} {_clock(time, '')}"
        return f"{it.number}-44235 - {it.first} {it.last} - {when}/{name}.ipynb"

    return Export("brightspace.csv", _text(rows), entry)


EXPORTS = {
    "moodle": _moodle,
    "canvas": _canvas,
    "blackboard": _blackboard,
    "brightspace": _brightspace,
}
