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
      визначає, як його ділити. Вогнегасники різних типів зараховано як частки їхніх власних норм; типи, яких немає
      в таблиці для цього приміщення, не зараховано.'
