"""The report of a site with rooms and requirements."""

import re

import pytest

from firerisk import render
from firerisk.methods.rooms.plan.covering import Budget
from firerisk.report.html import compose
from tests.support import pages_of, run, sample, text_of, tree, words_of


def factory(change):
    audit = tree("factory")
    change(audit, {room["id"]: room for building in audit["buildings"] for room in building["rooms"]})
    return run(audit)


def one_room(**keys):
    room = {"id": "r", "name": "Зал", "use": "office", "length": "30 м", "width": "20 м", "height": "3 м"}
    room |= {"people": 20, "occupied_per_day": "8 год", "exits": [{"width": "1 м", "to": "outside"}]}
    audit = {"format": 1, "audit": {"date": "20.12.2026"}, "site": {"name": "Завод"}}
    return audit | {"buildings": [{"id": "b", "name": "Корпус", "rooms": [room | keys]}]}


def between(words, start, end):
    return words[words.rindex(start) :].partition(end)[0]


def test_the_factory_reads_in_order_from_three_answers_to_measures():
    words = words_of(sample("factory"))
    parts = [
        "Висновок виконавця Найбільшу загрозу",
        "Чи виконано вимоги Чи встигають люди вийти Чи прийнятний ризик",
        "ні «Заводоуправління»: бракує 464 с",
        "Заходи з відомою вартістю разом коштують 1 570 915 грн",
        "Вибух не моделюється, тому ризик є нижньою оцінкою",
        "«Приміщення складу». Методика Коваля і Гуліди дає гірший клас",
        "Текст виконавця Фабрика виготовляє",
        "Ступінь вогнестійкості: IIIа",
        "0,4 м, що менше ніж 1 м. Примітка виконавця: Біля силового щита",
        "Імовірні порушення",
        "ВП-5: 15 ВП-6: 15",
        "приміщення пожежі місце, яке блокує дим вузьке місце",
        "Потрібно, с Наявно, с Запас, с",
        "Довжина, м Ширина, м Людей Щільність, м2/м2 Інтенсивність, м/хв Швидкість, м/хв Затримка, хв",
        "клас поліпшився б за частоти, меншої ніж",
        "порушення № 2 21.12.2026 Начальник цеху",
        "Висновок виконавця Найбільшу загрозу",
        "Перевірені вимоги",
    ]
    position = 0
    for part in parts:
        position = words.index(part, position)


def test_every_violation_and_measure_stands_once_in_the_list_and_its_costs_add_up():
    context = compose(sample("factory")).context
    listed = [violation.number for action in context["actions"] for violation in action.violations]
    assert sorted(listed) == list(range(1, list(sample("factory").verdicts.values()).count("violated") + 1))
    assert sum(a.cost.value for a in context["actions"] if a.cost) == pytest.approx(
        sample("factory").values["site.measures_cost"]
    )
    order = ["immediate", "soon", "planned"]
    assert [a.urgency for a in context["actions"]] == sorted((a.urgency for a in context["actions"]), key=order.index)


@pytest.mark.parametrize(("is_priced", "added"), [(True, 0), (False, 500_000 - 1_425_600)])
def test_the_auditors_cost_counts_only_where_the_plan_has_no_price(is_priced, added):
    def change(audit, rooms):
        rooms["machining"]["checks"]["suppression_required"]["cost"] = "500 000 грн"
        if not is_priced:
            del audit["prices"]["sprinklers"]

    assert factory(change).values["site.measures_cost"] == pytest.approx(1_570_915 + added)


def test_a_plan_without_prices_is_not_called_free():
    words = words_of(factory(lambda audit, _: audit.pop("prices")))
    assert "рік−1 не визначено недостатній" in words and "Разом із монтажем не визначено" in words
    assert "якби було задано ціни" in words and "Через вік у розрахунку не зараховано" in words


def test_a_finding_from_an_unread_rule_stands_apart():
    words = words_of(sample("factory"))
    assert "ДБН" not in between(words, "Виявлені порушення", "Порушення в таблиці")
    assert "Наказ МВС" not in between(words, "— Імовірні порушення", "Потребу у вогнегасниках")


def test_a_finding_set_aside_prints_its_reason():
    aside = {"answer": "так", "reason": "Двері замінено під час аудиту"}
    words = words_of(factory(lambda _, rooms: rooms["painting"]["checks"].update(door_direction=aside)))
    assert "виконано. Підстава: Двері замінено під час аудиту" in between(
        words, "Висновки програми, які змінив", "Потребу"
    )


def test_every_view_counts_the_unchecked(cli, tmp_path):
    count = list(sample("factory").verdicts.values()).count("unchecked")
    (path := tmp_path / "a.yaml").write_text(text_of("factory"), "utf-8")
    assert words_of(sample("factory")).count(f"не перевірено — {count}") >= 3
    assert f"не перевірено\u00a0—\u00a0{count}" in cli("calc", path)[1]


def test_no_view_shows_a_pass_while_anyone_is_late(cli, tmp_path):
    rare = one_room(
        people=45,
        fire={"critical_time": "20 с"},
        overrides={"fire_frequency_per_area": {"value": "1e-10 1/(м²·рік)", "reason": "Так"}},
    )
    result = run(rare)
    assert (result.verdicts["site.overall_class"], result.verdicts["r.current.evacuation_class"]) == (
        "acceptable",
        "late",
    )
    (path := tmp_path / "a.json").write_text(result.audit.document.text, "utf-8")
    for text in (words_of(result).partition("Перелік джерел посилання 1.")[0], cli("calc", path)[1].lower()):
        assert not re.findall(r"(?<!Чи )(?<!чи )прийнятний(?!, але люди не встигають)", text)
        assert "прийнятний, але люди не встигають вийти" in text


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        (
            {"people": 40, "floor": 1, "longest_walk": "60 м", "fire": {"critical_time": "45 с"}},
            r"бракує [\d,]+ с\. Що допоможе .*скоротити найдовший шлях до виходу до \d+ м",
        ),
        ({"fire": {"critical_time": "5 с"}}, "ні ширші двері, ні коротший шлях не допомагають"),
        ({"people": 0, "occupied_per_day": "0 год"}, "Людей у будівлі немає, тому ризику для них немає"),
        ({"fire": {"shape": "corner"}}, "На що зважити — «Зал». Прийняті умови пожежі подовжують критичний час"),
        (
            {"measures": {"exits": [{"width": "2 м", "to": "outside"}]}},
            "Наявний стан Із запропонованими заходами Рекомендований план",
        ),
    ],
)
def test_what_a_small_building_is_told(keys, said):
    assert re.search(said, words_of(run(one_room(**keys))))


def test_a_plan_that_is_not_proven_says_so(monkeypatch):
    monkeypatch.setattr("firerisk.methods.rooms.plan.choose.Budget", lambda _: Budget(-1))
    assert "Не доведено, що цей план найдешевший" in words_of(run(text_of("factory")))


def test_an_audit_older_than_the_scale_and_the_rules_still_gets_a_report():
    audit = one_room() | {"audit": {"date": "01.06.2020"}}
    assert "Загальна оцінка: ризик" in words_of(run(audit))


@pytest.mark.parametrize(
    ("name", "asked", "not_asked"),
    [("factory", "Опір ізоляції", "Сушарки"), ("workshop", "Є сушильні камери", "Ширина найвужчого")],
)
def test_the_checklist_holds_the_questions_that_apply(name, asked, not_asked, cli, tmp_path):
    (path := tmp_path / "a.yaml").write_text(text_of(name), "utf-8")
    assert cli("checklist", path, "-o", tmp_path / "list.pdf")[0] == 0
    text = " ".join(pages_of((tmp_path / "list.pdf").read_bytes()))
    assert (asked in text, not_asked in text, "☐ так ☐ ні ☐ не стосується" in text) == (True, False, True)
    assert cli("checklist", path, "-o", path)[0] == 2


def test_markup_in_the_auditors_words_stays_text():
    markup = '<img src="x"> {{ 7*7 }} _{a} &amp;'

    def change(audit, rooms):
        audit["conclusion"] = audit["site"]["description"] = audit["audit"]["credentials"] = markup
        audit["buildings"][0] |= {"note": markup, "systems": markup, "name": markup}
        audit["buildings"][0]["ways"][1]["name"] = markup
        rooms["machining"] |= {"name": markup, "note": markup}
        audit["site"]["checks"]["dust_cleaning"] |= {"note": markup, "responsible": markup}

    result = factory(change)
    html = render(result, "html").decode()
    assert ("<img" in html, "<sub>a</sub>" in html, "&amp;amp;amp;" in html) == (False, False, False)
    assert words_of(result).count(markup) > 20
