# Vapour pressure in kPa is 10^(A − B/(C + t)), with t in °C.
format: 1
document:
  id: vniipo-1998
  title: 'Шебеко Ю. Н., Смолин И. М., Молчадский И. С. и др. Пособие по применению НПБ 105-95 «Определение категорий
    помещений и зданий по взрывопожарной и пожарной опасности». Москва : ВНИИПО, 1998. 119 с.'
  short: Посібник до НПБ 105-95
values:
  substance_acetone:
    title: Ацетон
    editions:
      - table:
          molar_mass: 58.08
          carbon: 3
          hydrogen: 6
          oxygen: 1
          density: 791 кг/м³
          flash_point: -18 °C
          antoine_a: 6.37551
          antoine_b: 1281.721 °C
          antoine_c: 237.088 °C
        evidence: quoted
        quoted_in: відкритий навчальний розрахунок, який бере сталі з довідкових таблиць ВНДІПО
  substance_toluene:
    title: Толуол
    editions:
      - table:
          molar_mass: 92.14
          carbon: 7
          hydrogen: 8
          oxygen: 0
          density: 867 кг/м³
          flash_point: 7 °C
          antoine_a: 6.0507
          antoine_b: 1328.171 °C
          antoine_c: 217.713 °C
        evidence: quoted
        quoted_in: відкритий навчальний розрахунок, який бере сталі з довідкових таблиць ВНДІПО
  substance_butyl_acetate:
    title: Бутилацетат
    editions:
      - table:
          molar_mass: 116.16
          carbon: 6
          hydrogen: 12
          oxygen: 2
          density: 882 кг/м³
          flash_point: 29 °C
          antoine_a: 6.25205
          antoine_b: 1430.418 °C
          antoine_c: 210.745 °C
        evidence: quoted
        quoted_in: відкритий навчальний розрахунок, який бере сталі з довідкових таблиць ВНДІПО
  substance_ethanol:
    title: Етиловий спирт
    editions:
      - table:
          molar_mass: 46.07
          carbon: 2
          hydrogen: 6
          oxygen: 1
          density: 789 кг/м³
          flash_point: 13 °C
          antoine_a: 7.81158
          antoine_b: 1918.508 °C
          antoine_c: 252.125 °C
        evidence: assumed
        note: Сталі Антуана й густину звірено з відкритим навчальним розрахунком; температуру спалаху — ні.
  substance_xylene:
    title: Ксилол
    editions:
      - table:
          molar_mass: 106.17
          carbon: 8
          hydrogen: 10
          oxygen: 0
          density: 860 кг/м³
          flash_point: 24 °C
          antoine_a: 6.17972
          antoine_b: 1478.16 °C
          antoine_c: 220.535 °C
        evidence: assumed
        note: Довідкові значення, яких не звірено з таблицею посібника; перевірте їх за паспортом рідини.
  substance_white_spirit:
    title: Уайт-спірит
    editions:
      - table:
          molar_mass: 147.3
          carbon: 10.5
          hydrogen: 21
          oxygen: 0
          density: 790 кг/м³
          flash_point: 33 °C
          antoine_a: 7.13623
          antoine_b: 2218.3 °C
          antoine_c: 273.15 °C
        evidence: assumed
        note: Довідкові значення, яких не звірено з таблицею посібника; перевірте їх за паспортом рідини.
  substance_petrol:
    title: Бензин
    editions:
      - table:
          molar_mass: 98.2
          carbon: 7.024
          hydrogen: 13.706
          oxygen: 0
          density: 750 кг/м³
          flash_point: -36 °C
          antoine_a: 4.12311
          antoine_b: 664.976 °C
          antoine_c: 221.695 °C
        evidence: assumed
        note: Довідкові значення, яких не звірено з таблицею посібника; перевірте їх за паспортом рідини.
  substance_diesel:
    title: Дизельне паливо
    editions:
      - table:
          molar_mass: 203.6
          carbon: 14.511
          hydrogen: 29.12
          oxygen: 0
          density: 850 кг/м³
          flash_point: 40 °C
          antoine_a: 5.00109
          antoine_b: 1314.04 °C
          antoine_c: 192.473 °C
        evidence: assumed
        note: Довідкові значення, яких не звірено з таблицею посібника; перевірте їх за паспортом рідини.
