# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    expect: {rules.escape_routes_clear: unchecked}
  - date: 2026-12-20
    inputs: {exit_count: 1, people: 50}
    expect: {rules.single_exit_people: met}
  - date: 2026-12-20
    inputs: {exit_count: 1, people: 51}
    expect: {rules.single_exit_people: violated}
  - date: 2026-12-20
    inputs: {exit_count: 2, people: 51}
    expect: {rules.single_exit_people: not_applicable}
  - date: 2026-12-20
    inputs: {exit_count: 1, people: 0}
    expect: {rules.single_exit_people: not_applicable}
  - date: 2026-12-20
    inputs: {people: 16, is_explosive: ні, exits_open_outward: так}
    expect: {rules.door_direction: met}
  - date: 2026-12-20
    inputs: {people: 16, is_explosive: ні, exits_open_outward: ні}
    expect: {rules.door_direction: violated}
  - date: 2026-12-20
    inputs: {people: 16, is_explosive: ні}
    expect: {rules.door_direction: unchecked}
  - date: 2026-12-20
    inputs: {people: 15, is_explosive: ні}
    expect: {rules.door_direction: not_applicable}
  - date: 2026-12-20
    inputs: {people: 1, is_explosive: так, exits_open_outward: ні}
    expect: {rules.door_direction: violated}
  - date: 2026-12-20
    inputs: {has_serious_consequences: так, people: 50, visitors: 100, needs_higher_warning_type: ні}
    expect: {rules.evacuation_calculation: not_applicable}
  - date: 2026-12-20
    inputs: {has_serious_consequences: так, people: 51, visitors: 100, needs_higher_warning_type: ні}
    expect: {rules.evacuation_calculation: unchecked}
  - date: 2026-12-20
    inputs: {has_serious_consequences: так, people: 50, visitors: 101, needs_higher_warning_type: ні}
    expect: {rules.evacuation_calculation: unchecked}
  - date: 2026-12-20
    inputs: {has_serious_consequences: так, people: 50, visitors: 100, needs_higher_warning_type: так}
    expect: {rules.evacuation_calculation: unchecked}
  - date: 2026-12-20
    inputs: {has_serious_consequences: ні, people: 51, visitors: 100, needs_higher_warning_type: ні}
    expect: {rules.evacuation_calculation: not_applicable}
  - date: 2026-12-20
    inputs: {has_categorised_rooms: так}
    expect: {rules.category_signs: unchecked}
  - date: 2026-12-20
    inputs: {has_categorised_rooms: ні}
    expect: {rules.category_signs: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_retardant: так, last_check: 20.12.2025}
    expect: {rules.retardant_check: met}
  - date: 2026-12-20
    inputs: {has_fire_retardant: так, last_check: 19.12.2025}
    expect: {rules.retardant_check: violated}
  - date: 2026-12-20
    inputs: {has_fire_retardant: ні, last_check: 20.12.2025}
    expect: {rules.retardant_check: not_applicable}
  - date: 2026-12-20
    inputs: {floor: -1, has_category: так, is_explosive: ні}
    expect: {rules.basement_category: met}
  - date: 2026-12-20
    inputs: {floor: -1, has_category: так, is_explosive: так}
    expect: {rules.basement_category: violated}
  - date: 2026-12-20
    inputs: {floor: 1, has_category: так, is_explosive: ні}
    expect: {rules.basement_category: not_applicable}
  - date: 2026-12-20
    inputs: {has_window_bars: так, bars_are_opened: ні, is_exempt_room: ні, people_behind_bars: 50}
    expect: {rules.window_bars: met}
  - date: 2026-12-20
    inputs: {has_window_bars: так, bars_are_opened: ні, is_exempt_room: ні, people_behind_bars: 51}
    expect: {rules.window_bars: violated}
  - date: 2026-12-20
    inputs: {people: 1, has_locked_exit: так, exit_count: 1, locked_is_escape_exit: ні}
    expect: {rules.exits_unlocked: met}
  - date: 2026-12-20
    inputs: {people: 1, has_locked_exit: так, exit_count: 0, locked_is_escape_exit: ні}
    expect: {rules.exits_unlocked: violated}
  - date: 2026-12-20
    inputs: {people: 1, has_locked_exit: так, exit_count: 1, locked_is_escape_exit: так}
    expect: {rules.exits_unlocked: violated}
  - date: 2026-12-20
    inputs: {people: 0, has_locked_exit: так, exit_count: 1, locked_is_escape_exit: ні}
    expect: {rules.exits_unlocked: not_applicable}
  - date: 2026-12-20
    inputs: {has_ways: ні, most_people_in_room: 50}
    expect: {rules.floor_coverings: unchecked}
  - date: 2026-12-20
    inputs: {has_ways: ні, most_people_in_room: 49}
    expect: {rules.floor_coverings: not_applicable}
  - date: 2026-12-20
    inputs: {has_night_presence: так, torches: 2, staff_on_duty: 2}
    expect: {rules.torches: met}
  - date: 2026-12-20
    inputs: {has_night_presence: так, torches: 1, staff_on_duty: 2}
    expect: {rules.torches: violated}
  - date: 2026-12-20
    inputs: {has_buildings: так}
    expect: {rules.waste_removal: unchecked}
  - date: 2026-12-20
    inputs: {has_buildings: ні}
    expect: {rules.waste_removal: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_doors: так}
    expect: {rules.fire_doors_sound: unchecked}
  - date: 2026-12-20
    inputs: {has_fire_doors: ні}
    expect: {rules.fire_doors_sound: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_barriers: так}
    expect: {rules.penetrations_sealed: unchecked}
  - date: 2026-12-20
    inputs: {has_fire_barriers: ні}
    expect: {rules.penetrations_sealed: not_applicable}
  - date: 2026-12-20
    inputs: {has_attic_timber: так}
    expect: {rules.attic_retardant: unchecked}
  - date: 2026-12-20
    inputs: {has_attic_timber: ні}
    expect: {rules.attic_retardant: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_retardant: так}
    expect: {rules.retardant_contractor: unchecked}
  - date: 2026-12-20
    inputs: {has_fire_retardant: ні}
    expect: {rules.retardant_contractor: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_retardant: так}
    expect: {rules.retardant_renewed: unchecked}
  - date: 2026-12-20
    inputs: {has_fire_retardant: ні}
    expect: {rules.retardant_renewed: not_applicable}
  - date: 2026-12-20
    inputs: {has_flammables: так, has_cylinders: так}
    expect: {rules.flammables_by_outer_walls: unchecked}
  - date: 2026-12-20
    inputs: {has_flammables: ні, has_cylinders: ні}
    expect: {rules.flammables_by_outer_walls: not_applicable}
  - date: 2026-12-20
    inputs: {has_basement: так}
    expect: {rules.basement_storage: unchecked}
  - date: 2026-12-20
    inputs: {has_basement: ні}
    expect: {rules.basement_storage: not_applicable}
  - date: 2026-12-20
    inputs: {has_buildings: так}
    expect: {rules.technical_rooms: unchecked}
  - date: 2026-12-20
    inputs: {has_buildings: ні}
    expect: {rules.technical_rooms: not_applicable}
  - date: 2026-12-20
    inputs: {has_basement: так}
    expect: {rules.window_wells: unchecked}
  - date: 2026-12-20
    inputs: {has_basement: ні}
    expect: {rules.window_wells: not_applicable}
  - date: 2026-12-20
    inputs: {is_administrative: так}
    expect: {rules.no_hazards_in_offices: unchecked}
  - date: 2026-12-20
    inputs: {is_administrative: ні}
    expect: {rules.no_hazards_in_offices: not_applicable}
  - date: 2026-12-20
    inputs: {has_outside_ladders: так}
    expect: {rules.outside_ladders: unchecked}
  - date: 2026-12-20
    inputs: {has_outside_ladders: ні}
    expect: {rules.outside_ladders: not_applicable}
  - date: 2026-12-20
    inputs: {has_buildings: так}
    expect: {rules.no_flammable_cleaning: unchecked}
  - date: 2026-12-20
    inputs: {has_buildings: ні}
    expect: {rules.no_flammable_cleaning: not_applicable}
  - date: 2026-12-20
    inputs: {has_production: так}
    expect: {rules.oily_rags: unchecked}
  - date: 2026-12-20
    inputs: {has_production: ні}
    expect: {rules.oily_rags: not_applicable}
  - date: 2026-12-20
    expect: {rules.address_sign: unchecked}
  - date: 2026-12-20
    inputs: {has_buildings: так}
    expect: {rules.exits_not_reduced: unchecked}
  - date: 2026-12-20
    inputs: {has_buildings: ні}
    expect: {rules.exits_not_reduced: not_applicable}
  - date: 2026-12-20
    inputs: {holds_production: так}
    expect: {rules.aisles_between_equipment: unchecked}
  - date: 2026-12-20
    inputs: {holds_production: ні}
    expect: {rules.aisles_between_equipment: not_applicable}
  - date: 2026-12-20
    inputs: {has_way_doors: так}
    expect: {rules.way_door_direction: unchecked}
  - date: 2026-12-20
    inputs: {has_way_doors: ні}
    expect: {rules.way_door_direction: not_applicable}
  - date: 2026-12-20
    inputs: {has_stairs: так}
    expect: {rules.stair_railings: unchecked}
  - date: 2026-12-20
    inputs: {has_stairs: ні}
    expect: {rules.stair_railings: not_applicable}
  - date: 2026-12-20
    inputs: {is_empty: ні}
    expect: {rules.evacuation_lighting: unchecked}
  - date: 2026-12-20
    inputs: {is_empty: так}
    expect: {rules.evacuation_lighting: not_applicable}
  - date: 2026-12-20
    inputs: {has_exit_lights: так}
    expect: {rules.exit_lights: unchecked}
  - date: 2026-12-20
    inputs: {has_exit_lights: ні}
    expect: {rules.exit_lights: not_applicable}
  - date: 2026-12-20
    inputs: {has_ways: так}
    expect: {rules.stairwells_empty: unchecked}
  - date: 2026-12-20
    inputs: {has_ways: ні}
    expect: {rules.stairwells_empty: not_applicable}
  - date: 2026-12-20
    inputs: {has_ways: так}
    expect: {rules.closers_kept: unchecked}
  - date: 2026-12-20
    inputs: {has_ways: ні}
    expect: {rules.closers_kept: not_applicable}
