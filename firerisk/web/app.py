"""The routes. No request names a path: every file served is picked from a fixed list."""

from dataclasses import asdict
from typing import Any

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException

from firerisk.api import render
from firerisk.audit.loading import parse_audit
from firerisk.audit.schema import json_schema
from firerisk.methods.calculation import Calculation, calculate
from firerisk.norms.library import Library
from firerisk.problems import InputError, Problem
from firerisk.reading.scalars import asked_date
from firerisk.reading.text import MAX_FILE_BYTES
from firerisk.resources import FONTS, SAMPLES, TEMPLATES
from firerisk.review.containers import MAX_REPORT_BYTES
from firerisk.review.norm_listing import norm_cards
from firerisk.review.verification import verify_report
from firerisk.web import answers, drafts
from firerisk.web.guard import add_headers, refuse_foreign_requests

_ASSETS = {
    path.name: path
    for path in (*(TEMPLATES / "web").iterdir(), TEMPLATES / "report" / "math.css", *FONTS.glob("*.ttf"))
}
# Stated outright: the registry of Windows may call JavaScript plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".ttf": "font/ttf"}
_SAMPLES = {path.stem: path for path in SAMPLES.glob("*.yaml")}
_REFUSALS = {
    403: "Запит відхилено: він надійшов не зі сторінки firerisk. Введіть її адресу в рядку браузера.",
    404: "Такої сторінки чи величини немає.",
    413: (
        f"Файл завеликий: файл аудиту може мати до {MAX_FILE_BYTES // 2**20} МБ, звіт — до {MAX_REPORT_BYTES // 2**20} МБ."
    ),
}


def create_app(library: Library) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_FILE_BYTES
    # The form shows its fields in the order of the schema.
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(refuse_foreign_requests)
    app.after_request(add_headers)
    app.register_error_handler(InputError, _bad_input)
    app.register_error_handler(HTTPException, _refused)

    def calculated(content: bytes) -> Calculation:
        return calculate(parse_audit(content, drafts.NAME, library))

    @app.get("/")
    @app.get("/assets/<name>")
    def asset(name: str = "index.html") -> Response:
        path = _ASSETS.get(name) or abort(404)
        return send_file(path, _TYPES[path.suffix])

    @app.get("/api/form")
    def form() -> dict[str, Any]:
        return {"schema": json_schema(), "materials": library.materials()}

    @app.get("/api/norms")
    def norms() -> dict[str, Any]:
        date = asked_date(request.args.get("date"))
        return {"norms": [asdict(card) for card in norm_cards(library, date)]}

    @app.get("/api/samples/<name>")
    def sample(name: str) -> Any:
        return drafts.open_draft((_SAMPLES.get(name) or abort(404)).read_bytes())

    @app.post("/api/open")
    def open_file() -> Any:
        return drafts.open_draft(request.get_data())

    @app.post("/api/save")
    def save_file() -> Response:
        return Response(drafts.as_file(request.get_data()), mimetype="application/yaml")

    @app.post("/api/calculate")
    def results() -> dict[str, Any]:
        return answers.results(calculated(request.get_data()))

    @app.post("/api/explain")
    def explain() -> dict[str, Any]:
        return answers.derivation(calculated(request.get_data()).trace, request.args.get("id", ""))

    @app.post("/api/report/<any(pdf, html):kind>")
    def report(kind: Any) -> Response:
        content = render(calculated(drafts.as_file(request.get_data())), kind)
        return Response(content, mimetype="application/pdf" if kind == "pdf" else "text/html")

    @app.post("/api/verify")
    def verify() -> dict[str, Any]:
        request.max_content_length = MAX_REPORT_BYTES
        outcome = verify_report(request.get_data(), "", library)
        shown = {"ok": outcome.ok, "conclusion": outcome.conclusion, "sections": outcome.sections()}
        return shown | {"subject": outcome.subject, "fingerprint": outcome.fingerprint}

    return app


def _bad_input(error: InputError) -> tuple[dict[str, Any], int]:
    return {"problems": [asdict(problem) for problem in error.problems]}, 422


def _refused(error: HTTPException) -> tuple[dict[str, Any], int]:
    message = _REFUSALS.get(error.code or 500, "Запит не виконано через помилку програми або запиту.")
    return {"problems": [asdict(Problem(message))]}, error.code or 500
