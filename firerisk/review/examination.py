"""All that `standards check` asks of a library that has loaded."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from firerisk.audit.loading import load_audit
from firerisk.engine.catalogue import catalogue_problems, known_units
from firerisk.engine.examples import run_examples
from firerisk.methods.calculation import calculate
from firerisk.methods.vocabulary import vocabulary
from firerisk.norms.library import Library
from firerisk.norms.loading import case_files, load_library
from firerisk.problems import InputError, Problem
from firerisk.reading.document import read_document
from firerisk.reading.text import read_bytes
from firerisk.resources import SAMPLES, STANDARDS


def examine(library: Library, folders: Sequence[Path]) -> int:
    """The number of test cases that passed. Raises InputError with every fault."""
    if problems := catalogue_problems(library, vocabulary()) or list(_order_problems(library)):
        raise InputError(problems)
    passed, ours = 0, {path.name: path.read_bytes() for path in case_files(STANDARDS)}
    for folder in folders:
        for path in case_files(folder):
            content = read_bytes(path)
            # Our cases speak of our editions: a user's new one may rightly give other numbers.
            tested = load_library() if ours.get(path.name) == content else library
            count, faults = run_examples(read_document(content, str(path)), tested, known_units(tested, vocabulary()))
            passed, problems = passed + count, problems + faults
    if problems:
        raise InputError(problems)
    return passed


def _order_problems(library: Library) -> Iterator[Problem]:
    """Only the methods know which results exist at a formula's turn, so a user's are tried on the samples."""
    own = [edition for edition in library.formulas.editions() if edition.own]
    files = {edition.file.name for edition in own}
    for path in sorted(SAMPLES.glob("*.yaml")) if own else ():
        for start in {edition.entry.since for edition in own}:
            try:
                audit = load_audit(path, library)
                calculate(replace(audit, norms_date=start or audit.norms_date))
            except InputError as error:
                yield from (problem for problem in error.problems if problem.file in files)
