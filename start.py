"""Set up the workbook and open it: ``python start.py``. See ``python start.py --help``."""

# Any Python, even 2.7, must be able to read this file, so the work is done in another.
import sys

if sys.version_info[:2] < (3, 11):  # noqa: UP036
    sys.exit(
        "The workbook needs Python 3.11 or later, and this is Python "
        + sys.version.split()[0]
        + ".\nIf you have a newer one, try `python3 start.py` (on Windows, `py -3 start.py`)."
        + "\nIf not, get it from https://www.python.org/downloads/"
    )

if __name__ == "__main__":
    import runpy
    from pathlib import Path

    # By path, because importing solar_lib needs numpy, which may not be installed yet.
    launcher = Path(__file__).resolve().parent / "solar_lib" / "course" / "setup" / "launcher.py"
    if not launcher.is_file():
        sys.exit("start.py needs the rest of the workbook beside it. Extract the whole zip first.")
    runpy.run_path(str(launcher), run_name="__main__")
