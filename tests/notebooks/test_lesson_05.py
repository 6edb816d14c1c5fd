"""What lesson 05 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.course.building.sources import read_source
from solar_lib.course.workbook import find_lesson
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson

RANGES = {
    "h_fp": (3, 60),
    "h_fb": (3, 60),
    "h_r": (0.5, 12),
    "h_e": (5, 80),
    "U_l": (2, 12),
    "F_prime": (0.3, 0.98),
    "S": (50, 950),
    "T_a": (260, 315),
    "T_f": (280, 370),
    "T_fi": (280, 370),
    "T_pm": (290, 400),
    "m_dot": (0.005, 0.3),
    "c_p": (1000, 1020),
    "A_c": (0.5, 6),
    "L_2": (0.5, 2),
    "x": (0, 3),
}
NUMBERS = draw(5, RANGES)
VALUES = {getattr(s, name): array for name, array in NUMBERS.items()}


@pytest.mark.parametrize(
    ("found", "function", "arguments"),
    [
        ("T_bm_found", sl.plates.bottom_temperature, "T_pm T_f h_r h_fb"),
        ("h_e_found", sl.plates.effective_coefficient, "h_fp h_fb h_r"),
        ("T_pm_found", sl.plates.absorber_temperature, "S U_l h_e T_a T_f"),
        ("F_prime_found", sl.plates.efficiency_factor, "U_l h_e"),
        ("T_f_found", sl.heat_removal.fluid_temperature, "x L_2 F_prime U_l S m_dot c_p T_fi T_a"),
        ("T_stagnation", sl.heat_removal.stagnation_temperature, "S U_l T_a"),
        ("F_R_found", sl.heat_removal.heat_removal_factor, "F_prime U_l A_c m_dot c_p"),
    ],
)
def test_derived_formula_is_the_librarys(found, function, arguments):
    expected = function(**{name: NUMBERS[name] for name in arguments.split()})
    assert_allclose(evaluate(getattr(lesson("05"), found), VALUES), expected, rtol=1e-9)


def test_derived_useful_heat_is_the_librarys():
    F_R = evaluate(lesson("05").F_R_found, VALUES)
    given = {name: NUMBERS[name] for name in ("A_c", "S", "U_l", "T_fi", "T_a")}
    expected = sl.heat_removal.useful_heat(F_R=F_R, **given)
    assert_allclose(evaluate(lesson("05").Q_u_found, VALUES), expected, rtol=1e-8)


@pytest.mark.parametrize(
    ("change", "quoted"), [({}, "812 W"), ({"h": 30}, "905 W"), ({"flow": 400}, "849 W")]
)
def test_answers_under_the_explorer(change, quoted):
    settings = {"flow": 200, "h": 15, "radiation": 8.4, "loss": 7} | change
    assert lesson("05").along_the_duct(**settings).numbers["Q_u"] == quoted


def test_a_changed_input_flows_down_the_worked_example():
    cells = [cell.source for cell in read_source(find_lesson("05").source).cells]
    start = next(n for n, code in enumerate(cells) if code.startswith("values = "))
    variables = vars(lesson("05")) | {"values": lesson("05").values | {s.h_fp: 30}}
    for code in cells[start + 1 :]:
        if "table(" in code or "confirm(" in code:
            exec(code, variables)
    h_e = 30 + 1 / (1 / 8.4 + 1 / 15)
    assert variables["F_prime_whole"].subs(variables["values"]) == pytest.approx(h_e / (h_e + 7))
    assert variables["heater"].h_fp == 30
