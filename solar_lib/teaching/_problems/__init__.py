"""The practice problems: lesson_NN.py holds `PROBLEMS`. See docs/writing-exercises.md."""

import importlib
import pkgutil

from solar_lib.teaching._answers.working import Given, Step, Working

from ._decisions import Design, Mistake, MultipleChoice, Requirement
from ._formulas import Equation, Expression
from ._functions import Function
from ._numbers import Number
from ._problem import Problem
from ._sheet import Sheet
from ._walk import Walk, givens_table

__all__ = [
    "Design",
    "Equation",
    "Expression",
    "Function",
    "Given",
    "Mistake",
    "MultipleChoice",
    "Number",
    "Problem",
    "Requirement",
    "Sheet",
    "Step",
    "Walk",
    "Working",
    "givens_table",
    "lessons",
    "load",
]


def lessons() -> list[str]:
    """Return the numbers of the lessons that have problems, such as "05"."""
    names = (module.name for module in pkgutil.iter_modules(__path__))
    return sorted(name.removeprefix("lesson_") for name in names if name.startswith("lesson_"))


def load(lesson: str) -> dict[str, Problem]:
    """Return a lesson's problems by label, such as "1" or "2a"."""
    module = importlib.import_module(f"{__name__}.lesson_{lesson}")
    return {str(label): problem for label, problem in module.PROBLEMS.items()}
