"""A design's data sheet against the design itself."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

import solar_lib as sl
from solar_lib import field
from tests.field.lab_sheets import (
    LINEAR,
    TUBES,
)

DUCT = {"L_1": 2, "L_2": 1, "tau_alpha": 0.85, "U_t": sl.Glazing(), "U_b": 0.8, "eps_p": 0.95}
DESIGNS = [
    sl.AirHeater(**DUCT, depth=0.015, eps_b=0.95),
    sl.CoverChannelAirHeater(**DUCT, depth=0.015),
    sl.JetPlateAirHeater(**DUCT, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08),
    sl.LiquidCollector(**TUBES, L_1=2, U_l=sl.Glazing(), U_b=0.8, eps_p=0.95),
]


@pytest.mark.parametrize("design", DESIGNS, ids=lambda design: type(design).__name__)
def test_a_data_sheet_predicts_its_design(design):
    sheet = field.data_sheet(design, m_dot=0.06)
    T_fi = 293.15 + np.array([5, 27, 55])
    r = design.solve(sl.Conditions(I_T=1000, T_a=293.15, T_fi=T_fi, m_dot=0.06, V_w=3))
    assert_allclose(sheet.efficiency((T_fi + r.T_fo) / 2 - 293.15), r.eta, atol=0.01)
    gross = field.data_sheet(design, m_dot=0.06, gross_area=2.5)
    assert (gross.eta_0, gross.a_2) == approx((0.8 * sheet.eta_0, 0.8 * sheet.a_2))
    swept = field.data_sheet(design.replace(tau_alpha=[[0.7], [0.85]]), m_dot=[0.03, 0.06, 0.1])
    assert swept.a_1.shape == (2, 3) and swept.a_1[1, 1] == approx(sheet.a_1, rel=1e-4)


def test_a_data_sheet_passes_on_the_choice_of_model():
    full, lumped = (field.data_sheet(DESIGNS[0], m_dot=0.06, model=m) for m in ("full", "lumped"))
    assert 1e-4 < abs(full.eta_0 - lumped.eta_0) < 0.02


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: field.data_sheet(LINEAR, m_dot=0), "m_dot = 0"),
        (lambda: field.data_sheet(LINEAR, m_dot=0.03, gross_area=1), "gross_area = 1"),
        (lambda: field.data_sheet("heater", m_dot=0.03), "design = 'heater'"),
        (lambda: field.DataSheet(eta_0=75, a_1=3, a_2=0.01), "eta_0 = 75"),
    ],
)
def test_a_data_sheet_refuses(make, message):
    with pytest.raises(ValueError, match=message):
        make()
