"""How large the book is, and how long it takes to make with its sliders and without.

    python -m tests.benchmarks.book

It fails if the book is over the limit, or if a lesson's sliders could not be drawn.
"""

import sys
import tempfile
import time
from pathlib import Path

from solar_lib.course.book.command import build_site
from solar_lib.course.workbook import workbook_root

LIMIT_MB = 60


def measure(still):
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        start = time.perf_counter()
        site, warnings = build_site(workbook_root(), Path(scratch).resolve(), still=still)
        seconds = time.perf_counter() - start
        megabytes = sum(path.stat().st_size for path in site.rglob("*") if path.is_file()) / 1e6
        pages = (path.read_bytes() for path in site.glob("notebooks/*.html"))
        explorers = sum(page.count(b'<template class="book-explorer">') for page in pages)
        pictures = len(list(site.rglob("*.webp")))
    name = "With `--still`" if still else "Whole"
    row = f"| {name} | {explorers} | {pictures:,} | {megabytes:.0f} | {seconds:.0f} |"
    return row, warnings + [f"The book is over {LIMIT_MB} MB."] * (megabytes > LIMIT_MB)


def main():
    rows, faults = zip(*(measure(still) for still in (False, True)), strict=True)
    print("\n| Book | Explorers that move | Their pictures | Size, MB | Time, s |")
    print("|---|--:|--:|--:|--:|", *rows, sep="\n")
    sys.exit("\n".join(faults[0]) or None)


if __name__ == "__main__":
    main()
