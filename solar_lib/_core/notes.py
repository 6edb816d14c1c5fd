"""Remarks on a result, such as a correlation used outside its range."""

from __future__ import annotations

from typing import Any

import numpy as np

from solar_lib._core.quantities import Number


def note(where: Any, name: str, value: Number, remark: str) -> tuple[str, ...]:
    """`remark` on the values of `name` for which `where` is true; nothing if there are none."""
    if not np.count_nonzero(where):
        return ()
    if isinstance(value, float):
        return (f"{name} = {_short(value)} {remark}.",)
    where, values = np.broadcast_arrays(where, value)
    low, high = _short(values[where].min()), _short(values[where].max())
    span = low if low == high else f"{low} to {high}"
    return (f"{name} = {span} {remark}.",)


def outside(name: str, value: Number, low: float, high: float, what: str) -> tuple[str, ...]:
    """A note if `value` leaves the range in which `what` holds."""
    remark = f"is outside {_short(low)} to {_short(high)}, the range of {what}"
    return note((value < low) | (value > high), name, value, remark)


def _short(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
