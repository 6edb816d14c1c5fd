"""Whatever a release made public is still there, and can be called as it was. Additions are free.

A list in released/ is never edited: a failure here is mended in the package.
"""

import inspect
import json
import pkgutil
from inspect import Parameter
from pathlib import Path

import pytest

from solar_lib.course.grading.issuing.course import built_in_sources
from solar_lib.teaching import Practice
from tests.package import public_surface as surface

RELEASES = ["9665b01"]
BY_PLACE = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
GATHERING = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)


@pytest.fixture(params=RELEASES)
def released(request):
    path = Path(__file__).with_name("released") / f"{request.param}.json"
    return json.loads(path.read_text(encoding="utf-8"))


def find(name):
    """What a dotted name stands for, or None for a field with no default."""
    owner, _, last = name.rpartition(".")
    if not owner:
        return pkgutil.resolve_name(name)
    parent = find(owner)
    if last == surface.RETURNS:
        return surface.returned_by(parent)
    if inspect.isclass(parent) and last in surface.members(parent):
        return getattr(parent, last, None)
    if inspect.ismodule(parent) and not hasattr(parent, last):
        return pkgutil.resolve_name(name)
    return getattr(parent, last)


def broken_calls(before, now):
    """The ways in which a call written for the arguments `before` can fail."""
    if before is None or now is None:
        return [] if before == now else ["a value has become a function, or the reverse"]
    old, new = (
        list(inspect.signature(eval(f"lambda {text[1:-1]}: None")).parameters.values())
        for text in (before, now)
    )
    faults, added = [], list(new)
    for place, was in enumerate(old):
        if was.kind in GATHERING:
            heirs = [p for p in new if p.kind == was.kind]
        elif was.kind == Parameter.KEYWORD_ONLY:
            kinds = (was.kind, Parameter.POSITIONAL_OR_KEYWORD)
            heirs = [p for p in new if p.name == was.name and p.kind in kinds]
        elif was.kind == Parameter.POSITIONAL_ONLY:
            heirs = [p for p in new[place : place + 1] if p.kind in BY_PLACE]
        else:
            heirs = [p for p in new[place : place + 1] if (p.name, p.kind) == (was.name, was.kind)]
        if not heirs or (was.kind == Parameter.VAR_POSITIONAL and new.index(heirs[0]) != place):
            faults.append(f"{was.name} is gone or has moved")
        elif is_required(heirs[0]) and not is_required(was):
            faults.append(f"{was.name} has lost its default")
        added = [p for p in added if p not in heirs]
    return faults + [f"{p.name} is new and required" for p in added if is_required(p)]


def is_required(parameter):
    return parameter.default is parameter.empty and parameter.kind not in GATHERING


def broken_flags(before, now):
    widened = {1: ("?", "+", "*"), 0: ("?",), "?": ("*",), "+": ("*",)}
    faults = [f"{key} is new and required" for key in now.keys() - before if now[key]["required"]]
    for key, was in before.items():
        if (flag := now.get(key)) is None:
            faults.append(f"{key} is gone")
        elif flag["takes"] not in (was["takes"], *widened.get(was["takes"], ())):
            faults.append(f"{key} takes another number of values")
        elif flag["required"] and not was["required"]:
            faults.append(f"{key} has become required")
        elif flag["choices"] and not set(was["choices"] or [None]) <= set(flag["choices"]):
            faults.append(f"{key} allows fewer values")
    return faults


def test_names_and_arguments(released):
    faults = []
    for name, before in released["names"].items():
        try:
            now = surface.arguments(find(name))
        except (AttributeError, ImportError):
            faults.append(f"{name} is gone")
        else:
            if not name.endswith(surface.RETURNS):
                faults += [f"{name}: {fault}" for fault in broken_calls(before, now)]
    assert not faults, "\n".join(faults)


def test_commands_and_flags(released):
    faults = [
        f"solar-workbook {name}: {fault}"
        for name, before in released["commands"].items()
        for fault in broken_flags(before, surface.command(name))
    ]
    assert not faults, "\n".join(faults)


def test_practice_labels(released):
    for lesson, labels in released["practice"].items():
        practice = Practice(lesson)
        known = [label for label in [*labels, "99z"] if practice.check(label).status == "blank"]
        assert known == labels, f"lesson {lesson}"


def test_assignments(released):
    assert set(released["assignments"]["built in"]) <= built_in_sources().keys()


@pytest.mark.parametrize(
    ("before", "now", "breaks"),
    [
        ("(a, b=...)", "(a, b=..., c=..., *, d=...)", False),
        ("(a, /, *, b)", "(z, b=...)", False),
        ("(a, b)", "(b, a)", True),
        ("(a, b)", "(a, *, b)", True),
        ("(a)", "(a, /)", True),
        ("(*, a)", "(*, z=...)", True),
        ("(a=...)", "(a)", True),
        ("(a)", "(a, *, b)", True),
        ("(*rest)", "(a=..., *rest)", True),
        ("(a, **rest)", "(a)", True),
        (None, "(self)", True),
    ],
)
def test_the_comparison_of_arguments(before, now, breaks):
    assert bool(broken_calls(before, now)) == breaks


@pytest.mark.parametrize("change", [{"takes": 0}, {"required": True}, {"choices": ["air"]}, None])
def test_the_comparison_of_flags(change):
    before = surface.command("fit")
    now = {key: flag for key, flag in before.items() if key != "--fluid"}
    if change:
        now["--fluid"] = before["--fluid"] | change
    assert len(broken_flags(before, now)) == 1
