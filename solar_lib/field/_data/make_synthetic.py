"""Make synthetic_air_heater.csv: python -m solar_lib.field._data.make_synthetic

The workbook's usual air heater is logged each minute at five inlet temperatures. It is given a
lag, a passing cloud, noisy instruments and two faults of the logger.
"""

import numpy as np

import solar_lib as sl
from solar_lib.field import SYNTHETIC_SHEET

HEATER = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)


def lagging(target: np.ndarray, start: float, minutes: float) -> np.ndarray:
    follower = np.full_like(target, start)
    for i in range(1, len(target)):
        follower[i] = target[i] + (follower[i - 1] - target[i]) * np.exp(-1 / minutes)
    return follower


def sheet() -> str:
    minute = np.arange(240)
    clear = 950 * np.cos(np.radians((minute - 120) / 4))
    I_T = clear * (1 - 0.7 * np.exp(-(((minute - 122) / 5) ** 4)))
    T_a = 19 + minute / 100
    T_fi = lagging(np.repeat([22.0, 34, 46, 58, 70], 48), start=22, minutes=2)
    steady = HEATER.solve(
        sl.Conditions(I_T=I_T, T_a=T_a + 273.15, T_fi=T_fi + 273.15, m_dot=200 / 3600)
    )
    T_fo = lagging(np.asarray(steady.T_fo) - 273.15, start=22, minutes=3)
    exact = np.column_stack([I_T, T_a, T_fi, T_fo, np.full(240, 200)])
    noise = np.random.default_rng(11).normal(0, [4, 0.1, 0.1, 0.1, 1.2], exact.shape)
    rows = [
        [f"{10 + m // 60}:{m % 60:02d}", f"{sun:.0f}", *(f"{value:.1f}" for value in rest)]
        for m, (sun, *rest) in zip(minute, exact + noise, strict=True)
    ]
    rows[85][4], rows[180][2] = "ERR", "-999"
    head = [
        "Synthetic test of a 2 m x 1 m air heater (computed and not measured)",
        "Time,Irradiance [W/m2],Ambient [C],Inlet [C],Outlet [C],Air flow [kg/h]",
    ]
    return "\n".join([*head, *map(",".join, rows)]) + "\n"


if __name__ == "__main__":
    SYNTHETIC_SHEET.write_text(sheet(), encoding="utf-8", newline="\n")
