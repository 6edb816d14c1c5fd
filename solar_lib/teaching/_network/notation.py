"""The symbol of each temperature, link and absorbed flux of a network."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy as sp

from solar_lib.network import NetworkHeater
from solar_lib.teaching import symbols

AMBIENT = "ambient"


@dataclass(frozen=True)
class Notation:
    T: dict[str, sp.Symbol]
    h: dict[tuple[str, str], sp.Symbol]
    S: dict[str, sp.Symbol]


def notation(heater: NetworkHeater, names: Mapping[Any, Any] | None) -> Notation:
    """`names` may hold spare entries, so that one dict serves several heaters."""
    if not isinstance(heater, NetworkHeater):
        raise TypeError(f"This needs an sl.NetworkHeater, not a {type(heater).__name__}.")
    chosen = {key: _chosen(key, name) for key, name in (names or {}).items()}
    T = {node: chosen.get(node, _made("T", node)) for node in (*heater.surfaces, *heater.streams)}
    T[AMBIENT] = chosen.get(AMBIENT, symbols.T_a)
    h = {(a, b): chosen.get((a, b), chosen.get((b, a), _made("h", a, b))) for a, b in heater.links}
    S = {n: _made("S", n) if len(heater.absorbs) > 1 else symbols.S for n in heater.absorbs}
    owners: dict[sp.Symbol, Any] = {}
    for key, symbol in (*T.items(), *h.items()):
        other = owners.setdefault(symbol, key)
        if other != key and (key in T or other in T):  # equal links may share a symbol
            raise ValueError(f"{other!r} and {key!r} would both be written {symbol}: rename one.")
    return Notation(T, h, S)


def _chosen(key: Any, name: Any) -> sp.Symbol:
    if not isinstance(name, str | sp.Symbol):
        raise TypeError(f"names[{key!r}] is {name!r}: give a symbol, or its name, such as 'h_1'.")
    return sp.Symbol(name, positive=True) if isinstance(name, str) else name


def _made(letter: str, *nodes: str) -> sp.Symbol:
    plain = ("".join(filter(str.isalnum, node)) for node in nodes)
    return sp.Symbol(f"{letter}_{{{','.join(plain)}}}", positive=True)
