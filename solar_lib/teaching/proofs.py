"""Check a lesson's claims: that two formulas are the same, or that two numbers agree."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy as sp

from solar_lib._core.plain_text import printable
from solar_lib.teaching.printing import latex

__all__ = ["confirm", "prove"]

# From quick to thorough. Each only rearranges, so reaching zero by any of them is a proof.
_REARRANGEMENTS = (
    sp.expand,
    lambda difference: sp.expand(sp.numer(sp.together(difference))),
    lambda difference: sp.powsimp(sp.expand(sp.numer(sp.together(difference.rewrite(sp.exp))))),
    sp.simplify,
)


@dataclass(frozen=True, repr=False)
class _Shown:
    text: str
    maths: str | None = None

    def __repr__(self) -> str:
        return printable(self.text)

    def _repr_latex_(self) -> str | None:
        return self.maths


def prove(found: Any, claimed: Any, *, name: Any = None, where: Mapping | None = None) -> _Shown:
    """Show `claimed` with a tick if it is the same as `found`; raise AssertionError if not.

    Args:
        found: What sympy derived: an expression or an equation.
        claimed: The form that you know it by. Two equations are the same if they are once all
            terms are moved to one side.
        name: What the two expressions stand for. It is shown to the left of the equals sign.
        where: What each abbreviation stands for, such as `{h_e: h_fp + ...}`.

    >>> a, b = sp.symbols("a b")
    >>> prove(a**2 - b**2, (a - b) * (a + b))
    Proved: a**2 - b**2 = (a - b)*(a + b)
    """
    found, claimed = sp.sympify(found, strict=True), sp.sympify(claimed, strict=True)
    if isinstance(found, sp.Eq) and isinstance(claimed, sp.Eq):
        one, other = found.lhs - found.rhs, claimed.lhs - claimed.rhs
        differences, left, right = [one - other, one + other], claimed.lhs, claimed.rhs
    elif isinstance(found, sp.Expr) and isinstance(claimed, sp.Expr):
        differences, left, right = [found - claimed], found if name is None else name, claimed
    else:
        raise TypeError("prove compares two expressions, or two equations made with sp.Eq.")
    for _ in where or ():  # one abbreviation may use another
        differences = [difference.subs(where) for difference in differences]
    differences = [_worked_out(difference) for difference in differences]
    if not any(step(difference) == 0 for step in _REARRANGEMENTS for difference in differences):
        raise AssertionError(
            f"These are not the same, as far as sympy can tell.\n  Found:   {found}\n"
            f"  Claimed: {claimed}"
        )
    maths = rf"$\displaystyle {latex(left)} = {latex(right)} \qquad \checkmark\ \text{{proved}}$"
    return _Shown(f"Proved: {left} = {right}", maths)


def _worked_out(expression: sp.Expr) -> sp.Expr:
    # sympy would make the derivative of a plain symbol zero, and so prove any factor before it.
    held = {d: sp.Dummy() for d in expression.atoms(sp.Derivative) if d.expr.is_Symbol}
    return expression.xreplace(held).doit()


def confirm(found: Any, expected: Any, *, within: float = 1e-6) -> _Shown:
    """Say that two numbers agree to the fraction `within`; raise AssertionError if they do not.

    >>> confirm(sp.pi, 22 / 7, within=0.001)
    ✓ 3.1416 agrees with 3.1429 (within 0.1 %)
    """
    unknowns = sorted(map(str, getattr(found, "free_symbols", ())))
    if unknowns:
        raise TypeError(f"confirm compares numbers, but there is none for {', '.join(unknowns)}.")
    found, expected = float(found), float(expected)
    if not math.isclose(found, expected, rel_tol=within, abs_tol=1e-9):
        raise AssertionError(
            f"{found:.8g} and {expected:.8g} differ by more than {within:.2g} of their size."
        )
    margin = f" (within {100 * within:g} %)" if within > 1e-5 else ""
    return _Shown(f"✓ {found:.5g} agrees with {expected:.5g}{margin}")
