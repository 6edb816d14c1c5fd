import json

import nbformat
import pytest
from nbgrader.nbgraderformat import MetadataValidator

from solar_lib.course.errors import UserError
from solar_lib.course.grading.issuing.assignment import read_assignment
from solar_lib.course.grading.issuing.course import Course, Release
from solar_lib.course.grading.issuing.roster import Student
from solar_lib.course.grading.new_assignment import template
from solar_lib.course.grading.rehearse import synthetic_students, write_roster
from tests.course.grading.classroom import released, solar_workbook

TEMPLATE = template().read_text(encoding="utf-8")


def release_to(course, students):
    roster = course.root.parent / "roster.csv"
    write_roster(students, roster)
    return solar_workbook("release", "B1", "--course", course.root, "--roster", roster)


def test_a_late_student_and_a_newer_source_change_nobodys_numbers(tmp_path, capsys):
    first = released(tmp_path, 2)
    assert release_to(first.course, synthetic_students(2)) == 0
    MetadataValidator().validate_nb(nbformat.read(first.handout("001"), as_version=4))
    handed_out = first.handout("002").read_bytes()
    first.handout("002").unlink()
    first.handout("001").write_text("the instructor's own notes", encoding="utf-8")
    newer = first.course.root / "assignments" / "B1.py"
    newer.parent.mkdir()
    newer.write_text(TEMPLATE.replace("pick(8, 20,", "pick(80, 200,"), encoding="utf-8")

    assert release_to(first.course, synthetic_students(3)[::-1]) == 0
    assert "differs from" in capsys.readouterr().out
    numbers = Release.open(first.course, "B1").numbers
    assert numbers.pop("003")["h_w"] <= 20
    assert numbers == first.numbers
    assert first.handout("002").read_bytes() == handed_out
    assert first.handout("001").read_text(encoding="utf-8") == "the instructor's own notes"
    assert first.handout("003").exists()


def test_numbers_follow_the_secret(tmp_path):
    one, other = released(tmp_path / "one", 9), released(tmp_path / "other", 9)
    assert one.numbers != other.numbers
    assert released(tmp_path / "one", 9).numbers == one.numbers


def test_a_source_with_a_wrong_answer_or_a_leak_is_not_frozen(tmp_path, capsys):
    course = Course.open(tmp_path / "course", create=True)
    assert solar_workbook("new-assignment", "B1", "--course", course.root) == 0
    faulty = TEMPLATE.replace("1 / U_b - 1 / h_w", "1 / U_b")
    faulty = faulty.replace(
        "\n### END SOLUTION", "\n### END SOLUTION\nU_b_formula = 1/(L/k + 1/h_w)"
    )
    course.sources()["B1"].write_text(faulty, encoding="utf-8")
    assert release_to(course, synthetic_students(1)) == 1
    error = capsys.readouterr().err
    assert "Q2, with the model answer: thickness_for: The outside film is left out." in error
    assert "Q1: the blank handout earns points" in error
    assert course.released() == []

    assert solar_workbook("new-assignment", "b1", "--course", course.root) == 1
    assert course.sources()["B1"].read_text(encoding="utf-8") == faulty


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("\n### END SOLUTION", "", "needs its ### END SOLUTION"),
        (" SOLUTION", " solution", "misspelt"),
        ("BEGIN HIDDEN TESTS", "BEGIN HIDDEN TEST", "put its tests between"),
        (' question="Q2" points=3 topic="Choosing the thickness"', "", "out of place"),
        ('question="Q3"', 'Question="Q3"', "has no meaning"),
        ('question="Q2"', 'question="Q1"', "once each"),
        (" points=4", "", "needs points"),
        (' tags=["numbers"]', "", "exactly one cell"),
        ("import sympy as sp", "import sympy as", "invalid syntax"),
    ],
)
def test_a_slip_that_could_leak_or_mismark_is_refused(tmp_path, old, new, cause):
    (tmp_path / "B1.py").write_text(TEMPLATE.replace(old, new), encoding="utf-8")
    with pytest.raises(UserError, match=cause):
        read_assignment(tmp_path / "B1.py", "B1")


def test_cells_cannot_change_after_release(tmp_path):
    release = released(tmp_path, 1)
    release.source.write_text(TEMPLATE + "\n# %%\nextra = 1\n", encoding="utf-8")
    with pytest.raises(UserError, match="no longer has the cells"):
        Release.open(release.course, "B1")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(json.dumps({"format": 2}), "Update solar-workbook"), ("{", "damaged"), (None, "missing")],
)
def test_a_secret_is_never_replaced(tmp_path, content, cause):
    settings = released(tmp_path, 1).course.root / "course.json"
    settings.unlink()
    if content:
        settings.write_text(content, encoding="utf-8")
    with pytest.raises(UserError, match=cause):
        Course.open(settings.parent, create=True)


@pytest.mark.parametrize(("known", "altered"), [("007", "7"), ("ab1", "AB1")])
def test_an_id_cannot_change_its_spelling_between_assignments(tmp_path, capsys, known, altered):
    course = released(tmp_path, [Student(known, "Student 007")]).course
    roster = tmp_path / "roster.csv"
    write_roster([Student(altered, "Student 007")], roster)
    assert solar_workbook("release", "A2", "--course", course.root, "--roster", roster) == 1
    assert f"this course knows {known}" in capsys.readouterr().err
    assert course.released() == ["B1"]
