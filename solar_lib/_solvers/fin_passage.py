"""Laminar flow between fins, read from a table of grid solutions of the section.

Slow air shuns the corners between the fins and slips through under their tips, so the values for
parallel plates do not hold there. No short formula follows that over all sections.
"""

from __future__ import annotations

import functools
from pathlib import Path
from typing import Any

import numpy as np

from solar_lib._core.notes import note
from solar_lib._core.quantities import Number

TABLE = Path(__file__).with_suffix(".csv")
AXES = (
    (0, 0.04, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1),  # L_f / depth
    (0, 0.07, 0.15, 0.3, 0.6, 1, 1.5, 2, 2.5, 3, 3.5, 4),  # depth / w
    (0, 0.1, 0.22, 0.35, 0.5),  # δ_f / w
)


def share_of_plain_duct(
    depth: Number, L_f: Number, w: Number, delta_f: Number
) -> tuple[Number, Number]:
    """f Re and Nu of this section, each over its value between parallel plates."""
    # scipy has an interpolator for this, but the models import numpy alone.
    corners: list[tuple[Number, Number]] = [(0, 1.0)]  # each one's row in the table, and weight
    for axis, value in zip(AXES, (L_f / depth, depth / w, delta_f / w), strict=True):
        place = np.interp(value, axis, range(len(axis)))
        below = np.minimum(place.astype(int), len(axis) - 2)
        ends = (below, 1 - (place - below)), (below + 1, place - below)
        corners = [(row * len(axis) + n, x * share) for row, x in corners for n, share in ends]
    f_Re, Nu = (np.exp(sum(x * logs[row] for row, x in corners)) for logs in _logarithms())
    return f_Re, Nu


def range_notes(slow: Any, depth: Number, w: Number, delta_f: Number) -> tuple[str, ...]:
    """A note where `slow` flow passes fins closer or thicker than any in the table."""
    remark = "is above {:g}, where the laminar values between fins end: those for {:g} are used"
    notes: tuple[str, ...] = ()
    for name, value, axis in (("depth/w", depth / w, AXES[1]), ("delta_f/w", delta_f / w, AXES[2])):
        notes += note(slow & (value > axis[-1]), name, value, remark.format(axis[-1], axis[-1]))
    return notes


@functools.cache
def _logarithms() -> np.ndarray:
    table = np.loadtxt(TABLE, delimiter=",", encoding="utf-8")
    return np.log(table.reshape(2, -1, len(AXES[0])).transpose(0, 2, 1).reshape(2, -1))
