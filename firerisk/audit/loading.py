"""From the bytes of an audit file to a checked audit."""

import datetime
from dataclasses import dataclass

from firerisk.audit.checks import Checks
from firerisk.audit.schema import Description
from firerisk.norms.library import Library
from firerisk.problems import InputError
from firerisk.reading.document import Document, read_document
from firerisk.reading.schema import validate


@dataclass(frozen=True)
class Audit:
    """A valid description, the file it came from, and the norms it was checked against."""

    description: Description
    document: Document
    library: Library
    # The day whose norms apply: the audit's own, unless the keeper asks what another would give.
    norms_date: datetime.date


def parse_audit(content: bytes, name: str, library: Library) -> Audit:
    document = read_document(content, name)
    description, problems = validate(document, Description)
    problems += Checks(document, library).problems()
    if description is None or problems:
        raise InputError(problems)
    return Audit(description, document, library, description.audit.date)
