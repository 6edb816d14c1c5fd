"""What lesson 07 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson, rerun


def test_derived_formulas_are_the_librarys():
    page = lesson("07")
    fins = draw(
        7, {"L_f": (0.001, 0.015), "w": (0.01, 0.1), "delta_f": (2e-4, 4e-3), "k_f": (5, 400)}
    )
    films = draw(77, {"h_fp": (5, 60), "h_fb": (5, 60), "h_ff": (5, 60), "h_r": (0, 12)})
    r = page.plain_heater.replace(fins=sl.Fins(**fins), **films).solve(page.noon)

    values = {getattr(s, name): array for name, array in (fins | films).items()}
    values[page.m] = evaluate(page.m_found, values)
    values[s.phi_f] = evaluate(page.phi_f_found, values | {page.theta_0: 1})
    assert_allclose(
        values[page.m], sl.fins.fin_parameter(films["h_ff"], fins["k_f"], fins["delta_f"])
    )
    assert_allclose(values[s.phi_f], r.phi_f)
    assert_allclose(evaluate(page.h_modified_found, values), r.h_fp_modified)
    assert_allclose(evaluate(page.h_e_found, values), r.h_e)


@pytest.mark.parametrize(
    ("thickness", "conductivity", "quoted"),
    [
        (3, 50, {"Q_u": "1052 W", "Δp": "183 Pa", "Fins stop paying at": "520 kg/h"}),
        (3, 400, {"Q_u": "1053 W"}),
        (0.5, 50, {"φ_f": "0.869", "Δp": "138 Pa", "Fins stop paying at": "590 kg/h"}),
    ],
)
def test_answers_under_the_explorer(thickness, conductivity, quoted):
    view = lesson("07").do_fins_pay(500, 13, 25, thickness, conductivity)
    assert quoted.items() <= view.numbers.items()


def net_gain(flow, **changes):
    page = lesson("07")
    conditions = page.noon.replace(m_dot=flow / 3600)
    plain = page.plain_heater.solve(conditions)
    finned = page.plain_heater.replace(fins=page.fins.replace(**changes)).solve(conditions)
    return finned.Q_u - plain.Q_u - 3 * (finned.P_blower - plain.P_blower), plain, finned


def test_the_predictions_and_the_notch():
    assert net_gain(200)[0] > net_gain(500, delta_f=0.0005)[0] > net_gain(500)[0]
    gain, plain, finned = net_gain(120)
    assert -10 < gain < 0 and finned.Re < 2300 and plain.Re > 3000 and round(finned.Nu, 1) == 3.2


def test_a_changed_input_flows_down_the_worked_example():
    page = rerun("07", k_f=10, m_dot=0.05)
    assert page.after.phi_f < 0.96 and page.after.Re < 4000
    assert float(page.phi_f_whole.subs(page.known)) == pytest.approx(page.after.phi_f)
