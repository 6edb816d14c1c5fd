"""From an LMS's download to its upload. No kernel runs: every mark here is given by hand."""

import json
import zipfile

import pytest

from solar_lib.course.grading.issuing.roster import Student, read_roster
from solar_lib.course.grading.marking.gradebook import open_gradebook
from tests.course.grading.classroom import (
    grades,
    hand_in,
    released,
    run_nothing,
    solar_workbook,
    solved,
)
from tests.course.grading.exports import BRIGHTSPACE, CANVAS, EXPORTS, LOGINS, MOODLE, NAMES

CLASS = [Student(key, name, f"{LOGINS[key]}@example.org") for key, name in NAMES.items()]
POINTS = {"107": (4, 3, 2.5), "108": (4, 0, 1), "109": (0, 0, 0)}
FILLED = {"s107": "9.5", "s108": "5", "s109": "0"}


class Round:
    """`ids` turns the numbers by which the exports know students into the course's ids."""

    def __init__(self, folder, export, students=CLASS):
        self.folder, self.export = folder, export
        self.release = released(folder, students)
        self.ids = dict(zip(NAMES, self.release.students, strict=True))

    def run(self, command, *words):
        return solar_workbook(command, "B1", *words, "--course", self.release.course.root)

    def grade(self, downloads=None, *words):
        with zipfile.ZipFile(self.folder / "in.zip", "w") as archive:
            for key, name in (downloads or self.export.downloads).items():
                archive.writestr(name, json.dumps(solved(self.release, self.ids[key])))
        assert self.run("grade", self.folder / "in.zip", *words) == 0
        return self

    def mark(self, points=POINTS):
        with open_gradebook(self.release.course) as book:
            for key, scores in points.items():
                for question, score in zip(("Q1", "Q2", "Q3"), scores, strict=False):
                    mark = book.find_grade(question, "B1", "B1", self.ids[key])
                    mark.manual_score, mark.needs_manual_grade = score, False
            book.db.commit()
        return self

    def hand_back(self, *words, export=None, **held):
        sheet = (export or self.export).write(self.folder, **held)
        return self.run("return", "--sheet", sheet, "--out", self.folder / "out", *words)

    @property
    def sheet(self):
        return (self.folder / "out" / self.export.file_name).read_bytes()

    @property
    def pages(self):
        with zipfile.ZipFile(self.folder / "out" / "B1-feedback.zip") as archive:
            return {name: archive.read(name).decode() for name in archive.namelist()}

    @property
    def lateness(self):
        return [row.get("late") for row in grades(self.release).values()]


@pytest.fixture(autouse=True)
def no_kernels(monkeypatch):
    run_nothing(monkeypatch)


@pytest.mark.parametrize("roster", ["own", "the sheet"])
@pytest.mark.parametrize("export", EXPORTS.values(), ids=EXPORTS)
def test_one_column_is_filled_and_each_page_is_named_for_its_student(tmp_path, export, roster):
    students = CLASS if roster == "own" else read_roster(export.write(tmp_path))[0]
    it = Round(tmp_path, export, students).grade().mark()
    assert it.hand_back() == 0
    assert it.sheet == export.content(**FILLED)
    assert (tmp_path / export.file_name).read_bytes() == export.content()
    assert set(it.pages) == set(export.feedback.values())
    for key, name in export.feedback.items():
        assert f"({it.ids[key]})" in it.pages[name]


def test_unmarked_questions_stop_it_unless_partial(tmp_path, capsys):
    it = Round(tmp_path, CANVAS).grade().mark(POINTS | {"108": (4, 0)})
    assert it.hand_back() == 1
    assert "unmarked for 108" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
    assert it.hand_back("--partial") == 0
    assert it.sheet == CANVAS.content(**FILLED | {"s108": "4"})
    printed = capsys.readouterr().out
    for words in ("may publish", "Grades > Import", "Re-Upload", "Left out Teilnehmer, Test"):
        assert words in printed


def test_what_the_instructor_typed_is_kept_or_named(tmp_path, capsys):
    it = Round(tmp_path, CANVAS).grade().mark()
    assert it.hand_back(s107="EX", s108="3.00", s110="7.00") == 0
    assert it.sheet == CANVAS.content(s107="EX", s108="5", s109="0", s110="7.00")
    assert "5 replaces 3.00" in capsys.readouterr().out

    assert it.hand_back() == 0
    assert len(list((tmp_path / "out").iterdir())) == 2
    (tmp_path / "out" / CANVAS.file_name).write_bytes(b"with my penalties")
    assert it.hand_back() == 0
    assert [path.read_bytes() for path in tmp_path.glob("out/*edited*")] == [b"with my penalties"]
    sheet = tmp_path / CANVAS.file_name
    assert it.run("return", "--sheet", sheet, "--out", tmp_path) == 1
    assert sheet.read_bytes() == CANVAS.content()


@pytest.mark.parametrize(
    ("export", "old", "new", "cause"),
    [
        (CANVAS, "Homework B1", "Homework", "no grade columns for B1"),
        (CANVAS, "B10", "B1 again", "2 grade columns"),
        (BRIGHTSPACE, "MaxPoints:10", "MaxPoints:5", "9.5 would not go in"),
        (MOODLE, "Participant 1", "Participant 9", "another assignment's worksheet"),
        (MOODLE, MOODLE.text, "id,name\n107,Zoë Ash\n", "not a sheet that an LMS takes back"),
    ],
    ids=["absent", "twice", "maximum", "worksheet", "roster"],
)
def test_the_wrong_sheet_is_refused(tmp_path, capsys, export, old, new, cause):
    it = Round(tmp_path, export).grade().mark()
    assert it.hand_back(export=export._replace(text=export.text.replace(old, new))) == 1
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_larger_maximum_is_pointed_out(tmp_path, capsys):
    export = MOODLE._replace(text=MOODLE.text.replace("10.00", "100.00"))
    assert Round(tmp_path, export).grade().mark().hand_back() == 0
    assert "B1 has 10 points, but 100 in Moodle" in capsys.readouterr().out


def test_anonymous_marking_goes_by_the_participant_number(tmp_path):
    text = MOODLE.text.replace('"Full name","Email address",', "")
    downloads = dict(MOODLE.downloads)
    for key, name in NAMES.items():
        text = text.replace(f'"{name}",{LOGINS[key]}@example.org,', "")
        downloads |= {key: downloads[key].replace(name, "Participant")} if key in downloads else {}
    export = MOODLE._replace(text=text, downloads=downloads)
    it = Round(tmp_path, export).grade().mark()
    assert it.hand_back() == 0
    assert it.sheet == export.content(**FILLED)
    assert "(107)" in it.pages["Participant_108_assignsubmission_file/B1-feedback.html"]


def test_a_namesake_with_a_borrowed_handout_is_caught_by_the_sheet(tmp_path, capsys):
    twins = [*CLASS[:3], Student("110", "Cy Cedar", "dd@example.org")]
    export = MOODLE._replace(text=MOODLE.text.replace("Di Dogwood", "Cy Cedar"))
    sent = export.downloads | {"109": "Cy Cedar_107_assignsubmission_file/B1.ipynb"}
    it = Round(tmp_path, export, twins).grade(sent).mark()
    assert it.hand_back() == 0
    assert it.sheet == export.content(s107="9.5", s108="5")
    assert len(it.pages) == 2
    assert "109 Cy Cedar: their file was sent by Cy Cedar on line 6" in capsys.readouterr().out


def test_a_file_matched_by_a_borrowed_handout_is_caught_by_the_username(tmp_path, capsys):
    export, no_logins = EXPORTS["blackboard"], [Student(*entry) for entry in NAMES.items()]
    sent = export.downloads | {"109": export.downloads["109"].replace("_cc_", "_dd_")}
    it = Round(tmp_path, export, no_logins).grade(sent).mark()
    assert it.hand_back() == 0
    assert it.sheet == export.content(s107="9.5", s108="5")
    assert "109 Cy Cedar: their file was sent by Di Dogwood" in capsys.readouterr().out


def test_a_corrected_or_copied_file_keeps_its_name_from_the_lms(tmp_path):
    renamed = "maplebo_4022_88212_B1.ipynb"
    it = Round(tmp_path, CANVAS).grade(CANVAS.downloads | {"108": renamed})
    assert grades(it.release)["108"]["status"] == "missing"
    with zipfile.ZipFile(tmp_path / "in.zip") as archive:
        (tmp_path / "108.ipynb").write_bytes(archive.read(renamed))
    hand_in(it.release, "107", tmp_path / "107.ipynb", Q3="Corrected.")
    for key in ("107", "108"):
        it.run("grade", tmp_path / f"{key}.ipynb")
    assert it.mark().hand_back() == 0
    assert "Corrected." in it.pages[CANVAS.feedback["107"]]
    assert "(108)" in it.pages["maplebo_4022_88212_B1_feedback.html"]


@pytest.mark.parametrize(
    ("lms", "shown", "with_due"),
    [
        ("canvas", "late", "late"),
        ("blackboard", None, "late by 2 h 5 min"),
        ("brightspace", None, "late by 2 h 5 min"),
    ],
)
def test_lateness_gets_a_column(tmp_path, lms, shown, with_due):
    it = Round(tmp_path, EXPORTS[lms]).grade()
    assert it.lateness == (["", "", shown, ""] if shown else [None] * 4)
    it.run("grade", "--due", "2026-12-05 17:00")
    it.run("grade")
    assert it.lateness == ["", "", with_due, ""]
    it.run("grade", "--due", "2026-12-05")
    assert it.lateness == ["", "", shown or "", ""]


def test_moodle_shows_lateness_in_its_worksheet_alone(tmp_path):
    it = Round(tmp_path, MOODLE).grade()
    it.hand_back()
    assert it.lateness == ["", "", "late by 2 hours 5 mins", ""]
    it = Round(tmp_path / "due", MOODLE).grade(None, "--due", "2026-12-05 13:00")
    assert it.lateness == ["unknown"] * 3 + [""]
    it.hand_back()
    assert it.lateness == ["", "late by 7 min", "late by 6 h 5 min", ""]


def test_marks_that_an_older_release_misfiled_are_not_returned(tmp_path, capsys):
    """It credited 108's file to 107, for the time in its name, and recorded no other names."""
    it = Round(tmp_path, BRIGHTSPACE).grade({"107": "107.ipynb", "109": "109.ipynb"})
    it.mark({key: POINTS[key] for key in ("107", "109")})
    stray = BRIGHTSPACE.downloads["108"]
    (it.release.folder / "incoming.json").unlink()
    for path in (
        it.release.folder / "intake.json",
        it.release.graded_folder("107") / "result.json",
    ):
        path.write_text(path.read_text("utf-8").replace("107.ipynb", stray), encoding="utf-8")
    assert it.hand_back() == 0
    assert it.sheet == BRIGHTSPACE.content(s109="0")
    assert "107 Zoë Ash: misfiled" in capsys.readouterr().out

    it.grade({key: BRIGHTSPACE.downloads[key] for key in ("108", "109")})
    assert grades(it.release)["107"]["status"].startswith("misfiled")
    assert it.mark().hand_back() == 0
    assert it.sheet == BRIGHTSPACE.content(s108="5", s109="0")
