"""A1 to A4, run in this process on many students' numbers."""

import functools
import json
import math
import re
from pathlib import Path
from types import SimpleNamespace

import pytest

import solar_lib as sl
from solar_lib.course.grading.issuing.assignment import Kind, read_assignment
from solar_lib.course.grading.issuing.course import Course, Release, built_in_sources
from solar_lib.course.grading.issuing.handout import handout
from solar_lib.course.grading.rehearse import synthetic_students
from solar_lib.teaching.graded import _answers, _hidden

every_assignment = pytest.mark.parametrize("name", ["A1", "A2", "A3", "A4"])


@functools.cache
def class_of(name):
    release = Release(Course(Path(), "a secret"), read_assignment(built_in_sources()[name], name))
    for student in synthetic_students(200):
        release.enrol(student)
    return release


def givens(name):
    return [SimpleNamespace(**numbers) for numbers in class_of(name).numbers.values()]


def work_through(release, student_id, solved):
    """Run a handout, checks and all, and return every hidden test's result."""
    names, parts = {}, []
    token = _answers.namespace.set(names)
    try:
        notebook = handout(release, student_id, solved=solved)
        for node, cell in zip(notebook.cells, release.assignment.cells, strict=True):
            if node.cell_type == "code":
                exec(node.source, names)
            if cell.kind is Kind.TEST:
                parts += _hidden.run_tests(cell.hidden, release.numbers[student_id], names)
    finally:
        _answers.namespace.reset(token)
    return parts


@every_assignment
def test_model_answers_earn_every_point(name, capsys):
    release = class_of(name)
    for student_id in list(release.students)[:20]:
        parts = work_through(release, student_id, solved=True)
        assert [part for part in parts if part["fault"]] == []
        assert sum(part["points"] for part in parts) == 25
    assert capsys.readouterr().err == ""
    assert release.assignment.points == 30


@every_assignment
def test_a_blank_runs_to_its_end_and_earns_nothing(name, capsys):
    release = class_of(name)
    for student_id in list(release.students)[:20]:
        parts = work_through(release, student_id, solved=False)
        assert {(part["points"], part["attempted"]) for part in parts} == {(0, False)}
    assert capsys.readouterr().out == ""


@every_assignment
def test_a_handout_holds_no_solution_test_rubric_or_recipe(name):
    release = class_of(name)
    notebook = handout(release, "001")
    shown = "\n".join(cell.source for cell in notebook.cells)
    source = built_in_sources()[name].read_text(encoding="utf-8")
    secret = re.findall(r"### BEGIN \w.*?\n(.*?)### END", source, re.DOTALL)
    secret += [cell.source for cell in release.assignment.of_kind(Kind.WRITTEN)]
    lines = [line.strip() for block in secret for line in block.splitlines()]
    assert len(lines) > 100
    assert [line for line in lines if len(line) > 22 and line in shown] == []
    assert not re.search(r"expect_|pick\(|SOLUTION|HIDDEN|a secret", json.dumps(notebook))


@every_assignment
def test_the_points_in_the_text_are_those_of_the_tests(name):
    release = class_of(name)
    text = "\n".join(cell.source for cell in release.assignment.of_kind(Kind.TEXT))
    headings = re.findall(r"## (Q\d)\. (.*) \((\d+) points\)", text)
    assert headings == [(q.id, q.topic, str(q.points)) for q in release.assignment.questions]
    stated = [int(points) for points in re.findall(r"\*\((\d) points\)\*", text)]
    tested = [part["out_of"] for part in work_through(release, "001", solved=False)]
    assert stated[: len(tested)] == tested
    assert sum(stated) == 30


@every_assignment
def test_no_two_students_share_their_numbers(name):
    assert len({json.dumps(numbers) for numbers in class_of(name).numbers.values()}) == 200
    long = [v for g in givens(name) for v in vars(g).values() if len(repr(v)) > 8]
    assert long == []


def test_the_liquid_collectors_are_real_ones_and_do_not_boil():
    for g in givens("A1"):
        assert 0.005 < g.D_i - 2 * g.t < g.D_i < g.D < g.W / 5
        starved = sl.heat_removal.heat_removal_factor(
            F_prime=g.F_prime, U_l=g.U_l, A_c=g.A_c / 2, m_dot=g.share * g.m_dot, c_p=g.c_p
        )
        gain = starved * g.A_c / 2 * (g.S - g.U_l * (g.T_fi - g.T_a))
        assert g.T_fi + 10 < g.T_fi + gain / (g.share * g.m_dot * g.c_p) < 368


def test_the_measured_air_heaters_are_believable():
    for g in givens("A2"):
        efficiency = g.flow / 3600 * g.c_p * (g.T_fo - g.T_fi) / (g.I_T * g.L_1 * g.L_2)
        assert 0.3 < efficiency < 0.65
        assert 12 < g.T_fo - g.T_fi < 45


def test_the_fins_fit_their_duct():
    for g in givens("A3"):
        assert g.depth / 2 < g.L_f < g.depth
        assert g.n * g.delta_f < g.L_2 / 8


def test_the_jet_plates_are_within_the_range_of_martins_correlation():
    for g in givens("A4"):
        speed = (2 * g.delta_p / (g.K * g.rho)) ** 0.5
        Re_D, phi = g.rho * speed * g.D / g.mu, g.m_dot / (g.rho * speed * g.A_c)
        assert 2000 < Re_D < 100_000
        assert 0.004 < phi < 0.04
        assert 2 < g.Z / g.D < 12
        # The quieter plate is reached before Re_D falls to 2,000.
        first = sl.jets.nusselt_martin(Re_D, g.Pr, phi, g.Z / g.D)
        assert phi * Re_D / 2000 < 0.04
        assert sl.jets.nusselt_martin(2000, g.Pr, phi * Re_D / 2000, g.Z / g.D) < g.kept * first


def test_a_gain_worked_from_outlets_of_four_figures_earns_its_points():
    release = class_of("A1")
    (test,) = (cell for cell in release.assignment.questions if cell.id == "Q4")
    for g in givens("A1"):
        gain, hottest = 0, g.T_a + g.S / g.U_l
        for capacity in (g.share * g.m_dot * g.c_p, (1 - g.share) * g.m_dot * g.c_p):
            decay = math.exp(-g.F_prime * g.U_l * g.A_c / 2 / capacity)
            gain += capacity * (round(hottest - (hottest - g.T_fi) * decay, 1) - g.T_fi)
        parts = _hidden.run_tests(test.hidden, vars(g), {"Q_uneven": float(f"{gain:.3g}")})
        assert parts[-1]["fault"] is None
