"""The parts of one computing problem, with the numbers in force and the answers given so far."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from solar_lib.teaching._answers.new_numbers import set_again
from solar_lib.teaching._answers.numbers import accepts

from ._numbers import Number

_KEPT = 4


class Sheet:
    """`edition` 0 has the printed numbers, and each later one its own."""

    def __init__(self, parts: Mapping[str, Number], name: str = "", edition: int = 0) -> None:
        self.parts, self.edition = dict(parts), edition
        self.answers: dict[str, list[float]] = {}
        for working in dict.fromkeys(part.working for part in parts.values()) if edition else ():
            own = {label: part for label, part in parts.items() if part.working is working}
            new = set_again(working, [part.step for part in own.values()], f"{name} {edition}")
            # The praise may quote the printed numbers.
            self.parts |= {label: replace(p, working=new, praise="") for label, p in own.items()}

    def note(self, label: str, *values: Any) -> None:
        """Remember answers. They may come from a damaged record, so only numbers are kept."""
        numbers = [v for v in values if isinstance(v, float) and math.isfinite(v)]
        older = [value for value in self.answers.get(label, []) if value not in numbers]
        if numbers:
            self.answers[label] = [*older, *numbers][-_KEPT:]

    def part(self, label: str, **context: Any) -> Number:
        """Return a part that knows the student's answers to the others."""
        others = self._beside(label)
        context["labels"] = {part.step: other for other, part in others.items()}
        context["earlier"] = {
            p.step: self.answers[x] for x, p in others.items() if x in self.answers
        }
        return replace(self.parts[label], context=context)

    def solved(self, label: str) -> dict[str, float]:
        """Return, by step, the latest answers that are right in the working of this part."""
        latest = [
            (p, self.answers[x][-1]) for x, p in self._beside(label).items() if x in self.answers
        ]
        return {
            p.step: got for p, got in latest if accepts(got, p.expected, p.unit, p.rel, p.within)
        }

    def _beside(self, label: str) -> dict[str, Number]:
        working = self.parts[label].working
        return {other: part for other, part in self.parts.items() if part.working is working}
