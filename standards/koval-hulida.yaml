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
    title: Кількість приймально-контрольних приладів на цех
    symbol: N_{п.к.п}
    whole: так
    override: never
    editions:
      - value: 1
        clause: приклад
        evidence: read
  mechanism_mean_life:
    title: Середнє напрацювання на відмову протидимних пристроїв і завіс
    symbol: m_{τ}
    editions:
      - value: 50 год
        clause: (28), (32)
        evidence: read
  mechanism_life_deviation:
    title: Середнє квадратичне відхилення напрацювання протидимних пристроїв і завіс
    symbol: S_{τ}
    editions:
      - value: 16,7 год
        clause: (28), (32)
        evidence: read
  door_opener_mtbf:
    title: Напрацювання на відмову пристрою відчинення дверей
    symbol: T_{е.д}
    editions:
      - value: 8760 год
        clause: (35)
        evidence: read
        note: У статті це гарантійний строк пристрою за його паспортом.
  new_device_age:
    title: Час експлуатації нових приладу й сповіщувачів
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
