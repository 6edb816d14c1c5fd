"""The year's totals and the search."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.field import Duty, on_plane, read_weather, run_year, search, typical_year
from tests.field.plain_year import plain_year
from tests.field.weather_files import epw_lines, write

COMMON = {"L_1": 6, "L_2": 1, "tau_alpha": 0.85, "U_t": sl.Glazing(), "U_b": 0.8, "eps_p": 0.95}
PLAIN = sl.AirHeater(depth=0.015, eps_b=0.95, eta_blower=0.4, **COMMON)
HEATERS = {
    "plain": PLAIN,
    "finned": PLAIN.replace(fins=sl.Fins(L_f=0.012, w=0.025, delta_f=0.001, k_f=200)),
    "cover": sl.CoverChannelAirHeater(depth=0.015, **COMMON),
    "jets": sl.JetPlateAirHeater(D=0.018, X=0.25, Z_1=0.04, Z_2=0.04, **COMMON),
}
DUTY = Duty(T_d=318, daily_kWh=11)


def year(heater=PLAIN, duty=DUTY, place="Greensboro", m_dot=0.05, tilt=30):
    return run_year(heater, typical_year(place), duty, m_dot=m_dot, tilt=tilt)


def totals(r):
    return r.useful_kWh, r.blower_kWh, r.blower_hours


def test_south_of_the_equator_the_collector_faces_north(tmp_path):
    w = read_weather(write(tmp_path, epw_lines()))
    default, south = on_plane(w, tilt=35).I_T, on_plane(w, tilt=35, azimuth=180).I_T
    assert default.sum() > w.GHI.sum() > south.sum()
    months = run_year(PLAIN, w, Duty(T_d=318, daily_kWh=99), m_dot=0.05, tilt=10).monthly
    assert months.useful_kWh["Dec"] > 1.5 * months.useful_kWh["Jun"]


def test_the_whole_year_agrees_with_a_plain_loop():
    heater = PLAIN.replace(U_t=6.2)
    expected = plain_year(heater, typical_year("Greensboro"), DUTY, 0.05, 30)
    assert_allclose(totals(year(heater)), expected, rtol=1e-3)


@pytest.mark.parametrize("name", HEATERS)
def test_every_heater_agrees_with_a_plain_loop_through_a_month(name):
    duty = DUTY.replace(months=[4])
    expected = plain_year(HEATERS[name], typical_year("Greensboro"), duty, 0.05, 60)
    assert expected[0] > 30
    assert_allclose(totals(year(HEATERS[name], duty, tilt=60)), expected, rtol=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_the_controller_keeps_its_rules(seed):
    random = np.random.default_rng(seed)
    duty = Duty(
        T_d=random.uniform(285, 330),
        daily_kWh=random.uniform(2, 25),
        months=list(random.integers(1, 13, 8)),
        price_ratio=random.uniform(0, 60),
    )
    place = ["Miami", "Greensboro", "Sand Point"][seed % 3]
    heater = list(HEATERS.values())[seed % 4]
    r = year(heater, duty, place, random.uniform(0.01, 0.15), random.uniform(0, 90))
    hours, on = r.hourly, r.hourly[r.hourly.running > 0]
    assert hours.running.between(0, 1).all()
    assert (on.T_fo >= duty.T_d).all() and (on.useful > duty.price_ratio * on.blower).all()
    assert on.index.month.isin(duty.months).all()
    assert hours.useful.resample("D").sum().max() <= 1000 * duty.daily_kWh * (1 + 1e-12)
    assert r.useful_kWh + r.surplus_kWh + r.too_cool_kWh == pytest.approx(r.collected_kWh)
    assert r.collected_kWh < 0.85 * r.sunlight_kWh
    months = r.monthly.sum()
    assert months.useful_kWh == pytest.approx(r.useful_kWh)
    assert months.useful_kWh / months.demand_kWh == pytest.approx(r.solar_fraction)


def test_the_glazing_takes_the_collectors_tilt():
    assert totals(year(PLAIN.replace(U_t=sl.Glazing(tilt=80)))) == totals(year())


@pytest.mark.parametrize("name", HEATERS)
@pytest.mark.parametrize(
    "change",
    [{"m_dot": 0}, {"duty": DUTY.replace(T_d=500)}, {"duty": DUTY.replace(price_ratio=1e9)}],
)
def test_the_blower_never_starts_with_nothing_to_gain(name, change):
    assert totals(year(HEATERS[name], **change)) == (0, 0, 0)


def test_a_season_of_polar_night(tmp_path):
    w = read_weather(write(tmp_path, epw_lines(78.2, 15.6, 1)))
    for heater in HEATERS.values():
        assert totals(run_year(heater, w, DUTY.replace(months=[12]), m_dot=0.05, tilt=60))[0] == 0


def test_a_day_is_labelled_by_the_clock():
    r = year()
    assert r.day(2, 1).I_T[12.5] == r.hourly.I_T.iloc[31 * 24 + 12] > 0
    with pytest.raises(ValueError, match="no such date"):
        r.day(2, 29)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: year(tilt=120), "tilt = 120"),
        (lambda: year(tilt=[20, 30]), "tilt is an array.*search"),
        (lambda: year(m_dot=[0.1, 0.2]), "m_dot is an array"),
        (lambda: year(PLAIN.replace(depth=[0.01, 0.02])), "heater.depth is an array"),
        (lambda: year(heater="plain"), "heater = 'plain'.*AirHeater"),
        (lambda: run_year(PLAIN, "Miami", DUTY, m_dot=0.05, tilt=30), "weather = 'Miami'"),
        (lambda: Duty(T_d=45, daily_kWh=10), "T_d = 45.*kelvin"),
        (lambda: Duty(T_d=318, daily_kWh=0), "daily_kWh = 0"),
        (lambda: Duty(T_d=318, daily_kWh=10, months=[0, 1]), "months"),
        (lambda: Duty(T_d=318, daily_kWh=10, months=[]), "months"),
        (lambda: search(year, progress=False, tilt=[]), "tilt is empty"),
        (lambda: search(year, progress=False, tilt=[30, 95]), "With tilt=95"),
        (lambda: search(lambda a: None, progress=False, a=[1]), "must return run_year"),
        (lambda: search(year, tilt=range(1000), m_dot=range(1000)), "1,000,000 designs"),
    ],
)
def test_bad_input_names_its_cause(attempt, cause):
    with pytest.raises(ValueError, match=cause):
        attempt()


def test_search_tries_every_combination_and_shows_progress(capsys):
    found = search(year, tilt=[10, 40], m_dot=np.array([0.03, 0.06]), place="Miami")
    assert "/4" in capsys.readouterr().err
    assert len(found.drop_duplicates(["tilt", "m_dot"])) == 4
    assert found.net_kWh.is_monotonic_decreasing
    for row in found.itertuples():
        r = year(place="Miami", tilt=row.tilt, m_dot=row.m_dot)
        assert row.net_kWh == pytest.approx(r.useful_kWh - 3 * r.blower_kWh)
