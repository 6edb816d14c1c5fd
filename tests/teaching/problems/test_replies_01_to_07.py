"""What sets 01, 04, 06 and 07 say to model-written answers."""

import numpy as np
import pytest
import sympy as sp

from solar_lib.teaching import Practice
from solar_lib.teaching.symbols import L_f, T_a, T_bm, T_f, T_pm, U_b, delta_f, h_fb, sigma, w

S_b, S_c, h_1, h_2, d, eps_p, eps_b = sp.symbols("S_b S_c h_1 h_2 d eps_p eps_b", positive=True)


@pytest.mark.parametrize(
    "lesson, label, answer, words",
    [
        ("01", "1b", h_1 * S_c / h_1 + h_2, "brackets round `h_1 + h_2`"),
        ("01", "2b", 0.045 / 40 + 0.045 / 20 * 0.414 / 1.2, "left in mm"),
        ("04", "2c", (128.97 - 0.8 * (75 - 25)) / (55 - 46), "starts from the absorber"),
        ("06", "2a", 320 / 3600 * 2 / 1.96e-5 * (0.8 + 0.02), "brackets"),
        ("06", "2b", 0.03902 / 0.0281 * 27.15, "changed places"),
        ("06", "2c", 2 * 0.007703 * 2.4 * 5.097**2 / 0.03902, "density ρ is left out"),
        ("06", "5f", 0.7701 * 2.52 * (739.2 - 52), "F′ in the place of F_R"),
        ("07", "1c", 4 * (w * d - delta_f * L_f) / (2 * (w + L_f + d)), "not walls"),
        ("07", "2a", np.sqrt(30 / 16 / 0.025), "height L_f is used where the fin's thickness"),
        ("07", "2c", 15 + 15 * 50 * 0.7336 / 0.03, "height L_f is left in mm"),
        ("07", "4", {"height": 12, "pitch": 4, "thickness": 0.3}, "brought Re down"),
    ],
)
def test_a_slip_is_named(lesson, label, answer, words):
    verdict = Practice(lesson).check(label, answer)
    assert not verdict and words in verdict.message


@pytest.mark.parametrize(
    "lesson, first, slip, label, answer",
    [
        ("04", "2a", 175.5, "2c", (175.5 - 24) / 9),
        ("06", "2a", 5669, "2c", 2 * 0.079 / 5669**0.25 * 2.4 * 1.09 * 5.097**2 / 0.03902),
        ("06", "5b", 33.2, "5d", 1 / (1 + 6.5 / (33.2 + 1 / (1 / 33.2 + 1 / 6.344)))),
        ("06", "5f", 1500, "5g", 30 + 1500 / 75.53),
    ],
)
def test_right_working_from_a_wrong_part_is_sent_back_to_it(lesson, first, slip, label, answer):
    practice = Practice(lesson)
    assert not practice.check(first, slip)
    assert f"right for your {first}" in practice.check(label, answer).message


_RADIATED = 5.670374e-8 * (T_pm**4 - T_bm**4) / (1 / eps_p + 1 / eps_b - 1)


@pytest.mark.parametrize(
    "lesson, label, answer",
    [
        ("04", "1a", sp.Eq(S_b + _RADIATED - U_b * (T_bm - T_a), h_fb * (T_bm - T_f))),
        ("04", "4", {"finish": "black paint", "insulation": 40}),
        ("01", "4", {"covers": "1", "surface": "selective", "wool": 50}),
        # The measured cover gives the top loss by either of its sides.
        ("01", "2e", 604.1 - 7.173 * 50 - 1.901 * 65),
        ("01", "2e", 604.1 - 13.3 * 15 - 4.7 * 33 - 1.901 * 65),
    ],
)
def test_an_awkward_right_answer_passes(lesson, label, answer):
    assert Practice(lesson).check(label, answer)


def test_the_notebooks_sigma_is_named_and_no_loop_is_blamed():
    def bottom_temperature(T_pm, T_f, T_a, h_fb, U_b, eps_p, eps_b):
        T_bm = T_f
        for _ in range(20):
            h_r = sigma * (T_pm**2 + T_bm**2) * (T_pm + T_bm) / (1 / eps_p + 1 / eps_b - 1)
            T_bm = (h_r * T_pm + h_fb * T_f + U_b * T_a) / (h_r + h_fb + U_b)
        return T_bm

    message = Practice("04").check(3, bottom_temperature).message
    assert "`sigma`" in message and "5.67e-8" in message and "loop" not in message


def test_a_skeleton_is_told_of_its_gaps_and_not_to_add_a_return():
    def bottom_temperature(T_pm, T_f, T_a, h_fb, U_b, eps_p, eps_b):
        T_bm = ...
        return T_bm

    verdict = Practice("04").check(3, bottom_temperature)
    assert verdict.status == "blank" and "still holds a `...`" in verdict.message


def test_a_caret_in_a_function_is_explained():
    def flow_driven(delta_p, L_1, L_2, depth, rho, mu):
        return (delta_p * depth / (L_1 * rho)) ^ (4 / 7)

    assert "power as `**`" in Practice("06").check(3, flow_driven).message
