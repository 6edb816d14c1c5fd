"""A typed formula, as sympy's value and as LaTeX that keeps the order in which it was written.

Python's parser reads the text, but nothing in it is run.
"""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy as sp
from sympy.core.function import UndefinedFunction

from solar_lib.teaching import symbols
from solar_lib.teaching.printing import latex

_PRIME = "\N{MODIFIER LETTER PRIME}"  # Python takes this one as part of a name
_TYPED = str.maketrans(
    {"^": "**", "−": "-", "×": "*", "·": "*", "[": "(", "]": ")", "²": "**2", "³": "**3"}
    | {"'": _PRIME, "′": _PRIME, "″": 2 * _PRIME}
)
_FUNCTIONS = {
    name: getattr(sp, name)
    for name in ["exp", "log", "ln", "sqrt", "sinh", "cosh", "tanh", "sin", "cos", "tan"]
}
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)  # how tightly a written form holds together


class Unreadable(Exception):
    """Its message tells the writer what to change."""


@dataclass(frozen=True)
class Written:
    value: Any
    latex: str
    grip: int = _ATOM

    def bracketed(self, below: int) -> str:
        if self.grip >= below:
            return self.latex
        opening, closing = "[]" if r"\left(" in self.latex else "()"
        return rf"\left{opening}{self.latex}\right{closing}"


def held(value: Any) -> Written:
    """Something that sympy holds already, and so has put in its own order."""
    value = sp.Rational(str(value)) if isinstance(value, float) else sp.sympify(value, strict=True)
    shown = latex(sp.Float(value, 15) if value.is_Rational and value.q > 9 else value)
    grip = _SUM if value.is_Add or shown.startswith("-") else _PRODUCT if value.is_Mul else _POWER
    exact = value.xreplace({x: sp.Rational(str(x)) for x in value.atoms(sp.Float)})
    return Written(exact, shown, _ATOM if grip == _POWER and not value.is_Pow else grip)


def read(text: str, variables: Mapping[str, Any]) -> Written:
    """One side of a line. A name is the notebook's, or else the workbook's, or else new."""
    try:
        tree = ast.parse(text.translate(_TYPED).strip(), mode="eval")
    except (SyntaxError, ValueError):
        if text.count("(") != text.count(")"):
            raise Unreadable("Its brackets do not pair up.") from None
        raise Unreadable("Write it as in Python, with `*` in every product: `2*h`.") from None
    return _Reader(variables).visit(tree.body)


class _Reader(ast.NodeVisitor):
    def __init__(self, variables: Mapping[str, Any]) -> None:
        self.variables = variables

    def generic_visit(self, node: ast.AST) -> Written:
        typed = ast.unparse(node).replace(_PRIME, "'")
        raise Unreadable(f"`{typed}` is not algebra that can be checked here.")

    def visit_Constant(self, node: ast.Constant) -> Written:
        if type(node.value) not in (int, float):
            return self.generic_visit(node)
        digits, _, power = repr(node.value).partition("e")
        shown = rf"{digits} \times 10^{{{int(power)}}}" if power else digits
        return Written(sp.Rational(repr(node.value)), shown, _PRODUCT if power else _ATOM)

    def visit_Name(self, node: ast.Name) -> Written:
        value = self._meaning(node.id)
        return held(sp.Symbol(value.name, real=True) if _is_function(value) else value)

    def visit_Attribute(self, node: ast.Attribute) -> Written:
        if node.attr in ("pi", "E"):
            return held(getattr(sp, node.attr))
        if node.attr in ("lhs", "rhs") and isinstance(whole := self.visit(node.value).value, sp.Eq):
            return held(getattr(whole, node.attr))
        return self.generic_visit(node)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Written:
        if not isinstance(node.op, ast.USub):
            return self.generic_visit(node)
        inner = self._formula(node.operand)
        return Written(-inner.value, f"-{inner.bracketed(_PRODUCT)}", _SUM)

    def visit_BinOp(self, node: ast.BinOp) -> Written:
        if isinstance(node.op, ast.Mult | ast.Div) and (unsigned := _without_sign(node)):
            return self.visit(ast.UnaryOp(ast.USub(), unsigned))  # -a*b is not shown as (-a) b
        match node:
            case ast.BinOp(ast.BinOp(ast.BinOp(_, ast.Div()) as first, ast.Mult(), top), ast.Div()):
                # a/b*c/d is two fractions side by side, not one on top of another.
                second = ast.BinOp(top, ast.Div(), node.right)
                return self.visit(ast.BinOp(first, ast.Mult(), second))
        a, b = self._formula(node.left), self._formula(node.right)
        match node.op:
            case ast.Add():
                return Written(a.value + b.value, f"{a.latex} + {b.bracketed(_PRODUCT)}", _SUM)
            case ast.Sub():
                return Written(a.value - b.value, f"{a.latex} - {b.bracketed(_PRODUCT)}", _SUM)
            case ast.Mult():
                right = b.bracketed(_PRODUCT)
                sign = r"\times" if right[0].isdigit() or b.value.is_Rational else r"\,"
                return Written(
                    a.value * b.value, f"{a.bracketed(_PRODUCT)} {sign} {right}", _PRODUCT
                )
            case ast.Div():
                return Written(a.value / b.value, rf"\frac{{{a.latex}}}{{{b.latex}}}", _FRACTION)
            case ast.Pow():
                if b.value.is_number and abs(b.value) > 40:
                    raise Unreadable("Its power is too large to check.")
                base = f"{{{a.bracketed(_ATOM)}}}"
                return Written(a.value**b.value, f"{base}^{{{b.latex}}}", _POWER)
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> Written:
        name, arguments = getattr(node.func, "id", getattr(node.func, "attr", "")), node.args
        if isinstance(node.func, ast.Attribute) and name == "diff" and not _is_module(node.func):
            arguments = [node.func.value, *arguments]
        if node.keywords or not arguments:
            return self.generic_visit(node)
        if name in ("diff", "Derivative") and len(arguments) in (2, 3):
            return self._derivative(*map(self._formula, arguments))
        if name in ("integrate", "Integral") and len(arguments) == 2:
            limits = map(self._formula, getattr(arguments[1], "elts", arguments[1:]))
            return _integral(self._formula(arguments[0]), *limits)
        if name == "Eq" and len(arguments) == 2:
            raise Unreadable("Inside the quotes, write an equation with a plain `=`.")
        if len(arguments) > 1 or (isinstance(node.func, ast.Attribute) and name not in _FUNCTIONS):
            return self.generic_visit(node)
        inner = self._formula(arguments[0])
        if name in _FUNCTIONS:
            return Written(_FUNCTIONS[name](inner.value), *_function_form(name, inner.latex))
        meaning: Any = self._meaning(name.rstrip(_PRIME)) if name else None
        if not (_is_function(meaning) or (isinstance(meaning, sp.Symbol) and inner.value.is_Atom)):
            raise Unreadable("A product needs `*` before its bracket, as in `h*(T - T_a)`.")
        function = meaning if _is_function(meaning) else sp.Function(meaning.name)
        marks = "'" * name.count(_PRIME)
        value = (sp.Function(function.name + marks) if marks else function)(inner.value)
        return Written(value, f"{{{latex(sp.Symbol(function.name))}}}{marks}({inner.latex})")

    def _derivative(self, of: Written, by: Written, order: Written | None = None) -> Written:
        count = 1 if order is None else 2 if order.value == by.value else order.value
        if not by.value.is_Symbol or count not in (1, 2, 3, 4):
            raise Unreadable("Write a derivative as `diff(T(x), x)` or `diff(T(x), x, 2)`.")
        power = f"^{count}" if count > 1 else ""
        value = sp.Derivative(of.value, (by.value, count))
        if of.value.is_Symbol or _is_function(of.value.func):
            name = latex(sp.Symbol(of.value.name))
            return Written(value, rf"\frac{{d{power} {name}}}{{d {by.latex}{power}}}", _FRACTION)
        shown = rf"\frac{{d{power}}}{{d {by.latex}{power}}} {of.bracketed(_ATOM)}"
        return Written(value, shown, _PRODUCT)

    def _formula(self, node: ast.AST) -> Written:
        written = self.visit(node)
        if not isinstance(written.value, sp.Expr):
            raise Unreadable(f"`{ast.unparse(node)}` is an equation, so it must stand alone.")
        return written

    def _meaning(self, name: str) -> Any:
        spelled = name.replace(2 * _PRIME, "_double_prime").replace(_PRIME, "_prime")
        for value in (self.variables.get(spelled), getattr(symbols, spelled, None)):
            if isinstance(value, sp.Expr | sp.Eq | int | float) or _is_function(value):
                return value
        constants = {"pi": sp.pi, "π": sp.pi, "e": sp.E}
        return constants.get(name) or sp.Symbol(name.replace(_PRIME, "'"), real=True)


def _is_function(value: Any) -> bool:
    return isinstance(value, UndefinedFunction)


def _is_module(node: ast.Attribute) -> bool:
    return getattr(node.value, "id", "") in ("sp", "sympy")


def _without_sign(node: ast.expr) -> ast.expr | None:
    """A product or quotient without the minus sign that it starts with. None if it has none."""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        return node.operand
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        left = _without_sign(node.left)
        return left and ast.BinOp(left, node.op, node.right)
    return None


def _function_form(name: str, inner: str) -> tuple[str, int]:
    if name == "sqrt":
        return rf"\sqrt{{{inner}}}", _POWER
    if name == "exp" and not re.search(r"\\frac|\\left", inner):
        return f"e^{{{inner}}}", _POWER
    return rf"\{'ln' if name == 'log' else name}\left({inner}\right)", _ATOM


def _integral(of: Written, *limits: Written) -> Written:
    if len(limits) not in (1, 3) or not limits[0].value.is_Symbol:
        raise Unreadable("Write an integral as `integrate(f, x)` or `integrate(f, (x, 0, L))`.")
    ends = f"_{{{limits[1].latex}}}^{{{limits[2].latex}}}" if limits[1:] else ""
    value = sp.Integral(of.value, tuple(limit.value for limit in limits))
    return Written(value, rf"\int{ends} {of.bracketed(_PRODUCT)} \, d{limits[0].latex}", _PRODUCT)
