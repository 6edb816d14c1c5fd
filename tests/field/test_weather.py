"""A year of weather lines up with the sun."""

import numpy as np
import pandas as pd
import pvlib
import pytest
from numpy.testing import assert_array_equal

from solar_lib.field import read_weather, typical_year
from tests.field.weather_files import epw_lines, with_cell, write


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


def test_a_name_that_is_no_file_or_no_place(tmp_path):
    with pytest.raises(ValueError, match="no such file"):
        read_weather(tmp_path / "absent.epw")
    with pytest.raises(ValueError, match="'Miami'.*read_weather"):
        typical_year("Kanpur")


def test_a_shared_year_cannot_be_changed():
    with pytest.raises(ValueError, match="read-only"):
        typical_year("Miami").GHI[0] = 1
