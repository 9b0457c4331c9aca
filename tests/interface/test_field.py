"""What engineers really type: the files of tests/cases/field, and the whole kind of each."""

import datetime
import os
import re
import stat
import subprocess
import sys

import pytest
import yaml

from firerisk import InputError
from firerisk.audit.building import Building
from firerisk.audit.inputs import input_fields
from firerisk.audit.rooms import USES, Room
from firerisk.audit.schema import Description, json_schema
from firerisk.reading import events
from firerisk.reading.document import read_document
from firerisk.reading.scalars import Bounds, read_choice, read_date, read_flag
from firerisk.units.advice import Expected
from firerisk.units.quantity import parse_quantity
from tests.report.test_survey import one_room
from tests.support import ROOT, WORKSHOP, codes, override, refusal, run, sample, shop, text_of, tree


def field(name, *changes):
    text = (ROOT / "tests" / "cases" / "field" / f"{name}.yaml").read_text("utf-8")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def said(result, code):
    return " ".join(note.message for note in result.trace.warnings if note.code == code)


def wiring(age):
    return field("age-hint-says-hours", "wiring: 15 год", f"wiring: {age}", "8 год", "8 років")


@pytest.mark.parametrize(
    ("age", "hours", "warns"),
    [
        ("15 год", 15, True),
        ("100 год", 100, True),
        ("101 год", 101, False),
        ("15 лет", 131_400, False),
        ("3 года", 26_280, False),
        ("2 роки 6 місяців", 21_900, False),
        ("з 2026 року", 353 * 24, False),
        ("з 19.12.2026", 24, False),
    ],
)
def test_an_age_in_hours_is_questioned(age, hours, warns):
    result = run(wiring(age))
    assert result.values["input.buildings.склад.service_times.wiring.1"] == pytest.approx(hours)
    assert ("ймовірніше, що це роки" in said(result, "implausible_value")) == warns


@pytest.mark.parametrize(
    ("age", "advice"),
    [
        ("15", "«15 років»"),
        ("15 гд", "роки"),
        ("15 г", "роки"),
        ("2014", "«з 2014 року»"),
        ("з 2027 року", "пізніша за дату аудиту"),
        ("1 год 6 місяців", "роки"),
    ],
)
def test_the_advice_on_an_age_never_leads_to_hours(age, advice):
    (problem,) = refusal(wiring(age))
    assert advice in problem.message
    assert "год" not in problem.message.replace(f"«{age}»", "")


@pytest.mark.parametrize(("norm", "value"), [("fire_frequency", "0,04 1/год"), ("detector_mtbf", "10 год")])
def test_a_norm_in_years_that_is_replaced_with_hours_is_questioned(norm, value):
    assert "ймовірніше, що це роки" in said(shop(overrides={norm: override(value)}), "implausible_value")


@pytest.mark.parametrize(
    ("key", "number", "examples"),
    [
        ("fire_service__distance", "1800", ["1800 м"]),
        ("b__fire__spread_speed", "0,02", ["0,02 м/с"]),
        ("b__height", "6000", ["6000 мм"]),
        ("b__occupied_per_day", "16", ["16 годин"]),
        ("b__fire__critical_time", "90", ["90 хв", "90 с"]),
    ],
)
def test_a_bare_number_is_offered_only_the_units_in_which_it_is_plausible(key, number, examples):
    (problem,) = refusal(tree(**{key: number}))
    assert re.findall("«(.*?)»", problem.message.replace("\u00a0", " ")) == examples


@pytest.mark.parametrize("number", [0.02, 1.5, 15, 900, 60_000])
def test_every_example_for_every_field_reads_back_as_plausible(number):
    for declared in (found for model in (Description, Building, Room) for found in input_fields(model).values()):
        spec = declared.spec
        expected = Expected(spec.unit, ("year",) * bool(spec.years_likelier), spec.usual)
        for example in re.findall("«(.*?)»", expected.for_bare(number)) if spec.unit != "1" else ():
            low, high = spec.usual or (0, float("inf"))
            assert low <= parse_quantity(example, spec.unit).value <= high, (declared.path, example)


def test_the_authors_spellings_are_read_and_two_sizes_in_one_field_are_pointed_out():
    (problem,) = refusal(field("authors-spellings"))
    assert (problem.line, "length" in problem.message, "width" in problem.message) == (15, True, True)
    values = run(field("authors-spellings", "length: 60 х 80 м", "length: 60 м")).values
    typed = ["fire_service.speed", "fire_service.crews", "buildings.цех.people", "buildings.цех.fire.spread_speed"]
    assert [values[f"input.{name}"] for name in typed] == [45, 3, 20, 1]


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("12 метров", "m", 12),
        ("216 квадратних метрів", "m**2", 216),
        ("216 м.кв.", "m**2", 216),
        ("5 минут", "min", 5),
        ("16 часов в сутки", "h", 16),
        ("1 год 30 хв", "min", 90),
        ("14 тыс. гривен за квадратный метр", "UAH/m**2", 14_000),
        ("450 грн за штуку", "UAH", 450),
        ("4 пожежні стволи", "1", 4),
        ("2 ствола Б", "1", 2),
        ("21 дымовой извещатель", "1", 21),
        ("38 працівників у зміні", "1", 38),
        ("2-й поверх", "1", 2),
    ],
)
def test_units_and_counts_as_they_are_written(text, unit, value):
    assert Bounds(unit).read(text).value == pytest.approx(value)


@pytest.mark.parametrize("text", ["2 десятки", "20 людей і 5 відвідувачів", "2 зміни", "3 пари дверей", "10-12"])
def test_a_count_that_may_mean_another_number_is_refused(text):
    with pytest.raises(ValueError, match=r"\w"):
        Bounds(whole=True).read(text)


def test_every_choice_takes_its_label():
    choices = [
        f["labels"]
        for block in json_schema()["$defs"].values()
        for f in block["properties"].values()
        if f.get("kind") == "choice"
    ]
    for labels in (*choices, sample("tank").audit.library.materials()):
        assert [read_choice(label.upper(), labels) for label in labels.values()] == list(labels)


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("Деревообработка", "woodworking"),
        ("фарбувальне", "painting"),
        ("офіс", "office"),
        ("склад пиломатеріалів", "timber_store"),
    ],
)
def test_a_choice_in_other_words(typed, key):
    assert read_choice(typed, USES) == key


def test_a_choice_that_may_mean_two_things_is_refused():
    with pytest.raises(ValueError, match="невідоме значення"):
        read_choice("склад", USES)
    assert "латинська" in refusal(field("two-storeys", "category: В", "category: кат. B"))[0].message
    assert (read_flag("Да"), read_flag("відсутні")) == (True, False)


@pytest.mark.parametrize(
    "text",
    [
        "20 грудня 2026 року",
        "«20» грудня 2026 р.",
        "20 декабря 2026 г.",
        "20 груд. 2026",
        "20/12/2026",
        "12/20/2026",
        "20-12-2026",
    ],
)
def test_a_date_as_it_is_written(text):
    assert read_date(text) == datetime.date(2026, 12, 20)


def test_every_month_in_both_languages():
    names = "січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня"
    names += " января февраля марта апреля мая июня июля августа сентября октября ноября декабря"
    assert [read_date(f"1 {name} 2026").month for name in names.split()] == [*range(1, 13)] * 2


@pytest.mark.parametrize("text", ["05/06/2026", "20.12.26", "грудень 2026"])
def test_a_date_that_may_mean_two_is_refused(text):
    with pytest.raises(ValueError, match="однозначно"):
        read_date(text)


@pytest.mark.parametrize("loader", [yaml.SafeLoader, events._LOADER])
@pytest.mark.parametrize(
    "dress",
    [
        lambda text: re.sub(r"(?m)^(?:  )+", lambda indent: "\t" * (len(indent[0]) // 2), text),
        lambda text: text.replace(": ", ":\t"),
        lambda text: f"Ось файл:\n```yaml\n{text}```\nГотово.",
    ],
    ids=["tab indents", "tabs after colons", "fence"],
)
def test_tabs_and_a_fence_are_read_with_either_parser(dress, loader, monkeypatch):
    expected = tree()
    monkeypatch.setattr(events, "_LOADER", loader)
    assert read_document(dress(text_of("workshop")).encode(), "a").tree == expected


@pytest.mark.parametrize("text", ["a:\n  b:\n\tc: 1\n", "format: 1\n```\na: 1\n```\n"])
def test_tabs_or_a_fence_that_may_mean_two_things_are_refused(text):
    with pytest.raises(InputError):
        read_document(text.encode(), "a")


@pytest.mark.parametrize(
    ("name", "code", "changes"),
    [
        (
            "fire-area-ignores-walls",
            "fire_reaches_walls",
            ("length: 60 м", "length: 90 м", "width: 20 м", "width: 60 м"),
        ),
        ("no-material-flips-verdict", "assumption_decides", ("spread_speed: 0,0396 м/с", "material: sawmill_1_3")),
        ("store-without-staff", "contradiction", ("day: 8 год", "day: 0 год")),
        ("store-without-staff", "zone_model_range", ("length: 8 м", "length: 14 м", "width: 4 м", "width: 12 м")),
        ("two-storeys", "storeys_not_counted", ("4.2 м}", "0 м}")),
    ],
)
def test_a_file_draws_its_warning_and_its_mended_twin_does_not(name, code, changes):
    assert code in codes(run(field(name)))
    assert not {code, "implausible_value"} & codes(run(field(name, *changes)))


def test_the_right_values_of_the_field_files():
    with_material = run(field("no-material-flips-verdict", "spread_speed: 0,0396 м/с", "material: sawmill_1_3"))
    assert with_material.values["цех.current.critical_time"] == pytest.approx(1.97, abs=0.005)
    assert with_material.verdicts["site.overall_class"] == "absolutely_unacceptable"
    floor = {"use": "woodworking", "category": "В", "length": "60 м", "width": "30 м"}
    audit = one_room(**floor)
    (building,) = audit["buildings"]
    building["rooms"].append(building["rooms"][0] | {"id": "up", "floor": 2, "exits": [{"width": "1 м", "to": "s"}]})
    building["ways"] = [
        {"id": "s", "name": "Сходи", "kind": "сходи вниз", "length": "9 м", "width": "1 м", "to": "назовні"}
    ]
    building["inspection"] = {"category": "В", "use": "production", "conditional_height": "4,2 м"}
    assert (run(audit).values["b.current.inspection_points"], "contradiction" in codes(run(audit))) == (46, False)
    for change in (
        {"floors": 1},
        {"inspection": {"category": "В", "use": "production"}},
        {"inspection": building["inspection"] | {"category": "Д"}},
    ):
        assert "contradiction" in codes(run(audit | {"buildings": [building | change]}))


def test_an_assumed_walk_that_decides_is_named():
    tight = {"people": 5, "fire": {"critical_time": "40 с"}}
    assert "Найдовший шлях" in said(run(one_room(**tight)), "assumption_decides")
    assert "assumption_decides" not in codes(run(one_room(**tight, longest_walk="50 м")))
    assert "assumption_decides" not in codes(run(one_room(people=5, fire={"critical_time": "5 хв"})))


def test_a_read_only_output_is_left_and_a_replaced_one_keeps_its_permissions(tmp_path, cli):
    (output := tmp_path / "a.html").write_text("старий", "utf-8")
    output.chmod(0o444)
    code, _, errors = cli("report", WORKSHOP, "-o", output)
    assert (code, "лише для читання" in errors, output.read_text("utf-8")) == (2, True, "старий")
    output.chmod(0o640)
    assert (cli("report", WORKSHOP, "-o", output)[0], stat.S_IMODE(output.stat().st_mode)) == (0, 0o640)


def test_a_pattern_is_expanded(tmp_path, cli):
    (folder := tmp_path / "[2026]").mkdir()
    for name in "ab":
        (folder / f"{name}.yaml").write_text(text_of("tank"), "utf-8")
    assert "2 із 2" in cli("report", folder / "*.yaml", "-o", tmp_path / "out", "--format", "html")[1]
    assert "шаблону" in cli("report", folder / "*.json", "-o", tmp_path / "out")[2]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")  # noqa: PTH110
@pytest.mark.parametrize("arguments", [["--help"], ["calc", WORKSHOP], ["calc", "--json", WORKSHOP]])
def test_a_full_disk_on_standard_output_is_a_clear_error(arguments):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        done = subprocess.run(
            [sys.executable, "-m", "firerisk", *arguments], stdout=full, stderr=subprocess.PIPE, text=True
        )
    assert (done.returncode, done.stderr) == (2, "Помилка: не вдалося вивести результат: на диску немає місця.\n")
