"""Model-written slips in functions: of the working, and of Python."""

import math

import numpy as np
import pytest
import sympy as sp

from solar_lib.teaching import Practice
from solar_lib.teaching._answers.time_limit import guarded
from solar_lib.teaching._problems import Function, Step, Working

NOTEBOOK = {"np": np, "sp": sp, "math": math, "S": sp.Symbol("S"), "sigma": sp.Symbol("sigma")}
GAIN = "F_R * A_c * (tau_alpha * I_T - U_l * (T_fi - T_a))"


def defined(arguments, body):
    names = dict(NOTEBOOK)
    exec(f"def f({arguments}):\n    " + body.replace("\n", "\n    "), names)
    return names["f"]


def day(body):
    return Practice("03").check(3, defined("I_T, T_a, T_fi, F_R, tau_alpha, U_l, A_c", body))


@pytest.mark.parametrize(
    "old, new, words",
    [
        ("A_c * ", "", "the area A_c is left out"),
        ("(T_fi - T_a)", "T_fi - T_a", "the brackets round `T_fi - T_a`"),
        ("T_a", "(T_a + 273.15)", "kelvin and °C"),
        (" / 1000", "", "in Wh"),
        ("np.sum", "np.mean", "averaged"),
        ("np.sum", "", "the sum is left out"),
        ("np.maximum", "max", "`np.maximum(a, 0)`"),
        ("I_T", "math.sqrt(I_T**2)", "`np.sqrt`"),
        ("1000", "10^3", "`**`"),
        ("tau_alpha * I_T", "S", "`S`, which in this notebook is a sympy symbol"),
        ("U_l * (", "U_l(", "needs a `*`"),
        ("U_l", "U_L", "`U_L` has no value"),
        ("1000", "10**10**10", "far too large"),
    ],
)
def test_a_slip_in_a_function_gets_plain_words(old, new, words):
    right = f"return np.sum(np.maximum({GAIN}, 0)) / 1000"
    assert day(right) and old in right
    verdict = day(right.replace(old, new))
    assert verdict.status == "wrong" and words in verdict.message, verdict


def test_print_is_not_return():
    verdict = day(f"print(np.sum(np.maximum({GAIN}, 0)) / 1000)")
    assert verdict.status == "wrong" and "prints" in verdict.message


@pytest.mark.parametrize("endless", ["np.inf", "sp.oo", "math.inf"])
def test_any_infinity_will_do(endless):
    body = f"""top = T_a + S / U_l
if T_fo >= top:
    return {endless}
return m_dot * c_p / (L_2 * F_prime * U_l) * sp.log((top - T_fi) / (top - T_fo))"""
    arguments = "T_fo, T_fi, T_a, S, U_l, F_prime, m_dot, L_2, c_p"
    assert Practice("05").check(3, defined(arguments, body))


PLATE = Function(
    title="A plate that radiates",
    hints=[],
    working=Working(
        Step("h_r", "sigma * (T_pm**2 + T_a**2) * (T_pm + T_a)"),
        Step("T_pm", "T_a + S / (h_w + h_r)", start="T_a", rounds="30"),
    ),
    step="T_pm",
    cases=[{"S": 700.0, "T_a": 290.0, "h_w": 10.0}, {"S": 400.0, "T_a": 270.0, "h_w": 6.0}],
    rel=0,
    within=0.05,
)
LOOP = """T = T_a
for _ in range(20):
    T = T_a + S / (h_w + 5.67e-8 * (T**2 + T_a**2) * (T + T_a))
return T"""


@pytest.mark.parametrize(
    "old, new, words",
    [
        ("range(20)", "range(1)", "one round"),
        ("(T + T_a))", "T + T_a)", "brackets"),
        ("T_a))\nreturn T", "T_a))\n    return T + 1", "one round"),
        ("h_w + ", "", "h_w is left out"),
        ("5.67e-8", "sigma", "Type its number"),
    ],
)
def test_a_slip_inside_a_loop_is_named(old, new, words):
    assert PLATE.judge(defined("S, T_a, h_w", LOOP))
    assert words in PLATE.judge(defined("S, T_a, h_w", LOOP.replace(old, new))).message


def test_symbols_that_are_given_values_are_no_slip():
    body = "return sp.nsolve(h_w * (sigma - T_a) + 5.67e-8 * (sigma**4 - T_a**4) - S, sigma, 300)"
    assert PLATE.judge(defined("S, T_a, h_w", body))


@pytest.mark.parametrize(
    "body",
    ["n = 9\nreturn n**n**n**n", "n = 3\nwhile True:\n    n = n * n", "return 1 << 10**12"],
)
def test_whole_numbers_overflow_and_do_not_hang(body):
    with pytest.raises(OverflowError):
        guarded(defined("", body))()


def test_guarding_changes_no_ordinary_result():
    body = "return 2**-2, 7 // 2, 2**64, [1, 2][1], 1.5**2, pow(3, 5, 7), (-1)**10**9, 'a' * 2"
    assert guarded(defined("", body))() == defined("", body)()
