format: 1
document:
  id: mvs-325
  title: Наказ МВС України від 01.07.1993 № 325
  short: Наказ МВС № 325
values:
  dispatch_time:
    title: Час залучення сил і засобів гарнізону
    symbol: τ_{з.с}
    at_least: 0 хв
    editions:
      - value: 3 хв
        evidence: quoted
        quoted_in: koval-hulida
        note: Чи чинний цей наказ, не встановлено.
