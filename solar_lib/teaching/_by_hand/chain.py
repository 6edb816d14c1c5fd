"""`by_hand`: read the lines, prove them in turn, and show them."""

import html
import inspect
import re
from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

import sympy as sp

from solar_lib.teaching._by_hand.knowledge import Knowledge
from solar_lib.teaching._by_hand.reading import Unreadable, Written, held, read
from solar_lib.teaching._prose import prose, style_sheet
from solar_lib.teaching.printing import latex

_ALERT = ' style="border-color:#D55E00"'
_GIVEN = re.compile(r"(given|let)\b:?", re.IGNORECASE)


def by_hand(*lines: Any, title: str = "", where: Mapping | None = None) -> "_Chain":
    """Check algebra line by line, and point to the first line that does not follow.

    The first line is where you start. A later equation must follow from those above it, and a
    line that starts with `=` must equal the one before. A line that starts with `given` brings in
    a known relation or a boundary condition. A reason goes after `#`.

    Args:
        lines: Text with one step a line, in which names are the notebook's own. Or sympy
            equations and expressions, each alone or paired with its reason.
        title: With a title, a chain that is right is shown folded under it.
        where: What each abbreviation stands for, as for `prove`.

    >>> by_hand('''
    ...     a*(u - v) = b*v
    ...     a*u = (a + b)*v   # gather v
    ...     v = a*u/(a - b)
    ... ''')
    Line 3 needs another look
    1. a*(u - v) = b*v  (start)
    2. a*u = (a + b)*v  ✓ gather v
    3. v = a*u/(a - b)  ✗ This does not follow from line 2. Check each sign, bracket and factor.
    """
    caller = inspect.stack(0)[1].frame
    variables = ChainMap(caller.f_locals, caller.f_globals)
    chain = [_read(text, reason, variables) for text, reason in _split(lines)]
    if not chain:
        fault = 'Write one step on each line, between triple quotes: `by_hand("""...""")`.'
        return _Chain([_Line("", fault=fault)], title)
    chain[0].start = not chain[0].given
    for name, meaning in (where or {}).items():
        chain.insert(0, _read(sp.Eq(name, meaning, evaluate=False), "", variables))
        chain[0].given = True
    _prove(chain)
    return _Chain(chain, title)


@dataclass
class _Line:
    text: str
    reason: str = ""
    sides: list[Written] = field(default_factory=list)
    given: bool = False
    start: bool = False
    continues: bool = False
    divisors: list[sp.Expr] = field(default_factory=list)
    fault: str = ""

    @property
    def mark(self) -> str:
        return "✗" if self.fault else "(given)" if self.given else "(start)" if self.start else "✓"


def _split(lines: Any) -> Iterator[tuple[Any, str]]:
    for line in lines:
        if isinstance(line, str):
            parts = (text.partition("#") for text in line.splitlines())
            yield from ((text.strip(), why.strip()) for text, _, why in parts if text.strip())
        elif isinstance(line, tuple) and len(line) == 2 and isinstance(line[1], str):
            yield line
        elif isinstance(line, list | tuple):
            yield from _split(line)
        else:
            yield line, ""


def _read(source: Any, reason: str, variables: Mapping[str, Any]) -> _Line:
    line = _Line(str(source), reason)
    try:
        if isinstance(source, str):
            if given := _GIVEN.match(source):
                line.given, line.text = True, source[given.end() :].strip()
            line.continues = line.text.startswith("=")
            line.sides = [read(side, variables) for side in re.split("==?", line.text.lstrip("="))]
        elif source is ... or isinstance(source, bool | sp.logic.boolalg.BooleanAtom):
            raise Unreadable('Write this line between quotes, as in `"S = U_l*(T_pm - T_a)"`.')
        else:
            line.sides = [held(source)]
        if len(line.sides) == 1 and isinstance(line.sides[0].value, sp.Eq):
            line.sides = [held(side) for side in line.sides[0].value.args]
        if not all(isinstance(side.value, sp.Expr) for side in line.sides):
            raise Unreadable("Each side of it must be a formula.")
        if line.given and (len(line.sides) < 2 or line.continues):
            raise Unreadable("What is given must be an equation.")
    except Exception as error:  # a student's line can be anything, and gets no traceback
        advice = error if isinstance(error, Unreadable) else "It is not a formula."
        line.sides, line.fault = [], f"This line could not be read. {advice}"
    return line


def _prove(chain: list[_Line]) -> None:
    """Go down the lines, as far as the first fault."""
    knowledge = Knowledge([side.value for line in chain for side in line.sides])
    last: Written | None = None
    for number, line in enumerate(chain):
        if line.fault:
            return
        sides = line.sides
        if len(sides) == 1 and not line.continues and all(x.given for x in chain[:number]):
            line.start = True  # an expression to work on, which claims nothing
        if not line.start and last and (line.continues or len(sides) == 1):
            sides, line.continues = [last, *sides], True
        try:
            line.fault = _fault(line, sides, knowledge, chain[:number])
        except Exception:  # sympy gives up in many ways
            line.fault = "sympy could not check this step. Try it in smaller steps."
        if line.fault:
            return
        last = last if line.given and last else sides[-1]


def _fault(line: _Line, sides: list[Written], knowledge: Knowledge, above: list[_Line]) -> str:
    for place, (left, right) in enumerate(pairwise(sides)):
        if place == 0 and (line.given or line.start):
            if not knowledge.assume(left.value, right.value):
                return "This cannot be true" + (" together with the lines above." if above else ".")
            continue
        # A decimal that stands alone is right if it is rightly rounded.
        decimals = re.fullmatch(r"-?\d+\.(\d+)", right.latex)
        slack = 0.5 * 10 ** -len(decimals[1]) if decimals else 0
        divisors = knowledge.follows(left.value, right.value, slack)
        if divisors is None:
            return _pointer(line, above)
        line.divisors += divisors
    return ""


def _pointer(line: _Line, above: list[_Line]) -> str:
    def letters(lines: list[_Line]) -> set[sp.Symbol]:
        return set().union(*(side.value.free_symbols for x in lines for side in x.sides))

    if not above:
        return "Its sides are not all equal. Check each sign, bracket and factor."
    verb = "is not equal to" if line.continues else "does not follow from"
    before = max((n for n, x in enumerate(above, 1) if not x.given), default=len(above))
    opening = f"This {verb} line {before}. Check each sign, bracket and factor."
    if new := sorted(letters([line]) - letters(above), key=str):
        listing = ", ".join(f"${latex(letter)}$" for letter in new)
        return (
            f"{opening} No line above has {listing}: if you use a known relation or a condition, "
            "put it on a line of its own that starts with `given`."
        )
    return opening


@dataclass(frozen=True, repr=False)
class _Chain:
    """True if every line follows."""

    lines: list[_Line]
    title: str

    @property
    def first_fault(self) -> int | None:
        """The number of the first line that does not follow, counting from 1."""
        return next((number for number, x in enumerate(self.lines, 1) if x.fault), None)

    def __bool__(self) -> bool:
        return self.first_fault is None

    @property
    def _heading(self) -> str:
        if self.first_fault:
            return f"Line {self.first_fault} needs another look"
        if all(len(x.sides) <= 2 and (x.given or x.start) for x in self.lines):
            return "Nothing to check yet: add your next line"
        return f"By hand: {self.title}" if self.title else "Every line follows"

    def __repr__(self) -> str:
        rows = (
            f"{number}. {line.text}  {line.mark} {line.fault or line.reason}".rstrip()
            for number, line in enumerate(self.lines[: self.first_fault], 1)
        )
        return "\n".join([self._heading, *rows])

    def _repr_html_(self) -> str:
        checked = self.first_fault or len(self.lines)
        rows = "".join(_row(line, place < checked) for place, line in enumerate(self.lines))
        return (
            f'<details class="solar-by-hand"{"" if self and self.title else " open"}'
            f"{'' if self else _ALERT}>"
            f"<summary><b>{prose(self._heading)}</b></summary>"
            f"{style_sheet(Path(__file__).with_suffix('.css'))}<ol>{rows}</ol></details>"
        )


def _row(line: _Line, checked: bool) -> str:
    maths = "{} = " * line.continues + " = ".join(side.latex for side in line.sides)
    shown = rf"$\displaystyle {html.escape(maths)}$"
    if not line.sides:
        shown = f"<code>{html.escape(line.text)}</code>"
    reason = f"{line.mark} {prose(line.reason)}" if checked else "not checked"
    for divisor in line.divisors:
        reason += rf" (if ${html.escape(latex(divisor))} \neq 0$)"
    look = ' class="solar-unchecked"' if not checked else ' class="solar-fault"' * bool(line.fault)
    advice = f"<p>{prose(line.fault)}</p>" if line.fault and checked else ""
    return (
        f'<li{look}><div><span class="solar-line">{shown}</span> '
        f'<span class="solar-reason">{reason}</span></div>{advice}</li>'
    )
