"""What start.py does: keep .venv fit for use, then run a command in it.

This runs before anything is installed, so it imports the standard library only.
"""

import contextlib
import hashlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

USAGE = """\
python start.py                   set up if need be, and open your copy of the workbook
python start.py --no-browser      print the address instead of opening it
python start.py --port N          serve on port N
python start.py check             say whether the set-up is in order, and how to mend it
python start.py test [OPTION...]  run all the tests; the options go to pytest
python start.py COMMAND ...       any solar-workbook command; `python start.py help` lists them\
"""
EXTRAS = {"test": {"test", "book"}, "export": {"book"}}

# What pip says -> what the user can do. Other versions of the packages would not help with these.
_PIP_TROUBLE = {
    r"No space left|not enough space": "The disk is full. The set-up needs about 1.5 GB.",
    r"Long Path|WinError 206": (
        "This folder's path is too long for Windows. Move it to a short one, such as C:\\solar."
    ),
    r"connection broken|ConnectionError|ProxyError|SSLError|timed out": (
        "The packages could not be downloaded. Check your internet connection (or proxy), and try "
        "again. Only the set-up needs the network."
    ),
}


class SetupError(Exception):
    """The environment could not be made. The message says what to do."""


class Environment:
    """The .venv folder of a checkout, with a record of what is installed in it."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.folder = root / ".venv"
        self.python = self.folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
        self._record = self.folder / "solar-workbook.json"

    def prepare(self, extras: set[str]) -> None:
        """Install or repair what is needed. When nothing is, this uses no network."""
        with _only_one_setup(self.root / ".venv.lock"):
            record = self._read_record()
            if not self._is_sound(record):
                self._create()
                record = {}
            installed = set(record.get("extras", []))
            requirements = self._requirements_digest()
            if record.get("requirements") == requirements and extras <= installed:
                return
            try:
                self._install(extras | installed)
            except SetupError as error:
                # An update that cannot be fetched should not stop a class.
                if "requirements" not in self._read_record() or not extras <= installed:
                    raise
                _say(f"{error}\nGoing on with the packages that are already installed.")
                return
            self._write_record(requirements=requirements, extras=sorted(extras | installed))

    def _is_sound(self, record: dict[str, Any]) -> bool:
        """False if the folder is absent, half installed or moved, or has lost its Python."""
        version = self._python_version()
        # A working environment with no record is the user's own: add to it, do not replace it.
        expected = {"folder": str(self.root), "python": version, "unfinished": False}
        return version is not None and all(record.get(k, v) == v for k, v in expected.items())

    def _python_version(self) -> str | None:
        probe = "import sys; assert sys.version_info >= (3, 11); print(sys.version_info[:2])"
        result = _quietly(self.python, "-I", "-c", probe)
        return result.stdout.strip() if result.returncode == 0 else None

    def _create(self) -> None:
        if self.folder.exists():
            _say("The last set-up was interrupted, or this folder or Python has moved. Repairing.")
            shutil.rmtree(self.folder)
        self.folder.mkdir()
        self._write_record(unfinished=True)
        # start.py may be running on the very environment that was just removed.
        base_python = getattr(sys, "_base_executable", sys.executable)
        result = _quietly(base_python, "-m", "venv", self.folder)
        if result.returncode:
            shutil.rmtree(self.folder, ignore_errors=True)
            raise SetupError(venv_advice(result.stdout))
        self._write_record()

    def _install(self, extras: set[str]) -> None:
        _say("Installing the workbook's packages into .venv. This takes a few minutes, once.")
        if _quietly(self.python, "-m", "pip", "--version").returncode:
            _quietly(self.python, "-m", "ensurepip")
        project = f".[{','.join(sorted(extras))}]" if extras else "."
        # Without --only-binary, a pin with no wheel for this Python would start a compiler.
        failure = self._pip("--only-binary=:all:", "-c", "constraints.txt", "-e", project)
        if failure is not None and not pip_advice(failure):
            _say(
                "The tested versions of the packages do not suit this Python or this computer. "
                "Trying the newest ones that do."
            )
            failure = self._pip("--prefer-binary", "-e", project)
        if failure is not None:
            log = self.folder / "install.log"
            log.write_text(failure, encoding="utf-8")
            advice = pip_advice(failure) or "\n".join(["pip said:", *failure.splitlines()[-12:]])
            raise SetupError(f"The set-up did not finish. {advice}\nThe details are in {log}")

    def _pip(self, *arguments: str) -> str | None:
        """Install, showing progress. Returns pip's output if it failed."""
        options = ["--no-user", "--no-input", "--disable-pip-version-check", "--retries=3"]
        command = [str(self.python), "-I", "-u", "-m", "pip", "install", *options, *arguments]
        lines = []
        with subprocess.Popen(
            command,
            cwd=self.root,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        ) as pip:
            for line in pip.stdout or ():
                lines.append(line)
                if package := re.match(r"Collecting ([\w.-]+)", line):
                    _say(f"  fetching {package[1]}")
                elif "Retrying" in line:
                    _say("  waiting for the network")
                elif line.startswith("Installing collected packages"):
                    # Until now pip has changed nothing, so a failure leaves .venv usable.
                    self._write_record(unfinished=True)
                    _say("  unpacking (the longest step, with nothing to show until it ends)")
        return "".join(lines) if pip.returncode else None

    def _requirements_digest(self) -> str:
        settings = tomllib.loads((self.root / "pyproject.toml").read_text(encoding="utf-8"))
        pins = (self.root / "constraints.txt").read_text(encoding="utf-8")
        return hashlib.sha256(json.dumps([settings["project"], pins]).encode()).hexdigest()

    def _read_record(self) -> dict[str, Any]:
        try:
            return dict(json.loads(self._record.read_bytes()))
        except FileNotFoundError:
            return {}
        except (ValueError, TypeError):
            return {"unfinished": True}

    def _write_record(self, **facts: object) -> None:
        record = {"format": 1, "folder": str(self.root), "python": self._python_version(), **facts}
        self._record.write_text(json.dumps(record, indent=1), encoding="utf-8")


def pip_advice(output: str) -> str | None:
    """What to do about a failure of pip's that has nothing to do with versions."""
    return next((advice for sign, advice in _PIP_TROUBLE.items() if re.search(sign, output)), None)


def venv_advice(output: str) -> str:
    """What to do when ``python -m venv`` has failed."""
    if re.search(r"ensurepip\s+is\s+not\s+available|No module named '?(ensurepip|venv)", output):
        return (
            "This Python lacks the part that makes environments. On Debian or Ubuntu, run\n"
            f"    sudo apt install python3.{sys.version_info.minor}-venv\n"
            "and then start again."
        )
    return f"{output.strip()}\n\nPython could not make the .venv folder."


def plan(root: Path, words: list[str]) -> tuple[set[str], list[str]]:
    """The extras that a command line needs, and the arguments for the environment's Python."""
    if not words or (words[0].startswith("-") and words[0] != "--version"):
        words = ["start", str(root / "my-workbook"), *words]
    if words[0] == "test":
        return EXTRAS["test"], ["-m", "pytest", "-n", "logical", "--maxprocesses=4", *words[1:]]
    if words[0] == "help":
        words = [*words[1:], "--help"]
    # -P: a student's own numpy.py in the current folder must not be imported.
    return EXTRAS.get(words[0], set()), ["-P", "-m", "solar_lib.course", *words]


def main(root: Path, words: list[str]) -> int | str:
    """Returns an exit status, or the message to exit with."""
    if words[:1] in (["-h"], ["--help"]):
        _say(USAGE)
        return 0
    extras, arguments = plan(root, words)
    environment = Environment(root)
    try:
        environment.prepare(extras)
    except SetupError as error:
        return str(error)
    except OSError as error:
        return (
            f"The set-up cannot use {error.filename or root}: {error.strerror or error}.\n"
            "Close any running workbook, and keep this folder somewhere that you may write to."
        )
    except KeyboardInterrupt:
        return "\nStopped. Run the same command again to finish the set-up."
    if words[:1] == ["test"]:
        os.chdir(root)
    return _hand_over(environment.python, arguments)


def _hand_over(python: Path, arguments: list[str]) -> int:
    os.environ["PATH"] = os.pathsep.join([str(python.parent), os.environ.get("PATH", "")])
    if os.name != "nt":
        os.execv(python, [str(python), *arguments])
    # Windows has no exec. Ctrl+C reaches both processes, and is the child's to act on.
    with subprocess.Popen([str(python), *arguments]) as child:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    return child.returncode


@contextlib.contextmanager
def _only_one_setup(lock: Path) -> Iterator[None]:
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


def _quietly(*command: str | Path) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
        )
    except OSError as error:
        return subprocess.CompletedProcess(command, 1, str(error))


def _say(message: str) -> None:
    print(message, flush=True)


if __name__ == "__main__":
    sys.exit(main(Path(__file__).resolve().parents[3], sys.argv[1:]))
