# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  fire_roads:
    title: Проїзди та протипожежні відстані вільні
    subject: site
    topic: territory
    urgency: immediate
    core: так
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
        text: На в’їздах на територію площею понад {site_map_area} має бути схема з будівлями, вододжерелами й
          під’їздами до них.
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
  grounds_clean:
    title: Територію очищено від сміття й відходів
    subject: site
    topic: territory
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.1, п. 1.2
        evidence: read
        text: Територію та протипожежні відстані систематично очищають від сміття, відходів виробництва, тари
          й опалого листя. Звалища горючих відходів заборонено.
        remedy: Очистити територію й вивезти горючі відходи у відведені місця.
  closed_road_notice:
    title: Про закриту дорогу повідомлено, об’їзд позначено
    subject: site
    topic: territory
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.5
        evidence: read
        text: Про закриття дороги чи проїзду негайно повідомляють пожежно-рятувальні підрозділи й установлюють
          покажчики об’їзду або влаштовують переїзд.
        applies: has_closed_road
        remedy: Повідомити пожежно-рятувальний підрозділ і позначити об’їзд.
  road_surface:
    title: Проїзди придатні для пожежних автомобілів цілий рік
    subject: site
    topic: territory
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.6, п. 1.7
        evidence: read
        text: Проїзди повинні мати придатне покриття; ґрунтові укріплюють. Через колії, траншеї й канави влаштовують
          переїзди.
        remedy: Укріпити проїзди й улаштувати переїзди.
  gates_by_hand:
    title: Ворота з електроприводом відчиняються вручну
    subject: site
    topic: territory
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.8
        evidence: read
        text: В’їзні ворота з електроприводом повинні мати пристрій для відчиняння вручну.
        applies: has_powered_gates
        remedy: Обладнати ворота пристроєм для відчиняння вручну.
  vapour_zone_traffic:
    title: У зонах горючих парів транспорт не їздить
    subject: site
    topic: territory
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.9
        evidence: read
        text: Де можливі газо- чи пароповітряні суміші з концентрацією, вищою за нижню межу поширення полум’я,
          проїзд транспорту забороняють написами чи покажчиками.
        applies: has_flammables and has_outdoor_vapour_zones
        asks:
          has_outdoor_vapour_zones: {title: На території можливі зони горючих парів чи газів}
        remedy: Заборонити проїзд такими ділянками й установити написи.
  outdoor_lighting:
    title: Входи й протипожежне обладнання освітлено
    subject: site
    topic: territory
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.10
        evidence: read
        text: Зовнішні пожежні драбини, протипожежне обладнання та входи до будинків мають бути освітлені.
        remedy: Освітити входи, драбини й протипожежне обладнання.
  forest_breaks:
    title: Об’єкт відокремлено від лісу
    subject: site
    topic: territory
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.12
        evidence: read
        text: Навколо об’єкта в лісовому масиві влаштовують захисні смуги, а влітку прибирають суху рослинність
          і вітролом.
        applies: is_in_forest
        remedy: Улаштувати захисні смуги та прибрати суху рослинність.
  containers_on_open_ground:
    title: На прилеглій території не залишено пального й балонів
    subject: site
    topic: territory
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.13
        evidence: read
        text: На відкритих майданчиках і дворах прилеглої території не можна залишати ємності з легкозаймистими
          й горючими рідинами та балони з газом, навіть порожні чи неочищені.
        applies: has_flammables or has_cylinders
        remedy: Прибрати ємності й балони з прилеглої території.
  mobile_buildings:
    title: Мобільні будівлі згруповано належно
    subject: site
    topic: territory
    urgency: planned
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.14, абз. 2
        evidence: read
        text: У групі може бути не більше ніж {mobile_group_max} мобільних будівель загальною площею до {mobile_group_area_max};
          відстань між групами — щонайменше {mobile_group_gap_min}.
        applies: has_mobile_buildings
        check: group_count <= mobile_group_max and group_area <= mobile_group_area_max and (not has_several_groups
          or group_gap >= mobile_group_gap_min)
        asks:
          group_count: {title: Кількість будівель у найбільшій групі, kind: count}
          group_area: {title: Площа найбільшої групи, unit: м²}
          has_several_groups: {title: Груп кілька}
          group_gap: {title: Відстань між групами, unit: м}
        remedy: Перегрупувати мобільні будівлі.
  smoking_places:
    title: Курять лише у відведених місцях
    subject: site
    topic: territory
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.19
        evidence: read
        text: Місця для куріння визначають розпорядчим документом, позначають знаком чи написом і обладнують урною
          або попільницею з негорючого матеріалу. Курити поза ними заборонено.
        remedy: Визначити й обладнати місця для куріння та заборонити його в інших місцях.
  bonfire_places:
    title: Місце для багаття облаштовано й віддалено
    subject: site
    topic: territory
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. III, гл. 1, п. 1.20
        evidence: read
        text: Місце для багаття очищають до ґрунту, оточують очищеною смугою завширшки від {bonfire_strip_min}
          і розміщують щонайменше за {bonfire_to_parking_min} від стоянок, {bonfire_to_conifers_min} від хвойного
          та {bonfire_to_deciduous_min} від листяного лісу.
        applies: has_open_fire and has_bonfires
        check: strip >= bonfire_strip_min and to_parking >= bonfire_to_parking_min and to_conifers >= bonfire_to_conifers_min
          and to_deciduous >= bonfire_to_deciduous_min
        asks:
          has_bonfires: {title: Розпалюють багаття}
          strip: {title: Ширина очищеної смуги, unit: м}
          to_parking: {title: Відстань до стоянки, unit: м}
          to_conifers: {title: Відстань до хвойного лісу, unit: м}
          to_deciduous: {title: Відстань до листяного лісу, unit: м}
        exceptions: Відстань до будинків перевіряє окрема вимога.
        remedy: Перенести й облаштувати місце для багаття.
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
  mobile_group_max:
    title: Найбільша кількість мобільних будівель у групі
    override: never
    editions:
      - {from: 2026-02-27, value: 10, clause: 'розд. III, гл. 1, п. 1.14, абз. 2', evidence: read}
  mobile_group_area_max:
    title: Найбільша площа групи мобільних будівель
    override: never
    editions:
      - {from: 2026-02-27, value: 800 м², clause: 'розд. III, гл. 1, п. 1.14, абз. 2', evidence: read}
  mobile_group_gap_min:
    title: Найменша відстань між групами мобільних будівель
    override: never
    editions:
      - {from: 2026-02-27, value: 15 м, clause: 'розд. III, гл. 1, п. 1.14, абз. 2', evidence: read}
  bonfire_strip_min:
    title: Найменша ширина очищеної смуги навколо багаття
    override: never
    editions:
      - {from: 2026-02-27, value: '2,5 м', clause: 'розд. III, гл. 1, п. 1.20', evidence: read}
  bonfire_to_parking_min:
    title: Найменша відстань від багаття до стоянки
    override: never
    editions:
      - {from: 2026-02-27, value: 25 м, clause: 'розд. III, гл. 1, п. 1.20', evidence: read}
  bonfire_to_conifers_min:
    title: Найменша відстань від багаття до хвойного лісу
    override: never
    editions:
      - {from: 2026-02-27, value: 50 м, clause: 'розд. III, гл. 1, п. 1.20', evidence: read}
  bonfire_to_deciduous_min:
    title: Найменша відстань від багаття до листяного лісу
    override: never
    editions:
      - {from: 2026-02-27, value: 25 м, clause: 'розд. III, гл. 1, п. 1.20', evidence: read}
