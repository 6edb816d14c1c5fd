"""One table of what each LMS calls its files and columns, and where it takes them back."""

import re
from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True)
class System:
    """`download` reads a submission's name, from the start of any folder in its path.

    Its groups are `name` or `login`; `account`, the LMS's own number for the sender; `time`;
    and `late`. `feedback` is filled from its groups. `heading` reads a grade column's `title` and
    `maximum`, and `sheet` says which export has such columns.
    """

    title: str
    download: re.Pattern[str]
    feedback: str
    heading: re.Pattern[str] | None
    sheet: str
    sheet_menu: str
    feedback_menu: str


MOODLE = System(
    "Moodle",
    # Before Moodle 4.1 the folder ends in an underscore.
    download=re.compile(r"(?P<name>[^/]*?)_(?P<account>\d+)_assignsubmission_[a-z]+(?P<end>_?)"),
    feedback="{name}_{account}_assignsubmission_file{end}/{assignment}-feedback.html",
    heading=None,  # a worksheet is for one assignment, and its headings are translated
    sheet="the assignment's grading worksheet",
    sheet_menu="the assignment > Submissions > Actions > Upload grading worksheet",
    feedback_menu="the same menu > Upload multiple feedback files in a zip",
)
BRIGHTSPACE = System(
    "Brightspace",
    download=re.compile(
        r"(?P<start>(?P<account>\d+)-\d+ - (?P<name>[^/]+?) - "
        r"(?P<time>(?:(?! - )[^/])*\d{4}[^/]*?)(?:/| - ))"
    ),
    feedback="{start}{assignment}-feedback.html",
    heading=re.compile(
        r"(?i)(?P<title>.+) Points Grade(?: <.*?MaxPoints:(?P<maximum>[\d.,]+).*>)?"
    ),
    sheet="the export from Grades, with grade values as points",
    sheet_menu="Grades > Enter Grades > Import. For a linked assignment this publishes the grades",
    feedback_menu="Assignments > the assignment > Add Feedback Files",
)
BLACKBOARD = System(
    "Blackboard",
    # `login` begins with the assignment's title, and either may hold underscores.
    download=re.compile(r"(?P<login>[^/]+?)_attempt_(?P<time>\d{4}(?:-\d\d){5})"),
    feedback="{username}.html",
    heading=re.compile(r"(?P<title>.+?)(?: \[[^][\d]*(?P<maximum>[\d.,]+)?[^][]*\])? ?\|\d+"),
    sheet="the Grade Center's download",
    sheet_menu="Grade Center > Work Offline > Upload",
    feedback_menu="no bulk upload that we know of: unzip it, and attach each page to its attempt",
)
CANVAS = System(
    "Canvas",
    download=re.compile(
        r"(?P<start>(?:(?P<name>[^/]*?)_)??(?P<late>(?:LATE|late)_)?"
        r"(?:anon_[^/_]+|(?<=_)(?P<account>\d+))_(?P<attachment>\d+)_[^/]*?)"
        r"(?:\.zip/.*|\.\w+)?$"
    ),
    feedback="{start}_feedback.html",
    heading=re.compile(r"(?P<title>.+) \(\d+\)"),
    sheet="the export from Grades",
    sheet_menu="Grades > Import",
    feedback_menu="the assignment > Re-Upload Submissions",
)
SYSTEMS = (MOODLE, BRIGHTSPACE, BLACKBOARD, CANVAS)

_DAYS = ("%Y-%m-%d", "%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %B %Y", "%A %d %B %Y")
_CLOCK = re.compile(r"(.*?\d)[ -](\d\d?)[-:_]?(\d\d)(?:[-:](\d\d))? ?(?:([AP])M)?", re.IGNORECASE)


@dataclass(frozen=True)
class Download:
    """A file's name as `system` would have written it. `depth` counts the folders around it."""

    system: System
    fields: dict[str, str]
    depth: int

    def __getitem__(self, field: str) -> str:
        return self.fields.get(field, "")

    @property
    def time(self) -> datetime | None:
        return read_time(self["time"])


def readings(file_name: str) -> list[Download]:
    """Each LMS's reading of a name. What a student calls a file can look like a second one."""
    parts = file_name.split("/")
    found = []
    for system in SYSTEMS:
        for depth in range(len(parts)):
            if match := system.download.match("/".join(parts[depth:])):
                found.append(Download(system, match.groupdict(""), depth))
                break
    return found


def read_time(text: str) -> datetime | None:
    """A time as the LMSs write it in English, or None.

    >>> print(read_time("Dec 5, 2026 107 PM"), read_time("2026-12-05-00-07-30"), sep=", ")
    2026-12-05 13:07:00, 2026-12-05 00:07:30
    """
    found = _CLOCK.fullmatch(" ".join(text.replace(",", " ").split()))
    if not found:
        return None
    day, hour, minute, second, half = found.groups("")
    hours = int(hour) % 12 + 12 * (half.upper() == "P") if half else int(hour)
    for form in _DAYS:
        try:
            date = datetime.strptime(day, form)
            return date.replace(hour=hours, minute=int(minute), second=int(second or 0))
        except ValueError:
            continue
    return None
