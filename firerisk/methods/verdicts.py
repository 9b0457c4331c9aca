"""Placing a result on a scale of classes, or against a limit."""

from dataclasses import dataclass, replace

from firerisk.calc.formula import Check
from firerisk.calc.step import Line, Step
from firerisk.calc.trace import Verdict
from firerisk.methods.papers import OWN
from firerisk.methods.worksheet import Worksheet
from firerisk.norms.schema import Band


@dataclass(frozen=True, eq=False)
class Judgement(Check):
    """A result set against a norm, which is a limit or a scale."""

    name: str
    result: str
    norm: str


def judgement(name: str, title: str, result: str, norm: str) -> Judgement:
    return Judgement(title, f"{result} <= {norm}", name, result, norm)


def against_limit(
    sheet: Worksheet,
    rule: Judgement,
    within: tuple[str, str] = ("within", "у допустимих межах"),
    exceeds: tuple[str, str] = ("exceeds", "перевищує допустимий"),
) -> Verdict:
    line = sheet.line(rule.condition)
    passed = bool(line.value)
    if not passed:
        line = sheet.line(f"{rule.result} > {rule.norm}")
    value, label = within if passed else exceeds
    source = sheet[rule.norm].source or OWN
    verdict = Verdict(f"{sheet.prefix}.{rule.name}", rule.title, value, label, 1 - passed, source, line.operands, line)
    return record(sheet, verdict)


def on_scale(sheet: Worksheet, rule: Judgement) -> Verdict:
    edition = sheet.norms.edition(rule.norm)
    bands = edition.entry.scale or []
    index, line = find_band(sheet, rule)
    band, severity = bands[index], index / (len(bands) - 1)
    uses = tuple(dict.fromkeys((sheet[rule.result], *line.operands)))
    verdict_id = f"{sheet.prefix}.{rule.name}"
    return record(
        sheet, Verdict(verdict_id, rule.title, band.name or "", band.title, severity, edition.source, uses, line)
    )


def find_band(sheet: Worksheet, rule: Judgement) -> tuple[int, Line]:
    """The position of the band that holds the result, and the condition that shows it."""
    bands = sheet.norms.edition(rule.norm).entry.scale or []
    for index, band in enumerate(bands[:-1]):
        sheet.names[f"{rule.norm}_{index}"] = _bound(sheet, rule.norm, index, band)

    def below_end(index: int) -> str:
        return f"{rule.result} {'<=' if bands[index].up_to else '<'} {rule.norm}_{index}"

    last = len(bands) - 1
    index = next((index for index in range(last) if sheet.holds(below_end(index))), last)
    if index == 0:
        return index, sheet.line(below_end(0))
    start, strict = f"{rule.norm}_{index - 1}", bands[index - 1].up_to
    if index == last:
        return index, sheet.line(f"{rule.result} {'>' if strict else '>='} {start}")
    return index, sheet.line(f"{start} {'<' if strict else '<='} {rule.result} and {below_end(index)}")


def _bound(sheet: Worksheet, norm_id: str, index: int, band: Band) -> Step:
    edition = sheet.norms.edition(norm_id)
    assert band.bound
    what = f"класу «{band.title}»" if band.title else f"діапазону {index + 1}"
    symbol, title = (f"{edition.definition.symbol}_{{{index + 1}}}", f"{edition.definition.title}: верхня межа {what}")
    return sheet.norms.part(edition, band.name or f"bound_{index + 1}", symbol, title, band.bound)


def worst(sheet: Worksheet, name: str, title: str, verdicts: list[Verdict]) -> Verdict:
    """The worst of several verdicts on one scale; of equals, the one with the highest result."""
    chosen = max(verdicts, key=lambda verdict: (verdict.severity, verdict.uses[0].value))
    return record(sheet, replace(chosen, id=f"{sheet.prefix}.{name}", title=title))


def record(sheet: Worksheet, verdict: Verdict) -> Verdict:
    sheet.trace.verdicts[verdict.id] = verdict
    return verdict
