# A cellar stair named as it looks from the yard must still be climbed.
format: 1
audit: {date: 20.12.2026}
site: {name: Приклад}
buildings:
  - id: main
    name: Корпус
    rooms:
      - {id: shop, name: Столярна майстерня, use: woodworking, category: В, floor: -1, length: 24 м, width: 12 м, height: 3 м,
         people: 30, occupied_per_day: 8 год, longest_walk: 20 м, exits: [{width: "1,2 м", to: stair}]}
    ways:
      - {id: stair, name: Сходи в підвал, kind: stairs_down, length: 14 м, width: "1,2 м", to: outside}
