"""What the signer, the director and those who do the work are given."""

import datetime
import io
import re

import docx
import openpyxl
import pikepdf
import pikepdf.pdfa
import pytest

from firerisk import calculate, load, render, verify
from firerisk.report.views.precision import rough_digits, rough_number
from tests.rooms.support import PRICES, audit, house, room
from tests.support import ROOT, codes, pages_of, refusal, run, sample, sample_pdf, tree, words_of


def test_the_summary_goes_from_what_the_law_backs_to_what_is_estimated():
    text = words_of(sample("sawmill"))
    order = ["Виявлено 8 порушень", "Висновок виконавця", "Евакуація.", "Орієнтовний ризик.", "Що зробити насамперед"]
    assert sorted(order, key=text.index) == order
    assert "Замовити кількісний розрахунок пожежного ризику за ДСТУ 8828" in text
    assert text.rpartition("Перелік джерел посилання")[0].rstrip().endswith("(Ім’я ПРІЗВИЩЕ)")


def test_the_sawmills_body_is_short():
    assert next(n for n, page in enumerate(pages_of(sample_pdf("sawmill"))) if "ДОДАТОК А" in page) <= 25


@pytest.mark.parametrize(
    ("value", "unit", "name", "shown"),
    [
        (37.72, "s", "reserve", "38"),
        (-0.26, "s", "reserve", "−0,3"),
        (10.53, "1", "people", "11"),
        (4.619e-5, "1/year", "risk", "4,6·10⁻⁵"),
        (1_234_567, "UAH", "fire_loss", "1,2 млн"),
        (86_400, "UAH", "fire_loss", "86 тис."),
        (0.3099, "mm", "dust_layer_limit", "0,3"),
    ],
)
def test_the_body_rounds(value, unit, name, shown):
    assert rough_number(value, unit, name).replace("\u00a0", " ") == shown


def test_a_risk_is_never_rounded_onto_its_limit():
    risk = house().trace.steps["hall.current.scenario_risk"]
    for value, shown in ((1.04e-5, "1,04·10⁻⁵"), (1.26e-5, "1,3·10⁻⁵")):
        risk.value = value
        assert rough_digits(risk) == shown


def test_words_bullets_are_bullets_and_other_signs_are_named():
    result = calculate(load(ROOT / "tests" / "cases" / "field" / "word-bullets-print-as-codes.yaml"))
    assert ("• пил на фермах; – захаращено вихід." in words_of(result), "unprintable" in codes(result)) == (True, False)
    (warning,) = (w for w in house(room(note="Гаряче 🔥")).trace.warnings if w.code == "unprintable")
    assert ("rooms[1].note" in warning.message, "U+1F525" in warning.message) == (True, True)


def test_a_pin_is_drawn_with_its_violations_number():
    html = render(sample("sawmill"), "html").decode()
    assert re.search(r'class="pin" style="left:46.7%;top:18.0%">1<', html)
    stray = audit(room(violations=[{"text": "Пил", "pin": {"figure": "план.png", "x": 0.5, "y": 0.5}}]))
    assert refusal(stray)[0].field.endswith("pin.figure")


def test_the_brief_is_confirmed_and_its_copy_is_a_brief():
    brief = render(sample("sawmill"), brief=True)
    outcome = verify(brief)
    assert (outcome.pages_confirmed, outcome.authentic() == brief, len(pages_of(brief)) <= 3) == (True, True, True)
    assert "неоподатковуваних мінімумів" in " ".join(" ".join(pages_of(brief)).split())


@pytest.mark.parametrize("more", [0, 8])
def test_the_brief_of_a_wordy_site_keeps_to_three_pages(more):
    words = "Дуже довге формулювання виконавця, якому немає кінця. "
    faults = [{"text": "Порушення", "remedy": f"{n} {words * 5}", "responsible": words * 2} for n in range(30)]
    described = audit(room(violations=faults), prices=PRICES, conclusion="\n".join([words * 9] * 20))
    described["audit"]["auditors"] = [{"name": "Виконавець", "position": "Провідний інженер"}] * 4
    described["buildings"] += [
        {"id": f"b{n}", "name": f"Корпус механічної обробки № {n}", "rooms": [room(f"r{n}", people=90, category="Б")]}
        for n in range(more)
    ]
    described["buildings"][0]["inspection"] = {"use": "production"}
    assert len(pages_of(render(run(described), brief=True))) == 3


def test_the_workbook_has_real_dates_and_numbers_and_no_formula():
    own = {"text": "=1+1", "remedy": "=HYPERLINK(A1)", "cost": "1500,5 грн", "deadline": "01.02.2027"}
    content = render(house(room(violations=[own])), "xlsx")
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert book.sheetnames == ["Порушення", "Заходи", "Календар"]
    assert all(sheet.auto_filter.ref and sheet[1][-1].value == "Стан" for sheet in book)
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)
    (row,) = (row for row in book["Заходи"].values if row[2] == own["remedy"])
    assert row[5:7] == (1500.5, datetime.datetime(2027, 2, 1))
    assert content == render(house(room(violations=[own])), "xlsx")


def test_words_contents_has_page_numbers_that_rise():
    document = docx.Document(io.BytesIO(render(run(tree("tank")), "docx")))
    pages = [int(p.text.rpartition("\t")[2]) for p in document.paragraphs if p.style.name.startswith("toc")]
    assert pages == sorted(pages)
    assert 4 <= pages[0] < pages[-1]


def test_a_report_with_pictures_keeps_to_pdf_a():
    with pikepdf.open(io.BytesIO(sample_pdf("sawmill"))) as pdf:
        pictures = [
            item for item in pdf.objects if isinstance(item, pikepdf.Stream) and item.get("/Subtype") == "/Image"
        ]
        assert pictures
        assert not any(picture.get("/Interpolate") for picture in pictures)
        # The checker knows only level B, and gives up at the lists of patterns and shadings, which are empty.
        for page in pdf.pages:
            for key in {"/Pattern", "/Shading"} & set(page.Resources.keys()):
                assert not page.Resources[key].keys()
                del page.Resources[key]
        findings = [found.message for found in pikepdf.pdfa.check(pdf, "3b").findings]
        assert findings == ["pdfaid:conformance is 'U', expected 'B'"]


def test_an_endless_word_is_printed_whole_and_without_hyphens():
    word = "абвгд" * 400
    text = "".join(pages_of(render(run(tree("tank", conclusion=word)))))
    assert word in "".join(text.split())


def test_the_summary_tells_a_clear_lateness_from_an_unproven_one_and_names_the_explosion():
    summary = " ".join(pages_of(sample_pdf("sawmill"))[1].split())
    assert "не встигають вийти з будівлі «Лісопильний цех». Своєчасну" in summary
    assert "«Лінія гранулювання» — 82 кПа" in summary


def test_the_bill_names_no_smoke_detectors_for_a_dusty_room():
    assert "«Лінія гранулювання» — 12, вид визначає проєктувальник" in words_of(sample("sawmill"))


def test_a_building_with_a_room_of_unknown_size_gets_no_estimate_of_its_category():
    verdicts = sample("sawmill").verdicts
    assert ("boiler.current.estimated_category" in verdicts, verdicts["pellets.current.estimated_category"]) == (
        False,
        "Б",
    )


def test_the_return_visit_tells_what_is_owed_on_one_page():
    pages = pages_of(render(calculate(load(ROOT / "samples" / "sawmill-2.yaml"))))
    assert all(part in pages[1] for part in ("Що залишається виконати", "прострочено", "Що усунено"))
    assert pages[2].startswith("Фотографії до і після")
