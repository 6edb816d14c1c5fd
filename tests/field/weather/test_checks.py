"""A file that is damaged or at odds with the sun gets a note, or is refused."""

import pytest

from solar_lib.field import read_weather, typical_year
from tests.field.weather_files import assert_same, epw_lines, tmy3_lines, with_cell, write


@pytest.mark.parametrize("wrong_zone", ["-4", "0", "5"])
def test_a_wrong_time_zone_is_refused_with_the_right_one(tmp_path, wrong_zone):
    path = write(tmp_path, with_cell(tmy3_lines(), 1, 3, wrong_zone))
    with pytest.raises(ValueError, match="utc_offset=-5 "):
        read_weather(path)
    assert_same(read_weather(path, utc_offset=-5), typical_year("Greensboro"))


def test_sunlight_taken_at_the_stamp_gets_a_note(tmp_path):
    (note,) = read_weather(write(tmp_path, epw_lines(minutes=0))).notes
    assert "30 minutes ahead" in note and "utc_offset=9.5" in note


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
