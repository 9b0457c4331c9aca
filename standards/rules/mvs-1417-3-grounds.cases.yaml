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
    inputs: {has_mobile_buildings: так, group_count: 10, group_area: 800 м², has_several_groups: так, group_gap: 15
        м}
    expect: {rules.mobile_buildings: met}
  - date: 2026-12-20
    inputs: {has_mobile_buildings: так, group_count: 11, group_area: 800 м², has_several_groups: так, group_gap: 15
        м}
    expect: {rules.mobile_buildings: violated}
  - date: 2026-12-20
    inputs: {has_mobile_buildings: так, group_count: 10, group_area: 801 м², has_several_groups: так, group_gap: 15
        м}
    expect: {rules.mobile_buildings: violated}
  - date: 2026-12-20
    inputs: {has_mobile_buildings: так, group_count: 10, group_area: 800 м², has_several_groups: так, group_gap: '14,9
        м'}
    expect: {rules.mobile_buildings: violated}
  - date: 2026-12-20
    inputs: {has_open_fire: так, has_bonfires: так, strip: '2,5 м', to_parking: 25 м, to_conifers: 50 м, to_deciduous: 25
        м}
    expect: {rules.bonfire_places: met}
  - date: 2026-12-20
    inputs: {has_open_fire: так, has_bonfires: так, strip: '2,4 м', to_parking: 25 м, to_conifers: 50 м, to_deciduous: 25
        м}
    expect: {rules.bonfire_places: violated}
  - date: 2026-12-20
    inputs: {has_open_fire: так, has_bonfires: так, strip: '2,5 м', to_parking: 24 м, to_conifers: 50 м, to_deciduous: 25
        м}
    expect: {rules.bonfire_places: violated}
  - date: 2026-12-20
    inputs: {has_open_fire: так, has_bonfires: так, strip: '2,5 м', to_parking: 25 м, to_conifers: 49 м, to_deciduous: 25
        м}
    expect: {rules.bonfire_places: violated}
  - date: 2026-12-20
    inputs: {has_open_fire: так, has_bonfires: так, strip: '2,5 м', to_parking: 25 м, to_conifers: 50 м, to_deciduous: 24
        м}
    expect: {rules.bonfire_places: violated}
  - date: 2026-12-20
    expect: {rules.grounds_clean: unchecked}
  - date: 2026-12-20
    inputs: {has_closed_road: так}
    expect: {rules.closed_road_notice: unchecked}
  - date: 2026-12-20
    inputs: {has_closed_road: ні}
    expect: {rules.closed_road_notice: not_applicable}
  - date: 2026-12-20
    expect: {rules.road_surface: unchecked}
  - date: 2026-12-20
    inputs: {has_powered_gates: так}
    expect: {rules.gates_by_hand: unchecked}
  - date: 2026-12-20
    inputs: {has_powered_gates: ні}
    expect: {rules.gates_by_hand: not_applicable}
  - date: 2026-12-20
    inputs: {has_flammables: так, has_outdoor_vapour_zones: так}
    expect: {rules.vapour_zone_traffic: unchecked}
  - date: 2026-12-20
    inputs: {has_flammables: так, has_outdoor_vapour_zones: ні}
    expect: {rules.vapour_zone_traffic: not_applicable}
  - date: 2026-12-20
    expect: {rules.outdoor_lighting: unchecked}
  - date: 2026-12-20
    inputs: {is_in_forest: так}
    expect: {rules.forest_breaks: unchecked}
  - date: 2026-12-20
    inputs: {is_in_forest: ні}
    expect: {rules.forest_breaks: not_applicable}
  - date: 2026-12-20
    inputs: {has_flammables: так, has_cylinders: так}
    expect: {rules.containers_on_open_ground: unchecked}
  - date: 2026-12-20
    inputs: {has_flammables: ні, has_cylinders: ні}
    expect: {rules.containers_on_open_ground: not_applicable}
  - date: 2026-12-20
    expect: {rules.smoking_places: unchecked}
