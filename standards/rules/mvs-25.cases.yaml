# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {bottom_height: 1.5 м}
    expect: {rules.extinguisher_height: met}
  - date: 2026-12-20
    inputs: {bottom_height: 1.51 м}
    expect: {rules.extinguisher_height: violated}
  - date: 2026-12-20
    inputs: {sign_height: 2 м}
    expect: {rules.extinguisher_signs: met}
  - date: 2026-12-20
    inputs: {sign_height: 1.99 м}
    expect: {rules.extinguisher_signs: violated}
  - date: 2026-12-20
    inputs: {sign_height: 2.5 м}
    expect: {rules.extinguisher_signs: met}
  - date: 2026-12-20
    inputs: {sign_height: 2.51 м}
    expect: {rules.extinguisher_signs: violated}
  - date: 2026-12-20
    inputs: {last_inspection: 20.11.2026}
    expect: {rules.extinguisher_inspection: met}
  - date: 2026-12-20
    inputs: {last_inspection: 19.11.2026}
    expect: {rules.extinguisher_inspection: violated}
  - date: 2026-12-20
    inputs: {has_cold_places: так, lowest_rated_temperature: 5 °C}
    expect: {rules.extinguishers_in_winter: unchecked}
  - date: 2026-12-20
    inputs: {has_cold_places: так, lowest_rated_temperature: 4 °C}
    expect: {rules.extinguishers_in_winter: not_applicable}
  - date: 2026-12-20
    inputs: {has_cold_places: ні}
    expect: {rules.extinguishers_in_winter: not_applicable}
  - date: 2026-12-20
    inputs: {is_administrative: так, large_extinguishers: 2, storey_area: 100 м²}
    expect: {rules.office_floor_extinguishers: met}
  - date: 2026-12-20
    inputs: {is_administrative: так, large_extinguishers: 1, storey_area: 100 м²}
    expect: {rules.office_floor_extinguishers: violated}
  - date: 2026-12-20
    inputs: {is_administrative: так, large_extinguishers: 2, storey_area: 200 м², total_charge: 20 кг}
    expect: {rules.office_floor_extinguishers: met}
  - date: 2026-12-20
    inputs: {is_administrative: так, large_extinguishers: 2, storey_area: 200 м², total_charge: 19 кг}
    expect: {rules.office_floor_extinguishers: violated}
  - date: 2026-12-20
    inputs: {is_administrative: ні, large_extinguishers: 2, storey_area: 100 м²}
    expect: {rules.office_floor_extinguishers: not_applicable}
  - date: 2026-12-20
    inputs: {is_office: так, is_administrative: так, gas_extinguishers: 2, floor_area: 40 м²}
    expect: {rules.office_gas_extinguishers: met}
  - date: 2026-12-20
    inputs: {is_office: так, is_administrative: так, gas_extinguishers: 2, floor_area: 41 м²}
    expect: {rules.office_gas_extinguishers: violated}
  - date: 2026-12-20
    inputs: {is_office: так, is_administrative: так, gas_extinguishers: 2, floor_area: 20 м²}
    expect: {rules.office_gas_extinguishers: met}
  - date: 2026-12-20
    inputs: {is_office: так, is_administrative: так, gas_extinguishers: 2, floor_area: 19 м²}
    expect: {rules.office_gas_extinguishers: not_applicable}
  - date: 2026-12-20
    inputs: {is_office: так, floor_area: 19.9 м², small_gas_extinguishers: 1}
    expect: {rules.small_office_extinguisher: met}
  - date: 2026-12-20
    inputs: {is_office: так, floor_area: 19.9 м², small_gas_extinguishers: 0}
    expect: {rules.small_office_extinguisher: violated}
  - date: 2026-12-20
    inputs: {is_office: так, floor_area: 20 м²}
    expect: {rules.small_office_extinguisher: not_applicable}
  - date: 2026-12-20
    inputs: {has_garage: так, parking_places: 10, garage_sets: 1}
    expect: {rules.garage_extinguishers: met}
  - date: 2026-12-20
    inputs: {has_garage: так, parking_places: 11, garage_sets: 1}
    expect: {rules.garage_extinguishers: violated}
  - date: 2026-12-20
    inputs: {has_garage: так, parking_places: 25, garage_sets: 2}
    expect: {rules.garage_extinguishers: met}
  - date: 2026-12-20
    inputs: {has_garage: так, parking_places: 26, garage_sets: 2}
    expect: {rules.garage_extinguishers: violated}
  - date: 2026-12-20
    inputs: {has_garage: ні}
    expect: {rules.garage_extinguishers: not_applicable}
  - date: 2026-12-20
    expect: {rules.extinguisher_log: unchecked}
  - date: 2026-12-20
    expect: {rules.extinguisher_service: unchecked}
  - date: 2026-12-20
    expect: {rules.reserve_extinguishers: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: так, people: 0}
    expect: {rules.extinguishers_outside: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: так, people: 1}
    expect: {rules.extinguishers_outside: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: ні, people: 0}
    expect: {rules.extinguishers_outside: not_applicable}
  - date: 2026-12-20
    expect: {rules.live_equipment_extinguishers: unchecked}
  - date: 2026-12-20
    inputs: {is_administrative: так, is_switchboard: так, is_archive: ні, floor_area: 20 м², gas_extinguishers: 1}
    expect: {rules.technical_gas_extinguishers: met}
  - date: 2026-12-20
    inputs: {is_administrative: так, is_switchboard: так, is_archive: так, floor_area: 50 м², gas_extinguishers: 1}
    expect: {rules.technical_gas_extinguishers: met}
  - date: 2026-12-20
    inputs: {is_administrative: так, is_switchboard: так, is_archive: ні, floor_area: 21 м², gas_extinguishers: 1}
    expect: {rules.technical_gas_extinguishers: violated}
  - date: 2026-12-20
    inputs: {is_administrative: так, is_switchboard: так, is_archive: так, floor_area: 51 м², gas_extinguishers: 1}
    expect: {rules.technical_gas_extinguishers: violated}
  - date: 2026-12-20
    inputs: {has_category: так, extinguisher_share: 1, extinguisher_capacity: 12, required_capacity: 13, unrated_extinguishers: 0}
    expect: {rules.extinguishers: met}
  - date: 2026-12-20
    inputs: {has_category: так, extinguisher_share: '0,99', extinguisher_capacity: 13, required_capacity: 13,
      unrated_extinguishers: 0}
    expect: {rules.extinguishers: met}
  - date: 2026-12-20
    inputs: {has_category: так, extinguisher_share: '0,99', extinguisher_capacity: 12, required_capacity: 13,
      unrated_extinguishers: 0}
    expect: {rules.extinguishers: violated}
  - date: 2026-12-20
    inputs: {has_category: так, extinguisher_share: '0,99', extinguisher_capacity: 12, required_capacity: 13,
      unrated_extinguishers: 1}
    expect: {rules.extinguishers: unchecked}
  - date: 2026-12-20
    inputs: {has_category: ні, extinguisher_share: 1, extinguisher_capacity: 12, required_capacity: 13, unrated_extinguishers: 0}
    expect: {rules.extinguishers: not_applicable}
