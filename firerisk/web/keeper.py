"""Adding a dated edition on the page: its form, its effect on the folder's audits, and its standards file."""

import datetime
from dataclasses import asdict, replace
from itertools import count
from typing import Any

from flask import Blueprint, abort, request

from firerisk.files import write_whole
from firerisk.methods.calculation import calculate
from firerisk.norms.library import Library
from firerisk.norms.materials import MATERIAL
from firerisk.problems import InputError, Problem
from firerisk.reading.document import Document, read_document
from firerisk.reading.scalars import read_date, show_date
from firerisk.reading.text import read_bytes
from firerisk.reading.writing import as_yaml
from firerisk.review.examination import examine
from firerisk.review.impact import compare
from firerisk.review.norm_listing import NormCard, norm_cards
from firerisk.web.folder import STANDARDS, Folder, revision_of
from firerisk.web.guard import refuse_strangers
from firerisk.web.workspace import Workspace

_TITLES = {
    "value": "Значення з одиницею",
    "expression": "Вираз",
    "condition": "Умова",
    "cases": "Випадки",
    "scale": "Шкала",
    "table": "Таблиця",
    "grid": "Рядки таблиці",
    "text": "Що вимагає пункт",
    "applies": "Коли вимога діє",
    "check": "Коли її виконано",
    "asks": "Що вимірює аудитор",
    "exceptions": "Винятки",
    "remedy": "Захід для усунення порушення",
    "taken_in": "Одиниці, у яких беруть числа",
    "departures": "Уточнення методики",
    "reads": "Норми, які читає метод",
    "same_as": "Така сама, як формула",
    "with": "Заміна імен",
    "judges": "Що оцінюють",
    "against": "З якою нормою порівнюють",
}
_MOST_CHANGES = 12


def form_of(card: NormCard) -> list[dict[str, Any]]:
    """The fields of a new edition, filled from the latest one. A list or a block is edited as YAML."""
    blank = dict.fromkeys(("text", "applies", "check", "exceptions"), "") if card.section == "requirements" else {}
    return [
        {"key": key, "title": _TITLES.get(key, key), "isBlock": not isinstance(value, str)}
        | {"value": value if isinstance(value, str) else as_yaml(value)}
        for key, value in (blank | card.pattern).items()
    ]


def routes(workspace: Workspace, folder: Folder) -> Blueprint:
    keeper = Blueprint("keeper", __name__, url_prefix="/api/editions")
    keeper.before_request(refuse_strangers)

    def checked() -> tuple[Document, Library, datetime.date]:
        document, start = _standards_file(workspace.library, read_document(request.get_data(), "").tree)
        library = workspace.library_with([document])
        examine(library, [])
        return document, library, start

    @keeper.post("/try")
    def try_edition() -> dict[str, Any]:
        document, library, start = checked()
        audits = [path for path in folder.files() if folder.card(path)]
        effects = [{"file": path.name} | _effect(workspace, read_bytes(path), library, start) for path in audits]
        return {"text": document.text, "effects": effects}

    @keeper.post("/save")
    def save_edition() -> dict[str, Any]:
        document, *_ = checked()
        names = (f"{document.name}{f'-{number}' * (number > 1)}.yaml" for number in count(1))
        name = next(name for name in names if not folder.inside(STANDARDS, name).exists())
        write_whole(folder.inside(STANDARDS, name), document.text.encode())
        return {"file": f"{STANDARDS}/{name}"}

    return keeper


def _standards_file(library: Library, form: dict[str, Any]) -> tuple[Document, datetime.date]:
    try:
        start = read_date(form.get("from"))
    except ValueError as error:
        raise InputError(Problem(f"Чинна з: {error}")) from None
    cards = (c for c in norm_cards(library, start) if (c.section, c.id) == (form.get("section"), form.get("id")))
    card, typed, title = next(cards, None) or abort(404), form.get("fields"), form.get("document")
    if not (isinstance(typed, dict) and isinstance(title, str)):
        raise InputError(Problem("Укажіть документ і зміст редакції."))
    edition = {"from": show_date(start)} | {key: form.get(key) for key in ("clause", "evidence", "quoted_in", "note")}
    for field in form_of(card):
        value = typed.get(field["key"])
        block = "".join(f"\n  {line}" for line in str(value).split("\n"))
        edition[field["key"]] = (
            read_document(f"x:{block}".encode(), field["title"]).at("x") if field["isBlock"] and value else value
        )
    known = next((known.id for known in library.publications.values() if known.title == title), None)
    name = card.id.removeprefix(MATERIAL)
    tree = {
        "format": "1",
        "document": {"id": known or f"own-{revision_of(title.encode())[:8]}", "title": title},
        card.section: {name: {"editions": [{key: value for key, value in edition.items() if value}]}},
    }
    return read_document(as_yaml(tree).encode(), f"{name}-{start}"), start


def _effect(workspace: Workspace, content: bytes, library: Library, start: datetime.date) -> dict[str, Any]:
    """An audit older than the edition is unchanged, so it is compared as if it were made on the edition's first day."""
    try:
        audits = [workspace.audit(content), workspace.audit(content, library)]
        date = max(audits[0].norms_date, start)
        found = compare(*(calculate(replace(audit, norms_date=date)).trace for audit in audits))
    except InputError as error:
        return {"fault": error.problems[0].message}
    changes = found.purchases + found.results
    return {
        "asOf": show_date(date) if date != audits[0].norms_date else "",
        "verdicts": [asdict(change) for change in found.verdicts],
        "results": [asdict(change) for change in changes[:_MOST_CHANGES]],
        "more": len(changes[_MOST_CHANGES:]),
    }
