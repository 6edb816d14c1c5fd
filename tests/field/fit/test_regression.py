"""The line and the curve against known coefficients and scipy."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy import optimize, stats

from solar_lib import field
from tests.field.lab_sheets import (
    AREA,
    C_P,
    cells,
    fit,
    readings,
    write,
)


@pytest.mark.parametrize("seed", range(5))
def test_line_agrees_with_scipy(tmp_path, seed):
    rows = readings(8 + 10 * seed, seed, noise=0.01)
    test = fit(write(tmp_path, cells(rows)))
    I_T, T_a, T_fi, T_fo, m_dot = rows.T
    found = stats.linregress((T_fi - T_a) / I_T, m_dot * C_P * (T_fo - T_fi) / (AREA * I_T))
    for name, value, error in (
        ("F_R_tau_alpha", found.intercept, found.intercept_stderr),
        ("F_R_U_l", -found.slope, found.stderr),
    ):
        assert getattr(test, name) == approx(value)
        assert test.intervals[name] == approx(stats.t.interval(0.95, len(rows) - 2, value, error))
    assert test.margin(0) == approx(np.ptp(test.intervals["F_R_tau_alpha"]) / 2)


def test_curve_is_recovered_and_agrees_with_scipy(tmp_path):
    def curve(point, eta_0, a_1, a_2):
        above, I_T = point
        return eta_0 - a_1 * above / I_T - a_2 * above**2 / I_T

    generator = np.random.default_rng(1)
    point = above, I_T = generator.uniform(0, 80, 300), generator.uniform(700, 1050, 300)
    eta = curve(point, 0.78, 3.5, 0.015) + generator.normal(0, 0.004, 300)
    half = eta * I_T * AREA / (0.05 * C_P) / 2
    rows = np.broadcast_arrays(I_T, 20, 20 + above - half, 20 + above + half, 0.05)
    test = fit(write(tmp_path, cells(np.transpose(rows))))
    values, covariance = optimize.curve_fit(curve, point, eta)
    names, errors = ("eta_0", "a_1", "a_2"), np.sqrt(np.diag(covariance))
    for name, truth, value, error in zip(names, (0.78, 3.5, 0.015), values, errors, strict=True):
        assert test.intervals[name] == approx(stats.t.interval(0.95, 297, value, error), rel=1e-4)
        assert abs(getattr(test, name) - truth) < 3 * error


def test_intervals_and_band_hold_the_truth_19_times_in_20():
    generator, x = np.random.default_rng(2), np.linspace(0.01, 0.06, 6)
    hits = []
    for _ in range(1500):
        line = field.fit_line(x, 0.7 - 5 * x + generator.normal(0, 0.01, 6))
        low, high = line.intervals["F_R_U_l"]
        hits.append([low < 5 < high, abs(line.efficiency(0.08) - 0.3) < line.margin(0.08)])
    assert_allclose(np.mean(hits, axis=0), 0.95, atol=0.02)


@pytest.mark.parametrize(
    ("x", "eta", "message"),
    [
        ([0, 1], [1, 0], "three points"),
        ([1, 1, 1], [1, 2, 3], "not all at one x"),
        ([0, 1, 2], [1, 0], "equal length"),
        ([0, 1, 2], [1, np.nan, 0], r"eta\[1\] = nan"),
    ],
)
def test_fit_line_refuses(x, eta, message):
    with pytest.raises(ValueError, match=message):
        field.fit_line(x, eta)
