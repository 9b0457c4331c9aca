format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
values:
  slow_growth_share:
    title: Частка швидкості поширення полум’я в початковій стадії
    symbol: k_{0}
    at_most: 1
    editions:
      - value: 0,5
        evidence: assumed
        note: У статтях прямо не наведено; випливає з доданка 25 = (0,5·10)² у формулі площі пожежі.
  new_mechanism_hours:
    title: Напрацювання нових пристроїв димовидалення й завіс
    symbol: τ_{нов}
    editions:
      - value: 6 год
        evidence: assumed
        note: Узято таким самим, як для оповіщувачів у прикладі статті.
  control_limit:
    title: Допустимий ризик за контрольною оцінкою
    symbol: '[ε_{к}]'
    override: stricter
    editions:
      - value: 1e-5 1/рік
        evidence: assumed
        note: >-
          Верхня межа умовно прийнятного ризику за наказом МВС № 627; застосовується для вибору плану
          на будь-яку дату.
  localisation_time_max:
    title: Час локалізації, понад який емпірична залежність ненадійна
    symbol: τ_{лок.max}
    override: stricter
    editions:
      - value: 4 год
        evidence: assumed
        note: Залежність є регресією, межі якої стаття не називає; довший час спричиняє застереження.
  visibility_critical:
    title: Оптична густина диму за видимості 20 м
    symbol: μ_{вид}
    override: stricter
    editions:
      - value: 0,119 Нп/м
        evidence: assumed
        note: 'Звична межа у відкритих програмних реалізаціях: 2,38/20.'
  initial_temperature:
    title: Початкова температура в приміщенні
    symbol: t_{0}
    at_least: -60 °C
    not_above: critical_temperature
    editions:
      - value: 20 °C
        evidence: assumed
        note: Звичайна температура повітря в цеху.
  kelvin_offset:
    title: Зсув шкали Кельвіна
    symbol: T_{0}
    override: never
    editions:
      - value: 273 °C
        evidence: assumed
        note: Фізична стала, округлена до цілого.
  zone_height_max:
    title: Найбільша висота приміщення для однозонної моделі
    symbol: H_{max}
    override: stricter
    editions:
      - value: 6 м
        evidence: assumed
        note: У вищому приміщенні дим розшаровується, і середні за об’ємом значення ненадійні.
  zone_ratio_max:
    title: Найбільше відношення розмірів приміщення для однозонної моделі
    symbol: r_{max}
    override: stricter
    editions:
      - value: 5
        evidence: assumed
        note: У витягнутому приміщенні гази не встигають перемішатися.
  small_room_volume:
    title: Об’єм, до якого критичний час без урахування видимості може бути завищеним
    symbol: V_{мал}
    override: never
    editions:
      - value: 500 м³
        evidence: assumed
        note: У приміщеннях об’ємом 72 і 216 м³ зонна модель CFAST дає коротший час, у більших — довший.
  random_seed:
    title: Початкове число генератора випадкових чисел
    symbol: s
    at_least: 0
    whole: так
    editions:
      - value: 1
        evidence: assumed
        note: Стале початкове число робить випробування відтворюваними.
departures:
  D1:
    title: Сигналізація працює лише в комплекті
    text: >-
      Прилад без сповіщувачів і сповіщувачі без приладу не зараховано, як і протидимні пристрої та завіси,
      які вони мали б запускати. Оповіщувачі зараховано й без сигналізації, як у прикладі статті.
  D2:
    title: Несприятлива межа діапазону
    text: >-
      Де стаття наводить діапазон, а в описі об’єкта значення немає, узято ту межу, яка дає більший ризик
      або збиток. Задане значення поза діапазоном застосовано із застереженням.
  D3:
    title: Малу пожежу гасять на всій площі
    text: >-
      Якщо струмені сягають усієї пожежі, площа локалізації дорівнює площі горіння. Час гасіння не може
      бути від’ємним.
  D4:
    title: Пожежа не виходить за межі будівлі
    text: >-
      Площі пожежі й локалізації обмежено площею підлоги; у моделі Коваля і Гуліди площу локалізації обмежено
      також площею пожежі.
  D5:
    title: Пожежа в початковій стадії
    text: >-
      Опубліковані формули справджуються лише після сповільненої стадії. Для коротшого вільного горіння площу
      визначено як площу сектора, що зростає зі зменшеною швидкістю.
  D6:
    title: Геометрична площа пожежі
    text: >-
      В опублікованих формулах квадрат суми замінено сумою квадратів, що занижує площу. Збитки обчислено за
      статтями, а геометричну площу наведено для порівняння.
  D7:
    title: Межі поправки на неукомплектованість
    text: >-
      Імовірність відмови з поправкою не перевищує одиниці, а сама поправка не менша за одиницю. Інакше
      частково встановлена система виявилася б гіршою за відсутню, а надлишок пристроїв необмежено знижував би ризик.
  D8:
    title: Пристрої відчиняння дверей враховують лише в повному комплекті
    text: >-
      Пристрої відчиняння зараховано лише тоді, коли працює сигналізація й ними обладнано всі евакуаційні
      двері.
  D9:
    title: Межа ймовірності евакуації
    text: >-
      Імовірність евакуації, обчислену за проміжною формулою, обмежено найбільшим значенням, яке встановлює
      методика.
  D10:
    title: Контрольна оцінка ризику
    text: >-
      У статтях імовірності відмови шести систем перемножено так, ніби кожна з них сама рятує всіх людей.
      Насправді інші системи спрацьовують лише за сигналом пожежної сигналізації, тому ризик додатково оцінено за формулою бар’єрів,
      а загальну оцінку дано за гіршим із двох результатів.
  D11:
    title: Точний оптимум замість випадкового пошуку
    text: >-
      У статті найдешевший склад засобів визначають методом випадкових випробувань. Тут оптимум знайдено точно, у
      цілих пристроях, а випадковий пошук виконано для порівняння.
  D12:
    title: Неукомплектовані системи не рекомендуються
    text: >-
      Задача статті допускає системи, у яких пристроїв у кілька разів менше, ніж потрібно. Її розв’язок
      наведено лише як нижню межу витрат.
  D13:
    title: Оцінка за відмовою будь-якої системи
    text: >-
      За формулами статті пожежа можлива лише за одночасної відмови всіх систем, тож кожна додаткова система чи будівля
      знижує ризик. Ці формули збережено, а поряд наведено ймовірність відмови хоча б однієї системи.
  D14:
    title: Площа людського потоку
    text: >-
      Площу потоку визначено як частку від ділення кількості людей на густину потоку: надрукований у статті
      добуток не має розмірності площі.
  D15:
    title: Імовірність евакуації в межах від нуля до одиниці
    text: >-
      Формула статті для соціального ризику може дати значення поза цими межами, тому застосовано залежність
      із трьома випадками, як для ризику цеху.
  D16:
    title: Форма пожежі, температура й видимість
    text: >-
      У формулах критичного часу число π замінено кутовим коефіцієнтом пожежі. Критичний час за температурою,
      для якого стаття не дає формули, і за видимістю виведено з тієї самої однозонної моделі.
  D17:
    title: Найменший час експлуатації
    text: >-
      Час експлуатації прийнято не меншим, ніж у нового пристрою: за нульового часу ймовірність відмови,
      а з нею й ризик дорівнювали б нулю.
  D18:
    title: Респіратори захищають лише від токсичних газів
    text: >-
      Респіратори збільшують лише критичний час за токсичними газами, а не весь критичний час, як у статті:
      фільтр не дає кисню й не захищає від тепла.
formulas:
  floor_area:
    title: Площа підлоги
    symbol: S
    unit: м²
    editions:
      - evidence: assumed
        note: Приміщення вважають прямокутним.
        expression: length * width
  door_openers_required:
    title: Потрібна кількість пристроїв відчиняння дверей
    symbol: N_{е.д}
    editions:
      - evidence: assumed
        note: Стаття обладнує пристроєм кожні евакуаційні двері.
        cases:
          - expression: evacuation_doors
            reason: пристрій потрібен на кожних евакуаційних дверях
  control_panel_count:
    title: Кількість ППКП
    symbol: N_{п.к.п.д}
    editions:
      - evidence: assumed
        note: Наявні пристрої разом із придбаними.
        cases:
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: kept
            expression: protection_control_panel_count
          - variant: kept_and_bought
            expression: protection_control_panel_count + control_panel_bought
          - variant: bought
            expression: control_panel_bought
        separable: так
  detectors_count:
    title: Кількість пожежних сповіщувачів
    symbol: N_{п.с.д}
    editions:
      - evidence: assumed
        note: Наявні пристрої разом із придбаними.
        cases:
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: kept
            expression: protection_detectors_count
          - variant: kept_and_bought
            expression: protection_detectors_count + detectors_bought
          - variant: bought
            expression: detectors_bought
        separable: так
  sounders_count:
    title: Кількість звукових оповіщувачів
    symbol: N_{п.о.д}
    editions:
      - evidence: assumed
        note: Наявні пристрої разом із придбаними.
        cases:
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: kept
            expression: protection_sounders_count
          - variant: kept_and_bought
            expression: protection_sounders_count + sounders_bought
          - variant: bought
            expression: sounders_bought
        separable: так
  smoke_vents_count:
    title: Кількість пристроїв димовидалення
    symbol: N_{п.з.д}
    editions:
      - evidence: assumed
        note: Наявні пристрої разом із придбаними.
        cases:
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: kept
            expression: protection_smoke_vents_count
          - variant: kept_and_bought
            expression: protection_smoke_vents_count + smoke_vents_bought
          - variant: bought
            expression: smoke_vents_bought
        separable: так
  curtains_count:
    title: Кількість протидимних завіс
    symbol: N_{с.з.д}
    editions:
      - evidence: assumed
        note: Наявні пристрої разом із придбаними.
        cases:
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: kept
            expression: protection_curtains_count
          - variant: kept_and_bought
            expression: protection_curtains_count + curtains_bought
          - variant: bought
            expression: curtains_bought
        separable: так
  door_openers_count:
    title: Кількість пристроїв відчиняння дверей
    symbol: N_{е.д.д}
    editions:
      - evidence: assumed
        note: Наявні пристрої разом із придбаними.
        cases:
          - variant: absent
            expression: 0
            reason: систему не встановлено
          - variant: kept
            expression: protection_door_openers_count
          - variant: kept_and_bought
            expression: protection_door_openers_count + door_openers_bought
          - variant: bought
            expression: door_openers_bought
        separable: так
  control_panel_time:
    title: Час експлуатації ППКП
    symbol: τ_{п.к.п}
    unit: год
    editions:
      - evidence: assumed
        note: Див. уточнення D17.
        cases:
          - variant: new
            expression: new_device_age
          - variant: protection
            when: protection_control_panel_age < new_device_age
            expression: new_device_age
            departures: [D17]
          - variant: protection
            expression: protection_control_panel_age
          - variant: prices
            when: prices_control_panel_age < new_device_age
            expression: new_device_age
            departures: [D17]
          - variant: prices
            expression: prices_control_panel_age
  detectors_time:
    title: Час експлуатації пожежних сповіщувачів
    symbol: τ_{п.с}
    unit: год
    editions:
      - evidence: assumed
        note: Див. уточнення D17.
        cases:
          - variant: new
            expression: new_device_age
          - variant: protection
            when: protection_detectors_age < new_device_age
            expression: new_device_age
            departures: [D17]
          - variant: protection
            expression: protection_detectors_age
          - variant: prices
            when: prices_detectors_age < new_device_age
            expression: new_device_age
            departures: [D17]
          - variant: prices
            expression: prices_detectors_age
  sounders_time:
    title: Напрацювання звукових оповіщувачів
    symbol: τ_{п.о}
    unit: год
    editions:
      - evidence: assumed
        note: Див. уточнення D17.
        cases:
          - variant: new
            expression: new_sounder_hours
          - variant: protection
            when: protection_sounders_hours_run < new_sounder_hours
            expression: new_sounder_hours
            departures: [D17]
          - variant: protection
            expression: protection_sounders_hours_run
          - variant: prices
            when: prices_sounders_hours_run < new_sounder_hours
            expression: new_sounder_hours
            departures: [D17]
          - variant: prices
            expression: prices_sounders_hours_run
  smoke_vents_time:
    title: Напрацювання пристроїв димовидалення
    symbol: τ_{п.з}
    unit: год
    editions:
      - evidence: assumed
        note: Див. уточнення D17.
        cases:
          - variant: new
            expression: new_mechanism_hours
          - variant: protection
            when: protection_smoke_vents_hours_run < new_mechanism_hours
            expression: new_mechanism_hours
            departures: [D17]
          - variant: protection
            expression: protection_smoke_vents_hours_run
          - variant: prices
            when: prices_smoke_vents_hours_run < new_mechanism_hours
            expression: new_mechanism_hours
            departures: [D17]
          - variant: prices
            expression: prices_smoke_vents_hours_run
  curtains_time:
    title: Напрацювання протидимних завіс
    symbol: τ_{с.з}
    unit: год
    editions:
      - evidence: assumed
        note: Див. уточнення D17.
        cases:
          - variant: new
            expression: new_mechanism_hours
          - variant: protection
            when: protection_curtains_hours_run < new_mechanism_hours
            expression: new_mechanism_hours
            departures: [D17]
          - variant: protection
            expression: protection_curtains_hours_run
          - variant: prices
            when: prices_curtains_hours_run < new_mechanism_hours
            expression: new_mechanism_hours
            departures: [D17]
          - variant: prices
            expression: prices_curtains_hours_run
  control_panel_worn_out:
    title: Вичерпання ресурсу ППКП
    editions:
      - evidence: assumed
        note: Ресурсом вважають середнє напрацювання на відмову.
        condition: max(protection_control_panel_age, new_device_age) >= control_panel_mtbf
  detectors_worn_out:
    title: Вичерпання ресурсу пожежних сповіщувачів
    editions:
      - evidence: assumed
        note: Ресурсом вважають середнє напрацювання на відмову.
        condition: max(protection_detectors_age, new_device_age) >= detector_mtbf
  sounders_worn_out:
    title: Вичерпання ресурсу звукових оповіщувачів
    editions:
      - evidence: assumed
        note: Ресурсом вважають середнє напрацювання на відмову.
        condition: max(protection_sounders_hours_run, new_sounder_hours) >= sounder_mtbf
  smoke_vents_worn_out:
    title: Вичерпання ресурсу пристроїв димовидалення
    editions:
      - evidence: assumed
        note: Ресурсом вважають середнє напрацювання на відмову.
        condition: max(protection_smoke_vents_hours_run, new_mechanism_hours) >= mechanism_mean_life
  curtains_worn_out:
    title: Вичерпання ресурсу протидимних завіс
    editions:
      - evidence: assumed
        note: Ресурсом вважають середнє напрацювання на відмову.
        condition: max(protection_curtains_hours_run, new_mechanism_hours) >= mechanism_mean_life
  geometric_fire_area:
    title: Геометрична площа пожежі (для порівняння)
    symbol: S_{геом}
    unit: м²
    editions:
      - evidence: assumed
        note: Див. уточнення D6.
        cases:
          - when: free_burning_time <= slow_growth_time
            expression: shape_factor * (slow_growth_share * slowed_speed * free_burning_time) ** 2
            departures: [D5]
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
            document: firerisk
          - when: free_burning_time > slow_growth_time
            expression: shape_factor * slowed_speed ** 2 * (slow_growth_share * slow_growth_time + (free_burning_time
              - slow_growth_time)) ** 2
            cap:
              at: floor_area
              reason: пожежа не може вийти за межі будівлі
              departure: D4
        departures: [D6]
  localisation_too_long:
    title: Час локалізації поза межами емпіричної залежності
    editions:
      - evidence: assumed
        note: Межа застосовності регресії.
        condition: localisation_time > localisation_time_max
  control_panel_purchase:
    title: Вартість придбання ППКП
    symbol: В_{п.к.п}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_control_panel_price * control_panel_bought
        separable: так
  detectors_purchase:
    title: Вартість придбання пожежних сповіщувачів
    symbol: В_{п.с}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_detectors_price * detectors_bought
        separable: так
  sounders_purchase:
    title: Вартість придбання звукових оповіщувачів
    symbol: В_{п.о}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_sounders_price * sounders_bought
        separable: так
  smoke_vents_purchase:
    title: Вартість придбання пристроїв димовидалення
    symbol: В_{п.з}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_smoke_vents_price * smoke_vents_bought
        separable: так
  curtains_purchase:
    title: Вартість придбання протидимних завіс
    symbol: В_{с.з}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_curtains_price * curtains_bought
        separable: так
  door_openers_purchase:
    title: Вартість придбання пристроїв відчиняння дверей
    symbol: В_{е.д}
    unit: грн
    editions:
      - evidence: assumed
        note: Ціна, помножена на кількість.
        expression: prices_door_openers_price * door_openers_bought
        separable: так
  flame_speed:
    title: Швидкість поширення полум’я в метрах за секунду
    symbol: v_{п}
    unit: м/с
    editions:
      - evidence: assumed
        note: Лише переведення одиниць.
        expression: spread_speed
  critical_time_heat:
    title: Критичний час за температурою
    symbol: τ_{к.t}
    unit: хв
    editions:
      - evidence: assumed
        note: Див. уточнення D16.
        expression: (growth_constant * log((kelvin_offset + critical_temperature) / (kelvin_offset + initial_temperature)))
          ** (1 / 3)
        departures: [D16]
  critical_time_visibility:
    title: Критичний час за втратою видимості
    symbol: τ_{к.вид}
    unit: хв
    editions:
      - evidence: assumed
        note: Див. уточнення D16.
        expression: (growth_constant * log(1 / (1 - visibility_critical / smoke_ceiling))) ** (1 / 3)
        departures: [D16]
  zone_too_high:
    title: Приміщення зависоке для однозонної моделі
    editions:
      - evidence: assumed
        note: Межа застосовності моделі.
        condition: height > zone_height_max
  room_is_small:
    title: Приміщення замале для критичного часу без урахування видимості
    editions:
      - evidence: assumed
        note: Межа застосовності моделі.
        condition: length * width * height <= small_room_volume
  corner_fire_reaches_walls:
    title: Пожежа з кута досягла протилежної стіни
    editions:
      - evidence: assumed
        note: Межа застосовності моделі.
        condition: max(fire_area, geometric_fire_area) > shape_factor * min(length, width) ** 2
  wall_fire_reaches_walls:
    title: Пожежа від середини довшої стіни досягла іншої стіни
    editions:
      - evidence: assumed
        note: Межа застосовності моделі.
        condition: max(fire_area, geometric_fire_area) > shape_factor * min(length, width, max(length, width) / 2) ** 2
  open_fire_reaches_walls:
    title: Кругова пожежа досягла стін
    editions:
      - evidence: assumed
        note: Межа застосовності моделі.
        condition: max(fire_area, geometric_fire_area) > shape_factor * (min(length, width) / 2) ** 2
  zone_too_long:
    title: Приміщення надто витягнуте для однозонної моделі
    editions:
      - evidence: assumed
        note: Межа застосовності моделі.
        condition: max(length, width, height) > zone_ratio_max * min(length, width, height)
  control_critical_time:
    title: Критичний час з урахуванням видимості
    symbol: τ_{к.к}
    unit: хв
    editions:
      - evidence: assumed
        note: Контрольна оцінка враховує й утрату видимості.
        expression: min(critical_time, critical_time_visibility)
  control_limit_class:
    title: Контрольна оцінка проти допустимої
    editions:
      - evidence: assumed
        note: Див. уточнення D10.
        judges: control_risk
        against: control_limit
  alarm_life_left:
    title: Залишок ресурсу сигналізації
    symbol: τ_{зал}
    unit: рік
    editions:
      - evidence: assumed
        note: Ресурсом вважають середнє напрацювання на відмову.
        expression: max(0, min(control_panel_mtbf - control_panel_time, detector_mtbf - detectors_time))
  risk_limit_crossed_in:
    title: Час до перевищення допустимого ризику за методикою
    symbol: t_{о}
    unit: рік
    editions:
      - evidence: assumed
        note: Старіють лише прилад і сповіщувачі.
        procedure: пошук поділом навпіл
        reads: [risk_limit]
  control_limit_crossed_in:
    title: Час до перевищення допустимого ризику за контрольною оцінкою
    symbol: t_{к}
    unit: рік
    editions:
      - evidence: assumed
        note: Старіють лише прилад і сповіщувачі.
        procedure: за залишком ресурсу
        reads: [control_limit]
  plan_class:
    title: Достатність рекомендованого плану
    editions:
      - evidence: assumed
        note: Див. уточнення D10.
        judges: control_risk
        against: control_limit
  optimal_cost:
    title: Сума збитків і вартості захисту в точному оптимумі
    symbol: В_{опт}
    unit: грн
    editions:
      - evidence: assumed
        note: Див. уточнення D11.
        procedure: результат найдешевшого плану
  cost_above_optimum:
    title: Переплата проти точного оптимуму
    symbol: ΔВ_{вип}
    unit: грн
    editions:
      - evidence: assumed
        note: Див. уточнення D11.
        expression: total_cost - optimal_cost
  aisle_too_long:
    title: Прохід довший за довжину й ширину будівлі разом
    editions:
      - evidence: assumed
        note: Захист від помилки у вихідних даних.
        condition: evacuation_aisle_length > length + width
  volume_too_large:
    title: Вільний об’єм більший за об’єм приміщення
    editions:
      - evidence: assumed
        note: Захист від помилки у вихідних даних.
        condition: fire_free_volume > length * width * height
  fire_is_developed:
    title: Сповільнена стадія пожежі минула
    editions:
      - evidence: assumed
        note: Див. уточнення D5.
        condition: free_burning_time > slow_growth_time
  smoke_is_reached:
    title: Задимлення досягає критичного значення
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі критичного часу не має значення.
        condition: smoke_critical < smoke_ceiling
  visibility_is_reached:
    title: Втрата видимості досягає критичного значення
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі критичного часу не має значення.
        condition: visibility_critical < smoke_ceiling
  co2_is_reached:
    title: Густина вуглекислого газу досягає критичного значення
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі критичного часу не має значення.
        condition: co2_critical < co2_ceiling
  co_is_reached:
    title: Густина оксиду вуглецю досягає критичного значення
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі критичного часу не має значення.
        condition: co_critical < co_ceiling
  hcl_is_reached:
    title: Густина хлороводню досягає критичного значення
    editions:
      - evidence: assumed
        note: Інакше логарифм у формулі критичного часу не має значення.
        condition: hcl_critical < hcl_ceiling
