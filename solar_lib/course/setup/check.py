"""Say whether versions, kernel and widgets are in order, and how to mend what is not."""

import argparse
import json
import platform
import shutil
import sys
from collections.abc import Callable
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path
from typing import Literal

from solar_lib._core.optional import NEEDED_FOR, advice
from solar_lib.course.workbook import is_installed_copy, lessons, workbook_root

_SHOWN_VERSIONS = ("jupyterlab", "ipywidgets", "sympy", "numpy", "matplotlib")
_WIDGET_EXTENSION = "@jupyter-widgets/jupyterlab-manager"

# What a kernel must do for the lessons: (name, code, the kind of output that it must give).
_TRIALS = (
    ("Library", "import solar_lib, solar_lib.teaching\n'imported'", "text/plain"),
    ("Algebra", "import sympy\nx = sympy.Symbol('x')\nsympy.solve(2 * x - 1)[0]", "text/latex"),
    ("Figures", "import matplotlib.pyplot as plt\nplt.plot([0, 1])\nplt.show()", "image/png"),
    (
        "Widgets",
        "import ipywidgets\nslider, moves = ipywidgets.IntSlider(), []\n"
        "slider.observe(moves.append, 'value')\nslider.value = 1\nassert moves\nslider",
        "application/vnd.jupyter.widget-view+json",
    ),
)


@dataclass(frozen=True)
class Finding:
    """One line of the report. A "note" does not stop the workbook from working."""

    status: Literal["ok", "note", "FAIL"]
    subject: str
    detail: str
    remedy: str = ""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The command has no options."""


def run(args: argparse.Namespace) -> int:
    print(f"Python {platform.python_version()} on {platform.system()}, {sys.executable}\n")
    checks: dict[str, Callable[[], list[Finding]]] = {
        "Versions": check_versions,
        "Lessons": check_lessons,
        "Kernel": check_kernel,
        "JupyterLab": check_lab_extension,
        "Other Jupyter": check_registered_kernel,
    }
    failures = 0
    for subject, check in checks.items():
        try:
            findings = check()
        except Exception as error:  # A broken installation can raise anything.
            findings = [Finding("FAIL", subject, f"{type(error).__name__}: {error}", _reinstall())]
        for finding in findings:
            print(f"{finding.status:<5} {finding.subject:<14} {finding.detail}", flush=True)
            if finding.remedy:
                print(f"{'':<20} To mend: {finding.remedy}")
            failures += finding.status == "FAIL"
    if failures:
        print("\nMend the first FAIL, then check again.")
        return 1
    print("\nAll is in order. If a slider shows only as a picture or as text, run its cell.")
    return 0


def check_versions() -> list[Finding]:
    """Every package that the workbook declares is there, and new enough."""
    from packaging.requirements import Requirement

    findings = []
    for requirement in map(Requirement, metadata.requires("solar-workbook") or []):
        name, marker = requirement.name, requirement.marker
        if name not in NEEDED_FOR and marker and not marker.evaluate({"extra": ""}):
            continue
        wanted = f"{name}{requirement.specifier}"
        try:
            version = metadata.version(name)
            suits = requirement.specifier.contains(version, prereleases=True)
        except metadata.PackageNotFoundError:
            if name in NEEDED_FOR:
                findings.append(Finding("note", "Versions", advice(name)))
                continue
            version, suits = "is missing", False
        if not suits:
            detail = f"{name} {version}; the workbook needs {wanted}"
            findings.append(Finding("FAIL", "Versions", detail, _reinstall(wanted)))
    if any(finding.status == "FAIL" for finding in findings):
        return findings
    shown = ", ".join(f"{name} {metadata.version(name)}" for name in _SHOWN_VERSIONS)
    return [Finding("ok", "Versions", shown), *findings]


def check_lessons() -> list[Finding]:
    """Every lesson's notebook is there to be copied."""
    known = [lesson for lesson in lessons() if lesson.source.is_file()]
    missing = [lesson.notebook.name for lesson in known if not lesson.notebook.is_file()]
    if known and not missing:
        return [Finding("ok", "Lessons", f"{len(known)} in {workbook_root()}")]
    remedy = _reinstall() if is_installed_copy() else "download the workbook again."
    return [Finding("FAIL", "Lessons", f"missing: {', '.join(missing) or 'all'}", remedy)]


def check_kernel() -> list[Finding]:
    """The workbook's own server starts a kernel, which gives each kind of output of the lessons."""
    from solar_lib.course.setup.trial_server import run_in_server

    try:
        outputs = run_in_server([code for _, code, _ in _TRIALS])
    except (RuntimeError, OSError) as error:
        remedy = f"let Python use 127.0.0.1 in your firewall or antivirus. Or else {_reinstall()}"
        return [Finding("FAIL", "Kernel", f"does not run: {error}", remedy)]
    findings = [Finding("ok", "Kernel", "starts in JupyterLab's server, and runs code")]
    for (subject, _, kind), replies in zip(_TRIALS, outputs, strict=True):
        if any(kind in reply.get("data", {}) for reply in replies):
            findings.append(Finding("ok", subject, "tried in the kernel"))
        else:
            errors = [f"{out['ename']}: {out['evalue']}" for out in replies if "ename" in out]
            detail = errors[0] if errors else f"gave no {kind}"
            findings.append(Finding("FAIL", subject, detail, _reinstall()))
    return findings


def check_lab_extension() -> list[Finding]:
    """JupyterLab has the browser's half of ipywidgets, in a version that matches the kernel's."""
    from jupyter_core.paths import jupyter_path
    from packaging.requirements import Requirement

    needed = next(
        requirement
        for requirement in map(Requirement, metadata.requires("ipywidgets") or [])
        if requirement.name.replace("-", "_") == "jupyterlab_widgets"
    )
    found = [Path(folder, _WIDGET_EXTENSION) for folder in jupyter_path("labextensions")]
    found = [folder for folder in found if (folder / "package.json").is_file()]
    if not found:
        return [Finding("FAIL", "JupyterLab", "has no widget extension", _reinstall(str(needed)))]
    version = json.loads((found[0] / "package.json").read_bytes())["version"]
    # ipywidgets 8 speaks to release 5 and later of the extension.
    if int(version.partition(".")[0]) < 5:
        remedy = f"delete {found[0]}" if len(found) > 1 else _reinstall(str(needed))
        return [Finding("FAIL", "JupyterLab", f"finds an old widget extension, {version}", remedy)]
    return [Finding("ok", "JupyterLab", f"has the widget extension, {version}")]


def check_registered_kernel() -> list[Finding]:
    """`start` brings its own kernel, but a Jupyter started by hand uses the registered one."""
    from jupyter_client.kernelspec import KernelSpecManager

    program = KernelSpecManager().get_kernel_spec("python3").argv[0]
    # Jupyter replaces a bare "python" with the interpreter that it runs on.
    if program in ("python", "python3", f"python3.{sys.version_info.minor}"):
        return []
    if Path(shutil.which(program) or program).parent == Path(sys.executable).parent:
        return []
    detail = f"a Jupyter started by hand would run the lessons on {program}"
    remedy = "open the workbook with `python start.py` or `solar-workbook start`."
    return [Finding("note", "Other Jupyter", detail, remedy)]


def _reinstall(requirement: str | None = None) -> str:
    if (Path(sys.prefix) / "solar-workbook.json").is_file():
        return f"delete the folder {sys.prefix} (your work is not in it) and run `python start.py`."
    if requirement:
        return f'run `python -m pip install --force-reinstall "{requirement}"`.'
    return "install the workbook again in a new environment, as docs/setup.md describes."
