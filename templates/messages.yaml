# All that the methods say in words, for a proofreader. A name in braces is filled in by the program.
# The first part of a warning's or a finding's key is its code. A key that ends in `.hint` tells the typist what to do;
# a signed report leaves it out.

# Warnings
ambiguous_number: "{what}: кому чи крапку прочитано як десятковий знак, а не як роздільник тисяч."
implausible_value.hours: "{what}: «год» прочитано як години, хоча ймовірніше, що це роки."
implausible_value.hours.hint: Якщо це роки, напишіть «років» або «рік».
implausible_value.unusual: "{what}: значення неправдоподібне."
implausible_value.unusual.hint: Перевірте число й одиницю.
area_incomplete: Площі частини приміщень не задано, тому площу будівлі занижено.
area_incomplete.hint: Укажіть загальну площу будівлі (area).
assumption_decides.aisle: Ширину проходу не задано, тому її прийнято рівною {width}, і саме цей прохід найбільше затримує людей.
assumption_decides.aisle.hint: Виміряйте сумарну ширину проходів до одного виходу (aisle_width).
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
contradiction.floors: Приміщення є на поверсі {top}, хоча поверхів у будівлі {floors}.
contradiction.mezzanine_floor: Антресоль не є поверхом, але для неї вказано інший поверх, ніж для приміщення «{host}».
contradiction.mezzanine_height: Антресоль разом із власною висотою не вміщується під стелею приміщення «{host}».
contradiction.no_hours: У приміщенні є люди, але час їх перебування нульовий, тому ризик нульовий.
contradiction.no_people: Задано час перебування людей, але не їх кількість, тому приміщення вважають порожнім.
contradiction.no_stairs_down: Приміщення розташоване вище першого поверху, але один зі шляхів із нього не має сходів униз.
contradiction.no_stairs_up: Приміщення розташоване в підвалі, але один зі шляхів із нього не має сходів угору.
contradiction.overlooks: Зазначено, що з приміщення видно сусіднє, але жоден його вихід в інше приміщення не веде.
contradiction.people_at_closed_exit: Людей спрямовано до воріт чи замкнених дверей; їх поділено між рештою виходів.
contradiction.people_left_over: Для кожного виходу задано кількість людей, але разом їх менше, ніж у приміщенні; решту
  поділено між усіма виходами.
contradiction.short_flights: На шляху з приміщення припадає менше ніж {least} сходових маршів на поверх.
contradiction.short_flights.hint: Довжину сходів вимірюють уздовж усіх маршів до першого поверху.
contradiction.upper_stairs: Сходи описано як сходи вгору, хоча ними користуються лише люди з верхніх поверхів чи антресолей.
contradiction.upper_stairs.hint: Вид сходів указують за напрямком евакуації.
critical_time_optimistic.way: Заданий критичний час шляху ({given}) більший за розрахований. Узято заданий, тож ризик може
  бути заниженим.
default_fire_frequency.per_area: Частоту пожеж на одиницю площі ({frequency}) узято для промислових будівель загалом. У
  деревообробці пожежі можуть виникати в кілька разів частіше, тому її слід замінити частотою за статистикою пожеж на об’єкті.
plan_not_proven.rooms: Варіантів заходів забагато, щоб перевірити всі. План забезпечує заявлений результат, але не доведено,
  що він найдешевший.
finding_set_aside: 'Вимога «{title}»: {reason}.'
rules_not_in_force: '{document} (редакція з {since}): вимог цього документа ({count}) не перевірено, бо їхньої редакції на дату
  аудиту в базі норм немає.'
rules_unchecked: Виконання {count} {noun} не перевірено. Це не означає, що їх виконано.
rules_unchecked.no_rooms: 'Вимог до приміщень не перевірено в будівлях, не описаних приміщеннями: {buildings}.'
unused_answer.not_in_force: 'Відповіді щодо вимоги «{title}» не враховано: на дату аудиту вона не діє.'
unused_answer.ruled_out: 'Відповіді щодо вимоги «{title}» не враховано: за описом вона тут не діє ({why}).'

# Findings
auditors_word.added: 'Виконавець додав власний захід: {text}'
auditors_word.declined: '«{place}». Виконавець відхилив захід ({measure}). Підстава: {reason}'
auditors_word.fixed: '«{place}». Виконавець засвідчив, що усунено порушення: {text}'
auditors_word.reworded: 'Виконавець змінив формулювання заходу {line}: {text}'
auditors_word.violation: '«{place}». Виконавець записав власне порушення: {text}'
explosion_not_modelled: Вибух не моделюється, тому ризик є нижньою оцінкою.
nobody_at_risk: Людей у будівлі немає, тому ризику для них немає й евакуацію не розраховано.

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
verdict.open_door_class: Евакуація, якщо двері залишено відчиненими
verdict.open_door_class.in_time: люди встигають вийти
verdict.open_door_class.late: люди не встигають вийти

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
how.described: за описом
how.recomputed: перевірено повторним розрахунком

# Which place a step is for
place.aisle: прохід до виходу {number}
place.blocked: '{place}, заблоковано вихід {number}'
place.blocked_elsewhere: '{place}, заблоковано вихід {number} із приміщення «{room}»'
place.branch: до «{name}»
place.branch_outside: назовні
place.crossing: наскрізний прохід
place.door: двері
place.exit: вихід {number}
place.fire: пожежа в приміщенні «{name}»
place.mezzanine: «{fire}», на висоті антресолі «{name}»
place.no_smoke: шлях людей не задимлено
place.open_door: пожежа за відчиненими дверима приміщення «{name}»
place.own_people: люди в ньому
place.people_of: люди з приміщення «{name}»
place.retry: люди з приміщення «{name}», пожежа в приміщенні «{fire}»
place.smoke: дим із «{fire}» в «{name}»

# The criteria of the inspection class
score.administrative: адміністративна будівля (у переліку немає)

# Requirements and violations
declined.devices: сигналізація й оповіщення
declined.exits: нові виходи
declined.fire_doors: протипожежні двері
declined.sprinklers: автоматичне пожежогасіння
noun.of_requirements: вимоги вимог вимог
outcome.own_violation: порушено, за висновком виконавця
outcome.probable: імовірно порушено
refusal.reason: 'відповідь розходиться з висновком програми «{outcome}» ({why}). Виправте дані або вкажіть підставу в полі
  reason: її буде надруковано у звіті.'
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
follow_up.ruled_out: опис об’єкта підстав для порушення не дає ({why})
follow_up.said_not_to_apply: за відповіддю виконавця, вимога тут більше не діє
follow_up.silent: сьогоднішньої відповіді немає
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
  Прибирати пил повністю й так часто, щоб його шар ніколи не сягав {limit}: за такого шару оцінений тиск вибуху
  становить {pressure}.
action.dust_release: >-
  Винести апарат із пилом за межі приміщення або зменшити його вміст: сам аварійний викид дає тиск вибуху
  понад {pressure}.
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
