format: 1
document:
  id: dbn-v-1-1-7
  title: ДБН В.1.1-7:2016
requirements:
  door_width:
    title: Евакуаційні виходи мають достатню ширину
    subject: room
    topic: escape
    urgency: soon
    editions:
      - clause: 7.2.7
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Ширина евакуаційного виходу має бути не меншою ніж {exit_width_min}.
        applies: people > 0
        check: narrowest_exit >= exit_width_min
        remedy: Розширити вихід щонайменше до {exit_width_min}.
  way_width:
    title: Коридори, сходи та їхні двері мають достатню ширину
    subject: building
    topic: escape
    urgency: planned
    editions:
      - clause: 7.3.6
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Ширина шляху евакуації має бути не меншою ніж {way_width_min}, а дверей на ньому — ніж {way_door_width_min}.
        applies: has_ways
        check: narrowest_way >= way_width_min and (not has_way_doors or narrowest_way_door >= way_door_width_min)
        remedy: Розширити шлях щонайменше до {way_width_min}, а двері на ньому — до {way_door_width_min}.
values:
  exit_width_min:
    title: Найменша ширина евакуаційного виходу
    override: never
    editions:
      - value: 0,8 м
        clause: 7.2.7
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
  way_width_min:
    title: Найменша ширина шляху евакуації
    override: never
    editions:
      - value: 1 м
        clause: 7.3.6
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
  way_door_width_min:
    title: Найменша ширина дверей на шляху евакуації
    override: never
    editions:
      - value: 0,8 м
        clause: 7.3.6
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
