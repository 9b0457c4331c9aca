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
