"""Problems answered by a formula or an equation."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from solar_lib.teaching._answers.formulas import diagnose_formula, symbolic
from solar_lib.teaching._answers.verdicts import Verdict, wrong
from solar_lib.teaching._answers.working import Working

from ._problem import Problem


@dataclass(frozen=True, kw_only=True)
class Expression(Problem):
    """The formula for one `step`, in the givens and any steps listed as `shorthands`."""

    working: Working
    step: str
    shorthands: Sequence[str] = ()

    @property
    def expected(self) -> sp.Expr:
        return symbolic(self.working, self.step)

    def _judge(self, answer: Any) -> Verdict:
        found = diagnose_formula(self.working, self.step, answer, shorthands=self.shorthands)
        advice = "This is a different formula, and no single slip explains it. Derive it afresh."
        return self._verdict(found, advice)


@dataclass(frozen=True, kw_only=True)
class Equation(Expression):
    """A balance to write down, in any arrangement. Its `step` is written `left == right`."""

    def _judge(self, answer: Any) -> Verdict:
        found = diagnose_formula(
            self.working, self.step, answer, shorthands=self.shorthands, equation=True
        )
        if found.status != "right" and isinstance(answer, sp.Expr):
            return wrong("Write the whole equation, as `sp.Eq(left, right)`.")
        advice = "This does not balance. List every flow in and out, and check the sign of each."
        return self._verdict(found, advice)
