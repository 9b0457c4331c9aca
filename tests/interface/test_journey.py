"""The page in a real browser, used as an auditor, a keeper and a regulator would."""

import json
import re

import pytest
from playwright.sync_api import expect

import firerisk
from firerisk.reading.document import read_document
from tests.interface.gestures import assert_accessible, downloaded, go, paste, press, saved
from tests.report.test_pictures import photo
from tests.support import ROOT, as_bytes, pages_of, sample_pdf, text_of, tree

ROOMS = """Назва\tПризначення\tКатегорія\tПоверх\tДовжина\tШирина\tВисота\tЛюдей\tПеребування
Цех\tдеревообробка\tВ\t\t60\t24\t7,2\t38\t16
Фарбувальня\tфарбування\tА\t\t18\t12\t4,5\t6\t8
Контора\tофіс\t\t2\t18\t12\t3\t25\t9
"""
EXITS = "Цех\t1,2\tназовні\tтак\nЦех\t1,2\tКоридор\tтак\nФарбувальня\t0,9\tназовні\tні\nКонтора\t1\tСходи\n"
WAYS = "Сходи\tсходи вниз\t10\t1,2\tКоридор\nКоридор\tкоридор\t12\t1,6\tназовні\t1,2\n"


def test_from_a_blank_page_to_a_verified_pdf(tab, folder, tmp_path):
    page = tab()
    expect(page.locator("#audit-view")).to_contain_text("Це не розрахунок за ДСТУ 8828")
    press(page, "Новий аудит")
    page.get_by_role("dialog").get_by_label("Назва об’єкта").fill("Меблі <b>Плюс</b>")
    page.keyboard.press("Enter")
    go(page, "Будівля 1")
    expect(page.locator("#tree")).to_contain_text("бракує даних")
    expect(page.locator(".error:visible")).to_have_count(0)
    page.get_by_label("Назва *").fill("Корпус")
    paste(page.get_by_label("Назва: приміщення 1"), ROOMS)
    paste(page.get_by_label("Приміщення: вихід 1 із приміщення 1"), EXITS)
    paste(page.get_by_label("Назва: шлях 1"), WAYS)
    expect(page.locator("#diagram")).to_contain_text("Сходи")
    expect(page.locator("#tree")).to_contain_text("порушень — ")

    height = page.get_by_label("Висота, м: приміщення 3")
    height.fill("три")
    expect(page.locator("#tree")).to_contain_text("бракує даних")
    expect(page.locator(".error:visible")).to_have_count(0)
    height.blur()
    expect(height).to_have_accessible_description(re.compile("не є числом"))
    assert_accessible(page)
    press(page, "Скасувати")
    page.get_by_label("Встановлено").fill("1")
    page.get_by_label("Час експлуатації").fill("2014")
    go(page, "Фарбувальня")
    page.get_by_label("Є горючі рідини").check()
    page.get_by_label("Пожежне навантаження").select_option("acetone")
    page.get_by_label("Площа розливу").fill("1")
    assert_accessible(page)
    go(page, "Контора")
    page.get_by_label("Найдовший шлях до виходу").first.fill("14")

    go(page, "Результати")
    expect(page.locator(".answer").nth(1)).to_contain_text("бракує 464")
    assert_accessible(page)
    page.locator(".answer").nth(1).click()
    page.get_by_role("dialog").get_by_role("button", name="Наявний час").click()
    expect(page.get_by_role("dialog")).to_contain_text("0,8")
    assert_accessible(page)
    page.keyboard.press("Escape")

    (path,) = folder.glob("*.yaml")
    assert saved(page, path)["buildings"][0]["protection"]["control_panel"]["age"] == "з 2014 року"
    expected = json.loads((ROOT / "tests" / "cases" / "factory.expected.json").read_bytes())["values"]
    values = firerisk.calculate(firerisk.load(path)).values
    assert values["building1.current.scenario_risk"] == pytest.approx(expected["main.current.scenario_risk"])
    with page.expect_download() as download:
        press(page, "Звіт PDF")
        expect(page.locator("#jobs progress")).to_be_visible()
        go(page, "Об’єкт")
        page.get_by_label("Адреса").fill("вул. Нова")
        assert saved(page, path)["site"]["address"] == "вул. Нова"
    download.value.save_as(tmp_path / "report.pdf")
    for offer, inside in {"Звіт для Word": b"word/", "календар для Excel": b"xl/"}.items():
        press(page, "Word, Excel, стисло")
        assert inside in downloaded(page, offer, tmp_path / "other").read_bytes()
    press(page, "Word, Excel, стисло")
    assert len(pages_of(downloaded(page, "керівника, PDF", tmp_path / "brief.pdf").read_bytes())) <= 3

    page.get_by_role("link", name="Перевірка звіту").click()
    page.locator("#report-file").set_input_files(tmp_path / "report.pdf")
    expect(page.locator("#verification")).to_contain_text("Звіт пройшов перевірку.")
    expect(page.locator("#verification")).to_contain_text("Меблі <b>Плюс</b>")
    page.get_by_label("Знайти число").fill("потрібна кількість пожежних сповіщувачів 40")
    page.locator("#report-content").get_by_role("button", name="Потрібна кількість пожежних").first.click()
    page.get_by_role("dialog").get_by_role("button", name="відстань між").click()
    expect(page.get_by_role("dialog")).to_contain_text("п. 7.2.11")
    page.keyboard.press("Escape")
    assert_accessible(page)


def test_two_tabs_and_an_outside_edit_never_overwrite_each_other(tab, folder):
    (path := folder / "а.yaml").write_text(text_of("tank").replace("site:", "# Мій коментар\nsite:"), "utf-8")
    first, second = tab("edit/а.yaml"), tab("edit/а.yaml")
    first.get_by_label("Адреса").fill("перша")
    saved(first, path)
    second.get_by_label("Назва об’єкта").fill("друга")
    expect(second.get_by_role("dialog")).to_contain_text("Є дві різні версії")
    assert read_document(path.read_bytes(), "").at("site", "address") == "перша"
    press(second, "Зберегти мою як окремий аудит")
    expect(second.locator("#file-name")).to_contain_text("моя версія")
    assert "друга" in (folder / "а — моя версія.yaml").read_text("utf-8")

    path.write_text(path.read_text("utf-8").replace("перша", "ззовні"), "utf-8")
    first.get_by_label("Адреса").fill("третя")
    press(first, "Записати мою у файл")
    assert saved(first, path)["site"]["address"] == "третя"
    assert "# Мій коментар\nsite:" in path.read_text("utf-8")
    press(first, "Версії")
    press(first, "Повернутися")
    expect(first.get_by_label("Адреса")).to_have_value("ззовні")


def test_work_that_could_not_be_saved_survives_a_reload(tab, folder):
    (path := folder / "а.yaml").write_text(text_of("tank"), "utf-8")
    page = tab("edit/а.yaml")
    page.route("**/api/audits/*?revision*", lambda route: route.abort())
    page.get_by_label("Адреса").fill("не загубити")
    expect(page.locator("#saving")).to_contain_text("Не збережено")
    page.unroute_all()
    page.reload()
    expect(page.get_by_label("Адреса")).to_have_value("не загубити")
    assert saved(page, path)["site"]["address"] == "не загубити"


def test_the_list_imports_duplicates_renames_and_bins(tab, folder, tmp_path):
    page = tab()
    page.evaluate(
        "(draft) => localStorage.setItem('firerisk.draft', draft)", json.dumps(tree("site", b__colour="зелений"))
    )
    page.reload()
    expect(page.locator("#audits")).to_contain_text("чернетка з попередньої версії")
    assert_accessible(page)
    press(page, "Зберегти як аудит")
    go(page, "Результати")
    press(page, "невідоме поле")
    assert saved(page, folder / "Меблева фабрика.yaml") == tree("site", b__colour="зелений")
    press(page, "Видалити це поле")
    go(page, "Результати")
    expect(page.locator("#panel")).to_contain_text("абсолютно неприйнятний")
    assert_accessible(page)
    page.get_by_role("link", name="Аудити").click()
    press(page, "Створити копію")
    press(page, "Перейменувати: Меблева фабрика — копія")
    page.get_by_label("Ім’я файлу").fill("Інша")
    page.keyboard.press("Enter")
    press(page, "У кошик: Інша")
    page.get_by_text("Кошик (1)").click()
    assert [path.name for path in folder.glob("*.yaml")] == ["Меблева фабрика.yaml"]
    press(page, "Відновити: Інша")
    expect(page.get_by_role("link", name="Інша")).to_be_visible()
    expect(page.locator("#audits")).not_to_contain_text("чернетка")

    (tmp_path / "торішній.pdf").write_bytes(sample_pdf("factory"))
    page.locator("#audit-file").set_input_files(tmp_path / "торішній.pdf")
    expect(page.locator("#file-name")).to_have_text("торішній")
    assert saved(page, folder / "торішній.yaml") == tree("factory")
    page.locator("#message").get_by_role("button", name="Почати повторне обстеження").click()
    page.get_by_label("Дата обстеження").fill("20.12.2027")
    page.keyboard.press("Enter")
    expect(page.locator("#place")).to_have_text("Минуле обстеження")
    (second,) = folder.glob("*20.12.2027.yaml")
    assert "checks" not in json.dumps(saved(page, second))
    assert saved(page, folder / "торішній.yaml") == tree("factory")


def test_the_checklist_by_keyboard_on_a_narrow_screen(tab, folder, tmp_path):
    audit = read_document((ROOT / "tests" / "cases" / "factory.yaml").read_bytes(), "").tree
    (path := folder / "ф.json").write_bytes(as_bytes(audit))
    unchecked = list(firerisk.calculate(firerisk.load(path)).verdicts.values()).count("unchecked")
    page = tab("edit/ф.json/checklist")
    page.set_viewport_size({"width": 340, "height": 640})
    expect(page.locator("#checklist-count")).to_contain_text(f"не перевірено — {unchecked}")
    page.locator(".item", has_text="Проїзди").locator("b").click()
    page.keyboard.type("21")
    expect(page.locator("#checklist-count")).to_contain_text(f"не перевірено — {unchecked - 2}")
    item = page.locator(".item", has_text="Проїзди")
    expect(item.locator(".badge")).to_have_text("порушено")
    item.get_by_text("Примітка, строк, фото").click()
    item.get_by_label("Що виявлено").fill("Проїзд заставлено піддонами")
    (tmp_path / "фото.jpg").write_bytes(photo())
    item.locator("input[type=file]").set_input_files(tmp_path / "фото.jpg")
    expect(item.locator("img")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    assert_accessible(page)
    (name,) = saved(page, path)["site"]["checks"]["fire_roads"]["photos"]
    assert b"SecretPhone" not in (folder / name).read_bytes()
    text = " ".join(pages_of(downloaded(page, "Звіт PDF", tmp_path / "a.pdf").read_bytes()))
    assert ("Проїзд заставлено піддонами" in text, "Фото виконавця" in text) == (True, True)


def test_the_keeper_adds_an_edition_and_sees_its_effect(tab, folder):
    (path := folder / "цех.yaml").write_text(text_of("workshop"), "utf-8")
    page = tab("norms")
    page.get_by_label("Пошук").fill("контролює")
    expect(page.locator("#norm-list summary")).to_have_text([re.compile("49.м².*7.2.11")])
    page.locator("#norm-list summary").click()
    assert_accessible(page)
    press(page, "Додати редакцію")
    for label, text in {"Значення з одиницею": "40 кг", "Чинна з": "01.03.2026", "Пункт": "7.2.11"}.items():
        page.get_by_label(label).fill(text)
    press(page, "Перевірити вплив")
    expect(page.get_by_role("dialog").locator(".error")).to_contain_text("розмірн")
    page.get_by_label("Значення з одиницею").fill("40,96 м²")
    press(page, "Перевірити вплив")
    page.get_by_role("dialog").get_by_text("Числа").last.click()
    expect(page.get_by_role("dialog")).to_contain_text("212 → 254")
    assert_accessible(page)
    press(page, "Зберегти редакцію")
    expect(page.locator("#norm-list summary")).to_contain_text("40,96")
    result = firerisk.calculate(firerisk.load(path, standards=[folder / "standards"]))
    assert result.values["shop.current.detectors_required"] == 254
