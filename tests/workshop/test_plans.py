import math
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from firerisk.methods.workshop.plans import knapsack
from tests.support import findings, override, run, sample, shop, tree

# System: the field of its operating time, its mean life in hours, and the area one device serves.
SYSTEMS = {
    "control_panel": ("age", 87600, None),
    "detectors": ("age", 87600, 49),
    "sounders": ("hours_run", 100, 72),
    "smoke_vents": ("hours_run", 50, 900),
    "curtains": ("hours_run", 50, 1600),
    "door_openers": (None, math.inf, None),
}


@st.composite
def small_shops(draw):
    systems = {}
    for name, (clock, life, _) in SYSTEMS.items():
        systems[name] = {
            "price": draw(st.sampled_from([None, 0, 50, 100, 100, 650, 3000, 40_000])),
            "count": draw(st.sampled_from([0, 0, 0, 1, 2, 9])),
            "time": life * draw(st.sampled_from([0.2, 0.6, 1])) if clock else 0,
            "new": life * draw(st.sampled_from([0.15, 0.3, 0.8])) if clock else 0,
        }
    systems["control_panel"]["price"] = 2780
    return draw(st.integers(10, 50)), draw(st.sampled_from([1e-4, 1e-3, 0.01, 0.1, 1, 10, 300])), systems


def audit_of(length, frequency, systems):
    prices, protection = {}, {}
    for name, system in systems.items():
        clock = SYSTEMS[name][0]
        protection[name] = {"count": system["count"]} | ({clock: f"{system['time']} год"} if clock else {})
        if system["price"] is not None:
            prices[name] = {"price": f"{system['price']} грн"} | ({clock: f"{system['new']} год"} if clock else {})
    overrides = {"fire_frequency": override(f"{frequency} 1/рік")}
    return tree(prices=prices, b__protection=protection, overrides=overrides, b__length=f"{length} м", b__width="24 м")


def brute_force(length, frequency, systems):
    """The lowest (total cost, risk), by a model written apart from the product's. The fires are the paper's."""
    loss, fire_minutes, menus = {False: 231681.6195, True: 111367.2211}, 60.58213668, []
    for name, system in systems.items():
        _, life, coverage = SYSTEMS[name]
        required = math.ceil(length * 24 / coverage) if coverage else 4 if name == "door_openers" else 1
        kept = system["count"] if system["time"] < life else 0
        time = system["time"] if kept else system["new"]
        if system["price"] is None or kept >= required:
            counts = [kept]
        elif coverage:
            counts = [n for n in range(kept, required + 1) if n == 0 or n >= math.ceil(required / 15)]
        else:
            counts = [kept, required]
        if name == "door_openers":
            failures = [-math.expm1(-fire_minutes / 525600) if n >= 4 else 1 for n in counts]
        else:
            one = math.erfc((50 - time) / 16.7 / 2**0.5) / 2 if life == 50 else -math.expm1(-time / life)
            failures = [min(1, one * max(1, required / n)) if n else 1 for n in counts]
        menus.append([(n, 1.1 * n * (system["price"] or 0), f) for n, f in zip(counts, failures, strict=True)])
    found = []
    for state in product(*menus):
        alarm = bool(state[0][0] and state[1][0])
        risk = frequency * 16 / 24 * 0.00097 * (math.prod(f for *_, f in state) if alarm else state[2][2])
        if risk <= 1e-6:
            found.append((round(loss[alarm] + sum(cost for _, cost, _ in state), 3), risk))
    return min(found, default=None)


@settings(max_examples=150)
@given(small_shops())
def test_cheapest_equals_brute_force_and_chance_never_beats_it(case):
    values, expected = run(audit_of(*case)).values, brute_force(*case)
    if expected is None:
        assert "shop.cheapest.risk" not in values
        assert "shop.monte_carlo.risk" not in values
        return
    assert (values["shop.cheapest.total_cost"], values["shop.cheapest.risk"]) == pytest.approx(
        expected, rel=1e-7, abs=0
    )
    for other in ("monte_carlo", "recommended"):
        assert values.get(f"shop.{other}.total_cost", math.inf) >= values["shop.cheapest.total_cost"] - 1e-6
        assert values.get(f"shop.{other}.risk", 0) <= 1e-6


@given(
    st.lists(st.lists(st.tuples(st.integers(1, 9), st.integers(1, 9)), max_size=6), min_size=1, max_size=4),
    st.integers(1, 60),
)
def test_the_search_is_exact_on_any_menus(increments, need):
    menus = []
    for steps in increments:
        totals = [[sum(step[side] for step in steps[:n]) for n in range(len(steps) + 1)] for side in (0, 1)]
        menus.append(knapsack.Menu(range(len(steps) + 1), *totals))

    def cost(labels):
        picked = list(zip(menus, labels, strict=True))
        return sum(m.costs[i] for m, i in picked) if sum(m.gains[i] for m, i in picked) >= need else math.inf

    offers = [math.inf]
    knapsack.search(
        menus, need, lambda: min(offers), lambda labels: offers.append(cost(labels)) or offers[-1] < math.inf
    )
    assert min(offers) == min(map(cost, product(*(menu.labels for menu in menus))))


def test_the_recommendation_passes_both_estimates_and_the_papers_proposal_only_one():
    verdicts = sample("workshop").verdicts
    assert [verdicts[f"shop.recommended.{name}_limit_class"] for name in ("risk", "control")] == ["within", "within"]
    assert [verdicts[f"shop.proposed.{name}_limit_class"] for name in ("risk", "control")] == ["within", "exceeds"]
    assert "15 із 212" in findings(sample("workshop"))["cheapest_shortfalls"]


def test_the_random_search_is_seeded_and_counts_its_feasible_share():
    changes = {"overrides": {"fire_frequency": override("4e3 1/рік")}, "prices__door_openers": None}
    assert "shop.monte_carlo.risk" not in shop(**changes).values
    changes["overrides"] = {"fire_frequency": override("10 1/рік")}
    values = shop(**changes).values
    assert 0 < values["shop.monte_carlo.feasible_share"] < 1
    assert values == shop(**changes).values
    assert values["shop.monte_carlo.cost_above_optimum"] == pytest.approx(
        values["shop.monte_carlo.total_cost"] - values["shop.cheapest.total_cost"]
    )


def test_no_prices_no_plans():
    assert not [key for key in shop(prices=None).values if key.split(".")[1] in ("cheapest", "full", "recommended")]


@pytest.mark.parametrize("system", ["control_panel", "detectors", "sounders"])
def test_an_unpriced_essential_system_leaves_no_recommendation(system):
    result = shop(**{f"prices__{system}": None})
    assert "shop.recommended.risk" not in result.values
    assert "shop.full.risk" in result.values
    assert "не задано цін" in findings(result)["no_recommended_plan"]


def test_no_recommendation_where_nobody_gets_out():
    result = shop(b__fire__critical_time="1 хв")
    assert "shop.recommended.risk" not in result.values
    assert "не встигають вийти" in findings(result)["no_recommended_plan"]


def test_the_term_that_holds_the_risk_up_is_named():
    slow = shop(b__fire__critical_time="5 хв")
    assert slow.verdicts["shop.recommended.plan_class"] == "insufficient"
    assert "повільна евакуація" in findings(slow)["control_limit_unreachable"]
    frequent = shop(overrides={"fire_frequency": override("1 1/рік")}, prices__smoke_vents={"price": "9000 грн"})
    assert "частота виникнення пожежі" in findings(frequent)["control_limit_unreachable"]
    assert "нестача" in findings(shop(prices__control_panel=None))["risk_limit_unreachable"]


def test_a_stricter_limit_changes_the_plan():
    assert shop(overrides={"risk_limit": override("1e-12 1/рік")}).values["shop.recommended.door_openers_count"] == 4


def test_ageing_crosses_the_limits_when_it_says():
    values = sample("workshop").values
    assert values["shop.recommended.control_limit_crossed_in"] == pytest.approx(10 - 720 / 8760)
    age = f"{720 + 8760 * values['shop.recommended.risk_limit_crossed_in']} год"
    aged = {"control_panel": {"count": 1, "age": age}, "detectors": {"count": 212, "age": age}}
    then = shop(b__protection=aged | {"sounders": {"count": 144, "hours_run": "6 год"}})
    assert then.values["shop.current.risk"] == pytest.approx(1e-6)
    assert values["shop.current.risk_limit_crossed_in"] == 0
    assert "shop.recommended.risk_limit_crossed_in" not in shop(b__occupied_per_day="8 год").values


def test_the_cost_curve_falls_from_the_current_risk_to_the_full_plans():
    result = sample("workshop")
    costs, risks = zip(*result.trace.series["shop.cost_of_risk"], strict=True)
    assert (list(costs), list(risks)) == (sorted(costs), sorted(risks, reverse=True))
    ends = [result.values[f"shop.{state}.risk"] for state in ("current", "full")]
    assert [risks[0], risks[-1]] == pytest.approx(ends, rel=1e-9, abs=0)
