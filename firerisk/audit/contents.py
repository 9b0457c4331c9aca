"""What is in a room that can burn or explode. Its category is estimated from it."""

from firerisk.audit.fields import REQUIRED, block, number, text
from firerisk.reading.scalars import Bounds
from firerisk.reading.schema import Block
from firerisk.units.quantity import Quantity

_SQUARE = Bounds("m**2")
_SHARE = Bounds(most=1)
_HEAT = "Нижча теплота згоряння", "Q", Bounds("MJ/kg")


class LoadItem(Block):
    name: str = text("Що це", "Своїми словами, наприклад «соснові дошки»; цю назву буде надруковано.")
    material: str = text(
        "Матеріал-аналог",
        "Із нього береться лише теплота згоряння. Для будь-якої чистої деревини (дошок, заготовок, тріски) це "
        "«Штабель деревини», для деревних плит — «Фанера».",
        kind="material",
    )
    heat: Quantity | None = number(*_HEAT, "Якщо матеріалу немає в переліку.", usual=(1, 150))
    mass: Quantity = number("Маса", "G", Bounds("kg", least=0), required=True, usual=(0.1, 1e7))


class FireLoad(Block):
    items: list[LoadItem] = block(
        "Горючі матеріали", "На найбільш завантаженій ділянці приміщення.", REQUIRED, min_length=1, max_length=30
    )
    area: Quantity = number(
        "Площа ділянки з навантаженням", "S_{д}", _SQUARE, "Та, яку матеріали займають на підлозі.", required=True
    )


class Dust(Block):
    layer: Quantity = number(
        "Товщина шару пилу",
        "δ_{п}",
        Bounds("mm", least=0),
        "Перед прибиранням виміряйте лінійкою в п’яти місцях, зокрема на фермах і повітроводах, і візьміть середнє.",
        required=True,
        usual=(0, 50),
    )
    density: Quantity = number(
        "Насипна густина пилу",
        "ρ_{п}",
        Bounds("kg/m**3"),
        "Зважте літр пилу, не ущільнюючи його: скільки грамів, стільки й кг/м³.",
        required=True,
        usual=(30, 2000),
    )
    area: Quantity | None = number(
        "Площа під пилом", "S_{п}", _SQUARE, "Разом із фермами й обладнанням. Якщо не задано — площа підлоги."
    )
    fine_share: Quantity | None = number(
        "Частка дрібного пилу",
        "F",
        _SHARE,
        "За ситовим аналізом. Якщо його немає, не заповнюйте: увесь пил буде прийнято дрібним, і тиск вийде "
        "найбільшим.",
        default=1,
    )
    heat: Quantity | None = number(
        "Теплота згоряння пилу",
        "Q_{п}",
        _HEAT[2],
        "Якщо не задано — як у пожежного навантаження приміщення.",
        usual=(1, 150),
    )
    released: Quantity | None = number(
        "Пил, який викине апарат під час аварії",
        "m_{ав}",
        Bounds("kg", least=0),
        "Вміст найбільшого бункера, фільтра чи циклона в приміщенні.",
        default=0,
    )


class Spill(Block):
    substance: str = text("Рідина", "Для суміші — її найлеткіший розчинник.", REQUIRED, kind="substance")
    volume: Quantity = number(
        "Об’єм розливу",
        "V_{р}",
        Bounds("l", least=0),
        "Уся найбільша ємність, яка може розлитися.",
        required=True,
        usual=(0, 1e5),
    )
    solvent_share: Quantity | None = number(
        "Частка розчинника", "k_{р}", _SHARE, "З паспорта фарби чи лаку; для чистої рідини не заповнюйте.", default=1
    )
    tray_area: Quantity | None = number("Площа піддона", "S_{під}", _SQUARE, "Лише якщо він утримає всю рідину.")


class Contents(Block):
    fire_load: FireLoad | None = block("Тверді горючі матеріали", "Дають питоме пожежне навантаження.")
    dust: Dust | None = block("Горючий пил", "Дає тиск вибуху пилу й шар, якого не можна допускати.")
    spill: Spill | None = block("Розлив горючої рідини", "Дає тиск вибуху парів і найбільший безпечний об’єм.")
    temperature: Quantity | None = number(
        "Температура в приміщенні",
        "t",
        Bounds("degC", least=-50, most=100),
        "Для розчинників беріть найвищу літню: з нею зростає випаровування.",
        default_norm="usual_room_temperature",
    )
