"""Critical times, flows and scenarios."""

import copy
import csv
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.rooms.support import PRICES, audit, buildings, door, house, room, way
from tests.support import ROOT, assert_lines_hold, codes, findings, override, refusal, run, sample, tree

CASES = ROOT / "tests" / "cases"
ALARM = {"protection": {"control_panel": {"count": 1, "age": "1 рік"}}}
FITTED = {"detectors": {"count": 500, "age": "1 рік", "kind": "smoke"}, "sounders": {"count": 1}}


def test_the_case_drawn_at_random_matches_its_reference():
    result, expected = (
        run((CASES / "rooms.yaml").read_bytes()),
        json.loads((CASES / "rooms.expected.json").read_bytes()),
    )
    values = result.values
    assert {key: values.get(key) for key in expected["values"]} == pytest.approx(expected["values"], rel=1e-6, abs=0)
    assert {key: result.verdicts.get(key) for key in expected["verdicts"]} == expected["verdicts"]
    assert not values.keys() & set(expected["absent"])
    assert_lines_hold(result.as_json())


@pytest.mark.parametrize("row", list(csv.DictReader((CASES / "cfast.csv").read_text("utf-8").splitlines())), ids=str)
def test_a_critical_time_is_never_later_than_cfasts(row):
    values = house(room("hall", row["length_m"], row["width_m"], row["height_m"])).values
    assert 0.4 < 60 * values["hall.current.critical_time"] / float(row["cfast_untenable_s"]) <= 1


def test_size_crowd_and_aisle_now_count():
    def result(name, **described):
        return house(room(**described)).values[f"hall.current.{name}"]

    assert result("room_fire_frequency", length=144, width=72) / result("room_fire_frequency", length=6, width=4) == 432
    assert result("evacuation_time", people=380) > 4 * result("evacuation_time", people=38)
    assert result("evacuation_time", people=38, aisle_width="0,5 м") > result(
        "evacuation_time", people=38, aisle_width="6 м"
    )


def test_rooms_exits_and_people_alone_give_evacuation_risk_and_a_plan():
    verdicts = house().verdicts
    assert {
        f"main.{name}" for name in ("current.evacuation_class", "current.overall_class", "recommended.plan_class")
    } <= set(verdicts)


def test_a_building_with_nobody_in_it_has_no_risk():
    result = house(room(people=0))
    assert not [key for key in (*result.values, *result.verdicts) if "scenario_risk" in key or "recommended" in key]
    assert "nobody_at_risk" in findings(result)


@pytest.mark.parametrize(("people", "probability"), [(50, 0.999), (51, 0)])
def test_a_crowd_with_one_exit_is_trapped(people, probability):
    values = house(room(people=people, height=9, exits=[door(3)], aisle_width="4 м")).values
    assert (
        values["hall.current.fire.escape_1." + ("escape" if probability else "trapped") + "_probability"] == probability
    )


@pytest.mark.parametrize(
    ("category", "fire_door", "stair_door", "verdict"),
    [
        ("В", False, None, "late"),
        ("В", True, None, "in_time"),
        ("Д", False, None, "in_time"),
        ("В", False, "1 м", "in_time"),
    ],
)
def test_smoke_follows_open_ways_from_a_hazardous_room(category, fire_door, stair_door, verdict):
    shop = room("shop", people=0, category=category, floor=2, exits=[door(to="stair", fire_door=fire_door)])
    office = room("office", people=3, use="office", category=None, exits=[door(to="hall")], longest_walk="9 м")
    ways = [way("stair", "hall", "stairs_down", door=stair_door), way("hall")]
    assert house(shop, office, ways=ways).verdicts["office.current.evacuation_class"] == verdict


@pytest.mark.parametrize(
    ("date", "height", "kind", "required"),
    [
        ("2026-02-28", 8, None, 8),
        ("2026-02-28", 8.1, None, 6),
        ("2026-03-01", 7.5, None, 8),
        ("2026-03-01", 7.6, "heat", 6),
    ],
)
def test_detectors_by_kind_height_and_date(date, height, kind, required):
    protection = kind and {"detectors": {"count": 9, "age": "1 рік", "kind": kind}}
    values = house(room(height=height, protection=protection), date=date).values
    assert (values["hall.current.detectors_required"], values["hall.current.usable_detectors"]) == (required, 0)


def test_an_override_of_a_room_wins_over_its_buildings_and_that_over_the_files():
    def frequency(value):
        return {"fire_frequency_per_area": override(f"{value}e-5 1/(м²·рік)")}

    building = audit(
        room("a", overrides=frequency(4)), room("b"), building={"overrides": frequency(3)}, overrides=frequency(2)
    )
    building["buildings"].append({"id": "other", "name": "Інша", "rooms": [room("c")]})
    values = run(building).values
    assert [values[f"{name}.current.room_fire_frequency"] / 288e-5 for name in "abc"] == pytest.approx([4, 3, 2])


@pytest.mark.parametrize(
    ("name", "factor", "verdict"), [("worse", 1.001, 3), ("worse", 0.999, 2), ("better", 0.999, 1)]
)
def test_the_class_changes_at_the_frequency_that_is_named(name, factor, verdict):
    classes = ("absolutely_acceptable", "acceptable", "conditionally_acceptable", "absolutely_unacceptable")
    shop = room(length=36, width=18, height=6)
    frequency = house(shop).values[f"main.current.frequency_of_{name}_class"] * factor
    result = house(shop, overrides={"fire_frequency_per_area": override(f"{frequency:.9e} 1/(м²·рік)")})
    assert result.verdicts["main.current.overall_class"] == classes[verdict]


def test_an_audit_older_than_the_legal_scale_is_judged_by_the_papers():
    verdicts = house(date="2023-01-01").verdicts
    assert ("site.risk_class" in verdicts, "site.overall_class" in verdicts) == (True, False)


@pytest.mark.parametrize(
    "change",
    [
        {"fire": {"shape": "corner"}},
        {"liquids": True},
        {"fire": {"material": "acetone", "pool_area": "0,99 м²"}},
        {"fire": {"spread_speed": "0,1 м/хв"}},
        {"fire": {"critical_time": "9 хв"}},
    ],
)
def test_a_choice_that_lengthens_the_critical_time_draws_a_warning(change):
    lenient = {"lenient_choice", "critical_time_optimistic"}
    assert codes(house(room(**change))) & lenient
    assert not codes(house(room(fire={"material": "acetone", "pool_area": "1 м²"}))) & lenient


@pytest.mark.parametrize(
    ("change", "more", "named"),
    [
        ({"floor_value": "9000 грн/м²"}, {}, "вартість одиниці площі"),
        ({"emergency_exits": True}, {}, "аварійні виходи"),
        ({"people": 0, "aisle_width": "2 м"}, {}, "ширина проходу"),
        ({"fire": {"material": "acetone", "pool_area": "2 м²", "shape": "wall"}}, {}, "форма пожежі"),
        ({}, {"prices": {"curtains": {"price": "9000 грн"}}}, "завіси"),
        ({}, {"fire_service": tree()["fire_service"]}, "відстань від пожежно"),
    ],
)
def test_an_input_that_nothing_used_is_named(change, more, named):
    assert any(w.code == "unused_input" and named in w.message for w in house(room(**change), **more).trace.warnings)


def test_the_factory_uses_all_its_inputs():
    assert "unused_input" not in codes(sample("factory"))


def test_the_auditors_own_variant():
    measures = {"detectors": 8, "sounders": 1, "sprinklers": True, "exits": [door(2, "pass", fire_door=True), door()]}
    ways = {"control_panel": 1, "ways": [way("pass", length=5, width=3)]}
    before = room(people=45, exits=[door(0.8, "pass")], longest_walk="60 м")
    result = house(before | {"measures": measures}, ways=[way("pass")], building={"measures": ways}, prices=PRICES)
    after = room(people=45, exits=measures["exits"], sprinklers=True, protection=FITTED)
    built = house(after, ways=ways["ways"], building=ALARM).values
    for name in ("hall.{}.scenario_risk", "hall.{}.evacuation_time", "main.{}.evacuation_time"):
        assert result.values[name.format("proposed")] == pytest.approx(built[name.format("current")])
    assert result.values["main.proposed.extra_cost"] == pytest.approx(
        1.1 * (18000 + 3600 + 700 + 900 * 288 + 42000 + 19000)
    )
    assert_lines_hold(result.as_json())


def test_the_papers_are_named_where_they_are_stricter():
    stricter = {
        note.subject: note.message for note in sample("factory").trace.findings if note.code == "papers_stricter"
    }
    assert list(stricter) == ["timber"]
    assert "9\u00a0хв" in stricter["timber"]


def risks(building):
    return {key: value for key, value in run(building).values.items() if key.endswith(".current.scenario_risk")}


@settings(max_examples=25)
@given(buildings(), st.integers(0, 3), st.sampled_from(["sprinklers", "alarm", "panel", "fire_doors"]))
def test_added_protection_never_raises_a_risk(building, number, what):
    building["prices"] = None
    better = copy.deepcopy(building)
    rooms = better["buildings"][0]["rooms"]
    chosen = rooms[number % len(rooms)]
    chosen |= {"sprinklers": {"sprinklers": True}, "alarm": {"protection": FITTED}}.get(what, {})
    better["buildings"][0] |= ALARM if what == "panel" else {}
    for way_out in chosen["exits"] if what == "fire_doors" else ():
        way_out["fire_door"] = True
    before, after = risks(building), risks(better)
    assert all(after[key] <= risk * (1 + 1e-12) for key, risk in before.items())


@settings(max_examples=30)
@given(
    st.integers(20, 120), st.integers(1, 60), st.sampled_from(["woodworking_shop", "rubber", "cable_tray", "toluene"])
)
def test_a_higher_ceiling_never_shortens_a_critical_time(height, more, material):
    fire = {"material": material} | ({"pool_area": "2 м²"} if material == "toluene" else {})
    rooms = [
        room(name, height=tenths / 10, people=0, fire=fire) for name, tenths in (("a", height), ("b", height + more))
    ]
    values = house(*rooms).values
    times = [key for key in values if key.startswith("b.current.critical_time")]
    assert times
    assert all(values[key] >= values[f"a{key[1:]}"] for key in times)


@settings(max_examples=20)
@given(buildings(), st.randoms())
def test_the_order_of_rooms_exits_and_ways_changes_nothing(building, draw):
    shuffled = copy.deepcopy(building)
    main = shuffled["buildings"][0]
    for items in (main["rooms"], main["ways"], *(described["exits"] for described in main["rooms"])):
        draw.shuffle(items)
    draw.shuffle(next(way["to"] for way in main["ways"] if way["id"] == "upper"))
    first, second = run(building), run(shuffled)
    results = {key: value for key, value in first.values.items() if key.count(".") == 2 and key[0] in "mr"}
    assert {key: second.values.get(key) for key in results} == pytest.approx(results, rel=1e-9, abs=1e-15)
    assert first.verdicts == second.verdicts


@pytest.mark.parametrize(
    ("building", "field", "cause"),
    [
        (audit(ways=[way("a", "b"), way("b", "a")]), "ways[1].to", "коло"),
        (audit(room(exits=[door(to="hal")]), ways=[way("hall2")]), "exits[1].to", "«hall2»"),
        (audit(room("a", exits=[door(to="b")]), room("b", exits=[door(to="a")])), "exits[1].to", "коло"),
        (audit(room(exits=[door(to="a")]), ways=[way("a", ["outside", "hall"])]), "ways[1].to", "коло"),
        (audit(ways=[way("a", ["b", "B"]), way("b")]), "ways[1].to", "двічі"),
        (audit(ways=[way("a", [])]), "ways[1].to", "у списку"),
        (audit(room("a", floor=2, exits=[door(to="b")]), room("b")), "exits[1].to", "сходами"),
        (audit(room(elevation="3 м")), "elevation", "антресоль"),
        (audit(room(area="289 м²")), "area", "габаритами"),
        (audit(room(exits=[door(people=6), door(people=5)])), "exits[2].people", "більше людей"),
        (audit(room() | {"height": None}), "height", "Висота приміщення"),
        (audit(room() | {"exits": []}), "exits", "Виходи"),
        (audit(room("a", exits=[door(to="b")]), room("b", not_assessed="Ні") | {"width": None}), "to", "розміри"),
        (
            audit(room(not_assessed="Ні") | {"width": None}, building={"inspection": {"use": "production"}}),
            "category",
            "Категорія",
        ),
        (audit(ways=[way("a", **{"in": "nowhere"})]), "ways[1].in", "немає приміщення"),
        (audit(room(floor=2)), "exits[1].to", "сходами"),
        (audit(room(floor=-1, exits=[door(to="a")]), ways=[way("a")]), "exits[1].to", "сходами"),
        (audit(room(floor=0)), "floor", "нульового"),
        (audit(room(category=None)), "category", "категорію"),
        (audit(room(occupied_per_day=None)), "occupied_per_day", "час"),
        (audit(room(use="other")), "fire.material", "критичний час"),
        (audit(room(fire={"material": "acetone"})), "pool_area", "для рідини треба"),
        (audit(room(fire={"pool_area": "1 м²"})), "pool_area", "лише для рідини"),
        (audit(room(fire={"material": "acetone", "pool_area": "900 м²"})), "pool_area", "більша"),
        (audit(room("main")), "rooms[1].id", "уже має"),
        (audit(ways=[way("HALL")]), "ways[1].id", "уже має"),
        (audit(ways=[way("outside")]), "ways[1].id", "назовні"),
        (audit(building={"length": "9 м"}), "length", "rooms"),
        (audit(building={"protection": FITTED}), "protection.detectors", "rooms"),
        (audit(room(protection={"detectors": {"count": 3}})), "age", "час експлуатації"),
        (audit(room(extinguishers=[{"type": "червоний", "count": 1}])), "type", "ВП-5"),
        (audit(room(measures={"exits": [door(to="new")]})), "measures.exits[1].to", "немає шляху"),
        (audit(*(room(f"r{n}") for n in range(151))), "rooms", "до 150"),
        (tree(b__ways=[way("a")]), "ways", "приміщеннями"),
        (tree(b__fire={"shape": "open", "material": "acetone"}), "material", "рідини"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(building, field, cause):
    assert any(p.field.endswith(field) and cause in p.message and p.line for p in refusal(building))
