"""A sheet as people save it gives the clean sheet's result, or a message with the cause."""

import numpy as np
import openpyxl
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from solar_lib.field._sheet import reading
from tests.field.lab_sheets import AREA, C_P, HEADER, cells, coefficients, fit, readings, write

ROWS = readings()
I_T, T_a, T_fi, T_fo, FLOW = ROWS.T
_SLOPE, _INTERCEPT = np.polyfit((T_fi - T_a) / I_T, FLOW * C_P * (T_fo - T_fi) / (AREA * I_T), 1)
EXPECTED = approx((_INTERCEPT, -_SLOPE), rel=1e-6)


def with_commas(rows):
    return [[cell.replace(".", ",") for cell in row] for row in rows]


@pytest.mark.parametrize(
    "header",
    [
        "i_t [w/m2];t_a [c];t_fi [c];t_fo [c];M_DOT [KG/S]",
        "Irradiance (W/m²);Ambient temperature (°C);Inlet (°C);Outlet temp. (ºC);Mass flow (kg/s)",
        "G / W m^-2;T_amb / °C;T_in / °C;T_out / °C;ṁ / kg s⁻¹",
        "G_W_m2;Tamb_C;Tin_degC;Tout_degC;mdot_kg_s",
        "Solar radiation in W/m2;Ambient in °C;Temp in °C;Outlet in °C;Flow rate in kg/s",
        "POA, W/m2;Ta°C;Ti ℃;To, deg C;m, kg per second",
        "Sun (I_T) [W/(m2)];Shade (T_a) [C];Air inlet temp [C];T air out [C];Air flow [kg/s]",
    ],
)
def test_other_headings(tmp_path, header):
    assert coefficients(fit(write(tmp_path, cells(ROWS), header.split(";"), ";"))) == EXPECTED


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


@pytest.mark.parametrize(("fluid", "name"), [("air", "Air"), ("water", "Water")])
def test_a_fluids_properties_are_coolprops(tmp_path, fluid, name):
    rows = readings(T_fi=np.linspace(5, 60, 12))
    inlet, mean = rows[:, 2] + 273.15, rows[:, 2:4].mean(axis=1) + 273.15
    mass = 0.05 * C_P / PropsSI("C", "T", mean, "P", 101325, name)
    expected = coefficients(fit(write(tmp_path, cells(rows))))
    rows[:, 4] = mass / PropsSI("D", "T", inlet, "P", 101325, name)
    test = fit(write(tmp_path, cells(rows), [*HEADER[:4], "Flow [m3/s]"]), fluid=fluid, c_p=None)
    assert coefficients(test) == approx(expected, rel=0.005)
    assert "density of " + fluid in test.notes[0]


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


def test_workbook_with_numbers_and_text(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Day 1")
    for row in [HEADER, *ROWS[:6].tolist(), *with_commas(cells(ROWS[6:]))]:
        sheet.append(row)
    book.save(tmp_path / "sheet.xlsx")
    assert coefficients(fit(tmp_path / "sheet.xlsx")) == EXPECTED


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


def test_the_user_maps_the_rest(tmp_path):
    path = write(tmp_path, cells(ROWS), ["Ch 1", "Ch 2", "Ch 3 (K)", "Ch 4", "Ch 5"])
    columns = {"I_T": "ch 1", "T_a": 2, "t_fi": "Ch 3", "T_fo": "4", "m_dot": "Ch 5"}
    test = fit(path, columns=columns, units={"I_T": "W/m2", "T": "C", "m_dot": "kg/s"})
    assert coefficients(test) == EXPECTED
    assert "'Ch 3 (K)' was read in °C, as you asked." in test.notes


def test_constant_flow_needs_no_column(tmp_path):
    assert (
        coefficients(fit(write(tmp_path, cells(ROWS[:, :4]), HEADER[:4]), m_dot=0.05)) == EXPECTED
    )


@pytest.mark.parametrize("twin", ["T_out [C]", "T_fo 2 [C]", "T_fo [C]"])
def test_two_candidates_need_a_choice(tmp_path, twin):
    path = write(tmp_path, [[*row, "50"] for row in cells(ROWS)], [*HEADER, twin])
    with pytest.raises(ValueError, match="T_fo could be column 4.* or column 6.*--column T_fo=4"):
        fit(path)
    assert coefficients(fit(path, columns={"T_fo": 4})) == EXPECTED


def test_lookalike_columns_are_left_alone(tmp_path):
    others = ["I [A]", "Q [W]", "V [m/s]", "T [C]", "GHI [W/m2]", "T_air [C]"]
    path = write(tmp_path, [row + ["1"] * 6 for row in cells(ROWS)], HEADER + others)
    assert coefficients(fit(path)) == EXPECTED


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


def test_heading_and_units_row_must_agree(tmp_path):
    with pytest.raises(ValueError, match="another unit, 'K'"):
        fit(write(tmp_path, [["W/m2", "K", "C", "C", "kg/s"], *cells(ROWS)]))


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
