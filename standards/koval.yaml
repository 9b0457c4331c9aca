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
