"""What the protection of a state costs."""

from firerisk.audit.systems import SYSTEMS
from firerisk.calc.formula import Case, Formula
from firerisk.methods.equipment import BOUGHT, Fitting
from firerisk.methods.papers import OWN, koval, koval_hulida
from firerisk.methods.worksheet import Worksheet


def _with_installation(nothing: str) -> tuple[Case, Case]:
    return Case("installation_factor * ({devices})"), Case("0", variant="nothing", reason=nothing)


PROTECTION_COST = Formula(
    "protection_cost", "В_{о}", "Вартість протипожежного захисту", "UAH", koval_hulida("(7)"),
    _with_installation("пристроїв із відомою ціною немає"),
    slots={"devices": "prices_detectors_price * detectors_count"}, also=(koval("(38)"),),
)  # fmt: skip
TOTAL_COST = Formula(
    "total_cost", "В", "Сума збитків і вартості захисту", "UAH", koval_hulida("(1)"),
    "fire_loss + protection_cost", also=(koval("(30)"), koval("(40)")),
)  # fmt: skip
PURCHASE = {
    system: Formula(
        f"{system.key}_purchase", f"В_{{{system.index}}}", f"Вартість придбання {system.genitive}", "UAH", OWN,
        f"prices_{system.key}_price * {system.key}_bought",
    )
    for system in SYSTEMS
}  # fmt: skip
EXTRA_COST = Formula(
    "extra_cost", "ΔВ", "Витрати на придбання й монтаж", "UAH", koval_hulida("(7)"),
    _with_installation("закупівлі пристроїв із відомою ціною немає"), slots={"devices": "detectors_purchase"},
)  # fmt: skip


def costs(sheet: Worksheet, fitting: Fitting, as_found: bool) -> None:
    priced = []
    for system in SYSTEMS:
        if fitting.counts[system] and f"prices_{system.key}_price" in sheet.given:
            priced.append(system)
        elif fitting.counts[system]:
            sheet.warn("no_price", f"{system.title}: ціну не задано, тому у вартості захисту систему не враховано.")
    sheet.topic = "bill"
    purchases = [sheet.formula(PURCHASE[s]).term.name for s in priced if BOUGHT[s].name in sheet.names]
    sheet.topic = "costs"
    _sum(sheet, PROTECTION_COST, [f"prices_{system.key}_price * {system.key}_count" for system in priced])
    sheet.formula(TOTAL_COST)
    if not as_found:
        _sum(sheet, EXTRA_COST, purchases)


def _sum(sheet: Worksheet, formula: Formula, terms: list[str]) -> None:
    sheet.formula(formula, "" if terms else "nothing", devices=" + ".join(terms))
