format: 1
document:
  id: koshmarov-2000
  title: >-
    Кошмаров Ю. А. Прогнозирование опасных факторов пожара в помещении. Москва : Академия ГПС МВД России,
    2000
  short: Кошмаров
materials:
  woodworking_shop:
    title: Цех деревообробки
    editions:
      - table:
          heat: 13800 кДж/кг
          spread_speed: 0,022 м/с
          burning_rate: 0,0145 кг/(м²·с)
          smoke: 57 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0 кг/кг
        clause: рядок 39
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  sawmill_1_3:
    title: Лісопильний цех, будівля I–III ступеня вогнестійкості
    editions:
      - table:
          heat: 13800 кДж/кг
          spread_speed: 0,0396 м/с
          burning_rate: 0,0145 кг/(м²·с)
          smoke: 57 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0 кг/кг
        clause: рядок 37
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  sawmill_4_5:
    title: Лісопильний цех, будівля IV–V ступеня вогнестійкості
    editions:
      - table:
          heat: 13800 кДж/кг
          spread_speed: 0,0583 м/с
          burning_rate: 0,0145 кг/(м²·с)
          smoke: 57 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0 кг/кг
        clause: рядок 38
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  drying_shop:
    title: Цех сушіння деревини
    editions:
      - table:
          heat: 13800 кДж/кг
          spread_speed: 0,0375 м/с
          burning_rate: 0,0145 кг/(м²·с)
          smoke: 57 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0 кг/кг
        clause: рядок 40
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  plywood_production:
    title: Виробництво фанери
    editions:
      - table:
          heat: 16100 кДж/кг
          spread_speed: 0,0191 м/с
          burning_rate: 0,0117 кг/(м²·с)
          smoke: 80,5 Нп·м²/кг
          oxygen: 1,177 кг/кг
          co2: 1,055 кг/кг
          co: 0,072 кг/кг
          hcl: 0 кг/кг
        clause: рядок 41
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  timber_stack:
    title: Штабель деревини
    editions:
      - table:
          heat: 13800 кДж/кг
          spread_speed: 0,0585 м/с
          burning_rate: 0,0145 кг/(м²·с)
          smoke: 57 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0 кг/кг
        clause: рядок 42
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  softwood_stack:
    title: Штабель хвойної деревини
    editions:
      - table:
          heat: 13800 кДж/кг
          spread_speed: 0,0585 м/с
          burning_rate: 0,0063 кг/(м²·с)
          smoke: 61 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0 кг/кг
        clause: рядок 43
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  hardwood_stack:
    title: Штабель листяної деревини
    editions:
      - table:
          heat: 13800 кДж/кг
          spread_speed: 0,0585 м/с
          burning_rate: 0,014 кг/(м²·с)
          smoke: 53 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 1,57 кг/кг
          co: 0,024 кг/кг
          hcl: 0 кг/кг
        clause: рядок 44
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  plywood:
    title: Фанера
    editions:
      - table:
          heat: 18400 кДж/кг
          spread_speed: 0,0167 м/с
          burning_rate: 0,0089 кг/(м²·с)
          smoke: 104 Нп·м²/кг
          oxygen: 1,205 кг/кг
          co2: 0,54 кг/кг
          co: 0,121 кг/кг
          hcl: 0 кг/кг
        clause: рядок 45
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  fibreboard_lining:
    title: Облицювання панелями ДВП
    editions:
      - table:
          heat: 18100 кДж/кг
          spread_speed: 0,0405 м/с
          burning_rate: 0,0143 кг/(м²·с)
          smoke: 130 Нп·м²/кг
          oxygen: 1,15 кг/кг
          co2: 0,686 кг/кг
          co: 0,0215 кг/кг
          hcl: 0 кг/кг
        clause: рядок 8
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  veneered_furniture:
    title: 'Меблі: деревина з облицюванням'
    editions:
      - table:
          heat: 14400 кДж/кг
          spread_speed: 0,0154 м/с
          burning_rate: 0,0135 кг/(м²·с)
          smoke: 84,1 Нп·м²/кг
          oxygen: 1,288 кг/кг
          co2: 1,55 кг/кг
          co: 0,0367 кг/кг
          hcl: 0,0036 кг/кг
        clause: рядок 20
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  painted_wood:
    title: Деревина з фарбою
    editions:
      - table:
          heat: 14100 кДж/кг
          spread_speed: 0,0151 м/с
          burning_rate: 0,0145 кг/(м²·с)
          smoke: 71,3 Нп·м²/кг
          oxygen: 1,218 кг/кг
          co2: 1,47 кг/кг
          co: 0,0349 кг/кг
          hcl: 0,001 кг/кг
        clause: рядок 16
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  varnished_wood:
    title: Деревина з лаковим покриттям
    editions:
      - table:
          heat: 13900 кДж/кг
          spread_speed: 0,0151 м/с
          burning_rate: 0,0225 кг/(м²·с)
          smoke: 64,1 Нп·м²/кг
          oxygen: 1,191 кг/кг
          co2: 0,724 кг/кг
          co: 0,0205 кг/кг
          hcl: 0,0005 кг/кг
        clause: рядок 58
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  mixed_workshop:
    title: 'Майстерня: деревина, тканини, фарби'
    editions:
      - table:
          heat: 14000 кДж/кг
          spread_speed: 0,0163 м/с
          burning_rate: 0,0152 кг/(м²·с)
          smoke: 53 Нп·м²/кг
          oxygen: 1,218 кг/кг
          co2: 1,423 кг/кг
          co: 0,023 кг/кг
          hcl: 0,0001 кг/кг
        clause: рядок 17
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  packaging:
    title: 'Тара: деревина, картон, полістирол'
    editions:
      - table:
          heat: 20710 кДж/кг
          spread_speed: 0,01 м/с
          burning_rate: 0,018 кг/(м²·с)
          smoke: 155 Нп·м²/кг
          oxygen: 1,52 кг/кг
          co2: 0,97 кг/кг
          co: 0,094 кг/кг
          hcl: 0,0046 кг/кг
        clause: рядок 61
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  admin_room:
    title: 'Адміністративне приміщення: меблі, папір'
    editions:
      - table:
          heat: 14002 кДж/кг
          spread_speed: 0,022 м/с
          burning_rate: 0,021 кг/(м²·с)
          smoke: 53 Нп·м²/кг
          oxygen: 1,161 кг/кг
          co2: 1,434 кг/кг
          co: 0,043 кг/кг
          hcl: 0 кг/кг
        clause: рядок 9
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  office:
    title: 'Кабінет: меблі, папір'
    editions:
      - table:
          heat: 14002 кДж/кг
          spread_speed: 0,042 м/с
          burning_rate: 0,0129 кг/(м²·с)
          smoke: 53 Нп·м²/кг
          oxygen: 1,161 кг/кг
          co2: 0,642 кг/кг
          co: 0,0317 кг/кг
          hcl: 0 кг/кг
        clause: рядок 7
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  archive:
    title: 'Архів: книги й журнали на стелажах'
    editions:
      - table:
          heat: 14500 кДж/кг
          spread_speed: 0,0103 м/с
          burning_rate: 0,011 кг/(м²·с)
          smoke: 49,5 Нп·м²/кг
          oxygen: 1,154 кг/кг
          co2: 1,1087 кг/кг
          co: 0,0974 кг/кг
          hcl: 0 кг/кг
        clause: рядок 12
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  cable_tray:
    title: Кабельний підвал або лоток
    editions:
      - table:
          heat: 30700 кДж/кг
          spread_speed: 0,0071 м/с
          burning_rate: 0,0244 кг/(м²·с)
          smoke: 521 Нп·м²/кг
          oxygen: 2,19 кг/кг
          co2: 0,65 кг/кг
          co: 0,1295 кг/кг
          hcl: 0,0202 кг/кг
        clause: рядок 22
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  electrical_materials:
    title: 'Електротехнічні матеріали: текстоліт, карболіт'
    editions:
      - table:
          heat: 20900 кДж/кг
          spread_speed: 0,0125 м/с
          burning_rate: 0,0076 кг/(м²·с)
          smoke: 327 Нп·м²/кг
          oxygen: 1,95 кг/кг
          co2: 0,375 кг/кг
          co: 0,0556 кг/кг
          hcl: 0,0054 кг/кг
        clause: рядок 29
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  plastics:
    title: 'Пластмаси: поліетилен, полістирол, поліпропілен, гетинакс'
    editions:
      - table:
          heat: 34800 кДж/кг
          spread_speed: 0,0137 м/с
          burning_rate: 0,0177 кг/(м²·с)
          smoke: 381 Нп·м²/кг
          oxygen: 3,312 кг/кг
          co2: 0,764 кг/кг
          co: 0,1 кг/кг
          hcl: 0,0073 кг/кг
        clause: рядок 28
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  rubber:
    title: Гума та гумові вироби
    editions:
      - table:
          heat: 36000 кДж/кг
          spread_speed: 0,0184 м/с
          burning_rate: 0,0112 кг/(м²·с)
          smoke: 850 Нп·м²/кг
          oxygen: 2,99 кг/кг
          co2: 0,416 кг/кг
          co: 0,015 кг/кг
          hcl: 0 кг/кг
        clause: рядок 15
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  cardboard_packaging:
    title: 'Паковання: папір, картон, поліетилен, полістирол'
    editions:
      - table:
          heat: 23540 кДж/кг
          spread_speed: 0,004 м/с
          burning_rate: 0,0132 кг/(м²·с)
          smoke: 172 Нп·м²/кг
          oxygen: 1,7 кг/кг
          co2: 0,679 кг/кг
          co: 0,112 кг/кг
          hcl: 0,0037 кг/кг
        clause: рядок 62
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  vehicle:
    title: Автомобіль
    editions:
      - table:
          heat: 31700 кДж/кг
          spread_speed: 0,0068 м/с
          burning_rate: 0,0233 кг/(м²·с)
          smoke: 487 Нп·м²/кг
          oxygen: 2,64 кг/кг
          co2: 1,295 кг/кг
          co: 0,097 кг/кг
          hcl: 0,0109 кг/кг
        clause: рядок 59
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  diesel:
    title: Дизельне паливо
    editions:
      - table:
          heat: 45400 кДж/кг
          burning_rate: 0,0425 кг/(м²·с)
          smoke: 620,1 Нп·м²/кг
          oxygen: 3,368 кг/кг
          co2: 3,163 кг/кг
          co: 0,122 кг/кг
          hcl: 0 кг/кг
        clause: рядок 27
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  petrol:
    title: Бензин
    editions:
      - table:
          heat: 43200 кДж/кг
          burning_rate: 0,0585 кг/(м²·с)
          smoke: 256 Нп·м²/кг
          oxygen: 3,405 кг/кг
          co2: 2,92 кг/кг
          co: 0,175 кг/кг
          hcl: 0 кг/кг
        clause: рядок 25
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  acetone:
    title: 'Розчинник: ацетон'
    editions:
      - table:
          heat: 29000 кДж/кг
          burning_rate: 0,044 кг/(м²·с)
          smoke: 80 Нп·м²/кг
          oxygen: 2,22 кг/кг
          co2: 2,293 кг/кг
          co: 0,269 кг/кг
          hcl: 0 кг/кг
        clause: рядок 35
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  toluene:
    title: 'Розчинник: толуол'
    editions:
      - table:
          heat: 40900 кДж/кг
          burning_rate: 0,043 кг/(м²·с)
          smoke: 562 Нп·м²/кг
          oxygen: 3,098 кг/кг
          co2: 3,677 кг/кг
          co: 0,148 кг/кг
          hcl: 0 кг/кг
        clause: рядок 23
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  xylene:
    title: 'Розчинник: ксилол'
    editions:
      - table:
          heat: 41200 кДж/кг
          burning_rate: 0,09 кг/(м²·с)
          smoke: 402 Нп·м²/кг
          oxygen: 3,623 кг/кг
          co2: 3,657 кг/кг
          co: 0,148 кг/кг
          hcl: 0 кг/кг
        clause: рядок 24
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
  ethanol:
    title: 'Розчинник: етиловий спирт'
    editions:
      - table:
          heat: 27500 кДж/кг
          burning_rate: 0,031 кг/(м²·с)
          smoke: 80 Нп·м²/кг
          oxygen: 2,362 кг/кг
          co2: 1,937 кг/кг
          co: 0,269 кг/кг
          hcl: 0 кг/кг
        clause: рядок 36
        evidence: quoted
        quoted_in: відкриті копії таблиці пожежних навантажень
