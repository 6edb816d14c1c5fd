"""What every kind of problem has: a title, hints and likely mistakes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.diagnosis import Diagnosis
from solar_lib.teaching._answers.verdicts import Verdict, blank, correct, wrong


def listed(names: Sequence[Any]) -> str:
    return ", ".join(f"`{name}`" for name in names)


@dataclass(frozen=True)
class Mistake:
    """The answer that a likely mistake leads to, and what to tell the student who gives it."""

    answer: Any
    message: str


@dataclass(frozen=True, kw_only=True)
class Problem:
    title: str
    hints: Sequence[str]
    mistakes: Sequence[Mistake] = ()
    praise: str = ""

    def judge(self, answer: Any) -> Verdict:
        if eq.is_blank(answer):
            return blank()
        try:
            return self._judge(answer)
        except eq.FormError as error:
            return wrong(str(error))

    def _judge(self, answer: Any) -> Verdict:
        raise NotImplementedError

    def _verdict(self, found: Diagnosis, otherwise: str) -> Verdict:
        if found.status == "right":
            return correct(self.praise)
        return Verdict("wrong", found.lines or (otherwise,), causes=found.causes)

    # LEGACY: only _legacy.py calls this. When it goes, move `mistakes` to MultipleChoice.
    def _recognise(self, expected: Any, matches: Callable[[Any], bool]) -> Verdict | None:
        if matches(expected):
            return correct(self.praise)
        return next((wrong(m.message) for m in self.mistakes if matches(m.answer)), None)
