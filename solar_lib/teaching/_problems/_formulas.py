"""Problems answered by a formula, an equation or a number."""

import re
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import sympy as sp

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers.verdicts import Verdict, wrong

from . import _slips
from ._problem import Problem, listed


@dataclass(frozen=True, kw_only=True)
class Expression(Problem):
    """A formula to derive."""

    expected: sp.Expr
    unknown: sp.Expr | None = None
    definitions: eq.Definitions = field(default_factory=dict)
    ranges: eq.Ranges = field(default_factory=dict)

    def _judge(self, answer: Any) -> Verdict:
        formula = eq.as_expression(answer, self.unknown)
        same = partial(eq.equivalent, formula, definitions=self.definitions, ranges=self.ranges)
        if (verdict := self._recognise(self.expected, same)) is not None:
            return verdict
        if same(-self.expected):
            return wrong(_slips.SIGN)
        if self.expected != 0 and same(1 / self.expected):
            return wrong(_slips.RECIPROCAL)
        if same(100 * self.expected):
            return wrong(_slips.PER_CENT)
        if same(3600 * self.expected) or same(self.expected / 3600):
            return wrong(_slips.HOURS)
        advice = "This is a different formula. Check its units, and try a limit that you know."
        return self._unexplained(formula, advice)

    def _unexplained(self, formula: sp.Basic, advice: str, *also_allowed: Any) -> Verdict:
        allowed = [self.expected, *self.definitions, *self.definitions.values(), *also_allowed]
        names = eq.strangers(formula, allowed)
        if constants := [name for name in names if re.fullmatch(r"C_?\d", name)]:
            return wrong(f"A boundary condition has yet to fix {listed(constants)}.")
        if names:
            return wrong(
                f"Your answer holds {listed(names[:6])}, which the result should not. Eliminate "
                "what is still unknown, and check your spelling against the problem's symbols."
            )
        return wrong(advice)


@dataclass(frozen=True, kw_only=True)
class Equation(Expression):
    """A balance to write down, in any arrangement that says `unknown` = `expected`."""

    unknown: sp.Expr

    def _judge(self, answer: Any) -> Verdict:
        equation = eq.as_equation(answer)
        options: dict[str, Any] = {"definitions": self.definitions, "ranges": self.ranges}
        same = partial(eq.same_equation, equation, self.unknown, **options)
        if (verdict := self._recognise(self.expected, same)) is not None:
            return verdict
        if not isinstance(answer, sp.Equality):
            return wrong("Write the whole equation, as `sp.Eq(left, right)`.")
        advice = "This does not balance. List every flow in and out, and check the sign of each."
        return self._unexplained(equation, advice, self.unknown)


@dataclass(frozen=True, kw_only=True)
class Number(Problem):
    """A value to compute. `unit` is "" for a pure number."""

    expected: Any  # a float, though the models' annotations also allow arrays
    unit: str
    rel: float = 0.005
    within: float | None = None

    def matches(self, value: float, target: float) -> bool:
        within = self.within
        # Half a per cent of 340 K would let most mistakes through, and of 1 °C nobody.
        if within is None and (self.unit == "°C" or (self.unit == "K" and self.expected > 200)):
            celsius = self.expected - (273.15 if self.unit == "K" else 0)
            within = max(0.2, self.rel * abs(celsius))
        return eq.close(value, target, rel=self.rel, within=within)

    def _judge(self, answer: Any) -> Verdict:
        value = eq.as_number(answer)
        if (verdict := self._recognise(self.expected, partial(self.matches, value))) is not None:
            return verdict
        near = abs(value - self.expected) < 0.03 * abs(self.expected)
        for mended, message in () if near else _slips.undone(value, self.unit):
            if self.matches(mended, self.expected):
                return wrong(message)
        given = f"{value:.6g} {self.unit}".strip()
        if near:
            return wrong(
                f"{given} is near, but not near enough. Carry four figures through the working, "
                "and look for a small term left out."
            )
        return wrong(
            f"{given} is not it. Check the unit of each number, and any earlier part used."
        )
