"""What a user does on the page, and what can be seen of it."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from firerisk.reading.document import read_document


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def go(page, name):
    page.locator("#tree").get_by_role("link", name=name).click()
    expect(page.locator("#place")).to_contain_text(name)


def paste(target, text):
    target.focus()
    target.evaluate(
        """(node, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            node.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )


def saved(page, path):
    expect(page.locator("#saving")).to_have_text("Усе збережено")
    return read_document(path.read_bytes(), path.name).tree


def downloaded(page, button, path):
    with page.expect_download() as download:
        press(page, button)
    download.value.save_as(path)
    return path


def assert_accessible(page):
    found = Axe().run(page).response["violations"]
    assert [(fault["id"], fault["nodes"][0]["html"]) for fault in found] == []
