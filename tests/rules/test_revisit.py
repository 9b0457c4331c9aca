"""The return visit."""

import copy
import datetime
import json

import pytest
from PIL import Image

from firerisk import calculate, load, render
from firerisk.audit.pictures import in_folder
from firerisk.norms.loading import load_library
from firerisk.reading.document import read_document
from firerisk.report.views.actions import actions
from firerisk.report.views.site import SiteView
from firerisk.review.revisit import next_visit
from tests.rooms.support import audit, door, room
from tests.support import ROOT, as_bytes, run, words_of

DUST = {"answer": "ні", "note": "Пил на фермах", "deadline": "2027-01-15", "responsible": "Майстер"}
BUND = {"text": "Немає обвалування.", "deadline": "2027-12-01"}
FIRST = audit(
    room(exits=[door(0.7)], checks={"dust_cleaning": DUST, "machine_extraction": "так"}, note="Вихід захаращено"),
    outdoors=[{"id": "diesel", "name": "Резервуар", "use": "fuel_tank", "violations": [BUND]}],
    building={"protection": {"control_panel": {"count": 1, "age": "4 роки"}}},
    conclusion="Торішній висновок.",
    prices={"detectors": {"price": "450 грн", "age": "1 рік"}},
)
FIRST["audit"] |= {"number": "7/2026", "approved_by": {"name": "Ім’я ПРІЗВИЩЕ"}}


def revisited(tree, date="2027-06-20"):
    return next_visit(
        as_bytes(tree), "old.yaml", in_folder(None), load_library(), datetime.date.fromisoformat(date)
    ).tree


def hall(tree):
    return tree["buildings"][0]["rooms"][0]


def statuses(tree):
    return {key: value for key, value in run(tree).verdicts.items() if ".follow_up." in key}


def test_nothing_of_the_old_visit_passes_as_todays():
    second = revisited(FIRST)
    result, rest = run(second), json.dumps({k: v for k, v in second.items() if k != "previous"}, ensure_ascii=False)
    kept = json.dumps(second["previous"], ensure_ascii=False)
    for words in ("Пил на фермах", "Вихід захаращено", "Торішній висновок", "7/2026", "ПРІЗВИЩЕ", "обвалування"):
        assert (words in rest, words in kept) == (False, True), words
    assert (
        result.verdicts["hall.rules.machine_extraction"] == result.verdicts["site.rules.dust_cleaning"] == "unchecked"
    )
    found = statuses(second)
    assert (found["site.follow_up.dust_cleaning"], found["diesel.follow_up.violations.1"]) == ("unchecked", "unchecked")
    assert found["hall.follow_up.door_width"] == "open"


@pytest.mark.parametrize(
    ("age", "later"), [("4 роки", "4,5 року"), ("з 2014 року", "з 2014 року"), ("4392 год", "1 рік")]
)
def test_ages_move_on(age, later):
    first = copy.deepcopy(FIRST)
    first["buildings"][0]["protection"]["control_panel"]["age"] = age
    second = revisited(first)
    assert second["buildings"][0]["protection"]["control_panel"]["age"] == later
    assert second["prices"]["detectors"]["age"] == "1 рік"


@pytest.mark.parametrize(
    ("date", "answer", "status"),
    [("2027-01-15", "ні", "open"), ("2027-01-16", "ні", "overdue"), ("2027-01-16", "так", "fixed")],
)
def test_the_status_follows_todays_answer_and_the_old_deadline(date, answer, status):
    second = revisited(FIRST, date)
    hall(second)["checks"] = {"dust_cleaning": {"answer": answer, "deadline": "2028-01-01"}}
    assert (
        statuses(second)["hall.follow_up.dust_cleaning"] == statuses(second)["site.follow_up.dust_cleaning"] == status
    )


@pytest.mark.parametrize("change", [{"id": "other"}, {"name": "Інший цех"}, None])
def test_a_renamed_or_removed_place_never_looks_fixed(change):
    second = revisited(FIRST)
    second["site"]["checks"] = {"dust_cleaning": "так"}
    hall(second)["exits"] = [door(1.2)]
    assert {statuses(second)[f"hall.follow_up.{rule}"] for rule in ("dust_cleaning", "door_width")} == {"fixed"}
    if change:
        hall(second).update(change)
    else:
        second["buildings"] = []
    assert {statuses(second)[f"hall.follow_up.{rule}"] for rule in ("dust_cleaning", "door_width")} == {"unchecked"}


def test_a_yes_elsewhere_proves_nothing_and_a_no_elsewhere_is_new():
    second = revisited(FIRST)
    second["buildings"][0]["rooms"] += [
        room("a", checks={"dust_cleaning": "так"}),
        room("b", checks={"dust_cleaning": "ні"}),
    ]
    found = statuses(second)
    assert (found["hall.follow_up.dust_cleaning"], found["b.follow_up.dust_cleaning"]) == ("unchecked", "new")


def own(tree):
    return next(past for past in tree["previous"]["violations"] if past["place"] == "diesel")


@pytest.mark.parametrize(("fixed", "status", "stands"), [("так", "fixed", 1), ("ні", "open", 2)])
def test_the_auditor_follows_up_their_own_and_a_new_one_takes_another_number(fixed, status, stands):
    second = revisited(FIRST)
    own(second)["today"] = {"fixed": fixed}
    second["outdoors"][0]["violations"] = [{"text": "Тече кран."}]
    found = statuses(second)
    assert (found["diesel.follow_up.violations.1"], found["diesel.follow_up.violations.2"]) == (status, "new")
    assert sum(key.startswith("diesel.violations.") for key in run(second).verdicts) == stands


def test_the_same_words_again_are_the_same_violation():
    second = revisited(FIRST, "2027-12-02")
    second["outdoors"][0]["violations"] = [{"text": BUND["text"]}]
    assert [status for key, status in statuses(second).items() if key.startswith("diesel")] == ["overdue"]


def test_a_third_visit_follows_from_the_second():
    second = revisited(FIRST)
    hall(second)["checks"] = {"dust_cleaning": "ні"}
    hall(second)["exits"] = [door(1.2)]
    third = revisited(second, "2028-01-10")
    carried = {past["id"]: past for past in third["previous"]["violations"]}
    assert "door_width" not in carried
    assert (carried["dust_cleaning"]["since"], carried["dust_cleaning"]["deadline"]) == ("20.12.2026", "15.01.2027")
    own(third)["today"] = {"fixed": "ні"}
    assert statuses(third)["diesel.follow_up.violations.1"] == "overdue"
    assert third["previous"]["date"] == "20.06.2027"


def test_the_report_opens_with_what_is_owed():
    second = revisited(FIRST)
    hall(second)["checks"] = {"dust_cleaning": "ні"}
    hall(second)["exits"] = [door(1.2)]
    opening, _, rest = words_of(run(second)).partition("Реферат")
    assert "усунено — 1, не усунено — 3 (із них прострочено — 1), не перевірено — 1. Нових порушень — 0." in opening
    assert "минув 15.01.2027" in opening
    assert "порушено (Пил на фермах) порушено" in rest


@pytest.mark.parametrize(
    ("date", "renewed", "printed"),
    [
        ("2027-01-15", None, "15.01.2027"),
        ("2027-01-16", None, "15.01.2027 (минув)"),
        ("2027-01-16", "2027-03-01", "01.03.2027"),
    ],
)
def test_an_old_deadline_stays_on_the_list_of_measures_until_it_is_renewed(date, renewed, printed):
    second = revisited(FIRST, date)
    hall(second)["checks"] = {"dust_cleaning": {"answer": "ні", "deadline": renewed}}
    (line,) = [line for line in actions(SiteView(run(second))) if line.line == "hall.rules.dust_cleaning"]
    assert line.deadline == printed


@pytest.mark.parametrize(("layer", "is_doubted"), [("5 мм", True), ("0,01 мм", False)])
def test_dust_that_was_cleaned_but_is_still_described_is_doubted(layer, is_doubted):
    second = revisited(FIRST)
    hall(second)["checks"] = {"dust_cleaning": "так"}
    hall(second)["contents"] = {"dust": {"layer": layer, "density": "200 кг/м³"}}
    doubts = [note.about for note in SiteView(run(second)).doubts]
    assert doubts == ["input.buildings.main.rooms.hall.contents.dust.layer"] * is_doubted


def picture(path, colour):
    Image.new("RGB", (60, 40), colour).save(path)


@pytest.mark.parametrize("from_report", [False, True])
def test_the_command_writes_a_new_audit_with_its_photos_and_never_changes_the_old(tmp_path, cli, from_report):
    first, old, new = copy.deepcopy(FIRST), tmp_path / "old.yaml", tmp_path / "next" / "new.yaml"
    hall(first)["checks"]["dust_cleaning"]["photos"] = "before.png"
    picture(tmp_path / "before.png", "grey")
    old.write_bytes(as_bytes(first))
    if from_report:
        report, old = render(calculate(load(old))), tmp_path / "old.pdf"
        old.write_bytes(report)
    content = old.read_bytes()
    assert cli("revisit", old, "-o", new, "--date", "20.06.2027")[0] == 0
    for output, more in ((new, ()), (old, ()), (tmp_path / "x.yaml", ("--date", "19.12.2026"))):
        assert cli("revisit", old, "-o", output, *more)[0] == 2
    assert (old.read_bytes(), (tmp_path / "x.yaml").exists()) == (content, False)
    second = read_document(new.read_bytes(), "new").tree
    hall(second)["checks"] = {"dust_cleaning": {"answer": "так", "photos": "after.png"}}
    picture(new.parent / "after.png", "white")
    new.write_bytes(as_bytes(second))
    opening = render(calculate(load(new)), "html").decode().partition(">Реферат<")[0]
    assert opening.count("<img") == 2


def test_a_report_of_an_earlier_release_can_be_followed(tmp_path, cli):
    new = tmp_path / "new.yaml"
    assert (
        cli("revisit", ROOT / "tests" / "issued" / "0.2.0" / "factory.pdf", "-o", new, "--date", "20.06.2027")[0] == 0
    )
    assert calculate(load(new)).verdicts["painting.follow_up.door_direction"] == "overdue"


def test_an_amended_measure_keeps_its_name_and_is_reported_only_once_done():
    entries = [{"line": "hall.rules.dust_cleaning", "responsible": "Майстер"}, {"text": "Купити драбину"}]
    second = revisited(FIRST | {"actions": entries})
    amended, own = second["previous"]["actions"]
    assert ("Прибрати пил" in amended["was"], "was" in own) == (True, False)
    assert "Які заходи виконано" not in words_of(run(second))
    own["is_done"] = "так"
    assert "Які заходи виконано, за словами виконавця — Купити драбину." in words_of(run(second))
