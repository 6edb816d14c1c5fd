"""The full model of the conventional heater: the lecture's steps, repeated along the duct.

The duct is cut into short sections, and each one's outlet is the next one's inlet. Within a section
the air follows the exponential of lesson 05, so no step is too long to be stable, however small the
flow, and energy closes exactly. What error is left falls as the square of the number of sections.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from solar_lib import heat_removal
from solar_lib._core.numerics import Guesses, divide
from solar_lib._core.quantities import Number
from solar_lib._solvers.stream import Stream

_SECTIONS = 16
_TOTALS = "Q_u", "Q_top", "Q_back"

# From an area, its inlet temperature and guesses, to that section's quantities and its air.
Section = Callable[[Number, Number, Guesses], tuple[dict[str, Any], Stream]]


class Marched(NamedTuple):
    """A solved heater. Its quantities are sums or means over the sections."""

    quantities: dict[str, Any]
    ends: dict[str, Number]  # Re, V and T_fm in the first and last sections, for the notes
    edges: Sequence[Number]
    streams: Sequence[Stream]
    section: Section
    guess: Sequence[Number]

    def temperatures(self, share: Number) -> dict[str, Number]:
        """The air and the plates, this share of the way from inlet to outlet."""
        T_f = self.streams[0].T_fi
        for (start, end), stream in zip(pairwise(self.edges), self.streams, strict=True):
            passed = np.clip((share - start) / (end - start), 0.0, 1.0)
            T_f = T_f + (stream.temperature(passed) - stream.T_fi)
        local, _ = self.section(0.0, T_f, Guesses(*self.guess))  # no area: the air stays at T_f
        return {"T_f": T_f, "T_pm": local["T_pm"], "T_bm": local["T_bm"]}


def march(section: Section, whole: Stream, guesses: Guesses) -> Marched:
    """`whole` and `guesses` come from the heater solved as one section."""
    edges, guess, T_f = _edges(whole), guesses.latest, whole.T_fi
    means: dict[str, Any] = {}
    streams: list[Stream] = []
    ends: list[dict[str, Any]] = []
    for start, end in pairwise(edges):
        local, stream = section((end - start) * whole.A_c, T_f, guesses)
        for name, value in local.items():
            if value is not None:
                weighted = value if name in _TOTALS else (end - start) * value
                value = means.get(name, 0.0) + weighted
            means[name] = value
        streams.append(stream)
        ends[1:] = [local]  # the first section and the latest
        T_f = local["T_fo"]

    c_p, F_prime = _mean_specific_heat(streams, T_f), means["F_prime"]
    flow_factor = heat_removal.flow_factor(F_prime, means["U_l"], whole.A_c, whole.m_dot, c_p)
    means |= {"T_fo": T_f, "c_p": c_p, "F_R": F_prime * flow_factor}
    # The air only warms or only cools, so whatever leaves its range does so at one end.
    extremes: dict[str, Number] = {
        name: np.stack([np.broadcast_to(end[name], np.shape(T_f)) for end in ends])
        for name in ("Re", "V", "T_fm")
    }
    return Marched(means, extremes, edges, streams, section, guess)


def _edges(stream: Stream) -> list[Number]:
    """Where the sections meet, as shares of the length: closest where the air warms fastest."""
    N = divide(stream.F_prime * stream.U_l * stream.A_c, stream.m_dot * stream.c_p, np.inf)
    # The air closes on stagnation as exp(−N x/L₁), and a section's error goes as its length cubed.
    # Even steps in the cube root of that exponential therefore share the error out evenly.
    rate = np.clip(N, 1e-6, 1e6) / 3
    inner = [-np.log1p(np.expm1(-rate) * n / _SECTIONS) / rate for n in range(1, _SECTIONS)]
    return [0.0, *inner, 1.0]


def _mean_specific_heat(streams: Sequence[Stream], T_fo: Number) -> Number:
    """The mean over the temperature rise, so that Q_u = ṁ c_p (T_fo − T_fi)."""
    T_f = [*(stream.T_fi for stream in streams), T_fo]
    rises = [np.abs(after - before) for before, after in pairwise(T_f)]
    heat = sum(stream.c_p * rise for stream, rise in zip(streams, rises, strict=True))
    return divide(heat, sum(rises), streams[0].c_p)
