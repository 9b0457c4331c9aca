# Файл аудиту firerisk. Замініть приклад своїми даними.
# Рядок, що починається з «#», не читається; щоб увімкнути поле, приберіть «# ».
# Відступи робіть пробілами. Числа пишіть з одиницею: 1,2 м, 8 год, 4 роки.
format: 1

audit:
  date: ДД.ММ.РРРР                # норми беруться чинними на цю дату
  number:                         # порожнє поле дасть порожній рядок на титульному аркуші
  customer:
  organisation:
  # auditors:
  #   - position: Аудитор
  #     name: Ім’я ПРІЗВИЩЕ

site:
  name: Назва підприємства
  address:
  # Запитання для обстеження друкує команда firerisk checklist. Відповіді пишуть так:
  # checks:
  #   fire_roads: так
  #   insulation_test: {last_test: 14.03.2024, responsible: Головний енергетик}

buildings:
  - id: корпус                    # коротке неповторне ім’я
    name: Виробничий корпус
    # protection:
    #   control_panel: {count: 1, age: з 2020 року}
    rooms:                        # приміщення — це те, що огороджено стінами
      - id: цех
        name: Столярний цех
        use: деревообробка        # фарбування, склад лісоматеріалів, інший склад, офіс
        category: В               # зі знака на дверях
        length: 36 м
        width: 18 м
        height: 5 м
        people: 12                # у найбільшій зміні
        occupied_per_day: 8 год
        exits:
          - {width: 1,2 м, to: назовні, opens_outward: так}
          - {width: 0,9 м, to: коридор}
        # protection:
        #   detectors: {kind: димові, count: 15, age: з 2020 року}
        #   sounders: {count: 4}
        # extinguishers:
        #   - {type: ВП-5, count: 6}
      - id: контора
        name: Контора
        use: офіс
        floor: 2
        length: 12 м
        width: 6 м
        height: 3 м
        people: 5
        occupied_per_day: 9 год
        longest_walk: 12 м        # від найдальшого робочого місця до виходу
        exits:
          - {width: 0,9 м, to: сходи}
    ways:                         # коридори та сходи; «to» каже, куди веде кожен
      - {id: сходи, name: Сходи, kind: сходи вниз, length: 9 м, width: 1,2 м, to: коридор}
      - {id: коридор, name: Коридор, kind: коридор, length: 10 м, width: 1,5 м, door: 1,2 м, to: назовні}

prices:                           # без монтажу; за цінами програма добирає найдешевший план
  control_panel: {price: 18 000 грн}
  detectors: {price: 450 грн}
  sounders: {price: 700 грн}
  sprinklers: {price: 900 грн/м²}
  exits: {price: 42 000 грн}
  fire_doors: {price: 19 000 грн}
