import math
import sys
import threading

import numpy as np
import pytest
import sympy as sp

from solar_lib.teaching import Practice, _problems
from solar_lib.teaching._answers import time_limit
from solar_lib.teaching._answers.verdicts import Verdict
from solar_lib.teaching._problems import (
    Design,
    Equation,
    Expression,
    Function,
    Given,
    Mistake,
    MultipleChoice,
    Number,
    Requirement,
    Step,
    Working,
)

a, b, y = sp.symbols("a b y", positive=True)
HELP = {"title": "A title", "hints": ["First.", "Second."]}


def box(side, lid):
    if side == 7:
        raise ValueError("side is unlucky")
    return side**2 * (6 if lid == "yes" else 5)


def symbolic(formula, **options):
    letters = [Given(name, unit="", words="the number") for name in "abpq"]
    return {
        "working": Working(*letters, Step("y", formula, "", "the result", **options)),
        "step": "y",
    }


HEATER = Working(
    Given("T_a", 293.15),
    Given("S", 355.92),
    Given("U_l", 8),
    Given("h_e", 31.39),
    Step("F_prime", "h_e / (h_e + U_l)"),
    Step("T_pm", "T_a + S / U_l"),
)
PROBLEMS = {
    "1": Expression(**symbolic("a / (a + b)", mistakes={"b": "Only b."}), **HELP),
    "2a": Number(working=HEATER, step="F_prime", **HELP),
    "2b": Number(working=HEATER, step="T_pm", **HELP),
    "3": Function(**symbolic("p / q"), cases=[{"p": 1.0, "q": 4.0}, {"p": 3.0, "q": 2.0}], **HELP),
    "4": Design(
        choices={"side": (1, 10), "lid": ["yes", "no"]},
        model=box,
        requirements=[
            Requirement(holds=lambda area: area > 20, message=lambda _: "Small.", missed_by=None),
            Requirement(
                holds=lambda area: area % 6 == 0, message=lambda _: "Open.", missed_by=None
            ),
        ],
        report=lambda area: f"Area {area:g}.",
        **HELP,
    ),
    "5": MultipleChoice(expected="b", mistakes=[Mistake("a", "Not a.")], **HELP),
    "6": Equation(**symbolic("y + b == a"), **HELP),
}


@pytest.fixture
def practice(monkeypatch):
    monkeypatch.setattr(_problems, "load", lambda lesson: PROBLEMS)
    return Practice("05")


def test_a_lesson_may_be_named_in_several_ways():
    assert {Practice(name).lesson for name in (5, "5", "05_efficiency_factor")} == {"05"}
    with pytest.raises(ValueError, match="lesson is 99.*05"):
        Practice(99)


@pytest.mark.parametrize(
    "label, answer",
    [
        (1, sp.solve(y * (a + b) - a, y, dict=True)),
        ("2A", 0.797),
        ("2b", 338),
        ("2b", "337.6 K"),
        (1, sp.Eq(a / (a + b), sp.Symbol("mine"))),
        (3, lambda q, p: p / q),
        (3, lambda top, bottom: sp.Float(top) / bottom),
        (4, {"lid": "Yes", "side": 2}),
        (4, (2, "yes")),
        (4, {"Side": "2", "lid": "Yes, with a lid"}),
        (5, "(B)"),
        (6, sp.Eq(2 * a, 2 * y + 2 * b)),
    ],
)
def test_right_answers(practice, label, answer):
    assert practice.check(label, answer)


@pytest.mark.parametrize(
    "label, answer, words",
    [
        (1, b, "Only b."),
        (1, -a / (a + b), "sign"),
        (1, 1 + b / a, "upside down"),
        (1, a / (a + sp.Symbol("T_{bm}")), "T_bm is used where"),
        (1, a * sp.Symbol("C1"), "boundary condition"),
        (1, sp.Eq(y * (a + b), a), "Solve this equation"),
        (1, a == b, "sp.Eq"),
        ("2a", 79.7, "per cent"),
        ("2a", 1.255, "upside down"),
        ("2a", -0.797, "sign"),
        ("2a", 0.81, "not it"),
        ("2a", 0, "above zero"),
        ("2a", "about 0.8", "quotes"),
        ("2b", 64.5, "in °C"),
        ("2b", 336.6, "not it"),
        (3, 0.25, "function itself"),
        (3, lambda p: p, "`p`, `q`"),
        (3, lambda p, q: q / p, "upside down"),
        (3, lambda p, q: 0.25, "never uses `p`, `q`"),
        (3, lambda p, q: p - 7 * q, "cannot be"),
        (3, lambda p, q: 0.25, "`p=3, q=2` your function returns 0.25"),
        (3, lambda p, q: (p, q), "1 value(s), not 2"),
        (3, lambda p, q: a * p, "sympy symbol"),
        (3, lambda p, q: np.log(-p), "returns nan"),
        (3, lambda p, q: math.log(-p), "ValueError"),
        (3, lambda p, q: sys.exit(), "SystemExit"),
        (4, {"side": 1, "lid": "no"}, "Small.\nOpen."),
        (4, {"side": 0.002, "lid": "no"}, "between 1 and 10"),
        (4, {"side": 2, "lid": "maybe"}, "one of"),
        (4, {"side": 2, "lid": "yes or no"}, "one of"),
        (4, {"side": 7, "lid": "no"}, "unlucky"),
        (4, 2, '{"side": ..., "lid": ...}'),
        (5, "a", "Not a."),
        (5, "z", "one of"),
        (6, sp.Eq(y, a + b), "wrong sign"),
        (6, sp.Eq(y, 3 * a + 5 * b), "does not balance"),
        (6, a - b, "whole equation"),
    ],
)
def test_wrong_answers_are_explained(practice, label, answer, words):
    verdict = practice.check(label, answer)
    assert verdict.status == "wrong" and words in verdict.message


@pytest.mark.parametrize(
    "lesson, typed, meant",
    [
        ("04", {"finish": "Black paint", "insulation": 40}, {"finish": "black", "insulation": 40}),
        ("01", ("1", "selective", 50), (1, "selective", 50)),
        ("01", ("one cover", "a selective coating", "50"), (1, "selective", 50)),
        ("03", ("Build B", 40), ("B", 40)),
    ],
)
def test_an_option_may_be_worded_freely(lesson, typed, meant):
    verdict = Practice(lesson).check(4, typed)
    assert verdict and verdict == Practice(lesson).check(4, meant)


def test_blanks_are_not_attempted(practice):
    blanks = [(label, blank) for label in PROBLEMS for blank in (..., None)]
    blanks += [(3, lambda p, q: ...), (3, lambda p, q: None), (3, lambda p, q: p / ...)]
    for label, answer in [*blanks, (4, {"side": 2, "lid": ...})]:
        assert "not attempted" in repr(practice.check(label, answer))


class Broken:
    def __getattr__(self, name):
        raise RuntimeError(name)


def test_no_answer_makes_a_check_raise(practice):
    junk = [Broken(), object, [], {}, {1: 2, 3: 4}, b"x", np.ones((2, 2)), 1j, math.inf, 10**400]
    for label in PROBLEMS:
        for answer in junk:
            assert practice.check(label, answer).status == "wrong"


def spins(p, q):
    while True:
        pass


def floods_and_catches(p, q):
    while True:
        try:  # noqa: SIM105
            print("still going")
        except Exception:
            pass


@pytest.mark.parametrize("function", [spins, floods_and_catches])
def test_an_endless_loop_is_stopped(practice, monkeypatch, capsys, function):
    monkeypatch.setattr(time_limit, "SECONDS", 0.05)
    threads = threading.active_count()
    assert "did not finish" in practice.check(3, function).message
    assert threading.active_count() <= threads
    assert capsys.readouterr().out == ""


def test_hints_come_one_at_a_time_and_follow_the_parts(practice):
    assert "Second." not in practice.hint(1).message
    assert "Second." in practice.hint(1).message
    assert "last hint" in practice.hint(1).message
    assert "2a" in practice.hint(2).heading
    practice.check("2a", 0.797)
    assert "2b" in practice.hint(2).heading


def test_a_wrong_label_lists_the_right_ones(practice):
    assert practice.check(2, 0.797).message == 'Choose from `"2a"`, `"2b"`.'
    assert "`6`" in practice.hint(9).message


def test_progress_follows_the_latest_answers(practice):
    for label, answer in [(5, "a"), (5, "b"), ("2a", 0.797), ("2a", 0.5)]:
        practice.check(label, answer)
    progress = practice.progress()
    assert progress.heading == "Lesson 05: 1 of 7 correct"
    assert "not attempted" in progress.lines[0] and "not yet right" in progress.lines[1]


def test_html_keeps_a_students_text_as_text():
    page = Verdict("wrong", ("h_fp and `<b>h_r</b>`",), "<i>").html()
    assert "h<sub>fp</sub> and <code>&lt;b&gt;h_r&lt;/b&gt;</code>" in page
    assert "&lt;i&gt;: not yet right" in page
