"""Which of a cell's variables the cells after it rely on."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

_OWN_SCOPE = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


@dataclass(frozen=True)
class Handed:
    """The names that a cell hands on: those that it brings in, and older ones that it changes."""

    new: tuple[str, ...]
    changed: tuple[str, ...]


def handed_on(cells: Sequence[str]) -> list[Handed]:
    """For each of a notebook's code cells, the names that it sets and a later cell reads."""
    trees = [ast.parse(code) for code in cells]
    read = [set(_read_in(tree)) for tree in trees]
    known: set[str] = set()
    handed = []
    for index, tree in enumerate(trees):
        later = set().union(*read[index + 1 :])
        names = [name for name in dict.fromkeys(_set_in(tree)) if name in later]
        new = tuple(name for name in names if name not in known)
        handed.append(Handed(new, tuple(name for name in names if name in known)))
        known.update(names)
    return handed


def _read_in(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            yield node.id
        elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "by_hand":
            for lines in node.args:  # its lines name the notebook's variables
                if isinstance(lines, ast.Constant):
                    yield from re.findall(r"\w+", re.sub("#.*", "", str(lines.value)))


def _set_in(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        yield node.name
    elif isinstance(node, ast.alias):
        yield (node.asname or node.name).partition(".")[0]
    elif isinstance(node, ast.Name | ast.Subscript) and isinstance(node.ctx, ast.Store):
        while isinstance(node, ast.Subscript):  # values[h_e] = ... changes values
            node = node.value
        if isinstance(node, ast.Name):
            yield node.id
    elif not isinstance(node, _OWN_SCOPE):
        for child in ast.iter_child_nodes(node):
            yield from _set_in(child)
