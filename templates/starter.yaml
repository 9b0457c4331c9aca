# Файл аудиту firerisk. Замініть приклад своїми даними.
# Рядок, що починається з «#», не читається; щоб увімкнути поле, приберіть «# ».
# Відступи робіть пробілами. Числа пишіть з одиницею: 1,8 км, 14 000 грн/м², 4 роки.
format: 1

audit:
  date: ДД.ММ.РРРР                # норми беруться чинними на цю дату
  number:                         # порожнє поле дасть порожній рядок на титульному аркуші
  customer:
  organisation:
  # approved_by:
  #   position: Директор
  #   name: Ім’я ПРІЗВИЩЕ
  # auditors:
  #   - position: Аудитор
  #     name: Ім’я ПРІЗВИЩЕ

site:
  name: Назва підприємства
  address:

fire_service:                     # найближчий пожежно-рятувальний підрозділ
  distance: 3 км
  crews: 2                        # кількість відділень
  nozzles_a: 2                    # стволи А
  nozzles_b: 2                    # стволи Б
  crew_cost: 240 грн/хв           # робота одного відділення

prices:                           # за цінами програма добирає, що придбати
  control_panel: {price: 14 500 грн}
  detectors: {price: 420 грн}
  sounders: {price: 650 грн}
  # smoke_vents: {price: 38 000 грн}
  # curtains: {price: 95 000 грн}
  # door_openers: {price: 16 000 грн}

buildings:
  - id: shop                      # коротке ім’я без крапок
    name: Назва цеху
    length: 30 м
    width: 24 м
    height: 6 м
    people: 20                    # у найбільшій зміні
    occupied_per_day: 8 год
    floor_value: 14 000 грн/м²    # разом з обладнанням і запасами
    sprinklers: ні
    fire:
      shape: corner               # corner — у куті, wall — біля стіни, open — кругова
      material: woodworking_shop  # перелік: firerisk standards list material
      partitions: ні              # протипожежні перегородки
    evacuation:
      doors: 2
      exits_used: 2               # доступні під час пожежі
      aisle_length: 30 м
      aisle_width: 3 м
      emergency_exits: ні
    # protection:                 # що вже встановлено
    #   control_panel: {count: 1, age: 3 роки}
    #   detectors: {count: 10, age: 3 роки}
    #   sounders: {count: 4, hours_run: 20 год}
    # measures:                   # ваш власний варіант: що додати
    #   detectors: 5
    # service_times:              # для потенційного, соціального та індивідуального ризиків
    #   wiring: 8 років
    #   switchboards: 8 років
    # inspection:                 # для ступеня ризику й періодичності перевірок
    #   category: В               # кирилицею
    #   use: production           # production — виробнича, warehouse — складська

# tanks:
#   - id: fuel
#     name: Назва резервуара
#     strength: {mean: 425 МПа, deviation: 15 МПа}
#     stress: {mean: 259 МПа, deviation: 26 МПа}

# overrides:                      # власне значення замість нормативного
#   fire_frequency:
#     value: 0,02 1/рік
#     reason: Статистика пожеж підприємства
