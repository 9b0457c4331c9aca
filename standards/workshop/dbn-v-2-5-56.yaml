format: 1
document:
  id: dbn-v-2-5-56
  title: ДБН В.2.5-56:2014. Системи протипожежного захисту
  short: ДБН В.2.5-56:2014
  amendments:
    - title: Зміна № 1
      from: 2019-11-01
    - title: Зміна № 2
      from: 2026-03-01
      note: >-
        дата — за вторинними джерелами; за ними ж найбільша відстань між тепловими сповіщувачами тепер становить
        6,4 м, між димовими — 8,8 м
values:
  detector_coverage:
    title: Площа, яку контролює один сповіщувач
    symbol: S_{п.с}
    at_least: 1 м²
    editions:
      - from: 2015-07-01
        value: 49 м²
        clause: 7.2.11
        evidence: quoted
        quoted_in: koval-hulida
  smoke_vent_coverage:
    title: Площа, яку обслуговує один пристрій димовидалення
    symbol: S_{п.з}
    at_least: 1 м²
    editions:
      - from: 2015-07-01
        value: 900 м²
        clause: 10.4.2
        evidence: quoted
        quoted_in: koval-hulida
  curtain_coverage:
    title: Площа, яку обслуговує одна система завіс
    symbol: S_{с.з}
    at_least: 1 м²
    editions:
      - from: 2015-07-01
        value: 1600 м²
        clause: 10.4.3
        evidence: quoted
        quoted_in: koval-hulida
