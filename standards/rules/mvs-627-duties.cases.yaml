# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {has_production: так, has_risk_plan: так, last_review: 20.12.2021}
    expect: {rules.risk_plan_review: met}
  - date: 2026-12-20
    inputs: {has_production: так, has_risk_plan: так, last_review: 19.12.2021}
    expect: {rules.risk_plan_review: violated}
