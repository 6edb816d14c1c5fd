"""A fault that the rest of the file can put right is mended, with a note that names it."""

import pytest
from pytest import approx

from solar_lib.field import on_plane, read_weather
from tests.field.weather_files import assert_same, epw_lines, with_cell, write

GHI, DNI, DHI = 13, 14, 15


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return read_weather(write(tmp_path_factory.mktemp("clean"), epw_lines()))


def rewritten(columns, value, months=range(1, 13), lines=None):
    lines = lines or epw_lines()
    rows = [line.split(",") for line in lines[8:]]
    for row in (row for row in rows if int(row[1]) in months):
        for column in columns:
            row[column] = str(value(row))
    return [*lines[:8], *map(",".join, rows)]


def flat_beam(row):
    return int(row[GHI]) - int(row[DHI])


@pytest.mark.parametrize(
    ("column", "value", "months", "words"),
    [
        (DNI, flat_beam, range(1, 13), ["DNI", "horizontal", "throughout the year"]),
        (DNI, flat_beam, [6, 7], ["horizontal", "June, July"]),
        (DNI, lambda row: 0, [4], ["DNI is zero", "30 days in April"]),
        (DNI, lambda row: 0, range(1, 13), ["DNI is zero"]),
        (DHI, lambda row: 0, [9], ["DHI is zero", "September"]),
    ],
)
def test_one_irradiance_is_rebuilt_from_the_others(tmp_path, clean, column, value, months, words):
    weather = read_weather(write(tmp_path, rewritten([column], value, months)))
    (note,) = weather.notes
    assert all(word in note for word in words)
    found, expected = (on_plane(year, tilt=35).I_T.sum() for year in (weather, clean))
    assert found == approx(expected, rel=0.003)


def test_what_cannot_be_rebuilt_is_named(tmp_path):
    with pytest.raises(ValueError, match="neither DNI nor DHI on 31 days in May"):
        read_weather(write(tmp_path, rewritten([DNI, DHI], lambda row: 0, [5])))
    wrong_zone = with_cell(epw_lines(), 1, 8, "8")
    with pytest.raises(ValueError, match="horizontal plane.*while the sun is down"):
        read_weather(write(tmp_path, rewritten([DNI], flat_beam, lines=wrong_zone)))
    halved = rewritten([DNI], lambda row: int(row[DNI]) // 2, [3])
    assert "in March" in read_weather(write(tmp_path, halved)).notes[0]


@pytest.mark.parametrize(
    ("column", "name", "value"), [(DNI, "DNI", 1720), (GHI, "GHI", 2500), (21, "V_w", 75)]
)
def test_a_spike(tmp_path, clean, column, name, value):
    lines = with_cell(epw_lines(), 18, column, str(value))
    weather = read_weather(write(tmp_path, lines))
    assert getattr(weather, name) == approx(getattr(clean, name), rel=0.03)
    assert f"line 18 has {value}" in weather.notes[0]
    with pytest.raises(ValueError, match=f"line 18 has {value}"):
        read_weather(write(tmp_path, with_cell(lines, 19, column, str(value))))


@pytest.mark.parametrize(("column", "cell"), [(9, "5,4A"), (9, "5,0"), (1, "Sydney,NSW")])
def test_an_extra_field_in_the_location(tmp_path, clean, column, cell):
    weather = read_weather(write(tmp_path, with_cell(epw_lines(), 1, column, cell)))
    assert_same(weather, clean)
    assert "extra field" in weather.notes[0]


@pytest.mark.parametrize("zone", ["9.25", "10.75"])
def test_a_clock_45_minutes_out(tmp_path, clean, zone):
    path = write(tmp_path, with_cell(epw_lines(), 1, 8, zone))
    weather = read_weather(path)
    assert_same(weather, clean)
    assert "45 minutes" in weather.notes[0]
    assert read_weather(path, utc_offset=float(zone)).closure_error() > 0.05
