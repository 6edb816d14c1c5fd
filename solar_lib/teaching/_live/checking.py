"""Judge a step that has just been typed, and leave its result as later cells need it."""

from __future__ import annotations

from typing import Any

import sympy as sp

from solar_lib.teaching._live import comparing
from solar_lib.teaching._live.remarks import Remark, steps_named
from solar_lib.teaching._live.script import Cell
from solar_lib.teaching._live.variables import Variables, execute


def check_step(
    cell: Cell, variables: Variables, before: dict[str, Any], typed: dict[str, Any], shown: Any
) -> Remark | None:
    """`before` is a copy of the names from before it ran, and `typed` holds those that it set.

    The lesson's code is run on the same names, so a changed input changes what is right.
    """
    faults = steps_named(variables.at_fault(cell.index))
    try:
        lessons_shown = execute(cell.code, before, show=not cell.wanted)
    except Exception:
        return Remark(
            "note", f"This cannot be checked{f' until {faults} is mended' * bool(faults)}."
        )
    if not cell.wanted:
        return _check_shown(shown, lessons_shown)

    names = variables.names
    asked = [name for name in cell.wanted if name in typed]
    wanted = asked or [cell.wanted[-1]]
    # With no result under the lesson's name, one under another name, or merely shown, will do.
    offers = [*[shown] * isinstance(shown, sp.Basic | list | float), *reversed(typed.values())]
    remarks = []
    for name in wanted:
        tried = [comparing.unwrapped(x, before[name]) for x in ([typed[name]] if asked else offers)]
        if not tried:
            return Remark("differs", f"This step asks for `{name}`, which has no value yet.")
        right = [(x, wrapper) for x, wrapper in tried if comparing.same(x, before[name])]
        found, wrapper = (right or tried)[0]
        if not right:
            if asked:
                names.update({other: before[other] for other in cell.sets if other not in typed})
                names[name] = found
                variables.record(cell, differs=True)
            why = comparing.difference(found, before[name])
            return Remark("differs", f"`{name}` differs from the lesson's: {why}.")
        if wrapper:
            remarks.append(f"It needed `{wrapper}` to take the formula out, which is done.")
        elif isinstance(found, sp.Eq) and not comparing.same(found.lhs, before[name].lhs):
            remarks.append("Later cells have it in the lesson's arrangement.")
    # Later cells may pick a result apart, so they get it in the lesson's own form.
    names.update({name: before[name] for name in cell.sets if name in before})
    variables.record(cell)
    if faults:
        return Remark("note", f"This follows from {faults}, which differs from the lesson's.")
    named = f"`{', '.join(wanted)}`" if asked else f"Right, and kept as `{wanted[0]}`."
    return Remark("right", " ".join([named + "." * bool(asked and remarks), *remarks]))


def _check_shown(shown: Any, expected: Any) -> Remark | None:
    if shown is None or not isinstance(expected, sp.Basic | tuple | float):
        return None
    found, _ = comparing.unwrapped(shown, expected)
    if comparing.same(found, expected):
        return Remark("right", "As in the lesson.")
    return Remark("differs", f"Not the lesson's result: {comparing.difference(found, expected)}.")
