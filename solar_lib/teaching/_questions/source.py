"""Questions as an author writes them. They stay in the lesson's source, out of a reader's sight.

# %% [markdown] question="mirror"
# The bottom plate is polished to a mirror. How hot is it?
# - [x] As hot as the air.
#   Why that is right.
# - [ ] As hot as the absorber.
#   Why that is wrong.
"""

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

from solar_lib._core.places import workbook_root

KINDS = ("question", "predict")

_CELL = re.compile(r"^# %%(.*)\n", re.MULTILINE)
_MARKER = re.compile(rf'\b({"|".join(KINDS)})="([^"]*)"')
_OPTION = re.compile(r"^- \[([ x])\] +(.+)$", re.MULTILINE)


@dataclass(frozen=True)
class Option:
    text: str
    reply: str
    right: bool


@dataclass(frozen=True)
class Question:
    name: str
    number: int
    text: str
    options: tuple[Option, ...]
    predict: bool

    @property
    def title(self) -> str:
        return f"Question {self.number}{', a prediction' if self.predict else ''}"

    @property
    def lettered(self) -> dict[str, Option]:
        return dict(zip("ABCDEF", self.options, strict=False))

    @property
    def answer(self) -> tuple[str, Option]:
        return next(pair for pair in self.lettered.items() if pair[1].right)


def lesson_sources() -> dict[str, Path]:
    """Each lesson's source, by its number. A lesson that is being built has its own beside it."""
    folders = (workbook_root() / "notebooks" / "src", Path("../notebooks/src"))
    paths = (path for folder in folders for path in sorted(folder.glob("[0-9]*.py")))
    return {path.stem.partition("_")[0]: path for path in paths}


def questions_in(source: Path) -> dict[str, Question]:
    """A lesson's questions by name, in order. Raises ValueError for one that is badly written."""
    _, *pieces = _CELL.split(source.read_text(encoding="utf-8-sig"))
    found: dict[str, Question] = {}
    for options, body in zip(pieces[::2], pieces[1::2], strict=True):
        if marker := _MARKER.search(options):
            kind, name = marker.groups()
            try:
                if name in found or not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", name):
                    raise ValueError("needs a name of its own, in a-z, 0-9 and hyphens")
                text, choices = _parse(name, re.sub(r"(?m)^# ?", "", body))
            except ValueError as fault:
                raise ValueError(f"{source.name}: the question {name!r} {fault}.") from None
            found[name] = Question(name, len(found) + 1, text, choices, kind == "predict")
    return found


def _parse(name: str, body: str) -> tuple[str, tuple[Option, ...]]:
    text, *rest = (" ".join(piece.split()) for piece in _OPTION.split(body))
    options = [Option(rest[i + 1], rest[i + 2], rest[i] == "x") for i in range(0, len(rest), 3)]
    if not text or not 2 <= len(options) <= 6 or sum(option.right for option in options) != 1:
        raise ValueError("needs its text, then 2 to 6 options: one `- [x]`, the others `- [ ]`")
    if len({option.reply for option in options} - {""}) < len(options):
        raise ValueError("needs a reply of its own on the lines under each option")
    if len({option.text for option in options}) < len(options):
        raise ValueError("has the same option twice")
    # The same order for everyone, and one that owes nothing to the author's habits.
    options.sort(key=lambda option: hashlib.sha256(f"{name} {option.text}".encode()).digest())
    return text, tuple(options)
