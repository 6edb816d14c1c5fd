import openpyxl
import pytest

from solar_lib.course.grading.issuing.roster import Student
from tests.course.grading.classroom import grades, released, solar_workbook
from tests.held_files import hold

CLASS = [
    Student("007", "=1+1"),
    Student("1E5", "Zoë;@SUM(A1)"),
    Student("s12", '<script>"Student", 12</script>'),
]


@pytest.fixture
def release(tmp_path):
    release = released(tmp_path, CLASS)
    report(release)
    return release


def report(release):
    assert solar_workbook("grade", "B1", "--course", release.course.root) == 0


def test_names_and_ids_stay_text(release):
    folder = release.course.root / "grades"
    assert (folder / "B1.csv").read_bytes().startswith(b"\xef\xbb\xbfid,name,Q1,Q2,Q3,total,status")
    assert [(row["id"], row["name"]) for row in grades(release).values()] == [
        ('="007"', "'=1+1"),
        ('="1E5"', "Zoë;'@SUM(A1)"),
        ("s12", CLASS[2].name),
    ]
    rows = openpyxl.load_workbook(folder / "B1.xlsx").active["A2:B4"]
    assert [(a.value, b.value, b.data_type) for a, b in rows] == [
        (s.id, s.name, "s") for s in CLASS
    ]
    for page in (folder / "B1-summary.html", folder.parent / "feedback" / "B1" / "s12.html"):
        html = page.read_text(encoding="utf-8")
        assert "&lt;script&gt;" in html
        assert "<script" not in html and "://" not in html


def test_an_edited_grades_file_is_kept(release):
    folder = release.course.root / "grades"
    report(release)
    assert list(folder.glob("*edited*")) == []
    (folder / "B1.csv").write_text("my own columns", encoding="utf-8")
    report(release)
    assert (folder / "B1-edited-1.csv").read_text(encoding="utf-8") == "my own columns"
    assert len(grades(release)) == 3


def test_a_file_open_in_excel_gets_a_new_one_beside_it(release, monkeypatch, capsys):
    hold(monkeypatch, "B1.csv")
    report(release)
    assert "the new grades are in B1-new-1.csv" in capsys.readouterr().out
    assert "missing" in (release.course.root / "grades" / "B1-new-1.csv").read_text("utf-8")
