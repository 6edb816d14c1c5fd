"""How fast the models are: `python -m tests.benchmarks.models`."""

import time
import timeit
import tracemalloc
from functools import partial

import numpy as np
from scipy.optimize import root

import solar_lib as sl
from tests.heaters import FINS, HEATER, NOON, random_heater
from tests.test_network import DOUBLE, REAL


def seconds(work, number=1, repeat=5):
    return min(timeit.repeat(work, number=number, repeat=repeat)) / number


def by_root_finding(h, c):
    """The lumped balances in plain floats, with T_fm, T_pm and T_bm found by scipy."""
    area = h.L_2 * h.depth
    d_e, A_c, U_l, S = 2 * area / (h.L_2 + h.depth), h.A_c, h.U_t + h.U_b, h.tau_alpha * c.I_T
    ceiling = c.T_a + S / U_l
    # The library's properties without its input checks, which would slow the loop unfairly.
    viscosity, conductivity, specific_heat = (
        f.__wrapped__ for f in (sl.air.viscosity, sl.air.conductivity, sl.air.specific_heat)
    )

    def residuals(temperatures):
        T_fm, T_pm, T_bm = temperatures
        Re = c.m_dot * d_e / (area * viscosity(T_fm))
        Nu = np.interp(Re, [2300, 3000], [5.385, 0.0158 * max(Re, 3000) ** 0.8])
        film = Nu * conductivity(T_fm) / d_e
        h_r = 4 * sl.radiation.SIGMA * ((T_pm + T_bm) / 2) ** 3 / (1 / h.eps_p + 1 / h.eps_b - 1)
        h_e = film + h_r * film / (h_r + film)
        N = U_l * A_c / (1 + U_l / h_e) / (c.m_dot * specific_heat(T_fm))
        return [
            S - U_l * (T_pm - c.T_a) - film * (T_pm - T_fm) - h_r * (T_pm - T_bm),
            h_r * (T_pm - T_bm) - film * (T_bm - T_fm),
            ceiling - (ceiling - c.T_fi) * (1 - np.exp(-N)) / N - T_fm,
        ]

    return root(residuals, [c.T_fi] * 3).x[1]


def million_points():
    heater, conditions = random_heater(0, 10**6)
    together = seconds(lambda: heater.solve(conditions), repeat=3)
    tracemalloc.start()
    heater.solve(conditions)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()

    cases = [random_heater(seed) for seed in range(1000)]
    start = time.perf_counter()
    found = [by_root_finding(*case) for case in cases]
    a_point = (time.perf_counter() - start) / len(cases)
    np.testing.assert_allclose(found, [h.solve(c).T_pm for h, c in cases], atol=1e-3)
    print(f"| A million random designs | {together:.2f} s, {peak / 1e6:.0f} MB |")
    print(f"| A scipy root-find, each point | {a_point * 1e6:.0f} µs |")
    print(f"| Ratio, each point | {a_point / (together / 1e6):.0f} |")


def sweeps():
    sun, flow = np.linspace(100, 1000, 100)[:, None], np.linspace(20, 800, 100) / 3600
    grid = NOON.replace(I_T=sun, m_dot=flow)
    shared = {"L_1": 2, "L_2": 1, "tau_alpha": 0.85}
    finned = HEATER.replace(fins=FINS)
    liquid = sl.LiquidCollector(
        A_c=2, W=0.15, D=0.01, D_i=0.01, delta=5e-4, k=385, h_fi=300, U_l=8, tau_alpha=0.85
    )
    cover = sl.CoverChannelAirHeater(**shared, depth=0.015, U_t=15, U_b=0.8, eps_p=0.95, eps_c=0.88)
    jet = sl.JetPlateAirHeater(
        **shared, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08, cross_flow_fraction=0.4
    )
    designs = {
        "lumped": lambda: HEATER.solve(grid),
        "separate, with fins": lambda: finned.solve(grid, "separate"),
        "lumped, under two covers": lambda: HEATER.replace(U_t=sl.Glazing(covers=2)).solve(grid),
        "liquid": lambda: liquid.solve(grid),
        "air under the cover": lambda: cover.solve(grid),
        "jet plate": lambda: jet.solve(grid),
        "full, with fins": lambda: finned.solve(grid, "full"),
    }
    for name, solve in designs.items():
        print(f"| 100 × 100 sweep, {name} | {1000 * seconds(solve, repeat=3):.0f} ms |")


if __name__ == "__main__":
    print("| Case | Result |\n|---|---|")
    print(f"| One lumped solve | {1000 * seconds(lambda: HEATER.solve(NOON), 200):.2f} ms |")
    for name, network in {"given links": DOUBLE, "iterated links": REAL}.items():
        print(
            f"| Double pass, {name} | {1000 * seconds(partial(network.solve, NOON), 20):.1f} ms |"
        )
    million_points()
    sweeps()
