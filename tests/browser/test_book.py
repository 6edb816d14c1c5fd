"""The exported book, opened from its files with every other request refused."""

import re

import pytest

from tests.browser.book_pages import MATHS_PROBLEMS, offline_tab, read
from tests.course.book.built import built_book

PHONE = {"width": 375, "height": 740}
A4_TEXT_WIDTH = 703  # pixels between the margins


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    return built_book(tmp_path_factory).site


@pytest.fixture
def page(browser, site):
    with offline_tab(browser) as tab:
        yield tab


@pytest.mark.parametrize("folder", ["notebooks", "exercises", "docs"])
def test_the_maths_is_typeset_and_each_page_fits_a_phone(page, site, folder):
    page.set_viewport_size(PHONE)
    problems, typeset = [], 0
    for path in sorted((site / folder).glob("*.html")):
        read(page, path)
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        problems += [f"{path.name}: {problem}" for problem in page.evaluate(MATHS_PROBLEMS)]
        if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
            problems.append(f"{path.name} is wider than a phone")
        typeset += page.locator("mjx-container").count()
    assert problems == []
    assert typeset > 20


def test_search_finds_a_lesson_and_a_function(page, site):
    read(page, site / "index.html")
    page.get_by_placeholder("Search").fill("stagnation")
    page.keyboard.press("Enter")
    page.get_by_text("Search finished").wait_for()
    results = page.locator("ul.search")
    assert "solar_lib.heat_removal.stagnation_temperature" in results.inner_text()
    results.get_by_role("link", name="From three balances to one").first.click()
    page.locator("article .highlighted").first.wait_for()
    page.evaluate("async () => { await MathJax.startup.promise; await document.fonts.ready }")
    assert page.evaluate(MATHS_PROBLEMS) == []


def test_a_solution_opens_on_request(page, site):
    read(page, site / "exercises/05_efficiency_factor.html")
    first, second = page.locator("details.solution").all()[:2]
    assert page.get_by_text("A builder holds the two plates apart").is_visible()
    assert not first.locator(".cell_output mjx-container").first.is_visible()
    first.locator("summary").click()
    assert first.locator(".cell_output mjx-container").first.is_visible()
    assert first.get_by_text("Problem 1a: correct").is_visible()
    assert not second.locator(".cell_input").first.is_visible()


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_formula_sheet_prints_on_one_page(page, site, paper):
    read(page, site / "docs/formulas.html")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 1
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    page.emulate_media(media="print")
    edges = "all => all.map(formula => formula.getBoundingClientRect().right)"
    assert max(page.locator("mjx-math").evaluate_all(edges)) <= A4_TEXT_WIDTH
