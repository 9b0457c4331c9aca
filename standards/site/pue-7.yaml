format: 1
document:
  id: pue-7
  title: ПУЭ 7. Правила устройства электроустановок
  short: ПУЭ 7
values:
  wiring_mtbf:
    title: Напрацювання на відмову електричної мережі
    symbol: T_{е.м}
    editions:
      - value: 20 років
        evidence: quoted
        quoted_in: hulida-movchan
  switchboard_mtbf:
    title: Напрацювання на відмову електрощитових
    symbol: T_{е.щ}
    editions:
      - value: 10 років
        evidence: quoted
        quoted_in: hulida-movchan
