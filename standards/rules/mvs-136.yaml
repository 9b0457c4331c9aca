# A selection for a woodworking plant, not the whole order. The clauses and figures are the order's; the wording,
# `applies` and `check` are our reading. Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-136
  title: 'Про затвердження Правил підтримання експлуатаційної придатності (обслуговування) систем протипожежного
    захисту будинків, будівель, споруд та їх частин : наказ МВС України від 28.02.2025 № 136, зареєстрований 12.03.2025
    за № 402/43808'
  short: Наказ МВС № 136
requirements:
  maintenance_contract:
    title: Є договір на обслуговування систем
    subject: site
    topic: systems
    urgency: soon
    core: так
    editions:
      - from: 2025-02-28
        clause: розд. IV, гл. 3, п. 1
        evidence: read
        text: Системи протипожежного захисту обслуговує ліцензована організація за договором.
        applies: has_systems
        remedy: Укласти договір на обслуговування з ліцензованою організацією.
        withdrawn: 2026-12-20
        note: Редакцію датовано днем підписання наказу, хоча він набрав чинності лише після реєстрації.
      - from: 2025-03-12
        clause: розд. IV, гл. 3, п. 1
        evidence: read
        text: Системи протипожежного захисту обслуговує ліцензована організація за договором.
        applies: has_systems
        remedy: Укласти договір на обслуговування з ліцензованою організацією.
        note: Наказ чинний від дня опублікування; цього дня не встановлено, тому взято день реєстрації.
  automatic_mode:
    title: Системи працюють в автоматичному режимі
    subject: site
    topic: systems
    urgency: immediate
    core: так
    editions:
      - from: 2025-02-28
        clause: розд. II, п. 8
        evidence: read
        text: Автоматичні системи не переводять у ручний режим.
        applies: has_systems
        exceptions: Крім випадків, дозволених нормативними актами.
        remedy: Перевести системи в автоматичний режим.
        withdrawn: 2026-12-20
        note: Редакцію датовано днем підписання наказу, хоча він набрав чинності лише після реєстрації.
      - from: 2025-03-12
        clause: розд. II, п. 8
        evidence: read
        text: Автоматичні системи не переводять у ручний режим.
        applies: has_systems
        exceptions: Крім випадків, дозволених нормативними актами.
        remedy: Перевести системи в автоматичний режим.
        note: Наказ чинний від дня опублікування; цього дня не встановлено, тому взято день реєстрації.
  dust_and_smoke_detectors:
    title: Біля димових сповіщувачів немає джерел пилу
    subject: room
    topic: systems
    urgency: soon
    core: так
    editions:
      - from: 2025-02-28
        clause: розд. II, п. 8
        evidence: read
        text: У приміщенні з димовими сповіщувачами не повинно бути устаткування, що утворює завислий пил чи пари
          кислот і лугів.
        applies: has_smoke_detectors
        remedy: Усунути джерело завислого пилу або замінити димові сповіщувачі придатними для таких умов.
        withdrawn: 2026-12-20
        note: Редакцію датовано днем підписання наказу, хоча він набрав чинності лише після реєстрації. Не названо,
          що заміна сповіщувачів потребує зміни проєкту.
      - from: 2025-03-12
        clause: розд. II, п. 8
        evidence: read
        text: У приміщенні з димовими сповіщувачами не повинно бути устаткування, що утворює завислий пил чи пари
          кислот і лугів.
        applies: has_smoke_detectors
        remedy: Усунути джерело завислого пилу або, змінивши проєкт, замінити димові сповіщувачі придатними для
          таких умов.
        note: Наказ чинний від дня опублікування; цього дня не встановлено, тому взято день реєстрації.
  spare_detectors:
    title: Є запас сповіщувачів
    subject: site
    topic: systems
    urgency: planned
    editions:
      - from: 2025-02-28
        clause: розд. IV, гл. 2, п. 7
        evidence: read
        text: Запас сповіщувачів має становити щонайменше {spare_detector_share} від кількості встановлених.
        applies: installed_detectors > 0
        check: spares >= spare_detector_share * installed_detectors
        asks:
          spares: {title: Кількість запасних сповіщувачів, kind: count}
        remedy: Поповнити запас сповіщувачів.
        withdrawn: 2026-12-20
        note: Редакцію датовано днем підписання наказу, хоча він набрав чинності лише після реєстрації.
      - from: 2025-03-12
        clause: розд. IV, гл. 2, п. 7
        evidence: read
        text: Запас сповіщувачів має становити щонайменше {spare_detector_share} від кількості встановлених.
        applies: installed_detectors > 0
        check: spares >= spare_detector_share * installed_detectors
        asks:
          spares: {title: Кількість запасних сповіщувачів, kind: count}
        remedy: Поповнити запас сповіщувачів.
        note: Наказ чинний від дня опублікування; цього дня не встановлено, тому взято день реєстрації.
  spare_sprinklers:
    title: Є запас зрошувачів
    subject: site
    topic: systems
    urgency: planned
    editions:
      - from: 2025-02-28
        clause: розд. IV, гл. 2, п. 8
        evidence: read
        text: 'На об’єкті має бути запас зрошувачів: щонайменше {spare_sprinklers_light} для секцій класу LH,
          {spare_sprinklers_ordinary} — для OH, {spare_sprinklers_high} — для HHP і HHS.'
        applies: has_sprinklers
        check: spares >= spare_sprinklers_high or (not has_high_hazard and (spares >= spare_sprinklers_ordinary
          or (not has_ordinary_hazard and spares >= spare_sprinklers_light)))
        asks:
          spares: {title: Кількість запасних зрошувачів, kind: count}
          has_high_hazard: {title: Є секції класу HHP чи HHS}
          has_ordinary_hazard: {title: Є секції класу OH}
        remedy: Поповнити запас зрошувачів.
        withdrawn: 2026-12-20
        note: Редакцію датовано днем підписання наказу, хоча він набрав чинності лише після реєстрації. Не названо
          запасу модулів і піноутворювача.
      - from: 2025-03-12
        clause: розд. IV, гл. 2, п. 8
        evidence: read
        text: 'На об’єкті має бути запас зрошувачів: щонайменше {spare_sprinklers_light} для секцій класу LH,
          {spare_sprinklers_ordinary} — для OH, {spare_sprinklers_high} — для HHP і HHS. Резерв модулів має забезпечувати
          заміну всіх модулів найбільшого захищуваного приміщення, а резерв піноутворювача — бути не меншим за
          проєктну кількість, крім установлених законодавством випадків.'
        applies: has_sprinklers
        check: spares >= spare_sprinklers_high or (not has_high_hazard and (spares >= spare_sprinklers_ordinary
          or (not has_ordinary_hazard and spares >= spare_sprinklers_light)))
        asks:
          spares: {title: Кількість запасних зрошувачів, kind: count}
          has_high_hazard: {title: Є секції класу HHP чи HHS}
          has_ordinary_hazard: {title: Є секції класу OH}
        exceptions: За числами програма перевіряє лише зрошувачі; брак модулів чи піноутворювача записують відповіддю
          «ні» з підставою.
        remedy: Поповнити запас зрошувачів.
        note: Наказ чинний від дня опублікування; цього дня не встановлено, тому взято день реєстрації.
  fault_response:
    title: Про несправності систем повідомляють вчасно
    subject: site
    topic: systems
    urgency: planned
    editions:
      - from: 2025-02-28
        clause: розд. IV, гл. 5, п. 1
        evidence: read
        text: Про несправність повідомляють обслуговуючу організацію протягом {fault_report_max}. Її працівники
          прибувають протягом {city_arrival_max} у Києві, Севастополі, Сімферополі й обласних центрах і {arrival_max}
          в інших місцях; за наявності резервного обладнання несправність усувають протягом {repair_max} від прибуття.
        applies: has_systems and had_fault
        check: report_time <= fault_report_max and (arrival_time <= city_arrival_max or (not is_in_listed_city
          and arrival_time <= arrival_max)) and (not had_spares or repair_time <= repair_max)
        asks:
          had_fault: {title: Несправності систем були}
          report_time: {title: Час від виявлення до повідомлення, unit: год}
          arrival_time: {title: Час від повідомлення до прибуття, unit: год}
          is_in_listed_city: {title: 'Об’єкт у Києві, Севастополі, Сімферополі чи обласному центрі'}
          had_spares: {title: Було резервне обладнання}
          repair_time: {title: Час від прибуття до усунення, unit: год}
        exceptions: Обов’язком об’єкта є лише повідомлення; за прибуття й ремонт відповідає обслуговуюча організація.
        remedy: Установити порядок повідомлення про несправності та передбачити строки їх усунення в договорі.
        withdrawn: 2026-12-20
        note: Об’єктові ставилося за провину запізнення обслуговуючої організації.
      - from: 2025-03-12
        clause: розд. IV, гл. 5, п. 1
        evidence: read
        text: Про несправність системи повідомляють обслуговуючу організацію не пізніше ніж за {fault_report_max}
          після її виявлення.
        applies: has_systems and had_fault
        check: report_time <= fault_report_max
        asks:
          had_fault: {title: Несправності систем були}
          report_time: {title: Час від виявлення до повідомлення, unit: год}
        exceptions: За прибуття й ремонт відповідає обслуговуюча організація; їхніх строків об’єктові за порушення
          не зараховано.
        remedy: Установити порядок повідомлення про несправності.
        note: Наказ чинний від дня опублікування; цього дня не встановлено, тому взято день реєстрації.
values:
  spare_detector_share:
    title: Найменша частка запасних сповіщувачів
    override: never
    editions:
      - {from: 2025-02-28, value: '0,1', clause: 'розд. IV, гл. 2, п. 7', evidence: read}
  spare_sprinklers_light:
    title: Запас зрошувачів для класу LH
    override: never
    editions:
      - {from: 2025-02-28, value: 6, clause: 'розд. IV, гл. 2, п. 8', evidence: read}
  spare_sprinklers_ordinary:
    title: Запас зрошувачів для класу OH
    override: never
    editions:
      - {from: 2025-02-28, value: 24, clause: 'розд. IV, гл. 2, п. 8', evidence: read}
  spare_sprinklers_high:
    title: Запас зрошувачів для класів HHP і HHS
    override: never
    editions:
      - {from: 2025-02-28, value: 36, clause: 'розд. IV, гл. 2, п. 8', evidence: read}
  fault_report_max:
    title: Найбільший час до повідомлення про несправність
    override: never
    editions:
      - {from: 2025-02-28, value: 1 год, clause: 'розд. IV, гл. 5, п. 1', evidence: read}
  city_arrival_max:
    title: Найбільший час прибуття ремонтників у великому місті
    override: never
    editions:
      - {from: 2025-02-28, value: 12 год, clause: 'розд. IV, гл. 5, п. 1', evidence: read}
  arrival_max:
    title: Найбільший час прибуття ремонтників в інших місцях
    override: never
    editions:
      - {from: 2025-02-28, value: 24 год, clause: 'розд. IV, гл. 5, п. 1', evidence: read}
  repair_max:
    title: Найбільший час усунення несправності
    override: never
    editions:
      - {from: 2025-02-28, value: 24 год, clause: 'розд. IV, гл. 5, п. 1', evidence: read}
