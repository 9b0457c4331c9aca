"""What the protection of a state costs."""

from firerisk.audit.systems import SYSTEMS
from firerisk.engine.worksheet import Worksheet
from firerisk.methods.workshop.equipment import Fitting


def costs(sheet: Worksheet, fitting: Fitting, as_found: bool) -> None:
    priced = []
    for system in SYSTEMS:
        if fitting.counts[system] and f"prices_{system.key}_price" in sheet.given:
            priced.append(system.key)
        elif fitting.counts[system]:
            sheet.warn("no_price.system", title=system.title)
    sheet.topic = "bill"
    purchases = [sheet.formula(f"{key}_purchase") for key in priced if f"{key}_bought" in sheet.names]
    sheet.topic = "costs"
    prices, counts = [sheet[f"prices_{key}_price"] for key in priced], [sheet[f"{key}_count"] for key in priced]
    sheet.formula("protection_cost", "" if priced else "nothing", prices=prices, counts=counts)
    sheet.formula("total_cost")
    if not as_found:
        sheet.formula("extra_cost", "" if purchases else "nothing", purchases=purchases)
