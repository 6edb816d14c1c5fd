"""What lesson 04 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson, rerun

PLATES = draw(4, {s.T_pm: (340, 420), s.T_bm: (280, 339), s.eps_p: (0.05, 1), s.eps_b: (0.05, 1)})
VALUES = PLATES | {s.sigma: sl.radiation.SIGMA, s.T_av: (PLATES[s.T_pm] + PLATES[s.T_bm]) / 2}


@pytest.mark.parametrize(
    ("found", "function"),
    [
        ("radiation", sl.radiation.flux),
        ("h_r_exact", sl.radiation.exact_coefficient),
        ("h_r_found", sl.radiation.linear_coefficient),
    ],
)
def test_derived_formula_is_the_librarys(found, function):
    assert_allclose(evaluate(getattr(lesson("04"), found), VALUES), function(*PLATES.values()))


def test_derived_error_is_the_gap_between_the_librarys_two_coefficients():
    linear = sl.radiation.linear_coefficient(*PLATES.values())
    exact = sl.radiation.exact_coefficient(*PLATES.values())
    gap = {lesson("04").Delta_T: PLATES[s.T_pm] - PLATES[s.T_bm]}
    assert_allclose(
        evaluate(lesson("04").error_found, VALUES | gap), 1 - linear / exact, atol=1e-12
    )


def test_the_librarys_temperatures_satisfy_the_lessons_balances():
    ranges = {"U_t": (3, 9), "U_b": (0, 2), "h_fp": (8, 40), "h_fb": (8, 40), "eps_b": (0.05, 1)}
    design = draw(44, ranges)
    gale = sl.Conditions(I_T=950, T_a=293.15, T_fi=330.15, m_dot=1e6)
    r = lesson("04").heater.replace(**design).solve(gale, model="separate")
    values = {getattr(s, name): array for name, array in design.items()}
    values |= {s.S: r.S, s.T_a: gale.T_a, s.T_f: r.T_fm, s.T_pm: r.T_pm, s.T_bm: r.T_bm}
    values |= {s.eps_p: 0.95, s.sigma: sl.radiation.SIGMA, s.L_2: 1, s.dx: 1}
    for balance in (lesson("04").absorber, lesson("04").bottom):
        # What is left is the error of the linear h_r.
        assert np.abs(evaluate(balance.lhs - balance.rhs, values)).max() < 0.5


def heat(emissivity, h):
    return float(lesson("04").one_slice(emissivity, h, 57).numbers["To the air"].split()[0])


def test_answers_under_the_explorer():
    assert (heat(0.95, 15), heat(0, 15)) == (412, 381)
    costs = [100 * (1 - heat(0, h) / heat(0.95, h)) for h in (15, 5, 40)]
    assert costs == pytest.approx([7, 22, 2], abs=0.6)


def test_a_changed_input_flows_down_the_worked_example():
    page = rerun("04", eps_b=0.1, h_fp=30)
    gale = sl.Conditions(I_T=950, T_a=293.15, T_fi=330.15, m_dot=1e6)
    r = page.heater.replace(eps_b=0.1, h_fp=30, h_fb=15).solve(gale, model="full")
    assert_allclose([float(page.known[T]) for T in (s.T_pm, s.T_bm)], [r.T_pm, r.T_bm], atol=0.01)
