"""All that a live notebook says on its own: one quiet line at a time."""

from __future__ import annotations

import html
import re
import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from solar_lib.teaching._answers import python_slips
from solar_lib.teaching._live.script import Cell

# kind: (sign, colour of the bar)
_LOOKS = {
    "right": ("✓ ", "#009E73"),
    "note": ("", "#888888"),
    "differs": ("≠ ", "#E69F00"),
    "error": ("✗ ", "#D55E00"),
}
_LONGEST = 110  # characters of Python's own message


@dataclass(frozen=True, repr=False)
class Remark:
    """`text` may hold `code`. Whatever is `folded` opens with a click."""

    kind: str
    text: str
    folded: str = ""

    def __repr__(self) -> str:
        return _LOOKS[self.kind][0] + self.text

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, str]]:
        line = re.sub("`(.+?)`", r"<code>\1</code>", html.escape(repr(self)))
        line = line.replace("$", "<span>$</span>")  # or two of them would be set as maths
        if self.folded:
            line = (
                f'<details><summary style="cursor:pointer">{line}</summary>'
                f'<pre style="font-size:.7em">{html.escape(self.folded)}</pre></details>'
            )
        look = f"border-left:4px solid {_LOOKS[self.kind][1]};padding-left:.5em;font-size:.85em"
        page = f'<div class="solar-remark" style="{look}">{line}</div>'
        return {"text/html": page, "text/plain": repr(self)}, {"solar_remark": self.kind}


def steps_named(cells: Iterable[Cell]) -> str:
    """Such as "step 3", "steps 1, 4" or "steps 2 to 7". A supplied cell goes by its result."""
    cells = list(cells)
    numbers = [cell.step for cell in cells if cell.step]
    if not numbers:
        return ", ".join(f"`{cell.sets[0]}`" for cell in cells)
    if len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1:
        return f"steps {numbers[0]} to {numbers[-1]}"
    return f"step{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers))}"


def error_remark(error: BaseException, typed: str, faults: str) -> Remark:
    """An error in one line. `faults` names the earlier steps that may have caused it."""
    said = error.msg if isinstance(error, SyntaxError) else str(error)
    said = said.strip().partition("\n")[0]
    said = said if len(said) <= _LONGEST else f"{said[:_LONGEST]}…"
    text = f"{type(error).__name__}: {said}" if said else type(error).__name__
    if isinstance(error, KeyboardInterrupt):
        text = "Stopped."
    elif type(error).__name__ == "UsageError":
        text = str(error)
    elif faults:
        text = f"This rests on {faults}, which is not the lesson's. Type `%fill` here to mend it."
    elif advice := python_slips.in_cell(typed, error):
        text = re.split(r"(?<=[\w`]\.) (?=[A-Z`])", advice)[0]
        text = advice if len(advice) < 1.3 * _LONGEST else text
    frames = traceback.TracebackException.from_exception(error)
    return Remark("error", text, "".join(frames.format()))
