format: 1
document:
  id: gost-1284-2
  title: ГОСТ 1284.2-89. Ремни приводные клиновые нормальных сечений. Технические условия
  short: ГОСТ 1284.2-89
values:
  ventilation_mtbf:
    title: Напрацювання на відмову клинових пасів вентилятора
    symbol: T_{в.с}
    editions:
      - value: 700 год
        evidence: quoted
        quoted_in: hulida-movchan
