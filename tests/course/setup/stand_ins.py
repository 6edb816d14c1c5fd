"""Stand-ins for uv, pip and other Pythons, over real environments, with no network."""

import re
import sys
from pathlib import Path

from solar_lib.course.setup.launcher import installers, pythons
from solar_lib.course.setup.launcher.installers import Installer

PINS = {"numpy": "2.4.6", "pvlib": "0.16.1", "nbgrader": "0.9.6", "sphinx": "9.0.4"}
PROJECT = """
[project]
name = "solar-workbook"
version = "0.1.0"
dependencies = ["numpy>=2", "pvlib>=0.11; python_version < '3.15'", "nbgrader>=0.9"]
optional-dependencies = { book = ["sphinx"], test = [] }
"""
# The telling lines of each tool's real output.
OFFLINE = {"uv": "error: Failed to fetch", "pip": "Retrying after connection broken by 'Error'"}
NO_WHEEL = {
    "uv": "No solution found when resolving dependencies: h5py==3.16.0 has no usable wheels",
    "pip": "ERROR: No matching distribution found for h5py",
}
NOT_IN_INDEX = NO_WHEEL | {"uv": "No solution found when resolving dependencies: not found"}


class Computer:
    """`refuse(tool, packages, words)` gives the output of an install that is to fail."""

    def __init__(self, root, monkeypatch):
        self.root, self.calls, self.pythons, self.to_download = root, [], [], None
        self.has_uv, self.plainly_offline, self.dies_unpacking = True, False, set()
        self.refuse = lambda tool, packages, words: None
        monkeypatch.setattr(installers, "watch", self._install)
        monkeypatch.setattr(Installer, "_ensure_pip", lambda _: None)
        monkeypatch.setattr(Installer, "is_offline", lambda _: self.plainly_offline)
        monkeypatch.setattr(Installer, "fetch_uv", lambda installer, _: self._fetch_uv(installer))
        monkeypatch.setattr(pythons, "installed", lambda *_: iter(self.pythons))
        monkeypatch.setattr(pythons, "fetch", lambda *_: self.to_download)

    @property
    def tools(self):
        return [tool for tool, _ in self.calls]

    @property
    def site(self):
        return next((self.root / ".venv").glob("[lL]ib/**/site-packages"))

    @property
    def packages(self):
        return {path.name.partition("-")[0] for path in self.site.glob("*.dist-info")} - {"pip"}

    @property
    def was_remade(self):
        return not (self.root / ".venv/witness").exists()

    def other_python(self, minor):
        return pythons.Python(pythons.probe(sys.executable).path, (3, minor), f"other{minor}")

    def _fetch_uv(self, installer):
        installer.uv = Path("uv") if self.has_uv else None

    def _install(self, words, status, read, *_):
        tool, packages = "uv" if words[0] == "uv" else "pip", self._asked_for(words)
        self.calls.append((tool, words))
        if failure := self.refuse(tool, packages, words):
            return failure[tool]
        read("Prepared 3 packages" if tool == "uv" else "Installing collected packages: a, b")
        pins = dict(re.findall(r"(\w+)==(\S+)", (self.root / "constraints.txt").read_text()))
        for name in sorted(packages):
            for old in self.site.glob(f"{name}-*"):
                old.rmdir()
            (self.site / f"{name}-{pins.get(name, '0.1.0')}.dist-info").mkdir()
            if tool in self.dies_unpacking:
                return "Access is denied"
        return None

    def _asked_for(self, words):
        packages = {name for name in PINS for word in words if word.startswith(name)}
        if "-e" in words:
            packages |= {"solar_workbook"} | ({"sphinx"} if "book" in words[-1] else set())
            packages |= set() if "--no-deps" in words else {"numpy", "nbgrader"}
        return packages
