"""The slips in what goes into one step: a wrong unit, a wrong quantity, two swapped."""

import ast
import itertools
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from . import units
from .edits import Edit, Formula, joined
from .working import Forms, Given, Step, Values, Working, names_in, rename, value_of


def as_printed(name: str, unit: str) -> str:
    return f"({name} - {units.offset(unit)}) / {units.size(unit)}"


def worked_in(unit: str, working: Working, step: Step, text: str) -> str:
    """Return a formula as worked with everything that is printed in `unit` left so."""
    same = [n for n in names_in(text) if n in working.rows and _shares(working.rows[n], unit)]
    text = rename(text, {name: as_printed(name, unit) for name in same})
    converts = _shares(step, unit) and "==" not in text
    return f"({text}) * {units.size(unit)} + {units.offset(unit)}" if converts else text


def _shares(row: Given | Step, unit: str) -> bool:
    return row.is_temperature if unit == "°C" else row.unit == unit


def shortcuts(working: Working, step: Step, text: str, right: Values) -> list[str]:
    """Return the printed units that a step need not convert: °C in a difference, mm in a ratio."""
    printed = {working.rows[name].unit for name in names_in(text) if name in working.rows}
    return [
        unit
        for unit in sorted(filter(units.needs_converting, printed))
        if np.allclose(value_of(worked_in(unit, working, step, text), right), value_of(text, right))
    ]


def misread(working: Working, row: Given | Step) -> Iterator[tuple[str, str, str, float]]:
    """Yield (kind, formula, clause, weight) for each wrong value that one quantity may take."""
    name, unit, what = row.name, row.unit, row.called
    printed, needed = units.spoken(unit), units.spoken(row.si_unit)
    if row.is_temperature:
        clause = f"kelvin and °C are mixed: {what} is on one scale, and the rest on the other"
        yield "unit", f"{name} - 273.15", clause, 1.5 if unit == "°C" else 0.3
        yield "unit", f"{name} + 273.15", clause, 0.2
    elif units.needs_converting(unit):
        size = units.size(unit)
        yield (
            "unit",
            f"{name} / {size}",
            f"{what} is left in {printed}, and is needed in {needed}",
            3,
        )
        wrongly = f"{what} is wrongly converted from {printed} to {needed}"
        yield "unit", f"{name} / {size}**2", f"{wrongly}: the factor is upside down", 0.3
        yield "unit", f"{name} * {size}", f"{wrongly}: it is converted twice", 0.2
        for factor in ("60", "3.6") if "h" in unit else ("10", "0.1"):
            yield "unit", f"{name} * {factor}", wrongly, 0.3
        if size >= 1e6:
            yield "unit", f"{name} / 1000", f"{wrongly}: it is a thousand times too small", 1
    elif unit == "K":
        clause = f"{what} is a difference, the same in K and in °C, and takes no 273.15"
        yield from (("unit", f"{name} {sign} 273.15", clause, 0.3) for sign in "+-")
    elif isinstance(row, Given) and row.value is None:
        for other in units.relatives(unit)[:1] if unit else ():
            clause = f"{what} is converted, though it is already in {needed}"
            yield from (("unit", f"{name} {op} {units.size(other)}", clause, 0.2) for op in "*/")
    elif isinstance(row, Given) and 0 < abs(row.value or 0) < 0.01:
        clause = f"{what} has the wrong power of ten"
        yield from (("unit", f"{name} {op} 10", clause, 0.3) for op in "*/")
    if unit == "m" and isinstance(row, Step):
        yield "unit", f"1000 * {name}", f"{what} is in mm, and is needed in m", 1
    if row.si_unit == "m":
        yield "doubled", f"2 * {name}", f"{what} is taken twice as large as it is", 0.25
        yield "doubled", f"{name} / 2", f"{what} is halved, as a radius for a diameter", 0.25
    if row.is_share:
        yield "wrong-input", f"1 - {name}", f"{what} is replaced by 1 minus it", 0.08
        if unit == "":
            yield (
                "unit",
                f"100 * {name}",
                f"{what} is in per cent, and is needed as a fraction",
                0.1,
            )


def stand_ins(working: Working, name: str, pool: Collection[str]) -> Iterator[tuple[str, float]]:
    """Yield what may be taken for a quantity: most readily, another of the same kind."""
    row = working.rows[name]
    alike = [
        other
        for other in pool
        if other != name
        and units.dimensions(working.rows[other].unit) == units.dimensions(row.unit)
        and working.rows[other].is_temperature == row.is_temperature
    ]
    for other in alike:
        namesake = 2 if other[0] == name[0] else 1
        yield other, 0.7 * namesake / len(alike) ** 0.5


def step_edits(working: Working, step: Step, route: Forms, last: bool) -> Iterator[Edit]:
    text = route[step.name]
    formula = Formula(text, working.called)
    yield from formula.edits()
    names = [name for name in names_in(text) if name in working.rows]
    pool = [n for n in working.rows if step.name not in working.needs([n], route) or n in names]
    for name in names:
        row, uses = working.rows[name], [use for use in formula.uses() if use.id == name]
        wrong: list[tuple[str, str, tuple[str, ...], str, float]] = [
            (k, new, (name,), clause, w) for k, new, clause, w in misread(working, row)
        ]
        others = dict.fromkeys(working.givens if last else (), 0.015)
        for other, weight in (others | dict(stand_ins(working, name, pool))).items():
            clause = f"{working.called(other)} is used where {row.called} belongs"
            wrong.append(("wrong-input", other, (name, other), clause, weight))
        for kind, new, involved, clause, weight in wrong:
            yield Edit(kind, rename(text, {name: new}), involved, clause, weight)
            for use in uses if len(uses) > 1 else ():
                yield Edit(kind, formula.put(use, new), involved, clause, weight * 0.6)
        for use in uses:
            yield from _spelt_out(working, formula, use, route)
    for factor in ("1e8", "1e16", "10", "0.1") if "sigma" in names_in(text) else ():
        changed = rename(text, {"sigma": f"sigma * {factor}"})
        yield Edit("unit", changed, ("sigma",), "σ has the wrong power of ten", 0.4)
    for a, b in itertools.combinations(names, 2):
        clause = f"{working.called(a)} and {working.called(b)} have changed places"
        alike = working.rows[a].si_unit == working.rows[b].si_unit
        yield Edit("swap", rename(text, {a: b, b: a}), (a, b), clause, 0.7 if alike else 0.25)
    for unit, group in unconverted(working, names):
        changed = rename(text, {name: as_printed(name, unit) for name in group})
        if step.is_temperature and unit == "°C" and "==" not in text:
            changed = f"({changed}) + 273.15"
        yield Edit("unit", changed, tuple(group), left_in(working, unit, group), 3)
    if "==" not in text:
        yield from _of_the_whole(working, step, text, pool if last else ())


def _spelt_out(working: Working, formula: Formula, use: ast.Name, route: Forms) -> Iterator[Edit]:
    """Yield the slips of a student who types a quantity's own formula in its place."""
    row = working.rows[use.id]
    if isinstance(row, Step) and not row.rounds and "==" not in (inner := route[use.id]):
        clause = f"the brackets round {row.called}, `{inner}`, are missing"
        involved = (use.id, *names_in(inner))
        yield Edit("brackets", formula.put(use, inner, brackets=False), involved, clause, 1.2)
        for name in names_in(inner):
            given = working.givens.get(name)
            if given and units.size(given.unit) != 1:
                left = rename(inner, {name: as_printed(name, given.unit)})
                clause = left_in(working, given.unit, [name])
                yield Edit("unit", formula.put(use, left), (name,), clause, 0.7)
    elif units.needs_converting(row.unit):
        back = "+ 273.15" if row.unit == "°C" else f"/ {1 / units.size(row.unit)}"
        bare = formula.put(use, f"({as_printed(use.id, row.unit)}) {back}", brackets=False)
        clause = f"the conversion of {row.called} from {units.spoken(row.unit)} needs brackets"
        yield Edit("brackets", bare, (use.id,), clause, 0.4)


def _of_the_whole(working: Working, step: Step, text: str, pool: Collection[str]) -> Iterator[Edit]:
    name = (step.name,)
    yield Edit("sign", f"-({text})", name, "the sign of the whole is wrong", 0.4)
    yield Edit("reciprocal", f"1 / ({text})", name, "the whole is upside down", 0.8)
    yield Edit("doubled", f"2 * ({text})", name, "there is a factor of 2 too many", 0.4)
    yield Edit("dropped", f"({text}) / 2", name, "the result is halved: look for a 2", 0.3)
    for other in pool:
        if other not in names_in(text) and not working.rows[other].is_temperature:
            what, weight = working.called(other), 0.3 / len(pool) ** 0.5
            for sign, verb in (("*", "multiplied"), ("/", "divided")):
                clause = f"the result is {verb} by {what} once too often"
                yield Edit("doubled", f"({text}) {sign} {other}", (other,), clause, weight)


def unconverted(working: Working, names: Sequence[str]) -> Iterator[tuple[str, list[str]]]:
    """Yield each unit that needs converting, with the quantities that come in it."""
    rows = [working.rows[name] for name in names]
    for unit in sorted({"°C", *(row.unit for row in rows if units.needs_converting(row.unit))}):
        if group := [row.name for row in rows if _shares(row, unit)]:
            yield unit, group


def left_in(working: Working, unit: str, group: Sequence[str]) -> str:
    if unit == "°C":
        return (
            "temperatures are in °C where they must be in kelvin: only a difference may stay in °C"
        )
    what, verb = joined([working.called(name) for name in group]), "are" if group[1:] else "is"
    needed = units.spoken(units.si_name(unit))
    return f"{what} {verb} left in {units.spoken(unit)}, and {verb} needed in {needed}"
