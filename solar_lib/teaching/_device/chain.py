"""A chain of formulas, each worked out from those before it and shown with its numbers put in."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from html import escape
from typing import Any, NamedTuple

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from numpy.typing import NDArray

from solar_lib.teaching._device import formulas
from solar_lib.teaching._device.formulas import HTML, TEX, Markup, python_name
from solar_lib.teaching._figures import style

_Rule = Callable[[Mapping[str, Any]], Any]


class _Step(NamedTuple):
    name: str
    formula: str
    unit: str
    derived: _Rule | None


class Chain:
    """Steps such as ``("F_prime = 1 / (1 + U_l / h_e)", "", F_prime_found)``.

    A step gives its formula as it is to be shown, its unit, and the sympy result that yields its
    number, if there is one. The two must agree. Each keyword names a further result, or a formula,
    that is worked out afterwards and not shown, and may give an array.

    A formula takes `+ - * / **`, `exp`, `sqrt`, `tanh`, `cosh`, `log` and `pi`, and the symbols'
    Python names, such as `m_dot` and `U_l_double_prime`. Values are in SI units. A name that starts
    with `T_` is in kelvin, and is shown in °C unless the formula raises a temperature to a power.
    Give such a result the unit "°C".

    >>> chain = Chain(("h_e = h_fp + h_r * h_fb / (h_r + h_fb)", "W/m²K"))
    >>> round(chain({"h_fp": 15, "h_fb": 15, "h_r": 8.4})["h_e"], 1)
    20.4
    """

    def __init__(self, *steps: tuple[str, str] | tuple[str, str, Any], **unseen: Any) -> None:
        self._steps = [_step(step) for step in steps]
        self._unseen = {name: _rule(result) for name, result in unseen.items()}

    def __call__(self, values: Mapping[Any, Any]) -> Worked:
        """Work down the chain from `values`, whose keys are sympy symbols or their Python names."""
        known = {
            python_name(key): value if isinstance(value, np.ndarray) else float(value)
            for key, value in values.items()
        }
        try:
            for name, formula, _, derived in self._steps:
                shown = float(formulas.evaluate(formula, known))
                known[name] = float(derived(known)) if derived else shown
                if not math.isclose(known[name], shown, rel_tol=1e-6, abs_tol=1e-6):
                    raise ValueError(
                        f"{name} = {formula} gives {shown:.6g}, but sympy's result gives "
                        f"{known[name]:.6g}"
                    )
            for name, rule in self._unseen.items():
                known[name] = rule(known)
        except (KeyError, NameError) as error:
            lacking = error.name if isinstance(error, NameError) else error.args[0]
            raise ValueError(f"{name} needs a value for {lacking}") from None
        except ZeroDivisionError:
            raise ValueError(f"{name} divides by zero with these values") from None
        return Worked(known, self._steps)


class Worked(dict[str, Any]):
    """Every value that went into a chain or came out of it, by its Python name."""

    def __init__(self, values: Mapping[str, Any], steps: list[_Step]) -> None:
        super().__init__(values)
        self._steps = steps

    def html(self) -> str:
        lines = "".join(
            f"<div><span>{formula}</span> <span>= {numbers}</span> "
            f"<span>= <b>{result}</b> {escape(unit)}</span></div>"
            for formula, numbers, result, unit in self._lines(HTML)
        )
        return f'<div class="solar-chain">{lines}</div>'

    def _lines(self, markup: Markup) -> Iterator[tuple[str, str, str, str]]:
        for name, formula, unit, _ in self._steps:
            value = self[name] - 273.15 if unit == "°C" else self[name]
            yield (
                f"{formulas.in_symbols(name, markup)} = {formulas.in_symbols(formula, markup)}",
                formulas.in_numbers(formula, markup, self),
                formulas.number(value, markup, temperature=name.startswith("T_")),
                unit,
            )

    def pixels(self, width: int, height: int, scale: float) -> NDArray:
        """The chain as RGBA pixels, for a static picture. A line that is too long takes two."""
        figure = style.new_figure(width, height)
        figure.set_dpi(style.DPI * scale)
        agg = FigureCanvasAgg(figure)
        look: dict[str, Any] = {"size": 11.5, "color": style.INK, "math_fontfamily": "stix"}
        look["family"] = "STIXGeneral"
        rows, renderer = [], agg.get_renderer()
        for formula, numbers, result, unit in self._lines(TEX):
            rest = rf"= {numbers} = \mathbf{{{result}}}$ " + unit.replace("$", r"\$")
            row = figure.text(0.01, 0, f"${formula} {rest}", look)
            if row.get_window_extent(renderer).x1 > figure.bbox.width:
                row.set_text(f"${formula}$\n$\\qquad {rest}")
            rows.append(row)
        boxes = [row.get_window_extent(renderer) for row in rows]
        heights = np.array([box.height for box in boxes]) / figure.bbox.height
        widest = max(box.x1 for box in boxes) / figure.bbox.width
        shrink = min(1, 0.86 / heights.sum(), 1 / widest)
        slots = shrink * heights + (1 - shrink * heights.sum()) / len(rows)
        for row, middle in zip(rows, 1 - np.cumsum(slots) + slots / 2, strict=True):
            row.set(y=middle, va="center", size=shrink * look["size"])
        agg.draw()
        return np.asarray(agg.buffer_rgba())

    def results(self) -> list[str]:
        """Each step's result in plain words, for a reader who cannot see the picture."""
        return [
            f"{name} = {self[name] - 273.15 * (unit == '°C'):.4g} {unit}".strip()
            for name, _, unit, _ in self._steps
        ]


def _step(step: tuple[Any, ...]) -> _Step:
    match step:
        case (str(equation), str(unit), *derived) if len(derived) < 2:
            name, _, formula = (part.strip() for part in equation.partition("="))
            if name.isidentifier() and formula:
                formulas.in_symbols(formula, HTML)  # so that a slip shows here, not at a move
                return _Step(name, formula, unit, _rule(*derived) if derived else None)
    raise ValueError(f'A step is ("name = formula", "unit", sympy\'s result), not {step!r}')


def _rule(result: Any) -> _Rule:
    if isinstance(result, str):
        return lambda values: formulas.evaluate(result, values)
    import sympy as sp  # The bench has no sympy results, and starts sooner without it.

    symbols = list(result.free_symbols)
    function = sp.lambdify(symbols, result, "numpy", docstring_limit=0)
    names = [python_name(symbol) for symbol in symbols]
    return lambda values: function(*(values[name] for name in names))
