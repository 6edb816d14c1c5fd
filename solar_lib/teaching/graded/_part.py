"""One hidden test, and what it finds in an answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.diagnosis import UNEXPLAINED, Cause, Diagnosis

from ._answers import NotAttempted, usable

NOT_ATTEMPTED = "Not attempted."
NOT_RIGHT = "Not right, and the marker could not tell where it went wrong."


@dataclass(frozen=True)
class Part:
    """`read` turns an answer into what `fits` compares with a target, or raises FormError.

    `mistakes` are the author's own. Where none fits, `diagnose` looks for the cause, given the
    reading and those of the earlier wrong answers by name.
    """

    name: str
    points: float
    expected: Any
    read: Callable[[Any], Any]
    fits: Callable[[Any, Any], bool]
    mistakes: Mapping[str, Any]
    diagnose: Callable[[Any, Mapping[str, Any]], Diagnosis]


@dataclass
class Finding:
    """`reading` is None if the answer could not be used. `remark` says why a fault cost nothing."""

    part: Part
    answer: Any
    reading: Any = None
    fault: str | None = None
    diagnosis: Diagnosis = UNEXPLAINED
    remark: str = ""

    @property
    def is_wrong(self) -> bool:
        return bool(self.fault) and self.reading is not None

    def explain(self, earlier: Mapping[str, Any]) -> None:
        """Look for the cause of a wrong answer, unless the author has named it."""
        if self.fault != NOT_RIGHT:
            return
        try:
            self.diagnosis = self.part.diagnose(self.reading, earlier)
        except Exception:  # not every test can be read as a working, and the mark stands without
            return
        if self.diagnosis.status == "wrong":
            self.fault = " ".join(self.diagnosis.lines) or NOT_RIGHT

    def report(self) -> dict[str, Any]:
        part, attempted = self.part, self.fault != NOT_ATTEMPTED
        fault = None if self.remark else self.fault
        report = {
            "name": part.name,
            "points": 0 if fault else part.points,
            "out_of": part.points,
            "fault": fault,
            "attempted": attempted,
            "unusable": attempted and self.reading is None,
            "remark": self.remark,
        }
        if part.read is eq.as_number:
            report |= {"value": self.reading, "expected": float(part.expected)}
        return report


def examine(part: Part, answer: Any) -> Finding:
    try:
        reading = part.read(usable(answer))
    except NotAttempted:
        return Finding(part, answer, fault=NOT_ATTEMPTED)
    except eq.FormError as error:
        return Finding(part, answer, fault=str(error))
    if part.fits(reading, part.expected):
        return Finding(part, answer, reading)
    for message, wrong in part.mistakes.items():
        if part.fits(reading, wrong):
            named = UNEXPLAINED.adding(Cause("written", message))
            return Finding(part, answer, reading, message, named)
    return Finding(part, answer, reading, NOT_RIGHT)
