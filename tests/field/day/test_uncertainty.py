"""The uncertainties are those of a Monte Carlo in which each instrument keeps its error all day."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from solar_lib import field
from tests.field.roof_days import AREA, C_P, log, reduce


@pytest.mark.parametrize(
    ("sun", "flow", "kelvin", "area", "worst"),
    [
        (0.03, 0.05, 0.5, 0.01, "flow meter"),
        (0.04, 0.01, 0.1, 0.02, "pyranometer"),
        (0.01, 0.01, 1.5, 0.01, "thermometers"),
    ],
)
def test_against_a_monte_carlo(sun, flow, kelvin, area, worst):
    errors = dict(sun_error=sun, flow_error=flow, temperature_error=kelvin, area_error=area)
    day = field.reduce_day(field.SYNTHETIC_DAY, area=2, duct_diameter=0.1, **errors)
    time, I_T, T_a, one, two, V = pd.read_csv(field.SYNTHETIC_DAY, skiprows=2).to_numpy().T
    hours = [int(h) + int(m) / 60 for h, m in (cell.split(":") for cell in time)]
    I_T, T_a, T_fo, V = (np.array(x, dtype=float) for x in (I_T, T_a, (one + two) / 2, V))

    off = np.random.default_rng(0).normal(size=(5, 20_000, 1))
    T_a, T_fo = T_a + kelvin * off[0], T_fo + kelvin * off[1]
    m_dot = 101325 / 287.05 / (T_fo + 273.15) * np.pi * 0.05**2 * V * (1 + flow * off[2])
    Q_u = m_dot * C_P * (T_fo - T_a)
    sunlight = 2 * (1 + area * off[3]) * I_T * (1 + sun * off[4])
    Q, H = np.trapezoid(Q_u, hours) / 1000, np.trapezoid(sunlight, hours) / 1000

    assert (day.Q_day_error, day.eta_day_error) == approx((Q.std(), (Q / H).std()), rel=0.02)
    assert day.rows.Q_u_error.to_numpy() == approx(Q_u.std(axis=0), rel=0.02)
    assert day.rows.eta_error.to_numpy() == approx((Q_u / sunlight).std(axis=0), rel=0.02)
    assert day.matters_most == worst == day.days.matters_most.item()


def test_more_readings_do_not_help(tmp_path):
    few, many = (reduce(tmp_path, log(np.arange(360, 1081, step))) for step in (30, 1))
    assert few.eta_day_error == approx(many.eta_day_error, rel=0.002)


def test_a_measured_rise_has_one_error_where_two_thermometers_have_two(tmp_path):
    table = log()
    rise = table.assign(**{"Rise [K]": table["T_fo [C]"] - table["T_a [C]"]})
    one_kelvin = 0.05 * C_P * 12 / 1000
    for sheet, count in ((table, 2), (rise.drop(columns="T_fo [C]"), 1)):
        day = reduce(tmp_path, sheet, temperature_error=1)
        assert day.budget["thermometers"] == approx(count**0.5 * one_kelvin / (AREA * day.H_day))
