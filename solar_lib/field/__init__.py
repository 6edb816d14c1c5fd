"""Weather and measured data.

The command line imports this package, so its modules load pandas, scipy and pvlib only inside the
functions that need them.
"""

from solar_lib.field import drying, efficiency_line, sunlight
from solar_lib.field._day.reduction import reduce_day
from solar_lib.field._day.report import DayTest
from solar_lib.field._examples import GRAZ_SHEET, SYNTHETIC_DAY, SYNTHETIC_SHEET, graz_weather
from solar_lib.field._fit.data_sheet import DataSheet, data_sheet
from solar_lib.field._fit.fitting import fit_test
from solar_lib.field._fit.regression import Line, fit_line
from solar_lib.field._fit.report import CollectorTest
from solar_lib.field.drying import Duty
from solar_lib.field.sunlight import on_plane
from solar_lib.field.weather import Weather, read_weather, typical_year
from solar_lib.field.year import YearResult, run_year, search

__all__ = [
    "GRAZ_SHEET",
    "SYNTHETIC_DAY",
    "SYNTHETIC_SHEET",
    "CollectorTest",
    "DataSheet",
    "DayTest",
    "Duty",
    "Line",
    "Weather",
    "YearResult",
    "data_sheet",
    "drying",
    "efficiency_line",
    "fit_line",
    "fit_test",
    "graz_weather",
    "on_plane",
    "read_weather",
    "reduce_day",
    "run_year",
    "search",
    "sunlight",
    "typical_year",
]
