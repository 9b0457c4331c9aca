import pytest

from tests.support import codes, refusal, run, sample, tree


def site_with(**changes):
    return run(tree("site", **changes))


def test_tank_draws_never_change():
    values = sample("site").values
    assert values["fuel.safety_factor_mean"] == pytest.approx(1.4366155924610475, rel=1e-12)
    assert values["fuel.safety_factor_deviation"] == pytest.approx(0.15772088718743188, rel=1e-12)
    assert site_with(t__seed=None).values["fuel.safety_factor_mean"] == values["fuel.safety_factor_mean"]
    assert site_with(t__seed=2).values["fuel.safety_factor_mean"] != values["fuel.safety_factor_mean"]
    assert site_with(t__trials=None).values["fuel.sample_size"] == 50


def test_many_trials_approach_the_true_mean_of_the_ratio():
    values = run(tree("tank", t__samples=None, t__trials=1_000_000)).values
    spread = (26 / 259) ** 2
    assert values["oil.safety_factor_mean"] == pytest.approx(425 / 259 * (1 + spread + 3 * spread**2), rel=5e-4)


def test_tank_refusals_and_warnings():
    assert refusal(tree("tank", t__trials=10))[0].field == "tanks[1].trials"
    assert refusal(tree("tank", t__samples=None, t__trials=1_000_001))[0].field == "tanks[1].trials"
    assert (
        "відхилення" in refusal(tree("tank", t__samples=[{"strength": "400 МПа", "stress": "300 МПа"}] * 3))[0].message
    )
    assert "stress_not_positive" in codes(run(tree("tank", t__samples=None, t__stress__deviation="300 МПа")))
