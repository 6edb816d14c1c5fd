"""What a feedback page shows of a student's own work."""

import json
import re
from typing import Any

from markupsafe import Markup

from ..issuing.assignment import Kind
from ..issuing.course import Release
from ..marking.typesetting import answer_html, data_address
from ..marking.untrusted import lift_pictures, pictures
from .standing import Standing

_LONGEST_SHOWN = 20_000
# Results stored by version 0.1.0 on Python 3.13 hold its private name for a syntax error.
_PRIVATE_ERROR = re.compile(r"^_IncompleteInputError\b")


def shown_work(release: Release, standing: Standing) -> dict[str, dict[str, Any]]:
    """For each graded question: the student's `text` as HTML, their `pictures` and `errors`."""
    work = {}
    for cell in release.assignment.questions if standing.marks else []:
        question = standing.questions[cell.id]
        text, found = lift_pictures(question["answer"])
        if "attachment:" in question["answer"]:
            found += _attached(release, standing.student.id, cell.id)
        text = text.strip()[:_LONGEST_SHOWN]
        is_prose = cell.kind is Kind.WRITTEN
        work[cell.id] = {
            "text": Markup(answer_html(text)) if is_prose else Markup("<pre>%s</pre>") % text,
            "pictures": list(dict.fromkeys(map(data_address, found))),
            "errors": [_PRIVATE_ERROR.sub("SyntaxError", error) for error in question["errors"]],
        }
    return work


def _attached(release: Release, student_id: str, question: str) -> list[dict[str, str]]:
    try:
        path = release.graded_folder(student_id) / f"{release.name}.ipynb"
        cells = json.loads(path.read_bytes())["cells"]
    except (OSError, ValueError, KeyError):
        return []  # the marks matter more than the pictures
    theirs = (c for c in cells if re.fullmatch(rf"{question}(-added-\d+)?", c.get("id", "")))
    return [picture for cell in theirs for picture in pictures(cell.get("attachments")).values()]
