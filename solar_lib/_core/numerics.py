"""The two numerical steps that every model needs: a limit at zero, and iteration."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

import numpy as np

from solar_lib._core.quantities import Number

Outcome = TypeVar("Outcome")

TOLERANCE = 1e-6  # K
_PASSES = 400
_PLAIN_PASSES = 12


class ConvergenceError(RuntimeError):
    """The temperatures of a model did not settle."""


def divide(top: Number, bottom: Number, at_zero: Number) -> Number:
    """top / bottom, with the limit `at_zero` wherever bottom is zero."""
    if isinstance(bottom, float):
        return top / bottom if bottom else at_zero + np.zeros_like(top)
    zero = bottom == 0
    if not np.any(zero):
        return top / bottom
    return np.where(zero, at_zero, top / np.where(zero, 1.0, bottom))


def settle(
    update: Callable[..., tuple[Sequence[Number], Outcome]], start: Sequence[Number]
) -> Outcome:
    """Repeat `update` until the temperatures that it is given are the ones that it returns.

    `update(*temperatures)` returns better temperatures, and what it worked out on the way.
    """
    temperatures = start
    for count in range(_PASSES):
        better, outcome = update(*temperatures)
        changes = [_largest(new - old) for new, old in zip(better, temperatures, strict=True)]
        if all(change < TOLERANCE for change in changes):
            return outcome
        del outcome  # a large sweep should not hold two passes in memory
        if not sum(changes) < 1e9:
            break
        if count >= _PLAIN_PASSES:
            # Strong radiation makes plain passes overshoot by turns; part steps do not.
            step = 0.6 if count < _PASSES // 4 else 0.25
            better = [o + step * (n - o) for n, o in zip(better, temperatures, strict=True)]
        temperatures = better
    raise ConvergenceError(
        f"The temperatures did not settle: after {count + 1} passes they still moved by "
        f"{np.max(changes):.3g} K. Check the inputs' units, and that any correlation of your own "
        "is continuous."
    )


def _largest(change: Number) -> float:
    return abs(change) if isinstance(change, float) else float(np.max(abs(change), initial=0))
