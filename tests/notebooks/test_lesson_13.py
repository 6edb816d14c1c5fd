"""What lesson 13 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
import pytest
import sympy as sp
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.course.building.sources import read_source
from solar_lib.course.workbook import find_lesson
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson

NUMBERS = draw(13, dict.fromkeys(["h_fp", "h_fb", "h_r", "h_r2", "h_m", "U_l"], (2, 40)))


def symbolic(name):
    values = {getattr(lesson("13"), symbol): array for symbol, array in NUMBERS.items()}
    return evaluate(getattr(lesson("13"), name), values)


def explored(**change):
    return lesson("13").second_pass(**{"flow": 200, "inlet": 20, "depth": 15, "price": 3} | change)


def watts(text):
    return float(text.removesuffix(" W"))


def test_the_network_gives_lecture_21s_factors():
    h_e = sl.plates.effective_coefficient(NUMBERS["h_fp"], NUMBERS["h_fb"], NUMBERS["h_r"])
    assert_allclose(symbolic("h_e_found"), h_e)
    assert_allclose(symbolic("F_prime_found"), sl.plates.efficiency_factor(NUMBERS["U_l"], h_e))
    found = lesson("13")
    assert sp.cancel(found.gain.diff(s.T_f) + found.F_prime_found * s.U_l) == 0


def test_the_sheets_formula_gives_the_networks_heat():
    found, order = lesson("13"), ["U_l", "h_fp", "h_r", "h_m", "h_r2", "h_fb"]
    links = {pair: NUMBERS[name] for pair, name in zip(found.sheet_links, order, strict=True)}
    U_l = NUMBERS["U_l"]
    F_R = sl.heat_removal.heat_removal_factor(symbolic("F_prime_sheet"), U_l, 2, 200 / 3600, 1007)
    Q_u = found.with_sheet.replace(links=links).solve(found.noon).Q_u
    assert_allclose(F_R * 2 * (0.85 * 950 - 10 * U_l), Q_u)


def test_the_sheet_earns_under_two_per_cent_and_has_a_ceiling():
    found = lesson("13")
    assert 1 < found.with_sheet.solve(found.noon).Q_u / found.plain.solve(found.noon).Q_u < 1.02
    assert found.ceiling == s.h_fp + s.h_r


def test_the_double_pass_matches_a_numerical_boundary_value_solution():
    found = lesson("13")
    heats = [heater.solve(found.noon).Q_u for heater in found.routes.values()]
    assert heats == pytest.approx([1131.8, 1110.9, 1018.5], abs=0.06)  # scipy's solve_bvp
    profile = found.double.solve(found.noon).profile(found.places)
    for name, T in found.ours.items():
        assert_allclose(T, profile[name], rtol=1e-8)
    assert np.all(found.opposite["cover"] > found.ours["cover"])


def test_answers_under_the_explorer():
    opening, hard = explored().numbers, explored(flow=800).numbers
    assert opening["Better"] == "two passes" and hard["Better"] == "one pass"
    assert (hard["Extra heat"], hard["Extra cost"]) == ("114 W", "179 W")
    assert watts(explored(inlet=70).numbers["Extra heat"]) < 0
    assert watts(explored(depth=40).numbers["Extra heat"]) > watts(opening["Extra heat"])
    assert [explored(flow=f).numbers["Better"] for f in (675, 725)] == ["two passes", "one pass"]
    found = lesson("13")
    fresh = found.noon.replace(T_fi=293.15)
    for design in found.one_and_two_passes(np.array([0.015, 0.04])):
        shallow, deep = design.solve(fresh).Q_u
        assert deep < shallow


def test_the_explorers_sweep_stays_turbulent():
    found = lesson("13")
    slowest = found.noon.replace(T_fi=343.15, m_dot=150 / 3600)
    for design in found.one_and_two_passes(0.04):
        notes = " ".join(design.solve(slowest).notes)
        assert "laminar" not in notes and "Re of lower" in notes


def test_changed_inputs_flow_down_the_lesson():
    changes = {"I_T=950": "I_T=600", "L_1=2, L_2=1, c_p": "L_1=3, L_2=1.4, c_p", ": 12": ": 19"}
    variables = vars(lesson("13")) | dict.fromkeys(["display", "draw_network"], lambda *shown: None)
    cells = [c.source for c in read_source(find_lesson("13").source).cells if c.cell_type == "code"]
    for code in cells[1:]:
        if not any(slow in code for slow in ("projects.", "by_hand", "Explorer(")):
            for old, new in changes.items():
                code = code.replace(old, new)
            exec(code, variables)
    r = variables["double"].solve(variables["noon"])
    assert r.Q_absorbed == pytest.approx(0.85 * 600 * 3 * 1.4) and r.h["upper", "cover"] == 19
    assert float(variables["outlet"]) == pytest.approx(r.T_fo)
