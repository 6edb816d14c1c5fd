"""What both duct heaters do off the lecture's range: entrance, roughness, blend and still air."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from tests.heaters import HEATER, NOON

pytestmark = pytest.mark.filterwarnings("error")

SHARED = {"L_1": 2, "L_2": 1, "tau_alpha": 0.85, "U_b": 0.8}
UNDER_COVER = sl.CoverChannelAirHeater(**SHARED, depth=0.015, U_t=15, eps_p=0.95, eps_c=0.88)
both = pytest.mark.parametrize("heater", [HEATER, UNDER_COVER], ids=["conventional", "cover"])


def at(kg_per_hour):
    return NOON.replace(m_dot=np.divide(kg_per_hour, 3600))


def said(result, word):
    return any(word in note for note in result.notes)


@pytest.mark.parametrize(("Gz", "on_a_grid"), [(10, 5.41), (30, 6.45), (100, 8.87), (300, 12.44)])
def test_the_laminar_entrance_lies_a_little_above_a_grid_solution(Gz, on_a_grid):
    """The grid had one wall at a fixed temperature, and a velocity profile already developed."""
    Nu = sl.duct.nusselt_entrance(Re=1000, Pr=0.7, d_e=Gz / 700, L_1=1)
    assert 1.01 < Nu / on_a_grid < 1.125


def test_a_deep_slow_duct_gains_most_from_its_entrance():
    deep = HEATER.replace(depth=0.1)
    developed, short = deep.solve(at(60)), deep.replace(entrance=True).solve(at(60))
    assert short.h_fp / developed.h_fp == pytest.approx(1.7, abs=0.03)
    assert short.Q_u > developed.Q_u


@both
def test_the_turbulent_entrance_is_hausens_factor(heater):
    r = heater.replace(entrance=True).solve(at(500))
    assert r.Nu == pytest.approx(0.0158 * r.Re**0.8 * (1 + (r.d_e / 2) ** (2 / 3)))


@both
@pytest.mark.parametrize("seed", range(25))
def test_the_entrance_is_noted_where_it_would_add_over_a_tenth(heater, seed):
    draw = np.random.default_rng(seed).uniform
    heater = heater.replace(depth=draw(0.008, 0.06), L_1=draw(0.5, 6))
    flow = at(10 ** draw(0.5, 2.8))
    developed, short = heater.solve(flow), heater.replace(entrance=True).solve(flow)
    gain = short.Nu / developed.Nu
    assert not said(short, "entrance")
    if abs(gain - 1.1) > 0.02:  # the temperatures, and so Re, differ a little between the two
        assert said(developed, "entrance") == (gain > 1.1)


@both
@pytest.mark.parametrize("entrance", [False, True])
def test_nothing_jumps_from_still_air_to_a_gale(heater, entrance):
    r = heater.replace(entrance=entrance).solve(at(np.geomspace(1e-3, 2000, 6000)))
    assert np.abs(np.diff(np.log(r.h_fp))).max() < 0.01
    assert np.abs(np.diff(r.T_pm)).max() < 0.5


@both
def test_a_rough_duct_pays_its_own_friction(heater):
    rough = {"nusselt": lambda Re: 0.04 * Re**0.8, "friction": lambda Re: 0.03}
    r = heater.replace(**rough).solve(at(500))
    assert r.delta_p == pytest.approx(0.03 * 2 * 2 / r.d_e * sl.air.density(r.T_fm) * r.V**2)
    assert not said(r, "given without")
    for name, missing in (("nusselt", "friction"), ("friction", "nusselt")):
        alone = heater.replace(**{name: rough[name]}).solve(at(500))
        assert said(alone, f"{name} is given without {missing}")
    assert not said(heater.replace(nusselt=sl.duct.nusselt_rational).solve(NOON), "given without")


@both
@pytest.mark.parametrize(("name", "value"), [("entrance", "yes"), ("friction", 0.01)])
def test_bad_options_are_named(heater, name, value):
    with pytest.raises(ValueError, match=f"^{name} = "):
        heater.replace(**{name: value})


@both
def test_a_friction_factor_that_cannot_be_is_named(heater):
    with pytest.raises(ValueError, match="friction"):
        heater.replace(friction=lambda Re: -Re).solve(at([300, 500]))


def test_the_blends_note_says_that_the_outlet_can_get_hotter():
    r = HEATER.replace(depth=0.05).solve(at([92, 108]))
    assert np.all((r.Re > 2300) & (r.Re < 3000)) and r.T_fo[1] > r.T_fo[0]
    assert said(r, "hotter")


@pytest.mark.parametrize("seed", range(8))
def test_with_no_flow_the_two_designs_are_one_closed_box(seed):
    draw = np.random.default_rng(seed).uniform
    gap, eps, tilt = draw(0.005, 0.06), draw(0.05, 1), draw(0, 70)
    glass = sl.Glazing(covers=1 + seed % 2, gap=gap, tilt=tilt)
    still = NOON.replace(m_dot=0, I_T=draw(200, 1100) * (seed > 0))
    under_absorber = HEATER.replace(U_t=glass, eps_top=eps).solve(still)
    under_cover = sl.CoverChannelAirHeater(**SHARED, depth=gap, U_t=glass, eps_p=eps).solve(still)
    assert_allclose(under_cover.T_pm, under_absorber.T_pm, rtol=0, atol=1e-3)


def test_natural_convection_is_noted_only_where_it_sets_h():
    assert said(UNDER_COVER.solve(at(20)), "natural convection")
    assert not said(UNDER_COVER.solve(NOON), "natural convection")


@pytest.mark.parametrize("model", ["lumped", "separate", "full"])
def test_a_result_with_its_profile_can_be_pickled(model):
    r = HEATER.replace(entrance=True).solve(NOON, model)
    assert pickle.loads(pickle.dumps(r)).profile(1).T_bm == r.profile(1).T_bm
