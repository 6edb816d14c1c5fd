"""A formula in Python's syntax, set in the order in which it is written, in symbols or in numbers.

A live explorer takes plain HTML, because MathJax would flicker at every move of a slider. A static
picture takes matplotlib's TeX.
"""

from __future__ import annotations

import ast
import functools
import re
from collections.abc import Callable, Mapping
from types import CodeType
from typing import Any, NamedTuple

import numpy as np

_KNOWN = {name: getattr(np, name) for name in ("exp", "sqrt", "tanh", "cosh", "log", "pi")}
_LETTERS = {"alpha": "α", "delta": "δ", "eps": "ε", "eta": "η", "mu": "μ", "phi": "φ", "pi": "π"}
_LETTERS |= {"rho": "ρ", "sigma": "σ", "tau": "τ", "theta": "θ", "Sigma": "Σ"}
_WHOLE_NAMES = {"m_dot": "ṁ", "tau_alpha": "(τα)", "Delta_p": "Δp"}
_PRIMES = {"": "", "_prime": "′", "_double_prime": "″"}
_MOST_NUMBERS = 5  # in one part of a fraction; a longer part is shown worked out


class Markup(NamedTuple):
    """The patterns that one kind of page needs."""

    symbol: str
    prime: str
    subscript: str
    power: str
    fraction: str
    root: str
    brackets: str
    function: str
    beside: str
    times: str


HTML = Markup(
    symbol="<i>{}</i>",
    prime="&hairsp;<b>{}</b>",  # A plain one is lost against an italic F.
    subscript="<sub>{}</sub>",
    power="{}<sup>{}</sup>",
    fraction='<span class="solar-fraction"><span>{}</span><span>{}</span></span>',
    root='√<span class="solar-root">{}</span>',
    brackets="({})",
    function="{}&hairsp;",
    beside="&hairsp;",
    times="×",
)
TEX = Markup(
    symbol="{}",
    prime="{}",
    subscript=r"_{{\mathrm{{{}}}}}",
    power="{{{}}}^{{{}}}",
    fraction=r"\dfrac{{{}}}{{{}}}",
    root=r"\sqrt{{{}}}",
    brackets="({})",
    function=r"\mathrm{{{}}}",
    beside=r"\,",
    times="{×}",
)


def python_name(symbol: object) -> str:
    r"""What a formula calls a sympy symbol.

    >>> [python_name(name) for name in ("h_{fp}", r"\dot{m}", "U''_l", r"\varepsilon_p")]
    ['h_fp', 'm_dot', 'U_l_double_prime', 'eps_p']
    """
    return _python_name(getattr(symbol, "name", symbol))


@functools.cache
def _python_name(tex: str) -> str:
    plain = re.sub(r"\\dot\{(\w+)\}", r"\1_dot", tex).replace("varepsilon", "eps")
    words = re.findall(r"[^\W_]+", plain.replace(r"\mathrm", ""))
    return "_".join(words) + list(_PRIMES)[tex.count("'")]


def evaluate(formula: str | ast.expr, values: Mapping[str, Any]) -> Any:
    return eval(_compiled(formula), _KNOWN.copy(), values)


@functools.cache
def in_symbols(formula: str, markup: Markup) -> str:
    return _set(_parsed(formula), markup, lambda name: _symbol(name, markup), None)


def in_numbers(formula: str, markup: Markup, values: Mapping[str, Any]) -> str:
    """Temperatures, whose names start with T_, are put in °C unless one is raised to a power."""
    shown = {
        name: values[name] - 273.15 if _in_celsius(formula, name) else values[name]
        for name in _names(_parsed(formula))
        if name in values
    }

    def write(name: str) -> str:
        if name not in shown:
            return _symbol(name, markup)
        text = number(shown[name], markup, temperature=name.startswith("T_"))
        return markup.brackets.format(text) if text.startswith("−") else text

    return _set(_parsed(formula), markup, write, shown)


def number(value: float, markup: Markup, *, temperature: bool = False) -> str:
    """Three figures, or every whole one; a temperature to a tenth of a degree."""
    if temperature:
        return f"{value:z.1f}".removesuffix(".0").replace("-", "−")
    text = f"{value:.0f}" if 100 <= abs(value) < 1e6 else f"{round(value, 12):z.3g}"
    digits, _, exponent = text.partition("e")
    if exponent:
        text = digits + markup.times + markup.power.format(10, int(exponent))
    return re.sub(r"-(?=\d)", "−", text)


@functools.cache
def _parsed(formula: str) -> ast.expr:
    try:
        return ast.parse(formula, mode="eval").body
    except SyntaxError as error:
        raise ValueError(f"The formula {formula!r} cannot be read: {error.msg}") from None


@functools.cache
def _compiled(formula: str | ast.expr) -> CodeType:
    node = _parsed(formula) if isinstance(formula, str) else formula
    return compile(ast.Expression(node), "<formula>", "eval")


@functools.cache
def _names(node: ast.expr) -> tuple[str, ...]:
    return tuple(each.id for each in ast.walk(node) if isinstance(each, ast.Name))


@functools.cache
def _in_celsius(formula: str, name: str) -> bool:
    steps = (each for each in ast.walk(_parsed(formula)) if isinstance(each, ast.BinOp))
    raised = [name for step in steps if isinstance(step.op, ast.Pow) for name in _names(step.left)]
    return name.startswith("T_") and not any(each.startswith("T_") for each in raised)


def _symbol(name: str, markup: Markup) -> str:
    ending = next(end for end in reversed(_PRIMES) if name.endswith(end))
    name = name.removesuffix(ending)
    letter, _, subscript = _WHOLE_NAMES.get(name, name).partition("_")
    letter = _LETTERS.get(letter, letter)
    primes = markup.prime.format(_PRIMES[ending]) if ending else ""
    if markup is TEX:
        letter = letter.replace("ṁ", r"\dot{m}")
    below = markup.subscript.format(subscript) if subscript else ""
    upright = letter.isascii() and letter.isalpha() and len(letter) > 1  # as Re and Nu are
    return (markup.function if upright else markup.symbol).format(letter) + primes + below


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _is_sum_of_names(node: ast.expr) -> bool:
    match node:
        case ast.BinOp(left=left, op=ast.Add(), right=ast.Name()):
            return isinstance(left, ast.Name) or _is_sum_of_names(left)
    return False


def _set(
    node: ast.expr,
    markup: Markup,
    write: Callable[[str], str],
    values: Mapping[str, Any] | None,
    flat: bool = False,
) -> str:
    """`values` is None for the symbolic form. A `flat` fraction takes a slash, and one line."""

    def part(inner: ast.expr, flat: bool = flat) -> str:
        return _set(inner, markup, write, values, flat)

    def enclosed(inner: ast.expr, needed: bool, flat: bool = flat) -> str:
        return markup.brackets.format(part(inner, True)) if needed else part(inner, flat)

    def factor(inner: ast.expr) -> str:
        return enclosed(inner, _is_sum(inner))

    def worked_out(inner: ast.expr, wanted: bool) -> str | None:
        return number(evaluate(inner, values), markup) if wanted and values is not None else None

    def exponent(inner: ast.expr) -> str:
        return worked_out(inner, isinstance(inner, ast.BinOp)) or part(inner, True)

    match node:
        case ast.Name(id=name):
            return write(name)
        case ast.Constant(value=int() | float() as constant):
            return str(constant)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"−{factor(operand)}"
        case ast.Call(func=ast.Name(id="exp"), args=[inside]):
            return markup.power.format(markup.function.format("e"), exponent(inside))
        case ast.Call(func=ast.Name(id="sqrt"), args=[inside]):
            return markup.root.format(part(inside))
        case ast.Call(func=ast.Name(id=name), args=[inside]) if name in _KNOWN:
            return markup.function.format(name) + enclosed(inside, True)
        case ast.BinOp(left=top, op=ast.Div(), right=bottom):
            above = worked_out(top, len(_names(top)) > _MOST_NUMBERS)
            below = worked_out(
                bottom, len(_names(bottom)) > _MOST_NUMBERS or _is_sum_of_names(bottom)
            )
            if flat:
                below = below or enclosed(bottom, isinstance(bottom, ast.BinOp))
                return f"{above or factor(top)}/{below}"
            return markup.fraction.format(above or part(top, True), below or part(bottom, True))
        case ast.BinOp(left=left, op=ast.Mult(), right=right):
            between = markup.beside if values is None else markup.times
            return factor(left) + between + factor(right)
        case ast.BinOp(left=base, op=ast.Pow(), right=power):
            return markup.power.format(enclosed(base, isinstance(base, ast.BinOp)), exponent(power))
        case ast.BinOp(left=left, op=ast.Add(), right=right):
            return f"{part(left)} + {part(right)}"
        case ast.BinOp(left=left, op=ast.Sub(), right=right):
            return f"{part(left)} − {factor(right)}"
    raise ValueError(
        f"A formula takes names, numbers, + - * / ** and {', '.join(_KNOWN)}, "
        f"not {ast.unparse(node)}"
    )
