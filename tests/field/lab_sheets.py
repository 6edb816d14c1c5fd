"""Synthetic readings from a known line, and ways to write them down."""

import numpy as np
from pytest import approx

import solar_lib as sl
from solar_lib import field

HEADER = ["I_T [W/m2]", "T_a [C]", "T_fi [C]", "T_fo [C]", "m_dot [kg/s]"]
AREA, C_P = 2.0, 1007.0


def readings(count=12, seed=0, noise=0.003, line=(0.7, 5.0), I_T=None, T_fi=None):
    """Rows in the units of HEADER."""
    generator = np.random.default_rng(seed)
    I_T = (
        generator.uniform(850, 1080, count).round() if I_T is None else np.broadcast_to(I_T, count)
    )
    T_a = generator.uniform(-3, -1, count).round(1)
    T_fi = np.linspace(0, 60, count).round(1) if T_fi is None else np.broadcast_to(T_fi, count)
    eta = line[0] - line[1] * (T_fi - T_a) / I_T + generator.normal(0, noise, count)
    T_fo = (T_fi + eta * I_T * AREA / (0.05 * C_P)).round(4)
    return np.column_stack([I_T, T_a, T_fi, T_fo, np.full(count, 0.05)])


def cells(rows):
    return [[f"{value:.12g}" for value in row] for row in rows]


def write(folder, rows, header=HEADER, delimiter=",", encoding="utf-8"):
    path = folder / "sheet.csv"
    lines = [delimiter.join(row) for row in ([header] if header else []) + list(rows)]
    path.write_text("\n".join(lines) + "\n", encoding=encoding)
    return path


def fit(path, **settings):
    return field.fit_test(path, **{"area": AREA, "c_p": C_P} | settings)


def coefficients(test):
    return test.F_R_tau_alpha, test.F_R_U_l


TUBES = {"A_c": 2, "W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385, "tau_alpha": 0.85}
LINEAR = sl.LiquidCollector(**TUBES, h_fi=300, U_l=8, c_p=4190)

ROWS = readings()
I_T, T_a, T_fi, T_fo, FLOW = ROWS.T
_SLOPE, _INTERCEPT = np.polyfit((T_fi - T_a) / I_T, FLOW * C_P * (T_fo - T_fi) / (AREA * I_T), 1)
EXPECTED = approx((_INTERCEPT, -_SLOPE), rel=1e-6)


def with_commas(rows):
    return [[cell.replace(".", ",") for cell in row] for row in rows]
