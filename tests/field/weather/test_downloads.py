"""Greensboro's year, written in each service's layout, reads as itself."""

import json

import numpy as np
import pandas as pd
import pvlib
import pytest
from numpy.testing import assert_allclose

from solar_lib.field import read_weather, typical_year
from tests.field.weather_files import COLUMNS, write

STARTS = pd.date_range("2001-01-01", periods=8760, freq="h")
NSRDB = ["GHI", "DNI", "DHI", "Temperature", "Wind Speed"]
POWER = ["ALLSKY_SFC_SW_DWN", "ALLSKY_SFC_SW_DNI", "ALLSKY_SFC_SW_DIFF", "T2M", "WS10M"]
PVGIS = ["G(h)", "Gb(n)", "Gd(h)", "T2m", "WS10m"]


def hours(names, utc=False, stamp=("Year", "Month", "Day", "Hour")):
    year = typical_year("Greensboro")
    values = np.column_stack([year.GHI, year.DNI, year.DHI, year.T_a - 273.15, year.V_w]).round(6)
    times = dict(zip(stamp, (STARTS.year, STARTS.month, STARTS.day, STARTS.hour), strict=False))
    return pd.DataFrame(times | dict(zip(names, np.roll(values, 5 * utc, axis=0).T, strict=True)))


def lines(table):
    return table.to_csv(index=False).splitlines()


def nsrdb(table, zone=-5):
    labels = "Source,Location ID,City,Latitude,Longitude,Time Zone,Elevation,Local Time Zone"
    return [labels, f"NSRDB,1,-,36.1,-79.95,{zone},273,-5", *lines(table)]


def power(clock="UTC", unit="Wh/m^2", scale=1):
    table = hours(POWER, clock == "UTC", ("YEAR", "MO", "DY", "HR"))
    table[POWER[:3]] *= scale
    return [
        "-BEGIN HEADER-",
        f"Dates (month/day/year): 01/01/2001 through 12/31/2001 in {clock}",
        "Location: Latitude  36.1   Longitude -79.95 ",
        *(f"{name}     synthetic ({unit}) " for name in POWER[:3]),
        "-END HEADER-",
        *lines(table),
    ]


def pvgis_hours():
    table = hours(PVGIS, utc=True, stamp=())
    table.insert(0, "time(UTC)", STARTS.strftime("%Y%m%d:%H%M"))
    return table


def pvgis_json(offset=0.5, key="tmy_hourly"):
    spot = {"latitude": 36.1, "longitude": -79.95, "irradiance_time_offset": offset}
    outputs = {"months_selected": [], key: pvgis_hours().to_dict("records")}
    return [json.dumps({"inputs": {"location": spot}, "outputs": outputs, "meta": {"inputs": {}}})]


def pvgis_csv():
    head = ["Latitude (decimal degrees): 36.1", "Longitude (decimal degrees): -79.95"]
    head += ["Elevation (m): 273", "Irradiance Time Offset (h): 0.5", "month,year"]
    return [*head, *(f"{month},2001" for month in range(1, 13)), *lines(pvgis_hours())]


def sam():
    table = hours(["gh", "dn", "df", "tdry", "wspd"])
    return ["tz,lon,lat", "-5,-79.95,36.1", *lines(table)]


def quarter_hours():
    return nsrdb(pd.concat([hours(NSRDB).assign(Minute=minute) for minute in (15, 45)]))


def from_german_excel(source):
    return [line.replace(",", ";").replace(".", ",") + ";;" for line in source]


@pytest.mark.parametrize(
    "source",
    [
        lambda: nsrdb(hours(NSRDB).assign(Minute=30)),
        lambda: nsrdb(hours(NSRDB, utc=True).assign(Minute=30), zone=0),
        lambda: nsrdb(hours(NSRDB).assign(Minute=0), zone=-5.5),
        lambda: from_german_excel(nsrdb(hours(NSRDB))),
        sam,
        quarter_hours,
        power,
        lambda: power("LST"),
        lambda: power(unit="MJ/hr", scale=0.0036),
        lambda: from_german_excel(power()),
        pvgis_json,
        pvgis_csv,
    ],
)
def test_each_layout(tmp_path, source):
    weather, year = read_weather(write(tmp_path, source())), typical_year("Greensboro")
    for name in (*COLUMNS, "T_a", "zenith"):
        assert_allclose(getattr(weather, name), getattr(year, name))
    assert not any("sunlight runs" in note for note in weather.notes)


def test_nsrdb_is_read_as_pvlib_reads_it(tmp_path):
    path = write(tmp_path, nsrdb(hours(NSRDB).assign(Minute=30)))
    weather, (data, _) = read_weather(path), pvlib.iotools.read_nsrdb_psm4(path)
    assert (weather.times == data.index).all()
    for ours, theirs in COLUMNS.items():
        assert_allclose(getattr(weather, ours), data[theirs])


def test_the_sun_is_taken_at_pvgis_own_moment(tmp_path):
    moment = read_weather(write(tmp_path, pvgis_json(offset=0.4))).times[0].tz_convert("UTC")
    assert (moment.hour, moment.minute) == (5, 24)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (lambda: nsrdb(hours(NSRDB).drop(columns="DHI")), "no DHI"),
        (lambda: lines(hours(NSRDB)), "Latitude, Longitude"),
        (lambda: quarter_hours()[:-1], "has 1 rows"),
        (lambda: power()[:-24], "lacks 24"),
        (lambda: power()[7:], "header"),
        (lambda: power(unit="langleys"), "'langleys'"),
        (lambda: [line.replace(",HR", "") for line in power()], "hourly"),
        (lambda: pvgis_json(key="hourly"), "TMY"),
        (lambda: [pvgis_json()[0][:5000]], "not a whole"),
        (lambda: [pvgis_json()[0].replace('"G(h)": 0.0', '"G(h)": -999', 1)], "entry 1 .*GHI"),
    ],
)
def test_a_file_that_falls_short_is_told_how(tmp_path, source, cause):
    with pytest.raises(ValueError, match=cause):
        read_weather(write(tmp_path, source()))
