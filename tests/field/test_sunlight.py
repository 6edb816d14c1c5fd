"""Sunlight on the plane against pvlib and against integrals."""

import numpy as np
import pvlib
import pytest
from numpy.testing import assert_allclose

from solar_lib.field import on_plane, typical_year
from tests.field.plain_year import diffuse_modifiers


def test_the_plane_gets_what_pvlib_gives_it():
    w = typical_year("Sand Point")
    expected = pvlib.irradiance.get_total_irradiance(
        55, 135, w.zenith, w.azimuth, w.DNI, w.GHI, w.DHI, albedo=0.5
    )
    sun = on_plane(w, tilt=55, azimuth=135, albedo=0.5)
    assert_allclose(sun.I_T, expected["poa_global"], atol=1e-9)
    assert np.all(sun.I_eff <= sun.I_T)


@pytest.mark.parametrize("tilt", [15, 45, 90])
def test_diffuse_light_loses_the_mean_of_K(tilt):
    w = typical_year("Miami")
    sun, overcast = on_plane(w, tilt=tilt), (w.DNI == 0) & (w.GHI > 0)
    K_sky, K_ground = diffuse_modifiers(tilt)
    expected = K_sky * sun.sky + K_ground * sun.ground
    assert_allclose(sun.I_eff[overcast], expected[overcast], rtol=0.002, atol=0.01)


def test_a_level_plane_under_cloud_has_the_exact_integral():
    w = typical_year("Miami")
    overcast = w.DNI == 0
    assert_allclose(on_plane(w, tilt=0, b_0=0.2).I_eff[overcast], w.DHI[overcast] / 1.2, rtol=0.002)
