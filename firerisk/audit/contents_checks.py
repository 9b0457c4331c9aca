"""What the schema cannot say of a room's contents."""

from firerisk.audit.rooms import MATERIAL_BY_USE, SIZES, USES
from firerisk.audit.tree import Faults, Tree, find_material, find_substance
from firerisk.problems import Location, did_you_mean, quoted
from firerisk.reading.scalars import read_choice


def contents_faults(tree: Tree, room: Location) -> Faults:
    contents = (*room, "contents")
    for item in tree.items(*contents, "fire_load", "items"):
        material = tree.text(*item, "material")
        if bool(material) == tree.has(*item, "heat"):
            yield (*item, "material"), "укажіть одне з двох: матеріал (material) або теплоту згоряння (heat)."
        elif material and not find_material(material, tree.library):
            known = tree.library.materials()
            hint = did_you_mean(material.lower(), [*known, *known.values()], cutoff=0.4)
            yield (*item, "material"), f"невідомий матеріал {quoted(material)}.{hint}"
    substance = tree.text(*contents, "spill", "substance")
    if substance and not find_substance(substance, tree.library):
        listed = ", ".join(f"{title} ({name})" for name, title in tree.library.substances().items())
        yield (*contents, "spill", "substance"), f"невідома рідина {quoted(substance)}. Відомі: {listed}."
    for key in ("dust", "spill"):
        if tree.block(*contents, key) and not all(tree.has(*room, size) for size in SIZES):
            yield (*contents, key), "щоб оцінити тиск вибуху, задайте довжину, ширину й висоту приміщення."
    use = tree.read(lambda raw: read_choice(raw, USES), *room, "use")
    has_heat = tree.has(*contents, "dust", "heat") or tree.text(*room, "fire", "material") or use in MATERIAL_BY_USE
    if tree.block(*contents, "dust") and not has_heat:
        yield (*contents, "dust", "heat"), "укажіть теплоту згоряння пилу або пожежне навантаження приміщення."
