"""However the rig is instrumented, the day comes to the same heat."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import solar_lib as sl
from solar_lib import field
from solar_lib.field._data import make_synthetic_day as synthetic
from tests.field.roof_days import AREA, ETA, M_DOT, Q_DAY, log, reduce, speed

DAY = log()
SUN, AIR, OUT, FLOW = DAY.columns[1:]
RISE, DUCT = DAY[OUT] - DAY[AIR], np.pi * 0.1**2 / 4


def changed(without, new):
    return DAY.drop(columns=without).assign(**new)


@pytest.mark.parametrize(
    ("without", "new", "settings", "assumed"),
    [
        ([], {}, {}, "inlet was taken as ambient"),
        ([], {"Plate [C]": 80}, {}, "Not read: 'Plate [C]'"),
        ([AIR], {"Inlet [K]": DAY[AIR] + 273.15}, {}, "trapezium"),
        ([FLOW], {}, {"m_dot": M_DOT}, "0.05 kg/s in every row"),
        ([OUT], {"ΔT (°C)": RISE}, {}, "outlet less inlet"),
        ([OUT, AIR], {"Temperature rise [F]": 1.8 * RISE}, {}, "Only the rise"),
        ([OUT], {"T_out - T_in [K]": RISE}, {}, "outlet less inlet"),
        ([OUT], {f"T_out{n} [C]": DAY[OUT] + n - 2 for n in (1, 2, 3)}, {}, "up to 2.0 K"),
        ([OUT], {"Outlet left [C]": DAY[OUT] + 1, "Outlet right [C]": DAY[OUT] - 1}, {}, "average"),
        (
            [OUT],
            {"A [C]": DAY[OUT] + 1, "B [K]": DAY[OUT] + 272.15},
            {"columns": {"T_fo": "A+B"}},
            "average",
        ),
        ([SUN], {"Pyranometer (mV)": 8.5e-3 * DAY[SUN]}, {"pyranometer": 8.5}, "8.5 µV"),
        ([SUN], {"Irradiance [µV]": 12 * DAY[SUN]}, {"pyranometer": 12}, "12 µV"),
        (
            [FLOW],
            {"Wind speed [m/s]": 3, "Outlet air speed [m/s]": speed(DAY[OUT], DUCT)},
            {"duct_diameter": 0.1},
            "at the outlet temperature",
        ),
        (
            [FLOW],
            {"Air velocity at inlet (km/h)": 3.6 * speed(DAY[AIR], 0.02)},
            {"duct_area": 0.02},
            "at the inlet temperature",
        ),
        (
            [FLOW],
            {"V [m/s]": speed(DAY[OUT], DUCT)},
            {"duct_diameter": 0.1, "flow_at": "outlet", "columns": {"m_dot": "V"}},
            "at the outlet temperature",
        ),
        ([FLOW], {"Exit flow [m3/h]": 3600 * speed(DAY[OUT], 1)}, {}, "at the outlet temperature"),
    ],
)
def test_each_kind_of_rig(tmp_path, without, new, settings, assumed):
    day = reduce(tmp_path, changed(without, new), **settings)
    assert day.eta_day == approx(ETA, rel=1e-6)
    assert day.Q_day == approx(Q_DAY, rel=0.002)
    assert day.rows.eta[1:-1].to_numpy() == approx(ETA) and np.isnan(day.rows.eta.iloc[0])
    assert assumed in " ".join(day.assumptions)


@pytest.mark.parametrize(
    ("without", "new", "settings", "message"),
    [
        (["Time"], {}, {}, "found no times"),
        ([AIR], {}, {}, "no inlet or ambient"),
        ([FLOW], {"Wind speed [m/s]": 3}, {"duct_diameter": 0.1}, "no column for speed"),
        ([FLOW], {"Air speed [m/s]": 5}, {}, "--duct-diameter"),
        ([SUN], {"Pyranometer [mV]": 5}, {}, "--pyranometer"),
        ([SUN], {"GHI [W/m2]": DAY[SUN]}, {}, "horizontal"),
        ([OUT, AIR], {OUT: DAY[AIR], AIR: DAY[OUT]}, {}, "swapped"),
        ([], {}, {"area": 0.5}, "more heat than the sun"),
        ([], {}, {"duct_diameter": 100}, "in metres"),
        ([], {}, {"duct_diameter": 0.1, "duct_area": 0.01}, "not both"),
        ([], {}, {"flow_error": 5}, "0.05 for 5 %"),
        ([], {}, {"date": "Monday"}, "no day 'Monday', only day 1"),
        ([], {SUN: 0}, {}, "no sunlight"),
        ([], {"Time": "9:00"}, {}, "two different times"),
    ],
)
def test_doubt_is_refused_with_its_cause(tmp_path, without, new, settings, message):
    with pytest.raises(ValueError, match=message):
        reduce(tmp_path, changed(without, new), **settings)


def test_the_day_is_heat_over_sunlight_and_not_a_mean_of_efficiencies(tmp_path):
    # With η = 0.6 sin, the weighted mean is 0.6 π/4, and the plain one 0.6 · 2/π.
    day = reduce(tmp_path, log(eta=ETA * DAY[SUN].to_numpy() / 900))
    assert day.eta_day == approx(ETA * np.pi / 4, rel=0.002)


@pytest.mark.parametrize(("column", "cell"), [(OUT, -999), (FLOW, 9999), (FLOW, -1), (SUN, None)])
def test_a_faulty_cell_costs_its_row_alone(tmp_path, column, cell):
    table = DAY.copy()
    table.loc[10, column] = cell
    day = reduce(tmp_path, table)
    assert list(day.dropped.values()) == [(12,)] and day.Q_day == approx(Q_DAY, rel=0.005)


def test_the_synthetic_day_lags_its_own_heater():
    assert field.SYNTHETIC_DAY.read_text(encoding="utf-8") == synthetic.sheet()
    day = field.reduce_day(field.SYNTHETIC_DAY, area=AREA, duct_diameter=0.1)
    assert day.rows.m_dot.mean() == approx(synthetic.M_DOT, rel=0.005)
    steady = synthetic.HEATER.solve(day.conditions).Q_u
    assert day.integrate(steady) == approx(day.Q_day, rel=0.02)
    assert day.integrate(day.rows.Q_u) == approx(day.Q_day)
    gain, hour = day.rows.Q_u - steady, day.rows.hour
    assert (gain[hour < 10.5] < 0).all() and (gain[hour > 13.5] > 0).all()


def test_one_day_from_graz():
    day = field.reduce_day(field.GRAZ_SHEET, area=515.66, c_p=3890, date="2017-07-13")
    raw = pd.read_csv(field.GRAZ_SHEET, skiprows=1)
    raw = raw[raw["time [UTC]"].str.startswith("2017-07-13")]
    Q_u = 3890 * raw["m_dot [kg/s]"] * (raw["T_fo [C]"] - raw["T_fi [C]"])
    assert day.Q_day == approx(np.trapezoid(Q_u, dx=1 / 6) / 1000)
    assert isinstance(day.conditions, sl.Conditions)


def test_a_model_needs_the_ambient_temperature(tmp_path):
    day = reduce(tmp_path, changed([OUT, AIR], {"Rise [K]": RISE}))
    with pytest.raises(ValueError, match="no ambient"):
        sl.Conditions(**vars(day.conditions))
