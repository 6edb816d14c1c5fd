"""The path from a warm surface to the outdoors, for a design to iterate along with its own."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from solar_lib import radiation
from solar_lib._core.correlations import call_correlation
from solar_lib._core.quantities import Number


class Covers:
    """`top` is a `Glazing`, or a given U_t. `skip` is 1 if the warm surface is the first cover."""

    def __init__(self, top: Any, eps: Number, T_a: Number, V_w: Number, skip: int = 0) -> None:
        self.top, self.eps, self.T_a = top, eps, T_a
        self.given = isinstance(top, float | np.ndarray)
        self.start: Sequence[Number] = ()  # a first guess at the covers' temperatures
        self.notes: tuple[str, ...] = ()
        if not self.given:
            self.start, self.notes = [T_a] * (int(top.covers) - skip), top.notes
            self.h_w = call_correlation("wind", top.wind, V_w)
            self.T_s = call_correlation("sky", top.sky, T_a)

    def loss(
        self, T_surface: Number, T_covers: Sequence[Number]
    ) -> tuple[Number, Number, list[Number]]:
        """U_t and q_sky at these temperatures, and the cover temperatures that they imply."""
        if self.given:
            return self.top, 0.0, []
        layers = [(T_surface, self.eps), *((T, self.top.eps_c) for T in T_covers)]
        gaps = [1 / self._across_gap(*below, *above) for below, above in pairwise(layers)]
        T_outer, eps_outer = layers[-1]
        h_sky = radiation.exact_coefficient(T_outer, self.T_s, eps_outer, 1.0)
        U_t = 1 / (sum(gaps) + 1 / (self.h_w + h_sky))
        q_sky = U_t * h_sky * (self.T_a - self.T_s) / (self.h_w + h_sky)
        q_top = U_t * (T_surface - self.T_a) + q_sky
        return U_t, q_sky, [T_surface - q_top * R for R in accumulate(gaps)]

    def _across_gap(
        self, T_lower: Number, eps_lower: Number, T_upper: Number, eps_upper: Number
    ) -> Number:
        """Convection and radiation side by side, W/(m² K)."""
        h_r = radiation.exact_coefficient(T_lower, T_upper, eps_lower, eps_upper)
        return self.top.gap_coefficient(T_lower, T_upper, self.top.gap) + h_r
