"""Every control of every explorer in the lessons works at both ends, and changes something."""

import dis
import itertools
import re
import traceback
import warnings

import numpy as np
import pytest

import solar_lib
from solar_lib.teaching import Choice, Explorer, Panel, Section, Slider, View, comparison_bench
from solar_lib.teaching._figures.canvas import Canvas
from tests.notebooks.runs import LESSONS, ROOT, run
from tests.teaching.device.sheets import collisions
from tests.teaching.explorer.test_ahead import ask, move

SOLUTIONS = [
    path
    for path in sorted((ROOT / "solutions" / "src").glob("*.py"))
    if "Explorer(" in path.read_text(encoding="utf-8")
]
NOT_A_NUMBER = re.compile(r"\b(nan|inf)\b", re.IGNORECASE)


def was_meant(error):
    """Whether our own `raise` made the error, not a slip inside numpy or Python."""
    *_, (frame, _) = traceback.walk_tb(error.__traceback__)
    module = frame.f_globals["__name__"]
    ours = module in ("__main__", __name__) or module.startswith("solar_lib")
    return ours and dis.opname[frame.f_code.co_code[frame.f_lasti]] == "RAISE_VARARGS"


def check_numbers(view, settings):
    for text in (*view.numbers.values(), *view.notes, view.html):
        assert not NOT_A_NUMBER.search(text), f"{settings} shows {text!r}"


def check_sections(view, height, settings):
    for panel in view.panels:
        if isinstance(panel, Section):
            assert not collisions(panel, height), settings


def differ(one, other):
    if (one.numbers, one.notes, one.html) != (other.numbers, other.notes, other.html):
        return True
    canvas = Canvas(len(one.panels))
    return not np.array_equal(canvas.draw(one.panels).copy(), canvas.draw(other.panels))


def check_each_alone(explorer):
    opening = explorer.settings
    for name, control in explorer.controls.items():
        for end in control.ends:
            explorer.set(**(opening | {name: end}))
            assert not explorer.message, f"{name}={end!r} alone gives: {explorer.message}"
            check_numbers(explorer.view, explorer.settings)
            check_sections(explorer.view, explorer.height, explorer.settings)
    explorer.reset()


def corners(explorer):
    """The view at every combination of ends, but for those refused with a clear message."""
    views = {}
    for places in itertools.product(*(range(len(c.ends)) for c in explorer.controls.values())):
        chosen = zip(explorer.controls.items(), places, strict=True)
        settings = {name: control.ends[place] for (name, control), place in chosen}
        try:
            views[places] = explorer.function(**settings)
        except (ValueError, solar_lib.ConvergenceError) as error:
            assert was_meant(error), f"{settings} gives an unclear message: {error}"
        else:
            check_numbers(views[places], settings)
            check_sections(views[places], explorer.height, settings)
    return views


def check_each_matters(explorer, views):
    """A control may matter only for some settings of the others, as fin pitch does with fins."""
    opening = explorer.settings
    for index, (name, control) in enumerate(explorer.controls.items()):
        alone = (explorer.function(**(opening | {name: end})) for end in control.ends)
        firsts = (
            (view, views.get((*at[:index], 0, *at[index + 1 :])))
            for at, view in views.items()
            if at[index]
        )
        trials = itertools.chain(((explorer.view, view) for view in alone), firsts)
        assert any(other and differ(one, other) for one, other in trials), f"{name} changes nothing"


def check(explorer):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        check_each_alone(explorer)
        check_each_matters(explorer, corners(explorer))
        for end in (0, -1):
            explorer.set(**{name: control.ends[end] for name, control in explorer.controls.items()})


@pytest.mark.parametrize("path", LESSONS + SOLUTIONS, ids=lambda p: f"{p.parts[-3]}/{p.stem}")
def test_controls_work_at_both_ends(path):
    _, shown = run(path)
    explorers = {place: each for place, each in shown.items() if isinstance(each, Explorer)}
    assert explorers, "no cell ends with an explorer"
    for place, explorer in explorers.items():
        try:
            check(explorer)
        except Exception as error:
            error.add_note(f"The explorer is at {place}.")
            raise


@pytest.mark.parametrize("path", [*LESSONS, None], ids=lambda path: path.stem if path else "bench")
def test_first_steps_are_drawn_ahead_just_as_they_will_be(path):
    shown = run(path)[1].values() if path else [comparison_bench()]
    explorers = [each for each in shown if isinstance(each, Explorer)]
    assert explorers
    for explorer in explorers:
        check_first_steps(explorer)


def check_first_steps(explorer):
    sliders = [name for name, control in explorer.controls.items() if isinstance(control, Slider)]
    foreseen = 0
    for name in sliders:
        explorer.reset()
        slider, control = explorer._inputs[name], explorer.controls[name]
        step = slider.step if control.value < control.high else -slider.step
        position = slider.value * 10**step if control.log else slider.value + step
        scene = ask(explorer, name, position)
        assert scene in (move(explorer, name, position), None), name
        foreseen += scene is not None
    explorer.reset()
    assert foreseen > len(sliders) / 2, f"most steps redraw the axes of {explorer!r}"


def refuse(condition):
    if condition:
        raise ValueError("a fin cannot be taller than its duct")
    return 0


def toy(number):
    def view(a, b, kind):
        return View(Panel("x", "y", {"line": ([0, 1], [0, a])}), numbers={"n": number(a, b, kind)})

    controls = {name: Slider(name, 0, 4, value=1) for name in "ab"}
    return Explorer(view, kind=Choice("Kind", ["plain", "finned"]), alt="A line", **controls)


@pytest.mark.parametrize(
    ("number", "complaint"),
    [
        (lambda a, b, kind: f"{kind} {b} {refuse(b == 4)}", "b=4 alone"),
        (lambda a, b, kind: f"{kind} {b} {np.nan if a == b == 4 else 0}", "shows"),
        (lambda a, b, kind: f"{kind} {b} {int('x' if a == b == 4 else 0)}", "unclear message"),
        (lambda a, b, kind: f"{kind} {1 / np.float64(b)}", "divide by zero"),
        (lambda a, b, kind: kind, "b changes nothing"),
    ],
)
def test_the_check_catches_a_faulty_explorer(number, complaint):
    with pytest.raises((AssertionError, RuntimeWarning), match=complaint):
        check(toy(number))


def test_the_check_allows_a_refused_combination_and_a_control_that_needs_a_choice():
    check(toy(lambda a, b, kind: b * (kind == "finned") + refuse(a == b == 4)))
