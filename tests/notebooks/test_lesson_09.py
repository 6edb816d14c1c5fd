"""What lesson 09 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {"h_fp": (3, 60), "h_fc": (3, 60), "h_r": (0.2, 12), "U_t": (4, 30), "U_b": (0.1, 5)}
NUMBERS = draw(9, RANGES)


def values():
    return {getattr(lesson("09"), name): array for name, array in NUMBERS.items()}


@pytest.mark.parametrize(
    ("found", "function"),
    [
        ("F_prime_found", sl.cover_channel.efficiency_factor),
        ("U_l_found", sl.cover_channel.overall_loss_coefficient),
    ],
)
def test_derived_formula_is_the_librarys(found, function):
    assert_allclose(evaluate(getattr(lesson("09"), found), values()), function(**NUMBERS))


def test_derived_wall_temperatures_are_the_librarys():
    L = lesson("09")
    local = L.heater.replace(**NUMBERS).solve(L.noon).profile(1.3)
    known = values() | {s.S: 0.85 * 950, s.T_a: 293.15, s.T_f: local.T_f}
    assert_allclose(evaluate(L.walls[s.T_pm], known), local.T_pm)
    assert_allclose(evaluate(L.walls[s.T_c], known), local.T_c)


def test_the_worked_example():
    L = lesson("09")
    radiated, gift, leak, net = map(np.array, L.watts.values())
    r = L.heater.solve(L.noon.replace(T_fi=[293.15, 323.15]))
    assert_allclose(net, 2 * r.h_fc * (r.T_c - r.T_fm), atol=0.5)
    assert_allclose(gift, radiated / 2, atol=1)
    assert leak[0] / gift[0] == pytest.approx(2 / 3, abs=0.03)
    assert round(radiated[1] / 2, -2) == 300
    local = L.heater.solve(L.noon).profile(np.linspace(0, 2, 9))
    assert (local.T_c < local.T_f).all()


def test_a_changed_input_flows_down_the_worked_example():
    L = rerun("09", h_r=0, U_b=0, h_fc=10, m_dot=0.1)
    assert L.numbers[s.U_l] == pytest.approx(1 / (1 / 10 + 1 / 15))
    assert L.numbers[s.F_prime] == pytest.approx(1)
    assert L.watts["The gift"] == [0, 0]


def test_the_comparison_under_the_same_glass():
    L = lesson("09")
    below, above = L.both(L.noon).values()
    assert above.F_prime > below.F_prime and above.Q_u < 0.75 * below.Q_u
    assert above.P_blower == pytest.approx(below.P_blower, rel=0.02)
    below, above = L.both(L.noon.replace(T_fi=[311.15, 315.15]), covers=2).values()
    assert list(above.Q_u > below.Q_u) == [True, False]


def test_the_cold_sky_is_most_of_what_a_glazing_takes_away():
    L = lesson("09")
    given, mild, cold = (
        L.heater.replace(U_t=top).solve(L.noon).Q_u
        for top in (15, sl.Glazing(sky=lambda T_a: T_a), sl.Glazing())
    )
    assert mild - cold > given - mild > 0


@pytest.mark.parametrize(
    ("change", "quoted"),
    [
        ({}, {"Conventional": "56.7%", "Air under cover": "56.1%"}),
        ({"wind": 6}, {"Conventional": "54.2%", "Air under cover": "51.0%"}),
        ({"eps_sunny": 0.1}, {"Conventional": "66.3%", "Air under cover": "64.4%"}),
        ({"eps_sunny": 0.1}, {"Cover to air": "-209 W"}),
        ({"inlet": 70}, {"Conventional": "28.4%", "Air under cover": "10.5%"}),
        ({"inlet": 70, "flow": 400}, {"Conventional": "33.7%", "Air under cover": "7.4%"}),
    ],
)
def test_answers_under_the_explorer(change, quoted):
    settings = {"flow": 200, "inlet": 20, "wind": 1.5, "eps_sunny": 0.95, "covers": 1} | change
    assert quoted.items() <= lesson("09").compare(**settings).numbers.items()


def test_with_no_flow_the_two_designs_are_one_closed_box():
    L = lesson("09")
    for results, emissivity in ((L.black, 0.95), (L.selective, 0.1)):
        below, above = results.values()
        assert abs(below.T_pm - above.T_pm) < 1
        top = sl.Glazing().top_loss(T_pm=above.T_pm, T_a=293.15, eps_p=emissivity).q_top
        assert top + 0.8 * (above.T_pm - 293.15) == pytest.approx(0.85 * 950, rel=1e-4)


def test_natural_convection_holds_up_the_slow_duct():
    L = lesson("09")
    below, above = L.slowing.values()
    assert round(below.h_fp.min()) == 3
    assert_allclose(above.h_fp[above.Re < 3000], 7, atol=0.5)
    shallow = L.both(L.noon.replace(T_fi=293.15, m_dot=np.array([70, 88, 95]) / 3600))
    h = shallow["air under cover"].h_fp
    assert h[1] - h[0] < 0.1 < h[2] - h[1]
