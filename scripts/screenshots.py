"""Renew the README's pictures: python -m scripts.screenshots. Needs the test extra and Chromium."""

import shutil
import tempfile
from pathlib import Path

from PIL import Image

from firerisk.resources import SAMPLES
from firerisk.review.looks import looking_at
from tests.browser import chromium, served
from tests.support import ROOT, pages_of, sample_pdf

IMAGES = ROOT / "docs" / "images"


def report_pages() -> None:
    pdf = sample_pdf("sawmill")
    plan = next(number for number, text in enumerate(pages_of(pdf)) if "Схема території" in text)
    with looking_at(pdf) as look:
        pages = [look.document[number].render(scale=1.5).to_pil().convert("RGB") for number in (1, plan)]
    spread = Image.new("RGB", (2 * pages[0].width + 8, pages[0].height), "#999")
    for position, page in enumerate(pages):
        spread.paste(page, (position * (page.width + 8), 0))
    spread.quantize(64).save(IMAGES / "report.png", optimize=True)


def web_page() -> None:
    with tempfile.TemporaryDirectory() as folder, served(folder) as address, chromium() as browser:
        shutil.copy(SAMPLES / "sawmill.yaml", Path(folder) / "Лісопильний завод.yaml")
        shutil.copytree(SAMPLES / "sawmill", Path(folder) / "sawmill")
        page = browser.new_page(viewport={"width": 1340, "height": 1500})
        page.goto(f"{address}#edit/Лісопильний завод.yaml/buildings/0")
        page.wait_for_selector("#diagram svg")
        page.wait_for_selector("#tree .badge")
        page.screenshot(path=IMAGES / "web.png")


if __name__ == "__main__":
    report_pages()
    web_page()
