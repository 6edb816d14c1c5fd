"""An explorer that draws ahead, in real JupyterLab."""

from contextlib import contextmanager

import pytest

SOURCE = """
import time
from pathlib import Path
import numpy as np
from solar_lib.teaching import Choice, Explorer, Panel, Slider, View

x, unit = np.linspace(0, 1, 50), "m"

def view(gain, flow, share, kind):
    time.sleep(0.02)  # Slower than the mouse, so that the screen can overtake the kernel.
    while Path("stall").exists():
        time.sleep(0.01)
    if gain == 0:
        raise ValueError("gain must be above zero")
    panel = Panel("x", "y", {"air": (x, gain * x + 10 * share + flow / 20)}, ylim=(0, 100))
    numbers = {"Gain": gain, "Flow": flow, "Share": share, "Kind": kind, "Unit": unit}
    return View(panel, numbers=numbers, notes=[f"Note <{n}>" for n in range(gain // 20)])

Explorer(
    view,
    gain=Slider("Gain", 0, 40, value=10, step=1),
    flow=Slider("Flow", 20, 800, value=200, log=True),
    share=Slider("Share", 0.1, 0.95, value=0.7, step=0.2),
    kind=Choice("Pattern", ["inline", "staggered"]),
    draw_ahead=True,
    alt="A line that steepens with gain",
)
"""
WATCH_QUICK_PICTURES = """image => {
    image.quick = null;
    const note = () => image.src.startsWith('data:image/jpeg') && (image.quick = image.src);
    new MutationObserver(note).observe(image, {attributeFilter: ['src']});
}"""


@pytest.fixture(scope="module")
def notebook(lab, browser):
    with lab.run(browser, "ahead.ipynb", SOURCE) as notebook:
        yield notebook


@pytest.fixture
def explorer(notebook):
    (shown,) = notebook.explorers()
    shown.box.scroll_into_view_if_needed()
    yield shown
    notebook.settle()
    shown.reset()


@pytest.fixture
def stalled(lab, notebook, explorer):
    """While inside, the view never returns, so whatever appears was drawn ahead."""

    @contextmanager
    def stalled():
        explorer.rest()
        notebook.settle()
        (lab.root / "stall").touch()
        try:
            yield
        finally:
            (lab.root / "stall").unlink()
        notebook.settle()

    return stalled


def run_in_kernel(notebook, code):
    notebook.page.evaluate(
        """code => jupyterapp.shell.currentWidget.sessionContext.session.kernel
            .requestExecute({code}).done.then(() => {})""",
        code,
    )


@pytest.mark.parametrize(
    ("slider", "keys"),
    [(0, ["ArrowLeft"] * 2), (1, ["ArrowRight"] * 2), (2, ["ArrowRight", "End"]), (0, ["PageUp"])],
    ids=["whole steps", "log steps", "a short last step", "a jump"],
)
def test_a_key_needs_no_kernel_and_shows_what_the_kernel_will(explorer, stalled, slider, keys):
    explorer.rest()
    explorer.image.evaluate(WATCH_QUICK_PICTURES)
    explorer.sliders.nth(slider).focus()
    with stalled():
        for key in keys:
            explorer.press(key, slider)
        foreseen = explorer.image.evaluate("i => i.quick"), explorer.numbers(), explorer.notes()
        readout = explorer.box.locator(".widget-readout").nth(slider).inner_text()
    assert foreseen[0] and float(foreseen[1][slider]) == pytest.approx(float(readout), 0.1)
    explorer.rest()
    assert (
        explorer.image.evaluate("i => i.quick"),
        explorer.numbers(),
        explorer.notes(),
    ) == foreseen


def test_the_picture_is_sharp_at_rest_even_after_a_step_out_and_back(explorer):
    density = "image => image.naturalWidth / image.width"
    first = explorer.picture()
    assert explorer.image.evaluate(density) == 2
    explorer.press("ArrowRight")
    explorer.press("ArrowLeft")
    assert explorer.picture() == first and explorer.image.evaluate(density) == 2
    explorer.press("End")  # so that Reset has something to undo


def test_the_pointer_has_the_whole_track_drawn(explorer, stalled):
    explorer.sliders.first.hover()
    with stalled():
        gains = [gain for gain, *_ in explorer.drag(40)]
        assert gains == [min(10 + step, 40) for step in range(1, 41)]
        assert explorer.notes().split("\n")[:2] == ["Note <0>", "Note <1>"]


def test_a_drag_beyond_what_is_drawn_never_steps_back_and_ends_right(notebook, explorer):
    explorer.press("End")
    expected = explorer.picture()
    explorer.reset()
    explorer.sliders.first.focus()
    notebook.settle()
    gains, heights, present = zip(*explorer.drag(40), strict=True)
    notebook.settle()
    assert gains[:2] == (11, 12) and list(gains) == sorted(gains)
    assert set(heights) == {round(explorer.height())} and all(present)
    assert explorer.numbers()[0] == "40" and explorer.picture() == expected


def test_a_late_answer_does_not_replace_a_newer_picture(explorer, stalled):
    explorer.sliders.first.hover()
    with stalled():
        explorer.drag(40)
        explorer.box.evaluate(
            """box => {
                box.gains = new Set();
                const gain = () => box.querySelector('.solar-numbers b').textContent;
                box.gains.add(gain());
                new MutationObserver(() => box.gains.add(gain()))
                    .observe(box, {subtree: true, childList: true, characterData: true});
            }"""
        )
    assert explorer.box.evaluate("box => [...box.gains]") == ["40"]


def test_after_a_rest_the_next_step_is_compared_with_this_one(notebook, explorer, stalled):
    explorer.press("ArrowRight")
    notebook.settle(2300)
    with stalled():
        explorer.press("ArrowRight")
        assert explorer.numbers()[0] == "12" and "Gain = 11" in explorer.notes()


def test_what_a_cell_has_changed_replaces_all_that_was_drawn_before(notebook, explorer, stalled):
    explorer.sliders.first.focus()
    notebook.settle()
    run_in_kernel(notebook, "unit = 'km'")
    explorer.press("ArrowRight")
    with stalled():
        assert explorer.numbers()[::4] == ["11", "km"]
        explorer.press("ArrowRight")
        assert explorer.numbers()[::4] == ["12", "km"]


def test_a_message_and_a_choice_come_without_a_jump(notebook, explorer):
    height = explorer.height()
    explorer.press("Home")
    assert "gain must be above zero" in explorer.notes() and explorer.height() == height
    assert "solar-stale" in explorer.image.get_attribute("class")
    explorer.press("ArrowRight")
    assert explorer.numbers()[0] == "1" and not explorer.image.get_attribute("class")
    with explorer.answering():
        explorer.box.get_by_role("combobox").select_option("staggered")
    assert explorer.numbers()[3] == "staggered" and explorer.height() == height
    assert notebook.page.get_by_role("img", name="A line that steepens with gain").count() == 1
    assert notebook.problems() == []


def test_it_works_in_a_browser_too_busy_to_load_it_in_time(lab, browser):
    def expire_at_once(page):
        page.evaluate("const t = AbortSignal.timeout; AbortSignal.timeout = () => t(0); null")

    with lab.run(browser, "busy.ipynb", SOURCE, before_running=expire_at_once) as notebook:
        (explorer,) = notebook.explorers()
        explorer.press("End")
        assert explorer.numbers()[0] == "40"


def test_it_works_in_a_jupyter_without_anywidget(lab, browser, explorer):
    def hide_the_extension(page):
        page.route("**/extensions/anywidget/**", lambda route: route.abort())
        page.reload()
        page.get_by_text("| Idle").wait_for()
        page.locator("#jupyterlab-splash").wait_for(state="detached")

    explorer.press("End")
    with lab.run(browser, "without.ipynb", SOURCE, before_running=hide_the_extension) as notebook:
        (plain,) = notebook.explorers()
        plain.press("End")
        assert plain.box.locator(".solar-screen").count() == 0
        assert (plain.picture(), plain.height()) == (explorer.picture(), explorer.height())


def test_without_a_widget_manager_it_is_only_slower(lab, browser):
    hide = (
        "from solar_lib.teaching._explorer.ahead import _Script\n"
        "assert 'model.widget_manager' in _Script._esm\n"
        "_Script._esm = _Script._esm.replace('model.widget_manager', 'undefined')"
    )
    with lab.run(browser, "no_manager.ipynb", hide, SOURCE) as notebook:
        (plain,) = notebook.explorers()
        plain.press("End")
        assert plain.numbers()[0] == "40" and notebook.problems() == []
        assert plain.box.locator(".solar-screen").count() == 0


def test_it_comes_back_as_it_was_when_the_page_is_reloaded(lab, browser):
    with lab.run(browser, "reloaded.ipynb", SOURCE) as notebook:
        (explorer,) = notebook.explorers()
        explorer.press("End")
        before = explorer.picture()
        notebook.command("docmanager:save")
        notebook.page.reload()
        assert explorer.picture() == before
        explorer.press("ArrowLeft")
        assert explorer.numbers()[0] == "39"
