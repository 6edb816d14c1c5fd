"""The two lab sheets that come with the workbook."""

from solar_lib import field
from solar_lib.field._data import make_synthetic


def test_the_synthetic_sheet_is_what_its_script_makes():
    assert field.SYNTHETIC_SHEET.read_text(encoding="utf-8") == make_synthetic.sheet()


def test_the_graz_extract_is_small_credited_and_joins_by_line():
    assert field.GRAZ_SHEET.stat().st_size < 500_000
    lines = field.GRAZ_SHEET.read_text(encoding="utf-8").splitlines()
    for text in (lines[0], field.GRAZ_SHEET.with_name("README.md").read_text(encoding="utf-8")):
        assert "SOLID Solar Energy Systems GmbH" in text and "CC BY-SA 4.0" in text
    weather = field.graz_weather()
    assert lines[1000 - 1].startswith(f"{weather.time[1000]:%Y-%m-%d %H:%M}")
