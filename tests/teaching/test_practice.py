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
    Mistake,
    MultipleChoice,
    Requirement,
    _slips,
)
from solar_lib.teaching._problems._legacy import Equation, Expression, Function, Number

a, b, y = sp.symbols("a b y", positive=True)
HELP = {"title": "A title", "hints": ["First.", "Second."]}


def box(side, lid):
    if side == 7:
        raise ValueError("side is unlucky")
    return side**2 * (6 if lid == "yes" else 5)


PROBLEMS = {
    "1": Expression(expected=a / (a + b), unknown=y, mistakes=[Mistake(b, "Only b.")], **HELP),
    "2a": Number(expected=0.7969, unit="", **HELP),
    "2b": Number(expected=337.64, unit="K", **HELP),
    "3": Function(
        expected=lambda p, q: p / q,
        cases=[{"p": 1.0, "q": 4.0}, {"p": 3.0, "q": 2.0}],
        unit="",
        **HELP,
    ),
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
    "6": Equation(unknown=y, expected=a - b, **HELP),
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
        (3, lambda q, p: p / q),
        (3, lambda top, bottom: sp.Float(top) / bottom),
        (4, {"lid": "Yes", "side": 2}),
        (4, (2, "yes")),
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
        (1, -a / (a + b), _slips.SIGN),
        (1, 1 + b / a, _slips.RECIPROCAL),
        (1, a / (a + sp.Symbol("T_{bm}")), "`T_bm`"),
        (1, a * sp.Symbol("C1"), "boundary condition"),
        (1, sp.Eq(y * (a + b), a), "Solve this equation"),
        (1, a == b, "sp.Eq"),
        ("2a", 79.7, _slips.PER_CENT),
        ("2a", 1.255, _slips.RECIPROCAL),
        ("2a", -0.797, _slips.SIGN),
        ("2a", 2869, _slips.HOURS),
        ("2a", 797, _slips.THOUSAND),
        ("2a", 0.81, "near"),
        ("2a", 0, "not it"),
        ("2a", "0.797", "quotes"),
        ("2b", 64.5, _slips.CELSIUS),
        ("2b", 336.6, "near"),
        (3, 0.25, "function itself"),
        (3, lambda p: p, "`p`, `q`"),
        (3, lambda p, q: q / p, _slips.RECIPROCAL),
        (3, lambda p, q: 100 * p / q, _slips.PER_CENT),
        (3, lambda p, q: 0.25, "`p=3, q=2` your function returns 0.25"),
        (3, lambda p, q: (p, q), "1 value(s), not 2"),
        (3, lambda p, q: a * p, "real numbers"),
        (3, lambda p, q: np.log(-p), "returns nan"),
        (3, lambda p, q: math.log(-p), "ValueError"),
        (3, lambda p, q: sys.exit(), "SystemExit"),
        (4, {"side": 1, "lid": "no"}, "Small.\nOpen."),
        (4, {"side": 0.002, "lid": "no"}, "between 1 and 10"),
        (4, {"side": 2, "lid": "maybe"}, "one of"),
        (4, {"side": 7, "lid": "no"}, "unlucky"),
        (4, 2, '{"side": ..., "lid": ...}'),
        (5, "a", "Not a."),
        (5, "z", "one of"),
        (6, sp.Eq(y, a + b), "does not balance"),
        (6, a - b, "whole equation"),
    ],
)
def test_wrong_answers_are_explained(practice, label, answer, words):
    verdict = practice.check(label, answer)
    assert verdict.status == "wrong" and words in verdict.message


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
