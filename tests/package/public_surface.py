"""What a release makes public. At a release, add the commit to test_released.py and run

python tests/package/public_surface.py tests/package/released/COMMIT.json
"""

import argparse
import ast
import contextlib
import functools
import importlib
import inspect
import json
import sys
import typing
from pathlib import Path
from unittest import mock

import solar_lib
from solar_lib.course import cli

RETURNS = "->"  # a step in a dotted name: the class that the function before it returns
PROTOCOLS = {"__bool__", "__call__", "__getitem__", "__iter__", "__len__"}


def public_modules():
    root = Path(solar_lib.__file__).parent
    for path in sorted(root.rglob("*.py")):
        parts = [
            part for part in path.relative_to(root).with_suffix("").parts if part != "__init__"
        ]
        if parts[:1] != ["course"] and not any(part.startswith("_") for part in parts):
            yield importlib.import_module(".".join(["solar_lib", *parts]))


def defined_in(module):
    """The names in `__all__`, and any other without an underscore that is not merely imported."""
    names = set(getattr(module, "__all__", ()))
    for statement in ast.parse(inspect.getsource(module)).body:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            names.add(statement.name)
        else:
            names |= {node.id for node in _stored(statement, ast.Name)} & vars(module).keys()
    return sorted(name for name in names if not name.startswith("_"))


@functools.cache
def members(cls):
    """Fields, methods, properties and whatever the methods set on `self`, inherited ones too."""
    names = set()
    for base in filter(is_ours, cls.__mro__):
        names |= vars(base).keys() | inspect.get_annotations(base).keys()
        stored = _stored(ast.parse(inspect.getsource(base)), ast.Attribute)
        names |= {node.attr for node in stored if ast.unparse(node.value) == "self"}
    return sorted(name for name in names if not name.startswith("_") or name in PROTOCOLS)


def _stored(tree, kind):
    return [n for n in ast.walk(tree) if isinstance(n, kind) and isinstance(n.ctx, ast.Store)]


def is_ours(thing):
    kind = inspect.isclass(thing) or inspect.isroutine(thing)
    return kind and getattr(thing, "__module__", "").startswith("solar_lib")


def returned_by(function):
    with contextlib.suppress(NameError):  # a type that is imported only for the type checker
        returned = typing.get_type_hints(function).get("return")
        return returned if is_ours(returned) else None


def arguments(thing):
    """Such as "(x, /, y=..., *, z)", or None for a value, a field or a property."""
    if not is_ours(thing):
        return None
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return "(*args)"
    parameters = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else 0)
        for each in inspect.signature(thing).parameters.values()
        if not each.name.startswith("_")
    ]
    return str(inspect.Signature(parameters)).replace("=0", "=...")


def names():
    queue = []
    for module in public_modules():
        queue.append((module.__name__, module))
        queue += [(f"{module.__name__}.{n}", getattr(module, n)) for n in defined_in(module)]
    found, opened = {}, set()
    for name, thing in queue:  # which grows
        found[name] = None if name.endswith(RETURNS) else arguments(thing)
        if is_ours(thing) and thing not in opened:
            opened.add(thing)
            if inspect.isclass(thing):
                queue += [(f"{name}.{n}", getattr(thing, n, None)) for n in members(thing)]
            elif (returned := returned_by(thing)) and all(returned is not t for _, t in queue):
                queue.append((f"{name}.{RETURNS}", returned))
    return dict(sorted(found.items()))


def command(name):
    """Each flag, and each positional argument by its place, as the real parser has them."""
    catch = mock.patch.object(
        argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit
    )
    with catch as parse, contextlib.suppress(SystemExit):
        cli.main([name] if name else [])
    parser = parse.call_args.args[0]
    if name:
        parser = next(a for a in parser._actions if a.nargs == argparse.PARSER).choices[name]
    found, place = {}, 0
    for action in parser._actions:
        place += not action.option_strings
        for key in action.option_strings or [f"#{place}"]:
            found[key] = {
                "takes": 1 if action.nargs is None else action.nargs,
                "required": action.required and action.nargs != "*",
                "choices": action.choices and sorted(action.choices),
            }
    return found


def surface():
    from solar_lib.course.grading.issuing.course import built_in_sources
    from solar_lib.teaching import _problems

    return {
        "names": names(),
        "commands": {name: command(name) for name in ["", *cli.COMMANDS]},
        "practice": {lesson: list(_problems.load(lesson)) for lesson in _problems.lessons()},
        "assignments": {"built in": list(built_in_sources())},
    }


if __name__ == "__main__":
    sections = (
        f'"{title}": {{\n'
        + ",\n".join(f" {json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items())
        + "\n}"
        for title, entries in surface().items()
    )
    Path(sys.argv[1]).write_text("{\n" + ",\n".join(sections) + "\n}\n", encoding="utf-8")
