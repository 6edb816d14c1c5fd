"""Finding a Python that the pinned packages install on."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from .console import quietly, say, watch

# Those for which every pin has a wheel, the best tested first. The first is the one to fetch.
SUITED = ("3.13", "3.12", "3.11", "3.14")

_PROBE = """
import json, sys, sysconfig
base = getattr(sys, "_base_executable", sys.executable)  # .venv's own may be about to go
print(json.dumps([base, sys.version_info[:2], sysconfig.get_config_var("EXT_SUFFIX")]))
"""


class Python(NamedTuple):
    path: str
    version: tuple[int, ...]
    abi: str  # two Pythons with the same one take the same wheels

    @property
    def number(self) -> str:
        return ".".join(map(str, self.version))

    def __str__(self) -> str:
        return f"Python {self.number} ({self.path})"


def probe(*command: str | Path) -> Python | None:
    """The Python behind a command, if it runs."""
    try:
        path, version, abi = json.loads(quietly(*command, "-I", "-c", _PROBE).stdout)
    except ValueError:
        return None
    return Python(path, tuple(version), abi)


def installed(tools: Path, uv: Path | None = None) -> Iterator[Python]:
    """The suited Pythons of this computer, best first. One may come more than once."""
    for number in SUITED:
        for command in _places(number, tools, uv):
            python = probe(*command)
            if python and python.number == number:
                yield python


def _places(number: str, tools: Path, uv: Path | None) -> Iterator[list[str]]:
    if program := shutil.which(f"python{number}"):
        yield [program]
    if program := shutil.which("py"):
        yield [program, f"-{number}"]
    pyenv = Path(os.environ.get("PYENV_ROOT") or Path.home() / ".pyenv")
    folders = [*pyenv.glob(f"versions/{number}.*"), *tools.glob(f"python/cpython-{number}.*")]
    for folder in sorted(folders):
        yield [str(folder / ("python.exe" if os.name == "nt" else "bin/python3"))]
    if uv:
        found = quietly(uv, "python", "find", "--system", "--no-project", number)
        if found.returncode == 0:
            yield [found.stdout.strip()]


def fetch(tools: Path, uv: Path, settings: Mapping[str, str]) -> Python | None:
    """Have uv download one into the workbook's folder, changing nothing else on the computer."""
    options = ["--install-dir", str(tools / "python"), "--no-bin", "--no-registry"]
    failure = watch(
        [uv, "python", "install", *options, SUITED[0]],
        lambda: f"downloading Python {SUITED[0]}",
        settings=settings,
    )
    if failure is not None:
        say(f"Python {SUITED[0]} could not be downloaded.")
        return None
    return next(installed(tools), None)
