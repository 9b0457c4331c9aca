"""The points and class that set how often a building is inspected."""

from collections.abc import Iterator
from dataclasses import dataclass

from firerisk.calc.step import Step
from firerisk.engine.messages import say
from firerisk.engine.scales import find_band
from firerisk.engine.verdicts import on_scale
from firerisk.engine.worksheet import Worksheet
from firerisk.norms.edition import lower_first
from firerisk.units.digits import NBSP, plural

# What each scale of points is read by.
_SCORED = {
    "production_points": "floor_area",
    "warehouse_points": "floor_area",
    "area_points": "floor_area",
    "staff_points": "people",
    "visitor_points": "inspection_visitors",
    "height_points": "inspection_conditional_height",
    "death_points": "inspection_dead",
    "injury_points": "inspection_injured",
    "remedied_points": "inspection_violations_remedied",
    "unremedied_points": "inspection_violations_not_remedied",
}
# What a criterion counts as when none of its keys is in the file.
_LEFT_OUT = {
    say("inspection_defaults.height"): ("conditional_height",),
    say("inspection_defaults.visitors"): ("visitors",),
    say("inspection_defaults.events"): ("dead", "injured", "damage", "emergency"),
    say("inspection_defaults.violations"): ("violations_remedied", "violations_not_remedied"),
}


@dataclass(frozen=True)
class Score:
    words: str
    points: Step
    grounds: tuple[Step, ...]


def inspect(sheet: Worksheet) -> None:
    if not sheet.norms.has("inspection_classes"):
        sheet.warn("no_inspection_criteria")
        return
    sheet.topic = "criteria"
    criteria = []
    for number, scores in _criteria(sheet).items():
        words = "; ".join(
            f"{score.words} ({_in_points(score.points)})" if scores[1:] else score.words for score in scores
        )
        uses = dict.fromkeys(step for score in scores for step in (*score.grounds, score.points))
        best = max(score.points.value for score in scores)
        criteria.append(sheet.procedure(f"inspection_criterion_{number}", best, words, list(uses)))
    sheet.topic = "inspection"
    sheet.formula("inspection_points", criteria=criteria)
    verdict = on_scale(sheet, "inspection_class")
    if verdict.value in (sheet.norms.edition("inspection_periods").entry.table or {}):
        sheet.topic = "period"
        period = sheet.norms.row("inspection_periods", verdict.value)
        term = sheet.declared("inspection_period")
        sheet.procedure(term, period.to(term.unit), say("how.by_class"), [sheet["inspection_points"], period])
    left_out = [words for words, keys in _LEFT_OUT.items() if not any(f"inspection_{k}" in sheet.given for k in keys)]
    if left_out:
        sheet.find("inspection_defaults", listed=", ".join(left_out))


def _in_points(points: Step) -> str:
    return f"{points.shown}{NBSP}{plural(int(points.value), *say('noun.points').split())}"


def _criteria(sheet: Worksheet) -> dict[int, list[Score]]:
    def scale(norm: str) -> Score:
        return _on_scale(sheet, norm)

    def chosen(norm: str, key: str) -> list[Score]:
        name = f"inspection_{key}"
        return [_in_table(sheet, norm, sheet.choice(name), name)] if name in sheet.given else []

    events = [scale("death_points"), scale("injury_points")]
    events += chosen("damage_points", "damage") + chosen("emergency_points", "emergency")
    violations = [scale("remedied_points"), scale("unremedied_points")]
    if sheet.flag("inspection_under_construction"):
        return {5: events, 6: chosen("consequence_points", "consequence_class"), 7: violations}
    people = [scale("staff_points")] + ([scale("visitor_points")] if sheet.count("inspection_visitors") else [])
    area, height = [scale("area_points")], [scale("height_points")]
    return {1: list(_kinds(sheet)), 2: area, 3: people, 4: height, 5: events, 7: violations}


def _kinds(sheet: Worksheet) -> Iterator[Score]:
    name = "inspection_category" if "inspection_category" in sheet.given else "building_category_estimate"
    stated = sheet.own(name) if name not in sheet.given else sheet[name]
    is_office = name not in sheet.given and sheet.choice("inspection_use") == "administrative"
    category = stated.words if stated and not is_office else ""
    if not category:
        yield Score(say("score.administrative"), sheet.norms.row("kind_points", "unlisted"), (sheet["inspection_use"],))
    elif category == "В":
        scale = "warehouse_points" if sheet.choice("inspection_use") == "warehouse" else "production_points"
        use, score = sheet["inspection_use"], _on_scale(sheet, scale)
        grounds = (sheet[name], use, *score.grounds)
        yield Score(say("score.category_v", use=use.shown, words=score.words), score.points, grounds)
    else:
        yield _in_table(sheet, "kind_points", "explosive" if category in "АБ" else "unlisted", name)
    for row in ("high_hazard", "metro", "basement"):
        if sheet.count(f"inspection_{row}"):
            yield _in_table(sheet, "kind_points", row, f"inspection_{row}")
    if (name := "inspection_critical_infrastructure") in sheet.given:
        row = "critical_major" if sheet.choice(name) in ("I", "II") else "critical_minor"
        yield _in_table(sheet, "kind_points", row, name)
    if (name := "inspection_heritage") in sheet.given:
        yield _in_table(sheet, "kind_points", f"heritage_{sheet.choice(name)}", name)


def _on_scale(sheet: Worksheet, norm: str) -> Score:
    subject, edition = sheet[_SCORED[norm]], sheet.norms.edition(norm)
    index, line = find_band(sheet, sheet.norms, subject, norm)
    points = (edition.entry.scale or [])[index].points
    assert points
    step = sheet.norms.part(
        edition, f"points_{index + 1}", "Б", say("title.band", title=edition.definition.title, number=index + 1), points
    )
    what = lower_first(subject.title).removesuffix(say("score.period"))
    return Score(f"{what} — {subject.shown}", step, line.operands)


def _in_table(sheet: Worksheet, norm: str, row: str, name: str) -> Score:
    words = sheet.norms.edition(norm).row_title(row)
    return Score(words, sheet.norms.row(norm, row), (sheet[name],))
