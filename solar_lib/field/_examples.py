"""The lab sheets that come with the workbook. _data/README.md has their origin and licence."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from solar_lib._core.optional import require_packages

if TYPE_CHECKING:
    from pandas import DataFrame

_DATA = Path(__file__).with_name("_data")
GRAZ_SHEET = _DATA / "graz_2017.csv"
SYNTHETIC_SHEET = _DATA / "synthetic_air_heater.csv"
SYNTHETIC_DAY = _DATA / "synthetic_roof_day.csv"


def graz_weather() -> DataFrame:
    """What `fit_test` does not read from `GRAZ_SHEET`, by line, ready to join to its rows.

    The columns are `time` (UTC, the start of the ten minutes), `I_d` (the diffuse part of I_T,
    W/m²) and `incidence` (the sun's angle from the array's normal, degrees).

    Data © SOLID Solar Energy Systems GmbH, CC BY-SA 4.0.
    """
    require_packages("pandas")
    import pandas as pd

    names = {"time [UTC]": "time", "I_d [W/m2]": "I_d", "incidence [deg]": "incidence"}
    table = pd.read_csv(GRAZ_SHEET, skiprows=1, usecols=list(names), parse_dates=["time [UTC]"])
    return table.rename(columns=names).set_index(pd.RangeIndex(3, len(table) + 3, name="line"))
