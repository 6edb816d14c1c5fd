"""The problems' workings against the library, which reaches the same values by its own code."""

import pytest

import solar_lib as sl
from solar_lib.teaching import _problems


def expected(lesson, labels):
    return [_problems.load(lesson)[label].expected for label in labels.split()]


def test_05():
    heater = sl.AirHeater(
        L_1=2.5, L_2=1.2, depth=0.02, tau_alpha=0.82, U_t=6.5, U_b=0, eps_p=1, eps_b=1,
        h_fp=12, h_fb=12, h_r=7.5, c_p=1007,
    )  # fmt: skip
    r = heater.solve(sl.Conditions(I_T=900, T_a=298.15, T_fi=313.15, m_dot=0.05))
    library = [r.h_e, r.F_prime, r.F_R, r.T_fo - 273.15, r.eta]
    assert expected("05", "2a 2b 2c 2d 2e") == pytest.approx(library)
    case = {"T_fi": 313.15, "T_a": 298.15, "S": 738, "U_l": 6.5, "m_dot": 0.05, "L_2": 1.2}
    length = _problems.load("05")["3"].expected(T_fo=r.T_fo, F_prime=r.F_prime, c_p=1007, **case)
    assert length == pytest.approx(2.5)


def test_03():
    chain = sl.heat_removal
    factor = chain.flow_factor(0.88, 5.5, 3, 45 / 3600, 4180)
    Q_u = chain.useful_heat(0.88 * factor, 3, 680, 5.5, 308.15, 293.15)
    plate = 20 + (680 - Q_u / 3) / 5.5  # what is not delivered is lost
    stagnation = chain.stagnation_temperature(680, 5.5, 293.15) - 273.15
    assert expected("03", "2a 2b 2c 2d") == pytest.approx([factor, Q_u, plate, stagnation])
