# Each requirement on both sides of each of its bounds.
format: 1
cases:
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
    inputs: {has_heating: так, surface_temperature: 200 °C, ignition_temperature: 250 °C, has_combustible_dust: так}
    expect: {rules.hot_surfaces: met}
  - date: 2026-12-20
    inputs: {has_heating: так, surface_temperature: 201 °C, ignition_temperature: 250 °C, has_combustible_dust: так}
    expect: {rules.hot_surfaces: violated}
  - date: 2026-12-20
    inputs: {has_stoves: так, stop_before: 2 год}
    expect: {rules.stoves_stop_early: met}
  - date: 2026-12-20
    inputs: {has_stoves: так, stop_before: '1,9 год'}
    expect: {rules.stoves_stop_early: violated}
  - date: 2026-12-20
    inputs: {has_stoves: так, is_heating_season: так, is_continuous: ні, last_cleaning: 20.09.2026}
    expect: {rules.soot_cleaning: met}
  - date: 2026-12-20
    inputs: {has_stoves: так, is_heating_season: так, is_continuous: так, last_cleaning: 20.10.2026}
    expect: {rules.soot_cleaning: met}
  - date: 2026-12-20
    inputs: {has_stoves: так, is_heating_season: так, is_continuous: ні, last_cleaning: 19.09.2026}
    expect: {rules.soot_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_stoves: так, is_heating_season: так, is_continuous: так, last_cleaning: 19.10.2026}
    expect: {rules.soot_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_stoves: так, floor_is_combustible: так, sheet_length: '0,7 м', sheet_width: '0,5 м', to_stove: '0,7
        м', to_firebox: '1,25 м'}
    expect: {rules.stove_clearances: met}
  - date: 2026-12-20
    inputs: {has_stoves: так, floor_is_combustible: так, sheet_length: '0,69 м', sheet_width: '0,5 м', to_stove: '0,7
        м', to_firebox: '1,25 м'}
    expect: {rules.stove_clearances: violated}
  - date: 2026-12-20
    inputs: {has_stoves: так, floor_is_combustible: так, sheet_length: '0,7 м', sheet_width: '0,49 м', to_stove: '0,7
        м', to_firebox: '1,25 м'}
    expect: {rules.stove_clearances: violated}
  - date: 2026-12-20
    inputs: {has_stoves: так, floor_is_combustible: так, sheet_length: '0,7 м', sheet_width: '0,5 м', to_stove: '0,69
        м', to_firebox: '1,25 м'}
    expect: {rules.stove_clearances: violated}
  - date: 2026-12-20
    inputs: {has_stoves: так, floor_is_combustible: так, sheet_length: '0,7 м', sheet_width: '0,5 м', to_stove: '0,7
        м', to_firebox: '1,24 м'}
    expect: {rules.stove_clearances: violated}
  - date: 2026-12-20
    inputs: {is_store: так, is_hazardous: так, has_heating: так, room_is_heated: так, has_screens: так, screen_gap: '0,1
        м'}
    expect: {rules.heater_screens: met}
  - date: 2026-12-20
    inputs: {is_store: так, is_hazardous: так, has_heating: так, room_is_heated: так, has_screens: так, screen_gap: '0,09
        м'}
    expect: {rules.heater_screens: violated}
  - date: 2026-12-20
    inputs: {is_store: так, is_hazardous: так, has_heating: так, room_is_heated: так, has_screens: ні, screen_gap: '0,1
        м'}
    expect: {rules.heater_screens: violated}
  - date: 2026-12-20
    inputs: {has_air_conditioners: так, clearance: '1,5 м', has_explosive_rooms: так, is_in_explosive_room: ні}
    expect: {rules.air_conditioners: met}
  - date: 2026-12-20
    inputs: {has_air_conditioners: так, clearance: '1,4 м', has_explosive_rooms: так, is_in_explosive_room: ні}
    expect: {rules.air_conditioners: violated}
  - date: 2026-12-20
    inputs: {has_air_conditioners: так, clearance: '1,5 м', has_explosive_rooms: так, is_in_explosive_room: так}
    expect: {rules.air_conditioners: violated}
  - date: 2026-12-20
    inputs: {has_heating: так}
    expect: {rules.heating_check: unchecked}
  - date: 2026-12-20
    inputs: {has_heating: ні}
    expect: {rules.heating_check: not_applicable}
  - date: 2026-12-20
    inputs: {has_stoves: так, has_boiler_house: так}
    expect: {rules.stokers: unchecked}
  - date: 2026-12-20
    inputs: {has_stoves: ні, has_boiler_house: ні}
    expect: {rules.stokers: not_applicable}
  - date: 2026-12-20
    inputs: {has_stoves: так, has_boiler_house: так}
    expect: {rules.spark_arresters: unchecked}
  - date: 2026-12-20
    inputs: {has_stoves: ні, has_boiler_house: ні}
    expect: {rules.spark_arresters: not_applicable}
  - date: 2026-12-20
    inputs: {has_stoves: так}
    expect: {rules.stove_use: unchecked}
  - date: 2026-12-20
    inputs: {has_stoves: ні}
    expect: {rules.stove_use: not_applicable}
  - date: 2026-12-20
    inputs: {is_boiler_house: так}
    expect: {rules.boiler_operation: unchecked}
  - date: 2026-12-20
    inputs: {is_boiler_house: ні}
    expect: {rules.boiler_operation: not_applicable}
  - date: 2026-12-20
    inputs: {has_production: так, has_hazardous_rooms: так}
    expect: {rules.filters_running: unchecked}
  - date: 2026-12-20
    inputs: {has_production: так, has_hazardous_rooms: ні}
    expect: {rules.filters_running: not_applicable}
  - date: 2026-12-20
    inputs: {has_extraction: так, has_outdoor_fans: так}
    expect: {rules.outdoor_fans: unchecked}
  - date: 2026-12-20
    inputs: {has_extraction: так, has_outdoor_fans: ні}
    expect: {rules.outdoor_fans: not_applicable}
  - date: 2026-12-20
    inputs: {has_ventilation: так}
    expect: {rules.ventilation_use: unchecked}
  - date: 2026-12-20
    inputs: {has_ventilation: ні}
    expect: {rules.ventilation_use: not_applicable}
  - date: 2026-12-20
    inputs: {has_flammables: так}
    expect: {rules.nothing_into_sewers: unchecked}
  - date: 2026-12-20
    inputs: {has_flammables: ні}
    expect: {rules.nothing_into_sewers: not_applicable}
  - date: 2026-12-20
    inputs: {has_industrial_sewer: так}
    expect: {rules.sewer_seals: unchecked}
  - date: 2026-12-20
    inputs: {has_industrial_sewer: ні}
    expect: {rules.sewer_seals: not_applicable}
  - date: 2026-12-20
    inputs: {has_gas_appliances: так}
    expect: {rules.gas_appliances: unchecked}
  - date: 2026-12-20
    inputs: {has_gas_appliances: ні}
    expect: {rules.gas_appliances: not_applicable}
