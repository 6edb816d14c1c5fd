"""Lesson 00's claims about its first slider."""

from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson, rerun


def test_idle_plate_is_at_the_librarys_stagnation_temperature():
    values = draw(0, {s.S: (0, 950), s.U_l: (2, 12), s.T_a: (260, 315)})
    expected = sl.heat_removal.stagnation_temperature(*values.values())
    assert_allclose(evaluate(lesson("00").T_pm_found, values), expected)


def test_more_air_collects_more_heat_at_a_lower_temperature():
    def shown(flow, name):
        return float(lesson("00").first_look(flow, sun=800).numbers[name].split()[0])

    assert shown(300, "Useful heat") > shown(100, "Useful heat")
    assert shown(300, "Outlet") < shown(100, "Outlet")


def test_a_changed_input_flows_down_the_worked_example():
    assert_allclose(float(rerun("00", S=700, T_a=280).hottest), 380)
