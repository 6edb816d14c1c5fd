"""What lesson 06 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson, rerun


def solved(width):
    """Random turbulent heaters, and the lesson's symbols at the library's solution."""
    n = draw(6, {"L_1": (1, 4), "L_2": width, "depth": (0.008, 0.04), "per_metre": (0.05, 0.3)})
    m_dot = n.pop("per_metre") * n["L_2"]
    page = lesson("06")
    r = page.heater.replace(eta_blower=1, **n).solve(page.noon.replace(m_dot=m_dot))
    values = {s.L_1: n["L_1"], s.L_2: n["L_2"], page.d: n["depth"], s.m_dot: m_dot}
    values |= {page.rho: sl.air.density(r.T_fm), page.mu: sl.air.viscosity(r.T_fm)}
    values |= {page.k: sl.air.conductivity(r.T_fm), page.Re: r.Re, page.f: r.f, page.V: r.V}
    return r, values


@pytest.mark.parametrize(
    ("found", "quantity"),
    [
        ("d_e_found", "d_e"),
        ("V_found", "V"),
        ("Re_found", "Re"),
        ("Nu_first", "Nu"),
        ("f_found", "f"),
        ("delta_p_found", "delta_p"),
    ],
)
def test_derived_formula_is_the_librarys(found, quantity):
    r, values = solved(width=(0.5, 2))
    assert_allclose(evaluate(getattr(lesson("06"), found), values), getattr(r, quantity), rtol=1e-6)


@pytest.mark.parametrize(("found", "quantity"), [("h_found", "h_fp"), ("power_found", "P_blower")])
def test_wide_duct_formula_is_the_librarys_for_a_very_wide_duct(found, quantity):
    r, values = solved(width=(1e4, 2e4))
    assert_allclose(evaluate(getattr(lesson("06"), found), values), getattr(r, quantity), rtol=1e-4)


def test_second_correlation_is_the_librarys():
    values = draw(6, {lesson("06").Re: (3000, 50_000)})
    expected = sl.duct.nusselt_rational(*values.values())
    assert_allclose(evaluate(lesson("06").Nu_second, values), expected)


@pytest.mark.parametrize(
    ("flow", "depth", "quoted"),
    [
        (470, 15, {"Net heat": "905 W", "Blower": "17.0 W", "Best flow shown": "470 kg/h"}),
        (810, 25, {"Net heat": "914 W", "T_fo": "54.3 °C", "Best flow shown": "810 kg/h"}),
    ],
)
def test_answers_under_the_explorer(flow, depth, quoted):
    assert quoted.items() <= lesson("06").heat_and_price(flow, depth, weight=3).numbers.items()


def test_the_mean_temperature_is_the_librarys():
    page = lesson("06")
    n = draw(6, {"F_prime": (0.5, 1), "U_l": (3, 10), "m_dot": (0.005, 0.2), "T_fi": (280, 360)})
    values = {page.N: n["F_prime"] * n["U_l"] * 2 / (n["m_dot"] * 1000), s.T_fi: n["T_fi"]}
    values |= {page.T_s: 290 + 800 / n["U_l"], s.L_1: 2}
    expected = sl.heat_removal.mean_fluid_temperature(**n, A_c=2, S=800, c_p=1000, T_a=290)
    assert_allclose(evaluate(page.T_fm_found, values), expected)


def test_what_is_said_of_the_two_passes():
    page = lesson("06")
    first, second, r = page.first, page.second, page.r
    assert 20 < second[page.T_av] - first["plates"] < 23
    assert 0.005 < 1 - first[s.Q_u] / r.Q_u < 0.015 and round(second[s.Q_u]) == round(r.Q_u) == 811
    assert first[s.h_r] / r.h_r == pytest.approx(5 / 6, abs=0.015)
    assert abs(second[page.T_av] - second["plates"]) < 0.5 > abs(second[page.T_fm] - second["air"])


def test_in_a_deep_duct_the_blend_stays_put_and_the_outlet_warms_through_it():
    page = lesson("06")
    flows = np.arange(60, 140)
    shallow, deep = (
        page.heater.replace(depth=depth).solve(page.noon.replace(m_dot=flows / 3600))
        for depth in (0.015, 0.04)
    )
    blend = sl.duct.blend_range(flows, deep.Re)
    assert_allclose(blend, sl.duct.blend_range(flows, shallow.Re), rtol=0.03)
    assert np.diff(np.interp(blend, flows, deep.T_fo)) > 0


@pytest.mark.parametrize("flow", [400, 50])
def test_a_changed_input_flows_down_the_worked_example(flow):
    page = rerun("06", m_dot=flow / 3600, d=0.02)
    assert page.r.Re == pytest.approx(page.second[page.Re], rel=0.02)
    assert page.r.Re == pytest.approx(5478 * flow / 200, rel=0.05)
