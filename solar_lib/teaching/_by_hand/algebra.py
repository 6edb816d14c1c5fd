"""What follows from some equations by algebra alone.

Each equation is solved for one of its letters, which is then replaced everywhere. A claim follows
if that turns it into 0 = 0. An equation that is a product holds in several cases, one a factor.
"""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import dataclass, replace

import sympy as sp
from sympy.functions.elementary.hyperbolic import HyperbolicFunction

_UNDEFINED = (sp.nan, sp.zoo, sp.oo, -sp.oo)


@dataclass(frozen=True)
class Case:
    """One way for all the equations to hold."""

    solved: tuple[tuple[sp.Symbol, sp.Expr], ...] = ()
    unsolved: tuple[sp.Expr, ...] = ()  # zero too, but linear in no letter
    zero: frozenset[sp.Expr] = frozenset()  # the factors that this case takes to be zero
    divisors: frozenset[sp.Expr] = frozenset()  # those that dividing would rule out, to leave it
    ordinary: bool = True  # False if to single it out would be to choose between roots

    def reduced(self, expression: sp.Expr) -> sp.Expr:
        for letter, value in self.solved:
            expression = expression.xreplace({letter: value})
        return expression

    def makes_zero(self, expression: sp.Expr) -> bool:
        expression = self.reduced(expression)
        if expression.has(*_UNDEFINED):
            return False
        top, bottom = sp.together(expression).as_numer_denom()
        if is_zero(bottom):
            return False
        if is_zero(expression):
            return True
        quotients = (sp.cancel(top / self.reduced(known)) for known in self.unsolved)
        return any(sp.denom(quotient).is_zero is False for quotient in quotients)

    def given(self, expression: sp.Expr, rank: Callable[[sp.Symbol], tuple]) -> list[Case]:
        """The cases in which `expression` is zero too. Letters of low rank are the first to go."""
        if self.makes_zero(expression):
            return [self]
        if (reduced := self.reduced(expression)).has(*_UNDEFINED):
            return []
        top = sp.numer(sp.together(reduced))
        factors = [f for f in _factors(top) if f.is_zero is not False and f.free_symbols]
        # What a writer cancels is a bracket that they wrote, or failing that the shorter factor.
        parts = (part for product in expression.atoms(sp.Mul) for part in product.args)
        written = {self.reduced(part.as_base_exp()[0]) for part in parts if factors[1:]}
        written = {sp.expand(sign * part) for part in written for sign in (1, -1)}
        worth = {f: (sp.expand(f) not in written, len(f.free_symbols)) for f in factors}
        cases = []
        for factor in factors:
            others = [other for other in factors if other != factor]
            letters = factor.free_symbols
            coefficients = all(
                letters - other.free_symbols and worth[factor] >= worth[other] for other in others
            )
            case = replace(
                self,
                zero=self.zero | {factor},
                divisors=self.divisors.union(others),
                ordinary=self.ordinary and coefficients,
            )
            order = sorted(letters, key=rank)
            solution = next(filter(None, (_solved_for(letter, factor) for letter in order)), None)
            if solution:
                cases.append(replace(case, solved=(*self.solved, solution)))
            else:
                cases.append(replace(case, unsolved=(*self.unsolved, factor)))
        return cases


def is_zero(expression: sp.Expr) -> bool:
    """True only if rearranging gives 0. Numbers are tried first, but only ever to say no."""
    if expression == 0:
        return True
    expression = _split_logarithms(expression)
    generator = random.Random(0)
    letters = sorted(expression.free_symbols, key=str)
    point = {letter: sp.Float(generator.uniform(0.5, 1.5), 60) for letter in letters}
    sample = expression.xreplace(point).evalf(60)
    if sample.is_number and sample.is_finite and abs(sample) > 1e-30:
        return False
    plain = expression.replace(lambda e: isinstance(e, HyperbolicFunction), _as_exponentials)
    plain = plain.replace(sp.exp, lambda power: sp.exp(sp.expand(sp.cancel(power))))
    top = sp.expand(sp.numer(sp.together(plain)))
    return top == 0 or sp.powsimp(top) == 0 or sp.simplify(expression) == 0


def _as_exponentials(function: sp.Expr) -> sp.Expr:
    return function.rewrite(sp.exp)


def _factors(expression: sp.Expr) -> list[sp.Expr]:
    product = sp.Mul.make_args(sp.factor(expression))
    return [f.base if f.is_Pow and f.exp.is_positive else f for f in product]


def _solved_for(letter: sp.Symbol, expression: sp.Expr) -> tuple[sp.Symbol, sp.Expr] | None:
    slope = expression.diff(letter)
    if slope.has(letter) or is_zero(slope):
        return None
    return letter, sp.factor_terms(-expression.xreplace({letter: sp.S.Zero}) / slope)


def _split_logarithms(expression: sp.Expr) -> sp.Expr:
    """Take ln u as ln |u|, as an integral does, so that the logarithm of any product is a sum."""
    letters: dict[sp.Expr, sp.Expr] = {}

    def split(argument: sp.Expr) -> sp.Expr:
        total = sp.S.Zero
        for factor in sp.Mul.make_args(sp.factor(sp.expand(argument))):
            base, power = factor.as_base_exp()
            if base.is_number:
                total += power * sp.expand_log(sp.log(abs(base)), factor=True)
            else:
                base = -base if base.could_extract_minus_sign() else base
                total += power * letters.setdefault(base, sp.Dummy(real=True))
        return total

    return expression.replace(sp.log, split)
