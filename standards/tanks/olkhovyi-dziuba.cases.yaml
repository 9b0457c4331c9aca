format: 1
cases:
  - title: Приклад статті
    date: 2026-12-20
    inputs: {safety_factor_mean: 1.6720, safety_factor_deviation: 0.185, sample_size: 50}
    within: 0,01 %
    expect: {survival_probability: 0.99984, survival_lower_bound: 0.9986}
