"""Call a correlation that the user may have written."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from solar_lib._core.quantities import Number, positive

_POSITIVE = positive("a finite number")


def call_correlation(name: str, function: Callable[..., Number], *arguments: Number) -> Number:
    """`function(*arguments)`, which must be positive. `name` is the argument it was passed as."""
    try:
        value = function(*arguments)
    except (TypeError, ValueError):
        if not any(np.ndim(argument) for argument in arguments):
            raise
        # A function written with `math` or `if` takes one number at a time.
        value = np.vectorize(function, otypes=[float])(*arguments)
    floats = isinstance(value, np.ndarray) and value.dtype == float and value.size
    if floats and np.min(value) > 0 and np.max(value) < np.inf:
        return value  # the full check copies, which a model cannot afford at every pass
    return _POSITIVE.check(f"The result of {name}", value)
