# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {is_category_v: так, floor_area: 1001 м², exit_count: 2}
    expect: {rules.second_exit: met}
  - date: 2026-12-20
    inputs: {is_category_v: так, floor_area: 1001 м², exit_count: 1}
    expect: {rules.second_exit: violated}
  - date: 2026-12-20
    inputs: {is_category_v: так, floor_area: 1000 м²}
    expect: {rules.second_exit: not_applicable}
  - date: 2026-12-20
    inputs: {is_category_v: ні, floor_area: 1001 м²}
    expect: {rules.second_exit: not_applicable}
