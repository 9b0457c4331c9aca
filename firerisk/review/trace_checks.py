"""Checking a stored trace: each line by itself, and all of them against a fresh calculation."""

import math
import re
from collections.abc import Iterator
from typing import Any

from firerisk.calc.compiled import UNDERFLOW
from firerisk.calc.evaluation import evaluator
from firerisk.calc.expression import parse
from firerisk.units.digits import NBSP, split_superscripts

# The promise of the trace format, and how closely two machines must agree.
_PRINTED, _RECOMPUTED = 2e-3, 1e-9
_KINDS = {"input": "Вихідне значення", "norm": "Норма", "formula": "Результат", "procedure": "Результат"}
Json = dict[str, Any]


def _named(step: Json) -> str:
    return f"{_KINDS[step['kind']]} «{step['title']}» ({step['id']})"


def _evaluate(text: str) -> float:
    try:
        return evaluator(parse(text), {})([])
    except (ArithmeticError, ValueError, KeyError, RecursionError):
        return math.nan


def _printed_value(shown: str) -> float | None:
    """None for words, and for a value printed as a bound or as its distance from 1."""
    flat = "".join(f"^{run}" if raised else run for run, raised in split_superscripts(shown)).replace("−", "-")
    match = re.fullmatch(rf"(?:(-?\d[\d{NBSP}]*(?:,\d+)?)·?)??(?:10\^(-?\d{{1,3}}))?(?:{NBSP}\D.*)?", flat)
    if not match or not (match[1] or match[2]):
        return None
    return float(f"{(match[1] or '1').replace(NBSP, '').replace(',', '.')}e{match[2] or 0}")


def line_differences(trace: Json) -> Iterator[str]:
    seen: set[str] = set()
    for step in trace["steps"]:
        if step["id"] in seen or not seen.issuperset(step.get("uses", ())):
            yield f"{_named(step)}: крок повторюється або спирається на крок, якого перед ним немає."
        seen.add(step["id"])
        printed = _printed_value(step["shown"])
        if printed is not None and not math.isclose(printed, step["value"], rel_tol=_PRINTED):
            yield f"{_named(step)}: надруковано {step['shown']}, а збережено {step['value']}."
        if step["kind"] == "formula":
            result = _evaluate(step.get("substituted", ""))
            if not math.isclose(result, step["value"], rel_tol=_PRINTED, abs_tol=UNDERFLOW):
                yield f"{_named(step)}: підставлені числа дають {result:.6g}, а збережено {step['value']:.6g}."
    for item in (*trace["steps"], *trace["grounds"].values()):
        if item.get("condition") and _evaluate(item["condition"].get("substituted", "")) != 1:
            yield f"«{item['title']}»: наведена умова не виконується."


def recomputation_differences(stored: Json, fresh: Json, same_release: bool) -> Iterator[str]:
    """Another release may add steps and reword them, but every stored number must come out the same."""
    recomputed = {step["id"]: step for step in fresh["steps"]}
    # Inputs and norms first: they are the cause, and the results only follow.
    for step in sorted(stored["steps"], key=lambda step: step["kind"] not in ("input", "norm")):
        twin = recomputed.pop(step["id"], None)
        if twin is None:
            yield f"{_named(step)}: повторний розрахунок такого значення не дає."
        elif step["unit"] != twin["unit"] or not math.isclose(step["value"], twin["value"], rel_tol=_RECOMPUTED):
            was, now = (
                s["shown"] if step["shown"] != twin["shown"] else f"{s['value']} {s['unit']}" for s in (step, twin)
            )
            yield f"{_named(step)}: у протоколі {was}, за вкладеними даними {now}."
        elif step["kind"] == "norm" and step.get("source") != twin["source"]:
            yield f"{_named(step)}: посилання в протоколі не збігається з посиланням у вкладених нормах."
        elif same_release and step | {"value": 0} != twin | {"value": 0}:
            yield f"{_named(step)}: запис у протоколі відрізняється від повторного розрахунку."
    yield from _verdict_differences(stored, fresh)
    if same_release:
        yield from (f"{_named(step)}: у протоколі цього кроку бракує." for step in recomputed.values())
        for part, what in (
            ("warnings", "Застереження"),
            ("findings", "Зауваги до планів"),
            ("grounds", "Підстави оцінок"),
        ):
            if stored.get(part) != fresh[part]:
                yield f"{what} в протоколі відрізняються від повторного розрахунку."


def _verdict_differences(stored: Json, fresh: Json) -> Iterator[str]:
    for verdict_id, value in stored["verdicts"].items():
        said, now = (trace["grounds"].get(verdict_id, {}).get("shown") for trace in (stored, fresh))
        if value != fresh["verdicts"].get(verdict_id):
            yield (
                f"Оцінка {verdict_id}: у протоколі {value}, за вкладеними даними "
                f"{fresh['verdicts'].get(verdict_id, 'її немає')}."
            )
        elif said != now and verdict_id.endswith(("overall_class", "legal_class", ".risk_class", "inspection_class")):
            yield f"Оцінка {verdict_id}: у протоколі її названо «{said}», а в нормах — «{now}»."
