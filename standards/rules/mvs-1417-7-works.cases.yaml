# Each requirement on both sides of each of its bounds.
format: 1
cases:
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
    inputs: {has_hot_work: так, are_certified: так, last_test: 20.12.2025}
    expect: {rules.welders_certified: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, are_certified: так, last_test: 19.12.2025}
    expect: {rules.welders_certified: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, are_certified: ні, last_test: 20.12.2025}
    expect: {rules.welders_certified: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_gas: так, to_cylinder: 5 м, has_manifold: так, to_manifold: 10 м, hose: 30
        м, is_erection: ні}
    expect: {rules.gas_welding: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_gas: так, to_cylinder: 5 м, has_manifold: так, to_manifold: 10 м, hose: 40
        м, is_erection: так}
    expect: {rules.gas_welding: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_gas: так, to_cylinder: '4,9 м', has_manifold: так, to_manifold: 10 м, hose: 30
        м, is_erection: ні}
    expect: {rules.gas_welding: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_gas: так, to_cylinder: 5 м, has_manifold: так, to_manifold: '9,9 м', hose: 30
        м, is_erection: ні}
    expect: {rules.gas_welding: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_gas: так, to_cylinder: 5 м, has_manifold: так, to_manifold: 10 м, hose: 31
        м, is_erection: ні}
    expect: {rules.gas_welding: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_gas: так, to_cylinder: 5 м, has_manifold: так, to_manifold: 10 м, hose: 41
        м, is_erection: так}
    expect: {rules.gas_welding: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_arc: так, is_earthed: так, last_test: 20.09.2026}
    expect: {rules.arc_welding: met}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_arc: так, is_earthed: так, last_test: 19.09.2026}
    expect: {rules.arc_welding: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, uses_arc: так, is_earthed: ні, last_test: 20.09.2026}
    expect: {rules.arc_welding: violated}
  - date: 2026-12-20
    inputs: {has_inline_painting: так, painting_area: 200 м², hall_area: 1000 м², zone: 5 м}
    expect: {rules.inline_painting: met}
  - date: 2026-12-20
    inputs: {has_inline_painting: так, painting_area: 300 м², hall_area: 3000 м², zone: 5 м}
    expect: {rules.inline_painting: met}
  - date: 2026-12-20
    inputs: {has_inline_painting: так, painting_area: 201 м², hall_area: 1000 м², zone: 5 м}
    expect: {rules.inline_painting: violated}
  - date: 2026-12-20
    inputs: {has_inline_painting: так, painting_area: 200 м², hall_area: 1000 м², zone: '4,9 м'}
    expect: {rules.inline_painting: violated}
  - date: 2026-12-20
    inputs: {has_inline_painting: так, painting_area: 301 м², hall_area: 3000 м², zone: 5 м}
    expect: {rules.inline_painting: violated}
  - date: 2026-12-20
    inputs: {is_painting: так, equipment_is_noncombustible: так, lining: 2 м}
    expect: {rules.paint_room_lining: met}
  - date: 2026-12-20
    inputs: {is_painting: так, equipment_is_noncombustible: так, lining: '1,9 м'}
    expect: {rules.paint_room_lining: violated}
  - date: 2026-12-20
    inputs: {is_painting: так, equipment_is_noncombustible: ні, lining: 2 м}
    expect: {rules.paint_room_lining: violated}
  - date: 2026-12-20
    inputs: {has_floor_grates: так, has_hydrofilter: так, pit_water: 50 мм}
    expect: {rules.underfloor_ducts: met}
  - date: 2026-12-20
    inputs: {has_floor_grates: так, has_hydrofilter: так, pit_water: 49 мм}
    expect: {rules.underfloor_ducts: violated}
  - date: 2026-12-20
    inputs: {has_floor_grates: так, has_hydrofilter: ні, pit_water: 50 мм}
    expect: {rules.underfloor_ducts: violated}
  - date: 2026-12-20
    inputs: {has_spraying: так, is_cleaned_each_shift: так, is_airless: так, last_wash: 13.12.2026}
    expect: {rules.spray_cleaning: met}
  - date: 2026-12-20
    inputs: {has_spraying: так, is_cleaned_each_shift: так, is_airless: так, last_wash: 12.12.2026}
    expect: {rules.spray_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_spraying: так, is_cleaned_each_shift: ні, is_airless: так, last_wash: 13.12.2026}
    expect: {rules.spray_cleaning: violated}
  - date: 2026-12-20
    inputs: {has_spraying: так, is_electrostatic: так, is_enclosed_and_interlocked: так, hanger_cleanings: 2}
    expect: {rules.electrostatic_painting: met}
  - date: 2026-12-20
    inputs: {has_spraying: так, is_electrostatic: так, is_enclosed_and_interlocked: так, hanger_cleanings: 1}
    expect: {rules.electrostatic_painting: violated}
  - date: 2026-12-20
    inputs: {has_dipping: так, bath: '0,5 м³', has_lid: так, has_enclosure: ні, has_drain: ні}
    expect: {rules.dipping_baths: met}
  - date: 2026-12-20
    inputs: {has_dipping: так, bath: 1 м³, has_lid: так, has_enclosure: так, has_drain: ні}
    expect: {rules.dipping_baths: met}
  - date: 2026-12-20
    inputs: {has_dipping: так, bath: 2 м³, has_lid: так, has_enclosure: так, has_drain: так, drain_time: 5 хв}
    expect: {rules.dipping_baths: met}
  - date: 2026-12-20
    inputs: {has_dipping: так, bath: '0,51 м³', has_lid: так, has_enclosure: ні, has_drain: ні}
    expect: {rules.dipping_baths: violated}
  - date: 2026-12-20
    inputs: {has_dipping: так, bath: '1,01 м³', has_lid: так, has_enclosure: так, has_drain: ні}
    expect: {rules.dipping_baths: violated}
  - date: 2026-12-20
    inputs: {has_dipping: так, bath: 2 м³, has_lid: так, has_enclosure: так, has_drain: так, drain_time: '5,1
        хв'}
    expect: {rules.dipping_baths: violated}
  - date: 2026-12-20
    inputs: {has_paint_booths: так, has_paint_dryers: так, is_interlocked: так, surface: 45 °C}
    expect: {rules.paint_dryers: met}
  - date: 2026-12-20
    inputs: {has_paint_booths: так, has_paint_dryers: так, is_interlocked: так, surface: 46 °C}
    expect: {rules.paint_dryers: violated}
  - date: 2026-12-20
    inputs: {has_paint_booths: так, has_paint_dryers: так, is_interlocked: ні, surface: 45 °C}
    expect: {rules.paint_dryers: violated}
  - date: 2026-12-20
    inputs: {has_hot_work: так, has_permanent_place: так}
    expect: {rules.permanent_hot_work: unchecked}
  - date: 2026-12-20
    inputs: {has_hot_work: так, has_permanent_place: ні}
    expect: {rules.permanent_hot_work: not_applicable}
  - date: 2026-12-20
    inputs: {has_hot_work: так}
    expect: {rules.hot_work_equipment: unchecked}
  - date: 2026-12-20
    inputs: {has_hot_work: ні}
    expect: {rules.hot_work_equipment: not_applicable}
  - date: 2026-12-20
    inputs: {has_hot_work: так}
    expect: {rules.hot_work_forbidden: unchecked}
  - date: 2026-12-20
    inputs: {has_hot_work: ні}
    expect: {rules.hot_work_forbidden: not_applicable}
  - date: 2026-12-20
    inputs: {is_painting: так}
    expect: {rules.paint_containers: unchecked}
  - date: 2026-12-20
    inputs: {is_painting: ні}
    expect: {rules.paint_containers: not_applicable}
  - date: 2026-12-20
    inputs: {is_painting: так}
    expect: {rules.paint_interlock: unchecked}
  - date: 2026-12-20
    inputs: {is_painting: ні}
    expect: {rules.paint_interlock: not_applicable}
  - date: 2026-12-20
    inputs: {is_painting: так}
    expect: {rules.paint_fans: unchecked}
  - date: 2026-12-20
    inputs: {is_painting: ні}
    expect: {rules.paint_fans: not_applicable}
  - date: 2026-12-20
    inputs: {has_dipping: так, has_floor_grates: так}
    expect: {rules.dipping_suppression: unchecked}
  - date: 2026-12-20
    inputs: {has_dipping: ні, has_floor_grates: ні}
    expect: {rules.dipping_suppression: not_applicable}
  - date: 2026-12-20
    inputs: {has_spraying: так}
    expect: {rules.spray_exhaust: unchecked}
  - date: 2026-12-20
    inputs: {has_spraying: ні}
    expect: {rules.spray_exhaust: not_applicable}
  - date: 2026-12-20
    inputs: {is_painting: так}
    expect: {rules.paint_room_bans: unchecked}
  - date: 2026-12-20
    inputs: {is_painting: ні}
    expect: {rules.paint_room_bans: not_applicable}
  - date: 2026-12-20
    inputs: {uses_glue: так, glue_is_combustible: так}
    expect: {rules.glue_work: unchecked}
  - date: 2026-12-20
    inputs: {uses_glue: так, glue_is_combustible: ні}
    expect: {rules.glue_work: not_applicable}
