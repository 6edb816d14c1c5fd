"""One explorer with a laptop's worth of controls and numbers, in real JupyterLab."""

import pytest

SOURCE = """
import time
import numpy as np
from solar_lib.teaching import Choice, Explorer, Panel, Slider, View, plot

x = np.linspace(0, 1, 50)

def view(gain, flow, a, b, c, kind):
    time.sleep(0.05)  # Slower than the mouse, so that a backlog would build if it could.
    view.calls += 1
    if gain == 0:
        raise ValueError("<b>gain</b> must be above zero. " * 12)
    panel = Panel("x", "y", {"air": (x, gain * x)}, ylim=(0, 200))
    numbers = {"Gain": gain, "Calls": view.calls, "Flow": flow, "Kind": kind, "a": a, "b": b}
    return View(panel, panel, numbers=numbers, notes=[f"Note {n}" for n in range(gain // 50)])

view.calls = 0
Explorer(
    view,
    gain=Slider("Gain F_R", 0, 200, value=20, step=1),
    flow=Slider("Air flow, kg/h", 20, 800, value=200, log=True),
    **{name: Slider("Top loss coefficient U_t, W/m²K", 2, 10, value=6.25) for name in "abc"},
    kind=Choice("Pattern", ["inline", "staggered"]),
    alt="A line that steepens with gain",
)
"""
STATIC = 'plot(Panel("x", "y", {"air": (x, x)}), alt="A plain rising line")'


@pytest.fixture(scope="module")
def notebook(lab, browser):
    with lab.run(browser, "one.ipynb", SOURCE, STATIC) as opened:
        yield opened


@pytest.fixture
def explorer(notebook):
    (shown,) = notebook.explorers()
    shown.box.scroll_into_view_if_needed()
    yield shown
    shown.reset()


def test_it_opens_on_its_settings_and_fits_a_laptop(notebook, explorer):
    assert notebook.problems() == []
    readouts = explorer.box.locator(".widget-readout").all_inner_texts()
    assert readouts == ["20", "200", "6.25", "6.25", "6.25"]
    assert explorer.notes() == ""
    browser_bars = 100
    page = notebook.page.locator(".jp-NotebookPanel .jp-Notebook").bounding_box()
    assert explorer.height() <= page["height"] - browser_bars


def test_only_the_status_bar_follows_the_kernel(notebook):
    """The toolbar's circle would have the page laid out twice more at each move."""
    from playwright.sync_api import expect

    # This retries, as the last test's Reset may still be running.
    expect(notebook.page.get_by_text("| Idle")).to_have_count(1, timeout=30_000)
    assert notebook.page.locator(".jp-NotebookPanel-toolbar .jp-Toolbar-kernelName").count() == 1
    assert notebook.page.locator(".jp-Notebook-ExecutionIndicator").count() == 0


def test_pictures_have_text_alternatives(notebook):
    for words in ("A line that steepens with gain", "A plain rising line"):
        assert notebook.page.get_by_role("img", name=words).count() == 1


def test_a_key_changes_picture_and_numbers_and_reset_restores_them(explorer):
    first = explorer.picture()
    explorer.press("ArrowRight")
    assert explorer.numbers()[0] == "21" and explorer.picture() != first
    explorer.reset()
    assert explorer.numbers()[0] == "20" and explorer.picture() == first
    assert float(explorer.sliders.first.get_attribute("aria-valuenow")) == 20


def test_the_picture_is_sharp_once_a_slider_rests_and_keeps_its_size(explorer):
    explorer.press("ArrowRight")
    size = explorer.image.bounding_box()
    explorer.rest()
    assert explorer.image.evaluate("image => image.decode().then(() => image.naturalWidth)") == 1800
    assert explorer.image.bounding_box() == size


def test_a_choice_reaches_the_view(explorer):
    with explorer.answering():
        explorer.box.get_by_role("combobox").select_option("staggered")
    assert explorer.numbers()[3] == "staggered"


def test_a_fast_drag_ends_on_the_right_picture_with_no_backlog_flicker_or_jump(notebook, explorer):
    explorer.press("End")
    expected = explorer.picture()
    explorer.reset()
    calls = int(explorer.numbers()[1])

    frames = explorer.drag(30, moves_a_frame=6)
    notebook.settle()
    assert explorer.numbers()[0] == "200" and explorer.picture() == expected
    assert 2 <= int(explorer.numbers()[1]) - calls <= len(frames) + 2
    assert {tuple(frame[1:]) for frame in frames} == {(round(explorer.height()), True)}


def test_notes_and_messages_come_and_go_without_a_jump(explorer):
    height = explorer.height()
    explorer.press("End")
    assert "Note 3" in explorer.notes() and explorer.height() == height
    explorer.press("Home")
    assert "<b>gain</b> must be above zero" in explorer.notes() and explorer.height() == height
    explorer.press("ArrowRight")
    assert explorer.numbers()[0] == "1" and "must be" not in explorer.notes()
