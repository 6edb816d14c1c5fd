"""The full model against scipy's integration of the raw balances, and against its limits."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp
from scipy.optimize import root

import solar_lib as sl
from solar_lib._solvers.fin_passage import share_of_plain_duct
from tests.heaters import FINS, HEATER, NOON, radiated, random_heater

pytestmark = pytest.mark.filterwarnings("error")

GLAZED = HEATER.replace(U_t=sl.Glazing())
DESIGNS = {
    "plain": {},
    "fins": {"fins": FINS},
    "glazed": {"U_t": sl.Glazing()},
    "two covers, coating and fins": {"U_t": sl.Glazing(covers=2), "eps_top": 0.1, "fins": FINS},
    "given coefficients": {"h_fp": 25.0, "h_fb": 9.0},
}


def upward_fluxes(heater, c, T_p, T_covers):
    """The flux that leaves the absorber, and then each cover, on its way outdoors."""
    glass = heater.U_t
    if not isinstance(glass, sl.Glazing):
        return [glass * (T_p - c.T_a)]
    fluxes, T, eps = [], T_p, heater.eps_top or heater.eps_p
    for T_c in T_covers:
        Nu = sl.glazing.nusselt_hollands(sl.glazing.rayleigh_number(T, T_c, glass.gap), glass.tilt)
        h = Nu * sl.air.conductivity((T + T_c) / 2) / glass.gap
        fluxes.append(h * (T - T_c) + radiated(T, T_c, eps, glass.eps_c))
        T, eps = T_c, glass.eps_c
    wind = (5.7 + 3.8 * c.V_w) * (T - c.T_a)
    return [*fluxes, wind + radiated(T, 0.0552 * c.T_a**1.5, eps, 1)]


def raw_slice(heater, c, T_f):
    """The air's gain per m², both plate temperatures and the pressure gradient, at one place."""
    area, perimeter, fins = heater.L_2 * heater.depth, 2 * (heater.L_2 + heater.depth), heater.fins
    if fins:
        area -= heater.L_2 / fins.w * fins.delta_f * fins.L_f
        perimeter += heater.L_2 / fins.w * 2 * fins.L_f
    d_e = 4 * area / perimeter
    Re = c.m_dot * d_e / (area * sl.air.viscosity(T_f))
    f_share, Nu_share = 1, 1
    if fins:
        f_share, Nu_share = share_of_plain_duct(heater.depth, fins.L_f, fins.w, fins.delta_f)
    h = sl.duct.nusselt_number(Re, laminar=5.385 * Nu_share) * sl.air.conductivity(T_f) / d_e
    h_fp, h_fb = heater.h_fp or h, heater.h_fb or h
    if fins:
        m = np.sqrt(2 * h / (fins.k_f * fins.delta_f))
        h_fp += fins.k_f * fins.delta_f * m * np.tanh(m * fins.L_f) / fins.w

    def imbalance(surfaces):
        T_p, T_b, *T_covers = surfaces
        up = upward_fluxes(heater, c, T_p, T_covers)
        across = radiated(T_p, T_b, heater.eps_p, heater.eps_b)
        absorber = heater.tau_alpha * c.I_T - up[0] - h_fp * (T_p - T_f) - across
        return [absorber, across - h_fb * (T_b - T_f) - heater.U_b * (T_b - c.T_a), *np.diff(up)]

    covers = getattr(heater.U_t, "covers", 0)
    found = root(imbalance, [T_f + 20, T_f, *np.linspace(T_f, c.T_a, covers + 2)[1:-1]])
    assert np.abs(found.fun).max() < 1e-4
    T_p, T_b = found.x[:2]
    f = sl.duct.friction_factor(Re, f_Re=24 * f_share)
    gradient = 2 * f / d_e * (c.m_dot / area) ** 2 / sl.air.density(T_f)
    return h_fp * (T_p - T_f) + h_fb * (T_b - T_f), T_p, T_b, gradient


def integrate(heater, c):
    """T_f, and the integrals of the heat, T_f, T_p, T_b and the pressure gradient, against x."""

    def slopes(x, state):
        T_f = state[0]
        gain, *others = raw_slice(heater, c, T_f)
        heat = gain * heater.L_2
        return [heat / (c.m_dot * sl.air.specific_heat(T_f)), heat, T_f, *others]

    start = [c.T_fi, 0, 0, 0, 0, 0]
    options = {"method": "LSODA", "rtol": 1e-7, "atol": 1e-6, "dense_output": True}
    return solve_ivp(slopes, (0, heater.L_1), start, **options).sol


def check_against_scipy(heater, c):
    r, exact = heater.solve(c, model="full"), integrate(heater, c)
    T_fo, Q_u, *integrals, delta_p = exact(heater.L_1)
    assert r.Q_u == pytest.approx(Q_u, rel=3e-4, abs=1e-3)
    assert r.delta_p == pytest.approx(delta_p, rel=1e-3)
    means = np.array(integrals) / heater.L_1
    assert_allclose([r.T_fo, r.T_fm, r.T_pm, r.T_bm], [T_fo, *means], rtol=0, atol=0.03)
    x = 0.37 * heater.L_1
    local, T_f = r.profile(x), exact(x)[0]
    expected = [T_f, *raw_slice(heater, c, T_f)[1:3]]
    assert_allclose([local.T_f, local.T_pm, local.T_bm], expected, rtol=0, atol=0.05)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("design", DESIGNS)
def test_agrees_with_the_raw_balances(design, seed):
    check_against_scipy(*random_heater([seed, list(DESIGNS).index(design)], **DESIGNS[design]))


@pytest.mark.parametrize("kg_per_hour", [0.05, 5, 85])
def test_agrees_when_stiff_and_when_the_flow_turns_laminar_on_the_way(kg_per_hour):
    check_against_scipy(GLAZED, NOON.replace(T_fi=293.15, m_dot=kg_per_hour / 3600))


def test_scipy_can_tell_the_full_model_from_the_separate_one():
    c = NOON.replace(T_fi=293.15, m_dot=10 / 3600)
    assert GLAZED.solve(c, model="separate").T_fo - integrate(GLAZED, c)(2)[0] > 1


def test_the_running_example():
    """The figures are from a separate integration of the balances, with CoolProp's air."""
    r = HEATER.solve(NOON, model="full")
    assert_allclose([r.Re, r.Q_u, r.delta_p], [5478, 817.3, 15.97], rtol=1e-3)
    assert_allclose([r.T_fo, r.T_pm], [337.75, 351.85], rtol=0, atol=0.02)


@pytest.mark.parametrize("design", DESIGNS)
def test_energy_closes(design):
    heater, c = random_heater(8, 300, **DESIGNS[design])
    r = heater.solve(c, model="full")
    assert_allclose(r.Q_u + r.Q_top + r.Q_back, r.Q_absorbed, rtol=1e-9)
    assert_allclose(r.Q_top + r.Q_back, r.Q_loss, atol=1e-8)
    assert_allclose(c.m_dot * r.c_p * (r.T_fo - c.T_fi), r.Q_u, rtol=1e-9)
    assert_allclose(r.Q_back, heater.U_b * heater.A_c * (r.T_bm - c.T_a), atol=1e-8)


def test_with_every_coefficient_given_it_is_the_separate_model():
    heater, c = random_heater(9, 100, h_fp=20, h_fb=11, h_ff=14, h_r=7, c_p=1010, fins=FINS)
    full, separate = heater.solve(c, model="full"), heater.solve(c, model="separate")
    for name in ("Q_u", "eta", "T_fo", "T_fm", "T_pm", "F_prime", "F_R", "U_l", "h_e", "Q_top"):
        assert_allclose(getattr(full, name), getattr(separate, name), rtol=1e-9, err_msg=name)
    x = 0.6 * heater.L_1
    assert_allclose(full.profile(x).T_bm, separate.profile(x).T_bm, rtol=1e-10)


def test_its_mean_factors_come_close_to_its_useful_heat():
    r = HEATER.solve(NOON, model="full")
    assert r.F_R * 2 * (r.S - r.U_l * 30) == pytest.approx(r.Q_u, rel=1e-3)
    assert_allclose(r.F_R, r.F_prime * r.F_double_prime)


def test_vanishing_fins():
    finned = HEATER.replace(fins=FINS.replace(L_f=1e-10)).solve(NOON, model="full")
    plain = HEATER.solve(NOON, model="full")
    assert finned.Q_u == pytest.approx(plain.Q_u, rel=1e-7)
    assert plain.phi_f is None


def test_a_very_large_flow_stays_at_the_inlet_temperature():
    c = NOON.replace(m_dot=1e4)
    r = HEATER.solve(c, model="full")
    assert r.Q_u == pytest.approx(2 * raw_slice(HEATER, c, c.T_fi)[0], rel=1e-5)


@pytest.mark.parametrize("design", DESIGNS)
def test_still_air_gains_nothing_and_is_the_limit_of_a_trickle(design):
    heater = HEATER.replace(**DESIGNS[design])
    r = heater.solve(NOON.replace(m_dot=[0, 1e-300, 1e-12]), model="full")
    assert r.Q_u[0] == r.delta_p[0] == r.F_R[0] == 0
    assert_allclose(r.T_fo, r.T_fo[0], rtol=0, atol=1e-4)
    gain, T_p, _, _ = raw_slice(heater, NOON.replace(m_dot=1e-12), r.T_fo[0])
    assert abs(gain) < 1e-3
    assert_allclose(r.T_pm, T_p, rtol=0, atol=1e-3)
    assert_allclose(r.profile([[0], [1]]).T_f[:, 0], [NOON.T_fi, r.T_fo[0]], rtol=0, atol=1e-4)


def test_no_losses():
    perfect = HEATER.replace(U_t=0, U_b=0)
    assert perfect.solve(NOON, model="full").Q_u == pytest.approx(0.85 * 950 * 2)
    with pytest.raises(ValueError, match="m_dot"):
        perfect.solve(NOON.replace(m_dot=0), model="full")


def test_no_sun_and_a_hot_inlet():
    idle = HEATER.solve(NOON.replace(I_T=0, T_fi=293.15), model="full")
    assert (idle.Q_u, idle.eta, idle.T_fo) == pytest.approx((0, 0, 293.15))
    assert idle.c_p == pytest.approx(sl.air.specific_heat(293.15))
    check_against_scipy(HEATER, NOON.replace(T_fi=480))


def test_a_cold_sky_may_chill_the_air_below_the_lowest_inlet_allowed():
    night = sl.Conditions(I_T=0, T_a=200, T_fi=200, m_dot=1e-3)
    assert GLAZED.solve(night, model="full").T_fo < 200


def test_continuous_across_the_laminar_blend():
    r = HEATER.solve(NOON.replace(m_dot=np.linspace(70, 130, 1201) / 3600), model="full")
    assert r.Re[0] < 2100 and r.Re[-1] > 3300
    for values in (r.Q_u, r.T_pm, r.delta_p):
        assert np.abs(np.diff(values) / values[1:]).max() < 3e-3


def test_arrays_give_what_single_points_give():
    depths, flows = np.array([[0.01], [0.03]]), np.array([0, 0.003, 0.1])
    sweep = GLAZED.replace(depth=depths).solve(NOON.replace(m_dot=flows), model="full")
    along = sweep.profile(np.array([0, 0.5, 2])[:, None, None])
    assert sweep.h_e.shape == (2, 3) and along.T_pm.shape == (3, 2, 3)
    assert_allclose(along.T_f[-1], sweep.T_fo, rtol=1e-12)
    for i, j in np.ndindex(2, 3):
        one = GLAZED.replace(depth=depths[i, 0]).solve(NOON.replace(m_dot=flows[j]), model="full")
        assert type(one.Q_u) is float
        assert one.Q_u == pytest.approx(sweep.Q_u[i, j], abs=1e-3)
        assert one.profile(0.5).T_pm == pytest.approx(along.T_pm[1, i, j], abs=1e-4)


def test_an_empty_sweep():
    assert HEATER.solve(NOON.replace(m_dot=[]), model="full").Q_u.shape == (0,)


def test_notes_cover_the_whole_duct():
    r = HEATER.solve(NOON.replace(T_fi=293.15, m_dot=82 / 3600), model="full")
    assert "is laminar" in r.notes[0] and "is transitional" in r.notes[1]


def test_bad_input_is_named():
    with pytest.raises(ValueError, match="model = 'exact'.*'full'"):
        HEATER.solve(NOON, model="exact")
    with pytest.raises(ValueError, match=r"x = 2\.5"):
        HEATER.solve(NOON, model="full").profile(2.5)
