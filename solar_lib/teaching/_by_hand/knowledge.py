"""What a chain of lines has established so far, and whether a further line follows from it.

Algebra is tried first, with each function's value and slope as a letter of its own. A line that
algebra cannot reach must hold for every solution of the chain's differential equation.
"""

import functools
import re

import sympy as sp
from sympy.core.function import AppliedUndef

from solar_lib.teaching._by_hand.algebra import Case, is_zero
from solar_lib.teaching._by_hand.calculus import (
    coordinate_and_spellings,
    general_solution,
    integrated,
    written_out,
)

_CONSTANT = re.compile(r"[ABCKc]_?\{?\d?\}?")


class Knowledge:
    def __init__(self, formulas: list[sp.Expr]) -> None:
        """`formulas` are all that the chain will hold. They show what depends on what."""
        self._x, self._spellings = coordinate_and_spellings(formulas)
        self._last_use = {s: n for n, formula in enumerate(formulas) for s in formula.free_symbols}
        self._facts: list[tuple[sp.Expr, sp.Expr]] = []
        self._definitions: dict[sp.FunctionClass, sp.Expr] = {}
        self._differential: list[sp.Expr] = []  # every line so far that has a derivative
        self._solution: dict[sp.FunctionClass, sp.Expr] = {}
        self._constants: dict[sp.Symbol, sp.Expr] = {}
        self._letters: dict[sp.Expr, sp.Dummy] = {}
        self._not_zero: set[sp.Expr] = set()
        self._cases: dict[bool, list[Case]] = {}

    def assume(self, left: sp.Expr, right: sp.Expr) -> bool:
        """Take an equation as given. False if it cannot hold beside the others."""
        left, right = self._plain(left), self._plain(right)
        if isinstance(left, AppliedUndef) and left.args == (self._x,) and not right.has(left.func):
            self._definitions[left.func] = right
        else:
            self._facts.append((left, right))
            self._differential += [left - right] * (left - right).has(sp.Derivative)
        self._cases.clear()
        return bool(self._cases_of(solved=bool(self._solution)))

    def follows(self, left: sp.Expr, right: sp.Expr, slack: float = 0) -> list[sp.Expr] | None:
        """What must not be zero for the line to follow, or None if it does not follow.

        A line that comes down to numbers may be out by `slack`.
        """
        claim = self._plain(left - right)
        divisors = self._holds(claim, False, slack)
        if divisors is not None:
            self._differential += [claim] * claim.has(sp.Derivative)
        elif self._solve():
            known = set(self._constants).union(*((a - b).free_symbols for a, b in self._facts))
            new = sorted(claim.free_symbols - known, key=str)
            if constants := [letter for letter in new if _CONSTANT.fullmatch(letter.name)]:
                named = self._varies(claim) and self._name_constants(claim, constants)
                return [] if named else None
            if any(len(i.limits[0]) == 1 for i in (left - right).atoms(sp.Integral)):
                claim = claim.diff(self._x)  # an indefinite integral has its constant within it
            divisors = self._holds(claim, True, slack)
        return divisors

    def _holds(self, claim: sp.Expr, solved: bool, slack: float) -> list[sp.Expr] | None:
        cases = [case for case in self._cases_of(solved) if not case.zero & self._not_zero]
        claim = self._lettered(claim, solved)
        good = [case for case in cases if case.makes_zero(claim) or _within(case, claim, slack)]
        if cases and good == cases:
            return []
        case = next((case for case in good if case.ordinary), None)
        if case is None:
            return None
        divisors = sorted(case.divisors - self._not_zero, key=str)
        self._not_zero.update(divisors)
        meanings = {letter: value for value, letter in self._letters.items()}
        return [divisor.xreplace(meanings) for divisor in divisors]

    def _cases_of(self, solved: bool) -> list[Case]:
        if solved not in self._cases:
            # A letter that is given as 0 is so from the start, so that nothing divides by it.
            nil = tuple((a, b) for a, b in self._facts if a.is_Symbol and a.is_positive and b == 0)
            cases = [Case(solved=nil)]
            for left, right in self._facts:
                if solved and self._varies(left - right) and not left.is_Symbol:
                    continue  # the solution has taken this equation's place
                fact = self._lettered(left - right, solved)
                rank = functools.partial(self._rank, left)
                cases = [new for case in cases for new in case.given(fact, rank)]
            self._cases[solved] = cases
        return self._cases[solved]

    def _rank(self, subject: sp.Expr, letter: sp.Symbol) -> tuple:
        """Solve for what the writer would: the subject, or what leaves the chain soonest."""
        return letter == self._x, letter != subject, self._last_use.get(letter, -1), letter.name

    def _solve(self) -> bool:
        """Solve the latest linear differential equation, if that has not been done."""
        for line in () if self._solution else reversed(self._differential):
            for left, right in reversed(self._facts):
                if left.is_Symbol and self._varies(right):
                    line = line.subs(left, right)  # not the constant that it looks
            if solution := general_solution(self._plain(line), self._x):
                self._solution = solution
                break
        return bool(self._solution)

    def _name_constants(self, claim: sp.Expr, constants: list[sp.Symbol]) -> bool:
        """Whether some values of these, the same at every x, make the claim true."""
        (case, *others) = self._cases_of(solved=True) or [Case()]
        claim = case.reduced(self._lettered(claim, solved=True))
        slopes = [claim.diff(self._x, order) for order in range(len(constants))]
        free = [sp.Dummy() for _ in constants]  # a constant may be negative, whatever its symbol
        equations = [slope.xreplace(dict(zip(constants, free, strict=True))) for slope in slopes]
        for values in sp.solve(equations, free, dict=True, simplify=False, check=False):
            found = [values.get(letter, self._x) for letter in free]
            if not others and all(is_zero(value.diff(self._x)) for value in found):
                at_start = [value.subs(self._x, 0) for value in found]
                named = dict(zip(constants, at_start, strict=True))
                if is_zero(claim.xreplace(named)):
                    self._constants |= named
                    self._cases.clear()
                    return True
        return False

    def _varies(self, expression: sp.Expr) -> bool:
        return any(self._x in f.free_symbols for f in expression.atoms(AppliedUndef))

    def _plain(self, expression: sp.Expr) -> sp.Expr:
        """With one spelling for each function, and those that are defined written out."""
        integrals = [i for i in expression.atoms(sp.Integral) if self._x not in i.variables]
        expression = expression.xreplace({i: integrated(i) for i in integrals})
        return written_out(expression.xreplace(self._spellings), self._definitions, self._x)

    def _lettered(self, expression: sp.Expr, solved: bool) -> sp.Expr:
        expression = written_out(expression, self._definitions, self._x)
        if solved:
            expression = expression.xreplace(self._constants)
            expression = written_out(expression, self._solution, self._x)
        for unknown in expression.atoms(AppliedUndef, sp.Derivative, sp.Subs, sp.Integral):
            self._letters.setdefault(unknown, sp.Dummy(f"f{len(self._letters)}", real=True))
        return expression.xreplace(self._letters)


def _within(case: Case, claim: sp.Expr, slack: float) -> bool:
    if not slack:
        return False
    gap = case.reduced(claim)
    return bool(gap.is_number and gap.is_finite and abs(gap) <= slack)
