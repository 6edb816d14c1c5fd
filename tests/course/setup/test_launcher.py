"""start.py's decisions, with real environments and a stand-in for pip that needs no network."""

import ast
import subprocess
import sys
import venv
from pathlib import Path

import pytest

from solar_lib.course.setup import launcher
from solar_lib.course.setup.launcher import Environment, SetupError

ROOT = Path(__file__).parents[3]
SUCCESS = "print('Installing collected packages: numpy')"
KILLED_WHILE_UNPACKING = SUCCESS + "; exit(1)"
OFFLINE = "exit('Retrying after connection broken by NewConnectionError')"
NO_SUCH_VERSION = "exit('ERROR: No matching distribution found for numpy==2.4.6')"


class FakePip:
    def __init__(self):
        self.scripts = []
        self.calls = []


@pytest.fixture
def pip(monkeypatch):
    fake, real_popen = FakePip(), subprocess.Popen

    def popen(command, **options):
        if "install" in command:
            fake.calls.append(command)
            command = [sys.executable, "-c", fake.scripts.pop(0) if fake.scripts else SUCCESS]
        elif "venv" in command:
            command = [*command, "--without-pip"]
        elif "ensurepip" in command:
            command = [sys.executable, "-c", ""]
        return real_popen(command, **options)

    monkeypatch.setattr(subprocess, "Popen", popen)
    return fake


@pytest.fixture
def root(tmp_path):
    root = tmp_path / "solar workbook"
    root.mkdir()
    (root / "pyproject.toml").write_text('[project]\ndependencies = ["numpy"]\n')
    (root / "constraints.txt").write_text("numpy==2.4.6\n")
    return root


@pytest.fixture
def ready(root, pip):
    """A finished set-up, with a file that shows whether .venv is later made anew."""
    Environment(root).prepare(set())
    assert "constraints.txt" in pip.calls.pop()
    (root / ".venv/witness").touch()
    return root


def was_rebuilt(root):
    return not (root / ".venv/witness").exists()


def test_a_second_run_installs_nothing(ready, pip):
    Environment(ready).prepare(set())
    assert pip.calls == []
    assert not was_rebuilt(ready)


def test_extras_are_added_once_and_kept(ready, pip):
    for extras in ({"book"}, {"test"}, {"book"}, set()):
        Environment(ready).prepare(extras)
    assert [call[-1] for call in pip.calls] == [".[book]", ".[book,test]"]


@pytest.mark.parametrize(
    ("name", "text"),
    [("constraints.txt", "numpy==2.5\n"), ("pyproject.toml", "[project]\ndependencies = []\n")],
)
def test_changed_dependencies_are_installed(ready, pip, name, text):
    (ready / name).write_text(text)
    Environment(ready).prepare(set())
    assert len(pip.calls) == 1
    assert not was_rebuilt(ready)


def test_a_moved_folder_is_repaired(ready):
    moved = ready.rename(ready.with_name("elsewhere"))
    Environment(moved).prepare(set())
    assert was_rebuilt(moved)


def test_a_lost_python_is_repaired(ready):
    Environment(ready).python.unlink()
    Environment(ready).prepare(set())
    assert Environment(ready).python.exists()


def test_an_interrupted_install_is_repaired(ready, pip):
    pip.scripts = [KILLED_WHILE_UNPACKING] * 2
    with pytest.raises(SetupError):
        Environment(ready).prepare({"book"})
    Environment(ready).prepare(set())
    assert was_rebuilt(ready)


def test_no_network_is_named_and_spoils_nothing(ready, pip):
    pip.scripts = [OFFLINE]
    with pytest.raises(SetupError, match="internet connection"):
        Environment(ready).prepare({"book"})
    Environment(ready).prepare(set())
    assert len(pip.calls) == 1
    assert not was_rebuilt(ready)


def test_an_update_waits_for_the_network_without_stopping_the_workbook(ready, pip, capsys):
    (ready / "constraints.txt").write_text("numpy==2.5\n")
    pip.scripts = [OFFLINE]
    Environment(ready).prepare(set())
    assert "already installed" in capsys.readouterr().out
    Environment(ready).prepare(set())
    assert len(pip.calls) == 2


def test_pins_that_do_not_suit_are_dropped(root, pip, capsys):
    pip.scripts = [NO_SUCH_VERSION]
    Environment(root).prepare(set())
    assert ["constraints.txt" in call for call in pip.calls] == [True, False]
    assert "tested versions" in capsys.readouterr().out


def test_the_users_own_environment_is_kept(root, pip):
    venv.create(root / ".venv", symlinks=sys.platform != "win32")
    (root / ".venv/witness").touch()
    Environment(root).prepare(set())
    assert len(pip.calls) == 1
    assert not was_rebuilt(root)


def test_a_second_window_does_not_disturb_a_running_setup(ready):
    with launcher._only_one_setup(ready / ".venv.lock"), pytest.raises(SetupError, match="window"):
        Environment(ready).prepare(set())


def test_debian_without_ensurepip_is_told_what_to_install():
    said = (
        "The virtual environment was not created successfully because ensurepip is not\navailable."
    )
    assert f"apt install python3.{sys.version_info.minor}-venv" in launcher.venv_advice(said)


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
    needed, arguments = launcher.plan(ROOT, words)
    assert (needed, arguments[-len(ending) :]) == (extras, ending)


def test_start_needs_only_the_standard_library():
    command = [sys.executable, "-I", "-S", ROOT / "start.py", "--help"]
    assert "--no-browser" in subprocess.check_output(command, text=True)


def test_an_old_python_gets_a_plain_message(monkeypatch):
    tree = ast.parse((ROOT / "start.py").read_bytes(), feature_version=(3, 4))
    assert not any(isinstance(node, ast.JoinedStr) for node in ast.walk(tree))
    code = compile(tree, "start.py", "exec")
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="3.11 or later"):
        patch.setattr(sys, "version_info", (3, 10, 0))
        exec(code, {})
