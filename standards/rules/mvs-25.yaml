# A selection for a woodworking plant, not the whole order. The clauses and figures are the order's; the wording,
# `applies` and `check` are our reading. Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-25
  title: 'Про затвердження Правил експлуатації та типових норм належності вогнегасників : наказ МВС України від
    15.01.2018 № 25, зареєстрований 23.02.2018 за № 225/31677'
  short: Наказ МВС № 25
facts:
  has_garage: {title: Є гараж, yes_if: has_garage_rooms}
  has_cold_places: {title: Вогнегасники є надворі або в неопалюваних приміщеннях}
  is_administrative:
    title: Будівля або її поверх має адміністративне чи побутове призначення
    subject: building
    yes_if: is_office_building
    no_if: not holds_offices
requirements:
  extinguishers:
    title: Вогнегасників не менше за норму
    subject: room
    topic: extinguishers
    urgency: immediate
    core: так
    editions:
      - from: 2022-07-15
        clause: розд. V, п. 4, п. 6; додатки 4-6
        evidence: read
        text: Виробниче чи складське приміщення оснащують вогнегасниками за нормами належності відповідно до його
          категорії та площі.
        applies: has_category
        check: extinguisher_share >= 1
        exceptions: Кілька приміщень з однаковою пожежною небезпекою дозволено оснащувати за їхньою сумарною площею;
          один тип вогнегасника можна замінити іншим за рівної вогнегасної здатності (додаток 9). Половини норми
          досить там, де автоматичне пожежогасіння не потрібне, а небезпечні місця захищено автономними системами
          (наказ МВС № 1417, розд. V, гл. 1, п. 1.3).
        remedy: Дооснастити приміщення вогнегасниками.
        withdrawn: 2026-12-20
        note: Не враховано заміни типів за вогнегасною здатністю й газових вогнегасників; тип, якого немає в нормах,
          давав порушення.
      - from: 2022-07-15
        clause: розд. V, п. 4, п. 6; розд. VI, п. 5; додатки 4-6, 9
        evidence: read
        text: Виробниче чи складське приміщення оснащують вогнегасниками за нормами належності відповідно до його
          категорії та площі.
        applies: has_category
        check: extinguisher_share >= 1 or extinguisher_capacity >= required_capacity
        unproven_if: unrated_extinguishers > 0
        unproven: є вогнегасники, вогнегасної здатності яких додаток 9 не визначає
        finding: Наявно {extinguishers_installed|вогнегасник, вогнегасники, вогнегасників} із потрібних {extinguishers_needed}
          // Наявно {extinguishers_installed|вогнегасник, вогнегасники, вогнегасників}; до норми бракує
          {extinguishers_missing|вогнегасника, вогнегасників, вогнегасників} ВП-5 або рівноцінних
        exceptions: Кілька приміщень з однаковою пожежною небезпекою дозволено оснащувати за їхньою сумарною площею.
          Половини норми досить там, де автоматичне пожежогасіння не потрібне, а небезпечні місця захищено автономними
          системами (наказ МВС № 1417, розд. V, гл. 1, п. 1.3).
        remedy: Дооснастити приміщення вогнегасниками.
  extinguisher_height:
    title: Вогнегасники навішено на належній висоті
    subject: site
    topic: extinguishers
    urgency: planned
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 6
        evidence: read
        text: Нижній торець навішеного вогнегасника має бути не вище ніж {extinguisher_height_max} від підлоги;
          вогнегасник не повинен заважати дверям.
        check: bottom_height <= extinguisher_height_max
        asks:
          bottom_height: {title: Висота нижнього торця вогнегасника, unit: м}
        remedy: Перевісити вогнегасники нижче.
  extinguisher_signs:
    title: Місця вогнегасників позначено знаками
    subject: site
    topic: extinguishers
    urgency: planned
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 6, абз. 2
        evidence: read
        text: Знаки місця вогнегасника розміщують на висоті від {sign_height_min} до {sign_height_max}.
        check: sign_height >= sign_height_min and sign_height <= sign_height_max
        asks:
          sign_height: {title: Висота знака, unit: м}
        remedy: Установити знаки на належній висоті.
  extinguisher_inspection:
    title: Вогнегасники оглянуто вчасно
    subject: site
    topic: extinguishers
    urgency: soon
    core: так
    duty: Огляд вогнегасників
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 10
        evidence: read
        text: Вогнегасники оглядають щонайменше раз на {extinguisher_inspection_period}, із записом у журналі.
        check: last_inspection <= extinguisher_inspection_period
        asks:
          last_inspection: {title: Останній огляд вогнегасників, kind: date, unit: міс}
        remedy: Оглянути вогнегасники й зробити запис у журналі.
  extinguishers_in_winter:
    title: Вогнегасники захищено від холоду
    subject: site
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 9
        evidence: read
        text: Вогнегасники, не розраховані на температуру нижче ніж {extinguisher_cold_limit}, на холодну пору
          переносять із вулиці й неопалюваних приміщень у тепле.
        applies: has_cold_places and lowest_rated_temperature >= extinguisher_cold_limit
        asks:
          lowest_rated_temperature: {title: 'Найнижча температура, на яку розраховано вогнегасники', unit: °C}
        remedy: Перенести вогнегасники в тепле приміщення й указати на щиті, де вони.
  office_floor_extinguishers:
    title: На адміністративному поверсі достатньо вогнегасників
    subject: building
    topic: extinguishers
    urgency: immediate
    core: так
    editions:
      - from: 2022-07-15
        clause: розд. VI, п. 7, абз. 1
        evidence: read
        text: На поверсі адміністративної чи побутової будівлі має бути щонайменше {office_extinguishers_min}
          переносні вогнегасники із зарядом від {office_charge_min}, а за площі понад {office_floor_area} — заряд
          із розрахунку {office_charge_per_area}.
        applies: is_administrative
        check: large_extinguishers >= office_extinguishers_min and (storey_area <= office_floor_area or total_charge
          >= storey_area * office_charge_per_area)
        asks:
          large_extinguishers: {title: Кількість вогнегасників належного заряду на поверсі, kind: count}
          storey_area: {title: Площа поверху, unit: м²}
          total_charge: {title: Сумарний заряд вогнегасників на поверсі, unit: кг}
        remedy: Дооснастити поверх переносними вогнегасниками.
        note: Ідеться про порошкові, водопінні чи водяні вогнегасники.
  office_gas_extinguishers:
    title: В офісі достатньо газових вогнегасників
    subject: room
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2022-07-15
        clause: розд. VI, п. 7, абз. 2, 3
        evidence: read
        text: Офіс з оргтехнікою, комора чи технічне приміщення адміністративної будівлі додатково повинні мати
          газовий вогнегасник із зарядом від {gas_charge_min} на кожні {area_per_gas_extinguisher}.
        applies: is_office and is_administrative and floor_area >= small_office_area
        check: gas_extinguishers >= ceil(floor_area / area_per_gas_extinguisher)
        exceptions: Вимога не стосується офісу без оргтехніки. В архівах, машинних залах, бібліотеках і музеях
          один вогнегасник припадає на {archive_area_per_gas_extinguisher}.
        remedy: Дооснастити приміщення газовими вогнегасниками.
        note: Округлення вгору й обмеження адміністративними будівлями — тлумачення програми.
  small_office_extinguisher:
    title: У малому приміщенні з оргтехнікою є газовий вогнегасник
    subject: room
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2022-07-15
        clause: розд. VI, п. 8
        evidence: read
        text: Приміщення з оргтехнікою площею менше ніж {small_office_area} оснащують газовим вогнегасником із
          зарядом {small_gas_charge} (ВВК-2).
        applies: is_office and floor_area < small_office_area
        check: small_gas_extinguishers > 0
        exceptions: Вимога не стосується приміщення без оргтехніки.
        remedy: Установити вогнегасник ВВК-2.
        note: Більший газовий вогнегасник теж зараховано; це тлумачення програми.
  garage_extinguishers:
    title: У гаражі достатньо вогнегасників
    subject: site
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2022-07-15
        clause: додаток 7
        evidence: read
        text: У боксі гаража на {garage_first_places} місць і менше потрібен один комплект вогнегасників (ВП-5
          чи ВП-6, або два ВВ-9, або два ВВП-9), і ще один — на кожні наступні {garage_next_places} місць.
        applies: has_garage
        check: garage_sets >= 1 + ceil(max(0, parking_places - garage_first_places) / garage_next_places)
        asks:
          parking_places: {title: Кількість місць у боксі, kind: count}
          garage_sets: {title: Кількість комплектів вогнегасників, kind: count}
        remedy: Дооснастити гараж вогнегасниками.
        note: Округлення вгору — тлумачення програми.
  extinguisher_log:
    title: Вогнегасники обліковано
    subject: site
    topic: extinguishers
    urgency: planned
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 2, п. 3
        evidence: read
        text: Вогнегасники повинні мати облікові номери; на об’єкті ведуть журнал їх обліку.
        remedy: Присвоїти вогнегасникам облікові номери й завести журнал обліку.
  extinguisher_service:
    title: Вогнегасники вчасно обслуговує ліцензоване підприємство
    subject: site
    topic: extinguishers
    urgency: soon
    core: так
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 11, п. 12
        evidence: read
        text: Після застосування, пошкодження, відхилення тиску чи закінчення гарантійного строку вогнегасник
          обслуговує ліцензоване підприємство.
        remedy: Передати вогнегасники на технічне обслуговування ліцензованому підприємству.
        note: Перелік підстав для обслуговування був неповний.
        withdrawn: 2026-12-20
      - from: 2022-07-15
        clause: розд. III, п. 11, п. 12
        evidence: read
        text: Вогнегасник обслуговує ліцензоване підприємство після застосування, у разі пошкодження чи корозії,
          відсутності маркування, пломби чи чеки, відхилення тиску та після закінчення гарантійного строку.
        remedy: Передати вогнегасники на технічне обслуговування ліцензованому підприємству.
        note: Сталого строку обслуговування наказ не встановлює.
  reserve_extinguishers:
    title: Зняті вогнегасники замінюють резервними
    subject: site
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 4
        evidence: read
        text: Вогнегасники, зняті на обслуговування, замінюють резервними з не гіршими характеристиками.
        remedy: Замінити зняті вогнегасники резервними.
  extinguishers_outside:
    title: Вогнегасники винесено з вибухонебезпечного приміщення без людей
    subject: room
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2022-07-15
        clause: розд. III, п. 5, абз. 1
        evidence: read
        text: Якщо аварія технологічного процесу може утворити газо-, пило- чи пароповітряну суміш, вогнегасники
          розміщують поза приміщенням на безпечній відстані.
        applies: is_explosive and people == 0
        remedy: Розмістити вогнегасники поза приміщенням на безпечній відстані.
        note: У приміщенні з постійним перебуванням людей наказ вимагає вогнегасників усередині, тому його за
          цим пунктом не оцінюють. Віднесення до категорій А і Б — тлумачення програми.
  live_equipment_extinguishers:
    title: Для обладнання під напругою не призначено водяних вогнегасників
    subject: site
    topic: extinguishers
    urgency: immediate
    editions:
      - from: 2022-07-15
        clause: розд. IV, п. 7; додаток 8
        evidence: read
        text: Обладнання під напругою не гасять водяними чи водопінними вогнегасниками, крім призначених для цього.
        remedy: Замінити водяні й водопінні вогнегасники біля електрообладнання придатними для нього.
  technical_gas_extinguishers:
    title: Архів чи електрощитова має газові вогнегасники
    subject: room
    topic: extinguishers
    urgency: soon
    editions:
      - from: 2022-07-15
        clause: розд. VI, п. 7, абз. 2–4
        evidence: read
        text: В адміністративному чи побутовому будинку по одному газовому вогнегаснику із зарядом від {gas_charge_min}
          потрібно на кожні {area_per_gas_extinguisher} електрощитової та {archive_area_per_gas_extinguisher}
          архіву.
        applies: is_administrative and (is_switchboard or is_archive)
        check: (is_archive and gas_extinguishers >= ceil(floor_area / archive_area_per_gas_extinguisher)) or gas_extinguishers
          >= ceil(floor_area / area_per_gas_extinguisher)
        remedy: Дооснастити приміщення газовими вогнегасниками.
formulas:
  extinguishers_required:
    title: Потрібна кількість вогнегасників
    symbol: n
    takes:
      in_row: {title: Кількість за рядком норм, symbol: 'n_{т}'}
      for_rest: {title: Кількість для залишку площі, symbol: 'n_{зал}'}
    editions:
      - from: 2022-07-15
        clause: додатки 4, 5
        evidence: read
        cases:
          - variant: row
            expression: in_row
          - variant: blocks
            expression: extinguisher_blocks * in_row
          - variant: blocks_and_rest
            expression: extinguisher_blocks * in_row + for_rest
        reads: [powder_norms_1, powder_norms_2, powder_norms_3, powder_norms_4, foam_norms_1, foam_norms_2, foam_norms_3,
          foam_norms_4]
  extinguisher_capacity:
    title: Сумарна вогнегасна здатність наявних вогнегасників
    symbol: K
    takes:
      counts: {title: Кількість вогнегасників кожного типу, symbol: 'N_{i}'}
      factors: {title: Коефіцієнт ефективності цього типу, symbol: 'k_{i}'}
    editions:
      - from: 2022-07-15
        clause: розд. VI, п. 5
        evidence: read
        cases:
          - expression: sum(counts * factors)
          - variant: nothing
            expression: 0
            reason: вогнегасників, які зараховують для цього приміщення, немає
        reads: [water_efficiency, foam_efficiency, gas_efficiency, powder_efficiency, gas_norms_1, gas_norms_2]
  required_capacity:
    title: Потрібна вогнегасна здатність
    symbol: K_{н}
    takes:
      count:
        title: Потрібна кількість переносних порошкових вогнегасників того типу, що дає найменшу здатність
        symbol: n
      factor: {title: Коефіцієнт ефективності цього типу, symbol: k}
    editions:
      - from: 2022-07-15
        clause: розд. VI, п. 5
        evidence: read
        expression: count * factor
        reads: [portable_powder_max]
values:
  extinguisher_height_max:
    title: Найбільша висота нижнього торця вогнегасника
    override: never
    editions:
      - {from: 2022-07-15, value: '1,5 м', clause: 'розд. III, п. 6', evidence: read}
  sign_height_min:
    title: Найменша висота знака вогнегасника
    override: never
    editions:
      - {from: 2022-07-15, value: 2 м, clause: 'розд. III, п. 6, абз. 2', evidence: read}
  sign_height_max:
    title: Найбільша висота знака вогнегасника
    override: never
    editions:
      - {from: 2022-07-15, value: '2,5 м', clause: 'розд. III, п. 6, абз. 2', evidence: read}
  extinguisher_inspection_period:
    title: Найбільший проміжок між оглядами вогнегасників
    override: never
    editions:
      - {from: 2022-07-15, value: 1 міс, clause: 'розд. III, п. 10', evidence: read}
  extinguisher_cold_limit:
    title: Температура, нижче за яку вогнегасник має бути морозостійким
    override: never
    editions:
      - {from: 2022-07-15, value: 5 °C, clause: 'розд. III, п. 9', evidence: read}
  office_extinguishers_min:
    title: Найменша кількість вогнегасників на адміністративному поверсі
    override: never
    editions:
      - {from: 2022-07-15, value: 2, clause: 'розд. VI, п. 7, абз. 1', evidence: read}
  office_charge_min:
    title: Найменший заряд вогнегасника на адміністративному поверсі
    override: never
    editions:
      - {from: 2022-07-15, value: 5 кг, clause: 'розд. VI, п. 7, абз. 1', evidence: read}
  office_floor_area:
    title: Площа поверху, понад яку заряд рахують за площею
    override: never
    editions:
      - {from: 2022-07-15, value: 100 м², clause: 'розд. VI, п. 7, абз. 1', evidence: read}
  office_charge_per_area:
    title: Заряд вогнегасників на одиницю площі поверху
    override: never
    editions:
      - {from: 2022-07-15, value: '0,1 кг/м²', clause: 'розд. VI, п. 7, абз. 1', evidence: read}
  gas_charge_min:
    title: Найменший заряд газового вогнегасника
    override: never
    editions:
      - {from: 2022-07-15, value: 3 кг, clause: 'розд. VI, п. 7, абз. 2, 3', evidence: read}
  area_per_gas_extinguisher:
    title: Площа на один газовий вогнегасник
    override: never
    editions:
      - {from: 2022-07-15, value: 20 м², clause: 'розд. VI, п. 7, абз. 2, 3', evidence: read}
  archive_area_per_gas_extinguisher:
    title: Площа архіву на один газовий вогнегасник
    override: never
    editions:
      - {from: 2022-07-15, value: 50 м², clause: 'розд. VI, п. 7, абз. 2, 3', evidence: read}
  small_office_area:
    title: Площа, менше за яку приміщення з оргтехнікою вважають малим
    override: never
    editions:
      - {from: 2022-07-15, value: 20 м², clause: 'розд. VI, п. 8', evidence: read}
  small_gas_charge:
    title: Заряд газового вогнегасника для малого приміщення
    override: never
    editions:
      - {from: 2022-07-15, value: 2 кг, clause: 'розд. VI, п. 8', evidence: read}
  garage_first_places:
    title: Кількість місць на перший комплект вогнегасників
    override: never
    editions:
      - {from: 2022-07-15, value: 10, clause: додаток 7, evidence: read}
  garage_next_places:
    title: Кількість місць на кожен наступний комплект
    override: never
    editions:
      - {from: 2022-07-15, value: 15, clause: додаток 7, evidence: read}
  powder_norms_1:
    title: Норми належності порошкових вогнегасників, розділ I
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВП-5, symbol: n}
      kg_6: {title: ВП-6, symbol: n}
      kg_8: {title: ВП-8, symbol: n}
      kg_9: {title: ВП-9, symbol: n}
      kg_12: {title: ВП-12, symbol: n}
      kg_20: {title: ВП-20, symbol: n}
      kg_50: {title: ВП-50, symbol: n}
      kg_100: {title: ВП-100, symbol: n}
      kg_150: {title: ВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [25, 2, 2, 1, 1, 1, '-', '-', '-', '-']
          - [50, 3, 3, 2, 2, 2, '-', '-', '-', '-']
          - [150, 4, 4, 3, 3, 2, 1, '-', '-', '-']
          - [250, 6, 6, 4, 4, 3, 2, 1, '-', '-']
          - [500, 8, 8, 6, 6, 4, 3, 2, 1, '-']
          - [1000, 16, 16, 12, 12, 8, 4, 3, 2, 1]
        clause: додаток 4, розд. I
        evidence: read
  powder_norms_2:
    title: Норми належності порошкових вогнегасників, розділ II
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВП-5, symbol: n}
      kg_6: {title: ВП-6, symbol: n}
      kg_8: {title: ВП-8, symbol: n}
      kg_9: {title: ВП-9, symbol: n}
      kg_12: {title: ВП-12, symbol: n}
      kg_20: {title: ВП-20, symbol: n}
      kg_50: {title: ВП-50, symbol: n}
      kg_100: {title: ВП-100, symbol: n}
      kg_150: {title: ВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [50, 2, 2, 1, 1, 1, '-', '-', '-', '-']
          - [100, 3, 3, 2, 2, 2, '-', '-', '-', '-']
          - [300, 4, 4, 3, 3, 2, 1, '-', '-', '-']
          - [500, 6, 6, 4, 4, 3, 2, 1, '-', '-']
          - [1000, 9, 9, 7, 7, 5, 3, 2, 1, '-']
        clause: додаток 4, розд. II
        evidence: read
  powder_norms_3:
    title: Норми належності порошкових вогнегасників, розділ III
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВП-5, symbol: n}
      kg_6: {title: ВП-6, symbol: n}
      kg_8: {title: ВП-8, symbol: n}
      kg_9: {title: ВП-9, symbol: n}
      kg_12: {title: ВП-12, symbol: n}
      kg_20: {title: ВП-20, symbol: n}
      kg_50: {title: ВП-50, symbol: n}
      kg_100: {title: ВП-100, symbol: n}
      kg_150: {title: ВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [50, 2, 2, 1, 1, 1, '-', '-', '-', '-']
          - [100, 3, 3, 2, 2, 2, '-', '-', '-', '-']
          - [300, 5, 5, 3, 3, 2, 1, '-', '-', '-']
          - [500, 7, 7, 4, 4, 3, 2, 1, '-', '-']
          - [1000, 11, 11, 7, 7, 5, 3, 2, 1, '-']
        clause: додаток 4, розд. III
        evidence: read
  powder_norms_4:
    title: Норми належності порошкових вогнегасників, розділ IV
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВП-5, symbol: n}
      kg_6: {title: ВП-6, symbol: n}
      kg_8: {title: ВП-8, symbol: n}
      kg_9: {title: ВП-9, symbol: n}
      kg_12: {title: ВП-12, symbol: n}
      kg_20: {title: ВП-20, symbol: n}
      kg_50: {title: ВП-50, symbol: n}
      kg_100: {title: ВП-100, symbol: n}
      kg_150: {title: ВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [50, 2, 2, 1, 1, 1, '-', '-', '-', '-']
          - [150, 3, 3, 2, 2, 2, '-', '-', '-', '-']
          - [500, 4, 4, 3, 3, 2, 1, '-', '-', '-']
          - [1000, 6, 6, 4, 4, 3, 2, 1, '-', '-']
        clause: додаток 4, розд. IV
        evidence: read
  foam_norms_1:
    title: Норми належності водопінних вогнегасників, розділ I
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВВП-5, symbol: n}
      kg_6: {title: ВВП-6, symbol: n}
      kg_9: {title: ВВП-9, symbol: n}
      kg_12: {title: ВВП-12, symbol: n}
      kg_20: {title: ВВП-20, symbol: n}
      kg_50: {title: ВВП-50, symbol: n}
      kg_100: {title: ВВП-100, symbol: n}
      kg_150: {title: ВВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [25, 4, 4, 2, 2, '-', '-', '-', '-']
          - [50, 8, 8, 4, 3, 1, '-', '-', '-']
          - [150, 12, 12, 6, 4, 2, 1, '-', '-']
          - [250, '-', '-', 8, 6, 3, 2, 1, '-']
          - [500, '-', '-', 12, 8, 4, 3, 2, 1]
          - [1000, '-', '-', '-', 16, 6, 4, 3, 2]
        clause: додаток 5, розд. I
        evidence: read
        note: Узято рядки для пожеж класу A.
  foam_norms_2:
    title: Норми належності водопінних вогнегасників, розділ II
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВВП-5, symbol: n}
      kg_6: {title: ВВП-6, symbol: n}
      kg_9: {title: ВВП-9, symbol: n}
      kg_12: {title: ВВП-12, symbol: n}
      kg_20: {title: ВВП-20, symbol: n}
      kg_50: {title: ВВП-50, symbol: n}
      kg_100: {title: ВВП-100, symbol: n}
      kg_150: {title: ВВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [50, 4, 4, 2, 2, '-', '-', '-', '-']
          - [100, 8, 8, 4, 3, 1, '-', '-', '-']
          - [300, 12, 12, 6, 4, 2, 1, '-', '-']
          - [500, '-', '-', 8, 6, 3, 2, 1, '-']
          - [1000, '-', '-', 14, 10, 4, 3, 2, 1]
        clause: додаток 5, розд. II
        evidence: read
  foam_norms_3:
    title: Норми належності водопінних вогнегасників, розділ III
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВВП-5, symbol: n}
      kg_6: {title: ВВП-6, symbol: n}
      kg_9: {title: ВВП-9, symbol: n}
      kg_12: {title: ВВП-12, symbol: n}
      kg_20: {title: ВВП-20, symbol: n}
      kg_50: {title: ВВП-50, symbol: n}
      kg_100: {title: ВВП-100, symbol: n}
      kg_150: {title: ВВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [50, 3, 3, 2, 1, '-', '-', '-', '-']
          - [100, 5, 5, 3, 2, 1, '-', '-', '-']
          - [300, 8, 8, 5, 3, 2, 1, '-', '-']
          - [500, 11, 11, 7, 4, 3, 2, 1, '-']
          - [1000, '-', '-', 12, 7, 4, 3, 2, 1]
        clause: додаток 5, розд. III
        evidence: read
  foam_norms_4:
    title: Норми належності водопінних вогнегасників, розділ IV
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_5: {title: ВВП-5, symbol: n}
      kg_6: {title: ВВП-6, symbol: n}
      kg_9: {title: ВВП-9, symbol: n}
      kg_12: {title: ВВП-12, symbol: n}
      kg_20: {title: ВВП-20, symbol: n}
      kg_50: {title: ВВП-50, symbol: n}
      kg_100: {title: ВВП-100, symbol: n}
      kg_150: {title: ВВП-150, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [50, 4, 4, 2, 2, '-', '-', '-', '-']
          - [150, 8, 8, 4, 3, 1, '-', '-', '-']
          - [500, 12, 12, 6, 4, 2, 1, '-', '-']
          - [1000, 16, 16, 8, 6, 3, 2, 1, '-']
        clause: додаток 5, розд. IV
        evidence: read
  extinguisher_rest_min:
    title: Найменший крок площі понад останній рядок норм
    symbol: S_{кр}
    override: never
    editions:
      - {from: 2022-07-15, value: 50 м², clause: 'додатки 4, 5', evidence: read}
  gas_norms_1:
    title: Норми належності газових вогнегасників, розділ I
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_3_5: {title: 'ВВК-3,5', symbol: n}
      kg_5: {title: ВВК-5, symbol: n}
      kg_7: {title: ВВК-7, symbol: n}
      kg_14: {title: ВВК-14, symbol: n}
      kg_18: {title: ВВК-18, symbol: n}
      kg_28: {title: ВВК-28, symbol: n}
      kg_56: {title: ВВК-56, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [25, 4, 4, 1, '-', '-', '-', '-']
          - [50, 8, 8, 2, 1, '-', '-', '-']
          - [150, 13, 13, 3, 2, 1, '-', '-']
          - [250, '-', '-', 4, 3, 2, 1, '-']
          - [500, '-', '-', '-', 4, 3, 2, 1]
          - [1000, '-', '-', '-', '-', 4, 3, 2]
        clause: додаток 6, розд. I
        evidence: read
  gas_norms_2:
    title: Норми належності газових вогнегасників, розділ II
    columns:
      area: {title: 'захищувана площа, до', symbol: 'S_{гр}', unit: м²}
      kg_3_5: {title: 'ВВК-3,5', symbol: n}
      kg_5: {title: ВВК-5, symbol: n}
      kg_7: {title: ВВК-7, symbol: n}
      kg_14: {title: ВВК-14, symbol: n}
      kg_18: {title: ВВК-18, symbol: n}
      kg_28: {title: ВВК-28, symbol: n}
      kg_56: {title: ВВК-56, symbol: n}
    editions:
      - from: 2022-07-15
        grid:
          - [50, 4, 4, 1, '-', '-', '-', '-']
          - [100, 8, 8, 2, 1, '-', '-', '-']
          - [300, 13, 13, 3, 2, 1, '-', '-']
          - [500, '-', '-', 4, 3, 2, 1, '-']
          - [1000, '-', '-', '-', 4, 3, 2, 1]
        clause: додаток 6, розд. II
        evidence: read
  water_efficiency:
    title: Коефіцієнти ефективності водяних вогнегасників
    columns:
      charge: {title: заряд, symbol: m, unit: кг}
      class_a: {title: для пожежі класу A, symbol: k}
      class_b: {title: для пожежі класу B, symbol: k}
    editions:
      - from: 2022-07-15
        grid:
          - [2, 2, 2]
          - [3, 2, 3]
          - [5, 2, 5]
          - [6, 2, 5]
          - [9, 4, 8]
          - [12, 6, 13]
        clause: додаток 9
        evidence: read
        note: Для класу B коефіцієнти діють лише з відповідними добавками, тому програма їх не зараховує.
  foam_efficiency:
    title: Коефіцієнти ефективності водопінних вогнегасників
    columns:
      charge: {title: заряд, symbol: m, unit: кг}
      class_a: {title: для пожежі класу A, symbol: k}
      class_b: {title: для пожежі класу B, symbol: k}
    editions:
      - from: 2022-07-15
        grid:
          - [6, 2, 5]
          - [9, 4, 8]
          - [12, 6, 13]
          - [50, 8, 17]
          - [100, 12, 22]
          - [150, 20, 35]
        clause: додаток 9
        evidence: read
  gas_efficiency:
    title: Коефіцієнти ефективності газових вогнегасників
    columns:
      charge: {title: заряд, symbol: m, unit: кг}
      class_a: {title: для пожежі класу A, symbol: k}
      class_b: {title: для пожежі класу B, symbol: k}
    editions:
      - from: 2022-07-15
        grid:
          - [1.4, '-', 2]
          - [2, '-', 2]
          - [3.5, '-', 3]
          - [5, '-', 3]
          - [7, '-', 5]
          - [14, '-', 6]
          - [18, '-', 6]
          - [28, '-', 8]
          - [56, '-', 13]
        clause: додаток 9
        evidence: read
  powder_efficiency:
    title: Коефіцієнти ефективності порошкових вогнегасників
    columns:
      charge: {title: заряд, symbol: m, unit: кг}
      class_a: {title: для пожежі класу A, symbol: k}
      class_b: {title: для пожежі класу B, symbol: k}
    editions:
      - from: 2022-07-15
        grid:
          - [2, 2, 2]
          - [3, 4, 3]
          - [4, 4, 5]
          - [5, 6, 8]
          - [6, 6, 8]
          - [8, 8, 13]
          - [9, 8, 13]
          - [12, 12, 17]
          - [20, 12, 17]
          - [50, 20, 22]
          - [100, 30, 35]
          - [150, 40, 58]
        clause: додаток 9
        evidence: read
  portable_powder_max:
    title: Найбільший заряд переносного порошкового вогнегасника
    override: never
    editions:
      - {from: 2022-07-15, value: 12 кг, clause: додаток 4, evidence: read}
