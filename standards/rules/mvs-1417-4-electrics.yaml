# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  overhead_lines:
    title: Повітряні лінії не проходять над горючими матеріалами
    subject: site
    topic: territory
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18
        evidence: read
        text: Повітряні лінії та зовнішні електропроводки не прокладають над горючими покрівлями й навісами, штабелями
          лісу та складами горючих матеріалів.
        remedy: Перенести лінію або прибрати горючі матеріали з-під неї.
        note: Слово «горючими» віднесено і до покрівель, і до навісів; це поблажливіше тлумачення.
  unsealed_equipment_distance:
    title: Незахищене електрообладнання віддалено від горючих матеріалів
    subject: site
    topic: electrics
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.9
        evidence: read
        text: Електрообладнання зі ступенем захисту, нижчим за IP44, має бути віддалене від горючих матеріалів
          щонайменше на {equipment_to_combustibles_min}.
        check: equipment_to_combustibles >= equipment_to_combustibles_min
        asks:
          equipment_to_combustibles: {title: Відстань від такого обладнання до горючих матеріалів, unit: м}
        exceptions: Вимога не стосується матеріалів груп горючості Г1 і Г2.
        remedy: Прибрати горючі матеріали від електрообладнання або замінити його захищеним.
  luminaire_distance:
    title: Світильники віддалено від горючих матеріалів
    subject: site
    topic: electrics
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.10
        evidence: read
        text: Світильник із лампою розжарювання має бути віддалений від горючих матеріалів на відстань, установлену
          для його потужності. Для інших світильників найменша відстань становить {luminaire_to_objects_min} до
          горючих предметів, {luminaire_to_g3_min} до конструкцій груп Г3, Г4 і {luminaire_to_g1_min} до конструкцій
          груп Г1, Г2.
        check: (is_incandescent and luminaire_to_objects >= required_lamp_distance) or (not is_incandescent and
          luminaire_to_objects >= luminaire_to_objects_min and luminaire_to_g3 >= luminaire_to_g3_min and luminaire_to_g1
          >= luminaire_to_g1_min)
        asks:
          is_incandescent: {title: Світильник має лампу розжарювання}
          lamp_power: {title: Потужність лампи розжарювання, unit: Вт}
          luminaire_to_objects: {title: Відстань від світильника до горючих предметів, unit: м}
          luminaire_to_g3: {title: 'Відстань до конструкцій груп Г3, Г4', unit: м}
          luminaire_to_g1: {title: 'Відстань до конструкцій груп Г1, Г2', unit: м}
        exceptions: Вимога не діє, якщо горючі матеріали вкрито негорючою теплоізоляцією.
        remedy: Віддалити світильники від горючих матеріалів або вкрити ці матеріали негорючою теплоізоляцією.
        withdrawn: 2026-12-20
        note: Не названо винятку для матеріалів груп Г1 і Г2.
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.10
        evidence: read
        text: Світильник із лампою розжарювання має бути віддалений від горючих матеріалів на відстань, установлену
          для його потужності. Для інших світильників найменша відстань становить {luminaire_to_objects_min} до
          горючих предметів, {luminaire_to_g3_min} до конструкцій груп Г3, Г4 і {luminaire_to_g1_min} до конструкцій
          груп Г1, Г2.
        check: (is_incandescent and luminaire_to_objects >= required_lamp_distance) or (not is_incandescent and
          luminaire_to_objects >= luminaire_to_objects_min and luminaire_to_g3 >= luminaire_to_g3_min and luminaire_to_g1
          >= luminaire_to_g1_min)
        asks:
          is_incandescent: {title: Світильник має лампу розжарювання}
          lamp_power: {title: Потужність лампи розжарювання, unit: Вт}
          luminaire_to_objects: {title: Відстань від світильника до горючих предметів, unit: м}
          luminaire_to_g3: {title: 'Відстань до конструкцій груп Г3, Г4', unit: м}
          luminaire_to_g1: {title: 'Відстань до конструкцій груп Г1, Г2', unit: м}
        exceptions: Відстані для ламп розжарювання не стосуються матеріалів груп Г1 і Г2. Вимога не діє, якщо
          горючі матеріали вкрито негорючою теплоізоляцією.
        remedy: Віддалити світильники від горючих матеріалів або вкрити ці матеріали негорючою теплоізоляцією.
  cable_distance:
    title: Відкриті кабелі віддалено від горючих матеріалів
    subject: site
    topic: electrics
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.12, абз. 1
        evidence: read
        text: Від відкрито прокладених кабелів до відкрито складених горючих матеріалів має бути щонайменше {cable_to_combustibles_min}.
        check: cable_to_combustibles >= cable_to_combustibles_min
        asks:
          cable_to_combustibles: {title: Відстань від кабелів до горючих матеріалів, unit: м}
        remedy: Прибрати горючі матеріали від кабелів.
        withdrawn: 2026-12-20
        note: Не названо ізольованих проводів.
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.12, абз. 1
        evidence: read
        text: Від відкрито прокладених кабелів та ізольованих проводів до відкрито складених горючих матеріалів
          має бути щонайменше {cable_to_combustibles_min}.
        check: cable_to_combustibles >= cable_to_combustibles_min
        asks:
          cable_to_combustibles: {title: Відстань від кабелів до горючих матеріалів, unit: м}
        remedy: Прибрати горючі матеріали від кабелів і проводів.
  storage_near_switchboards:
    title: Біля електроустаткування не складено горючих матеріалів
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18
        evidence: read
        text: Горючі матеріали заборонено складувати під електрощитами та ближче ніж за {storage_to_equipment_min}
          від електроустаткування.
        check: storage_to_equipment >= storage_to_equipment_min and not storage_under_switchboards
        asks:
          storage_to_equipment: {title: Відстань від горючих матеріалів до електроустаткування, unit: м}
          storage_under_switchboards: {title: Під електрощитами складено горючі матеріали}
        remedy: Прибрати горючі матеріали від електроустаткування та з-під електрощитів.
        withdrawn: 2026-12-20
        note: Не названо абзацу.
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18, абз. 10
        evidence: read
        text: Горючі матеріали заборонено складувати під електрощитами та ближче ніж за {storage_to_equipment_min}
          від електроустаткування.
        check: storage_to_equipment >= storage_to_equipment_min and not storage_under_switchboards
        asks:
          storage_to_equipment: {title: Відстань від горючих матеріалів до електроустаткування, unit: м}
          storage_under_switchboards: {title: Під електрощитами складено горючі матеріали}
        remedy: Прибрати горючі матеріали від електроустаткування та з-під електрощитів.
  insulation_test:
    title: Опір ізоляції перевірено вчасно
    subject: site
    topic: electrics
    urgency: soon
    core: так
    duty: Вимірювання опору ізоляції
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.20
        evidence: read
        text: Опір ізоляції та захист від короткого замикання перевіряють щонайменше раз на {insulation_test_period}.
        check: last_test <= insulation_test_period
        asks:
          last_test: {title: Остання перевірка опору ізоляції, kind: date, unit: міс}
        exceptions: Правила технічної експлуатації електроустановок можуть установлювати інший строк; їхнього
          тексту не звірено.
        remedy: Перевірити опір ізоляції та спрацювання захисту від короткого замикання.
  zone_equipment:
    title: Електрообладнання відповідає класу зони
    subject: site
    topic: electrics
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.3
        evidence: read
        text: Ступінь захисту електрообладнання має відповідати класу пожежонебезпечної чи вибухонебезпечної зони.
        applies: has_hazardous_rooms
        remedy: Замінити електрообладнання таким, що відповідає класу зони.
  store_main_switch:
    title: Загальний вимикач складу розміщено зовні
    subject: room
    topic: electrics
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.15
        evidence: read
        text: Загальний вимикач складу з пожежонебезпечними чи вибухонебезпечними зонами встановлюють зовні, на
          негорючій стіні чи окремій опорі, у негорючому ящику або ніші, які можна опломбувати й замкнути.
        applies: is_store and is_hazardous
        remedy: Винести загальний вимикач за межі складу в негорючий ящик із замком.
  circuit_protection:
    title: Мережі мають справний захист від короткого замикання
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.2, п. 1.4
        evidence: read
        text: Електрообладнання й кабелі повинні мати захист від короткого замикання та інших аварійних режимів.
          Плавкі вставки мають бути калібровані; саморобні заборонено.
        remedy: Відновити апарати захисту й замінити саморобні вставки каліброваними.
  above_explosive_zones:
    title: Над вибухонебезпечними зонами немає незахищеного обладнання
    subject: site
    topic: electrics
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.3, абз. 3
        evidence: read
        text: Над вибухонебезпечними зонами не розміщують електрообладнання без вибухозахисту й не прокладають
          проводів способами, забороненими в таких зонах.
        applies: has_explosive_rooms
        remedy: Перенести електрообладнання й проводку або замінити їх вибухозахищеними.
  equipment_marking:
    title: На електрообладнанні позначено ступінь захисту
    subject: site
    topic: electrics
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.5
        evidence: read
        text: На електродвигунах, світильниках та іншому обладнанні у вибухо- й пожежонебезпечних зонах мають
          бути знаки їхнього ступеня захисту.
        applies: has_hazardous_rooms
        remedy: Відновити маркування або замінити обладнання без нього.
  wire_joints:
    title: Проводи з’єднано належним способом
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.6
        evidence: read
        text: Жили проводів і кабелів з’єднують опресуванням, зварюванням, паянням або затискачами.
        remedy: 'Переробити скрутки: опресувати, зварити, спаяти чи з’єднати затискачами.'
  junction_boxes:
    title: З’єднувальні коробки закрито
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.7
        evidence: read
        text: У вибухо- й пожежонебезпечних зонах відгалужувальні та з’єднувальні коробки закривають негорючими
          чи важкогорючими кришками.
        applies: has_hazardous_rooms
        remedy: Закрити коробки негорючими кришками.
  temporary_wiring:
    title: Тимчасових електромереж немає
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.8
        evidence: read
        text: Улаштовувати й експлуатувати тимчасові електромережі заборонено.
        exceptions: Дозволено тимчасові мережі ілюмінації та місць будівельних, ремонтно-монтажних і аварійних
          робіт.
        remedy: Демонтувати тимчасову проводку або замінити її постійною.
  ceiling_luminaires:
    title: Світильники відокремлено від горючої підвісної стелі
    subject: site
    topic: electrics
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.11
        evidence: read
        text: Місця прилягання світильників до підвісної стелі з матеріалів груп Г3 чи Г4 захищають негорючою
          теплоізоляцією або матеріалом групи Г1.
        applies: has_combustible_ceilings
        asks:
          has_combustible_ceilings: {title: Є підвісні стелі з матеріалів груп Г3 чи Г4}
        remedy: Захистити місця прилягання світильників.
  wiring_on_combustibles:
    title: Проводку відокремлено від горючих основ
    subject: site
    topic: electrics
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.12, абз. 2, 3
        evidence: read
        text: Відкриті проводи без оболонки або з горючою оболонкою прокладають щонайменше за {wire_gap_min} від
          горючої основи або на негорючій підкладці, що виступає з кожного боку щонайменше на {wire_underlay_min}.
          Приховані ізолюють суцільним негорючим шаром, що підтверджує акт.
        applies: has_wiring_on_combustibles
        check: (gap >= wire_gap_min or underlay >= wire_underlay_min) and hidden_wiring_is_isolated
        asks:
          has_wiring_on_combustibles: {title: Проводку прокладено по горючих основах}
          gap: {title: Відстань від проводу до основи, unit: м}
          underlay: {title: Виступ негорючої підкладки, unit: м}
          hidden_wiring_is_isolated: {title: Прихованої проводки немає або на неї є акт}
        remedy: Відокремити проводку від горючих основ негорючим матеріалом.
  no_electric_heaters:
    title: У приміщенні категорії А чи Б немає електрообігрівачів
    subject: room
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.13
        evidence: read
        text: У приміщеннях категорій А і Б електричні опалювальні прилади заборонено.
        applies: is_explosive
        remedy: Прибрати електричні опалювальні прилади.
  oil_radiators:
    title: Масляні радіатори й електропанелі застосовують належно
    subject: site
    topic: electrics
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.14
        evidence: read
        text: Масляними радіаторами й панелями із закритими нагрівальними елементами можна опалювати приміщення
          площею до {radiator_area_max} та мобільні будівлі. Прилади повинні мати справні власний електрозахист
          і терморегулятор.
        applies: has_electric_heaters and uses_radiators
        check: (heated_area <= radiator_area_max or is_mobile_building) and has_protection_and_thermostat
        asks:
          uses_radiators: {title: Це масляні радіатори чи електропанелі}
          heated_area: {title: Площа найбільшого такого приміщення, unit: м²}
          is_mobile_building: {title: Це мобільна будівля}
          has_protection_and_thermostat: {title: Електрозахист і терморегулятор справні}
        remedy: Замінити опалення або обладнати прилади електрозахистом і терморегулятором.
  switchboard_diagrams:
    title: На електрощитах є схеми й номінали
    subject: site
    topic: electrics
    urgency: planned
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.16
        evidence: read
        text: Електрощити й групові щитки повинні мати схему підключення споживачів із написами й номінальним
          струмом апаратів захисту.
        remedy: Оснастити щити схемами із зазначенням номінальних струмів.
  sockets_on_safe_base:
    title: Розетки й вимикачі стоять на негорючій основі
    subject: site
    topic: electrics
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.17
        evidence: read
        text: Розетки й вимикачі встановлюють на негорючу основу або на суцільну негорючу підкладку, що виступає
          за їхні габарити щонайменше на {socket_underlay_min}.
        check: base_is_noncombustible or underlay >= socket_underlay_min
        asks:
          base_is_noncombustible: {title: Усі основи негорючі}
          underlay: {title: Виступ негорючої підкладки, unit: м}
        remedy: Підкласти під розетки й вимикачі негорючий матеріал.
  transit_cables:
    title: Транзитних кабелів у небезпечних зонах і на сходах немає
    subject: site
    topic: electrics
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18, абз. 3
        evidence: read
        text: Проводи й кабелі не прокладають відкрито транзитом через пожежо- й вибухонебезпечні зони, ближче
          ніж за {transit_to_fire_zone_min} від перших і {transit_to_explosive_zone_min} від других, а також у
          сходових клітках.
        check: not cables_in_stairwells and (not has_hazardous_rooms or to_fire_zone >= transit_to_fire_zone_min)
          and (not has_explosive_rooms or to_explosive_zone >= transit_to_explosive_zone_min)
        asks:
          cables_in_stairwells: {title: У сходових клітках відкрито прокладено транзитні кабелі}
          to_fire_zone: {title: Відстань від кабелю до пожежонебезпечної зони, unit: м}
          to_explosive_zone: {title: Відстань від кабелю до вибухонебезпечної зони, unit: м}
        remedy: Перекласти транзитні кабелі.
  damaged_wiring:
    title: Пошкоджених проводів, розеток і вимикачів немає
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18, абз. 4, 7
        evidence: read
        text: Не можна експлуатувати кабелі й проводи з пошкодженою ізоляцією та користуватися пошкодженими розетками,
          коробками й вимикачами.
        remedy: Замінити пошкоджені проводи, розетки, коробки й вимикачі.
  homemade_appliances:
    title: Саморобних подовжувачів і обігрівачів немає
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18, абз. 5, 6
        evidence: read
        text: Заборонено саморобні подовжувачі, які не відповідають Правилам улаштування електроустановок, і саморобне
          електронагрівальне обладнання для опалення.
        remedy: Вилучити саморобні подовжувачі й обігрівачі.
  luminaire_covers:
    title: Світильники мають ковпаки й належно закріплені
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18, абз. 8, 9
        evidence: read
        text: Світильники не підвішують на струмопровідні проводи, не обгортають горючими матеріалами й не експлуатують
          без ковпаків. У пожежонебезпечних зонах лампи розжарювання повинні мати суцільне захисне скло, а відбивачі
          й розсіювачі мають бути негорючими.
        remedy: Установити ковпаки й закріпити світильники.
  power_off_after_work:
    title: Після роботи напругу вимикають
    subject: site
    topic: electrics
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.19
        evidence: read
        text: У приміщеннях, які після роботи замикають і не контролюють, вимикають напругу з усіх електроустановок
          і мереж їх живлення.
        exceptions: Крім чергового освітлення, систем протипожежного захисту, охоронної сигналізації та установок,
          що працюють цілодобово.
        remedy: Установити порядок вимикання напруги після роботи.
  lightning_protection:
    title: Блискавкозахист відповідає документації
    subject: site
    topic: electrics
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.21
        evidence: read
        text: Будівлі та зовнішні установки захищають від блискавки на рівні, який визначає проєктна чи експлуатаційна
          документація або рекомендує виробник системи.
        remedy: Улаштувати або відновити блискавкозахист за документацією.
  spark_safety:
    title: Вимог електричної іскробезпеки дотримано
    subject: site
    topic: electrics
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.22
        evidence: read
        text: У приміщеннях категорій А, Б і В слід дотримуватися вимог електричної іскробезпеки.
        applies: has_hazardous_rooms
        remedy: Забезпечити електричну іскробезпеку в приміщеннях категорій А, Б і В.
  switch_room_openings:
    title: У перешкодах електрощитової немає незаповнених отворів
    subject: room
    topic: electrics
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.24
        evidence: read
        text: У протипожежних перешкодах, які відокремлюють електрощитову, не можна залишати незаповнених отворів.
        applies: is_switchboard
        remedy: Заповнити отвори в стінах і перекриттях електрощитової.
formulas:
  required_lamp_distance:
    title: Потрібна відстань від лампи розжарювання
    symbol: l_{л}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.10
        evidence: read
        judges: lamp_power
        against: lamp_distances
values:
  equipment_to_combustibles_min:
    title: Найменша відстань від такого обладнання до горючих матеріалів
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. IV, гл. 1, п. 1.9', evidence: read}
  luminaire_to_objects_min:
    title: Найменша відстань від світильника до горючих предметів
    override: never
    editions:
      - {from: 2026-02-27, value: '0,5 м', clause: 'розд. IV, гл. 1, п. 1.10', evidence: read}
  luminaire_to_g3_min:
    title: Найменша відстань від світильника до конструкцій груп Г3, Г4
    override: never
    editions:
      - {from: 2026-02-27, value: '0,2 м', clause: 'розд. IV, гл. 1, п. 1.10', evidence: read}
  luminaire_to_g1_min:
    title: Найменша відстань від світильника до конструкцій груп Г1, Г2
    override: never
    editions:
      - {from: 2026-02-27, value: '0,1 м', clause: 'розд. IV, гл. 1, п. 1.10', evidence: read}
  lamp_distances:
    title: Найменша відстань від лампи розжарювання до горючих матеріалів
    symbol: P
    editions:
      - from: 2026-02-27
        scale:
          - {below: 100 Вт, value: 0 м}
          - {below: 300 Вт, value: 0.5 м}
          - {below: 500 Вт, value: 0.8 м}
          - {value: 1 м}
        clause: розд. IV, гл. 1, п. 1.10
        evidence: read
        note: Правила називають лише потужності 100, 300 і 500 Вт. Для проміжної взято найближчу меншу, а для
          меншої за 100 Вт відстані не встановлено; це тлумачення програми.
  cable_to_combustibles_min:
    title: Найменша відстань від кабелів до горючих матеріалів
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. IV, гл. 1, п. 1.12, абз. 1', evidence: read}
  storage_to_equipment_min:
    title: Найменша відстань від горючих матеріалів до електроустаткування
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. IV, гл. 1, п. 1.18', evidence: read}
  insulation_test_period:
    title: Найбільший проміжок між перевірками опору ізоляції
    override: never
    editions:
      - {from: 2026-02-27, value: 24 міс, clause: 'розд. IV, гл. 1, п. 1.20', evidence: read}
  wire_gap_min:
    title: Найменша відстань від проводу до горючої основи
    override: never
    editions:
      - {from: 2026-02-27, value: '0,01 м', clause: 'розд. IV, гл. 1, п. 1.12, абз. 2, 3', evidence: read}
  wire_underlay_min:
    title: Найменший виступ підкладки під проводом
    override: never
    editions:
      - {from: 2026-02-27, value: '0,01 м', clause: 'розд. IV, гл. 1, п. 1.12, абз. 2, 3', evidence: read}
  radiator_area_max:
    title: Найбільша площа, яку опалюють масляними радіаторами
    override: never
    editions:
      - {from: 2026-02-27, value: 50 м², clause: 'розд. IV, гл. 1, п. 1.14', evidence: read}
  socket_underlay_min:
    title: Найменший виступ підкладки під розеткою
    override: never
    editions:
      - {from: 2026-02-27, value: '0,01 м', clause: 'розд. IV, гл. 1, п. 1.17', evidence: read}
  transit_to_fire_zone_min:
    title: Найменша відстань від транзитного кабелю до пожежонебезпечної зони
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. IV, гл. 1, п. 1.18, абз. 3', evidence: read}
  transit_to_explosive_zone_min:
    title: Найменша відстань від транзитного кабелю до вибухонебезпечної зони
    override: never
    editions:
      - {from: 2026-02-27, value: 5 м, clause: 'розд. IV, гл. 1, п. 1.18, абз. 3', evidence: read}
