"""Samples to vary, and short ways to run them."""

import json
import math
import re
from functools import cache
from html import unescape
from pathlib import Path

import pytest

from firerisk import InputError, calculate, load, render
from firerisk.audit.loading import parse_audit
from firerisk.norms.loading import load_library
from firerisk.reading.document import read_document
from firerisk.resources import SAMPLES
from firerisk.review.looks import looking_at

ROOT = Path(__file__).parents[1]
NAMES = ("workshop", "site", "tank", "factory")
WORKSHOP = SAMPLES / "workshop.yaml"
NEW_EDITION = """\
format: 1
document:
  id: dbn-v-2-5-56
  title: ДБН В.2.5-56:2014 зі Зміною № 2
values:
  detector_coverage:
    editions:
      - from: 2026-03-01
        value: 40,96 м²
        clause: 7.2.11
        evidence: read
"""


def text_of(name):
    return (SAMPLES / f"{name}.yaml").read_text("utf-8")


def tree(name="workshop", **changes):
    """A sample with changes. A key is a path joined by `__`, where `b` is the first building and `t` the
    first tank; None removes a value."""
    root = read_document(text_of(name).encode(), name).tree
    for path, value in changes.items():
        first, *rest = path.split("__")
        *above, last = [*{"b": ["buildings", 0], "t": ["tanks", 0]}.get(first, [first]), *rest]
        node = root
        for key in above:
            node = node[key] if isinstance(key, int) else node.setdefault(key, {})
        if value is None:
            node.pop(last, None)
        else:
            node[last] = value
    return root


def as_bytes(audit):
    if isinstance(audit, dict):
        audit = json.dumps(audit, ensure_ascii=False, indent=1)
    return audit.encode() if isinstance(audit, str) else audit


def run(audit, *folders):
    return calculate(parse_audit(as_bytes(audit), "audit.yaml", load_library(folders)))


def shop(**changes):
    """The paper's shop, with changes."""
    return run(tree(**changes))


@cache
def sample(name):
    return calculate(load(SAMPLES / f"{name}.yaml"))


@cache
def sample_pdf(name):
    return render(sample(name))


def words_of(result):
    """The text of the HTML report."""
    body = render(result, "html").decode().partition("<body>")[2]
    text = re.sub(r"</?(?:a|b|i|sub|sup|span)\b[^>]*>", "", body)
    return " ".join(unescape(re.sub("<[^>]*>", " ", text)).replace("\u00ad", "").split())


def pages_of(pdf):
    with looking_at(pdf) as look:
        return [" ".join(re.sub("[\ufffe\2]|‐\r\n", "", look.text(index)).split()) for index in range(len(look))]


def refusal(audit, *folders):
    with pytest.raises(InputError) as caught:
        run(audit, *folders)
    return caught.value.problems


def codes(calculation):
    return {warning.code for warning in calculation.trace.warnings}


def findings(calculation):
    return {finding.code: finding.message for finding in calculation.trace.findings}


def override(value):
    return {"value": value, "reason": "Для перевірки"}


def standards_folder(parent, text=NEW_EDITION, name="norms"):
    folder = parent / name
    folder.mkdir(exist_ok=True)
    (folder / "change.yaml").write_text(text, encoding="utf-8")
    return folder


def by_hand(line):
    """A substituted line, worked out by Python itself rather than by the engine."""
    functions = {name: getattr(math, name) for name in ("sqrt", "exp", "log", "log10", "pi")}
    functions |= {
        "ceil": lambda x: math.ceil(float(f"{x:.12g}")),
        "floor": math.floor,
        "Phi": lambda u: math.erfc(-u / 2**0.5) / 2,
    }
    return eval(line, {"__builtins__": {"min": min, "max": max}}, functions)


def assert_lines_hold(trace):
    known = set()
    for step in trace["steps"]:
        assert known.issuperset(step.get("uses", ())), step["id"]
        known.add(step["id"])
        if step["kind"] == "formula":
            assert by_hand(step["substituted"]) == pytest.approx(step["value"], rel=2e-3, abs=1e-300), step["id"]
