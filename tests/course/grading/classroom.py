"""A synthetic class on the template assignment, called B1: Q1 4 points, Q2 3, Q3 3 written."""

import csv
import json

from solar_lib._core.files import write_atomically
from solar_lib.course.cli import main
from solar_lib.course.grading.issuing.assignment import read_assignment
from solar_lib.course.grading.issuing.course import Course, Release
from solar_lib.course.grading.issuing.handout import handout
from solar_lib.course.grading.marking import autograde
from solar_lib.course.grading.new_assignment import template
from solar_lib.course.grading.rehearse import synthetic_students


def solar_workbook(*words):
    return main([str(word) for word in words])


def released(folder, students):
    """A release without its trial run, which would take kernels."""
    course = Course.open(folder / "my course%20é", create=True)
    release = Release(course, read_assignment(template(), "B1"))
    for student in synthetic_students(students) if isinstance(students, int) else students:
        release.enrol(student)
    write_atomically(release.source, template().read_bytes())
    release.save()
    return release


def solved(release, student_id, **sources):
    """The model answers, with the cells of the given ids rewritten."""
    notebook = handout(release, student_id, solved=True)
    cells = {cell.id: cell for cell in notebook.cells}
    for cell_id, source in sources.items():
        cells[cell_id].source = source
    return notebook


def hand_in(release, student_id, path, **sources):
    write_atomically(path, json.dumps(solved(release, student_id, **sources)).encode())


def grades(release):
    path = release.course.root / "grades" / f"{release.name}.csv"
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["id"].strip('="'): row for row in csv.DictReader(file)}


def run_nothing(monkeypatch):
    """Grade without running any cell, so that no question gets an automatic mark."""
    monkeypatch.setattr(autograde, "run_steps", lambda *_: None)
