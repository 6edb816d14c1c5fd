"""One hidden test, and what it finds in an answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from solar_lib.teaching._answers import equivalence as eq

from ._answers import NotAttempted, usable

NOT_ATTEMPTED = "Not attempted."
NOT_RIGHT = "Not right, and no single slip explains it."


@dataclass(frozen=True)
class Part:
    """`read` turns an answer into what `fits` compares with a target, or raises FormError.

    `mistakes` are the author's own. `diagnose` looks for a cause where none of them fits.
    """

    name: str
    points: float
    expected: Any
    read: Callable[[Any], Any]
    fits: Callable[[Any, Any], bool]
    mistakes: Mapping[str, Any]
    diagnose: Callable[[Any], str | None] = lambda _: None


@dataclass
class Finding:
    """`reading` is None if the answer could not be used. `remark` says why a slip cost nothing."""

    part: Part
    answer: Any
    reading: Any = None
    fault: str | None = None
    remark: str = ""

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
    named = (message for message, wrong in part.mistakes.items() if part.fits(reading, wrong))
    return Finding(part, answer, reading, next(named, None) or part.diagnose(reading) or NOT_RIGHT)
