"""A year of hourly weather, with the sun's place at the middle of each hour."""

from __future__ import annotations

import datetime
import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from solar_lib._core.optional import require_packages
from solar_lib._core.plain_text import printable
from solar_lib._core.quantities import Rule
from solar_lib.field._weather import checks, mending
from solar_lib.field._weather.checks import HOURS, READINGS, YEAR, number
from solar_lib.field._weather.downloads import split_download
from solar_lib.field._weather.files import Record, Site, read_text, split_file, split_tmy2

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Weather", "read_weather", "typical_year"]

_TYPICAL = {"Greensboro": "723170TYA.CSV", "Miami": "12839.tm2", "Sand Point": "703165TY.csv"}
_UTC_OFFSET = Rule("a number of hours ahead of UTC, from -12 to 14", low=-12, high=14)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Weather:
    """8,760 hours from 1 January. Get one from `typical_year` or `read_weather`.

    Attributes:
        name: The station.
        latitude, longitude: Degrees north and east.
        times: The middle of each hour, in the site's standard time.
        GHI, DHI: All the sunlight on level ground, and the part from the sky, W/m².
        DNI: The beam, on a surface that faces the sun, W/m².
        T_a: Air temperature, K.
        V_w: Wind speed, m/s.
        zenith, azimuth: The sun, in degrees from overhead and clockwise from north.
        notes: What was assumed in reading the file.
    """

    name: str
    latitude: float
    longitude: float
    times: pd.DatetimeIndex
    GHI: np.ndarray
    DNI: np.ndarray
    DHI: np.ndarray
    T_a: np.ndarray
    V_w: np.ndarray
    zenith: np.ndarray
    azimuth: np.ndarray
    notes: tuple[str, ...] = ()

    @functools.cached_property
    def month(self) -> np.ndarray:
        """The month of each hour, from 1 to 12."""
        return self.times.month.to_numpy()

    def closure_error(self, minutes: float = 0) -> float:
        """How far GHI is from DNI cos(zenith) + DHI, as a share of the year's GHI.

        `minutes` takes the sun that much later than the middle of the hour.
        """
        return checks.misfit(self.GHI, self.DNI, self.DHI, self.zenith, np.arange(HOURS))(minutes)

    def __repr__(self) -> str:
        north, east = "NS"[self.latitude < 0], "EW"[self.longitude < 0]
        summary = (
            f"{self.name}, {abs(self.latitude):.1f}° {north}, {abs(self.longitude):.1f}° {east}, "
            f"{self.times.tz}: {self.GHI.sum() / 1000:.0f} kWh/m² a year on level ground, "
            f"mean air {self.T_a.mean() - 273.15:.1f} °C"
        )
        return printable("\n".join([summary, *(f"Note: {note}" for note in self.notes)]))


def typical_year(place: str) -> Weather:
    """One of the years that come with pvlib: "Miami", "Greensboro" or "Sand Point".

    >>> typical_year("Miami").GHI.size
    8760
    """
    for name in _TYPICAL:
        if name.casefold() == str(place).strip().casefold():
            return _typical_year(name)
    raise ValueError(
        f"place = {place!r}: it must be one of {', '.join(map(repr, _TYPICAL))}. "
        "For a file of your own, use read_weather."
    )


@functools.cache
def _typical_year(name: str) -> Weather:
    require_packages("pvlib")
    import pvlib

    path = Path(pvlib.__file__).parent / "data" / _TYPICAL[name]
    site, records = split_tmy2(path) if path.suffix == ".tm2" else split_file(read_text(path))
    return _assemble(site._replace(name=name), records, None)


def read_weather(path: str | Path, *, utc_offset: float | None = None) -> Weather:
    """Read a year from an EPW, TMY3, NSRDB, SAM, PVGIS or NASA POWER file of up to 10 MB.

    A damaged or incomplete one raises ValueError. Whatever was mended is in the `notes`.

    Args:
        path: The file, on this computer.
        utc_offset: Hours by which the file's clock is ahead of UTC, if its header is wrong.
    """
    path = Path(path).expanduser()
    if utc_offset is not None:
        utc_offset = float(_UTC_OFFSET.check("utc_offset", utc_offset))
    require_packages("pvlib")
    counts = "line"
    try:
        text = read_text(path)
        site, records = split_download(text) or split_file(text)
        counts = site.counts
        return _assemble(site, records, utc_offset)
    except ValueError as error:
        raise ValueError(f"{path.name}: {re.sub('^line ', f'{counts} ', str(error))}") from None


def _assemble(site: Site, records: Sequence[Record], given_offset: float | None) -> Weather:
    latitude, longitude = number(site, "latitude"), number(site, "longitude")
    utc_offset = number(site, "utc_offset") if given_offset is None else given_offset
    notes = [*site.notes] if given_offset is None else []
    hours = [record for record in records if (record.month, record.day) != (2, 29)]
    if len(hours) < len(records):
        notes.append("29 February is left out, so that the year has 365 days.")
    hours = checks.in_order(hours)
    checks.refuse_thousands_marks(hours)
    shift = _hours_to_local_time(longitude, utc_offset)
    if shift:
        notes.append(f"The clock is moved by {shift:+} hours, so that a day starts at night.")
    read = {name: np.roll(mending.without_spikes(hours, name, notes), shift) for name in READINGS}
    columns = {"T_a": read.pop("celsius") + 273.15}
    columns |= {name: np.maximum(values, 0) for name, values in read.items()}
    times, sun = _sun(latitude, longitude, utc_offset + shift)
    light = columns["GHI"], columns["DNI"], columns["DHI"], sun["zenith"]

    # The clock comes last, since it can be checked only on days whose sunlight is sound.
    notes += checks.check_dark_days(times, columns["GHI"], sun["zenith"], latitude)
    faults = mending.faulty_days(*light)
    sound = np.flatnonzero(~np.repeat(np.any([np.zeros(365), *faults.values()], axis=0), 24))
    if columns["GHI"][sound].sum() < 0.2 * columns["GHI"].sum():
        checks.check_daylight(columns["GHI"], sun["zenith"], next(iter(faults)))
    elif ahead := checks.clock_error(checks.misfit(*light, sound), latitude, longitude, utc_offset):
        better = utc_offset - ahead / 60
        if given_offset is None:
            times, sun = _sun(latitude, longitude, better + shift)
        remedy = "It was read with" if given_offset is None else "To line them up, pass"
        notes.append(f"The file's {checks.running(ahead)}. {remedy} utc_offset={better:g}.")
    columns |= sun
    columns |= mending.rebuilt(columns, faults, notes)
    notes += mending.odd_months(*(columns[name] for name in ("GHI", "DNI", "DHI", "zenith")))
    for column in columns.values():
        column.flags.writeable = False  # a typical year is read once, and shared
    return Weather(
        name=site.name,
        latitude=latitude,
        longitude=longitude,
        times=times,
        notes=tuple(notes),
        **columns,
    )


def _sun(
    latitude: float, longitude: float, utc_offset: float
) -> tuple[pd.DatetimeIndex, dict[str, np.ndarray]]:
    import pandas as pd
    from pvlib.solarposition import get_solarposition

    zone = datetime.timezone(datetime.timedelta(minutes=round(60 * utc_offset)))
    times = pd.date_range(f"{YEAR}-01-01 00:30", periods=HOURS, freq="h", tz=zone)
    sun = get_solarposition(times, latitude, longitude)
    return times, {"zenith": np.array(sun["apparent_zenith"]), "azimuth": np.array(sun["azimuth"])}


def _hours_to_local_time(longitude: float, utc_offset: float) -> int:
    """Zero for any civil time zone. A file kept in UTC may split its days in full sun."""
    behind = (round(longitude / 15 - utc_offset) + 12) % 24 - 12
    return behind if abs(behind) >= 4 else 0
