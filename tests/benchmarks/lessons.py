"""How long each lesson takes to run whole, and its slowest cell.

    python -m tests.benchmarks.lessons [LESSON ...]

Each source runs on a new kernel, as `solar-workbook build` runs it. The whole time is the sum over
the cells, so it leaves out the kernel's start. The set-up cell is the first, which imports the
libraries. Of several runs, the one with the median whole time is shown.
"""

import argparse
import tempfile
from pathlib import Path

from solar_lib.course.building.kernel import execute
from solar_lib.course.building.sources import lesson_notebook, locate, read_source
from solar_lib.course.workbook import find_lesson, lessons

CELL_LIMIT, LESSON_LIMIT = 2, 15  # seconds


def row(lesson, runs):
    notebook = lesson_notebook(read_source(lesson.source))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        timings = [execute(notebook, Path(folder)) for _ in range(runs)]
    seconds = sorted(timings, key=lambda timing: sum(timing.values()))[runs // 2]
    whole, set_up = sum(seconds.values()), seconds.pop(min(seconds))
    slowest = max(seconds, key=seconds.get)
    place = locate(notebook.cells[slowest], lesson.source).split()[0]
    within = whole <= LESSON_LIMIT and seconds[slowest] <= CELL_LIMIT
    return (
        f"| {lesson.stem} | {whole:.1f} | {set_up:.1f} | {seconds[slowest]:.1f} | {place} "
        f"| {'yes' if within else 'NO'} |"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("lessons", nargs="*", help="numbers such as 05; all if none is given")
    parser.add_argument("--runs", type=int, default=1, choices=(1, 3, 5), help="of each lesson")
    options = parser.parse_args()
    print(
        "| Lesson | Whole, s | Set-up cell, s | Slowest other cell, s | Where "
        f"| Within {LESSON_LIMIT} s and {CELL_LIMIT} s |"
    )
    print("|---|--:|--:|--:|--:|---|")
    for lesson in [find_lesson(name) for name in options.lessons] or lessons():
        print(row(lesson, options.runs), flush=True)


if __name__ == "__main__":
    main()
