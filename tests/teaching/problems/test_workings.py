"""What every problem's working must satisfy, and what the checker must make of it."""

import random

import numpy as np
import pytest
import sympy as sp

from solar_lib.teaching._answers import units
from solar_lib.teaching._answers.formulas import symbolic
from solar_lib.teaching._answers.functions import returned
from solar_lib.teaching._answers.numbers import accepts
from solar_lib.teaching._answers.slips import routes, written
from solar_lib.teaching._answers.working import value_of
from solar_lib.teaching._problems import Equation, Expression, Function, Number, Sheet
from tests.teaching.problems.sets import PROBLEMS, every

WORKED = (Number, Expression, Function)


def targets(problem):
    return problem.steps if isinstance(problem, Function) else (problem.step,)


def trial(problem):
    """Givens, in their printed units, on which the working can be tried."""
    if not isinstance(problem, Expression):
        return problem.cases[0] if isinstance(problem, Function) else {}
    spans = {n: g.span or (0.3, 0.9) for n, g in problem.working.givens.items()}
    return {name: random.Random(name).uniform(*span) for name, span in spans.items()}


def answer_by(problem, slip):
    """What a student who made the slip would hand in."""
    working = problem.working
    order = working.needs(targets(problem), slip.route)

    def result(**case):
        with np.errstate(all="ignore"):
            values = slip.worked(working, working.solve(case), order)
        return returned(working, targets(problem), values, slip)

    if isinstance(problem, Expression):
        formula = symbolic(working, problem.step, slip.forms)
        return sp.Eq(sp.Symbol(problem.step), formula) if isinstance(problem, Equation) else formula
    return result if isinstance(problem, Function) else result().item()


@every(WORKED)
def test_every_route_gives_the_same_values_within_their_bounds(problem):
    working = problem.working
    right = working.solve(trial(problem))
    for route, fresh, _ in routes(working, targets(problem)):
        values = working.rework(right, route, working.steps)
        for name in fresh:
            assert values[name] == pytest.approx(right[name], rel=1e-6), route[name]
            assert all(value_of(test, right) for test in working.steps[name].must), name


@every((Number, Expression))
def test_each_step_has_the_dimensions_of_its_unit(problem):
    """Measure in other units of mass, length, time and temperature."""

    def scale(unit):
        return np.prod(np.array([1.3, 1.7, 0.6, 1.45]) ** units.dimensions(unit))

    working = problem.working
    right = working.solve(trial(problem))
    other = {name: right[name] * scale(given.unit) for name, given in working.givens.items()}
    other |= {"sigma": right["sigma"] * scale("W/m²K⁴"), "hour": 3600 * scale("s")}
    other = working.rework(right | other, working.forms, working.steps)
    for name in working.needs([problem.step]):
        wanted = right[name] * scale(working.steps[name].unit)
        assert other[name] == pytest.approx(wanted), f"{name}: make a Given of a dimensional number"


@every(WORKED)
def test_each_written_mistake_fails_with_its_own_message(problem):
    """A number's mistakes are tried on the first part that they spoil."""
    working = problem.working
    parts = [p.step for p in PROBLEMS.values() if isinstance(p, Number) and p.working is working]
    for name in working.needs(targets(problem), stop=parts):
        for slip in written(working, working.steps[name], working.forms):
            verdict = problem.judge(answer_by(problem, slip))
            assert verdict.status == "wrong" and slip.cause.message in verdict.message, slip.changes


@every((Expression, Function))
def test_the_working_itself_passes(problem):
    is_balance = isinstance(problem, Equation)
    answer = sp.Eq(sp.Symbol(problem.step), problem.expected) if is_balance else problem.expected
    assert problem.judge(answer)


@every(Number)
def test_right_working_passes_however_it_is_rounded(problem):
    working, draw = problem.working, random.Random(1)

    def noted(name, value):
        unit = working.steps[name].unit
        printed = units.from_si(value, unit)
        return units.to_si(float(f"{printed:.{draw.choice([4, 4, 5, 15])}g}"), unit)

    for route, _, _ in routes(working, [problem.step]):
        for _ in range(5):
            value = working.rework(working.solve(), route, working.steps, noted)[problem.step]
            value = units.from_si(value, problem.unit)
            assert problem.judge(value) and problem.judge(float(f"{value:.3g}")), value


@every(Number)
def test_three_figures_pass_and_two_per_cent_off_does_not(problem):
    assert problem.judge(float(f"{problem.expected:.3g}"))
    step = 0.02 * abs(problem.expected) + 2 * (problem.within or 0) + 0.5 * (problem.unit == "°C")
    assert not problem.judge(problem.expected + step)
    assert not problem.judge(problem.expected - step)


def computing_problems():
    sheets = {}
    for name, problem in PROBLEMS.items():
        if isinstance(problem, Number):
            sheets.setdefault(name[:4], {})[name[3:]] = problem
    return pytest.mark.parametrize("parts", sheets.values(), ids=sheets)


@computing_problems()
def test_new_numbers_change_every_answer_and_keep_the_written_mistakes(parts):
    sheets = [Sheet(parts, "test", edition) for edition in range(1, 5)]
    assert len({tuple(p.expected for p in sheet.parts.values()) for sheet in sheets}) == 4
    for sheet in sheets:
        for label, part in sheet.parts.items():
            assert part.judge(part.expected) and 0.1 < part.expected / parts[label].expected < 10
            assert not accepts(parts[label].expected, part.expected, part.unit), label
    steps = [part.step for part in parts.values()]
    for part in sheets[0].parts.values():
        for name in part.working.needs([part.step], stop=steps):
            for slip in written(part.working, part.working.steps[name], part.working.forms):
                assert slip.cause.message in part.judge(answer_by(part, slip)).message


@computing_problems()
def test_a_random_number_is_seldom_given_a_cause(parts):
    draw, sheet, named = random.Random(5), Sheet(parts), 0
    for label in draw.choices(list(parts), k=20):
        value = parts[label].expected * 3 ** (draw.choice([-1, 1]) * draw.uniform(0.05, 1))
        causes = sheet.part(label).judge(float(f"{value:.{draw.choice([3, 4, 15])}g}")).causes
        named += any(cause.kind != "bound" for cause in causes)
    assert named <= 4  # A guard against a gross fault; the benchmark measures the rate.
