"""A linear network of surfaces and streams, solved exactly along the flow.

With the surfaces eliminated, the streams' excess temperatures θ obey ±C dθ/dξ = s − K θ. Its modes
each decay one way along the heater. Counting each from the end where it is largest keeps every
exponential below 1, so nothing overflows however slow the flow.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from solar_lib._core.quantities import Number


class CoupledStreams:
    """`links` joins the streams, the surfaces and the outdoors. `capacity` is ṁ c_p / A_c."""

    def __init__(
        self,
        links: np.ndarray,
        sunlight: Sequence[Number],
        shares: Sequence[Number],
        *,
        in_series: bool,
        capacity: Number,
        T_fi: Number,
        T_a: Number,
    ) -> None:
        shape, n = links.shape[:-2], len(shares)
        self.T_a = _column([T_a], shape)
        inlet, share = _column([T_fi - T_a], shape), _column(shares, shape)

        # The balances are G θ = sunlight. Solve the surfaces' and put them into the streams'.
        G = (links.sum(-1)[..., None] * np.eye(links.shape[-1]) - links)[..., :-1, :-1]
        S = _column(sunlight, shape)
        known = np.concatenate([-G[..., n:, :n], S[..., n:, :]], axis=-1)
        surfaces = np.linalg.solve(G[..., n:, n:], known)
        self.follow, self.lift = surfaces[..., :n], surfaces[..., n:]
        K = G[..., :n, :n] + G[..., :n, n:] @ self.follow
        s = S[..., :n, :] - G[..., :n, n:] @ self.lift

        # The modes. A trace of loss keeps them distinct in a heater that has none.
        backward = (np.arange(n) % 2 == 1)[:, None] & in_series
        signed = np.where(backward, -share, share)
        trace = 1e-11 * (1 + np.trace(G, axis1=-2, axis2=-1)[..., None, None])
        L = np.linalg.cholesky(K + trace * np.eye(n))
        rates, directions = np.linalg.eigh(L.mT @ (L / signed))
        self.modes = np.linalg.solve(L.mT, directions)
        slowness = 1 / np.maximum(_column([capacity], shape), 1e-100)  # no flow is a slow one
        self.backward = rates[..., None] < 0
        self.rate = np.abs(rates[..., None]) * slowness
        drive = directions.mT @ L.mT @ (s / signed) * slowness
        self.drive = np.where(self.backward, -drive, drive)

        # Each stream starts at the inlet's temperature, or at the end of the stream before it.
        (kept_0, gained_0), (kept_1, gained_1) = self._at(0.0), self._at(1.0)
        ends = [
            np.concatenate([self.modes * kept.mT, self.modes @ gained], axis=-1)
            for kept, gained in ((kept_0, gained_0), (kept_1, gained_1))
        ]
        starts, exits = np.where(backward, *ends[::-1]), np.where(backward, *ends)
        fresh = np.arange(n)[:, None] < (1 if in_series else n)
        joints = starts - np.where(fresh, 0.0, np.roll(exits, 1, axis=-2))
        self.size = np.linalg.solve(joints[..., :n], fresh * inlet - joints[..., n:])

        leaving = exits[..., :n] @ self.size + exits[..., n:]
        outlet = leaving[..., -1:, :] if in_series else share.mT @ leaving
        (self.T_fo,) = _rows(self.T_a + outlet)
        kept = -np.expm1(-self.rate) / self.rate
        small = np.minimum(self.rate, 1e-4)  # there 1 − kept is mostly rounding error
        gained = np.where(
            self.rate < 1e-4, 1 / 2 - small / 6 + small**2 / 24, (1 - kept) / self.rate
        )
        self.means = self._temperatures(kept, self.drive * gained)

    def at(self, share: Number) -> list[Number]:
        """Every node's temperature, this share of the length from the inlet's end."""
        return self._temperatures(*self._at(np.clip(share, 0, 1)[..., None, None]))

    def _at(self, share: Number) -> tuple[np.ndarray, np.ndarray]:
        """How much of each mode is left at this place, and what the sun has added to it."""
        lost = -np.expm1(-self.rate * np.where(self.backward, 1 - share, share))
        return 1 - lost, self.drive * lost / self.rate

    def _temperatures(self, kept: np.ndarray, gained: np.ndarray) -> list[Number]:
        streams = self.modes @ (self.size * kept + gained)
        return _rows(self.T_a + np.concatenate([streams, self.follow @ streams + self.lift], -2))


def _column(values: Sequence[Number], shape: tuple[int, ...]) -> np.ndarray:
    column = np.empty((*shape, len(values), 1))
    for row, value in enumerate(values):
        column[..., row, 0] = value
    return column


def _rows(column: np.ndarray) -> list[Number]:
    return column[:, 0].tolist() if column.ndim == 2 else [*np.moveaxis(column[..., 0], -1, 0)]
