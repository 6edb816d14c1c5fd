"""Questions, folds and algebra by hand, as a student and an instructor meet them."""

import json

import pytest

from solar_lib.course.cli import main
from solar_lib.course.workbook import find_lesson
from solar_lib.teaching._questions.source import questions_in
from tests.browser.pages import ExplorerOnPage

LESSON = find_lesson("05")
QUESTIONS = questions_in(LESSON.source)
NOTEBOOK = f"mine/notebooks/{LESSON.notebook.name}"


@pytest.fixture(scope="module")
def kept(lab):
    """Gives the status of each question in the student's record."""
    assert main(["copy", str(lab.root / "mine")]) == 0
    return lambda: {
        path.stem.removeprefix("05-question-"): json.loads(path.read_bytes())["status"]
        for path in lab.root.glob("mine/.solar-workbook/progress/*.json")
    }


def box(page, name):
    return page.locator(".solar-question", has_text=f"{QUESTIONS[name].title}.")


def option(page, name, right):
    letter = next(x for x, each in QUESTIONS[name].lettered.items() if each.right == right)
    return box(page, name).locator(".solar-option").nth("ABCDEF".index(letter))


def test_a_question_works_before_anything_is_run_or_trusted(browser, lab, kept):
    with lab.open(browser, NOTEBOOK) as notebook:
        question = box(notebook.page, "mirror")
        question.wait_for()
        assert "Right." not in question.inner_text()
        question.get_by_text("Show the answer").click()
        assert "gives the air nothing" in question.inner_text()


def test_a_student_works_through_a_lesson(browser, lab, kept):
    cells = json.loads(LESSON.notebook.read_bytes())["cells"]
    titles = [f"# {cell['metadata']['fold']}" for cell in cells if "fold" in cell["metadata"]]
    with lab.open(browser, NOTEBOOK) as notebook:
        page = notebook.page
        page.locator(".jp-MarkdownCell").first.click()
        for _ in cells:
            page.keyboard.press("Shift+Enter")
        page.locator(".solar-explorer .noUi-handle").last.wait_for()
        notebook.settle(1000)
        assert notebook.problems() == []
        assert page.locator(".jp-PlaceholderText:visible").all_inner_texts() == titles

        wrong, right = (option(page, "mirror", right) for right in (False, True))
        wrong.locator("summary").click()
        notebook.settle()
        assert "Not so." in wrong.inner_text() and kept() == {"mirror": "wrong"}
        right.locator("summary").press("Enter")
        assert "Right." in right.inner_text() and right.locator("mjx-container:visible").count()
        wrong.locator("summary").press("Space")
        notebook.settle()
        assert "Not so." in wrong.inner_text() and kept() == {"mirror": "correct"}
        assert page.locator(".jp-PlaceholderText:visible").all_inner_texts() == titles

        chain = page.locator(".solar-by-hand").first
        assert chain.locator("li:visible").count() == 0
        chain.locator("summary").press("Enter")
        assert chain.locator(".solar-line mjx-container:visible").count() == 8

        explorer = ExplorerOnPage(page.locator(".solar-explorer").last)
        before = explorer.numbers()
        explorer.sliders.first.press("ArrowRight")
        explorer.box.locator(".noUi-base").first.click()
        notebook.settle()
        assert explorer.numbers() == before and page.locator(".solar-waiting").count() == 1
        for name in (name for name, question in QUESTIONS.items() if question.predict):
            option(page, name, True).locator("summary").first.click()
            assert "Right." not in box(page, name).inner_text()
        explorer.press("ArrowRight")
        assert explorer.numbers() != before

    with lab.open(browser, NOTEBOOK) as notebook:  # with a new kernel
        notebook.run_all()
        assert "Right." in option(notebook.page, "mirror", True).inner_text()


def test_in_class_the_answer_waits_and_nothing_is_kept_or_held(browser, lab, kept):
    main(["live", "05", "--out", str(lab.root / "mine")])
    before = kept()
    with lab.open(browser, f"mine/{LESSON.stem}_live.ipynb") as notebook:
        notebook.run_all()
        page = notebook.page
        assert page.locator(".solar-question").count() == len(QUESTIONS)
        assert page.locator(".solar-question [open]").count() == 0
        ExplorerOnPage(page.locator(".solar-explorer").last).press("ArrowRight")
        option(page, "equal-roads", True).locator("summary").click()
        notebook.settle()
        assert "Right." in box(page, "equal-roads").inner_text()
        assert kept() == before
