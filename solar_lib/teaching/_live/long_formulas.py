"""Break a long sum into lines, wherever it stands in a formula. MathJax would let it run off."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import sympy as sp

from solar_lib.teaching.printing import latex

_WIDEST = 64  # in letters, of which a projector's line holds about 75
_TOKEN = re.compile(
    r"\\(?:left|right)(?:\\[a-zA-Z]+|\\?.)|\\(?:begin|end)\{\w+\}|\\[a-zA-Z]+|\\.|."
)
_Group = list[Any]  # tokens, and groups with their opening and closing tokens


def break_long_formulas(shell: Any) -> None:
    """Show sympy's results in the lecture's notation, and in lines that fit."""
    sp.init_printing(
        ip=shell,  # sympy cannot find it between cells
        use_latex="mathjax",
        pretty_print=False,
        latex_printer=lambda result, **settings: in_lines(latex(result, **settings)),
    )


def in_lines(text: str) -> str:
    r"""LaTeX with each sum that is too wide set on several lines.

    >>> in_lines(r"\frac{a + b}{2}")
    '\\frac{a + b}{2}'
    """
    return _set(_grouped(iter(_TOKEN.findall(text))))


def _grouped(tokens: Iterator[str]) -> _Group:
    group: _Group = []
    for token in tokens:
        if token == "{" or token.startswith((r"\left", r"\begin")):
            group.append([token, *_grouped(tokens)])
        else:
            group.append(token)
            if token == "}" or token.startswith((r"\right", r"\end")):
                break
    return group


def _width(group: _Group) -> float:
    total, items = 0.0, iter(group)
    for item in items:
        if item == r"\frac":
            total += max(_width([next(items, "")]), _width([next(items, "")]))
        elif item in ("_", "^"):
            total += 0.7 * _width([next(items, "")])
        elif isinstance(item, list):
            total += _width(item)
        elif item not in ("{", "}", " ", r"\,"):
            total += 2.2 if item in ("+", "-", "=") else 1.1
    return total


def _set(group: _Group) -> str:
    terms: list[_Group] = [[]]
    for item in group:
        if item in ("+", "-", "=") and terms[-1]:
            terms.append([])
        terms[-1].append(item)
    lines: list[_Group] = [[]]
    for term in terms:
        if _width(lines[-1]) > _WIDEST / 6 and _width(lines[-1] + term) > _WIDEST:
            lines.append([])
        lines[-1] += term
    texts = [
        "".join(x if isinstance(x, str) else x[0] + _set(x[1:-1]) + x[-1] for x in line)
        for line in lines
    ]
    if len(texts) == 1 or "&" in group:
        return "".join(texts)
    return r"\begin{aligned}&" + r"\\&\quad{}".join(texts) + r"\end{aligned}"
