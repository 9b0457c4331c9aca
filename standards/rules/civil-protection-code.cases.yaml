# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {is_newly_started: так, is_exempt: ні}
    expect: {rules.declaration: unchecked}
  - date: 2026-12-20
    inputs: {is_newly_started: ні}
    expect: {rules.declaration: not_applicable}
