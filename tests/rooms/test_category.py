"""The estimate of a category, beside the formulas worked by hand, and on both sides of each threshold."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from firerisk.norms.loading import load_library
from firerisk.report.views.actions import actions
from firerisk.report.views.answers import answers
from firerisk.report.views.site import SiteView
from tests.rooms.support import PRICES, audit, door, house, room
from tests.support import refusal, sample, words_of

SIZE = {"length": 20, "width": 10, "height": 5}
FREE = 0.8 * 20 * 10 * 5


def holding(category="В", **contents):
    return house(room(**SIZE, category=category, contents=contents))


def dust(layer, **more):
    return {"layer": f"{layer!r} мм", "density": "200 кг/м³", "heat": "17 МДж/кг"} | more


def spill(litres, substance="acetone", **more):
    return {"substance": substance, "volume": f"{litres!r} л"} | more


def estimate(result, subject="hall"):
    return result.verdicts.get(f"{subject}.current.estimated_category")


def test_dust_by_hand():
    values = holding(dust=dust(2, fine_share=0.4, released="10 кг")).values
    mass = 0.9 * 0.002 * 200 * 200 + 10
    pressure = mass * 17e6 * 101.3 * 0.5 * 0.4 / (FREE * 1.2 * 1010 * 293.15 * 3)
    assert values["hall.current.dust_overpressure"] == pytest.approx(pressure)


def test_a_spill_by_hand():
    values = holding(spill=spill(20), temperature="30 °C").values
    saturated = 10 ** (6.37551 - 1281.721 / (237.088 + 30))
    mass = min(1e-6 * math.sqrt(58.08) * saturated * 20 * 3600, 0.02 * 791)
    density, concentration = 58.08 / (22.413 * (1 + 0.00367 * 30)), 100 / (1 + 4.84 * 4)
    pressure = (900 - 101.3) * mass * 0.3 / (FREE * density) * 100 / (concentration * 3)
    assert values["hall.current.vapour_overpressure"] == pytest.approx(pressure)


@pytest.mark.parametrize(
    ("name", "boils_at"),
    [("acetone", 56.1), ("toluene", 110.6), ("ethanol", 78.3), ("butyl_acetate", 126.1)],
)
def test_the_vapour_pressure_is_atmospheric_at_the_boiling_point(name, boils_at):
    table = load_library().values[f"substance_{name}"][0].entry.table
    a, b, c = (table[f"antoine_{key}"].value for key in "abc")
    assert 10 ** (a - b / (c + boils_at)) == pytest.approx(101.3, rel=0.15)


@pytest.mark.parametrize(("share", "category"), [(0.999, "В"), (1.001, "Б")])
def test_the_layer_that_gives_the_limit(share, category):
    limit = holding(dust=dust(1, released="2 кг")).values["hall.current.dust_layer_limit"]
    assert estimate(holding(dust=dust(limit * share, released="2 кг"))) == category


@pytest.mark.parametrize(
    ("substance", "more", "above"),
    [("acetone", {}, "А"), ("acetone", {"solvent_share": 0.7}, "А"), ("xylene", {}, "А"), ("butyl_acetate", {}, "Б")],
)
def test_the_litres_that_give_the_limit(substance, more, above):
    def hot(litres):
        return holding(spill=spill(litres, substance, **more), temperature="38 °C")

    limit = hot(1).values["hall.current.spill_volume_limit"]
    assert [estimate(hot(limit * share)) for share in (0.999, 1.001)] == ["В", above]


def test_a_tray_can_keep_any_spill_under_the_limit():
    result = holding(spill=spill(500, tray_area="1 м²"))
    assert (estimate(result), "hall.current.spill_volume_limit" in result.values) == ("В", False)


@pytest.mark.parametrize(("share", "area"), [(0.7, 10), (0.71, 20)])
def test_a_thick_mixture_spreads_half_as_far(share, area):
    assert holding(spill=spill(20, solvent_share=share)).values["hall.current.spill_area"] == area


@pytest.mark.parametrize(
    ("mass", "area", "category"), [(100, 10, None), (101, 10, "В"), (100, 1, None), (101, 11, None)]
)
def test_the_fire_load_on_its_plot(mass, area, category):
    load = {"items": [{"heat": "18 МДж/кг", "mass": f"{mass} кг"}], "area": f"{area} м²"}
    assert estimate(holding("Д", fire_load=load)) == category


def test_a_load_goes_by_the_auditors_name_and_its_heat_by_that_of_the_like_material():
    load = {"items": [{"name": "соснові дошки", "material": "timber_stack", "mass": "1 т"}], "area": "10 м²"}
    used = holding(fire_load=load).trace.steps["hall.current.specific_fire_load"].uses
    assert [step.to("kg") for step in used if step.title.startswith("Маса")] == [1000]
    assert {"Маса (соснові дошки)", "Нижча теплота згоряння (штабель деревини)"} <= {step.title for step in used}


def test_loads_of_one_name_each_keep_their_row_among_the_inputs():
    items = [{"name": "<b>дошки</b>", "material": "timber_stack", "mass": f"{mass} кг"} for mass in (317, 419)]
    inputs = words_of(holding(fire_load={"items": items, "area": "10 м²"})).rpartition("Додаток А.")[2]
    inputs = inputs.partition("Додаток Б.")[0]
    assert all(words in inputs for words in ("317 кг", "419 кг", "<b>дошки</b>"))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.floats(0, 20), st.floats(0, 20), st.sampled_from(["acetone", "white_spirit", "diesel"]), st.floats(0.1, 1))
def test_more_dust_or_solvent_never_lowers_a_pressure(amount, more, substance, share):
    def pressures(x):
        x = round(x, 4)
        values = holding(dust=dust(x), spill=spill(round(x * 30, 4), substance, solvent_share=round(share, 4))).values
        return values["hall.current.dust_overpressure"], values["hall.current.vapour_overpressure"]

    assert all(after >= before for before, after in zip(pressures(amount), pressures(amount + more), strict=True))


def building_of(**volumes):
    letters = {"a": "А", "b": "Б", "d": "Д"}
    rooms = [room(key, category=letters[key], length=volume / 20, width=5, height=4) for key, volume in volumes.items()]
    return house(*rooms, building={"inspection": {"use": "production"}})


@pytest.mark.parametrize(
    ("volumes", "category"),
    [
        ({"a": 12, "b": 720, "d": 998}, "Б"),
        ({"a": 100, "d": 1900}, "Д"),
        ({"a": 102, "d": 1900}, "А"),
        ({"a": 60, "b": 60, "d": 1900}, "Б"),
    ],
)
def test_the_buildings_category_stands_in_for_one_left_out(volumes, category):
    result = building_of(**volumes)
    assert estimate(result, "main") == category
    assert result.values["main.current.inspection_criterion_1"] == (0 if category == "Д" else 36)


@pytest.mark.parametrize(("declared", "verdict"), [("В", "violated"), ("Б", "met"), ("А", "met")])
def test_an_estimate_stricter_than_declared_is_a_probable_violation(declared, verdict):
    result = holding(declared, dust=dust(5))
    assert result.verdicts["hall.rules.room_category"] == verdict
    assert all(b.is_probable for b in result.survey.breaches if b.key == "rules.room_category")


@pytest.mark.parametrize("described", [{"category": "Б"}, {"contents": {"dust": dust(8)}}])
def test_a_room_that_can_explode_never_reads_as_a_pass(described):
    shop = room(**SIZE, people=2, sprinklers=True, exits=[door(1.2), door(1.2)], **described)
    result = house(shop, prices=PRICES)
    site = SiteView(result)
    assert answers(site, site.buildings[0])[2].word == "ризик вибуху не оцінено"
    assert "ризик вибуху не оцінено" in site.headline_label
    assert "достатн" not in words_of(result).partition("Додаток А.")[0].replace("недостатн", "")
    assert any("шар ніколи не сягав" in action.text for action in actions(site)) is ("contents" in described)


def test_the_factory_declares_what_its_rooms_make_it():
    verdicts = sample("factory").verdicts
    assert "А" in (verdicts[key] for key in verdicts if key.endswith("estimated_category"))
    assert {verdicts[key] for key in verdicts if key.endswith("_category") and ".rules." in key} == {"met"}


@pytest.mark.parametrize(
    ("contents", "cause"),
    [
        ({"spill": spill(1, "квас")}, "невідома рідина"),
        ({"fire_load": {"items": [{"mass": "1 кг"}], "area": "1 м²"}}, "одне з двох"),
        ({"fire_load": {"items": [{"mass": "1 кг", "material": "дрова"}], "area": "1 м²"}}, "невідомий матеріал"),
        ({"dust": dust(1, fine_share=2)}, "fine_share"),
    ],
)
def test_refusals(contents, cause):
    assert cause in str(refusal(audit(room(contents=contents)))[0])
