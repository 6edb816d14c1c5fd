"""Arguments that the grading commands share."""

import argparse
from datetime import datetime
from pathlib import Path


def add_assignment_and_course(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", help="its name, such as A1")
    parser.add_argument(
        "--course", type=Path, required=True, metavar="DIR", help="your course folder"
    )


def deadline(text: str) -> datetime:
    """A date alone means the end of that day."""
    try:
        time = datetime.fromisoformat(text if len(text) > len("2026-12-05") else f"{text} 23:59")
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not like '2026-12-05 17:00'") from None
    if time.tzinfo:
        raise argparse.ArgumentTypeError("file names have no time zone: give the LMS's own time")
    return time


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above zero")
    return int(text)
