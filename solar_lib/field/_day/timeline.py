"""Put readings in order, part them into days, and weigh each by the time that it stands for."""

from typing import NamedTuple

import numpy as np

from solar_lib.field._sheet.clock import BETWEEN_DATES, HOUR, time_of_day
from solar_lib.field._sheet.reading import Sheet

_NIGHT = 6 * HOUR
_LIT = 20  # W/m²
_SHOWN = 4


class Timeline(NamedTuple):
    """For each usable row in the order of time: its place in the sheet, day, and seconds."""

    rows: np.ndarray
    day: np.ndarray
    seconds: np.ndarray
    names: list[str]


def arrange(sheet: Sheet) -> Timeline:
    rows, time = np.flatnonzero(sheet.kept), sheet.values["time"]
    steps = np.diff(time[rows] % BETWEEN_DATES)
    newest_first = np.sum(steps < 0) > np.sum(steps > 0)
    rows = rows[::-1] if newest_first else rows
    if sheet.dates:
        date = time[rows] // BETWEEN_DATES
        rows = rows[np.lexsort((time[rows], -date if newest_first else date))]
        date = (time[rows] // BETWEEN_DATES).astype(int)
        starts = np.r_[True, np.diff(date) != 0]
        names = [sheet.dates[i] or "no date" for i in date[starts]]
        return Timeline(rows, np.cumsum(starts) - 1, time[rows] % BETWEEN_DATES, names)

    stray = np.zeros_like(sheet.kept)
    stray[rows] = _out_of_order(time[rows])
    sheet.drop(stray, "its time is out of order")
    rows = rows[~stray[rows]]
    starts = np.r_[True, np.diff(time[rows]) < 0]
    if not sheet.of_day or time[rows].max() > 24 * HOUR:
        starts |= _after_a_night(time[rows], sheet.values["I_T"][rows])
    if starts[1:].any():
        lines = ", ".join(map(str, sheet.lines[rows[starts]][1 : _SHOWN + 1]))
        sheet.notes.append(
            "There are no dates. A new day was begun where the clock goes back or a night has "
            f"passed: at line {lines}{', ...' * int(starts.sum() > _SHOWN + 1)}."
        )
    names = [f"day {n + 1}" for n in range(starts.sum())]
    return Timeline(rows, np.cumsum(starts) - 1, time[rows], names)


def _out_of_order(time: np.ndarray) -> np.ndarray:
    """One mistyped time, between two that agree, is no new day."""
    stray = np.zeros(len(time), dtype=bool)
    if len(time) > 3:
        before, now, after = time[:-2], time[1:-1], time[2:]
        close = (after > before) & (after - before <= 4 * np.median(abs(np.diff(time))))
        stray[1:-1] = close & ((now < before) | (now > after))
    return stray


def _after_a_night(time: np.ndarray, I_T: np.ndarray) -> np.ndarray:
    """The first row past the middle of each long spell without sun."""
    starts, lit = np.zeros(len(time), dtype=bool), np.flatnonzero(I_T > _LIT)
    for i in np.flatnonzero(np.diff(time[lit]) >= _NIGHT):
        dusk, dawn = lit[i], lit[i + 1]
        starts[dusk + np.argmax(time[dusk : dawn + 1] > (time[dusk] + time[dawn]) / 2)] = True
    return starts


def weigh(line: Timeline, max_gap: float | None) -> tuple[np.ndarray, str, list[str]]:
    """The trapezium rule's hours for each row, the rule in words, and notes on the gaps."""
    steps, same_day = np.diff(line.seconds), np.diff(line.day) == 0
    forward = steps[same_day & (steps > 0)]
    if not forward.size:
        raise ValueError("no day in it has readings at two different times.")
    usual = float(np.median(forward))
    longest = 60 * max_gap if max_gap else float(np.clip(2.5 * usual, 1.5 * HOUR, 4 * HOUR))
    bridged = same_day & (steps <= longest)
    halves = np.where(bridged, steps, 0) / 2 / HOUR
    if not halves.any():
        raise ValueError(
            f"its readings are all more than {longest / 60:g} minutes apart, too far to add up. "
            "Check the unit of the time."
        )
    rule = (
        "Heat and sunlight were added up by the trapezium rule, from each day's first reading to "
        f"its last, across gaps of up to {longest / 60:g} minutes (--max-gap)."
    )
    gaps = {
        "Left out, for want of readings": same_day & ~bridged,
        "Bridged by a straight line, with no readings": bridged & (steps > max(3 * usual, 600)),
    }
    notes = [f"{what}: {_spans(line, where)}." for what, where in gaps.items() if where.any()]
    return np.r_[halves, 0] + np.r_[0, halves], rule, notes


def _spans(line: Timeline, where: np.ndarray) -> str:
    gaps = np.flatnonzero(where)
    spans = [
        f"the gap from {time_of_day(line.seconds[i])} to {time_of_day(line.seconds[i + 1])}"
        + (f" on {line.names[line.day[i]]}" if line.day[0] != line.day[-1] else "")
        for i in gaps[:_SHOWN]
    ]
    return ", ".join(spans) + (f" and {len(gaps) - _SHOWN} more" if len(gaps) > _SHOWN else "")
