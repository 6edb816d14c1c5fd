"""What lesson 10 derives is what solar_lib solves, and its verdicts and numbers are true."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from sympy.physics import units as u

from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {"D": (0.004, 0.01), "share": (0, 0.6), "m_dot": (0.02, 0.3), "T_fi": (290, 350)}


@pytest.fixture(scope="module")
def ten():
    return lesson("10")


def solve_at_random(ten, U_b):
    """A result on seeded inputs, and its numbers under the lesson's symbols."""
    n = draw(10, RANGES)
    heater = ten.heater.replace(D=n["D"], cross_flow_fraction=n["share"], U_b=U_b)
    r = heater.solve(ten.noon.replace(m_dot=n["m_dot"], T_fi=n["T_fi"]), model="paper")
    names = "T_pm T_j T_bm T_ol T_i T_a1 T_fo h_pj h_ja1 h_ja2 h_ba1 h_rpj h_rjb U_t"
    values = {getattr(ten, name): getattr(r, name) for name in names.split()}
    C = n["m_dot"] * r.c_p / 2
    values |= {ten.C_1: (1 - n["share"]) * C, ten.C_2: n["share"] * C, ten.T_fi: n["T_fi"]}
    return r, values | {ten.T_a: 300, ten.T_a2: r.T_fm, ten.U_b: U_b, ten.S: r.S - r.q_sky}


def test_the_librarys_temperatures_satisfy_the_lessons_balances(ten):
    _, values = solve_at_random(ten, U_b=0.8)
    sides = [balance.args for balance in (ten.plate, ten.bottom, ten.lower, ten.upper)]
    for left, right in [*sides, *ten.means.items(), *ten.mixture.items()]:
        assert_allclose(evaluate(left, values), evaluate(right, values), atol=1e-8)


def test_the_reduced_chain_is_the_librarys(ten):
    r, values = solve_at_random(ten, U_b=0)
    for name in ("h_1", "e_1", "H"):
        values[getattr(ten, name)] = evaluate(getattr(ten, f"{name}_found"), values)
    for name in ("T_bm", "T_ol", "T_j", "T_fo", "T_pm"):
        assert_allclose(evaluate(getattr(ten, f"{name}_found"), values), getattr(r, name))
    ideal = 2 * (values[ten.S] - r.U_t * (values[ten.T_fi] - 300))
    assert_allclose(evaluate(ten.F_R_found, values) * ideal, r.Q_u)


def test_the_unit_check_convicts_and_passes(ten):
    assert ten.left_over(ten.printed_12, ten.unit_of_h) == u.K**2
    assert ten.left_over(ten.printed_12 / (ten.T_c - ten.T_a) ** 2, ten.unit_of_h) == 1


def test_where_the_outlet_crosses_the_absorber(ten):
    r = ten.closed.solve(ten.noon.replace(m_dot=np.array([65, 67]) * 2 / 3600), model="paper")
    assert list(r.T_fo > r.T_pm) == [True, False]


def test_the_verdicts_across_the_papers_range(ten):
    results = ten.study(np.linspace(50, 300, 6), np.array([[6], [8], [10]]))
    CI, CS, NI, NS = results.values()
    for r in results.values():
        assert np.all(np.diff(r.eta) > 0) and np.all(np.diff(r.T_fo) < 0)
        assert np.all(np.diff(r.eta, axis=0) < 0) and np.all(np.diff(r.h_pj, axis=0) < 0)
    assert all(np.all(CI.eta > other.eta) for other in (CS, NI, NS))
    assert all(np.all(NI.T_fo > other.T_fo) for other in (CI, CS, NS))
    assert np.all(NI.f > CI.f) and np.all(np.diff(CI.Nu_pj, axis=0) > 0)
    assert np.max(CI.eta[0] / NI.eta[0]) < 1.02


def test_a_pattern_is_worth_under_a_point_within_florschuetzs_range(ten):
    weather = ten.noon.replace(m_dot=350 / 3600)
    inline, shifted = (design.solve(weather) for design in ten.patterns.values())
    assert not any("Florschuetz" in note for note in inline.notes + shifted.notes)
    assert 0 < inline.eta - shifted.eta < 0.01


def test_the_jets_lead_under_each_correlation(ten):
    _, *rivals = ten.rivals.values()
    assert [lead for *_, lead in rivals] == ["22.1", "5.5", "13.5", "1.0"]
    like_for_like = ten.ducts["paper's Nu"].solve(ten.equal_flow)
    assert like_for_like.Nu == pytest.approx(0.0293 * like_for_like.Re**0.8)
    assert like_for_like.delta_p < 1 and round(ten.jets.delta_p) == 61


def test_our_gains_in_choudhury_and_gargs_duct(ten):
    gains = np.array(list(ten.gains.values()), dtype=float).reshape(2, 2, 3)
    rises, points = gains[:, 0], gains[:, 1]
    assert (rises[1, 2], round(points[1, 2], 1)) == (2.2, 19.1)
    assert (rises > 2.5).sum() == 5 and (points > 19).all()
    carried = np.array([50, 150, 250]) / 3600 * 1007 * rises
    assert_allclose(100 * carried / 800, points, rtol=0.02)


def test_the_jet_plate_is_warmer_than_the_air_on_either_side(ten):
    assert ten.r.T_j > max(ten.r.T_a1, ten.r.T_fm) and 1 < ten.r.P_blower < 2


def test_a_changed_input_flows_down_the_worked_example(ten):
    smaller = rerun("10", D=0.003, T_fi=320)
    assert smaller.Re_D == pytest.approx(2 * ten.Re_D, rel=0.06)
    assert smaller.useful.subs(smaller.known) == pytest.approx(smaller.r.Q_u)
    assert rerun("10", m_2=2 * ten.values[ten.m_2]).Re_D == pytest.approx(ten.Re_D, rel=0.01)


@pytest.mark.parametrize(
    ("change", "quoted"),
    [
        ({}, {"Δp": "34 Pa", "Best hole": "5.0 mm", "η": "66.4%", "Net": "65.6%"}),
        ({"hole": 3}, {"Δp": "549 Pa", "η": "68.0%", "Net": "55.3%"}),
        ({"flow": 600}, {"Best hole": "8.3 mm"}),
    ],
)
def test_answers_under_the_explorer(ten, change, quoted):
    settings = {"flow": 300, "hole": 6, "pitch": 60, "cross": 0, "pattern": "inline"} | change
    assert quoted.items() <= ten.best_hole(**settings).numbers.items()


def test_fewer_holes_give_more_heat_and_less_net(ten):
    many, few = (ten.best_hole(300, 6, pitch, 0, "inline").numbers for pitch in (60, 100))
    assert float(few["η"][:-1]) > float(many["η"][:-1])
    assert float(few["Net"][:-1]) < float(many["Net"][:-1])
