# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
requirements:
  generators_outdoors:
    title: Генератори не працюють у будівлях
    subject: site
    topic: generators
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.5
        evidence: read
        text: Генератори не можна використовувати всередині будівель і складів, на дахах, у прибудовах і на шляхах
          до евакуаційних виходів.
        applies: has_generators
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Перенести генератор на відкритий майданчик.
  generator_pad:
    title: Генератор стоїть на чистому негорючому майданчику
    subject: outdoor
    topic: generators
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.2, п. 5.3
        evidence: read
        text: Генератор установлюють просто неба на рівному негорючому майданчику, очищеному від сміття й горючих
          матеріалів. Захисна конструкція над ним має бути негорючою й вентильованою.
        applies: is_generator and generator_power <= generator_power_max and generator_tank <= generator_tank_max
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Облаштувати для генератора рівний негорючий майданчик і очистити його.
  generator_access:
    title: Генератор не закриває проїздів і пожежного обладнання
    subject: outdoor
    topic: generators
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.6
        evidence: read
        text: Генератор не повинен заважати доступу до гідрантів, пожежних драбин, щитів, евакуаційних виходів
          і проїзду пожежних автомобілів.
        applies: is_generator and generator_power <= generator_power_max and generator_tank <= generator_tank_max
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Переставити генератор.
  generator_refuelling:
    title: Генератор справний, і його заправляють безпечно
    subject: outdoor
    topic: generators
    urgency: immediate
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.7, п. 5.9, п. 5.10
        evidence: read
        text: Поруч із генератором мають бути первинні засоби пожежогасіння та засоби для збирання пролитого палива.
          Генератор із підтіканням чи пошкодженими дротами не експлуатують; під час заправки сусідні генератори
          вимикають.
        applies: is_generator and generator_power <= generator_power_max and generator_tank <= generator_tank_max
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Усунути підтікання й розмістити біля генератора вогнегасник і пісок.
  generator_connection:
    title: Генератор підключено через блокування
    subject: outdoor
    topic: generators
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.13–5.16
        evidence: read
        text: Генератор не підключають до розетки й не перевантажують. Його під’єднують до мережі лише через блокування,
          яке унеможливлює одночасну подачу напруги, а біля щита розміщують інструкцію.
        applies: is_generator and generator_power <= generator_power_max and generator_tank <= generator_tank_max
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Підключити генератор через перемикач із блокуванням і вивісити інструкцію.
  generator_group:
    title: Групу генераторів розміщено належно
    subject: outdoor
    topic: generators
    urgency: soon
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4, абз. 2, 3
        evidence: read
        text: Загальний об’єм баків генераторів у групі не повинен перевищувати {generator_group_tanks_max}, відстань
          між ними — бути меншою ніж {generator_gap_min}; паливо має бути одного виду. Відстань від групи до будівель
          визначають за загальним об’ємом баків.
        applies: is_generator and generator_power <= generator_power_max and generator_tank <= generator_tank_max
          and is_in_group
        check: group_tanks <= generator_group_tanks_max and gap >= generator_gap_min and fuel_is_the_same
        asks:
          is_in_group: {title: Поруч стоять інші генератори}
          group_tanks: {title: Загальний об’єм баків групи, unit: л}
          gap: {title: Відстань між генераторами, unit: м}
          fuel_is_the_same: {title: Паливо одного виду}
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Розділити генератори на менші групи й розсунути їх.
  generator_fuel:
    title: Паливо для генератора зберігають окремо й у малій кількості
    subject: site
    topic: generators
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.17, п. 5.18
        evidence: read
        text: Для генератора можна зберігати до {generator_fuel_max} рідкого палива й {generator_oil_max} мастила
          в призначених для цього ємностях, в окремій господарській будівлі щонайменше за {generator_fuel_distance_min}
          від будинків.
        applies: has_generators and keeps_fuel and not fuel_is_indoors_by_exception
        check: fuel <= generator_fuel_max and oil <= generator_oil_max and is_in_outbuilding and to_buildings
          >= generator_fuel_distance_min
        asks:
          keeps_fuel: {title: Зберігають запас рідкого палива для малого генератора}
          fuel_is_indoors_by_exception: {title: Його тримають у приміщенні за винятком для воєнного стану}
          fuel: {title: Запас палива, unit: л}
          oil: {title: Запас мастила, unit: кг}
          is_in_outbuilding: {title: Запас в окремій господарській будівлі}
          to_buildings: {title: Відстань до будинків, unit: м}
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами. На час воєнного чи надзвичайного стану діє виняток п. 5.19.
          Окремого складу пального ця вимога не стосується.
        remedy: Зменшити запас палива й перенести його в окрему господарську будівлю.
  generator_fuel_indoors:
    title: Приміщення з паливом для генератора відповідає умовам винятку
    subject: site
    topic: generators
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.19
        evidence: read
        text: Лише на час воєнного чи надзвичайного стану паливо можна тримати в приміщенні першого поверху біля
          зовнішньої стіни, з виходом назовні, відокремленому протипожежними перешкодами, з негорючим оздобленням,
          вентиляцією та системами протипожежного захисту з виведенням сигналу на пульт спостерігання. Воно не
          сполучається зі шляхами евакуації й не межує з приміщенням, де понад {fuel_room_workplaces_max} постійних
          робочих місць; у ньому додатково є {fuel_room_extinguishers_min} порошкові вогнегасники із зарядом {fuel_room_charge},
          а температура не вища за {fuel_room_temperature_max}.
        applies: has_generators and fuel_is_indoors
        check: room_is_fitted and workplaces_next_door <= fuel_room_workplaces_max and extra_extinguishers >=
          fuel_room_extinguishers_min and room_temperature <= fuel_room_temperature_max
        asks:
          fuel_is_indoors:
            title: Паливо для малого генератора тримають у приміщенні підприємства, а не в окремій господарській
              будівлі
          room_is_fitted: {title: 'Розташування, перешкоди, оздоблення, вентиляція й сигналізація відповідають
              умовам'}
          workplaces_next_door: {title: Робочих місць у суміжному приміщенні, kind: count}
          extra_extinguishers: {title: Кількість додаткових вогнегасників, kind: count}
          room_temperature: {title: Температура в приміщенні, unit: °C}
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Привести приміщення у відповідність до п. 5.19 або винести паливо з будівлі.
  generator_distance:
    title: Генератор віддалено від будівель
    subject: outdoor
    topic: generators
    urgency: immediate
    core: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
        text: Відстань від генератора до стін будівель залежить від його потужності й об’єму бака; з більшим баком
          беруть рядок цього бака. До одно- та двоповерхових будинків V ступеня вогнестійкості й будинків із горючою
          покрівлею горищного даху її збільшують.
        applies: is_generator and generator_power <= generator_power_max and generator_tank <= generator_tank_max
        check: distance >= required_generator_distance
        finding: Генератор стоїть за {distance} від стіни замість щонайменше {required_generator_distance}
        asks:
          distance: {title: Відстань від генератора до стіни, unit: м}
          wall_is_blank: {title: Стіна суцільна й негорюча, symbol: "k_{ст}"}
          is_combustible_house: {title: Це будинок V ступеня вогнестійкості до двох поверхів або з горючою покрівлею
              горищного даху, symbol: "k_{буд}"}
        exceptions: Глава стосується генераторів потужністю до {generator_power_max} з баком до {generator_tank_max};
          більші влаштовують за будівельними нормами.
        remedy: Відсунути генератор від будівлі.
formulas:
  to_blank_wall_by_power:
    title: Відстань до суцільної негорючої стіни, за потужністю
    symbol: l_{P}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
        judges: generator_power
        against: blank_wall_distances_by_power
  to_blank_wall_by_tank:
    title: Відстань до суцільної негорючої стіни, за баком
    symbol: l_{V}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
        judges: generator_tank
        against: blank_wall_distances_by_tank
  generator_to_blank_wall:
    title: Потрібна відстань від генератора до суцільної негорючої стіни
    symbol: l_{г}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1, примітка 1
        evidence: read
        expression: max(to_blank_wall_by_power, to_blank_wall_by_tank)
  to_wall_by_power:
    title: Відстань до іншої стіни, за потужністю
    symbol: l_{P}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
        judges: generator_power
        against: wall_distances_by_power
  to_wall_by_tank:
    title: Відстань до іншої стіни, за баком
    symbol: l_{V}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
        judges: generator_tank
        against: wall_distances_by_tank
  generator_to_wall:
    title: Потрібна відстань від генератора до іншої стіни
    symbol: l_{г}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1, примітка 1
        evidence: read
        expression: max(to_wall_by_power, to_wall_by_tank)
  required_generator_distance:
    title: Потрібна відстань від генератора до стіни
    symbol: l_{н}
    unit: м
    helper: так
    editions:
      - from: 2026-02-27
        clause: розд. IV, гл. 5, п. 5.4; додаток 1, примітка 2
        evidence: read
        cases:
          - when: wall_is_blank > 0
            expression: generator_to_blank_wall * (1 + generator_margin * is_combustible_house)
          - when: wall_is_blank == 0
            expression: generator_to_wall * (1 + generator_margin * is_combustible_house)
values:
  generator_power_max:
    title: Найбільша потужність генератора, якого стосується глава
    override: never
    editions:
      - {from: 2026-02-27, value: 20 кВт, clause: 'розд. IV, гл. 5, п. 5.1', evidence: read}
  generator_tank_max:
    title: Найбільший бак генератора, якого стосується глава
    override: never
    editions:
      - {from: 2026-02-27, value: 100 л, clause: 'розд. IV, гл. 5, п. 5.1', evidence: read}
  generator_group_tanks_max:
    title: Найбільший об’єм баків групи генераторів
    override: never
    editions:
      - {from: 2026-02-27, value: 100 л, clause: 'розд. IV, гл. 5, п. 5.4, абз. 2, 3', evidence: read}
  generator_gap_min:
    title: Найменша відстань між генераторами
    override: never
    editions:
      - {from: 2026-02-27, value: 1 м, clause: 'розд. IV, гл. 5, п. 5.4, абз. 2, 3', evidence: read}
  generator_fuel_max:
    title: Найбільший запас палива для генератора
    override: never
    editions:
      - {from: 2026-02-27, value: 40 л, clause: 'розд. IV, гл. 5, п. 5.17, п. 5.18', evidence: read}
  generator_oil_max:
    title: Найбільший запас мастила для генератора
    override: never
    editions:
      - {from: 2026-02-27, value: 10 кг, clause: 'розд. IV, гл. 5, п. 5.17, п. 5.18', evidence: read}
  generator_fuel_distance_min:
    title: Найменша відстань від палива для генератора до будинків
    override: never
    editions:
      - {from: 2026-02-27, value: 7 м, clause: 'розд. IV, гл. 5, п. 5.17, п. 5.18', evidence: read}
  fuel_room_workplaces_max:
    title: Найбільша кількість робочих місць поряд із приміщенням із паливом
    override: never
    editions:
      - {from: 2026-02-27, value: 5, clause: 'розд. IV, гл. 5, п. 5.19', evidence: read}
  fuel_room_extinguishers_min:
    title: Кількість додаткових вогнегасників у приміщенні з паливом
    override: never
    editions:
      - {from: 2026-02-27, value: 2, clause: 'розд. IV, гл. 5, п. 5.19', evidence: read}
  fuel_room_charge:
    title: Заряд додаткових вогнегасників у приміщенні з паливом
    override: never
    editions:
      - {from: 2026-02-27, value: 5 кг, clause: 'розд. IV, гл. 5, п. 5.19', evidence: read}
  fuel_room_temperature_max:
    title: Найвища температура в приміщенні з паливом
    override: never
    editions:
      - {from: 2026-02-27, value: 20 °C, clause: 'розд. IV, гл. 5, п. 5.19', evidence: read}
  generator_margin:
    symbol: δ_{г}
    title: Частка, на яку збільшують відстань від генератора до горючих будинків
    override: never
    editions:
      - {from: 2026-02-27, value: '0,2', clause: 'розд. IV, гл. 5, п. 5.4; додаток 1, примітка 2', evidence: read}
  blank_wall_distances_by_power:
    title: Найменша відстань від генератора до суцільної негорючої стіни, за потужністю
    symbol: P
    editions:
      - from: 2026-02-27
        scale:
          - {up_to: 1 кВт, value: 1 м}
          - {up_to: 3 кВт, value: 1 м}
          - {up_to: 6 кВт, value: 4 м}
          - {up_to: 10 кВт, value: 6 м}
          - {value: 10 м}
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
  blank_wall_distances_by_tank:
    title: Найменша відстань від генератора до суцільної негорючої стіни, за баком
    symbol: V
    editions:
      - from: 2026-02-27
        scale:
          - {up_to: 5 л, value: 1 м}
          - {up_to: 15 л, value: 1 м}
          - {up_to: 20 л, value: 4 м}
          - {up_to: 50 л, value: 6 м}
          - {value: 10 м}
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
  wall_distances_by_power:
    title: Найменша відстань від генератора до іншої стіни, за потужністю
    symbol: P
    editions:
      - from: 2026-02-27
        scale:
          - {up_to: 1 кВт, value: 4 м}
          - {up_to: 3 кВт, value: 6 м}
          - {up_to: 6 кВт, value: 8 м}
          - {up_to: 10 кВт, value: 10 м}
          - {value: 12 м}
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
  wall_distances_by_tank:
    title: Найменша відстань від генератора до іншої стіни, за баком
    symbol: V
    editions:
      - from: 2026-02-27
        scale:
          - {up_to: 5 л, value: 4 м}
          - {up_to: 15 л, value: 6 м}
          - {up_to: 20 л, value: 8 м}
          - {up_to: 50 л, value: 10 м}
          - {value: 12 м}
        clause: розд. IV, гл. 5, п. 5.4; додаток 1
        evidence: read
