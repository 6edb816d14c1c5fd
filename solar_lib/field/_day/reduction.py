"""From a day's lab sheet to its heat and efficiency."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from solar_lib._core.optional import require_packages
from solar_lib._core.quantities import Rule, positive
from solar_lib.field._day import uncertainty
from solar_lib.field._day.report import DayTest
from solar_lib.field._day.timeline import Timeline, arrange, weigh
from solar_lib.field._day.uncertainty import Errors, combined, efficiency_budget, heat_budget
from solar_lib.field._fit.report import dropped_lines
from solar_lib.field._sheet.clock import HOUR, time_of_day
from solar_lib.field._sheet.headings import how_to
from solar_lib.field._sheet.reading import Sheet, read_sheet
from solar_lib.field._sheet.rig import Rig, naming, one

if TYPE_CHECKING:
    from pandas import DataFrame

_FRACTION = Rule("a fraction from 0 to 0.5, as 0.05 for 5 %", low=0, high=0.5)
_MILD_INLET = 298.15  # K, for the fluid's properties where only the rise is known
_MOST_HEAT = 3000  # W/m²: beyond any sun, even with stored heat flushed out


def reduce_day(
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
    date: str | None = None,
    min_irradiance: float = 20,
    max_gap: float | None = None,
    sun_error: float = 0.03,
    flow_error: float = 0.05,
    temperature_error: float = 0.5,
    area_error: float = 0.01,
) -> DayTest:
    """Read a day's lab sheet, and find its heat, its efficiency and how sure they are.

    The arguments up to `encoding` are those of `fit_test`, but the fluid is air unless you say
    otherwise. See docs/one-day-test.md.

    Args:
        file: A CSV or xlsx file with the time, I_T, the flow, and T_fo or the temperature rise.
            Without T_fi, the inlet is taken as ambient.
        date: One day of a longer log, as its date is written there, or as "day 2".
        min_irradiance: A row under less sun, W/m², gets no efficiency. Its heat still counts.
        max_gap: The longest time without readings to integrate across, in minutes. By default it
            is 2.5 usual steps, and from 90 to 240.
        sun_error, flow_error, area_error: How far each may be out, as a fraction.
        temperature_error: How far each thermometer may be out, K.

    >>> from solar_lib import field
    >>> day = field.reduce_day(field.SYNTHETIC_DAY, area=2, duct_diameter=0.1)
    >>> day.matters_most
    'flow meter'
    """
    rig = Rig.among(locals() | {"fluid": fluid or (None if c_p else "air")})
    errors = Errors(
        one("sun_error", sun_error, _FRACTION),
        one("flow_error", flow_error, _FRACTION),
        one("temperature_error", temperature_error, Rule("from 0 to 20 K", low=0, high=20)),
        one("area_error", area_error, _FRACTION),
    )
    dim = one("min_irradiance", min_irradiance, Rule("1 W/m² or more", low=1))
    if max_gap is not None:
        max_gap = one("max_gap", max_gap, positive("a time in minutes"))
    path = Path(file).expanduser()
    with naming(path):
        needed = [("I_T",), ("T_fo", "rise"), *rig.flow_columns]
        read = read_sheet(path, rig, needed, [("T_a",), ("T_fi",), ("time",), ("date",)])
        return _reduce(path.name, read, rig, errors, date, dim, max_gap)


def _reduce(
    name: str,
    sheet: Sheet,
    rig: Rig,
    errors: Errors,
    date: str | None,
    dim: float,
    max_gap: float | None,
) -> DayTest:
    require_packages("pandas")
    import pandas as pd

    if "time" not in sheet.values:
        raise ValueError(
            "found no times, and a day's heat is added up over time. Add a column headed Time, "
            f"with entries such as 13:05, or name yours: {how_to('column', 'time', 'HEADING')}."
        )
    by_rise, measured = "rise" in sheet.values, _complete_temperatures(sheet)
    meter = rig.settle_flow(sheet)
    _drop_impossible(sheet, rig, meter)
    line = _only(date, arrange(sheet))
    hours, rule, gaps = weigh(line, max_gap)
    values = {key: column[line.rows] for key, column in sheet.values.items()}
    m_dot, Q_u = rig.heat(values, sheet.flow_kind, meter)
    shifts = uncertainty.thermometer_shifts(
        lambda nudged: rig.heat(nudged, sheet.flow_kind, meter)[1],
        values,
        errors.temperature,
        by_rise,
    )
    I_T = np.maximum(values["I_T"], 0)
    sunlight = np.where(dim <= I_T, rig.area * I_T, np.nan)
    table = {"day": np.array(line.names, dtype=object)[line.day], "hour": line.seconds / HOUR}
    table |= {"time": np.array([*map(time_of_day, line.seconds)], dtype=object), "I_T": I_T}
    table |= {key: values[key] if key in measured else np.nan for key in ("T_a", "T_fi", "T_fo")}
    table |= {"rise": values["T_fo"] - values["T_fi"], "m_dot": m_dot}
    table |= _with_errors(Q_u, shifts, sunlight, errors, ("Q_u", "eta")) | {"hours": hours}
    rows = pd.DataFrame(table, index=pd.Index(sheet.lines[line.rows], name="line"))

    # In kWh for each day: the heat, the sunlight, and what each thermometer would add to the heat.
    sums = np.array([np.bincount(line.day, hours * W / 1000) for W in (Q_u, I_T, *shifts)])
    Q, H, moved = sums[0], sums[1], sums[2:]
    sunlit = np.where(H > 0, rig.area * H, np.nan)
    days = pd.DataFrame(
        {"hours": np.bincount(line.day, hours), "H_day": H}
        | _with_errors(Q, moved, sunlit, errors, ("Q_day", "eta_day"))
        | {"matters_most": _largest(efficiency_budget(Q, moved, rig.area * H + 1e-12, errors))},
        index=pd.Index(line.names, name="day"),
    )
    counted = (days.hours > 0).to_numpy() & (H > 0)
    if not counted.any():
        raise ValueError("it shows no sunlight. Check the irradiance and its unit.")
    Q, H, moved = Q[counted].mean(), H[counted].mean(), moved[:, counted].mean(axis=1)
    _require_possible(Q / (rig.area * H), rows)
    budget = efficiency_budget(Q, moved, rig.area * H, errors)
    if not counted.all():
        gaps.append(f"Left out, with no sunlit time to add up: {', '.join(days.index[~counted])}.")
    return DayTest(
        file=name,
        area=rig.area,
        eta_day=float(Q / (rig.area * H)),
        eta_day_error=float(combined(budget)),
        Q_day=float(Q),
        Q_day_error=float(combined(heat_budget(Q, moved, errors))),
        H_day=float(H),
        budget=dict(sorted(((k, float(v)) for k, v in budget.items()), key=lambda kv: -kv[1])),
        days=days[counted],
        rows=rows.assign(hours=hours * counted[line.day]),
        columns=sheet.columns,
        dropped={reason: tuple(lines.tolist()) for reason, lines in sheet.dropped.items()},
        assumptions=(*sheet.notes, _on_fluid(rig), rule, errors.stated(by_rise)),
        notes=(*gaps, *_cautions(rows, dim, sheet.of_day)),
    )


def _complete_temperatures(sheet: Sheet) -> set[str]:
    """Fill in T_fi and T_fo, and return the temperatures that are known rather than assumed."""
    values = sheet.values
    if "T_fi" not in values and "T_a" in values:
        values["T_fi"] = values["T_a"]
        spare = ", ".join(map(repr, sheet.spare))
        doubt = f" Not read: {spare}. If one is the inlet, name it: --column T_fi=HEADING."
        sheet.notes.append(
            f"There is no inlet column, so the inlet was taken as ambient.{doubt * bool(spare)}"
        )
    known = values.keys() & {"T_a", "T_fi"}
    if not known and "rise" not in values:
        raise ValueError(
            "found an outlet temperature, but no inlet or ambient one to take from it. Name yours "
            f"with {how_to('column', 'T_fi', 'HEADING')}."
        )
    if not known:
        values["T_fi"] = np.full(len(sheet.lines), _MILD_INLET)
        sheet.notes.append(
            "Only the rise is known. For c_p and density, the inlet is put at 25 °C."
        )
    if "rise" in values:
        values["T_fo"] = values["T_fi"] + values.pop("rise")
        sheet.notes.append(f"{sheet.columns['rise']!r} was taken as outlet less inlet.")
        sheet.drop(values["T_fo"] < 200, "the rise is impossible")
    return known and known | {"T_fo"}


def _drop_impossible(sheet: Sheet, rig: Rig, meter: str) -> None:
    flow = sheet.values["m_dot"]
    if sheet.kept.any():
        # A meter at rest reads a little either side of zero.
        sheet.drop(flow < -0.05 * np.percentile(abs(flow[sheet.kept]), 75), "the flow is negative")
        sheet.values["m_dot"] = np.maximum(flow, 0)
    values = {key: column[sheet.kept] for key, column in sheet.values.items()}
    wild = np.zeros_like(sheet.kept)
    wild[sheet.kept] = abs(rig.heat(values, sheet.flow_kind, meter)[1]) > _MOST_HEAT * rig.area
    if wild.sum() < 0.1 * sheet.kept.sum():  # more would be a wrong area or unit, not stray cells
        sheet.drop(wild, "its heat is beyond any sun's")
    if sheet.kept.sum() < 2:
        account = "".join(f"\n{line}" for line in dropped_lines(sheet.dropped))
        if {"m_dot is missing", "speed is missing"} & sheet.dropped.keys():
            account += "\nIf the flow was constant, copy it down to every row."
        raise ValueError(
            f"{sheet.kept.sum()} of {len(sheet.kept)} rows can be used; a day needs 2.{account}"
        )


def _only(date: str | None, line: Timeline) -> Timeline:
    if date is None:
        return line
    name = str(date).strip()
    name = name if name in line.names else f"day {name}"
    if name not in line.names:
        shown = line.names if len(line.names) < 7 else [*line.names[:3], "...", *line.names[-2:]]
        raise ValueError(f"it has no day {str(date)!r}, only {', '.join(shown)}.")
    chosen = line.day == line.names.index(name)
    return Timeline(line.rows[chosen], 0 * line.day[chosen], line.seconds[chosen], [name])


def _with_errors(
    Q: np.ndarray, shifts: np.ndarray, sunlight: np.ndarray, errors: Errors, names: tuple[str, str]
) -> dict[str, np.ndarray]:
    heat, efficiency = names
    return {
        heat: Q,
        f"{heat}_error": combined(heat_budget(Q, shifts, errors)),
        efficiency: Q / sunlight,
        f"{efficiency}_error": combined(efficiency_budget(Q, shifts, sunlight, errors)),
    }


def _largest(budget: Mapping[str, np.ndarray]) -> np.ndarray:
    return np.array(list(budget), dtype=object)[np.argmax(list(budget.values()), axis=0)]


def _require_possible(eta: float, rows: DataFrame) -> None:
    if eta > 1:
        raise ValueError(
            f"its efficiency comes to {eta:.3g}, more heat than the sun brings. Check the area, "
            "the fluid, the duct's size, and the units of the flow and the irradiance."
        )
    if eta < 0 and (rows.Q_u[rows.I_T > 300] < 0).mean() > 0.9:
        raise ValueError(
            "in the sun, the outlet is colder than the inlet. Are the two columns swapped?"
        )


def _on_fluid(rig: Rig) -> str:
    if rig.c_p:
        return f"c_p is {rig.c_p:g} J/(kg K), as you said."
    return f"The fluid is {rig.fluid}, with c_p at the mean of inlet and outlet."


def _cautions(rows: DataFrame, dim: float, of_day: bool) -> Iterator[str]:
    heat = rows.Q_u * rows.hours
    dark = heat[dim > rows.I_T].sum()
    if abs(dark) > 0.02 * heat.abs().sum():
        yield (
            f"Rows under less than {dim:g} W/m² bring {dark / 1000:+.3g} kWh, which is counted. "
            "That is stored heat, loss to the night, or thermometers that disagree."
        )
    if (above := rows.eta > 1).any():
        yield (
            f"The efficiency is above 1 in {above.sum()} of the rows, first on line "
            f"{above.idxmax()}. Stored heat does that when the sun fades; so does a misreading."
        )
    if heat.sum() < 0.1 * (heat / rows.eta).sum():
        yield "The efficiency is under 0.1. Check the area, the fluid and the unit of the flow."
    if of_day and ((rows.hour < 1) & (rows.I_T > 100)).any():
        yield "The sun shines at this clock's midnight, where days are parted. Use local time."
