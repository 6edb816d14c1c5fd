"""Sets 08 to 12: their workings against the library, and replies to model-written answers."""

import itertools

import numpy as np
import pytest
import sympy as sp

import solar_lib as sl
from solar_lib.field import drying
from solar_lib.teaching import Practice, _problems
from solar_lib.teaching.symbols import F_R, A_c, U_l, c_p, m_dot
from tests.teaching.problems.test_against_library import expected


def test_08_is_the_separate_model():
    heater = sl.AirHeater(
        L_1=3, L_2=1, depth=0.02, tau_alpha=0.8, U_t=5, U_b=2.5, eps_p=1, eps_b=1,
        h_fp=12, h_fb=9, h_r=3, c_p=1008,
    )  # fmt: skip
    r = heater.solve(sl.Conditions(I_T=900, T_a=293.15, T_fi=333.15, m_dot=0.02), "separate")
    felt = sl.plates.absorber_loss_coefficient(U_t=5, U_b=2.5, h_fb=9, h_r=3)
    assert expected("08", "2a 2b 2c 2d") == pytest.approx([felt, r.F_prime, r.U_l, r.Q_u])
    march = _problems.load("08")["3"]
    case = {"T_fi": 333.15, "T_a": 293.15, "S": 720, "A_c": 3, "m_dot": 0.02, "c_p": 1008}
    assert march.expected(n=7, F_prime=r.F_prime, U_0=r.U_l, b=0, **case) == pytest.approx(r.T_fo)


def test_09_is_the_cover_channel_heater():
    given = {"U_t": 18, "U_b": 1, "h_fp": 16, "h_fc": 10, "h_r": 7}
    heater = sl.CoverChannelAirHeater(
        L_1=2.5, L_2=1, depth=0.02, tau_alpha=0.8, eps_p=1, eps_c=1, c_p=1007, **given
    )
    r = heater.solve(sl.Conditions(I_T=900, T_a=298.15, T_fi=308.15, m_dot=0.04))
    assert expected("09", "2a 2b 2c") == pytest.approx([r.F_prime, r.U_l, r.Q_u])
    walls = _problems.load("09")["3"].expected(T_f=r.T_fm, T_a=298.15, S=720, **given)
    assert walls == pytest.approx([r.T_pm, r.T_c])


def test_10_is_martins_correlation_at_both_gaps():
    Re_D = sl.jets.reynolds_number(300 / 3600, 480, 0.005, 1.87e-5)
    phi = 480 * np.pi * 0.0025**2 / 1.2
    h = [sl.jets.nusselt_martin(Re_D, 0.71, phi, gap) * 0.0266 / 0.005 for gap in (6, 10)]
    speed = Re_D * 1.87e-5 / (1.16 * 0.005)
    assert expected("10", "2a 2b 2d 2c") == pytest.approx([Re_D, *h, 1.44 * 1.16 * speed**2])


def test_11_is_a_straight_line_and_half_the_flow_squares_the_gap_left():
    capacity = 200 / 3600 * 1007
    eta = capacity * np.array([17.5 / 1800, 12.3 / 1900])
    slope, intercept = np.polyfit([5 / 900, 43 / 950], eta, 1)
    left = 1 + slope * 2 / capacity
    halved = intercept * (1 - left**2) / (2 * (1 - left))
    assert expected("11", "2a 2b 2c 2d") == pytest.approx([eta[0], -slope, intercept, halved])


def test_12_is_the_dryers_demand():
    water = drying.water_to_remove(m_0=150, M_0=0.26, M_1=0.13)
    hot = drying.delivery_temperature(T_a=295.15, phi_a=0.85, phi_d=0.35)
    demand = drying.heat_demand(water, T_a=295.15, T_d=hot, T_e=301.15) / 3.6e6
    assert expected("12", "2a 2b 2c") == pytest.approx([water, hot - 273.15, demand])


@pytest.mark.parametrize(
    "lesson, label, answer, words",
    [
        ("08", "2a", 5 + 3 * 2.5 / 3 + 9 + 2.5, "brackets round the bottom plate's total"),
        ("09", "2a", 630 / 833, "power on the radiation coefficient"),
        ("10", "2d", 57.192 * 0.88549 / 0.98044, "denominator"),
        ("11", "1a", F_R / (1 - U_l * F_R * A_c / m_dot * c_p), "brackets round `m_dot * c_p`"),
        ("11", "2c", 0.5439 - 4.577 * 5 / 900, "going back to x = 0"),
        ("12", "2b", 1 / (1 / 295.15 - 461.5 / 2418 * np.log(85 / 35)) - 273.15, "thousand times"),
        ("12", "1b", 1 / (1 - sp.Symbol("b_0")), "wrong sign"),
    ],
)
def test_a_slip_is_named(lesson, label, answer, words):
    assert words in Practice(lesson).check(label, answer).message


def test_a_wrong_part_is_followed_past_a_right_one():
    practice = Practice("08")
    assert not practice.check("2a", 7.5) and practice.check("2b", 0.7153)
    assert "right for your 2a" in practice.check("2c", 7.5 + 22.5 / 14.5 / 0.7153).message


def test_a_loop_that_is_one_round_short_is_named():
    def outlet(n, T_fi, T_a, S, F_prime, U_0, b, A_c, m_dot, c_p):
        for _ in range(1, n):
            U = U_0 + b * (T_fi - T_a)
            T_fi += (T_a + S / U - T_fi) * (1 - np.exp(-F_prime * U * A_c / n / m_dot / c_p))
        return T_fi

    assert "one round too few" in Practice("08").check(3, outlet).message


def test_the_steps_of_a_loop_give_its_start_and_every_line():
    practice = Practice("08")
    assert "T_fi (310 K)" in practice.steps(3, area=2).message
    assert "`T_stagnation = T_a + S / U_l`" in practice.steps(3, T_f=400).message


@pytest.mark.parametrize("hole, pitch", list(itertools.product((2, 6, 12), (30, 60, 150))))
def test_following_the_advice_on_a_jet_plate_ends_at_one_that_passes(hole, pitch):
    problem = _problems.load("10")["4"]
    for _ in range(80):
        if verdict := problem.judge({"hole": hole, "pitch": pitch}):
            return
        if "in proportion" in verdict.message:
            hole, pitch = 1.1 * hole, 1.1 * pitch
        elif "Widen the pitch" in verdict.message:
            pitch *= 1.04
        else:
            assert "Lower the ratio" in verdict.message
            hole, pitch = (hole, pitch / 1.07) if pitch > 25 else (1.07 * hole, pitch)
        assert hole <= 12 and pitch <= 150, verdict.message
    pytest.fail("the advice goes round in a circle")
