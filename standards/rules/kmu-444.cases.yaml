# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {last_briefing: 20.12.2025}
    expect: {rules.yearly_briefing: met}
  - date: 2026-12-20
    inputs: {last_briefing: 19.12.2025}
    expect: {rules.yearly_briefing: violated}
  - date: 2026-12-20
    inputs: {last_training: 20.12.2023}
    expect: {rules.officials_training: met}
  - date: 2026-12-20
    inputs: {last_training: 19.12.2023}
    expect: {rules.officials_training: violated}
  - date: 2026-12-20
    inputs: {has_hazardous_work: так, all_are_trained: так, last_test: 20.12.2025}
    expect: {rules.fire_minimum: met}
  - date: 2026-12-20
    inputs: {has_hazardous_work: так, all_are_trained: так, last_test: 19.12.2025}
    expect: {rules.fire_minimum: violated}
  - date: 2026-12-20
    inputs: {has_hazardous_work: так, all_are_trained: ні, last_test: 20.12.2025}
    expect: {rules.fire_minimum: violated}
