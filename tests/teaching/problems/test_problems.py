"""Every lesson's practice: its notebooks, its hints and its designs."""

import contextlib
import re
from pathlib import Path

import pytest
import sympy as sp
from sympy.parsing.sympy_parser import implicit_multiplication, parse_expr, standard_transformations

from solar_lib.course.building.sources import exercise_notebook, read_source, solution_notebook
from solar_lib.teaching import Practice, _problems
from solar_lib.teaching._answers.numbers import accepts
from solar_lib.teaching._problems import (
    Design,
    Equation,
    Expression,
    Given,
    MultipleChoice,
    Number,
    Step,
    Working,
)
from tests.teaching.problems.sets import LESSONS, every, every_lesson

SOURCES = {
    path.name[:2]: path for path in (Path(__file__).parents[3] / "solutions/src").glob("*.py")
}


def run(notebook):
    """Run a notebook's code, and return the status of each problem."""
    namespace = {"display": lambda *objects, **options: None}
    for cell in notebook.cells:
        if cell.cell_type == "code":
            exec(cell.source, namespace)
    practice = namespace["practice"]
    return {label: practice._record.status(label) for label in practice._problems}


@pytest.fixture
def in_a_notebook(monkeypatch):
    """Run from solutions/, as the notebooks do, and undo their `init_printing`."""
    monkeypatch.chdir(Path(__file__).parents[3] / "solutions")
    monkeypatch.setattr(sp, "init_printing", lambda *arguments, **options: None)


def as_answer(problem, value):
    return sp.Eq(sp.Symbol(problem.step), value) if isinstance(problem, Equation) else value


def test_every_source_has_its_problems():
    assert LESSONS and sorted(SOURCES) == LESSONS


@every_lesson
def test_a_lesson_has_four_problems_of_four_kinds(lesson):
    problems = _problems.load(lesson)
    assert all(re.fullmatch(r"[1-9][a-z]?", label) for label in problems)
    assert len({label[0] for label in problems}) >= 4
    kinds = {type(problem).__name__ for problem in problems.values()}
    assert kinds >= {"Expression", "Number", "Function", "Design"}


@every_lesson
def test_the_worked_solution_passes(lesson, in_a_notebook):
    assert "_problems" not in SOURCES[lesson].read_text(encoding="utf-8")
    statuses = run(solution_notebook(read_source(SOURCES[lesson])))
    assert statuses == dict.fromkeys(_problems.load(lesson), "correct")


@every_lesson
def test_the_untouched_exercise_runs_and_is_not_attempted(lesson, in_a_notebook):
    statuses = run(exercise_notebook(read_source(SOURCES[lesson])))
    assert statuses == dict.fromkeys(_problems.load(lesson), "blank")


@every_lesson
def test_an_exercise_links_to_its_lesson_and_solution_and_ends_on_progress(lesson):
    cells = exercise_notebook(read_source(SOURCES[lesson])).cells
    text = "\n".join(cell.source for cell in cells)
    for folder in ("notebooks", "solutions"):
        assert f"../{folder}/{SOURCES[lesson].stem}.ipynb" in text
    assert [cell.source for cell in cells if cell.cell_type == "code"][-1] == "practice.progress()"
    assert Practice(lesson).progress().heading.startswith(f"Lesson {lesson}: 0 of")


@every()
def test_a_problem_has_hints_in_steps(problem):
    assert not isinstance(problem.hints, str) and len(problem.hints) >= 2


@every(MultipleChoice)
def test_every_wrong_option_fails_with_its_own_message(problem):
    assert problem.judge(problem.expected) and problem.mistakes
    for mistake in problem.mistakes:
        verdict = problem.judge(mistake.answer)
        assert (verdict.status, verdict.message) == ("wrong", mistake.message)


@every(Design)
def test_every_requirement_can_be_missed_and_says_so(problem):
    for requirement in problem.requirements:
        result = problem.model(**problem.read(requirement.missed_by))
        verdict = problem.judge(requirement.missed_by)
        assert verdict.status == "wrong" and requirement.message(result) in verdict.lines


def quoted_answers(problem):
    """Return the numbers or formulas, in what a problem may say, that would pass as its answer."""
    steps = problem.working.steps.values()
    messages = [said for step in steps for said in (*step.mistakes.values(), *step.must.values())]
    text = " ; ".join([problem.title, *problem.hints, *messages])
    text = text.translate(str.maketrans({"−": "-", "×": "*", "·": "*", "[": "(", "]": ")"}))
    if isinstance(problem, Number):
        numbers = re.findall(r"(?<![\w.])-?\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d{3})", "", text))
        return [
            number for number in numbers if accepts(float(number), problem.expected, problem.unit)
        ]
    text = (
        text.replace("F′", "F_prime").replace("ṁ", "m_dot").replace("²", "**2").replace("^", "**")
    )
    token = r"\w+_\w+|\b(?:exp|log|ln|tanh|cosh|sinh|sqrt|\w)\b|\d+(?:\.\d+)?|[-+*/() ]"
    found = []
    for formula in re.findall(f"(?:{token})+", text):
        names = set(re.findall(r"\w+_\w+|\b[^\W\d]\b", formula))
        # Most runs of such tokens are scraps of prose, and do not parse.
        with contextlib.suppress(Exception):
            parsed = parse_expr(
                formula.strip(),
                {name: sp.Symbol(name) for name in names},
                (*standard_transformations, implicit_multiplication),
            )
            found += [formula.strip()] if problem.judge(as_answer(problem, parsed)) else []
    return found


@every((Number, Expression))
def test_no_message_or_hint_holds_the_answer(problem):
    assert quoted_answers(problem) == []


def test_a_quoted_answer_would_be_noticed():
    working = Working(Step("h_e", "h_r * h_fb / (h_r + h_fb)"))
    hints = ["It is 1/(1/h_r + 1/h_fb).", "About 1,230 W."]
    formula = Expression(title="", hints=hints, working=working, step="h_e")
    assert quoted_answers(formula) == ["1/(1/h_r + 1/h_fb)"]
    working = Working(Given("S", 615.85), Given("A_c", 2), Step("Q_u", "S * A_c"))
    assert quoted_answers(Number(title="", hints=hints, working=working, step="Q_u")) == ["1230"]


@pytest.mark.parametrize(
    "lesson, label, answer, words",
    [
        ("04", "2a", 5.67e-8 * (75**4 - 55**4) / 1.36, "must be in kelvin"),
        ("05", "2a", 12 + 7.5 + 12, "in parallel"),
        ("05", "2b", 1 + 6.5 / 16.6, "reciprocal of F′"),
        ("05", "2d", 40 + 0.627 * 3 * (738 + 97.5) / 50.4, "sign"),
        ("05", "2e", 44.7, "per cent"),
        ("06", "2a", 320 * 0.0390 / (0.016 * 1.96e-5), "kg/h"),
        ("06", "2c", 0.00770 * 2.4 / 0.0390 * 1.09 * 5.10**2 / 2, "Darcy"),
        ("07", "2c", 15 * (1 + 25 * 0.734 / 30), "one face"),
    ],
)
def test_classic_mistakes_worked_to_three_figures_are_named(lesson, label, answer, words):
    assert words in Practice(lesson).check(label, answer).message


@pytest.mark.parametrize(
    "lesson, label, answer",
    [
        ("04", "2a", 5.67e-8 * (348**4 - 328**4) / 1.36),
        ("04", "2d", 11.7 * (29 + 9) * 1.2 / (0.0556 * 1007)),
        ("05", "2c", 2.58 * (1 - 0.757)),
        ("05", "2d", 40 + 1210 / 50.4),
        ("06", "2b", 27.2 * 0.0281 / 0.0390),
        ("06", "2d", 26.9 * 0.0816 / 0.6),
        ("07", "2b", 0.793 / 1.08),
    ],
)
def test_right_working_to_three_figures_passes(lesson, label, answer):
    assert Practice(lesson).check(label, answer)
