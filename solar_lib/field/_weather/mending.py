"""Faults that the rest of a weather file can put right. Each gets a note."""

from __future__ import annotations

import calendar
from collections.abc import Mapping, Sequence

import numpy as np

from solar_lib.field._weather.checks import YEAR, Impossible, number
from solar_lib.field._weather.files import Record

_MOST_SPIKES = 10
_MOST_GAP_DAYS = 3
# Beyond these lie the codes for a missing value, and other units.
_HIGHEST_SPIKE = {"GHI": 9000, "DNI": 9000, "DHI": 9000, "celsius": 99, "V_w": 99}
_LOWEST_SUN = 87  # degrees from overhead: dividing by a smaller cosine would magnify any error
_MONTH = np.repeat(np.arange(1, 13), [calendar.monthrange(YEAR, m)[1] for m in range(1, 13)])

FLAT_BEAM = "the DNI column holds the beam on a horizontal plane, not on one that faces the sun"
NO_BEAM = "DNI is zero while GHI exceeds DHI"
NO_SKY = "DHI is zero in daylight"


def without_spikes(hours: Sequence[Record], name: str, notes: list[str]) -> np.ndarray:
    """One column as numbers. A few lone impossible values take the mean of the hours beside."""
    values, spikes = np.empty(len(hours)), dict[int, Impossible]()
    for i, record in enumerate(hours):
        try:
            values[i] = number(record, name)
        except Impossible as error:
            lone = i - 1 not in spikes and len(spikes) < _MOST_SPIKES
            if not (lone and abs(error.value) < _HIGHEST_SPIKE[name]):
                raise next(iter(spikes.values()), error) from None
            spikes[i] = error
    if spikes:
        sound = np.setdiff1d(np.arange(len(hours)), list(spikes))
        values[list(spikes)] = np.interp(list(spikes), sound, values[sound])
        others = f" So were {len(spikes) - 1} more." if len(spikes) > 1 else ""
        notes.append(
            f"A spike: {next(iter(spikes.values()))} It was replaced by the mean of the hours "
            f"beside it.{others}"
        )
    return values


def faulty_days(
    GHI: np.ndarray, DNI: np.ndarray, DHI: np.ndarray, zenith: np.ndarray
) -> dict[str, np.ndarray]:
    """By fault, whether each of the 365 days has it."""

    def daily(hourly: np.ndarray) -> np.ndarray:
        return abs(hourly).reshape(-1, 24).sum(axis=1)

    def monthly(hourly: np.ndarray) -> np.ndarray:
        return np.bincount(_MONTH, daily(hourly))[_MONTH]

    no_beam = (daily(DNI) == 0) & (daily(GHI - DHI) > np.maximum(0.1 * daily(GHI), 200))
    no_sky = (daily(DHI) == 0) & (daily(GHI) > 200)
    if (neither := no_beam & no_sky).sum() > _MOST_GAP_DAYS:
        raise ValueError(f"it has GHI but neither DNI nor DHI {when(neither)}.")
    as_flat = monthly(GHI - DNI - DHI)
    as_normal = monthly(GHI - DNI * np.maximum(np.cos(np.radians(zenith)), 0) - DHI)
    flat = (as_flat < 0.05 * monthly(GHI)) & (as_normal > 2 * as_flat + 0.01 * monthly(GHI))
    faults = {FLAT_BEAM: flat, NO_BEAM: no_beam & ~flat, NO_SKY: no_sky & ~no_beam}
    return {fault: days for fault, days in faults.items() if days.any()}


def rebuilt(
    columns: Mapping[str, np.ndarray], faults: Mapping[str, np.ndarray], notes: list[str]
) -> dict[str, np.ndarray]:
    """DNI and DHI, from GHI = DNI cos(zenith) + DHI on the days when one of them is at fault."""
    from pvlib.irradiance import dni

    GHI, DNI, DHI, zenith = (columns[name] for name in ("GHI", "DNI", "DHI", "zenith"))
    for fault, days in faults.items():
        hours, name = np.repeat(days, 24), "DHI" if fault == NO_SKY else "DNI"
        if name == "DHI":
            beam = DNI * np.maximum(np.cos(np.radians(zenith)), 0)
            DHI = np.where(hours, np.maximum(GHI - beam, 0), DHI)
        else:
            beam = dni(GHI, DHI, zenith, zenith_threshold_for_zero_dni=_LOWEST_SUN)
            DNI = np.where(hours, np.clip(np.nan_to_num(beam), 0, 1100), DNI)
        notes.append(
            f"In this file, {fault}, {when(days)}. There {name} was worked out again from "
            "GHI = DNI cos(zenith) + DHI."
        )
    return {"DNI": DNI, "DHI": DHI}


def odd_months(GHI: np.ndarray, DNI: np.ndarray, DHI: np.ndarray, zenith: np.ndarray) -> list[str]:
    """Notes on what is wrong with a month, though the year as a whole passes."""
    month = np.repeat(_MONTH, 24) - 1
    gap = abs(GHI - DNI * np.maximum(np.cos(np.radians(zenith)), 0) - DHI)
    total, beam, misfit = (np.bincount(month, hourly) for hourly in (GHI, DNI, gap))
    bright = total > 30_000  # Wh/m²: in a darker month neither matters
    doubts = {
        "has no DNI at all": beam == 0,
        "has a GHI over 10 % from DNI cos(zenith) + DHI": misfit > 0.1 * total,
    }
    return [
        f"The file {doubt} {when((months & bright)[_MONTH - 1])}. Do not trust the sunlight on a "
        "slope there."
        for doubt, months in doubts.items()
        if (months & bright).any()
    ]


def when(days: np.ndarray) -> str:
    months = [calendar.month_name[month] for month in np.unique(_MONTH[days])]
    span = "throughout the year" if len(months) == 12 else f"in {', '.join(months)}"
    return f"on {days.sum()} day{'s' * int(days.sum() > 1)} {span}"
