"""Critical time, the risks of a site, tanks and the inspection class."""

import math

import pytest

from tests.support import (
    as_bytes,
    assert_lines_hold,
    codes,
    findings,
    refusal,
    run,
    sample,
    shop,
    standards_folder,
    tree,
)

RESIN = """\
format: 1
document: {id: lab, title: Протокол випробувань}
materials:
  resin:
    title: Смола
    editions:
      - clause: таблиця 1
        evidence: read
        table:
          heat: 13,8 МДж/кг
          spread_speed: 1,32 м/хв
          burning_rate: 0,0145 кг/(м²·с)
          smoke: 0 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0,1 кг/кг
"""


def site(*folders, **changes):
    result = run(tree("site", prices=None, **changes), *folders)
    assert_lines_hold(result.as_json())
    return result


def test_a_user_adds_a_material_and_respirators_double_only_the_gases(tmp_path):
    folder = standards_folder(tmp_path, RESIN)
    bare, masked = (site(folder, b__fire__material="resin", b__fire__respirators=flag).values for flag in ("ні", "так"))
    growth = 3 * 3e5 * 0.8 * 96 * 36 * 6 / (0.785 * 0.5 * 13.8e6 * 0.0145 * 0.022**2)
    hcl = (growth * math.log(1 / (1 - 0.5 * 13.8e6 * 23e-6 / (3e5 * 0.1)))) ** (1 / 3) / 60
    assert bare["machining.current.critical_time"] == bare["machining.current.critical_time_hcl"] == pytest.approx(hcl)
    assert masked["machining.current.critical_time_hcl"] == pytest.approx(2 * hcl)
    assert masked["machining.current.critical_time_oxygen"] == pytest.approx(6.455050329)
    assert not {"machining.current.critical_time_smoke", "machining.current.critical_time_visibility"} & bare.keys()


def test_an_unknown_material_gets_the_nearest_names():
    (problem,) = refusal(tree("site", b__fire__material="woodwork_shop"))
    assert "«woodworking_shop»" in problem.message


def test_a_given_critical_time_wins_and_visibility_is_then_left_out():
    result = site(b__fire__critical_time="10 хв")
    assert result.values["machining.current.critical_time"] == 10
    assert "machining.current.critical_time_oxygen" in result.values
    assert "machining.current.control_route_probability" not in result.values
    assert "critical_time_optimistic" in codes(result)


@pytest.mark.parametrize(("length", "height", "warned"), [(30, 6, False), (30.1, 6, True), (30, 6.1, True)])
def test_the_range_of_the_one_zone_model(length, height, warned):
    result = shop(b__fire__material="plywood", b__length=f"{length} м", b__width="20 м", b__height=f"{height} м")
    assert ("zone_model_range" in codes(result)) is warned


def test_failures_of_zero_are_left_out():
    values = site(b__service_times={"wiring": ["0 год", "20 років"]}, b__protection=None).values
    assert values["machining.current.potential_risk"] == pytest.approx(1 - math.exp(-1))
    nothing = site(b__service_times={"wiring": "0 год"}, b__protection=None).values
    assert nothing["machining.current.potential_risk"] == nothing["machining.current.potential_risk_bound"] == 0
    assert nothing["site.territory_risk"] == pytest.approx(0.001742838954 * 0.04892909357)


def test_detectors_default_to_the_installed_ones_and_are_never_newer_than_new():
    assert site(b__service_times={"wiring": "0 год"}).values["machining.current.potential_risk"] == pytest.approx(
        0.329679954
    )
    fresh = site(b__service_times={"detectors": "0 год"})
    assert fresh.values["machining.current.potential_risk"] == pytest.approx(0.008185492989)
    assert "operating_time_raised" in codes(fresh)


def test_a_minute_of_service_keeps_its_digits():
    values = site(b__service_times={"switchboards": "1 хв"}, b__protection=None).values
    for name in ("potential_risk", "potential_risk_bound"):
        assert values[f"machining.current.{name}"] == pytest.approx((1 / 60 / 87600) ** 2, rel=1e-9, abs=0)


def test_a_crowd_lengthens_the_path_and_door_openers_earn_credit():
    assert site(b__people=1020).values["machining.current.group_evacuation_time"] == pytest.approx(1000 / (2 * 66))
    social = site(b__protection__door_openers={"count": 4}).values["machining.current.social_risk"]
    assert social == pytest.approx(1.557583827e-07 * -math.expm1(-0.1 / 17520), rel=1e-6, abs=0)


def test_hazards_never_reached_are_named():
    assert "не настає" in findings(sample("site"))["hazard_not_reached"]
    assert "too_few_exits" in codes(sample("site"))


def inspected(area=100, people=10, date="2026-12-20", **inspection):
    building = {
        "id": "b",
        "name": "Будівля",
        "length": f"{area / 10} м",
        "width": "10 м",
        "height": "4 м",
        "people": people,
    }
    building["inspection"] = {"category": "Д", "use": "production"} | inspection
    return run(tree("tank", tanks=None, buildings=[building], audit__date=date))


def scale(criterion, key, points, unit="", **fixed):
    return [(criterion, fixed | {key: f"{value} {unit}" if unit else value}, score) for value, score in points.items()]


@pytest.mark.parametrize(
    ("criterion", "facts", "points"),
    [
        *scale(1, "category", {"А": 36, "Б": 36, "Г": 0, "Д": 0}),
        *scale(1, "area", {999: 5, 1000: 15, 4999: 15, 5000: 36}, category="В"),
        *scale(1, "area", {4999: 5, 5000: 15, 9999: 15, 10000: 36}, category="В", use="warehouse"),
        *scale(1, "critical_infrastructure", {"I": 35, "II": 35, "III": 15, "IV": 15}),
        *scale(1, "heritage", {"national": 30, "local": 10}),
        (1, {"high_hazard": "так", "basement": "так"}, 31),
        (1, {"metro": "так"}, 28),
        (1, {"basement": "так", "category": "В"}, 10),
        *scale(2, "area", {300: 1, 301: 13, 2000: 13, 2001: 21, 7500: 21, 7501: 26, 20000: 26, 20001: 31}),
        *scale(3, "people", {49: 5, 50: 10, 400: 10, 401: 15}),
        *scale(3, "visitors", {99: 5, 100: 10, 1000: 10, 1001: 15}),
        *scale(4, "conditional_height", {8.9: 5, 9: 10, 26.5: 10, 26.6: 20, 47: 20, 47.1: 30}, "м"),
        *scale(5, "dead", {0: 0, 1: 10, 2: 10, 3: 20}),
        *scale(5, "injured", {1: 5, 4: 5, 5: 10}),
        *scale(5, "damage", {"large": 10, "very_large": 15}),
        *scale(5, "emergency", {"state": 20, "regional": 15, "local": 10, "site": 5}, injured=1),
        *scale(6, "consequence_class", {"СС1": 11, "CC2": 21, "сс3": 41}, under_construction="так"),
        *scale(7, "violations_remedied", {0: 0, 1: 1, 2: 1, 3: 3, 10: 3, 11: 5}),
        *scale(7, "violations_not_remedied", {1: 10, 2: 10, 3: 20, 10: 20, 11: 25}, violations_remedied=11),
    ],
)
def test_inspection_criteria(criterion, facts, points):
    assert inspected(**facts).values[f"b.current.inspection_criterion_{criterion}"] == points


@pytest.mark.parametrize(
    ("facts", "points", "verdict", "years"),
    [
        (
            {"under_construction": "так", "consequence_class": "СС1", "violations_remedied": 3, "injured": 1},
            19,
            "low",
            5,
        ),
        ({"people": 50, "violations_remedied": 3}, 19, "low", 5),
        ({"category": "В", "violations_remedied": 11}, 21, "medium", 3),
        ({"metro": "так", "violations_remedied": 1}, 40, "medium", 3),
        ({"heritage": "national"}, 41, "high", 2),
    ],
)
def test_inspection_class(facts, points, verdict, years):
    result = inspected(**facts)
    assert (result.values["b.current.inspection_points"], result.values["b.current.inspection_period"]) == (
        points,
        years,
    )
    assert result.verdicts["b.current.inspection_class"] == result.verdicts["site.inspection_class"] == verdict


def test_criteria_left_out_are_named_and_an_earlier_audit_gets_no_class():
    assert "одноповерхова" in findings(inspected(date="2022-12-21"))["inspection_defaults"]
    earlier = inspected(date="2022-12-20")
    assert (earlier.verdicts, codes(earlier)) == ({}, {"no_inspection_criteria"})


def test_impact_says_why_an_audit_that_needs_the_folder_has_no_before(tmp_path, cli):
    (audit := tmp_path / "audit.yaml").write_bytes(as_bytes(tree(b__fire__material="resin")))
    command = ("standards", "impact", audit, "--standards", standards_folder(tmp_path, RESIN))
    code, _, errors = cli(*command)
    assert (code, "порівняти немає з чим" in errors) == (2, True)
    assert cli(*command, "--date", "2026-12-21")[0] == 0
