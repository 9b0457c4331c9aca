"""When each hazard of a fire blocks the way out, by a one-zone model."""

from firerisk.calc.formula import Case, Check, Formula, Source, Term
from firerisk.calc.step import Step
from firerisk.methods.papers import OWN, hulida_movchan, koval_hulida
from firerisk.methods.worksheet import Worksheet
from firerisk.norms.edition import lower_first
from firerisk.norms.materials import MATERIAL, PROPERTIES

_KEPT_HEAT = "(1 - heat_loss_share) * material_heat"
# Each hazard as it ends the phrase «критичний час за…», and the subscript of its symbols.
HAZARDS = {
    "oxygen": ("нестачею кисню", "O2"),
    "heat": ("температурою", "t"),
    "smoke": ("задимленням", "дим"),
    "co2": ("вуглекислим газом", "CO2"),
    "co": ("оксидом вуглецю", "CO"),
    "hcl": ("хлористим воднем", "HCl"),
    "visibility": ("втратою видимості", "вид"),
}
_MATERIAL = Term("fire_material", "", "Пожежне навантаження", "1")
_GASES = ("co2", "co", "hcl")


def _time(hazard: str, source: Source, cases: str | tuple[Case, ...]) -> Formula:
    cause, index = HAZARDS[hazard]
    title = f"Критичний час за {cause}"
    return Formula(f"critical_time_{hazard}", f"τ_{{к.{index}}}", title, "min", source, cases, ("D16",))


def _root(logarithm_of: str, scale: str = "growth_constant") -> str:
    return f"({scale} * log({logarithm_of})) ** (1 / 3)"


def _gas_time(gas: str) -> Formula:
    time = _root(f"1 / (1 - {gas}_critical / {gas}_ceiling)")
    protected = Case(
        f"respirator_factor * {time}", variant="respirators", reason="працівники мають респіратори", departures=("D18",)
    )
    return _time(gas, hulida_movchan("(22)"), (Case(time), protected))


FREE_VOLUME = Formula(
    "free_volume", "V_{в}", "Вільний об’єм приміщення", "m**3", Source("gost-12-1-004", "додаток 2"),
    (Case("fire_free_volume", variant="given"), Case("free_volume_share * length * width * height")),
)  # fmt: skip
FLAME_SPEED = Formula(
    "flame_speed", "v_{п}", "Швидкість поширення полум’я в метрах за секунду", "m/s", OWN, "spread_speed"
)
GROWTH_CONSTANT = Formula(
    "growth_constant", "K", "Стала наростання небезпечних чинників", "s**3", hulida_movchan("(21)"),
    "3 * air_heat_content * free_volume / (shape_factor * combustion_efficiency * (1 - heat_loss_share)"
    " * material_heat * material_burning_rate * flame_speed ** 2)",
    departures=("D16",),
)  # fmt: skip
OXYGEN_DEMAND = Formula(
    "oxygen_demand", "a", "Зведена витрата кисню", "kg/m**3", hulida_movchan("(21)"),
    f"air_heat_content * material_oxygen / ({_KEPT_HEAT})",
)  # fmt: skip
# The density that a hazard tends to as the fire goes on. If it is not above the critical one, it never harms.
CEILINGS = {
    gas: Formula(
        f"{gas}_ceiling", f"ρ_{{{HAZARDS[gas][1]}.∞}}", f"Найбільша досяжна густина {name}", "kg/m**3",
        hulida_movchan("(22)"), f"air_heat_content * material_{gas} / ({_KEPT_HEAT})",
    )
    for gas, name in zip(_GASES, ("вуглекислого газу", "оксиду вуглецю", "хлористого водню"), strict=True)
} | {
    "smoke": Formula(
        "smoke_ceiling", "μ_{∞}", "Найбільша досяжна оптична густина диму", "Np/m", hulida_movchan("(23)"),
        "air_heat_content * material_smoke / (material_heat * combustion_efficiency * (1 - heat_loss_share))",
    )
}  # fmt: skip
TIMES = {
    "oxygen": _time(
        "oxygen", hulida_movchan("(21)"),
        _root("(oxygen_demand + oxygen_initial) / (oxygen_demand + oxygen_critical)"),
    ),
    "heat": _time(
        "heat", OWN, _root("(kelvin_offset + critical_temperature) / (kelvin_offset + initial_temperature)")
    ),
    # Formula (23) solved for the time. Its angle is 2α, and K holds a factor 3 that it lacks.
    "smoke": _time(
        "smoke", hulida_movchan("(23)"),
        _root("1 / (1 - smoke_critical / smoke_ceiling)", "growth_constant / (3 * 2 * smoke_area_factor)"),
    ),
    "visibility": _time("visibility", OWN, _root("1 / (1 - visibility_critical / smoke_ceiling)")),
} | {gas: _gas_time(gas) for gas in _GASES}  # fmt: skip
CRITICAL_TIME = Formula(
    "critical_time", "τ_{к}", "Критичний час пожежі", "min", koval_hulida("(11)"),
    (
        Case("fire_critical_time", variant="given", reason="його визначив виконавець"),
        Case("{least}", variant="material", source=hulida_movchan("текст після (23)")),
        Case(
            "critical_time_min", variant="default", departures=("D2",),
            reason="не задано ні його, ні пожежного навантаження",
        ),
    ),
    slots={"least": "min(critical_time_oxygen, critical_time_heat)"},
)  # fmt: skip
TOO_HIGH = Check("Межі однозонної моделі: висота", "height > zone_height_max")
TOO_LONG = Check(
    "Межі однозонної моделі: пропорції", "max(length, width, height) > zone_ratio_max * min(length, width, height)"
)


def read_material(sheet: Worksheet, material: str) -> None:
    edition = sheet.norms.edition(MATERIAL + material)
    chosen = Step(f"{sheet.inputs_id}.fire.material", "input", _MATERIAL, 1, words=edition.definition.title)
    sheet.record(chosen)
    for row, term in PROPERTIES.items():
        quantity = (edition.entry.table or {})[row].to(term.unit)
        title = f"{term.title} ({lower_first(edition.definition.title)})"
        sheet.names[f"material_{row}"] = sheet.norms.part(edition, row, term.symbol, title, quantity)


def hazard_times(sheet: Worksheet) -> None:
    sheet.topic = "hazards"
    given = "fire_free_volume" in sheet.given
    volume = sheet.formula(FREE_VOLUME, "given" if given else "")
    if not given:
        sheet.note_assumed(volume)
    sheet.formula(FLAME_SPEED)
    sheet.formula(GROWTH_CONSTANT, by=[_MATERIAL.name])
    if sheet.flag("material_oxygen"):
        sheet.formula(OXYGEN_DEMAND)
        sheet.formula(TIMES["oxygen"])
    else:
        _never(sheet, "oxygen", "матеріал не споживає кисню")
    sheet.formula(TIMES["heat"])
    for hazard in ("smoke", "visibility", *_GASES):
        _saturating_hazard(sheet, hazard)
    _warn(sheet)


def _saturating_hazard(sheet: Worksheet, hazard: str) -> None:
    product = "smoke" if hazard == "visibility" else hazard
    if not sheet.flag(f"material_{product}"):
        _never(sheet, hazard, "матеріал його не виділяє" if hazard in _GASES else "матеріал не утворює диму")
        return
    ceiling = sheet.names.get(f"{product}_ceiling") or sheet.formula(CEILINGS[product])
    if not sheet.holds(f"{hazard}_critical < {product}_ceiling"):
        critical = sheet[f"{hazard}_critical"]
        _never(sheet, hazard, f"найбільша досяжна густина ({ceiling.shown}) не перевищує критичної ({critical.shown})")
    elif hazard in _GASES and sheet.flag("fire_respirators"):
        sheet.formula(TIMES[hazard], "respirators", by=["fire_respirators"])
    else:
        sheet.formula(TIMES[hazard])


def _never(sheet: Worksheet, hazard: str, why: str) -> None:
    sheet.find("hazard_not_reached", f"{TIMES[hazard].title} не настає: {why}.")


def _blocking_times(sheet: Worksheet) -> list[str]:
    names = [TIMES[hazard].name for hazard in HAZARDS if hazard != "visibility"]
    return [name for name in names if f"{sheet.subject}.current.{name}" in sheet.trace.steps]


def _warn(sheet: Worksheet) -> None:
    outside = "однозонна модель критичного часу працює поза межами застосовності, її результат є орієнтовним."
    if sheet.holds(TOO_HIGH.condition):
        sheet.warn("zone_model_range", f"Висота приміщення перевищує {sheet['zone_height_max'].shown}: {outside}")
    if sheet.holds(TOO_LONG.condition):
        ratio = sheet["zone_ratio_max"].shown
        sheet.warn("zone_model_range", f"Відношення розмірів приміщення перевищує {ratio}: {outside}")
    first = min((sheet[name] for name in _blocking_times(sheet)), key=lambda step: step.value)
    sheet.find(
        "first_hazard", f"Без урахування втрати видимості першим настає {lower_first(first.title)}: {first.shown}."
    )
    if "fire_critical_time" in sheet.given and sheet.holds(f"fire_critical_time > {first.term.name}"):
        sheet.warn(
            "critical_time_optimistic",
            f"Заданий критичний час ({sheet['fire_critical_time'].shown}) більший за розрахований за пожежним "
            f"навантаженням ({first.shown}). Узято заданий, тож ризик може бути заниженим.",
        )


def critical_time(sheet: Worksheet) -> None:
    times = _blocking_times(sheet)
    sheet.topic = "hazards" if times else "evacuation"
    if "fire_critical_time" in sheet.given:
        sheet.formula(CRITICAL_TIME, "given")
    elif times:
        sheet.formula(CRITICAL_TIME, "material", least=f"min({', '.join(times)})" if times[1:] else times[0])
    else:
        sheet.formula(CRITICAL_TIME, "default")
        sheet.note_assumed(sheet["critical_time_min"])


def visibility_applies(sheet: Worksheet) -> bool:
    """The control estimate heeds visibility only where the critical time itself came from the material."""
    computed = f"{sheet.subject}.current.{TIMES['visibility'].name}" in sheet.trace.steps
    return computed and "fire_critical_time" not in sheet.given
