# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {site_people: 99, most_people_in_room: 49, storeys: 1, most_people_on_floor: 50}
    expect: {rules.evacuation_plans: not_applicable}
  - date: 2026-12-20
    inputs: {site_people: 100, most_people_in_room: 49, storeys: 1, most_people_on_floor: 50}
    expect: {rules.evacuation_plans: unchecked}
  - date: 2026-12-20
    inputs: {site_people: 99, most_people_in_room: 50, storeys: 1, most_people_on_floor: 50}
    expect: {rules.evacuation_plans: unchecked}
  - date: 2026-12-20
    inputs: {site_people: 99, most_people_in_room: 49, storeys: 1, most_people_on_floor: 51}
    expect: {rules.evacuation_plans: unchecked}
  - date: 2026-12-20
    inputs: {site_people: 99, most_people_in_room: 49, storeys: 2, most_people_on_floor: 25}
    expect: {rules.evacuation_plans: not_applicable}
  - date: 2026-12-20
    inputs: {site_people: 99, most_people_in_room: 49, storeys: 2, most_people_on_floor: 26}
    expect: {rules.evacuation_plans: unchecked}
  - date: 2026-12-20
    expect: {rules.fire_regime: unchecked}
  - date: 2026-12-20
    expect: {rules.staff_training: unchecked}
  - date: 2026-12-20
    expect: {rules.room_instructions: unchecked}
  - date: 2026-12-20
    inputs: {has_disabled_people: так}
    expect: {rules.instructions_for_disabled: unchecked}
  - date: 2026-12-20
    inputs: {has_disabled_people: ні}
    expect: {rules.instructions_for_disabled: not_applicable}
  - date: 2026-12-20
    inputs: {was_altered: так}
    expect: {rules.documents_updated: unchecked}
  - date: 2026-12-20
    inputs: {was_altered: ні}
    expect: {rules.documents_updated: not_applicable}
  - date: 2026-12-20
    inputs: {has_telephones: так}
    expect: {rules.telephone_plates: unchecked}
  - date: 2026-12-20
    inputs: {has_telephones: ні}
    expect: {rules.telephone_plates: not_applicable}
  - date: 2026-12-20
    expect: {rules.safety_signs: unchecked}
  - date: 2026-12-20
    inputs: {has_production: так}
    expect: {rules.material_data: unchecked}
  - date: 2026-12-20
    inputs: {has_production: ні}
    expect: {rules.material_data: not_applicable}
  - date: 2026-12-20
    inputs: {has_guards: так}
    expect: {rules.guards_instruction: unchecked}
  - date: 2026-12-20
    inputs: {has_guards: ні}
    expect: {rules.guards_instruction: not_applicable}
  - date: 2026-12-20
    inputs: {was_rebuilt: так}
    expect: {rules.rebuilding_design: unchecked}
  - date: 2026-12-20
    inputs: {was_rebuilt: ні}
    expect: {rules.rebuilding_design: not_applicable}
  - date: 2026-12-20
    expect: {rules.safety_level_kept: unchecked}
