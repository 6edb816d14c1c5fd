"""A sheet as people save it gives the clean sheet's result, or a message with the cause."""

import numpy as np
import openpyxl
import pytest

from solar_lib.field._sheet import reading
from tests.field.lab_sheets import (
    EXPECTED,
    HEADER,
    ROWS,
    cells,
    coefficients,
    fit,
    readings,
    with_commas,
    write,
)


def test_workbook_with_numbers_and_text(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Day 1")
    for row in [HEADER, *ROWS[:6].tolist(), *with_commas(cells(ROWS[6:]))]:
        sheet.append(row)
    book.save(tmp_path / "sheet.xlsx")
    assert coefficients(fit(tmp_path / "sheet.xlsx")) == EXPECTED


def test_constant_flow_needs_no_column(tmp_path):
    assert (
        coefficients(fit(write(tmp_path, cells(ROWS[:, :4]), HEADER[:4]), m_dot=0.05)) == EXPECTED
    )


@pytest.mark.parametrize(
    ("changes", "settings", "message"),
    [
        ({1: "T_a", 4: "m_dot"}, {}, "T_a .* has no unit.*m_dot .* has no unit.*--unit T_a=C"),
        ({4: "Flow [gpm]"}, {}, "'gpm', which is no unit that we know"),
        ({1: "T_a [kg/s]"}, {}, "'kg/s', which is no unit that we know"),
        ({2: "T_fi [K]"}, {}, "most values of T_fi .* outside -70 to 250 °C"),
        ({0: "I_T [kW/m2]"}, {}, "most values of I_T"),
        ({4: "Flow [L/s]"}, {}, "--density"),
        ({3: "Sensor 4 [C]"}, {}, r"no column for T_fo \(outlet.*'Sensor 4 \[C\]'.*--column"),
        ({2: "T_fo [C]", 3: "T_fi [C]"}, {}, "swapped"),
        ({}, {"columns": {"T_fo": "nowhere"}}, "no column 'nowhere' for T_fo"),
        ({}, {"columns": {"T_fo": 3, "T_fi": 3}}, "cannot be both"),
        ({}, {"columns": {"wind": 3}}, "'wind', which is not one of"),
        ({}, {"area": 0.2}, "more heat than the sun"),
        ({}, {"area": -2}, "area = -2"),
        ({}, {"area": [1, 2]}, "area must be one number"),
        ({}, {"c_p": 1.007}, "not kJ"),
        ({}, {"c_p": None}, "Say what flows"),
        ({}, {"fluid": "oil"}, "Say what flows"),
        ({}, {"minutes": float("nan")}, "minutes = nan"),
        ({}, {"decimal": "dot"}, "decimal = 'dot'"),
    ],
)
def test_doubt_is_refused_with_its_cause(tmp_path, changes, settings, message):
    header = [changes.get(place, heading) for place, heading in enumerate(HEADER)]
    with pytest.raises(ValueError, match=message):
        fit(write(tmp_path, cells(ROWS), header), **settings)


@pytest.mark.parametrize("cell", ["T_a [F]", "°F", "68 °F"])
def test_a_change_of_unit_halfway_is_refused(tmp_path, cell):
    rows = cells(ROWS)
    rows[6][1] = cell
    with pytest.raises(ValueError, match="line 8: .* changes the unit of T_a"):
        fit(write(tmp_path, rows))


def test_every_dropped_row_has_its_line_and_reason(tmp_path):
    faults = {
        "I_T is missing": ",20,30,40,0.05,",
        "T_a is not a number": "900,#N/A,30,40,0.05,",
        "T_fi is not a number": "900,20,1e999,40,0.05,",
        "T_fo is outside -70 to 250 °C": "900,20,30,-999,0.05,",
        "m_dot is missing": "900,20,30,40",
        "I_T is below 500 W/m²": "0,20,30,40,0.05,",
        "there is no flow": "900,20,30,40,0,",
        "the efficiency is beyond ±1.5": "900,20,30,40,9999,",
    }
    rows = [["", *row] for row in [*cells(ROWS), *(line.split(",") for line in faults.values())]]
    rows.append(["Average", *cells(ROWS)[0]])
    test = fit(write(tmp_path, rows, ["Run", *HEADER]))
    assert coefficients(test) == EXPECTED
    reasons = [*faults, "a summary row"]
    assert test.dropped == {reason: (line,) for line, reason in enumerate(reasons, start=14)}


@pytest.mark.parametrize("seed", range(20))
def test_damage_never_loses_a_row_or_crashes(tmp_path, seed):
    generator, rows = np.random.default_rng(seed), cells(readings(40, seed))
    junk = ["", "x", "-", "nan", "inf", "1e308", "-1e308", "0", "1..2", "5%", "10²", "=A1", "."]
    for _ in range(15):
        rows[generator.integers(40)][generator.integers(5)] = generator.choice(junk)
    test = fit(write(tmp_path, rows))
    dropped = [line for lines in test.dropped.values() for line in lines]
    assert sorted([*test.used.index, *dropped]) == list(range(2, 42))


def test_size_limit(tmp_path, monkeypatch):
    assert (
        5 * 525_600 * len("2025-06-01 12:00:00,950.0,20.0,50.0,64.5,0.0556\n") < reading.MAX_BYTES
    )
    monkeypatch.setattr(reading, "MAX_BYTES", 100)
    with pytest.raises(ValueError, match="the limit is"):
        fit(write(tmp_path, cells(ROWS)))
