format: 1
document:
  id: koval-hulida
  title: >-
    Коваль О. М., Гуліда Е. М. Математична модель визначення потрібної кількості протипожежних засобів
    у приміщеннях деревообробних цехів
  short: Коваль, Гуліда
values:
  street_detour_factor:
    title: Коефіцієнт непрямолінійності вуличної мережі
    symbol: k_{н}
    at_least: 1
    editions:
      - value: 1,4
        clause: (5)
        evidence: read
  engine_speed:
    title: Середня швидкість пожежних автомобілів удень
    symbol: V_{сл}
    editions:
      - value: 32 км/год
        clause: (5)
        evidence: read
  engine_speed_max:
    title: Найбільша середня швидкість пожежних автомобілів (уночі)
    symbol: V_{сл.max}
    editions:
      - value: 60 км/год
        clause: (5)
        evidence: read
  shape_factor_corner:
    title: Кутовий коефіцієнт пожежі в куті приміщення (90°)
    symbol: α
    editions:
      - value: 0,785
        clause: (3)
        evidence: read
  shape_factor_wall:
    title: Кутовий коефіцієнт пожежі біля стіни (180°)
    symbol: α
    editions:
      - value: 1,57
        clause: (3)
        evidence: read
  shape_factor_open:
    title: Кутовий коефіцієнт кругової пожежі (360°)
    symbol: α
    editions:
      - value: 3,14
        clause: (3)
        evidence: read
  partition_factor:
    title: Коефіцієнт сповільнення пожежі протипожежними перегородками
    symbol: ξ
    at_least: 1
    editions:
      - value: 1,8
        clause: (3)
        evidence: read
  slow_growth_time:
    title: Тривалість початкової, сповільненої стадії пожежі
    symbol: τ_{0}
    editions:
      - value: 10 хв
        clause: (3)
        evidence: read
  jet_depth:
    title: Глибина подавання вогнегасної речовини ручними стволами
    symbol: h
    editions:
      - value: 5 м
        clause: приклад, крок 3
        evidence: read
  mop_up_share:
    title: Частка часу на остаточне гасіння
    symbol: k_{лік}
    at_least: 0
    editions:
      - value: 0,25
        clause: (6)
        evidence: read
  installation_factor:
    title: Коефіцієнт витрат на монтаж
    symbol: K_{к}
    at_least: 1
    editions:
      - value: 1,1
        clause: приклад, крок 6
        evidence: read
  day_length:
    title: Тривалість доби
    symbol: τ_{доб}
    override: never
    editions:
      - value: 24 год
        clause: (9)
        evidence: read
  emergency_exit_probability:
    title: Імовірність порятунку поза евакуаційними шляхами за наявності аварійних виходів
    symbol: P_{е.а}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,03
        clause: (10)
        evidence: read
  no_emergency_exit_probability:
    title: Імовірність порятунку поза евакуаційними шляхами за відсутності аварійних виходів
    symbol: P_{е.а}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,001
        clause: (10)
        evidence: read
  blocking_share:
    title: Частка критичного часу, відведена на евакуацію
    symbol: k_{б}
    at_most: 1
    editions:
      - value: 0,8
        clause: (11)
        evidence: read
  route_probability_max:
    title: Найбільша ймовірність евакуації евакуаційними шляхами
    symbol: P_{max}
    at_most: 1
    editions:
      - value: 0,999
        clause: (11)
        evidence: read
  critical_time_min:
    title: Нижня межа критичного часу пожежі в деревообробних цехах
    symbol: τ_{к.min}
    not_above: critical_time_max
    editions:
      - value: 5 хв
        clause: (11)
        evidence: read
  critical_time_max:
    title: Верхня межа критичного часу пожежі в деревообробних цехах
    symbol: τ_{к.max}
    editions:
      - value: 10 хв
        clause: (11)
        evidence: read
  detection_with_alarm_min:
    title: Найменший час виявлення пожежі сигналізацією
    symbol: τ_{в.в}
    not_above: detection_with_alarm_max
    editions:
      - value: 0,25 хв
        clause: текст після (7)
        evidence: read
  pre_movement_with_alarm_max:
    title: Найбільший час до початку евакуації за наявності оповіщення (верхні поверхи)
    symbol: τ_{п.е}
    editions:
      - value: 6 хв
        clause: (11)
        evidence: read
  route_curvature:
    title: Коефіцієнт кривини шляху евакуації
    symbol: k_{кр}
    at_least: 1
    editions:
      - value: 1,4
        clause: (13)
        evidence: read
  walking_speed_base:
    title: Швидкість руху людей у спокійному стані
    symbol: V_{0}
    editions:
      - value: 49,5 м/хв
        clause: (14)
        evidence: read
  walking_speed_slope:
    title: Коефіцієнт впливу емоційного стану на швидкість
    symbol: V_{1}
    editions:
      - value: 9,27 м/хв
        clause: (14)
        evidence: read
  stress_offset:
    title: Перший коефіцієнт шкали емоційного стану
    symbol: c_{0}
    editions:
      - value: 0,1
        clause: (14)
        evidence: read
  stress_slope:
    title: Другий коефіцієнт шкали емоційного стану
    symbol: c_{1}
    editions:
      - value: 1,284
        clause: (14)
        evidence: read
  stress_max:
    title: Найбільший коефіцієнт емоційного стану
    symbol: k_{ем.max}
    override: never
    editions:
      - value: 0,7
        clause: (14)
        evidence: read
  control_panels_needed:
    title: Кількість ППКП на цех
    symbol: N_{п.к.п}
    whole: так
    override: never
    editions:
      - value: 1
        clause: приклад
        evidence: read
  mechanism_mean_life:
    title: Середнє напрацювання на відмову пристроїв димовидалення й завіс
    symbol: m_{τ}
    editions:
      - value: 50 год
        clause: (28), (32)
        evidence: read
  mechanism_life_deviation:
    title: Середнє квадратичне відхилення напрацювання пристроїв димовидалення й завіс
    symbol: S_{τ}
    editions:
      - value: 16,7 год
        clause: (28), (32)
        evidence: read
  door_opener_mtbf:
    title: Напрацювання на відмову пристрою відчиняння дверей
    symbol: T_{е.д}
    editions:
      - value: 8760 год
        clause: (35)
        evidence: read
        note: У статті це гарантійний строк пристрою за його паспортом.
  new_device_age:
    title: Час експлуатації нового ППКП і нових сповіщувачів
    symbol: τ_{нов}
    editions:
      - value: 720 год
        clause: приклад
        evidence: read
  new_sounder_hours:
    title: Напрацювання нових оповіщувачів
    symbol: τ_{нов}
    editions:
      - value: 6 год
        clause: приклад, крок 10
        evidence: read
  risk_limit:
    title: Допустимий пожежний ризик за методикою
    symbol: '[ε_{о}]'
    override: stricter
    editions:
      - value: 1e-6 1/рік
        clause: приклад
        evidence: disputed
        note: >-
          Стаття посилається на рекомендації ВООЗ і постанову КМУ № 306 від 29.02.2012. У тексті цієї
          постанови ймовірностей немає; її скасовано постановою № 1043 від 27.12.2017, а ту — постановою
          № 715.
  risk_classes:
    title: Шкала пожежного ризику за методикою
    symbol: ε
    editions:
      - scale:
          - class: negligible
            title: незначний
            up_to: 1e-6 1/рік
          - class: medium
            title: середній
            up_to: 5e-5 1/рік
          - class: high
            title: високий
            up_to: 5e-4 1/рік
          - class: unacceptable
            title: неприйнятний
        clause: постановка проблеми
        evidence: disputed
        note: >-
          Стаття посилається на рекомендації ВООЗ і постанову КМУ № 306 від 29.02.2012. У тексті цієї
          постанови ймовірностей немає; її скасовано постановою № 1043 від 27.12.2017, а ту — постановою
          № 715.
formulas:
  shape_factor:
    title: Кутовий коефіцієнт форми пожежі
    symbol: α
    editions:
      - clause: (3)
        evidence: read
        cases:
          - variant: corner
            expression: shape_factor_corner
            reason: пожежа виникає в куті приміщення
          - variant: wall
            expression: shape_factor_wall
            reason: пожежа виникає біля стіни
          - variant: open
            expression: shape_factor_open
            reason: пожежа поширюється на всі боки
  spread_speed:
    title: Швидкість поширення полум’я
    symbol: V
    unit: м/хв
    editions:
      - clause: (3)
        evidence: read
        cases:
          - variant: given
            expression: fire_spread_speed
          - variant: material
            expression: material_spread_speed
            reason: її визначає пожежне навантаження
            document: firerisk
  slowed_speed:
    title: Розрахункова швидкість поширення пожежі
    symbol: v
    unit: м/хв
    editions:
      - clause: (3)
        evidence: read
        cases:
          - variant: partitions
            expression: spread_speed / partition_factor
            reason: є протипожежні перегородки
          - variant: open
            expression: spread_speed
            reason: протипожежних перегородок немає
  control_panel_required:
    title: Потрібна кількість ППКП
    symbol: N_{п.к.п}
    editions:
      - clause: приклад
        evidence: read
        expression: control_panels_needed
  detectors_required:
    title: Потрібна кількість пожежних сповіщувачів
    symbol: N_{п.с}
    editions:
      - clause: (22)
        evidence: read
        expression: ceil(floor_area / detector_coverage)
        also:
          koval: (11)
  sounders_required:
    title: Потрібна кількість звукових оповіщувачів
    symbol: N_{п.о}
    editions:
      - clause: (26)
        evidence: read
        expression: ceil(floor_area / sounder_coverage)
        also:
          koval: (15)
  smoke_vents_required:
    title: Потрібна кількість пристроїв димовидалення
    symbol: N_{п.з}
    editions:
      - clause: (31)
        evidence: read
        expression: ceil(floor_area / smoke_vent_coverage)
        also:
          koval: (20)
  curtains_required:
    title: Потрібна кількість протидимних завіс
    symbol: N_{с.з}
    editions:
      - clause: (34)
        evidence: read
        cases:
          - expression: ceil(floor_area / curtain_coverage)
          - variant: compartments
            expression: 0
            reason: будівлю поділено на протипожежні відсіки
            document: koval
            clause: текст перед (21)
        also:
          koval: (23)
  travel_time:
    title: Час прямування підрозділу на пожежу
    symbol: τ_{сл}
    unit: хв
    editions:
      - clause: (5)
        evidence: read
        expression: fire_service_distance * street_detour_factor / fire_service_speed
        also:
          koval: (33)
  free_burning_time:
    title: Час вільного горіння
    symbol: τ_{в.г}
    unit: хв
    editions:
      - clause: (4)
        evidence: read
        expression: detection_time + notification_time + call_handling_time + dispatch_time + turnout_time + travel_time
          + deployment_time
        also:
          koval: (32)
  fire_area:
    title: Площа пожежі
    symbol: S_{П}
    unit: м²
    editions:
      - clause: (3)
        evidence: read
        cases:
          - variant: koval-hulida
            when: free_burning_time <= slow_growth_time
            expression: shape_factor * (slow_growth_share * slowed_speed * free_burning_time) ** 2
            departures: [D5]
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
            document: firerisk
          - variant: koval-hulida
            when: free_burning_time > slow_growth_time
            expression: shape_factor * slowed_speed ** 2 * ((slow_growth_share * slow_growth_time) ** 2 + (free_burning_time
              - slow_growth_time) ** 2)
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
          - variant: koval
            when: free_burning_time <= slow_growth_time
            expression: shape_factor * (slow_growth_share * spread_speed * free_burning_time) ** 2
            departures: [D5]
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
            document: firerisk
          - variant: koval
            when: free_burning_time > slow_growth_time
            expression: shape_factor * spread_speed ** 2 * ((slow_growth_share * slow_growth_time) ** 2 + (free_burning_time
              - slow_growth_time) ** 2 + growth_during_localisation * localisation_time ** 2)
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
            document: koval
            clause: (37)
  localisation_area:
    title: Площа локалізації
    symbol: S_{лок}
    unit: м²
    editions:
      - clause: приклад, крок 3
        evidence: read
        cases:
          - variant: koval-hulida
            when: free_burning_time <= slow_growth_time
            expression: fire_area
            departures: [D5]
            document: firerisk
          - variant: koval-hulida
            when: slowed_speed * (free_burning_time - slow_growth_time) <= jet_depth
            expression: fire_area
            reason: струмені сягають усієї пожежі
            departures: [D3]
            document: firerisk
          - variant: koval-hulida
            when: slowed_speed * (free_burning_time - slow_growth_time) > jet_depth
            expression: shape_factor * (2 * slowed_speed * (free_burning_time - slow_growth_time) * jet_depth - jet_depth
              ** 2)
            cap:
              at: fire_area
              reason: вона не може перевищити площу пожежі
              departure: D4
          - variant: koval
            when: free_burning_time <= slow_growth_time
            expression: shape_factor * (slow_growth_share * spread_speed * free_burning_time) ** 2
            departures: [D5]
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
            document: firerisk
          - variant: koval
            when: fire_radius <= jet_depth
            expression: shape_factor * fire_radius ** 2
            reason: струмені сягають усієї пожежі
            departures: [D3]
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
            document: firerisk
          - variant: koval
            when: fire_radius > jet_depth
            expression: shape_factor * jet_depth * (2 * fire_radius - jet_depth)
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
            document: koval
            clause: (34)
  mop_up_time:
    title: Час остаточного гасіння
    symbol: τ_{лік}
    unit: хв
    editions:
      - clause: (6)
        evidence: read
        expression: mop_up_share * (localisation_time + extinguishing_time)
        also:
          koval: (36)
  crew_time:
    title: Час зайнятості пожежно-рятувального підрозділу
    symbol: τ_{з.п}
    unit: хв
    editions:
      - clause: (6)
        evidence: read
        expression: call_handling_time + dispatch_time + turnout_time + travel_time + deployment_time + localisation_time
          + extinguishing_time + mop_up_time
        also:
          koval: (35)
  fire_loss:
    title: Прямі збитки від пожежі
    symbol: З_{о}
    unit: грн
    editions:
      - clause: (2)
        evidence: read
        expression: floor_value * fire_area + fire_service_crew_cost * crew_time * fire_service_crews
        also:
          koval: (31)
  protection_cost:
    title: Вартість протипожежного захисту
    symbol: В_{о}
    unit: грн
    takes:
      prices:
        title: Ціна пристрою
        symbol: C_{i}
        unit: грн
      counts:
        title: Кількість пристроїв
        symbol: N_{i}
    editions:
      - clause: (7)
        evidence: read
        cases:
          - expression: installation_factor * sum(prices * counts)
          - variant: nothing
            expression: 0
            reason: пристроїв із відомою ціною немає
        also:
          koval: (38)
        separable: так
  total_cost:
    title: Сума збитків і вартості захисту
    symbol: В
    unit: грн
    editions:
      - clause: (1)
        evidence: read
        expression: fire_loss + protection_cost
        also:
          koval: (30), (40)
        separable: так
  extra_cost:
    title: Витрати на придбання й монтаж
    symbol: ΔВ
    unit: грн
    takes:
      purchases:
        title: Вартість придбання
        symbol: В_{i}
        unit: грн
    editions:
      - clause: (7)
        evidence: read
        cases:
          - expression: installation_factor * sum(purchases)
          - variant: nothing
            expression: 0
            reason: закупівлі пристроїв із відомою ціною немає
        separable: так
  critical_time:
    title: Критичний час пожежі
    symbol: τ_{к}
    unit: хв
    takes:
      hazard_times:
        title: Критичний час за окремим небезпечним чинником
        symbol: τ_{к.i}
        unit: хв
    editions:
      - clause: (11)
        evidence: read
        cases:
          - variant: given
            expression: fire_critical_time
            reason: його визначив виконавець
          - variant: material
            expression: least(hazard_times)
            document: hulida-movchan
            clause: текст після (23)
          - variant: default
            expression: critical_time_min
            reason: не задано ні його, ні пожежного навантаження
            departures: [D2]
  evacuation_speed:
    title: Швидкість евакуації
    symbol: V_{е}
    unit: м/хв
    editions:
      - clause: (14)
        evidence: read
        expression: walking_speed_base - walking_speed_slope * log(-log10(stress_offset + stress_slope * evacuation_stress))
        also:
          koval: (29)
        reads: [stress_max]
  evacuation_path:
    title: Шлях евакуації
    symbol: l_{е}
    unit: м
    editions:
      - clause: (13)
        evidence: read
        expression: route_curvature * sqrt(evacuation_aisle_length ** 2 + evacuation_aisle_width ** 2)
        also:
          koval: (28)
  evacuation_time:
    title: Час евакуації
    symbol: τ_{е}
    unit: хв
    editions:
      - clause: (12)
        evidence: read
        expression: evacuation_path / (evacuation_exits_used * evacuation_speed)
        also:
          koval: (27)
  rescue_probability:
    title: Імовірність порятунку поза евакуаційними шляхами
    symbol: P_{е.а}
    editions:
      - clause: (10)
        evidence: read
        cases:
          - variant: exits
            expression: emergency_exit_probability
            reason: є аварійні виходи або засоби порятунку
          - variant: none
            expression: no_emergency_exit_probability
            reason: аварійних виходів немає
  route_probability:
    title: Імовірність евакуації евакуаційними шляхами
    symbol: P_{е.ш}
    editions:
      - clause: (11)
        evidence: read
        cases:
          - when: evacuation_time >= blocking_share * critical_time
            expression: 0
          - when: evacuation_time + pre_movement_time <= blocking_share * critical_time
            expression: route_probability_max
          - when: evacuation_time < blocking_share * critical_time and blocking_share * critical_time < evacuation_time
              + pre_movement_time
            expression: (blocking_share * critical_time - evacuation_time) / pre_movement_time
            cap:
              at: route_probability_max
              departure: D9
        also:
          koval: (26)
        separable: так
  evacuation_probability:
    title: Імовірність евакуації людей
    symbol: P_{е}
    editions:
      - clause: (10)
        evidence: read
        expression: 1 - (1 - route_probability) * (1 - rescue_probability)
        also:
          koval: (25)
  presence_probability:
    title: Імовірність присутності людей
    symbol: P_{л}
    editions:
      - clause: (9)
        evidence: read
        expression: occupied_per_day / day_length
        also:
          koval: (3)
          hulida-movchan: (20)
  detectors_device_failure:
    title: Імовірність відмови пожежних сповіщувачів без урахування їх нестачі
    symbol: F_{п.с}
    editions:
      - clause: (19)
        evidence: read
        expression: 1 - exp(-detectors_time / detector_mtbf)
        also:
          koval: (8)
  sounders_device_failure:
    title: Імовірність відмови звукових оповіщувачів без урахування їх нестачі
    symbol: F_{п.о}
    editions:
      - clause: (24)
        evidence: read
        expression: 1 - exp(-sounders_time / sounder_mtbf)
        also:
          koval: (13)
  smoke_vents_device_failure:
    title: Імовірність відмови пристроїв димовидалення без урахування їх нестачі
    symbol: F_{п.з}
    editions:
      - clause: (28)
        evidence: read
        expression: Phi((smoke_vents_time - mechanism_mean_life) / mechanism_life_deviation)
        also:
          koval: (17)
  curtains_device_failure:
    title: Імовірність відмови протидимних завіс без урахування їх нестачі
    symbol: F_{с.з}
    editions:
      - clause: (32)
        evidence: read
        expression: Phi((curtains_time - mechanism_mean_life) / mechanism_life_deviation)
        also:
          koval: (21)
  detectors_shortfall:
    title: Коефіцієнт нестачі пожежних сповіщувачів
    symbol: δ_{п.с}
    editions:
      - clause: (21)
        evidence: read
        expression: max(1, detectors_required / detectors_count)
        departures: [D7]
        also:
          koval: (10)
        separable: так
  sounders_shortfall:
    title: Коефіцієнт нестачі звукових оповіщувачів
    symbol: δ_{п.о}
    editions:
      - clause: (25)
        evidence: read
        expression: max(1, sounders_required / sounders_count)
        departures: [D7]
        also:
          koval: (14)
        separable: так
  smoke_vents_shortfall:
    title: Коефіцієнт нестачі пристроїв димовидалення
    symbol: δ_{п.з}
    editions:
      - clause: (30)
        evidence: read
        expression: max(1, smoke_vents_required / smoke_vents_count)
        departures: [D7]
        also:
          koval: (19)
        separable: так
  curtains_shortfall:
    title: Коефіцієнт нестачі протидимних завіс
    symbol: δ_{с.з}
    editions:
      - clause: (33)
        evidence: read
        expression: max(1, curtains_required / curtains_count)
        departures: [D7]
        also:
          koval: (22)
        separable: так
  control_panel_failure:
    title: Імовірність відмови ППКП
    symbol: ε_{п.к.п}
    editions:
      - clause: (15)
        evidence: read
        cases:
          - expression: 1 - exp(-control_panel_time / control_panel_mtbf)
          - variant: absent
            expression: 1
            reason: систему не встановлено
            document: koval-hulida
            clause: текст після (35)
          - variant: no_alarm
            expression: 1
            reason: дієвої пожежної сигналізації немає
            departures: [D1]
            document: firerisk
        also:
          koval: (4)
        separable: так
  detectors_failure:
    title: Імовірність відмови пожежних сповіщувачів
    symbol: ε_{п.с}
    editions:
      - clause: (20)
        evidence: read
        cases:
          - expression: min(1, detectors_device_failure * detectors_shortfall)
            departures: [D7]
          - variant: absent
            expression: 1
            reason: систему не встановлено
            document: koval-hulida
            clause: текст після (35)
          - variant: no_alarm
            expression: 1
            reason: дієвої пожежної сигналізації немає
            departures: [D1]
            document: firerisk
          - variant: needless
            expression: 1
            reason: в протипожежних відсіках завіс не влаштовують
            document: koval
            clause: текст перед (21)
        also:
          koval: (9)
        separable: так
  sounders_failure:
    title: Імовірність відмови звукових оповіщувачів
    symbol: ε_{п.о}
    editions:
      - clause: (24)
        evidence: read
        cases:
          - expression: min(1, sounders_device_failure * sounders_shortfall)
            departures: [D7]
          - variant: absent
            expression: 1
            reason: систему не встановлено
            document: koval-hulida
            clause: текст після (35)
          - variant: no_alarm
            expression: 1
            reason: дієвої пожежної сигналізації немає
            departures: [D1]
            document: firerisk
          - variant: needless
            expression: 1
            reason: в протипожежних відсіках завіс не влаштовують
            document: koval
            clause: текст перед (21)
        also:
          koval: (13)
        separable: так
  smoke_vents_failure:
    title: Імовірність відмови пристроїв димовидалення
    symbol: ε_{п.з}
    editions:
      - clause: (28)
        evidence: read
        cases:
          - expression: min(1, smoke_vents_device_failure * smoke_vents_shortfall)
            departures: [D7]
          - variant: absent
            expression: 1
            reason: систему не встановлено
            document: koval-hulida
            clause: текст після (35)
          - variant: no_alarm
            expression: 1
            reason: дієвої пожежної сигналізації немає
            departures: [D1]
            document: firerisk
          - variant: needless
            expression: 1
            reason: в протипожежних відсіках завіс не влаштовують
            document: koval
            clause: текст перед (21)
        also:
          koval: (17)
        separable: так
  curtains_failure:
    title: Імовірність відмови протидимних завіс
    symbol: ε_{с.з}
    editions:
      - clause: (32)
        evidence: read
        cases:
          - expression: min(1, curtains_device_failure * curtains_shortfall)
            departures: [D7]
          - variant: absent
            expression: 1
            reason: систему не встановлено
            document: koval-hulida
            clause: текст після (35)
          - variant: no_alarm
            expression: 1
            reason: дієвої пожежної сигналізації немає
            departures: [D1]
            document: firerisk
          - variant: needless
            expression: 1
            reason: в протипожежних відсіках завіс не влаштовують
            document: koval
            clause: текст перед (21)
        also:
          koval: (21)
        separable: так
  door_openers_failure:
    title: Імовірність відмови пристроїв відчиняння дверей
    symbol: ε_{е.д}
    editions:
      - clause: (35)
        evidence: read
        cases:
          - expression: 1 - exp(-(free_burning_time + localisation_time + extinguishing_time + mop_up_time) / door_opener_mtbf)
          - variant: absent
            expression: 1
            reason: систему не встановлено
            document: koval-hulida
            clause: текст після (35)
          - variant: no_alarm
            expression: 1
            reason: дієвої пожежної сигналізації немає
            departures: [D1]
            document: firerisk
          - variant: partial
            expression: 1
            reason: ними обладнано не всі двері
            departures: [D8]
            document: firerisk
        also:
          koval: (24)
        separable: так
  risk:
    title: Пожежний ризик за методикою
    symbol: ε_{о}
    unit: 1/рік
    editions:
      - clause: (8)
        evidence: read
        expression: fire_frequency * presence_probability * control_panel_failure * detectors_failure * sounders_failure
          * smoke_vents_failure * curtains_failure * door_openers_failure * (1 - evacuation_probability)
        also:
          koval: (2)
        separable: так
  control_route_probability:
    title: Імовірність евакуації з урахуванням видимості
    symbol: P_{к}
    editions:
      - clause: (11)
        evidence: read
        same_as: route_probability
        with:
          critical_time: control_critical_time
  risk_limit_class:
    title: Ризик за методикою проти допустимого
    editions:
      - clause: приклад
        evidence: read
        judges: risk
        against: risk_limit
  risk_class:
    title: Клас ризику за шкалою методики
    editions:
      - clause: постановка проблеми
        evidence: read
        judges: risk
        against: risk_classes
