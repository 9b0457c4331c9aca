# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  evacuation_plans:
    title: Плани евакуації розроблено й вивішено
    subject: building
    topic: escape
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 5, абз. 1
        evidence: read
        text: Плани евакуації розробляють і вивішують на видних місцях, якщо на об’єкті {plan_site_people} осіб
          і більше, у приміщенні — {plan_room_people} і більше, на поверсі багатоповерхової будівлі — понад {plan_floor_people},
          а в одноповерховій — понад {plan_single_floor_people}.
        applies: site_people >= plan_site_people or most_people_in_room >= plan_room_people or (storeys > 1 and
          most_people_on_floor > plan_floor_people) or most_people_on_floor > plan_single_floor_people
        remedy: Розробити плани евакуації та вивісити їх на видних місцях.
        note: Не названо обов’язку щодо маломобільних осіб.
        withdrawn: 2026-12-20
      - from: 2026-02-27
        clause: розд. II, п. 5, абз. 1
        evidence: read
        text: Плани евакуації розробляють і вивішують на видних місцях, якщо на об’єкті {plan_site_people} осіб
          і більше, у приміщенні — {plan_room_people} і більше, на поверсі багатоповерхової будівлі — понад {plan_floor_people},
          а в одноповерховій — понад {plan_single_floor_people}. Плани мають ураховувати маломобільних осіб, якщо
          вони бувають на об’єкті.
        applies: site_people >= plan_site_people or most_people_in_room >= plan_room_people or (storeys > 1 and
          most_people_on_floor > plan_floor_people) or most_people_on_floor > plan_single_floor_people
        remedy: Розробити плани евакуації та вивісити їх на видних місцях.
        note: Умови пункту прочитано як альтернативні; це суворіше тлумачення.
  fire_regime:
    title: Призначено відповідальних і встановлено протипожежний режим
    subject: site
    topic: organisation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 2, п. 3, п. 4
        evidence: read
        text: На об’єкті призначають відповідальних за пожежну безпеку, документом установлюють протипожежний
          режим і затверджують інструкції для приміщень.
        exceptions: Для санвузлів, душових, коридорів, вестибюлів і подібних приміщень інструкції не потрібні.
        remedy: Видати наказ про відповідальних осіб і протипожежний режим та затвердити інструкції.
        withdrawn: 2026-12-20
        note: Перелік винятків вичерпний, а програма його розширила.
      - from: 2026-02-27
        clause: розд. II, п. 2, п. 3, п. 4
        evidence: read
        text: На об’єкті призначають відповідальних за пожежну безпеку, документом установлюють протипожежний
          режим і затверджують інструкції для приміщень.
        exceptions: Інструкції не потрібні для душових, басейнів, мийних, умивалень, санвузлів, коридорів і вестибюлів.
        remedy: Видати наказ про відповідальних осіб і протипожежний режим та затвердити інструкції.
  staff_training:
    title: Працівники пройшли інструктаж і навчання
    subject: site
    topic: organisation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 15, п. 20
        evidence: read
        text: Усі працівники проходять протипожежний інструктаж, а зайняті на роботах із підвищеною пожежною небезпекою
          — також пожежно-технічний мінімум.
        remedy: Провести інструктажі й навчання за програмою пожежно-технічного мінімуму.
        note: Періодичність визначає постанова КМУ № 444 від 26.06.2013, тексту якої не звірено.
  room_instructions:
    title: Інструкції про заходи пожежної безпеки повні й вивішені
    subject: site
    topic: organisation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 4
        evidence: read
        text: В інструкціях зазначають категорію (для виробничих і складських приміщень та лабораторій), порядок
          зберігання й застосування горючих рідин, утримання робочих місць і спецодягу, вимоги до шляхів евакуації,
          місця для куріння й вогневих робіт, порядок утримання засобів захисту, допустимі запаси, прибирання
          відходів, огляд приміщень, граничні показання приладів і дії під час пожежі. Їх вивішують на видимих
          місцях.
        exceptions: Інструкції не потрібні для душових, басейнів, мийних, умивалень, санвузлів, коридорів і вестибюлів.
        remedy: Доповнити інструкції про заходи пожежної безпеки й вивісити їх у приміщеннях.
  instructions_for_disabled:
    title: Інструкції враховують потреби маломобільних осіб
    subject: site
    topic: organisation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 4
        evidence: read
        text: Якщо на об’єкті бувають маломобільні особи, інструкції мають визначати, як і за чиєї допомоги вони
          евакуюються.
        applies: has_disabled_people
        remedy: Доповнити інструкції порядком евакуації маломобільних осіб.
  documents_updated:
    title: Плани евакуації та інструкції відповідають змінам
    subject: site
    topic: organisation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 6
        evidence: read
        text: Після зміни планування, призначення приміщень, технології чи штатного розкладу плани евакуації та
          інструкції коригують.
        applies: was_altered
        remedy: Відкоригувати плани евакуації та інструкції.
  telephone_plates:
    title: Біля телефонів зазначено номер пожежно-рятувальної служби
    subject: site
    topic: organisation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 7
        evidence: read
        text: Біля телефонів на видимих місцях вивішують таблички з номером для виклику пожежно-рятувальних підрозділів.
        applies: has_telephones
        remedy: Вивісити біля телефонів таблички з номером виклику.
  safety_signs:
    title: Територія й будівлі мають знаки безпеки
    subject: site
    topic: organisation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 8
        evidence: read
        text: Територію, будинки та приміщення забезпечують знаками безпеки за ДСТУ EN ISO 7010:2019.
        remedy: Установити знаки безпеки, яких бракує.
  material_data:
    title: Пожежна небезпека матеріалів відома
    subject: site
    topic: organisation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 9
        evidence: read
        text: Не можна застосовувати в будівництві й на виробництві матеріали та речовини, для яких немає показників
          пожежної небезпеки.
        applies: has_production
        remedy: Отримати показники пожежної небезпеки матеріалів або відмовитися від цих матеріалів.
  guards_instruction:
    title: Охорона має інструкцію і список посадових осіб
    subject: site
    topic: organisation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 10
        evidence: read
        text: Працівники охорони повинні мати інструкцію про контроль протипожежного режиму, огляд території та
          приміщень, дії в разі пожежі чи спрацювання систем захисту й про те, кого викликати вночі, а також список
          посадових осіб з адресами й телефонами.
        applies: has_guards
        remedy: Розробити інструкцію для охорони й передати їй список посадових осіб.
  rebuilding_design:
    title: Перебудову виконано за затвердженим проєктом
    subject: site
    topic: organisation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 21
        evidence: read
        text: Реконструкцію, технічне переоснащення й капітальний ремонт виконують за затвердженою проєктною документацією.
        applies: was_rebuilt
        remedy: Розробити й затвердити проєктну документацію та привести виконані роботи у відповідність до неї.
  safety_level_kept:
    title: Рівень пожежної безпеки не знижено
    subject: site
    topic: organisation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 22
        evidence: read
        text: Не можна знижувати рівень пожежної безпеки, який установлювало законодавство, чинне на початок використання
          об’єкта.
        remedy: Відновити рішення й системи, яких вимагали норми на початок використання об’єкта.
values:
  plan_site_people:
    title: Кількість людей на об’єкті, з якої потрібні плани евакуації
    override: never
    editions:
      - {from: 2026-02-27, value: 100, clause: 'розд. II, п. 5, абз. 1', evidence: read}
  plan_room_people:
    title: Кількість людей у приміщенні, з якої потрібні плани евакуації
    override: never
    editions:
      - {from: 2026-02-27, value: 50, clause: 'розд. II, п. 5, абз. 1', evidence: read}
  plan_floor_people:
    title: Кількість людей на поверсі, понад яку потрібні плани евакуації
    override: never
    editions:
      - {from: 2026-02-27, value: 25, clause: 'розд. II, п. 5, абз. 1', evidence: read}
  plan_single_floor_people:
    title: Кількість людей в одноповерховій будівлі, понад яку потрібні плани евакуації
    override: never
    editions:
      - {from: 2026-02-27, value: 50, clause: 'розд. II, п. 5, абз. 1', evidence: read}
