"""One lecture, cut from several lessons by a plan in `lectures/`. See docs/writing-a-lesson.md."""

from __future__ import annotations

import tomllib
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from solar_lib.course.errors import UserError
from solar_lib.course.live.plan import Code, Section, read_plan
from solar_lib.course.workbook import Lesson, find_lesson
from solar_lib.teaching._live.cell_names import parsed, set_in
from solar_lib.teaching._live.script import read_script, upstream

LECTURES = {path.stem: path for path in sorted(Path(__file__).with_name("lectures").glob("*.toml"))}


@dataclass
class Lecture:
    sections: list[Section]
    lessons: list[Lesson]


def read_lecture(path: Path) -> Lecture:
    plan = tomllib.loads(path.read_text(encoding="utf-8"))
    lessons = {part["lesson"]: find_lesson(part["lesson"]) for part in plan["part"]}
    sources = {number: read_plan(lesson.source) for number, lesson in lessons.items()}
    sections = []
    for number, source in sources.items():
        parts = [part for part in plan["part"] if part["lesson"] == number]
        sections += _cut(source, parts, f"{path.name}, lesson {number}")
    sections[0].title = plan["title"]
    steps = (code for section in sections for code in section.cells if code.step)
    for step, code in enumerate(steps, start=1):
        code.step = step
    return Lecture(sections, list(lessons.values()))


def _cut(source: list[Section], parts: list[dict[str, Any]], place: str) -> list[Section]:
    """The parts of one lesson, with the cells that theirs need put in unseen."""
    every = [code for section in source for code in section.cells]
    picks: dict[str, tuple[int, str]] = {}  # a cell's id: its part, and what is done with it
    sections = []
    for number, part in enumerate(parts):
        own = _one([s for s in source if part["section"] in s.title], part["section"], place)
        notes = [*own.notes, ("late", part.get("late", ""))]
        sections.append(Section(min(own.level, 2), own.title, part["minutes"], notes))
        for use in ("type", "show", "unseen"):
            for name in part.get(use, []):
                found = [c for c in own.cells if _goes_by(c, name)]
                code = _one(found or [c for c in every if _goes_by(c, name)], name, place)
                if use == "type" and not code.prompt:
                    raise UserError(f"{place}: {name!r} has no prompt, so it cannot be typed.")
                picks[code.id] = number, use

    script = read_script([("", "" if code.question else code.source) for code in every])
    needed = set().union(*(upstream(script, i) for i, c in enumerate(every) if c.id in picks))
    waiting: list[Code] = []
    for index, code in enumerate(every):
        number, use = picks.get(code.id, (0, "unseen"))
        if code.id in picks or index in needed:
            step, prompt = (code.step, code.prompt) if use == "type" else (None, "")
            waiting.append(replace(code, step=step, prompt=prompt, unseen=use == "unseen"))
        if code.id in picks:
            sections[number].cells += waiting
            waiting = []
    return sections


def _goes_by(code: Code, name: str) -> bool:
    """A cell goes by a name that it sets, by its question's name, or by its first words."""
    if code.question:
        return name == code.question.name
    if name.isidentifier():
        return name in set_in(parsed(code.source))
    return code.source.removeprefix("# ").startswith(name)


def _one(found: list[Any], name: str, place: str) -> Any:
    if len(found) != 1:
        raise UserError(f"{place}: {name!r} must pick one cell or section, and picks {len(found)}.")
    return found[0]
