"""Fit a collector's efficiency line and data-sheet curve to a lab sheet (CSV or xlsx).

  solar-workbook fit test.csv --area 2 --fluid air

A clean header is: I_T [W/m2],T_a [C],T_fi [C],T_fo [C],m_dot [kg/s]
Common other names and units are understood. With a time column, only steady rows are used.
docs/fitting-a-test.md has the details.
"""

import argparse

from solar_lib.course import lab_sheet
from solar_lib.field import CollectorTest, fit_test

_LIMITS = {
    "min_irradiance": ("W/m2", "drop rows under less sun"),
    "minutes": ("N", "how long things must have held steady; 0 turns this off"),
    "max_sun_change": ("W/m2", "the most that the sun may change in that time"),
    "max_inlet_change": ("K", "the most that the inlet may change"),
    "max_flow_change": ("FRACTION", "the most that the flow may change"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    lab_sheet.add_arguments(parser)
    lab_sheet.add_numbers(parser.add_argument_group("choosing rows"), fit_test, _LIMITS)


def run(args: argparse.Namespace) -> None:
    lab_sheet.run(args, fit_test, lab_sheet.Output("plot", lab_sheet.PICTURES, _drawn))


def _drawn(test: CollectorTest, suffix: str) -> bytes:
    from solar_lib.teaching._figures.fit_plot import fit_figure

    return lab_sheet.drawn(fit_figure(test), suffix, dpi=150)
