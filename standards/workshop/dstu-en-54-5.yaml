format: 1
document:
  id: dstu-en-54-5
  title: ДСТУ EN 54-5:2003
values:
  detector_mtbf:
    title: Напрацювання на відмову пожежного сповіщувача
    symbol: T_{п.с}
    editions:
      - value: 10 років
        evidence: quoted
        quoted_in: koval-hulida
