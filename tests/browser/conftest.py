import pytest
from playwright.sync_api import sync_playwright

from tests.browser.harness import NO_CHROMIUM, RETURNING, Server, find_chromium, launch, launch_with_profile
from tests.needs import require

LOCAL = ("http://127.0.0.1:", "file:", "data:", "blob:")


@pytest.fixture(scope="session")
def playwright():
    require(find_chromium(), NO_CHROMIUM)
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def browser(playwright):
    return launch(playwright)


@pytest.fixture(scope="session")
def profile(playwright, tmp_path_factory):
    return launch_with_profile(playwright, tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def server(playwright):
    with Server() as running:
        yield running
        assert "Traceback" not in running.output(), running.output()


def forget_all_but_scripts(profile, origin, storage_state=RETURNING):
    blank = profile.pages[0]
    wipe = {"origin": origin, "storageTypes": "local_storage,indexeddb"}
    profile.new_cdp_session(blank).send("Storage.clearDataForOrigin", wipe)
    profile.clear_cookies()
    profile.add_cookies(storage_state["cookies"] if storage_state else [])


@pytest.fixture
def visit(browser, request):
    """Opens an address as a new visitor. A script error, or a request that leaves the machine, fails the test.

    A test's first visitor to the shared server has its scripts at hand. Every other has a context of their own.
    """
    own, shared, faults = [], [], []

    def context_for(options):
        if shared or "server" not in request.fixturenames or options.keys() - {"storage_state"}:
            own.append(browser.new_context(**options))
            return own[-1]
        shared.append(request.getfixturevalue("profile"))
        forget_all_but_scripts(shared[0], request.getfixturevalue("server").url, **options)
        return shared[0]

    def open_page(url, width=1366, height=768, color_scheme=None, reduced_motion=None, **options):
        page = context_for(options).new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(color_scheme=color_scheme, reduced_motion=reduced_motion)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("request", lambda request: request.url.startswith(LOCAL) or faults.append(request.url))
        page.goto(url)
        return page

    yield open_page
    pages = [page for context in own for page in context.pages] + (shared[0].pages[1:] if shared else [])
    shown = [text for page in pages for text in page.get_by_test_id("stException").all_inner_texts()]
    for opened in pages + own:
        opened.close()
    assert faults + shown == []
