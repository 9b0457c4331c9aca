# All that the methods say in words, for a proofreader. A name in braces is filled in by the program.
# The first part of a warning's or a finding's key is its code. A key that ends in `.hint` tells the typist what to do;
# a signed report leaves it out.

# Warnings
ambiguous_number: "{what}: кому чи крапку прочитано як десятковий знак, а не як роздільник тисяч."
area_capped: '{title} за розрахунком перевищує площу підлоги, тому її обмежено ({area}).'
area_incomplete: Площі частини приміщень не задано, тому площу будівлі занижено.
area_incomplete.hint: Укажіть загальну площу будівлі (area).
assumption_decides.aisle: Ширину проходу не задано, тому її прийнято рівною {width}, і саме цей прохід найбільше затримує людей.
assumption_decides.aisle.hint: Виміряйте сумарну ширину проходів до одного виходу (aisle_width).
assumption_decides.clear_ways: Шляхи евакуації визнано невільними, але евакуацію розраховано за шириною виходів і проходів
  з опису. Якщо в ній не враховано перешкод, час евакуації та ризик занижено.
assumption_decides.clear_ways.hint: Укажіть для заставленого виходу чи проходу ту ширину, яка справді вільна.
assumption_decides.critical_time: 'Критичний час пожежі не задано й не розраховано, тому прийнято {taken}. Від цього припущення
  залежить клас ризику: за коротшого часу він гірший.'
assumption_decides.critical_time.hint: Оберіть пожежне навантаження (material).
assumption_decides.pre_movement: 'Час до початку евакуації не задано, тому прийнято {assumed}. Від цього припущення залежить
  клас ризику: за {other} він інший.'
assumption_decides.pre_movement.hint: Візьміть цей час із протоколу навчальної тривоги.
assumption_decides.walk: Найдовший шлях до виходу не задано, тому його визначено за розмірами приміщення. Від цього
  припущення залежить, чи встигають люди вийти.
assumption_decides.walk.hint: Виміряйте цей шлях (longest_walk).
contradiction.administrative: Будівлю названо адміністративною, хоча в ній є виробничі чи складські приміщення категорії А, Б чи В.
contradiction.administrative.hint: Укажіть категорію будівлі в даних для ступеня ризику.
contradiction.basement_stairs: Сходи описано як сходи вниз, але ними користуються лише люди з підвалу, тому їх розраховано
  як сходи вгору.
contradiction.basement_stairs.hint: Вид сходів указують за напрямком евакуації.
contradiction.building_area: Загальна площа будівлі менша за суму площ її приміщень.
contradiction.building_category: Будівлю віднесено до категорії {category}, хоча всі її приміщення небезпечніші.
contradiction.conditional_height: Приміщення є вище першого поверху, але умовну висоту будівлі не задано або вона нульова.
contradiction.conditional_height.hint: Задайте умовну висоту в даних для ступеня ризику.
contradiction.dust_cleaned: Порушення щодо прибирання пилу усунено, але в описі залишився шар {layer}, за якого тиск вибуху
  перевищує межу.
contradiction.dust_cleaned.hint: Якщо пил прибрано, виміряйте шар заново.
contradiction.floors: Приміщення є на поверсі {top}, хоча поверхів у будівлі {floors}.
contradiction.mezzanine_floor: Антресоль не є поверхом, але для неї вказано інший поверх, ніж для приміщення «{host}».
contradiction.mezzanine_height: Антресоль разом із власною висотою не вміщується під стелею приміщення «{host}».
contradiction.no_hours: У приміщенні є люди, але час їх перебування нульовий, тому ризик нульовий.
contradiction.no_people: Задано час перебування людей, але не їх кількість, тому приміщення вважають порожнім.
contradiction.no_stairs_down: Приміщення розташоване вище першого поверху, але один зі шляхів із нього не має сходів униз.
contradiction.no_stairs_up: Приміщення розташоване в підвалі, але один зі шляхів із нього не має сходів угору.
contradiction.overlooks: Зазначено, що з приміщення видно сусіднє, але жоден його вихід в інше приміщення не веде.
contradiction.people_and_hours: Кількість людей ({people}) не узгоджується з часом їх перебування ({time}), від якого
  залежить ризик.
contradiction.people_and_hours.hint: Для будівлі без людей задайте нульовий час перебування.
contradiction.people_at_closed_exit: Людей спрямовано до воріт чи замкнених дверей; їх поділено між рештою виходів.
contradiction.people_left_over: Для кожного виходу задано кількість людей, але разом їх менше, ніж у приміщенні; решту
  поділено між усіма виходами.
contradiction.short_flights: На шляху з приміщення припадає менше ніж {least} сходових маршів на поверх.
contradiction.short_flights.hint: Довжину сходів вимірюють уздовж усіх маршів до першого поверху.
contradiction.systems: На вимогу «{title}» відповідь «так», хоча за описом деяким приміщенням бракує сигналізації чи
  автоматичного пожежогасіння.
contradiction.systems.hint: Змініть відповідь або впишіть наявні системи в таблицю захисту будівлі.
contradiction.upper_stairs: Сходи описано як сходи вгору, хоча ними користуються лише люди з верхніх поверхів чи антресолей.
contradiction.upper_stairs.hint: Вид сходів указують за напрямком евакуації.
critical_time_optimistic: Заданий критичний час ({fire_critical_time}) більший за розрахований за пожежним навантаженням
  ({first}). Узято заданий, тож ризик може бути заниженим.
critical_time_optimistic.way: Заданий критичний час шляху ({given}) більший за розрахований. Узято заданий, тож ризик може
  бути заниженим.
default_fire_frequency.borrowed: Частоту виникнення пожежі ({frequency}) узято з іноземної методики, яка не є українською
  нормою, не призначена для виробничих будівель і допускає це значення лише за браком статистики. Це значення слід замінити
  частотою за статистикою пожеж на об’єкті.
default_fire_frequency.per_area: Частоту пожеж на одиницю площі ({frequency}) узято для промислових будівель загалом. У
  деревообробці пожежі можуть виникати в кілька разів частіше, тому її слід замінити частотою за статистикою пожеж на об’єкті.
disputed_norm: 'Документи, на які посилається методика, не підтверджують значень: {titles}. Пояснення наведено в додатку
  до звіту.'
finding_set_aside: 'Вимога «{title}»: {reason}.'
fire_reaches_walls: Фронт пожежі досягає стін, а методика розглядає сектор без стін. Тому площа пожежі ({fire_area}) і
  збитки є орієнтовними й можуть бути завищеними.
implausible_value.aisle: Прохід довший, ніж довжина й ширина будівлі разом.
implausible_value.aisle.hint: Перевірте розміри.
implausible_value.hours: "{what}: «год» прочитано як години, хоча ймовірніше, що це роки."
implausible_value.hours.hint: Якщо це роки, напишіть «років» або «рік».
implausible_value.unusual: "{what}: значення неправдоподібне."
implausible_value.unusual.hint: Перевірте число й одиницю.
implausible_value.volume: Вільний об’єм більший за об’єм приміщення.
implausible_value.volume.hint: Перевірте розміри.
lenient_choice: 'Прийняті умови пожежі подовжують критичний час і можуть занижувати ризик: {listed}.'
lenient_choice.hint: Перевірте пожежне навантаження, форму пожежі й площу розливу в блоці «Пожежа» (fire).
lenient_choice.pool: площа розливу лише {fire_pool_area}
lenient_choice.shape: пожежа {fire_shape}, а не кругова
lenient_choice.solid: є горючі рідини, але розраховано горіння твердого матеріалу
lenient_choice.speed: швидкість полум’я менша за табличну
long_localisation: 'Час локалізації ({localisation_time}) перевищує {localisation_time_max}: емпірична залежність тут
  ненадійна, а стволів, імовірно, замало.'
no_alarm: '{title}: систему не зараховано, бо немає дієвої пожежної сигналізації.'
no_inspection_criteria: 'Ступінь ризику не визначено: у базі норм немає критеріїв на дату аудиту.'
no_price.exits: Зміну ширини наявних виходів у витратах не враховано.
no_price.items: 'У витратах не враховано того, на що не задано ціни: {listed}.'
no_price.system: '{title}: ціну не задано, тому у вартості захисту систему не враховано.'
no_price.ways: Перебудову коридорів і сходів у витратах не враховано.
nothing_to_calculate: 'Для будівлі нічого не розраховано: не описано ні пожежі, ні часу експлуатації систем, ні даних
  для ступеня ризику.'
operating_time_raised: '{title} — {stated}: це менше, ніж у нового пристрою, тому взято {least}.'
outside_range: '{what}, тобто поза діапазоном методики (від {low} до {high}). Узято задане значення.'
override: 'Нормативне значення «{title}» ({standard}) замінено на {step}. Підстава: {reason}.'
own_norm: '{section} {titles} узято з бази норм користувача, а не з вбудованої: {citation}, {period}.'
own_norm.formula: Формулу
own_norm.requirement: Вимогу
own_norm.value: Значення
plan_not_proven.box: Чинні редакції формул не дають змоги виконати точний пошук, тому перевірено лише частину варіантів.
  Не доведено, що план, названий найдешевшим, справді є таким.
plan_not_proven.rooms: Варіантів заходів забагато, щоб перевірити всі. План забезпечує заявлений результат, але не доведено,
  що він найдешевший.
repealed_document: 'Документ «{name}» утратив чинність після {until}, але з нього взято значення: {titles}.'
rules_not_in_force: '{document} (редакція з {since}): вимог цього документа ({count}) не перевірено, бо їхньої редакції на дату
  аудиту в базі норм немає.'
rules_unchecked: Виконання {count} {noun} не перевірено. Це не означає, що їх виконано.
rules_unchecked.no_rooms: 'Вимог до приміщень не перевірено в будівлях, не описаних приміщеннями: {buildings}.'
sounders_without_alarm: Звукові оповіщувачі зараховано, як у прикладі методики, хоча без сигналізації їх ніщо не ввімкне
  автоматично.
storeys_not_counted: 'Будівля має понад один поверх, але її описано як одне приміщення: інші поверхи не враховано ні в
  площі, ні в евакуації, тому ступінь ризику й ризик можуть бути заниженими.'
storeys_not_counted.hint: Опишіть будівлю приміщеннями й задайте її загальну площу.
stress_above_strength: Робоче напруження не менше за граничне.
stress_above_strength.hint: Перевірте, чи їх не переплутано.
stress_not_positive: 'Змодельованих робочих напружень, не більших за нуль, — {senseless}: розкид завеликий, і результати
  за вибіркою ненадійні. Спирайтеся на ймовірність за заданими розподілами.'
too_few_exits: Виходів, доступних під час пожежі, — {evacuation_exits_used}, а методика передбачає щонайменше {minimum_exits}.
unchecked_amendment: 'До документа «{name}» внесено зміну ({title}; {dated}). З нею не звірено: {titles}.'
unchecked_amendment.since: чинна з {since}
unused_answer.not_in_force: 'Відповіді щодо вимоги «{title}» не враховано: на дату аудиту вона не діє.'
unused_answer.ruled_out: 'Відповіді щодо вимоги «{title}» не враховано: за описом вона тут не діє ({why}).'
unused_block: 'Дані «{title}» не використано: не описано пожежу.'
unused_input: 'Жоден результат не потребував таких даних: {titles}.'
unused_override: 'Заміну значення «{title}» не застосовано: розрахунок її не потребує.'
worn_out.box: '{title}: ресурс вичерпано ({time} за середнього напрацювання на відмову {life}). Систему враховано лише
  в розрахунку наявного стану за методикою.'
worn_out.finding: '{title}: ресурс вичерпано, потрібна заміна.'
zone_model_range.height: 'Висота приміщення перевищує {most}: однозонну модель критичного часу використано поза її межами,
  тому результат є орієнтовним.'
zone_model_range.ratio: 'Відношення розмірів приміщення перевищує {most}: однозонну модель критичного часу використано
  поза її межами, тому результат є орієнтовним.'
zone_model_range.small: 'Приміщення мале (до {small_room_volume}): дим заповнює його раніше, ніж показує критичний час
  за методикою, тому ризик за нею може бути заниженим.'
zone_model_range.small.hint: Опишіть будівлю приміщеннями.

# Findings
auditors_word.added: 'Виконавець додав власний захід: {text}'
auditors_word.declined: '«{place}». Виконавець відхилив захід ({measure}). Підстава: {reason}'
auditors_word.fixed: '«{place}». Виконавець засвідчив, що усунено порушення: {text}'
auditors_word.reworded: 'Виконавець змінив формулювання заходу {line}: {text}'
auditors_word.violation: '«{place}». Виконавець записав власне порушення: {text}'
explosion_not_modelled: Вибух не моделюється, тому ризик є нижньою оцінкою.
first_hazard.box: 'Якщо не враховувати втрати видимості, найменшим є {title}: {first}.'
first_hazard.room: 'Найменшим є {title}: {first}.'
fitted_in_part: '{title} — {system} із {required}'
hazard_not_reached: 'Критичний час за {hazard} не настає: {why}.'
inspection_defaults: За браком даних прийнято, що {listed}.
inspection_defaults.events: небезпечних подій не було
inspection_defaults.height: будівля одноповерхова
inspection_defaults.violations: попередні перевірки порушень не виявляли
inspection_defaults.visitors: періодичних відвідувачів немає
no_recommended_plan.box: 'Рекомендованого плану немає: {full}'
nobody_at_risk: Людей у будівлі немає, тому ризику для них немає й евакуацію не розраховано.
papers_stricter: '{causes}'
papers_stricter.frequency: частота пожеж у ній ({fire_frequency}) не залежить від площі
papers_stricter.other: вона інакше оцінює надійність систем і має суворішу межу
papers_stricter.sprinklers: вона не враховує автоматичного пожежогасіння
papers_stricter.start: за нею люди рушають лише через {pre_movement_time}, навіть коли бачать пожежу
shortfalls: '{listed}'
slow_evacuation: 'Самі пристрої своєчасної евакуації не дадуть: потрібно скоротити час до початку евакуації та шлях до
  виходу, додати виходи або збільшити критичний час, зменшивши пожежне навантаження.'

# Verdicts: the title, and the label of each value
verdict.evacuation_class: Своєчасність евакуації
verdict.evacuation_class.in_time: люди встигають вийти
verdict.evacuation_class.late: люди не встигають вийти
verdict.follow_up: Стан порушення порівняно з попереднім обстеженням
verdict.follow_up.fixed: усунено
verdict.follow_up.new: нове
verdict.follow_up.open: не усунено
verdict.follow_up.overdue: прострочено
verdict.follow_up.unchecked: не перевірено
verdict.lateness: Певність висновку про запізнення
verdict.lateness.clear: запізнення явне
verdict.lateness.marginal: запізнення в межах похибки методу
verdict.limit.exceeds: перевищує допустимий
verdict.limit.within: у допустимих межах
verdict.open_door_class: Евакуація, якщо двері залишено відчиненими
verdict.open_door_class.in_time: люди встигають вийти
verdict.open_door_class.late: люди не встигають вийти
verdict.overall: Загальний клас ризику
verdict.plan: Достатність рекомендованого плану
verdict.plan.insufficient: недостатній
verdict.plan.sufficient: достатній

# Why a verdict or a result is as it is
reason.answer: відповідь виконавця — {answer}
reason.at_place: '«{place}»: {reason}'
reason.may_not_apply: невідомо, чи вимога стосується об’єкта
reason.no_answer: відповіді немає
reason.overruled: 'висновок програми «{outcome}» змінив виконавець; підстава: {reason}'
reason.decisive_fire: вирішальною є пожежа в приміщенні «{fire}», місце — «{place}»
reason.no_exit_left: люди можуть залишитися без жодного виходу
reason.not_at_working_height: на висоті робочої зони критичного значення не буде досягнуто
reason.retry: без запасів надійності методу запас часу становить {reserve}
reason.ways_unused: цими шляхами ніхто не виходить

# How a procedure found its result
how.ageing: за формулою ризику, в якій зростає час експлуатації приладу й сповіщувачів
how.all_measures: за всіх заходів, які план може вибрати
how.already_exceeded: допустимий рівень уже перевищено
how.as_described: за описом
how.best_trial: найкраще з випадкових випробувань
how.by_class: за ступенем ризику
how.by_plan: за планом
how.by_table: 'за таблицею; {title}: {substitution}'
how.cheapest: результат найдешевшого плану
how.complete_systems: перебір усіх поєднань повністю укомплектованих систем
how.completed: доповнення системи до потрібної кількості
how.counted: підраховано під час випробувань
how.described: за описом
how.exact_search: точний пошук найменшої суми збитків і витрат за допустимого ризику
how.given_pairs: кількість заданих пар напружень
how.mean_ratio: середнє арифметичне відношень граничного напруження до робочого
how.partial_search: неповний пошук найменшої суми збитків і витрат за допустимого ризику
how.proposed: за варіантом виконавця
how.recomputed: перевірено повторним розрахунком
how.sample_deviation: за тією самою вибіркою, з дільником, на одиницю меншим за її обсяг
how.simulated_pairs: кількість пар напружень, змодельованих за нормальним законом
how.worn_out: тоді сигналізація вичерпає ресурс, і її перестануть зараховувати

# Which place a step is for
place.aisle: прохід до виходу {number}
place.blocked: '{place}, заблоковано вихід {number}'
place.blocked_elsewhere: '{place}, заблоковано вихід {number} із приміщення «{room}»'
place.branch: до «{name}»
place.branch_outside: назовні
place.crossing: наскрізний прохід
place.door: двері
place.exit: вихід {number}
place.exit_number: '{place}, вихід {number}'
place.fire: пожежа в приміщенні «{name}»
place.mezzanine: «{fire}», на висоті антресолі «{name}»
place.no_smoke: шлях людей не задимлено
place.open_door: пожежа за відчиненими дверима приміщення «{name}»
place.own_people: люди в ньому
place.people_of: люди з приміщення «{name}»
place.retry: люди з приміщення «{name}», пожежа в приміщенні «{fire}»
place.smoke: дим із «{fire}» в «{name}»

# The criteria of the inspection class
noun.points: бал бали балів
score.administrative: адміністративна будівля (у переліку немає)
score.category_v: '{use} будівля категорії В, {words}'
score.period: ' протягом п’яти років'

# Requirements and violations
declined.devices: сигналізація й оповіщення
declined.exits: нові виходи
declined.fire_doors: протипожежні двері
declined.sprinklers: автоматичне пожежогасіння
noun.of_requirements: вимоги вимог вимог
outcome.own_violation: порушено, за висновком виконавця
outcome.probable: імовірно порушено
refusal.incalculable: 'величину «{title}» неможливо обчислити за таких даних: {operands}. Перевірте вихідні дані й замінені
  норми.'
refusal.no_edition: 'на {date} немає чинної редакції норми {norm_id} «{title}». Відомі редакції: {listed}.'
refusal.reason: 'відповідь розходиться з висновком програми «{outcome}» ({why}). Якщо стан змінився, виправте опис чи виміри;
  інакше вкажіть підставу (reason): її буде надруковано у звіті.'
remedy.unstated: 'Усунути порушення: {text}'
title.answer: 'Відповідь виконавця: {title}'
title.own_violation: Порушення, яке записав виконавець
word.yes: так

# Why an earlier violation has its status
follow_up.by_word: усунення засвідчив виконавець
follow_up.met: вимогу виконано
follow_up.new: під час попереднього обстеження його не було записано
follow_up.place_gone: цього місця в описі об’єкта вже немає
follow_up.place_renamed: місце тепер має іншу назву («{name}»), і невідомо, чи воно те саме
follow_up.ruled_out: за описом об’єкта цього порушення немає
follow_up.said_not_to_apply: за відповіддю виконавця, вимога тут більше не діє
follow_up.silent: під час цього обстеження його стану не записано
follow_up.stands: порушення залишається

# How a condition is told.
ground.less: '{stated}, що менше ніж {bound}'
ground.at_most: '{stated}, що не більше ніж {bound}'
ground.more: '{stated}, що більше ніж {bound}'
ground.at_least: '{stated}, що не менше ніж {bound}'
ground.other: '{stated}, а не {bound}'
ground.elapsed: '{date}, відтоді минуло {elapsed}'
ground.over: '{date}, відтоді минуло понад {elapsed}'
ground.period: '{stated} (установлений строк — {period})'
ground.seasons_missed: '{date}; пропущено строків — {count}'
how.described: за описом об’єкта
word.no: ні
reason.unstated: її не зазначено, бо відповідь збігалася з висновком за попередньою редакцією вимоги
unused_answer.retired: 'Полів {keys} у відповіді щодо вимоги «{title}» не враховано: чинна редакція про них не запитує.'
contradiction.fact: 'На запитання «{title}» відповідь «ні», але за описом {why}. Узято відповідь.'

# Devices.
expired: '{system}: строк служби минув, потрібна заміна або подовження експлуатації.'
worn: '{system}: прийнятий ресурс вичерпано; слід перевірити строк служби за паспортом.'
worn_out.expired: '{system}: строк служби минув, тому в сценаріях пожежі й перевірці вимог систему не зараховано.'
worn_out.assumed: >-
  {system}: строку служби за паспортом не задано, тому прийнято середнє напрацювання на відмову ({life}), яке вже
  вичерпано ({time}). За цим припущенням у сценаріях пожежі систему не зараховано, а план її замінює; порушенням
  сам вік не є.
worn_out.assumed.hint: Укажіть строк служби (service_life) і, якщо є наказ, дату подовження (extended_until).
contradiction.extension: '{system}: експлуатацію подовжено більше ніж на {most} після кінця строку служби; понад цей строк подовження не зараховано.'
assumption_decides.detectors: >-
  Потрібної кількості сповіщувачів полум’я, лінійних чи інших програма не обчислює. Прийнято, що встановлених досить; це
  слід звірити з проєктом.
assumption_decides.detectors.hint: Укажіть кількість, яку передбачено проєктом (by_design).
detector_kind.for_designer: >-
  Приміщення «{room}» запилене й зависоке для теплових сповіщувачів, а димові в ньому не допускаються. Вид сповіщувачів
  має визначити проєктувальник; їхня кількість і вартість у плані орієнтовні.
detector_kind.smoke: >-
  Для деревообробного приміщення «{room}» план передбачає димові сповіщувачі. Якщо там буває завислий пил, вони
  не допускаються, і вид має визначити проєктувальник.
extinguisher_type: 'Вогнегасної здатності вогнегасників {types} норми для цього приміщення не визначають, тому їх не зараховано.'

# The law.
reason.insurance.degree: 'ступінь ризику — {degree}'
reason.insurance.unknown: не зазначено, чи суб’єкт господарювання приватної форми власності
verdict.insurance.possible: можливе
verdict.insurance.impossible: неможливе
verdict.insurance.unknown: не з’ясовано
period.1 доба: щодня
period.7 діб: щотижня
period.1 місяць: щомісяця
period.12 місяців: щороку
period.own: за інструкцією об’єкта

# Categories.
category.load: питоме пожежне навантаження {value} перевищує {limit}
category.dust: тиск вибуху пилу {value} перевищує {limit}
category.dust.weak: є горючий пил, але тиск його вибуху {value} не перевищує {limit}
category.spill: тиск вибуху парів {value} перевищує {limit}
category.spill.weak: є горюча рідина, але тиск вибуху парів {value} не перевищує {limit}
category.building: приміщення цієї та вищих категорій займають {share} об’єму, тобто понад {limit}
holds_explosive_rooms: 'У будівлі є приміщення категорії А чи Б ({rooms}); ризик вибуху не оцінено.'
title.substance: Розлита рідина
unused_input.service_life: >-
  Строку служби й подовження експлуатації не враховано: для будівлі, описаної як одне приміщення, методика Коваля і Гуліди
  бере середнє напрацювання на відмову.
action.dust: >-
  Прибрати пил: зараз оцінений тиск вибуху — {now} (межа — {pressure}). Надалі прибирати так часто, щоб шар ніколи не
  сягав {limit}.
action.dust_below: >-
  Не допускати накопичення пилу: за шару {limit} оцінений тиск вибуху сягне {pressure}, і приміщення стане
  вибухонебезпечним. Тонший шар теж слід прибирати.
action.other_solution: 'Знайти інший спосіб виконати вимогу «{title}»: звичайний захід відхилив виконавець. Підстава: {reason}'
action.only_if_late: Лише якщо уточнений розрахунок підтвердить запізнення.
action.after_cure: Сам цей захід запізнення не усуває, тож спершу слід виконати простіші й повторити розрахунок.
action.locked_exits: 'Замкнено: {names}.'
action.narrowest_way: Найвужчий шлях — «{name}».
action.dust_release: >-
  Винести апарат із пилом за межі приміщення або зменшити його вміст: сам аварійний викид дає тиск вибуху
  понад {pressure}. Відкладений пил також прибрати.
action.spill: >-
  Тримати рідину в ємностях не більше ніж по {limit} або обмежити розлив піддоном: за більшого розливу оцінений тиск
  вибуху перевищує {pressure}.
action.explosion_reason: тиск вибуху {pressure}
action.explosion: Замовити оцінювання ризику вибуху й перевірку вибухозахисту, зокрема легкоскидних конструкцій.
action.explosive: категорія А чи Б
action.normative_risk: Замовити кількісний розрахунок пожежного ризику за ДСТУ 8828:2019.
action.by_class: орієнтовний клас ризику
unprintable: 'У полі {field} є знаки, яких немає в шрифті звіту ({codes}); у PDF замість них буде надруковано ці коди.'
unprintable.hint: Приберіть їх або замініть словами.

# What requirements read off the description: the title of each such fact
described.building_category_is_estimated: Категорію будівлі заявлено й оцінено
described.building_category_is_understated: Оцінена категорія вища за заявлену
described.exit_count: Кількість виходів
described.exits_open_outward: Усі двері відчиняються в бік виходу
described.gas_extinguishers: Кількість газових вогнегасників належного заряду
described.has_alarm: Є пожежна сигналізація
described.has_basement: Є підвал
described.has_boiler_house: Є котельня
described.has_buildings: Є будівлі
described.has_categorised_rooms: Є виробничі чи складські приміщення
described.has_category: Приміщення має категорію
described.has_curtains: Є протипожежні завіси
described.has_described_chip_pile: Описано бурт тріски
described.has_described_fire_doors: Описано протипожежні двері
described.has_described_pond: Описано пожежну водойму
described.has_described_cyclone: Описано циклон чи пилову камеру
described.has_described_yard: Описано відкритий склад лісу
described.has_drying_rooms: Є сушильні приміщення
described.has_explosive_rooms: Є приміщення категорії А чи Б
described.has_extended_systems: Строк експлуатації систем подовжено
described.has_fire_door: Є протипожежні двері
described.has_fuel_tanks: Є резервуар пального
described.has_garage_rooms: Описано гараж
described.has_hazardous_rooms: Є приміщення категорії А, Б чи В
described.has_heat_detectors: Установлено теплові сповіщувачі
described.has_high_hazard_building: Є об’єкт підвищеної небезпеки
described.has_liquids: Є приміщення з горючими рідинами
described.has_locked_exit: Є замкнені двері
described.has_outdoor_generator: Описано генератор
described.has_outdoors: Описано відкриті майданчики
described.has_painting: Є фарбувальні приміщення
described.has_production: Є виробництво чи склади
described.has_round_the_clock_rooms: Є приміщення з цілодобовою роботою
described.has_serious_consequences: Клас наслідків СС2 чи СС3
described.has_smoke_detectors: Установлено димові сповіщувачі
described.has_smoke_vents: Є пристрої димовидалення
described.has_sprinklers: Є автоматичне пожежогасіння
described.has_stairs: Є сходи
described.has_systems: Є системи протипожежного захисту
described.has_timber_store: Є закритий склад лісоматеріалів
described.has_way_doors: На шляхах евакуації є двері
described.has_ways: Описано коридори чи сходи
described.has_woodworking: Є деревообробні приміщення
described.holds_liquids: Є горючі рідини
described.holds_offices: Є адміністративні чи побутові приміщення
described.holds_production: Є виробничі чи складські приміщення
described.installed_detectors: Кількість установлених сповіщувачів
described.is_archive: Архів
described.is_boiler_house: Котельня
described.is_canopy: 'Майданчик: навіс'
described.is_category_d: Категорія Д
described.is_category_v: Категорія В
described.is_chip_pile: 'Майданчик: бурт тріски чи тирси'
described.is_drying: Сушильне приміщення
described.is_empty: У будівлі немає людей
described.is_explosive: Категорія А чи Б
described.is_fire_pond: 'Майданчик: пожежна водойма чи резервуар'
described.is_cyclone: 'Майданчик: циклон чи пилова камера'
described.is_fuel_tank: 'Майданчик: резервуар пального'
described.is_garage: Гараж
described.is_generator: 'Майданчик: генератор'
described.is_hazardous: Категорія А, Б чи В
described.is_log_yard: 'Майданчик: склад круглого лісу'
described.is_lumber_yard: 'Майданчик: склад пиломатеріалів'
described.is_office: Адміністративне чи побутове приміщення
described.is_office_building: Будівлю описано як адміністративну
described.is_painting: Фарбувальне приміщення
described.is_production: Виробниче чи складське приміщення
described.is_round_the_clock: Люди перебувають цілодобово
described.is_store: Складське приміщення
described.is_switchboard: Електрощитова
described.is_timber_store: Склад лісоматеріалів
described.is_warehouse: Склад інших матеріалів
described.is_woodworking: Деревообробне приміщення
described.most_people_in_any_room: Найбільша кількість людей в одному приміщенні
described.most_people_in_room: Найбільша кількість людей в одному приміщенні
described.most_people_on_floor: Найбільша кількість людей на одному поверсі
described.narrowest_exit: Ширина найвужчого виходу
described.narrowest_way: Ширина найвужчого шляху
described.narrowest_way_door: Ширина найвужчих дверей на шляху
described.room_category_is_estimated: Категорію приміщення оцінено
described.room_category_is_understated: Оцінена категорія вища за заявлену
described.site_people: Кількість людей на об’єкті
described.small_gas_extinguishers: Кількість газових вогнегасників
described.storeys: Кількість поверхів
described.visitors: Кількість людей, які перебувають періодично

# Why the papers' method finds no plan
obstacle.by_method: за методикою
obstacle.by_control: за контрольною оцінкою
obstacle.slow: 'Причина — повільна евакуація: навіть за повного захисту ймовірність вийти вчасно — {route}.'
obstacle.another_cause: Ще одна причина —
obstacle.cause: Причина —
obstacle.unpriced: '{verb} нестача {listed}: ціни на них не задано, тому план їх не додає.'
obstacle.frequency: Причина — висока частота виникнення пожежі ({fire_frequency}).
obstacle.weakest: 'Найбільший множник — {title} ({weakest}): цю систему слід оновити.'
obstacle.sprinklers: Контрольну оцінку знизить також автоматичне пожежогасіння.
obstacle.unreachable: 'Жоден план не знижує ризику {estimate} до допустимого ({limit}): найменше досяжне значення — {result}.
  {listed}'
obstacle.late: люди не встигають вийти, навіть якщо рушать одразу (час евакуації {evacuation_time}, критичний час {critical_time}).
obstacle.blocked: не задано цін для {listed}, а без них укомплектувати захист неможливо.
obstacle.not_enough: навіть повний комплект засобів не знижує ризику за методикою до допустимого.

# The states of a building, and what is bought for them
purchase.sprinklers: Автоматична система пожежогасіння (АСПГ)
purchase.exits: Нові виходи
purchase.fire_doors: Протипожежні двері
state.current: Наявний стан
state.proposed: Із запропонованими заходами
state.recommended: Рекомендований план
state.cheapest: Найдешевший план
state.full: Повний комплект
state.monte_carlo: Випадковий пошук

# Titles of steps, and the words of critical times
title.table_cell: '{title}, рядок {number}: {other_title}'
title.band: '{title}: діапазон {number}'
title.of_class: класу «{title}»
title.of_band: діапазону {number}
title.upper_bound: '{title}: верхня межа {what}'
title.group: ', група {group}'
title.material: ', матеріал {number}'
hazard.oxygen: нестачею кисню
hazard.heat: температурою
hazard.smoke: задимленням
hazard.co2: вуглекислим газом
hazard.co: оксидом вуглецю
hazard.hcl: хлороводнем
hazard.visibility: втратою видимості
title.fire_load: Пожежне навантаження
never.gas: його не виділяє
never.oxygen: не споживає кисню
never.smoke: не утворює диму
never.material: матеріал {verb}
never.density: найбільша досяжна густина ({highest}) не перевищує критичної ({critical})

# For the keeper of the norms: faults of a standards file and of its examples
keeper.unused_norm: 'невідомий ідентифікатор: жодна формула не використовує цієї норми.'
keeper.unknown_in_fact: 'відомість {name}: в умові є невідоме ім’я {operand}.{suggestion}'
keeper.name_taken: таке саме ім’я вже має вихідна величина або результат.
keeper.needs_list: '{op} потребує списку величин, якого ця формула не отримує.'
keeper.unknown_departure: уточнення {name} не описано в розділі departures.
keeper.needs_expression: '{name} має бути формулою з власним виразом.'
keeper.result_dimension: результат формули {name} має іншу розмірність.
keeper.renamed_dimension: '{old} і {new} мають різну розмірність.'
keeper.dimensions: 'розмірності у виразі не узгоджуються: {error}.'
keeper.unfit_dimension: розмірність цієї або сусідньої норми не підходить для розрахунку «{title}».
keeper.unknown_name: 'невідоме ім’я: бракує норми {name} чи такої величини.{suggestion}'
keeper.circle: 'формули утворюють коло: {path}.'
example.field.date: Дата, на яку беруть норми
example.field.expect: Очікувані результати
example.field.format: Версія формату
example.field.examples: Приклади
example.fails: 'приклад не справджується: очікували {expected}, а отримано {found}.'
example.incalculable: величину «{title}» за цих даних обчислити неможливо.
example.give_input: Задайте її в inputs.
example.give_variant: Можливо, треба вказати варіант у variants.
example.formula: 'формула {id}: {error} {advice}'
example.unknown_result: невідоме ім’я {error}.{suggestion}
example.unknown_input: невідоме ім’я.{suggestion}
keeper.in_formula: 'формула «{title}»: {fault}'
