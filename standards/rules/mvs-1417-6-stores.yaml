# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  rack_height:
    title: Горючі стелажі мають дозволену висоту й відступ
    subject: room
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 7, абз. 1
        evidence: read
        text: Горючі стелажі мають бути не вищими ніж {rack_height_max}, із проходом до стіни від {rack_to_wall_min};
          де немає приладів опалення, їх можна ставити впритул.
        applies: is_warehouse and racks_are_combustible
        check: rack_top <= rack_height_max and (rack_to_wall >= rack_to_wall_min or not has_heating_devices)
        asks:
          racks_are_combustible: {title: Є стелажі з горючих матеріалів}
          rack_top: {title: Висота горючих стелажів, unit: м}
          rack_to_wall: {title: Відстань від стелажів до стіни, unit: м}
          has_heating_devices: {title: На стіні є прилади опалення}
        remedy: Замінити високі горючі стелажі негорючими й відсунути їх від стін.
  stack_aisles:
    title: Проходи між штабелями достатні й розмічені
    subject: room
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 7, абз. 2-4
        evidence: read
        text: 'За штабельного зберігання проходи мають бути не вужчими ніж: між штабелями — {stack_aisle_min},
          до стін — {stack_to_wall_min}, навпроти дверей — їхня ширина, але від {door_aisle_min}; у складі завширшки
          понад {wide_store} потрібен поздовжній прохід від {central_aisle_min}. Проходи й місця штабелів розмічають
          на підлозі.'
        applies: is_warehouse and has_stacks
        check: stack_aisle >= stack_aisle_min and stack_to_wall >= stack_to_wall_min and door_aisle >= max(door_aisle_min,
          gate_width) and (central_aisle >= central_aisle_min or min(length, width) <= wide_store) and aisles_are_marked
        asks:
          has_stacks: {title: Матеріали зберігають у штабелях}
          stack_aisle: {title: Прохід між штабелями, unit: м}
          stack_to_wall: {title: Прохід між штабелем і стіною, unit: м}
          door_aisle: {title: Прохід навпроти дверей, unit: м}
          gate_width: {title: Ширина цих дверей, unit: м}
          central_aisle: {title: Поздовжній прохід, unit: м}
          aisles_are_marked: {title: Проходи розмічено на підлозі}
        remedy: Перекласти штабелі, залишивши потрібні проходи, і розмітити їх на підлозі.
  store_retardant:
    title: Дерев’яні конструкції складу мають вогнезахист
    subject: room
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 12
        evidence: read
        text: Дерев’яні конструкції складів і навісів повинні мати вогнезахист I групи.
        applies: is_warehouse and has_timber_structures
        asks:
          has_timber_structures: {title: Склад має дерев’яні конструкції}
        remedy: Обробити дерев’яні конструкції засобом вогнезахисту I групи.
  timber_to_hydrant:
    title: Лісоматеріали віддалено від гідрантів
    subject: site
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 2
        evidence: read
        text: Штабелі, навіси й закриті склади лісопиломатеріалів розміщують не ближче ніж за {timber_to_hydrant_min}
          від гідрантів.
        applies: (has_timber_store or has_timber_yard) and has_hydrants
        check: distance >= timber_to_hydrant_min
        asks:
          distance: {title: Відстань від лісоматеріалів до гідранта, unit: м}
        remedy: Перенести штабелі далі від гідрантів.
  timber_store_plan:
    title: Склад лісоматеріалів має відпрацьований план гасіння
    subject: site
    topic: stores
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 4
        evidence: read
        text: Склад лісопиломатеріалів повинен мати план гасіння пожежі, який щороку до весняно-літнього періоду
          відпрацьовують усі зміни разом із пожежними підрозділами.
        applies: has_timber_store or has_timber_yard
        remedy: Розробити план гасіння й відпрацювати його з усіма змінами та пожежними підрозділами.
  stacking_driveway:
    title: Під час укладання штабелів проїзд вільний
    subject: site
    topic: stores
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 7
        evidence: read
        text: Під час укладання чи розбирання штабелів пакети ставлять з одного боку проїзду, залишаючи вільними
          щонайменше {free_driveway_min}.
        applies: has_timber_store or has_timber_yard
        check: packs_on_one_side and free_driveway >= free_driveway_min
        asks:
          packs_on_one_side: {title: Пакети стоять з одного боку проїзду}
          free_driveway: {title: Вільна ширина проїзду, unit: м}
        exceptions: Вимога діє лише під час укладання чи розбирання штабелів.
        remedy: Ставити пакети лише з одного боку проїзду.
  timber_to_wall:
    title: Лісоматеріали на складі укладено з відступом від стін
    subject: room
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 9
        evidence: read
        text: У будівлі складу штабелі лісопиломатеріалів мають відступати від стін щонайменше на {timber_stack_to_wall_min},
          а лісопиломатеріали на стелажах — на {timber_rack_to_wall_min}.
        applies: is_timber_store
        check: distance >= timber_rack_to_wall_min or (not on_racks and distance >= timber_stack_to_wall_min)
        asks:
          distance: {title: Відступ лісоматеріалів від стіни, unit: м}
          on_racks: {title: Лісоматеріали лежать на стелажах}
        remedy: Відсунути лісоматеріали від стін.
  chip_pile_sensors:
    title: Температуру в буртах тріски контролюють
    subject: site
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 10
        evidence: read
        text: У буртах тріски мають бути колодязі з датчиками температури.
        applies: has_chip_piles
        remedy: Улаштувати в буртах колодязі з датчиками температури.
  timber_yard_ground:
    title: Склад лісоматеріалів огороджено, місця штабелів очищено
    subject: site
    topic: stores
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 3, 11
        evidence: read
        text: Склад лісопиломатеріалів огороджують; місця під штабелі очищають до ґрунту, а значний шар відходів
          укривають піском, землею чи гравієм завтовшки від {stack_base_cover_min}.
        applies: has_timber_store or has_timber_yard
        check: is_fenced and (base_is_cleared or base_cover >= stack_base_cover_min)
        asks:
          is_fenced: {title: Склад огороджено}
          base_is_cleared: {title: Місця під штабелі очищено до ґрунту}
          base_cover: {title: Товщина шару укриття, unit: м}
        remedy: Огородити склад і очистити або вкрити місця під штабелі.
  store_compatibility:
    title: На складі враховано сумісність матеріалів
    subject: room
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 1, 3, 4
        evidence: read
        text: Матеріали зберігають з урахуванням їхніх пожежонебезпечних властивостей і сумісності. Гуму, легкозаймисті
          й горючі рідини не зберігають в одній секції з іншими матеріалами.
        applies: is_warehouse
        remedy: Розділити матеріали по секціях.
  store_ramps:
    title: На рампах не залишають вантажів
    subject: room
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 5, 6
        evidence: read
        text: Вантажі з рамп прибирають до кінця робочого дня. Тару відкривають і продукцію фасують у приміщеннях,
          ізольованих від місць зберігання.
        applies: is_warehouse
        remedy: Звільнити рампи й перенести розпакування в окреме приміщення.
  basement_store_smoke:
    title: Підвальний склад має вікна для випускання диму
    subject: room
    topic: stores
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 8
        evidence: read
        text: Склад горючих матеріалів у підвальному чи цокольному поверсі повинен мати вікна чи люки завширшки
          {smoke_window_width} і заввишки {smoke_window_height} або систему димовидалення.
        applies: is_warehouse and is_hazardous and floor < 0
        check: has_smoke_exhaust or (window_width >= smoke_window_width and window_height >= smoke_window_height)
        asks:
          has_smoke_exhaust: {title: Є система димовидалення}
          window_width: {title: Ширина вікна чи люка, unit: м}
          window_height: {title: Висота вікна чи люка, unit: м}
        binds_designs_from: 2015-03-05
        remedy: Улаштувати вікна чи люки для випускання диму або димовидалення.
  store_workplaces:
    title: На складі є лише робочі місця комірників
    subject: room
    topic: stores
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 9
        evidence: read
        text: На складі можна розміщувати лише робочі місця комірників, обгороджені заскленими негорючими перегородками
          заввишки від {store_partition_min}, які не заважають евакуації.
        applies: is_warehouse and people > 0 and has_workplaces
        check: only_storekeepers and partition >= store_partition_min
        asks:
          has_workplaces: {title: На складі обладнано робочі місця}
          only_storekeepers: {title: Це місця комірників за негорючими заскленими перегородками}
          partition: {title: Висота перегородки, unit: м}
        remedy: Винести сторонні робочі місця зі складу; місця комірників обгородити.
  store_shade:
    title: Балони, рідини й аерозолі захищено від тепла
    subject: room
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 10, 11
        evidence: read
        text: Балони з газами, ємності з горючими рідинами й аерозольні упаковки захищають від сонця та іншого
          тепла. Надворі аерозолі зберігають лише в замкнених негорючих контейнерах.
        applies: is_warehouse and (has_flammables or has_cylinders)
        remedy: Захистити ці вантажі від сонця й нагрівання.
  store_vehicles:
    title: На складі не стоїть і не ремонтується техніка
    subject: room
    topic: stores
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 13
        evidence: read
        text: На складі не можна залишати й ремонтувати вантажно-розвантажувальну техніку та застосовувати двигуни
          внутрішнього згоряння без іскрогасників.
        applies: is_warehouse
        remedy: Прибрати техніку зі складу й обладнати її іскрогасниками.
  store_heaters:
    title: На складі немає печей і побутових нагрівачів
    subject: room
    topic: stores
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.1, пп. 13
        evidence: read
        text: На складі не можна користуватися печами, газовими плитами й побутовими нагрівачами, установлювати
          розетки для них, улаштовувати чергове освітлення та складати продукцію впритул до приладів опалення.
        applies: is_warehouse
        remedy: Прибрати нагрівачі й розетки для них; відсунути продукцію від опалення.
  tank_bund:
    title: Обвалування резервуара справне й чисте
    subject: outdoor
    topic: stores
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.2, пп. 2, 25
        evidence: read
        text: Обвалування утримують справним і не зменшують його висоти. Майданчик усередині має бути вирівняний,
          засипаний піском, без розлитого пального, тари, дерев і чагарників.
        applies: is_fuel_tank and has_bund
        asks:
          has_bund: {title: Обвалування є або його передбачає проєкт}
        exceptions: Правила ставлять ці вимоги до складів легкозаймистих і горючих рідин; програма відносить до
          них і власний резервуар підприємства. Чи потрібне обвалування, визначають будівельні норми.
        remedy: Відновити обвалування й очистити майданчик.
  tank_gaps:
    title: Протипожежних відстаней від резервуара не зменшено
    subject: outdoor
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.2, пп. 1
        evidence: read
        text: Не можна зменшувати нормовані протипожежні відстані від складу пального до сусідніх будівель і споруд.
        applies: is_fuel_tank
        exceptions: Правила ставлять ці вимоги до складів легкозаймистих і горючих рідин; програма відносить до
          них і власний резервуар підприємства. Самі відстані встановлюють будівельні норми.
        remedy: Відновити протипожежні відстані.
  tank_sound:
    title: Резервуар справний і не тече
    subject: outdoor
    topic: stores
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.2, пп. 7, 10, 14, 25
        evidence: read
        text: Не можна експлуатувати резервуари з перекосами, тріщинами, підтіканням чи несправними приладами,
          переповнювати їх і ставити на основи з матеріалів груп Г2–Г4. Люки мають щільно закриватися.
        applies: is_fuel_tank
        exceptions: Правила ставлять ці вимоги до складів легкозаймистих і горючих рідин; програма відносить до
          них і власний резервуар підприємства.
        remedy: Спорожнити й відремонтувати резервуар; замінити горючу основу.
  tank_fittings:
    title: Резервуар має світле фарбування й безпечне наливання
    subject: outdoor
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.2, пп. 4, 16
        evidence: read
        text: Наземні резервуари фарбують у білий чи сріблястий колір. Дихальні труби резервуарів із легкозаймистими
          рідинами повинні мати вогнеперепинювачі. Пальне подають закритим способом, під шар рідини, а наконечники
          рукавів не повинні давати іскор.
        applies: is_fuel_tank
        exceptions: Правила ставлять ці вимоги до складів легкозаймистих і горючих рідин; програма відносить до
          них і власний резервуар підприємства.
        remedy: Пофарбувати резервуар і дообладнати його.
  tank_vents:
    title: Дихальну арматуру резервуара вчасно перевіряють
    subject: outdoor
    topic: stores
    urgency: soon
    duty: Перевірка дихальної арматури резервуара
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.2, пп. 6
        evidence: read
        text: Дихальні клапани й вогнеперепинювачі перевіряють щонайменше раз на {tank_vent_period}, а в мороз
          — удвічі частіше.
        applies: is_fuel_tank
        check: last_check <= tank_vent_period and (not is_frost or checks_last_month >= frost_checks_min)
        asks:
          last_check: {title: Остання перевірка, kind: date, unit: міс}
          is_frost: {title: Останній місяць був морозним}
          checks_last_month: {title: Кількість перевірок за останній місяць, kind: count}
        exceptions: Правила ставлять ці вимоги до складів легкозаймистих і горючих рідин; програма відносить до
          них і власний резервуар підприємства.
        remedy: Перевірити й очистити дихальну арматуру.
  tank_hot_work:
    title: Біля резервуара не ведуть вогневих робіт
    subject: outdoor
    topic: stores
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.2, пп. 25
        evidence: read
        text: Вогневі роботи не можна вести ближче ніж за {tank_to_hot_work_min} від наповненого чи неочищеного
          резервуара.
        applies: is_fuel_tank and has_hot_work
        check: distance >= tank_to_hot_work_min
        asks:
          distance: {title: Відстань до найближчого місця вогневих робіт, unit: м}
        exceptions: Правила ставлять ці вимоги до складів легкозаймистих і горючих рідин; програма відносить до
          них і власний резервуар підприємства.
        remedy: Перенести вогневі роботи далі від резервуара.
  fuel_drums:
    title: Пальне в тарі зберігають належно
    subject: site
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.2, пп. 17, 22, 25
        evidence: read
        text: Рідини в тарі зберігають у будівлях чи під негорючими навісами; просто неба не можна зберігати рідини
          з температурою спалаху до {open_air_flash_point}. Бочки мають бути цілі, закриті, пробками догори, з
          прокладками між ярусами.
        applies: has_flammables and has_drums
        check: drums_are_sound and (not is_in_the_open or flash_point > open_air_flash_point)
        asks:
          has_drums: {title: Є склад пального в бочках чи іншій тарі}
          drums_are_sound: {title: 'Бочки цілі, закриті й укладені належно'}
          is_in_the_open: {title: Тара стоїть просто неба}
          flash_point: {title: Температура спалаху рідини, unit: °C}
        remedy: Перенести бочки під негорючий навіс чи в будівлю й укласти їх належно.
  cylinder_place:
    title: Балони зберігають у спеціальному місці, захищеному від сонця
    subject: site
    topic: stores
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.3, пп. 1, 2, 9, 21
        evidence: read
        text: Балони зберігають у спеціальних складах чи на майданчиках із негорючим укриттям, без сторонніх предметів,
          і захищають від сонця та іншого тепла. Балони з горючими газами й окислювачами не можна зберігати в
          інших приміщеннях.
        applies: has_cylinders
        remedy: Перенести балони в спеціальний склад чи під негорюче укриття.
  cylinder_heat:
    title: Балони віддалено від опалення й вогню
    subject: site
    topic: stores
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.3, пп. 4
        evidence: read
        text: У приміщеннях балони ставлять щонайменше за {cylinder_to_heater_min} від приладів опалення й печей
          та за {cylinder_to_flame_min} від джерел тепла з відкритим вогнем.
        applies: has_cylinders and are_indoors
        check: to_heater >= cylinder_to_heater_min and (not has_flame or to_flame >= cylinder_to_flame_min)
        asks:
          are_indoors: {title: Балони стоять у приміщеннях}
          to_heater: {title: Відстань до опалення, unit: м}
          has_flame: {title: У приміщенні є відкритий вогонь}
          to_flame: {title: Відстань до відкритого вогню, unit: м}
        remedy: Відсунути балони від джерел тепла.
  cylinders_apart:
    title: Кисень зберігають окремо від горючих газів і мастил
    subject: site
    topic: stores
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.3, пп. 5, 10, 11
        evidence: read
        text: Кисневі балони не зберігають в одному приміщенні з горючими газами, карбідом кальцію, фарбами, мастилами
          й жирами. Балони з горючими газами зберігають окремо від окислювачів і токсичних газів.
        applies: has_cylinders
        remedy: Розділити кисневі балони й горючі речовини.
  cylinders_secured:
    title: Балони справні, закриті й закріплені
    subject: site
    topic: stores
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.3, пп. 13, 15–17, 21
        evidence: read
        text: Балони з горючими газами, що мають башмаки, зберігають вертикально в гніздах чи клітках; балони
          без башмаків — горизонтально на дерев’яних рамах чи стелажах, із прокладками між рядами й вентилями
          в один бік, у штабелі заввишки до {cylinder_stack_max}. Не можна зберігати балони без ковпаків і заглушок,
          пошкоджені, з витоком чи простроченим оглядом.
        applies: has_cylinders
        check: are_sound_and_secured and (not are_stacked or stack_height <= cylinder_stack_max)
        asks:
          are_sound_and_secured: {title: 'Балони справні, закриті й закріплені'}
          are_stacked: {title: Балони лежать у штабелі}
          stack_height: {title: Висота штабеля, unit: м}
        remedy: Закріпити балони, закрити їх ковпаками й вилучити несправні.
  cylinder_store:
    title: Склад балонів із горючими газами обладнано належно
    subject: site
    topic: stores
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.3, пп. 6, 7, 14, 18, 19
        evidence: read
        text: Склад балонів із горючими газами має бути одноповерховим, без горища, з легкоскидними конструкціями,
          безіскровою підлогою, постійною примусовою вентиляцією й контролем повітря. На дверях зазначають дозволену
          вогнегасну речовину.
        applies: has_cylinders and has_gas_store
        asks:
          has_gas_store: {title: Є закритий склад балонів із горючими газами}
        binds_designs_from: 2015-03-05
        remedy: Дообладнати склад балонів.
  timber_gaps:
    title: Протипожежних відстаней від складу лісоматеріалів не зменшено
    subject: site
    topic: stores
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 1
        evidence: read
        text: Не можна зменшувати нормовані протипожежні відстані від складів лісопиломатеріалів до сусідніх будинків,
          споруд і територій.
        applies: has_timber_store or has_timber_yard
        exceptions: Самі відстані встановлюють будівельні норми.
        remedy: Перекласти штабелі й відновити протипожежні відстані.
  timber_posts:
    title: На складі лісоматеріалів є пожежні пости
    subject: site
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 5
        evidence: read
        text: На складах обладнують пости з первинними засобами пожежогасіння й запасом інвентарю в кількості,
          яку визначає план організації гасіння пожежі.
        applies: has_timber_store or has_timber_yard
        remedy: Обладнати пожежні пости за планом гасіння.
  engine_winches:
    title: Лебідки з двигунами віддалено від штабелів
    subject: site
    topic: stores
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 6
        evidence: read
        text: Лебідки з двигунами внутрішнього згоряння ставлять щонайменше за {winch_to_stack_min} від штабелів
          круглого лісу, на очищеному місці. Палива для них тримають до {winch_fuel_max}, щонайменше за {fuel_to_winch_min}
          від лебідки й {fuel_to_stack_min} від штабеля.
        applies: has_timber_yard and has_winches
        check: to_stack >= winch_to_stack_min and fuel <= winch_fuel_max and fuel_to_winch >= fuel_to_winch_min
          and fuel_to_stack >= fuel_to_stack_min
        asks:
          has_winches: {title: Є лебідки з двигунами внутрішнього згоряння}
          to_stack: {title: Відстань від лебідки до штабеля, unit: м}
          fuel: {title: Запас палива, unit: л}
          fuel_to_winch: {title: Відстань від палива до лебідки, unit: м}
          fuel_to_stack: {title: Відстань від палива до штабеля, unit: м}
        remedy: Переставити лебідку й запас палива.
  pack_wrapping:
    title: Пакети обгортають папером на відведеному майданчику
    subject: site
    topic: stores
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 9, п. 9.5, пп. 8
        evidence: read
        text: Пакети лісопиломатеріалів обгортають водонепроникним папером на спеціально відведених майданчиках.
        applies: (has_timber_store or has_timber_yard) and wraps_packs
        asks:
          wraps_packs: {title: Пакети обгортають папером поза єдиним технологічним процесом}
        remedy: Відвести майданчик для обгортання пакетів.
values:
  rack_height_max:
    title: Найбільша висота горючого стелажа
    override: never
    editions:
      - {from: 2026-02-27, value: 3 м, clause: 'розд. VI, гл. 9, п. 9.1, пп. 7, абз. 1', evidence: read}
  rack_to_wall_min:
    title: Найменший прохід між стелажем і стіною
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. VI, гл. 9, п. 9.1, пп. 7, абз. 1', evidence: read}
  stack_aisle_min:
    title: Найменший прохід між штабелями
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. VI, гл. 9, п. 9.1, пп. 7, абз. 2-4', evidence: read}
  stack_to_wall_min:
    title: Найменший прохід між штабелем і стіною
    override: never
    editions:
      - {from: 2026-02-27, value: '0,8 м', clause: 'розд. VI, гл. 9, п. 9.1, пп. 7, абз. 2-4', evidence: read}
  door_aisle_min:
    title: Найменший прохід навпроти дверей
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. VI, гл. 9, п. 9.1, пп. 7, абз. 2-4', evidence: read}
  wide_store:
    title: Ширина складу, понад яку потрібен поздовжній прохід
    override: never
    editions:
      - {from: 2026-02-27, value: 10 м, clause: 'розд. VI, гл. 9, п. 9.1, пп. 7, абз. 2-4', evidence: read}
  central_aisle_min:
    title: Найменший поздовжній прохід
    override: never
    editions:
      - {from: 2026-02-27, value: 2 м, clause: 'розд. VI, гл. 9, п. 9.1, пп. 7, абз. 2-4', evidence: read}
  timber_to_hydrant_min:
    title: Найменша відстань від лісоматеріалів до гідранта
    override: never
    editions:
      - {from: 2026-02-27, value: 8 м, clause: 'розд. VI, гл. 9, п. 9.5, пп. 2', evidence: read}
  free_driveway_min:
    title: Найменша вільна ширина проїзду
    override: never
    editions:
      - {from: 2026-02-27, value: 4 м, clause: 'розд. VI, гл. 9, п. 9.5, пп. 7', evidence: read}
  timber_stack_to_wall_min:
    title: Найменший відступ штабеля лісоматеріалів від стіни
    override: never
    editions:
      - {from: 2026-02-27, value: '0,8 м', clause: 'розд. VI, гл. 9, п. 9.5, пп. 9', evidence: read}
  timber_rack_to_wall_min:
    title: Найменший відступ стелажа з лісоматеріалами від стіни
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. VI, гл. 9, п. 9.5, пп. 9', evidence: read}
  stack_base_cover_min:
    title: Найменший шар укриття відходів під штабелем
    override: never
    editions:
      - {from: 2026-02-27, value: '0,15 м', clause: 'розд. VI, гл. 9, п. 9.5, пп. 3, 11', evidence: read}
  smoke_window_width:
    title: Ширина вікна для випускання диму
    override: never
    editions:
      - {from: 2026-02-27, value: '0,9 м', clause: 'розд. VI, гл. 9, п. 9.1, пп. 8', evidence: read}
  smoke_window_height:
    title: Висота вікна для випускання диму
    override: never
    editions:
      - {from: 2026-02-27, value: '1,2 м', clause: 'розд. VI, гл. 9, п. 9.1, пп. 8', evidence: read}
  store_partition_min:
    title: Найменша висота перегородки робочого місця комірника
    override: never
    editions:
      - {from: 2026-02-27, value: '1,8 м', clause: 'розд. VI, гл. 9, п. 9.1, пп. 9', evidence: read}
  tank_vent_period:
    title: Періодичність перевірки дихальної арматури
    override: never
    editions:
      - {from: 2026-02-27, value: 1 міс, clause: 'розд. VI, гл. 9, п. 9.2, пп. 6', evidence: read}
  frost_checks_min:
    title: Кількість перевірок дихальної арматури за морозний місяць
    override: never
    editions:
      - {from: 2026-02-27, value: 2, clause: 'розд. VI, гл. 9, п. 9.2, пп. 6', evidence: read}
  tank_to_hot_work_min:
    title: Найменша відстань від резервуара до вогневих робіт
    override: never
    editions:
      - {from: 2026-02-27, value: 20 м, clause: 'розд. VI, гл. 9, п. 9.2, пп. 25', evidence: read}
  open_air_flash_point:
    title: Температура спалаху, до якої рідину не зберігають просто неба
    override: never
    editions:
      - {from: 2026-02-27, value: 45 °C, clause: 'розд. VI, гл. 9, п. 9.2, пп. 17, 22, 25', evidence: read}
  cylinder_to_heater_min:
    title: Найменша відстань від балона до опалення
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. VI, гл. 9, п. 9.3, пп. 4', evidence: read}
  cylinder_to_flame_min:
    title: Найменша відстань від балона до відкритого вогню
    override: never
    editions:
      - {from: 2026-02-27, value: 5 м, clause: 'розд. VI, гл. 9, п. 9.3, пп. 4', evidence: read}
  cylinder_stack_max:
    title: Найбільша висота штабеля балонів
    override: never
    editions:
      - {from: 2026-02-27, value: '1,5 м', clause: 'розд. VI, гл. 9, п. 9.3, пп. 13, 15–17, 21', evidence: read}
  winch_to_stack_min:
    title: Найменша відстань від лебідки до штабеля
    override: never
    editions:
      - {from: 2026-02-27, value: 15 м, clause: 'розд. VI, гл. 9, п. 9.5, пп. 6', evidence: read}
  winch_fuel_max:
    title: Найбільший запас палива для лебідки
    override: never
    editions:
      - {from: 2026-02-27, value: 200 л, clause: 'розд. VI, гл. 9, п. 9.5, пп. 6', evidence: read}
  fuel_to_winch_min:
    title: Найменша відстань від палива до лебідки
    override: never
    editions:
      - {from: 2026-02-27, value: 10 м, clause: 'розд. VI, гл. 9, п. 9.5, пп. 6', evidence: read}
  fuel_to_stack_min:
    title: Найменша відстань від палива до штабеля
    override: never
    editions:
      - {from: 2026-02-27, value: 20 м, clause: 'розд. VI, гл. 9, п. 9.5, пп. 6', evidence: read}
