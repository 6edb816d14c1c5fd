"""Right work earns its points wherever it stands, on the template: Q1 3 + 1 points, Q2 3."""

import json
import threading

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from solar_lib.course.grading.intake.submissions import parse
from solar_lib.course.grading.issuing.handout import handout
from solar_lib.course.grading.marking.autograde import autograde
from solar_lib.course.grading.running.watchdog import Limits
from tests.course.grading.classroom import released

FORMULA = "U_b_formula = 1 / (L / k + 1 / h_w)"
VALUE = "U_b_value = 1 / (given.thickness / given.k + 1 / given.h_w)"
BOTH = f"{FORMULA}\n{VALUE}"
HEAD = "def thickness_for(U_b, k, h_w):\n"
FUNCTION = f"{HEAD}    return k / U_b - k / h_w"
NUMBERS, ANSWER, SECOND = "Q1-numbers-1", "Q1-answer-1", "Q2-answer-1"


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    return released(tmp_path_factory.mktemp("class"), 1)


def put(where, source, kind="code"):
    return lambda cells, at: cells[at[where]].update(source=source, cell_type=kind)


def append(where, line):
    return lambda cells, at: cells[at[where]].update(source=f"{cells[at[where]].source}\n{line}")


def below(where, source, new=new_code_cell):
    return lambda cells, at: cells.insert(at[where] + 1, new(source))


def unlabel(cells, _):
    for cell in cells:
        cell.id, cell.metadata = "unknown", {}


def graded(release, *edits):
    notebook = handout(release, "001")
    for edit in edits:
        edit(notebook.cells, {cell.id: index for index, cell in enumerate(notebook.cells)})
    typed = parse("", json.dumps(notebook).encode()).cells
    return autograde(release, "001", typed, Limits(), threading.Event()).questions


def points(question):
    return [part["points"] for part in question["parts"]]


USES_T = put(ANSWER, f"{FORMULA}\nU_b_value = 1 / (t / given.k + 1 / given.h_w)")
RIGHT_WORK = {
    "line in the numbers": [append(NUMBERS, "t = given.thickness"), USES_T],
    "magic in the numbers": [append(NUMBERS, "%matplotlib qt\nt = given.thickness"), USES_T],
    "numbers without labels": [
        append(NUMBERS, "given.k = 9\nt = given.thickness"),
        USES_T,
        unlabel,
    ],
    "a given of their own": [
        append(NUMBERS, "given.R = given.thickness / given.k"),
        put(ANSWER, f"{FORMULA}\nU_b_value = 1 / (given.R + 1 / given.h_w)"),
    ],
    "a change of unit": [
        append(NUMBERS, "given.thickness *= 1000"),
        put(ANSWER, BOTH.replace("given.thickness", "given.thickness / 1000")),
    ],
    "numbers changed": [append(NUMBERS, "given.k = 1\ngiven.h_w *= 2"), put(ANSWER, BOTH)],
    "answer in the numbers": [append(NUMBERS, VALUE), put(ANSWER, f"{FORMULA}\nU_b_value = ...")],
    "below the check": [below("Q1", BOTH)],
    "in the check": [append("Q1", BOTH)],
    "over the check": [put("Q1", BOTH)],
    "at the very end": [below("Q3", BOTH)],
    "corrected below": [put(ANSWER, "U_b_formula = k / L\nU_b_value = 9"), below("Q1", BOTH)],
    "name used again": [put(ANSWER, BOTH), below("Q1", "U_b_value = U_b_formula = 0")],
    "run out of order": [USES_T, below("Q1", "t = given.thickness")],
    "markdown": [put(ANSWER, f"# My working\n{BOTH}", "markdown")],
    "raw": [put(ANSWER, BOTH, "raw")],
    "fenced": [put(ANSWER, f"It's in series:\n```python\n{BOTH}\n```\nDone.", "markdown")],
    "among prose": [put(ANSWER, f"It's $\\frac{{1}}{{R}}$, so:\n\n{BOTH}\n\nDone", "markdown")],
    "new markdown cell": [below(ANSWER, BOTH, new_markdown_cell)],
    "attempt set aside": [below(NUMBERS, VALUE), put(ANSWER, "U_b_value = 9", "markdown")]
    + [below("Q1", FORMULA)],
    "widget": [put(ANSWER, f"%matplotlib widget\n{BOTH}")],
    "lacking import": [put(ANSWER, f"import not_here as nh\nnh.set_theme()\n{BOTH}")],
    "half an import": [put(ANSWER, f"import not_here, math\n{BOTH} * math.cos(0)")],
    "lacking extension": [put(ANSWER, f"%%render\n%load_ext not_here\n{BOTH}")],
    "timed": [put(ANSWER, f"%%time\nimport not_here\n{BOTH}")],
    "input and exit": [put(ANSWER, f"input('Ready?')\n{BOTH}\nexit()")],
}


@pytest.mark.parametrize("case", RIGHT_WORK)
def test_right_work_earns_full_marks(release, case):
    question = graded(release, *RIGHT_WORK[case])["Q1"]
    assert (points(question), question["unused"]) == ([3, 1], [])


@pytest.mark.parametrize(
    "edits",
    [
        [below("Q2", FUNCTION)],
        [below("Q1", FUNCTION)],
        [put(SECOND, FUNCTION, "markdown")],
        [put(SECOND, FUNCTION.replace(":\n", ":\n    import not_here\n    print(U_b)\n"))],
        [
            put(SECOND, f"{HEAD}    return k * gap(U_b, h_w)"),
            below("Q2", "gap = lambda a, b: 1/a - 1/b"),
        ],
    ],
    ids=["below", "above its stub", "markdown", "imports and prints", "helper below"],
)
def test_a_right_function_earns_full_marks(release, edits):
    assert points(graded(release, *edits)["Q2"]) == [3]


def test_easier_numbers_earn_nothing(release):
    easier = append(NUMBERS, "given.k = given.thickness = given.h_w = 1")
    question = graded(release, easier, put(ANSWER, "U_b_value = 0.5"))["Q1"]
    assert points(question) == [0, 0]
    assert "the issued numbers count" in question["answer"]


@pytest.mark.parametrize(
    ("edit", "name", "reason"),
    [
        (put(ANSWER, "import not_here\nU_b_value = not_here.x"), "Q1", "named 'not_here'"),
        (put(ANSWER, f"{VALUE}\nprint("), "Q1", "SyntaxError"),
        (put(ANSWER, "U_b_value = '0.5 W'"), "Q1", "is text"),
        (put(ANSWER, "U_b_value = print(0.5)"), "Q1", "None"),
        (put(ANSWER, "Ub_value = 0.5"), "Q1", "set `Ub_value`"),
        (put(ANSWER, "So `U_b_value` = 0.5 W/m²K", "markdown"), "Q1", "text cell"),
        (put(ANSWER, r"$U_b = \frac{k}{L}$", "markdown"), "Q1", "no code sets the names"),
        (put(SECOND, f"{HEAD}    print(k / U_b - k / h_w)"), "Q2", "prints its result"),
        (put(SECOND, f"{HEAD}    print(k / U_b)\n    return ..."), "Q2", "prints its result"),
        (put(SECOND, f"{HEAD}    L = k / U_b - k / h_w"), "Q2", "returns nothing"),
        (put(SECOND, f"{HEAD}    return pint.Q(k)"), "Q2", "`pint`"),
    ],
)
def test_an_answer_that_cannot_be_used_is_explained(release, edit, name, reason):
    question = graded(release, edit)[name]
    assert sum(points(question)) == 0
    assert reason in question["parts"][-1]["fault"]
    assert reason in " ".join(question["unused"])


def test_a_blank_is_only_not_attempted(release):
    for question in graded(release).values():
        assert (question["answer"], question["unused"], question["errors"]) == ("", [], [])
        assert not any(part["attempted"] for part in question["parts"])


def test_a_number_that_follows_from_a_wrong_formula_earns_its_point(release):
    own = "U_b_formula = k / L + h_w\nU_b_value = given.k / given.thickness + given.h_w"
    question = graded(release, put(ANSWER, own))["Q1"]
    assert points(question) == [0, 1]
    assert "Right for your own `U_b_formula`" in question["parts"][1]["remark"]
    assert points(graded(release, put(ANSWER, f"{own} + 1"))["Q1"]) == [0, 0]
