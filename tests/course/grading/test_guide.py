"""Follow the commands in the instructor's guides. tests/browser follows `mark`."""

import csv
import re
from pathlib import Path

import nbformat

from solar_lib.course.grading.issuing.course import Course, Release
from solar_lib.course.workbook import workbook_root
from tests.course.grading.classroom import grades, solar_workbook


def follow(page):
    text = (workbook_root() / "docs" / page).read_text(encoding="utf-8")
    for command in re.findall(r"^solar-workbook (?!mark)(.*)", text, re.MULTILINE):
        assert solar_workbook(*command.split()) == 0, command
    return text


def test_from_roster_to_grades(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", "")  # as when the environment has not been activated
    text = follow("instructors.md")
    release = Release.open(Course.open(Path("trial/course")), "A1")
    rows = grades(release)
    shown = re.findall(r"^\| (0\d\d) \|(.*)\|$", text, re.MULTILINE)
    assert len(shown) == 5
    for student_id, cells in shown:
        assert [cell.strip() for cell in cells.split("|")] == list(rows[student_id].values())[1:-1]
    assert rows["006"]["status"].startswith("unreadable")
    assert [path for path in re.findall(r"`(trial/[^`<]*)`", text) if not Path(path).exists()] == []
    assert rows["003"]["late"] == "late by 2 hours 5 mins"
    with Path("trial/upload/moodle.csv").open(encoding="utf-8-sig", newline="") as file:
        returned = [row["Grade"] for row in csv.DictReader(file)]
    assert returned == ["25", "22", "17", "0", "25", "", "", "22"]
    cells = nbformat.read("trial/course/handouts/A1.ipynb", as_version=4).cells
    (picture,) = (bundle for cell in cells for bundle in cell.get("attachments", {}).values())
    assert len(picture["image/png"]) > 5000


def test_an_assignment_of_ones_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow("writing-assignments.md")
    blank, answers = (
        Path(f"trial/course/preview/{name}.ipynb").read_text(encoding="utf-8")
        for name in ("B1", "B1-answers")
    )
    assert "U_b_formula = ..." in blank
    assert "U_b_formula = 1 /" in answers
    assert Course.open(Path("trial/course")).released() == []
