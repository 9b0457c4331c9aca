# The worked example of the paper, step by step. It rounds as it goes, so each case starts from its printed figures.
format: 1
cases:
  - title: Час прямування й вільного горіння
    date: 2026-12-20
    inputs:
      fire_service_distance: 1,8 км
      fire_service_speed: 32 км/год
      detection_time: 4 хв
      notification_time: 3 хв
    expect:
      travel_time: 4,725 хв
      free_burning_time: 23,725 хв
  - title: Площі пожежі й локалізації
    date: 2026-12-20
    inputs:
      shape_factor: 0,785
      spread_speed: 1,3 м/хв
      free_burning_time: 23,7 хв
      floor_area: 10 368 м²
    variants: {slowed_speed: partitions, fire_area: koval-hulida, localisation_area: koval-hulida}
    within: 0,3 %
    expect:
      fire_area: 87,2 м²
      localisation_area: 58 м²
  - title: Потрібна кількість сповіщувачів
    date: 2026-12-20
    inputs: {length: 144 м, width: 72 м}
    expect: {detectors_required: 212}
  - title: Люди встигають вийти
    date: 2026-12-20
    inputs: {evacuation_time: 2 хв, pre_movement_time: 6 хв, critical_time: 10 хв}
    expect: {route_probability: 0.999}
  - title: Люди рушають запізно
    date: 2026-12-20
    inputs: {evacuation_time: 2 хв, pre_movement_time: 8 хв, critical_time: 10 хв}
    expect: {route_probability: 0.75}
  - title: Клас ризику наявного стану
    date: 2026-12-20
    inputs: {risk: 2.3e-5 1/рік}
    expect: {risk_class: medium, risk_limit_class: exceeds}
