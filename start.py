"""Set up the workbook and open it: ``python start.py``. See ``python start.py --help``."""

# Any Python, even 2.7, must be able to read this file, so the work is done in others.
import sys

# From 3.8 on, the launcher can look for a later Python by itself.
if sys.version_info[:2] < (3, 8):  # noqa: UP036
    sys.exit(
        "The workbook needs Python 3.11 or later, and this is Python "
        + sys.version.split()[0]
        + ".\nIf you have a newer one, try `python3 start.py` (on Windows, `py -3 start.py`)."
        + "\nIf not, get it from https://www.python.org/downloads/"
    )

if __name__ == "__main__":
    from pathlib import Path

    root = Path(__file__).resolve().parent
    setup = root / "solar_lib" / "course" / "setup"
    if not (setup / "launcher" / "command.py").is_file():
        sys.exit("start.py needs the rest of the workbook beside it. Extract the whole zip first.")
    # Not through solar_lib, which needs numpy, and that may not be installed yet.
    sys.path.insert(0, str(setup))
    from launcher.command import main

    sys.exit(main(root, sys.argv[1:]))
