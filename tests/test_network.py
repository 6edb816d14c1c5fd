"""The network heater against scipy's boundary-value solver, the closed forms and its limits."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_bvp

import solar_lib as sl
from solar_lib.network import Duct, Radiation
from tests.heaters import RANGES, random_case, random_heater

pytestmark = pytest.mark.filterwarnings("error")

WALLS = [("upper", "cover"), ("upper", "absorber"), ("lower", "absorber"), ("lower", "bottom")]
LINKS = {("cover", "ambient"): 15, ("cover", "absorber"): 7, ("absorber", "bottom"): 8}
LINKS |= {("bottom", "ambient"): 0.8} | dict.fromkeys(WALLS, 12)
DOUBLE = sl.NetworkHeater(
    L_1=2, L_2=1, c_p=1007, absorbs={"absorber": 0.85}, links=LINKS, passes=["upper", "lower"]
)
REAL = DOUBLE.replace(
    c_p=None,
    links=LINKS
    | dict.fromkeys(WALLS, Duct(0.015))
    | {("cover", "absorber"): Radiation(0.88, 0.95), ("absorber", "bottom"): Radiation(0.95, 0.95)}
    | {("cover", "ambient"): [Radiation(0.88, 1), 10]},
)
SIDE_BY_SIDE = {"passes": None, "split": {"upper": 0.5, "lower": 0.5}}
NOON = sl.Conditions(I_T=950, T_a=293.15, T_fi=303.15, m_dot=200 / 3600)
either_way = pytest.mark.parametrize("flow", [{}, SIDE_BY_SIDE], ids=["in series", "split"])


@pytest.mark.parametrize(
    ("flow", "Q_u"),
    [({}, 1131.8), ({"passes": ["lower", "upper"]}, 1018.5), (SIDE_BY_SIDE, 1110.9)],
)
def test_three_ways_round_one_box(flow, Q_u):
    """The figures are from a separate solution with scipy's solve_bvp."""
    assert DOUBLE.replace(**flow).solve(NOON).Q_u == pytest.approx(Q_u, abs=0.06)


@pytest.mark.parametrize("seed", range(12))
def test_any_network_agrees_with_its_raw_balances(seed):
    rng = np.random.default_rng(seed)
    n, in_series = 1 + seed % 4, seed % 3 > 0
    streams, surfaces = [f"air {i}" for i in range(n)], ["top", "middle", "floor"]
    names = [*streams, *surfaces, "ambient"]
    h = np.triu(rng.uniform(0, 12, (n + 4, n + 4)), 1)
    h[:, -1] /= 6
    links = {(names[i], names[j]): h[i, j] for i, j in zip(*np.nonzero(h), strict=True)}
    sun, shares = rng.dirichlet(np.ones(n + 4))[:-1], rng.dirichlet(np.full(n, 5.0))
    flow = {"passes": streams} if in_series else {"split": dict(zip(streams, shares, strict=True))}
    absorbs = dict(zip(names[:-1], sun, strict=True))
    r = sl.NetworkHeater(L_1=3, L_2=0.7, c_p=1000, absorbs=absorbs, links=links, **flow).solve(NOON)

    h = h + h.T
    capacity = 1000 * NOON.m_dot * ((-1.0) ** np.arange(n) if in_series else shares)

    def nodes(T_f):
        balances = np.diag(h.sum(1))[n:-1, n:-1] - h[n:-1, n:-1]
        heat = (950 * sun[n:] + h[n:-1, -1] * NOON.T_a)[:, None] + h[n:-1, :n] @ T_f
        return np.vstack([T_f, np.linalg.solve(balances, heat), NOON.T_a + 0 * T_f[:1]])

    def slopes(x, T_f):
        gain = 950 * sun[:n, None] + h[:n] @ nodes(T_f) - h[:n].sum(1)[:, None] * T_f
        return 0.7 * gain / capacity[:, None]

    def joints(*ends):
        if not in_series:
            return ends[0] - NOON.T_fi
        turns = [ends[i % 2][i] - ends[i % 2][i - 1] for i in range(1, n)]
        return np.array([ends[0][0] - NOON.T_fi, *turns])

    x = np.linspace(0, 3, 201)
    T_f = solve_bvp(slopes, joints, x, np.full((n, x.size), 310.0), tol=1e-7).sol(x)
    assert_allclose([r.profile(x)[name] for name in names[:-1]], nodes(T_f)[:-1], atol=1e-4, rtol=0)
    means = np.trapezoid(nodes(T_f)[:-1], x) / 3
    assert_allclose([r.T_mean[name] for name in names[:-1]], means, atol=5e-3, rtol=0)
    assert r.T_fo == pytest.approx(T_f[-1, -(n % 2)] if in_series else shares @ T_f[:, -1])


def one_stream(heater, links):
    shared = {"L_1": heater.L_1, "L_2": heater.L_2, "absorbs": {"absorber": heater.tau_alpha}}
    return sl.NetworkHeater(**shared, links=links, passes=["air"])


def test_it_is_the_conventional_heater():
    heater, c = random_heater(1, 300, h_r=np.linspace(0, 12, 300))
    links = {("absorber", "ambient"): heater.U_t, ("bottom", "ambient"): heater.U_b}
    links |= {("absorber", "bottom"): heater.h_r}
    links |= {("air", wall): Duct(heater.depth) for wall in ("absorber", "bottom")}
    r, closed = one_stream(heater, links).solve(c), heater.solve(c, "separate")
    for name in ("Q_u", "T_fo", "Q_loss", "delta_p", "P_blower", "eta_net"):
        assert_allclose(getattr(r, name), getattr(closed, name), rtol=1e-6, atol=1e-4)
    assert_allclose(r.profile(0.3)["bottom"], closed.profile(0.3).T_bm)


def test_it_is_the_heater_with_air_under_the_cover():
    ranges = RANGES | {"U_t": (4, 30), "eps_c": (0.05, 1), "h_fp": (3, 40), "h_fc": (3, 40)}
    heater, c = random_case(sl.CoverChannelAirHeater, ranges, 2, 300)
    links = {("cover", "ambient"): heater.U_t, ("absorber", "ambient"): heater.U_b}
    links |= {("absorber", "cover"): Radiation(heater.eps_p, heater.eps_c)}
    links |= {("air", "absorber"): heater.h_fp, ("air", "cover"): heater.h_fc}
    r, closed = one_stream(heater, links).solve(c), heater.solve(c)
    assert_allclose(r.Q_u, closed.Q_u, rtol=1e-6, atol=1e-4)
    assert_allclose([r.T_mean["cover"], r.h["absorber", "cover"]], [closed.T_c, closed.h_r], 1e-6)
    assert r.delta_p is None


@either_way
@pytest.mark.parametrize("heater", [DOUBLE, REAL], ids=["numbers", "iterated"])
def test_energy_closes_from_still_air_to_a_gale(heater, flow):
    m_dot = np.array([0, 1e-300, *np.geomspace(1e-12, 1e4, 50)])
    r = heater.replace(**flow).solve(NOON.replace(m_dot=m_dot))
    assert_allclose(r.Q_u + r.Q_loss, r.Q_absorbed, rtol=1e-6)
    assert r.Q_u[0] == 0 and r.T_fo[0] == pytest.approx(r.T_fo[2], abs=1e-4)
    assert all(np.isfinite(T).all() for T in r.profile(np.linspace(0, 2, 5)[:, None]).values())


@either_way
def test_with_no_losses_all_the_sunlight_is_useful(flow):
    links = {pair: h for pair, h in LINKS.items() if "ambient" not in pair}
    perfect = DOUBLE.replace(links=links, **flow)
    assert_allclose(perfect.solve(NOON.replace(m_dot=[0.005, 0.05, 5])).Q_u, 1615, rtol=1e-5)
    with pytest.raises(ValueError, match="'absorber' has no way out.*m_dot"):
        perfect.solve(NOON.replace(m_dot=0))


def test_passes_add_their_pressure_drops_and_a_split_takes_the_larger():
    cold = NOON.replace(I_T=0, T_fi=293.15)
    plain = sl.AirHeater(L_1=2, L_2=1, depth=0.015, tau_alpha=1, U_t=6, U_b=1, eps_p=1, eps_b=1)
    assert REAL.solve(cold).delta_p == pytest.approx(2 * plain.solve(cold).delta_p)
    r = REAL.replace(passes=None, split={"upper": 0.25, "lower": 0.75}).solve(cold)
    assert r.delta_p == pytest.approx(plain.solve(cold.replace(m_dot=0.75 * cold.m_dot)).delta_p)
    assert any("dampers" in note for note in r.notes)
    assert any(note.startswith("Re of upper") and "laminar" in note for note in r.notes)


def test_arrays_give_what_single_points_give():
    def solve(depth, m_dot):
        links = REAL.links | dict.fromkeys(WALLS, Duct(depth))
        return REAL.replace(links=links).solve(NOON.replace(m_dot=m_dot))

    depths, flows = np.array([[0.01], [0.04]]), np.array([0, 0.02, 0.2])
    sweep = solve(depths, flows)
    for i, j in np.ndindex(2, 3):
        assert solve(depths[i, 0], flows[j]).T_fo == pytest.approx(sweep.T_fo[i, j], abs=1e-4)


def test_a_result_pickles_and_a_heater_keeps_its_own_links():
    links = dict(LINKS)
    heater = DOUBLE.replace(links=links)
    links["cover", "ambient"] = 0
    r = heater.solve(NOON)
    assert r.Q_u == DOUBLE.solve(NOON).Q_u
    assert pickle.loads(pickle.dumps(r)).profile(1) == r.profile(1)


def renamed(wrong, right, times=1):
    pairs = [pair for pair in LINKS if right in pair][:times]
    spelt = {pair: tuple(wrong if name == right else name for name in pair) for pair in pairs}
    return {"links": {spelt.get(pair, pair): h for pair, h in LINKS.items()}}


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (renamed("absorbr", "absorber"), "'absorbr'.*Did you mean 'absorber'"),
        (renamed("Ambient", "ambient", times=2), "'Ambient'.*Did you mean 'ambient'"),
        (renamed("uper", "upper"), "'uper'.*Did you mean 'upper'"),
        ({"passes": ["upper", "lowr"]}, "'lowr'.*Did you mean 'lower'"),
        ({"absorbs": {"absorbor": 0.8}}, "'absorbor'.*Did you mean 'absorber'"),
        ({"passes": ["upper", "upper"]}, "'upper'"),
        ({"passes": None}, "passes and split"),
        ({"split": {"upper": 1}}, "passes and split"),
        (SIDE_BY_SIDE | {"split": {"upper": 0.5, "lower": 0.6}}, "split = 1.1"),
        ({"absorbs": {"absorber": 0.9, "cover": 0.2}}, "absorbs = 1.1"),
        ({"absorbs": {"absorber": 85}}, r"absorbs\['absorber'\] = 85"),
        ({"links": LINKS | {("a", "b"): 1, ("b", "c"): 1, ("c", "a"): 1}}, "'a', 'b', 'c' has no"),
        ({"links": LINKS | {p: [12, 0] for p in LINKS if "bottom" in p}}, "'bottom' has no way"),
        ({"links": LINKS | {("ambient", "cover"): 3}}, "linked twice"),
        ({"links": LINKS | {("cover", "ambient"): -1}}, r"links\['cover', 'ambient'\] = -1"),
        ({"links": LINKS | {("cover", "ambient"): "15"}}, r"links\['cover', 'ambient'\]"),
        ({"links": LINKS | {"cover": 3}}, "two names"),
        ({"links": LINKS | {("cover", "absorber"): Duct(0.02)}}, "one stream"),
        ({"links": LINKS | {("upper", "cover"): Radiation(1, 1)}}, "does not radiate"),
        ({"links": REAL.links | {("upper", "cover"): Duct(0.02)}}, "'upper' must have one depth"),
    ],
)
def test_a_faulty_description_is_named(change, said):
    with pytest.raises(ValueError, match=said):
        DOUBLE.replace(**change)
