# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л}
    expect: {rules.generator_pad: unchecked}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 21 кВт, generator_tank: 100 л}
    expect: {rules.generator_pad: not_applicable}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 101 л}
    expect: {rules.generator_pad: not_applicable}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, is_in_group: так, group_tanks: 100
        л, gap: 1 м, fuel_is_the_same: так}
    expect: {rules.generator_group: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, is_in_group: так, group_tanks: 101
        л, gap: 1 м, fuel_is_the_same: так}
    expect: {rules.generator_group: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, is_in_group: так, group_tanks: 100
        л, gap: '0,9 м', fuel_is_the_same: так}
    expect: {rules.generator_group: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, is_in_group: так, group_tanks: 100
        л, gap: 1 м, fuel_is_the_same: ні}
    expect: {rules.generator_group: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, keeps_fuel: так, fuel_is_indoors_by_exception: ні, fuel: 40 л, oil: 10 кг, is_in_outbuilding: так,
      to_buildings: 7 м}
    expect: {rules.generator_fuel: met}
  - date: 2026-12-20
    inputs: {has_generators: так, keeps_fuel: так, fuel_is_indoors_by_exception: ні, fuel: 41 л, oil: 10 кг, is_in_outbuilding: так,
      to_buildings: 7 м}
    expect: {rules.generator_fuel: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, keeps_fuel: так, fuel_is_indoors_by_exception: ні, fuel: 40 л, oil: 11 кг, is_in_outbuilding: так,
      to_buildings: 7 м}
    expect: {rules.generator_fuel: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, keeps_fuel: так, fuel_is_indoors_by_exception: ні, fuel: 40 л, oil: 10 кг, is_in_outbuilding: так,
      to_buildings: '6,9 м'}
    expect: {rules.generator_fuel: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, keeps_fuel: так, fuel_is_indoors_by_exception: ні, fuel: 40 л, oil: 10 кг, is_in_outbuilding: ні,
      to_buildings: 7 м}
    expect: {rules.generator_fuel: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, fuel_is_indoors: так, room_is_fitted: так, workplaces_next_door: 5, extra_extinguishers: 2,
      room_temperature: 20 °C}
    expect: {rules.generator_fuel_indoors: met}
  - date: 2026-12-20
    inputs: {has_generators: так, fuel_is_indoors: так, room_is_fitted: так, workplaces_next_door: 6, extra_extinguishers: 2,
      room_temperature: 20 °C}
    expect: {rules.generator_fuel_indoors: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, fuel_is_indoors: так, room_is_fitted: так, workplaces_next_door: 5, extra_extinguishers: 1,
      room_temperature: 20 °C}
    expect: {rules.generator_fuel_indoors: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, fuel_is_indoors: так, room_is_fitted: так, workplaces_next_door: 5, extra_extinguishers: 2,
      room_temperature: 21 °C}
    expect: {rules.generator_fuel_indoors: violated}
  - date: 2026-12-20
    inputs: {has_generators: так, fuel_is_indoors: так, room_is_fitted: ні, workplaces_next_door: 5, extra_extinguishers: 2,
      room_temperature: 20 °C}
    expect: {rules.generator_fuel_indoors: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: 12 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 1 кВт, generator_tank: 5 л, wall_is_blank: так, is_combustible_house: ні,
      distance: 1 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 1 кВт, generator_tank: 5 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: 4 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 3 кВт, generator_tank: 15 л, wall_is_blank: так, is_combustible_house: ні,
      distance: 1 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 3 кВт, generator_tank: 15 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: 6 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 6 кВт, generator_tank: 20 л, wall_is_blank: так, is_combustible_house: ні,
      distance: 4 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 6 кВт, generator_tank: 20 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: 8 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 10 кВт, generator_tank: 50 л, wall_is_blank: так, is_combustible_house: ні,
      distance: 6 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 10 кВт, generator_tank: 50 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: 10 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, wall_is_blank: так, is_combustible_house: ні,
      distance: 10 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: 12 м}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, wall_is_blank: ні, is_combustible_house: так,
      distance: '14,4 м'}
    expect: {rules.generator_distance: met}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 1 кВт, generator_tank: 5 л, wall_is_blank: так, is_combustible_house: ні,
      distance: '0,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 1 кВт, generator_tank: 5 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: '3,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 3 кВт, generator_tank: 15 л, wall_is_blank: так, is_combustible_house: ні,
      distance: '0,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 3 кВт, generator_tank: 15 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: '5,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 6 кВт, generator_tank: 20 л, wall_is_blank: так, is_combustible_house: ні,
      distance: '3,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 6 кВт, generator_tank: 20 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: '7,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 10 кВт, generator_tank: 50 л, wall_is_blank: так, is_combustible_house: ні,
      distance: '5,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 10 кВт, generator_tank: 50 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: '9,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, wall_is_blank: так, is_combustible_house: ні,
      distance: '9,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: '11,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л, wall_is_blank: ні, is_combustible_house: так,
      distance: '14,3 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 1 кВт, generator_tank: 6 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: '5,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: '1,01 кВт', generator_tank: 5 л, wall_is_blank: ні, is_combustible_house: ні,
      distance: '5,9 м'}
    expect: {rules.generator_distance: violated}
  - date: 2026-12-20
    inputs: {has_generators: так}
    expect: {rules.generators_outdoors: unchecked}
  - date: 2026-12-20
    inputs: {has_generators: ні}
    expect: {rules.generators_outdoors: not_applicable}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л}
    expect: {rules.generator_access: unchecked}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 21 кВт, generator_tank: 100 л}
    expect: {rules.generator_access: not_applicable}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л}
    expect: {rules.generator_refuelling: unchecked}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 21 кВт, generator_tank: 100 л}
    expect: {rules.generator_refuelling: not_applicable}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 20 кВт, generator_tank: 100 л}
    expect: {rules.generator_connection: unchecked}
  - date: 2026-12-20
    inputs: {is_generator: так, generator_power: 21 кВт, generator_tank: 100 л}
    expect: {rules.generator_connection: not_applicable}
