# The invented sawmill of sawmill.yaml, half a year later. Begun with «firerisk revisit».
format: 1
audit:
  date: 21.06.2027
  number: 11/2027
  customer: ТОВ «Приклад»
  organisation: Аудиторська організація «Приклад»
site:
  name: Лісопильно-піддонний завод
  facts:
    is_private_firm: так
    is_newly_started: ні
    territory_area: 2,8 га
    has_ventilation: так
    has_extraction: так
    has_cyclones: так
    has_shredding: так
    has_hot_work: так
    has_guards: так
    has_hydrants: ні
    runs_outdoor_main: ні
    has_hose_stations: ні
    has_pump_station: так
    has_cylinders: ні
    has_stoves: ні
    has_gas_appliances: ні
    has_electric_heaters: ні
    has_inline_painting: ні
    has_paint_booths: ні
    has_liquid_baths: ні
    uses_glue: ні
    has_open_fire: ні
    has_exit_lights: так
  checks:
    fire_regime: так
    staff_training: так
    fire_roads: так
    grounds_clean: так
    smoking_places: так
    safety_signs: так
    circuit_protection: так
    lightning_protection: так
    maintenance_contract: так
    cyclones: так
    yearly_briefing: {last_briefing: 09.03.2027}
    officials_training: {last_training: 16.09.2024}
    extinguisher_inspection: {last_inspection: 01.06.2027}
    water_source_inspection: {last_inspection: 20.04.2027}
    water_flow_test: {last_test: 20.04.2027}
    insulation_test: {last_test: 27.01.2027}
buildings:
  - id: sawmill
    name: Лісопильний цех
    rooms:
      - id: hall
        name: Лісопильний зал
        use: woodworking
        category: В
        length: 72 м
        width: 30 м
        height: 8 м
        area: 1584 м²
        people: 22
        occupied_per_day: 16 год
        exits:
          - name: Західні ворота
            kind: gate
            width: 4 м
            to: outside
          - name: Західна хвіртка
            kind: wicket
            width: 0.8 м
            to: outside
          - name: Східна хвіртка
            kind: wicket
            width: 0.8 м
            to: outside
          - name: Бічні двері
            width: 0.9 м
            to: outside
            opens_outward: true
        contents:
          dust:
            layer: 2 мм
            density: 180 кг/м³
            area: 300 м²
            fine_share: 0.2
        protection:
          sounders:
            count: 4
        extinguishers:
          - type: ВП-5
            count: 18
        declined:
          sprinklers: Зал не опалюється; рішення про сухотрубну систему ухвалить проєктувальник.
        checks:
          machine_extraction: так
          dust_cleaning:
            answer: ні
            note: Підлогу прибирають, але пил на фермах залишився.
            deadline: 15.07.2027
            responsible: Начальник цеху
            pin: {figure: sawmill/plan.png, x: 0.13, y: 0.3}
      - id: cabin
        name: Кабіна оператора
        use: office
        length: 4 м
        width: 3 м
        height: 2.5 м
        elevation: 3 м
        overlooks: true
        people: 2
        occupied_per_day: 16 год
        exits:
          - width: 0.8 м
            to: steel_stair
      - id: sharpening
        name: Заточувальна
        use: repair_shop
        category: Д
        length: 6 м
        width: 6 м
        height: 3 м
        people: 1
        occupied_per_day: 8 год
        exits:
          - width: 0.9 м
            to: hall
      - id: bunker
        name: Бункерна
        use: dusty
        category: Б
        length: 6 м
        width: 6 м
        height: 6 м
        exits:
          - width: 0.9 м
            to: hall
      - id: switchboard
        name: Електрощитова
        use: switchboard
        category: В
        length: 4 м
        width: 3 м
        height: 3 м
        exits:
          - width: 0.8 м
            to: hall
            fire_door: true
        extinguishers:
          - type: ВВК-3,5
            count: 2
    ways:
      - id: steel_stair
        name: Сходи до кабіни
        kind: stairs_down
        length: 6 м
        width: 0.9 м
        to: hall
    protection:
      control_panel:
        count: 1
        service_life: 10 років
        extended_until: 2029-06-01
        age: 11,5 року
    inspection:
      category: В
      use: production
    in_use_since: 1987
  - id: boiler
    name: Котельня із сушильними камерами
    rooms:
      - id: boiler_hall
        name: Котельний зал
        use: boiler_house
        category: Г
        length: 12 м
        width: 9 м
        height: 6 м
        people: 1
        occupied_per_day: 24 год
        exits:
          - width: 1 м
            to: outside
      - id: kilns
        name: Сушильні камери
        use: drying
        category: В
        not_assessed: Людей усередині не буває.
    area: 324 м²
    inspection:
      category: В
      use: production
  - id: pellets
    name: Цех пелет
    rooms:
      - id: pellet_line
        name: Лінія гранулювання
        checks:
          temporary_wiring: {answer: ні, note: Новий охолоджувач живиться кабелем по підлозі., deadline: 01.07.2027,
                             responsible: Головний енергетик}
        use: dusty
        category: Б
        length: 30 м
        width: 18 м
        height: 9 м
        people: 6
        occupied_per_day: 16 год
        exits:
          - width: 1.2 м
            to: outside
          - width: 0.9 м
            to: outside
        sprinklers: true
        contents:
          dust:
            layer: 5 мм
            density: 200 кг/м³
    inspection:
      category: Б
      use: production
  - id: offices
    name: Адміністративно-побутовий корпус
    rooms:
      - id: canteen
        name: Їдальня
        use: canteen
        length: 12 м
        width: 9 м
        height: 3 м
        people: 60
        occupied_per_day: 1 год
        exits:
          - width: 1.2 м
            to: outside
          - width: 1.2 м
            to: lobby
      - id: accounts
        name: Бухгалтерія
        use: office
        floor: 2
        length: 6 м
        width: 4 м
        height: 3 м
        people: 4
        occupied_per_day: 9 год
        exits:
          - width: 0.9 м
            to: upper
      - id: director
        name: Кабінет директора
        use: office
        floor: 2
        length: 6 м
        width: 4 м
        height: 3 м
        people: 1
        occupied_per_day: 9 год
        exits:
          - width: 0.9 м
            to: upper
      - id: archive
        name: Архів
        use: archive
        category: В
        floor: -1
        length: 6 м
        width: 6 м
        height: 2.5 м
        exits:
          - width: 0.9 м
            to: cellar_stair
            fire_door: true
    ways:
      - id: upper
        name: Коридор другого поверху
        kind: level
        length: 15 м
        width: 1.6 м
        to:
          - north_stair
          - south_stair
        protection:
          sounders:
            count: 2
        extinguishers:
          - type: ВП-5
            count: 2
      - id: north_stair
        name: Північні сходи
        kind: stairs_down
        length: 9 м
        width: 1.2 м
        to: lobby
      - id: south_stair
        name: Південні сходи
        kind: stairs_down
        length: 9 м
        width: 1.2 м
        to: outside
        door: 1 м
      - id: cellar_stair
        name: Сходи з підвалу
        kind: stairs_up
        length: 7 м
        width: 1 м
        to: outside
        door: 0.9 м
      - id: lobby
        name: Вестибюль
        kind: level
        length: 6 м
        width: 3 м
        to: outside
        door: 1.4 м
    inspection:
      use: administrative
      basement: так
      conditional_height: 3,3 м
outdoors:
  - id: logs
    name: Відкритий склад колод
    use: log_yard
    length: 80 м
    width: 40 м
  - id: canopy
    name: Навіс для піддонів
    use: canopy
    length: 36 м
    width: 12 м
  - id: diesel
    name: Резервуар дизельного палива
    use: fuel_tank
    volume: 10 м³
  - id: generator
    name: Резервний генератор
    use: generator
    facts:
      generator_power: 18 кВт
      generator_tank: 80 л
    checks:
      generator_pad: так
  - id: pond
    name: Пожежна водойма
    use: fire_pond
    volume: 300 м³
prices:
  control_panel:
    price: 18 000 грн
  detectors:
    price: 450 грн
  sounders:
    price: 700 грн
  sprinklers:
    price: 900 грн/м²
  exits:
    price: 42 000 грн
  fire_doors:
    price: 19 000 грн
figures:
  - {file: sawmill/plan.png, caption: Схема території}
conclusion: >-
  Східну хвіртку відімкнено, іскрогасник установлено. Пил на фермах і резервуар без обвалування залишилися, хоча строки
  минули. Пожежної сигналізації в цехах досі немає.
previous:
  date: 20.12.2026
  number: 4/2026
  conclusion: Насамперед слід відімкнути східну хвіртку, прибрати пил у лісопильному залі та цеху пелет і обладнати цехи пожежною сигналізацією. Решту порушень можна усунути, не зупиняючи виробництва.
  violations:
    - place: hall
      where: Лісопильний зал
      id: exits_unlocked
      since: 20.12.2026
      text: Не виконано вимогу «Евакуаційні виходи не замкнено на ключ». Евакуаційний вихід замкнено. Східну хвіртку замкнено на висячий замок.
      basis: Наказ МВС № 1417, розд. III, гл. 2, п. 2.27, останній абзац; п. 2.37, абз. 4
      remedy: Замінити замки запорами, які відчиняються зсередини без ключа.
      urgency: immediate
      photos:
        - sawmill/wicket-locked.png
      today: {note: Замок замінено засувом., photos: [sawmill/wicket-free.png]}
      deadline: 21.12.2026
      responsible: Начальник цеху
    - place: site
      where: Об’єкт загалом
      id: insulation_test
      since: 20.12.2026
      text: Не виконано вимогу «Опір ізоляції перевірено вчасно». Остання перевірка опору ізоляції — 14.03.2024, відтоді минуло 33 місяці (установлений строк — 24 місяці).
      basis: Наказ МВС № 1417, розд. IV, гл. 1, п. 1.20
      remedy: Перевірити опір ізоляції та спрацювання захисту від короткого замикання.
      urgency: soon
      deadline: 01.02.2027
      responsible: Головний енергетик
    - place: generator
      where: Резервний генератор
      id: generator_distance
      since: 20.12.2026
      text: Не виконано вимогу «Генератор віддалено від будівель». Генератор стоїть за 7 м від стіни замість щонайменше 10 м.
      basis: Наказ МВС № 1417, розд. IV, гл. 5, п. 5.4; додаток 1
      remedy: Відсунути генератор від будівлі.
      urgency: immediate
      deadline: 15.01.2027
    - place: hall
      where: Лісопильний зал
      id: extinguishers
      since: 20.12.2026
      text: Не виконано вимогу «Вогнегасників не менше за норму». Наявно 10 вогнегасників із потрібних 18.
      basis: Наказ МВС № 25, розд. V, п. 4, п. 6; розд. VI, п. 5; додатки 4-6, 9
      remedy: 'Дооснастити приміщення вогнегасниками: додати 8 шт. ВП-5 або рівноцінні.'
      urgency: immediate
    - place: switchboard
      where: Електрощитова
      id: extinguishers
      since: 20.12.2026
      text: Не виконано вимогу «Вогнегасників не менше за норму». Наявно 2 вогнегасники; до норми бракує 1 вогнегасника ВП-5 або рівноцінних.
      basis: Наказ МВС № 25, розд. V, п. 4, п. 6; розд. VI, п. 5; додатки 4-6, 9
      remedy: 'Дооснастити приміщення вогнегасниками: додати 1 шт. ВП-5 або рівноцінні.'
      urgency: immediate
    - place: hall
      where: Лісопильний зал
      id: dust_cleaning
      since: 20.12.2026
      text: Не виконано вимогу «Пил із конструкцій прибирають за інструкцією». На фермах шар пилу до 2 мм.
      basis: Наказ МВС № 1417, розд. VI, гл. 7, п. 7.17
      remedy: Прибрати пил і записати періодичність прибирання в інструкцію.
      urgency: immediate
      deadline: 15.01.2027
      responsible: Начальник цеху
    - place: boiler_hall
      where: Котельний зал
      id: violations.1
      since: 20.12.2026
      text: На димовій трубі немає іскрогасника.
      remedy: Установити іскрогасник.
      today: {fixed: так}
      urgency: soon
      deadline: 01.02.2027
    - place: diesel
      where: Резервуар дизельного палива
      id: violations.1
      since: 20.12.2026
      text: Резервуар не має обвалування.
      remedy: Улаштувати обвалування.
      today: {fixed: ні, deadline: 01.09.2027, responsible: Головний інженер}
      urgency: soon
      deadline: 01.05.2027
      responsible: Головний інженер
    - place: sawmill
      where: Лісопильний цех
      id: way_width
      since: 20.12.2026
      text: Не виконано вимогу «Коридори, сходи та їхні двері мають достатню ширину». Ширина найвужчого шляху — 0,9 м, що менше ніж 1 м.
      basis: ДБН В.1.1-7:2016, п. 7.3.6
      probable: так
      remedy: Розширити шлях щонайменше до 1 м, а двері на ньому — до 0,8 м. Найвужчий шлях — «Сходи до кабіни».
      urgency: planned
    - place: hall
      where: Лісопильний зал
      id: smoke_exhaust
      since: 20.12.2026
      text: Не виконано вимогу «Приміщення має димовидалення». Працездатних пристроїв димовидалення немає.
      basis: ДБН В.2.5-56:2014, п. 10.2.4 г)
      probable: так
      remedy: Улаштувати димовидалення або підтвердити розрахунком, що воно не потрібне.
      urgency: planned
    - place: pellet_line
      where: Лінія гранулювання
      id: smoke_exhaust
      since: 20.12.2026
      text: Не виконано вимогу «Приміщення має димовидалення». Працездатних пристроїв димовидалення немає.
      basis: ДБН В.2.5-56:2014, п. 10.2.4 г)
      probable: так
      remedy: Улаштувати димовидалення або підтвердити розрахунком, що воно не потрібне.
      urgency: planned
    - place: hall
      where: Лісопильний зал
      id: alarm_required
      since: 20.12.2026
      text: Не виконано вимогу «Приміщення обладнано пожежною сигналізацією». Придатних за строком служби й видом сповіщувачів — 0 із потрібних 27, приймально-контрольних приладів у будівлі — 1.
      basis: ДБН В.2.5-56:2014, додаток А
      probable: так
      remedy: Обладнати приміщення системою пожежної сигналізації за проєктом.
      urgency: soon
    - place: bunker
      where: Бункерна
      id: alarm_required
      since: 20.12.2026
      text: Не виконано вимогу «Приміщення обладнано пожежною сигналізацією». Придатних за строком служби й видом сповіщувачів — 0 із потрібних 1, приймально-контрольних приладів у будівлі — 1.
      basis: ДБН В.2.5-56:2014, додаток А
      probable: так
      remedy: Обладнати приміщення системою пожежної сигналізації за проєктом.
      urgency: soon
    - place: kilns
      where: Сушильні камери
      id: alarm_required
      since: 20.12.2026
      text: Не виконано вимогу «Приміщення обладнано пожежною сигналізацією». Придатного приймально-контрольного приладу в будівлі немає.
      basis: ДБН В.2.5-56:2014, додаток А
      probable: так
      remedy: Обладнати приміщення системою пожежної сигналізації за проєктом.
      urgency: soon
    - place: pellet_line
      where: Лінія гранулювання
      id: alarm_required
      since: 20.12.2026
      text: Не виконано вимогу «Приміщення обладнано пожежною сигналізацією». Придатних за строком служби й видом сповіщувачів — 0 із потрібних 12, приймально-контрольних приладів у будівлі — 0.
      basis: ДБН В.2.5-56:2014, додаток А
      probable: так
      remedy: Обладнати приміщення системою пожежної сигналізації за проєктом.
      urgency: soon
    - place: hall
      where: Лісопильний зал
      id: suppression_required
      since: 20.12.2026
      text: Не виконано вимогу «Приміщення обладнано автоматичним пожежогасінням». Автоматичне пожежогасіння — ні.
      basis: ДБН В.2.5-56:2014, додаток А (для деревообробки — таблиця А.2, п. 7.7)
      probable: так
      remedy: Обладнати приміщення автоматичною системою пожежогасіння за проєктом.
      urgency: planned
  answers:
    site:
      grounds_clean:
        outcome: met
        by_word: так
      fire_roads:
        outcome: met
        by_word: так
      smoking_places:
        outcome: met
        by_word: так
      circuit_protection:
        outcome: met
        by_word: так
      temporary_wiring:
        outcome: met
        by_word: так
      insulation_test:
        outcome: violated
        note: 'Остання перевірка опору ізоляції: 14.03.2024.'
      lightning_protection:
        outcome: met
        by_word: так
      water_flow_test:
        outcome: met
        note: 'Остання перевірка з пуском води: 21.04.2026.'
      water_source_inspection:
        outcome: met
        note: 'Останній огляд: 06.10.2026.'
      extinguisher_inspection:
        outcome: met
        note: 'Останній огляд вогнегасників: 01.12.2026.'
      maintenance_contract:
        outcome: met
        by_word: так
      cyclones:
        outcome: met
        by_word: так
      yearly_briefing:
        outcome: met
        note: 'Останній інструктаж: 10.03.2026.'
      officials_training:
        outcome: met
        note: 'Останнє навчання: 16.09.2024.'
      fire_regime:
        outcome: met
        by_word: так
      safety_signs:
        outcome: met
        by_word: так
      staff_training:
        outcome: met
        by_word: так
    archive:
      basement_category: met
    hall:
      door_width: met
      second_exit: met
      exits_unlocked:
        outcome: violated
        note: 'Замкнені двері є евакуаційним виходом за проєктом чи планом евакуації: так. Східну хвіртку замкнено на висячий замок.'
      extinguishers: violated
      smoke_exhaust: violated
      alarm_required: violated
      suppression_required: violated
      dust_cleaning:
        outcome: violated
        by_word: так
        note: На фермах шар пилу до 2 мм.
      machine_extraction:
        outcome: met
        by_word: так
      room_category: met
    cabin:
      door_width: met
      single_exit_people: met
    sharpening:
      door_width: met
      single_exit_people: met
    boiler_hall:
      door_width: met
      single_exit_people: met
    pellet_line:
      door_width: met
      smoke_exhaust: violated
      alarm_required: violated
      suppression_required: met
      room_category: met
    canteen:
      door_width: met
    accounts:
      door_width: met
      single_exit_people: met
    director:
      door_width: met
      single_exit_people: met
    sawmill:
      way_width: violated
      building_category: met
    offices:
      way_width: met
    generator:
      generator_pad:
        outcome: met
        by_word: так
      generator_distance:
        outcome: violated
        note: 'Відстань від генератора до стіни: 7 м.'
    switchboard:
      extinguishers: violated
      technical_gas_extinguishers: met
    bunker:
      alarm_required: violated
    kilns:
      alarm_required: violated
    pellets:
      building_category: met
  figures:
    - file: sawmill/plan.png
      caption: Схема території
