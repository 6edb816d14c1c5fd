"""Progress lasts, in the personal copy and nowhere else, and never gets in a check's way."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from solar_lib.course.setup.personal_copy import lay_out
from solar_lib.teaching import Practice, _problems, progress
from solar_lib.teaching._progress import record
from solar_lib.teaching._progress.record import Record
from solar_lib.teaching._questions.source import lesson_sources, questions_in
from tests.held_files import hold

LABEL = next(iter(_problems.load("05")))
FILE = f".solar-workbook/progress/05-problem-{LABEL}.json"


@pytest.fixture
def copy(tmp_path, monkeypatch):
    folder = tmp_path / "copy"
    lay_out(tmp_path / "no originals", folder)
    (folder / "exercises").mkdir()
    monkeypatch.chdir(folder / "exercises")
    monkeypatch.setattr(record, "_in_class", False)
    return folder


def finish(lesson):
    for name in questions_in(lesson_sources()[lesson]):
        Record(lesson, "question").note(name, status="correct")
    for label in _problems.load(lesson) if lesson in _problems.lessons() else ():
        Record(lesson, "problem").note(label, status="correct")


def test_a_verdict_survives_a_restart_and_a_blank_cell(copy):
    Practice("05").check(LABEL, 12345)
    assert json.loads((copy / FILE).read_bytes()).items() >= {("format", 1), ("status", "wrong")}
    Practice("05").check(LABEL, ...)
    assert "not yet right" in Practice("05").progress().lines[0]


@pytest.mark.parametrize("place", ["copy/solutions", "copy/live", "home", "copy/clone/exercises"])
def test_nothing_is_kept_anywhere_else(copy, monkeypatch, place):
    (copy / "clone" / "solar_lib").mkdir(parents=True)
    (copy.parent / place).mkdir()
    monkeypatch.chdir(copy.parent / place)
    before, practice = set(copy.parent.rglob("*")), Practice("05")
    practice.check(LABEL, 12345)
    assert "not yet right" in practice.progress().lines[0]
    assert set(copy.parent.rglob("*")) == before
    assert "kept only" in repr(progress())


def test_a_live_notebook_keeps_nothing_wherever_it_is(copy):
    record.keep_nothing()
    Practice("05").check(LABEL, 12345)
    assert not (copy / FILE).exists()


def test_kernels_that_write_at_once_lose_nothing(copy):
    def answer(kernel):
        mine = Record("05", "problem")
        for number in range(25):
            mine.note(f"{kernel}{number}", status="correct")
            mine.note("shared", status="correct")

    with ThreadPoolExecutor() as pool:
        list(pool.map(answer, "abcd"))
    names = ["shared", *(f"{kernel}{number}" for kernel in "abcd" for number in range(25))]
    assert {Record("05", "problem").status(name) for name in names} == {"correct"}
    assert len(list((copy / FILE).parent.iterdir())) == len(names)


@pytest.mark.parametrize(
    "damage", [b"", b"\xff\x00{", b"[1]", b"7", b'{"format": "x"}', b'{"format": 1, "status": []}']
)
def test_a_damaged_entry_is_kept_beside_the_new_one(copy, damage):
    (copy / FILE).parent.mkdir()
    (copy / FILE).write_bytes(damage)
    assert "Next" in repr(progress())
    assert Practice("05").check(LABEL, 12345).status == "wrong"
    assert Record("05", "problem").status(LABEL) == "wrong"
    assert damage in [path.read_bytes() for path in (copy / FILE).parent.iterdir()]


@pytest.mark.parametrize("format_", [1, 2])
def test_a_held_or_newer_entry_is_left_alone_and_the_student_is_told(copy, monkeypatch, format_):
    stored = json.dumps({"format": format_, "status": "correct"}).encode()
    (copy / FILE).parent.mkdir()
    (copy / FILE).write_bytes(stored)
    if format_ == 1:
        hold(monkeypatch, (copy / FILE).name)
    practice = Practice("05")
    assert "not saved" in practice.check(LABEL, 12345).message
    assert "not yet right" in practice.progress().lines[0]
    assert (copy / FILE).read_bytes() == stored


def test_the_course_view_follows_the_students_route_to_its_end(copy):
    finish("00")
    assert " 01, " in repr(progress()).splitlines()[0]
    finish("04")
    assert " 05, " in repr(progress()).splitlines()[0]
    count = len(_problems.load("04"))
    assert f"exercises {count} of {count} ✓" in repr(progress())
    assert 'href="04_three_balances.ipynb"' in progress()._repr_html_()
    for lesson in lesson_sources():
        finish(lesson)
    assert repr(progress()).startswith("You have finished")
