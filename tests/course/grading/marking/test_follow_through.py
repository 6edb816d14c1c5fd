"""Causes and follow-through on A1 to A4, as they are and as version 0.1.0 froze them.

Never make assignments_0_1_0.zip afresh. The slips are model-written.
"""

import functools
import json
import re
import tempfile
import threading
import zipfile
from pathlib import Path

import pytest

from solar_lib.course.grading.intake.submissions import parse
from solar_lib.course.grading.issuing.assignment import Kind, read_assignment
from solar_lib.course.grading.issuing.course import Course, Release, built_in_sources
from solar_lib.course.grading.issuing.handout import handout
from solar_lib.course.grading.marking import successors
from solar_lib.course.grading.marking.autograde import autograde
from solar_lib.course.grading.rehearse import synthetic_students
from solar_lib.course.grading.running.watchdog import Limits
from solar_lib.teaching.graded._hidden import for_each_part
from solar_lib.teaching.graded._part import NOT_RIGHT, examine


@functools.cache
def release_of(name, frozen):
    with tempfile.TemporaryDirectory() as folder:
        path = built_in_sources()[name]
        if frozen:
            with zipfile.ZipFile(Path(__file__).parents[1] / "assignments_0_1_0.zip") as archive:
                path = Path(archive.extract(f"{name}.py", folder))
        release = Release(Course(Path(), "a secret"), read_assignment(path, name))
    for student in synthetic_students(6):
        release.enrol(student)
    return release


def slipped(release, question, right, wrong):
    """The parts of a question, for the model answer with one piece of it mistyped."""
    notebook = handout(release, "001", solved=True)
    (cell,) = (cell for cell in notebook.cells if cell.id == f"{question}-answer-1")
    assert right in cell.source
    cell.source = cell.source.replace(right, wrong)
    typed = parse("", json.dumps(notebook).encode()).cells
    return autograde(release, "001", typed, Limits(), threading.Event()).questions[question][
        "parts"
    ]


# The slip, the points for each part, and words from the cause that is named.
SLIPS = [
    ("A1", "Q1", "S / U_l * (1 -", "S * (1 -", [2, 0, 3], "U_l is left out"),
    ("A1", "Q1", "theta_0 * sp.cosh(m * x)", "theta_0 * sp.exp(-m * x)", [0, 3, 3], "slope"),
    ("A1", "Q2", "(2 * sp.pi * k_s)", "(sp.pi * k_s)", [0, 2], "the scale's resistance"),
    ("A1", "Q3", "(T_b - T_a)", "(T_b + T_a)", [0, 0], "T_a has the wrong sign"),
    ("A1", "Q4", "(given.A_c / 2)", "given.A_c", [0, 3], "whole collector's area"),
    ("A1", "Q4", "-given.F_prime * ", "-", [0, 3], "F′ is left out"),
    ("A1", "Q4", "T_starved = outlets[0]", "T_starved = outlets[0] = 340", [0, 3], ""),
    ("A2", "Q1", "2 * h_s", "h_s", [0, 5], "both faces"),
    ("A2", "Q1", "+ h_r2 * (T_s - T_bm))", "- h_r2 * (T_s - T_bm))", [0, 5], "wrong"),
    ("A2", "Q2", "r * T_fo + (1 - r) * T_a", "r * T_a + (1 - r) * T_fo", [0, 4], "swapped"),
    ("A2", "Q4", "given.flow / 3600", "given.flow", [0, 2], "left in kg/h"),
    ("A2", "Q4", "given.U_l * given.L_1 * given.L_2", "given.U_l * given.L_1**2", [0, 2], "L_1"),
    ("A2", "Q4", "(1 - F_prime_measured)", "(1 + F_prime_measured)", [3, 0], "wrong sign"),
    ("A3", "Q1", "d**2 / 4", "d**2", [0, 3], "radius"),
    ("A3", "Q2", "speed**2 / diameter", "speed**2", [0, 3, 2], ""),
    ("A3", "Q2", "1 - given.n * given.delta_f", "1 + given.n * given.delta_f", [3, 3, 0], "sign"),
    ("A4", "Q1", "sp.exp(-h / (G * c_p))", "sp.exp(-h / G * c_p)", [0, 3], "brackets"),
    ("A4", "Q2", "P_0 - b *", "P_0 + b *", [0, 4], "Hotter cells"),
    ("A4", "Q4", "(given.K * given.rho)", "given.rho", [0, 3], "K is left out"),
]


@pytest.mark.parametrize(("name", "question", "right", "wrong", "points", "cause"), SLIPS)
def test_a_slip_is_named_and_costs_once(name, question, right, wrong, points, cause):
    parts = slipped(release_of(name, frozen=True), question, right, wrong)
    assert [part["points"] for part in parts] == points
    lost = points.index(0)
    assert cause in parts[lost]["fault"]
    for part in parts[lost:]:
        assert part["fault"] or "costs only once" in part["remark"]
        for number in re.findall(r"\d+\.\d+", part["fault"] or ""):
            assert float(number) != pytest.approx(part.get("expected"), rel=0.005)


def test_tests_of_ones_own_follow_through_by_the_model_answer(monkeypatch):
    monkeypatch.setattr(successors, "_SUCCEEDED", {})
    first, second = slipped(release_of("A2", frozen=True), "Q4", "given.L_2)", "given.L_2) * 0.93")
    assert (first["points"], second["points"]) == (0, 2)
    first, second = slipped(release_of("A2", frozen=True), "Q2", "+ (1 - r)", "- (1 - r)")
    assert "wrong" in first["fault"] and first["fault"] != NOT_RIGHT


@pytest.mark.parametrize(
    ("name", "question", "right", "wrong"),
    [
        ("A3", "Q2", "drop.subs(flow, 1)", "sp.Integer(1)"),
        ("A2", "Q4", "= transfer_units *", "= 0 *"),
        ("A2", "Q4", "h_e_measured = ", "F_prime_measured = 0.5\nh_e_measured = 1.2 * "),
        ("A1", "Q4", "T_starved = outlets[0]", "T_starved = 340\nflows *= 1.31"),
    ],
)
def test_an_idle_answer_or_a_second_slip_earns_nothing(name, question, right, wrong):
    parts = slipped(release_of(name, frozen=False), question, right, wrong)
    assert not any(part["points"] for part in parts)


def parts_of(tests, numbers):
    parts = []
    for_each_part(tests, numbers, parts.append)
    return parts


@pytest.mark.parametrize("name", ["A1", "A2", "A3", "A4"])
def test_todays_tests_expect_what_the_frozen_did_and_name_each_mistake_that_they_listed(name):
    frozen, today = (release_of(name, frozen) for frozen in (True, False))
    for old, new in zip(*(r.assignment.of_kind(Kind.TEST) for r in (frozen, today)), strict=True):
        assert successors.tests_in_force(old) == new.hidden
        for index, numbers in enumerate(frozen.numbers.values()):
            pairs = zip(parts_of(old.hidden, numbers), parts_of(new.hidden, numbers), strict=True)
            for was, now in pairs:
                assert (was.name, was.points) == (now.name, now.points)
                if index and not isinstance(now.expected, float):
                    continue  # formulas are the same for everyone
                assert examine(now, was.expected).fault is None
                for message, wrong in was.mistakes.items():
                    found = examine(now, wrong)
                    found.explain({})
                    assert found.fault not in (None, NOT_RIGHT), (now.name, message)
