# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  no_stove_heating:
    title: У пожежонебезпечних приміщеннях немає пічного опалення
    subject: site
    topic: ventilation
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.14
        evidence: read
        text: У приміщеннях категорій А, Б і В пічне опалення не допускається.
        applies: has_hazardous_rooms
        remedy: Демонтувати печі й замінити їх дозволеним опаленням.
  duct_distance:
    title: Горючі матеріали віддалено від повітроводів
    subject: site
    topic: ventilation
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.22
        evidence: read
        text: Горючі матеріали й паковання мають лежати не ближче ніж за {storage_to_ducts_min} від повітроводів
          і вентиляційного устаткування.
        applies: has_ventilation
        check: storage_to_ducts >= storage_to_ducts_min
        asks:
          storage_to_ducts: {title: Відстань від горючих матеріалів до повітроводів, unit: м}
        remedy: Прибрати горючі матеріали від повітроводів.
  heater_distance:
    title: Калорифери віддалено від горючих конструкцій
    subject: site
    topic: ventilation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.25
        evidence: read
        text: Вогневі й електричні калорифери мають бути віддалені від горючих і важкогорючих конструкцій щонайменше
          на {fired_heater_distance_min}, водяні й парові — на {water_heater_distance_min}.
        applies: has_air_heaters
        check: heater_to_structure >= fired_heater_distance_min or (is_water_heater and heater_to_structure >=
          water_heater_distance_min)
        asks:
          heater_to_structure: {title: Відстань від калорифера до горючих конструкцій, unit: м}
          is_water_heater: {title: Калорифер водяний або паровий}
        remedy: Віддалити калорифер від горючих конструкцій.
  extraction_earthed:
    title: Витяжку горючих речовин заземлено
    subject: site
    topic: ventilation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.20
        evidence: read
        text: Металеві частини витяжки, якою рухаються горючі чи вибухонебезпечні речовини, мають бути заземлені,
          захищені від статичної електрики й мати пристрої для чищення.
        applies: has_extraction
        remedy: Заземлити витяжку, захистити її від статичної електрики й обладнати пристроями для чищення.
  heating_check:
    title: Опалення перевірено перед сезоном
    subject: site
    topic: ventilation
    urgency: soon
    core: так
    duty: Перевірка опалення
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.1
        evidence: read
        text: Перед опалювальним сезоном теплові мережі в приміщеннях, котельні, калорифери, печі та інші прилади
          перевіряють і ремонтують, а результат записують у журнал.
        applies: has_heating
        schedule: перед кожним опалювальним сезоном
        remedy: Перевірити опалення й зробити запис у журналі.
  hot_surfaces:
    title: Гарячі поверхні теплових мереж ізольовано
    subject: site
    topic: ventilation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.2
        evidence: read
        text: Де гарячі поверхні теплових мереж можуть запалити гази, пари чи пил, їх ізолюють так, щоб температура
          поверхні не перевищувала {hot_surface_share_max} температури самоспалахування цих речовин.
        applies: has_heating and (has_combustible_dust or has_explosive_rooms)
        check: surface_temperature <= hot_surface_share_max * ignition_temperature
        asks:
          surface_temperature: {title: Температура поверхні, unit: °C}
          ignition_temperature: {title: Температура самоспалахування пилу чи парів, unit: °C}
        remedy: Ізолювати гарячі поверхні теплових мереж.
  stokers:
    title: Печі й котли топлять призначені особи
    subject: site
    topic: ventilation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.3
        evidence: read
        text: Печі й котли топлять призначені особи, які пройшли протипожежний інструктаж; режим топлення печей
          установлює розпорядження керівника.
        applies: has_stoves or has_boiler_house
        remedy: Призначити й проінструктувати опалювачів, установити режим топлення.
  stoves_stop_early:
    title: Печі припиняють топити завчасно
    subject: site
    topic: ventilation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.4
        evidence: read
        text: Топити печі припиняють щонайменше за {stove_stop_min} до закінчення роботи, а на об’єктах із цілодобовим
          перебуванням людей — до сну.
        applies: has_stoves
        check: stop_before >= stove_stop_min
        asks:
          stop_before: {title: За скільки до кінця роботи чи до сну припиняють топити, unit: год}
        remedy: Змінити режим топлення печей.
  soot_cleaning:
    title: Димоходи й печі вчасно очищено від сажі
    subject: site
    topic: ventilation
    urgency: soon
    duty: Очищення димоходів від сажі
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.5
        evidence: read
        text: 'Димоходи й печі очищають перед опалювальним сезоном і протягом нього: печі періодичної дії — щонайменше
          раз на {soot_period}, безперервної — раз на {continuous_soot_period}. Очищення записують у журнал.'
        applies: has_stoves and is_heating_season
        check: last_cleaning <= required_soot_period
        asks:
          is_heating_season: {title: Триває опалювальний сезон}
          is_continuous: {title: Печі безперервної дії}
          last_cleaning: {title: Останнє очищення, kind: date, unit: міс}
        remedy: Очистити димоходи й печі та зробити запис у журналі.
  stove_clearances:
    title: Біля печей витримано відступи
    subject: site
    topic: ventilation
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.6, п. 2.7
        evidence: read
        text: Печі повинні мати протипожежні розділки від горючих конструкцій. Горючу підлогу перед топкою захищають
          металевим листом розміром {stove_sheet_length} на {stove_sheet_width}. Товари й обладнання розміщують
          щонайменше за {stove_to_goods_min} від печі й {firebox_to_goods_min} від топкового отвору.
        applies: has_stoves
        check: (not floor_is_combustible or (sheet_length >= stove_sheet_length and sheet_width >= stove_sheet_width))
          and to_stove >= stove_to_goods_min and to_firebox >= firebox_to_goods_min
        asks:
          floor_is_combustible: {title: Підлога перед топкою горюча}
          sheet_length: {title: Довжина листа, unit: м}
          sheet_width: {title: Ширина листа, unit: м}
          to_stove: {title: Відстань від печі до товарів і обладнання, unit: м}
          to_firebox: {title: Відстань від топки до товарів і обладнання, unit: м}
        remedy: Покласти лист перед топкою й відсунути речі від печі.
  spark_arresters:
    title: Труби мають іскрогасники, попіл гасять
    subject: site
    topic: ventilation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.9, п. 2.10
        evidence: read
        text: Димові труби будинків із горючою покрівлею обладнують іскрогасниками. Попіл і шлак заливають водою
          й виносять у відведене місце.
        applies: has_stoves or has_boiler_house
        exceptions: Іскрогасника цей пункт не вимагає, якщо покрівля негорюча.
        remedy: Установити іскрогасник; гасити й виносити попіл.
  stove_use:
    title: Печі експлуатують безпечно
    subject: site
    topic: ventilation
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.12, п. 2.13
        evidence: read
        text: Тимчасові печі в приміщеннях заборонено. Не можна залишати печі без догляду, топити печі з тріщинами
          чи відчиненими дверцятами, складати паливо перед топкою, сушити на печах речі й розпалювати їх горючими
          рідинами.
        applies: has_stoves
        exceptions: Тимчасові металеві печі дозволено в адміністративних і допоміжних будинках за умов, перелічених
          у п. 2.12.
        remedy: Демонтувати тимчасові печі, відремонтувати решту й дотримуватися правил топлення.
  heater_screens:
    title: Опалювальні прилади складу обгороджено екранами
    subject: room
    topic: ventilation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.15
        evidence: read
        text: На складах категорій А, Б і В, у коморах і місцях складування горючих матеріалів опалювальні прилади
          обгороджують негорючими екранами на відстані щонайменше {heater_screen_min}.
        applies: is_store and is_hazardous and has_heating and room_is_heated
        check: has_screens and screen_gap >= heater_screen_min
        asks:
          room_is_heated: {title: На складі є опалювальні прилади}
          has_screens: {title: Негорючі екрани є}
          screen_gap: {title: Відстань від екрана до приладу, unit: м}
        remedy: Обгородити опалювальні прилади негорючими екранами.
  boiler_operation:
    title: Котельню експлуатують безпечно
    subject: room
    topic: ventilation
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.16, п. 2.17
        evidence: read
        text: У котельні працюють лише особи з пожежно-технічним мінімумом і посвідченням. Не можна залишати котли
          без догляду, працювати з витоком палива чи без справних приладів контролю, сушити речі на котлах і паропроводах.
          Біля кожної форсунки рідкого палива має бути піддон із піском.
        applies: is_boiler_house
        remedy: 'Усунути порушення в котельні: навчити персонал, забезпечити нагляд і справність приладів, прибрати
          речі з котлів.'
  filters_running:
    title: Обладнання не працює без фільтрів і пиловловлювачів
    subject: site
    topic: ventilation
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.19
        evidence: read
        text: У вибухо- й пожежонебезпечних приміщеннях обладнання не повинно працювати з несправними чи вимкненими
          фільтрами, пиловловлювачами та іншими пристроями вентиляції. У тамбур-шлюзах приміщень категорій А і
          Б, де виділяються пари, гази чи пил, підтримують підпір повітря.
        applies: has_production and has_hazardous_rooms
        remedy: Відремонтувати фільтри й пиловловлювачі; до того зупинити обладнання.
  outdoor_fans:
    title: Вибухозахищені вентилятори надворі мають укриття
    subject: site
    topic: ventilation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.21
        evidence: read
        text: Для вибухозахищених вентиляторів поза приміщеннями влаштовують укриття з негорючих матеріалів.
        applies: has_extraction and has_outdoor_fans
        asks:
          has_outdoor_fans: {title: Вибухозахищені вентилятори стоять поза приміщеннями}
        remedy: Улаштувати негорюче укриття для вентиляторів.
  ventilation_use:
    title: Вентиляцію експлуатують безпечно
    subject: site
    topic: ventilation
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.22
        evidence: read
        text: Не можна вимикати чи знімати вогнезатримувальні пристрої, закривати витяжні канали, залишати вентиляційні
          камери відчиненими чи зберігати в них речі, видаляти однією системою речовини, суміш яких може спалахнути,
          й експлуатувати переповнені циклони.
        applies: has_ventilation
        remedy: Відновити вогнезатримувальні пристрої, звільнити канали, камери й циклони.
  air_conditioners:
    title: Побутові кондиціонери встановлено безпечно
    subject: site
    topic: ventilation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.26, п. 2.27
        evidence: read
        text: Навколо кондиціонера ззовні в радіусі щонайменше {conditioner_clearance_min} не повинно бути гілок
          і горючих предметів. У виробничих приміщеннях категорій А і Б побутові кондиціонери заборонено.
        applies: has_air_conditioners
        check: clearance >= conditioner_clearance_min and (not has_explosive_rooms or not is_in_explosive_room)
        asks:
          clearance: {title: Вільний радіус навколо кондиціонера, unit: м}
          is_in_explosive_room: {title: Кондиціонер стоїть у приміщенні категорії А чи Б}
        remedy: Розчистити простір навколо кондиціонерів і прибрати їх із приміщень категорій А і Б.
  nothing_into_sewers:
    title: Горючих рідин не зливають у каналізацію
    subject: site
    topic: ventilation
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 3, п. 3.1
        evidence: read
        text: Стоки з легкозаймистими й горючими рідинами не можна зливати в каналізацію.
        applies: has_flammables
        remedy: Припинити зливання й організувати збирання відпрацьованих рідин.
  sewer_seals:
    title: Гідрозатвори каналізації справні, колодязі закрито
    subject: site
    topic: ventilation
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 3, п. 3.2, п. 3.4
        evidence: read
        text: Промислову каналізацію обладнують гідравлічними затворами, які періодично оглядають і очищають;
          кришки колодязів мають бути закриті.
        applies: has_industrial_sewer
        remedy: Відновити й очистити гідрозатвори, закрити колодязі.
  gas_appliances:
    title: Газові прилади справні й розміщені за правилами
    subject: site
    topic: ventilation
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 4, п. 4.1, п. 4.2
        evidence: read
        text: Газові котли, водонагрівачі й балонні установки розміщують за НПАОП 0.00-1.76-15. Несправними приладами
          й газопроводами користуватися не можна.
        applies: has_gas_appliances
        exceptions: Самих вимог НПАОП 0.00-1.76-15 програма не містить.
        remedy: Вимкнути несправні газові прилади та привести їх розміщення у відповідність до правил.
formulas:
  required_soot_period:
    title: Періодичність очищення від сажі
    symbol: T_{оч}
    unit: міс
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.5
        evidence: read
        cases:
          - when: is_continuous > 0
            expression: continuous_soot_period
          - when: is_continuous == 0
            expression: soot_period
values:
  storage_to_ducts_min:
    title: Найменша відстань від горючих матеріалів до повітроводів
    override: never
    editions:
      - {from: 2026-02-27, value: '0,5 м', clause: 'розд. IV, гл. 2, п. 2.22', evidence: read}
  fired_heater_distance_min:
    title: Найменша відстань від вогневого чи електричного калорифера
    override: never
    editions:
      - {from: 2026-02-27, value: '1,5 м', clause: 'розд. IV, гл. 2, п. 2.25', evidence: read}
  water_heater_distance_min:
    title: Найменша відстань від водяного чи парового калорифера
    override: never
    editions:
      - {from: 2026-02-27, value: '0,1 м', clause: 'розд. IV, гл. 2, п. 2.25', evidence: read}
  hot_surface_share_max:
    title: Найбільша частка температури самоспалахування на поверхні теплової мережі
    override: never
    editions:
      - {from: 2026-02-27, value: '0,8', clause: 'розд. IV, гл. 2, п. 2.2', evidence: read}
  stove_stop_min:
    title: Найменший час від припинення топлення до кінця роботи
    override: never
    editions:
      - {from: 2026-02-27, value: 2 год, clause: 'розд. IV, гл. 2, п. 2.4', evidence: read}
  soot_period:
    title: Періодичність очищення печей періодичної дії
    override: never
    editions:
      - {from: 2026-02-27, value: 3 міс, clause: 'розд. IV, гл. 2, п. 2.5', evidence: read}
  continuous_soot_period:
    title: Періодичність очищення печей безперервної дії
    override: never
    editions:
      - {from: 2026-02-27, value: 2 міс, clause: 'розд. IV, гл. 2, п. 2.5', evidence: read}
  stove_sheet_length:
    title: Довжина листа перед топкою
    override: never
    editions:
      - {from: 2026-02-27, value: '0,7 м', clause: 'розд. IV, гл. 2, п. 2.6, п. 2.7', evidence: read}
  stove_sheet_width:
    title: Ширина листа перед топкою
    override: never
    editions:
      - {from: 2026-02-27, value: '0,5 м', clause: 'розд. IV, гл. 2, п. 2.6, п. 2.7', evidence: read}
  stove_to_goods_min:
    title: Найменша відстань від печі до товарів
    override: never
    editions:
      - {from: 2026-02-27, value: '0,7 м', clause: 'розд. IV, гл. 2, п. 2.6, п. 2.7', evidence: read}
  firebox_to_goods_min:
    title: Найменша відстань від топки до товарів
    override: never
    editions:
      - {from: 2026-02-27, value: '1,25 м', clause: 'розд. IV, гл. 2, п. 2.6, п. 2.7', evidence: read}
  heater_screen_min:
    title: Найменша відстань від екрана до опалювального приладу
    override: never
    editions:
      - {from: 2026-02-27, value: '0,1 м', clause: 'розд. IV, гл. 2, п. 2.15', evidence: read}
  conditioner_clearance_min:
    title: Найменший вільний радіус навколо кондиціонера
    override: never
    editions:
      - {from: 2026-02-27, value: '1,5 м', clause: 'розд. IV, гл. 2, п. 2.26, п. 2.27', evidence: read}
