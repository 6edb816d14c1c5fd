"""What lesson 03 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {
    "W": (0.05, 0.25),
    "A_c": (1, 6),
    "L_1": (1, 3),
    "y": (0, 1),
    "U_l": (2, 12),
    "tau_alpha": (0.6, 0.95),
    "c_p": (3500, 4200),
    "I_T": (100, 1100),
    "T_a": (260, 315),
    "T_fi": (280, 370),
    "m_dot": (0.002, 0.1),
}
NUMBERS = draw(3, RANGES)
OPENING = {"flow": 108, "inlet": 40, "sun": 930, "loss": 8}


def test_derived_formulas_are_the_librarys():
    def given(names):
        return {name: NUMBERS[name] for name in names.split()}

    design = given("W A_c L_1 U_l tau_alpha c_p")
    collector = sl.LiquidCollector(**design, D=0.01, D_i=0.009, delta=4e-4, k=205, h_fi=300)
    r = collector.solve(sl.Conditions(**given("I_T T_a T_fi m_dot")))
    numbers = NUMBERS | {"S": r.S, "F_prime": r.F_prime, "F_R": r.F_R}
    numbers["n"] = collector.A_c / (collector.W * collector.L_1)
    numbers["M"] = NUMBERS["m_dot"] * r.c_p / (collector.A_c * r.U_o)
    values = {getattr(lesson("03"), name): array for name, array in numbers.items()}
    expected = {
        f"{name}_found": getattr(r, name) for name in ("T_fo", "F_R", "Q_u", "T_fm", "T_pm", "eta")
    }
    expected["T_f_found"] = r.profile(NUMBERS["y"]).T_f
    expected["flow_factor"] = r.F_double_prime
    expected["T_no_gain"] = sl.heat_removal.stagnation_temperature(r.S, r.U_l, NUMBERS["T_a"])
    for found, value in expected.items():
        derived = evaluate(getattr(lesson("03"), found), values)
        assert_allclose(derived, value, rtol=1e-7, err_msg=found)


def test_landmarks_on_the_flow_factors_curve():
    curve = lesson("03").F_of_M(np.array([1, 4.7, 10, 24.7]))
    assert_allclose(curve, [0.63, 0.90, 0.95, 0.98], atol=3e-3)


def test_the_plate_is_nearly_thirty_times_steeper_across_than_along():
    plate = lesson("03").plate
    across, along = np.ptp(plate[:, 0]), np.ptp(plate, axis=1).mean()
    assert (round(across), round(along)) == (5, 5)
    assert 27 < (across / 0.07) / (along / 2) < 30


@pytest.mark.parametrize(
    ("change", "quoted"),
    [
        ({}, {"Q_u": "788 W", "T_fo": "46.3 °C"}),
        ({"flow": 54}, {"Q_u": "748 W", "T_fo": "51.9 °C"}),
        ({"sun": 300}, {"Q_u": "-65 W", "Stagnation": "35 °C"}),
    ],
)
def test_answers_under_the_explorer(change, quoted):
    assert quoted.items() <= lesson("03").along_the_tube(**OPENING | change).numbers.items()


def test_numbers_that_the_worked_solutions_quote_for_this_collector():
    collector, winter = lesson("03").collector, lesson("03").winter
    assert pytest.approx(0.757, abs=5e-4) == collector.replace(A_c=4).solve(winter).F_R
    rise = collector.solve(winter.replace(I_T=np.array([296, 296 + 79, 690]) / 0.85)).T_fo - 313.15
    assert_allclose(rise, [0, 1, 5], atol=0.01)


def test_a_changed_input_flows_down_the_worked_example():
    page = rerun("03", m_dot=0.015)
    assert float(page.Q_u_found.subs(page.values)) == pytest.approx(page.result.Q_u, rel=1e-4)
    assert page.result.Q_u < 750
