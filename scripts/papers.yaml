# For the map of formulas: how many each paper numbers, and what became of those with no declaration of their own.
koval-hulida:
  formulas: 35
  notes:
    16: λ = 1/T is written into (15)
    17: the norm `control_panel_mtbf`
    18: the norm `detector_mtbf`
    23: the norm `sounder_mtbf`
    27: the density behind Φ in (28) and (32)
    29: the argument of Φ in (28) and (32)
koval:
  formulas: 45
  notes:
    1: the judgement `risk_limit_class`
    5: λ = 1/T is written into (4)
    6: the norm `control_panel_mtbf`
    7: the norm `detector_mtbf`
    12: the norm `sounder_mtbf`
    16: the density behind Φ in (17) and (21)
    18: the argument of Φ in (17) and (21)
    39: solved exactly in [`plans/cheapest.py`](../firerisk/methods/workshop/plans/cheapest.py)
    41: (41)–(44) are the ranges of [`plans/space.py`](../firerisk/methods/workshop/plans/space.py)
hulida-movchan:
  formulas: 32
  notes:
    1: limits for civil buildings; not used
    2: the norms `potential_risk_limit`, `territory_risk_limit`, `social_risk_limit` and `individual_risk_limit`
    5: the norm `detector_mtbf`
    8: the norms `gas_appliance_mtbf` and `gas_usage_share`
    10: the norm `wiring_mtbf`
    16: the norm `electronics_mtbf`
olkhovyi-dziuba:
  formulas: 10
  notes:
    1: the deterministic strength condition; not used
    2: the deterministic safety factor; not used
    3: the second of two so numbered is drawn in [`limit_state._simulate`](../firerisk/methods/tanks/limit_state.py); the first is not used
    4: drawn in [`limit_state._simulate`](../firerisk/methods/tanks/limit_state.py)
