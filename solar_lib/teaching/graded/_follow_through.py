"""A slip costs once: the working and the model answer are gone through again, from the student's
own earlier answers."""

import ast
import contextlib
import io
import itertools
from collections.abc import Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any

import sympy as sp

from solar_lib.teaching._answers import equivalence as eq
from solar_lib.teaching._answers import spelling
from solar_lib.teaching._answers.diagnosis import Diagnosis

from ._part import Finding

# These say what is wrong with a result, and not which slip made it so.
_SYMPTOMS = ("bound", "symbol", "dimensions", "limit", "rounding", "whole")


def excuse(
    found: Finding,
    same_question: Sequence[Finding],
    other_questions: Sequence[Finding],
    model: Sequence[str],
    numbers: Mapping[str, Any],
) -> str:
    """Say why a wrong answer earns its points after the earlier ones, if it does."""
    name = found.part.name
    if found.diagnosis.status == "right":
        return "Right, allowing for rounding."
    for earlier in same_question:
        if earlier.part.name != name and _share_a_slip(earlier.diagnosis, found.diagnosis):
            return f"This carries the slip in your `{earlier.part.name}`, which costs only once."
    wrong = {
        earlier.part.name: earlier
        for earlier in (*other_questions, *same_question)
        if earlier.fault and earlier.part.name != name and _is_real_attempt(earlier)
    }
    if not wrong or not _is_real_attempt(found):
        return ""
    if found.diagnosis.status == "follows" and wrong.keys() >= {*found.diagnosis.causes[0].names}:
        return _right_for(found.diagnosis.causes[0].names)
    statements = [statement for code in model for statement in ast.parse(code).body]
    if not (used := _sources(statements, wrong).get(name)):
        return ""
    try:
        target = _rework(statements, numbers, {key: wrong[key] for key in used})[name]
        if not found.part.fits(found.reading, target):
            return ""
    except Exception:  # the model answer was not written for the student's formula
        return ""
    return _right_for(key for key in wrong if key in used)


def _right_for(names: Iterable[str]) -> str:
    listed = " and ".join(f"`{name}`" for name in names)
    return f"Right for your own {listed}. The slip there costs only once."


def _share_a_slip(one: Diagnosis, other: Diagnosis) -> bool:
    for a, b in itertools.product(one.causes, other.causes):
        if a.kind == b.kind == "written" and a.message == b.message:
            return True
        # A misread given is told with its step in one part, and without in a longer one.
        shorter, longer = sorted((a.message, b.message), key=len)
        same_place = a.names == b.names and (a.step == b.step or "" in (a.step, b.step))
        if a.kind == b.kind and a.kind not in _SYMPTOMS and same_place and shorter[1:] in longer:
            return True
    return False


def _is_real_attempt(found: Finding) -> bool:
    """From an answer such as 0, or 1 for a formula, anything follows with no work."""
    expected, reading = found.part.expected, found.reading
    if not isinstance(reading, sp.Basic):
        return reading is not None and reading != 0
    wanted = len(eq.strangers(expected, []))
    return 2 * len(eq.strangers(expected, [reading])) <= wanted


def _names(statement: ast.stmt, use: type) -> set[str]:
    if use is ast.Store and isinstance(statement, ast.FunctionDef):
        return {statement.name}
    nodes = ast.walk(statement)
    return {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, use)}


def _sources(statements: Iterable[ast.stmt], answers: Iterable[str]) -> dict[str, set[str]]:
    """For each name that the statements set, the `answers` that it is worked from."""
    sources: dict[str, set[str]] = {}
    for statement in statements:
        stored, read = _names(statement, ast.Store), _names(statement, ast.Load)
        read |= set() if isinstance(statement, ast.Assign) else stored
        used = set().union(*(sources.get(name, ()) for name in read))
        sources |= {name: {name} if name in answers else used for name in stored}
    return sources


def _rework(
    statements: Iterable[ast.stmt], numbers: Mapping[str, Any], theirs: Mapping[str, Finding]
) -> dict[str, Any]:
    names: dict[str, Any] = {"given": SimpleNamespace(**numbers)}
    for statement in statements:
        stored = _names(statement, ast.Store)
        try:
            with contextlib.redirect_stdout(io.StringIO()):
                exec(compile(ast.Module([statement], []), "model answer", "exec"), names)
        except Exception:  # what is asked for may not need this step
            for name in stored:
                names.pop(name, None)
        for name in stored & theirs.keys():
            names[name] = _in_our_terms(theirs[name], names)
    return names


def _in_our_terms(found: Finding, names: Mapping[str, Any]) -> Any:
    """The student's answer as the model's code can use it: in its symbols or kind of number."""
    reading = found.reading
    if isinstance(reading, float):
        return sp.Float(reading) if isinstance(names.get(found.part.name), sp.Basic) else reading
    if not isinstance(reading, sp.Basic):
        return found.answer
    ours = {spelling.key(s.name): s for s in names.values() if isinstance(s, sp.Symbol)}
    return reading.xreplace(
        {s: ours.get(spelling.match(str(s), ours), s) for s in reading.free_symbols}
    )
