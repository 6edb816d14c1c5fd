"""The commands on a cp1252 console, in a folder with spaces and accents, and stopped by Ctrl-C."""

import contextlib
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from solar_lib import field
from solar_lib.course import cli
from tests.course.book.built import require_extra
from tests.course.grading.classroom import solar_workbook
from tests.held_files import hold, litter

# cp1252 has the é, and lacks the ł.
FOLDER = "José Michał's course (1)"
SCRIPT = Path(__file__).with_name("as_on_windows.py")
COURSE = "--course trial/course"


@contextlib.contextmanager
def running(folder, line):
    words = [str(folder / word) if "/" in word else word for word in line.split()]
    console = {"PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0", "PYTHONUNBUFFERED": "1"}
    with subprocess.Popen(
        [sys.executable, "-P", "-X", "warn_default_encoding", SCRIPT, *words],
        cwd=folder,
        env=os.environ | console | {"PYTHONWARNINGS": "ignore::EncodingWarning"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="cp1252",
    ) as command:
        try:
            yield command
        finally:
            command.kill()


def run(folder, line, statuses=(0,)):
    with running(folder, line) as command:
        output, _ = command.communicate(timeout=600)
    assert command.returncode in statuses and "Traceback" not in output, output
    return output


def interrupt(folder, line, once_it_says):
    with running(folder, line) as command:
        assert any(once_it_says in said for said in command.stdout)
        time.sleep(0.3)  # so that it is waiting
        helpers = psutil.Process(command.pid).children(recursive=True)
        output, _ = command.communicate("\n", timeout=60)
    assert command.returncode in (0, 130) and "Traceback" not in output, output
    _, left = psutil.wait_procs(helpers, timeout=10)
    assert [each for each in left if each.status() != psutil.STATUS_ZOMBIE] == []
    return output


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("windows") / FOLDER
    folder.mkdir()
    shutil.copy(field.SYNTHETIC_SHEET, folder / "sheet.csv")
    return folder


@pytest.fixture(scope="module")
def graded(folder):
    run(folder, "rehearse ./trial --lms moodle --students 3")
    run(folder, f"release A1 {COURSE} --roster trial/moodle.csv")
    grade = f"grade A1 trial/submissions.zip {COURSE} --jobs 1"
    assert "Stopped" in interrupt(folder, grade, "[1/3]")
    assert "to grade, 0 already" not in run(folder, grade)
    return folder


@pytest.mark.parametrize("command", cli.COMMANDS)
def test_help_needs_no_escapes(command, capsys):
    with pytest.raises(SystemExit):
        cli.main([command, "--help"])
    assert capsys.readouterr().out.encode("cp1252")


@pytest.mark.parametrize(
    ("line", "made"),
    [
        ("copy ./mine", "mine/notebooks/00_*.ipynb"),
        ("live 05 --out ./live", "live/05_*.html"),
        ("fit ./sheet.csv --area 2 --fluid air --plot ./fit.png", "fit.png"),
        ("new-assignment B1 --course ./own", "own/**/B1.py"),
    ],
)
def test_a_command_writes_its_files(folder, line, made):
    run(folder, line)
    assert list(folder.glob(made))


def test_check_and_build(folder):
    assert "All is in order" in run(folder, "check")
    assert run(folder, "build --check 00", statuses=(0, 1))


def test_grading_stops_resumes_and_returns(graded):
    run(graded, f"return A1 {COURSE} --sheet trial/moodle.csv --out trial/upload --partial")
    assert (graded / "trial/upload/moodle.csv").is_file()


def test_a_held_upload_gets_a_new_one_beside_it(graded, monkeypatch, capsys):
    monkeypatch.chdir(graded)
    hold(monkeypatch, "held/moodle.csv")
    line = f"return A1 {COURSE} --sheet trial/moodle.csv --out held --partial"
    assert solar_workbook(*line.split()) == 0
    assert "moodle.csv is open in another program" in capsys.readouterr().out
    assert (graded / "held/moodle-new-1.csv").is_file() and litter(graded) == []


@pytest.mark.parametrize("line", ["start ./copy", "bench", f"mark A1 {COURSE}"])
def test_ctrl_c_stops_a_server(graded, line):
    interrupt(graded, f"{line} --no-browser --port 18950", "token=")


def test_ctrl_c_stops_an_export(folder):
    require_extra()
    assert "Stopped" in interrupt(folder, "export --out ./book", "")
