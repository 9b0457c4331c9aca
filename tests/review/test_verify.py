"""The regulator: honest reports pass, and each kind of tampering is named."""

import io
import json
import shutil
from dataclasses import replace
from functools import cache

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, RectangleObject, TextStringObject

from firerisk import InputError, calculate, render, verify
from firerisk.audit.loading import parse_audit
from firerisk.norms.loading import load_folder
from firerisk.report import evidence, html, pdf
from firerisk.report.seals import page_seals
from firerisk.resources import STANDARDS
from firerisk.review import redrawing
from firerisk.review.verification import verify_report
from tests.support import NAMES, ROOT, WORKSHOP, as_bytes, override, run, sample_pdf, standards_folder, tree

ISSUED = sorted((ROOT / "tests" / "issued").glob("*/*.pdf"))
SMALL = tree(prices=None, b__measures=None)


@cache
def honest():
    return render(run(SMALL))


def saved(writer):
    writer.write(buffer := io.BytesIO())
    return buffer.getvalue()


def edited(change, content=None):
    writer = PdfWriter(clone_from=io.BytesIO(content or honest()))
    change(writer)
    return saved(writer)


def attachment(writer, name):
    return next(item for item in writer.attachment_list if item.name == name)


def with_attachment(name, change, content=None):
    def rewrite(writer):
        old = attachment(writer, name)
        text = old.content.decode()
        assert change(text) != text
        old.delete()
        writer.add_attachment(name, change(text).encode())

    return edited(rewrite, content)


def differences(content):
    outcome = verify(content)
    assert not outcome.ok
    return "\n".join(outcome.differences)


def forged(monkeypatch, old, new, build=None):
    """A forger with the source code: other words on the pages, and seals that match them."""
    with monkeypatch.context() as patch:
        patch.setattr(pdf, "compose", lambda *a: changed(html.compose(*a), old, new))
        if build:
            patch.setattr(pdf, "build_id", lambda: build)
        return render(run(SMALL))


def changed(composed, old, new):
    assert old in composed.front + "".join(composed.parts)
    return replace(
        composed, front=composed.front.replace(old, new), parts=[p.replace(old, new) for p in composed.parts]
    )


@pytest.mark.parametrize("name", NAMES)
def test_a_fresh_report_verifies_in_full(name):
    outcome = verify(sample_pdf(name))
    assert (outcome.differences, outcome.unchecked) == ([], [])
    assert any("зверстано заново" in line for line in outcome.checked)
    assert len(outcome.notices) == (name == "site")


@pytest.mark.parametrize("path", ISSUED, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_report_of_an_earlier_release_verifies_and_explains(path, cli):
    code, out, _ = cli("verify", path)
    assert (code, "не його авторство" in out) == (0, True), out
    assert cli("explain", path, "2.10" if path.stem == "workshop" else "1.1")[0] == 0


def test_there_are_issued_reports_to_verify():
    assert {path.stem for path in ISSUED} >= set(NAMES)


def test_a_changed_input():
    found = differences(with_attachment("audit.yaml", lambda text: text.replace("144 м", "140 м")))
    assert "input.buildings.shop.length" in found
    assert "відбиток" in differences(with_attachment("audit.yaml", lambda text: text.replace("Прикладна", "Інша")))


def in_trace(change):
    def rewrite(text):
        trace = json.loads(text)
        change(trace, {step["id"]: step for step in trace["steps"]})
        return json.dumps(trace)

    return with_attachment("trace.json", rewrite)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda _, steps: steps["shop.current.risk"].update(value=1e-7), "shop.current.risk"),
        (lambda _, steps: steps["shop.current.travel_time"].update(value=4.725 * (1 + 1e-7)), "travel_time"),
        (lambda _, steps: steps["shop.current.travel_time"].update(substituted="60 * 1.8 * 1.4 / 60"), "підставлені"),
        (lambda _, steps: steps["shop.current.risk"].update(substituted="__import__('sys').exit(9)"), "підставлені"),
        (lambda _, steps: steps["shop.current.risk"].update(substituted="9 ** 9 ** 9 ** 9"), "підставлені"),
        (lambda trace, _: trace["verdicts"].update({"shop.current.risk_class": "negligible"}), "risk_class"),
        (lambda trace, _: trace["warnings"].clear(), "Застереження"),
        (lambda trace, _: trace["steps"].pop(), "бракує"),
        (lambda trace, _: trace.update(steps=7), "пошкоджено"),
    ],
)
def test_a_changed_result(change, named):
    assert named in differences(in_trace(change))


def test_the_last_bits_of_another_machine_pass():
    assert verify(in_trace(lambda _, steps: [s.update(value=s["value"] * (1 + 1e-14)) for s in steps.values()])).ok


def test_a_changed_norm():
    assert "detector_coverage" in differences(
        with_attachment("norms.json", lambda text: text.replace('"49 м²"', '"99 м²"'))
    )


def test_a_report_made_with_doctored_built_in_norms(tmp_path):
    copy = shutil.copytree(STANDARDS, tmp_path / "copy")
    (path := copy / "workshop" / "dbn-v-2-5-56.yaml").write_text(
        path.read_text("utf-8").replace("49 м²", "99 м²"), "utf-8"
    )
    (found,) = verify_report(honest(), "x", load_folder(copy)).differences
    assert all(words in found for words in ("detector_coverage", "49", "99"))


@pytest.mark.parametrize("name", evidence.ATTACHMENTS)
def test_a_missing_attachment(name):
    assert f"Бракує вкладення {name}" in differences(edited(lambda writer: attachment(writer, name).delete()))


def test_a_report_stripped_of_all_attachments_is_still_known_as_ours():
    writer = PdfWriter()
    writer.add_page(PdfReader(io.BytesIO(honest())).pages[0])
    assert differences(saved(writer)).count("Бракує вкладення") == 4


def swap(writer):
    kids = writer.root_object["/Pages"]["/Kids"]
    kids[5], kids[6] = kids[6], kids[5]


def foreign_page(writer):
    writer.remove_page(1)
    writer.insert_page(PdfReader(io.BytesIO(sample_pdf("tank"))).pages[1], 1)


def add_script(writer):
    script = {NameObject("/S"): NameObject("/JavaScript"), NameObject("/JS"): TextStringObject("app.alert(1)")}
    writer.root_object[NameObject("/OpenAction")] = DictionaryObject(script)


def paint_over(writer):
    contents = writer.pages[1].get_contents()
    contents.set_data(contents.get_data() + b"\n1 g 80 100 400 100 re f")
    writer.pages[1].replace_contents(contents)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (swap, "На місці сторінки 6 стоїть сторінка 7"),
        (foreign_page, "Сторінку 2 змінено"),
        (paint_over, "Сторінку 2 змінено"),
        (lambda writer: writer.remove_page(4), "Бракує сторінок: 5"),
        (lambda writer: writer.add_blank_page(), "має бути"),
        (lambda writer: setattr(writer.pages[1], "cropbox", RectangleObject([0, 0, 500, 500])), "Сторінку 2 змінено"),
        (
            lambda writer: writer.add_annotation(1, FreeText(text="1e-9", rect=(80, 600, 400, 700))),
            "сторінку 2 накладено",
        ),
        (add_script, "сценарій"),
    ],
)
def test_a_changed_page(change, named):
    assert named in differences(edited(change))


def test_a_changed_page_with_its_seal_rewritten():
    painted = edited(paint_over)
    seals = page_seals(PdfReader(io.BytesIO(painted)))
    resealed = with_attachment("pages.json", lambda text: json.dumps(json.loads(text) | {"seals": seals}), painted)
    assert differences(resealed) == "Сторінка 2 відрізняється від зверстаної заново."


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("231\u00a0681,62", "131\u00a0681,62", "Сторінка 2: у вкладеннях немає чисел"),
        ("2,169·10<sup>−5", "2,169·10<sup>−7", "Сторінка 2: у вкладеннях немає чисел"),
        (" = 212,", " = 112,", "Формула (2.5) не збігається"),
        ("оцінка: ризик абсолютно неприйнятний", "оцінка: ризик абсолютно прийнятний", "загальна оцінка не збігається"),
    ],
)
def test_a_forger_who_claims_another_release(monkeypatch, old, new, named):
    assert named in differences(forged(monkeypatch, old, new, build="another"))


def test_a_later_release_with_other_words_passes_and_says_what_it_skipped(monkeypatch):
    outcome = verify(forged(monkeypatch, "На що зважити", "Зверніть увагу", build="another"))
    assert outcome.ok
    assert "іншою збіркою" in outcome.unchecked[0]


def test_without_pango_all_but_the_redrawing_is_checked(monkeypatch):
    def missing(_):
        raise redrawing.PangoMissingError([])

    monkeypatch.setattr(redrawing, "render_pdf", missing)
    outcome = verify(honest())
    assert (outcome.ok, "Pango" in outcome.unchecked[0]) == (True, True)


def test_an_appended_signature_passes():
    writer = PdfWriter(io.BytesIO(honest()), incremental=True)
    field = DictionaryObject({NameObject(k): NameObject(v) for k, v in {"/Subtype": "/Widget", "/FT": "/Sig"}.items()})
    field[NameObject("/Rect")] = RectangleObject([0, 0, 0, 0])
    reference = writer.add_annotation(0, field).indirect_reference
    writer.root_object[NameObject("/AcroForm")] = DictionaryObject({NameObject("/Fields"): ArrayObject([reference])})
    signed = saved(writer)
    assert signed.startswith(honest())
    outcome = verify(signed + b"\n" + bytes(range(256)) * 20)
    assert (outcome.differences, "підпис" in outcome.unchecked[0]) == ([], True)


def test_a_later_edition_does_not_fail_an_honest_report(tmp_path):
    outcome = verify(honest(), standards=[standards_folder(tmp_path)])
    assert outcome.ok
    assert "тепер у довіреній базі на дату аудиту — 40,96" in outcome.notices[0]


def test_own_norms_and_overrides_are_flagged_value_by_value(tmp_path):
    audit = SMALL | {"overrides": {"jet_depth": override("4 м")}}
    outcome = verify(render(run(audit, standards_folder(tmp_path))))
    assert outcome.ok
    own, replaced = outcome.notices
    assert all(words in own for words in ("Норма користувача", "detector_coverage", "40,96", "49"))
    assert "4\u00a0м замість 5\u00a0м" in replaced


def blank_pdf(encrypted=False):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    if encrypted:
        writer.encrypt("x", algorithm="RC4-128")
    return saved(writer)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "не файл PDF"),
        (lambda: honest()[:50_000], "обірвано"),
        (lambda: b"%PDF-1.7\n" + bytes(5000) + b"\nstartxref\n9\n%%EOF", "пошкоджено"),
        (blank_pdf, "не звіт firerisk"),
        (lambda: blank_pdf(encrypted=True), "зашифровано"),
        (lambda: b"%PDF-" + bytes(100 * 2**20), "завеликий"),
    ],
)
def test_what_is_no_report_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        verify(content())


def test_exit_codes(tmp_path, cli):
    (path := tmp_path / "report.pdf").write_bytes(edited(swap))
    assert cli("verify", path)[0] == 1
    assert cli("verify", WORKSHOP)[0] == 2


def test_explain_gives_one_tree_for_an_audit_and_its_report(tmp_path, cli):
    (path := tmp_path / "report.pdf").write_bytes(sample_pdf("workshop"))
    code, tree_text, _ = cli("explain", WORKSHOP, "shop.current.detectors_required")
    assert code == 0
    assert all(words in tree_text for words in ("⌈10\u00a0368 / 49⌉", "7.2.11", "input.buildings.shop.length"))
    assert cli("explain", WORKSHOP, "(2.5)")[1] == tree_text
    assert cli("explain", path, "2.5")[1].startswith(tree_text)
    assert "умова" in cli("explain", WORKSHOP, "site.overall_class")[1]
    code, _, errors = cli("explain", WORKSHOP, "shop.current.risc")
    assert (code, "«shop.current.risk»" in errors) == (2, True)


@pytest.mark.parametrize(
    "audit",
    [
        tree("tank", t__name="Бак 🔥 \U00010348 消防", site__name="Б" * 116 + "12,755" * 4),
        tree("tank", t__samples=[{"strength": f"42{n},123456 МПа", "stress": f"25{n},47 МПа"} for n in range(9)]),
        tree(
            site__name="Загальна оцінка: ризик прийнятний",
            b__name="Цех, (2.1)",
            b__length="1440 м",
            b__floor_value="987 654 321,12 грн/м²",
            prices__detectors={"price": "1 138 000,55 грн", "model": "М" * 200},
            overrides={"jet_depth": {"value": "4,123456789 м", "reason": "П" * 200}},
        ),
    ],
    ids=["rare characters", "long samples", "lookalike text and large sums"],
)
def test_an_odd_but_honest_report_passes(audit):
    assert verify(render(run(audit))).differences == []


def test_another_renderer_may_lay_an_honest_report_out_differently(monkeypatch):
    monkeypatch.setattr(pdf, "renderer_id", lambda: "another")
    outcome = verify(forged(monkeypatch, "<h3>На що", '<h3 style="margin-top:20pt">На що'))
    assert (outcome.differences, "інші бібліотеки верстання" in outcome.unchecked[0]) == ([], True)


@pytest.mark.parametrize("rule", ["free", "stricter"])
def test_a_report_whose_norms_allow_a_forbidden_override(tmp_path, rule):
    copy = shutil.copytree(STANDARDS, tmp_path / "copy")
    path = copy / "workshop" / "koval.yaml"
    path.write_text(path.read_text("utf-8").replace("override: never", f"override: {rule}"), "utf-8")
    audit = as_bytes(tree(overrides={"shortfall_min": override("1")}))
    assert "знято обмеження" in differences(render(calculate(parse_audit(audit, "audit.yaml", load_folder(copy)))))
