format: 1
document:
  id: drill-norms-1995
  title: 'Нормативи по пожежно-стройовій підготовці. Київ : УДПО МВС України, 1995'
  short: Нормативи по пожежно-стройовій підготовці
values:
  call_handling_time:
    title: Час отримання та опрацювання повідомлення про пожежу
    symbol: τ_{о.о}
    at_least: 0 хв
    editions:
      - value: 1 хв
        evidence: quoted
        quoted_in: koval-hulida
  turnout_time:
    title: Час збору особового складу
    symbol: τ_{зб}
    at_least: 0 хв
    editions:
      - value: 1 хв
        evidence: quoted
        quoted_in: koval-hulida
