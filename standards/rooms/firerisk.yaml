format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
values:
  working_height:
    title: Висота робочої зони
    symbol: h
    editions:
      - value: 1,7 м
        evidence: assumed
        note: Див. уточнення D19.
  layer_height_max:
    title: Найбільша висота, яку враховує поправка на висоту
    symbol: H_{z}
    editions:
      - value: 6 м
        evidence: assumed
        note: Див. уточнення D19.
  height_factor_slope:
    title: Коефіцієнт поправки на висоту
    symbol: k_{z}
    editions:
      - value: 1,4
        evidence: assumed
        note: Див. уточнення D19.
  visibility_constant:
    title: Стала зв’язку видимості з оптичною густиною диму
    symbol: k_{вид}
    override: stricter
    editions:
      - value: 2,38
        evidence: assumed
        note: Звичне значення у відкритих програмних реалізаціях.
  small_pool_area:
    title: Найменша площа розливу, яку приймають без застереження
    symbol: F_{min}
    override: never
    editions:
      - value: 1 м²
        evidence: assumed
        note: Що менший розлив, то довший критичний час.
  usual_aisle_width:
    title: Ширина проходу, якщо її не задано
    symbol: δ_{пр}
    editions:
      - value: 1 м
        evidence: assumed
        note: Вузький прохід між верстатами чи меблями.
  densest_flow:
    title: Найбільша щільність потоку
    symbol: D_{max}
    at_most: 1
    editions:
      - value: 0,9
        evidence: assumed
        note: Останній рядок таблиці параметрів потоку.
  door_intensity_max:
    title: Найбільша інтенсивність руху в дверях
    symbol: q_{дв}
    editions:
      - value: 8,5 м/хв
        evidence: assumed
        note: Загальноприйняте для цієї моделі значення; див. уточнення D21.
  door_intensity_base:
    title: Вільний член інтенсивності руху у вузьких дверях
    symbol: a_{дв}
    editions:
      - value: 2,5 м/хв
        evidence: assumed
        note: Загальноприйняте для цієї моделі значення; див. уточнення D21.
  door_intensity_slope:
    title: Множник інтенсивності руху у вузьких дверях
    symbol: b_{дв}
    editions:
      - value: 3,75 1/хв
        evidence: assumed
        note: Загальноприйняте для цієї моделі значення; див. уточнення D21.
  start_time_base:
    title: Найменший час до початку руху в приміщенні пожежі
    symbol: τ_{0.п}
    at_least: 1 с
    editions:
      - value: 5 с
        evidence: assumed
        note: Див. уточнення D23.
  start_time_per_area:
    title: Приріст часу до початку руху з площею
    symbol: k_{S.п}
    at_least: 0 с/м²
    editions:
      - value: 0,01 с/м²
        evidence: assumed
        note: Див. уточнення D23.
  single_exit_people_max:
    title: Найбільша кількість людей у приміщенні з одним виходом
    symbol: N_{1}
    override: stricter
    editions:
      - value: 50
        evidence: assumed
        note: Для сценаріїв на дати, раніші за звірену редакцію Правил пожежної безпеки, узято її значення.
  single_exit_area_max:
    title: Найбільша площа приміщення категорії В з одним виходом
    symbol: S_{1}
    override: stricter
    editions:
      - value: 1000 м²
        evidence: assumed
        note: Для сценаріїв на дати, раніші за ДБН В.2.2-27:2025, узято його значення.
  scenario_limit:
    title: Допустимий ризик за сценаріями
    symbol: '[R]'
    override: stricter
    editions:
      - value: 1e-5 1/рік
        evidence: assumed
        note: Верхня межа умовно прийнятного ризику за наказом МВС № 627; застосовується для вибору плану на будь-яку
          дату.
  unreachable_margin:
    title: Допуск до найменшого досяжного ризику
    symbol: k_{доп}
    at_least: 1
    editions:
      - value: 1,1
        evidence: assumed
        note: Див. уточнення D25.
  new_exit_width:
    title: Ширина нового виходу
    symbol: δ_{нов}
    editions:
      - value: 1,2 м
        evidence: assumed
        note: Звичайні двостулкові двері.
formulas:
  building_area:
    title: Площа будівлі
    symbol: S
    unit: м²
    result: floor_area
    takes:
      room_areas: {title: Площа приміщення, symbol: 'S_{i}', unit: м²}
    editions:
      - evidence: assumed
        note: Сума площ приміщень, якщо загальної площі не задано.
        cases:
          - expression: sum(room_areas)
          - variant: given
            expression: area
  building_people:
    title: Кількість людей у будівлі
    symbol: N
    result: people
    takes:
      room_people: {title: Кількість людей у приміщенні, symbol: 'N_{i}'}
    editions:
      - evidence: assumed
        note: Сума за приміщеннями.
        expression: sum(room_people)
  height_factor:
    title: Поправка на висоту робочої зони
    symbol: z
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: working_height / min(height, layer_height_max) * exp(height_factor_slope * working_height / min(height,
          layer_height_max))
        departures: [D19]
  visibility_limit:
    title: Оптична густина диму за найменшої допустимої видимості
    symbol: μ_{вид}
    unit: Нп/м
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: visibility_constant / visibility_distance
  pool_constant:
    title: Стала наростання небезпечних чинників для розливу рідини
    symbol: K_{р}
    unit: с
    editions:
      - evidence: assumed
        note: Див. уточнення D20.
        expression: air_heat_content * free_volume / (combustion_efficiency * (1 - heat_loss_share) * material_heat
          * material_burning_rate * fire_pool_area)
        departures: [D20]
  room_visibility_is_reached:
    title: Критичний стан за втратою видимості настає
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі не має додатного значення.
        condition: visibility_limit < height_factor * smoke_ceiling
  visibility_growth:
    title: Показник критичного стану за втратою видимості
    symbol: X_{вид}
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: log(1 / (1 - visibility_limit / (height_factor * smoke_ceiling)))
        departures: [D19]
  room_critical_time_visibility:
    title: Критичний час за втратою видимості
    symbol: τ_{к.вид}
    unit: хв
    result: critical_time_visibility
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        cases:
          - variant: solid
            expression: (growth_constant * visibility_growth) ** (1 / 3)
          - variant: pool
            expression: pool_constant * visibility_growth
  room_oxygen_is_reached:
    title: Критичний стан за нестачею кисню настає
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі не має додатного значення.
        condition: oxygen_initial - oxygen_critical < height_factor * (oxygen_demand + oxygen_initial)
  oxygen_growth:
    title: Показник критичного стану за нестачею кисню
    symbol: X_{O2}
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: log(1 / (1 - (oxygen_initial - oxygen_critical) / (height_factor * (oxygen_demand + oxygen_initial))))
        departures: [D19]
  room_critical_time_oxygen:
    title: Критичний час за нестачею кисню
    symbol: τ_{к.O2}
    unit: хв
    result: critical_time_oxygen
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        cases:
          - variant: solid
            expression: (growth_constant * oxygen_growth) ** (1 / 3)
          - variant: pool
            expression: pool_constant * oxygen_growth
  room_heat_is_reached:
    title: Критичний стан за температурою настає
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі не має додатного значення.
        condition: initial_temperature < room_critical_temperature
  heat_growth:
    title: Показник критичного стану за температурою
    symbol: X_{t}
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: log(1 + (room_critical_temperature - initial_temperature) / (height_factor * (kelvin_offset +
          initial_temperature)))
        departures: [D19]
  room_critical_time_heat:
    title: Критичний час за температурою
    symbol: τ_{к.t}
    unit: хв
    result: critical_time_heat
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        cases:
          - variant: solid
            expression: (growth_constant * heat_growth) ** (1 / 3)
          - variant: pool
            expression: pool_constant * heat_growth
  room_co2_is_reached:
    title: Критичний стан за вуглекислим газом настає
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі не має додатного значення.
        condition: co2_critical < height_factor * co2_ceiling
  co2_growth:
    title: Показник критичного стану за вуглекислим газом
    symbol: X_{CO2}
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: log(1 / (1 - co2_critical / (height_factor * co2_ceiling)))
        departures: [D19]
  room_critical_time_co2:
    title: Критичний час за вуглекислим газом
    symbol: τ_{к.CO2}
    unit: хв
    result: critical_time_co2
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        cases:
          - variant: solid
            expression: (growth_constant * co2_growth) ** (1 / 3)
          - variant: pool
            expression: pool_constant * co2_growth
          - variant: solid_respirators
            expression: respirator_factor * (growth_constant * co2_growth) ** (1 / 3)
            reason: працівники мають респіратори
            departures: [D18]
          - variant: pool_respirators
            expression: respirator_factor * pool_constant * co2_growth
            reason: працівники мають респіратори
            departures: [D18]
  room_co_is_reached:
    title: Критичний стан за оксидом вуглецю настає
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі не має додатного значення.
        condition: co_critical < height_factor * co_ceiling
  co_growth:
    title: Показник критичного стану за оксидом вуглецю
    symbol: X_{CO}
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: log(1 / (1 - co_critical / (height_factor * co_ceiling)))
        departures: [D19]
  room_critical_time_co:
    title: Критичний час за оксидом вуглецю
    symbol: τ_{к.CO}
    unit: хв
    result: critical_time_co
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        cases:
          - variant: solid
            expression: (growth_constant * co_growth) ** (1 / 3)
          - variant: pool
            expression: pool_constant * co_growth
          - variant: solid_respirators
            expression: respirator_factor * (growth_constant * co_growth) ** (1 / 3)
            reason: працівники мають респіратори
            departures: [D18]
          - variant: pool_respirators
            expression: respirator_factor * pool_constant * co_growth
            reason: працівники мають респіратори
            departures: [D18]
  room_hcl_is_reached:
    title: Критичний стан за хлороводнем настає
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі не має додатного значення.
        condition: hcl_critical < height_factor * hcl_ceiling
  hcl_growth:
    title: Показник критичного стану за хлороводнем
    symbol: X_{HCl}
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        expression: log(1 / (1 - hcl_critical / (height_factor * hcl_ceiling)))
        departures: [D19]
  room_critical_time_hcl:
    title: Критичний час за хлороводнем
    symbol: τ_{к.HCl}
    unit: хв
    result: critical_time_hcl
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        cases:
          - variant: solid
            expression: (growth_constant * hcl_growth) ** (1 / 3)
          - variant: pool
            expression: pool_constant * hcl_growth
          - variant: solid_respirators
            expression: respirator_factor * (growth_constant * hcl_growth) ** (1 / 3)
            reason: працівники мають респіратори
            departures: [D18]
          - variant: pool_respirators
            expression: respirator_factor * pool_constant * hcl_growth
            reason: працівники мають респіратори
            departures: [D18]
  room_critical_time:
    title: Критичний час пожежі
    symbol: τ_{к}
    unit: хв
    result: critical_time
    takes:
      hazard_times: {title: Критичний час за окремим небезпечним чинником, symbol: 'τ_{к.i}', unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D19.
        cases:
          - variant: given
            expression: fire_critical_time
            reason: його визначив виконавець
          - variant: material
            expression: least(hazard_times)
  pool_is_small:
    title: Розлив малий
    editions:
      - evidence: assumed
        note: Див. уточнення D20.
        condition: fire_pool_area < small_pool_area
  room_fire_frequency:
    title: Частота виникнення пожежі в приміщенні
    symbol: λ
    unit: 1/рік
    editions:
      - evidence: assumed
        note: Див. уточнення D24.
        expression: fire_frequency_per_area * floor_area
        departures: [D24]
  start_time:
    title: Час до початку руху в приміщенні пожежі
    symbol: τ_{п}
    unit: хв
    editions:
      - evidence: assumed
        note: Див. уточнення D23.
        expression: start_time_base + start_time_per_area * floor_area
        departures: [D23]
  too_high_for_heat_detectors:
    title: Приміщення зависоке для теплових сповіщувачів
    editions:
      - evidence: assumed
        note: Теплові сповіщувачі вище за межу не зараховують.
        condition: height > heat_detector_height_max
  room_detectors_required:
    title: Потрібна кількість пожежних сповіщувачів
    symbol: N_{п.с}
    result: detectors_required
    editions:
      - evidence: assumed
        note: Сповіщувачі розміщують квадратною сіткою з найбільшим дозволеним кроком.
        cases:
          - variant: heat
            expression: ceil(length / heat_detector_spacing) * ceil(width / heat_detector_spacing)
            reason: сповіщувачі теплові
          - variant: smoke
            expression: ceil(length / smoke_detector_spacing) * ceil(width / smoke_detector_spacing)
            reason: сповіщувачі димові
  room_door_openers_required:
    title: Потрібна кількість пристроїв відчиняння дверей
    symbol: N_{е.д}
    result: door_openers_required
    takes:
      doors: {title: Кількість виходів, symbol: k}
    editions:
      - evidence: assumed
        note: По одному на кожен вихід.
        expression: doors
  usable_detectors:
    title: Кількість придатних сповіщувачів
    symbol: N_{п.с.спр}
    takes:
      installed: {title: Встановлено, symbol: 'N_{н}'}
      bought: {title: Придбано, symbol: ΔN}
    editions:
      - evidence: assumed
        note: Пристрої, що вичерпали ресурс, не зараховують у жодному стані.
        cases:
          - variant: absent
            expression: 0
            reason: їх не встановлено
          - variant: worn
            expression: 0
            reason: вони вичерпали ресурс
          - variant: too_high
            expression: 0
            reason: приміщення зависоке для теплових сповіщувачів
          - variant: kept
            expression: installed
          - variant: kept_and_bought
            expression: installed + bought
          - variant: bought
            expression: bought
  usable_control_panel:
    title: Кількість придатних ППКП
    symbol: N_{п.к.п.спр}
    editions:
      - evidence: assumed
        note: Як для сповіщувачів.
        same_as: usable_detectors
  usable_sounders:
    title: Кількість придатних оповіщувачів
    symbol: N_{п.о.спр}
    editions:
      - evidence: assumed
        note: Як для сповіщувачів.
        same_as: usable_detectors
  usable_smoke_vents:
    title: Кількість придатних пристроїв димовидалення
    symbol: N_{п.з.спр}
    editions:
      - evidence: assumed
        note: Як для сповіщувачів.
        same_as: usable_detectors
  needs_two_exits:
    title: Приміщення повинно мати два виходи
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        condition: people > single_exit_people_max or (is_category_v and floor_area > single_exit_area_max)
  exits_in_use:
    title: Кількість відкритих виходів
    symbol: k
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        procedure: підрахунок за описом
  walk_length:
    title: Найдовший шлях до виходу
    symbol: l
    unit: м
    takes:
      given_walk: {title: Заданий найдовший шлях до виходу, symbol: 'l_{з}', unit: м}
      open_exits: {title: Кількість відкритих виходів, symbol: k}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        cases:
          - variant: given
            expression: given_walk
          - variant: even
            expression: min(length, width) + max(length, width) / open_exits
            departures: [D21]
          - variant: extended
            expression: min(given_walk, min(length, width) + max(length, width) / open_exits)
            departures: [D21]
  door_capacity:
    title: Пропускна здатність дверей
    symbol: Φ_{max}
    unit: м²/хв
    takes:
      door_width: {title: Ширина дверей, symbol: δ, unit: м}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: door_width * min(door_intensity_max, door_intensity_base + door_intensity_slope * door_width)
        departures: [D21]
  exit_people:
    title: Кількість людей, які йдуть до виходу
    symbol: N
    takes:
      capacity: {title: Пропускна здатність цього виходу, symbol: 'Φ_{max}', unit: м²/хв}
      capacities: {title: Пропускна здатність кожного відкритого виходу, symbol: 'Φ_{max.i}', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Люди розподіляються між виходами пропорційно їхній пропускній здатності.
        cases:
          - variant: only
            expression: people
          - variant: several
            expression: people * capacity / sum(capacities)
  stream_length:
    title: Розрахункова довжина проходу
    symbol: l′
    unit: м
    takes:
      walk: {title: Найдовший шлях до виходу, symbol: l, unit: м}
      stream_people: {title: Кількість людей у потоці, symbol: N}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: max(walk, stream_people * person_area / (densest_flow * aisle_width))
        departures: [D21]
  aisle_speed:
    title: Швидкість руху проходом
    symbol: v
    unit: м/хв
    takes:
      given: {title: Щільність, symbol: D}
      low: {title: Щільність у попередньому рядку таблиці, symbol: 'D_{1}'}
      high: {title: Щільність у наступному рядку таблиці, symbol: 'D_{2}'}
      at_low: {title: Швидкість у попередньому рядку таблиці, symbol: 'v_{1}', unit: м/хв}
      at_high: {title: Швидкість у наступному рядку таблиці, symbol: 'v_{2}', unit: м/хв}
    editions:
      - evidence: assumed
        note: Лінійна інтерполяція таблиці параметрів потоку.
        cases:
          - variant: between
            expression: at_low + (at_high - at_low) * (given - low) / (high - low)
          - variant: held
            expression: at_low
            reason: потік відповідає крайньому рядку таблиці або виходить за нього
        reads: [flow_table]
  aisle_intensity:
    title: Інтенсивність руху проходом
    symbol: q
    unit: м/хв
    takes:
      given: {title: Щільність, symbol: D}
      low: {title: Щільність у попередньому рядку таблиці, symbol: 'D_{1}'}
      high: {title: Щільність у наступному рядку таблиці, symbol: 'D_{2}'}
      at_low: {title: Інтенсивність у попередньому рядку таблиці, symbol: 'q_{1}', unit: м/хв}
      at_high: {title: Інтенсивність у наступному рядку таблиці, symbol: 'q_{2}', unit: м/хв}
      speed: {title: Швидкість руху, symbol: v, unit: м/хв}
    editions:
      - evidence: assumed
        note: Лінійна інтерполяція таблиці параметрів потоку.
        cases:
          - variant: between
            expression: at_low + (at_high - at_low) * (given - low) / (high - low)
          - variant: held
            expression: at_low
            reason: потік відповідає крайньому рядку таблиці або виходить за нього
          - variant: sparse
            expression: given * speed
            reason: щільність менша, ніж у першому рядку таблиці
  stream_flow:
    title: Витрата потоку
    symbol: Φ
    unit: м²/хв
    takes:
      intensity: {title: Інтенсивність руху, symbol: q, unit: м/хв}
      stretch_width: {title: Ширина ділянки, symbol: δ, unit: м}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: intensity * stretch_width
  passed_flow:
    title: Витрата потоку за вузьким місцем
    symbol: Φ′
    unit: м²/хв
    takes:
      flow: {title: Витрата потоку, symbol: Φ, unit: м²/хв}
      capacity: {title: Пропускна здатність, symbol: 'Φ_{max}', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: min(flow, capacity)
        separable: так
  passed_intensity:
    title: Інтенсивність руху за вузьким місцем
    symbol: q
    unit: м/хв
    takes:
      flow: {title: Витрата потоку за вузьким місцем, symbol: Φ′, unit: м²/хв}
      stretch_width: {title: Ширина ділянки, symbol: δ, unit: м}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: flow / stretch_width
        separable: так
  way_people:
    title: Кількість людей на шляху
    symbol: N
    takes:
      streams_people: {title: 'Кількість людей у кожному потоці, що вливається', symbol: 'N_{i}'}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: sum(streams_people)
        separable: так
  way_inflow:
    title: Витрата потоків, що зливаються
    symbol: Φ
    unit: м²/хв
    takes:
      flows: {title: Витрата кожного потоку, symbol: 'Φ_{i}', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: sum(flows)
        separable: так
  way_capacity:
    title: Пропускна здатність шляху
    symbol: Φ_{max}
    unit: м²/хв
    takes:
      stretch_width: {title: Ширина ділянки, symbol: δ, unit: м}
      jam_intensity: {title: Інтенсивність руху за найбільшої щільності, symbol: q, unit: м/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: stretch_width * jam_intensity
        departures: [D21]
  way_speed:
    title: Швидкість руху шляхом
    symbol: v
    unit: м/хв
    takes:
      given: {title: Інтенсивність, symbol: q, unit: м/хв}
      low: {title: Інтенсивність у попередньому рядку таблиці, symbol: 'q_{1}', unit: м/хв}
      high: {title: Інтенсивність у наступному рядку таблиці, symbol: 'q_{2}', unit: м/хв}
      at_low: {title: Швидкість у попередньому рядку таблиці, symbol: 'v_{1}', unit: м/хв}
      at_high: {title: Швидкість у наступному рядку таблиці, symbol: 'v_{2}', unit: м/хв}
    editions:
      - evidence: assumed
        note: Лінійна інтерполяція висхідної частини таблиці параметрів потоку.
        cases:
          - variant: between
            expression: at_low + (at_high - at_low) * (given - low) / (high - low)
          - variant: held
            expression: at_low
            reason: потік відповідає крайньому рядку таблиці або виходить за нього
        separable: так
  way_density:
    title: Щільність потоку на шляху (довідково)
    symbol: D
    takes:
      intensity: {title: Інтенсивність руху, symbol: q, unit: м/хв}
      speed: {title: Швидкість руху, symbol: v, unit: м/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: intensity / speed
  way_clear_time:
    title: Час, коли остання людина проходить шлях
    symbol: T
    unit: хв
    takes:
      arrivals: {title: Час надходження останньої людини кожного потоку, symbol: 'T_{i}', unit: хв}
      delay: {title: Затримка у вузькому місці, symbol: Δt, unit: хв}
      walking: {title: Час руху ділянкою, symbol: t, unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: greatest(arrivals) + delay + walking
        separable: так
  door_clear_time:
    title: Час, коли остання людина проходить двері
    symbol: T
    unit: хв
    takes:
      arrival: {title: Час підходу останньої людини до дверей, symbol: t, unit: хв}
      delay: {title: Затримка у вузькому місці, symbol: Δt, unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D21.
        expression: arrival + delay
        separable: так
  room_evacuation_time:
    title: Час евакуації з приміщення
    symbol: τ_{е}
    unit: хв
    result: evacuation_time
    takes:
      clear_times: {title: 'Час, коли остання людина проходить кожен вихід', symbol: 'T_{i}', unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        expression: greatest(clear_times)
  building_evacuation_time:
    title: Час евакуації з будівлі
    symbol: τ_{е.б}
    unit: хв
    result: evacuation_time
    takes:
      clear_times: {title: 'Час, коли остання людина кожного потоку виходить назовні', symbol: 'T_{i}', unit: хв}
    editions:
      - evidence: assumed
        note: Усі виходи відкриті, усі люди рушають одночасно.
        expression: greatest(clear_times)
  time_reserve:
    title: Запас часу в приміщенні пожежі
    symbol: Δτ
    unit: хв
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        expression: blocking_share * critical_time - start_time - evacuation_time
  time_available:
    title: Наявний час
    symbol: τ_{н}
    unit: с
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        expression: blocking_share * critical_time
  time_needed:
    title: Потрібний час
    symbol: τ_{потр}
    unit: с
    takes:
      start: {title: Час до початку руху, symbol: 'τ_{п}', unit: хв}
      clear_time: {title: 'Час звільнення місця, яке блокує дим', symbol: T, unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        expression: start + clear_time
  escape_reserve:
    title: Запас часу
    symbol: Δτ
    unit: с
    takes:
      needed: {title: Потрібний час, symbol: 'τ_{потр}', unit: с}
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        expression: time_available - needed
  escape_probability:
    title: Імовірність своєчасної евакуації
    symbol: P
    takes:
      clear_time: {title: 'Час звільнення місця, яке блокує дим', symbol: T, unit: хв}
      start: {title: Час до початку руху, symbol: 'τ_{п}', unit: хв}
    editions:
      - evidence: assumed
        note: Формулу статті застосовано до кожного місця, яке блокує дим.
        same_as: route_probability
        with:
          evacuation_time: clear_time
          pre_movement_time: start
  trapped_probability:
    title: Імовірність своєчасної евакуації
    symbol: P
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        cases:
          - expression: 0
            reason: пожежа може заблокувати єдиний вихід із приміщення, яке повинно мати два
        departures: [D22]
  trapped_route_probability:
    title: Імовірність евакуації евакуаційними шляхами
    symbol: P_{е.ш}
    result: route_probability
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        same_as: trapped_probability
        departures: [D22]
  escape_in_time:
    title: Люди встигають вийти
    takes:
      probability: {title: Імовірність своєчасної евакуації, symbol: P}
    editions:
      - evidence: assumed
        note: Див. уточнення D22.
        condition: probability >= route_probability_max
        separable: так
  suppression_factor:
    title: Коефіцієнт автоматичного пожежогасіння
    symbol: K_{ап}
    editions:
      - evidence: assumed
        note: Див. уточнення D24.
        cases:
          - variant: sound
            expression: suppression_effectiveness
            reason: приміщення захищено автоматичним пожежогасінням
          - variant: absent
            expression: 0
            reason: автоматичного пожежогасіння немає
  warning_factor:
    title: Коефіцієнт сигналізації й оповіщення
    symbol: K_{сиг}
    editions:
      - evidence: assumed
        note: Див. уточнення D24.
        cases:
          - variant: warned
            expression: warning_effectiveness
            reason: людей оповіщено, і вони встигають вийти
          - variant: late
            expression: 0
            reason: люди не встигають вийти, а оповіщення вже враховано в часі до початку руху
          - variant: none
            expression: 0
            reason: людей про цю пожежу автоматично не оповіщено
  scenario_share:
    title: Внесок сценарію в ризик
    symbol: r
    unit: 1/рік
    takes:
      suppression: {title: Коефіцієнт автоматичного пожежогасіння, symbol: 'K_{ап}'}
      warning: {title: Коефіцієнт сигналізації й оповіщення, symbol: 'K_{сиг}'}
      probability: {title: Імовірність своєчасної евакуації, symbol: P}
    editions:
      - evidence: assumed
        note: Див. уточнення D24.
        expression: room_fire_frequency * (1 - suppression) * (1 - warning) * (1 - probability)
        departures: [D24]
        separable: так
  scenario_risk:
    title: Ризик за сценаріями
    symbol: R
    unit: 1/рік
    takes:
      shares: {title: Внесок пожежі в кожному приміщенні будівлі, symbol: 'r_{i}', unit: 1/рік}
    editions:
      - evidence: assumed
        note: Див. уточнення D24.
        expression: presence_probability * sum(shares)
        departures: [D22]
        separable: так
  building_risk:
    title: Ризик за сценаріями в будівлі
    symbol: R_{б}
    unit: 1/рік
    result: scenario_risk
    takes:
      room_risks: {title: Ризик у кожному приміщенні з людьми, symbol: 'R_{i}', unit: 1/рік}
    editions:
      - evidence: assumed
        note: Будівлю оцінюють за найнебезпечнішим приміщенням.
        expression: greatest(room_risks)
  scenario_limit_class:
    title: Ризик за сценаріями проти допустимого
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        judges: scenario_risk
        against: scenario_limit
  scenario_method_class:
    title: Клас ризику за шкалою методики
    result: risk_class
    editions:
      - evidence: assumed
        note: Лише для дат, коли шкала прийнятності ще не діяла.
        judges: scenario_risk
        against: risk_classes
  mean_fire_frequency:
    title: Середня частота пожеж на одиницю площі
    symbol: λ_{сер}
    unit: 1/(м²·рік)
    takes:
      frequencies: {title: Частота пожеж у кожному приміщенні, symbol: 'λ_{i}', unit: 1/рік}
      room_areas: {title: Площа кожного приміщення, symbol: 'S_{i}', unit: м²}
    editions:
      - evidence: assumed
        note: Див. уточнення D24.
        expression: sum(frequencies) / sum(room_areas)
  frequency_of_better_class:
    title: Частота пожеж, за якої клас ризику поліпшився б
    symbol: λ_{кр}
    unit: 1/(м²·рік)
    takes:
      class_bound: {title: Межа класу, symbol: 'R_{межа}', unit: 1/рік}
    editions:
      - evidence: assumed
        note: Ризик пропорційний частоті пожеж.
        expression: mean_fire_frequency * class_bound / scenario_risk
  frequency_of_worse_class:
    title: Частота пожеж, за якої клас ризику погіршився б
    symbol: λ_{гір}
    unit: 1/(м²·рік)
    editions:
      - evidence: assumed
        note: Ризик пропорційний частоті пожеж.
        same_as: frequency_of_better_class
  least_reachable_risk:
    title: Найменший досяжний ризик
    symbol: R_{min}
    unit: 1/рік
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        procedure: розрахунок стану з усіма доступними заходами
  plan_limit:
    title: Ризик, якого не повинен перевищити план
    symbol: '[R_{пл}]'
    unit: 1/рік
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        cases:
          - when: least_reachable_risk <= scenario_limit
            expression: scenario_limit
          - when: least_reachable_risk > scenario_limit
            expression: unreachable_margin * least_reachable_risk
        departures: [D25]
  room_devices_bought:
    title: Кількість пристроїв для придбання
    symbol: ΔN
    takes:
      required: {title: Потрібна кількість, symbol: N}
      usable: {title: Придатна кількість, symbol: 'N_{спр}'}
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        expression: required - usable
  devices_total:
    title: Разом пристроїв для придбання
    symbol: ΔN
    takes:
      counts: {title: Кількість для кожного приміщення, symbol: 'ΔN_{i}'}
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        expression: sum(counts)
  sprinklers_bought:
    title: Площа, яку слід захистити автоматичним пожежогасінням
    symbol: ΔS
    unit: м²
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        expression: floor_area
  exits_bought:
    title: Кількість нових виходів
    symbol: Δk
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        procedure: пошук плану
        reads: [new_exit_width]
  fire_doors_bought:
    title: Кількість нових протипожежних дверей
    symbol: ΔN_{пд}
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        procedure: пошук плану
  sprinklers_purchase:
    title: Вартість автоматичного пожежогасіння
    symbol: В_{ап}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_sprinklers_price * sprinklers_bought
        separable: так
  exits_purchase:
    title: Вартість нових виходів
    symbol: В_{вих}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_exits_price * exits_bought
        separable: так
  fire_doors_purchase:
    title: Вартість протипожежних дверей
    symbol: В_{пд}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_fire_doors_price * fire_doors_bought
        separable: так
  measure_cost:
    title: Вартість заходу з монтажем
    symbol: ΔВ_{з}
    unit: грн
    editions:
      - evidence: assumed
        note: Та сама формула, що й для плану загалом.
        same_as: extra_cost
  curing_width:
    title: Ширина, за якої люди встигають вийти
    symbol: δ_{потр}
    unit: м
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        procedure: перебір із кроком 0,1 м
  curing_walk:
    title: Найдовший шлях, за якого люди встигають вийти
    symbol: l_{потр}
    unit: м
    editions:
      - evidence: assumed
        note: Див. уточнення D25.
        procedure: перебір із кроком 1 м
departures:
  D19:
    title: Критичний час приміщення
    text: Формули критичного часу доповнено поправкою на висоту робочої зони, бо дим накопичується під стелею. Замість
      межі задимлення зі статті враховано втрату видимості, а температуру обмежено суворіше. Поправка є загальноприйнятою
      для цієї моделі, але не є українською нормою.
  D20:
    title: Горіння розливу рідини
    text: Рідина горить на всій площі розливу від самого початку, тому форму пожежі й швидкість полум’я для неї не
      враховано. Вибух парів не моделюється.
  D21:
    title: Людські потоки
    text: Застосовано спрощену аналітичну модель. Двері й шляхи завжди пропускають не більше людей, ніж за повного
      скупчення; класична модель до його виникнення допускає більше. Якщо найдовшого шляху не задано, виходи вважають
      розміщеними рівномірно, а натовп, що не вміщується в проході, подовжує його. Правила для дверей, злиття потоків
      і скупчень узято з російських методик і відкритих програм; українською нормою вони не є.
  D22:
    title: Сценарії пожежі
    text: Розглянуто пожежу в кожному приміщенні. У критичний час дим блокує це приміщення і шляхи, що проходять крізь
      нього, а з приміщення категорії А, Б чи В — також шляхи за його звичайними дверима; далі дим іде до перших дверей.
      Якщо приміщення повинно мати два виходи, пожежа може заблокувати будь-який один із них, і взято найгірший випадок.
  D23:
    title: Початок руху
    text: Люди в приміщенні пожежі бачать її і рушають за кілька секунд; що більше приміщення, то пізніше. Люди
      в інших приміщеннях рушають через час, який стаття встановлює для будівлі з оповіщенням чи без нього. Перша
      залежність є загальноприйнятою, але не є українською нормою.
  D24:
    title: Рівні захисту
    text: Частота пожеж пропорційна площі приміщення. Ризик сценарію незалежно знижують автоматичне пожежогасіння,
      сигналізація з оповіщенням і своєчасна евакуація. Навіть за своєчасної евакуації кожна пожежа залишає певний
      ризик для всіх людей у будівлі.
  D25:
    title: Вибір плану
    text: План є найдешевшим набором заходів, який містить усе, чого вимагають норми щодо сигналізації, пожежогасіння
      й кількості виходів, знижує ризик у кожному приміщенні до допустимого й забезпечує своєчасну евакуацію. Якщо
      цього не дають навіть усі заходи разом, план наближає ризик до найменшого досяжного.
