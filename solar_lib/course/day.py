"""Find a day's heat and efficiency, and how sure they are, from a lab sheet (CSV or xlsx).

  solar-workbook day roof.csv --area 2

A clean header is: Time,I_T [W/m2],T_a [C],T_fo [C],m_dot [kg/s]
The fluid is air unless you say otherwise, and without an inlet column the inlet is ambient.
A temperature rise, several outlet sensors, an air speed and millivolts are understood.
docs/one-day-test.md has the details.
"""

import argparse
from pathlib import Path

from solar_lib.course import lab_sheet
from solar_lib.field import DayTest, reduce_day
from solar_lib.field._day.export import as_csv, as_xlsx

_TABLES = {".csv": as_csv, ".xlsx": as_xlsx}
_ROWS = {
    "min_irradiance": ("W/m2", "give no efficiency for a row under less sun"),
    "max_gap": ("MINUTES", "the longest gap to add up across (90, or more for sparse readings)"),
}
_ERRORS = {
    "sun_error": ("FRACTION", "of the pyranometer"),
    "flow_error": ("FRACTION", "of the flow, with the duct's size"),
    "temperature_error": ("K", "of each thermometer"),
    "area_error": ("FRACTION", "of the collector's area"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_output = lab_sheet.add_arguments(parser)
    add_output("--out", type=Path, metavar="FILE", help="write the table in a .csv or .xlsx")
    rows = parser.add_argument_group("choosing rows")
    rows.add_argument("--date", help="one day of a longer log, as its date is written there")
    lab_sheet.add_numbers(rows, reduce_day, _ROWS)
    lab_sheet.add_numbers(parser.add_argument_group("instrument errors"), reduce_day, _ERRORS)


def run(args: argparse.Namespace) -> None:
    plot = lab_sheet.Output("plot", lab_sheet.PICTURES, _drawn)
    table = lab_sheet.Output("out", list(_TABLES), lambda day, suffix: _TABLES[suffix](day))
    lab_sheet.run(args, reduce_day, plot, table)


def _drawn(day: DayTest, suffix: str) -> bytes:
    from solar_lib.teaching._figures.day_plot import day_figure

    return lab_sheet.drawn(day_figure(day), suffix, dpi=200)
