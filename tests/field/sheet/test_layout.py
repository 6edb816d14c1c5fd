"""Headings on several rows, several tables, and columns parted by spaces."""

import numpy as np
import openpyxl
import pandas as pd
import pytest

from solar_lib.field._sheet import cells as blocks
from solar_lib.field._sheet import layout
from tests.field.lab_sheets import EXPECTED, HEADER, ROWS, cells, coefficients, fit, write

BODY = cells(ROWS)


def text(folder, *lines):
    return write(folder, [[line] for line in lines], header=None)


@pytest.mark.parametrize(
    "head",
    [
        "Irradiance,Temperature [C],,,Mass flow\n[W/m2],Ambient,Inlet,Outlet,[kg/s]",
        "Irradiance [W/m2],Temperatures (°C),,,Flow [kg/s]\n,T_a,T_in,T_out,",
        "Irradiance,Temperature,,,Flow\n,Ambient,Inlet,Outlet,\nW/m2,C,C,C,kg/s",
        "Weather,,Air temperature [C],,\nI_T [W/m2],T_a [C],in,out,m_dot [kg/s]",
        "Solar,Ambient,Inlet,Outlet,Mass\nradiation,temp.,temp.,temp.,flow\n(W/m2),C,C,C,(kg/s)",
    ],
)
def test_headings_on_several_rows(tmp_path, head):
    test = fit(text(tmp_path, "Test 3", head, *map(",".join, BODY)))
    assert coefficients(test) == EXPECTED and not test.dropped


def test_merged_cells_over_numbered_sensors(tmp_path):
    book = openpyxl.Workbook()
    book.active.append([*HEADER[:3], "Outlet [C]", None, HEADER[4]])
    book.active.append([None, None, None, 1, 2, None])
    for sun, air, inlet, outlet, flow in ROWS.tolist():
        book.active.append([sun, air, inlet, outlet + 2, outlet - 2, flow])
    book.active.merge_cells("D1:E1")
    book.save(tmp_path / "sheet.xlsx")
    assert coefficients(fit(tmp_path / "sheet.xlsx")) == EXPECTED


@pytest.mark.parametrize("seed", range(6))
def test_a_second_table_in_any_order(tmp_path, seed):
    order = np.random.default_rng(seed).permutation(6)
    head = ["Irradiance (W/m²)", "Ambient (°C)", "Inlet (°C)", "Outlet (°C)", "Flow (kg/s)", "2nd"]
    second = [[row[i] for i in order] for row in [head, *([*row, "7"] for row in BODY[7:])]]
    test = fit(write(tmp_path, [*BODY[:7], ["Second day"], *second]))
    assert coefficients(test) == EXPECTED and len(test.used) == 12


def test_a_column_number_means_its_heading_in_a_second_table(tmp_path):
    head = [HEADER[0], "Ch 1 [C]", "Ch 2 [C]", *HEADER[3:]]
    second = [[row[i] for i in (0, 2, 1, 3, 4)] for row in [head, *BODY[7:]]]
    test = fit(write(tmp_path, BODY[:7] + second, head), columns={"T_a": 2, "T_fi": 3})
    assert coefficients(test) == EXPECTED


@pytest.mark.parametrize("head", ["Sun,Shade,Before,After,Fan", "GHI [W/m2],T_a,T_fi,T_fo,m_dot"])
def test_a_table_of_other_things_is_left_out(tmp_path, head):
    test = fit(write(tmp_path, [*BODY, head.split(","), *[["900", "20", "30", "31", "0.05"]] * 4]))
    assert coefficients(test) == EXPECTED and "line 14 was left out" in test.notes[0]


def test_a_second_table_may_not_change_a_unit(tmp_path):
    with pytest.raises(ValueError, match="line 9: .* changes the unit of m_dot"):
        fit(write(tmp_path, [*BODY[:7], ["Flow [g/s]", *HEADER[:4]], ["50", *BODY[7][:4]]]))


@pytest.mark.parametrize("row", [HEADER, ["ERR"] * 5, ["12:00", "cloud", "fan off", "lunch", ""]])
def test_words_among_the_readings_start_no_table(tmp_path, row):
    assert coefficients(fit(write(tmp_path, [*BODY[:7], row, *BODY[7:]]))) == EXPECTED


@pytest.mark.parametrize(
    "head",
    [
        "I_T[W/m2] T_a[C] T_fi[C] T_fo[C] m_dot[kg/s]",
        "# I_T [W/m2] T_a [C] T_fi [C] T_fo [C] m_dot [kg/s]",
        "Solar radiation (W/m2) Ambient temp (C) Inlet (C) Outlet (C) Mass flow (kg/s)",
        "Solar radiation   Ambient   Inlet temp   Outlet temp   Mass flow\nW/m2 C C C kg/s",
        "G_W_m2 Ta_C Tin_C Tout_C mdot_kg_s",
    ],
)
def test_spaces_between_the_columns(tmp_path, head):
    assert coefficients(fit(text(tmp_path, head, *map(" ".join, BODY)))) == EXPECTED


def test_aligned_columns_with_a_date_and_a_blank(tmp_path):
    table = pd.DataFrame([*BODY, ["900", "", "30", "40", "0.05"]], columns=HEADER)
    table.insert(0, "Date Time", [f"2025-06-{day + 1:02d} 1:05 PM" for day in range(13)])
    test = fit(text(tmp_path, table.to_string(index=False)))
    assert coefficients(test) == EXPECTED and test.dropped == {layout.UNEVEN: (14,)}


def test_a_tab_after_every_cell(tmp_path):
    padded = [[cell + "\t" for cell in row] for row in [HEADER, *BODY]]
    assert coefficients(fit(write(tmp_path, padded, header=None))) == EXPECTED


@pytest.mark.parametrize("delimiter", ",; \t")
@pytest.mark.parametrize("title", [[], [["Third heater tested"]]])
def test_no_headings(tmp_path, delimiter, title):
    with pytest.raises(ValueError, match="has no headings") as refusal:
        fit(write(tmp_path, title + BODY, None, delimiter))
    assert "--" not in str(refusal.value)


def test_a_sheet_of_many_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK", 4)
    monkeypatch.setattr(layout, "BLOCK", 4)
    assert coefficients(fit(write(tmp_path, BODY))) == EXPECTED
    with pytest.raises(ValueError, match="line 11: '68 °F' changes"):
        fit(write(tmp_path, [*BODY[:9], ["900", "68 °F", "30", "40", "0.05"]]))


def test_too_many_rows_or_too_little_memory(tmp_path, monkeypatch):
    monkeypatch.setattr(layout, "MAX_ROWS", 10)
    with pytest.raises(ValueError, match="over 10 rows"):
        fit(write(tmp_path, BODY))
    monkeypatch.setattr(layout.Reader, "gather", lambda _: bytes(2**62))
    with pytest.raises(ValueError, match="sheet.csv: it is too large for .* memory"):
        fit(write(tmp_path, BODY))
