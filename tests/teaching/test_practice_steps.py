"""Going through a working, and setting it again."""

import re
from math import exp

import pytest

from solar_lib.teaching import Practice

BY_HAND = {"capacity": 52.25, "M": 3.598, "F_double_prime": 0.8731}


def test_following_the_printed_calls_leads_to_the_answer():
    practice = Practice("03")
    verdict = practice.steps("2a")
    for value in BY_HAND.values():
        (call,) = re.findall(r"`(practice\.steps.*?)`", verdict.message)
        verdict = eval(call.replace("...", str(value)))
    assert verdict and "1 of 8 correct" in practice.progress().heading


def test_the_walk_stops_at_the_first_wrong_value_and_says_why():
    verdict = Practice("03").steps("2a", **BY_HAND | {"M": 52.25 / 3 * 5.5 * 0.88})
    assert verdict.status == "wrong" and "step 2 of 3" in verdict.heading
    assert "brackets" in verdict.message and "0.873" not in verdict.message


def test_a_value_may_be_unnamed_and_a_cell_run_twice():
    practice = Practice("03")
    assert "step 2" in practice.steps("2a", 52.25).heading
    assert "step 3" in practice.steps("2a", M=3.598).heading
    assert "step 3" in practice.steps("2a", M=3.598).heading
    assert "step 3" in practice.steps("2a", F_double_prime=...).heading
    assert "no step `N`" in practice.steps("2a", N=1).message
    assert "quotes" in practice.steps("2a", M="three").message


def test_parts_that_are_right_are_not_asked_again():
    practice = Practice("03")
    assert "of 6" in practice.steps("2b").heading
    practice.check("2a", 0.873)
    assert "of 3" in practice.steps("2b").heading


def test_what_cannot_be_walked_or_set_again_says_what_can():
    practice = Practice("03")
    assert "practice.hint(4)" in practice.steps(4).message
    assert "practice.again(2)" in practice.again(1).message
    assert '"2a"' in practice.steps(2).message
    assert "T_stagnation" in Practice("05").steps(3).message


@pytest.fixture
def again():
    """A student who works set 03's new numbers from what is printed."""
    practice = Practice("03")
    practice.check("2a", 0.873)
    shown = dict(re.findall(r"(\S+): ([\d.]+)", practice.again("2").message))
    M = float(shown["ṁ"]) / 3600 * 4180
    for name in ("A_c", "U_l", "F′"):
        M /= float(shown[name])
    return practice, M


def test_new_numbers_are_judged_and_diagnosed_as_the_printed_ones_are(again):
    practice, M = again
    verdict = practice.check("2a", M * (1 - exp(-1 / M)))
    assert verdict and "new numbers (set 1)" in verdict.heading
    assert practice.check("2a", M * (1 - exp(1 / M))).causes[0].kind == "sign"
    assert "set 1" in practice.steps("2a", M=M).heading


def test_the_printed_answer_is_recognised_and_stays_done(again):
    practice, _ = again
    assert "right for the printed numbers" in practice.check("2a", 0.873).message
    assert "1 of 8 correct" in practice.progress().heading
    practice.again(2, printed=True)
    assert practice.check("2a", 0.873).heading == "Problem 2a: correct"


def test_a_restart_keeps_earlier_answers_and_moves_on_to_fresh_numbers(tmp_path, monkeypatch):
    (tmp_path / ".solar-workbook").mkdir()
    (tmp_path / ".solar-workbook/copy.json").write_text("{}", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    before = Practice("05")
    before.check("2a", 20.0)
    before.again(2)
    assert before.check("2e", before._sheet("2e").parts["2e"].expected)
    after = Practice("05")
    assert "right for your 2a" in after.check("2b", 20 / 26.5).message
    assert "set 2" in after.again(2).heading
