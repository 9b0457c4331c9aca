"""Reading the pages' text against the attachments. It holds for the layout of any release."""

import json
import re
from collections.abc import Iterator
from typing import Any

from firerisk.calc.expression import Number, parse, walk
from firerisk.calc.notation import as_text
from firerisk.norms.library import Library
from firerisk.problems import InputError
from firerisk.reading.document import read_document
from firerisk.report.evidence import AUDIT, FINGERPRINT_LABEL, HEADLINE_LABEL, NORMS, PAGES, TRACE
from firerisk.report.views.precision import rough_number
from firerisk.review.stored import StoredReport
from firerisk.units.digits import NBSP, split_superscripts, ukrainian

_DECIMAL = re.compile(rf"(?<![\d,])(?:\d{{1,3}}(?:{NBSP}\d{{3}})+|\d+),\d+(?:·10\s*−\d+)?")
_FORMULA_NUMBER = re.compile(r"(?<=[,.])\s*\((\d+\.\d+)\)$", re.MULTILINE)
# The summary shortens long names.
_CUT_SHORT = re.compile(r"[\d,]{1,30}…")
_HYPHENS = re.compile("[-‐]")
# A page's footer, with its number before or after it.
_FURNITURE = re.compile(
    rf"(?:{FINGERPRINT_LABEL} \S+\s+\d+|^\d+\s+{FINGERPRINT_LABEL} \S+(?!\s*\d))\s*\Z", re.MULTILINE
)
_LITERAL = re.compile(r"\d+(?:\.\d+)?(?:e-?\d+)?")


def text_differences(report: StoredReport, texts: list[str], carried: Library | None, fingerprint: str) -> list[str]:
    """Finding none confirms nothing: what is in the text layer need not be what a viewer shows."""
    mark = _squeezed(FINGERPRINT_LABEL + fingerprint)
    unmarked = [str(number) for number, text in enumerate(texts, 1) if mark not in _squeezed(text)]
    where = "усіх сторінках" if len(unmarked) == len(texts) else f"сторінках {', '.join(unmarked)}"
    return [
        *[f"На {where} надруковано інший відбиток, ніж дають вкладення."] * bool(unmarked),
        *_formula_differences(report, texts),
        *_stray_numbers(report, texts, carried),
        *_headline_differences(report, texts),
        *_version_differences(report, texts),
    ]


def _flat(text: str) -> str:
    """Text as a page gives it back: superscripts are plain digits there."""
    return "".join(run for run, _ in split_superscripts(text))


def _squeezed(text: str) -> str:
    return re.sub(r"\s", "", _flat(text))


def _formula_differences(report: StoredReport, texts: list[str]) -> Iterator[str]:
    """A formula's line ends with its result and its number, and its numbers come in order before them."""
    steps = {step["id"]: step for step in report.contents[TRACE]["steps"]}
    listed: dict[str, str] = report.contents[PAGES]["formulas"]
    found = set()
    for text in texts:
        for label in _FORMULA_NUMBER.finditer(text):
            before, step = _squeezed(text[: label.start() - 1]), steps.get(listed.get(label[1], ""))
            if step and before.endswith("=" + _squeezed(step["shown"])) and _has_numbers(before, step):
                found.add(label[1])
    whole = _squeezed("".join(_FURNITURE.sub("", text) for text in texts))
    found |= {number for number, name in listed.items() if name in steps and _is_in_annex(whole, number, steps[name])}
    for number in (number for number in listed if number not in found):
        yield f"Формула ({number}) не збігається з протоколом, або її немає на сторінках."


def _is_in_annex(whole: str, number: str, step: dict[str, Any]) -> bool:
    """In an annex a formula stands in symbols, and the first of its lines follows."""
    try:
        line = _squeezed(as_text(parse(step.get("substituted", "")), ("", "")))
    except ValueError:
        return False
    shown = _squeezed(step["shown"])
    return (
        number[0].isalpha()
        and f"({number})" in whole
        and (f"={line}={shown}" in whole or (shown.startswith(line) and f"={shown}" in whole))
    )


def _version_differences(report: StoredReport, texts: list[str]) -> Iterator[str]:
    stated = _squeezed(f"firerisk версії {report.contents[PAGES]['version']}.")
    if stated not in _HYPHENS.sub("", _squeezed("".join(_FURNITURE.sub("", text) for text in texts))):
        yield "Вкладення називають не ту версію програми, яку надруковано у вступі."


def _has_numbers(text: str, step: dict[str, Any]) -> bool:
    try:
        numbers = [leaf.literal for leaf in walk(parse(step.get("substituted", ""))) if isinstance(leaf, Number)]
        printed = [_squeezed(ukrainian(number)) for number in numbers]
    except ValueError:
        return False
    position = len(text) - (len(_squeezed(step["shown"])) if numbers[1:] else 0)
    for number in reversed(printed):
        position = text.rfind(number, 0, max(position, 0))
    return position >= 0


def _decimals(text: str) -> set[str]:
    return {_squeezed(number) for number in _DECIMAL.findall(text)}


def _stray_numbers(report: StoredReport, texts: list[str], carried: Library | None) -> Iterator[str]:
    trace, norms = report.contents[TRACE], json.dumps(report.contents[NORMS], ensure_ascii=False)
    # The annex prints scales and tables whole, in the report's own digits.
    whole = [edition.content for edition in carried.values.editions()] if carried else []
    audit = report.contents[AUDIT].decode(errors="replace")
    known = _decimals(_flat("\n".join([json.dumps(trace, ensure_ascii=False), audit, norms, *whole])))
    lines = [
        item.get("substituted", "")
        for step in (*trace["steps"], *trace["grounds"].values())
        for item in (step, step.get("condition") or {})
    ]
    known |= {_squeezed(ukrainian(number)) for number in set(_LITERAL.findall(" ".join(lines)))}
    rounded = (rough_number(step["value"], step["unit"], step["id"].rpartition(".")[2]) for step in trace["steps"])
    known |= _decimals(_flat("\n".join(rounded)))
    # A page breaks the auditor's own figures wherever a line ends or a digit is raised.
    prose = _squeezed(audit + _audit_texts(report))
    for page, text in enumerate(texts, 1):
        if stray := sorted(number for number in _decimals(_CUT_SHORT.sub("", text)) - known if number not in prose):
            yield f"Сторінка {page}: у вкладеннях немає чисел {'; '.join(stray[:5])}."


def _audit_texts(report: StoredReport) -> str:
    """With YAML's escapes and folded lines undone."""
    try:
        return json.dumps(read_document(report.contents[AUDIT], AUDIT).tree, ensure_ascii=False)
    except InputError:
        return ""


def _headline_differences(report: StoredReport, texts: list[str]) -> Iterator[str]:
    grounds = report.contents[TRACE]["grounds"]
    headline = grounds.get("site.overall_class") or grounds.get("site.risk_class")
    if not headline:
        return
    label, verdict = _squeezed(HEADLINE_LABEL), _squeezed(headline["shown"]).replace("-", "")
    statements = [
        (page, rest)
        for page, text in enumerate(texts, 1)
        for rest in _HYPHENS.sub("", _squeezed(text)).split(label)[1:]
    ]
    if label in _squeezed(report.contents[AUDIT].decode(errors="replace")):
        # The audit's own text has the same words, so only the statements that agree can be told to be ours.
        statements = [(page, rest) for page, rest in statements if rest.startswith(verdict)]
    if not statements:
        yield "На сторінках немає загальної оцінки ризику."
    for page, rest in statements:
        if not rest.startswith(verdict):
            yield f"Сторінка {page}: загальна оцінка не збігається з протоколом («{headline['shown']}»)."
