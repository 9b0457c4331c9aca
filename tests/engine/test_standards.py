"""The keeper of the norms."""

import re
import shlex
import shutil

import pytest

from firerisk import render
from firerisk.engine.catalogue import catalogue_problems
from firerisk.methods.vocabulary import vocabulary
from firerisk.norms.loading import load_folder, load_library
from firerisk.resources import STANDARDS
from tests.support import NEW_EDITION, ROOT, WORKSHOP, codes, refusal, run, standards_folder, text_of, tree

HEAD = "format: 1\ndocument: {id: change, title: Зміна}\nvalues:\n"


def edition(norm, body):
    return f"{HEAD}  {norm}:\n    editions:\n      - from: 2026-03-01\n" + "".join(
        f"        {line}\n" for line in body.split("|")
    )


def test_the_built_in_standards_pass(cli):
    code, out, _ = cli("standards", "check")
    assert (code, "Помилок немає" in out, "Зміна № 2" in out) == (0, True, True)
    departures = list(load_library().departures)
    assert departures == [f"D{number}" for number in range(1, len(departures) + 1)]


@pytest.mark.parametrize(("date", "detectors"), [("2025-12-20", 212), ("2026-02-28", 212), ("2026-03-01", 254)])
def test_a_new_edition_moves_only_later_audits(tmp_path, date, detectors):
    result = run(tree(audit__date=date), standards_folder(tmp_path))
    is_new = detectors == 254
    assert result.values["shop.current.detectors_required"] == detectors
    assert ("зі Зміною № 2" in result.trace.steps["norm.detector_coverage"].source.title) is is_new
    assert ("зі Зміною №\u00a02" in render(result, "html").decode()) is is_new
    assert ("own_norm" in codes(result)) is is_new


@pytest.mark.parametrize(
    ("date", "amendments"), [("2019-10-31", 0), ("2019-11-01", 1), ("2026-02-28", 1), ("2026-03-01", 2)]
)
def test_unchecked_amendments_draw_warnings_from_their_dates(date, amendments):
    assert [w.code for w in run(tree(audit__date=date)).trace.warnings].count("unchecked_amendment") == amendments


def test_an_edition_checked_against_the_amendments_draws_none(tmp_path):
    folder = standards_folder(
        tmp_path, NEW_EDITION.replace("2026-03-01", "2016-01-01") + "        checked_through: 2026-03-01\n"
    )
    messages = [w.message for w in run(tree(), folder).trace.warnings if w.code == "unchecked_amendment"]
    assert messages
    assert not any("один сповіщувач" in message for message in messages)


def test_a_repealed_document_warns_and_an_ended_edition_refuses(tmp_path):
    repealed = standards_folder(tmp_path, "format: 1\ndocument: {id: mvs-325, title: Наказ, until: 2026-06-30}", "a")
    assert "repealed_document" not in codes(run(tree(audit__date="2026-06-30"), repealed))
    assert "repealed_document" in codes(run(tree(audit__date="2026-07-01"), repealed))
    ended = standards_folder(tmp_path, NEW_EDITION + "        until: 2026-06-30\n", "b")
    assert run(tree(audit__date="2026-06-30"), ended).values["norm.detector_coverage"] == 40.96
    assert "немає чинної редакції" in refusal(tree(audit__date="2026-07-01"), ended)[0].message


def test_a_clause_is_kept_as_typed_and_another_unit_converts(tmp_path):
    result = run(
        tree(), standards_folder(tmp_path, edition("deployment_time", "value: 360 с|clause: 4.10|evidence: read"))
    )
    assert result.trace.steps["norm.deployment_time"].source.clause == "4.10"
    assert result.values["shop.current.free_burning_time"] == pytest.approx(22.725)


SCALE = (
    "scale: [{class: a, title: А, up_to: 1e-5 1/рік}, {class: b, title: Б, up_to: 1e-6 1/рік}, {class: c, title: В}]"
)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (NEW_EDITION.replace("м²", "м"), 9, "розмірність"),
        (NEW_EDITION.replace("40,96", "0"), 9, "не меншим"),
        (NEW_EDITION.replace("2026-03-01", "2015-07-01"), 8, "дві редакції"),
        (NEW_EDITION.replace("detector_coverage", "detector_covrage"), 6, "«detector_coverage»"),
        (NEW_EDITION.replace("clause", "cluase"), 10, "«clause»"),
        (NEW_EDITION.replace("        clause: 7.2.11\n", ""), 8, "clause"),
        (NEW_EDITION.replace("read", "quoted"), 8, "quoted_in"),
        (NEW_EDITION.replace("read", "disputed"), 8, "note"),
        (NEW_EDITION.replace("read", "assumed"), 8, "note"),
        (NEW_EDITION.replace("read", "quoted\n        quoted_in: koval-hulda"), 12, "невідомий документ"),
        (NEW_EDITION + "        until: 2026-02-01\n", 12, "раніша"),
        (edition("legal_classes", f"{SCALE}|clause: 1|evidence: read"), 7, "мають зростати"),
        (edition("legal_classes", "value: 1|clause: 1|evidence: read"), 6, "scale"),
        (edition("critical_time_min", "value: 11 хв|clause: 1|evidence: read"), 7, "не в тому порядку"),
        (edition("damage_points", "table: {large: 10}|clause: 1|evidence: read"), 7, "very_large"),
    ],
    ids=lambda value: "" if "\n" in str(value) else value,
)
def test_check_names_file_line_and_cause(tmp_path, cli, text, line, cause):
    code, _, errors = cli("standards", "check", "--standards", standards_folder(tmp_path, text))
    assert code == 2
    assert re.search(rf"change\.yaml, рядок {line},.*{cause}", errors), errors


def test_check_holds_a_first_definition_against_the_formulas(tmp_path):
    copy = shutil.copytree(STANDARDS, tmp_path / "copy")
    path = copy / "workshop" / "koval-hulida.yaml"
    path.write_text(
        path.read_text("utf-8").replace("value: 5 м\n", "value: 5 хв\n").replace("mop_up_share:", "mop:"), "utf-8"
    )
    messages = [str(problem) for problem in catalogue_problems(load_folder(copy), vocabulary())]
    assert any("values.jet_depth" in message and "розмірність" in message for message in messages)
    assert any("бракує норми mop_up_share" in message for message in messages)
    assert any("values.mop." in message and "жодна формула" in message for message in messages)


def test_a_copy_of_the_built_in_folder_adds_nothing(tmp_path):
    assert "own_norm" not in codes(run(tree(), shutil.copytree(STANDARDS, tmp_path / "copy")))


def test_list_and_show(cli):
    assert "49\u00a0м²" in cli("standards", "list", "detector_cov")[1]
    assert "чинної редакції немає" in cli("standards", "list", "detector_cov", "--date", "30.06.2015")[1]
    unread = cli("standards", "list", "--unread")[1]
    assert "sounder_mtbf" in unread
    assert "(read)" not in unread
    shown = cli("standards", "show", "detector_coverage")[1]
    assert all(words in shown for words in ("7.2.11", "за цитатою", "detectors_required", "01.07.2015"))
    assert "travel_time" in cli("standards", "show", "engine_speed")[1]
    assert "«detector_coverage»" in cli("standards", "show", "detector")[2]


def test_diff(tmp_path, cli):
    code, out, _ = cli("standards", "diff", "2023-11-26", "27.11.2023")
    assert (code, "legal_classes" in out, "Відмінностей: 3" in out) == (1, True, True)
    assert cli("standards", "diff", "2024-01-01", "2025-01-01")[:2] == (0, "Відмінностей немає.\n")
    old, new = (
        standards_folder(tmp_path, name="old"),
        standards_folder(tmp_path, NEW_EDITION.replace("40,96", "36"), "new"),
    )
    assert re.search(r"− 40,96.*\n.*\+ 36", cli("standards", "diff", old, new)[1])
    assert "+ 40,96" in cli("standards", "diff", STANDARDS, old)[1]
    assert cli("standards", "diff", old, new, "--date", "2025-01-01")[0] == 0


def test_impact_fails_only_when_a_verdict_changes(tmp_path, cli):
    code, out, _ = cli("standards", "impact", WORKSHOP, "--standards", standards_folder(tmp_path))
    assert (code, "Рекомендований план. Кількість пожежних сповіщувачів для придбання: 212 → 254" in out) == (0, True)
    frequent = standards_folder(
        tmp_path, edition("fire_frequency", "value: 0,4 1/рік|clause: 1|evidence: read"), "more"
    )
    code, out, _ = cli("standards", "impact", WORKSHOP, "--standards", frequent)
    assert (code, "середній → високий" in out) == (1, True)
    assert cli("standards", "impact", WORKSHOP, "--date", "2023-01-01")[0] == 1
    assert cli("standards", "impact", WORKSHOP)[0] == 2


def test_the_keepers_guide_works_as_written(tmp_path, cli, monkeypatch):
    guide = (ROOT / "docs" / "keeper-guide.md").read_text("utf-8").partition("\n## Інші зміни")[0]
    standards_folder(tmp_path, re.search(r"```yaml\n(.*?)```", guide, re.DOTALL)[1], "my-norms")
    (tmp_path / "samples").mkdir()
    (tmp_path / "samples" / "workshop.yaml").write_text(text_of("workshop"), "utf-8")
    monkeypatch.chdir(tmp_path)
    sessions = re.findall(r"```console\n\$ firerisk (.*)\n((?:.*\n)*?)```", guide)
    assert len(sessions) >= 5
    for command, expected in sessions:
        code, out, errors = cli(*shlex.split(command))
        assert code in (0, 1), errors
        for line in expected.replace("…\n", "").splitlines():
            assert line.strip().rstrip("…") in out.replace("\u00a0", " "), command


def test_an_edition_that_does_not_apply_is_pointed_out(tmp_path, cli):
    undated = standards_folder(tmp_path, NEW_EDITION.replace("from: 2026-03-01\n        ", ""), "a")
    assert "без дати «from» не діє" in cli("standards", "check", undated)[1]
    future = standards_folder(tmp_path, NEW_EDITION.replace("2026", "2027"), "b")
    assert "на 20.12.2026 ще не діє" in cli("standards", "impact", WORKSHOP, "--standards", future)[1]


def test_the_pattern_that_show_prints_is_a_valid_file(tmp_path, cli):
    pattern = "format:" + cli("standards", "show", "fire_frequency")[1].partition("format:")[2]
    assert cli("standards", "check", standards_folder(tmp_path, pattern.replace("ДД.ММ.РРРР", "01.01.2026")))[0] == 0
    assert "free_volume_share" in cli("standards", "list", "об'єму частка")[1]
