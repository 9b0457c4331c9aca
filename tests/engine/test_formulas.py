"""Formulas as dated data: a user's editions, their faults, corrections, and the keeper's own test cases."""

import json
import re
import shutil
from itertools import product

import pytest

from firerisk import calculate, render, verify
from firerisk.audit.loading import parse_audit
from firerisk.methods.workshop.plans import cheapest
from firerisk.norms.loading import load_folder
from firerisk.report.evidence import gather_evidence
from firerisk.resources import STANDARDS
from firerisk.review.verification import verify_report
from tests.support import ROOT, WORKSHOP, as_bytes, codes, refusal, run, sample, standards_folder, tree

SMALL = tree(prices=None, b__measures=None)
TRAVEL = "fire_service_distance * street_detour_factor / fire_service_speed"
DELAY = """\
values:
  gate_delay:
    title: Затримка на воротах
    editions: [{value: 2 хв, clause: 4.1, evidence: read}]
"""


def formula(name, body, more=""):
    lines = "".join(f"        {line}\n" for line in body.split("|"))
    return (
        "format: 1\ndocument: {id: example, title: Приклад}\nformulas:\n"
        f"  {name}:\n    editions:\n      - from: 2026-06-01\n"
        f"        clause: 4.2\n        evidence: read\n{lines}{more}"
    )


DELAYED = formula("travel_time", f"expression: {TRAVEL} + gate_delay", DELAY)


@pytest.mark.parametrize(("date", "minutes"), [("2026-05-31", 4.725), ("2026-06-01", 6.725)])
def test_an_edition_with_a_new_value_moves_only_later_audits(tmp_path, date, minutes):
    result = run(tree(audit__date=date), standards_folder(tmp_path, DELAYED))
    assert result.values["shop.current.travel_time"] == pytest.approx(minutes)
    assert result.values["shop.recommended.free_burning_time"] == pytest.approx(14 + minutes)
    is_new = minutes > 5
    assert (result.trace.steps["shop.current.travel_time"].source.document == "example") is is_new
    assert ("own_norm" in codes(result)) is is_new


def test_a_new_formula_is_worked_out_where_it_is_named_and_cases_branch(tmp_path):
    helper = (
        "  road:\n    title: Шлях дорогами\n    symbol: L_{д}\n    unit: м\n    editions:\n"
        "      - {clause: 1, evidence: read, expression: 2 * fire_service_distance}\n"
    )
    cases = "cases:|  - {when: road > 1000 * length, expression: 0}|  - expression: road / fire_service_speed"
    values = run(SMALL, standards_folder(tmp_path, formula("travel_time", cases, helper))).values
    assert (values["shop.current.road"], values["shop.current.travel_time"]) == pytest.approx((3600, 6.75))


def test_an_edition_of_a_model_formula_reaches_those_that_are_the_same_as_it(tmp_path):
    text = formula("route_probability", "expression: critical_time / (critical_time + evacuation_time)")
    values = run(tree("site"), standards_folder(tmp_path, text)).values
    available, needed = (values[f"machining.current.{name}"] for name in ("critical_time", "lone_evacuation_time"))
    assert values["machining.current.lone_route_probability"] == pytest.approx(available / (available + needed))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (formula("travel_time", "expression: fire_service_distance"), 9, "розмірності"),
        (formula("travel_time", f"expression: {TRAVEL} + 1"), 9, "розмірності"),
        (formula("travel_time", "expression: turnout_tme"), 9, "невідоме ім’я.*«turnout_time»"),
        (formula("travel_time", "expression: free_burning_time / 2"), 9, "коло.*free_burning_time"),
        (formula("travel_time", "expression: travel_time"), 9, "коло"),
        (formula("travel_time", "expression: __import__('os').getpid()"), 9, "не арифметичний"),
        (formula("travel_time", "expression: turnout_time if 1 else 2"), 9, "не арифметичний"),
        (formula("travel_time", "expression: turnout_time * 0x10"), 9, "не арифметичний"),
        (formula("travel_time", "expression: turnout_time * max(1, 0,5)"), 9, "крапкою"),
        (formula("travel_time", "expression: turnout_time > dispatch_time"), 9, "не умова"),
        (formula("travel_time", "cases: [{when: 1 + 1, expression: 0}]"), 9, "потрібна умова"),
        (formula("travel_time", "expression: sum(turnout_time)"), 9, "списку"),
        (formula("travel_time", "expression: site_pre_movement_time"), 9, "на цьому кроці"),
        (formula("travel_time", "cases: [{when: length < width, expression: 0}]"), 9, "жоден із випадків"),
        (formula("travel_tme", "expression: 0"), 4, "«travel_time»"),
        (formula("travel_time", "note: Без виразу"), 6, "expression"),
        (formula("curtains_required", "expression: 1"), 9, "compartments"),
        (formula("fire_area", "cases: [{variant: oval, expression: floor_area}]"), 9, "oval"),
        (formula("sample_size", "expression: 1"), 6, "сама програма"),
        (formula("travel_time", f"expression: {TRAVEL}", DELAY), 11, "жодна формула"),
        (formula("travel_time", "expression: length", DELAY).replace("gate_delay", "length"), 13, "таке саме ім’я"),
    ],
    ids=lambda value: "" if "\n" in str(value) else value,
)
def test_check_names_the_file_the_line_and_the_fault(tmp_path, cli, text, line, cause):
    text = text.replace("2 хв", "2 с")
    code, _, errors = cli("standards", "check", standards_folder(tmp_path, text))
    assert code == 2
    assert re.search(rf"change\.yaml, рядок {line},.*{cause}", errors), errors


def test_a_faulty_edition_stops_a_calculation_with_its_own_line(tmp_path):
    (problem,) = refusal(SMALL, standards_folder(tmp_path, formula("travel_time", "expression: length")))
    assert (problem.file.endswith("change.yaml"), problem.line) == (True, 9)


def test_list_show_diff_and_impact_cover_formulas(tmp_path, cli):
    folder = standards_folder(tmp_path, DELAYED)
    assert TRAVEL in cli("standards", "list", "travel_time")[1]
    shown = cli("standards", "show", "travel_time", "--standards", folder)[1]
    assert all(words in shown for words in ("+ gate_delay", "Формула користувача", "free_burning_time", "ф.\u00a0(5)"))
    assert "travel_time" in cli("standards", "show", "gate_delay", "--standards", folder)[1]
    code, out, _ = cli("standards", "diff", "31.05.2026", "01.06.2026", "--standards", folder)
    assert (code, f"− {TRAVEL} (" in out, f"+ {TRAVEL} + gate_delay" in out) == (1, True, True)
    out = cli("standards", "impact", WORKSHOP, "--standards", folder)[1]
    assert all(words in out for words in ("Формула «Час прямування", "4,725\u00a0хв → 6,725\u00a0хв"))


@pytest.mark.parametrize("name", ["fire_area", "detectors_failure", "extra_cost", "legal_classes", "kind_points"])
def test_the_pattern_that_show_prints_changes_no_result(tmp_path, cli, name):
    pattern = "format:" + cli("standards", "show", name)[1].partition("format:")[2]
    folder = standards_folder(tmp_path, pattern.replace("ДД.ММ.РРРР", "01.01.2026"))
    assert run(tree(), folder).values == pytest.approx(sample("workshop").values)


# The risk is least with about a third of the detectors, so it no longer falls with each one bought.
HUMPED = "expression: fire_frequency * 1e-3 * sounders_failure * (0.01 + (detectors_count / 8 - 1) ** 2)"
BRANCHED = "cases:|  - {when: detectors_count == 7, expression: risk_limit / 2}|  - expression: fire_frequency"


@pytest.mark.parametrize("body", [HUMPED, BRANCHED], ids=["humped", "branched"])
def test_the_cheapest_plan_stays_exact_under_a_formula_of_another_shape(tmp_path, body):
    folder = standards_folder(tmp_path, formula("risk", body))
    small = {"b__length": "24 м", "b__width": "20 м", "prices__door_openers": None, "b__protection": None}
    result = run(tree(**small), folder)
    costs = []
    for panel, detectors, sounders in product(range(2), range(11), range(8)):
        measures = {"control_panel": panel, "detectors": detectors, "sounders": sounders}
        audit = as_bytes(tree(**small, b__measures=measures, prices__curtains=None))
        values = calculate(parse_audit(audit, "a.yaml", result.audit.library)).values if any(measures.values()) else {}
        if values.get("shop.proposed.risk", 1) <= 1e-6:
            costs.append(values["shop.proposed.total_cost"])
    assert result.values["shop.cheapest.total_cost"] == pytest.approx(min(costs))
    assert "plan_not_proven" not in codes(result)


def test_a_search_that_cannot_be_exact_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(cheapest, "_MOST_TRIED", 500)
    result = run(tree(), standards_folder(tmp_path, formula("risk", HUMPED + "|separable: так")))
    assert "plan_not_proven" in codes(result)
    assert "Не доведено" in render(result, "html").decode()


def test_a_report_carries_a_users_formula_and_verify_marks_it(tmp_path):
    result = run(SMALL, standards_folder(tmp_path, DELAYED))
    assert "+ gate_delay" in json.dumps(gather_evidence(result).norms)
    outcome = verify(render(result))
    assert outcome.differences == []
    assert any(
        n.startswith("Формула користувача") and "gate_delay" in n and TRAVEL + " (" in n for n in outcome.notices
    )


def copy_with(tmp_path, old, new):
    copy = shutil.copytree(STANDARDS, tmp_path / "copy")
    path = copy / "workshop" / "koval-hulida.yaml"
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")
    return load_folder(copy)


def test_a_report_made_with_a_doctored_built_in_formula_differs(tmp_path):
    doctored = copy_with(tmp_path, f"expression: {TRAVEL}", f"expression: {TRAVEL} / 2")
    outcome = verify(render(calculate(parse_audit(as_bytes(SMALL), "audit.yaml", doctored))))
    assert any("travel_time" in difference for difference in outcome.differences)


def test_a_slip_is_withdrawn_for_every_date_and_old_reports_still_verify(tmp_path):
    """The paper drops the cross term of (5 + x)²; here a keeper puts it back."""
    first = "    symbol: S_{П}\n    unit: м²\n    editions:\n      - clause: (3)\n"
    corrected = copy_with(
        tmp_path,
        first,
        first + "        evidence: read\n        expression: min(floor_area, shape_factor * slowed_speed ** 2 *\n"
        "          (free_burning_time - (1 - slow_growth_share) * slow_growth_time) ** 2)\n"
        "      - clause: (3)\n        withdrawn: 2027-01-15\n        note: Пропущено подвоєний добуток.\n",
    )
    for date in ("2020-01-01", "2026-12-20", "2030-01-01"):
        values = calculate(parse_audit(as_bytes(tree(audit__date=date)), "audit.yaml", corrected)).values
        assert values["shop.current.fire_area"] == pytest.approx(values["shop.current.geometric_fire_area"])
    for report in (render(run(SMALL)), (ROOT / "tests" / "issued" / "0.1.0" / "workshop.pdf").read_bytes()):
        outcome = verify_report(report, "report.pdf", corrected)
        notices = "\n".join(outcome.notices)
        assert outcome.differences == []
        assert all(words in notices for words in ("визнано помилковою", "подвоєний", "87,37\u00a0м² → 143,6\u00a0м²"))


def test_the_verifiers_own_formulas_do_not_touch_a_report_of_the_first_release(tmp_path):
    report = ROOT / "tests" / "issued" / "0.1.0" / "workshop.pdf"
    assert verify(report, standards=[standards_folder(tmp_path, DELAYED)]).differences == []


CASE = """\
format: 1
cases:
  - date: 2026-06-01
    inputs: {fire_service_distance: 16 км, fire_service_speed: 32 км/год}
    expect:
      travel_time: 44 хв
"""


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("44 хв", "2640 с", ""),
        ("2026-06-01", "2026-05-31", "рядок 6.*очікували 44 хв, а отримано 42"),
        ("16 км", "16 хв", "рядок 4.*розмірність"),
        (", fire_service_speed: 32 км/год", "", "рядок 6.*fire_service_speed.*Задайте"),
        ("travel_time", "travel_tme", "рядок 6.*«travel_time»"),
    ],
)
def test_check_runs_the_keepers_cases(tmp_path, cli, old, new, fault):
    folder = standards_folder(tmp_path, DELAYED)
    (folder / "change.cases.yaml").write_text(CASE.replace(old, new), "utf-8")
    code, _, errors = cli("standards", "check", folder)
    assert code == (2 if fault else 0), errors
    assert not fault or re.search(rf"change\.cases\.yaml, {fault}", errors), errors


def test_other_subfolders_of_a_users_folder_are_not_read(tmp_path):
    folder = standards_folder(tmp_path)
    standards_folder(folder, "not: [a standards file", "archive")
    assert run(tree(), folder).values["shop.current.detectors_required"] == 254
