# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_warehouse: ні, is_woodworking: так, is_painting: ні, is_timber_store: ні, floor_area: 500
        м², sprinklers: ні}
    expect: {rules.suppression_required: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_warehouse: ні, is_woodworking: так, is_painting: ні, is_timber_store: ні, floor_area: 500
        м², sprinklers: так}
    expect: {rules.suppression_required: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_warehouse: ні, is_woodworking: так, is_painting: ні, is_timber_store: ні, floor_area: 499
        м², sprinklers: ні}
    expect: {rules.suppression_required: not_applicable}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_warehouse: так, is_woodworking: ні, is_painting: ні, is_timber_store: ні, floor_area: 999
        м², sprinklers: ні}
    expect: {rules.suppression_required: not_applicable}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_warehouse: так, is_woodworking: ні, is_painting: ні, is_timber_store: ні, floor_area: 1000
        м², sprinklers: ні}
    expect: {rules.suppression_required: violated}
  - date: 2026-12-20
    inputs: {has_heat_detectors: так, height: 7.5 м}
    expect: {rules.heat_detector_height: met}
  - date: 2026-12-20
    inputs: {has_heat_detectors: так, height: 7.6 м}
    expect: {rules.heat_detector_height: violated}
  - date: 2026-12-20
    inputs: {has_heat_detectors: ні}
    expect: {rules.heat_detector_height: not_applicable}
  - date: 2026-12-20
    inputs: {is_hazardous: так, people: 1, is_woodworking: так, is_painting: ні, usable_smoke_vents: 1}
    expect: {rules.smoke_exhaust: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, people: 1, is_woodworking: так, is_painting: ні, usable_smoke_vents: 0, standing_smoke_vents: 0}
    expect: {rules.smoke_exhaust: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, people: 0, is_woodworking: так, is_painting: ні}
    expect: {rules.smoke_exhaust: not_applicable}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_woodworking: так, usable_control_panel: 1, usable_detectors: 4, detectors_required: 4,
      standing_control_panel: 1, standing_detectors: 3}
    expect: {rules.alarm_required: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_woodworking: так, usable_control_panel: 1, usable_detectors: 3, detectors_required: 4,
      standing_control_panel: 1, standing_detectors: 3}
    expect: {rules.alarm_required: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_woodworking: так, usable_control_panel: 0, usable_detectors: 4, detectors_required: 4,
      standing_control_panel: 1, standing_detectors: 3}
    expect: {rules.alarm_required: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_woodworking: так, usable_control_panel: 1, usable_detectors: 0, detectors_required: 4,
      standing_control_panel: 1, standing_detectors: 4}
    expect: {rules.alarm_required: unchecked}
  - date: 2026-12-20
    inputs: {is_hazardous: ні, is_woodworking: так, usable_control_panel: 1, usable_detectors: 4, detectors_required: 4,
      standing_control_panel: 1, standing_detectors: 3}
    expect: {rules.alarm_required: not_applicable}
  - date: 2026-12-20
    inputs: {is_hazardous: так, people: 1, is_woodworking: так, usable_smoke_vents: 0, standing_smoke_vents: 1}
    expect: {rules.smoke_exhaust: unchecked}
