"""The outcome of a day's test, as an object, as text and as plain data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from solar_lib._core.plain_text import printable
from solar_lib._core.quantities import Rule
from solar_lib.conditions import Conditions
from solar_lib.field._fit.report import dropped_lines, wrapped

if TYPE_CHECKING:
    from pandas import DataFrame

_FORMAT = 1
_ROWS_SHOWN = 50


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class DayTest:
    """What `reduce_day` found. For a log of several days, the figures are those of its mean day.

    Attributes:
        eta_day, eta_day_error: All the heat over all the sunlight, and its uncertainty.
        Q_day, Q_day_error: The heat, kWh.
        H_day: The sunlight on the collector's plane, kWh/m².
        budget: Each instrument's part in `eta_day_error`, largest first. Their squares add.
        days: The same figures for each day, with the `hours` that they cover.
        rows: The readings in order of time, by line, in SI units and kelvin: day, time, hour (the
            time as a number), I_T, T_a, T_fi, T_fo, rise, m_dot, Q_u, Q_u_error, eta, eta_error,
            and the `hours` that the row stands for. What is not known is NaN.
        file, area, columns, dropped: As in `CollectorTest`.
        assumptions, notes: What was taken for granted, and what to beware of.
    """

    eta_day: float
    eta_day_error: float
    Q_day: float
    Q_day_error: float
    H_day: float
    budget: dict[str, float]
    days: DataFrame
    rows: DataFrame
    file: str
    area: float
    columns: dict[str, str]
    dropped: dict[str, tuple[int, ...]]
    assumptions: tuple[str, ...]
    notes: tuple[str, ...]

    @property
    def matters_most(self) -> str:
        """The instrument with the largest part in the efficiency's uncertainty."""
        return next(iter(self.budget))

    @property
    def conditions(self) -> Conditions:
        """Every row at once, for a model: `heater.solve(day.conditions).Q_u`."""
        if self.rows.T_a.isna().any():
            raise ValueError(f"{self.file} has no ambient temperature, which a model needs.")
        names = ("I_T", "T_a", "T_fi", "m_dot")
        return Conditions(**{name: self.rows[name].to_numpy() for name in names})

    def integrate(self, watts: Any) -> float:
        """kWh in a day from a power in W for each row, added up just as `Q_day` is."""
        power = Rule("a finite power in W").check("watts", watts)
        if np.shape(power) not in ((), (len(self.rows),)):
            raise ValueError(f"watts must have one value for each of the {len(self.rows)} rows.")
        return float(np.sum(power * self.rows.hours.to_numpy()) / 1000 / len(self.days))

    def to_dict(self) -> dict[str, Any]:
        """What `solar-workbook day --json` prints."""
        figures = ("eta_day", "eta_day_error", "Q_day", "Q_day_error", "H_day", "matters_most")
        return {
            "format": _FORMAT,
            **{name: getattr(self, name) for name in figures},
            "Q_total": float(self.days.Q_day.sum()),
            "budget": dict(self.budget),
            "area": self.area,
            "days": _records(self.days),
            "rows": _records(self.rows),
            "dropped": [{"reason": r, "lines": list(lines)} for r, lines in self.dropped.items()],
            "columns": dict(self.columns),
            "assumptions": list(self.assumptions),
            "notes": list(self.notes),
        }

    def __repr__(self) -> str:
        count, several = len(self.rows), len(self.days) > 1
        text = [
            f"{self.file}: {count} rows over {self.days.hours.sum():.3g} hours, "
            f"for {self.area:g} m²",
            *(f"  {key:<6}from {heading!r}" for key, heading in self.columns.items()),
            "",
            *(self._day_lines() if several else self._row_lines()),
            "",
            f"The mean of {len(self.days)} days" if several else "The day",
            f"  Sunlight    {self.area * self.H_day:8.2f} kWh, or {self.H_day:.2f} kWh/m²",
            f"  Heat        {self.Q_day:z8.2f} ± {self.Q_day_error:.2f} kWh",
            f"  Efficiency  {self.eta_day:z8.3f} ± {self.eta_day_error:.3f}",
        ]
        if self.eta_day_error:
            text += ["", f"What matters most is the {self.matters_most}. Each alone would give:"]
            text += [f"  {name:<14}± {part:.3f}" for name, part in self.budget.items()]
        if self.dropped:
            text += ["", "Dropped:", *dropped_lines(self.dropped)]
        text += [
            "",
            "Assumed:",
            *(line for a in self.assumptions for line in wrapped(f"  - {a}", 4)),
        ]
        if self.notes:
            text += ["", *(line for note in self.notes for line in wrapped(f"Note: {note}", 6))]
        return printable("\n".join(text))

    def _row_lines(self) -> list[str]:
        every = -(-len(self.rows) // _ROWS_SHOWN)
        lines = ["      Time  I_T, W/m²  Rise, K  Flow, kg/s            Q_u, W      Efficiency"]
        for row in self.rows[::every].itertuples():
            eta = f"{row.eta:z9.3f} ± {row.eta_error:.3f}" if np.isfinite(row.eta) else ""
            heat = f"{row.Q_u:z.0f} ± {row.Q_u_error:3.0f}"
            lines.append(
                f"{row.time:>10}{row.I_T:11.0f}{row.rise:z9.1f}{row.m_dot:12.4f}{heat:>17}{eta}"
            )
        rest = f"  One row in {every} is shown. --out FILE writes them all (in Python, see .rows)."
        return lines + [rest] * (every > 1)

    def _day_lines(self) -> list[str]:
        lines = [f"  {'Day':<14}Hours  Sun, kWh/m²         Heat, kWh     Efficiency  Matters most"]
        for day in self.days.itertuples():
            heat = f"{day.Q_day:z.2f} ± {day.Q_day_error:.2f}"
            lines.append(
                f"  {day.Index:<12}{day.hours:7.1f}{day.H_day:13.2f}{heat:>18}"
                f"{day.eta_day:z7.3f} ± {day.eta_day_error:.3f}  {day.matters_most}"
            )
        return [*lines, f"  In all, {self.days.Q_day.sum():.2f} kWh."]


def _records(table: DataFrame) -> list[dict[str, Any]]:
    table = table.reset_index()
    return table.astype(object).where(table.notna(), None).to_dict("records")
