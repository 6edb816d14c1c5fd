"""What a graded assignment calls: checks of form for students, numbers and tests for its author.

Handouts and course folders store these calls, so they keep their meaning in every release.
"""

from solar_lib.teaching._answers import cells as _cells
from solar_lib.teaching._answers.working import Given, Step, Working

from ._form import check_equation, check_expression, check_function, check_number
from ._hidden import expect_equation, expect_expression, expect_function, expect_number
from ._numbers import pick

__all__ = [
    "Given",
    "Step",
    "Working",
    "check_equation",
    "check_expression",
    "check_function",
    "check_number",
    "expect_equation",
    "expect_expression",
    "expect_function",
    "expect_number",
    "pick",
]

# Every handout, whenever it was released, starts by importing this package.
_cells.explain_slips()
