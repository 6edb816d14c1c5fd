"""Numbers are read however they are spelt, and never guessed."""

import pytest

from tests.field.lab_sheets import (
    EXPECTED,
    HEADER,
    ROWS,
    cells,
    coefficients,
    fit,
    with_commas,
    write,
)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_as_a_european_spreadsheet_saves_it(tmp_path, encoding):
    body = with_commas(cells(ROWS))
    for row in body:
        row[0] = f"{int(row[0]):,}".replace(",", ".")
    top = [["Prüfung"], ["Irradiance", "900", "Ambient", "20", "Flow", "0,05"], [""] * 5]
    top += [["I_T", "T_A", "T_fi", "T_fo", "m_dot"], ["W/m²", "°C", "(°C)", "[°C]", "kg/s"]]
    test = fit(write(tmp_path, [*top, *body[:5], [""], *body[5:]], None, ";", encoding))
    assert coefficients(test) == EXPECTED
    assert not test.dropped
    assert list(test.used.index) == [*range(6, 11), *range(12, 19)]


@pytest.mark.parametrize(
    "spell",
    [
        lambda value, unit: f'"{value:,}"',
        lambda value, unit: f"{value:,}".replace(",", "\u202f").replace("-", "−"),
        lambda value, unit: f"{value:+.8E}",
        lambda value, unit: f"{value} {unit}",
        lambda value, unit: f"{value}".translate({ord("0") + n: 0xFF10 + n for n in range(10)}),
    ],
)
def test_other_spellings_of_numbers(tmp_path, spell):
    units = ["W/m2", "°C", "°C", "°C", "kg/s"]
    rows = [list(map(spell, row, units)) for row in ROWS.tolist()]
    assert coefficients(fit(write(tmp_path, rows))) == EXPECTED


def test_a_number_with_two_readings_is_asked_about(tmp_path):
    rows = [["1,000", "20", f"{inlet}", f"{45 + inlet * 4 // 5}", "50"] for inlet in (20, 40, 60)]
    path = write(tmp_path, rows, [*HEADER[:4], "m_dot [g/s]"], ";")
    with pytest.raises(
        ValueError, match="line 2: '1,000' for I_T could mean 1000 or 1. .*--decimal"
    ):
        fit(path, area=3)
    assert list(fit(path, area=3, decimal="point").used.I_T) == [1000] * 3


def test_a_column_with_both_marks_settles_nothing(tmp_path):
    rows = cells(ROWS)
    rows[0][0], rows[1][0], rows[2][0] = "950,5", "950.5", "1.050"
    with pytest.raises(ValueError, match="line 4: '1.050'"):
        fit(write(tmp_path, rows, delimiter=";"))
