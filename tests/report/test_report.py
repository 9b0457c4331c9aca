import io
import re

import pytest
from pypdf import PdfReader

from firerisk import InputError, render
from firerisk.reading.document import read_document
from firerisk.report.evidence import gather_evidence
from firerisk.report.html import compose
from firerisk.report.pdf import render_pdf
from firerisk.report.printing import pagination, press, runs, workers
from firerisk.report.printing.engine import asset_fetcher
from firerisk.report.printing.press import Press
from firerisk.report.printing.workers import Crew
from firerisk.review.looks import looking_at
from tests.support import (
    NAMES,
    NEW_EDITION,
    ROOT,
    pages_of,
    run,
    sample,
    sample_pdf,
    shop,
    standards_folder,
    text_of,
    tree,
    words_of,
)

STORE = {
    "id": "store",
    "name": "Склад",
    "length": "9 м",
    "width": "6 м",
    "height": "3 м",
    "service_times": {"wiring": "5 років"},
}


def body_of(result):
    return render(result, "html").decode().partition("<body>")[2]


@pytest.mark.parametrize("name", NAMES)
def test_every_link_leads_somewhere(name):
    body = body_of(sample(name))
    anchors = re.findall(r' id="([^"]*)"', body)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]*)"', body)) <= set(anchors)
    assert not re.findall(r"<t[dh][^>]*>[^<]*&(?:amp|lt);(?:nbsp|sub|i)", body)


@pytest.mark.parametrize("name", NAMES)
def test_every_formula_of_the_main_states_has_its_line_and_its_symbols_stand_once(name):
    composed = compose(sample(name))
    worked = [step for step in sample(name).trace.steps.values() if not step.is_simple]
    shown = [step for step in worked if step.id.split(".")[1] not in ("cheapest", "full", "monte_carlo")]
    shown = [step for step in shown if step.topic != "retried"]
    assert [step.id for step in shown if not composed.references.places[step].formula] == []
    general = [
        (sample(name).trace.steps[step].term.id, composed.equations[number][0].tree)
        for number, step in composed.references.formulas.items()
    ]
    assert len(general) == len(set(general))


@pytest.mark.parametrize("name", NAMES)
def test_the_text_has_no_raw_ids_decimal_points_or_lost_spaces(name):
    words = re.sub(r"github\.com/\S+", "", words_of(sample(name)))
    assert not re.findall(r"[a-z]+_[a-z]+|None|[{}]|(?<![\d.])0\.\d+(?![.\d])|[а-яії]{3}[.:][А-ЯІа-я]{2}| [,.;]", words)


def test_the_workshop_report_holds_its_parts_in_order():
    words = words_of(sample("workshop"))
    parts = [
        "ЗАТВЕРДЖУЮ",
        "Загальна оцінка: ризик абсолютно неприйнятний",
        "ДСТУ 8828:2019",
        "Придбати й установити: приймально-контрольний прилад (ППКП) — 1 шт.; пожежні сповіщувачі — 212 шт.",
        "Замінити ППКП і пожежні сповіщувачі. Строк — листопад 2036 року",
        "ППКП — пожежний приймально-контрольний прилад",
        "Контрольна оцінка є грубою; опис будівлі за приміщеннями замінює її",
        "Відомість закупівлі",
        "СПД-3.5 212 52,49 11 127,88",
        "Заходи задовольняють методику, але не контрольну оцінку",
        "49 м2 [",
        "бо 23,73 > 10",
        "Найдешевший план не рекомендовано",
        "значення, чинні на 20.12.2026",
        "D10. Контрольна оцінка ризику",
    ]
    positions = [words.find(part) for part in parts]
    assert -1 not in positions, parts[positions.index(-1)]
    assert positions == sorted(positions)
    assert words.count("Це не нормативний пожежний ризик") == 1
    assert "через 9,918" not in words
    assert "Ризик відмови" not in words
    # In the list of sources, and in the annex of norms.
    assert words.count("МНС Росії") == 2


def test_a_later_state_repeats_only_what_changed():
    body = body_of(sample("workshop"))
    printed = set(re.findall(r'class="line" id="([^"]*)"', body))
    assert {"shop.current.travel_time", "shop.proposed.fire_area", "shop.recommended.risk"} <= printed
    assert not {"shop.proposed.travel_time", "shop.recommended.fire_area", "shop.cheapest.risk"} & printed


def test_sources_are_numbered_in_order_of_first_mention():
    cited = [int(number) for number in dict.fromkeys(re.findall(r"\[(\d+)[],]", words_of(sample("site"))))]
    assert cited == list(range(1, len(cited) + 1))


def test_the_summary_is_worst_first_and_the_override_has_its_reason():
    words = words_of(sample("site"))
    table = words[words.index("Чи прийнятний ризик") :]
    assert table.index("Цех опорядження") < table.index("Цех механічної обробки") < table.index("Склад готової")
    assert "6 хв 7 хв Результат навчань на об’єкті" in words
    assert "найменшим є критичний час за нестачею кисню" in words


@pytest.mark.parametrize("audit", [text_of("tank"), tree("tank", tanks=None, buildings=[STORE])], ids=["tank", "store"])
def test_a_small_file_gives_a_short_report_with_no_empty_chapter(audit):
    result = run(audit)
    assert not re.search(r"</h[12]>\s*<h1|</h2>\s*<h2", body_of(result))
    assert "Евакуація людей" not in words_of(result)
    assert len(pages_of(render(result))) <= 12


def test_signers_fill_the_title_page():
    people = {"position": "Директор", "name": "Ім’я ПРІЗВИЩЕ"}
    assert "ЗАТВЕРДЖУЮ Директор" in words_of(shop(audit__approved_by=people, audit__auditors=[people]))
    assert "ЗАТВЕРДЖУЮ ____" in words_of(sample("workshop"))


def test_markup_in_a_name_prints_as_text():
    markup = '</title><img src="x"> {{ 7*7 }} _{a} &amp;'
    names = dict.fromkeys(("site__name", "audit__organisation", "b__name", "b__id", "prices__sounders__model"), markup)
    result = shop(**names, overrides={"jet_depth": {"value": "4 м", "reason": markup}})
    assert "<img" not in render(result, "html").decode()
    assert words_of(result).count(markup) >= 6


def test_the_html_is_self_contained_and_the_pdf_fetches_only_its_pictures(tmp_path):
    html = render(sample("tank"), "html").decode()
    assert {url[:5] for url in re.findall(r'(?:url\(|src=|href=)"([^#].{4})', html)} == {"data:"}
    (secret := tmp_path / "secret.ttf").write_text("x")
    for url in (secret.as_uri(), "asset:../starter.yaml", "picture-001.png"):
        with pytest.raises(ValueError, match="not an asset"):
            asset_fetcher({"picture-001.png": b""}).fetch(url)


@pytest.mark.parametrize("name", ["workshop", "factory"])
def test_the_pdf_has_its_furniture(name):
    reader, pages = PdfReader(io.BytesIO(sample_pdf(name))), pages_of(sample_pdf(name))
    assert all(gather_evidence(sample(name)).fingerprint in page for page in pages)
    assert (pages[1].startswith("РЕФЕРАТ"), "ЗМІСТ" in pages[1] + pages[2]) == (True, True)
    assert all(page.endswith(f" {number}") for number, page in enumerate(pages[1:], 2))
    assert list(reader.attachments) == ["audit.yaml", "norms.json", "pages.json", "trace.json"]
    assert re.search(rb'pdfaid:part(="|>)3', reader.root_object["/Metadata"].get_data())
    assert all(
        "Report-Serif" in font.get_object()["/BaseFont"] for font in reader.pages[0]["/Resources"]["/Font"].values()
    )
    (conclusions,) = [
        mark for mark in reader.outline if not isinstance(mark, list) and mark.title.lower() == "висновки"
    ]
    number = reader.get_destination_page_number(conclusions) + 1
    assert pages[number - 1].startswith("ВИСНОВКИ")
    assert re.search(rf"Висновки[ .]*{number}\b", " ".join(pages[1:4]))
    links = {link.get_object()["/Dest"] for page in reader.pages for link in page.annotations or ()}
    assert "source-1" in links
    assert links <= reader.named_destinations.keys()


def test_the_factory_has_a_body_of_at_most_twenty_pages_and_continued_tables_say_so():
    pages = pages_of(sample_pdf("factory"))
    assert next(n for n, page in enumerate(pages) if page.startswith("ПЕРЕЛІК ДЖЕРЕЛ")) <= 20
    continued = [
        (n, found[1]) for n, page in enumerate(pages) if (found := re.search(r"Продовження таблиці (\S+)", page))
    ]
    assert continued
    assert all(re.search(rf"(Таблиця|таблиці) {re.escape(number)}\b", pages[n - 1]) for n, number in continued)


@pytest.mark.parametrize("repeats", [1, 5])
def test_the_title_page_stays_one_page_with_one_number_sign(repeats):
    audit = tree("tank") | {key: read_case("title-page")[key] for key in ("audit", "site")}
    audit["audit"]["auditors"] *= min(repeats, 2)
    audit["site"]["name"] = (audit["site"]["name"] * repeats)[:1000]
    composed = compose(run(audit))
    (page,) = Press(composed.forme).lay_out(composed.parts[0]).pages
    blocks = {
        box.element.get("class"): box
        for box in page._page_box.descendants(True)
        if box.element_tag == "div"
        and box.element.get("class")
        and not hasattr(box, "text")
        and type(box).__name__ != "LineBox"
    }
    assert blocks["signers"].position_y + blocks["signers"].margin_height() < blocks["place"].position_y
    assert composed.parts[0].count("№") == 1


def read_case(name):
    return read_document((ROOT / "tests" / "cases" / "field" / f"{name}.yaml").read_bytes(), name).tree


def test_a_value_beside_a_limit_shows_its_side_everywhere():
    words = words_of(run(read_case("area-printed-at-limit")))
    assert words.count("2000,2") >= 3
    assert not re.search(r"(?:—|=|Цех) 2000 (?:м2|20)", words.partition("Застосовані нормативні значення Якщо")[0])


def test_a_hint_to_the_typist_stays_out_of_the_report(cli, tmp_path):
    (path := tmp_path / "a.yaml").write_text(text_of("workshop").replace("144 м", "48 км"), "utf-8")
    assert "Перевірте число й одиницю" in cli("calc", path)[1]
    assert "Перевірте" not in words_of(shop(b__length="48 км"))


@pytest.mark.afresh
def test_the_same_input_gives_the_same_bytes_on_one_core_or_many():
    result = run(text_of("tank").replace("\n", "\r\n"))
    done = []
    with Crew(3) as crew:
        assert render_pdf(result, crew, done.append) == sample_pdf("tank") == render_pdf(result, Crew(1))
    assert (done == sorted(done), done[-1]) == (True, 1)


@pytest.mark.afresh
def test_a_worker_paints_a_part_as_the_main_process_does():
    composed = compose(sample("tank"))
    with Crew(2) as crew:
        assert crew.workers[0].ask(composed.forme)
        assert crew.workers[0].ask(composed.parts[2]) == Press(composed.forme).print(composed.parts[2])


@pytest.mark.afresh
def test_the_short_cuts_round_weasyprint_change_nothing_on_a_page(monkeypatch):
    composed = compose(sample("workshop"))
    part = "".join(composed.parts[1:3]) + max(composed.parts, key=lambda part: part.count("<sub>"))
    quick = Press(composed.forme).print(part)
    monkeypatch.setattr(runs, "_face", lambda _: object())
    monkeypatch.setattr(press, "_BLOCK_ID", re.compile("(\0)"))
    assert quick == Press(composed.forme).print(part)
    assert any(name.endswith(".current.risk") for page in quick.pages for name in page.anchors)


def _lines(count, first=0):
    return "".join(f'<p class="line" id="n{number}">Рядок {number}</p>' for number in range(first, first + count))


@pytest.mark.parametrize("before", [1, 57, 58, 59, 80])
def test_a_piece_runs_on_where_the_one_before_it_ends(before):
    printer = Press(compose(sample("tank")).forme)
    whole, joined = (
        printer.print(_lines(before) + joint + _lines(160 - before, before)) for joint in ("", press.JOINT)
    )
    assert [sorted(page.anchors) for page in joined.pages] == [sorted(page.anchors) for page in whole.pages]
    for page, twin in zip(joined.pages, whole.pages, strict=True):
        assert all(page.anchors[name] == pytest.approx(place, abs=0.01) for name, place in twin.anchors.items())
        # So there is one footer.
        assert page.drawing.count(b"TJ") == twin.drawing.count(b"TJ")


@pytest.mark.parametrize(
    ("lines", "pages", "is_tight"), [(58, 1, False), (61, 1, True), (72, 2, False), (90, 2, False)]
)
def test_a_few_lines_do_not_get_a_page_of_their_own(lines, pages, is_tight):
    painted = Press(compose(sample("tank")).forme).print(_lines(lines))
    _, top, _, bottom = painted.pages[0].anchors["n0"]
    assert (len(painted.pages), bottom - top < 16) == (pages, is_tight)


@pytest.mark.parametrize("name", ["factory", "sawmill"])
def test_no_page_of_a_plants_report_is_nearly_empty(name):
    with looking_at(sample_pdf(name)) as look:
        letters = [page.get_textpage() for page in look.document]
        # In points from the foot of the page: between the footer, and a quarter of the way down the text.
        assert all(text.get_text_bounded(bottom=50, top=600).strip() for text in letters)


def test_no_word_is_left_alone_on_a_line_and_no_unit_is_broken():
    printer = Press(compose(sample("tank")).forme)
    line = "Зал не опалюється, тому рішення ухвалить <b>він</b> сам 1/(м²·рік)"
    # Some of these widths leave room for a run of text but for its last space.
    body = "".join(f'<p style="width:{width}px;text-indent:0">{line}</p>' for width in range(330, 520, 2))
    with runs.remembering_runs(printer.weasyprint):
        boxes = [box for page in printer.lay_out(body).pages for box in page._page_box.descendants()]
    lines = [
        "".join(getattr(part, "text", "") for part in box.descendants())
        for box in boxes
        if hasattr(box, "block_ellipsis")
    ]
    assert len(lines) > 100
    assert not [text for text in lines if text.strip() == "Зал" or text.endswith("1/")]


@pytest.mark.afresh
def test_a_worker_that_dies_costs_only_time(monkeypatch):
    monkeypatch.setattr(workers, "_START", "import pickle, sys; pickle.dump(True, sys.stdout.buffer)")
    with Crew(2) as crew:
        assert render_pdf(sample("tank"), crew) == sample_pdf("tank")


def test_the_signs_that_engineers_type_are_set_in_bundled_fonts():
    pdf = render(run(tree("tank", site__name="Бак ⌀ ∅ Ⅱ ℃ ✓ А‑1 消")))
    assert "Бак ⌀ ∅ Ⅱ ℃ ✓ А‑1 [U+6D88]" in pages_of(pdf)[0]
    fonts = PdfReader(io.BytesIO(pdf)).pages[0]["/Resources"]["/Font"].values()
    assert all("Report-Serif" in font.get_object()["/BaseFont"] for font in fonts)


@pytest.mark.afresh
def test_a_report_in_another_font_is_refused(monkeypatch):
    monkeypatch.setattr(pagination, "FACES", ["LiberationSerif-Regular.ttf"])
    with pytest.raises(InputError, match="шрифт звіту не вдалося вбудувати"):
        render(sample("tank"))


def test_the_fingerprint_ignores_the_last_bits_and_nothing_else():
    fingerprint, nudged = gather_evidence(sample("site")).fingerprint, gather_evidence(sample("site"))
    for step in nudged.trace["steps"]:
        step["value"] *= 1 + 4e-16
    for points in nudged.trace["series"].values():
        points[:] = [[x * (1 - 4e-16), y * (1 + 4e-16)] for x, y in points]
    assert nudged.fingerprint == fingerprint
    assert gather_evidence(run(text_of("site").replace("Прикладна", "Інша"))).fingerprint != fingerprint


def summary_of(result):
    words = words_of(result)
    return words[words.index("Реферат") : words.index("Зміст")]


def test_the_summary_names_the_building_that_sets_the_headline():
    audit = tree(audit__date="2023-01-01", prices=None)
    first = audit["buildings"][0]
    unused = {"name": "Порожній", "id": "idle", "occupied_per_day": "1 хв", "service_times": {"wiring": "5 років"}}
    audit["buildings"].insert(0, first | unused)
    assert "Її визначає будівля «Деревообробний цех»" in summary_of(run(audit))


def test_a_missing_price_is_never_told_as_no_cost_or_no_need():
    assert "мають невідому вартість" in words_of(shop(prices__door_openers=None))
    whole = {"control_panel": {"count": 1, "age": "1 рік"}, "detectors": {"count": 212, "age": "1 рік"}}
    fitted = {"b__protection": whole | {"sounders": {"count": 144, "hours_run": "6 год"}}, "b__measures": None}
    assert "докуповувати пристрої не потрібно" in summary_of(shop(**fitted))
    assert "не потрібно" not in words_of(shop(**fitted, b__occupied_per_day="24 год"))
    worn = shop(**fitted, b__protection__curtains={"count": 7, "hours_run": "60 год"})
    assert "Замінити системи, що вичерпали ресурс, або підтвердити строк їхньої служби: протидимні завіси" in words_of(
        worn
    )


def test_a_site_total_says_when_a_building_has_no_plan():
    assert "без плану" not in summary_of(sample("site"))
    assert "Будівлі без плану до цієї суми не входять" in summary_of(run(tree("site", b__fire__critical_time="1 хв")))


def test_a_warning_of_a_later_state_names_it():
    result = shop(b__measures={"door_openers": 4})
    (message,) = [warning.message for warning in result.trace.warnings if warning.code == "no_alarm"]
    assert message.startswith("Із запропонованими заходами. ")


def test_the_summary_tells_of_doubtful_input_and_of_buildings_left_out():
    assert "сумнівні значення" not in summary_of(sample("workshop"))
    assert "сумнівні значення" in summary_of(shop(b__length="48 км"))
    audit = tree()
    audit["buildings"].append(STORE | {"service_times": None})
    assert "Не оцінено через брак даних: «Склад»" in summary_of(run(audit))


@pytest.mark.parametrize("name", ["caveats", "norms", "overview", "plans", "samples"])
def test_a_buildings_id_changes_no_word_of_the_report(name):
    def words(building_id):
        text = words_of(run(tree(buildings=[tree()["buildings"][0], STORE | {"id": building_id}])))
        return re.sub(r"(?:[0-9A-F]{4}-){4}[0-9A-F]{4}", "", text)

    assert words(name) == words("store")


def test_a_users_assumption_is_marked_as_theirs(tmp_path):
    folder = standards_folder(tmp_path, NEW_EDITION.replace("evidence: read", "evidence: assumed\n        note: Так."))
    assert re.search(r"40,96 м2 \[[^]]*\] \(припущення, норма користувача\)", words_of(run(tree(), folder)))


def test_a_users_formula_is_marked_as_theirs(tmp_path):
    edition = "format: 1\ndocument: {id: own, title: Наказ}\nformulas:\n  travel_time:\n    editions:\n"
    edition += "      - {from: 2026-06-01, clause: 4.2, evidence: read, expression: 2 * turnout_time}\n"
    assert re.search(
        r"\[\d+, п. 4.2\] \(формула користувача\)", words_of(run(tree(), standards_folder(tmp_path, edition)))
    )


def test_the_summary_has_every_building_and_its_costs_add_up():
    audit = tree("site")
    audit["buildings"] += [
        audit["buildings"][0] | {"id": f"b{n}", "name": f"Цех {n}", "length": f"{60 + n} м"} for n in range(3)
    ]
    table = re.search(r"<table.*?</table>", body_of(run(audit)).partition('class="summary"')[2], re.DOTALL)[0]
    assert all(building["name"] in table for building in audit["buildings"])
    *costs, total = (
        float(text.replace("\u00a0", "").replace(",", "."))
        for text in re.findall(r'class="r">(?:<[^>]*>)*([\d\u00a0,]+)', table)
    )
    assert (len(costs), sum(costs)) == (5, pytest.approx(total, abs=0.03))


def test_the_summary_gives_the_loss_without_kopecks():
    assert re.search(r"збитки від однієї пожежі — близько \d+ тис\. грн", summary_of(sample("workshop")))
