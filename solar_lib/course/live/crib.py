"""The page on the instructor's desk. It is one file, and needs no network and no scripts."""

from __future__ import annotations

import json
from itertools import accumulate
from typing import Any

from solar_lib.course.errors import UserError
from solar_lib.course.live.plan import Code, Section
from solar_lib.course.live.typesetting import render
from solar_lib.course.workbook import Lesson


def crib_page(sections: list[Section], lessons: list[Lesson]) -> str:
    """The expected results are taken from the built `lessons`. A crib of several is kept brief."""
    brief = len(lessons) > 1
    outputs = {
        cell["id"]: cell.get("outputs", [])
        for lesson in lessons
        for cell in json.loads(lesson.notebook.read_text(encoding="utf-8"))["cells"]
    }
    if any(code.id not in outputs for section in sections for code in section.cells):
        names = " or ".join(lesson.notebook.name for lesson in lessons)
        raise UserError(f"{names} is older than its source. Run `solar-workbook build` first.")

    def results(code: Code) -> list[dict[str, Any]]:
        return [x for x in outputs[code.id] if not (brief and "image/png" in x.get("data", {}))]

    starts = accumulate((section.minutes for section in sections), initial=0)
    timed = list(zip(starts, sections, strict=False))
    return render("crib.html", title=sections[0].title, timed=timed, results=results, brief=brief)
