format: 1
document:
  id: hulida-movchan
  title: Гуліда Е. М., Мовчан І. О. Оцінювання пожежного ризику для споруд виробничого призначення
  short: Гуліда, Мовчан
values:
  gas_usage_share:
    title: Коефіцієнт використання газових приладів
    symbol: k_{в}
    at_most: 1
    editions:
      - value: 0,25
        clause: (8)
        evidence: read
  weibull_shape:
    title: Параметр форми розподілу Вейбулла
    symbol: b
    editions:
      - value: 2
        clause: (12)
        evidence: read
  electronics_mtbf:
    title: Напрацювання на відмову електронної апаратури
    symbol: T_{е.а}
    editions:
      - value: 17520 год
        clause: (16)
        evidence: read
  site_door_opener_mtbf:
    title: Напрацювання на відмову пристрою відчинення дверей (для соціального ризику)
    symbol: T_{без}
    editions:
      - value: 17520 год
        clause: (31)
        evidence: read
        note: У статті це гарантійний строк пристрою за його паспортом.
  office_share:
    title: Частка працівників в адміністративному приміщенні
    symbol: k_{а}
    at_least: 0
    at_most: 1
    editions:
      - value: 0,1
        clause: (25)
        evidence: read
  stair_width:
    title: Ширина маршу сходів
    symbol: b_{а}
    editions:
      - value: 1,5 м
        clause: (27)
        evidence: read
  passage_width:
    title: Найменша ширина проходів і дверей
    symbol: b_{е}
    editions:
      - value: 2 м
        clause: (28)
        evidence: read
  minimum_exits:
    title: Найменша кількість евакуаційних виходів
    symbol: k_{min}
    whole: так
    override: never
    editions:
      - value: 2
        clause: текст перед (24)
        evidence: read
  air_heat_content:
    title: Добуток теплоємності, густини й початкової температури повітря
    symbol: c
    editions:
      - value: 3e5 Дж/м³
        clause: (21)
        evidence: read
        note: Добуток наведених у статті 10³ Дж/(кг·К) і 3·10² кг·К/м³.
  combustion_efficiency:
    title: Коефіцієнт повноти згоряння
    symbol: η
    at_most: 1
    editions:
      - value: 1
        clause: (21)
        evidence: read
  heat_loss_share:
    title: Коефіцієнт тепловтрат
    symbol: φ
    at_least: 0
    at_most: 0,99
    editions:
      - value: 0,5
        clause: (21)
        evidence: read
  oxygen_initial:
    title: Початкова густина кисню
    symbol: ρ_{01}
    editions:
      - value: 0,27 кг/м³
        clause: (21)
        evidence: read
  oxygen_critical:
    title: Критична густина кисню
    symbol: ρ_{1к}
    not_above: oxygen_initial
    editions:
      - value: 0,226 кг/м³
        clause: (21)
        evidence: read
  co2_critical:
    title: Критична густина вуглекислого газу
    symbol: ρ_{CO2}
    override: stricter
    editions:
      - value: 0,11 кг/м³
        clause: текст перед (21)
        evidence: read
  co_critical:
    title: Критична густина оксиду вуглецю
    symbol: ρ_{CO}
    override: stricter
    editions:
      - value: 0,00116 кг/м³
        clause: текст перед (21)
        evidence: read
  hcl_critical:
    title: Критична густина хлористого водню
    symbol: ρ_{HCl}
    override: stricter
    editions:
      - value: 23e-6 кг/м³
        clause: текст перед (21)
        evidence: read
  smoke_critical:
    title: Критична оптична густина диму
    symbol: μ
    override: stricter
    editions:
      - value: 1,2 Нп/м
        clause: текст перед (21)
        evidence: read
  smoke_area_factor:
    title: Коефіцієнт площі пожежі в рівнянні задимлення
    symbol: k_{S}
    editions:
      - value: 0,125
        clause: (23)
        evidence: read
  critical_temperature:
    title: Критична температура
    symbol: t_{к}
    override: stricter
    editions:
      - value: 70 °C
        clause: текст перед (21)
        evidence: read
  respirator_factor:
    title: Кратність збільшення критичного часу респіраторами
    symbol: k_{р}
    at_least: 1
    editions:
      - value: 2
        clause: текст після (23)
        evidence: read
