# A selection for a woodworking plant, not the whole order. The clauses and figures are the order's; the wording,
# `applies` and `check` are our reading. Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
facts:
  territory_area: {title: Площа території об’єкта, unit: м²}
  has_parking: {title: На території є стоянка транспорту}
  has_open_fire: {title: На території розводять відкритий вогонь (крім вогневих робіт)}
  has_ventilation: {title: Є механічна вентиляція}
  has_air_heaters: {title: Є калорифери}
  has_extraction: {title: 'Є місцева витяжка горючого пилу, стружки чи парів'}
  has_cyclones: {title: Є циклони або пилові камери}
  runs_outdoor_main: {title: Об’єкт володіє зовнішнім протипожежним водопроводом або відповідає за нього}
  has_hydrants: {title: Є пожежні гідранти}
  has_open_water: {title: На об’єкті чи поблизу є водойма}
  has_fire_reservoir: {title: Є пожежні резервуари}
  has_hose_stations: {title: Є внутрішній протипожежний водопровід із кран-комплектами}
  has_pump_station: {title: Є пожежна насосна станція}
  has_shredding: {title: Є лінії подрібнення горючих матеріалів}
  has_drying_chambers: {title: Є сушильні камери}
  uses_glue: {title: Застосовують клей}
  has_paint_booths: {title: Є фарбувальні камери або камери для сушіння пофарбованих виробів}
  has_timber_yard: {title: Є відкритий склад лісоматеріалів}
  has_chip_piles: {title: Є бурти тріски}
  has_hot_work: {title: Ведуть вогневі роботи}
  has_fire_retardant: {title: Є конструкції з вогнезахисним обробленням}
requirements:
  fire_roads:
    title: Проїзди та протипожежні відстані вільні
    subject: site
    topic: territory
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.3, п. 1.4
        evidence: read
        text: Проїзди до будівель і вододжерел мають бути вільними. У протипожежних відстанях не складують матеріалів,
          не влаштовують стоянок і тимчасових споруд.
        remedy: Звільнити проїзди до будівель і вододжерел та прибрати все з протипожежних відстаней.
        note: Самих відстаней Правила не встановлюють.
  site_map:
    title: На в’їздах є схема території
    subject: site
    topic: territory
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.15
        evidence: read
        text: На в’їздах на територію площею понад {site_map_area} має бути схема з будівлями, вододжерелами й під’їздами
          до них.
        applies: territory_area > site_map_area
        remedy: Установити на в’їздах схеми з будівлями, вододжерелами й під’їздами до них.
  parking_distance:
    title: Транспорт не стоїть біля воріт і гідрантів
    subject: site
    topic: territory
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.16
        evidence: read
        text: Транспорт має стояти не ближче ніж за {parking_to_gate_min} від в’їзних воріт і {parking_to_hydrant_min}
          від гідрантів, водозаборів та пожежного обладнання.
        applies: has_parking
        check: parking_to_gate >= parking_to_gate_min and parking_to_hydrant >= parking_to_hydrant_min
        asks:
          parking_to_gate: {title: Відстань від стоянки до воріт, unit: м}
          parking_to_hydrant: {title: Відстань від стоянки до гідранта чи пожежного обладнання, unit: м}
        remedy: Перенести стоянку й установити заборонні знаки.
        note: Стоянку заборонено також у наскрізних проїздах і на розворотних майданчиках.
  open_fire_distance:
    title: Відкритий вогонь віддалено від будівель
    subject: site
    topic: territory
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.18
        evidence: read
        text: Багаття й відкритий вогонь дозволено не ближче ніж за {open_fire_distance_min} від будівель і споруд,
          а для готування їжі на обладнаному вогнищі з негорючими екранами — за {cooking_fire_distance_min}.
        applies: has_open_fire
        check: fire_to_building >= open_fire_distance_min or (is_screened_hearth and fire_to_building >= cooking_fire_distance_min)
        asks:
          fire_to_building: {title: Відстань від вогню до будівлі, unit: м}
          is_screened_hearth: {title: Це вогнище з негорючими екранами для готування їжі}
        remedy: Перенести місце розведення вогню або відмовитися від нього.
        note: Вогневі роботи віднесено до окремих вимог; це тлумачення програми.
  fire_shields:
    title: На території достатньо пожежних щитів
    subject: site
    topic: territory
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.11, абз. 2
        evidence: read
        text: На території об’єкта площею понад {shield_site_area} має бути один пожежний щит на кожні {area_per_shield}
          захищуваної площі.
        applies: territory_area > shield_site_area
        check: shields >= ceil(protected_area / area_per_shield)
        asks:
          shields: {title: Кількість пожежних щитів, kind: count}
          protected_area: {title: Захищувана площа, unit: м²}
        remedy: Установити пожежні щити, яких бракує.
        note: Округлення вгору — тлумачення програми. Склади пиломатеріалів потребують додаткових щитів за місцевими
          умовами.
  fire_shield_kit:
    title: Пожежні щити укомплектовано
    subject: site
    topic: territory
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.11, абз. 3
        evidence: read
        text: 'На щиті на території має бути: вогнегасників — {shield_extinguishers_min}, ящиків із піском — {shield_sand_boxes_min},
          протипожежних покривал — {shield_blankets_min}, гаків — {shield_hooks_min}, лопат — {shield_shovels_min},
          ломів — {shield_crowbars_min}, сокир — {shield_axes_min}; розмір покривала — {shield_blanket_side} на {shield_blanket_side}.'
        applies: territory_area > shield_site_area
        check: shield_extinguishers >= shield_extinguishers_min and shield_sand_boxes >= shield_sand_boxes_min and
          shield_blankets >= shield_blankets_min and shield_hooks >= shield_hooks_min and shield_shovels >= shield_shovels_min
          and shield_crowbars >= shield_crowbars_min and shield_axes >= shield_axes_min
        asks:
          shield_extinguishers: {title: Кількість вогнегасників на щиті, kind: count}
          shield_sand_boxes: {title: Кількість ящиків із піском на щиті, kind: count}
          shield_blankets: {title: Кількість протипожежних покривал на щиті, kind: count}
          shield_hooks: {title: Кількість гаків на щиті, kind: count}
          shield_shovels: {title: Кількість лопат на щиті, kind: count}
          shield_crowbars: {title: Кількість ломів на щиті, kind: count}
          shield_axes: {title: Кількість сокир на щиті, kind: count}
        remedy: Доукомплектувати пожежні щити.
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
  escape_routes_clear:
    title: Шляхи евакуації вільні, виходи відчиняються зсередини
    subject: building
    topic: escape
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.37
        evidence: read
        text: Шляхи евакуації мають бути вільними, без порогів, турнікетів, розсувних і підйомних дверей; виходи мають
          легко відчинятися зсередини.
        remedy: Звільнити шляхи евакуації та забезпечити відчиняння виходів зсередини без ключа.
  single_exit_people:
    title: Кількість людей у приміщенні з одним виходом у межах норми
    subject: room
    topic: escape
    urgency: immediate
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
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.27
        evidence: read
        text: Двері на шляхах евакуації мають відчинятися в бік виходу, якщо в приміщенні понад {inward_door_people_max}
          осіб або воно належить до категорії А чи Б.
        applies: people > inward_door_people_max or (people > 0 and is_explosive)
        check: exits_open_outward
        exceptions: Вимога не стосується, зокрема, комор і технічних приміщень площею до {exempt_storeroom_area} без
          постійних робочих місць, санвузлів і виходів на сходи типу С3.
        remedy: Перевісити двері так, щоб вони відчинялися в бік виходу.
  evacuation_plans:
    title: Плани евакуації розроблено й вивішено
    subject: building
    topic: escape
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 5, абз. 1
        evidence: read
        text: Плани евакуації розробляють і вивішують на видних місцях, якщо на об’єкті {plan_site_people} осіб і
          більше, у приміщенні — {plan_room_people} і більше, на поверсі багатоповерхової будівлі — понад {plan_floor_people},
          а в одноповерховій — понад {plan_single_floor_people}.
        applies: site_people >= plan_site_people or most_people_in_room >= plan_room_people or (storeys > 1 and most_people_on_floor
          > plan_floor_people) or most_people_on_floor > plan_single_floor_people
        remedy: Розробити плани евакуації та вивісити їх на видних місцях.
        note: Умови пункту прочитано як альтернативні; це суворіше тлумачення.
  evacuation_calculation:
    title: У проєктній документації є розрахунок часу евакуації
    subject: building
    topic: escape
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 2, п. 2.33
        evidence: read
        text: Проєктна документація будівлі класу наслідків СС2 чи СС3 має містити розрахунок часу евакуації за ДБН
          В.1.1-7:2016, якщо в ній постійно перебуває понад {calculation_staff} осіб, періодично — понад {calculation_visitors},
          або потрібна система оповіщення типу від СО2 до СО5.
        applies: has_serious_consequences and (people > calculation_staff or visitors > calculation_visitors or needs_higher_warning_type)
        asks:
          needs_higher_warning_type: {title: Потрібна система оповіщення типу від СО2 до СО5}
        remedy: Доповнити проєктну документацію розрахунком часу евакуації.
        note: Обов’язок стосується проєктної документації.
  unsealed_equipment_distance:
    title: Незахищене електрообладнання віддалено від горючих матеріалів
    subject: site
    topic: electrics
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.9
        evidence: read
        text: Електрообладнання зі ступенем захисту, нижчим за IP44, має бути віддалене від горючих матеріалів щонайменше
          на {equipment_to_combustibles_min}.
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
          для його потужності. Для інших світильників найменша відстань становить {luminaire_to_objects_min} до горючих
          предметів, {luminaire_to_g3_min} до конструкцій груп Г3, Г4 і {luminaire_to_g1_min} до конструкцій груп
          Г1, Г2.
        check: (is_incandescent and luminaire_to_objects >= required_lamp_distance) or (not is_incandescent and luminaire_to_objects
          >= luminaire_to_objects_min and luminaire_to_g3 >= luminaire_to_g3_min and luminaire_to_g1 >= luminaire_to_g1_min)
        asks:
          is_incandescent: {title: Світильник має лампу розжарювання}
          lamp_power: {title: Потужність лампи розжарювання, unit: Вт}
          luminaire_to_objects: {title: Відстань від світильника до горючих предметів, unit: м}
          luminaire_to_g3: {title: 'Відстань до конструкцій груп Г3, Г4', unit: м}
          luminaire_to_g1: {title: 'Відстань до конструкцій груп Г1, Г2', unit: м}
        exceptions: Вимога не діє, якщо горючі матеріали вкрито негорючою теплоізоляцією.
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
  storage_near_switchboards:
    title: Біля електроустаткування не складено горючих матеріалів
    subject: site
    topic: electrics
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.18
        evidence: read
        text: Горючі матеріали заборонено складувати під електрощитами та ближче ніж за {storage_to_equipment_min} від електроустаткування.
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
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 1, п. 1.20
        evidence: read
        text: Опір ізоляції та захист від короткого замикання перевіряють щонайменше раз на {insulation_test_period}.
        check: last_test <= insulation_test_period
        asks:
          last_test: {title: Остання перевірка опору ізоляції, kind: date, unit: міс}
        exceptions: Правила технічної експлуатації електроустановок можуть установлювати інший строк; їхнього тексту
          не звірено.
        remedy: Перевірити опір ізоляції та спрацювання захисту від короткого замикання.
  zone_equipment:
    title: Електрообладнання відповідає класу зони
    subject: site
    topic: electrics
    urgency: soon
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
        text: Загальний вимикач складу з пожежонебезпечними чи вибухонебезпечними зонами встановлюють зовні, на негорючій
          стіні чи окремій опорі, у негорючому ящику або ніші, які можна опломбувати й замкнути.
        applies: is_store and is_hazardous
        remedy: Винести загальний вимикач за межі складу в негорючий ящик із замком.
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
        text: Горючі матеріали й паковання мають лежати не ближче ніж за {storage_to_ducts_min} від повітроводів і
          вентиляційного устаткування.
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
        check: heater_to_structure >= fired_heater_distance_min or (is_water_heater and heater_to_structure >= water_heater_distance_min)
        asks:
          heater_to_structure: {title: Відстань від калорифера до горючих конструкцій, unit: м}
          is_water_heater: {title: Калорифер водяний або паровий}
        remedy: Віддалити калорифер від горючих конструкцій.
  extraction_earthed:
    title: Витяжку горючих речовин заземлено
    subject: site
    topic: ventilation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 2, п. 2.20
        evidence: read
        text: Металеві частини витяжки, якою рухаються горючі чи вибухонебезпечні речовини, мають бути заземлені,
          захищені від статичної електрики й мати пристрої для чищення.
        applies: has_extraction
        remedy: Заземлити витяжку, захистити її від статичної електрики й обладнати пристроями для чищення.
  duct_cleaning:
    title: Витяжку чистять за регламентом
    subject: site
    topic: ventilation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.9
        evidence: read
        text: Витяжні пристрої та трубопроводи чистять за регламентом і записують це в журнал.
        applies: has_extraction
        remedy: Очистити витяжку й вести журнал її чищення.
  outdoor_main_test:
    title: Зовнішній водопровід випробувано вчасно
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 4
        evidence: read
        text: Власник мережі чи відповідальний за договором випробовує зовнішній протипожежний водопровід на тиск
          і витрату щонайменше раз на {outdoor_main_test_period} і складає акт.
        applies: runs_outdoor_main
        check: last_test <= outdoor_main_test_period
        asks:
          last_test: {title: Останнє випробування зовнішнього водопроводу, kind: date, unit: міс}
        remedy: Випробувати зовнішній протипожежний водопровід і скласти акт.
        note: Випробування потрібне також після ремонту, реконструкції чи нового підключення.
  water_access:
    title: До водойми є під’їзд із майданчиком
    subject: site
    topic: water
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 5
        evidence: read
        text: До вододжерела на об’єкті чи в радіусі {open_water_radius} має бути під’їзд із майданчиком (пірсом)
          розміром щонайменше {pier_side_min} на {pier_side_min}.
        applies: has_open_water
        check: has_access_road and pier_length >= pier_side_min and pier_width >= pier_side_min
        asks:
          has_access_road: {title: До вододжерела є під’їзд}
          pier_length: {title: Довжина майданчика, unit: м}
          pier_width: {title: Ширина майданчика, unit: м}
        remedy: Улаштувати під’їзд до вододжерела з майданчиком (пірсом).
  reservoir_refill:
    title: Протипожежний запас води відновлюється вчасно
    subject: site
    topic: water
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 6
        evidence: read
        text: Запас води в резервуарах відновлюють щонайбільше за {refill_short} для будівель категорій А, Б, В і
          за {refill_medium} для категорій Г, Д. Якщо витрата на зовнішнє гасіння не перевищує {refill_flow}, дозволено
          {refill_medium} для категорії В і {refill_long} для категорій Г, Д.
        applies: has_fire_reservoir
        check: refill_time <= refill_short or (not has_explosive_rooms and (not has_hazardous_rooms or outdoor_flow
          <= refill_flow) and refill_time <= refill_medium) or (not has_hazardous_rooms and outdoor_flow <= refill_flow
          and refill_time <= refill_long)
        asks:
          refill_time: {title: Час відновлення запасу води, unit: год}
          outdoor_flow: {title: Витрата води на зовнішнє гасіння, unit: л/с}
        exceptions: У сільських населених пунктах дозволено {refill_rural}; чи стосується це промислового об’єкта,
          Правила не визначають. Категорію взято за найнебезпечнішим приміщенням об’єкта, тоді як Правила говорять
          про категорію будівлі.
        remedy: Збільшити подавання води в резервуари.
  hose_reroll:
    title: Пожежні рукави перекочено вчасно
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.2, пп. 3
        evidence: read
        text: Плоскоскладальні рукави мають бути сухими та приєднаними; їх перекочують щонайменше раз на {hose_reroll_period}.
        applies: has_hose_stations
        check: last_reroll <= hose_reroll_period and hoses_dry_and_connected
        asks:
          last_reroll: {title: Останнє перекочування рукавів, kind: date, unit: міс}
          hoses_dry_and_connected: {title: Рукави сухі й приєднані}
        exceptions: Вимога стосується лише плоскоскладальних рукавів.
        remedy: Просушити, перекотити й приєднати пожежні рукави.
  hose_station_test:
    title: Пожежні кран-комплекти перевірено вчасно
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.2, пп. 9
        evidence: read
        text: Пожежні кран-комплекти обслуговують і перевіряють пуском води щонайменше раз на {hose_station_test_period},
          із записом у журналі.
        applies: has_hose_stations
        check: last_test <= hose_station_test_period
        asks:
          last_test: {title: Остання перевірка кран-комплектів пуском води, kind: date, unit: міс}
        remedy: Обслужити кран-комплекти, перевірити їх пуском води й зробити запис у журналі.
  pump_test:
    title: Пожежні насоси перевірено вчасно
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.3, пп. 4
        evidence: read
        text: Пожежні насоси та перехід на резервне живлення перевіряють щонайменше раз на {pump_test_period}; найменша
          кількість перевірок електрозасувок за рік — {valve_tests_min}.
        applies: has_pump_station
        check: last_test <= pump_test_period and (not has_backup_power or last_backup_test <= pump_test_period) and
          (not has_electric_valves or valve_tests >= valve_tests_min)
        asks:
          last_test: {title: Остання перевірка пожежних насосів, kind: date, unit: міс}
          has_backup_power: {title: Є резервне живлення}
          last_backup_test: {title: Остання перевірка резервного живлення, kind: date, unit: міс}
          has_electric_valves: {title: Є електрозасувки}
          valve_tests: {title: Кількість перевірок електрозасувок за рік, kind: count}
        remedy: Перевірити пожежні насоси, резервне живлення й електрозасувки.
  water_barrels:
    title: У приміщенні без водопроводу є бочки з водою
    subject: room
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.24, п. 3.25
        evidence: read
        text: У приміщенні з горючими матеріалами без внутрішнього протипожежного водопроводу потрібна бочка з водою
          місткістю від {barrel_volume_min} з відром від {bucket_volume_min} щонайменше на кожні {area_per_barrel}.
        applies: is_hazardous and not has_hose_stations
        check: barrels >= ceil(floor_area / area_per_barrel) and barrel_volume >= barrel_volume_min and bucket_volume
          >= bucket_volume_min
        asks:
          barrels: {title: Кількість бочок із водою, kind: count}
          barrel_volume: {title: Місткість бочки, unit: л}
          bucket_volume: {title: Місткість відра, unit: л}
        remedy: Установити бочки з водою та відра.
        note: Правила називають від 250 до 300 м²; узято поблажливішу межу. Округлення вгору й віднесення до категорій
          А, Б, В — тлумачення програми.
  extinguisher_spacing:
    title: Відстань між вогнегасниками не перевищує норми
    subject: room
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.15
        evidence: read
        text: Відстань між місцями вогнегасників не повинна перевищувати {spacing_with_liquids} у приміщеннях категорій
          А, Б, а також В із горючими газами чи рідинами, і {spacing_without_liquids} в інших приміщеннях категорій
          В і Г.
        applies: has_category and not is_category_d
        check: spacing <= spacing_with_liquids or (not is_explosive and not (is_category_v and liquids) and spacing
          <= spacing_without_liquids)
        asks:
          spacing: {title: Найбільша відстань між вогнегасниками, unit: м}
        remedy: Розмістити вогнегасники рівномірніше.
  systems_maintained:
    title: Потрібні системи є, справні й обслуговуються
    subject: site
    topic: systems
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 1, п. 1.1, п. 1.2, п. 1.4
        evidence: read
        text: Системи протипожежного захисту, потрібні за ДБН В.2.5-56:2014, мають бути встановлені, справні й обслуговуватися.
        exceptions: Чи поширюються вимоги цих ДБН на будівлі, введені в експлуатацію раніше, Правила прямо не визначають
          (розд. II, п. 22).
        remedy: Відновити працездатність систем протипожежного захисту й організувати їх обслуговування.
  timber_in_workshop:
    title: Запас лісоматеріалів у цеху не перевищує потреби на одну зміну
    subject: room
    topic: woodworking
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.24, абз. 2
        evidence: read
        text: У деревообробному приміщенні лісоматеріалів може бути не більше, ніж потрібно на одну зміну.
        applies: is_woodworking
        check: timber_volume <= shift_need
        asks:
          timber_volume: {title: Обсяг лісоматеріалів у приміщенні, unit: м³}
          shift_need: {title: Потреба на зміну, unit: м³}
        remedy: Вивезти надлишок лісоматеріалів на склад.
  cleaning_after_work:
    title: Після роботи приміщення прибирають
    subject: room
    topic: woodworking
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.24, абз. 3
        evidence: read
        text: Після роботи прибирають стружку, тирсу, пил, мастила, лаки й клеї.
        applies: is_woodworking
        remedy: Прибрати приміщення й прибирати його після кожної зміни.
  machine_extraction:
    title: Верстати працюють із місцевою витяжкою
    subject: room
    topic: woodworking
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.24, абз. 4
        evidence: read
        text: Верстати можуть працювати лише з увімкненою місцевою витяжкою та герметичними повітроводами.
        applies: is_woodworking
        remedy: Зупинити верстати без справної витяжки й відновити герметичність повітроводів.
  dust_cleaning:
    title: Пил із конструкцій прибирають за інструкцією
    subject: site
    topic: woodworking
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.17
        evidence: read
        text: Пил і стружку з конструкцій та устаткування прибирають із періодичністю, записаною в інструкції об’єкта.
        applies: has_woodworking
        check: interval_is_set and last_cleaning <= cleaning_interval
        asks:
          interval_is_set: {title: Періодичність прибирання записано в інструкції}
          cleaning_interval: {title: Періодичність за інструкцією, unit: діб}
          last_cleaning: {title: Останнє прибирання пилу з конструкцій, kind: date, unit: діб}
        remedy: Прибрати пил і записати періодичність прибирання в інструкцію.
        note: Самої періодичності Правила не встановлюють.
  cyclones:
    title: Циклони зачинені й не переповнені
    subject: site
    topic: woodworking
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.11
        evidence: read
        text: Під час роботи двері й люки циклонів і пилових камер мають бути зачинені; горючі відходи вчасно видаляють.
        applies: has_cyclones
        remedy: Зачинити люки циклонів і видалити з них відходи.
  foreign_object_catchers:
    title: Лінії подрібнення мають уловлювачі сторонніх предметів
    subject: site
    topic: woodworking
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.8
        evidence: read
        text: Лінії первинної переробки волокнистих чи подрібнених горючих матеріалів повинні мати уловлювачі сторонніх
          предметів.
        applies: has_shredding
        remedy: Установити уловлювачі сторонніх предметів.
  dryer_cutoff:
    title: Сушарки захищено від перегріву
    subject: site
    topic: woodworking
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.21
        evidence: read
        text: Сушарки мають автоматично вимикати нагрів у разі перегріву; камери періодичної дії чистять перед кожним
          завантаженням.
        applies: has_drying_chambers
        exceptions: За постійного нагляду нагрів можна вимикати вручну.
        remedy: Обладнати сушарки автоматичним вимиканням нагріву й чистити камери перед завантаженням.
  glue_handling:
    title: Клей готують і зберігають безпечно
    subject: site
    topic: woodworking
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.25
        evidence: read
        text: Клеєварки розміщують ізольовано чи в безпечному місці; клей гріють парою або на електричній водяній
          бані; синтетичний клей на легкозаймистих розчинниках тримають у негорючих ящиках.
        applies: uses_glue
        remedy: Привести готування й зберігання клею у відповідність до Правил.
        note: Кожна частина вимоги діє лише там, де є таке обладнання чи клей.
  paint_stock:
    title: Запас лакофарбових матеріалів у межах норми
    subject: site
    topic: painting
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.2
        evidence: read
        text: 'Запас лакофарбових матеріалів обмежено: на робочому місці — місткістю нагнітального бака чи фляги ({workplace_paint_max}),
          у цеховій коморі — потребою на зміну, у коморі фарбоприготування — потребою на {mixing_store_days_max}.'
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
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 2, п. 2.10
        evidence: read
        text: Фарбувальні й сушильні камери фарбувальних дільниць повинні мати автоматичне пожежогасіння.
        applies: has_paint_booths
        remedy: Обладнати фарбувальні й сушильні камери автоматичним пожежогасінням.
        note: Камер для сушіння деревини цей пункт не стосується.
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
        text: 'За штабельного зберігання проходи мають бути не вужчими ніж: між штабелями — {stack_aisle_min}, до
          стін — {stack_to_wall_min}, навпроти дверей — їхня ширина, але від {door_aisle_min}; у складі завширшки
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
        text: Склад лісопиломатеріалів повинен мати план гасіння пожежі, який щороку до весняно-літнього періоду відпрацьовують
          усі зміни разом із пожежними підрозділами.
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
        text: Під час укладання чи розбирання штабелів пакети ставлять з одного боку проїзду, залишаючи вільними щонайменше
          {free_driveway_min}.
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
        text: Склад лісопиломатеріалів огороджують; місця під штабелі очищають до ґрунту, а значний шар відходів укривають
          піском, землею чи гравієм завтовшки від {stack_base_cover_min}.
        applies: has_timber_store or has_timber_yard
        check: is_fenced and (base_is_cleared or base_cover >= stack_base_cover_min)
        asks:
          is_fenced: {title: Склад огороджено}
          base_is_cleared: {title: Місця під штабелі очищено до ґрунту}
          base_cover: {title: Товщина шару укриття, unit: м}
        remedy: Огородити склад і очистити або вкрити місця під штабелі.
  hot_work_radius:
    title: Місце вогневих робіт очищено від горючих матеріалів
    subject: site
    topic: hot_work
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VII, гл. 1, п. 1.1, абз. 11
        evidence: read
        text: Місце вогневих робіт очищають від горючих речовин і матеріалів у радіусі, що залежить від висоти місця
          робіт; горючі конструкції в цій зоні закривають від іскор.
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
        text: Між місцем вогневих робіт і відкритим отвором фарбувальної чи сушильної камери має бути щонайменше {hot_work_to_chamber_min}.
        applies: has_hot_work and (has_paint_booths or has_drying_chambers)
        check: hot_work_to_chamber >= hot_work_to_chamber_min
        asks:
          hot_work_to_chamber: {title: Відстань від вогневих робіт до отвору камери, unit: м}
        remedy: Перенести місце вогневих робіт і відгородити його екраном.
  fire_regime:
    title: Призначено відповідальних і встановлено протипожежний режим
    subject: site
    topic: organisation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 2, п. 3, п. 4
        evidence: read
        text: На об’єкті призначають відповідальних за пожежну безпеку, документом установлюють протипожежний режим
          і затверджують інструкції для приміщень.
        exceptions: Для санвузлів, душових, коридорів, вестибюлів і подібних приміщень інструкції не потрібні.
        remedy: Видати наказ про відповідальних осіб і протипожежний режим та затвердити інструкції.
  staff_training:
    title: Працівники пройшли інструктаж і навчання
    subject: site
    topic: organisation
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. II, п. 15, п. 20
        evidence: read
        text: Усі працівники проходять протипожежний інструктаж, а зайняті на роботах із підвищеною пожежною небезпекою
          — також пожежно-технічний мінімум.
        remedy: Провести інструктажі й навчання за програмою пожежно-технічного мінімуму.
        note: Періодичність визначає постанова КМУ № 444 від 26.06.2013, тексту якої не звірено.
  category_signs:
    title: Категорії приміщень і класи зон позначено на дверях
    subject: site
    topic: organisation
    urgency: planned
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
  site_map_area:
    title: Площа території, понад яку потрібна схема
    override: never
    editions:
      - {from: 2026-02-27, value: 3 га, clause: 'розд. III, гл. 1, п. 1.15', evidence: read}
  parking_to_gate_min:
    title: Найменша відстань від стоянки до воріт
    override: never
    editions:
      - {from: 2026-02-27, value: 10 м, clause: 'розд. III, гл. 1, п. 1.16', evidence: read}
  parking_to_hydrant_min:
    title: Найменша відстань від стоянки до гідранта
    override: never
    editions:
      - {from: 2026-02-27, value: 5 м, clause: 'розд. III, гл. 1, п. 1.16', evidence: read}
  open_fire_distance_min:
    title: Найменша відстань від відкритого вогню до будівель
    override: never
    editions:
      - {from: 2026-02-27, value: 30 м, clause: 'розд. III, гл. 1, п. 1.18', evidence: read}
  cooking_fire_distance_min:
    title: Найменша відстань від обладнаного вогнища до будівель
    override: never
    editions:
      - {from: 2026-02-27, value: 5 м, clause: 'розд. III, гл. 1, п. 1.18', evidence: read}
  shield_site_area:
    title: Площа об’єкта, понад яку потрібні пожежні щити
    override: never
    editions:
      - {from: 2026-02-27, value: 200 м², clause: 'розд. V, гл. 3, п. 3.11, абз. 2', evidence: read}
  area_per_shield:
    title: Захищувана площа на один пожежний щит
    override: never
    editions:
      - {from: 2026-02-27, value: 5000 м², clause: 'розд. V, гл. 3, п. 3.11, абз. 2', evidence: read}
  shield_extinguishers_min:
    title: Найменша кількість вогнегасників на щиті
    override: never
    editions:
      - {from: 2026-02-27, value: 3, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
  shield_sand_boxes_min:
    title: Найменша кількість ящиків із піском на щиті
    override: never
    editions:
      - {from: 2026-02-27, value: 1, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
  shield_blankets_min:
    title: Найменша кількість протипожежних покривал на щиті
    override: never
    editions:
      - {from: 2026-02-27, value: 1, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
  shield_hooks_min:
    title: Найменша кількість гаків на щиті
    override: never
    editions:
      - {from: 2026-02-27, value: 3, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
  shield_shovels_min:
    title: Найменша кількість лопат на щиті
    override: never
    editions:
      - {from: 2026-02-27, value: 2, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
  shield_crowbars_min:
    title: Найменша кількість ломів на щиті
    override: never
    editions:
      - {from: 2026-02-27, value: 2, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
  shield_axes_min:
    title: Найменша кількість сокир на щиті
    override: never
    editions:
      - {from: 2026-02-27, value: 2, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
  shield_blanket_side:
    title: Сторона протипожежного покривала
    override: never
    editions:
      - {from: 2026-02-27, value: 2 м, clause: 'розд. V, гл. 3, п. 3.11, абз. 3', evidence: read}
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
        note: Правила називають лише потужності 100, 300 і 500 Вт. Для проміжної взято найближчу меншу, а для меншої
          за 100 Вт відстані не встановлено; це тлумачення програми.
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
  outdoor_main_test_period:
    title: Найбільший проміжок між випробуваннями зовнішнього водопроводу
    override: never
    editions:
      - {from: 2026-02-27, value: 12 міс, clause: 'розд. V, гл. 2, п. 2.1, пп. 4', evidence: read}
  open_water_radius:
    title: Радіус, у якому вододжерело потребує під’їзду
    override: never
    editions:
      - {from: 2026-02-27, value: 200 м, clause: 'розд. V, гл. 2, п. 2.1, пп. 5', evidence: read}
  pier_side_min:
    title: Найменша сторона майданчика біля вододжерела
    override: never
    editions:
      - {from: 2026-02-27, value: 12 м, clause: 'розд. V, гл. 2, п. 2.1, пп. 5', evidence: read}
  refill_short:
    title: Найкоротший строк відновлення запасу води
    override: never
    editions:
      - {from: 2026-02-27, value: 24 год, clause: 'розд. V, гл. 2, п. 2.1, пп. 6', evidence: read}
  refill_medium:
    title: Середній строк відновлення запасу води
    override: never
    editions:
      - {from: 2026-02-27, value: 36 год, clause: 'розд. V, гл. 2, п. 2.1, пп. 6', evidence: read}
  refill_long:
    title: Найдовший строк відновлення запасу води
    override: never
    editions:
      - {from: 2026-02-27, value: 48 год, clause: 'розд. V, гл. 2, п. 2.1, пп. 6', evidence: read}
  refill_flow:
    title: Витрата води, до якої строк відновлення довший
    override: never
    editions:
      - {from: 2026-02-27, value: 20 л/с, clause: 'розд. V, гл. 2, п. 2.1, пп. 6', evidence: read}
  refill_rural:
    title: Строк відновлення запасу води в сільських населених пунктах
    override: never
    editions:
      - {from: 2026-02-27, value: 72 год, clause: 'розд. V, гл. 2, п. 2.1, пп. 6', evidence: read}
  hose_reroll_period:
    title: Найбільший проміжок між перекочуваннями рукавів
    override: never
    editions:
      - {from: 2026-02-27, value: 6 міс, clause: 'розд. V, гл. 2, п. 2.2, пп. 3', evidence: read}
  hose_station_test_period:
    title: Найбільший проміжок між перевірками кран-комплектів
    override: never
    editions:
      - {from: 2026-02-27, value: 12 міс, clause: 'розд. V, гл. 2, п. 2.2, пп. 9', evidence: read}
  pump_test_period:
    title: Найбільший проміжок між перевірками пожежних насосів
    override: never
    editions:
      - {from: 2026-02-27, value: 1 міс, clause: 'розд. V, гл. 2, п. 2.3, пп. 4', evidence: read}
  valve_tests_min:
    title: Найменша кількість перевірок електрозасувок за рік
    override: never
    editions:
      - {from: 2026-02-27, value: 2, clause: 'розд. V, гл. 2, п. 2.3, пп. 4', evidence: read}
  area_per_barrel:
    title: Найбільша площа на одну бочку з водою
    override: never
    editions:
      - {from: 2026-02-27, value: 300 м², clause: 'розд. V, гл. 3, п. 3.24, п. 3.25', evidence: read}
  barrel_volume_min:
    title: Найменша місткість бочки
    override: never
    editions:
      - {from: 2026-02-27, value: '0,2 м³', clause: 'розд. V, гл. 3, п. 3.24, п. 3.25', evidence: read}
  bucket_volume_min:
    title: Найменша місткість відра
    override: never
    editions:
      - {from: 2026-02-27, value: '0,008 м³', clause: 'розд. V, гл. 3, п. 3.24, п. 3.25', evidence: read}
  spacing_with_liquids:
    title: Найбільша відстань між вогнегасниками за наявності горючих рідин
    override: never
    editions:
      - {from: 2026-02-27, value: 15 м, clause: 'розд. V, гл. 3, п. 3.15', evidence: read}
  spacing_without_liquids:
    title: Найбільша відстань між вогнегасниками в інших приміщеннях
    override: never
    editions:
      - {from: 2026-02-27, value: 20 м, clause: 'розд. V, гл. 3, п. 3.15', evidence: read}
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
  retardant_check_period:
    title: Найбільший проміжок між перевірками вогнезахисту
    override: never
    editions:
      - {from: 2026-02-27, value: 12 міс, clause: 'розд. III, гл. 2, п. 2.8', evidence: read}
