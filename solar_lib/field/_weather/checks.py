"""Refuse a weather file that is damaged, incomplete, or at odds with its own header."""

from __future__ import annotations

import calendar
import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from solar_lib.field._weather.files import Record, Site

if TYPE_CHECKING:
    from pandas import DatetimeIndex

# A typical year takes each month from a different year. All are put on this one, of 365 days.
YEAR = 2001
HOURS = 8760
READINGS = ("GHI", "DNI", "DHI", "celsius", "V_w")

# Sensors and models give a little below zero. Every code for a missing value lies outside these.
_POSSIBLE = {
    "GHI": ("global horizontal irradiance (GHI)", -10, 1500, "W/m2"),
    "DNI": ("direct normal irradiance (DNI)", -10, 1500, "W/m2"),
    "DHI": ("diffuse horizontal irradiance (DHI)", -10, 1500, "W/m2"),
    "celsius": ("air temperature", -70, 70, "degrees Celsius"),
    "V_w": ("wind speed", -0.5, 60, "m/s"),
    "latitude": ("latitude", -90, 90, "degrees"),
    "longitude": ("longitude", -180, 180, "degrees"),
    "utc_offset": ("time zone", -12, 14, "hours"),
}
_MISSING = (-9900, -9999, -999, 99.9, 999, 9999)
_THREE_PLACES = re.compile(r"(\d+)[.,]\d{3}")
_WORST_CLOSURE = 0.15
_MOST_DARK_DAYS = 3


class Impossible(ValueError):
    """A number that its quantity cannot have."""

    def __init__(self, message: str, value: float) -> None:
        super().__init__(message)
        self.value = value


def number(source: Site | Record, name: str) -> float:
    text = getattr(source, name)
    what, low, high, unit = _POSSIBLE[name]
    try:
        value = float(text.replace(",", ".").replace("\N{MINUS SIGN}", "-"))
    except ValueError:
        found = f"has {text[:30]!r} for the {what}, not a number" if text else f"has no {what}"
        raise ValueError(f"line {source.line} {found}.") from None
    if low <= value <= high:
        return value
    if isinstance(source, Record) and 1 <= source.month <= 12:
        what += f" on {source.day} {calendar.month_name[source.month]}"
    if value in _MISSING:
        raise ValueError(f"line {source.line} has no {what}: {text} is a code for a missing value.")
    raise Impossible(
        f"line {source.line} has {text[:30]} for the {what}, which must be from {low} to {high} "
        f"{unit}.",
        value,
    )


def refuse_thousands_marks(records: Sequence[Record]) -> None:
    """A file that gives three decimals gives them to other numbers than 1.000 to 1.999."""
    marked = [
        (record.line, match)
        for record in records
        for text in (record.GHI, record.DNI, record.DHI)
        if (match := _THREE_PLACES.fullmatch(text))
    ]
    if marked and all(match[1] == "1" for _, match in marked):
        line, match = marked[0]
        raise ValueError(
            f"line {line} has an irradiance of {match[0]}, which could be about one or about a "
            "thousand. Save the file without thousands separators."
        )


def in_order(records: Sequence[Record]) -> list[Record]:
    """One record for each hour of the year, whatever order the file has them in."""
    stamps = [
        (month, day, hour)
        for month in range(1, 13)
        for day in range(1, calendar.monthrange(YEAR, month)[1] + 1)
        for hour in range(1, 25)
    ]
    slots: dict[tuple[int, int, int], Record | None] = dict.fromkeys(stamps)
    for record in records:
        stamp = record.month, record.day, record.hour
        if stamp not in slots:
            raise ValueError(
                f"line {record.line} is for month {record.month}, day {record.day}, hour "
                f"{record.hour}, which does not exist. Hours run from 1 to 24, named by their end."
            )
        if earlier := slots[stamp]:
            raise ValueError(
                f"lines {earlier.line} and {record.line} are both for {_spelled(*stamp)}. "
                "The file must have one row for each hour of one year."
            )
        slots[stamp] = record
    if missing := [stamp for stamp, record in slots.items() if record is None]:
        raise ValueError(
            f"it is incomplete: it lacks {len(missing):,} of the year's {HOURS:,} hours, "
            f"starting with {_spelled(*missing[0])}."
        )
    return [record for record in slots.values() if record]


def _spelled(month: int, day: int, hour: int) -> str:
    return f"the hour ending {hour:02d}:00 on {day} {calendar.month_name[month]}"


def check_dark_days(
    times: DatetimeIndex, GHI: np.ndarray, zenith: np.ndarray, latitude: float
) -> tuple[str, ...]:
    """No cloud is thick enough to hide a high sun all day: such zeros fill a gap in the record."""
    high_sun = zenith.reshape(-1, 24).min(axis=1) < 70
    dark = np.flatnonzero(high_sun & ~GHI.reshape(-1, 24).any(axis=1))
    if not dark.size:
        return ()
    first = times[24 * dark[0]]
    finding = f"no daylight at all on {dark.size} of its days, first on {first.day} {first:%B}"
    if dark.size <= _MOST_DARK_DAYS:
        return (f"The file has {finding}. That is probably a gap, and counts as darkness.",)
    raise ValueError(
        f"it has {finding}. Either a gap was filled with zeros, or the latitude, "
        f"{latitude:g}, is wrong."
    )


def misfit(
    GHI: np.ndarray, DNI: np.ndarray, DHI: np.ndarray, zenith: np.ndarray, hours: np.ndarray
) -> Callable[[float], float]:
    """The share by which GHI misses DNI cos(zenith) + DHI in `hours`, by minutes of delay."""
    cosine, beam, DNI = np.cos(np.radians(zenith)), (GHI - DHI)[hours], DNI[hours]
    every, total = np.arange(HOURS), GHI[hours].sum()

    def at(minutes: float) -> float:
        later = np.interp(hours + minutes / 60, every, cosine)
        return float(np.abs(beam - DNI * np.maximum(later, 0)).sum() / total)

    return at


def check_daylight(GHI: np.ndarray, zenith: np.ndarray, fault: str) -> None:
    """A coarser test of the clock, for a file whose three irradiances cannot be compared."""
    if GHI[zenith > 95].sum() > 0.002 * GHI.sum():
        raise ValueError(
            f"{fault}, and it has daylight while the sun is down. Check the latitude, the "
            "longitude and the time zone."
        )


def clock_error(
    closure_error: Callable[[float], float], latitude: float, longitude: float, utc_offset: float
) -> int:
    """Minutes by which the file's sunlight runs ahead of its header's sun. An hour is refused."""
    errors = {minutes: closure_error(minutes) for minutes in range(-840, 841, 15)}
    # A shift of a whole day fits almost as well as none, so prefer a time zone that exists.
    best = min((m for m in errors if -12 <= utc_offset - m / 60 <= 14), key=errors.__getitem__)
    if errors[best] > _WORST_CLOSURE:
        raise ValueError(
            f"its irradiances do not add up: GHI differs from DNI cos(zenith) + DHI by "
            f"{errors[0]:.0%}. Check those columns, and the signs of the latitude, "
            f"{latitude:g}, and the longitude, {longitude:g} (N and E are +)."
        )
    if abs(best) <= 15 or errors[0] < 1.5 * errors[best]:
        return 0
    if abs(best) < 60:
        return best
    raise ValueError(
        f"its {running(best)} at longitude {longitude:g} (east is +) and UTC{utc_offset:+g}. "
        "If the longitude is right, the time zone is not: pass "
        f"utc_offset={utc_offset - best / 60:g} to read_weather."
    )


def running(minutes: int) -> str:
    return f"sunlight runs {abs(minutes)} minutes {'ahead of' if minutes > 0 else 'behind'} the sun"
