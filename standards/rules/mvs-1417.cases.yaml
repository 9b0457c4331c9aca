# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    expect: {rules.fire_roads: unchecked}
  - date: 2026-12-20
    inputs: {territory_area: 30000 м²}
    expect: {rules.site_map: not_applicable}
  - date: 2026-12-20
    inputs: {territory_area: 30001 м²}
    expect: {rules.site_map: unchecked}
  - date: 2026-12-20
    inputs: {has_parking: так, parking_to_gate: 10 м, parking_to_hydrant: 5 м}
    expect: {rules.parking_distance: met}
  - date: 2026-12-20
    inputs: {has_parking: так, parking_to_gate: 9.9 м, parking_to_hydrant: 5 м}
    expect: {rules.parking_distance: violated}
  - date: 2026-12-20
    inputs: {has_parking: так, parking_to_gate: 10 м, parking_to_hydrant: 4.9 м}
    expect: {rules.parking_distance: violated}
  - date: 2026-12-20
    inputs: {has_parking: ні, parking_to_gate: 10 м, parking_to_hydrant: 5 м}
    expect: {rules.parking_distance: not_applicable}
  - date: 2026-12-20
    inputs: {has_open_fire: так, is_screened_hearth: ні, fire_to_building: 30 м}
    expect: {rules.open_fire_distance: met}
  - date: 2026-12-20
    inputs: {has_open_fire: так, is_screened_hearth: ні, fire_to_building: 29.9 м}
    expect: {rules.open_fire_distance: violated}
  - date: 2026-12-20
    inputs: {has_open_fire: так, is_screened_hearth: так, fire_to_building: 5 м}
    expect: {rules.open_fire_distance: met}
  - date: 2026-12-20
    inputs: {has_open_fire: так, is_screened_hearth: так, fire_to_building: 4.9 м}
    expect: {rules.open_fire_distance: violated}
  - date: 2026-12-20
    inputs: {has_open_fire: ні, is_screened_hearth: ні}
    expect: {rules.open_fire_distance: not_applicable}
  - date: 2026-12-20
    inputs: {territory_area: 201 м², shields: 2, protected_area: 10000 м²}
    expect: {rules.fire_shields: met}
  - date: 2026-12-20
    inputs: {territory_area: 201 м², shields: 2, protected_area: 10001 м²}
    expect: {rules.fire_shields: violated}
  - date: 2026-12-20
    inputs: {territory_area: 200 м², shields: 2}
    expect: {rules.fire_shields: not_applicable}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2}
    expect: {rules.fire_shield_kit: met}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 2, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 0, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 0, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 2,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 1, shield_crowbars: 2, shield_axes: 2}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 1, shield_axes: 2}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 1}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    expect: {rules.overhead_lines: unchecked}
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
    inputs: {has_hazardous_rooms: так}
    expect: {rules.no_stove_heating: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: ні}
    expect: {rules.no_stove_heating: not_applicable}
  - date: 2026-12-20
    inputs: {has_ventilation: так, storage_to_ducts: 0.5 м}
    expect: {rules.duct_distance: met}
  - date: 2026-12-20
    inputs: {has_ventilation: так, storage_to_ducts: 0.49 м}
    expect: {rules.duct_distance: violated}
  - date: 2026-12-20
    inputs: {has_ventilation: ні}
    expect: {rules.duct_distance: not_applicable}
  - date: 2026-12-20
    inputs: {has_air_heaters: так, is_water_heater: ні, heater_to_structure: 1.5 м}
    expect: {rules.heater_distance: met}
  - date: 2026-12-20
    inputs: {has_air_heaters: так, is_water_heater: ні, heater_to_structure: 1.49 м}
    expect: {rules.heater_distance: violated}
  - date: 2026-12-20
    inputs: {has_air_heaters: так, is_water_heater: так, heater_to_structure: 0.1 м}
    expect: {rules.heater_distance: met}
  - date: 2026-12-20
    inputs: {has_air_heaters: так, is_water_heater: так, heater_to_structure: 0.09 м}
    expect: {rules.heater_distance: violated}
  - date: 2026-12-20
    inputs: {has_air_heaters: ні, is_water_heater: ні}
    expect: {rules.heater_distance: not_applicable}
  - date: 2026-12-20
    inputs: {has_extraction: так}
    expect: {rules.extraction_earthed: unchecked}
  - date: 2026-12-20
    inputs: {has_extraction: ні}
    expect: {rules.extraction_earthed: not_applicable}
  - date: 2026-12-20
    inputs: {has_extraction: так}
    expect: {rules.duct_cleaning: unchecked}
  - date: 2026-12-20
    inputs: {has_extraction: ні}
    expect: {rules.duct_cleaning: not_applicable}
  - date: 2026-12-20
    inputs: {runs_outdoor_main: так, last_test: 20.12.2025}
    expect: {rules.outdoor_main_test: met}
  - date: 2026-12-20
    inputs: {runs_outdoor_main: так, last_test: 19.12.2025}
    expect: {rules.outdoor_main_test: violated}
  - date: 2026-12-20
    inputs: {runs_outdoor_main: ні, last_test: 20.12.2025}
    expect: {rules.outdoor_main_test: not_applicable}
  - date: 2026-12-20
    inputs: {has_open_water: так, has_access_road: так, pier_length: 12 м, pier_width: 12 м}
    expect: {rules.water_access: met}
  - date: 2026-12-20
    inputs: {has_open_water: так, has_access_road: так, pier_length: 11.9 м, pier_width: 12 м}
    expect: {rules.water_access: violated}
  - date: 2026-12-20
    inputs: {has_open_water: так, has_access_road: так, pier_length: 12 м, pier_width: 11.9 м}
    expect: {rules.water_access: violated}
  - date: 2026-12-20
    inputs: {has_open_water: так, has_access_road: ні, pier_length: 12 м, pier_width: 12 м}
    expect: {rules.water_access: violated}
  - date: 2026-12-20
    inputs: {has_open_water: ні, has_access_road: так, pier_length: 12 м, pier_width: 12 м}
    expect: {rules.water_access: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: так, has_hazardous_rooms: так, outdoor_flow: 20 л/с, refill_time: 24
        год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: так, has_hazardous_rooms: так, outdoor_flow: 20 л/с, refill_time: 25
        год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 21 л/с, refill_time: 24
        год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 21 л/с, refill_time: 25
        год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 20 л/с, refill_time: 36
        год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 20 л/с, refill_time: 37
        год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 21 л/с, refill_time: 36
        год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 21 л/с, refill_time: 37
        год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 20 л/с, refill_time: 48
        год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 20 л/с, refill_time: 49
        год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: ні}
    expect: {rules.reservoir_refill: not_applicable}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_reroll: 20.06.2026, hoses_dry_and_connected: так}
    expect: {rules.hose_reroll: met}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_reroll: 19.06.2026, hoses_dry_and_connected: так}
    expect: {rules.hose_reroll: violated}
  - date: 2026-12-20
    inputs: {has_hose_stations: ні, last_reroll: 20.06.2026, hoses_dry_and_connected: так}
    expect: {rules.hose_reroll: not_applicable}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_reroll: 20.06.2026, hoses_dry_and_connected: ні}
    expect: {rules.hose_reroll: violated}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_test: 20.12.2025}
    expect: {rules.hose_station_test: met}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_test: 19.12.2025}
    expect: {rules.hose_station_test: violated}
  - date: 2026-12-20
    inputs: {has_hose_stations: ні, last_test: 20.12.2025}
    expect: {rules.hose_station_test: not_applicable}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026, has_electric_valves: так,
      valve_tests: 2}
    expect: {rules.pump_test: met}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 19.11.2026, has_backup_power: так, last_backup_test: 20.11.2026, has_electric_valves: так,
      valve_tests: 2}
    expect: {rules.pump_test: violated}
  - date: 2026-12-20
    inputs: {has_pump_station: ні, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026, has_electric_valves: так,
      valve_tests: 2}
    expect: {rules.pump_test: not_applicable}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 19.11.2026, has_electric_valves: так,
      valve_tests: 2}
    expect: {rules.pump_test: violated}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026, has_electric_valves: так,
      valve_tests: 1}
    expect: {rules.pump_test: violated}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026, has_electric_valves: ні}
    expect: {rules.pump_test: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 600 м², barrels: 2, barrel_volume: 200 л, bucket_volume: 8
        л}
    expect: {rules.water_barrels: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 601 м², barrels: 2, barrel_volume: 200 л, bucket_volume: 8
        л}
    expect: {rules.water_barrels: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 600 м², barrels: 2, barrel_volume: 199 л, bucket_volume: 8
        л}
    expect: {rules.water_barrels: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 600 м², barrels: 2, barrel_volume: 200 л, bucket_volume: 7.9
        л}
    expect: {rules.water_barrels: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: так, floor_area: 600 м², barrels: 2, barrel_volume: 200 л, bucket_volume: 8
        л}
    expect: {rules.water_barrels: not_applicable}
  - date: 2026-12-20
    inputs: {has_category: так, is_category_d: ні, is_explosive: ні, is_category_v: так, liquids: ні, spacing: 20
        м}
    expect: {rules.extinguisher_spacing: met}
  - date: 2026-12-20
    inputs: {has_category: так, is_category_d: ні, is_explosive: ні, is_category_v: так, liquids: ні, spacing: 20.1
        м}
    expect: {rules.extinguisher_spacing: violated}
  - date: 2026-12-20
    inputs: {has_category: так, is_category_d: ні, is_explosive: ні, is_category_v: так, liquids: так, spacing: 15
        м}
    expect: {rules.extinguisher_spacing: met}
  - date: 2026-12-20
    inputs: {has_category: так, is_category_d: ні, is_explosive: ні, is_category_v: так, liquids: так, spacing: 15.1
        м}
    expect: {rules.extinguisher_spacing: violated}
  - date: 2026-12-20
    inputs: {has_category: так, is_category_d: ні, is_explosive: так, is_category_v: ні, liquids: ні, spacing: 15.1
        м}
    expect: {rules.extinguisher_spacing: violated}
  - date: 2026-12-20
    inputs: {has_category: так, is_category_d: так, is_explosive: ні, is_category_v: так, liquids: ні}
    expect: {rules.extinguisher_spacing: not_applicable}
  - date: 2026-12-20
    expect: {rules.systems_maintained: unchecked}
  - date: 2026-12-20
    inputs: {is_woodworking: так, shift_need: 12 м³, timber_volume: 12 м³}
    expect: {rules.timber_in_workshop: met}
  - date: 2026-12-20
    inputs: {is_woodworking: так, shift_need: 12 м³, timber_volume: 12.1 м³}
    expect: {rules.timber_in_workshop: violated}
  - date: 2026-12-20
    inputs: {is_woodworking: ні, shift_need: 12 м³}
    expect: {rules.timber_in_workshop: not_applicable}
  - date: 2026-12-20
    inputs: {is_woodworking: так}
    expect: {rules.cleaning_after_work: unchecked}
  - date: 2026-12-20
    inputs: {is_woodworking: ні}
    expect: {rules.cleaning_after_work: not_applicable}
  - date: 2026-12-20
    inputs: {is_woodworking: так}
    expect: {rules.machine_extraction: unchecked}
  - date: 2026-12-20
    inputs: {is_woodworking: ні}
    expect: {rules.machine_extraction: not_applicable}
  - date: 2026-12-20
    inputs: {has_woodworking: так, interval_is_set: так, cleaning_interval: 14 діб, last_cleaning: 06.12.2026}
    expect: {rules.dust_cleaning: met}
  - date: 2026-12-20
    inputs: {has_woodworking: так, interval_is_set: так, cleaning_interval: 14 діб, last_cleaning: 05.12.2026}
    expect: {rules.dust_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_woodworking: так, interval_is_set: ні, cleaning_interval: 14 діб}
    expect: {rules.dust_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_woodworking: ні, interval_is_set: так, cleaning_interval: 14 діб}
    expect: {rules.dust_cleaning: not_applicable}
  - date: 2026-12-20
    inputs: {has_cyclones: так}
    expect: {rules.cyclones: unchecked}
  - date: 2026-12-20
    inputs: {has_cyclones: ні}
    expect: {rules.cyclones: not_applicable}
  - date: 2026-12-20
    inputs: {has_shredding: так}
    expect: {rules.foreign_object_catchers: unchecked}
  - date: 2026-12-20
    inputs: {has_shredding: ні}
    expect: {rules.foreign_object_catchers: not_applicable}
  - date: 2026-12-20
    inputs: {has_drying_chambers: так}
    expect: {rules.dryer_cutoff: unchecked}
  - date: 2026-12-20
    inputs: {has_drying_chambers: ні}
    expect: {rules.dryer_cutoff: not_applicable}
  - date: 2026-12-20
    inputs: {uses_glue: так}
    expect: {rules.glue_handling: unchecked}
  - date: 2026-12-20
    inputs: {uses_glue: ні}
    expect: {rules.glue_handling: not_applicable}
  - date: 2026-12-20
    inputs: {has_painting: так, workplace_paint: 40 л, pressure_tank: 0 л, shop_store_shifts: 1, mixing_store_days: 3
        доби}
    expect: {rules.paint_stock: met}
  - date: 2026-12-20
    inputs: {has_painting: так, workplace_paint: 41 л, pressure_tank: 0 л, shop_store_shifts: 1, mixing_store_days: 3
        доби}
    expect: {rules.paint_stock: violated}
  - date: 2026-12-20
    inputs: {has_painting: так, workplace_paint: 60 л, pressure_tank: 60 л, shop_store_shifts: 1, mixing_store_days: 3
        доби}
    expect: {rules.paint_stock: met}
  - date: 2026-12-20
    inputs: {has_painting: так, workplace_paint: 40 л, pressure_tank: 0 л, shop_store_shifts: 1.1, mixing_store_days: 3
        доби}
    expect: {rules.paint_stock: violated}
  - date: 2026-12-20
    inputs: {has_painting: так, workplace_paint: 40 л, pressure_tank: 0 л, shop_store_shifts: 1, mixing_store_days: 4
        доби}
    expect: {rules.paint_stock: violated}
  - date: 2026-12-20
    inputs: {has_painting: ні, workplace_paint: 40 л, pressure_tank: 0 л, shop_store_shifts: 1, mixing_store_days: 3
        доби}
    expect: {rules.paint_stock: not_applicable}
  - date: 2026-12-20
    inputs: {has_paint_booths: так, last_cleaning: 13.12.2026, has_hydrofilters: так, last_bath_cleaning: 13.12.2026}
    expect: {rules.booth_cleaning: met}
  - date: 2026-12-20
    inputs: {has_paint_booths: так, last_cleaning: 12.12.2026, has_hydrofilters: так, last_bath_cleaning: 13.12.2026}
    expect: {rules.booth_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_paint_booths: ні, last_cleaning: 13.12.2026, has_hydrofilters: так, last_bath_cleaning: 13.12.2026}
    expect: {rules.booth_cleaning: not_applicable}
  - date: 2026-12-20
    inputs: {has_paint_booths: так, last_cleaning: 13.12.2026, has_hydrofilters: так, last_bath_cleaning: 12.12.2026}
    expect: {rules.booth_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_paint_booths: так}
    expect: {rules.booth_suppression: unchecked}
  - date: 2026-12-20
    inputs: {has_paint_booths: ні}
    expect: {rules.booth_suppression: not_applicable}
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
    inputs: {is_warehouse: так, has_stacks: так, stack_aisle: 0.9 м, stack_to_wall: 0.8 м, door_aisle: 1.5 м, gate_width: 1.5
        м, central_aisle: 2 м, length: 30 м, width: 11 м, aisles_are_marked: так}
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
    inputs: {has_hot_work: так, work_height: 2 м, cleared_radius: 5 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 2 м, cleared_radius: 4.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 2.1 м, cleared_radius: 8 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 2.1 м, cleared_radius: 7.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 3 м, cleared_radius: 9 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 3 м, cleared_radius: 8.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 4 м, cleared_radius: 10 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 4 м, cleared_radius: 9.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 6 м, cleared_radius: 11 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 6 м, cleared_radius: 10.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 8 м, cleared_radius: 12 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 8 м, cleared_radius: 11.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 10 м, cleared_radius: 13 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 10 м, cleared_radius: 12.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 10.1 м, cleared_radius: 14 м}
    expect: {rules.hot_work_radius: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, work_height: 10.1 м, cleared_radius: 13.9 м}
    expect: {rules.hot_work_radius: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: ні}
    expect: {rules.hot_work_radius: not_applicable}
  - date: 2026-12-20
    inputs: {has_hot_work: так}
    expect: {rules.hot_work_permit: unchecked}
  - date: 2026-12-20
    inputs: {has_hot_work: ні}
    expect: {rules.hot_work_permit: not_applicable}
  - date: 2026-12-20
    inputs: {has_hot_work: так, has_paint_booths: так, has_drying_chambers: так, hot_work_to_chamber: 15 м}
    expect: {rules.hot_work_near_chambers: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, has_paint_booths: так, has_drying_chambers: так, hot_work_to_chamber: 14.9 м}
    expect: {rules.hot_work_near_chambers: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: ні, has_paint_booths: ні, has_drying_chambers: ні}
    expect: {rules.hot_work_near_chambers: not_applicable}
  - date: 2026-12-20
    expect: {rules.fire_regime: unchecked}
  - date: 2026-12-20
    expect: {rules.staff_training: unchecked}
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
