"""The conversions against a model and at their limits."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib import field
from solar_lib.field import efficiency_line
from tests.field.lab_sheets import (
    LINEAR,
)


def test_conversions_agree_with_a_model_of_constant_coefficients():
    m_dot, other = np.random.default_rng(3).uniform(0.003, 0.1, (2, 50))
    sheet, retested = (field.data_sheet(LINEAR, m_dot=flow) for flow in (m_dot, other))
    F_R = LINEAR.solve(sl.Conditions(I_T=900, T_a=290, T_fi=300, m_dot=m_dot)).F_R
    assert_allclose([sheet.F_R_tau_alpha, sheet.F_R_U_l], [0.85 * F_R, 8 * F_R])
    assert_allclose(sheet.a_2, 0, atol=1e-9)
    up = efficiency_line.inlet_to_mean(sheet.F_R_U_l, 2, m_dot, 4190)
    assert_allclose([sheet.eta_0, sheet.a_1], [up * sheet.F_R_tau_alpha, up * sheet.F_R_U_l])
    assert_allclose(efficiency_line.mean_to_inlet(sheet.a_1, 2, m_dot, 4190), 1 / up)
    ratio = efficiency_line.flow_correction(sheet.F_R_U_l, 2, m_dot, 4190, other)
    assert_allclose(ratio * sheet.F_R_tau_alpha, retested.F_R_tau_alpha)


def test_conversions_at_their_limits():
    assert efficiency_line.flow_correction(0, 2, 0.05, 1007, 0.01) == 1
    with pytest.raises(ValueError, match="F_R_U_l = 5.*check the flow"):
        efficiency_line.flow_correction(5, 2, 0.005, 1007, 0.05)
