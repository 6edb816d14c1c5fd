"""A few results as a table."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import Any

from solar_lib._core.plain_text import printable
from solar_lib.teaching._figures.labels import for_page


def table(
    rows: Mapping[str, Any],
    columns: Sequence[str] = (),
    *,
    digits: int = 3,
    where: Mapping | None = None,
) -> "_Table":
    """Show results as a table. Labels are spelled as on a plot, and `T_fo` gets its subscript.

    Args:
        rows: Each row's label and its value, or a list of values. Text is shown as it is.
        columns: The headings of the values. One more heading, put first, heads the labels.
        digits: The significant figures of a number. None is dropped before the decimal point.
        where: The numbers to put into values that are sympy formulas.

    >>> table({"F′": [0.7443, 0.8351], "Q_u, W": [811.67, 1905.2]}, ["plain", "finned"])
            plain  finned
    F′      0.744   0.835
    Q_u, W    812    1905
    """
    body = []
    for label, values in rows.items():
        several = isinstance(values, Iterable) and not isinstance(values, str)
        several = several and getattr(values, "ndim", 1) > 0
        values = values if several else [values]
        values = [x.subs(where) if where and hasattr(x, "subs") else x for x in values]
        texts = [_text(label, value, digits) for value in values]
        body.append([str(label), *texts])
    if not body:
        raise ValueError("A table needs at least one row.")
    width = len(body[0])
    heading = [*[""] * (len(columns) == width - 1), *map(str, columns)] if len(columns) else []
    for row in [*body, heading or body[0]]:
        if len(row) != width:
            raise ValueError(f"{row} does not fit: the first row has {width - 1} value(s).")
    return _Table(heading, body)


def _text(label: str, value: Any, digits: int) -> str:
    if isinstance(value, str | Integral):
        return str(value)
    try:
        number = float(value)
    except (TypeError, ValueError):
        raise TypeError(f"The row {label!r} needs numbers or text, but has {value}.") from None
    if number == 0 or not math.isfinite(number):
        return f"{number + 0:g}"
    size = math.floor(math.log10(abs(float(f"{number:.{digits}g}"))))
    text = f"{number:.{digits}g}" if size < -5 else f"{number:.{max(digits - 1 - size, 0)}f}"
    return text.replace("-", "−")


@dataclass(frozen=True, repr=False)
class _Table:
    heading: list[str]
    body: list[list[str]]

    def __repr__(self) -> str:
        rows = [row for row in (self.heading, *self.body) if row]
        first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
        lines = ([label.ljust(first), *map(str.rjust, texts, widths)] for label, *texts in rows)
        return printable("\n".join(map("  ".join, lines)))

    def _repr_html_(self) -> str:
        heading = f"<thead>{_row('th', self.heading)}</thead>" if self.heading else ""
        return (
            '<table class="solar-table" style="margin-left:0; font-size:1em; table-layout:auto; '
            f'font-variant-numeric:tabular-nums">{heading}'
            f"<tbody>{''.join(_row('td', row) for row in self.body)}</tbody></table>"
        )


def _row(tag: str, texts: list[str]) -> str:
    cells = (
        f'<{tag} style="text-align:{"right" if place else "left"}; padding:.25em .8em">'
        f"{for_page(text)}</{tag}>"
        for place, text in enumerate(texts)
    )
    # Outside an explorer there is no style sheet for the span, and no widget to drop the tag.
    row = "".join(cells).replace('<span class="solar-sub">', "<sub>").replace("</span>", "</sub>")
    return f"<tr>{row}</tr>"
