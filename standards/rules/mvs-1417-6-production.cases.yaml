# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {has_extraction: так}
    expect: {rules.duct_cleaning: unchecked}
  - date: 2026-12-20
    inputs: {has_extraction: ні}
    expect: {rules.duct_cleaning: not_applicable}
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
    inputs: {interval_is_set: так, cleaning_interval: 14 діб, last_cleaning: 06.12.2026, has_combustible_dust: так}
    expect: {rules.dust_cleaning: met}
  - date: 2026-12-20
    inputs: {interval_is_set: так, cleaning_interval: 14 діб, last_cleaning: 05.12.2026, has_combustible_dust: так}
    expect: {rules.dust_cleaning: violated}
  - date: 2026-12-20
    inputs: {interval_is_set: ні, cleaning_interval: 14 діб, has_combustible_dust: так}
    expect: {rules.dust_cleaning: violated}
  - date: 2026-12-20
    inputs: {interval_is_set: так, cleaning_interval: 14 діб, has_combustible_dust: ні}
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
    inputs: {has_production: так}
    expect: {rules.incompatible_substances: unchecked}
  - date: 2026-12-20
    inputs: {has_production: ні}
    expect: {rules.incompatible_substances: not_applicable}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: так}
    expect: {rules.no_flame_signs: unchecked}
  - date: 2026-12-20
    inputs: {has_hazardous_rooms: ні}
    expect: {rules.no_flame_signs: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: так, is_store: ні}
    expect: {rules.process_interlocks: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: так, is_store: так}
    expect: {rules.process_interlocks: not_applicable}
  - date: 2026-12-20
    inputs: {has_production: так}
    expect: {rules.machines_sound: unchecked}
  - date: 2026-12-20
    inputs: {has_production: ні}
    expect: {rules.machines_sound: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: так, is_store: ні}
    expect: {rules.equipment_tight: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: так, is_store: так}
    expect: {rules.equipment_tight: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: так}
    expect: {rules.sparkless_tools: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: ні}
    expect: {rules.sparkless_tools: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: так}
    expect: {rules.sparkless_floors: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: ні}
    expect: {rules.sparkless_floors: not_applicable}
  - date: 2026-12-20
    inputs: {is_explosive: так, liquids: так, is_woodworking: так}
    expect: {rules.gas_analysers: unchecked}
  - date: 2026-12-20
    inputs: {is_explosive: так, liquids: ні, is_woodworking: так}
    expect: {rules.gas_analysers: not_applicable}
  - date: 2026-12-20
    inputs: {has_production: так, has_flammables: так}
    expect: {rules.liquid_delivery: unchecked}
  - date: 2026-12-20
    inputs: {has_production: так, has_flammables: ні}
    expect: {rules.liquid_delivery: not_applicable}
  - date: 2026-12-20
    inputs: {has_production: так}
    expect: {rules.oil_leaks: unchecked}
  - date: 2026-12-20
    inputs: {has_production: ні}
    expect: {rules.oil_leaks: not_applicable}
  - date: 2026-12-20
    inputs: {has_painting: так}
    expect: {rules.paint_mixing: unchecked}
  - date: 2026-12-20
    inputs: {has_painting: ні}
    expect: {rules.paint_mixing: not_applicable}
  - date: 2026-12-20
    inputs: {has_liquid_baths: так}
    expect: {rules.impregnation_baths: unchecked}
  - date: 2026-12-20
    inputs: {has_liquid_baths: ні}
    expect: {rules.impregnation_baths: not_applicable}
