"""One balance for each node of a network, in sympy."""

import math
from collections import UserDict
from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.conditions import Conditions
from solar_lib.network import NetworkHeater
from solar_lib.teaching._network.notation import AMBIENT, notation
from solar_lib.teaching.printing import latex
from solar_lib.teaching.symbols import L_1, L_2, A_c, T_fi, c_p, m_dot, x


def balances(heater: NetworkHeater, names: Mapping[Any, Any] | None = None) -> "_Balances":
    """Write the balance of every surface and stream, per square metre, and solve nothing.

    The result is a dict of equations by node. A stream's has its heat gain on the right. `.T`,
    `.h` and `.S` hold the symbols by node or link, and `.numbers(conditions)` their values.

    Args:
        heater: The description of the nodes and links.
        names: Your own symbols, for any of the nodes' temperatures and the links' coefficients.

    >>> links = {("plate", "ambient"): 7, ("plate", "air"): 15}
    >>> heater = NetworkHeater(L_1=2, L_2=1, absorbs={"plate": 0.85}, links=links, passes=["air"])
    >>> balances(heater, {"plate": "T_p", "air": "T_f", ("plate", "air"): "h"})["air"].rhs
    h*(-T_f + T_p)
    """
    return _Balances(heater, names)


class _Balances(UserDict[str, sp.Eq]):
    """Not a true dict, which sympy's printing would take over and leave untypeset."""

    def __init__(self, heater: NetworkHeater, names: Mapping[Any, Any] | None) -> None:
        super().__init__()
        written = notation(heater, names)
        self._heater, self.T, self.h, self.S = heater, written.T, written.h, written.S
        for node in heater.surfaces:
            given_off = sum(h * (self.T[node] - T) for h, T in self._neighbours(node))
            self[node] = sp.Eq(self.S.get(node, 0), given_off, evaluate=False)
        for place, node in enumerate(heater.streams):
            # Every second pass runs towards x = 0.
            share = _one(heater.split[node], "split") if heater.split else (-1) ** place
            share = sp.nsimplify(share, rational=True)
            warming = share * m_dot * c_p / L_2 * sp.Derivative(self.T[node], x)
            gain = sum(h * (T - self.T[node]) for h, T in self._neighbours(node))
            self[node] = sp.Eq(warming, self.S.get(node, 0) + gain, evaluate=False)

    def numbers(self, conditions: Conditions) -> dict[sp.Symbol, float]:
        """Every known quantity in SI units. A `Radiation` or a `Duct` is worked out by `solve`."""
        heater, r = self._heater, self._heater.solve(conditions)
        known = [(L_1, heater.L_1), (L_2, heater.L_2), (A_c, heater.A_c), (c_p, r.c_p)]
        known += [(m_dot, conditions.m_dot), (T_fi, conditions.T_fi)]
        known += [(self.T[AMBIENT], conditions.T_a)]
        known += [(S, heater.absorbs[node] * conditions.I_T) for node, S in self.S.items()]
        known += [(h, r.h[link]) for link, h in self.h.items()]
        values: dict[sp.Symbol, float] = {}
        for symbol, value in known:
            value = _one(value, symbol)
            if not math.isclose(values.setdefault(symbol, value), value):
                raise ValueError(
                    f"{symbol} stands for both {values[symbol]:g} and {value:g}: "
                    "give each a symbol of its own."
                )
        return values

    def _neighbours(self, node: str) -> list[tuple[sp.Symbol, sp.Symbol]]:
        return [
            (h, self.T[b if a == node else a]) for (a, b), h in self.h.items() if node in (a, b)
        ]

    def _repr_latex_(self) -> str:
        rows = (
            rf"&\text{{{''.join(c if c.isalnum() else ' ' for c in node)}:}} & "
            rf"{latex(balance.lhs)} &= {latex(balance.rhs)}"
            for node, balance in self.items()
        )
        return r"$\displaystyle \begin{aligned}" + r" \\[4pt] ".join(rows) + r"\end{aligned}$"


def _one(value: Any, name: Any) -> float:
    if np.size(value) != 1:
        raise ValueError(f"{name} is an array: the balances are for one heater in one condition.")
    return float(np.asarray(value).item())
