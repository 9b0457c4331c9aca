"""The tree of a result, down to its inputs and clauses. It reads a trace as JSON, fresh or stored."""

import re
from typing import Any

from firerisk.calc.expression import parse
from firerisk.calc.notation import as_text
from firerisk.norms.edition import clause_label
from firerisk.norms.schema import EVIDENCE
from firerisk.problems import InputError, Problem, did_you_mean, printable, quoted

Json = dict[str, Any]
_MAX_DEPTH = 100


def formula_number(typed: str) -> str | None:
    match = re.fullmatch(r"\(?(\d+|[А-ЯA-Z])[.,](\d+)\)?", typed.strip().upper())
    # A Latin B is the nearest to Б on a keyboard that is set for typing commands.
    return f"{match[1].replace('B', 'Б')}.{match[2]}" if match else None


def explain(trace: Json, formulas: dict[str, str], wanted: str) -> list[str]:
    """`wanted` is the id of a step or a verdict, or the number of a formula in `formulas`."""
    items = _items(trace)
    number = formula_number(wanted)
    root = formulas.get(number, "") if number else wanted
    if root not in items:
        ending = [
            name for name in items if name.endswith(f".{wanted}") or wanted.lower() in items[name]["title"].lower()
        ]
        hint = did_you_mean(wanted, ending, cutoff=0) or did_you_mean(wanted, items)
        raise InputError(
            Problem(f"У звіті немає формули ({number})." if number else f"Кроку {quoted(wanted)} немає.{hint}")
        )

    assumed = {name for names in trace["assumed"].values() for name in names}
    lines: list[str] = []
    seen: set[str] = set()

    def visit(item: Json, branch: str, indent: str) -> None:
        place = f" ({item['place']})" if item.get("place") else ""
        heading = f"{branch}{item['title']}{place}: {_equality(item)}  [{item['id']}]"
        uses = [items[name] for name in item.get("uses", ()) if name in items]
        if item["id"] in seen or len(indent) > 3 * _MAX_DEPTH:
            lines.append(f"{heading} (див. вище)")
            return
        seen.add(item["id"])
        lines.append(heading)
        bar = indent + ("│  " if uses else "   ")
        lines.extend(bar + detail for detail in _details(item, trace["documents"], item["id"] in assumed))
        for used in uses:
            last = used is uses[-1]
            visit(used, indent + ("└─ " if last else "├─ "), indent + ("   " if last else "│  "))

    visit(items[root], "", "")
    return [printable(line) for line in lines]


def browsable(trace: Json, formulas: dict[str, str]) -> Json:
    """Every step and verdict with its explanation and what it uses, for a page to walk through."""
    assumed = {name for names in trace["assumed"].values() for name in names}
    numbers, items = {step: number for number, step in formulas.items()}, _items(trace)
    places = {
        name.partition(".")[0]: item["place"]
        for name, item in items.items()
        if ".current.floor_area" in name and "place" in item
    }
    return {
        "verdicts": trace["verdicts"],
        "items": {
            name: {key: item.get(key, "") for key in ("title", "shown")}
            | {"place": item.get("place") or places.get(name.partition(".")[0], ""), "formula": numbers.get(name, "")}
            | {"details": _details(item, trace["documents"], name in assumed), "uses": item.get("uses", [])}
            for name, item in items.items()
        },
    }


def _items(trace: Json) -> dict[str, Json]:
    verdicts = {name: grounds | {"id": name, "kind": "verdict"} for name, grounds in trace["grounds"].items()}
    return {step["id"]: step for step in trace["steps"]} | verdicts


def _equality(item: Json) -> str:
    return f"{item['symbol']} = {item['shown']}" if item.get("symbol") else str(item["shown"])


def _details(item: Json, documents: dict[str, str], assumed: bool) -> list[str]:
    details = []
    if item.get("substituted") and not re.fullmatch(r"[\d.e-]+", item["substituted"]):
        details.append(f"{item['symbol']} = {item.get('symbolic', '')} = {_readable(item['substituted'])}")
    if condition := item.get("condition"):
        details.append(f"умова: {condition.get('symbolic', '')} ({_readable(condition.get('substituted', ''))})")
    if reason := item.get("reason"):
        details.append({"input": "норму замінено, підстава: ", "formula": "оскільки "}.get(item["kind"], "") + reason)
    elif item["kind"] == "input":
        details.append("прийнято, бо в описі не задано" if assumed else "задано у файлі аудиту")
    if source := item.get("source"):
        details.append(f"джерело: {source_text(source, documents)}")
    return details


def source_text(source: dict[str, str], documents: dict[str, str]) -> str:
    title = source.get("title") or documents.get(source.get("document", ""), "")
    evidence = EVIDENCE.get(source.get("evidence", ""))
    return ", ".join(filter(None, (title, clause_label(source.get("clause", ""))))) + (
        f" ({evidence})" if evidence else ""
    )


def _readable(substituted: str) -> str:
    try:
        return as_text(parse(substituted))
    except (ValueError, RecursionError):
        return substituted
