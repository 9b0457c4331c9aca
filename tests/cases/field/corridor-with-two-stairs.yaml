# A corridor with a staircase at each end.
format: 1
audit: {date: 20.12.2026}
site: {name: Приклад}
buildings:
  - id: main
    name: Корпус
    rooms:
      - {id: far, name: Кабінет, use: office, floor: 4, length: "9,3 м", width: 6 м, height: 3 м, people: 9, occupied_per_day: 8 год,
         aisle_width: "1,2 м", exits: [{width: "0,8 м", to: corridor}]}
    ways:
      - {id: corridor, name: Коридор, kind: level, length: 30 м, width: "1,5 м", to: [left, right]}
      - {id: left, name: Сходи 1, kind: stairs_down, length: 18 м, width: "1,35 м", to: outside}
      - {id: right, name: Сходи 2, kind: stairs_down, length: 18 м, width: "1,35 м", to: outside}
