"""Other units give the same fit."""

import pytest

from tests.field.lab_sheets import (
    EXPECTED,
    HEADER,
    ROWS,
    cells,
    coefficients,
    fit,
    write,
)


@pytest.mark.parametrize(
    ("place", "unit", "convert"),
    [
        (0, "kW/m2", lambda value: value / 1000),
        (0, "mW/cm2", lambda value: value / 10),
        (0, "Btu/(h ft2)", lambda value: value / 3.1545907),
        (1, "K", lambda value: value + 273.15),
        (2, "°F", lambda value: value * 1.8 + 32),
        (4, "kg/h", lambda value: value * 3600),
        (4, "kg/min", lambda value: value * 60),
        (4, "g/s", lambda value: value * 1000),
        (4, "lb/hr", lambda value: value * 7936.6414),
        (4, "m3/h", lambda value: value / 1.2 * 3600),
        (4, "L/min", lambda value: value / 1.2 * 60_000),
        (4, "cfm", lambda value: value / 1.2 * 2118.88),
    ],
)
def test_other_units(tmp_path, place, unit, convert):
    rows, header = ROWS.copy(), HEADER.copy()
    rows[:, place], header[place] = convert(rows[:, place]), f"{header[place].split()[0]} [{unit}]"
    assert coefficients(fit(write(tmp_path, cells(rows), header), density=1.2)) == EXPECTED
