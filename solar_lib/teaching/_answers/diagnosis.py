"""What was found in an answer, and how the likeliest causes are put to the student."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

_RIVAL = 0.15  # A second cause is named if it is at least this likely beside the first.


class Cause(NamedTuple):
    """Why an answer is wrong. `step` is where it happened, and `names` what it happened to."""

    kind: str
    message: str
    names: tuple[str, ...] = ()
    step: str = ""


@dataclass(frozen=True)
class Diagnosis:
    """An answer "follows" if it is rightly worked from the student's own wrong earlier one."""

    status: Literal["right", "follows", "wrong"]
    lines: tuple[str, ...] = ()
    causes: tuple[Cause, ...] = ()

    def adding(self, cause: Cause | None) -> "Diagnosis":
        if cause is None:
            return self
        return Diagnosis(self.status, (*self.lines, cause.message), (*self.causes, cause))


RIGHT = Diagnosis("right")
UNEXPLAINED = Diagnosis("wrong")


def likeliest(scored: Iterable[tuple[float, Cause]], sure: bool = True) -> Diagnosis:
    """Name the likeliest cause, or two if the evidence cannot part them."""
    best: dict[tuple[str, frozenset[str]], tuple[float, Cause]] = {}
    for score, cause in sorted(scored, key=lambda pair: -pair[0]):
        same = [cause.message] if cause.kind == "written" else cause.names
        best.setdefault((cause.kind, frozenset(same)), (score, cause))
    if not best:
        return UNEXPLAINED
    (top, first), *others = best.values()
    rivals = [cause for score, cause in others if score >= _RIVAL * top]
    if first.kind == "written":
        # But for brackets, a slip that ties with it is the same mistake in poorer words.
        rivals = [cause for cause in rivals if cause.kind in ("written", "brackets")]
    rivals = [cause for cause in rivals if cause.message != first.message]
    if rivals:
        lead = "More than one slip would give this. The likeliest two:"
        lines = (lead, f"1. {first.message}", f"2. {rivals[0].message}")
        return Diagnosis("wrong", lines, (first, rivals[0]))
    if not sure:
        lead = "One slip would give about this value, though it may be chance:"
        return Diagnosis("wrong", (lead, first.message), (first,))
    lead = "This is what one slip would give."
    plain = first.kind == "written" or first.message.startswith("This ")
    return Diagnosis("wrong", (first.message,) if plain else (lead, first.message), (first,))
