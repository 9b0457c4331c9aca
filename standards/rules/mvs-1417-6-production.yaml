# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  duct_cleaning:
    title: Витяжку чистять за регламентом
    subject: site
    topic: ventilation
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.9
        evidence: read
        text: Витяжні пристрої та трубопроводи чистять за регламентом і записують це в журнал.
        applies: has_extraction
        remedy: Очистити витяжку й вести журнал її чищення.
  timber_in_workshop:
    title: Запас лісоматеріалів у цеху не перевищує потреби на одну зміну
    subject: room
    topic: woodworking
    urgency: immediate
    core: так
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
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.24, абз. 3
        evidence: read
        text: Після роботи прибирають стружку, тирсу, пил, мастила, лаки й клеї.
        applies: is_woodworking
        remedy: Прибрати приміщення й прибирати його після кожної зміни.
        withdrawn: 2026-12-20
        note: Захід вимагав прибирати щозміни, тоді як пункт говорить про кінець роботи.
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.24, абз. 3
        evidence: read
        text: Після роботи прибирають стружку, тирсу, пил, мастила, лаки й клеї.
        applies: is_woodworking
        remedy: Прибрати приміщення й прибирати його щоразу після закінчення роботи.
  machine_extraction:
    title: Верстати працюють із місцевою витяжкою
    subject: room
    topic: woodworking
    urgency: immediate
    core: так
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
    core: так
    duty: Прибирання пилу
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.17
        evidence: read
        text: Пил і стружку з конструкцій та устаткування прибирають із періодичністю, записаною в інструкції
          об’єкта.
        applies: has_woodworking
        check: interval_is_set and last_cleaning <= cleaning_interval
        asks:
          interval_is_set: {title: Періодичність прибирання записано в інструкції}
          cleaning_interval: {title: Періодичність за інструкцією, unit: діб}
          last_cleaning: {title: Останнє прибирання пилу з конструкцій, kind: date, unit: діб}
        remedy: Прибрати пил і записати періодичність прибирання в інструкцію.
        note: Вимогу було звужено до деревного пилу й не названо підлоги, стелі та стін.
        withdrawn: 2026-12-20
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.17
        evidence: read
        text: Де виділяються горючий пил і стружка, підлогу, стелю, стіни, конструкції та устаткування систематично
          прибирають із періодичністю, записаною в інструкції об’єкта.
        applies: has_combustible_dust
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
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.11
        evidence: read
        text: Під час роботи двері й люки циклонів і пилових камер мають бути зачинені; горючі відходи вчасно
          видаляють.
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
        text: Лінії первинної переробки волокнистих чи подрібнених горючих матеріалів повинні мати уловлювачі
          сторонніх предметів.
        applies: has_shredding
        remedy: Установити уловлювачі сторонніх предметів.
  dryer_cutoff:
    title: Сушарки захищено від перегріву
    subject: site
    topic: woodworking
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.21
        evidence: read
        text: Сушарки мають автоматично вимикати нагрів у разі перегріву; камери періодичної дії чистять перед
          кожним завантаженням.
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
  incompatible_substances:
    title: Несумісні речовини розділено
    subject: site
    topic: production
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.3
        evidence: read
        text: Не можна разом зберігати, перевозити й застосовувати поза технологічним процесом речовини, взаємодія
          яких спричиняє займання, вибух чи утворення горючих і токсичних газів.
        applies: has_production
        remedy: Розділити несумісні речовини.
  no_flame_signs:
    title: У небезпечних приміщеннях є знаки заборони вогню
    subject: site
    topic: production
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.4
        evidence: read
        text: У вибухопожежонебезпечних і пожежонебезпечних приміщеннях та на небезпечному устаткуванні вивішують
          знаки заборони відкритого вогню й попереджувальні знаки.
        applies: has_hazardous_rooms
        remedy: Вивісити знаки заборони відкритого вогню.
  process_interlocks:
    title: Вибухонебезпечний процес має автоматичний контроль
    subject: room
    topic: production
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.5
        evidence: read
        text: Виробництво, де є вибухопожежонебезпечні речовини, оснащують автоматичним контролем небезпечних
          параметрів, сигналізацією їхніх граничних значень і блокуваннями.
        applies: is_explosive and not is_store
        remedy: Оснастити обладнання автоматичним контролем, сигналізацією й блокуваннями.
  machines_sound:
    title: Обладнання справне, і його вчасно ремонтують
    subject: site
    topic: production
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.6, п. 7.7
        evidence: read
        text: Не можна працювати на обладнанні з несправностями, які можуть спричинити займання, чи з вимкненими
          контрольними приладами. Огляд і ремонт виконують за графіками.
        applies: has_production
        remedy: Зупинити несправне обладнання; затвердити графіки ремонту й дотримуватися їх.
  equipment_tight:
    title: Устаткування з вибухонебезпечним пилом чи парами герметичне
    subject: room
    topic: production
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.10
        evidence: read
        text: Устаткування, апарати й трубопроводи, у яких є речовини, що виділяють вибухопожежонебезпечні пари,
          гази чи пил, мають бути герметичними.
        applies: is_explosive and not is_store
        remedy: Усунути нещільності устаткування й трубопроводів.
  sparkless_tools:
    title: Інструмент не дає іскор
    subject: room
    topic: production
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.12
        evidence: read
        text: У вибухопожежонебезпечних приміщеннях застосовують інструмент із безіскрових матеріалів або у вибухобезпечному
          виконанні.
        applies: is_explosive
        remedy: Замінити інструмент безіскровим.
  sparkless_floors:
    title: Підлога, двері й сходи не дають іскор
    subject: room
    topic: production
    urgency: planned
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.13
        evidence: read
        text: У приміщеннях категорій А і Б покриття підлоги має бути негорючим і не давати іскор від удару; вікна,
          двері, металеві майданчики й сходи мають унеможливлювати іскроутворення.
        applies: is_explosive
        binds_designs_from: 2015-03-05
        remedy: Замінити покриття підлоги й елементи, що дають іскри.
  gas_analysers:
    title: Повітря контролюють газоаналізатори
    subject: room
    topic: production
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.14
        evidence: read
        text: Де речовини можуть утворити вибухонебезпечні концентрації газів чи парів, установлюють автоматичні
          газоаналізатори.
        applies: is_explosive and (liquids or not is_woodworking)
        exceptions: Якщо серійних газоаналізаторів для цієї речовини немає, повітря періодично аналізує лабораторія.
          Пилу вимога не стосується.
        remedy: Установити автоматичні газоаналізатори.
  liquid_delivery:
    title: Горючі рідини подають трубами або в закритій тарі
    subject: site
    topic: production
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.15
        evidence: read
        text: Горючі рідини й гази подають до робочих місць централізовано. Рідини дозволено доставляти в технологічно
          потрібній кількості в негорючій тарі, яка щільно закривається й не дає іскор.
        applies: has_production and has_flammables
        remedy: Замінити тару негорючою, що щільно закривається.
  oil_leaks:
    title: Підтікання мастила усунено, знежирюють безпечно
    subject: site
    topic: production
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.16, п. 7.18
        evidence: read
        text: Підтікання мастила негайно усувають і прибирають. Устаткування й деталі миють і знежирюють негорючими
          засобами чи іншими пожежобезпечними способами.
        applies: has_production
        remedy: Усунути підтікання; перейти на негорючі мийні засоби.
  paint_mixing:
    title: Фарбу готують окремо й подають готовою
    subject: site
    topic: painting
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.19
        evidence: read
        text: Лакофарбові матеріали подають на робочі місця готовими, у герметичній тарі чи трубами, не більше
          від змінної потреби. Їх готують на відкритому майданчику або в ізольованому приміщенні біля зовнішньої
          стіни, з вікнами й власним евакуаційним виходом.
        applies: has_painting
        remedy: Перенести приготування фарб в ізольоване приміщення чи на відкритий майданчик.
  impregnation_baths:
    title: Ванни з горючими рідинами мають кришки, злив і витяжку
    subject: site
    topic: production
    urgency: soon
    editions:
      - from: 2026-02-27
        clause: розд. VI, гл. 7, п. 7.22, п. 7.23
        evidence: read
        text: Після роботи просочувальні ванни й ванни з охолоджувальними горючими рідинами закривають кришками.
          Кожна ванна з горючою рідиною повинна мати аварійний злив у підземний резервуар поза будинком і місцеве
          видалення парів.
        applies: has_liquid_baths
        remedy: Обладнати ванни кришками, аварійним зливом і витяжкою.
