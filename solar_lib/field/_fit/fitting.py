"""From a lab sheet to a collector's coefficients."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from solar_lib._core.quantities import Rule, not_negative, positive
from solar_lib.field._fit import fluids
from solar_lib.field._fit.cautions import cautions
from solar_lib.field._fit.regression import curve_terms, fit_line, regress
from solar_lib.field._fit.report import CollectorTest, dropped_lines
from solar_lib.field._fit.steady import Limits, select
from solar_lib.field._sheet.headings import MEASURED
from solar_lib.field._sheet.reading import Sheet, read_sheet

if TYPE_CHECKING:
    from pandas import DataFrame

NARROWEST = 0.01  # m² K/W: 10 K under full sun
_WILDEST_EFFICIENCY = 1.5


def fit_test(
    file: str | Path,
    *,
    area: float,
    fluid: str | None = None,
    c_p: float | None = None,
    density: float | None = None,
    m_dot: float | None = None,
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
    area = _one("area", area, positive("an area in square metres"))
    if isinstance(fluid, str):
        fluid = fluid.strip().lower()
    if fluid not in fluids.FLUIDS and (fluid is not None or c_p is None):
        raise ValueError(
            "Say what flows: --fluid air or --fluid water, or for another fluid its specific heat "
            "alone, as --c-p 3900 (in Python, fluid='air' or c_p=3900)."
        )
    if c_p is not None:
        c_p = _one("c_p", c_p, Rule("a specific heat in J/(kg K), not kJ", low=100, high=20_000))
    if density is not None:
        density = _one("density", density, positive("a density in kg/m³"))
    if m_dot is not None:
        m_dot = _one("m_dot", m_dot, positive("a flow in kg/s"))
    limits = Limits(
        _one("min_irradiance", min_irradiance, Rule("1 W/m² or more", low=1)),
        _one("minutes", minutes, Rule("from 0 to 1440", low=0, high=1440)),
        _one("max_sun_change", max_sun_change, not_negative("a change in W/m²")),
        _one("max_inlet_change", max_inlet_change, not_negative("a change in K")),
        _one("max_flow_change", max_flow_change, Rule("a fraction from 0 to 1", low=0, high=1)),
    )
    keys = [key for key in MEASURED if key != "m_dot" or m_dot is None]
    path = Path(file).expanduser()
    read = read_sheet(
        path,
        keys=[*keys, "time", "date"] if limits.minutes else keys,
        columns=columns or {},
        units=units or {},
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
    )
    if m_dot is not None:
        read.values["m_dot"] = np.full(len(read.lines), m_dot)
        read.notes.append(f"The flow was taken as {m_dot:g} kg/s in every row, as you asked.")
    try:
        rows = _efficiencies(read, area, fluid or "", c_p, density)
        select(read, limits)
        _require_fittable(read, rows)
    except ValueError as error:
        raise ValueError(f"{path.name}: {error}") from None
    return _fit(path.name, area, read, rows)


def _one(name: str, value: Any, rule: Rule) -> float:
    number = rule.check(name, value)
    if not isinstance(number, float):
        raise ValueError(f"{name} must be one number, not an array.")
    return number


def _efficiencies(
    sheet: Sheet, area: float, fluid: str, c_p: float | None, density: float | None
) -> DataFrame:
    """Every row in SI units. An unreadable row is NaN throughout, as is η where there is no sun."""
    import pandas as pd

    good = sheet.kept
    I_T, T_a, T_fi, T_fo, m_dot = (sheet.values[key][good] for key in MEASURED)
    if sheet.by_volume:
        if density is None and not fluid:
            raise ValueError("its flow is a volume, so give --density too (in Python, density=).")
        if density is None:
            pressure = " and sea-level pressure" if fluid == "air" else ""
            sheet.notes.append(
                f"The volume flow was turned into mass with the density of {fluid} at the inlet "
                f"temperature{pressure}. If the meter saw another, give the density."
            )
        m_dot = m_dot * (density or fluids.density(fluid, T_fi))
    T_m = (T_fi + T_fo) / 2
    Q_u = m_dot * (c_p or fluids.specific_heat(fluid, T_m)) * (T_fo - T_fi)
    sun = np.where(I_T >= 1, I_T, np.nan)
    table = {"I_T": I_T, "T_a": T_a, "T_fi": T_fi, "T_fo": T_fo, "m_dot": m_dot, "Q_u": Q_u}
    table |= {"eta": Q_u / (area * sun), "x": (T_fi - T_a) / sun, "delta_T": T_m - T_a}
    return pd.DataFrame(table, index=sheet.lines[good]).reindex(pd.Index(sheet.lines, name="line"))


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
    used = rows[sheet.kept]
    account = "".join(f"\n{line}" for line in dropped_lines(sheet.dropped))
    if any("minutes" in reason for reason in sheet.dropped):
        account += "\nIf each row is a steady point already, give --minutes 0 (minutes=0)."
    account = account and f" Dropped:{account}"
    if len(used) < 3:
        raise ValueError(f"{len(used)} of {len(rows)} rows can be used; a fit needs 3.{account}")
    if np.ptp(used.x) < NARROWEST * (1 - 1e-9):
        raise ValueError(
            f"the range is too narrow to fit a slope: (T_fi - T_a)/I_T runs only from "
            f"{used.x.min():z.4f} to {used.x.max():z.4f} m² K/W, and must span {NARROWEST}. "
            "Test at more inlet temperatures. These rows have a mean efficiency of "
            f"{used.eta.mean():.3f}.{account}"
        )


def _fit(name: str, area: float, sheet: Sheet, rows: DataFrame) -> CollectorTest:
    used = rows[sheet.kept]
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
