"""Installing packages: with uv, which pip fetches, and with pip wherever uv fails."""

from __future__ import annotations

import ast
import os
import re
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from .console import SetupError, quietly, say, watch

UV = "uv>=0.9,<0.14"

# What pip says -> what the user can do. Another Python or other versions would not help with these.
_TROUBLE = {
    r"No space left|not enough space": "The disk is full. The set-up needs about 1.5 GB.",
    r"Long Path|WinError 206": (
        "This folder's path is too long for Windows. Move it to a short one, such as C:\\solar."
    ),
    r"connection broken|ConnectionError|ProxyError|SSLError|timed out": (
        "The packages could not be downloaded. Check your internet connection (or proxy), and try "
        "again. Only the set-up needs the network."
    ),
}
# The one failure of uv's that pip would only repeat.
_NO_WHEEL = r"no\s+usable\s+wheels|no\s+wheels\s+with\s+a\s+matching"

# uv reads none of pip's configuration. pip's setting -> uv's variable, and its separator in a list.
_SETTINGS = {
    "index-url": ("UV_INDEX_URL", " "),
    "extra-index-url": ("UV_EXTRA_INDEX_URL", " "),
    "find-links": ("UV_FIND_LINKS", ","),
    "trusted-host": ("UV_INSECURE_HOST", " "),
    "constraint": ("UV_CONSTRAINT", " "),
    "cert": ("SSL_CERT_FILE", " "),
    "client-cert": ("SSL_CLIENT_CERT", " "),
    "proxy": ("ALL_PROXY", " "),
}
_PIP_INSTALL = ("install", "--no-user", "--no-input", "--disable-pip-version-check")


class Installer:
    """Installs into the environment of `python`. It calls `on_change` as unpacking begins."""

    def __init__(self, root: Path, python: Path, on_change: Callable[[], None]) -> None:
        self.root, self.python, self._on_change = root, python, on_change
        self.compile_all = False
        self.uv: Path | None = None
        self.uv_settings: dict[str, str] = {}
        self._uv_options: list[str] = []

    def fetch_uv(self, tools: Path) -> None:
        """Leaves `uv` as None if it cannot be had. It lives outside .venv, which may be remade."""
        for python in (self.python, sys.executable):
            listing = quietly(python, "-I", "-m", "pip", "config", "list")
            if listing.returncode == 0:
                break
        else:
            python = self.python
            self._ensure_pip()
            listing = quietly(python, "-I", "-m", "pip", "config", "list")
        self.uv_settings, self._uv_options = for_uv(listing.stdout)
        self.uv = _find_uv(tools / "uv")
        if self.uv is None:
            options = ["--only-binary=:all:", "--retries=1", "--timeout=15", "--upgrade"]
            watch(
                [python, "-I", "-m", "pip", *_PIP_INSTALL, *options, "--target", tools / "uv", UV],
                lambda: "fetching uv, a fast installer",
                settings={"PIP_REQUIRE_VIRTUALENV": "0"},
            )
            self.uv = _find_uv(tools / "uv")

    def install(self, requirements: Sequence[str], pinned: bool, compiler: bool) -> str | None:
        """Returns the output of a failure. With `compiler`, pip may build what has no wheel."""
        arguments = [*(["-c", "constraints.txt"] if pinned else []), *requirements]
        if self.uv:
            before = self.installed()
            failure = self._with_uv(self.uv, arguments)
            if failure is None or (re.search(_NO_WHEEL, failure) and not compiler):
                return failure
            if "No solution found" not in failure:
                self.uv = None
            if self.installed() != before:
                arguments.insert(0, "--ignore-installed")  # some may be half there
            say("uv could not do that here. Going on with pip, which takes a few minutes.")
        return self._with_pip(
            ["--prefer-binary" if compiler else "--only-binary=:all:", *arguments]
        )

    def _with_uv(self, uv: Path, arguments: list[str]) -> str | None:
        status, begun, waiting = "choosing versions", 0, []

        def read(line: str) -> None:
            nonlocal status, begun
            first, second, *_ = [*line.split(), "", ""]
            if first == "Resolved":
                status = f"downloading {second} packages"
            elif first in ("Downloading", "Downloaded"):  # uv names only the large ones
                if first == "Downloading":
                    begun += 1
                    waiting.append(second)
                elif second in waiting:
                    waiting.remove(second)
                status = f"large packages: {begun - len(waiting)} of {begun} downloaded"
                status += f", next {waiting[0]}" if waiting else ""
            elif first in ("Prepared", "Uninstalled"):
                self._on_change()
                status = "putting the packages in place"
            elif first == "Installed":
                status = f"installed {second} package{'' if second == '1' else 's'}"
                status += ", compiling" if self.compile_all else ""

        options = ["--python", str(self.python), "--only-binary=:all:", "--color=never"]
        options += ["--compile-bytecode"] if self.compile_all else []
        command = [str(uv), "pip", "install", *options, *self._uv_options, *arguments]
        return watch(command, lambda: status, read, self.root, self.uv_settings)

    def _with_pip(self, arguments: list[str]) -> str | None:
        self._ensure_pip()
        fetching, fetched, unpacking, before = "choosing versions", 0, 0, self.installed()

        def read(line: str) -> None:
            nonlocal fetching, fetched, unpacking
            if package := re.match(r"Collecting ([\w.-]+)", line):
                fetched += 1
                fetching = f"fetching package {fetched}, {package[1]}"
            elif "Retrying" in line:
                fetching = "waiting for the network"
            elif line.startswith("Installing collected packages"):
                self._on_change()
                unpacking = line.count(",") + 1

        def status() -> str:
            if not unpacking:
                return fetching
            return f"unpacked {len(self.installed().items() - before.items())} of {unpacking}"

        command = [str(self.python), "-I", "-u", "-m", "pip", *_PIP_INSTALL, *arguments]
        # As a variable, it also reaches the second pip that fetches the build's own packages.
        return watch(command, status, read, self.root, {"PIP_RETRIES": "3"})

    def is_offline(self) -> bool:
        """Found out in seconds, where an install would go on trying for a minute."""
        options = ["--dry-run", "--no-deps", "--ignore-installed", "--retries=1", "--timeout=4"]
        result = quietly(self.python, "-I", "-m", "pip", *_PIP_INSTALL, *options, "packaging")
        return trouble(result.stderr) is not None

    def installed(self) -> dict[str, str]:
        """The version of each package in the environment."""
        folder = self.python.parents[1]
        site = "Lib/site-packages" if sys.platform == "win32" else "lib/python*/site-packages"
        names = (path.stem.partition("-") for path in folder.glob(f"{site}/[!~]*.dist-info"))
        return {package_name(name): version for name, _, version in names}

    def _ensure_pip(self) -> None:
        if quietly(self.python, "-I", "-m", "pip", "--version").returncode:
            result = quietly(self.python, "-I", "-m", "ensurepip", "--default-pip")
            if result.returncode:
                raise SetupError(venv_advice(result.stdout + result.stderr))


def _find_uv(target: Path) -> Path | None:
    found = (path for name in ("uv", "uv.exe") for path in target.glob(f"*/{name}"))
    return next((path for path in found if quietly(path, "--version").returncode == 0), None)


def for_uv(listing: str) -> tuple[dict[str, str], list[str]]:
    """uv's variables and options for what `pip config list` printed. The user's own come first.

    Addresses go in variables, since they may hold a password that a process list would show.
    """
    settings = {
        name: ast.literal_eval(value)
        for section in ("global", "install", ":env:")  # a later one overrides
        for name, value in re.findall(rf"^{section}\.([\w-]+)=(['\"].*['\"])$", listing, re.M)
    }
    # pip takes the best version of any index, and trusts the system's certificates.
    variables = {"UV_INDEX_STRATEGY": "unsafe-best-match", "UV_NATIVE_TLS": "1"}
    for name, (variable, separator) in _SETTINGS.items():
        if value := settings.get(name, "").strip():
            variables[variable] = value if "cert" in name else separator.join(value.split())
    offline = settings.get("no-index", "").lower() in ("1", "true", "yes", "on")
    unset = {name: value for name, value in variables.items() if name not in os.environ}
    return unset, ["--no-index"] if offline else []


def package_name(requirement: str) -> str:
    return re.sub(r"[_.]", "-", re.split(r"[^\w.-]", requirement)[0]).lower()


def trouble(output: str) -> str | None:
    """What to do about a failure that has nothing to do with versions."""
    return next((advice for sign, advice in _TROUBLE.items() if re.search(sign, output)), None)


def venv_advice(output: str) -> str:
    """What to do when ``python -m venv`` or ``ensurepip`` has failed."""
    if re.search(r"ensurepip\s+is\s+(not|disabled)|No module named '?(ensurepip|venv)", output):
        return (
            "This Python lacks the part that makes environments. On Debian or Ubuntu, run\n"
            f"    sudo apt install python3.{sys.version_info.minor}-venv\n"
            "and then start again."
        )
    return f"{output.strip()}\n\nPython could not make the .venv folder."
