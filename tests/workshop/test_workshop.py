"""Each branch and departure of the fire, the loss and the workshop's risk."""

import pytest

from tests.support import assert_lines_hold, codes, override, refusal, shop, tree

ALARM = {"control_panel": {"count": 1, "age": "1 рік"}, "detectors": {"count": 212, "age": "1 рік"}}


def current(**changes):
    result = shop(prices=None, b__measures=None, **changes)
    assert_lines_hold(result.as_json())
    values = {key.removeprefix("shop.current."): value for key, value in (result.values | result.verdicts).items()}
    return values, result


def burning_for(minutes, **changes):
    """All the free burning time is put into detection."""
    instant = {
        name: override("0 хв") for name in ("call_handling_time", "dispatch_time", "turnout_time", "deployment_time")
    }
    timing = {"detection": f"{minutes} хв", "notification": "0 хв"}
    return current(overrides=instant, fire_service__distance="0 км", b__timing__without_alarm=timing, **changes)


@pytest.mark.parametrize(("model", "speed"), [("koval-hulida", 1.3 / 1.8), ("koval", 1.3)])
def test_up_to_ten_minutes_the_fire_is_a_slow_sector(model, speed):
    values, result = burning_for(10, b__fire__model=model)
    assert values["fire_area"] == values["localisation_area"] == pytest.approx(0.785 * (0.5 * speed * 10) ** 2)
    assert values["geometric_fire_area"] == pytest.approx(0.785 * (0.5 * 1.3 / 1.8 * 10) ** 2)
    assert values["extinguishing_time"] == 0
    assert "D5" in result.departures
    assert "D5" not in burning_for(10.01, b__fire__model=model)[1].departures


def test_jets_reach_a_small_fire_whole():
    fire = {"shape": "corner", "spread_speed": "1 м/хв"}
    within, result = burning_for(15, b__fire=fire)
    assert within["localisation_area"] == within["fire_area"] == pytest.approx(0.785 * 50)
    assert "D3" in result.departures
    assert burning_for(15.1, b__fire=fire)[0]["localisation_area"] == pytest.approx(0.785 * (2 * 5.1 * 5 - 25))


def test_koval_model_on_both_sides_of_the_jets_reach():
    fire = {"shape": "open", "spread_speed": "0,5 м/хв", "model": "koval", "partitions": "так"}
    assert burning_for(14, b__fire=fire)[0]["localisation_area"] == pytest.approx(3.14 * 4.5**2)
    values, _ = burning_for(17, b__fire=fire)
    assert values["localisation_area"] == pytest.approx(3.14 * 5 * (2 * 6 - 5))
    assert values["fire_area"] == pytest.approx(3.14 * 0.25 * (25 + 49 + 0.25 * values["localisation_time"] ** 2))


@pytest.mark.parametrize("model", ["koval-hulida", "koval"])
def test_areas_are_capped_at_the_floor(model):
    values, result = current(b__length="6 м", b__width="5 м", b__fire__model=model)
    assert [values[name] for name in ("fire_area", "localisation_area", "geometric_fire_area")] == [30, 30, 30]
    assert "area_capped" in codes(result)
    assert "D4" in result.departures


@pytest.mark.parametrize(("a", "b", "diameter"), [(1, 1, 16), (2, 0, 19), (0, 3, 13)])
def test_nozzles(a, b, diameter):
    values, result = current(fire_service__nozzles_a=a, fire_service__nozzles_b=b)
    expected = 6.39 * 58.188125**0.893 / (2 * a + b) * 1.012 * (1.4983 - 0.0262 * diameter)
    assert values["localisation_time"] == pytest.approx(expected)
    assert "long_localisation" not in codes(result)


def test_a_localisation_past_four_hours_draws_a_warning():
    assert "long_localisation" in codes(current(fire_service__nozzles_a=0, fire_service__nozzles_b=1)[1])


@pytest.mark.parametrize(("length", "detectors"), [("19,6 м", 10), ("19,61 м", 11)])
def test_required_count_at_its_boundary(length, detectors):
    assert current(b__length=length, b__width="25 м")[0]["detectors_required"] == detectors


@pytest.mark.parametrize("present", ["control_panel", "detectors"])
def test_half_an_alarm_earns_nothing(present):
    vents = {"count": 12, "hours_run": "10 год"}
    values, result = current(
        b__protection={present: ALARM[present], "smoke_vents": vents, "door_openers": {"count": 4}}
    )
    assert [values[f"{name}_failure"] for name in (present, "smoke_vents", "door_openers")] == [1, 1, 1]
    assert values["free_burning_time"] == pytest.approx(23.725)
    assert "no_alarm" in codes(result)


@pytest.mark.parametrize(("count", "failure"), [(1, 1), (72, 0.1164709), (144, 0.0582355), (500, 0.0582355)])
def test_a_shortfall_raises_failure_to_at_most_one_and_a_surplus_buys_nothing(count, failure):
    assert current(b__protection__sounders__count=count)[0]["sounders_failure"] == pytest.approx(failure, rel=1e-6)


@pytest.mark.parametrize(("count", "credited"), [(3, False), (4, True)])
def test_door_openers_count_only_on_every_door(count, credited):
    assert (
        current(b__protection=ALARM | {"door_openers": {"count": count}})[0]["door_openers_failure"] < 1
    ) is credited


def test_compartments_need_no_curtains():
    values, _ = current(
        b__fire__compartments="так", b__protection=ALARM | {"curtains": {"count": 7, "hours_run": "9 год"}}
    )
    assert (values["curtains_required"], values["curtains_failure"]) == (0, 1)


@pytest.mark.parametrize(("hours", "raised"), [(0, True), (5.9, True), (6, False)])
def test_operating_time_is_at_least_that_of_a_new_device(hours, raised):
    values, result = current(b__protection__sounders__hours_run=f"{hours} год")
    assert values["sounders_failure"] == pytest.approx(0.8385907)
    assert ("operating_time_raised" in codes(result)) is raised


@pytest.mark.parametrize(("hours", "count", "time"), [(99.9, 15, 99.9), (100, 5, 6)])
def test_a_worn_out_system_is_scrapped_in_later_states(hours, count, time):
    result = shop(b__protection__sounders__hours_run=f"{hours} год", b__measures={"sounders": 5})
    assert result.values["shop.current.sounders_count"] == 10
    assert (result.values["shop.proposed.sounders_count"], result.values["shop.proposed.sounders_time"]) == (
        count,
        time,
    )
    assert ("worn_out" in codes(result)) is (hours == 100)


def test_a_system_bought_anew_takes_the_time_in_prices():
    assert shop(prices__detectors__age="2 роки").values["shop.proposed.detectors_time"] == 17520
    assert shop(prices__detectors__age="9,9 року").values["shop.proposed.detectors_time"] == pytest.approx(86724)
    assert refusal(tree(prices__detectors__age="10 років"))[0].field == "prices.detectors.age"


def test_defaults_take_the_worse_end_of_each_range():
    values, result = current(b__timing=None, b__fire__critical_time=None, fire_service__speed=None)
    assert (values["free_burning_time"], values["pre_movement_time"], values["critical_time"]) == (
        pytest.approx(30.725),
        9,
        5,
    )
    assert "norm.engine_speed" in result.as_json()["assumed"]["shop"]
    assert current(b__timing=None, b__protection=ALARM)[0]["pre_movement_time"] == 9
    assert shop(b__timing=None).values["shop.proposed.pre_movement_time"] == 2


@pytest.mark.parametrize(
    ("field", "minutes", "warned"),
    [
        ("detection", 0.25, False),
        ("detection", 0.2, True),
        ("detection", 2.1, True),
        ("pre_movement", 6, False),
        ("pre_movement", 6.1, True),
    ],
)
def test_a_time_outside_its_range_draws_a_warning(field, minutes, warned):
    assert ("outside_range" in codes(current(b__timing={"with_alarm": {field: f"{minutes} хв"}})[1])) is warned


@pytest.mark.parametrize(
    ("critical", "probability"), [(1.27, 0), (1.28, 0.000708), (5, 0.496708), (8.77, 0.999), (8.78, 0.999)]
)
def test_route_probability_branches(critical, probability):
    values, result = current(b__fire__critical_time=f"{critical} хв")
    assert values["route_probability"] == pytest.approx(probability, abs=1e-6)
    assert ("D9" in result.departures) is (critical == 8.77)


def test_stress_is_refused_beyond_its_range():
    assert current(b__evacuation__stress="0,7")[0]["evacuation_speed"] == pytest.approx(119.57, abs=0.01)
    assert refusal(tree(b__evacuation__stress="0,71"))[0].field.endswith("evacuation.stress")


@pytest.mark.parametrize(
    ("risk", "own", "legal"),
    [
        (1e-8, "negligible", "absolutely_acceptable"),
        (1.001e-8, "negligible", "acceptable"),
        (0.999e-6, "negligible", "acceptable"),
        (1e-6, "negligible", "conditionally_acceptable"),
        (1.001e-6, "medium", "conditionally_acceptable"),
        (1e-5, "medium", "conditionally_acceptable"),
        (1.00001e-5, "medium", "absolutely_unacceptable"),
        (5e-5, "medium", "absolutely_unacceptable"),
        (5.001e-5, "high", "absolutely_unacceptable"),
        (5e-4, "high", "absolutely_unacceptable"),
        (5.001e-4, "unacceptable", "absolutely_unacceptable"),
    ],
)
def test_classes_on_both_sides_of_each_bound(risk, own, legal):
    # With no devices, people always present and half of them saved, the risk is half the frequency.
    halved = {"route_probability_max": override("0,5"), "emergency_exit_probability": override("0")}
    overrides = halved | {"fire_frequency": override(f"{2 * risk} 1/рік")}
    values, _ = current(overrides=overrides, b__protection=None, b__occupied_per_day="24 год")
    assert (values["risk_class"], values["legal_class"], values["control_legal_class"]) == (own, legal, legal)


@pytest.mark.parametrize(("date", "judged"), [("2023-11-26", False), ("2023-11-27", True)])
def test_the_legal_scale_applies_from_its_date(date, judged):
    verdicts = shop(audit__date=date).verdicts
    assert ("shop.current.overall_class" in verdicts) is judged
    assert (verdicts["site.risk_class"], verdicts["shop.recommended.plan_class"]) == ("medium", "sufficient")


def test_a_norm_not_yet_in_force_is_an_error():
    assert "shop.current.risk" in shop(audit__date="2015-07-01").values
    (problem,) = refusal(tree(audit__date="2015-06-30"))
    assert (problem.field, "detector_coverage" in problem.message) == ("audit.date", True)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 0.36 * 0.36),
        ({"detectors": {"count": 211, "age": "1 рік"}}, 1),
        ({"control_panel": {"count": 1, "age": "10 років"}}, 1),
        ({"sounders": {"count": 144, "hours_run": "100 год"}}, 0.36),
        ({"smoke_vents": {"count": 11, "hours_run": "6 год"}}, 0.36),
    ],
)
def test_control_estimate_credits_only_whole_unworn_systems(changes, factor):
    whole = {"sounders": {"count": 144, "hours_run": "6 год"}, "smoke_vents": {"count": 12, "hours_run": "6 год"}}
    values, _ = current(b__sprinklers="так", b__protection=ALARM | whole | changes)
    assert values["control_risk"] == pytest.approx(0.04 * 0.1 * 16 / 24 * 0.001 * factor)


def test_an_override_is_an_input_and_a_buildings_wins():
    result = shop(overrides={"deployment_time": override("6 хв")}, b__overrides={"deployment_time": override("300 с")})
    assert result.values["norm.deployment_time"] == 7
    assert result.values["input.buildings.shop.overrides.deployment_time"] == 5
    assert result.values["shop.current.free_burning_time"] == pytest.approx(21.725)
    assert {"override", "unused_override"} <= codes(result)


def test_a_sites_own_frequency_ends_the_warning():
    assert "default_fire_frequency" in codes(shop())
    assert "default_fire_frequency" not in codes(shop(overrides={"fire_frequency": override("0,01 на рік")}))


def test_a_system_without_a_price_costs_nothing_and_says_so():
    result = shop(prices__sounders=None)
    assert (result.values["shop.current.protection_cost"], "no_price" in codes(result)) == (0, True)


def test_an_override_that_leaves_no_meaning_is_refused():
    (problem,) = refusal(tree(overrides={"water_intensity": override("1 л/(м²·с)")}))
    assert "коефіцієнт інтенсивності" in problem.message
