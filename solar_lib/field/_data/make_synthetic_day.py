"""Make synthetic_roof_day.csv: python -m solar_lib.field._data.make_synthetic_day

The workbook's usual air heater draws outdoor air through a clear day with one cloud. All its
stored heat is in one node, so the outlet follows its steady value with one time constant.
A student reads it every ten minutes, a little late at times, and misses two readings at lunch.
"""

import numpy as np

import solar_lib as sl
from solar_lib.field import SYNTHETIC_DAY
from solar_lib.field._data.make_synthetic import HEATER, lagging

TIME_CONSTANT = 15  # minutes
M_DOT = 150 / 3600  # kg/s
DUCT_DIAMETER = 0.1  # m


def sheet() -> str:
    minute = np.arange(6 * 60, 18 * 60)
    clear = 950 * np.sin(np.pi * (minute - 6 * 60) / 720) ** 1.25
    I_T = clear * (1 - 0.6 * np.exp(-(((minute - 11 * 60) / 14) ** 4)))
    T_a = 297 + 5 * np.sin(np.pi * (minute - 9 * 60) / 720)
    steady = HEATER.solve(sl.Conditions(I_T=I_T, T_a=T_a, T_fi=T_a, m_dot=M_DOT))
    T_fo = lagging(np.asarray(steady.T_fo), start=T_a[0], minutes=TIME_CONSTANT)
    speed = M_DOT / sl.air.density(T_fo) / (np.pi * DUCT_DIAMETER**2 / 4)
    uneven = 0.03 * (T_fo - T_a)  # the air is warmer on one side of the outlet
    celsius = np.array([T_a, T_fo + uneven, T_fo - uneven]) - 273.15

    generator = np.random.default_rng(14)
    times = np.setdiff1d(np.arange(8 * 60, 16 * 60 + 1, 10), [12 * 60 + 40, 12 * 60 + 50])
    times += generator.choice([0, 1, 2], len(times), p=[0.8, 0.1, 0.1]) * (times % 60 > 0)
    exact = np.column_stack([I_T, *celsius, speed])[times - minute[0]]
    read = exact + generator.normal(0, [4, 0.1, 0.1, 0.1, 0.04], exact.shape)
    rows = [
        f"{m // 60}:{m % 60:02d},{sun:.0f},{air:.1f},{one:.1f},{two:.1f},{V:.2f}"
        for m, (sun, air, one, two, V) in zip(times, read, strict=True)
    ]
    head = [
        "Synthetic day on the roof (computed and not measured)",
        "Air heater 2 m x 1 m drawing outdoor air. Outlet duct 0.1 m across.",
        "Time,Solar radiation [W/m2],Ambient [C],T_out1 [C],T_out2 [C],Outlet air speed [m/s]",
    ]
    return "\n".join([*head, *rows]) + "\n"


if __name__ == "__main__":
    SYNTHETIC_DAY.write_text(sheet(), encoding="utf-8", newline="\n")
