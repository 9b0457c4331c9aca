# An invented sawmill and pallet plant, described as it stands.
format: 1
audit: {number: 4/2026, date: 2026-12-20, customer: ТОВ «Приклад», organisation: Аудиторська організація «Приклад»}
site:
  name: Лісопильно-піддонний завод
  facts:
    is_private_firm: так
    is_newly_started: ні
    territory_area: 2,8 га
    has_ventilation: так
    has_extraction: так
    has_cyclones: так
    has_shredding: так
    has_hot_work: так
    has_guards: так
    has_hydrants: ні
    runs_outdoor_main: ні
    has_hose_stations: ні
    has_pump_station: так
    has_cylinders: ні
    has_stoves: ні
    has_gas_appliances: ні
    has_electric_heaters: ні
    has_inline_painting: ні
    has_paint_booths: ні
    has_liquid_baths: ні
    uses_glue: ні
    has_open_fire: ні
    has_exit_lights: так
  checks:
    fire_regime: так
    staff_training: так
    fire_roads: так
    grounds_clean: так
    smoking_places: так
    safety_signs: так
    circuit_protection: так
    temporary_wiring: так
    lightning_protection: так
    maintenance_contract: так
    cyclones: так
    yearly_briefing: {last_briefing: 2026-03-10}
    officials_training: {last_training: 2024-09-16}
    extinguisher_inspection: {last_inspection: 2026-12-01}
    water_source_inspection: {last_inspection: 2026-10-06}
    water_flow_test: {last_test: 2026-04-21}
    insulation_test: {last_test: 2024-03-14, deadline: 2027-02-01, responsible: Головний енергетик, cost: 9 500 грн}
figures:
  - {file: sawmill/plan.png, caption: Схема території}
conclusion: >-
  Насамперед слід відімкнути східну хвіртку, прибрати пил у лісопильному залі та цеху пелет і обладнати цехи пожежною
  сигналізацією. Решту порушень можна усунути, не зупиняючи виробництва.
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
    in_use_since: 1987
    inspection: {category: В, use: production}
    protection:
      control_panel: {count: 1, age: 11 років, service_life: 10 років, extended_until: 2029-06-01}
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
        extinguishers: [{type: ВП-5, count: 10}]
        declined: {sprinklers: Зал не опалюється; рішення про сухотрубну систему ухвалить проєктувальник.}
        contents:
          dust: {layer: 2 мм, density: 180 кг/м³, area: 300 м², fine_share: 0.2}
        checks:
          machine_extraction: так
          dust_cleaning: {answer: ні, note: На фермах шар пилу до 2 мм., deadline: 2027-01-15, responsible: Начальник цеху,
                          pin: {figure: sawmill/plan.png, x: 0.13, y: 0.3}}
          exits_unlocked: {locked_is_escape_exit: так, note: Східну хвіртку замкнено на висячий замок., deadline: 2026-12-21,
                           responsible: Начальник цеху, photos: [sawmill/wicket-locked.png],
                           pin: {figure: sawmill/plan.png, x: 0.467, y: 0.18}}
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
        violations:
          - {text: На димовій трубі немає іскрогасника., remedy: Установити іскрогасник., cost: 14 000 грн, deadline: 2027-02-01,
             pin: {figure: sawmill/plan.png, x: 0.69, y: 0.09}}
      - {id: kilns, name: Сушильні камери, use: drying, category: В, not_assessed: Людей усередині не буває.}
  - id: pellets
    name: Цех пелет
    inspection: {category: Б, use: production}
    rooms:
      - {id: pellet_line, name: Лінія гранулювання, use: dusty, category: Б, length: 30 м, width: 18 м, height: 9 м, sprinklers: true,
         people: 6, occupied_per_day: 16 год, exits: [{width: 1.2 м, to: outside}, {width: 0.9 м, to: outside}],
         contents: {dust: {layer: 5 мм, density: 200 кг/м³}}}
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
    violations:
      - {text: Резервуар не має обвалування., remedy: Улаштувати обвалування., deadline: 2027-05-01, responsible: Головний інженер,
         pin: {figure: sawmill/plan.png, x: 0.95, y: 0.42}}
  - id: generator
    name: Резервний генератор
    use: generator
    facts: {generator_power: 18 кВт, generator_tank: 80 л}
    checks:
      generator_pad: так
      generator_distance: {distance: 7 м, wall_is_blank: так, is_combustible_house: ні, deadline: 2027-01-15}
  - {id: pond, name: Пожежна водойма, use: fire_pond, volume: 300 м³}
