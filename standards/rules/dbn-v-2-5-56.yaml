format: 1
document:
  id: dbn-v-2-5-56
  title: ДБН В.2.5-56:2014. Системи протипожежного захисту
  short: ДБН В.2.5-56:2014
requirements:
  alarm_required:
    title: Приміщення обладнано пожежною сигналізацією
    subject: room
    topic: systems
    urgency: soon
    core: так
    editions:
      - from: 2015-07-01
        clause: додаток А (для деревообробки — таблиця А.2, п. 7.7)
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Деревообробні, фарбувальні та складські приміщення категорій А, Б і В обладнують системою пожежної
          сигналізації.
        applies: is_hazardous and (is_woodworking or is_painting or is_store)
        check: usable_control_panel > 0 and usable_detectors >= detectors_required
        exceptions: Прилад і сповіщувачі, що вичерпали ресурс, програма не зараховує; потрібну кількість сповіщувачів
          остаточно визначає проєкт.
        remedy: Обладнати приміщення системою пожежної сигналізації за проєктом.
        withdrawn: 2026-12-20
        note: Сигналізацію названо відсутньою лише через вік, хоча строк її служби встановлює виробник.
      - from: 2015-07-01
        clause: додаток А
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Деревообробні, фарбувальні та складські приміщення категорій А, Б і В обладнують системою пожежної
          сигналізації.
        applies: is_hazardous and (is_woodworking or is_drying or is_painting or is_store)
        check: usable_control_panel > 0 and usable_detectors >= detectors_required
        unproven_if: standing_control_panel > 0 and standing_detectors >= detectors_required
        unproven: прийнятий програмою ресурс вичерпано, а строку служби за паспортом не задано
        finding: Сповіщувачів, придатних за строком служби й видом, — {standing_detectors} із потрібних
          {detectors_required}; приймально-контрольних приладів — {protection_control_panel_count}, із них
          придатних за строком служби — {standing_control_panel}
          // Сповіщувачів, придатних за строком служби й видом, — {standing_detectors} із потрібних
          {detectors_required}; будівлю не під’єднано до приймально-контрольного приладу
          // Будівлю не під’єднано до придатного приймально-контрольного приладу
        exceptions: Для деревообробки це таблиця А.2, п. 7.7; рядків для фарбувальних, сушильних і складських
          приміщень не звірено. Потрібну кількість сповіщувачів остаточно визначає проєкт.
        remedy: Обладнати приміщення системою пожежної сигналізації за проєктом або відновити наявну.
  suppression_required:
    title: Приміщення обладнано автоматичним пожежогасінням
    subject: room
    topic: systems
    urgency: planned
    core: так
    editions:
      - from: 2015-07-01
        clause: додаток А (для деревообробки — таблиця А.2, п. 7.7)
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Деревообробні й фарбувальні приміщення та склади лісоматеріалів категорій А, Б і В площею від {suppression_area},
          а інші склади — від {warehouse_suppression_area} обладнують автоматичною системою пожежогасіння.
        applies: is_hazardous and ((is_warehouse and floor_area >= warehouse_suppression_area) or ((is_woodworking
          or is_painting or is_timber_store) and floor_area >= suppression_area))
        check: sprinklers
        remedy: Обладнати приміщення автоматичною системою пожежогасіння за проєктом.
        withdrawn: 2026-12-20
        note: Уточнено лише формулювання порушення.
      - from: 2015-07-01
        clause: додаток А (для деревообробки — таблиця А.2, п. 7.7)
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Деревообробні й фарбувальні приміщення та склади лісоматеріалів категорій А, Б і В площею від {suppression_area},
          а інші склади — від {warehouse_suppression_area} обладнують автоматичною системою пожежогасіння.
        applies: is_hazardous and ((is_warehouse and floor_area >= warehouse_suppression_area) or ((is_woodworking
          or is_painting or is_timber_store) and floor_area >= suppression_area))
        check: sprinklers
        finding: Автоматичної системи пожежогасіння немає
        remedy: Обладнати приміщення автоматичною системою пожежогасіння за проєктом.
        note: Ті самі площі наведено в скасованому НАПБ Б.06.004-2005, текст якого звірено.
  heat_detector_height:
    title: Теплові сповіщувачі відповідають висоті приміщення
    subject: room
    topic: systems
    urgency: soon
    editions:
      - from: 2015-07-01
        clause: 7.2.11, таблиці 7.1 і 7.2
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Теплові сповіщувачі застосовують у приміщеннях заввишки до {heat_detector_height_max}.
        applies: has_heat_detectors
        check: height <= heat_detector_height_max
        remedy: Замінити теплові сповіщувачі димовими чи іншими, придатними для такої висоти.
  smoke_exhaust:
    title: Приміщення має димовидалення
    subject: room
    topic: systems
    urgency: planned
    editions:
      - from: 2015-07-01
        clause: 10.2.4 г)
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Виробничі приміщення категорій А, Б і В з постійними робочими місцями повинні мати димовидалення.
        applies: is_hazardous and people > 0 and (is_woodworking or is_painting)
        check: usable_smoke_vents > 0
        exceptions: За п. 10.2.5 а) від димовидалення можна відмовитися на підставі розрахунку.
        remedy: Улаштувати димовидалення або підтвердити розрахунком, що воно не потрібне.
        withdrawn: 2026-12-20
        note: Димовидалення названо відсутнім лише через напрацювання пристроїв.
      - from: 2015-07-01
        clause: 10.2.4 г)
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
        text: Виробничі приміщення категорій А, Б і В з постійними робочими місцями повинні мати димовидалення.
        applies: is_hazardous and people > 0 and (is_woodworking or is_painting)
        check: usable_smoke_vents > 0
        unproven_if: standing_smoke_vents > 0
        unproven: прийнятий програмою ресурс вичерпано, а строку служби за паспортом не задано
        finding: Працездатних пристроїв димовидалення немає
        exceptions: За п. 10.2.5 а) від димовидалення можна відмовитися на підставі розрахунку.
        remedy: Улаштувати димовидалення або підтвердити розрахунком, що воно не потрібне.
values:
  suppression_area:
    title: Площа, починаючи з якої потрібне автоматичне пожежогасіння
    override: never
    editions:
      - from: 2015-07-01
        value: 500 м²
        clause: додаток А (для деревообробки — таблиця А.2, п. 7.7)
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
  warehouse_suppression_area:
    title: Площа складу, починаючи з якої потрібне автоматичне пожежогасіння
    override: never
    editions:
      - from: 2015-07-01
        value: 1000 м²
        clause: додаток А (для деревообробки — таблиця А.2, п. 7.7)
        evidence: quoted
        quoted_in: відкриті проєктні нотатки з посиланнями на офіційний текст (github.com/tnizhnikovskyi-todo/todo_timur)
