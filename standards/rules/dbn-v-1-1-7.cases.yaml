# Each requirement on both sides of each of its bounds.
format: 1
cases:
  - date: 2026-12-20
    inputs: {people: 1, narrowest_exit: 0.8 м}
    expect: {rules.door_width: met}
  - date: 2026-12-20
    inputs: {people: 1, narrowest_exit: 0.79 м}
    expect: {rules.door_width: violated}
  - date: 2026-12-20
    inputs: {people: 0}
    expect: {rules.door_width: not_applicable}
  - date: 2026-12-20
    inputs: {has_ways: так, narrowest_way: 1 м, has_way_doors: так, narrowest_way_door: 0.8 м}
    expect: {rules.way_width: met}
  - date: 2026-12-20
    inputs: {has_ways: так, narrowest_way: 0.99 м, has_way_doors: так, narrowest_way_door: 0.8 м}
    expect: {rules.way_width: violated}
  - date: 2026-12-20
    inputs: {has_ways: так, narrowest_way: 1 м, has_way_doors: так, narrowest_way_door: 0.79 м}
    expect: {rules.way_width: violated}
  - date: 2026-12-20
    inputs: {has_ways: так, narrowest_way: 1 м, has_way_doors: ні}
    expect: {rules.way_width: met}
  - date: 2026-12-20
    inputs: {has_ways: ні, narrowest_way: 1 м, has_way_doors: так, narrowest_way_door: 0.8 м}
    expect: {rules.way_width: not_applicable}
