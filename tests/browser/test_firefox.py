"""One lesson in Firefox."""

from solar_lib.course.cli import main
from solar_lib.course.workbook import find_lesson
from tests.browser.conftest import require_browser
from tests.browser.firefox import find_firefox, firefox, until
from tests.browser.lab import jupyterlab
from tests.browser.pages import Notebook

LEFT, RIGHT = "\ue012", "\ue014"  # WebDriver's arrow keys
PREDICT = """() => document.querySelectorAll('.solar-predict')
    .forEach(question => question.querySelector('.solar-option > summary').click())"""
FOCUS = """index => {
    const box = document.querySelectorAll('.solar-explorer')[index];
    const handle = box.querySelector('.noUi-handle');
    handle.scrollIntoView({block: 'center'});
    handle.focus();
    const atEnd = handle.ariaValueNow === handle.ariaValueMax;
    return document.activeElement === handle && {atEnd};
}"""
SHOWN = """async index => {
    const box = document.querySelectorAll('.solar-explorer')[index];
    const image = [...box.querySelectorAll('img')].find(each => each.checkVisibility());
    const canvas = new OffscreenCanvas(image.naturalWidth || 1, image.naturalHeight || 1);
    canvas.getContext('2d').drawImage(image, 0, 0);
    const bytes = await (await canvas.convertToBlob()).arrayBuffer();
    const picture = new Uint8Array(await crypto.subtle.digest('SHA-1', bytes)).join();
    const numbers = [...box.querySelectorAll('.solar-numbers')].map(each => each.innerText);
    return {picture: image.complete && picture, numbers};
}"""


def move_slider(page, index):
    handle = until(lambda: page.evaluate(FOCUS, index), "the slider to take the keyboard")
    before = page.evaluate(SHOWN, index)
    for _ in range(5):
        page.press(LEFT if handle["atEnd"] else RIGHT)

    def answered():
        now = page.evaluate(SHOWN, index)
        return now["picture"] and all(now[part] != before[part] for part in before)

    until(answered, f"a new picture and new numbers in explorer {index}")


def test_a_lesson_runs_is_typeset_and_answers_its_sliders(tmp_path):
    require_browser("Firefox", find_firefox())
    assert main(["copy", str(tmp_path / "mine")]) == 0
    with jupyterlab(tmp_path / "mine") as lab, firefox(tmp_path / "profile") as page:
        lesson = find_lesson("05").notebook.name
        page.goto(f"{lab.url}/lab/tree/notebooks/{lesson}?token={lab.token}")
        notebook = Notebook(page)
        notebook.run_all()
        assert notebook.problems() == []
        count = "selector => document.querySelectorAll(selector).length"
        assert page.evaluate(count, ".jp-OutputArea mjx-container")
        page.evaluate(PREDICT)
        explorers = page.evaluate(count, ".solar-explorer")
        assert explorers
        for index in range(explorers):
            move_slider(page, index)
