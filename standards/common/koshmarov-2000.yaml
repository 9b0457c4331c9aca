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
