"""The variables that a cell's code reads and sets."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

_OWN_SCOPE = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_CHANGING = ("append", "extend", "update")


def parsed(code: str) -> ast.Module:
    """The code's tree, which is empty if it is not Python."""
    try:
        return ast.parse(code)
    except (SyntaxError, ValueError):
        return ast.Module([], [])


def read_in(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            yield node.id
        elif isinstance(node, ast.AugAssign):
            yield from set_in(node.target)
        elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "by_hand":
            for lines in node.args:  # its lines name the notebook's variables
                if isinstance(lines, ast.Constant):
                    yield from re.findall(r"\w+", re.sub("#.*", "", str(lines.value)))


def set_in(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        yield node.name
    elif isinstance(node, ast.alias):
        yield (node.asname or node.name).partition(".")[0]
    elif isinstance(node, ast.Name | ast.Subscript) and isinstance(node.ctx, ast.Store):
        while isinstance(node, ast.Subscript):  # values[h_e] = ... changes values
            node = node.value
        if isinstance(node, ast.Name):
            yield node.id
    elif isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
        method = node.value.func
        if isinstance(method, ast.Attribute) and method.attr in _CHANGING:
            yield from [method.value.id] if isinstance(method.value, ast.Name) else []
    elif not isinstance(node, _OWN_SCOPE):
        for child in ast.iter_child_nodes(node):
            yield from set_in(child)


def imported_in(tree: ast.Module) -> Iterator[str]:
    for line in tree.body:
        if isinstance(line, ast.Import | ast.ImportFrom):
            yield from set_in(line)
