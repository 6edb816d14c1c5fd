"""Problems answered by a number."""

import contextlib
from dataclasses import dataclass, field
from typing import Any

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.numbers import diagnose, written
from solar_lib.teaching._answers.verdicts import Verdict
from solar_lib.teaching._answers.working import Working

from ._problem import Problem


@dataclass(frozen=True, kw_only=True)
class Number(Problem):
    """The value of one `step` of a working. `context` is what `diagnose` may also be told."""

    working: Working
    step: str
    rel: float = 0.005
    within: float | None = None
    context: dict[str, Any] = field(default_factory=dict)

    @property
    def expected(self) -> float:
        return self.working.answer(self.step)

    @property
    def unit(self) -> str:
        return self.working.steps[self.step].unit

    def read(self, answer: Any) -> float:
        """Return the number in an answer, which may be in quotes, with its unit."""
        if isinstance(answer, str):
            with contextlib.suppress(ValueError):
                answer = float(answer.strip().removesuffix(self.unit))
        return eq.as_number(answer)

    def _judge(self, answer: Any) -> Verdict:
        value = self.read(answer)
        found = diagnose(
            self.working, self.step, value, rel=self.rel, within=self.within, **self.context
        )
        given = written(value, self.unit)
        return self._verdict(found, f"{given} is not it, and the value alone does not show why.")
