import random
import re

import pytest
import sympy as sp

from solar_lib.teaching import by_hand
from solar_lib.teaching._by_hand.reading import read
from tests.teaching.by_hand.chains import CHAINS

SLIPS = [(r" \+ ", " - "), (" - ", " + "), ("/", "*"), ("cosh", "sinh"), ("U_l", "U_t")]
SLIPS += [(r"\bT_a\b", "T_fo"), (r"\bm\*", "2*m*"), (r"\*\*2", "**3"), (r"h_r\b", "h_fp")]


@pytest.mark.parametrize("name", CHAINS)
def test_the_lessons_kinds_of_algebra_are_proved(name):
    chain = by_hand(CHAINS[name])
    assert chain, chain


@pytest.mark.parametrize("name", CHAINS)
def test_a_corrupted_line_is_the_one_pointed_to(name):
    lines = [line.strip() for line in CHAINS[name].strip().splitlines()]
    slips = [
        (number, line[: found.start()] + wrong + line[found.end() :])
        for number, line in enumerate(lines)
        for right, wrong in SLIPS
        for found in re.finditer(right, line)
        # A constant that is still free takes up a sign, and the line stays true.
        if number
        and not re.match("given", line)
        and not re.match(r" \+ [ABC]", line[found.start() :])
    ]
    for number, corrupted in random.Random(name).sample(slips, 6):
        assert by_hand(*lines[:number], corrupted).first_fault == number + 1, corrupted


@pytest.mark.parametrize(
    ("lines", "fault"),
    [
        ("a = b; a*a - b*b = a*b - b*b; (a + b)*(a - b) = b*(a - b); a + b = b", 4),
        ("a**2 = b**2; a = b", 2),
        ("(a - 1)*(a - 2) = 0; a = 1", 2),
        ("a = b; 1/(a - b) = 1/(b - a)", 2),
        ("sqrt(a**2); = a", 2),
        ("a = 1; given a = 2; a = 3", 2),
        ("a*b = a*c; b = c; a = 0", 3),
        ("u''(x) = m**2*u(x); u(x) = A*exp(m*x)", 2),
        ("u'(x) = -m*u(x); u(x) = exp(-m*x)", 2),
        ("u'(x) = m*u(x)/x**2; u(x) = C - m/x", 2),
        ("u'(x) = -m*u(x); u(x) = C*exp(-m*x); C = 1", 3),
        ("diff(T_f, x) = m; 2*diff(T_f, x) = m", 2),
        ("15 + 8.4*15/23.4; = 20.3", 2),
        ("15 + 8.4*15/23.4; = 20.4", None),
        ("h_e = h_fp + h_r*h_fb/(h_r + h_fb); given h_r = 0; h_e = h_fp", None),
        ("h_r*a = h_r*b; given h_r = 0; a = b", 3),
        ("u(x) = cosh(L_f - x); u'(L_f) = 0", None),
        ("u(x) = x*L_f; given q(x) = u'(x); q(L_f) = 2*L_f", 3),
        ("given a = b; given b = c; a = 2*c", 3),
        ("given a = b; a + b; = 2*b", None),
        ("u'(x) = -m*u(x); C = 5", 2),
        ("m^2 = h_ff; m = sqrt(h_ff)", None),
        ("a**2 + b**2 = 1; 2*a**2 = 2 - 2*b**2", None),
        ("u'(x) = -m*u(x); u(x) = exp(C - m*x)", None),
        ("dT_f/dx = -m*T_f; integrate(1/T_f, T_f) = integrate(-m, x); T_f = A*e^(-m*x)", None),
        ("T_f = S/U_l = 2*S/U_l", 1),
    ],
)
def test_fallacies_are_refused_and_fair_steps_are_not(lines, fault):
    assert by_hand(*lines.split("; ")).first_fault == fault


def test_dividing_says_what_must_not_be_zero():
    assert r"T_{f} - T_{pm} \neq 0" in by_hand(CHAINS["effective coefficient"])._repr_html_()


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("-T_a + T_f - (a - b)", r"-T_{a} + T_{f} - \left(a - b\right)"),
        ("2*(b + a)/2", r"\frac{2 \, \left(b + a\right)}{2}"),
        ("a/b*c/d", r"\frac{a}{b} \, \frac{c}{d}"),
        ("-b/a*b", r"-\frac{b}{a} \, b"),
        ("(-a)**2*3", r"{\left(-a\right)}^{2} \times 3"),
    ],
)
def test_a_line_is_shown_as_it_was_written(typed, shown):
    assert read(typed, {}).latex == shown


def test_the_notebooks_own_names_and_sympy_lines_serve():
    a, b, c = sp.symbols("a b c")
    balance = sp.Eq(a * (b + 1), c)
    assert by_hand("balance", "a = c/(b + 1)")
    assert by_hand(balance, (sp.Eq(a * b, c - a), "expand"))
    assert by_hand([a * c, a * b + a], where={c: b + 1})
    assert not by_hand(balance, sp.Eq(a * b, c + a))


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("2a = 2b", "`*`"),
        ("a = c(b + 1)", "`*`"),
        ("a = (b", "brackets"),
        ("a = 10**10**10", "too large"),
        ("a = open('x', 'w')", "could not be read"),
        ("a = h_r", "`given`"),
        ("<script>", "could not be read"),
        (..., "quotes"),
        (False, "quotes"),
        (None, "not a formula"),
    ],
)
def test_a_students_slip_gets_words_and_no_traceback(line, advice):
    chain = by_hand("a = b", line, "b = a", title="mine")
    assert chain.first_fault == 2 and advice in repr(chain)
    page = chain._repr_html_()
    assert page.startswith('<details class="solar-by-hand" open') and "<script" not in page
