"""A flow by volume, against CoolProp."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from tests.field.lab_sheets import (
    C_P,
    HEADER,
    cells,
    coefficients,
    fit,
    readings,
    write,
)


@pytest.mark.parametrize(("fluid", "name"), [("air", "Air"), ("water", "Water")])
def test_a_fluids_properties_are_coolprops(tmp_path, fluid, name):
    rows = readings(T_fi=np.linspace(5, 60, 12))
    inlet, mean = rows[:, 2] + 273.15, rows[:, 2:4].mean(axis=1) + 273.15
    mass = 0.05 * C_P / PropsSI("C", "T", mean, "P", 101325, name)
    expected = coefficients(fit(write(tmp_path, cells(rows))))
    rows[:, 4] = mass / PropsSI("D", "T", inlet, "P", 101325, name)
    test = fit(write(tmp_path, cells(rows), [*HEADER[:4], "Flow [m3/s]"]), fluid=fluid, c_p=None)
    assert coefficients(test) == approx(expected, rel=0.005)
    assert "density of " + fluid in test.notes[0]
