"""Times as people write them, as seconds.

Only the time between readings of one day is needed. So a date is a label and is never parsed, and
it does not matter whether 01/02 is in January or February.
"""

import math
import re
from collections.abc import Iterable
from itertools import islice, repeat
from typing import NamedTuple

import numpy as np

from solar_lib.field._sheet.cells import Cells
from solar_lib.field._sheet.headings import Column, how_to
from solar_lib.field._sheet.units import Unit

HOUR = 3600
# Further apart than any two readings of one day, even on a stopwatch that has run for months.
BETWEEN_DATES = 10_000 * HOUR

_HALF = r"\s*([ap])\.?\s?m\b\.?"
_CLOCK = re.compile(
    rf"(?<![\d:])(\d{{1,4}})[:h](\d\d)(?::(\d\d(?:[.,]\d+)?)|([.,]\d+))?(?!\d)(?:{_HALF})?"
    r"|(?<=\d{8}T)(\d\d)(\d\d)(\d\d)",
    re.IGNORECASE | re.ASCII,
)
# 11.05.30, 11.05 am, 9 AM and 1105 hrs, perhaps after a date.
_LOOSE = re.compile(
    rf"(?<!\S)(\d\d?)(?:\.?(\d\d)(?:\.(\d\d))?)?(?:\s*h(?:rs?|ours)?\.?)?({_HALF})?$", re.IGNORECASE
)
_TIME = r"\d\d?(?:[:.h]?\d\d){0,2}(?:\s*[ap]\.?m\.?)?"
_SPAN = re.compile(rf"({_TIME})\s*(?:[-–—]|to)\s*({_TIME})", re.IGNORECASE)
_LONGEST_SUNSHINE = 18 * HOUR


class Clock(NamedTuple):
    """`seconds` is NaN where a cell holds no time, and `BETWEEN_DATES` more for each new date."""

    seconds: np.ndarray
    dates: tuple[str, ...] = ()
    of_day: bool = True
    notes: tuple[str, ...] = ()


def has_clock(cell: str) -> bool:
    return bool(_CLOCK.search(cell))


def read_written(times: Cells, dates: Cells | None, unit: Unit | None, I_T: np.ndarray) -> Clock:
    """Times such as 13:05. The sunlight tells a stopwatch's 45:00 from a clock's."""
    if _are_spans(times):
        starts = Cells(map(_start, block) for block in times.blocks())
        clock = read_written(starts, dates, unit, I_T)
        note = (
            f"Spans such as {times.first()!r} were read as their start, so a day's total ends "
            "where its last span begins."
        )
        return clock._replace(notes=(*clock.notes, note))
    form = unit.name if unit else ""
    cells = iter(times) if any(map(has_clock, times)) else map(_with_colons, times)
    seconds, labels, marks = _parse(cells, dates, stopwatch=form == "mm:ss")
    if np.isnan(seconds).all():
        raise ValueError(f"the time has entries such as {times.first()!r}. Write times as 13:05.")
    if form == "mm:ss" or marks == {"tenths"}:
        return _stopwatch(Clock(seconds, labels))
    if "half" in marks:
        return Clock(seconds, labels)
    if (
        form != "hh:mm"
        and _longest_sunshine(seconds, I_T) > _LONGEST_SUNSHINE
        and ("stamped" not in marks and "seconds" not in marks)
    ):
        note = (
            f"Times such as {times.first()!r} were read as minutes and seconds. As hours and "
            "minutes, the sun would shine all night."
        )
        within = seconds % BETWEEN_DATES
        return _stopwatch(Clock(seconds - within + within / 60, labels, notes=(note,)))
    if form != "hh:mm" and not marks and np.any((seconds % BETWEEN_DATES < HOUR / 2) & (I_T > 100)):
        note = (
            f"Times such as {times.first()!r} were read as hours and minutes. If they are a "
            "stopwatch's minutes and seconds, head the column 'Time [mm:ss]'."
        )
        return Clock(seconds, labels, of_day=False, notes=(note,))
    return _afternoons(Clock(seconds, labels))


def read_plain(
    column: Column,
    times: Cells,
    numbers: np.ndarray,
    dates: Cells | None,
    unit: Unit | None,
    insisted: bool,
) -> Clock:
    """Times that are numbers: a count of some unit, or a clock written as 1105 or 11.05.

    `insisted` says that the unit is the user's word, and not just the heading's.
    """
    numbers = np.clip(numbers, -1e30, 1e30)
    known, form = numbers[np.isfinite(numbers)], unit.name if unit else ""
    days = np.zeros(len(numbers))
    labels: dict[str, int] = {}
    if dates and form in ("", "h", "hh:mm"):
        days += [labels.setdefault(date, len(labels)) * BETWEEN_DATES for date in _filled(dates)]
    named = tuple(map(_tidy, labels)) if any(labels) else ()
    told = form in ("hh:mm", "mm:ss")
    if told or not form or (form == "h" and not insisted):
        seconds, spelt = _as_clock(numbers, dotted=bool(re.search(r"[.,]\d\d$", times.first())))
        if form == "mm:ss":
            return _stopwatch(Clock(seconds / 60))
        if told or _is_clock(known, seconds[np.isfinite(numbers)], in_hours=form == "h"):
            i = int(np.nanargmax(seconds)) if np.isfinite(seconds).any() else 0
            note = f"The time was read as {spelt}: {numbers[i]:g} is {time_of_day(seconds[i])}."
            return _afternoons(Clock(seconds + days, named, notes=() if told else (note,)))
    of_day = bool(known.min() >= 4 and known.max() <= 24 and np.ptp(known) >= 3)
    if not form and of_day:
        note = "The time has no unit, and was read as the hour of the day."
        return Clock(np.round(numbers * HOUR) + days, named, notes=(note,))
    if unit is None or unit.kind != "time":
        raise ValueError(
            f"the time ({column}) is a plain number such as {known[-1]:g}, in no unit that we "
            "know. Say whether it counts s, min, h or d, or is a clock's hh:mm, in the form "
            f"{how_to('unit', 'time', 'UNIT')}."
        )
    if form == "h" and known.max() <= 24:
        return _afternoons(Clock(np.round(numbers * HOUR) + days, named, of_day=known.min() >= 1))
    # A spreadsheet's serial days and a logger's seconds count from decades ago.
    idle_days = max(0, known.min() * unit.scale // (24 * HOUR))
    return Clock(np.round(numbers * unit.scale - 24 * HOUR * idle_days), of_day=False)


def time_of_day(seconds: float) -> str:
    """13:05, or 13:05:30 if the seconds matter. An elapsed time may pass 24:00."""
    minutes, rest = divmod(round(np.nan_to_num(seconds)), 60)
    return f"{minutes // 60:02d}:{minutes % 60:02d}" + (f":{rest:02d}" if rest else "")


def _are_spans(times: Cells) -> bool:
    """Such as 10:00-11:00. The same spelling with an end that never changes is a time zone."""
    spans = map(_SPAN.fullmatch, islice(times, 1000))
    return len({span[2] for span in spans if span}) > 2


def _start(cell: str) -> str:
    return span[1] if (span := _SPAN.fullmatch(cell)) else cell


def _with_colons(cell: str) -> str:
    return _LOOSE.sub(lambda m: f"{m[1]}:{m[2] or '00'}:{m[3] or '00'}{m[4] or ''}", cell)


def _filled(dates: Iterable[str]) -> Iterable[str]:
    date = ""
    for cell in dates:
        yield (date := cell or date)  # people write a date once, on its first row


def _tidy(label: str) -> str:
    """A date without a workbook's midnight, or what an ISO stamp has round its time."""
    return re.sub(r"(?<=\d)(T| +)(00:00:00|Z|[-+][\d:]+)?$", "", label.strip()).strip(" ,")


def _parse(
    times: Iterable[str], dates: Cells | None, stopwatch: bool
) -> tuple[np.ndarray, tuple[str, ...], set[str]]:
    """Seconds, the dates, and which of "half", "tenths", "seconds" and "stamped" were seen."""
    labels: dict[tuple[str, str], int] = {}
    marks = set()

    def one(cell: str, date: str) -> float:
        match = _CLOCK.search(cell.replace("\u202f", " "))
        if not match:
            return math.nan
        groups = match.groups()
        first, second, third, tenths, half = groups[:5] if groups[0] else (*groups[5:], "", "")
        hours, minutes, rest = int(first), int(second), float((third or "0").replace(",", "."))
        if minutes > 59 or rest >= 61:
            return math.nan
        if half:
            hours = hours % 12 + 12 * (half.lower() == "p")
        if half or tenths or rest:
            marks.add("half" if half else "tenths" if tenths else "seconds")
        label = (date, (cell[: match.start()] + cell[match.end() :]).strip())
        within = 60 * hours + minutes
        within = within if (stopwatch and not third) or tenths else round(60 * within + rest)
        return labels.setdefault(label, len(labels)) * BETWEEN_DATES + within

    seconds = np.fromiter(map(one, times, _filled(dates) if dates else repeat("")), dtype=float)
    if any(re.search(r"\d", stamp) for _, stamp in labels):
        marks.add("stamped")
    names = tuple(_tidy(date or stamp) for date, stamp in labels)
    dated = any(date or re.search(r"\d", stamp) for date, stamp in labels)
    if not dated:  # what stood beside the time was a word, such as "hrs" or "noon"
        seconds %= BETWEEN_DATES
    return seconds, names if dated else (), marks


def _longest_sunshine(seconds: np.ndarray, I_T: np.ndarray) -> float:
    """The longest span with no dark row, and no pause that could be a night."""
    known = np.isfinite(seconds) & np.isfinite(I_T)
    steps, lit = np.diff(seconds[known]), I_T[known] > 100
    steps = steps if np.sum(steps > 0) >= np.sum(steps < 0) else -steps
    if not np.any(steps > 0):
        return 0
    pause = min(max(6 * HOUR, 3 * np.median(steps[steps > 0])), BETWEEN_DATES / 2)
    goes_on = lit[1:] & lit[:-1] & (steps >= 0) & (steps <= pause)
    return float(np.bincount(np.cumsum(~goes_on), weights=steps * goes_on).max())


def _stopwatch(clock: Clock) -> Clock:
    """Carry on past 59:59, where a display of minutes and seconds starts again."""
    seconds, known = clock.seconds.copy(), np.isfinite(clock.seconds)
    if np.all(seconds[known] % BETWEEN_DATES < HOUR):
        steps = np.diff(seconds[known])
        usual = np.median(steps) if steps.size else 0
        seconds[known] += HOUR * np.r_[0, np.cumsum((steps < 0) & (steps + HOUR <= 3 * usual))]
    return clock._replace(seconds=seconds, of_day=False)


def _afternoons(clock: Clock) -> Clock:
    """Read 12:30, 1:00, 1:30 as one afternoon."""
    seconds, known = clock.seconds.copy(), np.flatnonzero(np.isfinite(clock.seconds))
    if not known.size or np.max(seconds[known] % BETWEEN_DATES) >= 13 * HOUR:
        return clock
    if np.sum(np.diff(seconds[known]) < 0) > known.size / 2:  # newest first
        known = known[::-1]
    for before, now in zip(known[:-1], known[1:], strict=True):
        early = HOUR <= seconds[now] % BETWEEN_DATES < 8 * HOUR
        if early and 0 <= seconds[now] + 12 * HOUR - seconds[before] <= 3 * HOUR:
            seconds[now] += 12 * HOUR
    if np.array_equal(seconds, clock.seconds, equal_nan=True):
        return clock
    note = "The clock starts again after 12, so the times from 1:00 were read as afternoon."
    return clock._replace(seconds=seconds, notes=(*clock.notes, note))


def _as_clock(numbers: np.ndarray, dotted: bool) -> tuple[np.ndarray, str]:
    """Seconds if the numbers spell a clock, NaN for any that cannot; and that spelling."""
    known = numbers[np.isfinite(numbers)]
    size = np.percentile(known, 90) if np.all(known % 1 == 0) and not dotted else 0
    scale, spelt = (1, "hhmmss") if size > 1e4 else (100, "hhmm") if size > 24 else (1e4, "hh.mm")
    digits = np.round(np.nan_to_num(numbers * scale, nan=-1), 3)
    hours, minutes, rest = digits // 10_000, digits // 100 % 100, digits % 100
    valid = (digits >= 0) & (minutes < 60) & (rest < 60 if scale == 1 else rest == 0)
    return np.where(valid, HOUR * hours + 60 * minutes + rest, np.nan), spelt


def _is_clock(numbers: np.ndarray, seconds: np.ndarray, in_hours: bool) -> bool:
    """A count would run on through 1160 or 11.60, where a clock jumps to the next hour."""
    valid = seconds <= 24 * HOUR
    if valid.mean() < 0.95 or seconds[valid].max() < HOUR:
        return False
    if numbers[valid].max() <= 24:
        return not np.isin(np.round(numbers % 1, 2), (0, 0.25, 0.5)).all()
    # 0, 100, 200 with no unit might count seconds, but no count starts at 800.
    return in_hours or bool(seconds[valid].min() >= 4 * HOUR)
