"""A synthetic day whose heat has a closed form, and ways to write it down."""

import numpy as np
import pandas as pd

from solar_lib import field

AREA, ETA, M_DOT, C_P, PEAK = 2.0, 0.6, 0.05, 1007.0, 900.0
HALF_HOURS = np.arange(360, 1081, 30)
# The integral of a half sine of twelve hours.
Q_DAY = ETA * AREA * PEAK * 24 / np.pi / 1000


def log(minutes=HALF_HOURS, eta=ETA):
    minutes = np.asarray(minutes)
    sun = np.maximum(PEAK * np.sin(np.pi * (minutes - 360) / 720), 0).round(6)
    ambient = 20 + minutes % 1440 / 200
    return pd.DataFrame(
        {
            "Time": [f"{m // 60}:{m % 60:02d}" for m in minutes],
            "I_T [W/m2]": sun,
            "T_a [C]": ambient,
            "T_fo [C]": ambient + eta * AREA * sun / (M_DOT * C_P),
            "m_dot [kg/s]": M_DOT,
        }
    )


def save(folder, table):
    path = folder / "roof.csv"
    table.to_csv(path, index=False, encoding="utf-8")
    return path


def reduce(folder, table, **settings):
    return field.reduce_day(
        save(folder, table), **{"area": AREA, "fluid": "air", "c_p": C_P} | settings
    )


def speed(celsius, duct_area):
    return M_DOT * 287.05 * (celsius + 273.15) / 101325 / duct_area
