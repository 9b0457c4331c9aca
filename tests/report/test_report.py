import io
import re
from html import unescape

import pytest
from pypdf import PdfReader

from firerisk import render
from firerisk.report.engine import ASSET, asset_fetcher
from firerisk.report.evidence import gather_evidence
from firerisk.report.html import compose
from firerisk.report.pagination import Press
from firerisk.review.stored import page_text
from tests.support import NAMES, NEW_EDITION, override, run, sample, sample_pdf, shop, standards_folder, text_of, tree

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


def words_of(result):
    text = re.sub(r"</?(?:a|b|i|sub|sup|span)\b[^>]*>", "", body_of(result))
    return " ".join(unescape(re.sub("<[^>]*>", " ", text)).split())


def pages_of(pdf):
    return [" ".join(page_text(page).split()) for page in PdfReader(io.BytesIO(pdf)).pages]


@pytest.mark.parametrize("name", NAMES)
def test_every_link_leads_somewhere_and_every_legend_row_is_one(name):
    body = body_of(sample(name))
    anchors = re.findall(r' id="([^"]*)"', body)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]*)"', body)) <= set(anchors)
    unlinked = re.findall(r"<a>(.*?)</a>", "".join(re.findall(r'class="legend">(.*?)</div>', body)))
    assert all("множник переведення" in row for row in unlinked)


@pytest.mark.parametrize("name", NAMES)
def test_the_text_has_no_raw_ids_decimal_points_or_lost_spaces(name):
    words = words_of(sample(name))
    assert not re.findall(r"[a-z]+_[a-z]+|None|[{}]|(?<![\d.])0\.\d+(?![.\d])|[а-яії]{3}[.:][А-ЯІа-я]{2}| [,.;]", words)


def test_the_workshop_report_holds_its_parts_in_order():
    words = words_of(sample("workshop"))
    parts = [
        "ЗАТВЕРДЖУЮ",
        "Загальна оцінка: ризик абсолютно неприйнятний",
        "Придбати й установити: приймально-контрольний прилад — 1 шт.; пожежні сповіщувачі — 212 шт.",
        "ДСТУ 8828:2019",
        "Задані значення",
        "Прийняті значення",
        "49 м2 (ДБН В.2.5-56:2014 [7, п. 7.2.11], за цитатою)",
        "оскільки τв.г > τ0 (23,73 > 10)",
        "Незмінні величини визначено за формулами (2.5)–(2.9)",
        "Відомість закупівлі",
        "СПД-3.5 212 52,49 11 127,88",
        "Найдешевший план не рекомендовано",
        "через 9,918 року",
        "D10. Контрольна оцінка ризику",
        "Заходи задовольняють методику, але не контрольну оцінку",
        "Норми станом на 20.12.2026",
    ]
    positions = [words.find(part) for part in parts]
    assert -1 not in positions, parts[positions.index(-1)]
    assert positions == sorted(positions)
    assert words.count("ДСТУ 8828") == 1


def test_a_later_state_repeats_only_what_changed():
    printed = set(compose(sample("workshop")).references.formulas.values())
    assert {"shop.current.travel_time", "shop.proposed.fire_area", "shop.recommended.risk"} <= printed
    assert not {"shop.proposed.travel_time", "shop.recommended.fire_area", "shop.cheapest.risk"} & printed


def test_sources_are_numbered_in_order_of_first_mention():
    cited = [int(number) for number in dict.fromkeys(re.findall(r"\[(\d+)[],]", words_of(sample("site"))))]
    assert cited == list(range(1, len(cited) + 1))


def test_the_site_table_is_worst_first_and_the_override_has_its_reason():
    words = words_of(sample("site"))
    table = words[words.index("Оцінки будівель у наявному стані") :]
    assert table.index("Цех опорядження") < table.index("Цех механічної обробки") < table.index("Склад готової")
    assert "6 хв 7 хв Результат навчань на об’єкті" in words
    assert "першим настає критичний час за нестачею кисню" in words


@pytest.mark.parametrize("audit", [text_of("tank"), tree("tank", tanks=None, buildings=[STORE])], ids=["tank", "store"])
def test_a_small_file_gives_a_short_report_with_no_empty_chapter(audit):
    result = run(audit)
    assert not re.search(r"</h[12]>\s*<h1|</h2>\s*<h2", body_of(result))
    assert "Евакуація" not in words_of(result)
    assert len(pages_of(render(result))) <= 10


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


def test_the_html_is_self_contained_and_the_pdf_fetches_only_fonts(tmp_path):
    html = render(sample("tank"), "html").decode()
    assert {url[:5] for url in re.findall(r'(?:url\(|src=|href=)"([^#].{4})', html)} == {"data:"}
    (secret := tmp_path / "secret.ttf").write_text("x")
    for url in (secret.as_uri(), "asset:../starter.yaml", "asset:LICENSE.txt"):
        with pytest.raises(ValueError, match="not a bundled asset"):
            asset_fetcher().fetch(url)


@pytest.mark.parametrize("name", ["workshop", "site"])
def test_the_pdf_has_its_furniture(name):
    reader, pages = PdfReader(io.BytesIO(sample_pdf(name))), pages_of(sample_pdf(name))
    assert all(gather_evidence(sample(name)).fingerprint in page for page in pages)
    assert (pages[1].startswith("РЕФЕРАТ"), pages[2].startswith("ЗМІСТ")) == (True, True)
    assert all(re.search(rf"\b{number} Відбиток", page) for number, page in enumerate(pages[1:], 2))
    assert set(reader.attachments) == {"audit.yaml", "norms.json", "trace.json", "pages.json"}
    assert re.search(rb'pdfaid:part(="|>)3', reader.root_object["/Metadata"].get_data())
    assert all(
        "Report-Serif" in font.get_object()["/BaseFont"] for font in reader.pages[0]["/Resources"]["/Font"].values()
    )
    (conclusions,) = [
        mark for mark in reader.outline if not isinstance(mark, list) and mark.title.lower() == "висновки"
    ]
    number = reader.get_destination_page_number(conclusions) + 1
    assert pages[number - 1].startswith("ВИСНОВКИ")
    assert re.search(rf"Висновки[ .]*{number}\b", " ".join(pages[2:4]))
    links = {link.get_object()["/Dest"] for page in reader.pages for link in page.annotations or ()}
    assert "norm.detector_coverage" in links
    assert links <= reader.named_destinations.keys()


def test_the_summary_stays_on_one_page_at_its_fullest():
    audit = tree(
        "site", site__name="Дуже довга назва підприємства " * 9, overrides={"fire_frequency": override("9 1/рік")}
    )
    worn = {"count": 1, "hours_run": "200 год"}
    first = audit["buildings"][0] | {"protection": dict.fromkeys(("sounders", "smoke_vents", "curtains"), worn)}
    audit["buildings"] = [
        first | {"id": f"b{n}", "name": f"Цех {n} із надзвичайно довгою назвою " * 4} for n in range(5)
    ]
    bare = [
        {key: value for key, value in b.items() if key not in ("service_times", "inspection")}
        for b in audit["buildings"]
    ]
    for variant in (
        audit,
        audit | {"buildings": bare, "tanks": None},
        audit | {"buildings": audit["buildings"][:1], "tanks": None},
    ):
        assert len(front_pages(run(variant))) == 2


def front_pages(result):
    composed = compose(result, ASSET.__add__)
    return Press(composed).lay_out(composed.front, 1).pages


def test_the_same_input_gives_the_same_bytes():
    assert render(run(text_of("tank").replace("\n", "\r\n"))) == sample_pdf("tank")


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
    assert "середній Оцінку визначає будівля «Деревообробний цех»" in summary_of(run(audit))


def test_a_missing_price_is_never_told_as_no_cost_or_no_need():
    assert "мають невідому вартість" in summary_of(shop(prices__door_openers=None))
    whole = {"control_panel": {"count": 1, "age": "1 рік"}, "detectors": {"count": 212, "age": "1 рік"}}
    fitted = {"b__protection": whole | {"sounders": {"count": 144, "hours_run": "6 год"}}, "b__measures": None}
    assert "докуповувати пристрої не потрібно" in summary_of(shop(**fitted))
    assert "не потрібно" not in words_of(shop(**fitted, b__occupied_per_day="24 год"))
    worn = shop(**fitted, b__protection__curtains={"count": 7, "hours_run": "60 год"})
    assert "Замінити системи, що вичерпали ресурс: протидимні завіси" in words_of(worn)


def test_a_site_total_says_when_a_building_has_no_plan():
    assert "без плану" not in summary_of(sample("site"))
    assert "будівлі без плану до цієї суми не входять" in summary_of(run(tree("site", b__fire__critical_time="1 хв")))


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
    assert re.search(r"40,96 м2 \(припущення \[[^]]*\], норма користувача\)", words_of(run(tree(), folder)))
