"""Run a notebook's source in this process, once, and hand its results to the tests."""

import ast
import functools
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import numpy as np
import sympy as sp

from solar_lib.course.building.sources import (
    lesson_notebook,
    locate,
    read_source,
    solution_notebook,
)

ROOT = Path(__file__).parents[2]
LESSONS = sorted((ROOT / "notebooks" / "src").glob("*.py"))


@functools.cache
@mock.patch("sympy.init_printing", mock.Mock())  # its settings would outlast the test
def run(path):
    """The variables that a source leaves behind, and what each cell shows, by the cell's place."""
    select = lesson_notebook if path in LESSONS else solution_notebook
    variables = {"__name__": "__main__", "display": lambda *shown, **options: None}
    shown = {}
    for cell in select(read_source(path)).cells:
        if cell.cell_type != "code":
            continue
        place, code = locate(cell, path), ast.parse(cell.source)
        last = code.body.pop() if code.body and isinstance(code.body[-1], ast.Expr) else None
        exec(compile(code, place, "exec"), variables)
        if last:
            shown[place] = eval(compile(ast.Expression(last.value), place, "eval"), variables)
    return variables, shown


def lesson(number):
    """A lesson's variables, as in `lesson("05").h_e_found`."""
    (path,) = [path for path in LESSONS if path.name.startswith(number)]
    return SimpleNamespace(**run(path)[0])


def evaluate(expression, values):
    """A sympy expression on arrays. `values` maps symbols to arrays, and may hold spare ones."""
    symbols = list(expression.free_symbols)
    return sp.lambdify(symbols, expression)(*(values[symbol] for symbol in symbols))


def draw(seed, ranges, count=200):
    """Seeded arrays, uniform in each `key: (low, high)`."""
    generator = np.random.default_rng(seed)
    return {key: generator.uniform(low, high, count) for key, (low, high) in ranges.items()}


def rerun(number, **changes):
    """A lesson's variables once its worked example has run again, with some `values` changed."""
    (path,) = [path for path in LESSONS if path.name.startswith(number)]
    cells = [cell for cell in lesson_notebook(read_source(path)).cells if cell.cell_type == "code"]
    start = next(n for n, cell in enumerate(cells) if cell.source.startswith("values = "))
    variables = dict(run(path)[0])
    changed = {variables[name]: value for name, value in changes.items()}
    variables["values"] = variables["values"] | changed
    for cell in cells[start + 1 :]:
        if "Explorer(" in cell.source:
            break
        exec(cell.source, variables)
    return SimpleNamespace(**variables)
