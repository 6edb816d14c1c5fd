"""Every lesson's problems, found by name: a new lesson needs no new test."""

import contextlib

import pytest

from solar_lib.teaching import _problems

LESSONS = _problems.lessons()
PROBLEMS = {}
for number in LESSONS:
    # A module that cannot load fails its own lesson's tests, and leaves the others running.
    with contextlib.suppress(Exception):
        PROBLEMS |= {f"{number}-{label}": p for label, p in _problems.load(number).items()}
every_lesson = pytest.mark.parametrize("lesson", LESSONS)


def every(kind=_problems.Problem):
    chosen = {name: problem for name, problem in PROBLEMS.items() if isinstance(problem, kind)}
    return pytest.mark.parametrize("problem", chosen.values(), ids=chosen)
