format: 1
document:
  id: dstu-en-54-3
  title: ДСТУ EN 54-3:2003
values:
  sounder_coverage:
    title: Площа, яку обслуговує один оповіщувач
    symbol: S_{п.о}
    at_least: 1 м²
    editions:
      - from: 2004-07-01
        value: 72 м²
        clause: 4.6.2
        evidence: quoted
        quoted_in: koval-hulida
        note: Як зазначено в п. 4.3 цього стандарту, п. 4.6.2 стосується даних, які заявляє виробник.
  sounder_mtbf:
    title: Напрацювання на відмову оповіщувача
    symbol: T_{п.о}
    editions:
      - from: 2004-07-01
        value: 100 год
        clause: 4.4
        evidence: disputed
        quoted_in: koval-hulida
        note: Пункт 4.4 встановлює мінімальну довговічність 100 год, а не середнє напрацювання на відмову.
