"""Fit a collector's efficiency line and data-sheet curve to a lab sheet (CSV or xlsx).

  solar-workbook fit test.csv --area 2 --fluid air

A clean header is: I_T [W/m2],T_a [C],T_fi [C],T_fo [C],m_dot [kg/s]
Common other names and units are understood. With a time column, only steady rows are used.
docs/fitting-a-test.md has the details.
"""

import argparse
import errno
import inspect
import io
import json
import sys
from pathlib import Path
from typing import Any

from solar_lib._core.files import Failures, write_atomically, write_new
from solar_lib.course.errors import UserError
from solar_lib.field import CollectorTest, fit_test

_PICTURES = (".png", ".pdf", ".svg", ".jpg", ".jpeg")
_EXISTS = "exists. Choose another name, or add --overwrite to replace it."
_SETTINGS = inspect.signature(fit_test).parameters
_LIMITS = {
    "min_irradiance": ("W/m2", "drop rows under less sun"),
    "minutes": ("N", "how long things must have held steady; 0 turns this off"),
    "max_sun_change": ("W/m2", "the most that the sun may change in that time"),
    "max_inlet_change": ("K", "the most that the inlet may change"),
    "max_flow_change": ("FRACTION", "the most that the flow may change"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help="the lab sheet")
    add("--area", type=float, required=True, metavar="M2", help="collector area, m2")
    add("--fluid", type=str.lower, choices=("air", "water"), help="what flows through it")
    add("--c-p", "--cp", type=float, metavar="J/kgK", help="specific heat of another fluid")
    add("--density", type=float, metavar="kg/m3", help="density at the meter, for a volume flow")
    add("--m-dot", type=float, metavar="kg/s", help="a constant flow, in place of a column")

    add = parser.add_argument_group("output").add_argument
    add("--json", action="store_true", help="print JSON instead of the report")
    add("--plot", type=Path, metavar="FILE", help="draw the fit in a .png, .pdf, .svg or .jpg")
    add("--overwrite", action="store_true", help="let --plot replace an existing picture")

    add = parser.add_argument_group("reading the sheet").add_argument
    pairs: dict[str, Any] = {"type": _pair, "action": "append", "default": []}
    add("--column", metavar="NAME=HEADING", help='as in "T_fi=Sensor 3" or T_fi=4', **pairs)
    add("--unit", metavar="NAME=UNIT", help="as in m_dot=kg/h; T=C sets every temperature", **pairs)
    add("--decimal", choices=("point", "comma"), help="the decimal mark, where it is in doubt")
    add("--sheet", metavar="NAME", help="the sheet to read in a workbook")
    add("--encoding", metavar="NAME", help="the encoding of a text file, such as cp1251")

    add = parser.add_argument_group("choosing rows").add_argument
    for name, (unit, meaning) in _LIMITS.items():
        option, default = "--" + name.replace("_", "-"), _SETTINGS[name].default
        add(option, type=float, default=default, metavar=unit, help=f"{meaning} ({default})")


def run(args: argparse.Namespace) -> None:
    plot = args.plot and args.plot.expanduser()
    if plot:
        _check_plot(plot, args.file.expanduser(), args.overwrite)
    settings = {name: value for name, value in vars(args).items() if name in _SETTINGS}
    try:
        test = fit_test(**settings, columns=_once(args.column), units=_once(args.unit))
    except ValueError as error:
        raise UserError(str(error)) from None
    with Failures() as failures:
        if plot:
            with failures.noted():
                _save(plot, _drawn(test, plot.suffix[1:].lower()), args.overwrite)
        print(json.dumps(test.to_dict(), allow_nan=False) if args.json else test)
    if plot:
        print(f"Drew {plot}", file=sys.stderr)


def _save(plot: Path, picture: bytes, overwrite: bool) -> None:
    if overwrite:
        write_atomically(plot, picture)
    elif not write_new(plot, picture):
        raise FileExistsError(errno.EEXIST, _EXISTS, str(plot))


def _pair(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    if not name.strip() or not value.strip():
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form NAME=VALUE")
    return name.strip(), value.strip()


def _once(pairs: list[tuple[str, str]]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for name, value in pairs:
        if settings.setdefault(name, value) != value:
            raise UserError(f"{name} is given as both {settings[name]!r} and {value!r}.")
    return settings


def _check_plot(plot: Path, sheet: Path, overwrite: bool) -> None:
    if plot.exists() and sheet.exists() and plot.samefile(sheet):
        raise UserError(f"{plot} is the lab sheet itself. Give the plot another name.")
    if plot.suffix.lower() not in _PICTURES or plot.is_dir():
        raise UserError(f"--plot {plot}: name a file that ends in one of {', '.join(_PICTURES)}.")
    if plot.exists() and not overwrite:
        raise UserError(f"{plot} {_EXISTS}")


def _drawn(test: CollectorTest, kind: str) -> bytes:
    from solar_lib.teaching._figures.fit_plot import fit_figure

    stream = io.BytesIO()
    fit_figure(test).savefig(stream, format=kind, dpi=150)
    return stream.getvalue()
