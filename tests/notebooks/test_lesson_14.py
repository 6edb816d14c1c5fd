"""What lesson 14 derives holds when found another way, and its prose quotes true numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import symbols as s
from tests.notebooks.runs import lesson, rerun


def test_the_derived_uncertainty_is_the_scatter_of_many_erring_rigs():
    found = lesson("14")
    derived = found.squares.subs(found.stated).subs(found.reading) ** 0.5
    flow, outlet, inlet, sun, area = (
        np.random.default_rng(14)
        .normal([1, 50.6, 27.5, 1, 1], [0.05, 0.5, 0.5, 0.03, 0.01], (100_000, 5))
        .T
    )
    eta = flow * (outlet - inlet) / (sun * area)
    assert float(derived) == pytest.approx(eta.std() / eta.mean(), rel=0.01)


def test_the_reading_by_hand_is_the_sheets_noon_line():
    found = lesson("14")
    sheet = field.SYNTHETIC_DAY.read_text(encoding="utf-8").splitlines()
    quoted = ["12:00,947,27.5,51.2,50.0,4.88", "9:00,613,23.9,38.1,37.4,4.72"]
    assert set(quoted) <= set(sheet)
    assert float(found.eta_found.subs(found.reading)) == pytest.approx(found.noon.eta, rel=1e-3)
    assert sl.air.density(300.65) / sl.air.density(323.75) == pytest.approx(1.08, abs=0.005)


def test_the_numbers_of_the_opening_and_the_recap():
    day = lesson("14").day
    rows = day.rows.set_index("time")
    assert rows.eta[["08:00", "16:00", "11:00"]].round(2).tolist() == [0.43, 0.61, 0.83]
    assert rows.I_T["08:00"] == pytest.approx(rows.I_T["16:00"], rel=0.03)
    assert rows.eta.idxmin() == "11:20"
    assert (round(day.eta_day, 2), round(day.eta_day_error, 2)) == (0.52, 0.04)


def test_the_quoted_time_constants():
    found = lesson("14")
    heater = found.tau_found.subs({found.C: 16_000, s.U_l: 7}) / 60
    assert [round(heater.subs(found.G, G)) for G in (11, 0)] == [15, 38]


def test_stepping_with_the_derived_formula_is_integrating_the_balance():
    found = lesson("14")
    minutes = 60 * found.day.rows.hour.to_numpy()
    integrated = solve_ivp(
        lambda t, q: (np.interp(t, minutes, found.predicted) - q) / 22,
        minutes[[0, -1]], [found.day.rows.Q_u.iloc[0]], t_eval=minutes, rtol=1e-8, max_step=2,
    )  # fmt: skip
    assert_allclose(found.with_lag(found.predicted, 22), integrated.y[0], rtol=1e-5)


def test_the_explorer_finds_the_lag_that_the_sheet_was_made_with():
    found = lesson("14")
    models = {minutes: found.with_lag(found.predicted, minutes) for minutes in range(1, 41)}
    assert min(models, key=lambda m: np.sum((models[m] - found.day.rows.Q_u) ** 2)) in (14, 15, 16)
    assert found.day.integrate(models[30]) == pytest.approx(
        found.day.integrate(models[1]), rel=0.03
    )
    assert found.lag_explorer(15, 10).numbers["Readings"] == f"{1.1 * found.day.Q_day:.2f} kWh"


def test_what_is_said_of_graz():
    found = lesson("14")
    model = found.promised / (found.graz.area * found.rows.I_T)
    assert 0.055 < np.diff(found.pair.eta) < 0.06
    assert np.diff(model[found.pair.index]).round(2) == 0.01
    assert np.diff(found.pair.eta) < found.pair.eta_error.sum()
    assert (found.rows.eta < model).all()
    assert found.rows.incidence[found.rows.time == "11:00"].item() == found.rows.incidence.min()


def test_a_changed_reading_flows_down_to_its_uncertainty():
    changed = rerun("14", T_fo=310.65)
    assert float(changed.percent["Outlet thermometer"]) == pytest.approx(5)
    assert changed.reading[s.m_dot] > lesson("14").reading[s.m_dot]
