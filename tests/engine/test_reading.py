"""The file as people type and save it."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from firerisk import InputError, render
from firerisk.units.quantity import parse_quantity
from tests.support import NAMES, assert_lines_hold, codes, override, refusal, run, sample, shop, text_of, tree

CLEAN = text_of("workshop")
PLAIN = CLEAN.replace("²", "2")


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        *[(text, "m", 1.5) for text in ("1,5 м", "1.5 м", "1,5м", "150 см", "1,5 M", "1.5 m", "+1,5 метра")],
        *[
            (text, "UAH", 1500.5)
            for text in ("1 500,5 грн", "1.500,5 грн", "1,500.5 ₴", "₴1500,5", "1,5005 тис. грн", "1\u202f500,50 гpн.")
        ],
        *[(text, "1", 0.04) for text in ("4e-2", "4·10⁻²", "4*10^-2", "4 × 10-2", "4х10⁻²", "4E-02", "4 %", ",04")],
        *[(text, "m**2", 49) for text in ("49 м2", "49м²", "49 кв. м", "49 кв.м.", "49 м кв.", "49 m^2", "49 M2")],
        *[(text, "h", 2) for text in ("120 хв.", "2 годин", "2 год/добу", "120 xв", "2 ГОД", "7200 c")],
        *[(text, "1/year", 1e-6) for text in ("10⁻⁶ 1/рік", "1e-6 на рік", "1e-6/рік", "1·10⁻⁶ рік⁻¹", "10^-6 1/year")],
        ("4 роки", "h", 35040),
        ("1,3 m/min", "m/min", 1.3),
        ("1800 м", "km", 1.8),
        ("2,5 тис. грн за кв. м", "UAH/m**2", 2500),
        ("1.000.000", "1", 1e6),
        ("0,125", "1", 0.125),
    ],
)
def test_spellings(text, unit, value):
    assert parse_quantity(text, unit).value == value


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("1,500 м", "m", "неоднозначний"),
        ("2.785 грн", "UAH", "неоднозначний"),
        ("1,2,3 м", "m", "розставлено"),
        ("1 5 м", "m", "одиниця"),
        ("10-12 м", "m", "одиниця"),
        ("144", "m", "без одиниці"),
        ("144 хв", "m", "розмірність"),
        ("4 ркоів", "h", "одиниця"),
        ("1e999 м", "m", "поза межами"),
        *[(text, "1", "не є числом") for text in (".nan", "NaN", ".inf", "-Infinity", "багато")],
    ],
)
def test_refused_spellings_name_the_cause(text, unit, cause):
    with pytest.raises(ValueError, match=cause):
        parse_quantity(text, unit)


@pytest.mark.parametrize(
    "content",
    [
        *[CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")],
        PLAIN.encode("cp1251"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(" ", "\u00a0"),
        json.dumps(tree(), indent="\t"),
        json.dumps(tree(b__people=220, b__fire__partitions=True, format=1), separators=(",", ":")),
        CLEAN.replace("2026-12-20", "20.12.2026").replace("true", "Так"),
        CLEAN.replace("length", "LENGTH").replace("corner", "Corner").replace("fire_service", "Fire_Service"),
        CLEAN.replace("    fire:\n", "    sprinklers:\n    inspection: ~\n    fire:\n      material: ''\n"),
        CLEAN.replace("\n    model: СПД-3.5\n    price: 52,49 грн", " {model: СПД-3.5, price: 52,49 грн}"),
        CLEAN.replace("without_alarm:", "without_alarm: &slow").replace(
            "with_alarm:", "with_alarm:\n        <<: *slow"
        ),
        f"---\n{CLEAN}...\n",
    ],
    ids=lambda _: "",
)
def test_each_way_of_saving_gives_the_same_result(content):
    result = run(content)
    assert result.values == sample("workshop").values
    assert result.audit.description.site.name == "Деревообробне підприємство"


def test_a_decimal_comma_inside_a_list():
    text = text_of("site").replace("wiring: 8 років", "wiring: [1,5 року, 2 роки,3 роки]")
    groups = [value for key, value in run(text).values.items() if "machining.service_times.wiring" in key]
    assert groups == [13140, 17520, 26280]


def test_texts_that_look_like_numbers_stay_as_typed():
    header = run(CLEAN.replace("1/2026", "007").replace("ТОВ «Приклад»", "4.10")).audit.description.audit
    assert (header.number, header.customer) == ("007", "4.10")


def test_lookalike_categories():
    assert run(tree("site", b__inspection__category="A")).values["machining.current.inspection_criterion_1"] == 36
    assert "латинська літера B" in refusal(tree("site", b__inspection__category="B"))[0].message


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"b__length": "144 км"}, "implausible_value"),
        ({"b__fire__spread_speed": "1,3 м/с"}, "implausible_value"),
        ({"fire_service__distance": "1800 км"}, "implausible_value"),
        ({"b__evacuation__aisle_length": "720 м"}, "implausible_value"),
        ({"fire_service__distance": "1,825 км"}, "ambiguous_number"),
        ({"b__fire": None}, "nothing_to_calculate"),
    ],
)
def test_valid_but_doubtful_input_draws_a_warning(changes, code):
    assert code in codes(shop(**changes)) - codes(sample("workshop"))


@pytest.mark.parametrize(
    ("old", "new", "line", "field", "cause"),
    [
        ("    width: 72 м\n", "", 31, "buildings[1].width", "бракує"),
        ("height:", "hieght:", 35, "buildings[1].hieght", "«height»"),
        ("144 м", "144 хв", 33, "buildings[1].length", "розмірність"),
        ("144 м", "144", 33, "buildings[1].length", "без одиниці"),
        ("144 м", "-144 м", 33, "buildings[1].length", "більшим за нуль"),
        ("144 м", "1e6 м", 33, "buildings[1].length", "площа підлоги"),
        ("144 м", "144 м\n    Length: 14 м", 34, "buildings[1].length", "повторюється"),
        ("_a: 2\n  nozzles_b: 2", "_a: 0\n  nozzles_b: 0", 15, "fire_service.nozzles_a", "хоча б один ствол"),
        ("exits_used: 2", "exits_used: 5", 46, "buildings[1].evacuation.exits_used", "більше, ніж"),
        ("people: 220", "people: 2,5", 36, "buildings[1].people", "ціле"),
        ("16 год", "25 год", 37, "buildings[1].occupied_per_day", "не більшим"),
        ("corner", "corer", 40, "buildings[1].fire.shape", "«corner»"),
        ("      spread_speed: 1,3 м/хв\n", "", 39, "buildings[1].fire.spread_speed", "material"),
        ("        hours_run: 6 год\n", "", 60, "buildings[1].protection.sounders.hours_run", "напрацювання"),
        ("id: shop", "id: site", 31, "buildings[1].id", "не годиться"),
        ("id: shop", "id: a.b", 31, "buildings[1].id", "без крапок"),
        ("2026-12-20", "31.02.2026", 5, "audit.date", "календарі"),
        ("2026-12-20", "01/02/2026", 5, "audit.date", "однозначно"),
        ("format: 1", "format: 2", 2, "format", "формат 1"),
        ("Деревообробний цех", "Цех #2", 32, "buildings[1].name", "коментарем"),
        ("Деревообробний цех", '"\\e[2J"', 32, "buildings[1].name", "недруковані"),
        ("Деревообробний цех", "Цех: новий", 32, "", "двокрапка"),
        ("144 м", "!!python/object:os.system x", 33, "", "теги"),
    ],
)
def test_a_fault_is_named_with_its_file_line_and_field(old, new, line, field, cause):
    problems = refusal(CLEAN.replace(old, new))
    assert [p for p in problems if (p.file, p.line, p.field) == ("audit.yaml", line, field) and cause in p.message], (
        problems
    )


def test_all_faults_come_at_once():
    faulty = tree(
        "site", b__width="36", b__evacuation__exits_used=9, b__fire__material="сосна", t__id="store", site=None
    )
    faulty["overrides"]["risk_limt"] = override("1e-7 1/рік")
    fields = {problem.field.rpartition(".")[2] for problem in refusal(faulty)}
    assert fields == {"width", "exits_used", "material", "id", "site", "risk_limt"}


@pytest.mark.parametrize(
    ("norm", "value", "cause"),
    [
        ("risk_limit", "1.01e-6 1/рік", "суворішим"),
        ("legal_classes", "1", "не можна замінити"),
        ("area_points", "1", "не можна замінити"),
        ("detector_coverage", "49 м", "розмірність"),
        ("route_probability_max", "1,5", "не більшим"),
    ],
)
def test_refused_overrides(norm, value, cause):
    assert cause in refusal(tree(overrides={norm: override(value)}))[0].message


def test_an_override_needs_a_reason():
    assert (
        refusal(tree(overrides={"deployment_time": {"value": "6 хв"}}))[0].field == "overrides.deployment_time.reason"
    )


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "порожній"),
        ("просто текст", "не схожий"),
        ("%PDF-1.7", "це файл PDF"),
        ("#" * (2**21 + 1), "завеликий"),
        ("a: " + "[" * 100_000, "вкладеність"),
        (LAUGHS, "забагато значень"),
        ("a: &a [*a]", "невідому мітку"),
        (f"{CLEAN}---\n{CLEAN}", "більше одного"),
        (CLEAN.encode()[:300] + b"\xff" + CLEAN.encode()[300:], "кодуванні"),
        (tree(buildings=[{}] * 201), "до 200"),
        (tree(buildings=[]), "немає що розраховувати"),
        (
            tree("site", tanks=[tree("site", t__trials=10**6, t__id=f"t{n}")["tanks"][0] for n in range(6)]),
            "у всьому файлі",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_limits(content, cause):
    assert any(cause in problem.message for problem in refusal(content))


def result_or_message(content):
    try:
        result = run(content)
    except InputError as error:
        assert error.problems
        assert all(problem.file and problem.message for problem in error.problems)
        return None
    assert_lines_hold(json.loads(json.dumps(result.as_json(), allow_nan=False)))
    return result


@settings(max_examples=300)
@given(st.binary(max_size=60) | st.text("ab:-[]{},&*!?|>'\"#<\n\t 1\\", max_size=40))
def test_any_bytes_end_in_a_message(content):
    assert result_or_message(content) is None


def places(node):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if isinstance(child, dict | list):
            yield from places(child)


junk = st.recursive(
    st.none() | st.booleans() | st.floats() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=3,
)
magnitudes = st.sampled_from(["0", "1e-30", "1e-9", "0,01", "1", "2", "7", "24", "999", "1e5", "1e15"])


@settings(max_examples=250)
@given(st.sampled_from(NAMES), st.data())
def test_any_value_anywhere_ends_in_a_report_or_a_message(name, data):
    audit = tree(name)
    for _ in range(data.draw(st.integers(1, 3))):
        found = list(places(audit))
        node, key = found[data.draw(st.integers(0, len(found) - 1))]
        old = node[key]
        if isinstance(old, str) and old[:1].isdigit():
            node[key] = data.draw(magnitudes) + old.lstrip("0123456789, ")
        else:
            node[key] = data.draw(st.none() | junk)
    if result := result_or_message(json.dumps(audit)):
        assert render(result, "html").endswith(b"</html>")


@settings(max_examples=150)
@given(st.data())
def test_any_override_ends_in_a_report_or_a_message(data):
    norms = [step for step in sample("site").trace.steps.values() if step.kind == "norm" and step.id.count(".") == 1]
    chosen = data.draw(st.lists(st.sampled_from(norms), min_size=1, max_size=2))
    overrides = {
        step.id[5:]: override(f"{data.draw(magnitudes)} {step.unit if step.unit != '1' else ''}") for step in chosen
    }
    if result := result_or_message(tree("site", overrides=overrides)):
        assert render(result, "html").endswith(b"</html>")
