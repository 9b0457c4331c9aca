# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {has_systems: так}
    expect: {rules.maintenance_contract: unchecked}
  - date: 2026-12-20
    inputs: {has_systems: ні}
    expect: {rules.maintenance_contract: not_applicable}
  - date: 2026-12-20
    inputs: {has_systems: так}
    expect: {rules.automatic_mode: unchecked}
  - date: 2026-12-20
    inputs: {has_systems: ні}
    expect: {rules.automatic_mode: not_applicable}
  - date: 2026-12-20
    inputs: {has_smoke_detectors: так}
    expect: {rules.dust_and_smoke_detectors: unchecked}
  - date: 2026-12-20
    inputs: {has_smoke_detectors: ні}
    expect: {rules.dust_and_smoke_detectors: not_applicable}
  - date: 2026-12-20
    inputs: {installed_detectors: 30, spares: 3}
    expect: {rules.spare_detectors: met}
  - date: 2026-12-20
    inputs: {installed_detectors: 30, spares: 2}
    expect: {rules.spare_detectors: violated}
  - date: 2026-12-20
    inputs: {installed_detectors: 0}
    expect: {rules.spare_detectors: not_applicable}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_high_hazard: так, has_ordinary_hazard: ні, spares: 36}
    expect: {rules.spare_sprinklers: met}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_high_hazard: так, has_ordinary_hazard: ні, spares: 35}
    expect: {rules.spare_sprinklers: violated}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_high_hazard: ні, has_ordinary_hazard: так, spares: 24}
    expect: {rules.spare_sprinklers: met}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_high_hazard: ні, has_ordinary_hazard: так, spares: 23}
    expect: {rules.spare_sprinklers: violated}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_high_hazard: ні, has_ordinary_hazard: ні, spares: 6}
    expect: {rules.spare_sprinklers: met}
  - date: 2026-12-20
    inputs: {has_sprinklers: так, has_high_hazard: ні, has_ordinary_hazard: ні, spares: 5}
    expect: {rules.spare_sprinklers: violated}
  - date: 2026-12-20
    inputs: {has_sprinklers: ні}
    expect: {rules.spare_sprinklers: not_applicable}
  - date: 2026-12-20
    inputs: {has_systems: так, had_fault: так, report_time: 1 год}
    expect: {rules.fault_response: met}
  - date: 2026-12-20
    inputs: {has_systems: так, had_fault: так, report_time: 61 хв}
    expect: {rules.fault_response: violated}
  - date: 2026-12-20
    inputs: {has_systems: так, had_fault: ні, report_time: 1 год}
    expect: {rules.fault_response: not_applicable}
  - date: 2025-03-11
    inputs: {has_systems: так}
    expect: {rules.maintenance_contract: not_applicable}
  - date: 2025-03-12
    inputs: {has_systems: так}
    expect: {rules.maintenance_contract: unchecked}
