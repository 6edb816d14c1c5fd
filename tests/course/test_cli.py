import os
import subprocess
import sys
from importlib import metadata

import pytest

from solar_lib.course import cli
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import find_lesson, lessons


def run_python(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *arguments], capture_output=True, env={**os.environ, **environment}
    )


@pytest.mark.parametrize("command", cli.COMMANDS)
def test_every_command_has_help(command, capsys):
    with pytest.raises(SystemExit) as stop:
        cli.main([command, "--help"])
    assert stop.value.code == 0
    assert f"usage: solar-workbook {command}" in capsys.readouterr().out


def test_help_imports_no_slow_library():
    script = (
        "import contextlib, sys\n"
        "from solar_lib.course import cli\n"
        "for command in cli.COMMANDS:\n"
        "    with contextlib.suppress(SystemExit):\n"
        "        cli.main([command, '--help'])\n"
        "sys.exit(' '.join(sys.modules))"
    )
    loaded = set(run_python("-c", script).stderr.decode().split())
    assert "solar_lib.course.building.build" in loaded
    assert not loaded & {"nbformat", "nbgrader", "pandas", "matplotlib", "sympy", "jupyterlab"}


def test_version():
    shown = run_python("-m", "solar_lib.course", "--version").stdout.decode()
    assert shown.split() == ["solar-workbook", metadata.version("solar-workbook")]


def test_user_error_has_no_traceback():
    result = run_python("-m", "solar_lib.course", "build", "--check", "99")
    assert result.returncode == 1
    assert b"no lesson '99'" in result.stderr
    assert b"Traceback" not in result.stderr


def test_output_survives_a_windows_console(tmp_path):
    folder = tmp_path / "\N{GREEK SMALL LETTER ETA}"
    result = run_python("-m", "solar_lib.course", "copy", str(folder), PYTHONIOENCODING="cp1252")
    assert result.returncode == 0, result.stderr
    assert rb"\u03b7" in result.stdout


def test_unusable_path_is_named(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert cli.main(["copy", str(tmp_path / "file" / "copy")]) == 1
    assert str(tmp_path / "file") in capsys.readouterr().err


@pytest.fixture
def two_lessons(tmp_path):
    for name in ("notebooks/src/10_jet.py", "notebooks/src/05_f.py", "solutions/src/05_f.py"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    return tmp_path


def test_lessons_are_in_order(two_lessons):
    assert [lesson.stem for lesson in lessons(two_lessons)] == ["05_f", "10_jet"]


@pytest.mark.parametrize("name", ["5", "05", "05_f", "notebooks/src/05_f.py", "05_F.ipynb"])
def test_a_lesson_answers_to_its_number_or_name(two_lessons, name):
    assert find_lesson(name, two_lessons).stem == "05_f"


@pytest.mark.parametrize("name", ["", "1", "50", "05_g", "jet"])
def test_an_unknown_lesson_lists_the_known(two_lessons, name):
    with pytest.raises(UserError, match="05_f\n  10_jet"):
        find_lesson(name, two_lessons)
