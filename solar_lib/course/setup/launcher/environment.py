"""The .venv folder of a checkout: making it, repairing it and keeping it up to date."""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
import runpy
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from . import pythons
from .console import SetupError, quietly, say
from .installers import Installer, package_name, trouble, venv_advice
from .pythons import Python

NEEDED_FOR = runpy.run_path(str(Path(__file__).parents[3] / "_core/optional.py"))["NEEDED_FOR"]
TOOLS = ".venv.tools"
_STARTED_BY = list(sys.version_info[:2])

# Compiling every package takes several times as long as installing it, but without that a first
# import is slow. So these are imported once in the background, while JupyterLab starts.
_FIRST_IMPORTS = """
import ipykernel.kernelapp, sympy, matplotlib.pyplot, solar_lib.teaching, anywidget
import os; hasattr(os, "nice") and os.nice(19)
import scipy.optimize, scipy.integrate, jupyterlab.labapp, jupytext, pvlib, nbgrader.api
"""


class Environment:
    """The folder, with a record of what is installed in it."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.folder = root / ".venv"
        self.python = self.folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
        self.installer = Installer(root, self.python, self._mark_unfinished)
        self._record = self.folder / "solar-workbook.json"
        self._tools = root / TOOLS
        self._users_own = False

    def prepare(self, extras: set[str], insist: bool = False) -> None:
        """Install or repair what is needed. When nothing is, this uses no network.

        Packages that had to be left out are tried again on `insist`, or from another Python.
        """
        with only_one_setup(self.root / ".venv.lock"):
            record = self._read_record()
            if not self._is_sound(record):
                if self.folder.exists():
                    say("The last set-up was cut short, or this folder or Python moved. Repairing.")
                self._create(self._own_python())
                record = self._read_record()
            # A working environment with no record is the user's own: add to it, never replace it.
            self._users_own = record.get("users_own", not record)
            had = set(record.get("extras", []))
            usable = "requirements" in record and extras <= had
            again = record.get("left_out") and (insist or record["started_by"] != _STARTED_BY)
            if usable and not again and self._is_current(record, had):
                return
            if usable and not insist and self.installer.is_offline():
                say("An update needs the network. Going on with the packages already installed.")
                return
            say("Installing the workbook's packages into .venv, once.")
            failure = self._install(extras | had)
            if failure is None:
                self._finish(extras | had)
            elif usable and "requirements" in self._read_record():
                # An update that cannot be fetched should not stop a class.
                say(f"{self._explain(failure)}\nGoing on with the packages already installed.")
            else:
                raise SetupError(self._explain(failure))

    def _is_sound(self, record: dict[str, Any]) -> bool:
        """False if the folder is absent, half installed or moved, or has lost its Python."""
        python = pythons.probe(self.python)
        if python is None or python.version < (3, 11):
            return False
        expected = {"folder": str(self.root), "python": str(python.version), "unfinished": False}
        return all(record.get(key, value) == value for key, value in expected.items())

    def _is_current(self, record: dict[str, Any], extras: set[str]) -> bool:
        """Nothing has changed, or nothing that asks for other packages than those it has."""
        if record["requirements"] == self._requirements_digest():
            return True
        have = self.installer.installed()
        pins = [line.partition(";")[0].strip().partition("==") for line in self._pins().split("\n")]
        project = self._project()
        allowed = {(package_name(name), version) for name, _, version in pins}
        allowed.add((project["name"], project["version"]))
        wanted = {project["name"], *map(package_name, self._requirements(extras))}
        pinned = {name for name, _ in allowed} & have.keys()
        return all((name, have.get(name)) in allowed for name in wanted | pinned)

    def _install(self, extras: set[str]) -> str | None:
        """Everything if it can be had, or else what the lessons need. Gives a failure's output."""
        self.installer.fetch_uv(self._tools)
        self.installer.compile_all = "test" in extras  # the tests import nearly all of it
        project = f".[{','.join(sorted(extras))}]" if extras else "."
        wanted = self._requirements(extras)
        # By name, since pyproject.toml spares `pip install .` those that a new Python lacks.
        can_wait = [each.partition(";")[0] for each in wanted if package_name(each) in NEEDED_FOR]
        everything = ["pip", *can_wait, "-e", project]
        failure = self._try(everything)
        if failure is None:
            return None
        if not trouble(failure):
            say(f"The tested versions do not all install on {pythons.probe(self.python)}.")
            if not self._users_own and any(self._move(to, everything) for to in self._others()):
                return None
        elif "requirements" in self._read_record():
            return failure
        self._log(failure)

        say("Installing what lessons 00 to 10 need, and then as much of the rest as can be had.")
        needed = ["pip", *(each for each in wanted if package_name(each) not in NEEDED_FOR)]
        failure = self._try_any_version(needed, compiler=True)
        if failure is None:
            failure = self._try(["--no-deps", "-e", "."], pinned=False)
        if failure is None:
            for requirement in can_wait:
                say(f"Adding {package_name(requirement)}.")
                self._try_any_version([requirement], compiler=False)
        return failure

    def _try(self, wanted: list[str], pinned: bool = True, compiler: bool = False) -> str | None:
        return self.installer.install(wanted, pinned, compiler)

    def _try_any_version(self, wanted: list[str], compiler: bool) -> str | None:
        failure = self._try(wanted)
        if failure is None or trouble(failure):
            return failure
        say("The tested versions do not suit this Python or computer. Trying the newest that do.")
        return self._try(wanted, pinned=False, compiler=compiler)

    def _others(self) -> Iterator[Python]:
        """Each kind of Python other than .venv's, and last of all a downloaded one."""
        tried = {python.abi: python for python in [pythons.probe(self.python)] if python}
        for python in [self._own_python(), *pythons.installed(self._tools, self.installer.uv)]:
            if python.abi not in tried:
                tried[python.abi] = python
                yield python
        uv = self.installer.uv
        if uv and all(python.number != pythons.SUITED[0] for python in tried.values()):
            yield from filter(None, [pythons.fetch(self._tools, uv, self.installer.uv_settings)])

    def _move(self, python: Python, everything: list[str]) -> bool:
        """Make .venv again on another Python. If that does not work, put back what there was."""
        say(f"Trying {python}.")
        previous = self._tools / "previous"
        shutil.rmtree(previous, ignore_errors=True)
        self._tools.mkdir(exist_ok=True)
        self.folder.rename(previous)
        moved = False
        try:
            with contextlib.suppress(SetupError):
                self._create(python)
                moved = self._try(everything) is None
        finally:
            shutil.rmtree(previous if moved else self.folder, ignore_errors=True)
            if not moved:
                previous.rename(self.folder)
        if moved:
            say(f"The workbook uses {python}. Go on starting it with the same command.")
        return moved

    def _create(self, python: Python) -> None:
        if self.folder.exists():
            shutil.rmtree(self.folder)
        self.folder.mkdir()
        self._write_record(unfinished=True)
        # Unpacking Python's own copy of pip takes longer than uv needs for a new one.
        result = quietly(python.path, "-m", "venv", "--without-pip", self.folder)
        if result.returncode:
            shutil.rmtree(self.folder, ignore_errors=True)
            raise SetupError(venv_advice(result.stdout + result.stderr))
        self._write_record()

    def _finish(self, extras: set[str]) -> None:
        wanted = set(map(package_name, self._requirements(extras)))
        left_out = sorted(wanted & NEEDED_FOR.keys() - self.installer.installed().keys())
        self._write_record(
            requirements=self._requirements_digest(),
            extras=sorted(extras),
            left_out=left_out,
            started_by=_STARTED_BY,
        )
        for package in left_out:
            say(f"Going on without {package}, which is needed only for {NEEDED_FOR[package]}.")
        if left_out:
            say(
                "To try again, run `python start.py check` while online, if need be after "
                f"installing Python {pythons.SUITED[0]}."
            )
        unseen: dict[str, Any] = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        subprocess.Popen([str(self.python), "-I", "-c", _FIRST_IMPORTS], **unseen)

    def _explain(self, failure: str) -> str:
        advice = trouble(failure) or "\n".join(["The installer said:", *failure.splitlines()[-12:]])
        return f"The set-up did not finish. {advice}\nThe details are in {self._log(failure)}"

    def _log(self, failure: str) -> Path:
        log = self.folder / "install.log"
        log.write_text(failure, encoding="utf-8")
        return log

    def _own_python(self) -> Python:
        return pythons.probe(sys.executable) or Python(sys.executable, sys.version_info[:2], "")

    def _project(self) -> dict[str, Any]:
        import tomllib  # which an old Python lacks

        return tomllib.loads((self.root / "pyproject.toml").read_text(encoding="utf-8"))["project"]

    def _requirements(self, extras: set[str]) -> list[str]:
        project = self._project()
        groups = [project["optional-dependencies"][extra] for extra in sorted(extras)]
        return [each for group in [project["dependencies"], *groups] for each in group]

    def _pins(self) -> str:
        return (self.root / "constraints.txt").read_text(encoding="utf-8")

    def _requirements_digest(self) -> str:
        return hashlib.sha256(json.dumps([self._project(), self._pins()]).encode()).hexdigest()

    def _read_record(self) -> dict[str, Any]:
        try:
            return dict(json.loads(self._record.read_bytes()))
        except FileNotFoundError:
            return {}
        except (ValueError, TypeError):
            return {"unfinished": True}

    def _mark_unfinished(self) -> None:
        """Until unpacking begins an installer has changed nothing, and .venv stays usable."""
        self._write_record(unfinished=not self._users_own)

    def _write_record(self, **facts: object) -> None:
        python = pythons.probe(self.python)
        record = {
            "format": 1,
            "folder": str(self.root),
            "python": python and str(python.version),
            "users_own": self._users_own,
            **facts,
        }
        self._record.write_text(json.dumps(record, indent=1), encoding="utf-8")


@contextlib.contextmanager
def only_one_setup(lock: Path) -> Iterator[None]:
    """Keep a second start.py from taking a running install for an interrupted one."""
    with lock.open("ab") as file:
        try:
            if sys.platform == "win32":
                import msvcrt

                msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            raise SetupError("Another window is setting up. Wait for it to finish.") from None
        except OSError:
            pass  # Some network drives have no locks.
        yield
