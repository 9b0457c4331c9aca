"""The site against the requirements. Each bound of each rule has its case beside its document, in standards/rules."""

import re
from collections import defaultdict

import pytest
import yaml

from firerisk.norms.loading import case_files, load_library
from firerisk.resources import STANDARDS
from tests.rooms.support import PRICES, audit, door, house, room
from tests.support import codes, refusal, run, sample, standards_folder, tree

CROWD = """\
format: 1
document: {id: example, title: Приклад}
values:
  crowd_area: {title: Площа, editions: [{value: 100 м², clause: 5.1, evidence: read}]}
  crowd_limit: {title: Межа, editions: [{value: 30, clause: 5.1, evidence: read}]}
requirements:
  crowd:
    title: У приміщенні не більше ніж 30 осіб
    subject: room
    editions:
      - from: 2026-06-01
        clause: 5.1
        evidence: read
        applies: floor_area > crowd_area
        check: people <= crowd_limit
        remedy: Зменшити кількість людей у приміщенні.
"""


def site(checks=None, facts=None, **more):
    described = audit(**more)
    described["site"] |= {"checks": checks, "facts": facts}
    return described


def found(result, rule):
    return next(one for one in result.survey.inspector.assessments if one.edition.id == rule)


def test_every_rule_has_a_case_on_each_side():
    outcomes = defaultdict(set)
    for path in case_files(STANDARDS):
        for case in yaml.safe_load(path.read_bytes())["cases"]:
            for name, outcome in case["expect"].items():
                outcomes[name].add(outcome)
    requirements = load_library().requirements
    for name, (*_, edition) in requirements.items():
        wanted = {"met", "violated"} if edition.entry.check else {"unchecked"}
        assert outcomes[f"rules.{name}"] >= wanted, name
        assert edition.entry.check or not edition.entry.applies or "not_applicable" in outcomes[f"rules.{name}"], name


def test_no_figure_of_a_norm_stands_in_a_condition_or_a_text():
    for edition in load_library().requirements.editions():
        entry = edition.entry
        assert set(re.findall(r"\b\d+\b", f"{entry.applies} {entry.check}")) <= {"0", "1"}, edition.id
        assert not re.search(r"\d (м|кг|л|год|осіб|міс|діб)\b", f"{entry.text} {entry.remedy} {entry.exceptions}")


@pytest.mark.parametrize("name", ["workshop", "site", "tank"])
def test_a_file_with_no_rooms_and_no_checks_gets_no_rule_verdicts(name):
    assert not [key for key in sample(name).verdicts if ".rules." in key]


def test_checks_alone_turn_the_rules_on_and_say_that_rooms_were_not_seen():
    result = run(tree(site__checks={"fire_roads": "ні"}))
    assert [result.verdicts[f"site.rules.{name}"] for name in ("fire_roads", "dust_cleaning")] == [
        "violated",
        "unchecked",
    ]
    assert any("не описаних приміщеннями" in warning.message for warning in result.trace.warnings)


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (None, "unchecked"),
        ({"note": "Бачив"}, "unchecked"),
        ("так", "met"),
        ("Ні", "violated"),
        ("не стосується", None),
    ],
)
def test_silence_is_never_compliance(answer, verdict):
    assert run(site({"fire_roads": answer})).verdicts.get("site.rules.fire_roads") == verdict


def test_the_number_of_unchecked_rules_is_a_warning():
    result = house()
    count = list(result.verdicts.values()).count("unchecked")
    assert any(w.code == "rules_unchecked" and f" {count} " in w.message for w in result.trace.warnings)


@pytest.mark.parametrize(
    ("fact", "measured", "verdict"),
    [
        (None, {}, "unchecked"),
        ("ні", {}, None),
        ("так", {"parking_to_gate": "12 м"}, "unchecked"),
        ("так", {"parking_to_gate": "6 м"}, "violated"),
        (None, {"parking_to_gate": "12 м", "parking_to_hydrant": "500 см"}, "met"),
    ],
)
def test_facts_decide_what_applies_and_measurements_are_judged(fact, measured, verdict):
    result = run(site({"parking_distance": measured}, {"has_parking": fact}))
    assert result.verdicts.get("site.rules.parking_distance") == verdict


def test_an_unknown_fact_never_makes_an_accusation():
    office = room(use="office", category=None, extinguishers=[])
    for fact, verdict in ((None, "unchecked"), ("так", "violated")):
        result = house(office, building={"facts": {"is_administrative": fact}})
        assert result.verdicts["hall.rules.office_gas_extinguishers"] == verdict


def test_a_finding_says_what_was_found_and_what_is_required():
    finding = found(run(site({"insulation_test": {"last_test": "03.10.2024"}})), "insulation_test")
    assert finding.found.words.replace("\u00a0", " ") == (
        "остання перевірка опору ізоляції — 03.10.2024, відтоді минуло 26 місяців (установлений строк — 24 місяці)"
    )
    assert "раз на 24\u00a0міс" in finding.text


def test_a_finding_from_a_text_that_was_not_read_is_probable():
    result = house(room(people=60, exits=[door(0.7)]))
    assert [found(result, rule).label for rule in ("door_width", "single_exit_people")] == [
        "імовірно порушено",
        "порушено",
    ]


@pytest.mark.parametrize("answer", ["так", "не стосується"])
def test_setting_a_computed_finding_aside_needs_a_reason_and_frees_the_plan(answer):
    shop = room(length=30, width=20, height=6, occupied_per_day="1 год")
    (problem,) = refusal(audit(shop | {"checks": {"suppression_required": answer}}))
    assert (problem.field.endswith("suppression_required.reason"), "порушено" in problem.message) == (True, True)
    assert "hall.recommended.sprinklers_bought" in house(shop, prices=PRICES).values
    result = house(
        shop | {"checks": {"suppression_required": {"answer": answer, "reason": "За проєктом"}}}, prices=PRICES
    )
    assert result.verdicts.get("hall.rules.suppression_required") == ("met" if answer == "так" else None)
    assert any(w.code == "finding_set_aside" and "За проєктом" in w.message for w in result.trace.warnings)
    assert "hall.recommended.sprinklers_bought" not in result.values


def test_an_answer_to_a_rule_that_does_not_apply_is_never_lost_in_silence():
    assert "unused_answer" in codes(house(room(checks={"store_retardant": "так"})))
    assert "reason" in refusal(audit(room(checks={"store_retardant": "ні"})))[0].field


@pytest.mark.parametrize(("date", "verdict"), [("2026-02-26", None), ("2026-02-27", "violated")])
def test_a_rule_starts_on_the_date_of_the_text_that_was_read(date, verdict):
    result = house(room(people=51), date=date)
    assert result.verdicts.get("hall.rules.single_exit_people") == verdict
    later = [warning.message for warning in result.trace.warnings if warning.code == "rules_not_in_force"]
    assert any("1417" in message for message in later) is (verdict is None)
    assert result.verdicts["hall.current.evacuation_class"] == "late"


@pytest.mark.parametrize(
    ("checks", "facts", "cause"),
    [
        ({"fire_road": "так"}, None, "«fire_roads»"),
        ({"fire_roads": "майже"}, None, "невідоме значення"),
        ({"door_width": "так"}, None, "приміщення"),
        ({"cable_distance": {"cable_to_combustible": "1 м"}}, None, "«cable_to_combustibles»"),
        ({"cable_distance": {"cable_to_combustibles": "1"}}, None, "без одиниці"),
        ({"insulation_test": {"last_test": "21.12.2026"}}, None, "пізніша за дату аудиту"),
        (None, {"has_parkng": "так"}, "«has_parking»"),
        (None, {"is_administrative": "так"}, "будівлі"),
    ],
)
def test_refusals(checks, facts, cause):
    (problem,) = refusal(site(checks, facts))
    assert cause in problem.message
    assert problem.field.startswith("site.")


@pytest.mark.parametrize(
    ("area", "liquids", "required"),
    [
        (50, False, 2),
        (51, False, 3),
        (1000, False, 9),
        (1001, False, 11),
        (2000, False, 18),
        (1010, True, 19),
        (25, True, 2),
    ],
)
def test_extinguishers_by_area(area, liquids, required):
    assert house(room(length=area, width=1, liquids=liquids)).values["hall.current.extinguishers_required"] == required


def test_extinguishers_of_several_types_and_what_is_missing():
    groups = [{"type": mark, "count": count} for mark, count in (("вп 5", 1), ("ОП-9", 1), ("ВВК-3.5", 9))]
    result = house(room(extinguishers=groups))
    assert result.values["hall.current.extinguisher_share"] == pytest.approx(1 / 4 + 1 / 3)
    assert result.values["hall.current.extinguishers_missing"] == 2
    (provision,) = result.survey.rooms["main"].extinguishers.values()
    assert {mark: provision.required[mark].value for mark in ("ВП-12", "ВВП-9")} == {"ВП-12": 2, "ВВП-9": 6}
    assert house(room(extinguishers=[])).verdicts["hall.rules.extinguishers"] == "violated"


@pytest.mark.parametrize(
    ("date", "people", "length", "verdict"),
    [
        ("2026-06-01", 30, 24, "met"),
        ("2026-06-01", 31, 24, "violated"),
        ("2026-06-01", 31, 8, None),
        ("2026-05-31", 31, 24, None),
    ],
)
def test_a_keeper_adds_a_requirement_with_no_code(tmp_path, date, people, length, verdict):
    result = run(audit(room(people=people, length=length), date=date), standards_folder(tmp_path, CROWD))
    assert result.verdicts.get("hall.rules.crowd") == verdict


def test_the_standards_commands_and_explain_cover_requirements(tmp_path, cli):
    folder = standards_folder(tmp_path, CROWD)
    (path := tmp_path / "audit.json").write_text(yaml.dump(audit(room(people=31)), allow_unicode=True), "utf-8")
    assert "crowd —" in cli("standards", "list", "вимога", "--standards", folder)[1]
    assert "people <= crowd_limit" in cli("standards", "show", "crowd", "--standards", folder)[1]
    assert "(crowd," in cli("standards", "show", "crowd_limit", "--standards", folder)[1]
    assert "crowd —" in cli("standards", "diff", folder)[1]
    code, out, _ = cli("standards", "impact", path, "--standards", folder)
    assert (code, "немає → порушено" in out) == (1, True)
    out = cli("explain", path, "hall.rules.crowd", "--standards", folder)[1]
    assert all(words in out for words in ("31, що більше ніж 30", "п.\u00a05.1", "rooms.hall.people"))
    faulty = standards_folder(tmp_path, CROWD.replace("people <=", "height <="), "faulty")
    assert re.search(r"рядок 15.*розмірності", cli("standards", "check", faulty)[2])
