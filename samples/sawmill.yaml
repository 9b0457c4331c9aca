# An invented sawmill and pallet plant, described as it stands.
format: 1
audit: {number: 4/2026, date: 2026-12-20, customer: ТОВ «Приклад», organisation: Аудиторська організація «Приклад»}
site:
  name: Лісопильно-піддонний завод
prices:
  control_panel: {price: 18 000 грн}
  detectors: {price: 450 грн}
  sounders: {price: 700 грн}
  sprinklers: {price: 900 грн/м²}
  exits: {price: 42 000 грн}
  fire_doors: {price: 19 000 грн}
buildings:
  - id: sawmill
    name: Лісопильний цех
    inspection: {category: В, use: production}
    protection:
      control_panel: {count: 1, age: 11 років}
    rooms:
      - id: hall
        name: Лісопильний зал
        use: woodworking
        category: В
        length: 72 м
        width: 30 м
        area: 1584 м²
        height: 8 м
        people: 22
        occupied_per_day: 16 год
        exits:
          - {name: Західні ворота, kind: gate, width: 4 м, to: outside}
          - {name: Західна хвіртка, kind: wicket, width: 0.8 м, to: outside}
          - {name: Східна хвіртка, kind: wicket, width: 0.8 м, to: outside, locked: true}
          - {name: Бічні двері, width: 0.9 м, to: outside, opens_outward: true}
        protection:
          sounders: {count: 4}
      - {id: cabin, name: Кабіна оператора, use: office, length: 4 м, width: 3 м, height: 2.5 м, elevation: 3 м, overlooks: true,
         people: 2, occupied_per_day: 16 год, exits: [{width: 0.8 м, to: steel_stair}]}
      - {id: sharpening, name: Заточувальна, use: repair_shop, category: Д, length: 6 м, width: 6 м, height: 3 м,
         people: 1, occupied_per_day: 8 год, exits: [{width: 0.9 м, to: hall}]}
      - {id: bunker, name: Бункерна, use: dusty, category: Б, length: 6 м, width: 6 м, height: 6 м, exits: [{width: 0.9 м, to: hall}]}
      - {id: switchboard, name: Електрощитова, use: switchboard, category: В, length: 4 м, width: 3 м, height: 3 м,
         exits: [{width: 0.8 м, to: hall, fire_door: true}], extinguishers: [{type: "ВВК-3,5", count: 2}]}
    ways:
      - {id: steel_stair, name: Сходи до кабіни, kind: stairs_down, length: 6 м, width: 0.9 м, to: hall}
  - id: boiler
    name: Котельня із сушильними камерами
    area: 324 м²
    inspection: {category: В, use: production}
    rooms:
      - id: boiler_hall
        name: Котельний зал
        use: boiler_house
        category: Г
        length: 12 м
        width: 9 м
        height: 6 м
        people: 1
        occupied_per_day: 24 год
        exits: [{width: 1 м, to: outside}]
      - {id: kilns, name: Сушильні камери, use: drying, category: В, not_assessed: Людей усередині не буває.}
  - id: pellets
    name: Цех пелет
    inspection: {category: Б, use: production}
    rooms:
      - {id: pellet_line, name: Лінія гранулювання, use: dusty, category: Б, length: 30 м, width: 18 м, height: 9 м, sprinklers: true,
         people: 6, occupied_per_day: 16 год, exits: [{width: 1.2 м, to: outside}, {width: 0.9 м, to: outside}]}
  - id: offices
    name: Адміністративно-побутовий корпус
    inspection: {use: administrative, conditional_height: "3,3 м", basement: так}
    rooms:
      - {id: canteen, name: Їдальня, use: canteen, length: 12 м, width: 9 м, height: 3 м, people: 60, occupied_per_day: 1 год,
         exits: [{width: 1.2 м, to: outside}, {width: 1.2 м, to: lobby}]}
      - {id: accounts, name: Бухгалтерія, use: office, floor: 2, length: 6 м, width: 4 м, height: 3 м, people: 4, occupied_per_day: 9 год,
         exits: [{width: 0.9 м, to: upper}]}
      - {id: director, name: Кабінет директора, use: office, floor: 2, length: 6 м, width: 4 м, height: 3 м, people: 1, occupied_per_day: 9 год,
         exits: [{width: 0.9 м, to: upper}]}
      - {id: archive, name: Архів, use: archive, category: В, floor: -1, length: 6 м, width: 6 м, height: 2.5 м, exits: [{width: 0.9 м, to: cellar_stair, fire_door: true}]}
    ways:
      - {id: upper, name: Коридор другого поверху, kind: level, length: 15 м, width: 1.6 м, to: [north_stair, south_stair],
         protection: {sounders: {count: 2}}, extinguishers: [{type: ВП-5, count: 2}]}
      - {id: north_stair, name: Північні сходи, kind: stairs_down, length: 9 м, width: 1.2 м, to: lobby}
      - {id: south_stair, name: Південні сходи, kind: stairs_down, length: 9 м, width: 1.2 м, door: 1 м, to: outside}
      - {id: cellar_stair, name: Сходи з підвалу, kind: stairs_up, length: 7 м, width: 1 м, door: 0.9 м, to: outside}
      - {id: lobby, name: Вестибюль, kind: level, length: 6 м, width: 3 м, door: 1.4 м, to: outside}
outdoors:
  - {id: logs, name: Відкритий склад колод, use: log_yard, length: 80 м, width: 40 м}
  - {id: canopy, name: Навіс для піддонів, use: canopy, length: 36 м, width: 12 м}
  - id: diesel
    name: Резервуар дизельного палива
    use: fuel_tank
    volume: 10 м³
  - {id: generator, name: Резервний генератор, use: generator}
  - {id: pond, name: Пожежна водойма, use: fire_pond, volume: 300 м³}
