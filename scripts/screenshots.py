"""Renew the README's pictures: python -m scripts.screenshots. Needs the test extra, Chromium and pdftoppm."""

import io
import subprocess

from pypdf import PdfReader

from tests.browser import chromium, served
from tests.support import ROOT, sample_pdf

IMAGES = ROOT / "docs" / "images"


def report_page() -> None:
    pdf = sample_pdf("workshop")
    reader = PdfReader(io.BytesIO(pdf))
    page = str(
        (reader.get_destination_page_number(reader.named_destinations["shop.current.localisation_time"]) or 0) + 1
    )
    command = ["pdftoppm", "-png", "-r", "90", "-singlefile", "-f", page, "-l", page, "-", str(IMAGES / "report")]
    subprocess.run(command, input=pdf, check=True)


def web_page() -> None:
    with served() as address, chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 860})
        page.goto(address)
        page.wait_for_selector("#results .problem")
        page.get_by_role("button", name="Цех", exact=True).click()
        page.wait_for_selector(".headline")
        page.screenshot(path=IMAGES / "web.png")


if __name__ == "__main__":
    report_page()
    web_page()
