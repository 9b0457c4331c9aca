format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
formulas:
  extinguisher_blocks:
    title: Кількість повних площ останнього рядка норм
    symbol: m
    takes:
      last_area: {title: Площа останнього рядка норм, symbol: 'S_{гр}', unit: м²}
    editions:
      - evidence: assumed
        note: Див. уточнення D26.
        expression: floor(floor_area / last_area)
        departures: [D26]
  extinguisher_rest:
    title: Залишок площі
    symbol: S_{зал}
    unit: м²
    takes:
      last_area: {title: Площа останнього рядка норм, symbol: 'S_{гр}', unit: м²}
    editions:
      - evidence: assumed
        note: Див. уточнення D26.
        expression: floor_area - extinguisher_blocks * last_area
        reads: [extinguisher_rest_min]
  extinguisher_share:
    title: Забезпеченість вогнегасниками
    symbol: k_{в}
    takes:
      installed: {title: Наявна кількість вогнегасників кожного типу, symbol: 'N_{i}'}
      required: {title: Потрібна кількість вогнегасників цього типу, symbol: 'n_{i}'}
    editions:
      - evidence: assumed
        note: Див. уточнення D26.
        cases:
          - expression: sum(installed / required)
          - variant: nothing
            expression: 0
            reason: вогнегасників, які зараховують для цього приміщення, немає
        departures: [D26]
  extinguishers_missing:
    title: Кількість вогнегасників ВП-5, якої бракує
    symbol: Δn
    editions:
      - evidence: assumed
        note: Див. уточнення D26.
        expression: ceil((1 - extinguisher_share) * extinguishers_required)
  extension_is_too_long:
    title: Експлуатацію подовжено на задовгий строк
    takes:
      time: {title: 'Час експлуатації', symbol: 'τ', unit: год}
      life: {title: 'Строк служби за паспортом', symbol: 'T_{в}', unit: год}
      left: {title: 'Час до кінця подовження', symbol: 'Δτ', unit: рік}
    editions:
      - evidence: assumed
        note: Подовження відраховують від кінця строку служби.
        condition: time + left > life + life_extension_max
  longest_extension_is_over:
    title: Найдовше дозволене подовження минуло
    takes:
      time: {title: 'Час експлуатації', symbol: 'τ', unit: год}
      life: {title: 'Строк служби за паспортом', symbol: 'T_{в}', unit: год}
    editions:
      - evidence: assumed
        note: Подовження відраховують від кінця строку служби.
        condition: time > life + life_extension_max
  extinguishers_by_fire_class:
    title: Вогнегасники оцінюють за класом пожежі й вогнегасною здатністю
    revision: так
    editions:
      - evidence: assumed
        note: Зараховано газові вогнегасники й рівноцінну заміну типів; в електрощитовій водяних і водопінних не зараховано.
        procedure: таблиці норм за призначенням приміщення
  unrated_extinguishers:
    title: Кількість вогнегасників із невизначеною вогнегасною здатністю
    symbol: N_{н}
    editions:
      - evidence: assumed
        note: Типи, яких немає в додатку 9, а для пожежі класу B — і водяні.
        procedure: за описом об’єкта
  extinguishers_installed:
    title: Наявна кількість вогнегасників
    symbol: N
    takes:
      counts: {title: 'Кількість вогнегасників кожного типу', symbol: 'N_{i}'}
    editions:
      - evidence: assumed
        note: Усі типи разом.
        cases:
          - expression: sum(counts)
          - variant: nothing
            expression: 0
            reason: вогнегасників немає
  extinguishers_needed:
    title: Потрібна кількість вогнегасників разом із наявними
    symbol: N_{п}
    editions:
      - evidence: assumed
        note: Якщо доповнювати вогнегасниками ВП-5.
        expression: extinguishers_installed + extinguishers_missing
  remedies_cost:
    title: Вартість усунення порушень поза планами, за оцінками виконавця
    symbol: В_{ус}
    unit: грн
    takes:
      costs: {title: Вартість усунення одного порушення, symbol: 'В_{i}', unit: грн}
    editions:
      - evidence: assumed
        note: Порушень, які усуває оплачений захід плану, вдруге не враховано.
        expression: sum(costs)
  measures_cost:
    title: Вартість усіх заходів із відомою вартістю
    symbol: В_{з}
    unit: грн
    takes:
      costs: {title: Вартість планів або усунення порушень, symbol: 'В_{i}', unit: грн}
    editions:
      - evidence: assumed
        note: Сума планів і заходів поза ними.
        expression: sum(costs)
departures:
  D26:
    title: Кількість вогнегасників
    text: 'Для площі, більшої за останній рядок норм, залишок віднесено до першого рядка, що його вміщує: наказ не
      визначає, як його ділити. Вогнегасники різних типів зараховано як частки їхніх власних норм; норму виконано й тоді,
      коли сумарна вогнегасна здатність не менша, ніж у найслабшого дозволеного набору переносних порошкових. Для
      електрощитової водяних і водопінних не зараховано, а газові взято за розділом I додатка 6 або, для категорій
      Г і Д, за розділом II.'
