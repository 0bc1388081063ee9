import pytest
from playwright.sync_api import sync_playwright

from tests.browser.harness import NO_CHROMIUM, Server, find_chromium, launch
from tests.needs import require


@pytest.fixture(scope="session")
def browser():
    require(find_chromium(), NO_CHROMIUM)
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="session")
def server(browser):
    with Server() as running:
        yield running
        assert "Traceback" not in running.output(), running.output()


@pytest.fixture
def visit(browser):
    """Opens an address in a fresh browser context. A script error, or a request that leaves the machine, fails the test."""
    contexts, faults = [], []
    local = ("http://127.0.0.1:", "file:", "data:", "blob:")

    def open_page(url, width=1366, height=768, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": height}, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
        page.goto(url)
        return page

    yield open_page
    shown = [
        text for c in contexts for p in c.pages for text in p.get_by_test_id("stException").all_inner_texts()
    ]
    for context in contexts:
        context.close()
    assert faults + shown == []
