"""The plan to buy: whole systems only, and safe by both estimates if any such plan is."""

from itertools import product

from firerisk.audit.systems import DETECTORS, PANEL, SOUNDERS, SYSTEMS, System
from firerisk.engine.verdicts import is_within
from firerisk.methods.workshop import risk
from firerisk.methods.workshop.equipment import Stock
from firerisk.methods.workshop.plans.space import Counts, Space, as_purchase
from firerisk.units.digits import settled

ESSENTIAL = (PANEL, DETECTORS, SOUNDERS)


def whole_purchases(system: System, stock: Stock) -> list[int]:
    """The counts to buy that leave the system complete, or absent where it may be."""
    if not stock.missing:
        return [0]
    may_be_absent = not stock.kept and system not in ESSENTIAL
    return ([0] if may_be_absent else []) + ([stock.missing] if stock.priced else [])


def find_recommended(space: Space) -> Counts | None:
    ranked = []
    stocks = space.workshop.stocks
    for counts in product(*(whole_purchases(system, stocks[system]) for system in SYSTEMS)):
        state = space.workshop.draft(as_purchase(counts))
        sheet = state.sheet
        if not sheet["route_probability"].value or not is_within(sheet, "risk_limit_class"):
            continue
        risk.control_estimate(sheet, state.fitting)
        excess = 0.0 if is_within(sheet, "plan_class") else settled(sheet["control_risk"].value)
        ranked.append((excess, settled(sheet["total_cost"].value), settled(sheet["risk"].value), counts))
    return min(ranked)[-1] if ranked else None
