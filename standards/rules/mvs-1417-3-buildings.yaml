# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  escape_routes_clear:
    title: Шляхи евакуації вільні, виходи відчиняються зсередини
    subject: building
    topic: escape
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.37
        evidence: read
        text: Шляхи евакуації мають бути вільними, без порогів, турнікетів, розсувних і підйомних дверей; виходи
          мають легко відчинятися зсередини.
        remedy: Звільнити шляхи евакуації та забезпечити відчиняння виходів зсередини без ключа.
  single_exit_people:
    title: Кількість людей у приміщенні з одним виходом у межах норми
    subject: room
    topic: escape
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.26
        evidence: read
        text: У приміщенні з одним евакуаційним виходом одночасно може перебувати не більше ніж {single_exit_people_max}
          осіб.
        applies: people > 0 and exit_count == 1
        check: people <= single_exit_people_max
        remedy: Улаштувати другий евакуаційний вихід, а доти обмежити кількість людей у приміщенні.
  door_direction:
    title: Двері відчиняються в бік виходу
    subject: room
    topic: escape
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.27
        evidence: read
        text: Двері на шляхах евакуації мають відчинятися в бік виходу, якщо в приміщенні понад {inward_door_people_max}
          осіб або воно належить до категорії А чи Б.
        applies: people > inward_door_people_max or (people > 0 and is_explosive)
        check: exits_open_outward
        exceptions: Вимога не стосується, зокрема, комор і технічних приміщень площею до {exempt_storeroom_area}
          без постійних робочих місць, санвузлів і виходів на сходи типу С3.
        remedy: Перевісити двері так, щоб вони відчинялися в бік виходу.
        withdrawn: 2026-12-20
        note: Не враховано, що будівлю могли спроєктувати до цих Правил; двері коридорів і сходів не перевірялися.
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.27
        evidence: read
        text: Двері на шляхах евакуації мають відчинятися в бік виходу, якщо в приміщенні понад {inward_door_people_max}
          осіб або воно належить до категорії А чи Б.
        applies: people > inward_door_people_max or (people > 0 and is_explosive)
        check: exits_open_outward
        finding: Двері відчиняються всередину приміщення
        binds_designs_from: 2015-03-05
        exceptions: Вимога не стосується, зокрема, комор і технічних приміщень площею до {exempt_storeroom_area}
          без постійних робочих місць, санвузлів і виходів на сходи типу С3.
        remedy: Перевісити двері так, щоб вони відчинялися в бік виходу.
  evacuation_calculation:
    title: У проєктній документації є розрахунок часу евакуації
    subject: building
    topic: escape
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.33
        evidence: read
        text: Проєктна документація будівлі класу наслідків СС2 чи СС3 має містити розрахунок часу евакуації за
          ДБН В.1.1-7:2016, якщо в ній постійно перебуває понад {calculation_staff} осіб, періодично — понад {calculation_visitors},
          або потрібна система оповіщення типу від СО2 до СО5.
        applies: has_serious_consequences and (people > calculation_staff or visitors > calculation_visitors or
          needs_higher_warning_type)
        asks:
          needs_higher_warning_type: {title: Потрібна система оповіщення типу від СО2 до СО5}
        remedy: Доповнити проєктну документацію розрахунком часу евакуації.
        note: Обов’язок проєктувальника поширено на будівлі, спроєктовані раніше.
        withdrawn: 2026-12-20
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.33
        evidence: read
        text: Проєктна документація будівлі класу наслідків СС2 чи СС3 має містити розрахунок часу евакуації за
          ДБН В.1.1-7:2016, якщо в ній постійно перебуває понад {calculation_staff} осіб, періодично — понад {calculation_visitors},
          або потрібна система оповіщення типу від СО2 до СО5.
        applies: has_serious_consequences and (people > calculation_staff or visitors > calculation_visitors or
          needs_higher_warning_type)
        asks:
          needs_higher_warning_type: {title: Потрібна система оповіщення типу від СО2 до СО5}
        binds_designs_from: 2023-03-01
        remedy: Доповнити проєктну документацію розрахунком часу евакуації.
        note: Обов’язок стосується проєктної документації; теперішню редакцію пункт має з 2023 року.
  category_signs:
    title: Категорії приміщень і класи зон позначено на дверях
    subject: site
    topic: organisation
    urgency: planned
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.9
        evidence: read
        text: Для виробничих і складських приміщень визначають категорію та клас зони й позначають їх на дверях.
        applies: has_categorised_rooms
        remedy: Визначити категорії приміщень і класи зон та позначити їх на дверях.
  retardant_check:
    title: Стан вогнезахисту перевірено вчасно
    subject: site
    topic: organisation
    urgency: soon
    duty: Перевірка вогнезахисту
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.8
        evidence: read
        text: Стан вогнезахисту перевіряє комісія щонайменше раз на {retardant_check_period} і складає акт.
        applies: has_fire_retardant
        check: last_check <= retardant_check_period
        asks:
          last_check: {title: Остання перевірка стану вогнезахисту, kind: date, unit: міс}
        remedy: Перевірити стан вогнезахисту й скласти акт.
  waste_removal:
    title: Будівлі вчасно очищають від горючих відходів
    subject: site
    topic: buildings
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.1
        evidence: read
        text: Будинки й приміщення очищають від горючого сміття та відходів у строки, установлені регламентом
          чи затвердженою інструкцією.
        applies: has_buildings
        remedy: Прибрати горючі відходи й затвердити строки прибирання.
  fire_doors_sound:
    title: Протипожежні двері справні й зачиняються
    subject: site
    topic: buildings
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.3
        evidence: read
        text: Протипожежні двері, ворота, вікна, люки, клапани й завіси утримують справними; не можна знижувати
          їхній клас вогнестійкості чи заважати їм зачинятися.
        applies: has_fire_doors
        remedy: Відремонтувати протипожежні двері й прибрати все, що заважає їм зачинятися.
  penetrations_sealed:
    title: Проходки крізь протипожежні перешкоди вогнестійкі
    subject: site
    topic: buildings
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.4
        evidence: read
        text: Проходки кабелів та інженерного обладнання повинні мати клас вогнестійкості за ознаками Е та І,
          не нижчий, ніж сама перешкода; труби та їхня ізоляція в цих місцях мають бути негорючими.
        applies: has_fire_barriers
        remedy: Ущільнити проходки до межі вогнестійкості перешкоди.
  attic_retardant:
    title: Крокви й лати горища мають вогнезахист
    subject: site
    topic: buildings
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.5
        evidence: read
        text: Дерев’яні крокви й лати горищних покриттів обробляють засобами І групи вогнезахисної ефективності.
        applies: has_attic_timber
        exceptions: Вимога не стосується будинків V ступеня вогнестійкості.
        remedy: Обробити крокви й лати засобом вогнезахисту І групи.
  retardant_contractor:
    title: Вогнезахист виконав ліцензіат, і за ним є нагляд
    subject: site
    topic: buildings
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.6, п. 2.7
        evidence: read
        text: Вогнезахисне обробляння проєктує й виконує суб’єкт із ліцензією; за утримання покриву відповідає
          посадова особа, призначена наказом.
        applies: has_fire_retardant
        remedy: Призначити відповідального за вогнезахисний покрив і замовляти роботи лише ліцензіатам.
  retardant_renewed:
    title: Пошкоджений чи прострочений вогнезахист відновлено
    subject: site
    topic: buildings
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.8, абз. 2, 3
        evidence: read
        text: Пошкоджений вогнезахисний покрив відновлюють, а якщо це неможливо або строк його експлуатації минув
          — замінюють чи обробляють повторно.
        applies: has_fire_retardant
        remedy: Відновити вогнезахисний покрив або виконати повторне обробляння.
  flammables_by_outer_walls:
    title: Пальне й гази зберігають біля зовнішніх стін
    subject: site
    topic: buildings
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.10
        evidence: read
        text: Горючі гази, легкозаймисті й горючі рідини та балони з газами зберігають у приміщеннях біля зовнішніх
          стін верхніх поверхів.
        applies: has_flammables or has_cylinders
        exceptions: Вимога стосується зберігання в будівлях.
        remedy: Перенести ці речовини в приміщення біля зовнішньої стіни верхнього поверху.
  basement_category:
    title: У підвалі немає приміщень категорії А чи Б
    subject: room
    topic: buildings
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.11, абз. 2
        evidence: read
        text: У підвальних і цокольних поверхах не можна влаштовувати приміщення категорій А і Б.
        applies: floor < 0 and has_category
        check: not is_explosive
        finding: Приміщення категорії А чи Б розташоване в підвалі
        remedy: Перенести вибухопожежонебезпечне виробництво чи склад із підвалу.
  basement_storage:
    title: У підвалі немає особливо небезпечних речовин
    subject: building
    topic: buildings
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.11, абз. 3, 4
        evidence: read
        text: У підвальних і цокольних поверхах не можна зберігати й застосовувати легкозаймисті рідини, вибухові
          речовини, балони з газами й карбід кальцію. Склади горючих матеріалів і майстерні допускаються, якщо
          вхід до них ізольовано від загальних евакуаційних сходових кліток.
        applies: has_basement
        remedy: Прибрати ці речовини з підвалу; вхід до складів і майстерень ізолювати від загальних сходів.
  technical_rooms:
    title: Горища й технічні приміщення використовують за призначенням
    subject: site
    topic: buildings
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.12
        evidence: read
        text: На горищах, технічних поверхах, у вентиляційних камерах і електрощитових не розміщують дільниць,
          складів і сторонніх предметів. Двері цих приміщень і підвалів тримають зачиненими, із зазначенням місця
          ключів; вікна горищ, технічних поверхів і підвалів мають бути засклені.
        applies: has_buildings
        remedy: Звільнити технічні приміщення, зачинити їх і зазначити на дверях, де ключі.
  window_wells:
    title: Приямки підвальних вікон чисті
    subject: building
    topic: buildings
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.13
        evidence: read
        text: Приямки вікон підвальних і цокольних поверхів регулярно очищають від горючих матеріалів; захаращувати
          їх і закладати вікна не можна.
        applies: has_basement
        remedy: Очистити приямки й відновити віконні прорізи.
  no_hazards_in_offices:
    title: В адміністративній будівлі немає пального й вибухонебезпечних приміщень
    subject: building
    topic: buildings
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.14, п. 2.18, абз. 4
        evidence: read
        text: В адміністративних і побутових будинках не розміщують складів легкозаймистих і горючих рідин, вогненебезпечних
          речовин, балонів із газом і приміщень категорій А та Б. В адміністративних і побутових приміщеннях не
          зберігають цих рідин і тари з-під них.
        applies: is_administrative
        exceptions: Заборона приміщень категорій А і Б стосується будинків, які є адміністративними чи побутовими
          в цілому.
        remedy: Прибрати пальне, тару з-під нього й вибухонебезпечні дільниці з адміністративних і побутових приміщень.
  outside_ladders:
    title: Зовнішні пожежні сходи й огорожі справні
    subject: site
    topic: buildings
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.15
        evidence: read
        text: Стаціонарні зовнішні пожежні сходи, сходи на перепадах висот і огорожі на покриттях утримують справними
          й пофарбованими.
        applies: has_outside_ladders
        remedy: Відремонтувати й пофарбувати сходи та огорожі.
  window_bars:
    title: Ґрати на вікнах відчиняються
    subject: site
    topic: escape
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.16
        evidence: read
        text: Ґрати на вікнах приміщень, де бувають люди, мають розкриватися, розсуватися чи зніматися й бути
          відчинені, поки люди там. Глухі ґрати дозволено, зокрема, на складах, у коморах, касах і приміщеннях,
          розрахованих на одночасне перебування до {fixed_bars_people_max} осіб.
        applies: has_window_bars
        check: bars_are_opened or is_exempt_room or people_behind_bars <= fixed_bars_people_max
        asks:
          bars_are_opened: {title: 'Ґрати відчиняють, поки в приміщенні є люди'}
          is_exempt_room: {title: 'Це склад, комора чи каса'}
          people_behind_bars: {title: На скільки людей розраховане приміщення з ґратами, kind: count}
        remedy: Замінити глухі ґрати такими, що відчиняються, і тримати їх відчиненими.
  no_flammable_cleaning:
    title: Не прибирають пальним і не відігрівають труб вогнем
    subject: site
    topic: buildings
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.18, абз. 2
        evidence: read
        text: Не можна прибирати приміщення чи прати одяг бензином, гасом та іншими легкозаймистими й горючими
          рідинами, а також відігрівати труби відкритим вогнем.
        applies: has_buildings
        remedy: Припинити такі роботи й заборонити їх наказом.
  oily_rags:
    title: Промаслене ганчір’я прибрано
    subject: site
    topic: buildings
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.18, абз. 3
        evidence: read
        text: Промаслені обтиральні матеріали складають у металеві ящики зі щільними кришками, а після роботи
          виносять у негорючі збірники поза будівлями.
        applies: has_production
        remedy: Установити металеві ящики з кришками й виносити ганчір’я після роботи.
  address_sign:
    title: Є освітлений адресний покажчик
    subject: site
    topic: territory
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.22
        evidence: read
        text: На фасаді чи іншому видному місці має бути покажчик із назвою вулиці й номером будинку, освітлений
          у темну пору.
        remedy: Установити й освітити адресний покажчик.
  exits_not_reduced:
    title: Кількість і розміри виходів не зменшено
    subject: site
    topic: escape
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.23
        evidence: read
        text: Не можна зменшувати кількість і розміри евакуаційних виходів, знижувати класи вогнестійкості конструкцій
          і застосовувати небезпечніші будівельні матеріали.
        applies: has_buildings
        remedy: Відновити виходи й конструкції, передбачені проєктом.
  aisles_between_equipment:
    title: Між обладнанням є евакуаційні проходи
    subject: building
    topic: escape
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.24
        evidence: read
        text: Обладнання розміщують так, щоб залишалися проходи до сходових кліток та інших шляхів евакуації.
        applies: holds_production
        remedy: Переставити обладнання й звільнити проходи.
  way_door_direction:
    title: Двері коридорів і сходів відчиняються в бік виходу
    subject: building
    topic: escape
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.27
        evidence: read
        text: Двері на шляхах евакуації повинні відчинятися в напрямку виходу з будівлі.
        applies: has_way_doors
        binds_designs_from: 2015-03-05
        exceptions: Напрямок не нормується для виходів на площадки сходів типу С3. Двері самих приміщень перевіряє
          окрема вимога.
        remedy: Перевісити двері так, щоб вони відчинялися в бік виходу.
  exits_unlocked:
    title: Евакуаційні виходи не замкнено на ключ
    subject: room
    topic: escape
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.27, останній абзац; п. 2.37, абз. 4
        evidence: read
        text: Поки в приміщенні є люди, двері евакуаційних виходів можна зачиняти лише на запори, які відчиняються
          зсередини без ключа.
        applies: people > 0 and has_locked_exit
        check: exit_count > 0 and not locked_is_escape_exit
        asks:
          locked_is_escape_exit: {title: Замкнені двері є евакуаційним виходом за проєктом чи планом евакуації}
        finding: Евакуаційний вихід замкнено
        exceptions: Вимога не стосується дверей, які не є евакуаційним виходом.
        remedy: Замінити замки запорами, які відчиняються зсередини без ключа.
  floor_coverings:
    title: Покриття підлоги на шляхах евакуації безпечне
    subject: building
    topic: escape
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.28
        evidence: read
        text: У коридорах, на сходових клітках і в приміщеннях, де одночасно перебуває {covering_people_min} і
          більше осіб, покриття має бути закріплене, групи РП1 чи РП2, з помірними димоутворенням і токсичністю.
        applies: has_ways or most_people_in_room >= covering_people_min
        remedy: Закріпити покриття підлоги або замінити його.
  stair_railings:
    title: Сходи мають справні огорожі з поручнями
    subject: building
    topic: escape
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.29
        evidence: read
        text: Сходові марші й площадки повинні мати справні огорожі з поручнями, які не зменшують їхньої ширини.
        applies: has_stairs
        remedy: Відремонтувати або встановити огорожі з поручнями.
  evacuation_lighting:
    title: Шляхи евакуації мають евакуаційне освітлення
    subject: building
    topic: escape
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.31
        evidence: read
        text: Сходи, коридори, проходи та інші шляхи евакуації забезпечують евакуаційним освітленням. Якщо в будинку
          є люди, його вмикають із настанням сутінків.
        applies: not is_empty
        remedy: Улаштувати або відремонтувати евакуаційне освітлення.
  exit_lights:
    title: Світлові покажчики «Вихід» справні
    subject: site
    topic: escape
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.32
        evidence: read
        text: Світлові покажчики «Вихід» постійно утримують справними.
        applies: has_exit_lights
        remedy: Відремонтувати світлові покажчики.
  torches:
    title: Чергові мають ліхтарі
    subject: site
    topic: escape
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.34
        evidence: read
        text: 'Де ввечері чи вночі можуть бути люди, персонал повинен мати електричні ліхтарі: щонайменше по {torches_per_person}
          на кожного чергового працівника.'
        applies: has_night_presence
        check: torches >= torches_per_person * staff_on_duty
        asks:
          torches: {title: Кількість ліхтарів, kind: count}
          staff_on_duty: {title: Кількість чергових увечері чи вночі, kind: count}
        remedy: Забезпечити кожного чергового ліхтарем.
  stairwells_empty:
    title: У тамбурах, коридорах і на сходах нічого не зберігають
    subject: building
    topic: escape
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.30, п. 2.37
        evidence: read
        text: У тамбурах виходів не зберігають інвентарю й матеріалів; у сходових клітках не влаштовують приміщень,
          не ставлять обладнання й не розвішують дзеркал і горючих матеріалів; у загальних коридорах не влаштовують
          комор і вбудованих шаф.
        applies: has_ways
        exceptions: Шафи для інженерних комунікацій дозволено, якщо в них немає горючих матеріалів. У сходових
          клітках, крім незадимлюваних, можна розміщувати прилади опалення, сміттєпроводи, поверхові електрощити,
          поштові скриньки й кран-комплекти, якщо вони не звужують нормативного проходу.
        remedy: Звільнити тамбури, коридори й сходові клітки.
  closers_kept:
    title: Двері й пристрої самозачинення на місці
    subject: building
    topic: escape
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.37
        evidence: read
        text: Не можна знімати двері вестибюлів, холів, тамбурів і сходових кліток, знімати пристрої самозачинення
          з цих і коридорних дверей та фіксувати самозачинні двері відчиненими.
        applies: has_ways
        remedy: Повернути двері й пристрої самозачинення на місце та прибрати підпори.
values:
  single_exit_people_max:
    editions:
      - {from: 2026-02-27, value: 50, clause: 'розд. III, гл. 2, п. 2.26', evidence: read}
  inward_door_people_max:
    title: Найбільша кількість людей, за якої двері можуть відчинятися всередину
    override: never
    editions:
      - {from: 2026-02-27, value: 15, clause: 'розд. III, гл. 2, п. 2.27', evidence: read}
  exempt_storeroom_area:
    title: Найбільша площа комори, двері якої можуть відчинятися всередину
    override: never
    editions:
      - {from: 2026-02-27, value: 200 м², clause: 'розд. III, гл. 2, п. 2.27', evidence: read}
  calculation_staff:
    title: Кількість постійних працівників, понад яку потрібен розрахунок евакуації
    override: never
    editions:
      - {from: 2026-02-27, value: 50, clause: 'розд. III, гл. 2, п. 2.33', evidence: read}
  calculation_visitors:
    title: Кількість відвідувачів, понад яку потрібен розрахунок евакуації
    override: never
    editions:
      - {from: 2026-02-27, value: 100, clause: 'розд. III, гл. 2, п. 2.33', evidence: read}
  retardant_check_period:
    title: Найбільший проміжок між перевірками вогнезахисту
    override: never
    editions:
      - {from: 2026-02-27, value: 12 міс, clause: 'розд. III, гл. 2, п. 2.8', evidence: read}
  fixed_bars_people_max:
    title: Найбільша кількість людей у приміщенні з глухими ґратами
    override: never
    editions:
      - {from: 2026-02-27, value: 50, clause: 'розд. III, гл. 2, п. 2.16', evidence: read}
  covering_people_min:
    title: Кількість людей, від якої нормують покриття підлоги
    override: never
    editions:
      - {from: 2026-02-27, value: 50, clause: 'розд. III, гл. 2, п. 2.28', evidence: read}
  torches_per_person:
    title: Найменша кількість ліхтарів на одного чергового
    override: never
    editions:
      - {from: 2026-02-27, value: 1, clause: 'розд. III, гл. 2, п. 2.34', evidence: read}
