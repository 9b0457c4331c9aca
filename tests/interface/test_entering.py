"""Entering a whole plant on the page: tables, pastes, the walk, and the auditor's last word."""

import csv
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from playwright.sync_api import expect

import firerisk
from tests.interface.gestures import assert_accessible, go, paste, press, saved
from tests.report.test_pictures import photo
from tests.support import ROOT, as_bytes


def room(name, title, **more):
    size = {"length": "12 м", "width": "6 м", "height": "3 м", "occupied_per_day": "8 год", "people": "2"}
    exits = [{"width": "1 м", "to": "outside"}]
    return {"id": name, "name": title, "use": "woodworking", "category": "В", **size, "exits": exits} | more


@pytest.fixture
def plant(tab, folder):
    """Opens a building of three rooms; gives the page and a way to read the building as it is saved."""
    rooms = [room("store", "Склад"), room("shop", "Цех"), room("dryer", "Сушарка")]
    audit = {"format": "1", "audit": {"date": "20.12.2026"}, "site": {"name": "Завод"}}
    (path := folder / "з.yaml").write_bytes(
        as_bytes(audit | {"buildings": [{"id": "b", "name": "Корпус", "rooms": rooms}]})
    )
    page = tab("edit/з.yaml/buildings/0")
    return page, lambda: saved(page, path)["buildings"][0]


def column(building, key):
    return [each.get(key) for each in building["rooms"]]


def test_an_empty_cell_keeps_its_row_and_the_change_is_shown_and_undone(plant):
    page, building = plant
    paste(page.get_by_label("Людей: приміщення 1"), "\r\n30\r\n\r\n")
    assert column(building(), "people") == [None, "30", None]
    expect(page.locator("#message")).to_contain_text("Цех, «Людей»: 2 → 30")
    expect(page.locator(".pasted")).to_have_count(3)
    assert_accessible(page)
    press(page, "Скасувати цю дію")
    assert column(building(), "people") == ["2", "2", "2"]
    paste(page.get_by_label("Людей: приміщення 1"), "Працівників\r\n5\r\n6\r\n7\r\n")
    assert column(building(), "people") == ["5", "6", "7"]
    expect(page.locator("#message")).to_contain_text("Заголовок «Працівників» пропущено")


def test_quoted_and_merged_cells_make_no_extra_room(plant):
    page, building = plant
    paste(page.get_by_label("Назва: приміщення 1"), '"Склад\nдощок"\tсклад лісоматеріалів\r\nЦех\tофіс\r\n')
    paste(page.get_by_label("Приміщення: вихід 1 із приміщення 1"), "Цех\t0,8\tназовні\r\n\t1,2\tСушарка\r\n")
    found = building()
    assert column(found, "name") == ["Склад дощок", "Цех", "Сушарка"]
    assert found["rooms"][1]["exits"] == [{"width": "0,8 м", "to": "outside"}, {"width": "1,2 м", "to": "dryer"}]
    paste(page.get_by_label("Назва: приміщення 1"), '"Явір" № 2\tофіс\r\nЦех\tофіс\r\n')
    assert column(building(), "name")[:2] == ['"Явір" № 2', "Цех"]
    paste(page.get_by_label("Назва: приміщення 1"), '"Не\tзакрито\r\nА\r\n')
    expect(page.locator("#message")).to_contain_text("Нічого не змінено")


def test_whatever_a_spreadsheet_writes_is_read_back_cell_for_cell(tab):
    page = tab()
    cells = st.text('аб1 ,;"\t\n\u2028', max_size=5)

    @settings(max_examples=150, derandomize=True, deadline=None)
    @given(
        st.integers(1, 4).flatmap(lambda n: st.lists(st.lists(cells, min_size=n, max_size=n), min_size=1, max_size=4))
    )
    def round_trip(rows):
        csv.writer(written := io.StringIO(), "excel-tab").writerows(rows)
        assert page.evaluate("async (t) => (await import('./assets/paste.js')).cellsOf(t)", written.getvalue()) == rows

    round_trip()


def test_protection_and_extinguishers_are_tables_and_rooms_and_floors_are_copied(plant):
    page, building = plant
    paste(page.get_by_label("Сповіщувачів: приміщення 1", exact=True), "4\tдимові\t2020\n\t\t\n6\tтеплові\t3\n")
    press(page, "Додати вогнегасники")
    paste(page.get_by_label("Де стоять"), "Склад\tВП-5\t2\n\tВП-9\t1\nЦех\tВП-6\t3\nГараж\tВП-2\t1\n")
    expect(page.locator("#message")).to_contain_text("немає місця: «Гараж»")
    page.get_by_label("Вогнегасників немає: приміщення 3").check()
    found = building()
    assert [(p or {}).get("detectors", {}).get("count") for p in column(found, "protection")] == ["4", None, "6"]
    assert [len(each) for each in column(found, "extinguishers")] == [2, 1, 0]

    page.get_by_label("Поверх: приміщення 3").fill("2")
    page.get_by_label("Куди веде: вихід 1 із приміщення 3").select_option(label="+ Нові сходи вниз…")
    for label, text in {"Назва": "Сходи", "Довжина, м": "9", "Ширина, м": "1,2"}.items():
        page.get_by_role("dialog").get_by_label(label).fill(text)
    page.keyboard.press("Enter")
    press(page, "Копія: приміщення 3")
    press(page, "Скопіювати поверх")
    page.keyboard.press("Enter")
    page.get_by_label("Довжина, м: шлях 2").fill("9")
    expect(page.locator("#tree")).to_contain_text("порушень — ")
    found = building()
    assert column(found, "name")[2:] == ["Сушарка", "Сушарка 2", "Сушарка, поверх 3", "Сушарка 2, поверх 3"]
    assert [exits[0]["to"] for exits in column(found, "exits")[2:]] == ["way1", "way1", "way2", "way2"]
    assert [way["to"] for way in found["ways"]] == ["outside", "way1"]


def test_a_search_and_a_doubt_lead_to_their_fields(plant):
    page, _ = plant
    page.get_by_label("Висота, м: приміщення 2").fill("300")
    for words, label in {"товщина пилу сушарка": "Товщина шару пилу", "відділень": "відділень"}.items():
        press(page, "Знайти поле")
        page.get_by_role("searchbox").fill(words)
        assert_accessible(page)
        page.keyboard.press("Enter")
        expect(page.get_by_label(label).first).to_be_focused()
    go(page, "Результати")
    press(page, "Перейти до поля")
    expect(page.get_by_label("Висота, м: приміщення 2")).to_be_focused()


def test_invisible_signs_do_not_stop_saving(plant):
    page, building = plant
    page.get_by_label("Назва *").fill("Кор\x7fпус\u2028№\x851")
    assert building()["name"].split() == ["Корпус", "№", "1"]


def test_the_walk_the_measures_and_a_return_visit(plant, folder, tmp_path):
    page, building = plant
    go(page, "Перевірка вимог")
    page.get_by_label("Місце").select_option(index=3)
    press(page, "Решту тут виконано")
    assert_accessible(page)
    press(page, "Підтверджую всі")
    assert set(building()["rooms"][1]["checks"].values()) == {"так"}
    press(page, "Скасувати цю дію")
    assert "checks" not in building()["rooms"][1]
    press(page, "Повторити")

    press(page, "+ Порушення тут")
    page.get_by_role("dialog").get_by_label("Що виявлено").fill("пил на фермах не прибирають")
    page.get_by_role("dialog").locator("button.row", has_text="пил").first.click()
    expect(page.locator("textarea:focus")).to_have_value("пил на фермах не прибирають")
    page.locator(".item:has(textarea:focus)").get_by_role("button", name="Позначити на плані").click()
    (tmp_path / "план.png").write_bytes(photo(kind="PNG"))
    page.get_by_role("dialog").locator("input[type=file]").set_input_files(tmp_path / "план.png")
    expect(page.locator(".plan img")).to_be_visible()
    assert_accessible(page)
    page.locator(".plan img").evaluate("(image) => image.decode()")
    box = page.locator(".plan").bounding_box()
    page.locator(".plan").click(position={"x": box["width"] / 4, "y": box["height"] / 2})
    (pin,) = [check["pin"] for check in building()["rooms"][1]["checks"].values() if "pin" in check]
    assert (float(pin["x"]), float(pin["y"])) == pytest.approx((0.25, 0.5), abs=0.01)

    press(page, "+ Порушення")
    page.get_by_role("dialog").get_by_label("Що виявлено").fill("Бочка без піддона")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Як усунути")).to_be_focused()
    (tmp_path / "акт.pdf").write_bytes(b"%PDF-")
    page.locator(".item:has(input:focus) input[type=file]").set_input_files(tmp_path / "акт.pdf")
    expect(page.locator("#message")).to_contain_text("Файл «акт.pdf» не додано")

    go(page, "Заходи")
    page.get_by_role("button", name="Строк, відповідальний").first.click()
    page.keyboard.type("01.02.2027")
    expect(page.locator(".actions .badge", has_text="01.02.2027")).to_be_visible()
    press(page, "Відхилити…")
    page.get_by_label("Чому його не можна").fill("Немає води")
    page.keyboard.press("Enter")
    expect(page.locator("#panel")).to_contain_text("Відхилені заходи")
    assert_accessible(page)
    first = building()
    assert "Немає води" in json.dumps(first, ensure_ascii=False)

    page.locator("#tree-site").click()
    press(page, "Почати повторне обстеження")
    page.get_by_label("Дата обстеження").fill("01.06.2027")
    page.keyboard.press("Enter")
    own = page.locator(".item", has_text="Бочка без піддона")
    expect(own.locator(".badge")).to_have_text("не перевірено")
    own.get_by_label("усунено", exact=True).check()
    expect(own.locator(".badge")).to_have_text("усунено")
    page.locator(".item", has_text="строк — 01.02.2027").get_by_label("Захід виконано").check()
    assert_accessible(page)
    page.locator(".item", has_text="пил на фермах").get_by_role("button", name="До вимоги").click()
    expect(page.locator(".item:has(input:focus)")).to_contain_text("Минулого разу: порушено")
    press(page, "Підтвердити минулі")
    press(page, "Підтверджую всі")
    second = folder / "Завод 01.06.2027.yaml"
    confirmed = saved(page, second)["buildings"][0]["rooms"][1]["checks"]
    assert confirmed == {rule: answer for rule, answer in first["rooms"][1]["checks"].items() if answer == "так"}
    verdicts = firerisk.calculate(firerisk.load(second)).verdicts
    assert verdicts["shop.follow_up.violations.1"] == "fixed"
    assert firerisk.load(second).description.previous.actions[0].is_done
    assert building() == first


def test_a_file_that_has_gone_is_written_again_on_request(plant, folder):
    page, building = plant
    (folder / "з.yaml").rename(folder / "з (конфлікт).yaml")
    page.get_by_label("Назва *").fill("Інший")
    press(page, "Записати мою у файл")
    assert building()["name"] == "Інший"


def test_a_sample_comes_with_its_pictures(tab):
    page = tab()
    press(page, "повторне обстеження")
    go(page, "Результати")
    expect(page.locator("#panel")).to_contain_text("Із виявлених раніше порушень")


def test_a_report_whose_pages_are_not_confirmed_is_shown_as_its_authentic_copy(tab):
    page = tab("verify")
    page.locator("#report-file").set_input_files(next((ROOT / "tests" / "issued" / "0.2.0").glob("tank*.pdf")))
    press(page, "Наступна")
    picture = page.get_by_alt_text("Сторінка 2 справжнього звіту")
    assert picture.evaluate("async (image) => (await image.decode(), image.naturalHeight)") == 1600
    assert_accessible(page)


def test_a_locked_door_is_not_met_with_the_rest_and_a_contrary_answer_is_told_at_its_question(plant):
    page, building = plant
    page.get_by_label("Відчиняються в бік виходу: вихід 1 із приміщення 2").select_option(label="ні")
    page.get_by_label("Людей: приміщення 2").fill("20")
    press(page, "Ще один рядок: вихід 1 із приміщення 2")
    page.get_by_label("Ширина, м: вихід 2 із приміщення 2").fill("1")
    page.get_by_label("Замк\u00adнено: вихід 2 із приміщення 2").check()
    go(page, "Перевірка вимог")
    page.get_by_label("Місце").select_option(index=3)
    press(page, "Решту тут виконано")
    expect(page.get_by_role("dialog")).to_contain_text("Окремо треба відповісти")
    page.keyboard.press("Escape")
    expect(page.get_by_label("є евакуаційним виходом")).to_be_visible()
    doors = page.locator(".item", has_text="Двері відчиняються в бік виходу")
    doors.get_by_label("так", exact=True).check()
    expect(doors.locator(".error:visible")).to_contain_text("виправте опис")
    assert building()["rooms"][1]["checks"] == {"door_direction": {"answer": "так"}}


def test_a_message_names_a_field_as_the_page_does(tab, folder):
    audit = {"format": "1", "audit": {"date": "20.12.2026"}, "site": {"name": "Завод"}}
    (folder / "п.yaml").write_bytes(as_bytes(audit | {"buildings": [{"id": "b", "name": "Корпус"}]}))
    page = tab("edit/п.yaml/results")
    expect(page.locator(".problem")).to_contain_text("Опишіть приміщення будівлі або задайте")


def test_a_finding_in_the_auditors_words_is_offered_its_requirement(plant):
    page, _ = plant
    press(page, "+ Порушення")
    for words, title in {
        "Вогнегасник ВП-6 прострочений": "Вогнегасники вчасно обслуговує",
        "вихід заставлено пакетами фанери": "Шляхи евакуації вільні",
    }.items():
        page.get_by_role("dialog").get_by_label("Де", exact=True).select_option(index=3)
        page.get_by_role("dialog").get_by_label("Що виявлено").fill(words)
        offered = page.get_by_role("dialog").locator("button.row b").all_inner_texts()
        assert any(each.startswith(title) for each in offered[:3]), offered


def test_a_note_of_the_last_visit_is_kept_by_one_click(tab, folder):
    previous = {"date": "01.06.2026", "notes": [{"where": "Цех", "text": "Працює газова сушарка"}]}
    audit = {"format": "1", "audit": {"date": "20.12.2026"}, "site": {"name": "Завод"}, "previous": previous}
    buildings = [{"id": "b", "name": "Корпус", "rooms": [room("shop", "Цех")]}]
    (path := folder / "н.yaml").write_bytes(as_bytes(audit | {"buildings": buildings}))
    page = tab("edit/н.yaml/previous")
    press(page, "Чинна й сьогодні")
    assert saved(page, path)["buildings"][0]["rooms"][0]["note"] == "Працює газова сушарка"
