"""What `solve` returns. A quantity has the same name in every design."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields
from typing import Any

from solar_lib._core.checks import common_shape, of_shape, require, trusted
from solar_lib._core.plain_text import printable
from solar_lib._core.quantities import Number, not_negative

__all__ = ["AirResult", "FactorResult", "Profile", "Result"]

_POSITION = not_negative("a distance from the inlet")


def quantity(symbol: str, unit: str, meaning: str, **options: Any) -> Any:
    """A field that is a row of the result's table. In `symbol`, "_" starts the subscript."""
    return field(metadata={"row": (symbol, unit, meaning)}, **options)


@dataclass(frozen=True, kw_only=True, repr=False)
class Table:
    """Named quantities that print, and show in a notebook, as a table."""

    notes: tuple[str, ...] = ()

    def _rows(self) -> Iterator[tuple[str, str, str, str, str]]:
        for entry in fields(self):
            value = getattr(self, entry.name)
            if "row" in entry.metadata and value is not None:
                symbol, unit, meaning = entry.metadata["row"]
                yield entry.name, symbol, _shown(value, unit), unit, meaning

    def __repr__(self) -> str:
        lines = [
            f"{name:<15}{value:>10} {unit:<9} {meaning}"
            for name, _, value, unit, meaning in self._rows()
        ]
        # As Windows writes a file or a pipe, whatever this console can show.
        text = "\n".join([*lines, *(f"Note: {note}" for note in self.notes)])
        return printable(printable(text, "cp1252"))

    def _repr_html_(self) -> str:
        def row(tag: str, *cells: str) -> str:
            sides = ("left", "left", "right", "left", "left")
            return "<tr>{}</tr>".format(
                "".join(
                    f'<{tag} style="text-align:{side};padding:.15em .7em">{cell}</{tag}>'
                    for side, cell in zip(sides, cells, strict=True)
                )
            )

        head = row("th", "Quantity", "Symbol", "Value", "Unit", "In Python")
        body = "".join(
            row("td", meaning, _subscripted(symbol), value, unit, f"<code>{name}</code>")
            for name, symbol, value, unit, meaning in self._rows()
        )
        notes = "".join(f"<p><b>Note:</b> {html.escape(note)}</p>" for note in self.notes)
        return f"<table><thead>{head}</thead><tbody>{body}</tbody></table>{notes}"


def _subscripted(symbol: str) -> str:
    letter, _, subscript = symbol.partition("_")
    return f"<i>{letter}</i><sub>{subscript}</sub>"


def _shown(value: Number, unit: str) -> str:
    def digits(number: float) -> str:
        number += 0.0  # no "-0"
        if unit == "K":
            return f"{number:.2f}"
        return f"{number:.0f}" if abs(number) >= 1000 else f"{number:.4g}"

    if isinstance(value, float):
        return digits(value)
    if not value.size:
        return "no values"
    low, high = digits(value.min()), digits(value.max())
    return low if low == high else f"{low} to {high}"


@dataclass(frozen=True, kw_only=True, repr=False)
class Profile(Table):
    """Temperatures at places along the flow. A part that the design lacks is None."""

    T_f: Number = quantity("T_f", "K", "Fluid")
    T_pm: Number = quantity("T_pm", "K", "Absorber")
    T_bm: Number | None = quantity("T_bm", "K", "Bottom plate", default=None)
    T_c: Number | None = quantity("T_c", "K", "Cover", default=None)


@dataclass(frozen=True, kw_only=True, repr=False)
class Result(Table):
    """What every design reports. `notes` lists each correlation used outside its range.

    Q_absorbed = Q_u + Q_loss. Each quantity is a float, or an array with the shape of the inputs.
    """

    Q_u: Number = quantity("Q_u", "W", "Useful heat")
    eta: Number = quantity("η", "", "Efficiency")
    T_fo: Number = quantity("T_fo", "K", "Outlet temperature")
    T_fm: Number = quantity("T_fm", "K", "Mean fluid temperature")
    T_pm: Number = quantity("T_pm", "K", "Mean absorber temperature")
    S: Number = quantity("S", "W/m²", "Flux absorbed by the plate")
    Q_absorbed: Number = quantity("Q_absorbed", "W", "Sunlight absorbed")
    Q_loss: Number = quantity("Q_loss", "W", "Heat lost")
    Q_top: Number | None = quantity("Q_top", "W", "Heat lost through the top", default=None)
    Q_back: Number | None = quantity("Q_back", "W", "Heat lost through the back", default=None)
    U_t: Number | None = quantity("U_t", "W/(m² K)", "Top loss coefficient", default=None)
    q_sky: Number | None = quantity("q_sky", "W/m²", "Extra loss to a cold sky", default=None)
    c_p: Number = quantity("c_p", "J/(kg K)", "Specific heat of the fluid")


@dataclass(frozen=True, kw_only=True, repr=False)
class FactorResult(Result):
    """The result of a design that reduces to F′ and U_l."""

    U_l: Number = quantity("U_l", "W/(m² K)", "Overall loss coefficient")
    F_prime: Number = quantity("F′", "", "Collector efficiency factor")
    F_double_prime: Number = quantity("F″", "", "Flow factor")
    F_R: Number = quantity("F_R", "", "Heat removal factor")
    _length: Number
    # From a share of the length to the temperatures there.
    _temperatures_at: Callable[[Number], dict[str, Number]] = field(compare=False)

    def profile(self, x: Any) -> Profile:
        """The temperatures at x metres from the inlet. x broadcasts against the inputs."""
        x = _POSITION.check("x", x)
        shape = common_shape(x=x, result=self.Q_u)
        reason = "x must lie between the inlet and the outlet"
        require(x <= self._length * (1 + 1e-12), reason, x=x, length=self._length)
        with trusted():
            return of_shape(Profile, shape, **self._temperatures_at(x / self._length))


@dataclass(frozen=True, kw_only=True, repr=False)
class AirResult(Result):
    """What every air heater reports on its flow."""

    Re: Number = quantity("Re", "", "Reynolds number")
    Nu: Number = quantity("Nu", "", "Nusselt number")
    d_e: Number = quantity("d_e", "m", "Equivalent diameter")
    V: Number = quantity("V", "m/s", "Air speed")
    f: Number = quantity("f", "", "Fanning friction factor")
    delta_p: Number = quantity("Δp", "Pa", "Pressure drop")
    P_blower: Number = quantity("P_blower", "W", "Blower power")
    eta_net: Number = quantity("η_net", "", "Efficiency net of the blower")
