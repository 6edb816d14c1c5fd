"""Pick the readings that the steady-state efficiency line can describe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solar_lib.field._sheet.reading import Sheet


@dataclass(frozen=True)
class Limits:
    """See `fit_test`."""

    min_irradiance: float
    minutes: float
    max_sun_change: float
    max_inlet_change: float
    max_flow_change: float


def select(sheet: Sheet, limits: Limits) -> None:
    """Drop the rows that are dim, stagnant or unsteady, and note what could not be judged."""
    readable = np.flatnonzero(sheet.kept)  # a cloud's rows are dropped, yet count as history
    dim = sheet.values["I_T"] < limits.min_irradiance
    sheet.drop(dim, f"I_T is below {limits.min_irradiance:g} W/m²")
    sheet.drop(sheet.values["m_dot"] <= 0, "there is no flow")
    if not limits.minutes:
        why_not = "you turned the test off"
    elif "time" not in sheet.values:
        why_not = "no time column was found"
    else:
        why_not = _drop_unsteady(sheet, readable, limits)
    if why_not:
        sheet.notes.append(f"Steadiness was not judged, as {why_not}. Each row counts as steady.")


def _drop_unsteady(sheet: Sheet, rows: np.ndarray, limits: Limits) -> str:
    """Drop rows that follow a change too closely, or return why that cannot be judged."""
    import pandas as pd

    window, time = 60 * limits.minutes, sheet.values["time"]
    steps = np.diff(time[rows])
    if sheet.dates:
        rows = rows[np.argsort(time[rows], kind="stable")]
    elif np.sum(steps < 0) > np.sum(steps > 0):  # newest first
        rows = rows[::-1]
    steps = np.diff(time[rows])
    if not np.any(steps > 0):
        return "its times do not advance"
    if np.median(steps[steps > 0]) > window / 2:
        return f"its rows are too far apart to have three in {limits.minutes:g} minutes"

    # A pause, or a clock that goes back to another morning, starts a run with no history.
    starts = np.r_[True, (steps < 0) | (steps > window)]
    clock = np.r_[0, np.cumsum(np.where(starts[1:], window + 1, steps))]
    since_start = clock - np.maximum.accumulate(np.where(starts, clock, 0))
    readings = pd.DataFrame(
        {key: sheet.values[key][rows] for key in ("I_T", "T_fi", "m_dot")},
        index=pd.to_datetime(np.round(clock).astype("int64"), unit="s"),
    )
    history = readings.rolling(pd.Timedelta(seconds=window), closed="both")
    change = (history.max() - history.min()) * (1 - 1e-9)  # a change of just the limit passes
    span = f"{limits.minutes:g} minutes"
    faults = {
        f"it has less than {span} of readings before it": since_start < window,
        f"I_T changed by over {limits.max_sun_change:g} W/m² in {span}": (
            change["I_T"] > limits.max_sun_change
        ),
        f"T_fi changed by over {limits.max_inlet_change:g} K in {span}": (
            change["T_fi"] > limits.max_inlet_change
        ),
        f"the flow changed by over {100 * limits.max_flow_change:g} % in {span}": (
            change["m_dot"] > limits.max_flow_change * readings["m_dot"]
        ),
    }
    for reason, fault in faults.items():
        where = np.zeros_like(sheet.kept)
        where[rows] = fault
        sheet.drop(where, reason)
    return ""
