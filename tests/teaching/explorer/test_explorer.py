import base64
import io

import numpy as np
import pytest
from ipywidgets import Widget
from PIL import Image

from solar_lib import ConvergenceError
from solar_lib.teaching import Choice, Explorer, Panel, Slider, View
from solar_lib.teaching._explorer import explorer as _explorer

X = np.linspace(0, 1, 10)


def view(level, kind):
    if level == 9:
        raise ValueError("<b>height</b> must be below 9")
    if level == 8:
        raise ConvergenceError("the plate's temperature did not settle")
    return View(
        Panel("x", "y", {"level": (X, level * kind)}, ylim=(0, 20)),
        numbers={"<i>Height</i>": f"<{level * kind}>"},
        notes=["Re <u>2000</u> is too low"] if level == 7 else (),
    )


@pytest.fixture
def explorer():
    return Explorer(
        view,
        level=Slider("Level, mm", 1, 10, value=2, step=1),
        kind=Choice("Kind", {"single": 1, "double": 2}),
        alt="A level line",
    )


def drag(explorer, *levels):
    for level in levels:
        explorer._inputs["level"].value = level


def lines_shown(explorer):
    """The heights at which the live picture has a strong blue line, and a faint one."""
    jpeg = base64.b64decode(bytes(explorer._screen.image.value).partition(b",")[2])
    pixels = np.asarray(Image.open(io.BytesIO(jpeg))).astype(int)
    found = {"strong": [], "faint": []}
    for level in range(1, 20):
        column, row = explorer._canvas.figure.axes[0].transData.transform((0.5, level))
        row = int(len(pixels) - row)
        near = pixels[row - 2 : row + 3, int(column) + 9]
        if (blueness := (near[:, 2] - near[:, 0]).max()) > 25:
            found["strong" if blueness > 100 else "faint"].append(level)
    return found["strong"], found["faint"]


def test_the_faint_curve_is_from_before_the_drag(explorer):
    assert lines_shown(explorer) == ([2], [])
    drag(explorer, 3, 4, 5)
    assert lines_shown(explorer) == ([5], [2])
    assert "was &lt;2&gt;" in explorer._screen.readout.value


def test_another_control_or_a_rest_starts_a_new_comparison(explorer, monkeypatch):
    drag(explorer, 3)
    explorer._inputs["kind"].value = 1
    assert lines_shown(explorer) == ([6], [3])
    drag(explorer, 4, 5)
    monkeypatch.setattr(_explorer, "_REST_SECONDS", 0)
    drag(explorer, 6)
    assert lines_shown(explorer) == ([12], [10])


def test_reset_restores_the_first_picture_with_one_call_of_the_view():
    calls = []

    def growing(a, b):
        calls.append((a, b))
        return View(Panel("x", "y", {"line": (X, a * b * X)}), numbers={"a": a})

    explorer = Explorer(growing, alt="A line", **{n: Slider(n, 1, 9, value=2) for n in "ab"})
    first = explorer._screen.image.value, explorer._screen.readout.value
    explorer.set(a=9, b=9)
    explorer.reset()
    assert (explorer._screen.image.value, explorer._screen.readout.value) == first
    assert calls == [(2, 2), (9, 9), (2, 2)]


@pytest.mark.parametrize(("level", "words"), [(9, "&lt;b&gt;height"), (8, "did not settle")])
def test_an_impossible_setting_is_a_message_and_the_explorer_recovers(explorer, level, words):
    drag(explorer, level)
    assert words in explorer._screen.readout.value
    assert "&lt;2&gt;" not in explorer._screen.readout.value
    drag(explorer, 2)
    assert not explorer.message and "&lt;2&gt;" in explorer._screen.readout.value


def test_a_bug_in_the_view_is_shown_and_raised():
    slider = Slider("a", 0, 2, value=1)
    explorer = Explorer(lambda a: view(1 / a, 1), a=slider, alt="A line")
    with pytest.raises(ZeroDivisionError):
        explorer.set(a=0)
    assert "ZeroDivisionError" in explorer._screen.readout.value


def test_notes_and_numbers_stay_text(explorer):
    drag(explorer, 7)
    page = explorer._screen.readout.value
    assert "Re &lt;u&gt;2000" in page and "&lt;i&gt;Height" in page and "&lt;7&gt;" in page


def test_a_move_sends_the_picture_and_the_numbers_but_no_style_sheet(monkeypatch):
    def styled(a):
        return View(*view(a, 1).panels, html=f"<style>p {{color:red}}</style><p>{a}</p>")

    explorer = Explorer(styled, a=Slider("a", 1, 5, value=2, step=1), alt="A line")
    sent = []
    monkeypatch.setattr(Widget, "_send", lambda _, message, buffers=None: sent.append(message))
    explorer._inputs["a"].set_state({"value": 3})
    assert len(sent) == 2 and "<p>3</p>" in str(sent) and "color:red" not in str(sent)
    assert "p {color:red}" in explorer._preamble.value


def test_one_bundle_holds_the_widget_and_its_stand_in(explorer):
    data, metadata = explorer._repr_mimebundle_()
    assert data["application/vnd.jupyter.widget-view+json"]["model_id"] == explorer.widget.model_id
    assert base64.b64decode(data["image/png"]).startswith(b"\x89PNG")
    assert all(words in metadata["image/png"]["alt"] for words in ("<2>", "Level, mm: 2", "single"))
    drag(explorer, 3)
    assert explorer._repr_mimebundle_()[0]["image/png"] != data["image/png"]


def test_two_explorers_may_share_a_control():
    slider = Slider("Level", 1, 5, value=2)
    one, other = (Explorer(lambda a: view(a, 1), a=slider, alt="A line") for _ in range(2))
    one.set(a=5)
    assert (lines_shown(one), lines_shown(other)) == (([5], [2]), ([2], []))


def test_a_panel_of_a_new_kind_needs_three_methods_and_may_bring_html():
    class Block:
        def __init__(self, colour):
            self.colour = colour

        def frame(self, held, earlier):
            return "always the same"

        def draw_frame(self, ax, frame):
            ax.set(xlim=(0, 1), ylim=(0, 20))
            ax.set_axis_off()

        def draw_data(self, ax, frame, earlier):
            ax.fill([0, 1, 1, 0], [2.7, 2.7, 3.3, 3.3], color=self.colour)

    explorer = Explorer(
        lambda colour: View(Block(colour), html=f"<em>{colour}</em>"),
        colour=Choice("Colour", ["red", "blue"]),
        alt="A block",
    )
    assert lines_shown(explorer) == ([], [])
    explorer.set(colour="blue")
    assert lines_shown(explorer) == ([3], []) and "<em>blue</em>" in explorer._screen.readout.value


@pytest.mark.parametrize(
    "slider",
    [
        Slider("a", 20, 800, value=200, log=True),
        Slider("a", 0.05, 0.95, value=0.855),
        Slider("a", 5, 500, value=12),
        Slider("a", 0, 1, value=0.3, step=0.1),
    ],
)
def test_a_step_falls_on_the_opening_value(slider):
    widget = slider.widget()
    steps = ((np.log10(slider.value) if slider.log else slider.value) - widget.min) / widget.step
    assert steps == pytest.approx(round(steps))
    assert slider.read(slider.value * (1 + 1e-13)) == slider.value


def test_sliders_give_ints_or_tidy_floats():
    assert isinstance(Slider("a", 5, 50, value=15).widget().value, int)
    assert Slider("a", 0, 1, value=0.5, step=0.1).read(0.1 + 0.2) == 0.3
    assert Slider("a", 1, 1000, value=10, log=True).read(123.456) == 123


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Slider("Flow", 5, 1, value=2), "Flow: low"),
        (lambda: Slider("Flow", 1, 5, value=9), "9 is outside"),
        (lambda: Slider("Flow", 0, 5, value=1, log=True), "above zero"),
        (lambda: Slider("Flow", 1, 9, value=4, step=2), "whole number of steps"),
        (lambda: Choice("Kind", ["a", "b"], value="c"), "not one of a, b"),
        (lambda: Explorer(view, level=(1, 5), alt="A line"), "level must be a Slider"),
        (lambda: Explorer(view, height=Choice("a", [1, 2]), alt="A line"), "be called height"),
        (lambda: Explorer(lambda a: a, a=Choice("a", [1, 2]), alt="A line"), "return a View"),
    ],
)
def test_a_mistake_is_named(make, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        make()


def test_a_bad_setting_from_code_moves_nothing(explorer):
    with pytest.raises(ValueError, match="outside"):
        explorer.set(kind=2, level=99)
    with pytest.raises(ValueError, match="No control 'flow'"):
        explorer.set(flow=1)
    assert explorer.settings == {"level": 2, "kind": 1}
