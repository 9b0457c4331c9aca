"""The folder of audits: nothing is lost, and nothing outside it is reached."""

import errno
import io
import json
import os
import signal
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

import firerisk
from firerisk.audit.schema import json_schema
from firerisk.norms.loading import load_library
from firerisk.reading.document import read_document
from firerisk.web import drafts
from firerisk.web.app import create_app
from tests.report.test_pictures import audit_in, figure, photo
from tests.support import NAMES, NEW_EDITION, standards_folder, text_of, tree

API = "/secret/api"


@pytest.fixture
def folder(tmp_path):
    (own := tmp_path / "audits").mkdir()
    (own / "a.yaml").write_text(text_of("tank"), "utf-8")
    (tmp_path / "outside.yaml").write_text(text_of("workshop"), "utf-8")
    return own


@pytest.fixture
def client(folder):
    return create_app(load_library(), folder, "secret").test_client()


def save(client, draft, revision=None, name="a.yaml"):
    revision = revision or client.get(f"{API}/audits/{name}").json["revision"]
    return client.post(f"{API}/audits/{name}", query_string={"revision": revision}, json=draft)


def versions(client, name="a.yaml"):
    found = client.get(f"{API}/audits/{name}/versions").json["versions"]
    return [client.get(f"{API}/audits/{name}/versions/{version}").json for version in found]


def test_without_the_secret_no_route_reaches_the_folder(client, folder):
    rules = [
        rule for rule in client.application.url_map.iter_rules() if rule.endpoint.startswith(("audits.", "keeper."))
    ]
    for rule in rules:
        path = rule.rule.replace("<name>", "a.yaml").replace("<version>", "1").replace("<stamp>", "1")
        method = "POST" if "POST" in rule.methods else "GET"
        assert [client.open(prefix + path, method=method).status_code for prefix in ("", "/secreT")] == [403, 404]
    assert len(rules) > 10
    (folder / "plan.jpg").write_bytes(photo((9, 9)))
    standards_folder(folder, NEW_EDITION, "standards")
    for prefix, status, count in (("/api", 422, "212"), (API, 200, "254")):
        assert client.post(f"{prefix}/report/html", json=tree("tank", figures=figure("plan.jpg"))).status_code == status
        assert client.post(f"{prefix}/explain?id=shop.current.detectors_required", json=tree()).json["shown"] == count
    assert client.get(f"{API}/audits", headers={"Origin": "http://other.example"}).status_code == 403


@pytest.mark.parametrize(
    "name", ["..%2foutside.yaml", "..%5coutside.yaml", "link.yaml", "C:outside.yaml", "con.yaml", "a.txt", "a%00.yaml"]
)
def test_no_name_leads_outside(client, folder, name):
    (folder / "link.yaml").symlink_to(folder.parent / "outside.yaml")
    answers = [client.get(f"{API}/audits/{name}"), save(client, tree("tank"), "x", name)]
    answers += [client.post(f"{API}/audits/{name}/{action}?title=b") for action in ("duplicate", "rename", "discard")]
    assert {answer.status_code for answer in answers} <= {404, 422}
    assert (folder.parent / "outside.yaml").read_text("utf-8") == text_of("workshop")
    assert [audit["file"] for audit in client.get(f"{API}/audits").json["audits"]] == ["a.yaml"]


def test_nothing_is_written_or_shown_through_a_title_or_a_linked_subfolder(client, folder):
    (elsewhere := folder.parent / "elsewhere").mkdir()
    (elsewhere / "p.jpg").write_bytes(photo((9, 9)))
    for name in ("pictures", ".firerisk"):
        (folder / name).symlink_to(elsewhere)
    assert client.post(f"{API}/audits?title=../../x", json=tree("tank")).json["file"] == "x.yaml"
    refused = [
        client.post(f"{API}/audits/a.yaml/rename?title=../b"),
        client.post(f"{API}/pictures", data=photo((9, 9))),
    ]
    refused += [client.get(f"{API}/pictures?name=pictures/p.jpg"), client.get(f"{API}/pictures?name=a.yaml")]
    assert [answer.status_code for answer in (*refused, client.post(f"{API}/audits/a.yaml/discard"))] == [422] * 5
    assert [path.name for path in elsewhere.iterdir()] == ["p.jpg"]


def test_an_incomplete_draft_is_saved_and_what_it_replaced_is_kept(client, folder):
    draft = {"format": "1", "buildings": [{"id": "b", "rooms": [{"length": "багато"}]}]}
    assert save(client, draft).status_code == 200
    assert (client.get(f"{API}/audits/a.yaml").json["tree"], versions(client)) == (draft, [tree("tank")])
    client.post(f"{API}/audits/a.yaml/rename?title=Інша назва")
    assert versions(client, "Інша назва.yaml") == [tree("tank")]


def test_a_stale_save_is_refused_and_kept(client, folder):
    stale = client.get(f"{API}/audits/a.yaml").json["revision"]
    save(client, tree("tank", site__name="Перша"))
    assert save(client, tree("tank", site__name="Друга"), stale).status_code == 409
    assert ("Перша" in (folder / "a.yaml").read_text("utf-8"), versions(client)[0]["site"]["name"]) == (True, "Друга")
    client.post(f"{API}/audits/a.yaml/discard")
    assert (save(client, tree("tank"), stale).status_code, (folder / "a.yaml").exists()) == (409, False)


def test_a_new_or_renamed_audit_replaces_no_other(client):
    assert client.post(f"{API}/audits?title=A", json=tree()).json["file"] == "A (2).yaml"
    assert client.post(f"{API}/audits/A (2).yaml/rename?title=a").status_code == 422
    assert client.get(f"{API}/audits/a.yaml").json["tree"] == tree("tank")


@pytest.mark.parametrize("fails_at", [1, 2])
def test_a_full_disk_leaves_the_file_as_it_was(client, folder, monkeypatch, fails_at):
    calls = []

    def fsync(_):
        calls.append(1)
        if len(calls) == fails_at:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fsync)
    answer = save(client, tree("tank", site__name="Нова"))
    assert (answer.status_code, "немає місця" in answer.json["problems"][0]["message"]) == (422, True)
    assert ((folder / "a.yaml").read_text("utf-8"), list(folder.rglob("*.tmp"))) == (text_of("tank"), [])
    assert save(client, tree("tank", site__name="Нова")).status_code == 200


KILLED = """
import os, pathlib, signal, sys
from firerisk.web.folder import Folder
folder, calls = Folder(pathlib.Path(sys.argv[1])), []
os.fsync = lambda _: calls.append(1) or len(calls) < int(sys.argv[2]) or os.kill(os.getpid(), signal.SIGKILL)
folder.save("a.yaml", b'{"format": "1"}', folder.open("a.yaml").revision)
"""


@pytest.mark.parametrize("at_write", [1, 2])
def test_a_kill_during_a_save_leaves_the_file_whole(client, folder, at_write):
    assert subprocess.run([sys.executable, "-c", KILLED, folder, str(at_write)]).returncode == -signal.SIGKILL
    assert (folder / "a.yaml").read_text("utf-8") == text_of("tank")
    assert [audit["file"] for audit in client.get(f"{API}/audits").json["audits"]] == ["a.yaml"]
    assert save(client, tree("tank", site__name="Нова")).status_code == 200


HAND_WRITTEN = """\
# Заголовок
format: 1
site:
  name: "Цех #1"   # у лапках
  description: |   # після знака
    Рядок # не коментар
    другий
buildings:
  # Про перший
  - {id: a, length: 6,5 м}  # у дужках
  # Про другий
  - id: b
    width: 3 м  # ширина
# Кінець
"""


def test_comments_follow_their_fields():
    draft = read_document(HAND_WRITTEN.encode(), "").tree
    draft["buildings"] = [{"id": "new"}, draft["buildings"][1] | {"width": "4 м"}]
    text = drafts.rewritten(HAND_WRITTEN.encode(), draft, "a.yaml").decode()
    assert read_document(text.encode(), "").tree == draft
    assert all(words in text for words in ("# Про другий\n  - id: b", "width: 4 м  # ширина", "|-  # після знака"))
    assert (text.startswith("# Заголовок\n"), text.endswith("# Кінець\n"), text.count("#")) == (
        True,
        True,
        HAND_WRITTEN.count("#"),
    )


@settings(max_examples=25)
@given(st.sampled_from(NAMES), st.text("аб #:\n'\"-|>", max_size=12).map(str.strip).filter(bool))
def test_no_edit_loses_a_comment_or_changes_a_value(name, typed):
    draft = tree(name, site__name=typed, site__description=typed)
    text = drafts.rewritten(text_of(name).encode(), draft, "a.yaml").decode()
    assert drafts.open_draft(text.encode()) == draft
    assert all(line[line.index("# ") :] in text for line in text_of(name).splitlines() if "# " in line)


def test_a_report_with_pictures_opens_as_an_audit_with_them(client, folder, tmp_path):
    (tmp_path / "plan.jpg").write_bytes(photo((60, 40)))
    (folder / "plan.jpg").write_bytes(b"another")
    pdf = firerisk.render(firerisk.calculate(firerisk.load(audit_in(tmp_path, figures=figure("plan.jpg")))))
    name = client.post(f"{API}/audits?title=звіт.pdf&upload=1", data=pdf).json["file"]
    (picture,) = firerisk.load(folder / name).pictures.values()
    assert (picture.prepared.width, (folder / "plan.jpg").read_bytes()) == (40, b"another")


def test_a_half_typed_answer_does_not_take_the_checklist_away(client):
    draft = tree("factory")
    draft["site"]["checks"]["insulation_test"] = {"last_test": "14."}
    draft["buildings"][0]["rooms"][0]["extinguishers"] = [{"count": "2"}]
    Image.new("RGB", (8, 8)).save(png := io.BytesIO(), "PNG")
    draft["figures"] = [{"file": client.post(f"{API}/pictures", data=png.getvalue()).json["name"]}]
    items = [item for topic in client.post(f"{API}/checklist", json=draft).json["topics"] for item in topic["items"]]
    assert [item["outcome"] for item in items if item["path"][-1] == "insulation_test"] == ["unchecked"]


@pytest.mark.parametrize(
    ("section", "name", "fields", "changed"),
    [
        ("formulas", "travel_time", {"expression": "2 * turnout_time"}, "results"),
        (
            "requirements",
            "single_exit_people",
            {"applies": "people > 0", "check": "people < 7", "remedy": "Менше людей."},
            "verdicts",
        ),
    ],
)
def test_an_edition_of_a_formula_or_requirement_is_tried_and_saved(client, folder, section, name, fields, changed):
    (folder / "a.yaml").write_text(text_of("factory"), "utf-8")
    form = {
        "section": section,
        "id": name,
        "from": "01.01.2027",
        "clause": "1",
        "evidence": "read",
        "document": "Наказ",
        "fields": fields,
    }
    (effect,) = client.post(f"{API}/editions/try", json=form).json["effects"]
    assert (bool(effect[changed]), effect["asOf"], (folder / "standards").exists()) == (True, "01.01.2027", False)
    assert (folder / client.post(f"{API}/editions/save", json=form).json["file"]).is_file()
    assert (
        client.post(
            f"{API}/editions/save", json=form | {"from": "01.02.2027", "fields": {"expression": "no_such"}}
        ).status_code
        == 422
    )
    assert len(list((folder / "standards").iterdir())) == 1


@pytest.mark.parametrize(
    "block", ["FireService", "Evacuation", "WithoutAlarm", "WithAlarm", "ServiceTimes", "Distribution"]
)
def test_each_special_input_says_where_to_find_it(block):
    assert [
        key for key, field in json_schema()["$defs"][block]["properties"].items() if not field.get("description")
    ] == []


def test_a_json_audit_stays_json(client, folder):
    (folder / "b.json").write_text(json.dumps(tree("tank")), "utf-8")
    save(client, tree("tank", site__name="Нова"), name="b.json")
    assert json.loads((folder / "b.json").read_bytes())["site"]["name"] == "Нова"


def test_the_last_saved_state_survives_a_rollback_by_another_program(client, folder):
    original = (folder / "a.yaml").read_bytes()
    for conclusion in ("чернетка", "остаточний"):
        save(client, tree("tank", conclusion=conclusion))
    (folder / "a.yaml").write_bytes(original)
    client.get(f"{API}/audits/a.yaml")
    assert versions(client)[0]["conclusion"] == "остаточний"


def test_a_history_goes_with_its_audit_and_not_with_its_name(client, folder):
    def create(title):
        return client.post(f"{API}/audits", query_string={"title": title}, json=tree("tank")).json["file"]

    name = create("Цех 20.12.2026")
    assert name == "Цех 20.12.2026.yaml"
    save(client, tree("tank", conclusion="мій"), name=name)
    own = versions(client, name)
    client.post(f"{API}/audits/{name}/discard")
    assert (create("Цех 20.12.2026"), versions(client, name)) == (name, [])
    (binned,) = client.get(f"{API}/audits").json["bin"]
    restored = client.post(f"{API}/bin/{binned['stamp']}/restore").json["file"]
    assert (restored, versions(client, restored)) == ("Цех 20.12.2026 (2).yaml", own)

    (folder / restored).unlink()
    assert (create("Цех 20.12.2026"), versions(client, restored)) == (restored, [])
    (binned,) = client.get(f"{API}/audits").json["bin"]
    rescued = client.post(f"{API}/bin/{binned['stamp']}/restore").json["file"]
    assert client.get(f"{API}/audits/{rescued}").json["tree"]["conclusion"] == "мій"


def test_any_name_that_the_disk_holds_can_be_opened_saved_and_binned(client, folder):
    (folder / (name := "я" * 119 + ".yaml")).write_text(text_of("tank"), "utf-8")
    assert save(client, tree("tank", conclusion="довге ім’я"), name=name).status_code == 200
    client.post(f"{API}/audits/{name}/discard")
    (binned,) = client.get(f"{API}/audits").json["bin"]
    assert client.post(f"{API}/bin/{binned['stamp']}/restore").json["file"] == name


@pytest.mark.parametrize("sign", "\u2028\u2029\x85\x7f")
@pytest.mark.parametrize("name", ["b.yaml", "b.json"])
def test_a_control_sign_in_a_text_is_saved_and_read_back(client, folder, sign, name):
    (folder / name).write_text(json.dumps(tree("tank")), "utf-8")
    draft = tree("tank", conclusion=f"до{sign}після\nрядок")
    revision = client.get(f"{API}/audits/{name}").json["revision"]
    client.post(f"{API}/audits/{name}?revision={revision}", data=json.dumps(draft, ensure_ascii=False))
    assert client.get(f"{API}/audits/{name}").json["tree"] == draft
