# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: kmu-444
  title: 'Про затвердження Порядку здійснення навчання населення діям у надзвичайних ситуаціях : постанова Кабінету
    Міністрів України від 26.06.2013 № 444'
  short: Постанова КМУ № 444
facts:
  has_hazardous_work:
    title: Є роботи з підвищеною пожежною небезпекою
    yes_if: has_hot_work
    no_if: not has_production and not has_hot_work
requirements:
  yearly_briefing:
    title: Працівники щороку проходять інструктаж
    subject: site
    topic: organisation
    urgency: soon
    core: так
    duty: Інструктаж працівників
    editions:
      - from: 2026-01-01
        clause: п. 16, абз. 1
        evidence: read
        text: Інструктаж із пожежної безпеки проходять під час прийняття на роботу, а далі раз на {briefing_period}.
        check: last_briefing <= briefing_period
        asks:
          last_briefing: {title: Останній інструктаж, kind: date, unit: міс}
        remedy: Провести інструктаж і записати його в журналі.
  officials_training:
    title: Посадові особи пройшли навчання й перевірку знань
    subject: site
    topic: organisation
    urgency: soon
    core: так
    duty: Навчання посадових осіб
    editions:
      - from: 2026-01-01
        clause: п. 16, абз. 2
        evidence: read
        text: Посадові особи проходять навчання й перевірку знань із пожежної безпеки до початку виконання обов’язків,
          а далі раз на {officials_training_period}.
        check: last_training <= officials_training_period
        asks:
          last_training: {title: Останнє навчання, kind: date, unit: міс}
        remedy: Організувати навчання й перевірку знань посадових осіб.
  fire_minimum:
    title: Працівники небезпечних робіт пройшли пожежно-технічний мінімум
    subject: site
    topic: organisation
    urgency: soon
    core: так
    duty: Перевірка знань на пожежонебезпечних роботах
    editions:
      - from: 2026-01-01
        clause: п. 16, абз. 3
        evidence: read
        text: До робіт із підвищеною пожежною небезпекою приймають після пожежно-технічного мінімуму; знання цих
          працівників перевіряють раз на {fire_minimum_period}.
        applies: has_hazardous_work
        check: all_are_trained and last_test <= fire_minimum_period
        asks:
          all_are_trained: {title: Усі пройшли пожежно-технічний мінімум}
          last_test: {title: Остання перевірка знань, kind: date, unit: міс}
        remedy: Провести пожежно-технічний мінімум і перевірку знань.
values:
  briefing_period:
    title: Періодичність інструктажу
    override: never
    editions:
      - {from: 2026-01-01, value: 12 міс, clause: 'п. 16, абз. 1', evidence: read}
  officials_training_period:
    title: Періодичність навчання посадових осіб
    override: never
    editions:
      - {from: 2026-01-01, value: 36 міс, clause: 'п. 16, абз. 2', evidence: read}
  fire_minimum_period:
    title: Періодичність перевірки знань на небезпечних роботах
    override: never
    editions:
      - {from: 2026-01-01, value: 12 міс, clause: 'п. 16, абз. 3', evidence: read}
