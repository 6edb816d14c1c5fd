"""start.py's command line."""

from __future__ import annotations

import io
import os
import signal
import subprocess
import sys
from pathlib import Path

from . import pythons
from .console import SetupError, say
from .environment import TOOLS, Environment

USAGE = """\
python start.py                   set up if need be, and open your copy of the workbook
python start.py --no-browser      print the address instead of opening it
python start.py --port N          serve on port N
python start.py check             say whether the set-up is in order, and how to mend it
python start.py test [OPTION...]  run all the tests; the options go to pytest
python start.py COMMAND ...       any solar-workbook command; `python start.py help` lists them\
"""
EXTRAS = {"test": {"test", "book"}, "export": {"book"}}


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
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a path may not suit the console
    if words[:1] in (["-h"], ["--help"]):
        say(USAGE)
        return 0
    extras, arguments = plan(root, words)
    environment = Environment(root)
    try:
        if sys.version_info < (3, 11):
            return _hand_over(_later_python(environment), [str(root / "start.py"), *words])
        environment.prepare(extras, insist=words[:1] in (["check"], ["test"]))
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
    os.environ["PATH"] = os.pathsep.join([str(environment.python.parent), *os.get_exec_path()])
    return _hand_over(environment.python, arguments)


def _later_python(environment: Environment) -> Path:
    tools, installer = environment.root / TOOLS, environment.installer
    python = pythons.probe(environment.python)
    if python is None or python.version < (3, 11):
        python = next(pythons.installed(tools), None)
    if python is None:
        try:
            installer.fetch_uv(tools)
        except SetupError:
            say("This Python has no pip to fetch a later one with.")
        if installer.uv:
            python = next(pythons.installed(tools, installer.uv), None)
            python = python or pythons.fetch(tools, installer.uv, installer.uv_settings)
    too_old = f"The workbook needs Python 3.11 or later, and this is {sys.version.split()[0]}."
    if python is None:
        raise SetupError(
            f"{too_old}\nNo later one could be found or downloaded. "
            f"Get Python {pythons.SUITED[0]} from https://www.python.org/downloads/"
        )
    say(f"{too_old} Using {python}.")
    return Path(python.path)


def _hand_over(python: Path, arguments: list[str], can_exec: bool = os.name != "nt") -> int:
    if can_exec:
        os.execv(python, [str(python), *arguments])
    # Ctrl+C reaches both processes, and is the child's to act on.
    with subprocess.Popen([str(python), *arguments]) as child:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    return child.returncode
