"""The page in a real browser, used as an auditor and a regulator would."""

import base64
import re

import pytest
from playwright.sync_api import expect

import firerisk
from firerisk.reading.document import read_document
from tests.browser import chromium, served
from tests.support import as_bytes, tree

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def address():
    with served() as url:
        yield url


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def page(browser, address):
    page, faults = browser.new_page(), []
    page.set_default_timeout(90_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "request", lambda request: request.url.startswith((address, "data:", "blob:")) or faults.append(request.url)
    )
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(address)
    expect(page.locator("#results")).to_contain_text("Що треба заповнити")
    yield page
    page.close()
    assert not faults


def downloaded(page, button, path):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    download.value.save_as(path)
    return path


def test_from_an_empty_form_to_a_verified_pdf(page, address, tmp_path):
    assert address.startswith("http://127.0.0.1:")
    typed = {
        "Назва об’єкта": "Меблі <b>Плюс</b>",
        "Відстань від пожежно": "1800 м",
        "Кількість відділень": "2",
        "Кількість стволів А": "2",
        "Кількість стволів Б": "2",
        "Вартість роботи": "67",
        "Назва *": "Цех",
        "Довжина будівлі": "144",
        "Ширина будівлі": "72",
        "Висота приміщення": "6",
        "людей у найбільшій": "220",
        "Час перебування людей": "16",
        "Вартість одиниці площі": "2 500",
        "Швидкість поширення": "1,3",
        "Кількість евакуаційних дверей": "4",
        "Виходів, доступних": "5",
        "Довжина проходу": "72",
        "Ширина проходу": "4",
    }
    for label, text in typed.items():
        page.get_by_label(label).fill(text)
    page.get_by_label("Форма пожежі").select_option(label="у куті (90°)")
    exits = page.get_by_label("Виходів, доступних")
    expect(exits).to_have_accessible_description(re.compile("більше, ніж евакуаційних дверей"))
    exits.fill("2")
    expect(page.locator(".headline")).to_contain_text("абсолютно неприйнятний")
    expect(page.get_by_label("Середня швидкість")).to_have_attribute("placeholder", "32")

    page.reload()
    expect(page.get_by_label("Довжина будівлі")).to_have_value("144")
    page.get_by_role("button", name="Час вільного горіння").click()
    page.get_by_role("dialog").get_by_role("button", name="Час прямування").click()
    expect(page.get_by_role("dialog")).to_contain_text("60 · 1,8 · 1,4")
    page.keyboard.press("Escape")

    audit = downloaded(page, "Зберегти файл аудиту", tmp_path / "audit.yaml")
    assert firerisk.calculate(firerisk.load(audit)).values["b1.current.travel_time"] == pytest.approx(4.725)
    report = downloaded(page, "Завантажити звіт PDF", tmp_path / "report.pdf")
    files = page.evaluate_handle(
        """(data) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], "звіт.pdf"));
            return transfer;
        }""",
        base64.b64encode(report.read_bytes()).decode(),
    )
    page.dispatch_event("body", "drop", {"dataTransfer": files})
    expect(page.locator("#verification")).to_contain_text("Звіт пройшов перевірку.")
    expect(page.locator("#verification")).to_contain_text("Меблі <b>Плюс</b>")
    page.locator("#report-file").set_input_files(audit)
    expect(page.locator("#verification")).to_contain_text("це не файл PDF")


def test_a_file_is_opened_edited_and_saved_whole(page, tmp_path):
    audit = tree("site", b__colour="зелений", b__sprinklers="no")
    (source := tmp_path / "site.json").write_bytes(as_bytes(audit))
    page.locator("#audit-file").set_input_files(source)
    expect(page.locator("#results")).to_contain_text("невідоме поле")
    assert read_document(downloaded(page, "Зберегти файл", tmp_path / "a.yaml").read_bytes(), "a").tree == audit
    page.get_by_role("button", name="Видалити це поле").click()
    expect(page.locator("#results")).to_contain_text("Резервуар дизельного пального")

    page.get_by_role("button", name="Додати резервуар").click()
    expect(page.locator("#results")).to_contain_text("Резервуар 2 → Назва")
    page.get_by_role("button", name="Видалити резервуар").last.click()
    page.get_by_role("button", name="Додати будівлю").click()
    expect(page.locator("#results")).to_contain_text("Будівля 4 → Довжина будівлі")
    page.get_by_role("button", name="Цех", exact=True).click()
    expect(page.locator("#results")).to_contain_text("30\u00a0038,67")
    page.get_by_role("button", name="Порожня форма").click()
    page.get_by_role("button", name="Повернути мою форму").click()
    expect(page.get_by_label("Назва об’єкта")).to_have_value("Меблева фабрика")


def test_by_keyboard_on_a_narrow_screen(page):
    page.set_viewport_size({"width": 340, "height": 640})
    page.locator("#results .problem").first.focus()
    page.keyboard.press("Enter")
    page.keyboard.type("Фабрика")
    expect(page.get_by_label("Назва об’єкта")).to_have_value("Фабрика")
    page.get_by_role("button", name="Фабрика").press("Enter")
    expect(page.locator("#status")).to_contain_text("абсолютно неприйнятний")
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    assert page.evaluate(
        "[...document.querySelectorAll('#form input, #form select')].every((f) => f.labels.length || f.ariaLabel)"
    )


def test_the_norms_can_be_browsed(page):
    page.get_by_role("link", name="Норми").click()
    page.get_by_label("Пошук").fill("контролює")
    expect(page.locator("#norm-list summary")).to_have_text([re.compile("49.м².*7.2.11")])
    page.get_by_label("На дату").fill("01.01.2015")
    page.keyboard.press("Tab")
    expect(page.locator("#norm-list")).to_contain_text("не чинна")
