"""A course folder of format 1 must open in every release. Never make course_format_1.zip afresh.

It holds a synthetic class on B1: Q1 4 points, Q2 3, Q3 3 written. Student 001 has everything right
and 2 by hand for Q3, 002 has Q2 wrong, 003 sent nothing, and notes.txt is nobody's.
"""

import json
import zipfile
from pathlib import Path

import pytest

from solar_lib.course.grading.issuing.course import Course, Release
from solar_lib.course.grading.marking import autograde
from tests.course.grading.classroom import grades, solar_workbook

STORED = [
    ["001", "Student 001", "4", "3", "2", "9", "graded"],
    ["002", "Student 002", "4", "0", "", "4", "partial: Q3 to mark"],
    ["003", "Student 003", "", "", "", "", "missing"],
]


@pytest.fixture
def release(tmp_path, monkeypatch):
    with zipfile.ZipFile(Path(__file__).with_name("course_format_1.zip")) as archive:
        archive.extractall(tmp_path)
    monkeypatch.chdir(tmp_path)
    return Release.open(Course.open(Path("course")), "B1")


def table(release):
    return [[key, *list(row.values())[1:]] for key, row in grades(release).items()]


def test_its_marks_are_read_and_a_regrade_agrees_with_them(release, capsys):
    for words in ([], ["in"], ["in", "--force"]):
        Path("course/grades/B1.csv").unlink()
        assert solar_workbook("grade", "B1", *words, "--course", "course") == 0
        assert table(release) == STORED
        assert "Nearly." in Path("course/feedback/B1/001.html").read_text(encoding="utf-8")
    printed = capsys.readouterr().out
    assert "0 to grade, 2 already graded" in printed
    assert "2 to grade, 0 already graded" in printed
    assert printed.count("unmatched: notes.txt") == 3


def test_its_secret_gives_the_same_numbers_and_handout_code(release):
    def numbers_cell():
        cells = json.loads(release.handout("002").read_bytes())["cells"]
        return next(cell["source"] for cell in cells if cell["id"] == "Q1-numbers-1")

    issued = numbers_cell()
    release.handout("002").unlink()
    del release.students["002"], release.numbers["002"]
    release.save()
    assert solar_workbook("release", "B1", "--course", "course", "--roster", "roster.csv") == 0
    assert numbers_cell() == issued


def test_a_regrade_of_the_same_file_lowers_no_stored_mark(release, monkeypatch):
    monkeypatch.setattr(autograde, "run_steps", lambda *_: None)
    for _ in range(2):
        solar_workbook("grade", "B1", "in", "--force", "--course", "course")
        assert table(release)[0] == STORED[0]


def test_its_grades_go_back_and_it_says_how_to_name_the_feedback(release, capsys):
    sheet = (
        "Student,ID,SIS User ID,Section,B1 (7)\nStudent 001,41,001,A,{}\nStudent 002,42,002,A,{}\n"
    )
    Path("canvas.csv").write_text(sheet.format("", ""), encoding="utf-8")
    words = ["B1", "--course", "course", "--sheet", "canvas.csv", "--out", "out", "--partial"]
    assert solar_workbook("return", *words) == 0
    assert Path("out/canvas.csv").read_text(encoding="utf-8") == sheet.format(9, 4)
    assert "Run 'grade' on its download" in capsys.readouterr().out

    Path("in/001.ipynb").rename("in/001student_41_8801_B1.ipynb")
    assert solar_workbook("grade", "B1", "in", "--course", "course") == 0
    assert solar_workbook("return", *words) == 0
    with zipfile.ZipFile("out/B1-feedback.zip") as archive:
        assert b"Nearly." in archive.read("001student_41_8801_B1_feedback.html")
    assert table(release) == STORED


def test_its_common_notebook_gives_the_numbers_that_were_handed_out(release):
    def given(path):
        names = {}
        for cell in json.loads(path.read_bytes())["cells"]:
            if "numbers" in cell["id"]:
                exec("".join(cell["source"]).replace('id = ""', 'id = "002"'), names)
        return names["given"]

    assert solar_workbook("release", "B1", "--course", "course", "--common") == 0
    assert given(Path("course/handouts/B1.ipynb")) == given(release.handout("002"))
