# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-136
  title: 'Про затвердження Правил підтримання експлуатаційної придатності (обслуговування) систем протипожежного
    захисту будинків, будівель, споруд та їх частин : наказ МВС України від 28.02.2025 № 136, зареєстрований 12.03.2025
    за № 402/43808'
  short: Наказ МВС № 136
requirements:
  panel_daily_check:
    title: Прилад сигналізації щодня перевіряють
    subject: site
    topic: systems
    urgency: soon
    duty: Перевірка приладу сигналізації
    editions:
      - from: 2025-03-12
        clause: додаток 7, розд. I, п. 1
        evidence: read
        text: Приймально-контрольний прилад перевіряють щодня, щоб підтвердити, що в системі немає несправностей.
        applies: has_alarm
        check: last_check <= daily_period
        asks:
          last_check: {title: Остання перевірка, kind: date, unit: діб}
        remedy: Організувати щоденну перевірку приладу.
  detectors_quarterly_check:
    title: Сповіщувачі й резервне живлення щокварталу перевіряють
    subject: site
    topic: systems
    urgency: soon
    duty: Перевірка сповіщувачів і резервного живлення
    editions:
      - from: 2025-03-12
        clause: додаток 7, розд. I, п. 2
        evidence: read
        text: Щокварталу перевіряють, чи сповіщувачі цілі й доступні, чи навколо них вільний простір радіусом
          від {detector_clearance_min} і чи працює резервне живлення.
        applies: has_alarm
        check: last_check == 0 and clearance >= detector_clearance_min
        asks:
          last_check: {title: Остання перевірка, kind: date, seasons: '1-3, 4-6, 7-9, 10-12'}
          clearance: {title: Вільний радіус навколо сповіщувачів, unit: м}
        schedule: щокварталу
        remedy: Перевірити сповіщувачі й резервне живлення; звільнити простір навколо сповіщувачів.
  alarm_service:
    title: Сигналізацію щокварталу обслуговують
    subject: site
    topic: systems
    urgency: soon
    core: так
    duty: Технічне обслуговування сигналізації
    editions:
      - from: 2025-03-12
        clause: додаток 8, розд. I, п. 1
        evidence: read
        text: Щокварталу виконують технічне обслуговування сповіщувачів, приладу, джерел живлення й пристрою передавання
          тривожних сповіщень.
        applies: has_alarm
        check: last_service == 0
        asks:
          last_service: {title: Останнє обслуговування, kind: date, seasons: '1-3, 4-6, 7-9, 10-12'}
        schedule: щокварталу
        remedy: Замовити технічне обслуговування сигналізації.
  sprinkler_weekly_check:
    title: Пожежогасіння щотижня перевіряють
    subject: site
    topic: systems
    urgency: soon
    duty: Перевірка пожежогасіння
    editions:
      - from: 2025-03-12
        clause: додаток 7, розд. II, п. 1
        evidence: read
        text: Щотижня записують покази манометрів і рівні води, перевіряють засувки й автоматичний пуск насосів.
          Тиск повітря в секціях не повинен спадати за тиждень більше ніж на {air_loss_max}.
        applies: has_sprinklers
        check: last_check <= weekly_period and (not has_air_sections or air_loss <= air_loss_max)
        asks:
          last_check: {title: Остання перевірка, kind: date, unit: діб}
          has_air_sections: {title: 'Є повітряні, водоповітряні секції чи секції попередньої дії'}
          air_loss: {title: Спад тиску за тиждень, unit: кПа}
        remedy: Організувати щотижневу перевірку системи пожежогасіння й усунути витоки повітря.
  sprinkler_batteries:
    title: Акумулятори пожежогасіння щомісяця перевіряють
    subject: site
    topic: systems
    urgency: soon
    duty: Перевірка акумуляторів пожежогасіння
    editions:
      - from: 2025-03-12
        clause: додаток 7, розд. II, п. 2
        evidence: read
        text: Щомісяця перевіряють рівень і густину електроліту в усіх свинцево-кислотних акумуляторах системи
          пожежогасіння.
        applies: has_sprinklers and has_batteries
        check: last_check == 0
        asks:
          has_batteries: {title: Є свинцево-кислотні акумулятори}
          last_check: {title: Остання перевірка, kind: date, seasons: '1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12'}
        schedule: щомісяця
        remedy: Перевірити акумулятори.
  smoke_control_checks:
    title: Протидимний захист регулярно оглядають
    subject: site
    topic: systems
    urgency: soon
    duty: Огляд протидимного захисту
    editions:
      - from: 2025-03-12
        clause: додаток 7, розд. III
        evidence: read
        text: Компоненти протидимного захисту оглядають щодня, а цілісність повітроводів і натяг пасів перевіряють
          щотижня.
        applies: has_smoke_vents
        check: last_look <= daily_period and last_check <= weekly_period
        asks:
          last_look: {title: Останній зовнішній огляд, kind: date, unit: діб}
          last_check: {title: Остання перевірка повітроводів і пасів, kind: date, unit: діб}
        remedy: Організувати огляди протидимного захисту.
  fire_door_checks:
    title: Протипожежні двері й завіси регулярно оглядають
    subject: site
    topic: systems
    urgency: soon
    duty: Огляд протипожежних дверей і завіс
    editions:
      - from: 2025-03-12
        clause: додаток 7, розд. IV, п. 2, п. 3
        evidence: read
        text: Ущільнення, пристрої самозачинення й скло протипожежних дверей оглядають щодня, а завіси перевіряють
          щотижня.
        applies: has_systems and (has_fire_doors or has_curtains)
        check: last_look <= daily_period and (not has_curtains or last_curtain_check <= weekly_period)
        asks:
          last_look: {title: Останній огляд дверей, kind: date, unit: діб}
          last_curtain_check: {title: Остання перевірка завіс, kind: date, unit: діб}
        remedy: Організувати огляди протипожежних дверей і завіс.
  inspection_act_sent:
    title: Копію акта технічного обстеження надіслано вчасно
    subject: site
    topic: systems
    urgency: planned
    editions:
      - from: 2025-03-12
        clause: розд. IV, гл. 4, п. 2
        evidence: read
        text: Працездатність систем перевіряють систематично, а копію акта технічного обстеження надсилають уповноваженому
          органу не пізніше ніж за {act_copy_max} від дня його складання.
        applies: has_systems
        check: delay <= act_copy_max
        asks:
          delay: {title: Час від складання останнього акта до надсилання копії, unit: діб}
        remedy: Надіслати копію акта технічного обстеження.
  readiness_act_sent:
    title: Копію акта готовності нової системи надіслано вчасно
    subject: site
    topic: systems
    urgency: planned
    editions:
      - from: 2025-03-12
        clause: розд. III, гл. 3, п. 7
        evidence: read
        text: Копію акта підтвердження готовності нової системи до експлуатації надсилають уповноваженому органу
          не пізніше ніж за {readiness_copy_max} від дня його підписання.
        applies: has_systems and has_new_system
        check: delay <= readiness_copy_max
        asks:
          has_new_system: {title: Систему введено в дію за цими Правилами}
          delay: {title: Час від підписання акта до надсилання копії, unit: діб}
        remedy: Надіслати копію акта підтвердження готовності.
  life_extension:
    title: Строк експлуатації подовжено належно
    subject: site
    topic: systems
    urgency: soon
    editions:
      - from: 2025-03-12
        clause: розд. V, п. 2, п. 3
        evidence: read
        text: Після технічного обстеження строк експлуатації системи подовжують наказом не більше ніж на {life_extension_max}.
          Уповноважений орган повідомляють про це не пізніше ніж за {extension_notice_max}.
        applies: has_extended_systems
        check: extension <= life_extension_max and notice_delay <= extension_notice_max
        asks:
          extension: {title: На який строк подовжено, unit: рік}
          notice_delay: {title: Час від наказу до повідомлення, unit: міс}
        remedy: Оформити подовження наказом і повідомити уповноважений орган.
values:
  daily_period:
    title: Періодичність щоденних робіт
    override: never
    editions:
      - {from: 2025-03-12, value: 1 доба, clause: додаток 7, evidence: read}
  weekly_period:
    title: Періодичність щотижневих робіт
    override: never
    editions:
      - {from: 2025-03-12, value: 7 діб, clause: додаток 7, evidence: read}
  detector_clearance_min:
    title: Найменший вільний радіус навколо сповіщувача
    override: never
    editions:
      - {from: 2025-03-12, value: '0,5 м', clause: 'додаток 7, розд. I, п. 2', evidence: read}
  air_loss_max:
    title: Найбільший спад тиску повітря за тиждень
    override: never
    editions:
      - {from: 2025-03-12, value: 100 кПа, clause: 'додаток 7, розд. II, п. 1', evidence: read}
  act_copy_max:
    title: Строк надсилання копії акта
    override: never
    editions:
      - {from: 2025-03-12, value: 30 діб, clause: 'розд. IV, гл. 4, п. 2', evidence: read}
  readiness_copy_max:
    title: Строк надсилання копії акта готовності
    override: never
    editions:
      - {from: 2025-03-12, value: 30 діб, clause: 'розд. III, гл. 3, п. 7', evidence: read}
  life_extension_max:
    title: Найбільший строк подовження експлуатації системи
    override: never
    editions:
      - {from: 2025-03-12, value: 5 років, clause: 'розд. V, п. 2', evidence: read}
  extension_notice_max:
    title: Строк повідомлення про подовження експлуатації
    override: never
    editions:
      - {from: 2025-03-12, value: 1 міс, clause: 'розд. V, п. 2, п. 3', evidence: read}
