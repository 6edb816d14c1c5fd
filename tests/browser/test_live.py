"""A projector notebook in JupyterLab, and its crib on paper."""

import re

import pytest

from solar_lib.course.cli import main
from solar_lib.course.live.lecture import LECTURES
from tests.browser.lab import jupyterlab, window

TYPE_SIZE = "node => parseFloat(getComputedStyle(node).fontSize) * node.currentCSSZoom"


@pytest.fixture
def lab(browser, tmp_path):
    """With JupyterLab's own way of drawing only the cells in view, which changes how it scrolls."""
    with jupyterlab(tmp_path, every_cell=False) as running:
        yield running


def cell(notebook, words):
    """The last cell that starts with these words, made the active one."""
    notebook.page.evaluate(
        """words => {
            const book = jupyterapp.shell.currentWidget.content;
            const starts = cell => cell.model.sharedModel.source.startsWith(words);
            book.activeCellIndex = book.widgets.findLastIndex(starts);
            return book.scrollToItem(book.activeCellIndex);
        }""",
        words,
    )
    return notebook.page.locator(".jp-CodeCell", has_text=words).last


def type_and_run(notebook, step, text):
    box = cell(notebook, f"# Step {step}.")
    box.locator(".cm-line").last.click()
    notebook.page.keyboard.insert_text(text)
    notebook.page.keyboard.press("Shift+Enter")
    box.locator(".jp-OutputArea-output").first.wait_for()
    notebook.settle()
    return box


@pytest.mark.parametrize("name", LECTURES)
def test_a_lectures_crib_prints_on_four_pages(browser, tmp_path, name):
    main(["live", name, "--out", str(tmp_path)])
    with window(browser) as page:
        page.goto((tmp_path / f"{name}_crib.html").as_uri())
        for paper in ("A4", "Letter"):
            assert 1 < len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) <= 4


def test_a_class_that_skips_the_set_up_goes_on_and_fits_the_screen(browser, lab):
    main(["live", "lecture-21", "--out", str(lab.root)])
    with lab.open(browser, "lecture-21_live.ipynb", size=(1920, 1080)) as notebook:
        page = notebook.page
        filled = type_and_run(notebook, 4, "%fill")
        filled.locator("mjx-container").wait_for()
        assert "sp.solve" in filled.locator(".cm-content").inner_text()
        assert "%fill" not in filled.locator(".cm-content").inner_text()
        assert filled.locator(".cm-line").first.evaluate(TYPE_SIZE) >= 24
        assert "✓" in type_and_run(notebook, 5, "h_e = h_fp + h_r*h_fb/(h_r + h_fb)").inner_text()

        page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
        failed = type_and_run(notebook, 6, "T_pm_found = sp.solve(simple_absorber, Tpm)")
        assert "Tpm has no value" in failed.inner_text()
        assert "Traceback" not in failed.inner_text()
        long = type_and_run(notebook, 7, "sp.expand((h_e_found + U_l)**2), T_bm_found**2")
        long.locator("mjx-math").wait_for()
        formula = long.locator("mjx-math").bounding_box()
        assert formula["x"] + formula["width"] <= 1920

        for size, least in (((1920, 1080), 19), ((1280, 720), 12)):
            page.set_viewport_size({"width": size[0], "height": size[1]})
            box = cell(notebook, "# Explorer")
            box.locator(".jp-InputPrompt, .jp-Placeholder-prompt").last.click()
            page.keyboard.press("Shift+Enter")
            box.locator(".solar-screen > img").wait_for()
            notebook.settle(3500)
            view = page.locator(".jp-WindowedPanel-outer").bounding_box()
            shown = box.locator(".solar-explorer").bounding_box()
            assert view["y"] - 2 <= shown["y"] < view["y"] + view["height"] - shown["height"] + 2
            assert shown["width"] > 0.7 * view["width"]
            assert box.locator(".solar-control .widget-label").first.evaluate(TYPE_SIZE) >= least

        # The mouse must land where it points, although the explorer is zoomed.
        track = box.locator(".noUi-base").first.bounding_box()
        box.locator(".noUi-handle").first.hover()
        page.mouse.down()
        page.mouse.move(track["x"] + track["width"] * 480 / 580, track["y"], steps=3)
        page.mouse.up()
        assert box.locator(".widget-readout").first.inner_text() == "500"
        assert notebook.problems() == []
