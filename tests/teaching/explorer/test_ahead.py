"""The kernel's half of drawing ahead. tests/browser/test_ahead.py has the browser's."""

import random
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import numpy as np
import pytest

from solar_lib.teaching import Bars, Choice, Explorer, Panel, Slider, View
from solar_lib.teaching._explorer import explorer as _explorer

X = np.linspace(0, 1, 10)


def ask(explorer, name, position):
    """The scene that the kernel gives the browser for that position, or None."""
    request = {"key": "a key", "control": list(explorer.controls).index(name), "position": position}
    with mock.patch.object(explorer._ahead, "send") as send:
        explorer._ahead._answer(None, request, None)
    (reply,) = send.call_args.args
    assert reply["key"] == "a key"
    return reply.get("scene")


def move(explorer, name, position):
    """The scene that the kernel gives the browser when a control has moved."""
    explorer._inputs[name].value = position
    return {part: value for part, value in explorer._ahead.scene.items() if part != "positions"}


def view(slope, level, kind):
    if level == 0:
        raise ValueError("the level must be above zero")
    return View(
        Panel("x", "y", {"line": (X, level + kind * slope * X)}),
        Bars("y", ["level"], {"level": [level]}, ylim=(0, 10)),
        numbers={"Slope": repr(slope), "Level": level},
    )


def make(function=view, **options):
    return Explorer(
        function,
        slope=Slider("Slope", 0, 12, value=2, step=0.5),
        level=Slider("Level", 0, 6, value=3, step=1),
        kind=Choice("Kind", {"single": 1, "double": 2}),
        alt="A rising line",
        **options,
    )


@pytest.mark.parametrize("seed", range(3))
def test_a_foreseen_scene_is_the_real_one_and_foreseeing_leaves_no_trace(seed, monkeypatch):
    chance = random.Random(seed)
    ahead, plain = make(draw_ahead=True), make()
    matched = 0
    for _ in range(16):
        monkeypatch.setattr(_explorer, "_REST_SECONDS", chance.choice([0, 1e9, 1e9]))
        name = chance.choice(["slope", "slope", "level"])
        slider = ahead._inputs[name]
        position = slider.value + slider.step * chance.choice([-2, -1, 1, 2])
        if not slider.min <= position <= slider.max:
            continue
        foreseen = ask(ahead, name, position)
        ask(ahead, "slope", chance.choice([0, 1, 12]))
        real = move(ahead, name, position)
        plain._inputs[name].value = position
        assert real["picture"].encode() == plain._screen.image.value
        assert real["readout"] == plain._screen.readout.value
        assert foreseen in (real, None)
        matched += foreseen is not None
    assert matched >= 4


def test_the_basis_lasts_through_a_drag_but_not_a_rest_or_new_axes(monkeypatch):
    explorer = make(draw_ahead=True)
    monkeypatch.setattr(_explorer, "_REST_SECONDS", 1e9)
    basis = ask(explorer, "slope", 1.5)["basis"]
    assert move(explorer, "slope", 1)["basis"] == ask(explorer, "slope", 1.5)["basis"] == basis
    wider = move(explorer, "slope", 12)["basis"]
    assert basis != wider == ask(explorer, "slope", 11)["basis"]
    monkeypatch.setattr(_explorer, "_REST_SECONDS", 0)
    assert ask(explorer, "slope", 11)["basis"] != wider


def test_a_whole_number_from_the_browser_reaches_the_view_as_a_float():
    assert "<b>1.0</b>" in ask(make(draw_ahead=True), "slope", 1)["readout"]


def test_what_cannot_be_foreseen_is_declined_quietly():
    def faulty(slope, level, kind):
        shown = view(slope, level, kind)
        shown.html = f"<style>p {{order:{int(slope == 1)}}}</style>{1 / (slope - 0.5)}"
        return shown

    explorer = make(faulty, draw_ahead=True)
    before = explorer._ahead.scene, explorer.view
    assert ask(explorer, "slope", 1.5)
    assert ask(explorer, "level", 0) is None, "a message"
    assert ask(explorer, "slope", 0.5) is None, "a bug"
    assert ask(explorer, "slope", 1) is None, "a new style sheet"
    assert ask(explorer, "slope", 12) is None, "new axes"
    assert (explorer._ahead.scene, explorer.view) == before and not explorer.message


def test_nothing_is_drawn_ahead_beside_a_running_cell():
    explorer = make(draw_ahead=True)
    with ThreadPoolExecutor() as other_thread:
        assert other_thread.submit(ask, explorer, "slope", 1.5).result() is None


def test_the_standard_widgets_follow_until_the_browser_half_takes_over():
    explorer = make(draw_ahead=True)
    stand_in = explorer._screen
    assert move(explorer, "level", 4)["readout"] == stand_in.readout.value
    explorer._ahead.set_state({"taken_over": True})
    assert move(explorer, "level", 5)["readout"] != stand_in.readout.value
    assert stand_in.widget not in explorer._ahead.children


def test_a_control_may_be_called_draw_ahead():
    slider = Slider("Level", 1, 5, value=2)
    explorer = Explorer(lambda draw_ahead: view(1, draw_ahead, 1), draw_ahead=slider, alt="A line")
    explorer.set(draw_ahead=4)
    assert explorer.view.numbers["Level"] == "4"
