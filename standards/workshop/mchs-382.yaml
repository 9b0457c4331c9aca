format: 1
document:
  id: mchs-382
  title: >-
    Методика определения расчетных величин пожарного риска в зданиях, сооружениях и строениях различных
    классов функциональной пожарной опасности : додаток до наказу МНС Росії від 30.06.2009 № 382
  short: Методика до наказу МНС Росії № 382
values:
  fire_frequency:
    title: Частота виникнення пожежі
    symbol: ε_{п}
    editions:
      - value: 4e-2 1/рік
        evidence: quoted
        quoted_in: koval-hulida
        note: >-
          Значення не є українською нормою, не призначене для виробничих будівель і застосовне лише за відсутності
          власної статистики об’єкта.
  sprinkler_reliability:
    title: Коефіцієнт надійності автоматичного пожежогасіння
    symbol: K_{ап}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,9
        evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        note: Значення не є українською нормою.
  alarm_reliability:
    title: Коефіцієнт надійності пожежної сигналізації
    symbol: K_{сиг}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,8
        evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        note: Значення не є українською нормою.
  sounder_reliability:
    title: Коефіцієнт надійності оповіщення
    symbol: K_{оп}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,8
        evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        note: Значення не є українською нормою.
  smoke_control_reliability:
    title: Коефіцієнт надійності димовидалення
    symbol: K_{пд}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,8
        evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        note: Значення не є українською нормою.
formulas:
  sprinkler_factor:
    title: Коефіцієнт надійності автоматичного пожежогасіння
    symbol: K_{ап}
    editions:
      - evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        cases:
          - variant: sound
            expression: sprinkler_reliability
            reason: систему встановлено повністю
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: partial
            expression: 0
            reason: систему встановлено не повністю
            document: firerisk
          - variant: worn
            expression: 0
            reason: система вичерпала ресурс
            document: firerisk
  alarm_factor:
    title: Коефіцієнт надійності пожежної сигналізації
    symbol: K_{сиг}
    editions:
      - evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        cases:
          - variant: sound
            expression: alarm_reliability
            reason: систему встановлено повністю
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: partial
            expression: 0
            reason: систему встановлено не повністю
            document: firerisk
          - variant: worn
            expression: 0
            reason: система вичерпала ресурс
            document: firerisk
  sounder_factor:
    title: Коефіцієнт надійності оповіщення
    symbol: K_{оп}
    editions:
      - evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        cases:
          - variant: sound
            expression: sounder_reliability
            reason: систему встановлено повністю
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: partial
            expression: 0
            reason: систему встановлено не повністю
            document: firerisk
          - variant: worn
            expression: 0
            reason: система вичерпала ресурс
            document: firerisk
  smoke_control_factor:
    title: Коефіцієнт надійності димовидалення
    symbol: K_{пд}
    editions:
      - evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        cases:
          - variant: sound
            expression: smoke_control_reliability
            reason: систему встановлено повністю
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: partial
            expression: 0
            reason: систему встановлено не повністю
            document: firerisk
          - variant: worn
            expression: 0
            reason: система вичерпала ресурс
            document: firerisk
  control_risk:
    title: Пожежний ризик за контрольною оцінкою
    symbol: ε_{к}
    unit: 1/рік
    takes:
      escape_probability:
        title: Імовірність евакуації для контрольної оцінки
        symbol: P
    editions:
      - evidence: quoted
        quoted_in: опубліковані приклади розрахунку та відкриті програмні реалізації
        expression: fire_frequency * (1 - sprinkler_factor) * presence_probability * (1 - escape_probability) * (1
          - alarm_factor * sounder_factor) * (1 - alarm_factor * smoke_control_factor)
        departures: [D10]
