# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {is_warehouse: так, racks_are_combustible: так, rack_top: 3 м, rack_to_wall: 1 м, has_heating_devices: так}
    expect: {rules.rack_height: met}
  - date: 2026-12-20
    inputs: {is_warehouse: так, racks_are_combustible: так, rack_top: 3.1 м, rack_to_wall: 1 м, has_heating_devices: так}
    expect: {rules.rack_height: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, racks_are_combustible: так, rack_top: 3 м, rack_to_wall: 0.9 м, has_heating_devices: так}
    expect: {rules.rack_height: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, racks_are_combustible: так, rack_top: 3 м, rack_to_wall: 0 м, has_heating_devices: ні}
    expect: {rules.rack_height: met}
  - date: 2026-12-20
    inputs: {is_warehouse: так, racks_are_combustible: ні, rack_top: 3 м, rack_to_wall: 1 м, has_heating_devices: так}
    expect: {rules.rack_height: not_applicable}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 1 м, stack_to_wall: 0.8 м, door_aisle: 1.5 м, gate_width: 1.5
        м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: met}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 0.9 м, stack_to_wall: 0.8 м, door_aisle: 1.5 м,
      gate_width: 1.5 м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 1 м, stack_to_wall: 0.7 м, door_aisle: 1.5 м, gate_width: 1.5
        м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 1 м, stack_to_wall: 0.8 м, door_aisle: 1.4 м, gate_width: 1.5
        м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 1 м, stack_to_wall: 0.8 м, door_aisle: 0.9 м, gate_width: 0.8
        м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 1 м, stack_to_wall: 0.8 м, door_aisle: 1.5 м, gate_width: 1.5
        м, central_aisle: 1.9 м, length: 30 м, width: 11 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 1 м, stack_to_wall: 0.8 м, door_aisle: 1.5 м, gate_width: 1.5
        м, central_aisle: 0 м, length: 30 м, width: 10 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: met}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 1 м, stack_to_wall: 0.8 м, door_aisle: 1.5 м, gate_width: 1.5
        м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: ні}
    expect: {rules.stack_aisles: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_stacks: ні, stack_aisle: 1 м, stack_to_wall: 0.8 м, door_aisle: 1.5 м, gate_width: 1.5
        м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: так}
    expect: {rules.stack_aisles: not_applicable}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_timber_structures: так}
    expect: {rules.store_retardant: unchecked}
  - date: 2026-12-20
    inputs: {is_warehouse: ні, has_timber_structures: ні}
    expect: {rules.store_retardant: not_applicable}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_hydrants: так, distance: 8 м}
    expect: {rules.timber_to_hydrant: met}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_hydrants: так, distance: 7.9 м}
    expect: {rules.timber_to_hydrant: violated}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_hydrants: ні}
    expect: {rules.timber_to_hydrant: not_applicable}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_timber_yard: так}
    expect: {rules.timber_store_plan: unchecked}
  - date: 2026-12-20
    inputs: {has_timber_store: ні, has_timber_yard: ні}
    expect: {rules.timber_store_plan: not_applicable}
  - date: 2026-12-20
    inputs: {has_timber_store: так, packs_on_one_side: так, free_driveway: 4 м}
    expect: {rules.stacking_driveway: met}
  - date: 2026-12-20
    inputs: {has_timber_store: так, packs_on_one_side: так, free_driveway: 3.9 м}
    expect: {rules.stacking_driveway: violated}
  - date: 2026-12-20
    inputs: {has_timber_store: так, packs_on_one_side: ні, free_driveway: 4 м}
    expect: {rules.stacking_driveway: violated}
  - date: 2026-12-20
    inputs: {has_timber_store: ні, packs_on_one_side: так, free_driveway: 4 м, has_timber_yard: ні}
    expect: {rules.stacking_driveway: not_applicable}
  - date: 2026-12-20
    inputs: {is_timber_store: так, on_racks: ні, distance: 0.8 м}
    expect: {rules.timber_to_wall: met}
  - date: 2026-12-20
    inputs: {is_timber_store: так, on_racks: ні, distance: 0.79 м}
    expect: {rules.timber_to_wall: violated}
  - date: 2026-12-20
    inputs: {is_timber_store: так, on_racks: так, distance: 1 м}
    expect: {rules.timber_to_wall: met}
  - date: 2026-12-20
    inputs: {is_timber_store: так, on_racks: так, distance: 0.99 м}
    expect: {rules.timber_to_wall: violated}
  - date: 2026-12-20
    inputs: {is_timber_store: ні, on_racks: ні}
    expect: {rules.timber_to_wall: not_applicable}
  - date: 2026-12-20
    inputs: {has_chip_piles: так}
    expect: {rules.chip_pile_sensors: unchecked}
  - date: 2026-12-20
    inputs: {has_chip_piles: ні}
    expect: {rules.chip_pile_sensors: not_applicable}
  - date: 2026-12-20
    inputs: {has_timber_store: так, is_fenced: так, base_is_cleared: ні, base_cover: 0.15 м}
    expect: {rules.timber_yard_ground: met}
  - date: 2026-12-20
    inputs: {has_timber_store: так, is_fenced: так, base_is_cleared: ні, base_cover: 0.14 м}
    expect: {rules.timber_yard_ground: violated}
  - date: 2026-12-20
    inputs: {has_timber_store: так, is_fenced: так, base_is_cleared: так}
    expect: {rules.timber_yard_ground: met}
  - date: 2026-12-20
    inputs: {has_timber_store: так, is_fenced: ні, base_is_cleared: ні, base_cover: 0.15 м}
    expect: {rules.timber_yard_ground: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, is_hazardous: так, floor: -1, has_smoke_exhaust: ні, window_width: '0,9 м', window_height: '1,2
        м'}
    expect: {rules.basement_store_smoke: met}
  - date: 2026-12-20
    inputs: {is_warehouse: так, is_hazardous: так, floor: -1, has_smoke_exhaust: ні, window_width: '0,89 м', window_height: '1,2
        м'}
    expect: {rules.basement_store_smoke: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, is_hazardous: так, floor: -1, has_smoke_exhaust: ні, window_width: '0,9 м', window_height: '1,19
        м'}
    expect: {rules.basement_store_smoke: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, people: 1, has_workplaces: так, only_storekeepers: так, partition: '1,8 м'}
    expect: {rules.store_workplaces: met}
  - date: 2026-12-20
    inputs: {is_warehouse: так, people: 1, has_workplaces: так, only_storekeepers: так, partition: '1,79 м'}
    expect: {rules.store_workplaces: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так, people: 1, has_workplaces: так, only_storekeepers: ні, partition: '1,8 м'}
    expect: {rules.store_workplaces: violated}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так, last_check: 20.11.2026, is_frost: так, checks_last_month: 2}
    expect: {rules.tank_vents: met}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так, last_check: 19.11.2026, is_frost: так, checks_last_month: 2}
    expect: {rules.tank_vents: violated}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так, last_check: 20.11.2026, is_frost: так, checks_last_month: 1}
    expect: {rules.tank_vents: violated}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так, has_hot_work: так, distance: 20 м}
    expect: {rules.tank_hot_work: met}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так, has_hot_work: так, distance: '19,9 м'}
    expect: {rules.tank_hot_work: violated}
  - date: 2026-12-20
    inputs: {has_flammables: так, has_drums: так, drums_are_sound: так, is_in_the_open: так, flash_point: 46 °C}
    expect: {rules.fuel_drums: met}
  - date: 2026-12-20
    inputs: {has_flammables: так, has_drums: так, drums_are_sound: так, is_in_the_open: так, flash_point: 45 °C}
    expect: {rules.fuel_drums: violated}
  - date: 2026-12-20
    inputs: {has_flammables: так, has_drums: так, drums_are_sound: ні, is_in_the_open: так, flash_point: 46 °C}
    expect: {rules.fuel_drums: violated}
  - date: 2026-12-20
    inputs: {has_cylinders: так, are_indoors: так, to_heater: 1 м, has_flame: так, to_flame: 5 м}
    expect: {rules.cylinder_heat: met}
  - date: 2026-12-20
    inputs: {has_cylinders: так, are_indoors: так, to_heater: '0,9 м', has_flame: так, to_flame: 5 м}
    expect: {rules.cylinder_heat: violated}
  - date: 2026-12-20
    inputs: {has_cylinders: так, are_indoors: так, to_heater: 1 м, has_flame: так, to_flame: '4,9 м'}
    expect: {rules.cylinder_heat: violated}
  - date: 2026-12-20
    inputs: {has_cylinders: так, are_sound_and_secured: так, are_stacked: так, stack_height: '1,5 м'}
    expect: {rules.cylinders_secured: met}
  - date: 2026-12-20
    inputs: {has_cylinders: так, are_sound_and_secured: так, are_stacked: так, stack_height: '1,51 м'}
    expect: {rules.cylinders_secured: violated}
  - date: 2026-12-20
    inputs: {has_cylinders: так, are_sound_and_secured: ні, are_stacked: так, stack_height: '1,5 м'}
    expect: {rules.cylinders_secured: violated}
  - date: 2026-12-20
    inputs: {has_timber_yard: так, has_winches: так, to_stack: 15 м, fuel: 200 л, fuel_to_winch: 10 м, fuel_to_stack: 20
        м}
    expect: {rules.engine_winches: met}
  - date: 2026-12-20
    inputs: {has_timber_yard: так, has_winches: так, to_stack: '14,9 м', fuel: 200 л, fuel_to_winch: 10 м, fuel_to_stack: 20
        м}
    expect: {rules.engine_winches: violated}
  - date: 2026-12-20
    inputs: {has_timber_yard: так, has_winches: так, to_stack: 15 м, fuel: 201 л, fuel_to_winch: 10 м, fuel_to_stack: 20
        м}
    expect: {rules.engine_winches: violated}
  - date: 2026-12-20
    inputs: {has_timber_yard: так, has_winches: так, to_stack: 15 м, fuel: 200 л, fuel_to_winch: '9,9 м', fuel_to_stack: 20
        м}
    expect: {rules.engine_winches: violated}
  - date: 2026-12-20
    inputs: {has_timber_yard: так, has_winches: так, to_stack: 15 м, fuel: 200 л, fuel_to_winch: 10 м, fuel_to_stack: '19,9
        м'}
    expect: {rules.engine_winches: violated}
  - date: 2026-12-20
    inputs: {is_warehouse: так}
    expect: {rules.store_compatibility: unchecked}
  - date: 2026-12-20
    inputs: {is_warehouse: ні}
    expect: {rules.store_compatibility: not_applicable}
  - date: 2026-12-20
    inputs: {is_warehouse: так}
    expect: {rules.store_ramps: unchecked}
  - date: 2026-12-20
    inputs: {is_warehouse: ні}
    expect: {rules.store_ramps: not_applicable}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_flammables: так, has_cylinders: так}
    expect: {rules.store_shade: unchecked}
  - date: 2026-12-20
    inputs: {is_warehouse: так, has_flammables: ні, has_cylinders: ні}
    expect: {rules.store_shade: not_applicable}
  - date: 2026-12-20
    inputs: {is_warehouse: так}
    expect: {rules.store_vehicles: unchecked}
  - date: 2026-12-20
    inputs: {is_warehouse: ні}
    expect: {rules.store_vehicles: not_applicable}
  - date: 2026-12-20
    inputs: {is_warehouse: так}
    expect: {rules.store_heaters: unchecked}
  - date: 2026-12-20
    inputs: {is_warehouse: ні}
    expect: {rules.store_heaters: not_applicable}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так, has_bund: так}
    expect: {rules.tank_bund: unchecked}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так, has_bund: ні}
    expect: {rules.tank_bund: not_applicable}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так}
    expect: {rules.tank_gaps: unchecked}
  - date: 2026-12-20
    inputs: {is_fuel_tank: ні}
    expect: {rules.tank_gaps: not_applicable}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так}
    expect: {rules.tank_sound: unchecked}
  - date: 2026-12-20
    inputs: {is_fuel_tank: ні}
    expect: {rules.tank_sound: not_applicable}
  - date: 2026-12-20
    inputs: {is_fuel_tank: так}
    expect: {rules.tank_fittings: unchecked}
  - date: 2026-12-20
    inputs: {is_fuel_tank: ні}
    expect: {rules.tank_fittings: not_applicable}
  - date: 2026-12-20
    inputs: {has_cylinders: так}
    expect: {rules.cylinder_place: unchecked}
  - date: 2026-12-20
    inputs: {has_cylinders: ні}
    expect: {rules.cylinder_place: not_applicable}
  - date: 2026-12-20
    inputs: {has_cylinders: так}
    expect: {rules.cylinders_apart: unchecked}
  - date: 2026-12-20
    inputs: {has_cylinders: ні}
    expect: {rules.cylinders_apart: not_applicable}
  - date: 2026-12-20
    inputs: {has_cylinders: так, has_gas_store: так}
    expect: {rules.cylinder_store: unchecked}
  - date: 2026-12-20
    inputs: {has_cylinders: так, has_gas_store: ні}
    expect: {rules.cylinder_store: not_applicable}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_timber_yard: так}
    expect: {rules.timber_gaps: unchecked}
  - date: 2026-12-20
    inputs: {has_timber_store: ні, has_timber_yard: ні}
    expect: {rules.timber_gaps: not_applicable}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_timber_yard: так}
    expect: {rules.timber_posts: unchecked}
  - date: 2026-12-20
    inputs: {has_timber_store: ні, has_timber_yard: ні}
    expect: {rules.timber_posts: not_applicable}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_timber_yard: так, wraps_packs: так}
    expect: {rules.pack_wrapping: unchecked}
  - date: 2026-12-20
    inputs: {has_timber_store: так, has_timber_yard: так, wraps_packs: ні}
    expect: {rules.pack_wrapping: not_applicable}
