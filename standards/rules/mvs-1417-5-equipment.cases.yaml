# Each requirement on both sides of each of its bounds.
format: 1
cases:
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
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: met}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 2, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 0, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 0, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 2,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 1, shield_crowbars: 2, shield_axes: 2, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 1, shield_axes: 2, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 1, blanket_side: 2 м}
    expect: {rules.fire_shield_kit: violated}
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
    inputs: {has_fire_reservoir: так, has_explosive_rooms: так, has_hazardous_rooms: так, outdoor_flow: 20 л/с,
      refill_time: 24 год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: так, has_hazardous_rooms: так, outdoor_flow: 20 л/с,
      refill_time: 25 год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 21 л/с,
      refill_time: 24 год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 21 л/с,
      refill_time: 25 год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 20 л/с,
      refill_time: 36 год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: так, outdoor_flow: 20 л/с,
      refill_time: 37 год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 21 л/с,
      refill_time: 36 год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 21 л/с,
      refill_time: 37 год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 20 л/с,
      refill_time: 48 год}
    expect: {rules.reservoir_refill: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_explosive_rooms: ні, has_hazardous_rooms: ні, outdoor_flow: 20 л/с,
      refill_time: 49 год}
    expect: {rules.reservoir_refill: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: ні}
    expect: {rules.reservoir_refill: not_applicable}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_reroll: 20.06.2026, hoses_dry_and_connected: так, has_flat_hoses: так}
    expect: {rules.hose_reroll: met}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_reroll: 19.06.2026, hoses_dry_and_connected: так, has_flat_hoses: так}
    expect: {rules.hose_reroll: violated}
  - date: 2026-12-20
    inputs: {has_hose_stations: ні, last_reroll: 20.06.2026, hoses_dry_and_connected: так, has_flat_hoses: так}
    expect: {rules.hose_reroll: not_applicable}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, last_reroll: 20.06.2026, hoses_dry_and_connected: ні, has_flat_hoses: так}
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
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026,
      has_electric_valves: так, valve_tests: 2}
    expect: {rules.pump_test: met}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 19.11.2026, has_backup_power: так, last_backup_test: 20.11.2026,
      has_electric_valves: так, valve_tests: 2}
    expect: {rules.pump_test: violated}
  - date: 2026-12-20
    inputs: {has_pump_station: ні, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026,
      has_electric_valves: так, valve_tests: 2}
    expect: {rules.pump_test: not_applicable}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 19.11.2026,
      has_electric_valves: так, valve_tests: 2}
    expect: {rules.pump_test: violated}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026,
      has_electric_valves: так, valve_tests: 1}
    expect: {rules.pump_test: violated}
  - date: 2026-12-20
    inputs: {has_pump_station: так, last_test: 20.11.2026, has_backup_power: так, last_backup_test: 20.11.2026,
      has_electric_valves: ні}
    expect: {rules.pump_test: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 600 м², barrels: 2, barrel_volume: 200 л, bucket_volume: 8
        л, is_switchboard: ні}
    expect: {rules.water_barrels: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 601 м², barrels: 2, barrel_volume: 200 л, bucket_volume: 8
        л, is_switchboard: ні}
    expect: {rules.water_barrels: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 600 м², barrels: 2, barrel_volume: 199 л, bucket_volume: 8
        л, is_switchboard: ні}
    expect: {rules.water_barrels: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: ні, floor_area: 600 м², barrels: 2, barrel_volume: 200 л, bucket_volume: 7.9
        л, is_switchboard: ні}
    expect: {rules.water_barrels: violated}
  - date: 2026-12-20
    inputs: {is_hazardous: так, has_hose_stations: так, floor_area: 600 м², barrels: 2, barrel_volume: 200 л,
      bucket_volume: 8 л, is_switchboard: ні}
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
    inputs: {site_people: 100, most_people_in_any_room: 49, has_high_hazard_building: ні, is_outside_settlement: ні}
    expect: {rules.means_of_calling: unchecked}
  - date: 2026-12-20
    inputs: {site_people: 99, most_people_in_any_room: 50, has_high_hazard_building: ні, is_outside_settlement: ні}
    expect: {rules.means_of_calling: unchecked}
  - date: 2026-12-20
    inputs: {site_people: 99, most_people_in_any_room: 49, has_high_hazard_building: ні, is_outside_settlement: ні}
    expect: {rules.means_of_calling: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, is_protected: так, is_frozen_over: так, ice_hole: '0,6 м'}
    expect: {rules.reservoir_frost: met}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, is_protected: так, is_frozen_over: так, ice_hole: '0,59 м'}
    expect: {rules.reservoir_frost: violated}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, is_protected: ні, is_frozen_over: так, ice_hole: '0,6 м'}
    expect: {rules.reservoir_frost: violated}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, has_unheated_stations: так, is_drained_and_signed: так, dry_stations: 2,
      has_powered_valve: ні}
    expect: {rules.dry_mains: met}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, has_unheated_stations: так, is_drained_and_signed: так, dry_stations: 3,
      has_powered_valve: так}
    expect: {rules.dry_mains: met}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, has_unheated_stations: так, is_drained_and_signed: так, dry_stations: 3,
      has_powered_valve: ні}
    expect: {rules.dry_mains: violated}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, has_unheated_stations: так, is_drained_and_signed: ні, dry_stations: 2, has_powered_valve: ні}
    expect: {rules.dry_mains: violated}
  - date: 2026-12-20
    inputs: {territory_area: 201 м², is_marked_and_kept: так, is_red: ні, border: 30 мм}
    expect: {rules.shield_upkeep: met}
  - date: 2026-12-20
    inputs: {territory_area: 201 м², is_marked_and_kept: так, is_red: ні, border: 100 мм}
    expect: {rules.shield_upkeep: met}
  - date: 2026-12-20
    inputs: {territory_area: 201 м², is_marked_and_kept: так, is_red: ні, border: 29 мм}
    expect: {rules.shield_upkeep: violated}
  - date: 2026-12-20
    inputs: {territory_area: 201 м², is_marked_and_kept: так, is_red: ні, border: 101 мм}
    expect: {rules.shield_upkeep: violated}
  - date: 2026-12-20
    inputs: {any_are_away: так, away: 5, total: 10}
    expect: {rules.extinguishers_away: met}
  - date: 2026-12-20
    inputs: {any_are_away: так, away: 6, total: 10}
    expect: {rules.extinguishers_away: violated}
  - date: 2026-12-20
    inputs: {has_blankets: так, short_side: 1 м, long_side: 1 м, liquids_used: ні, liquids_stored: ні}
    expect: {rules.blanket_size: met}
  - date: 2026-12-20
    inputs: {has_blankets: так, short_side: '1,5 м', long_side: 2 м, liquids_used: так, liquids_stored: ні}
    expect: {rules.blanket_size: met}
  - date: 2026-12-20
    inputs: {has_blankets: так, short_side: 2 м, long_side: 2 м, liquids_used: ні, liquids_stored: так}
    expect: {rules.blanket_size: met}
  - date: 2026-12-20
    inputs: {has_blankets: так, short_side: '0,9 м', long_side: 1 м, liquids_used: ні, liquids_stored: ні}
    expect: {rules.blanket_size: violated}
  - date: 2026-12-20
    inputs: {has_blankets: так, short_side: '1,4 м', long_side: 2 м, liquids_used: так, liquids_stored: ні}
    expect: {rules.blanket_size: violated}
  - date: 2026-12-20
    inputs: {has_blankets: так, short_side: '1,5 м', long_side: '1,9 м', liquids_used: так, liquids_stored: ні}
    expect: {rules.blanket_size: violated}
  - date: 2026-12-20
    inputs: {has_blankets: так, short_side: '1,9 м', long_side: 2 м, liquids_used: ні, liquids_stored: так}
    expect: {rules.blanket_size: violated}
  - date: 2026-12-20
    inputs: {has_sand_boxes: так, box_volume: '0,5 м³', has_shovel: так, is_in_stand: ні}
    expect: {rules.sand_boxes: met}
  - date: 2026-12-20
    inputs: {has_sand_boxes: так, box_volume: '0,1 м³', has_shovel: так, is_in_stand: так}
    expect: {rules.sand_boxes: met}
  - date: 2026-12-20
    inputs: {has_sand_boxes: так, box_volume: '0,49 м³', has_shovel: так, is_in_stand: ні}
    expect: {rules.sand_boxes: violated}
  - date: 2026-12-20
    inputs: {has_sand_boxes: так, box_volume: '0,09 м³', has_shovel: так, is_in_stand: так}
    expect: {rules.sand_boxes: violated}
  - date: 2026-12-20
    inputs: {territory_area: 1 га, shield_extinguishers: 3, shield_sand_boxes: 1, shield_blankets: 1, shield_hooks: 3,
      shield_shovels: 2, shield_crowbars: 2, shield_axes: 2, blanket_side: '1,9 м'}
    expect: {rules.fire_shield_kit: violated}
  - date: 2026-12-20
    inputs: {has_hose_stations: так, has_flat_hoses: ні}
    expect: {rules.hose_reroll: met}
  - date: 2026-12-20
    inputs: {is_hazardous: так, is_switchboard: так}
    expect: {rules.water_barrels: not_applicable}
  - date: 2026-12-20
    inputs: {has_hydrants: так, has_fire_reservoir: так}
    expect: {rules.water_sources_sound: unchecked}
  - date: 2026-12-20
    inputs: {has_hydrants: ні, has_fire_reservoir: ні}
    expect: {rules.water_sources_sound: not_applicable}
  - date: 2026-12-20
    inputs: {has_hydrants: так, has_fire_reservoir: так}
    expect: {rules.water_source_signs: unchecked}
  - date: 2026-12-20
    inputs: {has_hydrants: ні, has_fire_reservoir: ні}
    expect: {rules.water_source_signs: not_applicable}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: так, has_water_tower: так}
    expect: {rules.fire_reserve_kept: unchecked}
  - date: 2026-12-20
    inputs: {has_fire_reservoir: ні, has_water_tower: ні}
    expect: {rules.fire_reserve_kept: not_applicable}
  - date: 2026-12-20
    inputs: {has_hose_stations: так}
    expect: {rules.hose_stations_complete: unchecked}
  - date: 2026-12-20
    inputs: {has_hose_stations: ні}
    expect: {rules.hose_stations_complete: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: так, is_woodworking: так, has_hose_stations: так}
    expect: {rules.spray_nozzles: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: так, is_woodworking: так, has_hose_stations: ні}
    expect: {rules.spray_nozzles: not_applicable}
  - date: 2026-12-20
    inputs: {has_hose_stations: так}
    expect: {rules.hose_cabinets: unchecked}
  - date: 2026-12-20
    inputs: {has_hose_stations: ні}
    expect: {rules.hose_cabinets: not_applicable}
  - date: 2026-12-20
    inputs: {has_pump_station: так}
    expect: {rules.pump_room: unchecked}
  - date: 2026-12-20
    inputs: {has_pump_station: ні}
    expect: {rules.pump_room: not_applicable}
  - date: 2026-12-20
    expect: {rules.equipment_for_fire_only: unchecked}
  - date: 2026-12-20
    inputs: {holds_production: так}
    expect: {rules.indoor_shields: unchecked}
  - date: 2026-12-20
    inputs: {holds_production: ні}
    expect: {rules.indoor_shields: not_applicable}
  - date: 2026-12-20
    expect: {rules.extinguishers_visible: unchecked}
