"""Typeset sympy's results as a lecturer would write them.

Left alone, sympy sorts by the alphabet, and prints T_f − T_a as −T_a + T_f. Only the order and the
layout change here, never the expression.
"""

from __future__ import annotations

from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter

from solar_lib.teaching._symbol_order import ORDER
from solar_lib.teaching.symbols import L_1

__all__ = ["latex", "use_lecture_notation"]


def use_lecture_notation() -> None:
    """Make this notebook show sympy's results in the lecture's order."""
    sp.init_printing(use_latex="mathjax", pretty_print=False, latex_printer=latex)


def latex(expression: Any, **settings: Any) -> str:
    """LaTeX for `expression`, with its terms and factors in the lecture's order."""
    return _LecturePrinter(settings).doprint(expression)


class _LecturePrinter(LatexPrinter):
    def _print_Add(self, expr: sp.Add, order: Any = None) -> str:
        # sympy stores (a + b)/2 as a/2 + b/2.
        shares = {abs(term.as_coeff_Mul()[0]) for term in expr.args}
        share = shares.pop()
        if not shares and share.is_Rational and share.p == 1 < share.q and not _is_tall(expr):
            return rf"\frac{{{self._print(expr * share.q)}}}{{{share.q}}}"
        text = ""
        for term in sorted(expr.args, key=_term_key):
            if text:
                negative = term.could_extract_minus_sign()
                text, term = (f"{text} - ", -term) if negative else (f"{text} + ", term)
            text += rf"\left({self._print(term)}\right)" if term.is_Add else self._print(term)
        return text

    def _print_Mul(self, expr: sp.Mul) -> str:
        if sum(_is_root(factor) for factor in expr.args) > 1:
            # sympy splits the root of a product into a root for each factor.
            roots = sp.Mul(*filter(_is_root, expr.args))
            inside = sp.Mul(*(root.base ** (2 * root.exp) for root in roots.args))
            root = rf"\sqrt{{{self._print(inside)}}}"
            rest = sp.Mul(*(factor for factor in expr.args if not _is_root(factor)))
            if rest in (1, -1):
                return root if rest == 1 else f"- {root}"
            text = self._print(rest)
            return rf"\left({text}\right) {root}" if rest.is_Add else rf"{text} \, {root}"
        number, rest = expr.as_coeff_Mul()
        factors = sorted(sp.Mul.make_args(rest), key=_factor_key)
        if any(factor.is_Number or factor.is_Mul for factor in factors):
            return super()._print_Mul(expr)  # deliberately left unevaluated
        if number.is_negative and (turn := next(filter(_is_difference, factors), None)):
            number, factors[factors.index(turn)] = -number, -turn  # a (b − c), not −a (c − b)
        top, bottom = (
            (sp.Integer(number.p), sp.Integer(number.q)) if number.is_Rational else (number, 1)
        )
        above = [abs(top)] if abs(top) != 1 else []
        above += [factor for factor in factors if not _divides(factor)]
        below = [bottom] if bottom != 1 else []
        below += sorted((f.base**-f.exp for f in factors if _divides(f)), key=_factor_key)
        sign = "- " if number.is_negative else ""
        if not below:
            return sign + self._product(above, bracket=True)
        # A tall factor stands after the fraction, as in (ṁ c_p / L_2) dT_f/dx.
        after = [factor for factor in above if _is_tall(factor)] if len(above) > 1 else []
        above = [factor for factor in above if factor not in after]
        fraction = rf"\frac{{{self._product(above)}}}{{{self._product(below)}}}"
        return f"{sign}{fraction} {self._product(after, bracket=True) if after else ''}".strip()

    def _product(self, factors: list[sp.Expr], bracket: bool = False) -> str:
        bracket = bracket or len(factors) > 1
        parts: list[str] = []
        for factor in factors:
            text = self._print(factor)
            if bracket and (factor.is_Add or isinstance(factor, sp.Integral)):
                nested = any(term.has(sp.Add, sp.exp) for term in factor.args)
                text = rf"\left[{text}\right]" if nested else rf"\left({text}\right)"
            if parts:
                parts.append(r"\cdot" if text[0].isdigit() else r"\,")
            parts.append(text)
        return " ".join(parts) or "1"

    def _print_ExpBase(self, expr: sp.exp, exp: str | None = None) -> str:
        if not _is_tall(expr.args[0]):
            return super()._print_ExpBase(expr, exp)
        text = rf"\exp\left({self._print(expr.args[0])}\right)"
        return text if exp is None else rf"\left({text}\right)^{{{exp}}}"

    def _print_Derivative(self, expr: sp.Derivative) -> str:
        if not isinstance(expr.expr, AppliedUndef | sp.Symbol) or len(expr.variable_count) > 1:
            return super()._print_Derivative(expr)
        name = self._print(sp.Symbol(expr.expr.name))
        variable, count = expr.variable_count[0]
        power = f"^{{{count}}}" if count > 1 else ""
        return rf"\frac{{d{power} {name}}}{{d {self._print(variable)}{power}}}"


def _divides(factor: sp.Expr) -> bool:
    return bool(factor.is_Pow and factor.exp.is_Number and factor.exp.is_negative)


def _is_difference(factor: sp.Expr) -> bool:
    return bool(factor.is_Add) and any(term.could_extract_minus_sign() for term in factor.args)


def _is_root(factor: sp.Expr) -> bool:
    return bool(factor.is_Pow and abs(factor.exp) == sp.S.Half and factor.base.is_positive)


def _is_tall(expr: sp.Expr) -> bool:
    return expr.has(sp.Derivative) or any(map(_divides, expr.atoms(sp.Pow)))


def _ranks(expr: sp.Expr) -> list[tuple[float, str]]:
    """Where the symbols of `expr` come. A lesson's own symbols come just before the lengths."""
    names = {atom.name for atom in expr.atoms(sp.Symbol, AppliedUndef)}
    return sorted((ORDER.get(name, ORDER[L_1.name] - 0.5), name) for name in names)


def _term_key(term: sp.Expr) -> tuple:
    bare = sp.Mul(*(f for f in sp.Mul.make_args(term) if not _divides(f) and not f.is_Add))
    leading = _ranks(bare) or _ranks(term)
    return term.could_extract_minus_sign(), term.has(sp.exp), leading, sp.default_sort_key(term)


def _factor_key(factor: sp.Expr) -> tuple:
    base = factor.base if factor.is_Pow else factor
    kinds = (base.is_number, base.is_Symbol, isinstance(base, AppliedUndef), base.is_Add, True)
    return kinds.index(True), _ranks(base), sp.default_sort_key(factor)
