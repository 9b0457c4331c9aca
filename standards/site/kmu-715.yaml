format: 1
document:
  id: kmu-715
  title: >-
    Про затвердження критеріїв, за якими оцінюється ступінь ризику від провадження господарської діяльності
    та визначається періодичність здійснення планових заходів державного нагляду (контролю) у сфері техногенної
    та пожежної безпеки Державною службою з надзвичайних ситуацій : постанова КМУ від 05.09.2018 № 715
    (зі змінами за постановою № 1395, текст від 21.12.2022)
  short: Постанова КМУ № 715
values:
  kind_points:
    title: Бали за вид об’єкта
    symbol: Б
    rows:
      explosive: категорія А або Б
      unlisted: категорія Г або Д (у переліку немає)
      high_hazard: об’єкт підвищеної небезпеки
      critical_major: критична інфраструктура I–II категорії
      critical_minor: критична інфраструктура III–IV категорії
      metro: метрополітен
      heritage_national: пам’ятка національного значення
      heritage_local: пам’ятка місцевого значення
      basement: підвальні поверхи, що експлуатуються
    editions:
      - from: 2022-12-21
        table:
          explosive: 36
          unlisted: 0
          high_hazard: 31
          critical_major: 35
          critical_minor: 15
          metro: 28
          heritage_national: 30
          heritage_local: 10
          basement: 10
        clause: додаток 2, критерій 1
        evidence: read
  production_points:
    title: Бали за виробничу будівлю категорії В
    symbol: S
    editions:
      - from: 2022-12-21
        scale:
          - below: 1000 м²
            points: 5
          - below: 5000 м²
            points: 15
          - points: 36
        clause: додаток 2, критерій 1
        evidence: read
  warehouse_points:
    title: Бали за складську будівлю категорії В
    symbol: S
    editions:
      - from: 2022-12-21
        scale:
          - below: 5000 м²
            points: 5
          - below: 10000 м²
            points: 15
          - points: 36
        clause: додаток 2, критерій 1
        evidence: read
  area_points:
    title: Бали за площу об’єкта
    symbol: S
    editions:
      - from: 2022-12-21
        scale:
          - up_to: 300 м²
            points: 1
          - up_to: 2000 м²
            points: 13
          - up_to: 7500 м²
            points: 21
          - up_to: 20000 м²
            points: 26
          - points: 31
        clause: додаток 2, критерій 2
        evidence: read
  staff_points:
    title: Бали за людей, які перебувають постійно
    symbol: N
    editions:
      - from: 2022-12-21
        scale:
          - below: 50
            points: 5
          - up_to: 400
            points: 10
          - points: 15
        clause: додаток 2, критерій 3
        evidence: read
  visitor_points:
    title: Бали за людей, які перебувають періодично
    symbol: N
    editions:
      - from: 2022-12-21
        scale:
          - below: 100
            points: 5
          - up_to: 1000
            points: 10
          - points: 15
        clause: додаток 2, критерій 3
        evidence: read
  height_points:
    title: Бали за умовну висоту
    symbol: H
    editions:
      - from: 2022-12-21
        scale:
          - below: 9 м
            points: 5
          - up_to: 26,5 м
            points: 10
          - up_to: 47 м
            points: 20
          - points: 30
        clause: додаток 2, критерій 4
        evidence: read
  death_points:
    title: Бали за загиблих протягом п’яти років
    symbol: N
    editions:
      - from: 2022-12-21
        scale:
          - up_to: 0
            points: 0
          - up_to: 2
            points: 10
          - points: 20
        clause: додаток 2, критерій 5
        evidence: read
  injury_points:
    title: Бали за постраждалих протягом п’яти років
    symbol: N
    editions:
      - from: 2022-12-21
        scale:
          - up_to: 0
            points: 0
          - up_to: 4
            points: 5
          - points: 10
        clause: додаток 2, критерій 5
        evidence: read
  damage_points:
    title: Бали за збитки від подій
    symbol: Б
    rows:
      large: великі збитки
      very_large: особливо великі збитки
    editions:
      - from: 2022-12-21
        table:
          large: 10
          very_large: 15
        clause: додаток 2, критерій 5
        evidence: read
  emergency_points:
    title: Бали за надзвичайну ситуацію
    symbol: Б
    rows:
      state: надзвичайна ситуація державного рівня
      regional: надзвичайна ситуація регіонального рівня
      local: надзвичайна ситуація місцевого рівня
      site: надзвичайна ситуація об’єктового рівня
    editions:
      - from: 2022-12-21
        table:
          state: 20
          regional: 15
          local: 10
          site: 5
        clause: додаток 2, критерій 5
        evidence: read
  consequence_points:
    title: Бали за клас наслідків об’єкта, що будується
    symbol: Б
    rows:
      cc1: СС1
      cc2: СС2
      cc3: СС3
    editions:
      - from: 2022-12-21
        table:
          cc1: 11
          cc2: 21
          cc3: 41
        clause: додаток 2, критерій 6
        evidence: read
  remedied_points:
    title: Бали за вчасно усунені порушення
    symbol: N
    editions:
      - from: 2022-12-21
        scale:
          - up_to: 0
            points: 0
          - up_to: 2
            points: 1
          - up_to: 10
            points: 3
          - points: 5
        clause: додаток 2, критерій 7
        evidence: read
  unremedied_points:
    title: Бали за неусунені порушення
    symbol: N
    editions:
      - from: 2022-12-21
        scale:
          - up_to: 0
            points: 0
          - up_to: 2
            points: 10
          - up_to: 10
            points: 20
          - points: 25
        clause: додаток 2, критерій 7
        evidence: read
  inspection_classes:
    title: Ступені ризику від провадження господарської діяльності
    symbol: Б
    editions:
      - from: 2022-12-21
        scale:
          - class: low
            title: незначний
            up_to: 20
          - class: medium
            title: середній
            up_to: 40
          - class: high
            title: високий
        clause: п. 4
        evidence: read
        note: Датою редакції в усіх значеннях цієї постанови є дата звіреного тексту; давніших редакцій не звірено.
  inspection_periods:
    title: Найменший проміжок між плановими перевірками
    symbol: T
    rows:
      low: незначний ступінь ризику
      medium: середній ступінь ризику
      high: високий ступінь ризику
    editions:
      - from: 2022-12-21
        table:
          low: 5 років
          medium: 3 роки
          high: 2 роки
        clause: п. 5
        evidence: read
        note: >-
          Постанова КМУ № 1355 від 28.10.2026 скорочує проміжок для високого ступеня до одного року; на
          час звіряння (листопад 2026 року) вона не набрала чинності.
formulas:
  inspection_criterion_1:
    title: Бали за вид об’єкта
    symbol: Б_{1}
    editions:
      - clause: додаток 2, критерій 1
        evidence: read
        procedure: найбільший із балів за таблицями
        reads: [kind_points, production_points, warehouse_points]
  inspection_criterion_2:
    title: Бали за площу об’єкта
    symbol: Б_{2}
    editions:
      - clause: додаток 2, критерій 2
        evidence: read
        procedure: найбільший із балів за таблицями
        reads: [area_points]
  inspection_criterion_3:
    title: Бали за кількість людей
    symbol: Б_{3}
    editions:
      - clause: додаток 2, критерій 3
        evidence: read
        procedure: найбільший із балів за таблицями
        reads: [staff_points, visitor_points]
  inspection_criterion_4:
    title: Бали за умовну висоту
    symbol: Б_{4}
    editions:
      - clause: додаток 2, критерій 4
        evidence: read
        procedure: найбільший із балів за таблицями
        reads: [height_points]
  inspection_criterion_5:
    title: Бали за події протягом п’яти років
    symbol: Б_{5}
    editions:
      - clause: додаток 2, критерій 5
        evidence: read
        procedure: найбільший із балів за таблицями
        reads: [death_points, injury_points, damage_points, emergency_points]
  inspection_criterion_6:
    title: Бали за клас наслідків
    symbol: Б_{6}
    editions:
      - clause: додаток 2, критерій 6
        evidence: read
        procedure: найбільший із балів за таблицями
        reads: [consequence_points]
  inspection_criterion_7:
    title: Бали за порушення протягом п’яти років
    symbol: Б_{7}
    editions:
      - clause: додаток 2, критерій 7
        evidence: read
        procedure: найбільший із балів за таблицями
        reads: [remedied_points, unremedied_points]
  inspection_points:
    title: Сума балів
    symbol: Б
    takes:
      criteria:
        title: Бали за критерій
        symbol: Б_{i}
    editions:
      - clause: додаток 2
        evidence: read
        expression: sum(criteria)
  inspection_period:
    title: Найменший проміжок між плановими перевірками
    symbol: T_{пер}
    unit: рік
    editions:
      - clause: 5
        evidence: read
        procedure: за таблицею
        reads: [inspection_periods]
  inspection_class:
    title: Ступінь ризику для планових перевірок
    editions:
      - clause: п. 4
        evidence: read
        judges: inspection_points
        against: inspection_classes
