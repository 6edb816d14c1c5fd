"""What `fit` and `day` share: the options for a lab sheet, and writing their results."""

import argparse
import errno
import inspect
import io
import json
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from solar_lib._core.files import Failures, write_atomically, write_new
from solar_lib.course.errors import UserError

PICTURES = (".png", ".pdf", ".svg", ".jpg", ".jpeg")
_EXISTS = "exists. Choose another name, or add --overwrite to replace it."


class Output(NamedTuple):
    """A file that an option asks for. `make` takes the result and the file's suffix."""

    option: str
    suffixes: Sequence[str]
    make: Callable[[Any, str], bytes]


def add_arguments(parser: argparse.ArgumentParser) -> Callable[..., Any]:
    """Add the shared options, and return the call that adds another to the output group."""
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help="the lab sheet")
    add("--area", type=float, required=True, metavar="M2", help="collector area, m2")
    add("--fluid", type=str.lower, choices=("air", "water"), help="what flows through it")
    add("--c-p", "--cp", type=float, metavar="J/kgK", help="specific heat of another fluid")

    add = parser.add_argument_group("the instruments").add_argument
    add("--m-dot", type=float, metavar="kg/s", help="a constant flow, in place of a column")
    add("--duct-diameter", type=float, metavar="M", help="where an air speed was measured, m")
    add("--duct-area", type=float, metavar="M2", help="the same for a duct of any shape, m2")
    add("--flow-at", choices=("inlet", "outlet"), help="where a speed or volume was measured")
    add("--density", type=float, metavar="kg/m3", help="density there, if not the fluid's own")
    add("--pyranometer", type=float, metavar="uV", help="for millivolts: microvolts per W/m2")

    add = parser.add_argument_group("reading the sheet").add_argument
    pairs: dict[str, Any] = {"type": _pair, "action": "append", "default": []}
    add("--column", metavar="NAME=HEADING", help='as in "T_fi=Sensor 3" or T_fo=4+5', **pairs)
    add("--unit", metavar="NAME=UNIT", help="as in m_dot=kg/h; T=C sets every temperature", **pairs)
    add("--decimal", choices=("point", "comma"), help="the decimal mark, where it is in doubt")
    add("--sheet", metavar="NAME", help="the sheet to read in a workbook")
    add("--encoding", metavar="NAME", help="the encoding of a text file, such as cp1251")

    add = parser.add_argument_group("output").add_argument
    add("--json", action="store_true", help="print JSON instead of the report")
    add("--overwrite", action="store_true", help="replace an output file that exists")
    add("--plot", type=Path, metavar="FILE", help="draw the result in a .png, .pdf, .svg or .jpg")
    return add


def add_numbers(
    group: Any, call: Callable[..., Any], options: Mapping[str, tuple[str, str]]
) -> None:
    """An option for each of these keywords of `call`, from its unit and meaning."""
    for name, (unit, meaning) in options.items():
        default = inspect.signature(call).parameters[name].default
        meaning += "" if default is None else f" ({default})"
        option = "--" + name.replace("_", "-")
        group.add_argument(option, type=float, default=default, metavar=unit, help=meaning)


def run(args: argparse.Namespace, call: Callable[..., Any], *outputs: Output) -> None:
    asked = {path.expanduser(): out for out in outputs if (path := getattr(args, out.option))}
    for output in outputs:
        if path := getattr(args, output.option):
            _check(path.expanduser(), output, args.file.expanduser(), args.overwrite)
    keywords = inspect.signature(call).parameters
    settings = {name: value for name, value in vars(args).items() if name in keywords}
    try:
        result = call(**settings, columns=_once(args.column), units=_once(args.unit))
        files = {path: output.make(result, path.suffix.lower()) for path, output in asked.items()}
        text = json.dumps(result.to_dict(), allow_nan=False) if args.json else str(result)
    except ValueError as error:
        raise UserError(str(error)) from None
    except MemoryError:
        raise UserError("The result is too large for this computer's free memory.") from None
    with Failures() as failures:
        print(text, flush=True)
        for path, content in files.items():
            with failures.noted():
                _save(path, content, args.overwrite)
                print(
                    f"{'Drew' if asked[path].option == 'plot' else 'Wrote'} {path}", file=sys.stderr
                )


def drawn(figure: Any, suffix: str, dpi: int) -> bytes:
    stream = io.BytesIO()
    figure.savefig(stream, format=suffix[1:], dpi=dpi)
    return stream.getvalue()


def _check(path: Path, output: Output, sheet: Path, overwrite: bool) -> None:
    if path.exists() and sheet.exists() and path.samefile(sheet):
        raise UserError(f"{path} is the lab sheet itself. Give --{output.option} another name.")
    if path.suffix.lower() not in output.suffixes or path.is_dir():
        raise UserError(
            f"--{output.option} {path}: name a file that ends in one of "
            f"{', '.join(output.suffixes)}."
        )
    if path.exists() and not overwrite:
        raise UserError(f"{path} {_EXISTS}")


def _save(path: Path, content: bytes, overwrite: bool) -> None:
    if overwrite:
        write_atomically(path, content)
    elif not write_new(path, content):
        raise FileExistsError(errno.EEXIST, _EXISTS, str(path))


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
