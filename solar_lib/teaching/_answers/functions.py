"""Find the slip behind what a student's function returns on a few trials."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import units
from .diagnosis import RIGHT, Cause, Diagnosis, likeliest
from .slips import Slip, slips
from .working import Values, Working

Case = Mapping[str, Any]
# Constants as a student may type them.
_TYPED_CONSTANTS = [{}, {"pi": 3.14, "sigma": 5.67e-8}, {"pi": 3.142}, {"pi": 22 / 7}]


def returned(
    working: Working, names: Sequence[str], values: Values, slip: Slip | None = None
) -> Any:
    """Return the steps `names` as one flat array, each in the unit that it is asked in."""
    shown = [slip.shown(name, values) if slip else values[name] for name in names]
    asked = (units.from_si(v, working.steps[n].unit) for n, v in zip(names, shown, strict=True))
    return np.concatenate([np.ravel(value) for value in asked])


def agrees(ours: Any, theirs: Any, rel: float, within: float) -> bool:
    if np.size(ours) != np.size(theirs):
        return False
    with np.errstate(all="ignore"):
        close = np.isfinite(ours) & (abs(ours - theirs) <= within + rel * abs(ours))
    return bool(np.all(close | (ours == theirs) | (np.isnan(ours) & np.isnan(theirs))))


def diagnose_function(
    working: Working,
    names: Sequence[str],
    cases: Sequence[Case],
    results: Sequence[Any],
    *,
    rel: float = 0.0005,
    within: float = 1e-12,
) -> Diagnosis:
    """Judge the `results` of a function that should return the steps `names` for each case."""
    results = [np.ravel(result) for result in results]
    for constants in _TYPED_CONSTANTS:
        ours = [returned(working, names, working.solve(case, **constants)) for case in cases]
        if all(agrees(a, b, rel, within) for a, b in zip(ours, results, strict=True)):
            return RIGHT
    right = [working.solve(case) for case in cases]
    ours = [returned(working, names, values) for values in right]
    if len(names) > 1 and all(
        agrees(a, b[::-1], rel, within) for a, b in zip(ours, results, strict=True)
    ):
        order = ", then ".join(working.called(name) for name in names)
        return likeliest(
            [(1, Cause("swap", f"This is in the wrong order. Return {order}.", tuple(names)))]
        )
    # Nothing but zeros, or no values at all, could come from almost any slip.
    if not any(np.any(np.isfinite(result) & (result != 0)) for result in results):
        return likeliest([])
    wrong_first = sorted(range(len(cases)), key=lambda i: agrees(ours[i], results[i], rel, within))

    def fits(slip: Slip, index: int) -> bool:
        values = slip.worked(working, right[index], working.needs(names, slip.route))
        got = returned(working, names, values, slip)
        # A slip's error must be met closely too, or any small slip would do for any other.
        error = (
            np.nan_to_num(abs(got - ours[index]), posinf=0) if got.size == ours[index].size else 0
        )
        margin = np.minimum(within + 2e-3 * abs(got), 0.02 * error + within + rel * abs(got))
        return agrees(got, results[index], 0, margin)

    with np.errstate(all="ignore"):
        made = slips(working, names, right[0])
        found = [slip for slip in made if all(fits(slip, index) for index in wrong_first)]
    return likeliest((slip.weight, slip.cause) for slip in found)
