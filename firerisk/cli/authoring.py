"""firerisk new and firerisk schema."""

import datetime
import json
from argparse import Namespace

from firerisk.cli.terminal import OK
from firerisk.files import write_whole
from firerisk.problems import InputError, Problem
from firerisk.resources import TEMPLATES


def new(options: Namespace) -> int:
    if options.audit.suffix.lower() == ".json":
        raise InputError(Problem("заготовка має коментарі, тому це файл .yaml, а не .json.", str(options.audit)))
    starter = (
        (TEMPLATES / "starter.yaml").read_text("utf-8").replace("ДД.ММ.РРРР", f"{datetime.date.today():%d.%m.%Y}", 1)
    )
    write_whole(options.audit, starter.encode(), overwrite=False)
    print(f"Створено {options.audit}. Замініть приклад своїми даними й виконайте:")
    print(f"  firerisk report {options.audit} -o звіт.pdf")
    return OK


def schema(_: Namespace) -> int:
    from firerisk.audit.schema import json_schema

    print(json.dumps(json_schema(), ensure_ascii=False, indent=2))
    return OK
