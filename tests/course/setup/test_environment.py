"""What start.py does with .venv."""

import json
import shutil
import subprocess
import sys
import venv

import pytest

from solar_lib.course.setup.launcher import command, environment, installers, pythons
from solar_lib.course.setup.launcher.console import SetupError
from solar_lib.course.setup.launcher.environment import Environment
from tests.course.setup.stand_ins import NO_WHEEL, NOT_IN_INDEX, OFFLINE, PINS, PROJECT, Computer

EVERYTHING = {"solar_workbook", "numpy", "pvlib", "nbgrader"}


@pytest.fixture
def new(tmp_path, monkeypatch):
    root = tmp_path / "solar workbook é"
    root.mkdir()
    (root / "pyproject.toml").write_text(PROJECT)
    (root / "constraints.txt").write_text("".join(f"{n}=={v}\n" for n, v in PINS.items()))
    monkeypatch.setattr(environment, "_FIRST_IMPORTS", "")
    return Computer(root, monkeypatch)


@pytest.fixture
def ready(new):
    start(new)
    assert new.tools == ["uv"] and "constraints.txt" in new.calls.pop()[1]
    assert new.packages == EVERYTHING
    (new.root / ".venv/witness").touch()
    return new


def start(computer, *extras, insist=False):
    Environment(computer.root).prepare(set(extras), insist)


def edit(computer, name, old, new):
    path = computer.root / name
    path.write_text(path.read_text().replace(old, new))


def without(package, failure=NO_WHEEL):
    return lambda tool, packages, words: package in packages and failure


def until_remade(computer):
    return lambda tool, packages, words: not computer.was_remade and NO_WHEEL


def test_a_second_run_installs_nothing(ready):
    start(ready, insist=True)
    assert ready.calls == [] and not ready.was_remade


def test_extras_are_added_once_and_kept(ready):
    for extras in (["book"], ["test"], ["book"], []):
        start(ready, *extras)
    assert [words[-1] for _, words in ready.calls] == [".[book]", ".[book,test]"]


@pytest.mark.parametrize(
    "change",
    [
        ("constraints.txt", "2.4.6", "2.5"),
        ("pyproject.toml", '"numpy>=2"', '"numpy>=2", "sphinx"'),
        ("pyproject.toml", "0.1.0", "0.2.0"),
    ],
)
def test_changed_dependencies_are_installed(ready, change):
    edit(ready, *change)
    start(ready)
    assert len(ready.calls) == 1 and not ready.was_remade


def test_the_first_releases_environment_needs_no_network(ready):
    record = {"format": 1, "folder": str(ready.root), "python": str(sys.version_info[:2])}
    record |= {"requirements": "708da47fa15d43cb", "extras": []}
    (ready.root / ".venv/solar-workbook.json").write_text(json.dumps(record))
    start(ready, insist=True)
    assert ready.calls == [] and not ready.was_remade


def test_a_moved_folder_is_repaired(ready):
    ready.root = shutil.copytree(ready.root, ready.root.with_name("elsewhere"), symlinks=True)
    start(ready)
    assert ready.was_remade and ready.packages == EVERYTHING


def test_a_lost_python_is_repaired(ready):
    Environment(ready.root).python.unlink()
    start(ready)
    assert Environment(ready.root).python.exists()


def test_an_interrupted_install_is_repaired(ready):
    ready.dies_unpacking = {"uv", "pip"}
    with pytest.raises(SetupError, match="Access is denied"):
        start(ready, "book")
    ready.dies_unpacking = set()
    start(ready)
    assert ready.was_remade


def test_no_network_is_named_and_spoils_nothing(ready):
    ready.refuse = lambda *_: OFFLINE
    with pytest.raises(SetupError, match="internet connection"):
        start(ready, "book")
    start(ready)
    assert ready.tools == ["uv", "pip"] and not ready.was_remade


@pytest.mark.parametrize(("plainly", "tried"), [(True, []), (False, ["uv", "pip"])])
def test_an_update_waits_for_the_network_and_the_workbook_does_not(ready, plainly, tried, capsys):
    edit(ready, "constraints.txt", "2.4.6", "2.5")
    ready.refuse, ready.plainly_offline = lambda *_: OFFLINE, plainly
    start(ready)
    assert "already installed" in capsys.readouterr().out and ready.tools == tried
    ready.refuse, ready.plainly_offline = lambda *_: None, False
    start(ready)
    assert (ready.site / "numpy-2.5.dist-info").exists()


@pytest.mark.parametrize("failure", [OFFLINE, NOT_IN_INDEX])
def test_pip_takes_over_behind_a_mirror_that_only_it_knows(new, failure):
    new.refuse = lambda tool, *_: tool == "uv" and failure
    start(new)
    assert new.tools == ["uv", "pip"] and new.packages == EVERYTHING


def test_pip_does_it_all_where_there_is_no_uv(new):
    new.has_uv = False
    start(new)
    assert new.tools == ["pip"] and new.packages == EVERYTHING


def test_pip_trusts_nothing_that_uv_left_half_unpacked(new):
    new.dies_unpacking = {"uv"}
    start(new)
    assert "--ignore-installed" in new.calls[-1][1] and new.packages == EVERYTHING


@pytest.mark.parametrize("source", ["installed", "downloaded"])
def test_another_python_is_used_and_named(ready, source, capsys, monkeypatch):
    monkeypatch.setattr(pythons, "SUITED", ("3.99",))
    other = ready.other_python(99)
    ready.pythons, ready.to_download = ([other], None) if source == "installed" else ([], other)
    edit(ready, "constraints.txt", "2.4.6", "2.5")
    ready.refuse = until_remade(ready)
    start(ready)
    assert f"The workbook uses Python 3.99 ({other.path})" in capsys.readouterr().out
    assert ready.was_remade and ready.packages == EVERYTHING
    start(ready)
    assert ready.tools == ["uv", "uv"]


def test_a_python_that_does_no_better_costs_nothing(ready):
    ready.pythons = [ready.other_python(12)]
    edit(ready, "constraints.txt", "2.4.6", "2.5")
    ready.refuse = without("numpy")
    start(ready)
    assert not ready.was_remade and ready.packages == EVERYTHING


@pytest.mark.parametrize("failure", [NO_WHEEL, NOT_IN_INDEX, OFFLINE])
@pytest.mark.parametrize(("package", "purpose"), [("pvlib", "weather"), ("nbgrader", "grading")])
def test_the_lessons_go_on_without_what_they_do_not_need(new, package, purpose, failure, capsys):
    new.refuse = without(package, failure)
    start(new)
    assert new.packages == EVERYTHING - {package}
    assert f"without {package}, which is needed only for {purpose}" in capsys.readouterr().out
    new.calls.clear()
    start(new)
    assert new.calls == []
    new.refuse = lambda *_: None
    start(new, insist=True)
    assert new.packages == EVERYTHING


def test_starting_with_another_python_tries_again(new, monkeypatch):
    new.refuse = without("pvlib")
    start(new)
    (new.root / ".venv/witness").touch()
    new.refuse = until_remade(new)
    monkeypatch.setattr(environment, "_STARTED_BY", [3, 99])
    monkeypatch.setattr(Environment, "_own_python", lambda _: new.other_python(99))
    start(new)
    assert new.was_remade and new.packages == EVERYTHING


def test_pins_that_suit_no_python_are_dropped(new, capsys):
    new.refuse = lambda tool, packages, words: "constraints.txt" in words and NO_WHEEL
    start(new)
    assert new.packages == EVERYTHING
    assert "Trying the newest" in capsys.readouterr().out


def test_the_users_own_environment_is_never_replaced(new):
    venv.create(new.root / ".venv", symlinks=sys.platform != "win32")
    (new.root / ".venv/witness").touch()
    new.pythons, new.refuse = [new.other_python(12)], without("pvlib")
    start(new)
    start(new, insist=True)
    assert not new.was_remade and new.packages == EVERYTHING - {"pvlib"}


def test_a_second_window_does_not_disturb_a_running_setup(ready):
    lock = environment.only_one_setup(ready.root / ".venv.lock")
    with lock, pytest.raises(SetupError, match="window"):
        start(ready)


def test_a_held_environment_is_named_and_kept(ready, monkeypatch):
    def held(source, target):
        raise PermissionError(13, "Access is denied", str(source))

    ready.pythons, ready.refuse = [ready.other_python(12)], without("sphinx")
    monkeypatch.setattr("os.rename", held)
    message = command.main(ready.root, ["export"])
    assert ".venv: Access is denied" in message and "Close any running workbook" in message
    assert not ready.was_remade


def test_ctrl_c_while_trying_another_python_puts_the_old_environment_back(ready):
    def refuse(*_):
        if ready.was_remade:
            raise KeyboardInterrupt
        return NO_WHEEL

    ready.pythons, ready.refuse = [ready.other_python(12)], refuse
    assert "Stopped" in command.main(ready.root, ["export"])
    assert not ready.was_remade and ready.packages == EVERYTHING


def test_an_old_python_hands_over_to_a_later_one(new, monkeypatch, capsys):
    with pytest.raises(SetupError, match="Get Python 3.13"):
        command._later_python(Environment(new.root))
    new.to_download = new.other_python(13)
    assert str(command._later_python(Environment(new.root))) == new.to_download.path
    assert "Using Python 3.13" in capsys.readouterr().out


def test_a_python_in_pyenvs_folder_is_found(tmp_path, monkeypatch):
    number = "{}.{}".format(*sys.version_info)
    folder = tmp_path / f"versions/{number}.0"
    venv.create(folder, symlinks=True)
    if not (folder / "bin").is_dir():
        pytest.skip("an environment has another layout on Windows")
    (tmp_path / "versions/3.98.0").symlink_to(folder)  # not what its name says
    monkeypatch.setattr(pythons, "SUITED", ("3.98", number))
    monkeypatch.setenv("PYENV_ROOT", str(tmp_path))
    monkeypatch.setenv("PATH", "")
    assert [python.number for python in pythons.installed(tmp_path)] == [number]


def test_uv_gets_pips_settings(tmp_path, monkeypatch):
    (tmp_path / "pip.conf").write_text(
        "[global]\nindex-url = https://old.invalid/simple\nproxy = http://proxy.invalid:3128\n"
        "extra-index-url =\n  https://a.invalid\n  https://b.invalid\n"
        "[install]\nindex-url = https://me:secret@mirror.invalid/simple\nno-index = yes\n"
    )
    monkeypatch.setenv("PIP_CONFIG_FILE", str(tmp_path / "pip.conf"))
    monkeypatch.setenv("PIP_FIND_LINKS", "one two")
    monkeypatch.setenv("ALL_PROXY", "the user's own")
    for name in ("INDEX_URL", "EXTRA_INDEX_URL"):
        monkeypatch.delenv(f"PIP_{name}", raising=False)
        monkeypatch.delenv(f"UV_{name}", raising=False)
    listing = subprocess.check_output([sys.executable, "-m", "pip", "config", "list"], text=True)
    variables, options = installers.for_uv(listing)
    assert variables["UV_INDEX_URL"] == "https://me:secret@mirror.invalid/simple"
    assert variables["UV_EXTRA_INDEX_URL"] == "https://a.invalid https://b.invalid"
    assert variables["UV_FIND_LINKS"] == "one,two"
    assert "ALL_PROXY" not in variables and options == ["--no-index"]


def test_debian_without_ensurepip_is_told_what_to_install():
    advice = installers.venv_advice("/usr/bin/python3: No module named ensurepip")
    assert f"apt install python3.{sys.version_info.minor}-venv" in advice
