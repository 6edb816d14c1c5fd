"""Which column of a lab sheet holds which quantity, and in what unit."""

import re
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from solar_lib.field._sheet.numbers import is_number
from solar_lib.field._sheet.quantities import (
    MEASURED,
    QUANTITIES,
    SENSOR_TAG,
    TEMPERATURES,
    is_named,
    other_sunlight,
)
from solar_lib.field._sheet.units import Unit, read_unit, squash

_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))", re.DOTALL)
_LONGEST_HEADING = 200


class Column(NamedTuple):
    """`stated` is the unit as the sheet spells it, known or not."""

    place: int
    heading: str
    stated: str

    def __str__(self) -> str:
        return f"column {self.place + 1}, {self.heading!r}"

    @property
    def name(self) -> str:
        return split_heading(self.heading)[0]

    @property
    def unit(self) -> Unit | None:
        return read_unit(self.stated)


class Wanted(NamedTuple):
    """The quantities to find. Of those in one tuple, the first that the sheet has is taken."""

    needed: Sequence[tuple[str, ...]]
    optional: Sequence[tuple[str, ...]]
    mapped: Mapping[str, str | int]


class Missing(ValueError):
    """The sheet has no column for the quantities `keys`."""

    def __init__(self, message: str, keys: Sequence[str]) -> None:
        super().__init__(message)
        self.keys = keys


class WrongSunlight(ValueError):
    """The only irradiance is not that on the collector's plane."""


def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name and the unit written after it, which may be empty.

    >>> split_heading("Inlet (°C)"), split_heading("m_dot_kg_h")
    (('Inlet', '°C'), ('m_dot', 'kg_h'))
    """
    heading = heading[:_LONGEST_HEADING]
    if bracketed := _BRACKETED.fullmatch(heading):
        return bracketed[1], bracketed[2] or bracketed[3] or ""
    for gap in re.finditer(r"[\s_,/:.-]+|(?=[°º℃℉])", heading):
        name, rest = heading[: gap.start()], heading[gap.end() :]
        of_day = squash(name).endswith(("of", "ofthe")) and squash(rest) == "day"
        if read_unit(rest) and squash(name) and not rest.startswith("in") and not of_day:
            return name, rest
    return heading, ""


def columns_of(cells: Sequence[str], units_row: Sequence[str] = ()) -> list[Column]:
    columns = []
    for place, (heading, below) in enumerate(zip_longest(cells, units_row, fillvalue="")):
        stated = split_heading(heading)[1]
        above_unit, below_unit = read_unit(stated), read_unit(below)
        if above_unit and below_unit and above_unit != below_unit:
            raise ValueError(f"{heading!r} has another unit, {below!r}, in the row under it.")
        if below_unit or not stated:
            stated = below if squash(below) else ""
        columns.append(Column(place, heading, stated))
    return columns


def candidates(key: str, columns: Sequence[Column]) -> list[Column]:
    named = [column for column in columns if is_named(key, column.name, column.unit)]
    if key == "I_T":
        named = [column for column in named if not other_sunlight(column.heading)]
    if key in ("m_dot", "speed"):
        named = [column for column in named if "wind" not in column.heading.casefold()]
    # Of "Inlet [°C]" and "Inlet [%]", or of W/m² and mV, the unit tells which is meant.
    for kind in QUANTITIES[key].kinds:
        if fitting := [c for c in named if c.unit and c.unit.kind == kind]:
            return [c for c in named if c in fitting or not c.stated]
    return named


def _chosen(wanted: str | int, columns: Sequence[Column]) -> list[Column]:
    """The columns that a user's heading or column number stands for, or several as "3+4"."""
    text = str(wanted).strip()
    if exact := [c for c in columns if c.heading == text and not isinstance(wanted, int)]:
        return exact
    if text.isdecimal():
        return [c for c in columns if c.place + 1 == int(text)]
    if "+" in text and all(len(_chosen(part, columns)) == 1 for part in text.split("+")):
        return [_chosen(part, columns)[0] for part in text.split("+")]
    plain = squash(text)
    return [c for c in columns if plain and plain in (squash(c.heading), squash(c.name))]


def is_header(cells: Sequence[str], mapped: Mapping[str, str | int]) -> bool:
    """Whether a row names three quantities. A title that quotes their values does not."""
    words = [cell for cell in cells if cell and not is_number(cell)]
    if len(words) < 3 or sum(map(is_number, cells)) >= len(words) - 1:
        return False
    columns = [column for column in columns_of(cells) if column.heading in words]
    named = {
        key
        for key in (*MEASURED, "time")
        if (_chosen(mapped[key], columns) if key in mapped else candidates(key, columns))
    }
    if _other_sunlight(columns):
        named.add("I_T")
    return len(named) >= (3 if "I_T" in named or "time" not in named else 4)


def is_units_row(cells: Sequence[str]) -> bool:
    return any(map(read_unit, cells)) and sum(map(is_number, cells)) <= 1


def find_columns(columns: Sequence[Column], wanted: Wanted) -> dict[str, list[Column]]:
    """The column of each quantity, or those to average. Anything in doubt raises."""
    mapped, found = wanted.mapped, dict[str, list[Column]]()
    groups = [*wanted.needed, *wanted.optional]
    for group in sorted(groups, key=lambda group: mapped.keys().isdisjoint(group)):
        for key in [key for key in group if key in mapped] or group:
            if options := _options(key, columns, found, mapped):
                found[key] = options
                break
    if missing := [group[0] for group in wanted.needed if found.keys().isdisjoint(group)]:
        raise _missing(missing, columns, found)
    return {key: found[key] for key in QUANTITIES if key in found}


def _options(
    key: str,
    columns: Sequence[Column],
    found: Mapping[str, list[Column]],
    mapped: Mapping[str, str | int],
) -> list[Column]:
    taken = {column: other for other, several in found.items() for column in several}
    if key in mapped:
        options = _chosen(mapped[key], columns)
        if not options:
            raise ValueError(f"no column {mapped[key]!r} for {key}. {_listed(columns)}")
        if twice := [column for column in options if column in taken]:
            raise ValueError(f"{twice[0]} cannot be both {taken[twice[0]]} and {key}.")
        together = "+" in str(mapped[key])
    else:
        options = [column for column in candidates(key, columns) if column not in taken]
        tags = [SENSOR_TAG.search(column.heading) for column in options]
        together = all(tags) and len({column.heading for column in options}) == len(options)
    if len(options) > 1 and not (together and key in TEMPERATURES):
        places = "+".join(str(column.place + 1) for column in options)
        average = f" If they are sensors side by side, {key}={places} averages them."
        raise ValueError(
            f"{key} could be {' or '.join(map(str, options))}. Choose one with "
            f"{how_to('column', key, options[0].place + 1)}.{average * (key in TEMPERATURES)}"
        )
    return options


def _other_sunlight(columns: Sequence[Column]) -> list[Column]:
    return [
        c
        for c in columns
        if other_sunlight(c.heading)
        and (not c.unit or c.unit.kind in QUANTITIES["I_T"].kinds)
        and "wind" not in c.heading.casefold()
    ]


def wrong_sunlight(column: Column) -> str:
    return (
        f"{column}, is {other_sunlight(column.heading)}. An efficiency "
        "needs all the sunlight on the collector's own plane, so measure with the pyranometer "
        "tilted as the collector is."
    )


def _missing(
    keys: Sequence[str], columns: Sequence[Column], found: Mapping[str, list[Column]]
) -> ValueError:
    if "I_T" in keys and (other := _other_sunlight(columns)):
        flat = " Only if the collector itself lay flat, head that column I_T."
        message = wrong_sunlight(other[0])
        return WrongSunlight(message + flat * ("horizontal plane" in message))
    wanted = ", ".join(f"{key} ({QUANTITIES[key].meaning})" for key in keys)
    message = f"found no column for {wanted}. {_listed(columns)}"
    for key in keys:
        if spare_columns(key, columns, found):
            message += f" If one of them is {key}, name it: {how_to('column', key, 'HEADING')}."
            break
    if "m_dot" in keys or "speed" in keys:
        message += " Give a constant flow with --m-dot (m_dot=)."
    return Missing(message, keys)


def spare_columns(
    key: str, columns: Sequence[Column], found: Mapping[str, list[Column]]
) -> list[Column]:
    """The unread columns that could hold `key`, for all that their units show."""
    taken = {column for several in found.values() for column in several}
    spare = (c for c in columns if c.heading and c not in taken)
    return [c for c in spare if not c.unit or c.unit.kind in QUANTITIES[key].kinds]


def _listed(columns: Sequence[Column]) -> str:
    return f"Its columns: {', '.join(repr(c.heading[:40]) for c in columns[:30] if c.heading)}."


def find_units(found: Mapping[str, list[Column]], given: Mapping[str, str]) -> dict[Column, Unit]:
    """The unit of each measured column. None is ever inferred from the numbers."""
    units, faults, bare = {}, [], []
    for key, column in ((name, c) for name in MEASURED for c in found.get(name, ())):
        quantity, stated = QUANTITIES[key], given.get(key, column.stated)
        unit = read_unit(stated)
        if unit and unit.kind in quantity.kinds:
            units[column] = unit
        elif stated:
            faults.append(
                f"{key} ({column}) has {stated!r}, which is no unit that we know for it: convert "
                f"the column to {quantity.usual_units}"
            )
        else:
            faults.append(f"{key} ({column}) has no unit, such as {quantity.usual_units}")
            bare.append(key)
    if faults:
        advice = "Write each column's own unit in brackets after its name"
        if bare:
            example = QUANTITIES[bare[0]].usual_units.replace(",", " ").split()[0]
            advice += f", or give it in the form {how_to('unit', bare[0], example)}"
        raise ValueError(f"{'; '.join(faults)}. {advice}.")
    return units


def how_to(option: str, key: str, value: str | int) -> str:
    """One setting, for the command line and for Python."""
    return f"--{option} {key}={value} (in Python, {option}s={{{key!r}: {value!r}}})"
