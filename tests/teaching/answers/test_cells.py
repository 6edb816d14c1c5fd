"""Python slips in a cell, in a real IPython shell."""

import pytest
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from solar_lib.teaching._answers import cells


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    config = Config({"HistoryManager": {"enabled": False}})
    shell = InteractiveShell(config=config, ipython_dir=str(tmp_path), user_ns={})
    monkeypatch.setattr(cells, "_shell", lambda: shell)
    monkeypatch.setattr(shell, "showtraceback", lambda *arguments, **options: None)

    def run(text):
        result = shell.run_cell(text, store_history=True)
        return result, capsys.readouterr().out

    run("import math, json, numpy as np, sympy as sp; h = sp.Symbol('h')")
    cells.explain_slips()
    cells.explain_slips()
    yield run
    shell.restore_sys_module_state()


@pytest.mark.parametrize(
    "text, words",
    [
        ("y = 2h", "`2*h`"),
        ("y = 2(h + 1)", "`2*h`"),
        ("y = 1.5^2", "`**`"),
        ("y = h^2", "`**`"),
        ("y = np.exp(h)", "sympy symbol"),
        ("y = math.sqrt(h)", "sympy symbol"),
        ("y = 3 − 2", "character `−`"),
        ("y = (3 + 2", "never closed"),
        ("y = ln(2)", "`np.log`"),
        ("y = exp(2)", "`np.exp`"),
        ("y = 0.5 * [1 + 2]", "round brackets"),
        ("y = 2 * ...", "still waiting"),
    ],
)
def test_a_slip_gets_plain_words_once_and_stays_an_error(run, text, words):
    result, shown = run(text)
    assert not result.success and words in shown and shown.count("In plain words") == 1


def test_a_caret_that_raises_nothing_is_pointed_out(run):
    result, shown = run("y = 10^2")
    assert result.success and "`**`" in shown


@pytest.mark.parametrize(
    "text", ["y = 1", "y = {1} ^ {2}", "raise ValueError('mine')", "json.loads((1,))"]
)
def test_other_cells_and_other_errors_are_left_alone(run, text):
    assert "In plain words" not in run(text)[1]


def test_the_numbers_of_an_answers_line_are_found(run):
    run("area = 3.0\ngain = 738.5 * area")
    assert sorted(cells.typed_numbers(run("gain")[0].result)) == [3, 738.5]
    assert cells.typed_numbers(1.25) == []
