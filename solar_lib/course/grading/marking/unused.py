"""Why an answer that stands in a notebook could not be marked."""

import re
from typing import Any

from .merging import Merged
from .typed_code import names_set

Work = list[tuple[Merged, list[str]]]

_NO_NAME = "There is work here, but no code sets the names that the question asks for."


def explain_unused(question_id: str, question: dict[str, Any], work: Work) -> None:
    """Put the reason in place of "not attempted", and list each for the instructor.

    `work` is every cell of the student's own, with the errors that it raised.
    """
    names_by_reason: dict[str, list[str]] = {}
    for part in question["parts"]:
        if not part["attempted"] and (reason := _reason(part["name"], question_id, work)):
            part.update(fault=reason, attempted=True, unusable=True)
        if part.get("unusable"):
            names_by_reason.setdefault(part["fault"], []).append(part["name"])
    question["unused"] = [
        f"{', '.join(dict.fromkeys(names))} could not be used ({_as_clause(reason)})"
        for reason, names in names_by_reason.items()
    ]
    if not question["parts"] or any(part["attempted"] for part in question["parts"]):
        return
    if any(cell.question == question_id and _is_work(cell) for cell, _ in work):
        question["unused"].append(_as_clause(_NO_NAME))
        for part in question["parts"]:
            part["fault"] = _NO_NAME


def _as_clause(sentence: str) -> str:
    return sentence[:1].lower() + sentence[1:].rstrip(".")


def _reason(name: str, question_id: str, work: Work) -> str:
    reason = ""
    for cell, errors in work:
        source, here = cell.node.source, cell.question == question_id
        if cell.node.cell_type != "code":
            if here and re.search(rf"\b{name}\b[`$ ]*=", source) and not reason:
                reason = "It stands in a text cell, and not as Python that could be run."
            continue
        names = names_set(source)
        if name in names and errors:
            reason = f"Its cell failed with {'; then '.join(e.rstrip('.') for e in errors[:3])}."
        elif name in names and not re.search(rf"def {name}\b", source):
            reason = (
                "It has no value when the notebook has run: it is None, or set only in a function."
            )
        elif here and not reason and (alike := [n for n in names - {name} if _alike(n, name)]):
            reason = f"You set `{min(alike)}`, and the name asked for is `{name}`."
    return reason


def _alike(one: str, other: str) -> bool:
    return len(one) > 3 and one.replace("_", "").lower() == other.replace("_", "").lower()


def _is_work(cell: Merged) -> bool:
    """Whether a cell holds more than comments and what is left of the stub."""
    if cell.node.cell_type != "code":
        return bool(cell.node.source.strip())
    idle = r"\s*(#.*|def .*|return \.\.\.|\w+ = \.\.\.|(import|from) .*|[%!].*)?\s*"
    return not all(re.fullmatch(idle, line) for line in cell.node.source.splitlines())
