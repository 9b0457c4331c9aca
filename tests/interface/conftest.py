"""One server and one Chromium for all the journeys."""

import shutil

import pytest
from playwright.sync_api import expect

from tests.browser import chromium, served

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("audits")
    with served(folder) as address:
        yield address, folder


@pytest.fixture
def folder(server):
    for path in server[1].iterdir():
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    return server[1]


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def tab(browser, server, folder):
    """Opens a tab at a place of the page."""
    context, faults, address = browser.new_context(), [], server[0]
    context.set_default_timeout(60_000)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("request", lambda asked: asked.url.startswith((address, "data:", "blob:")) or faults.append(asked.url))

    def open_tab(place=""):
        page = context.new_page()
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"{address}#{place}")
        expect(page.locator("main h1:visible")).to_have_count(1)
        return page

    yield open_tab
    context.close()
    assert not faults
