format: 1
document:
  id: jcss
  title: JCSS Probabilistic Model Code. Part 2. 2.20 Fire
  short: JCSS Probabilistic Model Code
values:
  fire_frequency_per_area:
    title: Частота виникнення пожежі на одиницю площі
    symbol: λ_{0}
    editions:
      - value: 1e-5 1/(м²·рік)
        clause: (2.20.3)
        evidence: read
        note: Верхня межа діапазону для промислових будівель (від 2·10⁻⁶ до 10⁻⁵). Значення не враховує особливостей
          деревообробки, де пожежі можуть виникати в кілька разів частіше.
