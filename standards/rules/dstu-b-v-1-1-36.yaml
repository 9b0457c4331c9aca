format: 1
document:
  id: dstu-b-v-1-1-36
  title: ДСТУ Б В.1.1-36:2016. Визначення категорій приміщень, будинків та зовнішніх установок за вибухопожежною та
    пожежною небезпекою
  short: ДСТУ Б В.1.1-36:2016
requirements:
  room_category:
    title: Заявлена категорія приміщення не нижча за оцінену
    subject: room
    topic: organisation
    urgency: soon
    core: так
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        text: Категорію визначають розрахунком за цим стандартом, як вимагають Правила пожежної безпеки (розд. III, гл. 2, п. 2.9).
        applies: room_category_is_estimated
        check: not room_category_is_understated
        finding: За вмістом приміщення оцінено категорію {room_category_estimate}, вищу за заявлену
        exceptions: Оцінка програми не є розрахунком за стандартом і не замінює його.
        remedy: Замовити розрахунок категорії за ДСТУ Б В.1.1-36:2016 і, якщо вона вища, виконати вимоги до неї.
  building_category:
    title: Заявлена категорія будівлі не нижча за оцінену
    subject: building
    topic: organisation
    urgency: soon
    core: так
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        text: Категорію визначають розрахунком за цим стандартом, як вимагають Правила пожежної безпеки (розд. III, гл. 2, п. 2.9).
        applies: building_category_is_estimated
        check: not building_category_is_understated
        finding: За приміщеннями будівлі оцінено категорію {building_category_estimate}, а заявлено {inspection_category}
        exceptions: Оцінка програми не є розрахунком за стандартом і не замінює його.
        remedy: Замовити розрахунок категорії за ДСТУ Б В.1.1-36:2016 і, якщо вона вища, виконати вимоги до неї.
