"""Files are read as pvlib reads them, however they were saved."""

import re

import numpy as np
import pandas as pd
import pvlib
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from solar_lib.field import read_weather, typical_year
from tests.field.weather_files import (
    COLUMNS,
    DATA,
    assert_same,
    epw_lines,
    tmy3_lines,
    write,
)

HALF_HOUR = pd.Timedelta(minutes=30)


def assert_as_pvlib(weather, data, site, middles):
    for ours, theirs in COLUMNS.items():
        assert_allclose(getattr(weather, ours), data[theirs])
    assert_allclose(weather.T_a, data["temp_air"] + 273.15)
    assert_allclose((weather.latitude, weather.longitude), (site["latitude"], site["longitude"]))
    assert weather.times[0].utcoffset() == middles[0].utcoffset()
    for part in ("month", "day", "hour", "minute"):
        assert_array_equal(getattr(weather.times, part), getattr(middles, part))


@pytest.mark.parametrize(
    ("place", "name"), [("Greensboro", "723170TYA.CSV"), ("sand point", "703165TY.csv")]
)
def test_tmy3_is_pvlibs_whose_labels_end_the_hour(place, name):
    data, site = pvlib.iotools.read_tmy3(DATA / name, coerce_year=2001, map_variables=True)
    assert_as_pvlib(typical_year(place), data, site, data.index - HALF_HOUR)


def test_tmy2_is_pvlibs_whose_labels_start_the_hour_and_whose_units_are_tenths():
    data, site = pvlib.iotools.read_tmy2(DATA / "12839.tm2")
    data = data.rename(columns=COLUMNS).assign(
        temp_air=data.DryBulb / 10, wind_speed=data.Wspd / 10
    )
    assert_as_pvlib(typical_year("Miami"), data, site, data.index + HALF_HOUR)


def test_epw_is_pvlibs_whose_labels_start_the_hour(tmp_path):
    path = write(tmp_path, [line.replace('"', "") for line in epw_lines()])
    data, site = pvlib.iotools.read_epw(path)
    assert_as_pvlib(read_weather(path), data, site, data.index + HALF_HOUR)


def as_excel(line):
    line = re.sub(r"^0?(\d+)/0?(\d+)/(\d+),0?(\d+):00", r"\1/\2/\3,\4:00", line)
    line = line.replace(",24:00", ",24:00:00").replace('"', "")
    return line + "," * (70 - line.count(","))


def as_german_excel(line):
    line = line.replace(",", ";").replace(".", ",").replace(";24:00", ";00:00")
    return re.sub(r"^(\d+)/(\d+)/(\d+)", r"\2.\1.\3", line)


@pytest.mark.parametrize(
    ("change", "options"),
    [
        (as_excel, {"encoding": "utf-8-sig", "newline": "\r\n"}),
        (as_german_excel, {"encoding": "cp1252"}),
        (lambda line: line.replace(",", "\t"), {"encoding": "utf-16"}),
        (lambda line: '"{}"'.format(line.replace('"', '""')), {}),
        (lambda line: line.replace("PIEDMONT", "Piémont, N.C.") + "\n", {"encoding": "cp1252"}),
    ],
)
def test_a_resaved_tmy3_file_reads_the_same(tmp_path, change, options):
    path = write(tmp_path, [change(line) for line in tmy3_lines()], **options)
    assert_same(read_weather(path), typical_year("Greensboro"))


def test_titles_round_the_station_line_are_passed_over(tmp_path):
    station, *rest = tmy3_lines()
    path = write(tmp_path, ["Weather", station, "Exported,today", "", *rest])
    assert_same(read_weather(path), typical_year("Greensboro"))


def test_a_resaved_and_shuffled_epw_file_reads_the_same(tmp_path):
    clean = read_weather(write(tmp_path, epw_lines()))
    lines = [as_german_excel(as_excel(line)) for line in epw_lines()]
    rows = np.random.default_rng(12).permutation(lines[8:])
    assert_same(read_weather(write(tmp_path, [*lines[:8], *rows], newline="\r\n")), clean)
