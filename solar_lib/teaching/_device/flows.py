"""Heat flows between the parts of a device, checked to add up and rounded so that they still do."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# Where heat comes from and where it ends. Every other part must pass on all that it receives.
SUN, OUTDOORS, USE = "sun", "outdoors", "use"
_TOLERANCE = 2e-3  # of the largest flow: a mean along the duct is taken from a few points


class Flow(NamedTuple):
    """Heat that goes from `source` to `target`, or the other way if it is negative."""

    source: str
    target: str
    heat: float


def whole_numbers(flows: Mapping[str, Flow]) -> dict[str, int]:
    """Each flow, rounded up or down so that what enters each part equals what leaves it."""
    heats = np.array([flow.heat for flow in flows.values()])
    parts, entering, choices = _network(tuple(flow[:2] for flow in flows.values()))
    for part, excess in zip(parts, entering @ heats, strict=True):
        if not abs(excess) <= _TOLERANCE * max(abs(heats).max(), 1):
            raise ValueError(
                f"The heat flows at the {part} do not add up: in minus out is {excess:.3g}. "
                "The temperatures must solve the balances with these coefficients."
            )
    tries = np.floor(heats) + choices
    # The sunlight and the useful heat are quoted elsewhere too, so the other flows give way.
    weights = [
        1 + 300 * (flow.source == SUN) + 30 * (flow.target == USE) for flow in flows.values()
    ]
    aims = np.where([flow.source == SUN for flow in flows.values()], heats.round(), heats)
    faults = 1e4 * abs(tries @ entering.T).sum(axis=1) + (tries - aims) ** 2 @ weights
    return dict(zip(flows, map(int, tries[faults.argmin()]), strict=True))


@functools.cache
def _network(links: tuple[tuple[str, ...], ...]) -> tuple[list[str], NDArray, NDArray]:
    """The inner parts, the sign with which each flow enters each, and every way to round."""
    parts = sorted(set(itertools.chain(*links)) - {SUN, OUTDOORS, USE})
    entering = [[(part == to) - (part == source) for source, to in links] for part in parts]
    choices = list(itertools.product((0.0, 1.0), repeat=len(links)))
    return parts, np.array(entering, dtype=float), np.array(choices)
