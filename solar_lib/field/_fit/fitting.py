"""From a lab sheet to a collector's coefficients."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from solar_lib._core.optional import require_packages
from solar_lib._core.quantities import Rule, not_negative
from solar_lib.field._fit.cautions import cautions
from solar_lib.field._fit.regression import curve_terms, fit_line, regress
from solar_lib.field._fit.report import CollectorTest, dropped_lines
from solar_lib.field._fit.steady import Limits, select
from solar_lib.field._sheet.headings import Missing
from solar_lib.field._sheet.reading import Sheet, read_sheet
from solar_lib.field._sheet.rig import Rig, naming, one

if TYPE_CHECKING:
    from pandas import DataFrame

NARROWEST = 0.01  # m² K/W: 10 K under full sun
_WILDEST_EFFICIENCY = 1.5
_READINGS = ("I_T", "T_a", "T_fi", "T_fo", "m_dot")
_TRY_DAY = (
    "gives no efficiency line. For the day's heat and efficiency, run 'solar-workbook day' on this "
    "file instead (in Python, field.reduce_day)."
)


def fit_test(
    file: str | Path,
    *,
    area: float,
    fluid: str | None = None,
    c_p: float | None = None,
    density: float | None = None,
    m_dot: float | None = None,
    duct_diameter: float | None = None,
    duct_area: float | None = None,
    flow_at: str | None = None,
    pyranometer: float | None = None,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    min_irradiance: float = 500,
    minutes: float = 15,
    max_sun_change: float = 50,
    max_inlet_change: float = 1,
    max_flow_change: float = 0.05,
) -> CollectorTest:
    """Read a lab sheet, pick its steady rows, and fit the efficiency line and curve.

    Anything ambiguous or impossible raises ValueError with the cause. See docs/fitting-a-test.md.

    Args:
        file: A CSV or xlsx file with I_T, T_a, T_fi, T_fo, m_dot and perhaps the time.
        area: The area to which the coefficients refer, m².
        fluid: "air" or "water". For another fluid give `c_p`.
        c_p: Specific heat in J/(kg K), in place of the fluid's.
        density: Density at the flow meter in kg/m³, in place of the fluid's, for a volume flow.
        m_dot: A constant flow in kg/s, in place of a column.
        duct_diameter, duct_area: The size of the duct in m or m², for a column of speeds.
        flow_at: "inlet" or "outlet": where a speed or volume flow was measured.
        pyranometer: The sensitivity in µV per W/m², for a column of voltages.
        columns: Headings or column numbers (from 1) by quantity, as {"T_fi": "Sensor 3"}.
        units: Units by quantity, as {"m_dot": "kg/h"}. "T" stands for all three temperatures.
        decimal: "point" or "comma", for numbers such as 1,050 that the sheet leaves in doubt.
        sheet: The sheet to read in a workbook.
        encoding: The encoding of a text file that is neither Unicode nor Windows-1252.
        min_irradiance: Rows under less sun are dropped, W/m².
        minutes: How long things must have held steady before a row. 0 turns this test off.
        max_sun_change: The most that I_T may span in that time, W/m².
        max_inlet_change: The most that T_fi may span, K.
        max_flow_change: The most that the flow may span, as a fraction.
    """
    rig = Rig.among(locals())
    require_packages("pandas")
    limits = Limits(
        one("min_irradiance", min_irradiance, Rule("1 W/m² or more", low=1)),
        one("minutes", minutes, Rule("from 0 to 1440", low=0, high=1440)),
        one("max_sun_change", max_sun_change, not_negative("a change in W/m²")),
        one("max_inlet_change", max_inlet_change, not_negative("a change in K")),
        one("max_flow_change", max_flow_change, Rule("a fraction from 0 to 1", low=0, high=1)),
    )
    path = Path(file).expanduser()
    with naming(path):
        read = _read(path, rig, timed=limits.minutes > 0)
        rows = _efficiencies(read, rig)
        select(read, limits)
        read.values.clear()  # a long log needs the memory
        _require_fittable(read, rows)
        return _fit(path.name, rig.area, read, rows)


def _read(path: Path, rig: Rig, timed: bool) -> Sheet:
    needed = [("I_T",), ("T_a",), ("T_fi",), ("T_fo", "rise"), *rig.flow_columns]
    try:
        sheet = read_sheet(path, rig, needed, [("time",), ("date",)] if timed else [])
    except Missing as error:
        if {"T_a", "T_fi"}.isdisjoint(error.keys):
            raise
        raise ValueError(f"{error} A rig that draws outdoor air {_TRY_DAY}") from None
    if "rise" in sheet.values:
        sheet.values["T_fo"] = sheet.values["T_fi"] + sheet.values.pop("rise")
        sheet.drop(sheet.values["T_fo"] < 200, "the rise is impossible")
    return sheet


def _efficiencies(sheet: Sheet, rig: Rig) -> DataFrame:
    """Every row in SI units. An unreadable row is NaN throughout, as is η where there is no sun."""
    import pandas as pd

    meter, good = rig.settle_flow(sheet), sheet.kept
    table = {key: np.where(good, sheet.values[key], np.nan) for key in _READINGS}
    table["Q_u"] = np.full(len(good), np.nan)
    table["m_dot"][good], table["Q_u"][good] = rig.heat(
        {key: table[key][good] for key in _READINGS[2:]}, sheet.flow_kind, meter
    )
    I_T, T_a, T_fi, T_fo, _, Q_u = table.values()
    sun = np.where(I_T >= 1, I_T, np.nan)
    table |= {"eta": Q_u / (rig.area * sun), "x": (T_fi - T_a) / sun}
    table["delta_T"] = (T_fi + T_fo) / 2 - T_a
    return pd.DataFrame(table, index=pd.Index(sheet.lines, name="line"), copy=False)


def _require_fittable(sheet: Sheet, rows: DataFrame) -> None:
    eta = rows.eta.to_numpy()
    typical = np.median(eta[sheet.kept]) if sheet.kept.any() else 0.5
    if typical > 1:
        raise ValueError(
            f"its typical efficiency comes to {typical:.3g}, more heat than the sun brings. "
            "Check the area, the fluid and the unit of the flow."
        )
    if typical <= 0:
        raise ValueError(
            "in most rows the outlet is no warmer than the inlet. Are the two columns swapped?"
        )
    sheet.drop(abs(eta) > _WILDEST_EFFICIENCY, f"the efficiency is beyond ±{_WILDEST_EFFICIENCY}")
    used = rows.loc[sheet.kept, ["x", "eta"]]
    account = "".join(f"\n{line}" for line in dropped_lines(sheet.dropped))
    account = account and f" Dropped:{account}"
    outdoor = (rows.T_fi - rows.T_a).abs().median() < 5
    cause = "A rig that draws outdoor air" if outdoor else "A test that is never steady"
    if len(used) < 3:
        unsteady = any("minutes" in reason for reason in sheet.dropped)
        advice = f" {cause} {_TRY_DAY}" if outdoor or unsteady else ""
        raise ValueError(
            f"{len(used)} of {len(rows)} rows can be used; a fit needs 3.{advice}{account}"
        )
    if np.ptp(used.x) < NARROWEST * (1 - 1e-9):
        cause = cause if outdoor else "One inlet temperature"
        raise ValueError(
            f"the range is too narrow to fit a slope: (T_fi - T_a)/I_T runs only from "
            f"{used.x.min():z.4f} to {used.x.max():z.4f} m² K/W, and must span {NARROWEST}. "
            f"These rows have a mean efficiency of {used.eta.mean():.3f}. {cause} {_TRY_DAY}"
            f"{account}"
        )


def _fit(name: str, area: float, sheet: Sheet, rows: DataFrame) -> CollectorTest:
    used = rows if sheet.kept.all() else rows[sheet.kept]
    line = fit_line(used.x, used.eta)
    terms = curve_terms(used.delta_T.to_numpy(), used.I_T.to_numpy())
    curve = regress(terms, used.eta.to_numpy())
    eta_0, a_1, a_2 = map(float, curve.values) if curve else (None, None, None)
    used = used.assign(residual=line.residuals, curve_residual=curve.residuals if curve else np.nan)
    intervals = line.intervals | (curve.intervals("eta_0", "a_1", "a_2") if curve else {})
    of_line: dict[str, Any] = vars(line) | {"intervals": intervals}
    return CollectorTest(
        **of_line,
        eta_0=eta_0,
        a_1=a_1,
        a_2=a_2,
        file=name,
        area=area,
        columns=sheet.columns,
        rows=rows,
        used=used,
        dropped={reason: tuple(lines.tolist()) for reason, lines in sheet.dropped.items()},
        notes=(*sheet.notes, *cautions(line, intervals, used)),
    )
