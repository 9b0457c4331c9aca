"""The plan of a building of rooms."""

import math
import random
from itertools import combinations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from firerisk.methods.rooms.measures import Choice, buy, layout_after
from firerisk.methods.rooms.plan import choose
from firerisk.methods.rooms.plan.covering import Budget, Item, cheapest_cover
from firerisk.methods.rooms.states import State
from tests.rooms.support import PRICES, audit, buildings, door, house, room, way
from tests.support import codes, override, run, sample, standards_folder


def weigh(current, choice):
    """A choice worked out in full, as the report would: its cost, each room's risk, and who is in time."""
    state = State(current.premises, "draft", draft=True)
    variant = buy(current, state, choice)
    state.work_out(layout_after(current.premises, choice), choice.sprinklers)
    in_time = {room for room, escape in state.tightest.items() if escape.is_in_time}
    return variant, {room: state.risk(room).value for room in state.tightest}, in_time


def brute_force(result, prices):
    """Every combination of measures, with no use of the product's options, model or search."""
    current = result.survey.rooms["main"].current

    def violates(room, *rules):
        return any(result.verdicts.get(f"{room.id}.rules.{rule}") == "violated" for rule in rules)

    def exits_forced(room):
        return violates(room, "single_exit_people", "second_exit") * (2 - len(room.egress.exits))

    def levels(is_possible, is_forced, is_priced, most=1):
        return range(is_forced, (most if is_priced else is_forced) + 1) if is_possible else [0]

    rooms = current.premises.rooms
    alarm_is_priced = not any(measure.unpriced for measure in weigh(current, Choice(alarm=True))[0].measures)
    axes = [levels(True, any(violates(room, "alarm_required") for room in rooms), alarm_is_priced)]
    for r in rooms:
        axes += [
            levels(not r.described.sprinklers, violates(r, "suppression_required"), prices["sprinklers"]),
            levels(r.floor == 1 and not r.elevation, exits_forced(r), prices["exits"], 2),
            levels(r.is_hazardous and r.egress.plain_doors, False, prices["fire_doors"]),
        ]

    def outcome(chosen):
        alarm, *rest = chosen
        sprinklers, exits, doors = ({r: n for r, n in zip(rooms, rest[kind::3], strict=True) if n} for kind in range(3))
        return weigh(current, Choice(bool(alarm), frozenset(sprinklers), exits, frozenset(doors)))

    _, least, punctual = outcome([axis[-1] for axis in axes])
    limits = {r: 1e-5 if risk <= 1e-5 * (1 + 1e-12) else 1.1 * risk for r, risk in least.items()}
    return min(
        (round(variant.cost.value, 4), sum(risks.values()))
        for variant, risks, in_time in map(outcome, product(*axes))
        if punctual <= in_time and all(risks[r] <= limit * (1 + 1e-12) for r, limit in limits.items())
    )


def planned(result):
    risks = [
        value for key, value in result.values.items() if key[0] == "r" and key.endswith(".recommended.scenario_risk")
    ]
    return result.values["main.recommended.extra_cost"], sum(risks)


@settings(max_examples=40)
@given(buildings(most=3))
def test_the_plan_equals_brute_force(building):
    result = run(building)
    assert "plan_not_proven" not in codes(result)
    assert planned(result) == pytest.approx(brute_force(result, building["prices"]), rel=1e-9, abs=0)


@settings(max_examples=150)
@given(st.integers(0, 10**6), st.integers(1, 9), st.integers(0, 3))
def test_the_cover_equals_brute_force(seed, count, rows):
    draw = random.Random(seed)
    kinds = [[draw.choice([0, 1, 1, 3, 40]) for _ in range(rows)] for _ in range(3)]
    items = []
    for size in (draw.randint(1, 400) / 10 for _ in range(count)):
        gains = tuple(size * gain for gain in draw.choice(kinds))
        items.append(Item(size, 990 * size, gains, sum(gains)))
    needs = [draw.uniform(0, 1.05) * sum(item.gains[row] for item in items) + 1e-3 for row in range(rows)]
    covers = [
        (round(sum(item.cost for item in chosen), 4), -sum(item.worth for item in chosen))
        for size in range(count + 1)
        for chosen in combinations(items, size)
        if all(sum(item.gains[row] for item in chosen) >= need for row, need in enumerate(needs))
    ]
    cover = cheapest_cover(items, needs, math.inf, Budget(math.inf))
    assert (cover is None) == (not covers)
    if covers:
        assert (cover.cost, -cover.worth) == pytest.approx(min(covers))
        assert sum(items[index].cost for index in cover.chosen) == pytest.approx(cover.cost)


def offices(count):
    draw = random.Random(1)
    return [
        room(f"r{n}", draw.randint(100, 300) / 10, draw.randint(80, 160) / 10, 4, 3, use="office", category=None)
        for n in range(count)
    ]


FREQUENT = {"fire_frequency_per_area": override("3e-5 1/(м²·рік)")}


def test_sprinklers_for_only_some_of_many_like_rooms_are_still_proven_cheapest():
    result = house(*offices(30), prices=PRICES, overrides=FREQUENT)
    areas = [value for key, value in result.values.items() if key.endswith("recommended.sprinklers_bought")]
    assert 0 < len(areas) < 30
    assert "plan_not_proven" not in codes(result)
    # The areas are so many that some subset leaves the risk within a hair of its limit.
    assert 1e-5 * (1 - 1e-5) < result.values["main.recommended.scenario_risk"] <= 1e-5


def test_a_search_that_stops_short_says_so_and_its_plan_still_holds(monkeypatch):
    monkeypatch.setattr(choose, "_LEAST_WORK", 1)
    monkeypatch.setattr(choose, "_WORK_PER_PAIR", 1)
    result = house(*offices(30), prices=PRICES, overrides=FREQUENT)
    assert "plan_not_proven" in codes(result)
    assert result.verdicts["main.recommended.plan_class"] == "sufficient"


def test_under_a_formula_of_another_shape_the_plan_is_tried_in_full(tmp_path):
    text = (
        "format: 1\ndocument: {id: example, title: Приклад}\nformulas:\n  scenario_risk:\n    editions:\n"
        "      - {from: 2026-01-01, clause: 1, evidence: read, expression: 9 * greatest(shares)}\n"
    )
    building = audit(*offices(3), prices=PRICES)
    result = run(building, standards_folder(tmp_path, text))
    assert "plan_not_proven" not in codes(result)
    assert planned(result) == pytest.approx(brute_force(result, PRICES), rel=1e-9, abs=0)
    assert planned(result) != planned(run(building))


def test_without_prices_only_what_the_rules_force_is_planned():
    result = house(room(length=60, width=24, people=60))
    bought = {key.split(".")[-1] for key in result.values if key.startswith("hall.recommended") and "_bought" in key}
    assert bought == {"detectors_bought", "sounders_bought", "sprinklers_bought", "exits_bought"}
    assert result.values["main.recommended.extra_cost"] == 0
    assert "no_price" in codes(result)


def test_the_measures_add_up_to_the_plan():
    plan = sample("factory").survey.rooms["main"].plan.variant
    assert sum(measure.cost.value for measure in plan.measures) == pytest.approx(plan.cost.value)


def cure_of(*rooms, **more):
    result = house(*rooms, prices=PRICES, **more)
    assert result.verdicts["main.recommended.plan_class"] == "insufficient"
    return result.survey.rooms["main"].plan.cures[0]


def upstairs(width=0.8, **more):
    described = room("up", 18, 12, 3, 45, [door(width, "stair")], use="office", category=None, floor=2)
    return described | {"longest_walk": "10 м", "aisle_width": "3 м"} | more


STAIR = way("stair", kind="stairs_down", width=4)


def test_the_width_that_is_named_cures_and_a_narrower_one_does_not():
    cure = cure_of(upstairs(), ways=[STAIR])
    assert (cure.escape.exposure.place.id, cure.escape.reserve.value < 0) == ("up", True)
    for width, verdict in ((cure.width.value, "in_time"), (round(cure.width.value - 0.1, 1), "late")):
        assert house(upstairs(width), ways=[STAIR]).verdicts["up.current.evacuation_class"] == verdict


def test_the_walk_that_is_named_cures_and_a_longer_one_does_not():
    far = {"people": 3, "longest_walk": "70 м"}
    cure = cure_of(upstairs(**far), ways=[STAIR])
    assert cure.width is None
    for metres, verdict in ((cure.walk.value, "in_time"), (cure.walk.value + 1, "late")):
        result = house(upstairs(**far | {"longest_walk": f"{metres} м"}), ways=[STAIR])
        assert result.verdicts["up.current.evacuation_class"] == verdict


def test_a_route_through_a_shop_is_cured_by_enclosing_it():
    cure = cure_of(upstairs(1.2, people=5), room("shop", people=0), ways=[STAIR | {"in": "shop"}])
    assert ([way.id for way in cure.enclosed], cure.width, cure.walk) == (["stair"], None, None)


def test_a_crowd_upstairs_with_one_exit_needs_a_second():
    assert cure_of(upstairs(3, people=51), ways=[STAIR]).escape.is_trap
