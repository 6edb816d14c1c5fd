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
