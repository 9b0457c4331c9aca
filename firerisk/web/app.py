"""The application, and the routes that work on what a request brings. Those of the folder are in audits.py."""

import gc
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, jsonify, request, send_file
from werkzeug.exceptions import HTTPException

from firerisk.api import render
from firerisk.audit.schema import json_schema
from firerisk.methods.calculation import Calculation, calculate
from firerisk.norms.library import Library
from firerisk.problems import InputError, Problem, describe_os_error
from firerisk.reading.scalars import asked_date
from firerisk.reading.text import MAX_FILE_BYTES
from firerisk.report.pdf import render_pdf
from firerisk.resources import FONTS, TEMPLATES
from firerisk.review.containers import MAX_REPORT_BYTES
from firerisk.review.looks import looking_at
from firerisk.review.norm_listing import norm_cards
from firerisk.review.verification import verify_report
from firerisk.web import answers, audits, checklist, drafts, keeper, sketch
from firerisk.web.folder import Folder, revision_of
from firerisk.web.guard import add_headers, is_owner, refuse_foreign_requests, under_secret
from firerisk.web.workspace import Workspace

_ASSETS = {
    path.name: path
    for path in (*(TEMPLATES / "web").iterdir(), TEMPLATES / "report" / "math.css", *FONTS.glob("*.ttf"))
}
# Stated outright: the registry of Windows may call JavaScript plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".ttf": "font/ttf"}
_REPORT_TYPES = {
    "pdf": "application/pdf",
    "html": "text/html",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_MOST_COPIES = 4
_REFUSALS = {
    403: "Запит відхилено. Відкрийте в браузері повну адресу, яку надрукувала команда «firerisk serve».",
    404: "Такої сторінки чи величини немає. Якщо програму перезапущено, відкрийте нову адресу, яку вона надрукувала.",
    413: (
        f"Файл завеликий: файл аудиту може мати до {MAX_FILE_BYTES // 2**20} МБ, "
        f"звіт — до {MAX_REPORT_BYTES // 2**20} МБ."
    ),
}


def create_app(library: Library, folder: Path | None = None, secret: str = "", standards: Sequence[Path] = ()) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_FILE_BYTES
    # The form shows its fields in the order of the schema.
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(refuse_foreign_requests)
    app.after_request(add_headers)
    app.register_error_handler(InputError, _bad_input)
    app.register_error_handler(OSError, lambda error: _bad_input(InputError(Problem(f"{describe_os_error(error)}."))))
    app.register_error_handler(HTTPException, _refused)
    workspace = Workspace(library, Folder(folder) if folder and secret else None, standards)
    _add_page(app, workspace)
    _add_calculations(app, workspace)
    _add_reports(app, workspace)
    _add_copies(app, workspace)
    if workspace.folder:
        app.register_blueprint(audits.routes(workspace, workspace.folder))
        app.register_blueprint(keeper.routes(workspace, workspace.folder))
        app.wsgi_app = under_secret(app.wsgi_app, secret)  # type: ignore[method-assign]
    return app


def _add_page(app: Flask, workspace: Workspace) -> None:
    @app.get("/")
    @app.get("/assets/<name>")
    def asset(name: str = "index.html") -> Response:
        path = _ASSETS.get(name) or abort(404)
        return send_file(path, _TYPES[path.suffix])

    @app.get("/api/form")
    def form() -> dict[str, Any]:
        tables = {"materials": workspace.library.materials(), "substances": workspace.library.substances()}
        return {"schema": json_schema(), "hasFolder": is_owner()} | tables

    @app.get("/api/norms")
    def norms() -> dict[str, Any]:
        cards = norm_cards(workspace.library, asked_date(request.args.get("date")))
        return {"norms": [asdict(card) | {"form": keeper.form_of(card)} for card in cards]}

    @app.get("/api/samples/<name>")
    def sample(name: str) -> Any:
        return drafts.open_draft(drafts.sample(name))

    @app.post("/api/open")
    def open_file() -> Any:
        return drafts.open_draft(request.get_data())

    @app.post("/api/save")
    def save_file() -> Response:
        return Response(drafts.as_file(request.get_data()), mimetype="application/yaml")


def _add_calculations(app: Flask, workspace: Workspace) -> None:
    def calculated() -> Calculation:
        return calculate(workspace.audit(request.get_data()))

    @app.post("/api/calculate")
    def results() -> Response:
        response = jsonify(answers.results(calculated()))
        # Clearing a trace away takes a third as long as making it. So do it once the answer is sent, not in the next.
        response.call_on_close(lambda: gc.collect(0))
        return response

    @app.post("/api/explain")
    def explain() -> dict[str, Any]:
        return answers.derivation(calculated().trace, request.args.get("id", ""))

    @app.post("/api/checklist")
    def questions() -> dict[str, Any]:
        return checklist.describe(workspace, drafts.open_draft(request.get_data()))

    @app.post("/api/diagram")
    def diagram() -> dict[str, Any]:
        return {"diagramsHtml": sketch.of_draft(drafts.open_draft(request.get_data()))}


def _add_reports(app: Flask, workspace: Workspace) -> None:
    # By a name that the page chose: how far its report is.
    progress: dict[str, float] = {}

    @app.post("/api/report/<any(pdf, html, docx, xlsx):kind>")
    def report(kind: Any) -> Response:
        calculation, job = calculate(workspace.audit(drafts.as_file(request.get_data()))), request.args.get("job", "")
        is_brief = bool(request.args.get("brief"))
        try:
            content = (
                render_pdf(calculation, None, lambda done: progress.update({job: done}), is_brief=is_brief)
                if kind == "pdf"
                else render(calculation, kind, brief=is_brief)
            )
        finally:
            progress.pop(job, None)
        return Response(content, mimetype=_REPORT_TYPES[kind])

    @app.post("/api/report/checklist")
    def printed_checklist() -> Response:
        from firerisk.report.checklist import render_checklist

        return Response(render_checklist(workspace.audit(request.get_data())), mimetype=_REPORT_TYPES["pdf"])

    @app.get("/api/progress/<job>")
    def how_far(job: str) -> dict[str, Any]:
        return {"done": progress.get(job)}

    @app.post("/api/verify")
    def verify() -> dict[str, Any]:
        request.max_content_length = MAX_REPORT_BYTES
        content = request.get_data()
        return answers.verification(verify_report(content, "", workspace.library), content)


def _add_copies(app: Flask, workspace: Workspace) -> None:
    # The latest authentic copies by their digests, for the page to leaf through. Only what we made is drawn.
    copies: dict[str, bytes] = {}

    @app.post("/api/copy")
    def authentic_copy() -> Response:
        request.max_content_length = MAX_REPORT_BYTES
        authentic = verify_report(request.get_data(), "", workspace.library).authentic
        if not authentic:
            raise InputError(Problem("Для копії потрібен один звіт, розрахунок і норми якого підтверджено."))
        content = authentic()
        copies[name := revision_of(content)] = content
        for old in list(copies)[:-_MOST_COPIES]:
            copies.pop(old, None)
        with looking_at(content) as look:
            return Response(content, mimetype=_REPORT_TYPES["pdf"], headers={"X-Copy": name, "X-Pages": str(len(look))})

    @app.get("/api/copy/<name>/<int:page>")
    def page_of_copy(name: str, page: int) -> Response:
        with looking_at(copies.get(name) or abort(404)) as look:
            return Response(look.picture(page - 1) if 0 < page <= len(look) else abort(404), mimetype="image/png")


def _bad_input(error: InputError) -> tuple[dict[str, Any], int]:
    return {"problems": [asdict(problem) for problem in error.problems]}, 422


def _refused(error: HTTPException) -> tuple[dict[str, Any], int]:
    message = _REFUSALS.get(error.code or 500, "Запит не виконано через помилку програми або запиту.")
    return {"problems": [asdict(Problem(message))]}, error.code or 500
