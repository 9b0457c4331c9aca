format: 1
document:
  id: milke-2013
  title: Milke J. Performance and Reliability of Fire Protection Systems. 2013
  short: Milke
values:
  warning_effectiveness:
    title: Імовірність того, що сигналізація й оповіщення спрацюють
    symbol: K_{сиг}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,75
        evidence: quoted
        quoted_in: огляд Milke, що наводить експертне дослідження Warrington для димових сповіщувачів у комерційних
          будівлях
        note: Для димовидалення такого показника не знайдено, тому ризику за сценаріями воно не знижує.
