format: 1
document:
  id: dbn-v-2-2-27
  title: ДБН В.2.2-27:2025
requirements:
  second_exit:
    title: Велике приміщення категорії В має два виходи
    subject: room
    topic: escape
    urgency: soon
    editions:
      - from: 2025-11-01
        clause: 8.2.9
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Приміщення категорії В площею понад {single_exit_area_max} повинно мати щонайменше два евакуаційні виходи.
        applies: is_category_v and floor_area > single_exit_area_max
        check: exit_count > 1
        remedy: Улаштувати другий евакуаційний вихід.
values:
  single_exit_area_max:
    editions:
      - from: 2025-11-01
        value: 1000 м²
        clause: 8.2.9
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
