"""The fit against known coefficients and scipy, and the conversions against the models."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy import optimize, stats

import solar_lib as sl
from solar_lib import field
from solar_lib.field import efficiency_line
from solar_lib.field._data import make_synthetic
from tests.field.lab_sheets import AREA, C_P, cells, coefficients, fit, readings, write

DUCT = {"L_1": 2, "L_2": 1, "tau_alpha": 0.85, "U_t": sl.Glazing(), "U_b": 0.8, "eps_p": 0.95}
TUBES = {"A_c": 2, "W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385, "tau_alpha": 0.85}
LINEAR = sl.LiquidCollector(**TUBES, h_fi=300, U_l=8, c_p=4190)
DESIGNS = [
    sl.AirHeater(**DUCT, depth=0.015, eps_b=0.95),
    sl.CoverChannelAirHeater(**DUCT, depth=0.015),
    sl.JetPlateAirHeater(**DUCT, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08),
    sl.LiquidCollector(**TUBES, L_1=2, U_l=sl.Glazing(), U_b=0.8, eps_p=0.95),
]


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


def test_three_rows_give_a_line_but_no_curve(tmp_path):
    test = fit(write(tmp_path, cells(readings(3, noise=0))))
    assert coefficients(test) == approx((0.7, 5), rel=1e-4)
    assert test.a_2 is None and "too few distinct points" in str(test)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (readings(I_T=900, T_fi=np.linspace(30, 33, 12)), "too narrow to fit a slope"),
        (readings(2), "2 of 2 rows can be used"),
        (readings(I_T=300), "(?s)0 of 12 rows.*below 500"),
        (readings(0), "no readings"),
    ],
)
def test_too_little_to_fit(tmp_path, rows, message):
    with pytest.raises(ValueError, match=message):
        fit(write(tmp_path, cells(rows)))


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


def changed(rows, place, amount):
    rows[place] += amount
    return rows


@pytest.mark.parametrize(
    ("rows", "caution"),
    [
        (readings(line=(0.15, 1)), "intercept is implausible"),
        (readings(line=(0.5, -2)), "does not fall"),
        (readings(noise=0.06), "uncertain by over"),
        (readings(T_fi=np.linspace(40, 60, 12)), "inlet near ambient"),
        (changed(readings(), np.s_[:3, 4], 0.02), "fit each flow apart"),
        (changed(readings(30), np.s_[10, 3], 5), "kept: line 12"),
        (changed(readings(60), np.s_[20:40, 3], 0.5), "not independent"),
    ],
)
def test_cautions_come_only_when_due(tmp_path, rows, caution):
    assert caution in " ".join(fit(write(tmp_path, cells(rows))).notes)
    assert caution not in " ".join(fit(write(tmp_path, cells(readings(60)))).notes)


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


def test_the_synthetic_sheet_is_what_its_script_makes():
    assert field.SYNTHETIC_SHEET.read_text(encoding="utf-8") == make_synthetic.sheet()


def test_the_graz_extract_is_small_credited_and_joins_by_line():
    assert field.GRAZ_SHEET.stat().st_size < 500_000
    lines = field.GRAZ_SHEET.read_text(encoding="utf-8").splitlines()
    for text in (lines[0], field.GRAZ_SHEET.with_name("README.md").read_text(encoding="utf-8")):
        assert "SOLID Solar Energy Systems GmbH" in text and "CC BY-SA 4.0" in text
    weather = field.graz_weather()
    assert lines[1000 - 1].startswith(f"{weather.time[1000]:%Y-%m-%d %H:%M}")
