format: 1
cases:
  - date: 2026-12-20
    inputs: {room_category_is_estimated: так, room_category_is_understated: ні}
    expect: {rules.room_category: met}
  - date: 2026-12-20
    inputs: {room_category_is_estimated: так, room_category_is_understated: так}
    expect: {rules.room_category: violated}
  - date: 2026-12-20
    inputs: {room_category_is_estimated: ні, room_category_is_understated: ні}
    expect: {rules.room_category: not_applicable}
  - date: 2026-12-20
    inputs: {building_category_is_estimated: так, building_category_is_understated: ні}
    expect: {rules.building_category: met}
  - date: 2026-12-20
    inputs: {building_category_is_estimated: так, building_category_is_understated: так}
    expect: {rules.building_category: violated}
  - date: 2026-12-20
    inputs: {building_category_is_estimated: ні, building_category_is_understated: ні}
    expect: {rules.building_category: not_applicable}
