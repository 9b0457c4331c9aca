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
    title: Напрацювання на відмову пристрою відчиняння дверей (для соціального ризику)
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
    title: Критична густина хлороводню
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
  respirator_factor:
    title: Кратність збільшення критичного часу респіраторами
    symbol: k_{р}
    at_least: 1
    editions:
      - value: 2
        clause: текст після (23)
        evidence: read
formulas:
  growth_constant:
    title: Стала наростання небезпечних чинників
    symbol: K
    unit: с³
    editions:
      - clause: (21)
        evidence: read
        expression: 3 * air_heat_content * free_volume / (shape_factor * combustion_efficiency * (1 - heat_loss_share)
          * material_heat * material_burning_rate * flame_speed ** 2)
        departures: [D16]
  oxygen_demand:
    title: Зведена витрата кисню
    symbol: a
    unit: кг/м³
    editions:
      - clause: (21)
        evidence: read
        expression: air_heat_content * material_oxygen / ((1 - heat_loss_share) * material_heat)
  co2_ceiling:
    title: Найбільша досяжна густина вуглекислого газу
    symbol: ρ_{CO2.∞}
    unit: кг/м³
    editions:
      - clause: (22)
        evidence: read
        expression: air_heat_content * material_co2 / ((1 - heat_loss_share) * material_heat)
  co_ceiling:
    title: Найбільша досяжна густина оксиду вуглецю
    symbol: ρ_{CO.∞}
    unit: кг/м³
    editions:
      - clause: (22)
        evidence: read
        expression: air_heat_content * material_co / ((1 - heat_loss_share) * material_heat)
  hcl_ceiling:
    title: Найбільша досяжна густина хлороводню
    symbol: ρ_{HCl.∞}
    unit: кг/м³
    editions:
      - clause: (22)
        evidence: read
        expression: air_heat_content * material_hcl / ((1 - heat_loss_share) * material_heat)
  smoke_ceiling:
    title: Найбільша досяжна оптична густина диму
    symbol: μ_{∞}
    unit: Нп/м
    editions:
      - clause: (23)
        evidence: read
        expression: air_heat_content * material_smoke / (material_heat * combustion_efficiency * (1 - heat_loss_share))
  critical_time_oxygen:
    title: Критичний час за нестачею кисню
    symbol: τ_{к.O2}
    unit: хв
    editions:
      - clause: (21)
        evidence: read
        expression: (growth_constant * log((oxygen_demand + oxygen_initial) / (oxygen_demand + oxygen_critical)))
          ** (1 / 3)
        departures: [D16]
  critical_time_smoke:
    title: Критичний час за задимленням
    symbol: τ_{к.дим}
    unit: хв
    editions:
      - clause: (23)
        evidence: read
        expression: (growth_constant / (3 * 2 * smoke_area_factor) * log(1 / (1 - smoke_critical / smoke_ceiling)))
          ** (1 / 3)
        departures: [D16]
  critical_time_co2:
    title: Критичний час за вуглекислим газом
    symbol: τ_{к.CO2}
    unit: хв
    editions:
      - clause: (22)
        evidence: read
        cases:
          - expression: (growth_constant * log(1 / (1 - co2_critical / co2_ceiling))) ** (1 / 3)
          - variant: respirators
            expression: respirator_factor * (growth_constant * log(1 / (1 - co2_critical / co2_ceiling))) ** (1 /
              3)
            reason: працівники мають респіратори
            departures: [D18]
        departures: [D16]
  critical_time_co:
    title: Критичний час за оксидом вуглецю
    symbol: τ_{к.CO}
    unit: хв
    editions:
      - clause: (22)
        evidence: read
        cases:
          - expression: (growth_constant * log(1 / (1 - co_critical / co_ceiling))) ** (1 / 3)
          - variant: respirators
            expression: respirator_factor * (growth_constant * log(1 / (1 - co_critical / co_ceiling))) ** (1 / 3)
            reason: працівники мають респіратори
            departures: [D18]
        departures: [D16]
  critical_time_hcl:
    title: Критичний час за хлороводнем
    symbol: τ_{к.HCl}
    unit: хв
    editions:
      - clause: (22)
        evidence: read
        cases:
          - expression: (growth_constant * log(1 / (1 - hcl_critical / hcl_ceiling))) ** (1 / 3)
          - variant: respirators
            expression: respirator_factor * (growth_constant * log(1 / (1 - hcl_critical / hcl_ceiling))) ** (1 /
              3)
            reason: працівники мають респіратори
            departures: [D18]
        departures: [D16]
  service_failure_detectors:
    title: Імовірність відмови сповіщувачів
    symbol: F_{с}
    takes:
      service_time:
        title: Час експлуатації
        symbol: τ
        unit: год
    editions:
      - clause: (6)
        evidence: read
        cases:
          - when: service_time < new_device_age
            expression: 1 - exp(-new_device_age / detector_mtbf)
            departures: [D17]
          - expression: 1 - exp(-service_time / detector_mtbf)
  service_failure_gas_appliances:
    title: Імовірність відмови газових приладів
    symbol: F_{г.п}
    takes:
      service_time:
        title: Час експлуатації
        symbol: τ
        unit: год
    editions:
      - clause: (9)
        evidence: read
        expression: 1 - exp(-service_time / (gas_appliance_mtbf * gas_usage_share))
  service_failure_wiring:
    title: Імовірність відмови електричної мережі
    symbol: F_{е.м}
    takes:
      service_time:
        title: Час експлуатації
        symbol: τ
        unit: год
    editions:
      - clause: (11)
        evidence: read
        expression: 1 - exp(-service_time / wiring_mtbf)
  service_failure_switchboards:
    title: Імовірність відмови електрощитових
    symbol: F_{е.щ}
    takes:
      service_time:
        title: Час експлуатації
        symbol: τ
        unit: год
    editions:
      - clause: (12)
        evidence: read
        expression: 1 - exp(-(service_time / switchboard_mtbf) ** weibull_shape)
  service_failure_ventilation:
    title: Імовірність відмови вентиляції
    symbol: F_{в.с}
    takes:
      service_time:
        title: Час експлуатації
        symbol: τ
        unit: год
    editions:
      - clause: (14)
        evidence: read
        expression: 1 - exp(-(service_time / ventilation_mtbf) ** weibull_shape)
  service_failure_electronics:
    title: Імовірність відмови електронної апаратури
    symbol: F_{е.а}
    takes:
      service_time:
        title: Час експлуатації
        symbol: τ
        unit: год
    editions:
      - clause: (15)
        evidence: read
        expression: 1 - exp(-(service_time / electronics_mtbf) ** weibull_shape)
  detectors_reliability:
    title: Імовірність безвідмовної роботи сповіщувачів
    symbol: R_{с}
    takes:
      failures:
        title: Імовірність відмови системи
        symbol: F_{i}
    editions:
      - clause: (7)
        evidence: read
        expression: 1 - product(failures)
  electrical_reliability:
    title: Імовірність безвідмовної роботи електричного обладнання
    symbol: R_{е}
    takes:
      failures:
        title: Імовірність відмови системи
        symbol: F_{i}
    editions:
      - clause: (13)
        evidence: read
        expression: 1 - product(failures)
  potential_risk:
    title: Потенційний ризик будівлі
    symbol: ε_{в.о.б}
    takes:
      failures:
        title: Імовірність відмови системи
        symbol: F_{i}
    editions:
      - clause: (3), (4)
        evidence: read
        cases:
          - expression: product(failures)
          - variant: nothing
            expression: 0
            reason: жодна система не має ненульової ймовірності відмови
  territory_risk:
    title: Потенційний ризик території
    symbol: ε_{в.о.т}
    takes:
      failures:
        title: Імовірність відмови системи
        symbol: F_{i}
    editions:
      - clause: (17), (18)
        evidence: read
        cases:
          - expression: product(failures)
          - variant: nothing
            expression: 0
            reason: жодна система не має ненульової ймовірності відмови
  potential_risk_class:
    title: Потенційний ризик будівлі
    editions:
      - clause: (2)
        evidence: read
        judges: potential_risk
        against: potential_risk_limit
  territory_risk_class:
    title: Потенційний ризик території
    editions:
      - clause: (2)
        evidence: read
        judges: territory_risk
        against: territory_risk_limit
  diagonal_path:
    title: Найдовший шлях евакуації з будівлі
    symbol: l_{д}
    unit: м
    editions:
      - clause: (24)
        evidence: read
        expression: route_curvature * sqrt(length ** 2 + width ** 2)
  flow_path:
    title: Шлях евакуації з урахуванням довжини людського потоку
    symbol: l′_{д}
    unit: м
    editions:
      - clause: (26), (28)
        evidence: read
        expression: max(diagonal_path, people / (floor_flow_density * passage_width))
        departures: [D14]
  office_flow_path:
    title: Шлях з адміністративного приміщення з урахуванням довжини потоку (довідково)
    symbol: l′_{а}
    unit: м
    editions:
      - clause: (25), (27)
        evidence: read
        expression: max(evacuation_office_path, office_share * people / (stair_flow_density * stair_width))
        departures: [D14]
  group_evacuation_time:
    title: Час евакуації всієї зміни
    symbol: τ_{е.г}
    unit: хв
    editions:
      - clause: (29)
        evidence: read
        expression: flow_path / (evacuation_exits_used * flow_speed)
  lone_evacuation_time:
    title: Час евакуації однієї людини
    symbol: τ_{е.і}
    unit: хв
    editions:
      - clause: (32)
        evidence: read
        expression: (evacuation_office_path + diagonal_path) / flow_speed
  site_pre_movement_time:
    title: Час до початку евакуації для соціального ризику
    symbol: τ′_{п.е}
    unit: хв
    editions:
      - clause: (30)
        evidence: read
        cases:
          - expression: pre_movement_time
          - variant: default
            expression: site_pre_movement_with_alarm
            reason: працює оповіщення, а власного значення не задано
            departures: [D2]
  site_alarm_failure:
    title: Імовірність відмови пожежної сигналізації
    symbol: ε_{с}
    takes:
      failures:
        title: Імовірність відмови системи
        symbol: F_{i}
    editions:
      - clause: (7), (19)
        evidence: read
        cases:
          - expression: product(failures)
          - variant: none
            expression: 1
            reason: дієвої пожежної сигналізації немає
            document: firerisk
  site_door_failure:
    title: Імовірність відмови автоматичного відчиняння дверей
    symbol: F_{без}
    editions:
      - clause: (31)
        evidence: read
        cases:
          - expression: 1 - exp(-site_pre_movement_time / site_door_opener_mtbf)
          - variant: none
            expression: 1
            reason: автоматичне відчиняння всіх дверей не забезпечено
            document: firerisk
  group_route_probability:
    title: Імовірність евакуації всієї зміни
    symbol: P_{ев.г}
    editions:
      - clause: (30)
        evidence: read
        same_as: route_probability
        with:
          evacuation_time: group_evacuation_time
          pre_movement_time: site_pre_movement_time
        departures: [D15]
  lone_route_probability:
    title: Імовірність евакуації однієї людини
    symbol: P_{ев.і}
    editions:
      - clause: (30)
        evidence: read
        same_as: route_probability
        with:
          evacuation_time: lone_evacuation_time
          pre_movement_time: site_pre_movement_time
        departures: [D15]
  social_risk:
    title: Соціальний ризик
    symbol: ε_{в.о.с}
    editions:
      - clause: (19)
        evidence: read
        expression: potential_risk * site_alarm_failure * presence_probability * (1 - group_route_probability) * site_door_failure
  individual_risk:
    title: Індивідуальний ризик
    symbol: ε_{в.о.і}
    editions:
      - clause: (19)
        evidence: read
        expression: potential_risk * site_alarm_failure * presence_probability * (1 - lone_route_probability) * site_door_failure
  social_risk_class:
    title: Соціальний ризик
    editions:
      - clause: (2)
        evidence: read
        judges: social_risk
        against: social_risk_limit
  individual_risk_class:
    title: Індивідуальний ризик
    editions:
      - clause: (2)
        evidence: read
        judges: individual_risk
        against: individual_risk_limit
  too_few_exits:
    title: Виходів менше, ніж передбачає методика
    editions:
      - clause: текст перед (24)
        evidence: read
        condition: evacuation_exits_used < minimum_exits
