"""What lesson 02 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from solar_lib import fin_and_tube
from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {
    "W": (0.05, 0.3),
    "D": (0.01, 0.02),
    "D_i": (0.006, 0.01),
    "delta": (2e-4, 2e-3),
    "k": (40, 400),
    "C_b": (3, 200),
    "h_fi": (80, 2000),
    "U_l": (2, 12),
    "S": (50, 950),
    "T_a": (260, 315),
    "T_f": (280, 370),
    "T_b": (280, 380),
    "x": (0, 0.015),
}
NUMBERS = draw(2, RANGES)
NUMBERS["L_f"] = (NUMBERS["W"] - NUMBERS["D"]) / 2


def library(function, arguments, **more):
    return function(**{name: NUMBERS[name] for name in arguments.split()}, **more)


NUMBERS["m"] = library(fin_and_tube.fin_parameter, "U_l k delta")
NUMBERS["F"] = library(fin_and_tube.fin_efficiency, "m W D")
NUMBERS["F_prime"] = library(fin_and_tube.efficiency_factor, "U_l W D D_i F h_fi C_b")
NUMBERS["q_u"] = library(fin_and_tube.gain_per_length, "F_prime W S U_l T_f T_a")
OPENING = {"pitch": 150, "thickness": 0.5, "metal": 385, "film": 300, "bond": np.inf}


@pytest.mark.parametrize(
    ("found", "expected"),
    [
        ("T_found", library(fin_and_tube.plate_temperature, "x W D k delta U_l S T_b T_a")),
        ("F_found", NUMBERS["F"]),
        ("T_b_found", library(fin_and_tube.base_temperature, "q_u T_f D_i h_fi C_b")),
        ("q_u_found", NUMBERS["q_u"]),
        ("F_prime_found", NUMBERS["F_prime"]),
        ("U_o_found", NUMBERS["F_prime"] * NUMBERS["U_l"]),
    ],
)
def test_derived_formula_is_the_librarys(found, expected):
    values = {getattr(lesson("02"), name): array for name, array in NUMBERS.items()}
    assert_allclose(evaluate(getattr(lesson("02"), found), values), expected, rtol=1e-9)


def shown(**change):
    return lesson("02").across_the_sheet(**OPENING | change).numbers


@pytest.mark.parametrize(
    ("change", "quoted"),
    [
        ({}, "0.841"),
        ({"pitch": 75}, "0.929"),
        ({"film": 600}, "0.888"),
        ({"thickness": 1.0}, "0.863"),
        ({"bond": 5}, "0.700"),
        ({"metal": 50, "pitch": 80}, "0.849"),
    ],
)
def test_answers_under_the_explorer(change, quoted):
    assert shown(**change)["F′"] == quoted


def test_a_loose_bond_lifts_the_sheet_and_lowers_the_hump():
    sound, loose = shown(), shown(bond=5)
    assert (sound["T_b"], sound["Hump"]) == ("46.6 °C", "5.2 K")
    assert float(loose["T_b"][:-3]) > 46.6 and float(loose["Hump"][:-2]) < 5.2
    assert loose["F"] == sound["F"]


def test_the_shaded_band_ends_where_the_fin_efficiency_is_nine_tenths():
    assert fin_and_tube.fin_efficiency(m=0.58, W=2.01, D=0.01) == pytest.approx(0.9, abs=2e-3)


def test_the_textbooks_efficiency_factor():
    page = lesson("02")
    assert float(page.F_prime_found.subs(page.known)) == pytest.approx(0.841, abs=5e-4)


def test_steel_raises_the_hump_less_than_eightfold():
    assert 3 < float(shown(metal=50)["Hump"][:-2]) / 5.2 < 6


def test_a_changed_input_flows_down_the_worked_example():
    page = rerun("02", W=0.075)
    assert f"{float(page.F_prime_found.subs(page.known)):.3f}" == shown(pitch=75)["F′"]
