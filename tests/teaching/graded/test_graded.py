import os
import subprocess
import sys

import pytest
import sympy as sp

from solar_lib.teaching import graded
from solar_lib.teaching.graded._numbers import draw

a, b = sp.symbols("a b", positive=True)


@pytest.fixture
def answer(monkeypatch):
    return lambda value: monkeypatch.setattr(sys.modules["__main__"], "mine", value, raising=False)


@pytest.mark.parametrize(
    ("check", "value", "complaint"),
    [
        (lambda: graded.check_number("mine"), ..., "not attempted"),
        (lambda: graded.check_number("mine"), "3 W", "is text"),
        (lambda: graded.check_expression("mine", a), a + b, "holds b"),
        (lambda: graded.check_equation("mine", a, b), a - b, "whole equation"),
        (lambda: graded.check_function("mine", x=1), lambda y: y, "arguments"),
        (lambda: graded.check_function("mine", x=1), lambda x: a, "real numbers"),
        (lambda: graded.check_function("mine", x=1), lambda x: (x, x), "not 2"),
    ],
)
def test_a_check_says_why_an_answer_cannot_be_marked(answer, capsys, check, value, complaint):
    answer(value)
    check()
    printed = capsys.readouterr()
    assert complaint in printed.err
    assert printed.out == ""


@pytest.mark.parametrize(
    ("name", "unit", "between", "possible", "impossible"),
    [
        ("F_prime_measured", "", None, 0.7, 1.7),
        ("best_efficiency", "", None, 0.63, 63),
        ("T_starved", "K", None, 335, 62),
        ("best_height", "m", None, 0.02, -0.02),
        ("Q_uneven", "W", (0, 1200), 800, 8000),
    ],
)
def test_a_check_warns_of_a_value_that_cannot_be(
    monkeypatch, capsys, name, unit, between, possible, impossible
):
    for value in (possible, impossible):
        monkeypatch.setattr(sys.modules["__main__"], name, value, raising=False)
        graded.check_number(name, unit, between=between)
        assert ("look for a slip" in capsys.readouterr().err) == (value == impossible)


def test_a_check_warns_of_a_function_that_gives_what_cannot_be(answer, capsys):
    answer(lambda x: 2 * x)
    graded.check_function("mine", result_between=(0, 1), x=0.6)
    assert "gives 1.2, and it cannot lie outside 0 to 1" in capsys.readouterr().err


def test_outside_the_grader_a_wrong_answer_raises(answer):
    answer(0.797)
    graded.expect_number("mine", 0.79688, points=1)
    answer(79.7)
    with pytest.raises(AssertionError, match="percentage"):
        graded.expect_number("mine", 0.79688, points=1)


def test_a_failing_function_does_not_give_away_the_hidden_arguments(answer):
    answer(lambda x: {}[x])
    with pytest.raises(
        AssertionError, match=r"^mine: The function raised KeyError on valid \w+\.$"
    ):
        graded.expect_function("mine", lambda x: x, [{"x": 123}], points=1)


def test_pick_reaches_every_step_and_nothing_between():
    code = (
        "import types; from solar_lib.teaching.graded import pick\n"
        "given = types.SimpleNamespace(x=pick(0.1, 0.4, step=0.1), y=pick(1, 4, step=1))"
    )
    drawn = {tuple(draw(code, bytes([seed])).values()) for seed in range(200)}
    assert drawn == {(x, y) for x in (0.1, 0.2, 0.3, 0.4) for y in (1, 2, 3, 4)}


def test_an_open_bracket_in_a_handout_is_a_plain_syntax_error(tmp_path):
    code = (
        "from IPython.core.interactiveshell import InteractiveShell\n"
        "shell = InteractiveShell.instance()\n"
        "shell.run_cell('import solar_lib.teaching.graded'); shell.run_cell('print(')"
    )
    environment = os.environ | {"IPYTHONDIR": str(tmp_path), "PYTHONUTF8": "1"}
    shown = subprocess.check_output([sys.executable, "-c", code], env=environment).decode()
    assert "SyntaxError" in shown and "never closed" in shown
    assert "IncompleteInputError" not in shown
