format: 1
document:
  id: koval
  title: >-
    Коваль О. М. Оптимізація кількості протипожежних засобів в приміщеннях цехів деревообробних підприємств
  short: Коваль
values:
  detection_without_alarm_min:
    title: Найменший час виявлення пожежі без сигналізації
    symbol: τ_{в.в}
    not_above: detection_without_alarm_max
    editions:
      - value: 6 хв
        clause: (32)
        evidence: read
  detection_without_alarm_max:
    title: Час виявлення пожежі без сигналізації (верхня межа)
    symbol: τ_{в.в}
    editions:
      - value: 9 хв
        clause: (32)
        evidence: read
  detection_with_alarm_max:
    title: Час виявлення пожежі сигналізацією (верхня межа)
    symbol: τ_{в.в}
    editions:
      - value: 2 хв
        clause: (32)
        evidence: read
  notification_without_alarm_min:
    title: Найменший час сповіщення про пожежу без сигналізації
    symbol: τ_{сп}
    not_above: notification_without_alarm_max
    editions:
      - value: 3 хв
        clause: (32)
        evidence: read
  notification_without_alarm_max:
    title: Час сповіщення про пожежу без сигналізації (верхня межа)
    symbol: τ_{сп}
    editions:
      - value: 5 хв
        clause: (32)
        evidence: read
  notification_with_alarm_min:
    title: Найменший час сповіщення про пожежу із сигналізацією
    symbol: τ_{сп}
    not_above: notification_with_alarm_max
    editions:
      - value: 1 хв
        clause: (32)
        evidence: read
  notification_with_alarm_max:
    title: Час сповіщення про пожежу із сигналізацією (верхня межа)
    symbol: τ_{сп}
    editions:
      - value: 2 хв
        clause: (32)
        evidence: read
  pre_movement_without_alarm_min:
    title: Найменший час до початку евакуації без оповіщення
    symbol: τ_{п.е}
    not_above: pre_movement_without_alarm_max
    editions:
      - value: 6 хв
        clause: (26)
        evidence: read
  pre_movement_without_alarm_max:
    title: Час до початку евакуації без оповіщення (верхня межа)
    symbol: τ_{п.е}
    editions:
      - value: 9 хв
        clause: (26)
        evidence: read
  pre_movement_with_alarm_min:
    title: Найменший час до початку евакуації з оповіщенням
    symbol: τ_{п.е}
    not_above: pre_movement_with_alarm
    editions:
      - value: 1 хв
        clause: (26)
        evidence: read
  pre_movement_with_alarm:
    title: Час до початку евакуації з оповіщенням (верхня межа для поверху пожежі)
    symbol: τ_{п.е}
    not_above: pre_movement_with_alarm_max
    editions:
      - value: 2 хв
        clause: (26)
        evidence: read
  localisation_coefficient:
    title: Множник емпіричної залежності часу локалізації
    symbol: a_{лок}
    editions:
      - value: 6,39
        clause: (34)
        evidence: read
  localisation_exponent:
    title: Показник степеня емпіричної залежності часу локалізації
    symbol: b
    editions:
      - value: 0,893
        clause: (34)
        evidence: read
  nozzle_a_weight:
    title: Кількість стволів Б, рівноцінна одному стволу А
    symbol: k_{А}
    editions:
      - value: 2
        clause: (34)
        evidence: read
  water_intensity:
    title: Інтенсивність подавання вогнегасної речовини
    symbol: I
    editions:
      - value: 0,2 л/(м²·с)
        clause: (34)
        evidence: read
  intensity_intercept:
    title: Вільний член коефіцієнта інтенсивності
    symbol: a_{I}
    editions:
      - value: 1,62
        clause: (34)
        evidence: read
  intensity_slope:
    title: Множник коефіцієнта інтенсивності
    symbol: b_{I}
    editions:
      - value: 3,04
        clause: (34)
        evidence: read
  diameter_intercept:
    title: Вільний член коефіцієнта діаметра насадка
    symbol: a_{d}
    editions:
      - value: 1,4983
        clause: (34)
        evidence: read
  diameter_slope:
    title: Множник коефіцієнта діаметра насадка
    symbol: b_{d}
    editions:
      - value: 0,0262
        clause: (34)
        evidence: read
  nozzle_diameter_a:
    title: Діаметр насадка ствола А
    symbol: d
    editions:
      - value: 19 мм
        clause: (34)
        evidence: read
  nozzle_diameter_b:
    title: Діаметр насадка ствола Б
    symbol: d
    editions:
      - value: 13 мм
        clause: (34)
        evidence: read
  nozzle_diameter_mixed:
    title: Середній діаметр насадка стволів А і Б
    symbol: d
    editions:
      - value: 16 мм
        clause: (34)
        evidence: read
  growth_during_localisation:
    title: Коефіцієнт зростання пожежі під час локалізації
    symbol: k_{лок}
    at_least: 0
    editions:
      - value: 0,25
        clause: (37)
        evidence: read
  shortfall_min:
    title: Нижня межа коефіцієнта неукомплектованості в пошуку
    symbol: δ_{min}
    at_least: 1
    not_above: shortfall_max
    override: never
    editions:
      - value: 1
        clause: (41)–(44)
        evidence: read
  shortfall_max:
    title: Верхня межа коефіцієнта неукомплектованості в пошуку
    symbol: δ_{max}
    at_least: 1
    at_most: 1000
    editions:
      - value: 15
        clause: (41)–(44)
        evidence: read
  search_trials:
    title: Кількість випробувань методом Монте-Карло
    symbol: N_{вип}
    at_most: 100000
    whole: так
    editions:
      - value: 5000
        clause: текст після (45)
        evidence: read
formulas:
  nozzle_diameter:
    title: Діаметр насадка ствола
    symbol: d
    unit: мм
    editions:
      - clause: (34)
        evidence: read
        cases:
          - variant: both
            expression: nozzle_diameter_mixed
            reason: подають стволи А і Б
          - variant: a
            expression: nozzle_diameter_a
            reason: подають лише стволи А
          - variant: b
            expression: nozzle_diameter_b
            reason: подають лише стволи Б
  intensity_factor:
    title: Коефіцієнт інтенсивності подавання
    symbol: K_{I}
    editions:
      - clause: (34)
        evidence: read
        expression: intensity_intercept - intensity_slope * water_intensity
        taken_in:
          water_intensity: л/(м²·с)
  diameter_factor:
    title: Коефіцієнт діаметра насадка
    symbol: K_{d}
    editions:
      - clause: (34)
        evidence: read
        expression: diameter_intercept - diameter_slope * nozzle_diameter
        taken_in:
          nozzle_diameter: мм
  control_panel_bought:
    title: Кількість ППКП для придбання
    symbol: ΔN_{п.к.п}
    editions:
      - clause: (39)–(44)
        evidence: read
        procedure: пошук плану
  detectors_bought:
    title: Кількість пожежних сповіщувачів для придбання
    symbol: ΔN_{п.с}
    editions:
      - clause: (39)–(44)
        evidence: read
        procedure: пошук плану
  sounders_bought:
    title: Кількість звукових оповіщувачів для придбання
    symbol: ΔN_{п.о}
    editions:
      - clause: (39)–(44)
        evidence: read
        procedure: пошук плану
  smoke_vents_bought:
    title: Кількість пристроїв димовидалення для придбання
    symbol: ΔN_{п.з}
    editions:
      - clause: (39)–(44)
        evidence: read
        procedure: пошук плану
  curtains_bought:
    title: Кількість протидимних завіс для придбання
    symbol: ΔN_{с.з}
    editions:
      - clause: (39)–(44)
        evidence: read
        procedure: пошук плану
  door_openers_bought:
    title: Кількість пристроїв відчиняння дверей для придбання
    symbol: ΔN_{е.д}
    editions:
      - clause: (39)–(44)
        evidence: read
        procedure: пошук плану
  detection_time:
    title: Час виявлення пожежі
    symbol: τ_{в.в}
    unit: хв
    editions:
      - clause: (32)
        evidence: read
        cases:
          - variant: alarm
            expression: timing_with_alarm_detection
            reason: працює пожежна сигналізація
          - variant: none
            expression: timing_without_alarm_detection
            reason: дієвої пожежної сигналізації немає
  notification_time:
    title: Час сповіщення про пожежу
    symbol: τ_{сп}
    unit: хв
    editions:
      - clause: (32)
        evidence: read
        cases:
          - variant: alarm
            expression: timing_with_alarm_notification
            reason: працює пожежна сигналізація
          - variant: none
            expression: timing_without_alarm_notification
            reason: дієвої пожежної сигналізації немає
  fire_radius:
    title: Радіус пожежі на початок гасіння
    symbol: R
    unit: м
    editions:
      - clause: (34)
        evidence: read
        expression: spread_speed * (slow_growth_share * slow_growth_time + (free_burning_time - slow_growth_time))
  localisation_time:
    title: Час локалізації пожежі
    symbol: τ_{лок}
    unit: хв
    editions:
      - clause: (34)
        evidence: read
        expression: localisation_coefficient * localisation_area ** localisation_exponent / (nozzle_a_weight * fire_service_nozzles_a
          + fire_service_nozzles_b) * intensity_factor * diameter_factor
        taken_in:
          localisation_area: м²
  extinguishing_time:
    title: Час гасіння пожежі
    symbol: τ_{г}
    unit: хв
    editions:
      - clause: (36)
        evidence: read
        cases:
          - when: fire_area <= localisation_area
            expression: 0
            departures: [D3]
            document: firerisk
          - expression: localisation_time * (fire_area / localisation_area - 1)
  pre_movement_time:
    title: Час до початку евакуації
    symbol: τ_{п.е}
    unit: хв
    editions:
      - clause: (26)
        evidence: read
        cases:
          - variant: warned
            expression: timing_with_alarm_pre_movement
            reason: працюють сигналізація й оповіщення
          - variant: none
            expression: timing_without_alarm_pre_movement
            reason: автоматичного оповіщення немає
  feasible_trials:
    title: Кількість випробувань із допустимим ризиком
    symbol: k
    editions:
      - clause: (45)
        evidence: read
        procedure: підрахунок під час випадкових випробувань
        reads: [risk_limit, shortfall_min, shortfall_max, search_trials, random_seed]
  feasible_share:
    title: Частка випробувань із допустимим ризиком
    symbol: p
    editions:
      - clause: (45)
        evidence: read
        expression: feasible_trials / search_trials
