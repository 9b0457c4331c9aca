"""The properties that every fire load, and every liquid that may be spilt, must have."""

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
# A liquid that may be spilt is a table among the values, with an id that begins so.
SUBSTANCE = "substance_"
SUBSTANCE_PROPERTIES = {
    term.name: term
    for term in (
        Term("molar_mass", "M", "Молярна маса, кг/кмоль", "1"),
        Term("carbon", "n_{C}", "Атомів вуглецю в молекулі", "1"),
        Term("hydrogen", "n_{H}", "Атомів водню в молекулі", "1"),
        Term("oxygen", "n_{O}", "Атомів кисню в молекулі", "1"),
        Term("density", "ρ_{р}", "Густина рідини", "kg/m**3"),
        Term("flash_point", "t_{сп}", "Температура спалаху", "degC"),
        Term("antoine_a", "A", "Стала Антуана A", "1"),
        Term("antoine_b", "B", "Стала Антуана B", "degC"),
        Term("antoine_c", "C_{А}", "Стала Антуана C", "degC"),
    )
}
