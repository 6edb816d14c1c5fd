"""The workbook as a student meets it: the first start, every lesson, and an exercise."""

import pytest

from solar_lib.course.cli import main
from solar_lib.course.workbook import lessons
from tests.browser.lab import served, window
from tests.browser.pages import ExplorerOnPage


@pytest.fixture(scope="module")
def copy(lab):
    assert main(["copy", str(lab.root / "mine")]) == 0
    return lab


def test_start_opens_lesson_00_and_its_slider_works(browser, tmp_path):
    with served("start", tmp_path / "my copy") as address, window(browser) as page:
        page.goto(address)
        page.get_by_role("heading", name="Start here").wait_for()
        page.get_by_text("| Idle").wait_for()
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click()
        page.get_by_text("408.51 agrees").wait_for()

        page.get_by_text("More heat, in cooler air.").first.click()  # the sliders wait for this
        explorer = ExplorerOnPage(page.locator(".solar-explorer"))
        explorer.box.scroll_into_view_if_needed()
        before = explorer.numbers()
        explorer.move()
        assert explorer.numbers() != before

        page.get_by_role("link", name="lesson 04").first.click()
        page.get_by_role("heading", name="three balances").first.wait_for()


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.number)
def test_a_lesson_runs_is_typeset_and_answers_its_sliders(browser, copy, lesson):
    with copy.open(browser, f"mine/notebooks/{lesson.notebook.name}") as notebook:
        notebook.run_all()
        assert notebook.problems() == []
        assert notebook.page.locator(".jp-OutputArea mjx-container").count() >= 3
        pictures = notebook.page.locator(".jp-OutputArea img:not(.widget-image)").all()
        assert pictures
        assert all(picture.get_attribute("alt") for picture in pictures)

        assert notebook.explorers()
        for explorer in notebook.explorers():
            picture, numbers, height = explorer.picture(), explorer.numbers(), explorer.height()
            explorer.move()
            assert explorer.picture() != picture
            assert explorer.numbers() != numbers
            assert explorer.height() == height


def test_an_exercise_answers_back(browser, copy):
    with copy.open(browser, "mine/exercises/05_efficiency_factor.ipynb") as notebook:
        notebook.run_all()
        page = notebook.page
        assert notebook.problems() == []
        verdict = page.locator(".jp-CodeCell", has_text='check("1a"').locator(".jp-OutputArea")
        assert "not attempted" in verdict.inner_text().lower()

        def answer(formula):
            page.locator(".jp-CodeCell .cm-content", has_text="h_e_spacers =").click()
            page.keyboard.press("ControlOrMeta+a")
            page.keyboard.insert_text(f"h_e_spacers = {formula}")
            page.keyboard.press("Shift+Enter")
            page.keyboard.press("Shift+Enter")
            notebook.settle()
            return verdict.inner_text().lower()

        assert "in parallel" in answer("h_fp + h_r + h_s + h_fb")
        assert "✓" in answer("h_fp + 1 / (1 / (h_s + h_r) + 1 / h_fb)")
