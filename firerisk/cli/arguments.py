"""The commands and their options. `run` names the function of each, as module:function."""

import argparse
from pathlib import Path
from typing import Any

from firerisk.cli.ukrainian import Parser
from firerisk.version import __version__

DEFAULT_PORT = 8715
_AUDIT = "файл аудиту (YAML або JSON)"


def build_parser() -> Parser:
    parser = Parser(
        prog="firerisk",
        description="Розрахунок пожежного ризику зі звітом, у якому можна простежити кожне число.",
        epilog="Коди завершення: 0 — успіх; 1 — перевірка знайшла розбіжність; 2 — помилка у вхідних даних.",
    )
    parser.add_argument("--version", action="version", version=f"firerisk {__version__}", help="показати версію")
    commands = parser.add_subparsers(title="Команди", metavar="КОМАНДА", required=True)

    report = _command(commands, "report", "reports:report", "скласти звіт у PDF, Word чи HTML або таблиці для Excel")
    report.add_argument("audits", nargs="+", type=Path, metavar="АУДИТ", help=_AUDIT)
    report.add_argument(
        "-o", "--output", required=True, metavar="КУДИ", help="файл .pdf, .docx, .html чи .xlsx або тека"
    )
    report.add_argument("--format", choices=("pdf", "docx", "html", "xlsx"), help="формат звітів у теці (типово pdf)")
    report.add_argument("--brief", action="store_true", help="довідка для керівника, до трьох сторінок")
    report.add_argument("--jobs", type=_between(1, 256), metavar="N", help="кількість процесів (типово всі ядра)")

    calc = _command(commands, "calc", "results:calc", "показати головні результати")
    calc.add_argument("audit", type=Path, metavar="АУДИТ", help=_AUDIT)
    calc.add_argument("--json", action="store_true", help="вивести весь протокол розрахунку в JSON")

    checklist = _command(commands, "checklist", "reports:checklist", "скласти перелік запитань для обстеження об’єкта")
    checklist.add_argument("audit", type=Path, metavar="АУДИТ", help=_AUDIT)
    checklist.add_argument("-o", "--output", required=True, type=Path, metavar="ФАЙЛ", help="файл .pdf")

    explain = _command(commands, "explain", "checking:explain", "показати, звідки взялося число")
    explain.add_argument("source", type=Path, metavar="ФАЙЛ", help="файл аудиту або звіт (PDF, .p7s, ASiC)")
    explain.add_argument("step", metavar="КРОК", help="ідентифікатор (shop.current.risk) або номер формули (Б.9)")

    verify = _command(commands, "verify", "checking:verify", "перевірити виданий звіт")
    verify.add_argument("report", type=Path, metavar="ЗВІТ", help="звіт PDF або підписаний контейнер (.p7s, ASiC)")
    verify.add_argument("--strict", action="store_true", help="код 1 і тоді, коли сторінок не підтверджено")
    verify.add_argument("--copy", type=Path, metavar="ФАЙЛ", help="записати справжній звіт, складений із вкладень")

    serve = _command(commands, "serve", "serving:serve", "відкрити теку аудитів у браузері")
    serve.add_argument("folder", nargs="?", type=Path, metavar="ТЕКА", help="типово тека firerisk у ваших документах")
    serve.add_argument(
        "--port", type=_between(0, 65535), default=DEFAULT_PORT, metavar="N", help=f"порт (типово {DEFAULT_PORT})"
    )
    serve.add_argument("--no-browser", action="store_true", help="не відкривати браузер")

    new = _command(commands, "new", "authoring:new", "створити заготовку файлу аудиту", reads_norms=False)
    new.add_argument("audit", type=Path, metavar="АУДИТ", help="ім’я нового файлу")
    revisit = _command(commands, "revisit", "revisiting:revisit", "почати повторне обстеження в новому файлі")
    revisit.add_argument("source", type=Path, metavar="БУЛО", help="попередній файл аудиту або виданий звіт")
    revisit.add_argument("-o", "--output", required=True, type=Path, metavar="ФАЙЛ", help="новий файл аудиту")
    revisit.add_argument("--date", metavar="ДАТА", help="дата нового обстеження (типово сьогодні)")
    _command(commands, "schema", "authoring:schema", "вивести JSON Schema файлу аудиту", reads_norms=False)

    about = "переглянути, перевірити й порівняти норми"
    standards = commands.add_parser("standards", help=about, description=about)
    _add_standards(standards.add_subparsers(title="Дії", metavar="ДІЯ", required=True))
    return parser


def _add_standards(actions: Any) -> None:
    on_date = {"metavar": "ДАТА", "help": "на яку дату (типово сьогодні)"}
    listing = _command(actions, "list", "standards:list_norms", "перелік чинних норм")
    listing.add_argument("words", nargs="?", default="", metavar="ТЕКСТ", help="частина назви, імені чи документа")
    listing.add_argument("--date", **on_date)
    listing.add_argument("--unread", action="store_true", help="лише ті, що не звірені з текстом документа")

    show = _command(actions, "show", "standards:show", "редакції норми та формули, що її використовують")
    show.add_argument("norm", metavar="НОРМА", help="ідентифікатор, наприклад detector_coverage")
    show.add_argument("--date", **on_date)

    check = _command(actions, "check", "standards:check", "перевірити файли норм")
    check.add_argument("folders", nargs="*", type=Path, metavar="ТЕКА", help="те саме, що --standards")

    diff = _command(actions, "diff", "standards:diff", "порівняти норми на дві дати або у двох теках")
    diff.add_argument("before", metavar="БУЛО", help="дата або тека")
    diff.add_argument(
        "after", nargs="?", metavar="СТАЛО", help="дата або тека; одну теку порівнюють із вбудованою базою"
    )
    diff.add_argument("--date", metavar="ДАТА", help="порівняти в теках лише редакції, чинні на цю дату")

    impact = _command(actions, "impact", "standards:impact", "що змінять в аудитах норми з теки --standards")
    impact.add_argument("audits", nargs="+", type=Path, metavar="АУДИТ", help=_AUDIT)
    impact.add_argument("--date", metavar="ДАТА", help="узяти нові норми на цю дату, а не на дату аудиту")


def _command(commands: Any, name: str, run: str, about: str, reads_norms: bool = True) -> Any:
    command = commands.add_parser(name, help=about, description=about)
    command.set_defaults(run=run)
    if reads_norms:
        command.add_argument(
            "--standards", action="append", default=[], type=Path, metavar="ТЕКА", help="додати норми з цієї теки"
        )
    return command


def _between(least: int, most: int) -> Any:
    def read(text: str) -> int:
        if not (text.isascii() and text.isdigit() and len(text) < 10 and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"потрібне ціле число від {least} до {most}")
        return int(text)

    return read
