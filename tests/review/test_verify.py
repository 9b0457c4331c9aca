"""The regulator: honest reports pass, and each kind of tampering is named."""

import contextlib
import io
import json
import random
import re
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace
from decimal import Decimal
from functools import cache

import pikepdf
import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    RectangleObject,
    StreamObject,
    TextStringObject,
)

from firerisk import InputError, __version__, calculate, render, verify
from firerisk.audit.loading import parse_audit
from firerisk.norms.loading import load_folder
from firerisk.report import evidence, html, pdf
from firerisk.report.printing.seals import drawing, page_seals
from firerisk.resources import STANDARDS
from firerisk.review import verification
from firerisk.review.verification import verify_report
from tests.support import (
    NAMES,
    ROOT,
    WORKSHOP,
    as_bytes,
    override,
    run,
    sample,
    sample_pdf,
    standards_folder,
    tree,
)

ISSUED = sorted((ROOT / "tests" / "issued").glob("*/*.pdf"))
FIRST_RELEASE = ROOT / "tests" / "issued" / "0.1.0" / "workshop.pdf"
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


def forged(monkeypatch, old, new, version=None, audit=SMALL):
    """A forger with the source code: other words on the pages, seals that match them, and any claim of origin."""
    with monkeypatch.context() as patch:
        patch.setattr(pdf, "compose", lambda *a, **k: changed(html.compose(*a, **k), old, new, version))
        patch.setattr(pdf, "renderer_id", lambda: "another")
        patch.setattr(pdf, "__version__", version or __version__)
        return render(run(audit))


def changed(composed, old, new, version):
    assert old in composed.body
    parts = [part.replace(old, new).replace(__version__, version or __version__) for part in composed.parts]
    return replace(composed, parts=parts)


def resealed(content):
    seals = page_seals(PdfReader(io.BytesIO(content)))
    return with_attachment("pages.json", lambda text: json.dumps(json.loads(text) | {"seals": seals}), content)


@pytest.mark.afresh
@pytest.mark.parametrize("name", NAMES)
def test_a_fresh_report_verifies_in_full(name):
    outcome = verify(sample_pdf(name))
    assert (outcome.differences, outcome.unchecked, outcome.pages_confirmed) == ([], [], True)
    assert len(outcome.notices) == (name == "site")


@pytest.mark.parametrize("name", NAMES)
def test_a_later_release_will_find_the_text_true_to_the_trace(name, monkeypatch):
    monkeypatch.setattr("firerisk.review.stored.__version__", "9.0.0")
    outcome = verify(sample_pdf(name))
    assert (outcome.differences, outcome.pages_confirmed) == ([], False)


@pytest.mark.parametrize("path", ISSUED, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_issued_report_verifies_and_explains(path, cli):
    code, out, _ = cli("verify", path)
    assert (code, "не його авторство" in out) == (0, True), out
    assert out.startswith("Розрахунок підтверджено, але") or path.parent.name == __version__
    pages, trace = (json.loads(PdfReader(path).attachments[name][0]) for name in ("pages.json", "trace.json"))
    # A brief numbers no formulas.
    assert cli("explain", path, next(iter(pages["formulas"]), trace["steps"][-1]["id"]))[0] == 0


@pytest.mark.parametrize("name", NAMES)
def test_the_pages_change_only_with_a_new_version(name):
    """The version names the layout, so a change here would make honest reports of this version differ."""
    issued = PdfReader(ROOT / "tests" / "issued" / __version__ / f"{name}.pdf")
    fresh = PdfReader(io.BytesIO(sample_pdf(name)))
    records = [json.loads(reader.attachments["pages.json"][0]) for reader in (issued, fresh)]
    assert records[0]["fingerprint"] == records[1]["fingerprint"]
    if records[0]["renderer"] == records[1]["renderer"]:
        assert [
            n
            for n, pair in enumerate(zip(issued.pages, fresh.pages, strict=True), 1)
            if drawing(pair[0]) != drawing(pair[1])
        ] == []
    else:
        assert verify(ROOT / "tests" / "issued" / __version__ / f"{name}.pdf").ok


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


def test_a_report_stripped_of_all_attachments_is_called_printed():
    writer = PdfWriter()
    writer.add_page(PdfReader(io.BytesIO(honest())).pages[0])
    found = differences(saved(writer))
    assert (found.count("Бракує вкладення"), found.startswith("Файл перезбережено або надруковано")) == (4, True)


def swap(writer):
    kids = writer.root_object["/Pages"]["/Kids"]
    kids[5], kids[6] = kids[6], kids[5]


def foreign_page(writer):
    writer.remove_page(1)
    writer.insert_page(PdfReader(io.BytesIO(sample_pdf("tank"))).pages[1], 1)


def add_script(writer):
    script = {NameObject("/S"): NameObject("/JavaScript"), NameObject("/JS"): TextStringObject("app.alert(1)")}
    writer.root_object[NameObject("/OpenAction")] = DictionaryObject(script)


def draw_on_summary(writer, drawn):
    contents = writer.pages[1].get_contents()
    contents.set_data(contents.get_data() + drawn)
    writer.pages[1].replace_contents(contents)


def paint_over(writer):
    draw_on_summary(writer, b"\n1 g 80 100 400 100 re f")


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
        (add_script, "скрипт"),
    ],
)
def test_a_changed_page(change, named):
    assert named in differences(edited(change))


def thick_borders(writer):
    link = writer.pages[1]["/Annots"][0].get_object()
    link[NameObject("/BS")] = DictionaryObject({NameObject("/W"): NumberObject(14)})


def no_border_style(writer):
    del writer.pages[1]["/Annots"][0].get_object()["/BS"]


def regular_font(writer):
    fonts = (font.get_object() for font in writer.pages[1]["/Resources"]["/Font"].values())
    return next(font for font in fonts if font["/BaseFont"].endswith("Report-Serif"))


def five_as_nine(writer):
    glyphs = list(range(3000))
    glyphs[24] = 28
    (table := DecodedStreamObject()).set_data(b"".join(glyph.to_bytes(2) for glyph in glyphs))
    regular_font(writer)["/DescendantFonts"][0].get_object()[NameObject("/CIDToGIDMap")] = writer._add_object(table)


def nine_read_as_five(writer):
    table = regular_font(writer)["/ToUnicode"]
    table.set_data(table.get_data().replace(b"<001c> <0039>", b"<001c> <0035>"))


def crop(writer):
    writer.pages[1].cropbox = RectangleObject([0, 0, 595, 600])


def add_layers(writer):
    writer.root_object[NameObject("/OCProperties")] = DictionaryObject()


@pytest.mark.parametrize("original", [honest, FIRST_RELEASE.read_bytes], ids=["this release", "the first"])
@pytest.mark.parametrize(
    ("change", "named"),
    [
        (thick_borders, "рамку"),
        (no_border_style, "рамку"),
        (five_as_nine, "Шрифт у файлі змінено"),
        (nine_read_as_five, "Шрифт у файлі змінено"),
        (crop, "обрізано"),
        (add_layers, "OCProperties"),
    ],
)
def test_what_no_report_contains_differs_whatever_the_seals_say(original, change, named):
    assert named in differences(resealed(edited(change, original())))


def rename_bookmark(writer):
    writer.root_object["/Outlines"]["/First"][NameObject("/Title")] = TextStringObject("Ризик прийнятний")


def hide_headline(writer):
    draw_on_summary(writer, b"\n0.949 0.949 0.949 rg 240 104 95 20 re f")


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (paint_over, "Сторінка 2 відрізняється"),
        (hide_headline, "Сторінка 2 відрізняється"),
        (rename_bookmark, "закладки"),
    ],
)
def test_a_change_with_the_seals_rewritten(change, named):
    assert named in differences(resealed(edited(change)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Рекомендовано виконати заходи", "Немає потреби виконувати заходи"),
        ("<b>ні</b>", '<b style="color:#f8dedb">ні</b>'),
    ],
)
def test_a_report_that_claims_this_version_and_says_anything_else_differs(monkeypatch, old, new):
    assert "відрізняється від зверстаної заново" in differences(forged(monkeypatch, old, new))


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("2,169·10<sup>−5", "2,169·10<sup>−7", "у вкладеннях немає чисел"),
        ("=&nbsp;212", "=&nbsp;112", "не збігається з протоколом"),
        ("оцінка: ризик абсолютно неприйнятний", "оцінка: ризик абсолютно прийнятний", "загальна оцінка не збігається"),
    ],
)
def test_a_forger_who_claims_another_release(monkeypatch, old, new, named):
    assert named in differences(forged(monkeypatch, old, new, "0.1.0"))


def test_claiming_another_release_earns_only_the_second_outcome(monkeypatch, tmp_path, cli):
    (path := tmp_path / "a.pdf").write_bytes(forged(monkeypatch, "Що зробити насамперед", "Усе гаразд", "0.1.0"))
    code, out, _ = cli("verify", path, "--copy", tmp_path / "true.pdf")
    assert (code, out.splitlines()[0]) == (0, "Розрахунок підтверджено, але сторінок звіту не підтверджено.")
    assert (tmp_path / "true.pdf").read_bytes() == honest()
    assert (cli("verify", path, "--strict")[0], cli("verify", tmp_path / "true.pdf", "--strict")[0]) == (1, 0)


def test_a_version_claimed_only_in_the_attachment_differs():
    assert "не ту версію" in differences(with_attachment("pages.json", lambda text: text.replace(__version__, "0.1.0")))


def test_a_copy_of_an_old_report_is_confirmed_and_doctored_attachments_get_none(tmp_path, cli):
    assert cli("verify", FIRST_RELEASE.with_stem("tank"), "--copy", tmp_path / "copy.pdf")[0] == 0
    assert verify(tmp_path / "copy.pdf").pages_confirmed
    (path := tmp_path / "a.pdf").write_bytes(with_attachment("norms.json", lambda text: text.replace("49 м²", "99 м²")))
    code, out, _ = cli("verify", path, "--copy", tmp_path / "none.pdf")
    assert (code, "Копію не записано" in out, (tmp_path / "none.pdf").exists()) == (1, True, False)
    assert cli("verify", path, "--copy", path)[0] == 2


def test_without_pango_the_pages_are_not_confirmed(monkeypatch):
    def missing(*_):
        raise verification.PangoMissingError([])

    content = honest()
    monkeypatch.setattr(verification, "print_report", missing)
    outcome = verify(content)
    assert (outcome.ok, outcome.pages_confirmed, "Pango" in outcome.unchecked[0]) == (True, False, True)


def test_a_resaved_report_is_called_that():
    outcome = verify(edited(lambda _: None))
    assert (outcome.pages_confirmed, "Попросіть оригінал" in outcome.notices[0]) == (True, True)


def test_a_stray_attachment_or_a_second_document_is_never_confirmed():
    assert not verify(edited(lambda writer: writer.add_attachment("note.txt", b"x"))).pages_confirmed
    for doubled in (honest() + b"%PDF-1.7\n", edited(paint_over) + honest()):
        assert "ще один документ" in differences(doubled)


def objects_of(writer):
    return [item for item in writer._objects if isinstance(item, DictionaryObject) and item]


def change_at_random(writer, draw):
    streams = [item for item in objects_of(writer) if isinstance(item, StreamObject)]
    item = draw.choice(draw.choice([streams, objects_of(writer), list(writer.pages)]))
    if isinstance(item, StreamObject) and draw.random() < 0.8:
        data = bytearray(item.get_data())
        digits = [position for position, byte in enumerate(data) if chr(byte) in "0123456789"]
        data[draw.choice(digits)] ^= draw.choice([1, 2, 4])
        item.set_data(bytes(data))
        return
    values = [
        NumberObject(0),
        FloatObject(0.5),
        NumberObject(90),
        NameObject("/None"),
        RectangleObject([0, 0, 300, 700]),
    ]
    values += [ArrayObject([NumberObject(9)] * 3), draw.choice(objects_of(writer)).indirect_reference]
    key = NameObject(draw.choice([*sorted(item), "/Border", "/C", "/Rotate", "/CropBox", "/CA", "/DW"]))
    if key in item and draw.random() < 0.3:
        del item[key]
    else:
        item[key] = draw.choice(values)


def graph(content):
    """By another library, with streams decoded. The producer's version and the seals are left aside."""
    seen = {}

    def plain(item):
        if isinstance(item, pikepdf.Object) and item.is_indirect:
            if item.objgen in seen:
                return "page" if isinstance(item, pikepdf.Dictionary) and item.get("/Type") == "/Page" else None
            seen[item.objgen] = True
        if isinstance(item, pikepdf.Stream):
            keys = {key: plain(item[key]) for key in sorted(item.keys()) if key not in ("/Length", "/Filter")}
            data = item.read_bytes()
            return keys, glyphs_of(data) if "/Length1" in keys or data.startswith(b"\0\1\0\0") else re.sub(
                rb'"seals":.*', b"", data
            )
        if isinstance(item, pikepdf.Dictionary):
            return {key: plain(item[key]) for key in sorted(item.keys())}
        if isinstance(item, pikepdf.Array):
            return list(map(plain, item))
        return round(float(item), 2) if isinstance(item, int | Decimal) else str(item)

    with pikepdf.open(io.BytesIO(content)) as pdf:
        seen.update({page.obj.objgen: True for page in pdf.pages})
        pages = [{key: plain(page.obj[key]) for key in sorted(page.obj.keys())} for page in pdf.pages]
        return pages, plain(pdf.Root), plain(pdf.docinfo)


def glyphs_of(program):
    table = TTFont(io.BytesIO(program))["glyf"]
    return [list(table[name].getCoordinates(table)[0]) for name in table.glyphOrder]


def resealed_in_place(writer):
    """As a forger would: the attachment keeps its place and its keys."""
    seals = page_seals(PdfReader(io.BytesIO(saved(writer))))
    record = attachment(writer, "pages.json").pdf_object["/EF"]["/F"]
    record.set_data(pdf._json(json.loads(record.get_data()) | {"seals": seals}))


def inherit(writer, draw):
    key, value = draw.choice(
        [
            ("/Rotate", NumberObject(180)),
            ("/CropBox", RectangleObject([0, 0, 595, 841])),
            ("/UserUnit", NumberObject(2)),
        ]
    )
    writer.root_object["/Pages"][NameObject(key)] = value


def change_metadata(writer, draw):
    if draw.random() < 0.5:
        writer.add_metadata({draw.choice(["/Author", "/Subject", "/Producer", "/ModDate", "/Status"]): "Погоджено"})
    else:
        record = writer.root_object["/Metadata"]
        record.set_data(record.get_data().replace("Звіт".encode(), "Акт".encode()))


def move_a_link(writer, draw):
    places = writer.root_object["/Names"]["/Dests"]["/Names"]
    draw.choice(places[1::2])[0] = writer.pages[0].indirect_reference


def is_confirmed(content):
    try:
        return verify(content).pages_confirmed
    except InputError:
        return False


@pytest.mark.parametrize("seed", range(40))
def test_a_changed_copy_is_confirmed_only_if_it_is_equal(seed):
    def change(writer):
        [change_at_random, inherit, change_at_random, change_metadata, change_at_random, move_a_link][seed % 6](
            writer, random.Random(seed)
        )
        with contextlib.suppress(Exception):
            resealed_in_place(writer)

    copy = edited(change, sample_pdf("tank"))
    assert not is_confirmed(copy) or graph(copy) == graph(sample_pdf("tank"))


def test_the_control_of_that_test_is_confirmed_and_equal():
    copy = edited(resealed_in_place, sample_pdf("tank"))
    assert (is_confirmed(copy), graph(copy) == graph(sample_pdf("tank"))) == (True, True)


@pytest.mark.parametrize("key", [b"/Annots", b"/#41nnots", b"/Contents"])
def test_a_repeated_key_differs(key):
    spare = b"/" + b"X" * (len(key) - 1)
    copy = edited(
        lambda writer: writer.pages[1].update({NameObject(spare.decode()): ArrayObject()}), sample_pdf("tank")
    )
    assert "двічі записано" in differences(copy.replace(spare + b" ", key + b" "))


def revised(content, change):
    writer = PdfWriter(io.BytesIO(content), incremental=True)
    change(writer)
    return saved(writer)


@pytest.mark.parametrize(
    "alter",
    [
        lambda pdf: pdf + b"\n% and one more thing\n",
        lambda pdf: revised(pdf, lambda writer: writer._add_object(TextStringObject("nothing refers to this"))),
        lambda pdf: revised(pdf, lambda writer: writer.add_metadata({"/Status": "Погоджено"})),
        lambda pdf: revised(revised(pdf, add_layers), lambda writer: writer.root_object.pop("/OCProperties")),
    ],
    ids=["bytes after the end", "an unread object", "new metadata", "a change that a later revision undoes"],
)
def test_nothing_may_be_left_unread_in_any_revision(alter):
    assert not is_confirmed(alter(sample_pdf("tank")))


def test_the_second_outcome_vouches_for_no_page_and_gives_the_verdicts(cli):
    out = " ".join(cli("verify", FIRST_RELEASE)[1].split())
    assert all(words in out for words in ("Жодної сторінки не підтверджено", "--copy", "ризик: абсолютно неприйнятний"))
    assert "сторін" not in " ".join(verify(FIRST_RELEASE).checked)


@pytest.mark.parametrize(
    "path", sorted((ROOT / "tests" / "cases" / "field" / "honest").iterdir()), ids=lambda path: path.name
)
def test_honest_files_from_the_field_pass_in_silence(path):
    done = subprocess.run([sys.executable, "-m", "firerisk", "verify", path], capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_zip_made_on_a_mac_is_confirmed():
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("Звіт.pdf", sample_pdf("tank"))
        archive.writestr("__MACOSX/._Звіт.pdf", b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X        ")
    assert verify(packed.getvalue()).pages_confirmed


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
    formulas = html.compose(sample("workshop")).references.formulas
    number = next(number for number, step in formulas.items() if step == "shop.current.detectors_required")
    code, tree_text, _ = cli("explain", WORKSHOP, "shop.current.detectors_required")
    assert code == 0
    assert all(words in tree_text for words in ("⌈10\u00a0368 / 49⌉", "7.2.11", "input.buildings.shop.length"))
    assert cli("explain", WORKSHOP, f"({number})")[1] == tree_text
    assert cli("explain", path, number.replace("Б", "b"))[1].startswith(tree_text)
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
    outcome = verify(render(run(audit)))
    assert (outcome.differences, outcome.pages_confirmed) == ([], True)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<h3>Що", '<h3 style="padding-top:0.4pt">Що'),
        ('<div class="summary">', '<div class="summary" style="width:160mm">'),
        ('<p class="note">Наведено значення', '<p class="note" style="margin-top:120mm">Наведено значення'),
    ],
    ids=["rounding", "other line breaks", "other page breaks"],
)
def test_the_same_text_laid_out_otherwise_is_the_second_outcome(monkeypatch, old, new):
    outcome = verify(forged(monkeypatch, old, new))
    assert (outcome.differences, outcome.pages_confirmed) == ([], False)
    assert "Жодної сторінки не підтверджено" in outcome.unchecked[0]


def test_a_requirement_dropped_from_the_norms_differs(tmp_path):
    library = load_folder(shutil.copytree(STANDARDS, tmp_path / "copy"))
    del library.requirements["fire_roads"]
    audit = as_bytes(tree("tank", site__checks={"fire_regime": "так"}))
    assert "(fire_roads) чинна на дату аудиту" in differences(render(calculate(parse_audit(audit, "a.yaml", library))))


@pytest.mark.parametrize("rule", ["free", "stricter"])
def test_a_report_whose_norms_allow_a_forbidden_override(tmp_path, rule):
    copy = shutil.copytree(STANDARDS, tmp_path / "copy")
    path = copy / "workshop" / "koval.yaml"
    path.write_text(path.read_text("utf-8").replace("override: never", f"override: {rule}"), "utf-8")
    audit = as_bytes(tree(overrides={"shortfall_min": override("1")}))
    assert "знято обмеження" in differences(render(calculate(parse_audit(audit, "audit.yaml", load_folder(copy)))))
