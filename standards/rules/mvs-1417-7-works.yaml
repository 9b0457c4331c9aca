# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  paint_stock:
    title: Запас лакофарбових матеріалів у межах норми
    subject: site
    topic: painting
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.2
        evidence: read
        text: 'Запас лакофарбових матеріалів обмежено: на робочому місці — місткістю нагнітального бака чи фляги
          ({workplace_paint_max}), у цеховій коморі — потребою на зміну, у коморі фарбоприготування — потребою
          на {mixing_store_days_max}.'
        applies: has_painting
        check: (workplace_paint <= workplace_paint_max or workplace_paint <= pressure_tank) and shop_store_shifts
          <= 1 and mixing_store_days <= mixing_store_days_max
        asks:
          workplace_paint: {title: Запас на робочому місці, unit: л}
          pressure_tank: {title: 'Місткість нагнітального бака (нуль, якщо його немає)', unit: л}
          shop_store_shifts: {title: 'Запас у цеховій коморі, змін', kind: number}
          mixing_store_days: {title: Запас у коморі фарбоприготування, unit: діб}
        remedy: Вивезти надлишок лакофарбових матеріалів на склад.
  booth_cleaning:
    title: Фарбувальні камери очищено вчасно
    subject: site
    topic: painting
    urgency: immediate
    duty: Очищення фарбувальних камер
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.14
        evidence: read
        text: Фарбувальні камери й ванни гідрофільтрів чистять щонайменше раз на {booth_cleaning_period}.
        applies: has_paint_booths
        check: last_cleaning <= booth_cleaning_period and (not has_hydrofilters or last_bath_cleaning <= booth_cleaning_period)
        asks:
          last_cleaning: {title: Останнє чищення фарбувальних камер, kind: date, unit: діб}
          has_hydrofilters: {title: Є гідрофільтри}
          last_bath_cleaning: {title: Останнє чищення ванн гідрофільтрів, kind: date, unit: діб}
        remedy: Очистити фарбувальні камери й ванни гідрофільтрів.
  booth_suppression:
    title: Фарбувальні камери мають автоматичне пожежогасіння
    subject: site
    topic: painting
    urgency: planned
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.10
        evidence: read
        text: Фарбувальні й сушильні камери фарбувальних дільниць повинні мати автоматичне пожежогасіння.
        applies: has_paint_booths
        remedy: Обладнати фарбувальні й сушильні камери автоматичним пожежогасінням.
        note: Не враховано, що дільницю могли спроєктувати до цих Правил; занурення, обливання й фарбування на
          ґратах не перевірялися.
        withdrawn: 2026-12-20
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.10
        evidence: read
        text: Фарбувальні й сушильні камери фарбувальних дільниць повинні мати автоматичне пожежогасіння.
        applies: has_paint_booths
        binds_designs_from: 2015-03-05
        remedy: Обладнати фарбувальні й сушильні камери автоматичним пожежогасінням.
        note: Камер для сушіння деревини цей пункт не стосується.
  hot_work_radius:
    title: Місце вогневих робіт очищено від горючих матеріалів
    subject: site
    topic: hot_work
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1, абз. 11
        evidence: read
        text: Місце вогневих робіт очищають від горючих речовин і матеріалів у радіусі, що залежить від висоти
          місця робіт; горючі конструкції в цій зоні закривають від іскор.
        applies: has_hot_work
        check: cleared_radius >= required_cleared_radius
        asks:
          work_height: {title: Висота місця робіт над підлогою чи землею, unit: м}
          cleared_radius: {title: Радіус очищеної зони, unit: м}
        exceptions: Горючі конструкції та частини обладнання можуть залишатися в зоні, якщо їх захищено від іскор.
        remedy: Очистити зону вогневих робіт і закрити горючі конструкції від іскор.
  hot_work_permit:
    title: Тимчасові вогневі роботи ведуть за нарядом-допуском
    subject: site
    topic: hot_work
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1, абз. 6, 9
        evidence: read
        text: Тимчасові вогневі роботи ведуть за нарядом-допуском; їхнє місце перевіряють упродовж {hot_work_watch}
          після закінчення.
        applies: has_hot_work
        exceptions: На будівельних майданчиках наряд-допуск не потрібен.
        remedy: Оформлювати наряди-допуски й перевіряти місце після робіт.
  hot_work_near_chambers:
    title: Вогневі роботи віддалено від фарбувальних і сушильних камер
    subject: site
    topic: hot_work
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1
        evidence: read
        text: Між місцем вогневих робіт і відкритим отвором фарбувальної чи сушильної камери має бути щонайменше
          {hot_work_to_chamber_min}.
        applies: has_hot_work and (has_paint_booths or has_drying_chambers)
        check: hot_work_to_chamber >= hot_work_to_chamber_min
        asks:
          hot_work_to_chamber: {title: Відстань від вогневих робіт до отвору камери, unit: м}
        remedy: Перенести місце вогневих робіт і відгородити його екраном.
  permanent_hot_work:
    title: Постійні місця вогневих робіт визначено й обгороджено
    subject: site
    topic: hot_work
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1
        evidence: read
        text: Постійні місця вогневих робіт визначають наказом, розпорядженням чи інструкцією; їхні перегородки,
          перекриття й підлога мають бути негорючими. У пожежонебезпечних і вибухопожежонебезпечних приміщеннях
          їх розміщувати не можна.
        applies: has_hot_work and has_permanent_place
        asks:
          has_permanent_place: {title: Є постійні місця вогневих робіт}
        remedy: Перенести й обладнати постійне місце вогневих робіт, визначити його наказом.
  hot_work_equipment:
    title: На місці вогневих робіт є засоби пожежогасіння
    subject: site
    topic: hot_work
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1, абз. 7
        evidence: read
        text: Місце вогневих робіт забезпечують вогнегасником, ящиком із піском і лопатою; їхній вид і кількість
          зазначають у наряді-допуску.
        applies: has_hot_work
        remedy: Забезпечити місця вогневих робіт засобами пожежогасіння.
  welders_certified:
    title: Зварники мають посвідчення й пройшли перевірку знань
    subject: site
    topic: hot_work
    urgency: soon
    core: так
    duty: Перевірка знань зварників
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1
        evidence: read
        text: До вогневих робіт допускають осіб із кваліфікаційним посвідченням, які пройшли пожежно-технічний
          мінімум і раз на {welder_test_period} — перевірку знань.
        applies: has_hot_work
        check: are_certified and last_test <= welder_test_period
        asks:
          are_certified: {title: Усі виконавці мають посвідчення й пройшли пожежно-технічний мінімум}
          last_test: {title: Остання перевірка знань, kind: date, unit: міс}
        remedy: Відсторонити ненавчених від вогневих робіт і провести перевірку знань.
  hot_work_forbidden:
    title: Вогневих робіт не ведуть на небезпечних конструкціях
    subject: site
    topic: hot_work
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1
        evidence: read
        text: Не можна вести вогневі роботи на металевих конструкціях із горючим чи важкогорючим утеплювачем,
          на свіжопофарбованих виробах і на апаратах, заповнених горючими речовинами, під тиском чи напругою.
        applies: has_hot_work
        remedy: Припинити такі роботи й заборонити їх в інструкції.
  gas_welding:
    title: Під час газозварювання витримано відстані
    subject: site
    topic: hot_work
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.2
        evidence: read
        text: Пальник має бути щонайменше за {torch_to_manifold_min} від рампових установок і {torch_to_cylinder_min}
          від окремих балонів. Довжина шлангів — до {gas_hose_max}, на монтажних роботах — до {erection_hose_max}.
        applies: has_hot_work and uses_gas
        check: to_cylinder >= torch_to_cylinder_min and (not has_manifold or to_manifold >= torch_to_manifold_min)
          and (hose <= gas_hose_max or (is_erection and hose <= erection_hose_max))
        asks:
          uses_gas: {title: Застосовують газове зварювання чи різання}
          to_cylinder: {title: Відстань від пальника до балонів, unit: м}
          has_manifold: {title: Є рампова установка}
          to_manifold: {title: Відстань від пальника до рампової установки, unit: м}
          hose: {title: Довжина шланга, unit: м}
          is_erection: {title: Це монтажні роботи}
        exceptions: Довші шланги дозволено як виняток, із письмового дозволу особи, яка видала наряд-допуск.
        remedy: Відсунути балони від місця зварювання й замінити задовгі шланги.
  arc_welding:
    title: Електрозварювальну установку заземлено, ізоляцію перевірено
    subject: site
    topic: hot_work
    urgency: soon
    duty: Перевірка ізоляції зварювального кола
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.3
        evidence: read
        text: Електрозварювальну установку заземлюють. Зворотним провідником не можуть бути мережі заземлення,
          конструкції будівель і устаткування. Ізоляцію перевіряють щонайменше раз на {welding_insulation_period}.
        applies: has_hot_work and uses_arc
        check: is_earthed and last_test <= welding_insulation_period
        asks:
          uses_arc: {title: Застосовують електрозварювання}
          is_earthed: {title: Заземлення й зворотний провідник належні}
          last_test: {title: Остання перевірка ізоляції, kind: date, unit: міс}
        exceptions: Для автоматичного зварювання під флюсом перевірка щомісячна.
        remedy: Заземлити установку, прокласти зворотний провід і перевірити ізоляцію.
  inline_painting:
    title: Навколо фарбування в потоці виробництва витримано вибухонебезпечну зону
    subject: site
    topic: painting
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.1
        evidence: read
        text: Фарбувати в загальному потоці виробництва можна в обґрунтованих випадках, якщо площа камер чи ґрат
          не перевищує {inline_area_max} або частки {inline_share_max} від площі приміщення. Зону радіусом {inline_zone}
          навколо них вважають вибухонебезпечною.
        applies: has_inline_painting
        check: (painting_area <= inline_area_max or painting_area <= inline_share_max * hall_area) and zone >=
          inline_zone
        asks:
          painting_area: {title: Площа камер чи ґрат, unit: м²}
          hall_area: {title: Площа приміщення, unit: м²}
          zone: {title: 'Радіус зони, обладнаної як вибухонебезпечна', unit: м}
        remedy: Винести фарбування в окреме приміщення або обладнати зону навколо нього як вибухонебезпечну.
  paint_containers:
    title: Тару з фарбою марковано, порожню прибрано
    subject: room
    topic: painting
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.3
        evidence: read
        text: На кожній ємності з фарбою чи розчинником зазначають точну назву й пожежонебезпечні властивості.
          Порожню тару щільно закривають і зберігають на відведених майданчиках.
        applies: is_painting
        remedy: Промаркувати ємності й винести порожню тару.
  paint_room_lining:
    title: Камери й стіни фарбувального приміщення негорючі
    subject: room
    topic: painting
    urgency: planned
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.4, п. 2.5
        evidence: read
        text: Камери та інше обладнання фарбувальних приміщень мають бути негорючими. Стіни на висоту щонайменше
          {paint_lining_min} облицьовують негорючим матеріалом, який легко очищати.
        applies: is_painting
        check: equipment_is_noncombustible and lining >= paint_lining_min
        asks:
          equipment_is_noncombustible: {title: Камери й обладнання негорючі}
          lining: {title: Висота негорючого облицювання стін, unit: м}
        binds_designs_from: 2015-03-05
        remedy: Облицювати стіни негорючим матеріалом і замінити горюче обладнання.
  paint_interlock:
    title: Фарбування має власну вентиляцію з блокуванням
    subject: room
    topic: painting
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.6
        evidence: read
        text: Фарбувальне приміщення повинно мати самостійну примусову припливно-витяжну вентиляцію й місцеві
          відсмоктувачі. Коли вентиляція зупиняється, блокування припиняє подачу до розпилювачів, а сигналізація
          сповіщає про зупинку.
        applies: is_painting
        remedy: Улаштувати вентиляцію, блокування розпилювачів і сигналізацію про її зупинку.
  underfloor_ducts:
    title: Підпільні канали мають гідрофільтри й шар води
    subject: site
    topic: painting
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.7
        evidence: read
        text: Підпільні канали дозволено лише для камер із нижнім відсмоктуванням і фарбування на ґратах, із гідрофільтром
          на вході. У приямку під ґратами автоматично підтримують шар води заввишки від {pit_water_min}.
        applies: has_floor_grates
        check: has_hydrofilter and pit_water >= pit_water_min
        asks:
          has_hydrofilter: {title: На вході в канал є гідрофільтр}
          pit_water: {title: Шар води в приямку, unit: мм}
        remedy: Установити гідрофільтр і підтримувати шар води в приямку.
  paint_fans:
    title: Витяжні вентилятори вибухозахищені
    subject: room
    topic: painting
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.8
        evidence: read
        text: Вентилятори витяжних систем фарбувальних дільниць, фарбувального й сушильного обладнання мають бути
          вибухозахищеними.
        applies: is_painting
        remedy: Замінити вентилятори вибухозахищеними.
  dipping_suppression:
    title: Занурення, обливання й фарбування на ґратах мають пожежогасіння
    subject: site
    topic: painting
    urgency: planned
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.10
        evidence: read
        text: Установки струминного обливання й занурення та дільниці безкамерного фарбування на ґратах обладнують
          автоматичним пожежогасінням.
        applies: has_dipping or has_floor_grates
        binds_designs_from: 2015-03-05
        remedy: Обладнати ці установки автоматичним пожежогасінням.
  spray_exhaust:
    title: Повітря від розпилення очищають, розпилювачі заземлено
    subject: site
    topic: painting
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.12, п. 2.13
        evidence: read
        text: Повітря з місця розпилення очищають від часток фарби гідрофільтрами чи іншими ефективними пристроями.
          Нагнітальні бачки розміщують поза камерами, а розпилювачі заземлюють.
        applies: has_spraying
        remedy: Установити фільтри, винести бачки з камер і заземлити розпилювачі.
  spray_cleaning:
    title: Розпилювачі й фільтри вчасно очищають
    subject: site
    topic: painting
    urgency: soon
    duty: Промивання сіткових фільтрів
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.14, п. 2.15
        evidence: read
        text: Розпилювачі й шланги промивають наприкінці зміни; якщо є гідрофільтри, щозміни знімають фарбу з
          поверхні води й щодоби оглядають форсунки. Сіткові фільтри безповітряного розпилення промивають щонайменше
          раз на {airless_filter_period}.
        applies: has_spraying
        check: is_cleaned_each_shift and (not is_airless or last_wash <= airless_filter_period)
        asks:
          is_cleaned_each_shift: {title: Щозмінне очищення й щодобовий огляд виконують}
          is_airless: {title: Є установки безповітряного розпилення}
          last_wash: {title: Останнє промивання сіткових фільтрів, kind: date, unit: діб}
        remedy: Очистити розпилювачі й фільтри та встановити порядок їх очищення.
  electrostatic_painting:
    title: Електростатичне фарбування обгороджено й заблоковано
    subject: site
    topic: painting
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.16–2.19
        evidence: read
        text: В електростатичному полі фарбують в обгородженій камері з блокуванням від вентиляції й конвеєра
          та кнопкою «Стоп». Камеру очищають після кожної зміни, а підвіски — щонайменше {hanger_cleanings_min}
          рази на тиждень.
        applies: has_spraying and is_electrostatic
        check: is_enclosed_and_interlocked and hanger_cleanings >= hanger_cleanings_min
        asks:
          is_electrostatic: {title: Є конвеєрна електрофарбувальна камера}
          is_enclosed_and_interlocked: {title: 'Огорожа, блокування й кнопка є, камеру очищають щозміни'}
          hanger_cleanings: {title: Кількість очищень підвісок за тиждень, kind: count}
        remedy: Обгородити камеру, відновити блокування й порядок очищення.
  dipping_baths:
    title: Ванни для фарбування мають укриття й аварійний злив
    subject: site
    topic: painting
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.20–2.23
        evidence: read
        text: Ванни місткістю до {small_bath} повинні мати бортові відсмоктувачі й кришки, більші — укриття з
          витяжкою. Ванни понад {drained_bath} повинні мати аварійний злив у підземний резервуар поза цехом, що
          спорожнює їх не довше ніж за {bath_drain_max}. Коли вентиляція зупиняється, конвеєр і обливання мають
          зупинятися.
        applies: has_dipping
        check: (has_enclosure or (bath <= small_bath and has_lid)) and (bath <= drained_bath or (has_drain and
          drain_time <= bath_drain_max))
        asks:
          bath: {title: Місткість найбільшої ванни, unit: м³}
          has_lid: {title: Є кришка й бортові відсмоктувачі}
          has_enclosure: {title: Є укриття з достатньою витяжкою}
          has_drain: {title: Є аварійний злив}
          drain_time: {title: Час зливання, unit: хв}
        remedy: Обладнати ванни укриттям, витяжкою, блокуванням і аварійним зливом.
  paint_dryers:
    title: Камери для сушіння пофарбованих виробів заблоковано й ізольовано
    subject: site
    topic: painting
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.24, п. 2.25
        evidence: read
        text: Конвекційні й терморадіаційні камери повинні мати блокування, яке припиняє нагрівання, коли вимкнено
          вентиляцію. Їх ізолюють негорючим матеріалом так, щоб зовнішня поверхня не нагрівалася понад {dryer_surface_max}.
        applies: has_paint_booths and has_paint_dryers
        check: is_interlocked and surface <= dryer_surface_max
        asks:
          has_paint_dryers: {title: Є камери для сушіння пофарбованих виробів}
          is_interlocked: {title: Нагрівання зблоковано з вентиляцією}
          surface: {title: Температура зовнішньої поверхні, unit: °C}
        remedy: Відновити блокування й теплоізоляцію камер.
  paint_room_bans:
    title: Витяжка фарбування окрема, фарб на місці не готують
    subject: room
    topic: painting
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.27
        evidence: read
        text: Не можна об’єднувати витяжні системи фарбувального обладнання між собою та з іншими, готувати фарби
          на робочому місці, застосовувати матеріали невідомого складу, захаращувати камери й залишати установки
          без нагляду.
        applies: is_painting
        remedy: Розділити витяжні системи й усунути інші порушення режиму фарбування.
  glue_work:
    title: З горючими клеями працюють за інструкцією й безіскровим інструментом
    subject: site
    topic: production
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 3, п. 3.4, п. 3.5
        evidence: read
        text: Не можна використовувати клеї й мастики без характеристик пожежної небезпеки та інструкції. Інструмент
          не повинен давати іскор; його промивають надворі або у вентильованому приміщенні.
        applies: uses_glue and glue_is_combustible
        asks:
          glue_is_combustible: {title: Клеї чи мастики горючі}
        remedy: Отримати характеристики клеїв, скласти інструкцію й замінити інструмент.
formulas:
  required_cleared_radius:
    title: Потрібний радіус очищеної зони
    symbol: R_{оч}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1, абз. 11
        evidence: read
        judges: work_height
        against: hot_work_radii
values:
  workplace_paint_max:
    title: Місткість фляги з лакофарбовим матеріалом
    override: never
    editions:
      - {from: 2026-02-27, value: 40 л, clause: 'розд. VII, гл. 2, п. 2.2', evidence: read}
  mixing_store_days_max:
    title: Найбільший запас у коморі фарбоприготування
    override: never
    editions:
      - {from: 2026-02-27, value: 3 доби, clause: 'розд. VII, гл. 2, п. 2.2', evidence: read}
  booth_cleaning_period:
    title: Найбільший проміжок між чищеннями фарбувальних камер
    override: never
    editions:
      - {from: 2026-02-27, value: 7 діб, clause: 'розд. VII, гл. 2, п. 2.14', evidence: read}
  hot_work_radii:
    title: Найменший радіус очищеної зони вогневих робіт
    symbol: H
    editions:
      - from: 2026-02-27
        scale:
          - {up_to: 2 м, value: 5 м}
          - {below: 3 м, value: 8 м}
          - {below: 4 м, value: 9 м}
          - {below: 6 м, value: 10 м}
          - {below: 8 м, value: 11 м}
          - {below: 10 м, value: 12 м}
          - {up_to: 10 м, value: 13 м}
          - {value: 14 м}
        clause: розд. VII, гл. 1, п. 1.1, абз. 11
        evidence: read
        note: Висоту 2 м Правила називають у двох стовпцях, а проміжних висот не називають. Узято радіус найближчої
          меншої висоти; це тлумачення програми.
  hot_work_watch:
    title: Час нагляду після вогневих робіт
    override: never
    editions:
      - {from: 2026-02-27, value: 2 год, clause: 'розд. VII, гл. 1, п. 1.1, абз. 6, 9', evidence: read}
  hot_work_to_chamber_min:
    title: Найменша відстань від вогневих робіт до отвору камери
    override: never
    editions:
      - {from: 2026-02-27, value: 15 м, clause: 'розд. VII, гл. 1, п. 1.1', evidence: read}
  welder_test_period:
    title: Періодичність перевірки знань зварників
    override: never
    editions:
      - {from: 2026-02-27, value: 12 міс, clause: 'розд. VII, гл. 1, п. 1.1', evidence: read}
  torch_to_manifold_min:
    title: Найменша відстань від пальника до рампової установки
    override: never
    editions:
      - {from: 2026-02-27, value: 10 м, clause: 'розд. VII, гл. 1, п. 1.2', evidence: read}
  torch_to_cylinder_min:
    title: Найменша відстань від пальника до балона
    override: never
    editions:
      - {from: 2026-02-27, value: 5 м, clause: 'розд. VII, гл. 1, п. 1.2', evidence: read}
  gas_hose_max:
    title: Найбільша довжина газового шланга
    override: never
    editions:
      - {from: 2026-02-27, value: 30 м, clause: 'розд. VII, гл. 1, п. 1.2', evidence: read}
  erection_hose_max:
    title: Найбільша довжина газового шланга на монтажних роботах
    override: never
    editions:
      - {from: 2026-02-27, value: 40 м, clause: 'розд. VII, гл. 1, п. 1.2', evidence: read}
  welding_insulation_period:
    title: Періодичність перевірки ізоляції зварювального кола
    override: never
    editions:
      - {from: 2026-02-27, value: 3 міс, clause: 'розд. VII, гл. 1, п. 1.3', evidence: read}
  inline_area_max:
    title: Найбільша площа фарбування в потоці
    override: never
    editions:
      - {from: 2026-02-27, value: 200 м², clause: 'розд. VII, гл. 2, п. 2.1', evidence: read}
  inline_share_max:
    title: Найбільша частка приміщення під фарбуванням у потоці
    override: never
    editions:
      - {from: 2026-02-27, value: '0,1', clause: 'розд. VII, гл. 2, п. 2.1', evidence: read}
  inline_zone:
    title: Радіус вибухонебезпечної зони навколо фарбування
    override: never
    editions:
      - {from: 2026-02-27, value: 5 м, clause: 'розд. VII, гл. 2, п. 2.1', evidence: read}
  paint_lining_min:
    title: Найменша висота негорючого облицювання
    override: never
    editions:
      - {from: 2026-02-27, value: 2 м, clause: 'розд. VII, гл. 2, п. 2.4, п. 2.5', evidence: read}
  pit_water_min:
    title: Найменший шар води в приямку під ґратами
    override: never
    editions:
      - {from: 2026-02-27, value: 50 мм, clause: 'розд. VII, гл. 2, п. 2.7', evidence: read}
  airless_filter_period:
    title: Періодичність промивання сіткових фільтрів
    override: never
    editions:
      - {from: 2026-02-27, value: 7 діб, clause: 'розд. VII, гл. 2, п. 2.14, п. 2.15', evidence: read}
  hanger_cleanings_min:
    title: Найменша кількість очищень підвісок за тиждень
    override: never
    editions:
      - {from: 2026-02-27, value: 2, clause: 'розд. VII, гл. 2, п. 2.16–2.19', evidence: read}
  small_bath:
    title: Місткість ванни, до якої досить кришки
    override: never
    editions:
      - {from: 2026-02-27, value: '0,5 м³', clause: 'розд. VII, гл. 2, п. 2.20–2.23', evidence: read}
  drained_bath:
    title: Місткість ванни, понад яку потрібен аварійний злив
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м³, clause: 'розд. VII, гл. 2, п. 2.20–2.23', evidence: read}
  bath_drain_max:
    title: Найбільший час аварійного зливання ванни
    override: never
    editions:
      - {from: 2026-02-27, value: 5 хв, clause: 'розд. VII, гл. 2, п. 2.20–2.23', evidence: read}
  dryer_surface_max:
    title: Найвища температура зовнішньої поверхні сушильної камери
    override: never
    editions:
      - {from: 2026-02-27, value: 45 °C, clause: 'розд. VII, гл. 2, п. 2.24, п. 2.25', evidence: read}
