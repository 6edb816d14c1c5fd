"""The one notebook for the whole class."""

import json
import re

import nbformat
import pytest

from solar_lib.course.grading.intake.common_cells import as_own
from solar_lib.course.grading.intake.submissions import parse
from solar_lib.course.grading.issuing.course import Release
from solar_lib.course.grading.issuing.handout import handout
from solar_lib.course.grading.issuing.roster import Student
from solar_lib.course.grading.rehearse import write_roster
from tests.course.grading.classroom import grades, released, solar_workbook, solved

CLASS = [
    Student("0071234", "Zoë Ash", "zoe.ash@example.org", ("zash", "5550001")),
    Student("Bb.Birch@example.org", "Bo Birch"),
    Student("5550001", "Cy Cedar", "", ("ccedar",)),
]
NUMBERS = "Q1-numbers-1"


def post(release, *words):
    assert solar_workbook("release", "B1", "--common", "--course", release.course.root, *words) == 0
    return release.course.root / "handouts" / "B1.ipynb"


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    release = released(tmp_path_factory.mktemp("class"), CLASS)
    post(release)
    return release


def typed_in(release, typed):
    notebook = nbformat.read(release.course.root / "handouts" / "B1.ipynb", as_version=4)
    (cell,) = (cell for cell in notebook.cells if cell.id == NUMBERS)
    cell.source = cell.source.replace('""', repr(typed))
    return notebook


def given(notebook):
    names = {}
    for cell in notebook.cells:
        if "numbers" in cell.id:
            exec(cell.source, names)
    return vars(names["given"])


@pytest.mark.parametrize(
    ("typed", "student"),
    [
        ("0071234", 0),
        (" ZAsh ", 0),
        ("#0071234", 0),
        ("bb.birch", 1),
        (CLASS[1].id, 1),
        ("ccedar", 2),
    ],
)
def test_an_id_gives_the_numbers_of_that_students_handout(release, typed, student):
    assert given(typed_in(release, typed)) == given(handout(release, CLASS[student].id))


@pytest.mark.parametrize("typed", ["71234", "0071235", "Zoë Ash", 71234, "5550001"])
def test_a_mistyped_or_ambiguous_id_is_told_at_once(release, typed):
    with pytest.raises(Exception, match="Nobody in this class has the id"):
        given(typed_in(release, typed))


def test_it_holds_no_secret_answer_or_student(release):
    (path,) = (release.course.root / "handouts").rglob("*.ipynb")
    text = path.read_text(encoding="utf-8")
    nbformat.validate(nbformat.reads(text, as_version=4))
    private = [release.course.secret, "pick(", "expect_", "1 / U_b", "BEGIN SOLUTION"]
    for student in CLASS:
        private += [student.id, student.name, *student.aliases, release.code(student.id)]
        private.append(release.course.sign("numbers", "B1", student.id).hex())
    assert [word for word in private if word.lower() in text.lower()] == []
    assert not re.search(r"given\.\w+ = \d", text)


def test_a_new_student_is_added_and_the_others_keep_their_numbers(tmp_path):
    release = released(tmp_path, CLASS[:2])
    assert post(release).read_bytes() == post(release).read_bytes()
    write_roster(CLASS, tmp_path / "roster.csv")
    path = post(release, "--roster", tmp_path / "roster.csv")
    assert list(path.parent.iterdir()) == [path]
    assert given(typed_in(release, "0071234")) == release.numbers["0071234"]
    assert (
        given(typed_in(release, 5550001)) == Release.open(release.course, "B1").numbers["5550001"]
    )


def test_its_cells_are_graded_as_those_of_the_students_own_handout(release):
    def sources(notebook):
        return [(c.labels[-1], c.source) for c in parse("", json.dumps(notebook).encode()).cells]

    cells = parse("", json.dumps(typed_in(release, "ccedar")).encode()).cells
    own = [(cell.labels[-1], cell.source) for cell in as_own(release, "0071234", cells)]
    assert own == sources(handout(release, "0071234"))


def test_the_sender_outranks_the_typed_id_and_the_instructor_is_told(release, tmp_path):
    sent = {"final": "zash", CLASS[1].id: "zash", "5550001": "555"}
    for name, typed in sent.items():
        notebook = typed_in(release, typed)
        answers = {c.id: c.source for c in solved(release, "0071234").cells if "answer" in c.id}
        for cell in notebook.cells:
            cell.source = answers.get(cell.id, cell.source)
        nbformat.write(notebook, tmp_path / f"{name}.ipynb")
    assert solar_workbook("grade", "B1", tmp_path, "--course", release.course.root) == 0
    assert [(row["total"], row["status"]) for row in grades(release).values()] == [
        ("7", "graded"),
        ("7", "graded; made with another student's id (0071234)"),
        ("7", "graded; the id typed in it, '555', is nobody's"),
    ]
