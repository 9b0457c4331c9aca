# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-696
  title: 'Про затвердження Інструкції про порядок утримання, обліку та перевірки технічного стану джерел зовнішнього
    протипожежного водопостачання : наказ МВС України від 15.06.2015 № 696, зареєстрований 03.07.2015 за № 780/27225'
  short: Наказ МВС № 696
facts:
  has_own_water_sources:
    title: На території об’єкта є гідранти, пожежні водойми чи водонапірні вежі
    yes_if: has_fire_reservoir or (has_hydrants and runs_outdoor_main)
    no_if: not has_fire_reservoir and not has_hydrants
requirements:
  water_source_inspection:
    title: Вододжерела оглядають навесні й восени
    subject: site
    topic: water
    urgency: soon
    core: так
    duty: Огляд вододжерел
    editions:
      - from: 2026-03-13
        clause: розд. IV, п. 6
        evidence: read
        text: Джерела зовнішнього протипожежного водопостачання на території об’єкта перевіряють у квітні — травні
          та вересні — жовтні й записують це в журнал.
        applies: has_own_water_sources
        check: last_inspection == 0
        asks:
          last_inspection: {title: Останній огляд, kind: date, seasons: '4-5, 9-10'}
        schedule: у квітні — травні та вересні — жовтні
        remedy: Оглянути вододжерела й зробити запис у журналі.
  water_flow_test:
    title: Вододжерела щовесни перевіряють із пуском води
    subject: site
    topic: water
    urgency: soon
    core: так
    duty: Перевірка вододжерел із пуском води
    editions:
      - from: 2026-03-13
        clause: розд. IV, п. 4, п. 6
        evidence: read
        text: Раз на рік, у квітні — травні, вододжерела перевіряють із пуском чи забором води й складають акт
          перевірки на водовіддачу.
        applies: has_own_water_sources
        check: last_test == 0
        asks:
          last_test: {title: Остання перевірка з пуском води, kind: date, seasons: 4-5}
        schedule: у квітні — травні
        remedy: Перевірити вододжерела з пуском води й скласти акт.
  hydrant_fault_act:
    title: Про несправний гідрант вчасно складено акт
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-03-13
        clause: розд. IV, п. 7, абз. 2
        evidence: read
        text: Акт про несправність гідранта на об’єкті складають не пізніше ніж за {hydrant_act_max} від дня її
          виявлення.
        applies: has_own_water_sources and has_hydrants and had_fault
        check: delay <= hydrant_act_max
        asks:
          had_fault: {title: Виявляли несправність гідранта}
          delay: {title: Час від виявлення до складання акта, unit: діб}
        remedy: Скласти акт виявлених несправностей.
  shut_off_notice:
    title: Про відключення водопроводу повідомляють заздалегідь
    subject: site
    topic: water
    urgency: soon
    editions:
      - from: 2026-03-13
        clause: розд. II, п. 6
        evidence: read
        text: Про ремонт із відключенням мережі, на якій є гідранти, пожежно-рятувальний підрозділ повідомляють
          щонайменше за {shut_off_notice_min}.
        applies: runs_outdoor_main and had_shut_off
        check: notice >= shut_off_notice_min
        asks:
          had_shut_off: {title: Мережу відключали для ремонту}
          notice: {title: За скільки повідомили, unit: год}
        remedy: Установити порядок повідомлення про відключення водопроводу.
values:
  hydrant_act_max:
    title: Строк складання акта про несправність гідранта
    override: never
    editions:
      - {from: 2026-03-13, value: 2 доби, clause: 'розд. IV, п. 7, абз. 2', evidence: read}
  shut_off_notice_min:
    title: Найменший строк повідомлення про відключення водопроводу
    override: never
    editions:
      - {from: 2026-03-13, value: 24 год, clause: 'розд. II, п. 6', evidence: read}
