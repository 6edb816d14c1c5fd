import contextlib
import threading
from pathlib import Path

import psutil
import pytest

from solar_lib.course.grading.running import launching
from solar_lib.course.grading.running.sandbox import Cancelled, Step, run_steps
from solar_lib.course.grading.running.watchdog import Limits, is_alive


@pytest.fixture(
    autouse=True, params=[False, True][: 1 + launching.CAN_FORK], ids=["new", "fork"].__getitem__
)
def each_way_of_starting(request, monkeypatch):
    monkeypatch.setattr(launching, "CAN_FORK", request.param)


def run(*steps, seconds=60):
    run_steps(list(steps), Limits(seconds=seconds, megabytes=400), threading.Event())


def printed(step):
    return "".join(output.get("text", "") for output in step.outputs).strip()


@pytest.mark.parametrize(
    ("code", "seconds", "reason"),
    [
        ("import itertools; sum(itertools.count())", 3, "more than 3 s"),
        ("hog = [b'x' * 10**7 for _ in range(100)]", 60, "more than 400 MB"),
        ("for _ in range(10**4): print('x' * 10**5, flush=True)", 60, "flood"),
        ("import os; os._exit(0)", 60, "ended the Python process"),
    ],
    ids=["loop in C", "memory", "flood", "death"],
)
def test_a_bad_cell_costs_only_itself(code, seconds, reason):
    bad, after = Step(code), Step("print(before + 1)")
    run(Step("before = 1"), bad, after, seconds=seconds)
    assert reason in bad.struck_out
    assert printed(after) == "2"


def test_memory_is_charged_to_the_cell_that_took_most():
    hog, modest = Step("a = b'x' * 260_000_000"), Step("b = b'x' * 150_000_000")
    run(hog, modest, Step("import time; time.sleep(0.3)"))
    assert (bool(hog.struck_out), modest.struck_out) == (True, "")


def test_added_cells_share_an_allowance():
    added = [Step("import time; time.sleep(0.4)", added=True) for _ in range(9)]
    answer = Step("print('reached')")
    run(*added, answer, seconds=1)
    assert "used up" in added[-1].struck_out
    assert printed(answer) == "reached"


def test_code_runs_apart_and_leaves_nothing_behind(monkeypatch):
    monkeypatch.setenv("INSTRUCTORS_TOKEN", "private")
    token = Step("import os; print(os.environ.get('INSTRUCTORS_TOKEN'))")
    folders = Step(
        "open('litter', 'w').close(); print(os.getcwd(), os.path.expanduser('~'), sep='|')"
    )
    sleeper = "[sys.executable, '-c', 'import time; time.sleep(60)']"
    child = Step(f"import subprocess, sys; print(subprocess.Popen({sleeper}).pid)")
    asking, chatty = Step("input()"), Step("print('x' * 10**6); done = True")
    run(token, folders, child, asking, chatty)
    assert printed(token) == "None"
    assert [Path(folder).exists() for folder in printed(folders).split("|")] == [False, False]
    assert asking.outputs[0].output_type == "error"
    assert (len(printed(chatty)), chatty.struck_out) == (5000, "")
    with contextlib.suppress(psutil.NoSuchProcess):
        sleeping = psutil.Process(int(printed(child)))
        psutil.wait_procs([sleeping], timeout=1)
        assert not is_alive(sleeping)


def test_nothing_passes_from_one_notebook_to_the_next():
    marks = "import builtins, os, sympy, tempfile; note = os.path.join(tempfile.gettempdir(), 'n')"
    run(Step(f"{marks}; x = builtins.y = sympy.z = os.environ['W'] = '1'; open(note, 'w').close()"))
    seen = "'x' in dir(), hasattr(builtins, 'y'), hasattr(sympy, 'z'), 'W' in os.environ"
    second = Step(f"{marks}; print({seen}, os.path.exists(note))")
    run(second)
    assert printed(second).split() == ["False"] * 5


def test_figures_formulas_and_errors_are_shown_as_in_a_notebook():
    figure = Step("%matplotlib widget\nimport matplotlib.pyplot as plt\nplt.plot([1, 2]);")
    formula, error = Step("import sympy\nsympy.pi / 2"), Step("a = 1\nb = 1 / 0\nprint(a)")
    unclosed = Step("print(")
    run(figure, formula, error, unclosed)
    assert figure.outputs[-1].data["image/png"].startswith("iVBOR")
    assert r"\frac{\pi}{2}" in formula.outputs[0].data["text/latex"]
    assert (error.outputs[0].evalue, printed(error)) == ("division by zero (line 2)", "1")
    assert unclosed.outputs[0].ename == "SyntaxError"


def test_a_run_can_be_cancelled():
    cancelled = threading.Event()
    threading.Timer(0.5, cancelled.set).start()
    with pytest.raises(Cancelled):
        run_steps([Step("while True: pass")], Limits(), cancelled)
