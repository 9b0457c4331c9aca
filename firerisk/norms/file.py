"""A standards file as a whole."""

from dataclasses import dataclass

from pydantic import Field

from firerisk.norms.formulas import FormulaDefinition
from firerisk.norms.materials import MATERIAL
from firerisk.norms.requirements import Fact, RequirementDefinition
from firerisk.norms.schema import Departure, Publication
from firerisk.norms.values import ValueDefinition
from firerisk.problems import InputError
from firerisk.reading.document import Document
from firerisk.reading.scalars import Format
from firerisk.reading.schema import Block, validate

# The sections that hold dated things: the library's shelf for each, and what it puts before their ids.
SECTIONS = {
    "values": ("values", ""),
    "materials": ("values", MATERIAL),
    "formulas": ("formulas", ""),
    "requirements": ("requirements", ""),
}


class StandardsFile(Block):
    format: Format = Field(title="Версія формату")
    document: Publication = Field(title="Документ")
    values: dict[str, ValueDefinition] = {}
    materials: dict[str, ValueDefinition] = {}
    formulas: dict[str, FormulaDefinition] = {}
    facts: dict[str, Fact] = {}
    requirements: dict[str, RequirementDefinition] = {}
    departures: dict[str, Departure] = {}


@dataclass(frozen=True)
class Loaded:
    document: Document
    content: StandardsFile
    # From a user's folder, not from the built-in standards.
    own: bool


def parse_standards(document: Document, own: bool) -> Loaded:
    content, problems = validate(document, StandardsFile)
    if content is None or problems:
        raise InputError(problems)
    return Loaded(document, content, own)
