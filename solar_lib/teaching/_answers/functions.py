"""Find the slip behind what a student's function returns on a few trials."""

import random
from collections.abc import Callable, Mapping, Sequence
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
    probe: Callable[[Case], Any] | None = None,
) -> Diagnosis:
    """Judge the `results` of a function that should return the steps `names` for each case.

    `probe` calls it on a further case, or returns None. That parts slips which fit `cases` alike.
    """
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
    wrong_first = sorted(range(len(cases)), key=lambda i: agrees(ours[i], results[i], rel, within))

    def fits(slip: Slip, start: Values, result: Any) -> bool:
        values = slip.worked(working, start, working.needs(names, slip.route))
        got, wanted = returned(working, names, values, slip), returned(working, names, start)
        # A slip's error must be met closely too, or any small slip would do for any other.
        error = np.nan_to_num(abs(got - wanted), posinf=0) if got.size == wanted.size else 0
        margin = within + np.minimum(2e-3 * abs(got), 0.02 * error + rel * abs(got))
        return agrees(got, result, 0, margin)

    telling = any(map(_is_telling, results))
    with np.errstate(all="ignore"):
        made = slips(working, names, right[0])
        found = [
            slip for slip in made if all(fits(slip, right[i], results[i]) for i in wrong_first)
        ]
        for case in _other_cases(working, cases[0]) if probe and found[1:] else ():
            if probe and (result := probe(case)) is not None:
                start = working.solve(case)
                fewer = [slip for slip in found if fits(slip, start, np.ravel(result))]
                telling = telling or (bool(fewer) and _is_telling(result))
                found = fewer or found
    return likeliest((slip.weight, slip.cause) for slip in found if telling)


def _is_telling(result: Any) -> bool:
    """Nothing but zeros, or no values at all, could come from almost any slip."""
    return bool(np.any(np.isfinite(result) & (result != 0)))


def _other_cases(working: Working, case: Case) -> list[Case]:
    """Return cases far from a real one, where a cut-off may no longer hide what went wrong."""
    draw = random.Random(0)

    def moved(name: str, value: Any, cooling: float) -> Any:
        given = working.givens.get(name)
        if given is None or isinstance(value, int):
            return value
        return value * (cooling if given.is_temperature else draw.uniform(0.7, 1))

    return [{n: moved(n, v, cooling) for n, v in case.items()} for cooling in (0.9, 0.1, 0.001)]
