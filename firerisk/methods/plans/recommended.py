"""The plan to buy: whole systems only, and safe by both estimates if any such plan is."""

from itertools import product

from firerisk.audit.systems import DETECTORS, PANEL, SOUNDERS, SYSTEMS, System
from firerisk.methods import risk
from firerisk.methods.equipment import Stock
from firerisk.methods.plans.space import Counts, Space, as_purchase
from firerisk.methods.verdicts import judgement
from firerisk.units.digits import settled

ESSENTIAL = (PANEL, DETECTORS, SOUNDERS)
PLAN_CLASS = judgement("plan_class", "Достатність рекомендованого плану", "control_risk", "control_limit")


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
        if not sheet["route_probability"].value or not sheet.holds(risk.RISK_LIMIT.condition):
            continue
        risk.control_estimate(sheet, state.fitting)
        excess = 0.0 if sheet.holds(PLAN_CLASS.condition) else settled(sheet["control_risk"].value)
        ranked.append((excess, settled(sheet["total_cost"].value), settled(sheet["risk"].value), counts))
    return min(ranked)[-1] if ranked else None
