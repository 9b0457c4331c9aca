# How far a verdict on evacuation can be trusted: a door left open, and the near miss.
format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
values:
  way_height:
    title: Висота коридору чи сходової клітки
    symbol: H_{ш}
    editions:
      - value: 3 м
        evidence: assumed
        note: Див. уточнення D31.
  tested_blocking_share:
    title: Множник критичного часу без запасу надійності
    symbol: k_{τ}
    override: stricter
    editions:
      - value: 1,2
        evidence: assumed
        note: Критичний час методу не перевищує 0,83 часу за двозонною моделлю CFAST; див. уточнення D32.
  tested_door_gain:
    title: Множник пропускної здатності дверей без запасу надійності
    symbol: k_{дв}
    override: stricter
    editions:
      - value: 1,6
        evidence: assumed
        note: У лабораторних дослідах двері пропускали приблизно в стільки разів більше людей або ще більше; див. уточнення D32.
formulas:
  way_volume:
    title: Об’єм шляху
    symbol: V
    unit: м³
    result: volume
    editions:
      - evidence: assumed
        note: Див. уточнення D31.
        expression: length * width * way_height
  open_door_time:
    title: Час блокування шляху за відчинених дверей
    symbol: τ_{к.в}
    unit: хв
    takes:
      filling_times: {title: 'Час блокування димом із кожного приміщення', symbol: 'τ_{к.с.i}', unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D31.
        expression: least(filling_times)
        departures: [D31]
  tested_door_capacity:
    title: Пропускна здатність дверей без запасу надійності
    symbol: Φ′_{max}
    unit: м²/хв
    takes:
      capacity: {title: 'Пропускна здатність дверей', symbol: 'Φ_{max}', unit: м²/хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D32.
        expression: tested_door_gain * capacity
  retry_reserve:
    title: Запас часу без запасів надійності методу
    symbol: Δτ′
    unit: с
    takes:
      blocking_time: {title: 'Критичний час місця, яке блокує дим', symbol: 'τ_{к}', unit: хв}
      start: {title: 'Час до початку руху', symbol: 'τ_{п}', unit: хв}
      clear_time: {title: 'Час звільнення цього місця за більшої пропускної здатності дверей (потоки наведено в протоколі розрахунку)', symbol: 'T′', unit: хв}
    editions:
      - evidence: assumed
        note: Див. уточнення D32.
        expression: tested_blocking_share * blocking_time - start - clear_time
        departures: [D32]
  retry_in_time:
    title: Без запасів надійності методу люди встигають вийти
    editions:
      - evidence: assumed
        note: Див. уточнення D32.
        condition: retry_reserve >= 0
departures:
  D31:
    title: Відчинені двері
    text: У сценаріях дим приміщення, яке не має категорії А, Б чи В, залишається за його дверима. Тому окремо перевірено
      випадок, коли двері без пристрою самозачинення залишено відчиненими й дим блокує шляхи за ними до наступних дверей.
      На ризик ця перевірка не впливає.
  D32:
    title: Запізнення в межах похибки методу
    text: Метод має запаси надійності, тому для людей, які не встигають вийти, розрахунок повторено з довшим критичним
      часом і більшою пропускною здатністю дверей. Якщо тоді вони встигають, метод не доводить ні своєчасної евакуації, ні
      запізнення; оцінка від цього не змінюється.
