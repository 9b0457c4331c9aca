"""The auditor's own violations, answers at the place, declined measures and amended lines."""

import pytest

from firerisk import render, verify
from firerisk.report.views.actions import actions
from firerisk.report.views.site import SiteView
from tests.rooms.support import PRICES, audit, door, house, room, way
from tests.support import refusal, run, words_of

BUND = {
    "text": "Немає обвалування.",
    "remedy": "Улаштувати обвалування.",
    "cost": "14000 грн",
    "deadline": "2027-02-01",
}
TANK = {"id": "diesel", "name": "Резервуар", "use": "fuel_tank", "violations": [BUND, {"text": "Тече <b>кран</b>."}]}
HALL = room(length=60, width=24, height=7, exits=[door(), door()])


def lines(result):
    return {action.line: action for action in actions(SiteView(result))}


def test_own_violations_stand_as_equals_in_every_count_and_table():
    plain, result = house(), house(outdoors=[TANK], building={"violations": [BUND | {"urgency": "негайно"}]})
    assert {key: value for key, value in result.verdicts.items() if ".violations." in key} == dict.fromkeys(
        ("diesel.violations.1", "diesel.violations.2", "main.violations.1"), "violated"
    )
    before, after = (SiteView(each).rules for each in (plain, result))
    assert (after.tally().violated - before.tally().violated, after.tally("main").violated) == (
        3,
        before.tally("main").violated + 1,
    )
    assert result.values["site.remedies_cost"] == 28000
    assert next(iter(lines(result))) == "main.violations.1"
    text = words_of(result)
    assert text.count("Записав виконавець.") == 3
    assert "Усунути порушення: тече <b>кран</b>." in text


def test_a_site_rule_is_answered_where_it_was_seen():
    seen = {"answer": "ні", "note": "На фермах", "deadline": "2027-01-15"}
    rooms = [room(name, checks={"dust_cleaning": answer}) for name, answer in (("a", seen), ("b", "так"), ("c", "ні"))]
    result = house(*rooms)
    assert result.verdicts["site.rules.dust_cleaning"] == "violated"
    rules = SiteView(result).rules
    assert [v.where for v in rules.certain] == ["Приміщення a", "Приміщення c"]
    assert (rules.tally("main").violated, rules.tally("site").violated) == (2, 0)
    assert [lines(result)[f"{name}.rules.dust_cleaning"].deadline for name in "ac"] == ["15.01.2027", ""]


@pytest.mark.parametrize(
    ("whole", "there", "verdict"),
    [("так", "ні", "violated"), (None, "так", "met"), ("ні", "так", "violated"), (None, "не стосується", "unchecked")],
)
def test_a_building_rule_answered_in_a_corridor(whole, there, verdict):
    corridor = way("corridor", checks={"escape_routes_clear": there})
    result = house(ways=[corridor], building={"checks": {"escape_routes_clear": whole} if whole else {}})
    assert result.verdicts["main.rules.escape_routes_clear"] == verdict


def test_a_measured_value_is_judged_at_its_place():
    result = house(room(checks={"storage_near_switchboards": {"storage_to_equipment": "0,4 м"}}))
    assert result.verdicts["site.rules.storage_near_switchboards"] == "violated"
    assert result.values["input.buildings.main.rooms.hall.checks.storage_near_switchboards.storage_to_equipment"] == 0.4


@pytest.mark.parametrize(
    ("file", "field", "cause"),
    [
        (audit(outdoors=[TANK | {"checks": {"escape_routes_clear": "ні"}}]), "escape_routes_clear", "будівлі"),
        (audit(building={"checks": {"machine_extraction": "ні"}}), "machine_extraction", "приміщення"),
        (audit(room(violations=[{"remedy": "Прибрати"}])), "text", "Що порушено"),
        (audit(room(declined={"alarm": "Ні"})), "alarm", "невідоме поле"),
        (audit(actions=[{"deadline": "2027-01-01"}]), "text", "власний захід"),
        (audit(actions=[{"line": "main.alarm", "cost": "1 грн"}]), "cost", "лише власний"),
        (audit(actions=[{"line": "main.alarm"}] * 2), "actions[2].line", "уже уточнено"),
        (audit(previous={"date": "2027-01-01"}), "previous.date", "пізнішим"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(file, field, cause):
    assert any(p.field.endswith(field) and cause in p.message and p.line for p in refusal(file))


def test_a_declined_measure_leaves_the_plan_and_its_violation_stands():
    result = house(HALL | {"declined": {"sprinklers": "Зал не опалюється"}}, prices=PRICES)
    assert "hall.recommended.sprinklers_bought" in house(HALL, prices=PRICES).values
    assert "hall.recommended.sprinklers_bought" not in result.values
    assert result.verdicts["hall.rules.suppression_required"] == "violated"
    assert "Зал не опалюється" in lines(result)["hall.rules.suppression_required"].text
    assert "Зал не опалюється" in words_of(result).partition("Зміст")[0]


def test_without_the_declined_alarm_the_plan_is_found_again():
    shop, rest = (
        HALL | {"exits": [door(), door(to="c")]},
        room("rest", 6, 4, 3, 3, [door(to="c")], use="office", category=None),
    )
    values = house(shop, rest, ways=[way("c")], prices=PRICES, building={"declined": {"alarm": "Орендар"}}).values
    assert "main.recommended.control_panel_bought" not in values
    assert values["hall.recommended.fire_doors_bought"] == 1


def test_any_line_takes_a_deadline_a_person_and_a_wording_and_one_can_be_added():
    entries = [
        {"line": "hall.sprinklers", "deadline": "2027-09-30", "responsible": "Директор", "text": "Замовити сухотруб."},
        {"line": "site.statistics", "responsible": "Інженер"},
        {"text": "Провести навчання.", "where": "Цех", "cost": "5000 грн", "urgency": "негайно"},
        {"line": "hall.gone", "responsible": "Ніхто"},
    ]
    result = house(HALL, prices=PRICES, actions=entries)
    found = lines(result)
    assert (found["hall.sprinklers"].text, found["hall.sprinklers"].deadline) == ("Замовити сухотруб.", "30.09.2027")
    assert found["site.statistics"].responsible == "Інженер"
    assert result.values["site.measures_cost"] == pytest.approx(result.values["main.recommended.extra_cost"] + 5000)
    text = words_of(result)
    assert "Замовити сухотруб. (формулювання виконавця)" in text
    assert "Уточнення виконавця до заходу «hall.gone» не застосовано" in text


def test_verify_names_all_that_the_auditor_overrode():
    kilns = {"id": "kilns", "name": "Сушарки", "use": "office", "not_assessed": "Зачинено"}
    entries = [{"line": "main.alarm", "text": "Інакше."}, {"text": "Додатково."}]
    file = audit(room(declined={"exits": "Стіна несуча"}), kilns, outdoors=[TANK], actions=entries)
    outcome = verify(render(run(file)))
    assert outcome.pages_confirmed
    for words in ("Стіна несуча", "Немає обвалування", "Інакше", "Додатково", "Зачинено"):
        assert any(words in notice for notice in outcome.notices), words
