format: 1
document:
  id: but-2003
  title: 'Бут В. П. та ін. Практичний посібник з пожежної тактики. Львів : СПОЛОМ, 2003'
  short: Бут та ін.
values:
  deployment_time:
    title: Час оперативного розгортання
    symbol: τ_{роз}
    at_least: 0 хв
    editions:
      - value: 7 хв
        evidence: quoted
        quoted_in: koval-hulida
