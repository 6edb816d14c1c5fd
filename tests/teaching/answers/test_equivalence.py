import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp

from solar_lib.teaching._answers.equivalence import (
    FormError,
    as_expression,
    as_number,
    close,
    equivalent,
    same_equation,
    strangers,
)

h_fp, h_fb, h_r, h_e, U_l, x, m, L = sp.symbols("h_{fp} h_{fb} h_r h_e U_l x m L", positive=True)
H_E = h_fp + h_r * h_fb / (h_r + h_fb)
PHI = sp.tanh(m * L) / (m * L)
PROFILE = sp.cosh(m * (L - x)) / sp.cosh(m * L)


@pytest.mark.parametrize(
    "answer, expected",
    [
        (h_fp + 1 / (1 / h_r + 1 / h_fb), H_E),
        (sp.together(H_E).expand(), H_E),
        (H_E + x * (1 + L) - x - sp.expand(x * L) + sp.sin(x) ** 2 + sp.cos(x) ** 2 - 1, H_E),
        (PHI.rewrite(sp.exp), PHI),
        (sp.cosh(m * x) - sp.tanh(m * L) * sp.sinh(m * x), PROFILE),
        (0.5 * x**0.5, sp.sqrt(x) / 2),
        (sp.sqrt(x) / 2, 0.5 * x**0.5),
        (0.333 * x, x / 3),
        (x ** (1 / 3), sp.cbrt(x)),
        (0.0479 * x**0.8, 0.0158 * (4 * x) ** sp.Rational(4, 5)),
        (sp.sqrt(sp.Symbol("x") ** 2), x),
        (sp.Piecewise((PHI, sp.Ne(sp.Symbol("m"), 0)), (1, True)), PHI),
        (sp.Function("h_fp")(x) + 1, h_fp + 1),
        (sp.log(x - m) - sp.log(L - m), sp.log((x - m) / (L - m))),
        (0, 0),
        (Fraction(1, 2), sp.Rational(1, 2)),
    ],
)
def test_equivalent_forms_pass(answer, expected):
    assert equivalent(answer, expected)


@pytest.mark.parametrize(
    "answer, expected",
    [
        (h_fp + h_r + h_fb, H_E),
        (H_E + h_r / 10**6, H_E),
        (1.0 * H_E + h_r / 10**6, H_E),
        (1.002 * H_E, H_E),
        (0.999 * H_E, H_E),
        (0.33 * x, x / 3),
        (0.334 * x, x / 3),
        (x**0.79, x**0.8),
        (x, sp.tanh(x)),
        (1 - (m * L) ** 2 / 3, PHI),
        (1 / (m * L), PHI),
        (abs(x - m), x - m),
        (sp.I * H_E, H_E),
        (H_E.subs(h_r, x), H_E),
        (0, sp.exp(-50 * x)),
        (x / 10**12, 0),
    ],
)
def test_near_misses_fail(answer, expected):
    assert not equivalent(answer, expected)


@pytest.mark.parametrize(
    "ours, spellings",
    [
        ("F'", ["F_prime", "Fprime", r"F^{\prime}", "F′", "Fp"]),
        ("F''", ["F_double_prime", "F″", r"F^{\prime\prime}", 'F"']),
        ("U_l", ["U_L", "UL", "U_{l}", r"U_\mathrm{L}"]),
        (r"\dot{m}", ["m_dot", "mdot", r"\dot m", "ṁ"]),
        (r"\dot{m}_1", ["m_dot_1", "mdot1", "m_1_dot", "m1_dot"]),
        (r"\varepsilon_p", ["eps_p", "epsilon_p", r"\epsilon_{p}", "ε_p", "ϵ_p"]),
        (r"\phi_f", ["phi_f", r"\varphi_f", "φ_f"]),
        (r"(\tau\alpha)", ["tau_alpha", "τα"]),
        (r"\Delta p", ["delta_p", "Δp"]),
        ("Q_u", [r"\dot{Q}_u", "Q_dot_u", "Qu"]),
        ("c_p", ["C_p", "cp"]),
    ],
)
def test_symbols_match_by_name(ours, spellings):
    expected = sp.Symbol(ours, positive=True) + x
    for spelling in spellings:
        assert equivalent(sp.Symbol(spelling) + sp.Symbol("x", real=True), expected), spelling


@pytest.mark.parametrize("one, other", [("D", "d"), ("F'", "F''"), ("F", "F'"), ("T_f", "T_fi")])
def test_distinct_symbols_stay_distinct(one, other):
    a, b = sp.symbols([one, other])
    assert equivalent(a / b, a / b)
    assert not equivalent(b / a, a / b)


@pytest.mark.parametrize("unknown", [h_e, None])
def test_results_of_solve_are_unwrapped(unknown):
    forms = [[H_E], (H_E,), {h_e: H_E}, [{h_e: H_E}], sp.FiniteSet(H_E), sp.FiniteSet((H_E,))]
    for answer in [*forms, sp.Eq(h_e, H_E), sp.Eq(H_E, h_e), sp.Eq(sp.Symbol("mine"), H_E)]:
        assert equivalent(answer, H_E, unknown=unknown), answer


def test_the_unknown_is_picked_from_a_dict_of_several():
    assert equivalent({x: m, sp.Symbol("h_E"): H_E}, H_E, unknown=h_e)


def test_an_equation_for_something_else_is_not_the_answer():
    assert not equivalent(sp.Eq(1 / h_e, H_E), H_E, unknown=h_e)


def test_definitions_work_both_ways():
    short, long = 1 / (1 + U_l / h_e), H_E / (H_E + U_l)
    assert equivalent(short, long, definitions={h_e: H_E})
    assert equivalent(long, short, definitions={h_e: H_E})
    assert not equivalent(short, long)
    assert strangers(short, [long]) == ["h_e"]


def test_ranges_confine_the_points():
    assert equivalent(abs(1 - x), 1 - x, ranges={x: (0, 1)})


def test_equations_match_in_any_arrangement():
    root = h_r * (x - m) + U_l
    for right in [sp.Eq(root, h_e), sp.Eq(L * (h_e - U_l), L * h_r * (x - m)), 0.5 * (root - h_e)]:
        assert same_equation(right, h_e, root)
    identity = sp.Eq(h_e * (1 + x), h_e + h_e * x)
    for wrong in [sp.Eq(h_e, h_r * (m - x) + U_l), sp.Eq(h_e, -root), identity, 0, True, "a"]:
        assert not same_equation(wrong, h_e, root)


def _doubling_tree():
    tree = x
    for _ in range(200):
        tree = sp.Add(tree, tree, evaluate=False)
    return tree


@pytest.mark.parametrize(
    "make",
    [
        lambda: (x + 9) ** (x + 9) ** (x + 9) ** (x + 9) ** 9,
        lambda: sp.Pow(10, sp.Pow(10, 10**10, evaluate=False), evaluate=False),
        lambda: sp.exp(sp.exp(sp.exp(sp.exp(x + 5)))),
        lambda: sp.sin(sp.exp(-sp.exp(x + 600))),
        lambda: (x + m + L) ** 10**50,
        lambda: sp.Integral(sp.exp(x**x), (x, 0, sp.oo)),
        lambda: sp.Sum(1 / x, (x, 1, 10**12)),
        lambda: sp.factorial(10**9, evaluate=False),
        lambda: sp.Add(*sp.symbols("a:6000")),
        _doubling_tree,
        lambda: 10**5000,
        lambda: float("nan"),
        lambda: sp.zoo,
        lambda: "h_fp + h_r",
        lambda: [H_E, -H_E],
        lambda: [],
        lambda: x > 1,
        lambda: sp.Matrix([1, 2]),
        lambda: np.ones(3),
        lambda: sp.tanh,
        object,
    ],
)
def test_monsters_and_junk_are_refused_without_hanging(make):
    answer = make()
    assert not equivalent(answer, H_E)
    assert not close(answer, 0.797)
    assert not same_equation(answer, h_e, H_E)


def test_refusals_say_why():
    with pytest.raises(FormError, match="doit"):
        as_expression(sp.Integral(x, x))
    with pytest.raises(FormError, match="h_fp"):
        as_number(2 * h_fp)
    with pytest.raises(FormError, match="decimal comma"):
        as_number((0, 797))


def test_numbers_of_any_type_are_read():
    halves = [0.5, np.float32(0.5), np.array([0.5]), Fraction(1, 2), Decimal("0.5"), [sp.S.Half]]
    assert [as_number(half) for half in halves] == [0.5] * 6
    assert as_number(np.int64(3)) == 3


def test_careful_rounding_passes_and_near_misses_fail():
    rng = random.Random(5)
    for _ in range(300):
        exact = rng.choice([-1, 1]) * 10 ** rng.uniform(-4, 6)
        assert close(float(f"{exact:.3g}"), exact)
        assert close(float(f"{exact * rng.uniform(0.998, 1.002):.3g}"), exact)
        assert close(exact * rng.uniform(0.996, 1.004), exact)
        assert not close(exact * rng.choice([0.99, 1.01]), exact)


def test_an_absolute_margin_replaces_the_relative_one():
    assert close(338, 337.64, within=0.2) and close(337.5, 337.64, within=0.2)
    assert not close(337, 337.64, within=0.2)
