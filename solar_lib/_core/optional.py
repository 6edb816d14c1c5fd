"""The packages that lessons 00 to 10 do without, and what to say when one is absent.

start.py reads this file before anything is installed, so it imports the standard library only.
"""

import importlib.util
import sys
from pathlib import Path

NEEDED_FOR = {
    "pandas": "lab sheets and weather",
    "pvlib": "weather",
    "tqdm": "the design search",
    "nbgrader": "grading",
    "openpyxl": "Excel files",
    "voila": "the comparison bench",
}


def advice(package: str) -> str:
    if (Path(sys.prefix) / "solar-workbook.json").is_file():
        step = "`python start.py check` while online, which tries again to install it"
    else:
        step = f"`python -m pip install {package}`"
    return (
        f"{package} is not installed, and is needed for {NEEDED_FOR[package]}. Run {step}. "
        "If that fails, use Python 3.13. Lessons 00 to 10 work without it."
    )


def require_packages(*packages: str) -> None:
    for package in packages:
        if importlib.util.find_spec(package) is None:
            raise ModuleNotFoundError(advice(package), name=package)
