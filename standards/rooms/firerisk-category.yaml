format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
values:
  usual_room_temperature:
    title: Температура в приміщенні, якщо її не задано
    symbol: t
    at_least: -50 °C
    editions:
      - value: 20 °C
        evidence: assumed
        note: Звичайна температура робочого приміщення; улітку розчинник випаровується швидше.
  dust_participation:
    title: Частка дрібного завислого пилу, що бере участь у вибуху
    symbol: Z_{п}
    editions:
      - value: 0,5
        evidence: assumed
        note: Тексту формули не звірено; це тепловий баланс замкненого приміщення в тому вигляді, у якому його застосовують у галузі.
  room_air_density:
    title: Густина повітря
    symbol: ρ_{пов}
    editions:
      - value: 1,2 кг/м³
        evidence: assumed
        note: Тексту формули не звірено; це тепловий баланс замкненого приміщення в тому вигляді, у якому його застосовують у галузі.
  room_air_heat_capacity:
    title: Теплоємність повітря
    symbol: c_{p}
    editions:
      - value: 1010 Дж/(кг·°C)
        evidence: assumed
        note: Тексту формули не звірено; це тепловий баланс замкненого приміщення в тому вигляді, у якому його застосовують у галузі.
  celsius_zero:
    title: Нуль шкали Цельсія в кельвінах
    symbol: T_{0}
    editions:
      - value: 273,15 °C
        evidence: assumed
        note: За означенням шкали.
formulas:
  dust_area:
    title: Площа під пилом
    symbol: S_{п}
    unit: м²
    editions:
      - evidence: assumed
        note: Якщо її не задано, пил укриває підлогу.
        cases:
          - expression: floor_area
          - variant: given
            expression: contents_dust_area
  dust_heat:
    title: Теплота згоряння пилу
    symbol: Q_{п}
    unit: МДж/кг
    editions:
      - evidence: assumed
        note: Якщо її не задано, пил горить, як пожежне навантаження приміщення.
        cases:
          - expression: material_heat
          - variant: given
            expression: contents_dust_heat
  dust_pressure_per_mass:
    title: Тиск вибуху від одиниці маси пилу
    symbol: p_{п}
    unit: кПа/кг
    editions:
      - evidence: assumed
        note: Тексту формули не звірено; це тепловий баланс замкненого приміщення в тому вигляді, у якому його застосовують у галузі.
        expression: dust_heat * initial_pressure * dust_participation * contents_dust_fine_share / (free_volume * room_air_density * room_air_heat_capacity * (contents_temperature + celsius_zero) * leakage_factor)
  dust_overpressure:
    title: Надлишковий тиск вибуху пилу
    symbol: ΔP_{п}
    unit: кПа
    editions:
      - evidence: assumed
        note: Тексту формули не звірено; це тепловий баланс замкненого приміщення в тому вигляді, у якому його застосовують у галузі.
        expression: dust_pressure_per_mass * dust_mass
  dust_layer_limit:
    title: Шар пилу, за якого тиск вибуху сягає межі
    symbol: δ_{гр}
    unit: мм
    editions:
      - evidence: assumed
        note: Формулу тиску розв’язано відносно товщини шару.
        expression: max(0, overpressure_limit / dust_pressure_per_mass - contents_dust_released) / (lifted_dust_share * dust_area * contents_dust_density)
  vapour_mass_limit:
    title: Маса парів, за якої тиск вибуху сягає межі
    symbol: m_{гр}
    unit: кг
    editions:
      - evidence: assumed
        note: Формулу тиску розв’язано відносно маси.
        expression: overpressure_limit / vapour_pressure_per_mass
  spill_can_explode:
    title: Якийсь розлив може дати тиск понад межу
    editions:
      - evidence: assumed
        note: Найбільша площа розливу обмежує масу парів.
        condition: evaporation_rate * greatest_spill_area * evaporation_time_max > vapour_mass_limit
  spill_volume_limit:
    title: Об’єм розливу, за якого тиск вибуху сягає межі
    symbol: V_{гр}
    unit: л
    editions:
      - evidence: assumed
        note: Рідини має бути досить і за площею випаровування, і за масою розчинника.
        expression: max(vapour_mass_limit / (evaporation_rate * spill_spread * evaporation_time_max), vapour_mass_limit / (liquid_density * contents_spill_solvent_share))
