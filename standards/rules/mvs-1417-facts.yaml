# What several requirements go by. `yes_if` and `no_if` let the description answer for the auditor.
format: 1
document:
  id: mvs-1417
  title: 'Про затвердження Правил пожежної безпеки в Україні : наказ МВС України від 30.12.2014 № 1417, зареєстрований
    05.03.2015 за № 252/26697'
  short: Наказ МВС № 1417
facts:
  territory_area: {title: Площа території об’єкта, unit: м²}
  has_parking: {title: На території є стоянка транспорту}
  has_open_fire: {title: На території розводять відкритий вогонь (крім вогневих робіт)}
  has_ventilation: {title: Є механічна вентиляція}
  has_air_heaters: {title: Є калорифери}
  has_extraction: {title: 'Є місцева витяжка горючого пилу, стружки чи парів', no_if: not has_production}
  has_cyclones: {title: Є циклони або пилові камери, yes_if: has_described_cyclone, no_if: not has_production}
  runs_outdoor_main: {title: Об’єкт володіє зовнішнім протипожежним водопроводом або відповідає за нього}
  has_hydrants: {title: Є пожежні гідранти}
  has_open_water: {title: На об’єкті чи поблизу є водойма}
  has_fire_reservoir: {title: Є пожежні резервуари, yes_if: has_described_pond, no_if: has_outdoors}
  has_hose_stations: {title: Є внутрішній протипожежний водопровід із кран-комплектами}
  has_pump_station: {title: Є пожежна насосна станція}
  has_shredding: {title: Є лінії подрібнення горючих матеріалів, no_if: not has_production}
  has_drying_chambers: {title: Є сушильні камери, yes_if: has_drying_rooms, no_if: not has_production}
  uses_glue: {title: Застосовують клей, no_if: not has_production}
  has_paint_booths: {title: Є фарбувальні камери або камери для сушіння пофарбованих виробів, no_if: not has_production}
  has_timber_yard:
    title: Є відкритий склад лісоматеріалів
    yes_if: has_described_yard
    no_if: has_outdoors or not has_production
  has_chip_piles: {title: Є бурти тріски, yes_if: has_described_chip_pile, no_if: has_outdoors or not has_production}
  has_hot_work: {title: Ведуть вогневі роботи}
  has_fire_retardant: {title: Є конструкції з вогнезахисним обробленням}
  has_disabled_people: {title: На об’єкті бувають люди з інвалідністю чи інші маломобільні особи}
  was_altered: {title: 'Змінювали планування, призначення приміщень, технологію чи штат'}
  was_rebuilt: {title: 'Проводили реконструкцію, технічне переоснащення чи капітальний ремонт'}
  has_telephones: {title: У приміщеннях є стаціонарні телефони}
  has_guards: {title: Є працівники охорони}
  has_closed_road: {title: Дорогу чи проїзд на території закрито}
  has_powered_gates: {title: В’їзні ворота мають електропривод}
  is_in_forest: {title: Об’єкт розташований у лісовому масиві}
  is_outside_settlement: {title: Об’єкт розташований за межами населеного пункту}
  has_mobile_buildings: {title: Є групи мобільних (інвентарних) будівель}
  has_flammables:
    title: Застосовують або зберігають легкозаймисті чи горючі рідини
    yes_if: has_liquids or has_fuel_tanks
    no_if: not has_production and not has_outdoors
  has_cylinders: {title: Застосовують або зберігають балони з газами, no_if: not has_production and not has_outdoors}
  has_heating: {title: Є опалення, yes_if: has_boiler_house}
  has_stoves: {title: Є пічне опалення}
  has_electric_heaters: {title: Приміщення опалюють електричними приладами}
  has_air_conditioners: {title: Є побутові кондиціонери}
  has_gas_appliances: {title: Є газові котли чи прилади}
  has_industrial_sewer: {title: Є виробнича каналізація, no_if: not has_production}
  has_generators: {title: 'Є дизельні, бензинові чи газові генератори', yes_if: has_outdoor_generator}
  has_night_presence: {title: Увечері чи вночі на об’єкті є люди, yes_if: has_round_the_clock_rooms}
  has_fire_doors: {title: 'Є протипожежні двері, ворота, люки, клапани чи завіси', yes_if: has_described_fire_doors}
  has_fire_barriers: {title: 'Є протипожежні стіни, перегородки чи перекриття', yes_if: has_described_fire_doors}
  has_attic_timber: {title: Є горище з дерев’яними кроквами чи латами в будинку не V ступеня вогнестійкості}
  has_window_bars: {title: 'На вікнах приміщень, де бувають люди, є ґрати'}
  has_outside_ladders: {title: Є зовнішні пожежні сходи чи огорожі на покриттях}
  has_exit_lights: {title: Є світлові покажчики «Вихід»}
  generator_power: {title: Номінальна потужність генератора, unit: кВт, subject: outdoor}
  generator_tank: {title: Об’єм паливного бака генератора, unit: л, subject: outdoor}
  has_combustible_dust:
    title: У приміщеннях виділяється горючий пил чи стружка
    yes_if: has_woodworking
    no_if: not has_production
  has_liquid_baths: {title: Є просочувальні чи інші ванни з горючими рідинами, no_if: not has_production}
  has_inline_painting: {title: 'Фарбують у загальному потоці виробництва, без окремого приміщення', no_if: not
      has_production}
  has_spraying: {title: Фарбують розпиленням, no_if: not has_painting and not has_inline_painting}
  has_dipping: {title: Фарбують зануренням чи обливанням, no_if: not has_painting and not has_inline_painting}
  has_floor_grates:
    title: Фарбують на ґратах у підлозі чи в камерах із нижнім відсмоктуванням
    no_if: not has_painting and not has_inline_painting
