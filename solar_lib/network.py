"""Any air heater, as a network of surfaces and air streams: the lecture's method in general.

Write one balance for each surface and one for each stream, eliminate the surfaces, and integrate
the streams along the flow (lesson 13).
"""

from __future__ import annotations

import difflib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solar_lib import air, duct, heat_removal, radiation
from solar_lib._core.checks import Inputs, checked, common_shape, given_or, of_shape, require
from solar_lib._core.notes import note
from solar_lib._core.numerics import Guesses
from solar_lib._core.quantities import (
    Efficiency,
    Fraction,
    Length,
    Number,
    Rule,
    SpecificHeat,
    not_negative,
)
from solar_lib._solvers import remarks
from solar_lib._solvers.channel import Channel
from solar_lib._solvers.coupled_streams import CoupledStreams
from solar_lib.conditions import Conditions
from solar_lib.result import Table, quantity

__all__ = ["Duct", "NetworkHeater", "NetworkResult", "Radiation"]

_AMBIENT = "ambient"
_LINK = not_negative("a Radiation, a Duct or a coefficient in W/(m² K)")
_SHARE = Rule("a share from 0 to 1", low=0, high=1)
_FLOW_SHARE = Rule("a share of the flow, from a millionth to 1", low=1e-6, high=1)


@dataclass(frozen=True)
class Radiation(Inputs):
    """A link by radiation between two facing surfaces with these emissivities. Outdoors has 1."""

    eps_1: Fraction
    eps_2: Fraction


@dataclass(frozen=True)
class Duct(Inputs):
    """A link by lesson 06's convection, between a stream and a wall of its duct, `depth` m deep."""

    depth: Length


@dataclass(frozen=True, kw_only=True, repr=False)
class NetworkResult(Table):
    """The result of `NetworkHeater.solve`. The blower's quantities are None if there is no Duct.

    `T_mean` holds each node's mean temperature in K, and `h` each link's coefficient in W/(m² K).
    """

    Q_u: Number = quantity("Q_u", "W", "Useful heat")
    eta: Number = quantity("η", "", "Efficiency")
    T_fo: Number = quantity("T_fo", "K", "Outlet temperature")
    Q_absorbed: Number = quantity("Q_absorbed", "W", "Sunlight absorbed")
    Q_loss: Number = quantity("Q_loss", "W", "Heat lost")
    c_p: Number = quantity("c_p", "J/(kg K)", "Specific heat of the air")
    delta_p: Number | None = quantity("Δp", "Pa", "Pressure drop", default=None)
    P_blower: Number | None = quantity("P_blower", "W", "Blower power", default=None)
    eta_net: Number | None = quantity("η_net", "", "Efficiency net of the blower", default=None)
    T_mean: dict[str, Number]
    h: dict[tuple[str, str], Number]
    _length: Number
    _streams: CoupledStreams = field(compare=False)

    def profile(self, x: Any) -> dict[str, Number]:
        """Each node's temperature in K, x metres from the end at which the air first enters."""
        x = not_negative("a distance from the inlet").check("x", x)
        common_shape(x=x, result=self.Q_u)
        reason = "x must lie between the two ends"
        require(x <= self._length * (1 + 1e-12), reason, x=x, length=self._length)
        return dict(zip(self.T_mean, self._streams.at(x / self._length), strict=True))


@dataclass(frozen=True, kw_only=True)
class NetworkHeater(Inputs):
    """An air heater of your own: flat layers and air streams, all L₁ long and L₂ wide.

    You choose the nodes' names. "ambient" is the outdoors, the names in `passes` or `split` are
    air streams, and any other name is a surface.

    Attributes:
        L_1: Length along the flow, m.
        L_2: Width across the flow, m.
        absorbs: The share of I_T that each sunlit node takes in.
        links: For each pair of nodes that exchange heat: a coefficient in W/(m² K), a
            `Radiation`, a `Duct`, or a list of these side by side, as `[Radiation(0.9, 1), 10]`.
            A list of numbers alone is an array, as everywhere else.
        passes: The streams in the order that the air takes them, turning back at each end.
        split: In place of `passes`, streams side by side, each with its share of the flow.
        c_p: Specific heat of the air, J/(kg K). Left out, it is worked out.
        eta_blower: Efficiency of the blower. At 1, P_blower is the power that the air receives.

    Lesson 05's heater:

    >>> links = {("absorber", "ambient"): 7, ("absorber", "bottom"): 8.4}
    >>> links |= {("absorber", "air"): 15, ("bottom", "air"): 15}
    >>> heater = NetworkHeater(
    ...     L_1=2, L_2=1, c_p=1008, absorbs={"absorber": 0.85}, links=links, passes=["air"]
    ... )
    >>> round(heater.solve(Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)).Q_u)
    812
    """

    L_1: Length
    L_2: Length
    absorbs: Mapping[str, Any]
    links: Mapping[tuple[str, str], Any]
    passes: Sequence[str] | None = None
    split: Mapping[str, Any] | None = None
    c_p: SpecificHeat | None = None
    eta_blower: Efficiency = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if bool(self.passes) == bool(self.split):
            raise ValueError("passes and split: give one of them, to name the air streams.")
        copies: dict[str, Any] = {
            "absorbs": {n: _SHARE.check(f"absorbs[{n!r}]", x) for n, x in self.absorbs.items()},
            "links": {pair: _checked_link(pair, link) for pair, link in self.links.items()},
        }
        if self.split:
            copies["split"] = {
                name: _FLOW_SHARE.check(f"split[{name!r}]", x) for name, x in self.split.items()
            }
        elif self.passes:
            copies["passes"] = (self.passes,) if isinstance(self.passes, str) else (*self.passes,)
        for name, copy in copies.items():
            object.__setattr__(self, name, copy)
        common_shape(**vars(self))
        self._check_shares()
        self._check_names()
        self._check_ducts()
        self._require_a_way_out(self.surfaces, [_AMBIENT, *self.streams], "the air or the outdoors")

    @property
    def A_c(self) -> Number:
        """Collector area, m²."""
        return self.L_1 * self.L_2

    @property
    def streams(self) -> tuple[str, ...]:
        """The names of the air streams."""
        return tuple(self.passes or self.split or ())

    @property
    def surfaces(self) -> tuple[str, ...]:
        """The names of the surfaces, in the order that `links` first names them."""
        names = dict.fromkeys(name for pair in self.links for name in pair)
        return tuple(name for name in names if name not in (_AMBIENT, *self.streams))

    @checked
    def solve(self, conditions: Conditions) -> NetworkResult:
        """Work out the heater's steady state, with coefficients at the mean temperatures."""
        I_T, T_a, T_fi, m_dot = conditions.I_T, conditions.T_a, conditions.T_fi, conditions.m_dot
        shape, nodes = common_shape(heater=self, conditions=conditions), self._nodes()
        if np.count_nonzero(still := (m_dot == 0) & (I_T > 0)):
            self._require_a_way_out(self.absorbs, [_AMBIENT], "the outdoors, with m_dot = 0", still)
        shares = self.split or dict.fromkeys(self.streams, 1.0)
        ducts = {name: Channel.of(self.L_1, self.L_2, d) for name, d in self._depths()}
        sunlight = [self.absorbs.get(name, 0.0) * I_T for name in nodes]

        # Guess the mean temperature of every node.
        guesses = Guesses(*[T_fi] * len(nodes), costly=True)
        for means in guesses:
            T = dict(zip(nodes, means, strict=True)) | {_AMBIENT: T_a}
            T_fm = sum(T[name] for name in shares) / len(shares)
            c_p = given_or(self.c_p, air.specific_heat(T_fm))

            # The links' coefficients at these temperatures.
            flows = {n: ducts[n].convection(shares[n] * m_dot, T[n]) for n in ducts}
            h: dict[tuple[str, str], Number] = dict.fromkeys(self.links, 0.0)
            for (a, b), link in self._paths():
                if isinstance(link, Radiation):
                    link = radiation.exact_coefficient(T[a], T[b], link.eps_1, link.eps_2)
                elif isinstance(link, Duct):
                    _, _, link = flows[a if a in flows else b]
                h[a, b] = h[a, b] + link

            # Eliminate the surfaces, integrate the streams, and so get better temperatures.
            streams = CoupledStreams(
                self._matrix(h, shape), sunlight, [*shares.values()], in_series=not self.split,
                capacity=m_dot * c_p / self.A_c, T_fi=T_fi, T_a=T_a,
            )  # fmt: skip
            guesses.improve(*streams.means)

        T = dict(zip(nodes, streams.means, strict=True))
        Q_u = m_dot * c_p * (streams.T_fo - T_fi)
        outward = ((a if b == _AMBIENT else b, h[a, b]) for a, b in h if _AMBIENT in (a, b))
        Q_loss = self.A_c * sum(U * (T[name] - T_a) for name, U in outward)

        # The price of the flow.
        notes: tuple[str, ...] = ()
        drops, blower = [], {}
        for name, channel in ducts.items():
            Re, Nu, _ = flows[name]
            V, _, drop = channel.friction(shares[name] * m_dot, air.density(T[name]), Re, None)
            drops.append(drop)
            notes += remarks.on_duct(Re, V, self.L_1 / channel.d_e, f"Re of {name}")
            notes += remarks.on_lecture_range(Re, duct.nusselt_power_law, f"Re of {name}")
            notes += remarks.on_entrance(channel, Re, Nu, duct.nusselt_power_law, remedy="")
        if drops:
            each = np.broadcast_arrays(*drops)
            delta_p = np.max(each, axis=0) if self.split else np.sum(each, axis=0)
            P_blower = duct.blower_power(m_dot, delta_p, air.density(T_fm), self.eta_blower)
            eta_net = duct.net_efficiency(Q_u, P_blower, I_T, self.A_c)
            blower = {"delta_p": delta_p, "P_blower": P_blower, "eta_net": eta_net}
            uneven = bool(self.split) & (np.min(each, axis=0) < 0.9 * delta_p)
            remark = "Pa is the hardest stream's: the others need dampers to keep this split"
            notes += note(uneven, "delta_p", delta_p, remark)
            notes += tuple(
                f"delta_p leaves out {n}, which has no Duct." for n in shares if n not in ducts
            )
        return of_shape(
            NetworkResult, shape, **blower,
            Q_u=Q_u, Q_loss=Q_loss, Q_absorbed=self.A_c * sum(sunlight), T_fo=streams.T_fo,
            eta=heat_removal.efficiency(Q_u, I_T, self.A_c), c_p=c_p, T_mean=T, h=h,
            notes=(*dict.fromkeys(notes), *remarks.on_air(T_fm), *remarks.on_sun(I_T)),
            _length=self.L_1, _streams=streams,
        )  # fmt: skip

    def _nodes(self) -> tuple[str, ...]:
        return (*self.streams, *self.surfaces)

    def _paths(self) -> Iterator[tuple[tuple[str, str], Any]]:
        """Every link, with those that lie side by side taken one at a time."""
        for pair, link in self.links.items():
            for path in link if isinstance(link, tuple) else [link]:
                yield pair, path

    def _depths(self) -> Iterator[tuple[str, Number]]:
        for (a, b), link in self._paths():
            if isinstance(link, Duct):
                yield a if a in self.streams else b, link.depth

    def _matrix(self, h: Mapping[tuple[str, str], Any], shape: tuple[int, ...]) -> np.ndarray:
        """The links between the streams, the surfaces and the outdoors, in that order."""
        names = (*self._nodes(), _AMBIENT)
        matrix = np.zeros((*shape, len(names), len(names)))
        for (a, b), value in h.items():
            i, j = names.index(a), names.index(b)
            matrix[..., i, j] = matrix[..., j, i] = value
        return matrix

    def _check_shares(self) -> None:
        absorbed = sum(self.absorbs.values())
        require(absorbed <= 1 + 1e-9, "its shares must add up to 1 at most", absorbs=absorbed)
        total = sum(self.split.values()) if self.split else 1.0
        require(abs(total - 1) < 1e-9, "its shares must add up to 1", split=total)

    def _check_names(self) -> None:
        named = [name for pair in self.links for name in pair]
        for name in (*self.streams, *self.absorbs):
            if name == _AMBIENT or self.streams.count(name) > 1:
                raise ValueError(f"{name!r}: a stream or sunlit node needs a name of its own.")
            if name not in named:
                raise ValueError(f"{name!r} is in no link.{_suggestion(name, named)}")
        for name in self.surfaces:
            if guess := _suggestion(name, [_AMBIENT]):
                raise ValueError(f"{name!r} would be a surface, not the outdoors.{guess}")
        for name in sorted(self.surfaces, key=named.count):
            if named.count(name) == 1 and name not in self.absorbs:
                others = _suggestion(name, [other for other in named if other != name])
                raise ValueError(f"{name!r} has only one link, so heat has no way out.{others}")
        for a, b in self.links:
            if (b, a) in self.links:
                raise ValueError(f"{a!r} and {b!r} are linked twice: give both paths in one list.")

    def _check_ducts(self) -> None:
        for (a, b), link in self._paths():
            streams = (a in self.streams) + (b in self.streams)
            if isinstance(link, Duct) and streams != 1:
                raise ValueError(f"links[{a!r}, {b!r}]: a Duct must join one stream to its wall.")
            if isinstance(link, Radiation) and streams:
                raise ValueError(f"links[{a!r}, {b!r}]: air does not radiate. Join two surfaces.")
        depths = dict(self._depths())
        for name, depth in self._depths():
            reason = f"all the Duct links of {name!r} must have one depth"
            require(depth == depths[name], reason, depth=depth, other=depths[name])

    def _require_a_way_out(self, of: Any, exits: list[str], to: str, where: Any = True) -> None:
        carries: dict[tuple[str, str], Any] = dict.fromkeys(self.links, False)
        for pair, link in self._paths():
            size = link.eps_1 * link.eps_2 if isinstance(link, Radiation) else link
            carries[pair] = carries[pair] | (isinstance(link, Duct) or size > 0)
        free: dict[str, Any] = {name: name in exits for name in (*self._nodes(), _AMBIENT)}
        for _ in self._nodes():
            for (a, b), heat in carries.items():
                free[a], free[b] = free[a] | (free[b] & heat), free[b] | (free[a] & heat)
        if stuck := [repr(name) for name in of if np.any(where & np.logical_not(free[name]))]:
            raise ValueError(f"Heat at {', '.join(stuck)} has no way out to {to}: add a link.")


def _checked_link(pair: Any, link: Any) -> Any:
    names = isinstance(pair, tuple) and all(isinstance(name, str) for name in pair)
    if not names or len(pair) != 2 or pair[0] == pair[1]:
        raise ValueError(f"links has {pair!r}: a link joins two names, as ('cover', 'ambient').")
    if isinstance(link, Radiation | Duct):
        return link
    if isinstance(link, list | tuple) and any(isinstance(x, Radiation | Duct) for x in link):
        return tuple(_checked_link(pair, path) for path in link)
    return _LINK.check(f"links[{pair[0]!r}, {pair[1]!r}]", link)


def _suggestion(name: Any, names: list[str]) -> str:
    close = difflib.get_close_matches(str(name).lower(), names, n=1, cutoff=0.75)
    return f" Did you mean {close[0]!r}?" if close else ""
