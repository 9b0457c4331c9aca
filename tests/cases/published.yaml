# What the papers print for their worked examples, and why ours differs.
# `within` is the largest relative difference that the reason accounts for.
workshop:
  - {id: shop.current.free_burning_time, printed: 23.7, within: 0.002, reason: The paper rounds to 0.1 min.}
  - {id: shop.current.fire_area, printed: 87.2, within: 0.003, reason: The paper goes on from the rounded 23.7 min.}
  - {id: shop.current.localisation_area, printed: 58, within: 0.004, reason: The paper goes on from the rounded 23.7 min.}
  - id: shop.current.localisation_time
    printed: 43.6
    within: 0.006
    reason: The paper computes with 58 m² (it prints 86.4 in this line) and with the two coefficients rounded.
  - {id: shop.current.crew_time, printed: 98.7, within: 0.003, reason: A sum of rounded times.}
  - {id: shop.current.fire_loss, printed: 231225.8, within: 0.003, reason: From the rounded area and time.}
  - {id: shop.current.protection_cost, printed: 1100, within: 1.0e-9, reason: The same.}
  - {id: shop.current.sounders_failure, printed: 0.87, within: 0.04, reason: The paper rounds δ = 14.4 up to 15.}
  - {id: shop.current.evacuation_time, printed: 1.02, within: 0.001, reason: Rounding.}
  - id: shop.current.risk
    printed: 2.3e-5
    within: 0.06
    reason: The paper rounds δ = 14.4 to 15 and the evacuation probability 0.99903 to 0.999.
  - {id: shop.proposed.detectors_required, printed: 212, within: 1.0e-9, reason: The same.}
  - {id: shop.proposed.free_burning_time, printed: 18.7, within: 0.002, reason: The paper rounds to 0.1 min.}
  - {id: shop.proposed.fire_area, printed: 41.2, within: 0.006, reason: The paper goes on from the rounded 18.7 min.}
  - {id: shop.proposed.localisation_area, printed: 29.7, within: 0.006, reason: The paper goes on from the rounded 18.7 min.}
  - {id: shop.proposed.localisation_time, printed: 24, within: 0.006, reason: From the rounded area and coefficients.}
  - {id: shop.proposed.crew_time, printed: 58.3, within: 0.006, reason: A sum of rounded times.}
  - {id: shop.proposed.fire_loss, printed: 110812.2, within: 0.006, reason: From the rounded area and time.}
  - {id: shop.proposed.protection_cost, printed: 29598.67, within: 1.0e-6, reason: The same to the kopeck.}
  - id: shop.proposed.total_cost
    printed: 140350.87
    within: 0.005
    reason: From the rounded loss, and a slip in the paper's sum, which should be 140 410.87.
  - {id: shop.proposed.control_panel_failure, printed: 0.0082, within: 0.002, reason: Rounding.}
  - {id: shop.proposed.door_openers_failure, printed: 1.0e-4, within: 0.16, reason: The paper keeps one digit.}
  - id: shop.proposed.risk
    printed: 1.55e-13
    within: 0.09
    reason: The roundings of δ, of the evacuation probability and of the doors' failure, which partly cancel.
tank:
  - {id: oil.safety_factor_mean, printed: 1.672, within: 0.0005, reason: Rounding.}
  - {id: oil.safety_factor_deviation, printed: 0.185, within: 0.005, reason: The paper's own table gives 0.184.}
  - {id: oil.survival_probability, printed: 0.99984, within: 0.00005, reason: From the paper's larger deviation.}
  - {id: oil.survival_lower_bound, printed: 0.9986, within: 0.0001, reason: From the paper's larger deviation.}
