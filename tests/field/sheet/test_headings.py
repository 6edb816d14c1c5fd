"""Columns are found by their headings, or by the user's word."""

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


def test_the_user_maps_the_rest(tmp_path):
    path = write(tmp_path, cells(ROWS), ["Ch 1", "Ch 2", "Ch 3 (K)", "Ch 4", "Ch 5"])
    columns = {"I_T": "ch 1", "T_a": 2, "t_fi": "Ch 3", "T_fo": "4", "m_dot": "Ch 5"}
    test = fit(path, columns=columns, units={"I_T": "W/m2", "T": "C", "m_dot": "kg/s"})
    assert coefficients(test) == EXPECTED
    assert "'Ch 3 (K)' was read in °C, as you asked." in test.notes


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


def test_heading_and_units_row_must_agree(tmp_path):
    with pytest.raises(ValueError, match="another unit, 'K'"):
        fit(write(tmp_path, [["W/m2", "K", "C", "C", "kg/s"], *cells(ROWS)]))


@pytest.mark.parametrize(
    "heading",
    [
        "Irradiance (global horizontal) [W/m2]",
        "GHI [W/m2]",
        "G_h (W/m2)",
        "Solar radiation (horiz.) [W/m2]",
        "Radiation on a horizontal surface [W/m2]",
        "Irradiance (diffuse) [W/m2]",
        "DNI [W/m2]",
    ],
)
def test_other_sunlight_is_refused_with_no_option_to_force_it(tmp_path, heading):
    path = write(tmp_path, cells(ROWS), [heading, *HEADER[1:]])
    with pytest.raises(ValueError, match="horizontal plane|part of the sunlight") as refusal:
        fit(path)
    assert "--" not in str(refusal.value)
    assert "Beware" in fit(path, columns={"I_T": 1}).notes[0]


def test_the_word_horizontal_in_another_row(tmp_path):
    with pytest.raises(ValueError, match="horizontal plane"):
        fit(write(tmp_path, [["horizontal", "", "", "", ""], *cells(ROWS)]))
    titled = write(tmp_path, [HEADER, *cells(ROWS)], ["Pyranometer mounted horizontally"])
    assert "speaks of the horizontal" in fit(titled).notes[0]


def test_the_tilted_of_two_irradiances_is_read(tmp_path):
    header = ["Irradiance (horizontal) [W/m2]", "Irradiance (30° from horizontal) [W/m2]"]
    path = write(tmp_path, [["700", *row] for row in cells(ROWS)], header + HEADER[1:])
    assert coefficients(fit(path)) == EXPECTED


def test_an_unknown_unit_is_not_to_be_overridden(tmp_path):
    with pytest.raises(ValueError, match="convert the column") as refusal:
        fit(write(tmp_path, cells(ROWS), [*HEADER[:4], "Flow [gpm]"]))
    assert "--unit" not in str(refusal.value)
