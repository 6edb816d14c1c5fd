"""The exported book's pages and explorers, as a reader sees them in the browser."""

import json
import re
from contextlib import contextmanager

from tests.browser.lab import LAPTOP, PATIENCE_MS
from tests.browser.pages import make_predictions

TOUCH_PHONE = {
    "viewport": {"width": 390, "height": 740},
    "device_scale_factor": 2,
    "has_touch": True,
    "is_mobile": True,
}

MATHS_PROBLEMS = r"""() => {
    const all = selector => [...document.querySelectorAll(selector)];
    const prose = document.querySelector('article').cloneNode(true);
    prose.querySelectorAll('code, pre, mjx-container').forEach(part => part.remove());
    return [
        ...all('mjx-merror').map(e => e.dataset.mjxError),
        ...all('mjx-mtext').filter(e => e.style.color === 'red')
            .map(e => `Unknown command in ${e.closest('mjx-container').textContent}`),
        ...prose.textContent.match(/\$[^$]*[\\_^][^$]*\$|\$\$|\\[(\[].{0,40}/g) ?? [],
    ];
}"""


@contextmanager
def offline_tab(browser, missing=(), **options):
    """A tab that fails its test on any request to the network, missing file or script error."""
    laptop = {"viewport": {"width": LAPTOP[0], "height": LAPTOP[1]}}
    context = browser.new_context(offline=True, **laptop | options)
    context.set_default_timeout(PATIENCE_MS)
    context.route(re.compile("^(?!file:)"), lambda route: route.abort())
    page, trouble = context.new_page(), []
    page.on("requestfailed", lambda request: trouble.append(request.url))
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("console", lambda line: trouble.append(line.text) if line.type == "error" else None)
    try:
        yield page
    finally:
        context.close()
    unexpected = [each for each in trouble if not any(words in each for words in missing)]
    assert not unexpected, unexpected


def read(page, path):
    page.goto(path.as_uri())
    page.evaluate("async () => { await MathJax.startup.promise; await document.fonts.ready }")


def explorers(page):
    """Each explorer, with the predictions made that its controls wait for."""
    make_predictions(page)
    page.wait_for_function("!document.querySelector('.book-held')")
    return [ExplorerInBook(box) for box in page.locator("div.book-explorer").all()]


class ExplorerInBook:
    def __init__(self, box):
        self.box = box
        self.controls = box.locator("input, select").all()
        self.images = box.locator(".book-pictures img")

    def settle(self):
        self.box.page.wait_for_function(
            """box => box.ariaBusy !== 'true'
                && [...box.querySelectorAll('img')].every(image => image.complete)""",
            arg=self.box.element_handle(),
        )

    def values(self):
        """What stands beside each slider, or in each menu."""
        shown = self.box.locator(".book-value, option:checked")
        return [words.strip() for words in shown.all_text_contents()]

    def numbers(self):
        self.settle()
        tiles = self.box.locator(".solar-numbers > div").all()
        return {t.locator("> span").inner_text(): t.locator("b").inner_text() for t in tiles}

    def pictures(self):
        self.settle()
        return self.images.evaluate_all("all => all.map(image => image.naturalWidth && image.src)")

    def slide_to(self, control, words):
        """Go there by the keyboard."""
        slider = self.controls[control]
        slider.press("Home")
        for _ in range(json.loads(slider.locator("..").get_attribute("data-words")).index(words)):
            self.box.page.keyboard.press("ArrowRight")
        assert self.values()[control] == words
        self.settle()

    def drag(self, control, start, end):
        """Draw a finger along a slider, between two shares of its length."""
        self.controls[control].scroll_into_view_if_needed()
        track = self.controls[control].bounding_box()
        page = self.box.page
        screen = page.context.new_cdp_session(page)
        for step in range(9):
            x = track["x"] + track["width"] * (start + (end - start) * step / 8)
            finger = {"x": x, "y": track["y"] + track["height"] / 2}
            kind = "touchMove" if step else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        page.evaluate("() => new Promise(requestAnimationFrame)")
        self.settle()

    def reset(self):
        self.box.get_by_role("button", name="Reset").click()
