"""What lesson 12 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import pandas as pd
import pvlib
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from solar_lib.field import drying, on_plane
from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {
    "m_0": (1, 500),
    "m_w": (1, 100),
    "M_0": (0.3, 0.9),
    "M_1": (0.05, 0.25),
    "T_a": (280, 305),
    "T_e": (305, 312),
    "T_d": (315, 345),
    "phi_a": (0.5, 1),
    "phi_d": (0.1, 0.5),
}
NUMBERS = draw(12, RANGES)


@pytest.mark.parametrize(
    ("found", "function", "arguments"),
    [
        ("m_w_found", drying.water_to_remove, "m_0 M_0 M_1"),
        ("T_d_found", drying.delivery_temperature, "T_a phi_a phi_d"),
        ("Q_d_found", drying.heat_demand, "m_w T_a T_d T_e"),
    ],
)
def test_derived_formula_is_the_librarys(found, function, arguments):
    L = lesson("12")
    values = {getattr(L, name): array for name, array in NUMBERS.items()}
    values |= {L.h_fg: drying.H_FG, L.R_v: drying.R_V}
    expected = function(**{name: NUMBERS[name] for name in arguments.split()})
    assert_allclose(evaluate(getattr(L, found), values), expected, rtol=1e-9)


def test_the_threshold_just_reaches_the_delivery_temperature():
    L = lesson("12")
    heater = L.plain.replace(U_t=6.2)
    hour = sl.Conditions(I_T=500, T_a=300, T_fi=300, m_dot=0.05)
    r = heater.solve(hour)
    values = {L.m_dot: 0.05, L.c_p: r.c_p, L.T_d: r.T_fo, L.T_a: 300, L.F_R: r.F_R, L.A_c: 6}
    assert evaluate(L.I_min_found, values | {L.tau_alpha: 0.85}) == pytest.approx(500)


def test_twelve_kelvin_halve_the_humidity():
    assert drying.delivery_temperature(295, 0.8, 0.4) - 295 == pytest.approx(12, abs=0.5)


def test_a_changed_input_flows_down_to_the_year():
    ours, changed = lesson("12"), rerun("12", m_0=40, phi_d=0.35)
    T_d = changed.duty.T_d
    assert T_d == pytest.approx(301.15 + 12, abs=0.5)  # the humidity is halved
    latent_kWh = (40 - 8 / 0.9) * 2.418 / 3.6
    assert changed.duty.daily_kWh == pytest.approx(latent_kWh * (T_d - 301.15) / (T_d - 307.15))
    assert changed.year.too_cool_kWh < ours.year.too_cool_kWh


def test_a_late_sun_flatters_a_collector_that_faces_west():
    miami = lesson("12").miami

    def beam(minutes, azimuth):
        times = miami.times + pd.Timedelta(minutes=minutes)
        sun = pvlib.solarposition.get_solarposition(times, miami.latitude, miami.longitude)
        return pvlib.irradiance.beam_component(
            25, azimuth, sun.zenith, sun.azimuth, miami.DNI
        ).sum()

    east, south, west = (beam(30, azimuth) / beam(0, azimuth) for azimuth in (90, 180, 270))
    assert east < 0.97 and south == pytest.approx(1, abs=0.02) and west > 1.03


def test_june_is_cloudier_than_april_and_its_sun_too_high():
    L = lesson("12")
    april, june = (L.miami.month == month for month in (4, 6))
    assert L.miami.DNI[june].sum() < L.miami.DNI[april].sum()
    assert L.sun.I_T[june].sum() < min(
        L.sun.I_T[april].sum(), on_plane(L.miami, tilt=0).I_T[june].sum()
    )
    assert L.year.monthly.surplus_kWh["Jun"] < 0.01 * L.year.monthly.demand_kWh["Jun"]


def test_the_day_and_the_months():
    r = lesson("12").year
    assert r.day(3, 21).running[14.5] == 1 and 0 < r.day(3, 21).running[15.5] < 0.4
    shares = r.monthly.useful_kWh / r.monthly.demand_kWh
    assert (shares.idxmax(), round(shares.min(), 2), round(shares.max(), 2)) == ("Apr", 0.41, 0.76)
    assert round(r.solar_fraction, 2) == 0.6 and r.too_cool_kWh > r.collected_kWh / 4


def test_what_is_said_of_the_rivals():
    years = lesson("12").years
    assert any("cap" in note for note in years["jet plate"].notes)
    assert years["air under the cover"].useful_kWh < years["plain"].useful_kWh


def test_answers_under_the_explorer():
    design = lesson("12").design
    first, doubled, steep = design(15, 200, 0, 25), design(15, 400, 0, 25), design(15, 200, 0, 50)
    assert (round(first.useful_kWh), round(doubled.useful_kWh)) == (3351, 2603)
    assert doubled.collected_kWh > first.collected_kWh
    assert max(range(5, 13), key=lambda depth: design(depth, 200, 0, 25).net_kWh) == 8
    gain = steep.monthly.useful_kWh - first.monthly.useful_kWh
    assert list(gain.index[gain > 0]) == ["Jan", "Feb", "Nov", "Dec"] and gain.sum() < 0
    assert round(design(5, 200, 0, 25).blower_kWh) == 319
    finned, coated = design(15, 200, 80, 25), design(15, 200, 0, 25, eps_top=0.1)
    assert (round(finned.useful_kWh), round(coated.useful_kWh)) == (4084, 4420)


def test_the_months_fit_their_axes_at_every_sliders_end():
    for design in [(5, 500, 160, 25, 0.1), (5, 500, 0, 25, 0.1), (15, 500, 160, 70, 0.1)]:
        months = lesson("12").design(*design).monthly
        gathered = months.useful_kWh + months.surplus_kWh + months.too_cool_kWh
        assert (gathered / months.demand_kWh).max() < 1.8


def test_only_the_unpriced_winner_lies_at_the_edge_of_the_search():
    L = lesson("12")
    assert len(L.painted) == len(L.coated) == 64
    assert (L.painted.depth[0], L.painted.fins[0]) == (max(L.tried["depth"]), max(L.tried["fins"]))
    assert round(L.hardware(20, 120, 0.95, per_kg=1)) == 31
    for winner in L.winners.values():
        assert all(min(tried) < winner[name] < max(tried) for name, tried in L.tried.items())
    assert L.winners["coated"]["fins"] < L.winners["painted"]["fins"]


def test_the_coatings_lead_and_the_blends():
    L = lesson("12")
    lead = L.ranked(L.coated).score[0] - L.ranked(L.painted).score[0]
    assert 400 < lead < 420 and round(50 + lead / 6) == 119
    assert all(L.scores["coated"][1] > L.scores["painted"][1])
    for name, (flows, scores) in L.scores.items():
        blend_ends = L.blends[f"{name} blend"][1]
        assert flows[scores.argmax()] == pytest.approx(blend_ends, abs=20)
        assert L.winners[name]["flow"] == pytest.approx(blend_ends, rel=0.1)


def test_the_recommendation():
    L = lesson("12")
    assert L.choice == {"depth": 10, "flow": 150, "fins": 40, "tilt": 25, "eps_top": 0.1}
    r = L.design(**L.choice)
    quoted = round(r.useful_kWh, -2), round(r.solar_fraction, 2), round(r.blower_kWh)
    assert quoted == (4700, 0.84, 33)
    simpler = L.choice | {"fins": 0}
    assert 0.99 < L.judge(**simpler)[0] / L.judge(**L.choice)[0] < 1
    assert not any("transitional" in note for note in L.design(**simpler).notes)


def test_what_is_said_of_the_doubts():
    L = lesson("12")
    shares, lost, better = zip(*L.verdicts.values(), strict=True)
    exhausts = [L.verdicts[f"Exhaust 4 K {way}"][0] for way in ("warmer", "cooler")]
    assert [min(shares), max(shares)] == exhausts == [65, 90]
    assert max(map(float, lost)) < 5
    painted = [doubt for doubt, words in zip(L.verdicts, better, strict=True) if "paint" in words]
    assert painted == ["Coating at three times the price"]

    def points_lost(doubt):
        return 100 * (L.judge(**L.choice)[1] - L.judge(**L.choice, **L.doubts[doubt])[1])

    assert round(points_lost("Turbulent Nu a fifth lower")) == 1
    assert 3 < points_lost("Coating ages to ε = 0.3") < 4
