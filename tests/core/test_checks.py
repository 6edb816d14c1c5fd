import dataclasses
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp

import solar_lib as sl
from tests.heaters import FINS, HEATER, NOON


@pytest.mark.parametrize(
    ("good", "name", "value", "message"),
    [
        (HEATER, "L_1", -2, "L_1 = -2: it must be a length in metres, above zero"),
        (HEATER, "depth", 0, "depth = 0"),
        (HEATER, "eps_p", 1.2, "eps_p = 1.2: it must be a fraction from 0 to 1"),
        (HEATER, "tau_alpha", 85, "tau_alpha = 85"),
        (HEATER, "U_t", float("nan"), "U_t = nan"),
        (HEATER, "U_b", float("inf"), "U_b = inf"),
        (HEATER, "L_2", [[1, 2], [3, -4]], r"L_2\[1, 1\] = -4"),
        (HEATER, "L_2", "1", "L_2 = '1': it must be a number"),
        (HEATER, "L_2", None, "L_2 = None"),
        (HEATER, "L_2", [1, None], r"L_2\[1\] = nan"),
        (HEATER, "L_2", 1j, "L_2 = 1j"),
        (HEATER, "L_2", [[1], [1, 2]], "L_2 = "),
        (HEATER, "L_2", sp.Symbol("w"), "L_2 = w"),
        (HEATER, "fins", 3, "fins = 3: it must be Fins or None"),
        (HEATER, "nusselt", 25, "nusselt = 25: it must be a function"),
        (HEATER, "fins", FINS.replace(L_f=0.02), "L_f = 0.02, depth = 0.015: .* taller"),
        (FINS, "delta_f", [0.001, 0.03], "delta_f = 0.03, w = 0.025: .* thinner"),
        (NOON, "T_a", 20, "T_a = 20: .*kelvin.*273.15"),
        (NOON, "T_fi", -5, "T_fi = -5"),
        (NOON, "m_dot", -0.1, "m_dot = -0.1"),
        (NOON, "I_T", -1, "I_T = -1"),
    ],
)
def test_impossible_input_is_named(good, name, value, message):
    with pytest.raises(ValueError, match=message):
        good.replace(**{name: value})


def test_a_function_called_alone_checks_its_arguments():
    with pytest.raises(ValueError, match="T_bm = 60: .*kelvin"):
        sl.radiation.linear_coefficient(350, 60, 0.9, 0.9)


def test_checks_come_back_after_a_failed_solve():
    with pytest.raises(ValueError):
        HEATER.replace(nusselt=lambda Re: -1).solve(NOON)
    with pytest.raises(ValueError, match="T = 20"):
        sl.air.density(20)


def test_an_unknown_model_lists_the_known_ones():
    with pytest.raises(ValueError, match="model = 'exact': it must be 'lumped' or 'separate'"):
        HEATER.solve(NOON, model="exact")


def test_arrays_that_do_not_fit_are_named():
    with pytest.raises(ValueError, match=r"depth \(2,\).*m_dot \(3,\)"):
        HEATER.replace(depth=[0.01, 0.02]).solve(NOON.replace(m_dot=[0.1, 0.2, 0.3]))


@pytest.mark.parametrize("two", [2, np.int32(2), np.array(2.0), Fraction(2), sp.Integer(2)])
def test_any_kind_of_number_becomes_a_float(two):
    assert type(HEATER.replace(L_1=two).L_1) is float


def test_a_design_cannot_be_changed_after_it_is_checked():
    depths = np.array([0.01, 0.02])
    heater = HEATER.replace(depth=depths)
    depths[0] = -1
    assert heater.depth[0] == 0.01
    with pytest.raises(ValueError, match="read-only"):
        heater.depth[0] = -1
    with pytest.raises(dataclasses.FrozenInstanceError):
        heater.L_1 = -1
