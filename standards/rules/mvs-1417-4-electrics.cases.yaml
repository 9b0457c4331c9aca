# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    expect: {rules.overhead_lines: unchecked}
  - date: 2026-12-20
    inputs: {equipment_to_combustibles: 1 м}
    expect: {rules.unsealed_equipment_distance: met}
  - date: 2026-12-20
    inputs: {equipment_to_combustibles: 0.99 м}
    expect: {rules.unsealed_equipment_distance: violated}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 100 Вт, luminaire_to_objects: 0.5 м}
    expect: {rules.luminaire_distance: met}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 100 Вт, luminaire_to_objects: 0.49 м}
    expect: {rules.luminaire_distance: violated}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 299 Вт, luminaire_to_objects: 0.5 м}
    expect: {rules.luminaire_distance: met}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 299 Вт, luminaire_to_objects: 0.49 м}
    expect: {rules.luminaire_distance: violated}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 300 Вт, luminaire_to_objects: 0.8 м}
    expect: {rules.luminaire_distance: met}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 300 Вт, luminaire_to_objects: 0.79 м}
    expect: {rules.luminaire_distance: violated}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 500 Вт, luminaire_to_objects: 1 м}
    expect: {rules.luminaire_distance: met}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 500 Вт, luminaire_to_objects: 0.99 м}
    expect: {rules.luminaire_distance: violated}
  - date: 2026-12-20
    inputs: {is_incandescent: так, lamp_power: 99 Вт, luminaire_to_objects: 0.1 м}
    expect: {rules.luminaire_distance: met}
  - date: 2026-12-20
    inputs: {is_incandescent: ні, luminaire_to_objects: 0.5 м, luminaire_to_g3: 0.2 м, luminaire_to_g1: 0.1 м}
    expect: {rules.luminaire_distance: met}
  - date: 2026-12-20
    inputs: {is_incandescent: ні, luminaire_to_objects: 0.49 м, luminaire_to_g3: 0.2 м, luminaire_to_g1: 0.1 м}
    expect: {rules.luminaire_distance: violated}
  - date: 2026-12-20
    inputs: {is_incandescent: ні, luminaire_to_objects: 0.5 м, luminaire_to_g3: 0.19 м, luminaire_to_g1: 0.1 м}
    expect: {rules.luminaire_distance: violated}
  - date: 2026-12-20
    inputs: {is_incandescent: ні, luminaire_to_objects: 0.5 м, luminaire_to_g3: 0.2 м, luminaire_to_g1: 0.09 м}
    expect: {rules.luminaire_distance: violated}
  - date: 2026-12-20
    inputs: {cable_to_combustibles: 1 м}
    expect: {rules.cable_distance: met}
  - date: 2026-12-20
    inputs: {cable_to_combustibles: 0.99 м}
    expect: {rules.cable_distance: violated}
  - date: 2026-12-20
    inputs: {storage_to_equipment: 1 м, storage_under_switchboards: ні}
    expect: {rules.storage_near_switchboards: met}
  - date: 2026-12-20
    inputs: {storage_to_equipment: 0.99 м, storage_under_switchboards: ні}
    expect: {rules.storage_near_switchboards: violated}
  - date: 2026-12-20
    inputs: {storage_to_equipment: 1 м, storage_under_switchboards: так}
    expect: {rules.storage_near_switchboards: violated}
  - date: 2026-12-20
    inputs: {last_test: 20.12.2024}
    expect: {rules.insulation_test: met}
  - date: 2026-12-20
    inputs: {last_test: 19.12.2024}
    expect: {rules.insulation_test: violated}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: так}
    expect: {rules.zone_equipment: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: ні}
    expect: {rules.zone_equipment: not_applicable}
  - date: 2026-12-20
    inputs: {is_store: так, is_hazardous: так}
    expect: {rules.store_main_switch: unchecked}
  - date: 2026-12-20
    inputs: {is_store: ні, is_hazardous: ні}
    expect: {rules.store_main_switch: not_applicable}
  - date: 2026-12-20
    inputs: {has_wiring_on_combustibles: так, gap: '0,01 м', underlay: 0 м, hidden_wiring_is_isolated: так}
    expect: {rules.wiring_on_combustibles: met}
  - date: 2026-12-20
    inputs: {has_wiring_on_combustibles: так, gap: 0 м, underlay: '0,01 м', hidden_wiring_is_isolated: так}
    expect: {rules.wiring_on_combustibles: met}
  - date: 2026-12-20
    inputs: {has_wiring_on_combustibles: так, gap: '0,009 м', underlay: 0 м, hidden_wiring_is_isolated: так}
    expect: {rules.wiring_on_combustibles: violated}
  - date: 2026-12-20
    inputs: {has_wiring_on_combustibles: так, gap: 0 м, underlay: '0,009 м', hidden_wiring_is_isolated: так}
    expect: {rules.wiring_on_combustibles: violated}
  - date: 2026-12-20
    inputs: {has_electric_heaters: так, uses_radiators: так, heated_area: 50 м², is_mobile_building: ні, has_protection_and_thermostat: так}
    expect: {rules.oil_radiators: met}
  - date: 2026-12-20
    inputs: {has_electric_heaters: так, uses_radiators: так, heated_area: 51 м², is_mobile_building: ні, has_protection_and_thermostat: так}
    expect: {rules.oil_radiators: violated}
  - date: 2026-12-20
    inputs: {has_electric_heaters: так, uses_radiators: так, heated_area: 50 м², is_mobile_building: ні, has_protection_and_thermostat: ні}
    expect: {rules.oil_radiators: violated}
  - date: 2026-12-20
    inputs: {base_is_noncombustible: ні, underlay: '0,01 м'}
    expect: {rules.sockets_on_safe_base: met}
  - date: 2026-12-20
    inputs: {base_is_noncombustible: ні, underlay: '0,009 м'}
    expect: {rules.sockets_on_safe_base: violated}
  - date: 2026-12-20
    inputs: {cables_in_stairwells: ні, has_hazardous_rooms: так, has_explosive_rooms: так, to_fire_zone: 1 м,
      to_explosive_zone: 5 м}
    expect: {rules.transit_cables: met}
  - date: 2026-12-20
    inputs: {cables_in_stairwells: ні, has_hazardous_rooms: так, has_explosive_rooms: так, to_fire_zone: '0,9
        м', to_explosive_zone: 5 м}
    expect: {rules.transit_cables: violated}
  - date: 2026-12-20
    inputs: {cables_in_stairwells: ні, has_hazardous_rooms: так, has_explosive_rooms: так, to_fire_zone: 1 м,
      to_explosive_zone: '4,9 м'}
    expect: {rules.transit_cables: violated}
  - date: 2026-12-20
    inputs: {cables_in_stairwells: так, has_hazardous_rooms: так, has_explosive_rooms: так, to_fire_zone: 1 м,
      to_explosive_zone: 5 м}
    expect: {rules.transit_cables: violated}
  - date: 2026-12-20
    expect: {rules.circuit_protection: unchecked}
  - date: 2026-12-20
    inputs: {has_explosive_rooms: так}
    expect: {rules.above_explosive_zones: unchecked}
  - date: 2026-12-20
    inputs: {has_explosive_rooms: ні}
    expect: {rules.above_explosive_zones: not_applicable}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: так}
    expect: {rules.equipment_marking: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: ні}
    expect: {rules.equipment_marking: not_applicable}
  - date: 2026-12-20
    expect: {rules.wire_joints: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: так}
    expect: {rules.junction_boxes: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: ні}
    expect: {rules.junction_boxes: not_applicable}
  - date: 2026-12-20
    expect: {rules.temporary_wiring: unchecked}
  - date: 2026-12-20
    inputs: {has_combustible_ceilings: так}
    expect: {rules.ceiling_luminaires: unchecked}
  - date: 2026-12-20
    inputs: {has_combustible_ceilings: ні}
    expect: {rules.ceiling_luminaires: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: так}
    expect: {rules.no_electric_heaters: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: ні}
    expect: {rules.no_electric_heaters: not_applicable}
  - date: 2026-12-20
    expect: {rules.switchboard_diagrams: unchecked}
  - date: 2026-12-20
    expect: {rules.damaged_wiring: unchecked}
  - date: 2026-12-20
    expect: {rules.homemade_appliances: unchecked}
  - date: 2026-12-20
    expect: {rules.luminaire_covers: unchecked}
  - date: 2026-12-20
    expect: {rules.power_off_after_work: unchecked}
  - date: 2026-12-20
    expect: {rules.lightning_protection: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: так}
    expect: {rules.spark_safety: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: ні}
    expect: {rules.spark_safety: not_applicable}
  - date: 2026-12-20
    inputs: {is_switchboard: так}
    expect: {rules.switch_room_openings: unchecked}
  - date: 2026-12-20
    inputs: {is_switchboard: ні}
    expect: {rules.switch_room_openings: not_applicable}
