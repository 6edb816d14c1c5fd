"""The numerical steps that the models share: a limit at zero, a blend, and iteration."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from solar_lib._core.quantities import Number

TOLERANCE = 1e-6  # K
_PASSES = 400
_QUICK_PASSES = 12


class ConvergenceError(RuntimeError):
    """The temperatures of a model did not settle."""


def divide(top: Number, bottom: Number, at_zero: Number) -> Number:
    """top / bottom, with the limit `at_zero` wherever bottom is zero."""
    if isinstance(bottom, float):
        return top / bottom if bottom else at_zero + np.zeros_like(top)
    zero = bottom == 0
    if not np.count_nonzero(zero):
        return top / bottom
    return np.where(zero, at_zero, top / np.where(zero, 1.0, bottom))


def clip(value: Number, low: Number, high: Number) -> Number:
    """`np.clip`, which takes longer than a whole formula does on one number."""
    if isinstance(value, float) and isinstance(low, float) and isinstance(high, float):
        return low if value < low else high if value > high else value
    return np.asarray(value).clip(low, high)


def blend(x: Number, start: float, end: float, before: Number, after: Number) -> Number:
    """`before` up to x = start, `after` from x = end, and a straight line between."""
    share = clip((x - start) / (end - start), 0.0, 1.0)
    return (1 - share) * before + share * after


def polynomial(x: Number, *coefficients: float) -> Number:
    """The highest power comes first. `np.polyval` does this, at several times the cost."""
    value = coefficients[0] * x
    for coefficient in coefficients[1:-1]:
        value += coefficient
        value *= x
    value += coefficients[-1]
    return value


class Guesses:
    """Temperatures to loop over. Each pass must `improve` them; the loop ends once they settle."""

    def __init__(self, *temperatures: Number, costly: bool = False) -> None:
        self.costly = costly  # a pass takes far longer than `_secant`
        self.latest: Sequence[Number] = temperatures

    def improve(self, *temperatures: Number) -> None:
        self.latest = temperatures

    def __iter__(self) -> Iterator[Sequence[Number]]:
        earlier: tuple[Sequence[Number], Sequence[Number]] | None = None
        change_before = np.inf
        for count in range(_PASSES):
            tried = self.latest
            yield tried
            better = self.latest
            steps = [new - old for new, old in zip(better, tried, strict=True)]
            change = next((size for size in map(_largest, steps) if not size < TOLERANCE), None)
            if change is None:
                return
            if not change < 1e9:
                break
            if count >= _QUICK_PASSES:
                # Strong radiation makes whole steps overshoot by turns; part steps do not.
                part = 0.6 if count < _PASSES // 4 else 0.25
                self.latest = [old + part * step for old, step in zip(tried, steps, strict=True)]
            elif earlier:
                self.latest = _secant(better, steps, *earlier)
            # The short cut pays for its own arithmetic only where the changes shrink slowly.
            if earlier or self.costly or (count > 1 and change > 0.17 * change_before):
                earlier = better, steps
            change_before = change
            del tried, steps  # a large sweep should not hold them through the next pass
        raise ConvergenceError(
            f"The temperatures did not settle: after {count + 1} passes they still moved by "
            f"{change:.3g} K. Check the inputs' units, and that any correlation of your "
            "own is continuous."
        )


def _secant(
    better: Sequence[Number],
    steps: Sequence[Number],
    better_before: Sequence[Number],
    steps_before: Sequence[Number],
) -> list[Number]:
    """Where the last two passes are heading (Anderson's method), for designs that settle slowly."""
    along: Number = 0.0
    size: Number = 1e-30  # points that have settled have no direction
    for step, before in zip(steps, steps_before, strict=True):
        turn = step - before
        along, size = along + step * turn, size + turn * turn
    back = clip(along / size, -0.5, 0.5)
    return [now - back * (now - then) for now, then in zip(better, better_before, strict=True)]


def _largest(change: Number) -> float:
    return (
        abs(change)
        if isinstance(change, float)
        else float(max(change.max(initial=0), -change.min(initial=0)))
    )
