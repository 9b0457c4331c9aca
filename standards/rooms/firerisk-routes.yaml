# Rooms of any shape, and routes through rooms, by forks and from mezzanines.
format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
formulas:
  given_floor_area:
    title: Площа підлоги
    symbol: S
    unit: м²
    result: floor_area
    editions:
      - evidence: assumed
        note: Див. уточнення D27.
        expression: area
        departures: [D27]
  shaped_free_volume:
    title: Вільний об’єм приміщення
    symbol: V_{в}
    unit: м³
    result: free_volume
    editions:
      - evidence: assumed
        note: Див. уточнення D27.
        expression: free_volume_share * floor_area * height
        departures: [D27]
  shaped_detectors_required:
    title: Потрібна кількість сповіщувачів у непрямокутному приміщенні
    symbol: N_{п.с}
    result: detectors_required
    takes:
      grid: {title: 'Кількість сповіщувачів у габаритах приміщення', symbol: 'N_{габ}'}
    editions:
      - evidence: assumed
        note: Див. уточнення D27.
        expression: ceil(grid * floor_area / (length * width))
        departures: [D27]
  designed_detectors_required:
    title: Потрібна кількість сповіщувачів полум’я, лінійних чи інших
    symbol: N_{п.с}
    result: detectors_required
    editions:
      - evidence: assumed
        note: Норм розміщення таких сповіщувачів у базі немає.
        cases:
          - variant: given
            expression: protection_detectors_by_design
            reason: її визначає проєкт
          - variant: installed
            expression: protection_detectors_count
            reason: проєктної кількості не задано, і прийнято, що встановлено всі потрібні
  undirected_people:
    title: Кількість людей, яким не призначено виходу
    symbol: N_{реш}
    takes:
      directed: {title: 'Людей, спрямованих до кожного відкритого виходу', symbol: 'N_{вих.i}'}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: people - sum(directed)
        departures: [D28]
  directed_exit_people:
    title: Кількість людей, які йдуть до виходу, за розподілом виконавця
    symbol: N
    result: exit_people
    takes:
      directed: {title: 'Людей, спрямованих до цього виходу', symbol: 'N_{вих}'}
      rest: {title: 'Кількість людей, яким не призначено виходу', symbol: 'N_{реш}'}
      capacity: {title: 'Пропускна здатність цього напрямку', symbol: 'Φ_{max}', unit: м²/хв}
      capacities: {title: 'Пропускна здатність кожного напрямку', symbol: 'Φ_{max.i}', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        cases:
          - variant: directed
            expression: directed
          - variant: rest
            expression: rest * capacity / sum(capacities)
          - variant: directed_and_rest
            expression: directed + rest * capacity / sum(capacities)
  old_exits_share:
    title: Частка людей, яка залишається наявним виходам
    symbol: α
    takes:
      old_capacities: {title: 'Пропускна здатність кожного наявного виходу', symbol: 'Φ_{н.i}', unit: м²/хв}
      capacities: {title: 'Пропускна здатність кожного напрямку', symbol: 'Φ_{max.i}', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: sum(old_capacities) / sum(capacities)
  remaining_exit_people:
    title: Кількість людей, які йдуть до наявного виходу після улаштування нових
    symbol: N
    result: exit_people
    takes:
      share: {title: 'Частка потоку', symbol: 'α'}
      stream_people: {title: 'Кількість людей у потоці', symbol: 'N'}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: share * stream_people
  branch_share:
    title: Частка потоку, що йде в цьому напрямку
    symbol: α
    takes:
      capacity: {title: 'Пропускна здатність цього напрямку', symbol: 'Φ_{max}', unit: м²/хв}
      capacities: {title: 'Пропускна здатність кожного напрямку', symbol: 'Φ_{max.i}', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: capacity / sum(capacities)
        departures: [D28]
  crossing_share:
    title: Частка наскрізного потоку, що йде до виходу
    symbol: α
    takes:
      stream_people: {title: 'Кількість людей самого приміщення, які йдуть до цього виходу', symbol: 'N'}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: stream_people / people
        departures: [D28]
  branch_people:
    title: Кількість людей у частині потоку
    symbol: N_{ч}
    takes:
      share: {title: 'Частка потоку', symbol: 'α'}
      stream_people: {title: 'Кількість людей у потоці', symbol: 'N'}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: share * stream_people
        separable: так
  branch_flow:
    title: Витрата частини потоку
    symbol: Φ_{ч}
    unit: м²/хв
    takes:
      share: {title: 'Частка потоку', symbol: 'α'}
      flow: {title: 'Витрата потоку', symbol: 'Φ', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: share * flow
        separable: так
  last_arrival:
    title: Час підходу останньої людини до дверей
    symbol: t
    unit: хв
    takes:
      arrivals: {title: 'Час надходження останньої людини кожного потоку', symbol: 'T_{i}', unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        expression: greatest(arrivals)
        departures: [D28]
        separable: так
  shut_in_probability:
    title: Імовірність своєчасної евакуації
    symbol: P
    editions:
      - evidence: assumed
        note: Див. уточнення D28.
        cases:
          - expression: 0
            reason: жоден вихід, який можна врахувати, не веде назовні
        departures: [D28]
  raised_height_factor:
    title: Поправка на висоту робочої зони антресолі
    symbol: z
    result: height_factor
    takes:
      mezzanine_elevation: {title: 'Висота антресолі над підлогою', symbol: 'h_{а}', unit: м}
    editions:
      - evidence: assumed
        note: Див. уточнення D29.
        expression: (working_height + mezzanine_elevation) / height * exp(height_factor_slope * (working_height + mezzanine_elevation)
          / height)
        departures: [D29]
  raised_critical_time:
    title: Критичний час пожежі для людей на антресолі
    symbol: τ_{к.а}
    unit: хв
    takes:
      hazard_times: {title: 'Критичний час за окремим небезпечним чинником на висоті антресолі', symbol: 'τ_{к.i}', unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D29.
        expression: min(critical_time, least(hazard_times))
        departures: [D29]
  room_volume:
    title: Об’єм приміщення
    symbol: V
    unit: м³
    result: volume
    editions:
      - evidence: assumed
        note: Див. уточнення D30.
        expression: floor_area * height
  filling_time:
    title: Час блокування сусіднього місця димом
    symbol: τ_{к.с}
    unit: хв
    takes:
      fire_volume: {title: 'Об’єм приміщення пожежі', symbol: 'V_{п}', unit: м³}
      next_volume: {title: 'Об’єм сусіднього приміщення чи шляху', symbol: 'V_{с}', unit: м³}
    editions:
      - evidence: assumed
        note: Див. уточнення D30.
        cases:
          - variant: solid
            expression: critical_time * ((fire_volume + next_volume) / fire_volume) ** (1 / 3)
          - variant: pool
            expression: critical_time * (fire_volume + next_volume) / fire_volume
            reason: горить розлив рідини
        departures: [D30]
  smoke_start_time:
    title: Час до початку руху людей, які бачать дим із сусіднього приміщення
    symbol: τ_{п.д}
    unit: хв
    takes:
      start: {title: 'Час до початку руху в задимленому приміщенні', symbol: 'τ_{п}', unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D30.
        expression: critical_time + start
        departures: [D30]
  basement_stairs_lead_up:
    title: Сходи з підвалу ведуть угору
    revision: так
    editions:
      - evidence: assumed
        note: Сходи, якими користуються лише люди з підвалу, розраховують як сходи вгору, хоч би як їх було описано.
        procedure: вид сходів за поверхами приміщень
        reads: [flights_per_storey]
values:
  flights_per_storey:
    title: Найменша правдоподібна довжина сходових маршів на поверх
    override: never
    editions:
      - value: 5 м
        evidence: assumed
        note: Слугує лише для застереження про сумнівні дані.
departures:
  D27:
    title: Непрямокутне приміщення
    text: Площу задав виконавець; довжина й ширина є габаритами приміщення. Кількість сповіщувачів у габаритах зменшено
      пропорційно площі й округлено до більшого цілого.
  D28:
    title: Маршрути
    text: Ворота й замкнені двері не є виходами. Люди, які йдуть крізь інше приміщення, перетинають його як коридор завширшки
      з прохід, розподіляються між виходами так само, як люди цього приміщення, і приєднуються до них перед дверима. На
      розгалуженні потік ділиться пропорційно пропускній здатності напрямків. Вихід, якому виконавець призначив людей,
      зберігає їх; люди заблокованого виходу йдуть до решти, а новий вихід забирає свою частку від усіх.
  D29:
    title: Антресоль
    text: Дим збирається під стелею, тому для людей на антресолі критичний час приміщення визначено ще раз, для робочої
      зони, піднятої на висоту антресолі, і взято менший із двох.
  D30:
    title: Дим у сусідньому приміщенні
    text: Сусіднє приміщення дим блокує тоді, коли критичний стан настав би у спільному об’ємі обох. Люди, які перебувають
      у ньому або бачать його крізь скління, рушають після появи диму, якщо їх не оповіщено раніше. Далі дим не простежено.
