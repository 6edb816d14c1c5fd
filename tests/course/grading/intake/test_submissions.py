"""Reading a batch, and finding whose each file is."""

import io
import json
import random
import zipfile

import pytest

from solar_lib.course.errors import UserError
from solar_lib.course.grading.intake import submissions
from solar_lib.course.grading.intake.matching import Earlier, match_submissions
from solar_lib.course.grading.intake.submissions import parse, read_submissions
from solar_lib.course.grading.issuing.roster import Student
from tests.course.grading.classroom import released, solved

CLASS = [
    Student("001", "Zoë van Student", "z_s@example.org"),
    Student("002", "Student, Second"),
    Student("003", "Student Twin"),
    Student("004", "Student Twin"),
]


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    return released(tmp_path_factory.mktemp("class"), CLASS)


def work(release, holder, answer="An answer."):
    return json.dumps(solved(release, holder, Q3=answer)).encode()


def match(release, files, earlier=None):
    return match_submissions(release, [parse(*file) for file in files.items()], earlier or {})


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


@pytest.mark.parametrize(
    "name",
    [
        "vanstudentzoe_4021_88213_B1.ipynb",
        "submissions/vanstudentzoë_LATE_4021_88213_002-1.ipynb",
        "Zoë van Student_5003_assignsubmission_file_/B1.ipynb",
        "001 Zoë van Student_5003_assignsubmission_file/B1.ipynb",
        "Zoe\u0308 van Student_5003_assignsubmission_file_final (2).ipynb",
        "Home_work 1_z_s_attempt_2026-03-02-10-15-00_B1.ipynb",
        "B1_001_attempt_2026-03-02-10-15-00_002.ipynb",
        "001/B1.ipynb",
        "B1_001.ipynb.txt",
        "Zoe van Student.ipynb",
    ],
)
def test_the_name_decides_whose_a_borrowed_handout_is(release, name):
    matches, unmatched = match(release, {name: work(release, "002")})
    assert (list(matches), unmatched) == (["001"], {})
    assert matches["001"].warnings == ["made from another student's handout (002)"]


@pytest.mark.parametrize("given", ["001/B1.ipynb", "001", "001.zip"])
def test_a_file_given_alone_goes_by_the_folder_around_it(release, tmp_path, given):
    (tmp_path / "001").mkdir()
    (tmp_path / "001" / "B1.ipynb").write_bytes(work(release, "002"))
    (tmp_path / "001.zip").write_bytes(zipped({"B1.ipynb": work(release, "002")}))
    matches, _ = match_submissions(release, read_submissions(tmp_path / given), {})
    assert list(matches) == ["001"]


@pytest.mark.parametrize(
    "name", ["LATE_anon_x7Kp2_88213_B1.ipynb", "Participant_87681_assignsubmission_file/B1.ipynb"]
)
def test_anonymous_marking_goes_by_the_handout(release, name):
    assert list(match(release, {name: work(release, "004")})[0]) == ["004"]


@pytest.mark.parametrize("name", ["final.ipynb", "Student Twin_77_assignsubmission_file/B1.ipynb"])
def test_the_handout_decides_where_the_name_cannot(release, name):
    matches, _ = match(release, {name: work(release, "004")})
    assert list(matches) == ["004"]
    assert matches["004"].submission.name == name
    assert ("the name fits 003 too" in "".join(matches["004"].warnings)) == ("Twin" in name)


def test_a_stranger_is_unmatched_and_displaces_nobody(release):
    stranger = {"Some Visitor_9_assignsubmission_file/B1.ipynb": work(release, "002", "Copied.")}
    files = {**stranger, "002.ipynb": work(release, "002"), "notes.pdf": b"%PDF"}
    matches, unmatched = match(release, files)
    assert matches["002"].submission.name == "002.ipynb"
    assert [line.partition(":")[0] for line in unmatched] == [*stranger, "notes.pdf"]
    matches, (line,) = match(release, stranger)
    assert not matches
    assert line.endswith("If it is theirs, copy it to 002.ipynb")


@pytest.mark.parametrize(
    "name", ["Zoë Student_9_assignsubmission_file/B1.ipynb", "studentzoe_9_88213_B1.ipynb"]
)
def test_a_shortened_name_needs_the_handout_to_agree(release, name):
    matches, _ = match(release, {name: work(release, "001")})
    assert "matched by its handout alone" in matches["001"].warnings[0]
    assert match(release, {name: work(release, "002")})[0] == {}


def test_differing_files_are_not_guessed_between(release):
    files = {"001/a.ipynb": work(release, "001"), "001/b.ipynb": work(release, "001", "Other.")}
    found = match(release, files)[0]["001"]
    assert (found.submission, found.problem) == (None, "duplicate: 001/a.ipynb, 001/b.ipynb")
    chosen = {"001": Earlier(parse("", files["001/b.ipynb"]).digest)}
    assert match(release, files, chosen)[0]["001"].submission.name == "001/b.ipynb"


def test_the_last_dated_attempt_is_graded_and_reported(release):
    names = [f"B1_001_attempt_2026-03-0{day}-10-15-00_B1.ipynb" for day in (2, 3, 1)]
    found = match(release, {name: work(release, "001", name) for name in names})[0]["001"]
    assert found.submission.name == names[1]
    assert found.warnings[0].startswith("duplicate")


def test_unusable_files_are_named_with_their_cause(release):
    files = {
        "001.ipynb": work(release, "001")[:500],
        "002.ipynb": work(release, "002").replace(b"B1, issued", b"A2, issued"),
        "003.ipynb": b'{"cells": []}',
        "004.ipynb": b"[" * 100_000,
    }
    assert [found.problem for found in match(release, files)[0].values()] == [
        "unreadable: 001.ipynb (not a notebook, or cut short)",
        "unreadable: 002.ipynb (a handout of A2, not B1)",
        "unreadable: 003.ipynb (not made from the handout)",
        "unreadable: 004.ipynb (not a notebook, or cut short)",
    ]


def test_editing_the_id_does_not_hide_a_borrowed_handout(release):
    edited = work(release, "002").replace(b"issued to 002", b"issued to 001")
    assert "did not issue" in match(release, {"001.ipynb": edited})[0]["001"].warnings[0]


def test_damaged_notebooks_never_raise(release):
    rng = random.Random(4)
    original = work(release, "001")
    for _ in range(300):
        notebook = json.loads(original)
        cell = rng.choice(notebook["cells"])
        holder = rng.choice([notebook, notebook["metadata"], cell, cell["metadata"]])
        holder[rng.choice(list(holder))] = rng.choice([None, 3, "\ud800", [], [1], {"a": []}])
        found = match(release, {"001.ipynb": json.dumps(notebook).encode()})[0]["001"]
        assert bool(found.submission) != bool(found.problem)


def test_a_zip_is_read_without_writing_anything(release, tmp_path):
    files = {
        "../../001.ipynb": work(release, "001"),
        "002/work.zip": zipped({"B1.ipynb": work(release, "002")}),
        "__MACOSX/._001.ipynb": b"",
        "002/.ipynb_checkpoints/B1-checkpoint.ipynb": work(release, "002", "Earlier."),
        "B1_001_attempt_2026-03-02-10-15-00.txt": b"Name: ...",
    }
    path = tmp_path / "a" / "b" / "class.zip"
    path.parent.mkdir(parents=True)
    path.write_bytes(zipped(files))
    found = read_submissions(path)
    assert [(file.name, file.problem) for file in found] == [
        ("../../001.ipynb", ""),
        ("002/work.zip/B1.ipynb", ""),
    ]
    assert [file for file in tmp_path.rglob("*") if file.is_file()] == [path]


@pytest.mark.parametrize(("limit", "value"), [("MAX_FILES", 2), ("MAX_BATCH_BYTES", 2000)])
def test_an_oversized_batch_is_refused(tmp_path, monkeypatch, limit, value):
    (tmp_path / "class.zip").write_bytes(zipped(dict.fromkeys("abc", b" " * 1000)))
    monkeypatch.setattr(submissions, limit, value)
    with pytest.raises(UserError, match="more than the limit"):
        read_submissions(tmp_path / "class.zip")


def test_an_oversized_file_costs_only_itself(release, tmp_path):
    files = {"001.ipynb": b" " * 20_000_001, "002.ipynb": work(release, "002")}
    (tmp_path / "class.zip").write_bytes(zipped(files))
    problems = [file.problem for file in read_submissions(tmp_path / "class.zip")]
    assert problems == ["over the limit of 20 MB", ""]
