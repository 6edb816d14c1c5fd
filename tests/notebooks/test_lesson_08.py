"""What lesson 08 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {
    "h_fp": (3, 60),
    "h_fb": (3, 60),
    "h_r": (0.2, 12),
    "U_t": (2, 12),
    "U_b": (0.1, 5),
    "T_a": (260, 315),
    "T_f": (280, 370),
    "T_pm": (290, 400),
}
NUMBERS = draw(8, RANGES)
VALUES = {getattr(s, name): array for name, array in NUMBERS.items()}


@pytest.mark.parametrize(
    ("found", "function", "arguments"),
    [
        ("T_bm_found", sl.plates.bottom_temperature, "T_pm T_f h_r h_fb U_b T_a"),
        ("h_e_found", sl.plates.effective_coefficient, "h_fp h_fb h_r U_b"),
        ("U_l_prime_found", sl.plates.absorber_loss_coefficient, "U_t U_b h_fb h_r"),
        ("U_l_double_prime_found", sl.plates.overall_loss_coefficient, "U_t U_b h_fp h_fb h_r"),
    ],
)
def test_derived_formula_is_the_librarys(found, function, arguments):
    expected = function(**{name: NUMBERS[name] for name in arguments.split()})
    assert_allclose(evaluate(getattr(lesson("08"), found), VALUES), expected, rtol=1e-9)


def test_derived_efficiency_factor_is_the_separate_models():
    L = lesson("08")
    given = {name: NUMBERS[name] for name in ("h_fp", "h_fb", "h_r", "U_t", "U_b")}
    r = L.heater.replace(**given).solve(L.noon, model="separate")
    assert_allclose(evaluate(L.F_prime_found, VALUES), r.F_prime, rtol=1e-9)


def test_the_middle_rung_has_settled_on_true_radiation():
    L = lesson("08")
    r = L.with_exact_radiation(L.glazed.replace(eps_b=0.3), L.fresh_air)
    assert_allclose(r.h_r, sl.radiation.exact_coefficient(r.T_pm, r.T_bm, 0.95, 0.3), rtol=1e-7)


def test_the_worked_example():
    L = lesson("08")
    dropping, lumping, linearising, mean = L.errors(L.heater, L.noon).values()
    assert round(dropping) == 8 and 10 < dropping / -lumping < 12
    assert max(abs(linearising), abs(mean)) < 0.01
    assert f"{L.U_l_prime_found.subs(L.known):.2f} {L.separate.U_l:.2f}" == "6.48 7.13"


def test_what_the_maps_are_said_to_show():
    L = lesson("08")
    assert L.by_back["Dropping U_b"].min() > 0
    lumping = L.by_back["Lumping U_b"]
    assert (lumping[:, 0] > 0).all() and (lumping[:, -1] < 0).all() and abs(lumping).max() < 6
    assert abs(L.by_finish["Linearising radiation"]).max() < 0.05
    assert 2 < L.by_length["Mean properties"].max() < 3
    thick = L.errors(L.glazed.replace(U_b=0.2), L.fresh_air.replace(m_dot=200 / 3600))
    assert thick["Dropping U_b"] == pytest.approx(1, abs=0.1)


def test_the_slow_heater():
    L = lesson("08")
    assert L.top.U_t[0] < L.mean.U_t < L.top.U_t[-1]
    first_metre = L.glazed.replace(L_1=1).solve(L.slow, model="full")
    assert first_metre.h_fp < L.mean.h_fp and first_metre.h_r < L.mean.h_r
    assert abs(L.mean.profile(L.places).T_f - L.local.T_f)[L.places <= 1].max() < 0.5
    assert round(L.mean.T_fo - L.full.T_fo) == 2


def test_the_two_correlations_differ_by_a_fifth_in_the_worked_example():
    Re = lesson("08").separate.Re
    assert round(Re, -2) == 5500
    assert round(sl.duct.nusselt_rational(Re) / sl.duct.nusselt_power_law(Re), 1) == 1.2


@pytest.mark.parametrize(
    ("change", "dropping", "lumping"),
    [
        ({}, "+8.0 %", "-0.7 %"),
        ({"back": 2.4}, "+25.6 %", "-2.8 %"),
        ({"inlet": 70}, "+12.9 %", "+0.1 %"),
        ({"emissivity": 0.05}, "+8.5 %", "-1.6 %"),
        ({"emissivity": 0.05, "flow": 5}, "+19.1 %", "+10.3 %"),
    ],
)
def test_answers_under_the_explorer(change, dropping, lumping):
    settings = {"flow": 200, "back": 0.8, "emissivity": 0.95, "inlet": 50} | change
    numbers = lesson("08").back_loss(**settings).numbers
    assert (numbers["Dropping"], numbers["Lumping"]) == (dropping, lumping)


def test_lumping_is_right_at_70_degrees_by_luck():
    L = lesson("08")
    lumped, separate = (
        L.heater.solve(L.noon.replace(T_fi=343.15), model) for model in ("lumped", "separate")
    )
    assert lumped.Q_back > separate.Q_back + 10 and lumped.Q_top < separate.Q_top - 10


def test_numbers_in_the_replies():
    L = lesson("08")
    r = L.separate
    assert round(r.T_fo - L.noon.T_fi) == 15
    assert 1 / 5 < 2 * r.h_fb * (r.T_bm - r.T_fm) / r.Q_u < 1 / 4
    dropped = L.heater.replace(U_b=0).solve(L.noon).Q_u
    thick, thin = dropped - L.heater.replace(U_b=[0.8, 2.4]).solve(L.noon).Q_u
    assert thin < 3 * thick
    unlit = {s.h_r: 0, s.U_b: 0.01, s.U_t: 6, s.h_fp: 15, s.h_fb: 15}
    assert L.U_l_double_prime_found.subs(unlit) - 6 == pytest.approx(0.01 * 21 / 15, rel=1e-3)


def test_a_changed_input_flows_down_the_worked_example():
    L = rerun("08", U_b=0, m_dot=0.1)
    assert L.separate.U_l == pytest.approx(6.2)
    assert L.separate.h_fp > 1.5 * lesson("08").separate.h_fp
    assert L.errors(L.heater, L.noon)["Dropping U_b"] == 0
