"""Time the round trip from an LMS's download to its upload files, beside plain nbgrader.

    python -m tests.benchmarks.grading [STUDENTS] [--sample N] [--portable]

A synthetic class hands in A1 through Moodle, and one file in twenty is damaged. We run `grade` and
`return` on all of them. `nbgrader autograde` runs the same answers and hidden tests, already laid
out, and must give the same marks. With --sample it runs only N of them, and its time a notebook is
scaled to the class. It is spared the endless loops and unreadable files, which favours it.
"""

import argparse
import csv
import itertools
import json
import os
import subprocess
import sys
import sysconfig
import tempfile
import time
import zipfile
from pathlib import Path

import nbformat
from nbgrader.api import Gradebook

from solar_lib.course.building.sources import write_notebook
from solar_lib.course.grading.issuing.assignment import Kind
from solar_lib.course.grading.issuing.course import Course, Release
from solar_lib.course.grading.issuing.handout import handout
from solar_lib.course.grading.lms.synthetic import DUE, EXPORTS, Entrant

NAME = "A1"
# What a student adds to an answer cell, and the automatic points that are left of 25.
WORK = {
    "right": ("Q1", "", 25),
    "sign": ("Q1", "q_root = -q_root", 22),
    "wrong formula": ("Q2", "F_prime_scaled += t / D", 21),
    "wrong numbers": ("Q4", "T_starved += 7.7; Q_uneven *= 1.37", 20),
    "plot": ("Q4", "import matplotlib.pyplot as plt; plt.plot(flows, outlets)", 25),
    "syntax": ("Q1", "print(", 17),
    "loop": ("Q3", "while True: pass", 19),
    "blank": ("Q1", "", 0),
    "cut short": ("Q1", "", None),
    "not a notebook": ("Q1", "", None),
}
SOUND = ("right", "sign", "wrong formula", "right", "wrong numbers", "plot")
DAMAGED = ("cut short", "syntax", "not a notebook", "blank", "loop")
WITHOUT_FORK = (
    "import sys; from solar_lib.course.cli import main; from solar_lib.course.grading.running "
    "import launching; launching.CAN_FORK = False; sys.exit(main())"
)


def run(folder, *words):
    """The seconds that Python takes over a command, start-up included."""
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, *words],
        cwd=folder,
        env=os.environ | {"PATH": path},
        capture_output=True,
    )
    if done.returncode:
        sys.exit(done.stderr.decode(errors="replace"))
    return time.perf_counter() - start


def plain_source(release):
    """The assignment for nbgrader alone, which has to trust the student's cell of numbers."""
    notebook = handout(release, next(iter(release.students)), solved=True)
    for node, cell in zip(notebook.cells, release.assignment.cells, strict=True):
        if cell.kind is Kind.NUMBERS:
            node.metadata.nbgrader.update(locked=False, solution=True)
        if cell.kind is Kind.TEST:
            node.source = (
                "from solar_lib.teaching.graded._hidden import run_tests\n"
                f"parts = run_tests({cell.hidden!r}, vars(given), globals())\n"
                "sum(part['points'] for part in parts)"
            )
    return notebook


def submission(release, student_id, kind):
    notebook = handout(release, student_id, solved=kind != "blank")
    nodes = {node.id: node for node in notebook.cells}
    question, line, _ = WORK[kind]
    nodes[f"{question}-answer-1"].source += f"\n{line}"
    nodes["Q5"].source = f"A synthetic answer, written by {student_id}."
    text = json.dumps(notebook, indent=1)
    return {"cut short": text[: len(text) // 2], "not a notebook": "%PDF-1.7"}.get(kind, text)


def make_class(folder, count):
    """Release to a class and write its download. Return each student's kind of work, and file."""
    ids = [f"{number:03}" for number in range(1, count + 1)]
    people = [Entrant(i, "Student", i, f"s{i}@example.org", 5000 + int(i), DUE) for i in ids]
    export = EXPORTS["moodle"](people, NAME, 30)
    (folder / "sheet.csv").write_bytes(export.content)
    run(folder, "-m", "solar_lib.course", "release", NAME, "--course=ours", "--roster=sheet.csv")
    release = Release.open(Course.open(folder / "ours"), NAME)
    sound, damaged = itertools.cycle(SOUND), itertools.cycle(DAMAGED)
    work = {}
    with zipfile.ZipFile(folder / "class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for index, person in enumerate(people):
            kind = next(damaged if index % 20 == 9 else sound)
            work[person] = kind, submission(release, person.id, kind)
            archive.writestr(export.entry(person, DUE), work[person][1])
    return release, work


def lost_or_misfiled(out, work):
    with (out / "sheet.csv").open(encoding="utf-8-sig", newline="") as file:
        grades = {row["ID number"]: row["Grade"] for row in csv.DictReader(file)}
    (feedback,) = out.glob("*.zip")
    with zipfile.ZipFile(feedback) as archive:
        pages = {name: archive.read(name).decode() for name in archive.namelist()}
    for person, (kind, _) in work.items():
        points, grade = WORK[kind][2], grades[person.id]
        page = "".join(page for name, page in pages.items() if f"_{person.number}_" in name)
        own_page = points is None or f"written by {person.id}." in page
        if (float(grade) if grade else None) != points or not own_page:
            yield person.id


def nbgrader_time(folder, release, work, sample):
    """The seconds for the notebooks that it can run, and the numbers of those and of the timed."""
    runnable = [(p.id, kind, text) for p, (kind, text) in work.items() if kind != "loop"]
    runnable = [entry for entry in runnable if WORK[entry[1]][2] is not None]
    timed = runnable[:sample]
    write_notebook(plain_source(release), folder / "source" / NAME / f"{NAME}.ipynb")
    run(folder, "-m", "nbgrader", "generate_assignment", NAME)
    for student_id, _, text in timed:
        copy = folder / "submitted" / student_id / NAME / f"{NAME}.ipynb"
        write_notebook(nbformat.reads(text, as_version=4), copy)
    seconds = run(folder, "-m", "nbgrader", "autograde", NAME)
    start_up = run(folder, "-m", "nbgrader", "autograde", NAME)  # with nothing left to do
    with Gradebook(f"sqlite:///{folder / 'gradebook.db'}") as gradebook:
        for student_id, kind, _ in timed:
            if gradebook.find_submission(NAME, student_id).code_score != WORK[kind][2]:
                sys.exit(f"nbgrader gave {student_id} other marks, so the times do not compare.")
    return start_up + (seconds - start_up) * len(runnable) / len(timed), len(runnable), len(timed)


def compare(folder, args):
    release, work = make_class(folder, args.students)
    ours = ["-c", WITHOUT_FORK] if args.portable else ["-m", "solar_lib.course"]
    our_time = run(folder, *ours, "grade", NAME, "class.zip", "--course=ours")
    options = ["--course=ours", "--sheet=sheet.csv", "--out=upload", "--partial"]
    our_time += run(folder, *ours, "return", NAME, *options)
    if astray := list(lost_or_misfiled(folder / "upload", work)):
        sys.exit(f"Lost or misfiled: {', '.join(astray)}")
    plain_time, runnable, timed = nbgrader_time(folder / "plain", release, work, args.sample)
    damaged = sum(kind in DAMAGED for kind, _ in work.values())
    print(f"{len(work)} submissions of {NAME}, {damaged} damaged, on {os.cpu_count()} cores")
    print("Nobody is lost or misfiled, and the marks are equal.")
    print(f"grade and return    {our_time:7.1f} s  (target: 300 in under 300 s)")
    print(f"nbgrader autograde  {plain_time:7.1f} s  (for {runnable} notebooks, timed on {timed})")
    print(f"ratio               {our_time / plain_time:7.2f}    (target: at most 0.33)")


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("students", type=int, nargs="?", default=300)
    parser.add_argument("--sample", type=int, help="time nbgrader on this many (default: all)")
    parser.add_argument("--portable", action="store_true", help="start as on Windows and macOS")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        compare(Path(scratch), parser.parse_args())
