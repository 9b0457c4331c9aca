format: 1
document:
  id: dbn-v-2-5-56
  title: ДБН В.2.5-56:2014. Системи протипожежного захисту
  short: ДБН В.2.5-56:2014
values:
  heat_detector_spacing:
    title: Найбільша відстань між тепловими сповіщувачами
    symbol: s_{т}
    editions:
      - from: 2015-07-01
        value: 7 м
        clause: 7.2.11, таблиці 7.1 і 7.2
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
      - from: 2026-03-01
        value: 6,4 м
        clause: 7.2.11, таблиці 7.1 і 7.2
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        note: За Зміною № 2.
  smoke_detector_spacing:
    title: Найбільша відстань між димовими сповіщувачами
    symbol: s_{д}
    editions:
      - from: 2015-07-01
        value: 10,5 м
        clause: 7.2.11, таблиці 7.1 і 7.2
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
      - from: 2026-03-01
        value: 8,8 м
        clause: 7.2.11, таблиці 7.1 і 7.2
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        note: За Зміною № 2.
  heat_detector_height_max:
    title: Найбільша висота приміщення для теплових сповіщувачів
    symbol: H_{т}
    editions:
      - from: 2015-07-01
        value: 8 м
        clause: 7.2.11, таблиці 7.1 і 7.2
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
      - from: 2026-03-01
        value: 7,5 м
        clause: 7.2.11, таблиці 7.1 і 7.2
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        note: За Зміною № 2.
    override: stricter
