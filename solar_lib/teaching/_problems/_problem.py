"""What every kind of problem has: a title, hints and a verdict."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.diagnosis import Diagnosis
from solar_lib.teaching._answers.verdicts import Verdict, blank, correct, wrong


def listed(names: Sequence[Any]) -> str:
    return ", ".join(f"`{name}`" for name in names)


@dataclass(frozen=True, kw_only=True)
class Problem:
    title: str
    hints: Sequence[str]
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
