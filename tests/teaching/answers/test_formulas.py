"""Model-written slips in formulas and balances."""

import pytest
import sympy as sp

from solar_lib.teaching._answers.formulas import diagnose_formula
from solar_lib.teaching._problems import Step, Working
from solar_lib.teaching.symbols import (
    F_R,
    L_1,
    A_c,
    F_prime,
    S,
    T_a,
    T_bm,
    T_f,
    T_pm,
    U_b,
    U_l,
    c_p,
    eps_p,
    h_e,
    h_fb,
    h_fp,
    h_r,
    m_dot,
    sigma,
)  # fmt: skip

OUTLET = Working(Step("F_o", "F_R / (1 - F_R * U_l * A_c / (m_dot * c_p))", "", "the factor"))
C, D = m_dot * c_p, sp.Symbol("D")


@pytest.mark.parametrize(
    "answer, kind, name",
    [
        (F_R / (1 - F_R * U_l * A_c / m_dot * c_p), "brackets", "c_p"),
        (F_R / (1 - F_R * U_l / C), "dropped", "A_c"),
        (F_R / (1 + F_R * U_l * A_c / C), "sign", "U_l"),
        (F_R / (1 - F_prime * U_l * A_c / C), "wrong-input", "F_prime"),
        (1 / F_R - U_l * A_c / C, "reciprocal", "F_o"),
        # Slips in an arrangement that the working does not list.
        (F_R * m_dot / (C - F_R * U_l * A_c), "dropped", "c_p"),
        (F_R * C / (m_dot - F_R * U_l * A_c), "dropped", "c_p"),
        # No one slip explains these.
        (F_R * sp.exp(-F_R), "symbol", "A_c"),
        (F_R + C - U_l / A_c, "dimensions", "F_o"),
        (F_R * sp.sqrt(C / (U_l * A_c)), "limit", "A_c"),
        (F_R * sp.Symbol("C1"), "symbol", "C1"),
        (F_R + S * L_1, "symbol", "S"),
    ],
)
def test_a_wrong_formula_is_told_why(answer, kind, name):
    found = diagnose_formula(OUTLET, "F_o", answer)
    assert any(cause.kind == kind and name in cause.names for cause in found.causes), found


def test_a_shorthand_may_stand_or_be_expanded():
    working = Working(
        Step("h_e", "h_fp + h_r * h_fb / (h_r + h_fb)"), Step("F_prime", "h_e / (h_e + U_l)")
    )

    def judged(answer):
        return diagnose_formula(working, "F_prime", answer, shorthands=["h_e"])

    assert judged(1 / (1 + U_l / h_e)).status == "right"
    assert judged(1 / (1 + U_l / (h_fp + 1 / (1 / h_r + 1 / h_fb)))).status == "right"
    assert judged(h_e / (h_e - U_l)).causes[0].kind == "sign"


@pytest.mark.parametrize("pi, right", [(sp.pi, 1), (3.14, 1), (3.1416, 1), (3.1, 0), (3, 0)])
def test_a_number_may_stand_for_pi(pi, right):
    working = Working(Step("V", "4 * m_dot / (rho * pi * D**2)"))
    answer = 4 * m_dot / (sp.Symbol("rho") * pi * D**2)
    assert (diagnose_formula(working, "V", answer).status == "right") == right


PLATE = Working(
    Step("q", "sigma * eps_p * (T_pm**4 - T_bm**4)", "W/m²", "the radiation"),
    Step("S", "S + q == h_fb * (T_bm - T_f) + U_b * (T_bm - T_a)"),
)


def balance(sigma=sigma, air=T_f, back=U_b):
    gain = S + sigma * eps_p * (T_pm**4 - T_bm**4) - back * (T_bm - T_a)
    return diagnose_formula(PLATE, "S", sp.Eq(h_fb * (T_bm - air), gain), equation=True)


@pytest.mark.parametrize("constant", [sigma, 5.67e-8, 5.670374e-8])
def test_a_balance_may_hold_sigma_or_its_number(constant):
    assert balance(constant).status == "right"
    assert balance(constant, air=T_a).causes[0][::2] == ("wrong-input", ("T_f", "T_a"))
    assert balance(constant, back=0).causes[0].kind == "dropped"
    assert balance(constant, back=-U_b).causes[0].kind == "sign"
    assert balance(10 * constant).status == "wrong"
