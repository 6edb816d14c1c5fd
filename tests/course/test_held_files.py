"""A file that another program holds costs a command no other output."""

import pytest

from solar_lib import field
from solar_lib._core.files import write_new
from solar_lib.course.building.build import build
from solar_lib.course.errors import UserError
from solar_lib.course.grading.rehearse import synthetic_students, write_roster
from tests.course.grading.classroom import grades, hand_in, released, solar_workbook
from tests.held_files import hold, litter


def fails_naming(paths, capsys, *words):
    assert solar_workbook(*words) == 1
    out, err = capsys.readouterr()
    assert all(str(path) in err and not path.exists() for path in paths)
    assert "partial" not in err and "Excel" in err
    assert litter(paths[0].parent) == []
    return out


def test_grade(tmp_path, monkeypatch, capsys):
    release = released(tmp_path, 2)
    root = release.course.root
    for student in release.students:
        hand_in(release, student, tmp_path / "in" / f"{student}.ipynb")
    command = ("grade", "B1", tmp_path / "in", "--course", root)
    paths = [root / "feedback/B1/001.html", root / "autograded/001/B1/B1.ipynb"]
    with monkeypatch.context() as patch:
        hold(patch, "001.html")
        hold(patch, "001/B1/B1.ipynb")
        fails_naming(paths, capsys, *command)
    assert grades(release)["002"]["Q1"] == "4"
    for name in ("feedback/B1/002.html", "grades/B1.xlsx", "grades/B1-summary.html"):
        assert (root / name).exists()
    assert solar_workbook(*command) == 0
    assert "1 to grade, 1 already graded" in capsys.readouterr().out
    assert grades(release)["001"]["Q1"] == "4"


def test_release(tmp_path, monkeypatch, capsys):
    release = released(tmp_path, 2)
    write_roster(synthetic_students(2), tmp_path / "roster.csv")
    hold(monkeypatch, "001/B1.ipynb")
    command = ("release", "B1", "--course", release.course.root, "--roster")
    out = fails_naming([release.handout("001")], capsys, *command, tmp_path / "roster.csv")
    assert "1 handouts written, 0 already there" in out and release.handout("002").exists()


def test_copy(tmp_path, monkeypatch, capsys):
    first = tmp_path / "notebooks" / "00_start_here.ipynb"
    with monkeypatch.context() as patch:
        hold(patch, first.name)
        fails_naming([first], capsys, "copy", tmp_path)
    assert solar_workbook("copy", tmp_path) == 0
    assert "Files: 1 added." in capsys.readouterr().out


def test_live(tmp_path, monkeypatch, capsys):
    notebook = tmp_path / "05_efficiency_factor_live.ipynb"
    hold(monkeypatch, notebook.name)
    fails_naming([notebook], capsys, "live", "05", "--out", tmp_path)
    assert (tmp_path / "05_efficiency_factor_crib.html").exists()


def test_fit(tmp_path, monkeypatch, capsys):
    plot = tmp_path / "fit.svg"
    hold(monkeypatch, plot.name)
    command = ("fit", field.SYNTHETIC_SHEET, "--area", 2, "--fluid", "air", "--json")
    assert "F_R_U_l" in fails_naming([plot], capsys, *command, "--plot", plot)


def test_build(tmp_path, monkeypatch, capsys):
    for name in ("01_held", "02_free"):
        write_new(tmp_path / f"notebooks/src/{name}.py", b"# %% [markdown]\n# # A lesson\n")
    hold(monkeypatch, "01_held.ipynb")
    with pytest.raises(UserError, match="Not built: notebooks/01_held.ipynb$"):
        build(tmp_path)
    assert "Access is denied" in capsys.readouterr().err
    assert [path.name for path in tmp_path.glob("notebooks/*.ipynb")] == ["02_free.ipynb"]
    assert litter(tmp_path) == []
