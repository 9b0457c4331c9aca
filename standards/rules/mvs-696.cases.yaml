# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {has_own_water_sources: так, last_inspection: 01.09.2026}
    expect: {rules.water_source_inspection: met}
  - date: 2026-12-20
    inputs: {has_own_water_sources: так, last_inspection: 31.08.2026}
    expect: {rules.water_source_inspection: violated}
  - date: 2026-12-20
    inputs: {has_own_water_sources: так, last_test: 01.04.2026}
    expect: {rules.water_flow_test: met}
  - date: 2026-12-20
    inputs: {has_own_water_sources: так, last_test: 31.03.2026}
    expect: {rules.water_flow_test: violated}
  - date: 2026-12-20
    inputs: {has_own_water_sources: так, has_hydrants: так, had_fault: так, delay: 2 доби}
    expect: {rules.hydrant_fault_act: met}
  - date: 2026-12-20
    inputs: {has_own_water_sources: так, has_hydrants: так, had_fault: так, delay: 3 доби}
    expect: {rules.hydrant_fault_act: violated}
  - date: 2026-12-20
    inputs: {runs_outdoor_main: так, had_shut_off: так, notice: 24 год}
    expect: {rules.shut_off_notice: met}
  - date: 2026-12-20
    inputs: {runs_outdoor_main: так, had_shut_off: так, notice: 23 год}
    expect: {rules.shut_off_notice: violated}
