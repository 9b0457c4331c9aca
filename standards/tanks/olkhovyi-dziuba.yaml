format: 1
document:
  id: olkhovyi-dziuba
  title: >-
    Ольховий І. М., Дзюба Л. Ф. Статистичне моделювання імовірності ненастання граничного стану конструкцій
  short: Ольховий, Дзюба
values:
  confidence_quantile:
    title: Квантиль нормального розподілу для довірчої ймовірності 95 %
    symbol: u_{γ}
    override: never
    editions:
      - value: 1,645
        clause: (10)
        evidence: read
  tank_trials:
    title: Обсяг змодельованої вибірки
    symbol: N
    at_least: 2
    at_most: 1000000
    whole: так
    editions:
      - value: 50
        clause: таблиця 1
        evidence: read
formulas:
  sample_size:
    title: Обсяг вибірки
    symbol: N
    editions:
      - clause: (6)
        evidence: read
        procedure: обсяг заданої чи змодельованої вибірки
        reads: [trials, seed]
  safety_factor_mean:
    title: Середній коефіцієнт запасу міцності
    symbol: n_{сер}
    editions:
      - clause: (5), (6)
        evidence: read
        procedure: середнє арифметичне вибірки
  safety_factor_deviation:
    title: Середнє квадратичне відхилення коефіцієнта запасу
    symbol: S_{n}
    editions:
      - clause: (7)
        evidence: read
        procedure: середнє квадратичне відхилення вибірки
  safety_quantile:
    title: Квантиль нормального розподілу
    symbol: u
    editions:
      - clause: (9)
        evidence: read
        expression: (safety_factor_mean - 1) / safety_factor_deviation
  survival_probability:
    title: Імовірність ненастання граничного стану
    symbol: P
    editions:
      - clause: (9)
        evidence: read
        expression: Phi(safety_quantile)
        also:
          olkhovyi-dziuba: (8)
  survival_lower_bound:
    title: Нижня довірча межа ймовірності ненастання граничного стану
    symbol: P_{γ}
    editions:
      - clause: (10)
        evidence: read
        expression: Phi(safety_quantile - confidence_quantile / sqrt(sample_size) * sqrt(1 + safety_quantile ** 2
          / 2))
