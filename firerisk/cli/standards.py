"""firerisk standards: list, show, check, diff and impact."""

import datetime
import gc
import re
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from firerisk.api import calculate, load
from firerisk.cli.terminal import BAD_INPUT, DIFFERENT, OK, complain, print_list, print_wrapped
from firerisk.files import expanded
from firerisk.norms.library import Library
from firerisk.norms.loading import load_folder, load_library
from firerisk.norms.materials import MATERIAL
from firerisk.problems import InputError, Problem, did_you_mean, quoted
from firerisk.reading.scalars import asked_date, show_date
from firerisk.reading.writing import as_yaml
from firerisk.resources import STANDARDS
from firerisk.review.examination import examine
from firerisk.review.impact import changed_editions, compare
from firerisk.review.norm_listing import NormCard, idle_editions, norm_cards, norm_changes

_NEW_EDITION = """
Щоб додати редакцію, заповніть цей зразок, збережіть його як файл .yaml в окремій теці й додавайте її через --standards:
"""


def list_norms(options: Namespace) -> int:
    date, shown = asked_date(options.date), 0
    print(f"Норми станом на {show_date(date)}")
    for card in norm_cards(load_library(options.standards), date):
        current = card.current
        if not card.matches(options.words) or (options.unread and (not current or current.evidence == "read")):
            continue
        shown += 1
        print_wrapped(f"{card.id} — {card.title}")
        said = (
            current
            and f"{current.value}; {current.citation}; {current.period}; {current.evidence_label} ({current.evidence})"
        )
        print_wrapped(said or "на цю дату чинної редакції немає", "    ")
    print(f"Усього: {shown}. Редакції та формули: firerisk standards show НОРМА")
    return OK


def show(options: Namespace) -> int:
    date = asked_date(options.date)
    cards = norm_cards(load_library(options.standards), date)
    wanted = re.sub(r"^(norm|(.+\.)?rules)\.", "", options.norm.lower())
    found = [card for card in cards if card.id in (wanted, MATERIAL + wanted)]
    if not found:
        titled = [card.id for card in cards if card.matches(wanted)][:3]
        hint = did_you_mean(wanted, titled, cutoff=0) or did_you_mean(wanted, [card.id for card in cards])
        raise InputError(Problem(f"Норми {quoted(options.norm)} немає.{hint} Перелік: firerisk standards list"))
    for card in found:
        _show_card(card, date)
    return OK


def _show_card(card: NormCard, date: datetime.date) -> None:
    print_wrapped(f"{card.id} — {card.title}")
    print_wrapped(card.current.value if card.current else "чинної редакції немає", f"На {show_date(date)}: ")
    print_list(
        "Редакції",
        (
            f"{e.period}{' (чинна)' if e.in_force else ''}: {e.value}; {e.citation}; {e.evidence_label} "
            f"({e.evidence}). "
            f"{' '.join(e.notes + e.cautions)}".strip()
            for e in card.editions
        ),
    )
    print_list("Де використано", card.used_by)
    if card.pattern:
        edition = {"from": "ДД.ММ.РРРР", **card.pattern, "clause": "пункт", "evidence": "read"}
        document = {"id": "my-document", "title": "Назва документа"}
        section = {card.id.removeprefix(MATERIAL): {"editions": [edition]}}
        print(_NEW_EDITION, as_yaml({"format": "1", "document": document, card.section: section}), sep="\n", end="")


def check(options: Namespace) -> int:
    folders = [*options.folders, *options.standards]
    library = load_library(folders)
    passed = examine(library, [STANDARDS, *folders])
    print(
        f"Помилок немає. Документів: {len(library.publications)}, норм: {len(library.values)}, "
        f"формул: {len(library.formulas)}, вимог: {len(library.requirements)}, "
        f"редакцій: {len(list(library.editions()))}. Контрольних прикладів виконано: {passed}."
    )
    cards = norm_cards(library, datetime.date.today())
    notes = [(card.id, note) for card in cards if card.current for note in card.current.cautions]
    print_list("Ваші редакції, що не діють", idle_editions(library, datetime.date.today()))
    print_list("Застереження щодо всієї бази норм", (f"{norm_id}: {note}" for norm_id, note in notes))
    return OK


def diff(options: Namespace) -> int:
    sides = [options.before, options.after] if options.after else [None, options.before]
    dated = [bool(side and re.fullmatch(r"[\d./-]{8,10}", side) and not Path(side).is_dir()) for side in sides]
    dates = None
    if all(dated):
        before = after = load_library(options.standards)
        dates = asked_date(sides[0]), asked_date(sides[1])
    elif any(dated):
        raise InputError(Problem("Порівняти можна дві дати або дві теки."))
    else:
        before, after = (_folder(side, options.standards) for side in sides)
        dates = (asked_date(options.date),) * 2 if options.date else None
    changes = list(norm_changes(before, after, dates))
    for heading, *lines in changes:
        print_wrapped(heading)
        for line in lines:
            print_wrapped(line[2:], f"  {line[:2]}")
    print(f"Відмінностей: {len(changes)}." if changes else "Відмінностей немає.")
    return DIFFERENT if changes else OK


def _folder(side: str | None, common: list[Path]) -> Library:
    return load_folder(Path(side), common) if side else load_library(common)


def impact(options: Namespace) -> int:
    if not options.standards and not options.date:
        raise InputError(Problem("Укажіть, що змінюється: теку з новими нормами (--standards) або дату (--date)."))
    load_library(options.standards)
    date = asked_date(options.date) if options.date else None
    code = OK
    gc.enable()
    for path in expanded(options.audits):
        try:
            code = max(code, _impact_on(path, options.standards, date))
        except InputError as error:
            complain(error)
            code = BAD_INPUT
    return code


def _impact_on(path: Path, folders: list[Path], date: datetime.date | None) -> int:
    changed = load(path, standards=folders)
    after = calculate(replace(changed, norms_date=date or changed.norms_date))
    try:
        before = calculate(load(path))
    except InputError as error:
        # The audit needs the folder, say for a material. Only the date can then make a difference.
        if not date:
            cause = Problem("без вашої теки норм цей аудит не розраховується, тому порівняти немає з чим.", str(path))
            raise InputError([cause, *error.problems]) from None
        before = calculate(changed)
    found = compare(before.trace, after.trace)
    groups = {
        "Норми": found.norms + changed_editions(before.norms, after.norms),
        "Оцінки": found.verdicts,
        "Закупівля": found.purchases,
        "Результати": found.results,
    }
    conclusion = "оцінки ЗМІНЮЮТЬСЯ" if found.verdicts else "оцінки не змінюються"
    print(f"{path}: {conclusion if any(groups.values()) else 'нічого не змінюється'}.")
    for title, changes in groups.items():
        print_list(title, (f"{c.title}: {c.before} → {c.after}  [{c.id}]" for c in changes))
    print_list("Не враховано (іншу дату задає --date)", idle_editions(changed.library, after.audit.norms_date))
    return DIFFERENT if found.verdicts else OK
