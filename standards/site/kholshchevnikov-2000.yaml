format: 1
document:
  id: kholshchevnikov-2000
  title: >-
    Холщевников В. В. Моделирование людских потоков // Моделирование пожаров и взрывов. Москва : Пожнаука,
    2000. С. 139–169
  short: Холщевников
values:
  floor_flow_density:
    title: Густина людського потоку на горизонтальному шляху
    symbol: q_{е}
    editions:
      - value: 0,51 осіб/м²
        evidence: quoted
        quoted_in: hulida-movchan
  stair_flow_density:
    title: Густина людського потоку на сходах
    symbol: q_{с}
    editions:
      - value: 0,89 осіб/м²
        evidence: quoted
        quoted_in: hulida-movchan
  flow_speed:
    title: Швидкість людського потоку (нижня межа)
    symbol: V_{п}
    editions:
      - value: 66 м/хв
        evidence: quoted
        quoted_in: hulida-movchan
  site_pre_movement_with_alarm:
    title: Час до початку евакуації з оповіщенням для соціального ризику (верхня межа)
    symbol: τ_{п.е}
    editions:
      - value: 6 хв
        evidence: quoted
        quoted_in: hulida-movchan
