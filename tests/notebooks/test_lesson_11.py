"""What lesson 11 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
from numpy.testing import assert_allclose
from pytest import approx

import solar_lib as sl
from solar_lib import field
from solar_lib.field import efficiency_line
from solar_lib.field._data import make_synthetic
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {
    "F_R": (0.4, 0.9),
    "U_l": (2, 8),
    "A_c": (0.5, 3),
    "m_dot": (0.03, 0.2),
    "m_new": (0.005, 0.3),
    "c_p": (1000, 4200),
    "tau_alpha": (0.6, 0.9),
    "eta_0": (0.5, 0.8),
    "a_1": (1, 9),
    "a_2": (0, 0.03),
    "I_T": (500, 1000),
    "T_a": (270, 310),
    "T_m": (300, 370),
}


def test_derived_formulas_are_the_librarys():
    n, ours = draw(11, RANGES), lesson("11")
    values = {getattr(ours, name): array for name, array in n.items()}
    slope, flow = n["F_R"] * n["U_l"], (n["A_c"], n["m_dot"], n["c_p"])
    up = efficiency_line.inlet_to_mean(slope, *flow)
    sheet = field.DataSheet(eta_0=n["eta_0"], a_1=n["a_1"], a_2=n["a_2"])
    for found, expected in (
        (ours.eta_0_found, up * n["F_R"] * n["tau_alpha"]),
        (ours.a_1_found, up * slope),
        (ours.slope_found, n["a_1"] * efficiency_line.mean_to_inlet(n["a_1"], *flow)),
        (ours.r_found, efficiency_line.flow_correction(slope, *flow, n["m_new"])),
        (ours.curve, sheet.efficiency(n["T_m"] - n["T_a"], n["I_T"])),
    ):
        assert_allclose(evaluate(found, values), expected, rtol=1e-9)
    values[s.T_fi] = n["T_m"]
    S = n["tau_alpha"] * n["I_T"]
    Q_u = sl.heat_removal.useful_heat(n["F_R"], n["A_c"], S, n["U_l"], n["T_m"], n["T_a"])
    assert_allclose(evaluate(ours.eta_found, values), Q_u / (n["A_c"] * n["I_T"]))


def test_the_worked_example():
    ours = lesson("11")
    assert ours.heater == make_synthetic.HEATER
    assert round(ours.factor, 2) == 1.09
    assert ours.log.eta.max() / ours.log.eta.loc[112:117].mean() == approx(1.5, abs=0.07)
    for name, within in (("F_R_tau_alpha", 0.01), ("F_R_U_l", 0.03)):
        truth, (low, high) = getattr(ours.truth, name), ours.test.intervals[name]
        assert getattr(ours.test, name) == approx(truth, rel=within)
        assert not low < truth < high


def test_a_changed_area_flows_down_the_worked_example():
    ours, doubled = lesson("11"), rerun("11", A_c=4.0)
    assert doubled.point["η"] == approx(ours.point["η"] / 2)
    assert doubled.test.F_R_U_l == approx(ours.test.F_R_U_l / 2)
    assert doubled.factor == approx(ours.factor)


def test_stored_heat_is_what_biases_the_worked_example(tmp_path, monkeypatch):
    lagging = make_synthetic.lagging

    def only_the_inlet_lags(target, start, minutes):
        return lagging(target, start, minutes) if minutes == 2 else target

    monkeypatch.setattr(make_synthetic, "lagging", only_the_inlet_lags)
    (tmp_path / "log.csv").write_text(make_synthetic.sheet(), encoding="utf-8")
    test = field.fit_test(tmp_path / "log.csv", area=2, fluid="air")
    for name in ("F_R_tau_alpha", "F_R_U_l"):
        truth, lagged = (getattr(fit, name) for fit in (lesson("11").truth, lesson("11").test))
        assert abs(getattr(test, name) - truth) < abs(lagged - truth) / 2


def test_answers_under_the_explorer():
    def shown(**change):
        settings = {"coldest": 0, "span": 15, "count": 16, "noise": 0.01, "bias": 0} | change
        numbers = lesson("11").plan_a_test(**settings).numbers.values()
        return np.array([[float(word) for word in text.split()[0:3:2]] for text in numbers])

    assert shown()[1, 1] / shown(span=60)[1, 1] == approx(4, rel=0.02)
    assert shown()[1, 1] / shown(count=64)[1, 1] == approx(2, rel=0.1)
    assert shown(coldest=50)[:, 1] / shown()[:, 1] == approx([6.6, 1], rel=0.05)
    assert shown(bias=10)[:, 0] / shown()[:, 0] == approx([1.1, 1.1], abs=0.005)


def test_what_is_said_of_graz():
    ours = lesson("11")
    lines = ours.lines.values()
    slopes = [line.F_R_U_l for line in lines]
    assert (round(min(slopes), 1), round(max(slopes), 1)) == (1.2, 5.7)
    assert np.all(np.diff([line.efficiency(0.045) for line in lines]) < 0)
    assert round(ours.roof.Q_u.sum() / ours.promised.sum(), 2) == 0.93
    assert ours.roof.incidence.quantile(0.95) < 30


def test_what_is_said_of_the_designs():
    sheets = lesson("11").sheets
    above = np.array([0, 60])
    ratio = sheets["water"].efficiency(above) / sheets["Graz certificate"].efficiency(above)
    assert ratio == approx([1, 0.5], abs=0.05)
    gap = sheets["Graz certificate"].eta_0 - sheets["water"].eta_0
    assert round(100 * gap) == 2
    assert all(
        sheets[name].notes for name in ("air under absorber", "air under cover", "jet plate")
    )
