format: 1
document:
  id: dstu-en-54-2
  title: ДСТУ EN 54-2:2003
values:
  control_panel_mtbf:
    title: Напрацювання на відмову ППКП
    symbol: T_{п.к.п}
    editions:
      - from: 2004-07-01
        value: 10 років
        evidence: quoted
        quoted_in: koval-hulida
