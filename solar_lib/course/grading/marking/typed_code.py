"""Reading the Python in whatever a student typed, without running it."""

import ast
import contextlib
import re
import textwrap
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

from IPython.core.inputtransformer2 import TransformerManager

_FENCED = re.compile(r"^ *(?:```|~~~)[^\n]*\n(.*?)^ *(?:```|~~~)", re.DOTALL | re.MULTILINE)
_SETTING = re.compile(r"^ *(?:def +(\w+)|([\w ,()]+?) *=(?!=) *+(?!\.\.\. *(#|$)))", re.MULTILINE)
_LONGEST_STATEMENT = 80  # lines, in a cell that is not Python throughout
_LONGEST_TEXT = 400
_UNIT_FACTORS = {60, 3600, 100, 1000, 1e6, 0.01, 1e-3, 1e-6, 273, 273.15}

warnings.filterwarnings("ignore", module="<typed>")  # LaTeX is full of invalid escapes


def _parse(source: str) -> list[ast.stmt] | None:
    try:
        return ast.parse(source, "<typed>").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def statements(source: str) -> list[tuple[str, ast.stmt]]:
    """Each statement with its text. Lines that are not Python are passed over."""
    if _parse(source) is None:
        with contextlib.suppress(SyntaxError, RuntimeError):
            source = TransformerManager().transform_cell(source)
    found = []
    for piece in [source] if _parse(source) is not None else _pieces(source):
        lines = piece.split("\n")
        for node in _parse(piece) or []:
            above = [lines[d.lineno - 1] for d in getattr(node, "decorator_list", [])]
            found.append(("\n".join([*above, ast.get_source_segment(piece, node) or ""]), node))
    return found


def _pieces(source: str) -> Iterator[str]:
    lines = source.split("\n")[:_LONGEST_TEXT]
    # A statement ends only where the next line starts at the margin, and does not continue it.
    begins = re.compile(r"(?!(else|elif|except|finally)\b)[^\s#]")
    edges = [*(n for n, line in enumerate(lines) if begins.match(line)), len(lines)]
    reached = 0
    for start in edges:
        for end in (
            edge for edge in edges if reached <= start < edge <= start + _LONGEST_STATEMENT
        ):
            if _parse(piece := "\n".join(lines[start:end])) is not None:
                yield piece
                reached = end


def code_in_text(text: str) -> str:
    """The code in a Markdown or raw cell, whether fenced, in backticks or bare among the prose."""
    blocks = _FENCED.findall(text) or [re.sub(r"(?m)^`+(.*?)`+ *$", r"\1", text)]
    found = (pair for block in blocks for pair in statements(textwrap.dedent(block)))
    # A lone word or "Note: this" is Python too, but does nothing.
    idle = (ast.Name, ast.Constant, ast.Compare, ast.Attribute, type(None))
    return "\n".join(
        code
        for code, node in found
        if not (isinstance(node, ast.Expr | ast.AnnAssign) and isinstance(node.value, idle))
    )


def names_set(source: str) -> set[str]:
    """The names that a cell seems meant to set, even if it has a syntax error.

    >>> sorted(names_set("a, b = 1, (\\nc = ...\\ndef f(x):\\n    return x == 1"))
    ['a', 'b', 'f']
    """
    targets = (found[1] or found[2] for found in _SETTING.finditer(source[:100_000]))
    return {name for target in targets for name in re.findall(r"\w+", target)}


def replaces_numbers(statement: ast.stmt, numbers: Mapping[str, Any]) -> bool:
    """Whether a statement puts other numbers in the place of the issued ones.

    One that only changes their unit, as from kg/h to kg/s, does not.
    """
    nodes = list(ast.walk(statement))
    stored = [node for node in nodes if not isinstance(getattr(node, "ctx", ast.Load()), ast.Load)]
    if any(map(_is_given, stored)):
        return True
    changed = [n.attr for n in stored if isinstance(n, ast.Attribute) and _is_given(n.value)]
    issued = {numbers[name] for name in changed if isinstance(numbers.get(name), int | float)}
    if numbers.keys().isdisjoint(changed):
        return False
    constants = {node.value for node in nodes if isinstance(node, ast.Constant)}
    names = {n.attr for n in nodes if isinstance(n, ast.Attribute)} - set(changed)
    names |= {n.id for n in nodes if isinstance(n, ast.Name)} - {"given"}
    from_issued = isinstance(statement, ast.AugAssign) or bool(constants & issued)
    from_issued = from_issued or sum(map(_is_given, nodes)) > len(changed)
    return not (from_issued and not names and constants - issued <= _UNIT_FACTORS)


def _is_given(node: ast.AST) -> bool:
    return isinstance(node, ast.Name) and node.id == "given"
