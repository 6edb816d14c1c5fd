"""Plain words for a beginner's slips in Python, in a checked function or in a cell."""

import ast
import dis
import inspect
import re
from collections.abc import Callable, Iterator
from types import CodeType, FunctionType
from typing import Any

import sympy as sp

POWER = "Python writes a power as `**`, as in `x**2`. The sign `^` means something else."
ONE_ROUND = (
    "The working stops after one round. Repeat it in a loop, and keep `return` outside the loop, "
    "lined up with `for`."
)
_TIMES = (
    "Python needs a `*` for every product: write `2*h` and `a*(b + c)`, not `2h` or `a(b + c)`."
)
_UNCLOSED = "A bracket or a quotation mark is opened and never closed. Count them in that line."
_SYMBOL = (
    "A sympy symbol stands where a number is needed. A symbol has no value: type the number, or, "
    "if you are writing a formula, use sympy's functions, such as `sp.exp` and `sp.sqrt`."
)
# What Python says, and what that means. The first that matches is used.
_MEANINGS = {
    r"for \^|bitwise_xor|BooleanAtom not allowed|'Xor'|expecting bool or Boolean": POWER,
    r"invalid (decimal|imaginary|hexadecimal|octal|binary) literal": (
        f"{_TIMES} A number takes no unit after it."
    ),
    r"'(int|float|numpy\.\w+|Symbol|Add|Mul|Pow|Integer|Whole)' object is not callable": _TIMES,
    r"invalid character '(.)'": (
        r"Python cannot read the character `\1`. Type `-`, `*`, `/` and `**` from the keyboard, "
        "and leave units out."
    ),
    r"never closed|[Ii]ncomplete ?[Ii]nput|unterminated|unexpected EOF": _UNCLOSED,
    r"unmatched '|does not match opening": "A bracket is closed that was never opened. Count them.",
    r"IndentationError|TabError|'return' outside function": (
        "The spaces that start a line matter. Lines inside a `def`, `if` or `for` start four "
        "spaces further in than it does, and all line up."
    ),
    r"expected ':'": "A line that starts with `def`, `if`, `else` or `for` ends with a colon.",
    r"cannot assign to|cannot contain assignment": (
        "`=` gives a value to the one name on its left. An equation is `sp.Eq(left, right)`."
    ),
    r"SyntaxError: invalid syntax": (
        "Python cannot read this line. Look for a missing `*` or comma, a unit after a number, "
        "or a prime in a name: F′ is typed `F_prime`."
    ),
    r"truth value of an array": (
        "Python's `max`, `min` and `if` take single numbers, and were given a whole array. "
        "`np.maximum(a, 0)` and `np.where(test, a, b)` work on each entry."
    ),
    r"arrays can be converted to Python scalars": (
        "`math.exp` and its kin take single numbers, and were given a whole array. "
        "Use numpy's: `np.exp`, `np.log`, `np.sqrt`."
    ),
    r"AxisError|cannot be interpreted as an integer": (
        "A whole number is needed here. `range` counts in whole numbers, and the larger of two "
        "values is `np.maximum(a, b)`, not `np.max(a, b)`."
    ),
    r"value of Relational|convert expression to float|loop of ufunc does not support": _SYMBOL,
    r"name 'ln' is not|has no attribute 'ln'": (
        "The natural logarithm is `np.log` for numbers, and `sp.log` in a formula."
    ),
    r"name '(exp|log|sqrt|tanh|cosh|sinh|sin|cos|pi|inf)' is not": (
        r"Python knows `\1` only as part of a library: write `np.\1` for numbers."
    ),
    r"name 'e' is not": "The exponential is `np.exp(x)` for numbers, and `sp.exp(x)` in a formula.",
    r"name '(math)' is not": r"`\1` has not been imported. Use numpy's functions, as in `np.exp`.",
    r"name '(np|sp|sl|practice)' is not": r"`\1` comes from the first code cell. Run that again.",
    r"name '(\w+)' is not defined|variable '(\w+)' where": (
        r"`\1\2` has no value yet. Check its spelling and its capitals, and run the line that "
        "gives it one first."
    ),
    r"'ellipsis'": "A `...` is still waiting for your answer, and cannot be computed with.",
    r"'NoneType'.*'(int|float)'|'(int|float)'.*'NoneType'": (
        "Something here has no value. A function gives one only by `return`; `print` just shows it."
    ),
    r"'tuple'|multiply sequence": (
        "A comma or a square bracket has made a list where one number is needed. Write 0.5, not "
        "0,5, and group with round brackets only."
    ),
    r"math domain error|expected a (positive|nonnegative) input": (
        "This takes the logarithm or the root of a negative number. Check the signs inside it."
    ),
    r"ZeroDivisionError": "This divides by zero. Look for a case that needs an `if` of its own.",
    r"OverflowError": "A number has grown far too large. Look at each `**`, and at its brackets.",
}
# With one of these a function may be giving its symbols values.
_SOLVING = {"subs", "solve", "nsolve", "lambdify", "evalf", "xreplace", "replace", "solveset"}


def explain(error: BaseException) -> str | None:
    """Return plain words for an error that beginners often meet."""
    said = f"{type(error).__name__}: {error}"
    for pattern, meaning in _MEANINGS.items():
        if found := re.search(pattern, said):
            return found.expand(meaning)
    return None


def has_no_value(error: BaseException) -> bool:
    """Tell whether an error is plain Python's way of giving what numpy calls nan."""
    return isinstance(error, ZeroDivisionError) or "logarithm or the root" in (explain(error) or "")


def _instructions(function: Any) -> Iterator[dis.Instruction]:
    """Yield the instructions of a function, and of the notebook's functions that it calls."""
    if not isinstance(function, FunctionType):
        return
    codes = [function.__code__]
    for code in codes:
        named = [function.__globals__.get(name) for name in code.co_names]
        helpers = [f for f in named if isinstance(f, FunctionType)]
        own = [f.__code__ for f in helpers if f.__globals__ is function.__globals__]
        codes += [c for c in (*own, *code.co_consts) if isinstance(c, CodeType) and c not in codes]
        yield from dis.get_instructions(code)


def stray_symbols(function: Any) -> list[str]:
    """Name the notebook's sympy symbols that a function computes with as if they were numbers."""
    steps = list(_instructions(function))
    if any(isinstance(step.argval, str) and step.argval in _SOLVING for step in steps):
        return []
    names = dict.fromkeys(step.argval for step in steps if step.opname == "LOAD_GLOBAL")
    values = {name: function.__globals__.get(name) for name in names}
    return [name for name, v in values.items() if isinstance(v, sp.Expr) and v.free_symbols]


def needs_numbers(symbols: list[str]) -> str:
    name = symbols[0]
    mend = "Type its number, 5.67e-8" if name == "sigma" else "Work it out from the arguments"
    return (
        f"Your function uses `{name}`, which in this notebook is a sympy symbol and has no value. "
        f"{mend}, inside the function."
    )


def in_function(function: Callable[..., Any]) -> str | None:
    """Return advice on a slip that raises no error, as `^` between whole numbers does not."""
    steps = list(_instructions(function))
    if any(step.argrepr == "^" for step in steps):
        return POWER
    operations = " ".join(step.opname for step in steps)
    return ONE_ROUND if "FOR_ITER" in operations and "JUMP_BACKWARD" not in operations else None


def unused_arguments(function: Callable[..., Any]) -> list[str]:
    steps = [step for step in _instructions(function) if "LOAD" in step.opname]
    read = {name for step in steps for name in re.findall(r"\w+", step.argrepr)}
    return [name for name in inspect.signature(function).parameters if steps and name not in read]


def no_return(function: Callable[..., Any]) -> str | None:
    """Say why a function that has been written gives no value."""
    steps = list(_instructions(function))
    if any(step.argval == "print" for step in steps):
        return "Your function prints its result, which only shows it. Hand it back with `return`."
    if any(step.opname.startswith(("BINARY", "CALL")) for step in steps):
        return (
            "Your function works something out, but returns nothing. Every path needs a `return`."
        )
    return None


def in_cell(text: str, error: BaseException | None) -> str | None:
    """Return advice on a cell that has run, or failed with `error`."""
    try:
        nodes = list(ast.walk(ast.parse(text)))
    except (SyntaxError, ValueError, RecursionError):
        nodes = []
    carets = [n for n in nodes if isinstance(n, ast.BinOp) and isinstance(n.op, ast.BitXor)]
    if error is None:
        # 10^2 is 8, with no error. A caret before a number is never meant as anything but a power.
        silent = any(isinstance(caret.right, ast.Constant | ast.UnaryOp) for caret in carets)
        return POWER if silent else None
    return POWER if carets and isinstance(error, TypeError) else explain(error)
