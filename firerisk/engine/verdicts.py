"""Placing a result on a scale of classes, or against a limit."""

from dataclasses import replace

from firerisk.calc.formula import Formula
from firerisk.calc.trace import Verdict
from firerisk.engine.messages import say
from firerisk.engine.scales import find_band
from firerisk.engine.worksheet import Worksheet


def _parts(sheet: Worksheet, judgement: str) -> tuple[Formula, str, str]:
    """A judgement's term, the name of the result that it judges, and the norm that it sets it against."""
    entry = sheet.norms.formula_edition(judgement).entry
    return sheet.norms.formula(judgement), entry.judges or "", entry.against or ""


def is_within(sheet: Worksheet, judgement: str) -> bool:
    _, result, limit = _parts(sheet, judgement)
    return sheet.holds(f"{result} <= {limit}")


def against_limit(
    sheet: Worksheet,
    judgement: str,
    within: tuple[str, str] = ("within", say("verdict.limit.within")),
    exceeds: tuple[str, str] = ("exceeds", say("verdict.limit.exceeds")),
) -> Verdict:
    term, result, limit = _parts(sheet, judgement)
    passed = is_within(sheet, judgement)
    line = sheet.line(f"{result} {'<=' if passed else '>'} {limit}")
    value, label = within if passed else exceeds
    verdict_id, source = f"{sheet.prefix}.{term.name}", sheet[limit].source or term.source
    return record(sheet, Verdict(verdict_id, term.title, value, label, 1 - passed, source, line.operands, line))


def on_scale(sheet: Worksheet, judgement: str) -> Verdict:
    term, result, scale = _parts(sheet, judgement)
    edition = sheet.norms.edition(scale)
    bands = edition.entry.scale or []
    index, line = find_band(sheet, sheet.norms, sheet[result], scale)
    band, severity = bands[index], index / (len(bands) - 1)
    uses = tuple(dict.fromkeys((sheet[result], *line.operands)))
    verdict_id = f"{sheet.prefix}.{term.name}"
    return record(
        sheet, Verdict(verdict_id, term.title, band.name or "", band.title, severity, edition.source, uses, line)
    )


def worst(sheet: Worksheet, name: str, verdicts: list[Verdict], title: str = "") -> Verdict:
    """The worst of several verdicts on one scale; of equals, the one with the highest result."""
    chosen = max(verdicts, key=lambda verdict: (verdict.severity, verdict.uses[0].value))
    return record(sheet, replace(chosen, id=f"{sheet.prefix}.{name}", title=title or chosen.title))


def record(sheet: Worksheet, verdict: Verdict) -> Verdict:
    sheet.trace.verdicts[verdict.id] = verdict
    return verdict
