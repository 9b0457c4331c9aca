format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
formulas:
  service_life_is_over:
    title: Строк служби за паспортом минув
    takes:
      time: {title: 'Час експлуатації', symbol: 'τ', unit: год}
      life: {title: 'Строк служби за паспортом', symbol: 'T_{в}', unit: год}
    editions:
      - evidence: assumed
        note: Строк служби встановлює виробник; його можна подовжити наказом.
        condition: time >= life
  extension_holds:
    title: Подовження експлуатації ще діє
    takes:
      left: {title: 'Час до кінця подовження', symbol: 'Δτ', unit: рік}
    editions:
      - evidence: assumed
        note: Останній день подовження зараховано.
        condition: left >= 0
  standing_control_panel:
    title: Кількість приладів, якщо не зважати на прийнятий ресурс
    symbol: N_{п.уст}
    editions:
      - evidence: assumed
        note: Вік сам собою не є порушенням.
        procedure: за описом об’єкта
  standing_detectors:
    title: Кількість сповіщувачів, якщо не зважати на прийнятий ресурс
    symbol: N_{с.уст}
    editions:
      - evidence: assumed
        note: Вік сам собою не є порушенням.
        procedure: за описом об’єкта
  standing_smoke_vents:
    title: Кількість пристроїв димовидалення, якщо не зважати на прийнятий ресурс
    symbol: N_{д.уст}
    editions:
      - evidence: assumed
        note: Вік сам собою не є порушенням.
        procedure: за описом об’єкта
  replacing_detectors_bought:
    title: Кількість пристроїв для придбання
    symbol: ΔN
    takes:
      required: {title: 'Потрібна кількість теплових сповіщувачів', symbol: 'N'}
    editions:
      - evidence: assumed
        note: Димові сповіщувачі в запиленому приміщенні замінюють повністю.
        expression: required
  no_smoke_detectors_in_dust:
    title: У запиленому приміщенні план не купує димових сповіщувачів
    revision: так
    editions:
      - evidence: assumed
        note: Замість них беруть теплові, якщо дозволяє висота; інакше вид визначає проєктувальник.
        procedure: вид сповіщувачів за призначенням приміщення
