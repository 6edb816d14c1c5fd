"""Answers that resemble a classmate's. They are things to look at, and never change a mark."""

import itertools
import math
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

# Changing one word in eight leaves about this share of a text's three-word phrases.
_SHARED_PHRASES = 0.6
_FEWEST_PHRASES = 6
_SAME_NUMBER = 0.005
# How many students of a class may be expected on the list by chance alone.
_FALSE_ALARMS = 0.3

Numbers = Mapping[str, Mapping[str, float]]


class Fit(NamedTuple):
    """The wrong `answers` of `student` that are right for each of the `others`."""

    student: str
    answers: list[str]
    others: list[str]


def alike_texts(texts: Mapping[str, str], question: str = "") -> list[list[str]]:
    """Groups of students who wrote nearly the same. Quoting the `question` does not count."""
    quoted = _phrases(question)
    phrases = {key: _phrases(text) - quoted for key, text in texts.items()}
    groups = {key: {key} for key in texts if len(phrases[key]) >= _FEWEST_PHRASES}
    for one, other in itertools.combinations(groups, 2):
        shared = 2 * len(phrases[one] & phrases[other]) / (len(phrases[one]) + len(phrases[other]))
        if shared >= _SHARED_PHRASES and groups[one] is not groups[other]:
            joined = groups[one] | groups[other]
            groups.update(dict.fromkeys(joined, joined))
    return [sorted(group) for key, group in groups.items() if len(group) > 1 and key == min(group)]


def _phrases(text: str) -> set[tuple[str, ...]]:
    words = re.findall(r"\w+", text.casefold())
    return set(zip(words, words[1:], words[2:], strict=False))


def fitting_numbers(wrong: Numbers, expected: Numbers) -> list[Fit]:
    """Both map a student to values by the answer's name; `expected` has the whole class.

    In a large class nearly any believable number is right for somebody. So a fit is listed only
    if it has too many figures, or too many answers, to be chance.
    """
    spreads = {}
    for name in {name for answers in wrong.values() for name in answers}:
        values = [theirs[name] for theirs in expected.values() if name in theirs] or [0]
        spreads[name] = max(max(values) - min(values), abs(values[0]) / 10, 1e-300)
    comparisons = sum(map(bool, wrong.values())) * (len(expected) - 1)
    fits = []
    for student, answers in wrong.items():
        found: dict[tuple[str, ...], list[str]] = {}
        for other, theirs in expected.items():
            odds = {
                name: min(1, 4 * max(gap, _rounding(value)) / spreads[name])
                for name, value in answers.items()
                if name in theirs
                and (gap := abs(value - theirs[name])) <= _SAME_NUMBER * abs(theirs[name])
            }
            chance = math.comb(len(answers), len(odds)) * math.prod(odds.values())
            if odds and other != student and chance * comparisons < _FALSE_ALARMS:
                found.setdefault(tuple(odds), []).append(other)
        if found:
            most = max(found, key=len)
            fits.append(Fit(student, list(most), found[most]))
    return fits


def _rounding(value: float) -> float:
    """Half a unit in the last figure that was typed."""
    return 0.5 * 10.0 ** min(0, int(Decimal(repr(value)).normalize().as_tuple().exponent))
