"""Finding the band of a scale that holds a result."""

from firerisk.calc.formula import Formula
from firerisk.calc.notation import as_text
from firerisk.calc.sheet import Sheet
from firerisk.calc.step import Line, Step
from firerisk.engine.messages import say
from firerisk.engine.norm_steps import NormSteps
from firerisk.norms.edition import ValueEdition, lower_first
from firerisk.norms.values import Band


def bounds_of(norms: NormSteps, scale: str) -> list[Step]:
    edition = norms.edition(scale)
    return [_bound(norms, edition, index, band) for index, band in enumerate((edition.entry.scale or [])[:-1])]


def find_band(sheet: Sheet, norms: NormSteps, result: Step, scale: str) -> tuple[int, Line]:
    """The position of the band, and the condition that shows it."""
    bands, bounds = norms.edition(scale).entry.scale or [], bounds_of(norms, scale)

    def below_end(index: int) -> str:
        return f"result {'<=' if bands[index].up_to else '<'} end"

    last = len(bounds)
    index = next((i for i in range(last) if sheet.holds(below_end(i), result=result, end=bounds[i])), last)
    if index == 0:
        return index, sheet.line(below_end(0), result=result, end=bounds[0])
    start, strict = bounds[index - 1], bands[index - 1].up_to
    if index == last:
        return index, sheet.line(f"result {'>' if strict else '>='} start", result=result, start=start)
    between = f"start {'<' if strict else '<='} result and {below_end(index)}"
    return index, sheet.line(between, result=result, start=start, end=bounds[index])


def look_up(sheet: Sheet, norms: NormSteps, term: Formula, key: Step, scale: str) -> Step:
    """The value that a scale gives for a quantity."""
    edition = norms.edition(scale)
    index, line = find_band(sheet, norms, key, scale)
    value = (edition.entry.scale or [])[index].value
    assert value
    title = say("title.band", title=edition.definition.title, number=index + 1)
    found = norms.part(edition, f"value_{index + 1}", edition.definition.symbol, title, value)
    how = say("how.by_table", title=lower_first(key.title), substitution=as_text(line.substitution.tree))
    return sheet.procedure(term, found.to(term.unit), how, (*line.operands, found))


def _bound(norms: NormSteps, edition: ValueEdition, index: int, band: Band) -> Step:
    assert band.bound
    what = say("title.of_class", title=band.title) if band.title else say("title.of_band", number=index + 1)
    symbol, title = (
        f"{edition.definition.symbol}_{{{index + 1}}}",
        say("title.upper_bound", title=edition.definition.title, what=what),
    )
    return norms.part(edition, band.name or f"bound_{index + 1}", symbol, title, band.bound)
