"""The reference values of a separate program, and the figures that the papers print."""

import json

import pytest
import yaml

from firerisk import calculate, render
from firerisk.audit.loading import parse_audit
from firerisk.units.digits import literal, ukrainian
from tests.support import NAMES, ROOT, as_bytes, assert_lines_hold, by_hand, run, sample, tree

CASES = ROOT / "tests" / "cases"
PUBLISHED = [
    (name, row) for name, rows in yaml.safe_load((CASES / "published.yaml").read_bytes()).items() for row in rows
]


@pytest.mark.parametrize("name", NAMES)
def test_reference_values_verdicts_and_absences(name):
    expected, result = json.loads((CASES / f"{name}.expected.json").read_bytes()), sample(name)
    # The reference declares the factory В, where its paint room makes it А, as the sample now says.
    result = run(tree(name, b__inspection__category="В")) if name == "factory" else result
    values = result.values
    assert {key: values.get(key) for key in expected["values"]} == pytest.approx(expected["values"], rel=1e-6, abs=0)
    assert {key: result.verdicts.get(key) for key in expected["verdicts"]} == expected["verdicts"]
    assert not values.keys() & set(expected["absent"])


@pytest.mark.parametrize(("name", "row"), PUBLISHED, ids=[row["id"] for _, row in PUBLISHED])
def test_published_figure(name, row):
    assert sample(name).values[row["id"]] == pytest.approx(row["printed"], rel=row["within"], abs=0)


@pytest.mark.parametrize("name", NAMES)
def test_every_substitution_gives_the_very_digits_printed(name):
    trace = sample(name).as_json()
    assert_lines_hold(trace)
    for step in (step for step in trace["steps"] if step["kind"] == "formula"):
        digits = sample(name).trace.steps[step["id"]].printing[1]
        redone = ukrainian(literal(by_hand(step["substituted"]), digits, step["unit"] == "UAH"))
        assert step["shown"].startswith(redone), step["id"]
        assert "condition" not in step or by_hand(step["condition"]["substituted"]) is True


def test_the_trace_has_the_documented_shape():
    trace = json.loads(json.dumps(sample("workshop").as_json(), allow_nan=False))
    steps = {step["id"]: step for step in trace["steps"]}
    travel, coverage = steps["shop.current.travel_time"], steps["norm.detector_coverage"]
    assert trace["format"] == 1
    assert (travel["kind"], travel["unit"], travel["substituted"]) == ("formula", "min", "60 * 1.8 * 1.4 / 32")
    assert travel["source"] == {"document": "koval-hulida", "clause": "(5)"}
    assert (coverage["kind"], coverage["value"], coverage["unit"]) == ("norm", 49, "m**2")
    assert coverage["source"].items() >= {"document": "dbn-v-2-5-56", "clause": "7.2.11", "evidence": "quoted"}.items()
    assert all(step["source"]["document"] in trace["documents"] for step in steps.values() if step["kind"] != "input")


@pytest.mark.parametrize(
    "audit",
    [
        tree(),
        tree("tank"),
        tree("site"),
        tree(b__fire__model="koval", b__fire__critical_time=None, b__people="0", b__sprinklers="так"),
        tree(audit__date="01.06.2020", b__fire__free_volume="900 м³", b__floors="2", prices=None),
    ],
)
def test_reading_only_the_subjects_that_a_file_needs_changes_nothing(audit):
    assert render(calculate(parse_audit(as_bytes(audit), "audit.yaml")), "html") == render(run(audit), "html")
