"""start.py's command line, and the Pythons that it must be able to run on."""

import ast
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from solar_lib.course.setup.launcher import command, console

ROOT = Path(__file__).parents[3]


@pytest.mark.parametrize(
    ("words", "extras", "ending"),
    [
        ([], set(), ["start", str(ROOT / "my-workbook")]),
        (["--port", "9"], set(), ["start", str(ROOT / "my-workbook"), "--port", "9"]),
        (["live", "05"], set(), ["solar_lib.course", "live", "05"]),
        (["help"], set(), ["solar_lib.course", "--help"]),
        (["export", "--out", "a b"], {"book"}, ["export", "--out", "a b"]),
        (["test", "-k", "fins"], {"book", "test"}, ["-k", "fins"]),
    ],
)
def test_command_lines(words, extras, ending):
    needed, arguments = command.plan(ROOT, words)
    assert (needed, arguments[-len(ending) :]) == (extras, ending)


def test_start_needs_only_the_standard_library():
    words = [sys.executable, "-I", "-S", ROOT / "start.py", "--help"]
    assert "--no-browser" in subprocess.check_output(words, text=True)


def test_a_very_old_python_gets_a_plain_message(monkeypatch):
    tree = ast.parse((ROOT / "start.py").read_bytes(), feature_version=(3, 4))
    assert not any(isinstance(node, ast.JoinedStr) for node in ast.walk(tree))
    code = compile(tree, "start.py", "exec")
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="3.11 or later"):
        patch.setattr(sys, "version_info", (3, 7, 0))
        exec(code, {})


def test_python_3_8_can_read_the_launcher():
    for path in [*Path(command.__file__).parent.glob("*.py"), ROOT / "solar_lib/_core/optional.py"]:
        ast.parse(path.read_bytes(), feature_version=(3, 8))


def test_a_silent_step_still_shows_progress(capsys):
    script = "import time; print('one', flush=True); time.sleep(3.5); exit('broken')"
    heard = []
    failure = console.watch([sys.executable, "-c", script], lambda: "working", heard.append)
    assert heard == ["one\n", "broken\n"] and failure == "one\nbroken\n"
    assert capsys.readouterr().out.count("working") >= 2


def test_without_exec_ctrl_c_is_left_to_the_command():
    """The command outlives the signal that its launcher gets, and its exit status comes through."""
    script = (
        "import signal, sys, threading\n"
        "from solar_lib.course.setup.launcher.command import _hand_over\n"
        "def press():\n"
        f"    while signal.getsignal({signal.SIGINT}) != signal.SIG_IGN: pass\n"
        f"    signal.raise_signal({signal.SIGINT}); print('pressed', flush=True)\n"
        "threading.Thread(target=press, daemon=True).start()\n"
        "sys.exit(_hand_over(sys.executable, ['-c', 'input(); exit(7)'], can_exec=False))"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as launcher:
        assert launcher.stdout.readline() == "pressed\n"
        launcher.communicate("\n")
    assert launcher.returncode == 7
