"""Axis limits that hold still while a slider moves."""

from collections.abc import Iterable

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

Span = tuple[float, float]
Wanted = tuple[float | None, float | None] | None

_SLIVER = 0.25
_MARGIN = 0.06
_HEADROOM = 0.3


def steady_limits(
    data: Iterable[ArrayLike],
    held: Span | None,
    wanted: Wanted = None,
    *,
    log: bool = False,
    tight: bool = False,
) -> Span:
    """Limits round the data: those already `held`, unless the data leave them or are a sliver.

    An end given in `wanted` is fixed. `tight` leaves no margin on the first drawing.

    >>> steady_limits([[2.0, 7.0]], held=(0.0, 10.0))
    (0.0, 10.0)
    """
    fixed_low, fixed_high = wanted or (None, None)
    if fixed_low is not None and fixed_high is not None:
        return float(fixed_low), float(fixed_high)
    fixed = [end for end in (fixed_low, fixed_high) if end is not None]
    values = np.concatenate([np.ravel(part) for part in (*data, fixed)], dtype=float)
    values = values[np.isfinite(values) & ((values > 0) | (not log))]
    if values.size == 0:
        return held or (1.0, 10.0)
    values = np.clip(values, fixed_low, fixed_high) if fixed else values
    scale = np.log10 if log else np.asarray
    low, high = float(scale(values.min())), float(scale(values.max()))
    flat = high - low <= 1e-9 * max(abs(low), abs(high))

    below = above = 0.0 if tight else _MARGIN
    if held is not None:
        bottom, top = (float(end) for end in scale(held))
        if bottom <= low and high <= top and (flat or high - low >= _SLIVER * (top - bottom)):
            return held
        # Data that have left on one side are likely to keep going.
        below = _HEADROOM if low < bottom else below
        above = _HEADROOM if high > top else above
    span = high - low
    if flat:
        span, below, above = abs(high) or 1.0, 0.1, 0.1
    bottom, top = low - below * span, high + above * span
    if log:
        bottom, top = min(10**bottom, values.min()), max(10**top, values.max())
    else:
        if low >= 0 and high > 0:
            bottom = max(bottom, 0.0)
        if held is not None or not tight:
            ticks = MaxNLocator(12, steps=[1, 2, 5, 10]).tick_values(bottom, top)
            bottom, top = min(ticks[0], low), max(ticks[-1], high)
    return (
        float(bottom if fixed_low is None else fixed_low),
        float(top if fixed_high is None else fixed_high),
    )
