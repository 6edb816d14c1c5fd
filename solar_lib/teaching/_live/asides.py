"""Two short calls that answer a question from the class: `plot_against` and `sliders`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from solar_lib.teaching._live.comparing import unwrapped
from solar_lib.teaching._live.example import Example
from solar_lib.teaching._live.remarks import Remark
from solar_lib.teaching._live.variables import Variables

if TYPE_CHECKING:
    from solar_lib.teaching._explorer.explorer import Explorer
    from solar_lib.teaching._figures.panels import Panel
    from solar_lib.teaching._figures.pictures import Picture


@dataclass
class _Result:
    """A formula of the names in `start`, which holds the example's numbers."""

    label: str
    function: Callable[..., Any]
    start: dict[str, float]
    chosen: list[str]

    def at(self, numbers: dict[str, Any]) -> Any:
        with np.errstate(all="ignore"):
            found = np.asarray(self.function(*(self.start | numbers).values()), dtype=complex)
        return np.where(np.isfinite(found) & (found.imag == 0), found.real, np.nan)

    def panel(self, name: str, ends: tuple[float, float], numbers: dict[str, float]) -> Panel:
        from solar_lib.teaching._figures.panels import Panel

        along, now = np.linspace(*ends, 201), (self.start | numbers)[name]
        curve = {"_curve": (along, self.at(numbers | {name: along}))}
        point = {"now" if numbers else "the example": (now, self.at(numbers))}
        within = min(ends) <= now <= max(ends)
        return Panel(name, self.label, curve, points=point if within else {})


class Asides:
    def __init__(
        self, variables: Variables, position: Callable[[], int], restore: Callable[[], None]
    ) -> None:
        self._variables, self._position, self._restore = variables, position, restore

    def plot_against(
        self, result: Any, symbol: sp.Symbol, /, *ends: float, **numbers: float
    ) -> Picture:
        """Plot a result against a symbol, with the worked example's numbers for the others.

        plot_against(F_prime_found, h_fp), or with ends and changes: (..., h_fp, 5, 60, U_l=4)
        """
        from solar_lib.teaching._figures.pictures import plot

        if len(ends) not in (0, 2) or len(set(ends)) == 1:
            raise ValueError("Give two different ends, as in plot_against(h_e_found, h_r, 0, 20).")
        found = self._worked(result, [symbol], numbers)
        (name,) = found.chosen
        span = (float(ends[0]), float(ends[1])) if ends else _span(name, found.start[name])
        held = ", ".join(f"{n} = {x:.4g}" for n, x in found.start.items() if n != name)
        if held:
            _say(f"With `{held}`.")
        return plot(found.panel(name, span, {}), alt=f"{found.label} against {name}. {held}")

    def sliders(self, result: Any, /, *symbols: sp.Symbol, **numbers: float) -> Explorer:
        """Give a result a slider for each given, or for the symbols named, and plot the first.

        sliders(F_R_found), or sliders(F_R_found, m_dot, h_fp, U_l=4)
        """
        from solar_lib.teaching._explorer.controls import Slider
        from solar_lib.teaching._explorer.explorer import Explorer
        from solar_lib.teaching._explorer.view import View

        found = self._worked(result, list(symbols), numbers)
        spans = {name: _span(name, found.start[name]) for name in found.chosen}
        controls: dict[str, Any] = {}
        for name, (low, high) in spans.items():
            if low > 0 and not _is_kelvin(name, found.start[name]):
                controls[name] = Slider(name, low, high, value=found.start[name], log=True)
            else:  # whole steps from the example's number, so that the slider can stand there
                value, step = found.start[name], (high - low) / 100
                low = value - step * round((value - low) / step)
                controls[name] = Slider(name, low, low + 100 * step, value=value, step=step)
        plotted = found.chosen[0]

        def view(**now: float) -> View:
            shown = {found.label: float(found.at(now))}
            return View(found.panel(plotted, spans[plotted], now), numbers=shown)

        return Explorer(view, alt=f"{found.label} against {plotted}.", **controls)

    def _worked(self, result: Any, symbols: list[Any], numbers: dict[str, float]) -> _Result:
        variables = self._variables
        typed = {id(value): name for name, value in variables.names.items() if name[0] != "_"}
        self._restore()
        # A symbol that was given a value off the script arrives as that value.
        symbols = [
            x if isinstance(x, sp.Symbol) else variables.names.get(typed.get(id(x), ""), x)
            for x in symbols
        ]
        known = (n for n in variables.source if variables.names.get(n) is result)
        name = next(known, typed.get(id(result), "result"))
        formula, _ = unwrapped(result, sp.S.One)
        if not isinstance(formula, sp.Expr) or formula.atoms(AppliedUndef, sp.Derivative):
            raise TypeError("Give a solved formula first, such as F_prime_found.")
        if not all(isinstance(symbol, sp.Symbol) for symbol in symbols):
            raise TypeError("After the result come its symbols, as in: F_prime_found, U_l")
        giver = variables.source.get(name, -1) if not formula.is_Symbol else -1
        example = Example(variables, giver if giver >= 0 else max(self._position() - 1, 0))

        changes = {variables.names.get(n): float(x) for n, x in numbers.items()}
        if not all(isinstance(symbol, sp.Symbol) for symbol in changes):
            raise ValueError(f"Not all of {', '.join(numbers)} are symbols.")
        formula = example.expanded(formula, {*symbols, *changes})
        inputs = sorted(formula.free_symbols, key=lambda symbol: example.name(symbol).lower())
        names = [example.name(symbol) for symbol in inputs]
        if not inputs:
            raise ValueError("This is a plain number, with no symbol left to vary.")
        for symbol in {*symbols, *changes} - set(inputs):
            raise ValueError(f"There is no {example.name(symbol)} in it, only {', '.join(names)}.")
        start = {n: example.number(x, changes) for n, x in zip(names, inputs, strict=True)}
        if lacking := [n for n, number in start.items() if number is None]:
            _say(f"The example has no `{', '.join(lacking)}`, so 1 is used. Add `{lacking[0]}=…`.")
        return _Result(
            name.removesuffix("_found").replace("_double_prime", "″").replace("_prime", "′"),
            sp.lambdify(inputs, formula.doit(), ["scipy", "numpy"], dummify=True),
            {n: 1.0 if number is None else number for n, number in start.items()},
            list(dict.fromkeys(map(example.name, symbols))) or names,
        )


def _is_kelvin(name: str, value: float) -> bool:
    return name.startswith("T") and value > 200


def _span(name: str, value: float) -> tuple[float, float]:
    """A range that is worth seeing, about the example's number."""
    if _is_kelvin(name, value):
        return value - 40, value + 60
    if value <= 0:
        return (2 * value, -2 * value) if value else (0, 1)
    is_share = name.startswith(("eps", "F", "phi", "tau", "alpha", "eta")) and value <= 1
    return value / 10, 1 if is_share else 4 * value


def _say(text: str) -> None:
    from IPython.display import display

    display(Remark("note", text))
