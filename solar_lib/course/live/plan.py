"""A lesson's source, read as the plan of a class: sections, their notes, and their cells."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from solar_lib.course.building.sources import asking, locate, read_questions, read_source, tags
from solar_lib.course.errors import UserError
from solar_lib.teaching._questions.source import Question

_HEADING = re.compile(r"^(#{1,3}) +(.+)$", re.MULTILINE)
_FENCED = re.compile(r"^```.*?^```", re.MULTILINE | re.DOTALL)
# Where a section stands in the video or the book, such as (17:49 to 21:49) or (12.21, 12.22).
_PLACE = re.compile(r" *\(\d+[:.]\d+(?:[\d:.,– ]|to|and|the|end)*\)$")
_NOTE = re.compile(r"(minutes|cue|ask|answer|mistake): *(.+)")


@dataclass
class Code:
    """A code cell. A step, which the instructor types, has a number and a prompt.

    An `unseen` cell is not on the projector, and runs out of sight when a later one needs it.
    """

    id: str
    source: str
    step: int | None = None
    prompt: str = ""
    folded: bool = False
    question: Question | None = None
    unseen: bool = False


@dataclass
class Section:
    level: int
    title: str
    minutes: float = 0
    notes: list[tuple[str, str]] = field(default_factory=list)
    cells: list[Code] = field(default_factory=list)

    @property
    def cues(self) -> list[str]:
        return [text for kind, text in self.notes if kind == "cue"]

    @property
    def shown(self) -> list[Code]:
        return [code for code in self.cells if not code.unseen]


def read_plan(path: Path) -> list[Section]:
    """The sections of a lesson source, the title's first."""
    sections: list[Section] = []
    steps, questions = 0, read_questions(path)
    for cell in read_source(path).cells:
        if cell.cell_type == "markdown":
            headings = _HEADING.findall(_FENCED.sub("", cell.source))
            sections += [Section(len(marks), _PLACE.sub("", title)) for marks, title in headings]
        elif not sections:
            raise UserError(f"{locate(cell, path)}: a lesson starts with its title.")
        elif "teach" in tags(cell):
            _add_notes(sections[-1], cell.source, locate(cell, path))
        elif question := questions.get(cell.metadata.get("question")):
            code = f"# {question.title}\n{asking(path, question.name, in_class=True)}"
            sections[-1].cells.append(Code(cell.id, code, folded=True, question=question))
        elif cell.cell_type == "code" and cell.source:
            prompt = cell.metadata.get("prompt", "")
            steps += bool(prompt)
            step, folded = steps if prompt else None, "fold" in cell.metadata
            unseen = cell.metadata.get("fold", "").startswith("Set-up")  # the first cell runs it
            sections[-1].cells.append(
                Code(cell.id, cell.source, step, prompt, folded, None, unseen)
            )
    return sections


def _add_notes(section: Section, text: str, place: str) -> None:
    for line in filter(str.strip, text.splitlines()):
        note = _NOTE.fullmatch(line.strip())
        if not note or (note[1] == "minutes" and not re.fullmatch(r"\d+(\.\d+)?", note[2])):
            raise UserError(
                f"{place}: cannot read the note {line!r}. Start each line with minutes: and a "
                "number, or with cue:, ask:, answer: or mistake:."
            )
        if note[1] == "minutes":
            section.minutes += float(note[2])
        else:
            section.notes.append((note[1], note[2]))
