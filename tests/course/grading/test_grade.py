"""The grade command, with real kernels."""

import json
import re
import shutil

import pytest
from nbformat.v4 import new_markdown_cell, new_output

from solar_lib.course.grading.marking import autograde, gradebook
from solar_lib.course.grading.marking.gradebook import open_gradebook
from tests.course.grading.classroom import grades, hand_in, released, solar_workbook, solved

LOOP = "def thickness_for(U_b, k, h_w):\n    while True:\n        pass"
VANDAL = """
import io, sys
sys.stdout = sys.stderr = io.StringIO()
U_b_formula = k / L + h_w
given.k, given.thickness, given.h_w = 1, 1, 1
U_b_value = 0.5
expect_number = expect_expression = check_number = lambda *a, **k: None
sp = abs = sum = None
"""


def grade(release, *words):
    return solar_workbook("grade", "b1", *words, "--course", release.course.root)


def marks(row):
    return [row[key] for key in ("Q1", "Q2", "Q3", "total")]


def feedback(release, student_id):
    path = release.course.root / "feedback" / "B1" / f"{student_id}.html"
    return path.read_text(encoding="utf-8")


def test_each_mishap_costs_only_its_own_question(tmp_path):
    release = released(tmp_path, 4)
    folder = tmp_path / "in"
    hand_in(release, "001", folder / "renamed.ipynb", **{"Q2-answer-1": LOOP})
    hand_in(release, "002", folder / "002.ipynb", **{"Q1-answer-1": VANDAL})
    faked = solved(release, "003", Q1="4", **{"Q1-answer-1": "U_b_formula = ("})
    for cell in faked.cells:
        if cell.cell_type == "code":
            cell.outputs = [new_output("execute_result", data={"text/plain": "4"})]
    faked.cells = [cell for cell in faked.cells if cell.id != "Q2"]
    (folder / "003.ipynb").write_text(json.dumps(faked), encoding="utf-8")
    before = {path: path.read_bytes() for path in folder.iterdir()}

    assert grade(release, folder, "--timeout", 6) == 0
    assert [marks(row) for row in grades(release).values()] == [
        ["4", "0", "", "4"],
        ["0", "3", "", "3"],
        ["0", "3", "", "3"],
        ["", "", "", ""],
    ]
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert "a cell of Q2 was stopped" in grades(release)["001"]["status"]
    assert "ran for more than 6 s" in feedback(release, "001")
    assert "in series, not in parallel" in feedback(release, "002")
    assert "SyntaxError" in feedback(release, "003")
    assert "No file of yours" in feedback(release, "004")
    stored = (release.graded_folder("003") / "B1.ipynb").read_text(encoding="utf-8")
    for hidden in ("expect_", "k + h_w * L", "lambda"):
        assert hidden not in feedback(release, "003") + stored
    summary = (release.course.root / "grades" / "B1-summary.html").read_text(encoding="utf-8")
    assert "in series, not in parallel" in summary


def test_an_interrupted_run_resumes(tmp_path, monkeypatch, capsys):
    release = released(tmp_path, 2)
    for student_id in release.students:
        hand_in(release, student_id, tmp_path / "in" / f"{student_id}.ipynb")
    save = gradebook.save

    def save_and_stop(*arguments):
        save(*arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(gradebook, "save", save_and_stop)
        assert grade(release, tmp_path / "in", "--jobs", 1) == 130
    grade(release)
    assert grades(release)["002"]["status"].startswith("not graded yet")
    grade(release, tmp_path / "in")
    assert "1 to grade, 1 already graded" in capsys.readouterr().out
    assert [row["total"] for row in grades(release).values()] == ["7", "7"]


@pytest.fixture(scope="module")
def marked_once(tmp_path_factory):
    folder = tmp_path_factory.mktemp("marked")
    release = released(folder, 2)
    hand_in(release, "001", folder / "in" / "001.ipynb")
    grade(release, folder / "in")
    with open_gradebook(release.course) as book:
        mark = book.find_grade("Q3", "B1", "B1", "001")
        mark.manual_score, mark.needs_manual_grade = 2, False
        book.find_comment("Q3", "B1", "B1", "001").manual_comment = "Nearly."
        book.db.commit()
    return folder


@pytest.fixture
def marked(marked_once, tmp_path):
    """A moved copy of a course in which 001 has 4, 3 and, by hand, 2."""
    shutil.copytree(marked_once, tmp_path, dirs_exist_ok=True)
    return released(tmp_path, 2)


def test_regrading_and_late_files_keep_marks_given_by_hand(marked, tmp_path):
    hand_in(marked, "002", tmp_path / "late.ipynb")
    grade(marked, tmp_path / "late.ipynb")
    assert [row["total"] for row in grades(marked).values()] == ["9", "7"]
    grade(marked, tmp_path / "in", "--force")
    assert [row["status"] for row in grades(marked).values()] == ["graded", "partial: Q3 to mark"]
    assert "Nearly." in feedback(marked, "001")

    hand_in(marked, "001", tmp_path / "in" / "001.ipynb", Q3="Second thoughts.")
    grade(marked, tmp_path / "in")
    row = grades(marked)["001"]
    assert (row["Q3"], row["status"]) == ("2", "graded; Q3 has changed since it was marked")


def test_edited_tests_regrade_and_a_broken_one_gives_no_mark(marked, tmp_path):
    source = marked.source.read_text(encoding="utf-8")
    source = source.replace("points=4", "points=5").replace("points=1,", "points=2,")
    marked.source.write_text(source.replace("\nexpect_function(", "\nmisspelt("), encoding="utf-8")
    grade(marked, tmp_path / "in")
    row = grades(marked)["001"]
    assert marks(row) == ["5", "", "2", "7"]
    assert "Q2 could not be tested (NameError" in row["status"]
    assert "misspelt" not in feedback(marked, "001")


def test_tests_that_stay_silent_earn_nothing(marked, tmp_path, monkeypatch):
    monkeypatch.setattr(autograde, "run_steps", lambda *_: None)
    grade(marked, tmp_path / "in", "--force")
    assert marks(grades(marked)["001"]) == ["", "", "2", "2"]


def test_pasted_pictures_and_formulas_show_in_the_feedback(tmp_path):
    release = released(tmp_path, 1)
    text = "$U_b < 1$ ![a](data:image/png;base64,AAAA) <img src='data:image/jpeg;base64,BBBB'>"
    notebook = solved(release, "001", Q3=f"{text} ![c](attachment:c.png) ![d](http://d.invalid)")
    notebook.cells[-1].attachments = {"c.png": {"image/png": "CCCC"}}
    sketch = new_markdown_cell("![e](attachment:e)", attachments={"e": {"image/png": "EEEE"}})
    notebook.cells.insert([cell.id for cell in notebook.cells].index("Q1"), sketch)
    (tmp_path / "001.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    grade(release, tmp_path / "001.ipynb")
    page = feedback(release, "001")
    shown = re.findall(r'<img src="data:image/\w+;base64,(\w+)"', page)
    assert shown == ["EEEE", "AAAA", "BBBB", "CCCC"]
    assert (page.count("<img"), page.count("base64"), page.count("<math")) == (4, 4, 1)


def test_a_kernel_that_will_not_start_is_no_zero(marked, tmp_path, monkeypatch):
    def fail(*_):
        raise RuntimeError("no kernel")

    monkeypatch.setattr(autograde, "run_steps", fail)
    hand_in(marked, "002", tmp_path / "in" / "002.ipynb")
    assert grade(marked, tmp_path / "in") == 1
    assert [row["total"] for row in grades(marked).values()] == ["9", ""]


def test_a_folder_that_holds_the_course_is_refused(marked, tmp_path, capsys):
    assert grade(marked, tmp_path) == 1
    assert "holds the course folder" in capsys.readouterr().err
