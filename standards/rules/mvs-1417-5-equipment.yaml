# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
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
          ломів — {shield_crowbars_min}, сокир — {shield_axes_min}; розмір покривала — {shield_blanket_side} на
          {shield_blanket_side}.'
        applies: territory_area > shield_site_area
        check: shield_extinguishers >= shield_extinguishers_min and shield_sand_boxes >= shield_sand_boxes_min
          and shield_blankets >= shield_blankets_min and shield_hooks >= shield_hooks_min and shield_shovels >=
          shield_shovels_min and shield_crowbars >= shield_crowbars_min and shield_axes >= shield_axes_min
        asks:
          shield_extinguishers: {title: Кількість вогнегасників на щиті, kind: count}
          shield_sand_boxes: {title: Кількість ящиків із піском на щиті, kind: count}
          shield_blankets: {title: Кількість протипожежних покривал на щиті, kind: count}
          shield_hooks: {title: Кількість гаків на щиті, kind: count}
          shield_shovels: {title: Кількість лопат на щиті, kind: count}
          shield_crowbars: {title: Кількість ломів на щиті, kind: count}
          shield_axes: {title: Кількість сокир на щиті, kind: count}
        remedy: Доукомплектувати пожежні щити.
        withdrawn: 2026-12-20
        note: Розмір покривала було надруковано, але не перевірено.
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.11, абз. 3
        evidence: read
        text: 'На щиті на території має бути: вогнегасників — {shield_extinguishers_min}, ящиків із піском — {shield_sand_boxes_min},
          протипожежних покривал — {shield_blankets_min}, гаків — {shield_hooks_min}, лопат — {shield_shovels_min},
          ломів — {shield_crowbars_min}, сокир — {shield_axes_min}; розмір покривала — {shield_blanket_side} на
          {shield_blanket_side}.'
        applies: territory_area > shield_site_area
        check: shield_extinguishers >= shield_extinguishers_min and shield_sand_boxes >= shield_sand_boxes_min
          and shield_blankets >= shield_blankets_min and shield_hooks >= shield_hooks_min and shield_shovels >=
          shield_shovels_min and shield_crowbars >= shield_crowbars_min and shield_axes >= shield_axes_min and
          blanket_side >= shield_blanket_side
        asks:
          shield_extinguishers: {title: Кількість вогнегасників на щиті, kind: count}
          shield_sand_boxes: {title: Кількість ящиків із піском на щиті, kind: count}
          shield_blankets: {title: Кількість протипожежних покривал на щиті, kind: count}
          shield_hooks: {title: Кількість гаків на щиті, kind: count}
          shield_shovels: {title: Кількість лопат на щиті, kind: count}
          shield_crowbars: {title: Кількість ломів на щиті, kind: count}
          shield_axes: {title: Кількість сокир на щиті, kind: count}
          blanket_side: {title: Менша сторона покривала, unit: м}
        remedy: Доукомплектувати пожежні щити.
  outdoor_main_test:
    title: Зовнішній водопровід випробувано вчасно
    subject: site
    topic: water
    urgency: soon
    duty: Випробування зовнішнього водопроводу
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
        withdrawn: 2026-12-20
        note: Не названо твердого покриття й користування в будь-яку пору року.
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 5
        evidence: read
        text: До вододжерела на об’єкті чи в радіусі {open_water_radius} має бути під’їзд із твердим покриттям
          і майданчиком (пірсом) розміром щонайменше {pier_side_min} на {pier_side_min}, щоб забирати воду в будь-яку
          пору року.
        applies: has_open_water
        check: has_access_road and pier_length >= pier_side_min and pier_width >= pier_side_min
        asks:
          has_access_road: {title: 'Є під’їзд із твердим покриттям, придатний цілий рік'}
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
        text: Запас води в резервуарах відновлюють щонайбільше за {refill_short} для будівель категорій А, Б,
          В і за {refill_medium} для категорій Г, Д. Якщо витрата на зовнішнє гасіння не перевищує {refill_flow},
          дозволено {refill_medium} для категорії В і {refill_long} для категорій Г, Д.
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
    duty: Перекочування рукавів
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
        withdrawn: 2026-12-20
        note: Не запитано, чи рукави плоскоскладальні.
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.2, пп. 3
        evidence: read
        text: Плоскоскладальні рукави мають бути сухими та приєднаними; їх перекочують щонайменше раз на {hose_reroll_period}.
        applies: has_hose_stations
        check: not has_flat_hoses or (last_reroll <= hose_reroll_period and hoses_dry_and_connected)
        asks:
          last_reroll: {title: Останнє перекочування рукавів, kind: date, unit: міс}
          hoses_dry_and_connected: {title: Рукави сухі й приєднані}
          has_flat_hoses: {title: Рукави плоскоскладальні}
        exceptions: Вимога стосується лише плоскоскладальних рукавів.
        remedy: Просушити, перекотити й приєднати пожежні рукави.
  hose_station_test:
    title: Пожежні кран-комплекти перевірено вчасно
    subject: site
    topic: water
    urgency: soon
    core: так
    duty: Перевірка кран-комплектів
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
    duty: Перевірка пожежних насосів
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.3, пп. 4
        evidence: read
        text: Пожежні насоси та перехід на резервне живлення перевіряють щонайменше раз на {pump_test_period};
          найменша кількість перевірок електрозасувок за рік — {valve_tests_min}.
        applies: has_pump_station
        check: last_test <= pump_test_period and (not has_backup_power or last_backup_test <= pump_test_period)
          and (not has_electric_valves or valve_tests >= valve_tests_min)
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
        text: У приміщенні з горючими матеріалами без внутрішнього протипожежного водопроводу потрібна бочка з
          водою місткістю від {barrel_volume_min} з відром від {bucket_volume_min} щонайменше на кожні {area_per_barrel}.
        applies: is_hazardous and not has_hose_stations
        check: barrels >= ceil(floor_area / area_per_barrel) and barrel_volume >= barrel_volume_min and bucket_volume
          >= bucket_volume_min
        asks:
          barrels: {title: Кількість бочок із водою, kind: count}
          barrel_volume: {title: Місткість бочки, unit: л}
          bucket_volume: {title: Місткість відра, unit: л}
        remedy: Установити бочки з водою та відра.
        note: Бочки з водою вимагалися й в електрощитовій.
        withdrawn: 2026-12-20
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.24, п. 3.25
        evidence: read
        text: У приміщенні з горючими матеріалами без внутрішнього протипожежного водопроводу потрібна бочка з
          водою місткістю від {barrel_volume_min} з відром від {bucket_volume_min} щонайменше на кожні {area_per_barrel}.
        applies: is_hazardous and not is_switchboard and not has_hose_stations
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
        text: Відстань між місцями вогнегасників не повинна перевищувати {spacing_with_liquids} у приміщеннях
          категорій А, Б, а також В із горючими газами чи рідинами, і {spacing_without_liquids} в інших приміщеннях
          категорій В і Г.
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
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 1, п. 1.1, п. 1.2, п. 1.4
        evidence: read
        text: Системи протипожежного захисту, потрібні за ДБН В.2.5-56:2014, мають бути встановлені, справні й
          обслуговуватися.
        exceptions: Чи поширюються вимоги цих ДБН на будівлі, введені в експлуатацію раніше, Правила прямо не
          визначають (розд. II, п. 22).
        remedy: Відновити працездатність систем протипожежного захисту й організувати їх обслуговування.
  means_of_calling:
    title: Є чим повідомити про пожежу
    subject: site
    topic: systems
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 1, п. 1.5, п. 1.6
        evidence: read
        text: Підприємство за межами населеного пункту повинно мати цілодобовий зв’язок для повідомлення про пожежу.
          Телефонний зв’язок потрібен об’єкту, де перебуває {telephone_site_people} і більше осіб або є приміщення
          на {telephone_room_people} і більше осіб, а також потенційно небезпечному об’єкту й об’єкту підвищеної
          небезпеки.
        applies: site_people >= telephone_site_people or most_people_in_any_room >= telephone_room_people or has_high_hazard_building
          or is_outside_settlement
        remedy: Забезпечити об’єкт зв’язком для повідомлення про пожежу.
  water_sources_sound:
    title: Гідранти й резервуари справні, до них є під’їзд
    subject: site
    topic: water
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 2, 5
        evidence: read
        text: Пожежні гідранти й резервуари утримують справними й розміщують так, щоб воду можна було безперешкодно
          забирати; до них влаштовують під’їзди з твердим покриттям.
        applies: has_hydrants or has_fire_reservoir
        remedy: Відремонтувати вододжерела й улаштувати до них під’їзди з твердим покриттям.
  reservoir_frost:
    title: Пожежні резервуари захищено від замерзання
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 7
        evidence: read
        text: Пожежні резервуари й водойми та їхнє обладнання захищають від замерзання води. Узимку для забирання
          води з відкритих джерел влаштовують утеплені ополонки зі стороною щонайменше {ice_hole_min}.
        applies: has_fire_reservoir
        check: is_protected and (not is_frozen_over or ice_hole >= ice_hole_min)
        asks:
          is_protected: {title: Резервуар і обладнання захищено від замерзання}
          is_frozen_over: {title: Відкриту водойму вкрито кригою}
          ice_hole: {title: Менша сторона ополонки, unit: м}
        remedy: Захистити резервуар від замерзання й улаштувати утеплену ополонку.
  water_source_signs:
    title: Гідранти й водойми мають покажчики
    subject: site
    topic: water
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 9
        evidence: read
        text: 'Біля гідрантів і водойм установлюють освітлені або світловідбивні покажчики: «ПГ» — з відстанню
          до гідранта, діаметром і видом мережі, «ПВ» — із запасом води й кількістю пожежних автомобілів, які
          можна встановити одночасно.'
        applies: has_hydrants or has_fire_reservoir
        remedy: Установити покажчики вододжерел.
  fire_reserve_kept:
    title: Пожежного запасу води не витрачають на інші потреби
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.1, пп. 10, 11
        evidence: read
        text: Запас води для пожежогасіння не можна використовувати для побутових і виробничих потреб. Водонапірна
          вежа повинна мати під’їзд із твердим покриттям, пристрій для відбирання води в будь-яку пору року й
          позначку його місця.
        applies: has_fire_reservoir or has_water_tower
        asks:
          has_water_tower: {title: Є водонапірна вежа}
        remedy: Відновити пожежний запас води й обладнати вежу для відбирання води.
  hose_stations_complete:
    title: Кран-комплекти доступні й укомплектовані
    subject: site
    topic: water
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.2, пп. 1, 2, 4
        evidence: read
        text: Пожежні кран-комплекти мають бути доступні й мати рукав того самого діаметра, що й кран, ствол,
          важіль для відкривання вентиля, а за наявності пожежних насосів — кнопку їх пуску. Використовувати рукави
          для інших потреб не можна.
        applies: has_hose_stations
        remedy: Доукомплектувати кран-комплекти й звільнити підходи до них.
  spray_nozzles:
    title: Стволи дають і суцільний, і розпилений струмінь
    subject: room
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.2, пп. 5
        evidence: read
        text: У вибухопожежонебезпечних приміщеннях, де є пил, кран-комплекти комплектують стволами, що подають
          воду як суцільним струменем, так і розпиленим.
        applies: is_explosive and has_hose_stations and (is_woodworking or has_dust)
        asks:
          has_dust: {title: У приміщенні є пил}
        remedy: Замінити стволи такими, що дають і розпилений струмінь.
  hose_cabinets:
    title: Шафи кран-комплектів провітрюються й мають написи
    subject: site
    topic: water
    urgency: planned
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.2, пп. 6, 8
        evidence: read
        text: Кран-комплекти розміщують у шафах з отворами для провітрювання, пристосованих для опломбування.
          На дверцятах зазначають індекс «ПК», порядковий номер і телефон пожежно-рятувальної служби.
        applies: has_hose_stations
        remedy: Упорядкувати шафи кран-комплектів і нанести написи.
  dry_mains:
    title: Водопровід неопалюваних приміщень підготовлено до зими
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.2, пп. 10–12
        evidence: read
        text: Зовнішні патрубки для пожежних автомобілів утримують справними. У неопалюваних приміщеннях воду
          взимку зливають, а біля кранів вивішують написи про те, як її подати. За {dry_stations_min} і більше
          кран-комплектів на сухотрубній мережі потрібна засувка з електроприводом.
        applies: has_hose_stations and has_unheated_stations
        check: is_drained_and_signed and (dry_stations < dry_stations_min or has_powered_valve)
        asks:
          has_unheated_stations: {title: Кран-комплекти є в неопалюваних приміщеннях}
          is_drained_and_signed: {title: 'Воду на зиму зливають, написи є, патрубки справні'}
          dry_stations: {title: Кількість кран-комплектів на сухотрубі, kind: count}
          has_powered_valve: {title: Є засувка з електроприводом}
        remedy: Злити воду, вивісити написи й установити засувку з електроприводом.
  pump_room:
    title: Насосну станцію утримують належно
    subject: site
    topic: water
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 2, п. 2.3, пп. 1–3, 6, 7
        evidence: read
        text: У насосній мають бути схеми водопостачання й обв’язки насосів; її опалюють і тримають замкненою,
          у ній не зберігають сторонніх предметів. Трубопроводи й насоси фарбують у червоний колір, а біля входу
          розміщують освітлений напис.
        applies: has_pump_station
        remedy: Упорядкувати приміщення насосної станції.
  equipment_for_fire_only:
    title: Пожежне обладнання використовують лише за призначенням
    subject: site
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.2
        evidence: read
        text: Пожежну техніку та обладнання не можна використовувати для господарських, виробничих та інших потреб,
          не пов’язаних із гасінням пожеж чи навчанням.
        remedy: Повернути пожежне обладнання на місця й заборонити іншу його експлуатацію.
  indoor_shields:
    title: У виробничих і складських приміщеннях є пожежні щити
    subject: building
    topic: extinguishers
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.11, абз. 1
        evidence: read
        text: У виробничих і складських приміщеннях первинні засоби пожежогасіння розміщують на пожежних щитах
          чи стендах і добирають за класом можливої пожежі.
        applies: holds_production
        remedy: Установити й укомплектувати пожежні щити.
  shield_upkeep:
    title: Пожежні щити пофарбовано, позначено й доглянуто
    subject: site
    topic: territory
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.11–3.14
        evidence: read
        text: Щити фарбують у червоний колір або в білий із червоною облямівкою завширшки від {shield_border_min}
          до {shield_border_max}. На них зазначають індекс «ПЩ», номер і телефон пожежно-рятувальної служби. Вогнегасники
          на щиті захищають від сонця, а інструмент періодично обслуговують.
        applies: territory_area > shield_site_area
        check: is_marked_and_kept and (is_red or (border >= shield_border_min and border <= shield_border_max))
        asks:
          is_marked_and_kept: {title: 'Написи й захист від сонця є, інструмент доглянуто'}
          is_red: {title: Щит червоний}
          border: {title: Ширина червоної облямівки, unit: мм}
        remedy: Пофарбувати й позначити щити, обслужити інструмент.
  extinguishers_visible:
    title: Вогнегасники доступні, опломбовані й мають написи
    subject: site
    topic: extinguishers
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.15, п. 3.16, п. 3.18
        evidence: read
        text: Вогнегасники розміщують у легкодоступних і помітних місцях, захищають від прямого сонця й опалювальних
          приладів. Вони повинні мати облікові номери, пломби, бирки й маркування, яке можна прочитати.
        remedy: Звільнити доступ до вогнегасників, відновити пломби й маркування.
  extinguishers_away:
    title: На обслуговування відправлено не забагато вогнегасників
    subject: site
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.20
        evidence: read
        text: Без заміни на перезаряджання можна одночасно відправити не більше за частку {away_share_max} від
          усіх вогнегасників об’єкта.
        applies: any_are_away
        check: away <= away_share_max * total
        asks:
          any_are_away: {title: Вогнегасники зараз на обслуговуванні}
          away: {title: Відправлено без заміни, kind: count}
          total: {title: Усього вогнегасників, kind: count}
        remedy: Повернути вогнегасники або замінити їх резервними.
  blanket_size:
    title: Протипожежні покривала мають належний розмір
    subject: site
    topic: extinguishers
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.23
        evidence: read
        text: Покривало повинно мати сторони щонайменше {blanket_side_min}; де застосовують легкозаймисті й горючі
          рідини — {liquid_blanket_length} на {liquid_blanket_width}, а де їх зберігають — квадрат зі стороною
          {liquid_blanket_length}.
        applies: has_blankets
        check: short_side >= blanket_side_min and (not liquids_used or (long_side >= liquid_blanket_length and
          short_side >= liquid_blanket_width)) and (not liquids_stored or short_side >= liquid_blanket_length)
        asks:
          has_blankets: {title: Є протипожежні покривала}
          short_side: {title: Менша сторона покривала, unit: м}
          long_side: {title: Більша сторона покривала, unit: м}
          liquids_used: {title: У цьому місці застосовують горючі рідини}
          liquids_stored: {title: У цьому місці їх зберігають}
        remedy: Замінити покривала більшими.
  sand_boxes:
    title: Ящики для піску мають належну місткість
    subject: site
    topic: extinguishers
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. V, гл. 3, п. 3.26
        evidence: read
        text: Ящик для піску повинен мати місткість від {sand_box_min} і совкову лопату; ящик, що є частиною пожежного
          стенда, — від {stand_box_min}.
        applies: has_sand_boxes
        check: (box_volume >= sand_box_min and has_shovel) or (is_in_stand and box_volume >= stand_box_min)
        asks:
          has_sand_boxes: {title: Є ящики для піску}
          box_volume: {title: Місткість ящика, unit: м³}
          has_shovel: {title: Біля ящика є совкова лопата}
          is_in_stand: {title: Ящик є частиною пожежного стенда}
        remedy: Замінити ящики для піску й укомплектувати їх лопатами.
values:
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
  telephone_site_people:
    title: Кількість людей на об’єкті, від якої потрібен телефон
    override: never
    editions:
      - {from: 2026-02-27, value: 100, clause: 'розд. V, гл. 1, п. 1.5, п. 1.6', evidence: read}
  telephone_room_people:
    title: Кількість людей у приміщенні, від якої потрібен телефон
    override: never
    editions:
      - {from: 2026-02-27, value: 50, clause: 'розд. V, гл. 1, п. 1.5, п. 1.6', evidence: read}
  ice_hole_min:
    title: Найменша сторона ополонки
    override: never
    editions:
      - {from: 2026-02-27, value: '0,6 м', clause: 'розд. V, гл. 2, п. 2.1, пп. 7', evidence: read}
  dry_stations_min:
    title: Кількість кран-комплектів на сухотрубі, від якої потрібна засувка з електроприводом
    override: never
    editions:
      - {from: 2026-02-27, value: 3, clause: 'розд. V, гл. 2, п. 2.2, пп. 10–12', evidence: read}
  shield_border_min:
    title: Найменша ширина облямівки щита
    override: never
    editions:
      - {from: 2026-02-27, value: 30 мм, clause: 'розд. V, гл. 3, п. 3.11–3.14', evidence: read}
  shield_border_max:
    title: Найбільша ширина облямівки щита
    override: never
    editions:
      - {from: 2026-02-27, value: 100 мм, clause: 'розд. V, гл. 3, п. 3.11–3.14', evidence: read}
  away_share_max:
    title: Найбільша частка вогнегасників, відправлених на обслуговування
    override: never
    editions:
      - {from: 2026-02-27, value: '0,5', clause: 'розд. V, гл. 3, п. 3.20', evidence: read}
  blanket_side_min:
    title: Найменша сторона покривала
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. V, гл. 3, п. 3.23', evidence: read}
  liquid_blanket_length:
    title: Довжина покривала для горючих рідин
    override: never
    editions:
      - {from: 2026-02-27, value: 2 м, clause: 'розд. V, гл. 3, п. 3.23', evidence: read}
  liquid_blanket_width:
    title: Ширина покривала там, де застосовують горючі рідини
    override: never
    editions:
      - {from: 2026-02-27, value: '1,5 м', clause: 'розд. V, гл. 3, п. 3.23', evidence: read}
  sand_box_min:
    title: Найменша місткість ящика для піску
    override: never
    editions:
      - {from: 2026-02-27, value: '0,5 м³', clause: 'розд. V, гл. 3, п. 3.26', evidence: read}
  stand_box_min:
    title: Найменша місткість ящика для піску в стенді
    override: never
    editions:
      - {from: 2026-02-27, value: '0,1 м³', clause: 'розд. V, гл. 3, п. 3.26', evidence: read}
