format: 1
document:
  id: gost-12-1-004
  title: ГОСТ 12.1.004-91
values:
  person_area:
    title: Площа горизонтальної проєкції людини
    symbol: f
    editions:
      - value: 0,1 м²
        clause: додаток 2
        evidence: quoted
        quoted_in: навчальні копії стандарту
        note: Для людей у зимовому одязі — 0,125 м².
  flow_table:
    title: Параметри людського потоку
    columns:
      density: {title: щільність потоку, symbol: D}
      level_speed: {title: швидкість (горизонтальний шлях), symbol: v, unit: м/хв}
      level_intensity: {title: інтенсивність (горизонтальний шлях), symbol: q, unit: м/хв}
      stairs_down_speed: {title: швидкість (сходи вниз), symbol: v, unit: м/хв}
      stairs_down_intensity: {title: інтенсивність (сходи вниз), symbol: q, unit: м/хв}
      stairs_up_speed: {title: швидкість (сходи вгору), symbol: v, unit: м/хв}
      stairs_up_intensity: {title: інтенсивність (сходи вгору), symbol: q, unit: м/хв}
    editions:
      - grid:
          - [0.01, 100, 1, 100, 1, 60, 0.6]
          - [0.05, 100, 5, 100, 5, 60, 3]
          - [0.1, 80, 8, 95, 9.5, 53, 5.3]
          - [0.2, 60, 12, 68, 13.6, 40, 8]
          - [0.3, 47, 14.1, 52, 15.6, 32, 9.6]
          - [0.4, 40, 16, 40, 16, 26, 10.4]
          - [0.5, 33, 16.5, 31, 15.6, 22, 11]
          - [0.6, 27, 16.2, 24, 14.4, 18, 10.6]
          - [0.7, 23, 16.1, 18, 12.6, 15, 10.5]
          - [0.8, 19, 15.2, 13, 10.4, 13, 10.4]
          - [0.9, 15, 13.5, 8, 7.2, 11, 9.9]
        clause: додаток 2, таблиця 2
        evidence: quoted
        quoted_in: навчальні копії стандарту
        note: Шість значень, надрукованих із помилками, виправлено за пізнішою таблицею. На зміну цьому стандарту прийнято
          ДСТУ 8828:2019.
formulas:
  flow_density:
    title: Щільність людського потоку
    symbol: D
    takes:
      stream_people: {title: Кількість людей у потоці, symbol: N}
      stretch_length: {title: Довжина ділянки, symbol: l, unit: м}
      stretch_width: {title: Ширина ділянки, symbol: δ, unit: м}
    editions:
      - clause: додаток 2
        evidence: quoted
        quoted_in: навчальні копії стандарту
        expression: stream_people * person_area / (stretch_length * stretch_width)
  walk_time:
    title: Час руху ділянкою
    symbol: t
    unit: хв
    takes:
      stretch_length: {title: Довжина ділянки, symbol: l, unit: м}
      speed: {title: Швидкість руху, symbol: v, unit: м/хв}
    editions:
      - clause: додаток 2
        evidence: quoted
        quoted_in: навчальні копії стандарту
        expression: stretch_length / speed
        separable: так
  jam_delay:
    title: Затримка у вузькому місці
    symbol: Δt
    unit: хв
    takes:
      stream_people: {title: Кількість людей у потоці, symbol: N}
      flow: {title: Витрата потоку, symbol: Φ, unit: м²/хв}
      capacity: {title: Пропускна здатність, symbol: 'Φ_{max}', unit: м²/хв}
    editions:
      - clause: додаток 2
        evidence: quoted
        quoted_in: навчальні копії стандарту
        cases:
          - when: flow <= capacity
            expression: 0
          - when: flow > capacity
            expression: stream_people * person_area * (1 / capacity - 1 / flow)
        separable: так
