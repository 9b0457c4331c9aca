"""No site is accused of what it has not done, or asked what does not concern it."""

import datetime

import pytest

from firerisk import calculate, load
from firerisk.report.views.actions import actions
from firerisk.report.views.calendar import calendar_rows
from firerisk.report.views.questions import unchecked_by_tier
from firerisk.report.views.site import SiteView
from tests.rooms.support import PRICES, audit, door, house, room
from tests.rules.test_requirements import found, site
from tests.support import ROOT, SAMPLES, codes, refusal, run, words_of

DETECTORS = {"detectors": {"count": 40, "age": "1 рік"}}


def plain(text):
    return text.replace("\u00a0", " ")


def with_panel(**panel):
    protection = {"control_panel": {"count": 1, **panel}}
    return house(room(protection=DETECTORS), building={"protection": protection}, prices=PRICES)


@pytest.mark.parametrize(
    ("panel", "verdict", "usable"),
    [
        ({"age": "9 років"}, "met", 1),
        ({"age": "11 років"}, "unchecked", 0),
        ({"age": "11 років", "service_life": "12 років"}, "met", 1),
        ({"age": "8 років", "service_life": "8 років"}, "violated", 0),
        ({"age": "11 років", "service_life": "10 років", "extended_until": "20.12.2026"}, "met", 1),
        ({"age": "11 років", "service_life": "10 років", "extended_until": "19.12.2026"}, "violated", 0),
        ({"age": "15 років", "service_life": "10 років", "extended_until": "01.06.2029"}, "met", 1),
        ({"age": "15,1 року", "service_life": "10 років", "extended_until": "01.06.2029"}, "violated", 0),
        ({"age": "11 років", "extended_until": "01.06.2029"}, "met", 1),
    ],
)
def test_age_alone_is_no_violation(panel, verdict, usable):
    result = with_panel(**panel)
    assert result.verdicts["hall.rules.alarm_required"] == verdict
    assert result.values["main.current.usable_control_panel"] == usable
    assert ("main.recommended.control_panel_bought" in result.values) is not bool(usable)


def test_an_old_panel_does_not_excuse_missing_detectors():
    result = house(building={"protection": {"control_panel": {"count": 1, "age": "11 років"}}})
    assert result.verdicts["hall.rules.alarm_required"] == "violated"


def test_an_extension_beyond_the_longest_is_questioned():
    assert "contradiction" in codes(with_panel(age="14 років", service_life="10 років", extended_until="01.06.2029"))


def test_equal_extinguishers_pass_and_unknown_ones_accuse_no_one():
    verdicts = calculate(
        load(ROOT / "tests" / "cases" / "field" / "equal-extinguishers-called-violation.yaml")
    ).verdicts
    outcomes = [verdicts[f"{name}.rules.extinguishers"] for name in ("one", "two", "three", "four")]
    assert outcomes == ["met", "met", "unchecked", "met"]


def test_a_shortage_is_told_in_extinguishers():
    result = house(room(length=40, width=25, extinguishers=[{"type": "ВП-5", "count": 1}]))
    assert plain(found(result, "extinguishers").finding) == "Наявно 1 вогнегасник із потрібних 9"


@pytest.mark.parametrize(
    ("kind", "count", "verdict"), [("ВВП-12", 9, "violated"), ("ВВК-3,5", 4, "met"), ("ВВК-3,5", 3, "violated")]
)
def test_a_switchboard_room_gets_gas_or_powder_and_never_foam(kind, count, verdict):
    result = house(room(use="switchboard", length=4, width=3, extinguishers=[{"type": kind, "count": count}]))
    (provision,) = result.survey.rooms["main"].extinguishers.values()
    assert result.verdicts["hall.rules.extinguishers"] == verdict
    assert {mark.partition("-")[0] for mark in provision.required} == {"ВП", "ВВК"}
    assert "hall.rules.water_barrels" not in result.verdicts


def test_a_contractors_delay_is_not_the_sites_and_an_old_file_still_opens():
    late = {"had_fault": "так", "report_time": "30 хв", "arrival_time": "40 год", "is_in_listed_city": "ні"}
    described = site({"fault_response": late})
    described["buildings"][0]["rooms"][0]["sprinklers"] = True
    result = run(described)
    assert (result.verdicts["site.rules.fault_response"], "unused_answer" in codes(result)) == ("met", True)
    described["site"]["checks"]["fault_response"] = late | {"answer": "ні"}
    assert run(described).verdicts["site.rules.fault_response"] == "violated"
    described["site"]["checks"]["fault_response"] = late | {"answer": "так", "report_time": "2 год"}
    assert "підстав" in refusal(described)[0].message


@pytest.mark.parametrize(
    ("since", "label"), [(None, "порушено"), (2015, "імовірно порушено"), ("05.03.2015", "порушено")]
)
def test_a_rule_on_design_is_only_probable_for_an_older_building(since, label):
    shop = room(people=20, exits=[door(1.2) | {"opens_outward": False}])
    assert found(house(shop, building={"in_use_since": since}), "door_direction").label == label


def test_the_plan_buys_no_smoke_detectors_for_a_dusty_room():
    smoke = {"detectors": {"count": 1, "kind": "smoke", "age": "1 рік"}}
    clean, dusty = (house(room(use=use, protection=smoke), prices=PRICES) for use in ("woodworking", "dusty"))
    by_heat = house(prices=PRICES).values["hall.recommended.detectors_bought"]
    assert (
        dusty.values["hall.recommended.detectors_bought"] == by_heat > clean.values["hall.recommended.detectors_bought"]
    )
    assert ("detector_kind" in codes(clean), "detector_kind" in codes(dusty)) == (True, False)
    high = house(room(use="dusty", height=10), prices=PRICES)
    assert any("проєктувальник" in warning.message for warning in high.trace.warnings)


def test_flame_detectors_are_counted_against_the_design_and_not_on_a_grid():
    def fitted(**detectors):
        protection = {"detectors": {"kind": "designed", "age": "1 рік", **detectors}}
        panel = {"protection": {"control_panel": {"count": 1, "age": "1 рік"}}}
        return house(room(use="woodworking", height=12, protection=protection), building=panel, prices=PRICES)

    unknown, enough, short = fitted(count=2), fitted(count=3, by_design=3), fitted(count=2, by_design=3)
    assert [r.verdicts["hall.rules.alarm_required"] for r in (unknown, enough, short)] == ["met", "met", "violated"]
    doubted = [any("звірити з проєктом" in w.message for w in r.trace.warnings) for r in (unknown, enough, short)]
    assert doubted == [True, False, False]
    assert short.values["hall.recommended.detectors_bought"] == 1
    assert not {"hall.rules.heat_detector_height", "hall.rules.dust_and_smoke_detectors"} & short.verdicts.keys()
    assert "detector_kind" not in codes(short)
    assert fitted(count=0).values["hall.current.detectors_required"] > 3
    assert "полум’я, лінійні чи інші" in words_of(short)


def test_a_panel_in_another_building_counts_and_an_expired_one_is_not_called_absent():
    def served_by(**panel):
        detectors = {"detectors": {"count": 40, "age": "1 рік"}}
        building = {"protection": {"control_panel": {"count": 1, "age": "11 років", **panel}}} if panel else {}
        return house(room(use="woodworking", protection=detectors), building=building)

    shared = served_by(is_elsewhere="так", service_life="15 років")
    assert (shared.verdicts["hall.rules.alarm_required"], "unused_input" in codes(shared)) == ("met", False)
    assert "тоїть в іншій будівлі" in words_of(shared)
    assert "приладів — 1, із них придатних за строком служби — 0" in words_of(served_by(service_life="10 років"))
    assert "не під’єднано до приймально-контрольного приладу" in words_of(served_by())


def test_facts_follow_from_the_description_unless_the_auditor_says_otherwise():
    kiln = room(use="drying")
    assert found(house(kiln), "dryer_cutoff").applies.value is True
    denied = audit(kiln)
    denied["site"]["facts"] = {"has_drying_chambers": "ні"}
    assert ("site.rules.dryer_cutoff" in run(denied).verdicts, "contradiction" in codes(run(denied))) == (False, True)
    office = audit(room(use="office", category=None))
    assert "site.rules.cyclones" not in run(office).verdicts
    office["site"]["checks"] = {"cyclones": "ні"}
    assert run(office).verdicts["site.rules.cyclones"] == "violated"


def test_a_small_office_faces_few_questions_and_every_view_counts_them_alike():
    result = house(room(use="office", category=None), building={"inspection": {"use": "administrative"}})
    rules = SiteView(result).rules
    tiers = unchecked_by_tier(rules)
    assert (tiers["core"] < 40, tiers["core"] + tiers["further"] < 80) == (True, True)
    assert tiers.total() == rules.tally().unchecked == list(result.verdicts.values()).count("unchecked")


def test_the_calendar_gives_the_next_date_of_each_duty():
    rows = {row.work: row for row in calendar_rows(SiteView(calculate(load(SAMPLES / "sawmill.yaml"))))}
    dates = {work: (rows[work].due, rows[work].is_overdue) for work in rows}
    assert dates["Вимірювання опору ізоляції"] == (datetime.date(2026, 3, 14), True)
    assert dates["Огляд вогнегасників"] == (datetime.date(2027, 1, 1), False)
    assert dates["Огляд вододжерел"] == (datetime.date(2027, 5, 31), False)
    assert dates["Технічне обслуговування сигналізації"] == (datetime.date(2026, 12, 31), False)
    assert dates["Перевірка приладу сигналізації"][0] is None


@pytest.mark.parametrize(
    ("inspection", "is_private", "verdict", "years"),
    [
        ({"use": "administrative"}, "так", "possible", 10),
        ({"use": "production", "category": "В", "violations_not_remedied": 1}, "так", "possible", 6),
        ({"use": "production", "category": "А"}, "так", "impossible", None),
        ({"use": "administrative"}, "ні", "impossible", None),
        ({"use": "administrative"}, None, "unknown", 10),
    ],
)
def test_whether_insurance_would_free_the_firm_from_inspections(inspection, is_private, verdict, years):
    result = run(site(facts={"is_private_firm": is_private}, building={"inspection": inspection}))
    terms = result.survey.law.insurance_terms
    assert (result.verdicts["site.insurance_relief"], terms and terms[0].value) == (verdict, years)


@pytest.mark.parametrize(("date", "is_suspended"), [("2026-07-13", False), ("2026-07-14", True)])
def test_the_law_is_dated(date, is_suspended):
    assert bool(house(date=date).survey.law.suspension) is is_suspended


def test_a_shortage_among_other_types_names_no_total():
    result = house(room(length=40, width=25, extinguishers=[{"type": "ВП-9", "count": 1}]))
    assert plain(found(result, "extinguishers").finding).startswith("Наявно 1 вогнегасник; до норми бракує 8 вог")


@pytest.mark.parametrize(("category", "is_doubted"), [("В", True), ("Д", False)])
def test_a_yes_to_all_systems_is_doubted_where_one_is_lacking(category, is_doubted):
    described = audit(room(category=category))
    described["site"]["checks"] = {"systems_maintained": "так"}
    assert [note.about for note in SiteView(run(described)).doubts] == [
        "input.site.checks.systems_maintained"
    ] * is_doubted


@pytest.mark.parametrize("answer", ["так", "ні"])
def test_the_summary_says_that_an_obstruction_is_not_in_the_calculation(answer):
    summary = words_of(house(room(checks={"escape_routes_clear": answer}))).partition("Зміст")[0]
    assert ("Шляхи евакуації визнано невільними" in summary) == (answer == "ні")


@pytest.mark.parametrize(("category", "urgency"), [("В", "immediate"), ("А", "planned")])
def test_a_store_that_is_declared_explosive_need_not_give_up_its_solvent_at_once(category, urgency):
    store = room(length=4, width=3, category=category, contents={"spill": {"substance": "acetone", "volume": "20 л"}})
    assert [line.urgency for line in actions(SiteView(house(store))) if line.line == "hall.spill"] == [urgency]
