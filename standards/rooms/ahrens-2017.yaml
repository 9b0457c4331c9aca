format: 1
document:
  id: ahrens-2017
  title: Ahrens M. U.S. Experience with Sprinklers. NFPA, July 2017
  short: Ahrens
values:
  suppression_effectiveness:
    title: Імовірність того, що автоматичне пожежогасіння стримає пожежу
    symbol: K_{ап}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,88
        clause: анотація
        evidence: read
        note: Спринклерні системи спрацювали в 92 % пожеж і були дієвими в 96 % випадків спрацювання.
