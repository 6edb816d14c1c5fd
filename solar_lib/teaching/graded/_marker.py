"""Marking one running notebook."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ._follow_through import excuse
from ._hidden import for_each_part
from ._part import NOT_ATTEMPTED, Finding, Part, examine

Report = list[dict[str, Any]]


class Marker:
    """Keeps what each question's tests have found so far among the notebook's `answers`."""

    def __init__(self, answers: Mapping[str, Any]) -> None:
        self._answers = answers
        self._findings: dict[str, list[Finding]] = {}

    def look(self, question: str, tests: str, numbers: Mapping[str, Any]) -> Report:
        findings: list[Finding] = []
        for_each_part(tests, numbers, lambda part: findings.append(self._examine(part)))
        self._findings[question] = findings
        return self._report(question)

    def look_again(
        self, question: str, tests: str, numbers: Mapping[str, Any], taken: Collection[str]
    ) -> Report | None:
        """Find answers given below the check, except names that other questions have `taken`.

        A point once earned stays, since a name may be used again for something else.
        """
        findings = self._findings.get(question, [])
        stale = {
            index
            for index, found in enumerate(findings)
            if found.fault and found.part.name not in taken and self._may_differ(found)
        }
        if not stale:
            return None
        places = iter(range(len(findings)))

        def take(part: Part) -> None:
            if (index := next(places)) in stale:
                old, new = findings[index], self._examine(part)
                attempt = old.reading is None and new.fault != NOT_ATTEMPTED
                findings[index] = new if attempt or new.reading is not None else old

        for_each_part(tests, numbers, take)
        return self._report(question)

    def follow_through(
        self, question: str, model: Sequence[str], numbers: Mapping[str, Any]
    ) -> Report | None:
        """Find the causes, and give the points of parts that are wrong only through an earlier one.

        `model` is the provided code and the model answers, up to this question's.
        """
        if question not in self._findings:
            return None
        earlier: list[Finding] = []
        for name, findings in self._findings.items():
            if name == question:
                break
            earlier += findings
        for index, found in enumerate(findings):
            if found.is_wrong:
                found.explain({f.part.name: f.reading for f in findings[:index] if f.is_wrong})
                found.remark = excuse(found, findings[:index], earlier, model, numbers)
        return self._report(question)

    def _examine(self, part: Part) -> Finding:
        return examine(part, self._answers.get(part.name))

    def _may_differ(self, found: Finding) -> bool:
        answer = self._answers.get(found.part.name)
        # A function that failed may have been waiting for a helper.
        return answer is not found.answer or (callable(answer) and found.reading is None)

    def _report(self, question: str) -> Report:
        return [found.report() for found in self._findings[question]]
