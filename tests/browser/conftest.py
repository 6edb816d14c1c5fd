"""Fixtures for tests in a real browser: `browser`, `lab`, and `lab.open(browser, path)`."""

import importlib.util
import os

import pytest

from tests.browser.lab import chromium, find_chromium, jupyterlab


def require_browser(name, program):
    missing = None
    if importlib.util.find_spec("playwright") is None:
        missing = "Playwright is not installed"
    elif program is None:
        missing = f"there is no {name} on PATH"
    if missing and os.environ.get("SOLAR_WORKBOOK_REQUIRE_BROWSER") == "1":
        pytest.fail(f"SOLAR_WORKBOOK_REQUIRE_BROWSER is set, but {missing}")
    if missing:
        pytest.skip(missing)


@pytest.fixture(scope="module")
def browser():
    # Not for the session: Playwright's event loop would stay running under every later test.
    require_browser("Chromium", find_chromium())
    with chromium() as running:
        yield running


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    """JupyterLab on an empty folder, `lab.root`."""
    with jupyterlab(tmp_path_factory.mktemp("lab")) as running:
        yield running
