"""Tests frozen by version 0.1.0 give way to today's, which expect the same and explain more."""

import functools
import hashlib

from ..issuing.assignment import Assignment, Cell, read_assignment
from ..issuing.course import built_in_sources

# Known by their digest, so tests that an instructor has edited stay in force.
_SUCCEEDED = {
    "3c77fea2b96dbb41": ("A1", "Q1"),
    "5338d845cba9d786": ("A1", "Q2"),
    "2266893791c33965": ("A1", "Q3"),
    "086321afd526807d": ("A1", "Q4"),
    "8e32e8453bd49b21": ("A2", "Q1"),
    "e001c5500f9ce63f": ("A2", "Q2"),
    "6ae29abd857d5365": ("A2", "Q4"),
    "742bda2ed7b00285": ("A3", "Q1"),
    "391e8d59c9048aa1": ("A3", "Q2"),
    "c1e17f7d36c9da68": ("A3", "Q4"),
    "14c89aaac0403fc5": ("A4", "Q1"),
    "0e06443aabf963f7": ("A4", "Q2"),
    "0b778e12eff3c133": ("A4", "Q4"),
}


def tests_in_force(test: Cell) -> str:
    """The hidden code to run for a question."""
    known = _SUCCEEDED.get(hashlib.sha256(test.hidden.encode()).hexdigest()[:16])
    if known is None:
        return test.hidden
    name, question = known
    return next(cell.hidden for cell in _built_in(name).questions if cell.id == question)


@functools.cache
def _built_in(name: str) -> Assignment:
    return read_assignment(built_in_sources()[name], name)
