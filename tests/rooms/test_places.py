"""A plant as it stands: outdoor places, places left out, shapes, uses, and routes through any graph."""

import copy
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from firerisk import render
from firerisk.audit.rooms import MATERIAL_BY_USE, WITHOUT_CATEGORY
from firerisk.report.views.answers import answers
from firerisk.report.views.site import SiteView
from tests.rooms.peers import corridor_time, door_time, heat_time, peer_rows
from tests.rooms.support import PRICES, audit, buildings, door, house, room, way
from tests.support import ROOT, assert_lines_hold, codes, refusal, run, sample, words_of

FIELD = ROOT / "tests" / "cases" / "field"
ALARM = {"protection": {"control_panel": {"count": 1, "age": "1 рік"}}}
DETECTORS = {"detectors": {"count": 500, "age": "1 рік", "kind": "smoke"}}
SOUNDER = {"sounders": {"count": 1}}
YARD = {"id": "yard", "name": "Склад колод", "use": "log_yard", "length": "80 м", "width": "40 м"}


def office(name="office", to="outside", people=3, **more):
    return room(name, 6, 4, 3, people, more.pop("exits", [door(0.9, to)]), use="office", category=None, **more)


def hall(**more):
    return room("hall", 60, 24, 8, **more)


def said(result, position=0):
    site = SiteView(result)
    return answers(site, site.buildings[position])


def warnings(result, code):
    return " ".join(note.message for note in result.trace.warnings if note.code == code)


def field(name):
    return run((FIELD / f"{name}.yaml").read_bytes())


def test_a_site_may_have_only_outdoor_places():
    result = run({"format": 1, "audit": {"date": "2026-12-20"}, "site": {"name": "Склад"}, "outdoors": [YARD]})
    assert not [key for key in (*result.values, *result.verdicts) if "risk" in key or "evacuation" in key]
    assert result.verdicts["site.rules.fire_roads"] == "unchecked"
    assert "Склад колод склад круглого лісу 80 40" in words_of(result)


def test_a_room_left_out_has_rules_and_no_verdict_and_never_passes():
    kilns = {"id": "kilns", "name": "Сушарки", "use": "drying", "category": "В", "not_assessed": "Людей не буває"}
    result = house(hall(), kilns | {"people": 2}, prices=PRICES)
    assert result.verdicts["kilns.rules.extinguishers"] == "unchecked"
    assert not [key for key in (*result.values, *result.verdicts) if key.startswith("kilns.") and "risk" in key]
    assert "kilns.current.floor_area" not in result.values
    assert not [key for key in result.values if key.startswith("kilns.") and key.endswith("_bought")]
    assert all(answer.severity != 0 and "«Сушарки»" in answer.detail for answer in said(result)[1:])
    assert "Підстава: Людей не буває" in words_of(result).partition("Зміст")[0]


def test_a_fire_in_a_room_left_out_counts_for_others_if_it_has_a_size():
    store = room("store", people=4, exits=[door(to="corridor")], not_assessed="Оренда")
    rest = office(to="corridor")
    sized, bare = (house(r, rest, ways=[way("corridor")]) for r in (store, store | {"length": None}))
    assert [r.verdicts["office.current.evacuation_class"] for r in (sized, bare)] == ["late", "in_time"]
    assert "store.current.evacuation_class" not in sized.verdicts
    assert "розмірів не задано" in words_of(bare)


@pytest.mark.parametrize("rooms", [None, [room()], [{"id": "a", "name": "А", "use": "office"}]])
def test_a_building_left_out(rooms):
    result = run(audit(building={"rooms": rooms, "not_assessed": "Не експлуатується"}, prices=PRICES))
    assert not [key for key in (*result.values, *result.verdicts) if "scenario" in key or "recommended" in key]
    assert result.verdicts["main.rules.escape_routes_clear"] == "unchecked"
    assert [answer.word for answer in said(result)[1:]] == ["не оцінено"] * 2
    assert "ризику для них немає" not in words_of(result)


def test_a_room_of_any_shape():
    whole, shaped = (house(hall(area=area), building={"area": "5000 м²"}).values for area in (None, "1000 м²"))
    assert (whole["hall.current.floor_area"], shaped["hall.current.floor_area"]) == (1440, 1000)
    assert shaped["hall.current.free_volume"] == pytest.approx(0.8 * 8000)
    assert shaped["hall.current.detectors_required"] == math.ceil(whole["hall.current.detectors_required"] / 1.44)


@pytest.mark.parametrize("use", MATERIAL_BY_USE)
def test_each_use_has_a_material(use):
    result = house(room(use=use, category=None if use in WITHOUT_CATEGORY else "В"))
    assert 0.2 < result.values["hall.current.critical_time"] < 3


def test_an_administrative_building_needs_no_category():
    result = house(office(), building={"inspection": {"use": "administrative"}})
    assert result.values["main.current.inspection_criterion_1"] == 0
    assert "contradiction" not in codes(result)
    assert "адміністративною" in warnings(house(building={"inspection": {"use": "administrative"}}), "contradiction")


def test_the_firms_degree_of_risk_is_a_lower_bound_while_a_building_is_not_scored():
    building = audit(office(), building={"inspection": {"use": "administrative"}})
    assert "не нижчий" not in words_of(run(building))
    building["buildings"].append({"id": "other", "name": "Цех", "rooms": [hall()]})
    assert "не нижчий ніж незначний" in words_of(run(building))


def test_crossing_a_room_is_a_level_way_of_its_aisle_and_walk():
    inner = office(to="hall", people=30)
    through = house(inner, hall(people=0, longest_walk="40 м", aisle_width="2 м")).values
    along = house(office(to="w", people=30), ways=[way("w", length=40, width=2, door="1,2 м")]).values
    assert through["main.current.evacuation_time"] == pytest.approx(along["main.current.evacuation_time"])


def test_those_who_cross_a_room_divide_as_its_people_do_and_join_them():
    result = house(office(to="hall", people=8), room(people=40, exits=[door(people=30), door()]))
    assert [result.values[f"hall.current.exits.{n}.door.way_people"] for n in (1, 2)] == pytest.approx([36, 12])
    assert_lines_hold(result.as_json())


@pytest.mark.parametrize(("exits", "start"), [([door(to="hall")], 2), ([door(to="hall"), door()], 9)])
def test_people_hear_the_sounders_of_a_room_that_they_must_cross(exits, start):
    result = house(office(exits=exits), hall(protection=DETECTORS | SOUNDER), building=ALARM)
    assert result.values["hall.current.fire.escape_1.time_needed"] // 60 == start


@pytest.mark.parametrize(("hours", "verdict"), [("6 год", "in_time"), ("100 год", "late")])
def test_a_corridors_sounders_warn_the_rooms_on_it(hours, verdict):
    corridor = way("corridor", protection={"sounders": {"count": 1, "hours_run": hours}})
    shop = hall(people=0, exits=[door(to="corridor")], protection=DETECTORS)
    result = house(shop, office(to="corridor"), ways=[corridor], building=ALARM)
    assert result.verdicts["office.current.evacuation_class"] == verdict


@pytest.mark.parametrize(
    ("own", "count", "verdict"), [(None, 2, "met"), (None, 1, "unchecked"), ([], 1, "violated"), ([], 2, "met")]
)
def test_a_corridors_extinguishers_count_for_rooms_with_no_category(own, count, verdict):
    corridor = way("corridor", extinguishers=[{"type": "ВВК-3,5", "count": count}])
    result = house(
        office(to="corridor", extinguishers=own), ways=[corridor], building={"facts": {"is_administrative": True}}
    )
    assert result.verdicts["office.rules.office_gas_extinguishers"] == verdict


@pytest.mark.parametrize(("overlooks", "verdict"), [(False, "late"), (True, "in_time")])
def test_a_glazed_cabin_sees_the_fire(overlooks, verdict):
    result = house(office(to="hall", overlooks=overlooks), hall(people=0, exits=[door(), door()]))
    assert result.verdicts["office.current.evacuation_class"] == verdict


def test_glazing_is_among_the_cures():
    result = house(office(to="hall"), hall(people=0, category="Д"))
    assert [room.id for room in result.survey.rooms["main"].plan.cures[0].glazed] == ["office"]
    assert "Засклити" in words_of(result)


def test_smoke_comes_sooner_to_a_mezzanine():
    cabin = office(to="stair", overlooks=True, elevation="4 м")
    result = house(cabin, hall(), ways=[way("stair", "hall", "stairs_down", 6)])
    values, height = result.values, (1.7 + 4) / 8
    assert values["hall.current.on_office.height_factor"] == pytest.approx(height * math.exp(1.4 * height))
    raised = values["hall.current.on_office.raised_critical_time"]
    assert raised < 0.6 * values["hall.current.critical_time"]
    assert values["hall.current.fire.escape_1.time_available"] == pytest.approx(48 * raised)
    assert "contradiction" not in codes(result)
    assert "office.recommended.exits_bought" not in values


@pytest.mark.parametrize(("fire", "power"), [(None, 1 / 3), ({"material": "acetone", "pool_area": "1 м²"}, 1)])
def test_smoke_fills_the_next_room_and_its_people_start_on_it(fire, power):
    values = house(room("store", 12, 6, 4, 0, [door(to="hall")], fire=fire), hall()).values
    own = values["store.current.critical_time"]
    assert values["store.current.into_hall.filling_time"] == pytest.approx(own * (1 + 11520 / 288) ** power)
    needed = 60 * (own + values["hall.current.start_time"] + values["main.current.evacuation_time"])
    assert values["store.current.fire.escape_1.time_needed"] == pytest.approx(needed)


@pytest.mark.parametrize("change", [{"exits": [door(to="hall", fire_door=True)]}, {"category": "Д"}])
def test_a_fire_door_or_a_harmless_room_keeps_the_smoke_in(change):
    store = room("store", people=0, exits=[door(to="hall")]) | change
    assert "store.current.into_hall.filling_time" not in house(store, hall()).values


def test_a_fork_divides_by_what_follows():
    stairs = [way("a", kind="stairs_down", width=1), way("b", kind="stairs_down", width=3)]
    values = house(office(to="c", people=40, floor=2), ways=[way("c", ["a", "b"]), *stairs]).values
    assert [values[f"{name}.current.way_people"] for name in "ab"] == pytest.approx([10, 30])


def test_a_corridor_with_two_stairs():
    assert field("corridor-with-two-stairs").values["left.current.way_people"] == pytest.approx(4.5)


@pytest.mark.parametrize("closed", [{"kind": "gate"}, {"locked": True}])
def test_a_room_left_with_no_exit_is_late_and_so_is_the_one_behind_it(closed):
    result = house(office(to="hall"), room(exits=[door(**closed)]), prices=PRICES)
    for name in ("hall", "office"):
        assert (result.verdicts[f"{name}.current.evacuation_class"], result.verdicts[f"{name}.current.lateness"]) == (
            "late",
            "clear",
        )
    assert result.verdicts["hall.rules.door_width"] == "unchecked"
    assert result.verdicts["hall.recommended.evacuation_class"] == "in_time"
    text = words_of(result)
    assert "немає жодного виходу" in text
    assert "До евакуаційних виходів не зараховано" in text
    assert ("відчинялися зсередини без ключа" in text) == ("locked" in closed)


def test_a_locked_second_door_does_not_meet_the_rule():
    assert house(hall(exits=[door(), door(locked=True)])).verdicts["hall.rules.second_exit"] == "violated"


def test_the_remedy_names_the_locked_door():
    exits = [door(name="Головний"), door(name="Східна хвіртка", locked=True)]
    checks = {"exits_unlocked": {"locked_is_escape_exit": True}}
    assert "без ключа. Замкнено: «Східна хвіртка»." in words_of(house(hall(exits=exits, checks=checks)))


def test_the_brigades_distance_is_enough_until_a_loss_is_asked_for():
    brigade = {"distance": "4 км"}
    result = house(room(), fire_service=brigade)
    assert "unused_input" not in codes(result)
    assert "Відстань від пожежно-рятувальної частини" in words_of(result)
    missing = [problem.field for problem in refusal(audit(room(floor_value="900 грн/м²"), fire_service=brigade))]
    assert missing == [f"fire_service.{key}" for key in ("crews", "nozzles_a", "nozzles_b", "crew_cost")]


def test_people_can_be_given_a_door():
    exits = [door(1.8), door(4), door(4), door(0.9, people=235), door(0.9)]
    crowd = room("hall", 110, 72, 8, 500, exits, use="office", category=None, aisle_width="4 м", longest_walk="115 м")
    result = house(crowd)
    assert result.values["hall.current.exits.4.aisle.exit_people"] == 235
    assert result.verdicts["hall.current.evacuation_class"] == "late"
    # Those of a blocked exit join the rest.
    assert result.values["hall.current.without_4.exits.2.aisle.exit_people"] > 180


def test_nobody_is_a_given_number():
    shop = room("shop", people=0, exits=[door(to="corridor")])
    rest = office(exits=[door(), door(to="corridor", people=0)])
    result = house(shop, rest, ways=[way("corridor")])
    assert [result.values[f"office.current.exits.{n}.aisle.exit_people"] for n in (1, 2)] == [3, 0]
    assert result.verdicts["office.current.evacuation_class"] == "in_time"


def test_an_exit_that_the_plan_adds_takes_its_share_of_everyone():
    crowd = room(people=48, height=2.5, exits=[door(people=48), door()], aisle_width="3 м")
    values = house(crowd, prices=PRICES).values
    count = 2 + values["hall.recommended.exits_bought"]
    shares = [values[f"hall.recommended.exits.{n}.aisle.exit_people"] for n in (1, 2, 3)]
    assert shares == pytest.approx([48 * 2 / count, 0, 48 / count])


@pytest.mark.parametrize(("given", "verdict"), [("0,4 хв", "late"), ("15 хв", "in_time")])
def test_a_ways_own_critical_time(given, verdict):
    corridor = way("corridor", critical_time=given, critical_time_source="FDS 6.9, звіт 12")
    result = house(hall(people=0, exits=[door(to="corridor")]), office(to="corridor"), ways=[corridor])
    assert result.verdicts["office.current.evacuation_class"] == verdict
    assert ("critical_time_optimistic" in codes(result)) == (verdict == "in_time")
    assert "джерело: FDS 6.9, звіт 12" in words_of(result)


def test_basement_stairs_go_up_whatever_is_entered():
    result = field("basement-stairs-down")
    assert result.values["main.current.evacuation_time"] == pytest.approx(0.6553, rel=1e-3)
    assert "як сходи вгору" in warnings(result, "contradiction")


@pytest.mark.parametrize(
    ("floor", "kind", "length", "words"),
    [
        (3, "stairs_down", 10, ""),
        (3, "stairs_down", 9.9, "маршів"),
        (2, "stairs_up", 9, "сходів униз"),
        (-1, "stairs_up", 5, ""),
    ],
)
def test_doubtful_stairs(floor, kind, length, words):
    found = warnings(house(office(to="s", floor=floor), ways=[way("s", kind=kind, length=length)]), "contradiction")
    assert words in found if words else not found


@pytest.mark.parametrize(("people", "aisle", "warned"), [(200, None, True), (200, "1 м", False), (10, None, False)])
def test_an_assumed_aisle_that_is_the_bottleneck(people, aisle, warned):
    result = house(room(people=people, exits=[door(3), door(3)], aisle_width=aisle, longest_walk="15 м"))
    assert ("саме цей прохід" in warnings(result, "assumption_decides")) == warned


def test_a_door_left_open():
    result = field("office-door-left-open")
    assert (result.verdicts["b.current.evacuation_class"], result.verdicts["b.current.open_door_class"]) == (
        "in_time",
        "late",
    )
    expected = result.values["fire.current.critical_time"] * (1 + 180 / 72) ** (1 / 3)
    assert result.values["corridor.current.open_door_time"] == pytest.approx(expected)
    assert said(result)[1].word == "так, якщо двері зачинено"
    assert "пристрої самозачинення на дверях приміщень «fire», «next»" in words_of(result)


@pytest.mark.parametrize("shut", ["self_closing", "fire_door"])
def test_a_door_that_shuts_itself_is_not_tried_and_changes_no_risk(shut):
    results = [
        house(office("a", exits=[door(to="c", **mark)]), office("b", exits=[door(to="c", **mark)]), ways=[way("c")])
        for mark in ({}, {shut: True})
    ]
    assert [any("open_door" in key for key in (*r.values, *r.verdicts)) for r in results] == [True, False]
    assert len({result.values["main.current.scenario_risk"] for result in results}) == 1


@pytest.mark.parametrize(("people", "lateness"), [(10, None), (40, "marginal"), (50, "marginal"), (51, "clear")])
def test_a_near_miss(people, lateness):
    result = house(room(height=3, people=people, exits=[door(0.8)], longest_walk="20 м"))
    assert result.verdicts.get("hall.current.lateness") == lateness
    assert result.verdicts["hall.current.evacuation_class"] == ("late" if lateness else "in_time")
    assert ("уточнений розрахунок" in words_of(result)) == (lateness == "marginal")


def test_the_near_miss_is_the_method_with_its_margins_taken_off():
    shop = room(height=3, people=45, exits=[door(0.8)], longest_walk="20 м")
    gain = {"door_intensity_base": "4 м/хв", "door_intensity_slope": "6 1/хв", "door_intensity_max": "13,6 м/хв"}
    faster = house(shop, overrides={key: {"value": value, "reason": "Тест"} for key, value in gain.items()}).values
    left = 1.2 * faster["hall.current.critical_time"] - faster["hall.current.start_time"]
    expected = 60 * (left - faster["hall.current.evacuation_time"])
    assert house(shop).values["hall.current.retry_reserve"] == pytest.approx(expected)


@pytest.mark.parametrize("row", peer_rows("corridors"), ids=str)
def test_a_corridor_is_never_lost_later_than_in_cfast(row):
    assert 0.3 < corridor_time(row) / float(row["cfast_earliest_s"]) < 0.8


@pytest.mark.parametrize("row", peer_rows("fire_tests"), ids=lambda row: row["experiment"])
def test_the_heat_comes_no_later_than_in_a_real_fire_but_in_a_closet(row):
    measured = float(row["measured_60C_s"])
    assert 0.6 * measured < heat_time(row) < measured + 3 * row["experiment"].startswith("NBS")


@pytest.mark.parametrize("row", peer_rows("door_tests"), ids=lambda row: row["experiment"])
def test_a_real_door_passes_people_faster_than_ours(row):
    assert 1.5 < door_time(row) / float(row["measured_s"]) < 3.4


def test_the_diagram_draws_each_room_once_with_all_its_exits():
    page = render(sample("sawmill"), "html").decode()
    figures = [part.partition("</svg>")[0] for part in page.split('aria-label="Приміщення та шляхи евакуації"')[1:]]
    assert [figures[0].count(f">{name}<") for name in ("Заточувальна", "Бункерна", "4")] == [1, 1, 1]
    assert [label in figures[-1] for label in ("Поверх 2", "Поверх 1", "Підвальний поверх 1")] == [True] * 3


def risks(building):
    return {key: value for key, value in run(building).values.items() if key.endswith(".scenario_risk")}


@settings(max_examples=20)
@given(buildings(), st.integers(0, 3), st.sampled_from([{"kind": "gate"}, {"locked": True}]), st.booleans())
def test_a_gate_a_locked_door_or_an_outdoor_place_changes_no_risk(building, number, closed, inwards):
    changed = copy.deepcopy(building) | {"outdoors": [YARD]}
    rooms = changed["buildings"][0]["rooms"]
    rooms[number % len(rooms)]["exits"].insert(0, door(4, "r0" if inwards else "outside", **closed))
    assert risks(changed) == pytest.approx(risks(building), rel=1e-12, abs=0)


@settings(max_examples=20)
@given(st.integers(1, 300), st.integers(8, 30), st.sampled_from([None, "1 м"]), st.booleans())
def test_a_fork_into_two_equal_stairs_equals_one_twice_as_wide(people, tenths, end, is_hazardous):
    rooms = [
        office(to="c", people=people, floor=2),
        room("shop", floor=2, exits=[door(to="c", fire_door=not is_hazardous)]),
    ]

    def results(widths):
        stairs = [way(f"s{n}", kind="stairs_down", width=width) for n, width in enumerate(widths)]
        values = house(*rooms, ways=[way("c", [stair["id"] for stair in stairs], door=end), *stairs]).values
        return {k: v for k, v in values.items() if k.endswith((".scenario_risk", "current.evacuation_time"))}

    assert results([tenths / 10] * 2) == pytest.approx(results([tenths / 5]), rel=1e-9, abs=0)


@settings(max_examples=15)
@given(buildings(most=5))
def test_any_layout_gives_a_report_whose_lines_hold(building):
    result = run(building)
    assert_lines_hold(result.as_json())
    assert "Евакуація людей" in words_of(result)
