"""Time `solar-workbook grade` beside plain `nbgrader autograde`, on one synthetic class.

    python -m tests.benchmarks.grading [STUDENTS]

Both run the same answers and the same hidden tests of A1, and must give the same marks. Ours also
reads the zip and writes the feedback; nbgrader is handed its files already laid out.
"""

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
from solar_lib.course.grading.assignment import Kind
from solar_lib.course.grading.course import Course, Release
from solar_lib.course.grading.handout import handout
from solar_lib.course.grading.rehearse import synthetic_students, synthetic_submission, write_roster

NAME = "A1"
MISHAPS = ("none", "sign", "none", "syntax", "none")


def run(folder, *words):
    """The seconds that a module's command takes, start-up included."""
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", *words],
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


def automatic_marks(folder, questions):
    with Gradebook(f"sqlite:///{folder / 'gradebook.db'}") as gradebook:
        return {
            (notebook.student.id, grade.name): grade.auto_score
            for notebook in gradebook.notebook_submissions(NAME, NAME)
            for grade in notebook.grades
            if grade.name in questions
        }


def compare(folder, count):
    ours, plain = folder / "ours", folder / "plain"
    write_roster(synthetic_students(count), folder / "roster.csv")
    run(folder, "solar_lib.course", "release", NAME, "--course=ours", "--roster=roster.csv")
    release = Release.open(Course.open(ours), NAME)
    write_notebook(plain_source(release), plain / "source" / NAME / f"{NAME}.ipynb")
    run(plain, "nbgrader", "generate_assignment", NAME)
    with zipfile.ZipFile(folder / "class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for index, student in enumerate(release.students.values()):
            text = synthetic_submission(release, student.id, MISHAPS[index % len(MISHAPS)])
            archive.writestr(f"{student.name}_{index}_assignsubmission_file/{NAME}.ipynb", text)
            copy = plain / "submitted" / student.id / NAME / f"{NAME}.ipynb"
            write_notebook(nbformat.reads(text, as_version=4), copy)

    our_time = run(folder, "solar_lib.course", "grade", NAME, "class.zip", "--course=ours")
    plain_time = run(plain, "nbgrader", "autograde", NAME)

    questions = [cell.id for cell in release.assignment.of_kind(Kind.TEST)]
    marks = automatic_marks(ours, questions)
    if len(marks) != count * len(questions) or marks != automatic_marks(plain, questions):
        sys.exit("The two gave different marks, so their times cannot be compared.")
    print(f"{count} submissions of {NAME} on {os.cpu_count()} cores, with equal marks")
    print(f"solar-workbook grade  {our_time:7.1f} s  (target: 100 in under 300 s)")
    print(f"nbgrader autograde    {plain_time:7.1f} s")
    print(f"ratio                 {our_time / plain_time:7.2f}    (target: at most 0.6)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        compare(Path(scratch), int(sys.argv[1]) if sys.argv[1:] else 100)
