"""Weather is read as pvlib reads it, lines up with the sun, and is refused when damaged."""

import re

import numpy as np
import pandas as pd
import pvlib
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from solar_lib.field import read_weather, typical_year
from tests.field.weather_files import DATA, epw_lines, tmy3_lines, with_cell, write

COLUMNS = {"GHI": "ghi", "DNI": "dni", "DHI": "dhi", "V_w": "wind_speed"}
HALF_HOUR = pd.Timedelta(minutes=30)


def assert_as_pvlib(weather, data, site, middles):
    for ours, theirs in COLUMNS.items():
        assert_allclose(getattr(weather, ours), data[theirs])
    assert_allclose(weather.T_a, data["temp_air"] + 273.15)
    assert_allclose((weather.latitude, weather.longitude), (site["latitude"], site["longitude"]))
    assert weather.times[0].utcoffset() == middles[0].utcoffset()
    for part in ("month", "day", "hour", "minute"):
        assert_array_equal(getattr(weather.times, part), getattr(middles, part))


def assert_same(one, other):
    for name in (*COLUMNS, "T_a", "zenith", "azimuth"):
        assert_array_equal(getattr(one, name), getattr(other, name))


@pytest.mark.parametrize(
    ("place", "name"), [("Greensboro", "723170TYA.CSV"), ("sand point", "703165TY.csv")]
)
def test_tmy3_is_pvlibs_whose_labels_end_the_hour(place, name):
    data, site = pvlib.iotools.read_tmy3(DATA / name, coerce_year=2001)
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


@pytest.mark.parametrize("place", ["Miami", "Greensboro", "Sand Point"])
def test_irradiance_closes_only_with_the_sun_at_mid_hour(place):
    weather = typical_year(place)

    def error(zenith):
        beam = weather.DNI * np.maximum(np.cos(np.radians(zenith)), 0)
        return np.abs(weather.GHI - beam - weather.DHI).sum() / weather.GHI.sum()

    assert error(weather.zenith) < 0.011
    assert weather.closure_error() == pytest.approx(error(weather.zenith))
    for minutes in (-30, 30):
        times = weather.times + pd.Timedelta(minutes=minutes)
        sun = pvlib.solarposition.get_solarposition(times, weather.latitude, weather.longitude)
        wrong = error(sun["apparent_zenith"].to_numpy())
        assert wrong > 0.035
        assert weather.closure_error(minutes) == pytest.approx(wrong, rel=0.05)


def test_a_half_hour_time_zone(tmp_path):
    weather = read_weather(write(tmp_path, epw_lines(26.5, 80.3, 5.5)))
    assert str(weather.times.tz) == "UTC+05:30"
    assert weather.closure_error() < 0.01
    assert not weather.notes


def test_a_leap_day_is_left_out_with_a_note(tmp_path):
    lines = epw_lines(year=2004)
    weather = read_weather(write(tmp_path, lines))
    first_of_march = [line.split(",") for line in lines if line.startswith("2004,3,1,")]
    assert_array_equal(weather.GHI[59 * 24 : 60 * 24], [float(row[13]) for row in first_of_march])
    assert "29 February" in weather.notes[0]


def test_a_pvgis_file_is_in_utc_and_is_moved_to_local_days(tmp_path):
    lines = epw_lines(zone=0, minutes=-48, comment="Irradiance Time Offset (h):-0.8")
    weather = read_weather(write(tmp_path, with_cell(lines, 1, 8, "10")))
    assert weather.closure_error() < 0.01
    assert not weather.GHI.reshape(-1, 24)[:, [0, 23]].any()
    assert ["PVGIS" in weather.notes[0], "+10 hours" in weather.notes[1]] == [True, True]


@pytest.mark.parametrize("wrong_zone", ["-4", "0", "5"])
def test_a_wrong_time_zone_is_refused_with_the_right_one(tmp_path, wrong_zone):
    path = write(tmp_path, with_cell(tmy3_lines(), 1, 3, wrong_zone))
    with pytest.raises(ValueError, match="utc_offset=-5 "):
        read_weather(path)
    assert_same(read_weather(path, utc_offset=-5), typical_year("Greensboro"))


def test_sunlight_taken_at_the_stamp_gets_a_note(tmp_path):
    (note,) = read_weather(write(tmp_path, epw_lines(minutes=0))).notes
    assert "30 minutes ahead" in note and "utc_offset=9.5" in note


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


def dark(lines, days):
    for line in range(9, 9 + 24 * days):
        for column in (13, 14, 15):
            lines = with_cell(lines, line, column, "0")
    return lines


def test_a_short_gap_of_zeros_gets_a_note(tmp_path):
    assert "2 of its days" in read_weather(write(tmp_path, dark(epw_lines(), 2))).notes[0]


@pytest.mark.parametrize(
    ("source", "damage", "cause"),
    [
        (tmy3_lines, lambda f: f[:-24], "lacks 24 .* ending 01:00 on 31 December"),
        (tmy3_lines, lambda f: [*f[:-1], f[-1][:60]], "line 8762 .* cut short"),
        (tmy3_lines, lambda f: [*f, f[5]], "lines 6 and 8763 are both"),
        (tmy3_lines, lambda f: f[1:], "should give the station"),
        (tmy3_lines, lambda f: f[:2], "no hours"),
        (tmy3_lines, lambda f: with_cell(f, 15, 7, "-9900"), "line 15 has no direct .* missing"),
        (tmy3_lines, lambda f: with_cell(f, 15, 31, ""), "line 15 has no air temperature"),
        (
            tmy3_lines,
            lambda f: with_cell(f, 15, 31, "10,5"),
            "line 15 should have 71 values, but has 72",
        ),
        (tmy3_lines, lambda f: with_cell(f, 15, 4, "#N/A"), "line 15 .* not a number"),
        (tmy3_lines, lambda f: with_cell(f, 15, 4, '"1,013"'), "line 15 .* thousands"),
        (tmy3_lines, lambda f: with_cell(f, 15, 4, "nan"), "line 15 has nan"),
        (tmy3_lines, lambda f: with_cell(f, 15, 0, "#####"), "line 15 .* date"),
        (tmy3_lines, lambda f: with_cell(f, 15, 1, "12:30"), "line 15 .* whole hour"),
        (tmy3_lines, lambda f: with_cell(f, 2, 31, "Dry-bulb (F)"), r"Dry-bulb \(C\)"),
        (tmy3_lines, lambda f: with_cell(f, 1, 4, "-36.1"), "do not add up"),
        (tmy3_lines, lambda f: with_cell(f, 1, 4, "36100"), "latitude, which must be"),
        (tmy3_lines, lambda f: with_cell(f, 1, 5, "79.95"), "longitude"),
        (epw_lines, lambda f: with_cell(f, 20, 13, "9999"), "line 20 has no global .* missing"),
        (epw_lines, lambda f: with_cell(f, 20, 6, "99.9"), "line 20 has no air .* missing"),
        (epw_lines, lambda f: with_cell(f, 20, 21, "999"), "line 20 has no wind .* missing"),
        (epw_lines, lambda f: with_cell(f, 20, 6, "293.1"), "degrees Celsius"),
        (epw_lines, lambda f: with_cell(f, 9, 3, "0"), "line 9 .* Hours run from 1 to 24"),
        (epw_lines, lambda f: with_cell(f, 20, 2, "x"), "line 20 should start with year"),
        (epw_lines, lambda f: dark(f, 4), "no daylight at all on 4"),
        (epw_lines, lambda f: ["LOCATION,Somewhere", *f[1:]], "line 1 should end with"),
        (epw_lines, lambda f: ["<html>Not found</html>"], "neither an EPW"),
        (epw_lines, lambda f: [" "], "empty"),
        (epw_lines, lambda f: ["PK\x03\x04"], "archive"),
        (epw_lines, lambda f: f * 5, "over 40,000 lines"),
        (epw_lines, lambda f: ["0" * 10_000_000], "limit is 10 MB"),
    ],
)
def test_a_damaged_file_is_refused_with_its_cause(tmp_path, source, damage, cause):
    with pytest.raises(ValueError, match=f"^site.txt: .*{cause}"):
        read_weather(write(tmp_path, damage(source())))


def test_a_name_that_is_no_file_or_no_place(tmp_path):
    with pytest.raises(ValueError, match="no such file"):
        read_weather(tmp_path / "absent.epw")
    with pytest.raises(ValueError, match="'Miami'.*read_weather"):
        typical_year("Kanpur")


def test_a_shared_year_cannot_be_changed():
    with pytest.raises(ValueError, match="read-only"):
        typical_year("Miami").GHI[0] = 1
