"""What the answer checker says, as HTML for a notebook and as plain text."""

import html
import re
import sys
from dataclasses import dataclass
from typing import Literal

from solar_lib._core.plain_text import printable

from .diagnosis import Cause

Status = Literal["correct", "wrong", "blank", "note"]

# Text keeps the theme's colour. The mark and the word carry the verdict; the tint only helps.
_LOOKS: dict[Status, tuple[str, str, str]] = {
    "correct": ("✓", "correct", "0,158,115"),
    "wrong": ("✗", "not yet right", "213,94,0"),
    "blank": ("○", "not attempted", "128,128,128"),
    "note": ("▸", "", "0,114,178"),
}
_SUBSCRIPT = re.compile(r"(?<!\w)([^\W\d_])_([A-Za-z0-9]+)\b")


def _markup(text: str) -> str:
    """Escape text, then set `code` as code and h_fp with its subscript."""
    pieces = html.escape(text).split("`")
    return "".join(
        f"<code>{piece}</code>" if index % 2 else _SUBSCRIPT.sub(r"\1<sub>\2</sub>", piece)
        for index, piece in enumerate(pieces)
    )


def mark(status: Status) -> str:
    """Return a status as a sign and a word."""
    return " ".join(_LOOKS[status][:2])


@dataclass(frozen=True, repr=False)
class Verdict:
    """A judgement, a hint or a summary. It is true only for a correct answer."""

    status: Status
    lines: tuple[str, ...] = ()
    subject: str = ""
    causes: tuple[Cause, ...] = ()  # for tests and benchmarks; the lines say the same in words

    @property
    def message(self) -> str:
        return "\n".join(self.lines)

    @property
    def heading(self) -> str:
        return ": ".join(filter(None, [self.subject, _LOOKS[self.status][1]]))

    def __bool__(self) -> bool:
        return self.status == "correct"

    def __repr__(self) -> str:
        return printable("\n".join([self.heading, *self.lines]))

    def html(self) -> str:
        sign, _, colour = _LOOKS[self.status]
        lines = "".join(f'<div style="margin-top:.3em">{_markup(x)}</div>' for x in self.lines)
        return (
            f'<div role="status" class="practice-{self.status} tex2jax_ignore mathjax_ignore" '
            f'style="border-left:5px solid rgb({colour});background:rgba({colour},.12);'
            'padding:.5em .9em;margin:.2em 0;max-width:48em;line-height:1.45">'
            f'<strong><span aria-hidden="true">{sign}</span> {html.escape(self.heading)}</strong>'
            f"{lines}</div>"
        )

    def show(self) -> "Verdict":
        """Display now if in a notebook, so that several checks in one cell are all seen."""
        ipython = sys.modules.get("IPython")
        if ipython is not None and hasattr(ipython.get_ipython(), "kernel"):
            from IPython.display import display

            display({"text/html": self.html(), "text/plain": repr(self)}, raw=True)
        return self

    def _ipython_display_(self) -> None:
        """Add nothing as a cell's last value: `show` has displayed it."""


def correct(*lines: str) -> Verdict:
    return Verdict("correct", tuple(filter(None, lines)))


def wrong(*lines: str) -> Verdict:
    return Verdict("wrong", lines)


def blank(line: str = "Replace `...` with your answer, then run the check again.") -> Verdict:
    return Verdict("blank", (line,))
