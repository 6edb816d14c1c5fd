"""The full model of the conventional heater: T⁴ and local properties, marched along the duct.

The duct is cut into short sections, and each one's outlet is the next one's inlet. Within a section
the air follows the exponential of lesson 05, so no step is too long to be stable, however small the
flow, and energy closes exactly. What error is left falls as the square of the number of sections.
"""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from solar_lib import duct, heat_removal
from solar_lib._core.numerics import divide
from solar_lib._core.quantities import Number
from solar_lib._solvers.section import Balances, Section
from solar_lib._solvers.stream import Stream
from solar_lib.conditions import Conditions

_SECTIONS = 16


def march(
    balances: Balances, whole: Section
) -> tuple[dict[str, Any], tuple[str, ...], Callable[[Number], dict[str, Number]]]:
    """A result's quantities, notes and profile. `whole` is the heater solved as one section."""
    heater, c = balances.heater, balances.conditions
    edges = _edges(whole.stream)
    means: dict[str, Any] = {}
    streams: list[Stream] = []
    ends: list[dict[str, Any]] = []
    inlet, guess = c, whole.means
    for start, end in pairwise(edges):
        section = balances.section((end - start) * heater.A_c, inlet, guess)
        local = balances.quantities(section)
        for name, value in local.items():
            means[name] = None if value is None else means.get(name, 0.0) + (end - start) * value
        streams.append(section.stream)
        ends[1:] = [local]  # the first section and the latest
        inlet, guess = _entering_at(c, local["T_fo"]), section.means

    Q_u, c_p = means["Q_u"], _mean_specific_heat(streams, inlet.T_fi)
    flow_factor = heat_removal.flow_factor(means["F_prime"], means["U_l"], heater.A_c, c.m_dot, c_p)
    quantities = means | {
        "T_fo": inlet.T_fi,
        "c_p": c_p,
        "eta": heat_removal.efficiency(Q_u, c.I_T, heater.A_c),
        "eta_net": duct.net_efficiency(Q_u, means["P_blower"], c.I_T, heater.A_c),
        "F_double_prime": flow_factor,
        "F_R": means["F_prime"] * flow_factor,
    }
    # The air only warms or only cools, so whatever leaves its range does so at one end.
    extremes = np.broadcast_arrays(*(end[name] for name in ("Re", "V", "T_fm") for end in ends))
    notes = balances.notes(*np.reshape(extremes, (3, -1)))
    return quantities, notes, partial(_temperatures_at, balances, edges, streams)


def _edges(stream: Stream) -> list[Number]:
    """Where the sections meet, as shares of the length: closest where the air warms fastest."""
    capacity = stream.conditions.m_dot * stream.c_p
    N = divide(stream.F_prime * stream.U_l * stream.A_c, capacity, np.inf)
    # The air closes on stagnation as exp(−N x/L₁), and a section's error goes as its length cubed.
    # Even steps in the cube root of that exponential therefore share the error out evenly.
    rate = np.clip(N, 1e-6, 1e6) / 3
    inner = [-np.log1p(np.expm1(-rate) * n / _SECTIONS) / rate for n in range(1, _SECTIONS)]
    return [0.0, *inner, 1.0]


def _entering_at(conditions: Conditions, T_f: Number) -> Conditions:
    """Like `replace`, but unchecked: this temperature is the model's, not the user's input."""
    inlet = copy.copy(conditions)
    object.__setattr__(inlet, "T_fi", T_f)
    return inlet


def _mean_specific_heat(streams: Sequence[Stream], T_fo: Number) -> Number:
    """The mean over the temperature rise, so that Q_u = ṁ c_p (T_fo − T_fi)."""
    T_f = [*(stream.conditions.T_fi for stream in streams), T_fo]
    rises = [np.abs(after - before) for before, after in pairwise(T_f)]
    heat = sum(stream.c_p * rise for stream, rise in zip(streams, rises, strict=True))
    return divide(heat, sum(rises), streams[0].c_p)


def _temperatures_at(
    balances: Balances, edges: Sequence[Number], streams: Sequence[Stream], x: Number
) -> dict[str, Number]:
    T_f, share = balances.conditions.T_fi, x / balances.heater.L_1
    for (start, end), stream in zip(pairwise(edges), streams, strict=True):
        passed = np.clip((share - start) / (end - start), 0.0, 1.0)
        T_f = T_f + (stream.temperature(passed) - stream.conditions.T_fi)
    return balances.beside(T_f)
