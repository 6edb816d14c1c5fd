"""The outcome of a collector test, as an object, as text and as plain data."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from solar_lib._core.plain_text import printable
from solar_lib.field._fit.regression import CONFIDENCE, Line

if TYPE_CHECKING:
    from pandas import DataFrame

_FORMAT = 1
_RANGES_SHOWN = 6
# name: (decimals, unit)
_COEFFICIENTS = {
    "F_R_tau_alpha": (3, ""),
    "F_R_U_l": (2, "W/(m² K)"),
    "eta_0": (3, ""),
    "a_1": (2, "W/(m² K)"),
    "a_2": (4, "W/(m² K²)"),
}


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class CollectorTest(Line):
    """What `fit_test` found: the line on the inlet temperature, and all that follows.

    Attributes:
        eta_0, a_1, a_2: The curve on the mean temperature, or None if the rows cannot fix it.
        file, area: The file's name, and the area in m² to which the coefficients refer.
        columns: The heading and unit that were read for each quantity.
        rows: Every row by its line in the file, in SI units and kelvin: I_T, T_a, T_fi, T_fo,
            m_dot, Q_u, eta, x = (T_fi − T_a) / I_T and delta_T = (T_fi + T_fo) / 2 − T_a.
        used: The rows that were fitted, with their `residual` and `curve_residual`.
        dropped: The lines of all other rows, by reason.
        notes: What was assumed, and what to beware of.
    """

    eta_0: float | None
    a_1: float | None
    a_2: float | None
    file: str
    area: float
    columns: dict[str, str]
    rows: DataFrame
    used: DataFrame
    dropped: dict[str, tuple[int, ...]]
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        """What `solar-workbook fit --json` prints."""
        return {
            "format": _FORMAT,
            **{name: getattr(self, name) for name in _COEFFICIENTS},
            "confidence": CONFIDENCE,
            "intervals": {name: list(ends) for name, ends in self.intervals.items()},
            "scatter": self.scatter,
            "area": self.area,
            "m_dot": float(self.used.m_dot.mean()),
            "x_range": [float(self.used.x.min()), float(self.used.x.max())],
            "rows_read": len(self.rows),
            "rows_used": len(self.used),
            "lines_used": self.used.index.tolist(),
            "dropped": [{"reason": r, "lines": list(lines)} for r, lines in self.dropped.items()],
            "columns": dict(self.columns),
            "notes": list(self.notes),
        }

    def __repr__(self) -> str:
        used = self.used
        text = [
            f"{self.file}: {len(used)} of {len(self.rows)} rows used, for {self.area:g} m² at "
            f"{used.m_dot.mean():.3g} kg/s",
            *(f"  {key:<6}from {heading!r}" for key, heading in self.columns.items()),
            "",
            f"Line, for (T_fi - T_a)/I_T from {used.x.min():z.3f} to {used.x.max():z.3f} m² K/W "
            f"(scatter {self.scatter:.3f})",
            *map(self._coefficient, ("F_R_tau_alpha", "F_R_U_l")),
        ]
        if self.eta_0 is not None:
            low, high = used.delta_T.min(), used.delta_T.max()
            text += [f"Curve, for a mean fluid temperature {low:z.0f} to {high:z.0f} K above T_a"]
            text += map(self._coefficient, ("eta_0", "a_1", "a_2"))
        text += [f"Each ± is a {100 * CONFIDENCE:g} % confidence interval, from the scatter alone."]
        if self.dropped:
            text += ["", "Dropped:", *dropped_lines(self.dropped)]
        if self.notes:
            text += ["", *(line for note in self.notes for line in wrapped(f"Note: {note}", 6))]
        return printable("\n".join(text))

    def _coefficient(self, name: str) -> str:
        (decimals, unit), (low, high) = _COEFFICIENTS[name], self.intervals[name]
        value, margin = getattr(self, name), (high - low) / 2
        return f"  {name:<14}{value:z8.{decimals}f} ± {margin:.{decimals}f} {unit}".rstrip()


def wrapped(text: str, indent: int) -> list[str]:
    return textwrap.wrap(text, 96, subsequent_indent=" " * indent, break_on_hyphens=False)


def dropped_lines(dropped: Mapping[str, Any]) -> list[str]:
    return [f"{len(lines):6d}  {why}: {line_ranges(lines)}" for why, lines in dropped.items()]


def line_ranges(lines: Any) -> str:
    """Rising line numbers in brief.

    >>> line_ranges([2, 3, 4, 9]), line_ranges([7])
    ('lines 2-4, 9', 'line 7')
    """
    lines = np.asarray(lines)
    breaks = np.diff(lines) != 1
    starts, ends = lines[np.r_[True, breaks]], lines[np.r_[breaks, True]]
    pairs = zip(starts[:_RANGES_SHOWN], ends, strict=False)
    shown = [f"{start}-{end}" if end > start else f"{start}" for start, end in pairs]
    more = ["..."] if len(starts) > _RANGES_SHOWN else []
    return f"line{'s' * (len(lines) > 1)} {', '.join(shown + more)}"
