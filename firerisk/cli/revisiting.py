"""firerisk revisit."""

import hashlib
import os
from argparse import Namespace
from pathlib import Path

from firerisk.audit.pictures import in_folder, with_pictures_renamed
from firerisk.audit.writing import rewritten
from firerisk.cli.terminal import OK, print_wrapped
from firerisk.files import write_whole
from firerisk.norms.loading import load_library
from firerisk.problems import InputError, Problem
from firerisk.reading.scalars import asked_date
from firerisk.reading.text import read_bytes
from firerisk.review.containers import MAX_REPORT_BYTES
from firerisk.review.revisit import ADVICE, NextVisit, next_visit


def revisit(options: Namespace) -> int:
    source, output = options.source, options.output
    if output.suffix.lower() not in (".yaml", ".yml", ".json"):
        raise InputError(Problem("новий файл аудиту повинен мати розширення .yaml або .json.", str(output)))
    if os.path.lexists(output):
        raise InputError(Problem("такий файл уже є. Повторне обстеження завжди записують у новий.", str(output)))
    content, library = read_bytes(source, MAX_REPORT_BYTES), load_library(options.standards)
    visit = next_visit(content, str(source), in_folder(source.parent), library, asked_date(options.date))
    tree = with_pictures_renamed(visit.tree, _copy_pictures(visit, source.parent, output.parent))
    write_whole(output, rewritten(visit.old.document.text.encode(), tree, output.name), overwrite=False)
    print(f"Створено {output}.")
    print_wrapped(ADVICE)
    return OK


def _copy_pictures(visit: NextVisit, old_folder: Path, folder: Path) -> dict[str, str]:
    """Each is named by its content, so that it replaces no other."""
    names = {}
    for name, picture in visit.old.pictures.items():
        if picture.is_carried or old_folder.resolve() != folder.resolve():
            prepared = picture.prepared
            names[name] = f"pictures/{hashlib.sha256(prepared.content).hexdigest()[:16]}.{prepared.extension}"
            write_whole(folder / names[name], prepared.content)
    return names
