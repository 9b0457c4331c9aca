"""The properties that every fire load must have."""

from firerisk.calc.formula import Term

MATERIAL = "material."
# The sections of a standards file that hold norms, and what each puts before their ids.
SECTIONS = {"values": "", "materials": MATERIAL}
PROPERTIES = {
    term.name: term
    for term in (
        Term("heat", "Q", "Нижча теплота згоряння", "J/kg"),
        Term("spread_speed", "V_{м}", "Швидкість поширення полум’я поверхнею матеріалу", "m/s"),
        Term("burning_rate", "ψ", "Питома швидкість вигоряння", "kg/(m**2*s)"),
        Term("smoke", "D", "Питоме димовиділення", "Np*m**2/kg"),
        Term("oxygen", "L_{O2}", "Витрата кисню на згоряння", "kg/kg"),
        Term("co2", "L_{CO2}", "Виділення вуглекислого газу", "kg/kg"),
        Term("co", "L_{CO}", "Виділення оксиду вуглецю", "kg/kg"),
        Term("hcl", "L_{HCl}", "Виділення хлороводню", "kg/kg"),
    )
}
MAY_BE_ZERO = ("smoke", "oxygen", "co2", "co", "hcl")
