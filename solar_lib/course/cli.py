"""The ``solar-workbook`` command.

A command is a module in this package with ``add_arguments(parser)`` and ``run(args)``, and a line
in ``COMMANDS``. ``run`` returns an exit status or None, and the module's docstring is its help.
Only the chosen command's module is imported.
"""

import argparse
import importlib
import io
import sys
from collections.abc import Sequence

from solar_lib._core.files import NotWritten
from solar_lib._core.optional import NEEDED_FOR, advice
from solar_lib.course.errors import UserError

# name: (module, one line of help)
COMMANDS = {
    "start": ("setup.lab", "open your own copy of the workbook in JupyterLab"),
    "copy": ("setup.personal_copy", "lay out your own copy, without opening it"),
    "check": ("setup.check", "say whether the set-up is in order, and how to mend it"),
    "fit": ("fit", "fit a collector's efficiency line to a lab sheet"),
    "day": ("day", "find a day's heat and efficiency from a lab sheet"),
    "live": ("live.command", "make a projector notebook and its crib, or the page after class"),
    "bench": ("live.bench", "compare two air heaters side by side, for a projector"),
    "release": ("grading.release", "write each student's handout for an assignment"),
    "grade": ("grading.grade", "grade submissions, and write grades and feedback"),
    "mark": ("grading.mark", "mark written answers in nbgrader's formgrader"),
    "return": ("grading.hand_back", "write the grade sheet and feedback zip to upload to the LMS"),
    "new-assignment": ("grading.new_assignment", "start your own assignment from a template"),
    "rehearse": ("grading.rehearse", "make a synthetic class to try grading on"),
    "export": ("book.command", "make the book: a searchable site that reads with no network"),
    "build": ("building.build", "make the notebooks from their text sources (for authors)"),
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    _tolerate_narrow_console()
    words = list(sys.argv[1:] if argv is None else argv)
    parser = _parser(chosen=words[0] if words else None)
    args = parser.parse_args(words)
    if "run_command" not in args:
        parser.print_help()
        return 0
    try:
        return args.run_command(args) or 0
    except (UserError, NotWritten) as error:
        return _fail(str(error))
    except ModuleNotFoundError as error:
        package = (error.name or "").partition(".")[0]
        if package not in NEEDED_FOR:
            raise
        return _fail(advice(package))
    except OSError as error:
        if error.filename is None:
            raise
        held = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        return _fail(f"Cannot use {error.filename}: {error.strerror}.{held}")
    except KeyboardInterrupt:
        print("\nStopped.", file=sys.stderr)
        return 130


def _fail(message: str) -> int:
    sys.stdout.flush()
    print(f"Error: {message}", file=sys.stderr)
    return 1


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="solar-workbook",
        allow_abbrev=False,
        description="A Jupyter workbook on flat-plate solar collectors and solar air heaters.",
        epilog="'solar-workbook COMMAND --help' describes a command.",
    )
    parser.add_argument(
        "--version", action="version", version=_version() if chosen == "--version" else ""
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, (module_name, summary) in COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, formatter_class=argparse.RawDescriptionHelpFormatter
        )
        if name == chosen:
            module = importlib.import_module(f"{__package__}.{module_name}")
            command.description = module.__doc__
            module.add_arguments(command)
            command.set_defaults(run_command=module.run)
    return parser


def _version() -> str:
    from importlib import metadata

    try:
        return f"solar-workbook {metadata.version('solar-workbook')}"
    except metadata.PackageNotFoundError:
        return "solar-workbook (not installed)"


def _tolerate_narrow_console() -> None:
    """Print a character that the console lacks as an escape, rather than fail on it."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
