"""Sliders, questions and folds in the book: lesson 05 as it is, and a toy with what that lacks."""

import contextlib
import io
import math
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from solar_lib.course.building.build import build
from solar_lib.course.building.sources import read_questions
from tests.browser.book_pages import MATHS_PROBLEMS, TOUCH_PHONE, explorers, offline_tab, read
from tests.course.book.built import ROOT, export_small

LESSON = "05_efficiency_factor"
TOY = """\
# %% [markdown]
# # A toy
#
# What if the length is 37?

# %%
from solar_lib.teaching import Choice, Explorer, Panel, Slider, View, plot

def line(height):
    return Panel("x", "y", {"line": ([0, 1], [0, height])}, ylim=(0, 200))

def view(length, count):
    if length == 0:
        raise ValueError("A length of <0> will not do.")
    return View(line(length * count), line(1), numbers={"Total": length * count})

display(plot(line(1), line(2), alt="Two lines."))
Explorer(
    view,
    length=Slider("Length </template> 'm'", 0, 50, value=10, step=1),
    count=Choice("Count", {"<i>One": 1, 'Two "2"': 2, "Three's": 3}, value=2),
    alt='A "line".',
)
"""


@pytest.fixture(scope="module")
def exported(browser, tmp_path_factory):
    root, site = tmp_path_factory.mktemp("workbook"), tmp_path_factory.mktemp("a book #1")
    (root / "notebooks/src").mkdir(parents=True)
    (root / "notebooks/src/99_toy.py").write_text(TOY, encoding="utf-8")
    for name in (f"notebooks/src/{LESSON}.py", f"notebooks/{LESSON}.ipynb"):
        shutil.copy(ROOT / name, root / name)
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        with ThreadPoolExecutor() as pool:  # Playwright's event loop is running on this thread.
            pool.submit(build, root, ["99"]).result()
        assert export_small(root, site) == 0
    return site, printed.getvalue()


@pytest.fixture
def lesson(exported):
    return exported[0] / f"notebooks/{LESSON}.html"


@pytest.fixture
def toy(exported):
    return exported[0] / "notebooks/99_toy.html"


def useful_heat(flow=200, h=15, h_r=8.4, U_l=7):
    """Lesson 05's heater by the lecture's chain, in watts."""
    F_prime = 1 / (1 + U_l / (h + h * h_r / (h + h_r)))
    capacity = flow / 3600 * 1008
    return capacity / U_l * (1 - math.exp(-F_prime * U_l * 2 / capacity)) * (807.5 - U_l * 30)


def watts(explorer):
    return float(explorer.numbers()["Qu"].removesuffix(" W"))


def test_the_export_shows_its_progress(exported):
    assert all(words in exported[1] for words in ("1/2", "2/2", f"{LESSON}: ", " pictures", " MB"))


def test_the_numbers_are_the_models_and_one_slider_moves_at_a_time(browser, lesson):
    with offline_tab(browser) as page:
        read(page, lesson)
        explorer = explorers(page)[-1]
        opening, pictures = explorer.values(), explorer.pictures()
        assert watts(explorer) == pytest.approx(useful_heat(), abs=0.51)
        assert "One at a time" in explorer.box.get_by_role("status").inner_text()
        explorer.slide_to(0, "400")
        assert watts(explorer) == pytest.approx(useful_heat(flow=400), abs=0.51)
        assert explorer.controls[0].get_attribute("aria-valuetext") == "400"
        assert f"was {useful_heat():.0f} W" in explorer.box.inner_text()
        explorer.slide_to(1, "30")
        assert watts(explorer) == pytest.approx(useful_heat(h=30), abs=0.51)
        assert explorer.values() == [opening[0], "30", *opening[2:]]
        assert "went back to 200" in explorer.box.get_by_role("status").inner_text()
        explorer.reset()
        assert (explorer.values(), explorer.pictures()) == (opening, pictures)


def test_every_slider_of_the_lesson_reaches_both_ends(browser, lesson):
    with offline_tab(browser) as page:
        read(page, lesson)
        assert len(explorers(page)) == (ROOT / f"notebooks/{LESSON}.ipynb").read_bytes().count(
            b"<Explorer: "
        )
        for explorer in explorers(page):
            for control in explorer.controls:
                seen = []
                for key in ("End", "Home"):
                    control.press(key)
                    seen.append(explorer.pictures())
                    assert all(seen[-1]) and not explorer.box.get_by_role("alert").count()
                assert seen[0] != seen[1]


def test_a_finger_moves_them_on_a_phone_where_each_panel_is_wide_and_sharp(browser, lesson):
    with offline_tab(browser, **TOUCH_PHONE) as page:
        read(page, lesson)
        explorer = explorers(page)[-1]
        explorer.drag(0, 0.4, 1.02)
        assert explorer.values()[0] == "600"
        assert watts(explorer) == pytest.approx(useful_heat(flow=600), abs=0.51)
        for image in page.locator(".book-pictures img").all():
            width = image.bounding_box()["width"]
            assert 340 < width <= image.evaluate("image => image.naturalWidth") / 2
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        explorer.images.last.evaluate("i => i.scrollIntoView({block: 'end', behavior: 'instant'})")
        slider, picture = explorer.controls[0].bounding_box(), explorer.images.last.bounding_box()
        assert 0 <= slider["y"] < picture["y"] < picture["y"] + picture["height"] <= 741


def test_a_sliders_pictures_load_when_it_is_wanted(browser, lesson):
    with offline_tab(browser) as page:
        loaded = set()
        page.on("request", lambda r: loaded.add(r.url) if "_explorers" in r.url else None)
        read(page, lesson)
        assert loaded == {picture for each in explorers(page) for picture in each.pictures()}
        explorer = explorers(page)[-1]
        explorer.slide_to(0, "600")
        before = set(loaded)
        assert sum(address.endswith(".js") for address in before) == 1
        explorer.slide_to(1, "30")
        assert not before >= set(explorer.pictures())


def test_a_menu_a_named_value_and_a_refusal(browser, toy):
    with offline_tab(browser) as page:
        read(page, toy)
        (explorer,) = explorers(page)
        assert page.get_by_label("Length </template> 'm'").is_visible()
        assert page.get_by_role("img", name='A "line".').count() == 1
        explorer.slide_to(0, "37")
        assert explorer.numbers() == {"Total": "74"}
        explorer.controls[1].select_option(label="<i>One")
        assert (explorer.values(), explorer.numbers()) == (["10", "<i>One"], {"Total": "10"})
        explorer.slide_to(0, "0")
        assert (explorer.values(), explorer.numbers()) == (["0", 'Two "2"'], {"Total": "–"})
        assert "A length of <0> will not do." in explorer.box.get_by_role("alert").inner_text()


def test_a_plain_figures_panels_stand_in_a_column_on_a_phone(browser, toy):
    for options, shared in (({}, "y"), (TOUCH_PHONE, "x")):
        with offline_tab(browser, **options) as page:
            read(page, toy)
            panels = page.get_by_role("img", name="Two lines.").locator("img").all()
            first, second = (panel.bounding_box() for panel in panels)
            assert first[shared] == second[shared] and first["width"] > 340


def test_with_no_script_the_still_picture_stands(browser, toy):
    with offline_tab(browser, java_script_enabled=False) as page:
        page.goto(toy.as_uri())
        assert page.get_by_role("img", name="Total: 20.").is_visible()
        assert not page.get_by_role("slider").count()


def test_a_book_copied_without_its_pictures_says_so(browser, exported, tmp_path):
    shutil.copytree(exported[0], tmp_path / "book", ignore=shutil.ignore_patterns("_explorers"))
    with offline_tab(browser, missing=("_explorers", "ERR_FILE_NOT_FOUND")) as page:
        read(page, tmp_path / "book/notebooks/99_toy.html")
        (explorer,) = explorers(page)
        explorer.controls[0].press("End")
        assert "copy its whole folder" in explorer.box.get_by_role("alert").inner_text()
        assert explorer.numbers() == {}


@pytest.mark.parametrize("scripts", [True, False])
def test_each_option_of_a_question_gets_its_own_reply(browser, lesson, scripts):
    question = read_questions(ROOT / f"notebooks/src/{LESSON}.py")["which-temperature"]
    with offline_tab(browser, java_script_enabled=scripts, **TOUCH_PHONE) as page:
        page.goto(lesson.as_uri())
        box = page.get_by_role("group", name=question.title, exact=True)
        replies = box.locator(".solar-right:visible, .solar-wrong:visible")
        assert not replies.count()
        for option in question.options:
            box.locator(".solar-option > summary", has_text=option.text).tap()
            (reply,) = replies.all_inner_texts()
            assert max(option.reply.split("$")[::2], key=len).strip() in reply
            assert ("Right" in reply) == option.right


def test_the_controls_wait_for_the_predictions_unless_skipped(browser, lesson):
    with offline_tab(browser) as page:
        read(page, lesson)
        box = page.locator("div.book-explorer").last
        slider = box.get_by_role("slider").first
        questions = box.locator("xpath=ancestor::section[1]").locator(".solar-predict").all()
        assert len(questions) > 1
        for question in questions:
            assert slider.is_disabled()
            box.get_by_role("link", name="answer the question above").press("Enter")
            page.keyboard.press("Enter")
            question.get_by_text("Try it on the sliders").locator("visible=true").wait_for()
            page.evaluate("() => new Promise(done => setTimeout(done))")  # toggle comes later
        assert slider.is_enabled()
        read(page, lesson)
        box.get_by_role("button", name="Skip").click()
        page.keyboard.press("End")
        assert slider.get_attribute("aria-valuetext") == "600"


def test_folds_open_and_what_they_hold_fits_a_phone(browser, lesson):
    with offline_tab(browser, **TOUCH_PHONE) as page:
        read(page, lesson)
        for kind, inside in (("book-code", ".cell_input"), ("solar-by-hand", "li mjx-container")):
            fold = page.locator(f"details.{kind}").first
            assert not fold.locator(inside).first.is_visible()
            fold.locator("summary").tap()
            assert fold.locator(inside).first.is_visible()
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        assert page.evaluate(MATHS_PROBLEMS) == []
        boxes = page.locator(".text_html:has(.solar-table, .solar-question, .solar-by-hand)")
        assert boxes.count() > 10
        assert not boxes.evaluate_all(
            "all => all.filter(e => e.scrollWidth > e.clientWidth).length"
        )
