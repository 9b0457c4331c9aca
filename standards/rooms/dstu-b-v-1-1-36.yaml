# The standard's text was not seen, so the estimate claims no conformity with it.
format: 1
document:
  id: dstu-b-v-1-1-36
  title: ДСТУ Б В.1.1-36:2016. Визначення категорій приміщень, будинків та зовнішніх установок за вибухопожежною та
    пожежною небезпекою
  short: ДСТУ Б В.1.1-36:2016
values:
  overpressure_limit:
    title: Тиск вибуху, понад який приміщення вибухопожежонебезпечне
    symbol: ΔP_{гр}
    editions:
      - value: 5 кПа
        evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
  category_a_flash_point:
    title: Найвища температура спалаху рідини для категорії А
    symbol: t_{А}
    editions:
      - value: 28 °C
        evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
  category_v_fire_load:
    title: Питоме пожежне навантаження, понад яке приміщення має категорію В
    symbol: g_{гр}
    editions:
      - value: 180 МДж/м²
        evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
  load_plot_min:
    title: Найменша площа ділянки з навантаженням
    symbol: S_{мін}
    editions:
      - value: 10 м²
        evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
  category_volume_share:
    title: Частка об’єму будівлі, понад яку приміщення визначають її категорію
    symbol: k_{об}
    editions:
      - value: 0,05
        evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
  lifted_dust_share:
    title: Частка відкладеного пилу, що переходить у завислий стан
    symbol: K_{зв}
    editions:
      - value: 0,9
        evidence: quoted
        quoted_in: копія НАПБ Б.03.002-2007, який цей стандарт замінив
  initial_pressure:
    title: Початковий тиск
    symbol: P_{0}
    editions:
      - value: 101,3 кПа
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  greatest_explosion_pressure:
    title: Найбільший тиск вибуху стехіометричної суміші
    symbol: P_{max}
    editions:
      - value: 900 кПа
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  leakage_factor:
    title: Коефіцієнт негерметичності приміщення
    symbol: K_{н}
    editions:
      - value: 3
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  vapour_participation:
    title: Частка парів, що бере участь у вибуху
    symbol: Z
    editions:
      - value: 0,3
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  molar_volume:
    title: Об’єм газу за нормальних умов, віднесений до молярної маси в кг/кмоль
    symbol: V_{0}
    editions:
      - value: 22,413 м³/кг
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  gas_expansion:
    title: Коефіцієнт теплового розширення газу
    symbol: α
    editions:
      - value: 0,00367 1/°C
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  air_per_oxygen:
    title: Кількість повітря на одиницю кисню
    symbol: k_{пов}
    editions:
      - value: 4,84
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  evaporation_factor:
    title: Коефіцієнт швидкості випаровування в нерухомому повітрі
    symbol: k_{W}
    editions:
      - value: 1e-6 кг/(м²·с·кПа)
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  evaporation_time_max:
    title: Найбільша тривалість випаровування
    symbol: T
    editions:
      - value: 3600 с
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  area_per_litre:
    title: Площа розливу одного літра
    symbol: f
    editions:
      - value: 1 м²/л
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  mixture_area_per_litre:
    title: Площа розливу одного літра суміші з малою часткою розчинника
    symbol: f
    editions:
      - value: 0,5 м²/л
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  mixture_solvent_max:
    title: Найбільша частка розчинника в такій суміші
    symbol: k_{гр}
    editions:
      - value: 0,7
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
  antoine_pressure:
    title: Одиниця тиску в рівнянні Антуана
    symbol: P_{1}
    editions:
      - value: 1 кПа
        evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
formulas:
  specific_fire_load:
    title: Питоме пожежне навантаження
    symbol: g
    unit: МДж/м²
    takes:
      masses: {title: 'Маса кожного матеріалу', symbol: 'G_{i}', unit: кг}
      heats: {title: 'Його нижча теплота згоряння', symbol: 'Q_{i}', unit: МДж/кг}
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        expression: sum(masses * heats) / max(contents_fire_load_area, load_plot_min)
  dust_mass:
    title: Маса завислого пилу
    symbol: m_{п}
    unit: кг
    editions:
      - evidence: quoted
        quoted_in: копія НАПБ Б.03.002-2007, який цей стандарт замінив
        expression: lifted_dust_share * contents_dust_layer * dust_area * contents_dust_density + contents_dust_released
  vapour_pressure:
    title: Тиск насиченої пари
    symbol: P_{н}
    unit: кПа
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: antoine_pressure * 10 ** (liquid_antoine_a - liquid_antoine_b / (liquid_antoine_c + contents_temperature))
  evaporation_rate:
    title: Інтенсивність випаровування
    symbol: W
    unit: кг/(м²·с)
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: evaporation_factor * sqrt(liquid_molar_mass) * vapour_pressure
  spill_spread:
    title: Площа розливу одного літра цієї рідини
    symbol: f_{р}
    unit: м²/л
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        cases:
          - when: contents_spill_solvent_share <= mixture_solvent_max
            expression: mixture_area_per_litre
          - when: contents_spill_solvent_share > mixture_solvent_max
            expression: area_per_litre
  greatest_spill_area:
    title: Найбільша можлива площа розливу
    symbol: S_{р.max}
    unit: м²
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        cases:
          - expression: floor_area
          - variant: tray
            expression: min(floor_area, contents_spill_tray_area)
  spill_area:
    title: Площа розливу
    symbol: S_{р}
    unit: м²
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: min(spill_spread * contents_spill_volume, greatest_spill_area)
  vapour_mass:
    title: Маса парів
    symbol: m
    unit: кг
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: min(evaporation_rate * spill_area * evaporation_time_max, contents_spill_volume * liquid_density * contents_spill_solvent_share)
  vapour_density:
    title: Густина парів
    symbol: ρ_{г}
    unit: кг/м³
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: liquid_molar_mass / (molar_volume * (1 + gas_expansion * contents_temperature))
  stoichiometric_concentration:
    title: Стехіометрична концентрація парів, %
    symbol: C_{ст}
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: 100 / (1 + air_per_oxygen * (liquid_carbon + liquid_hydrogen / 4 - liquid_oxygen / 2))
  vapour_pressure_per_mass:
    title: Тиск вибуху від одиниці маси парів
    symbol: p_{г}
    unit: кПа/кг
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: (greatest_explosion_pressure - initial_pressure) * vapour_participation / (free_volume * vapour_density) * 100 / (stoichiometric_concentration * leakage_factor)
  vapour_overpressure:
    title: Надлишковий тиск вибуху парів
    symbol: ΔP_{г}
    unit: кПа
    editions:
      - evidence: quoted
        quoted_in: відкриті розрахунки за однойменними нормами (зокрема ukrbukva.net, аналіз пожежної небезпеки виробництва поліпропілену)
        expression: vapour_pressure_per_mass * vapour_mass
  explodes:
    title: Тиск вибуху перевищує межу
    takes:
      overpressure: {title: 'Надлишковий тиск вибуху', symbol: 'ΔP', unit: кПа}
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        condition: overpressure > overpressure_limit
  flashes_easily:
    title: Рідина легкозаймиста для категорії А
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        condition: liquid_flash_point <= category_a_flash_point
  is_heavily_loaded:
    title: Навантаження досить для категорії В
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        condition: specific_fire_load > category_v_fire_load
  room_category_estimate:
    title: Категорія приміщення за оцінкою
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        procedure: за тиском вибуху й пожежним навантаженням
  category_share:
    title: Частка об’єму будівлі під приміщеннями цієї категорії та вищих
    symbol: k_{V}
    takes:
      areas: {title: 'Площі цих приміщень', symbol: 'S_{i}', unit: м²}
      heights: {title: 'Їхні висоти', symbol: 'H_{i}', unit: м}
      all_areas: {title: 'Площі всіх описаних приміщень', symbol: 'S_{j}', unit: м²}
      all_heights: {title: 'Їхні висоти', symbol: 'H_{j}', unit: м}
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        expression: sum(areas * heights) / sum(all_areas * all_heights)
  sets_building_category:
    title: Приміщення визначають категорію будівлі
    takes:
      share: {title: 'Частка об’єму', symbol: 'k_{V}'}
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        condition: share > category_volume_share
  building_category_estimate:
    title: Категорія будівлі за оцінкою
    editions:
      - evidence: quoted
        quoted_in: вторинні виклади цього стандарту та НАПБ Б.03.002-2007, який він замінив
        procedure: найвища категорія, приміщення якої разом із вищими займають досить об’єму
