"""`solar-workbook bench`, on a small projector."""

import pytest

from tests.browser.lab import PROJECTOR, served, window
from tests.browser.pages import ExplorerOnPage

CLIPPED = """boxes => boxes.filter(box =>
    box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 3).length"""


@pytest.fixture(scope="module")
def address(browser):
    with served("bench") as address:
        yield address


def test_every_design_fits_the_screen_and_nothing_comes_from_outside(browser, address):
    assert address.startswith("http://127.0.0.1:")
    outside = []
    with window(browser, PROJECTOR) as page:
        page.route(
            lambda url: not url.startswith("http://127.0.0.1:"),
            lambda route: (outside.append(route.request.url), route.abort()),
        )
        page.goto(address)
        bench = ExplorerOnPage(page.locator(".solar-explorer"))
        bench.image.wait_for()
        assert page.locator(".cm-editor, .jp-InputArea-editor").count() == 0

        seen = [(bench.picture(), bench.numbers()[0])]
        bench.move()
        seen.append((bench.picture(), bench.numbers()[0]))
        for index in range(1, page.locator("select").first.locator("option").count()):
            with bench.answering():
                page.locator("select").first.select_option(index=index)
            seen.append((bench.picture(), bench.numbers()[0]))
            assert page.locator(".solar-chain").evaluate_all(CLIPPED) == 0
            box = bench.box.bounding_box()
            assert box["y"] + box["height"] <= PROJECTOR[1]
        assert len({picture for picture, _ in seen}) == len({eta for _, eta in seen}) == len(seen)
    assert outside == []


def test_the_bench_asks_for_its_token(browser, address):
    with window(browser) as page:
        page.goto(address.partition("?")[0])
        assert "/login" in page.url
