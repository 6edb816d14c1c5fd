"""Several runs of `grade` on one class. No kernel runs: only the choice of files is tested."""

import pytest

from solar_lib.course.grading.marking import autograde
from solar_lib.course.grading.marking.gradebook import read_result
from tests.course.grading.classroom import grades, hand_in, released, solar_workbook


@pytest.fixture
def release(tmp_path, monkeypatch):
    """A class whose batch, already graded, is the folder `in`. The file of 003 is cut short."""
    monkeypatch.setattr(autograde, "run_steps", lambda *_: None)
    release = released(tmp_path, 4)
    hand_in(release, "001", tmp_path / "in" / "001.ipynb", Q3="First.")
    hand_in(release, "002", tmp_path / "in" / "final.ipynb", Q3="First.")
    (tmp_path / "in" / "003.ipynb").write_text("{", encoding="utf-8")
    grade(release, tmp_path / "in")
    return release


def grade(release, *words):
    assert solar_workbook("grade", "B1", *words, "--course", release.course.root) == 0


def answer(release, student_id):
    return read_result(release, student_id)["questions"]["Q3"]["answer"]


def summary(release):
    return (release.course.root / "grades" / "B1-summary.html").read_text(encoding="utf-8")


def test_regrading_the_batch_does_not_undo_files_sent_since(release, tmp_path, capsys):
    sent_again = ["001", "002", "003"]
    for student_id in sent_again:
        hand_in(release, student_id, tmp_path / f"{student_id}.ipynb", Q3="Second.")
        grade(release, tmp_path / f"{student_id}.ipynb")
    grade(release, tmp_path / "in", "--force")
    assert [answer(release, student_id) for student_id in sent_again] == ["Second."] * 3
    assert "002 keeps 002.ipynb" in capsys.readouterr().out
    assert "unreadable" not in grades(release)["003"]["status"]
    assert "Unmatched" not in summary(release)

    grade(release, tmp_path / "in" / "001.ipynb")
    assert answer(release, "001") == "First."


def test_new_files_in_the_batch_replace_the_old(release, tmp_path):
    hand_in(release, "001", tmp_path / "in" / "001.ipynb", Q3="Second.")
    hand_in(release, "002", tmp_path / "in" / "final.ipynb", Q3="Second.")
    grade(release, tmp_path / "in")
    assert (answer(release, "001"), answer(release, "002")) == ("Second.", "Second.")


@pytest.mark.parametrize("name", ["B1.ipynb", "visitorsome_LATE_4021_88213_B1.ipynb"])
def test_a_late_copy_of_a_friends_handout_leaves_the_friends_marks(release, tmp_path, name):
    hand_in(release, "001", tmp_path / name, Q3="Copied.")
    grade(release, tmp_path / name)
    assert answer(release, "001") == "First."
    grade(release, tmp_path / "in" / "001.ipynb")
    assert f"Unmatched:</strong> {name}" in summary(release)

    grade(release, (tmp_path / name).rename(tmp_path / "004.ipynb"))
    assert "another student's handout (001)" in grades(release)["004"]["status"]
    assert "Unmatched" not in summary(release)
