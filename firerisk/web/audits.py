"""The routes of the folder. Only the user who has the secret address reaches them."""

from dataclasses import asdict
from pathlib import PurePath
from typing import Any

from flask import Blueprint, Response, request

from firerisk.audit.pictures import MAX_PICTURE_BYTES, prepare
from firerisk.problems import InputError, Problem
from firerisk.reading.document import read_document
from firerisk.report.evidence import AUDIT
from firerisk.review.containers import MAX_REPORT_BYTES, is_report_file
from firerisk.review.stored import stored_reports
from firerisk.web import drafts
from firerisk.web.folder import ConflictError, Folder
from firerisk.web.guard import refuse_strangers

_CONFLICT = "Файл тим часом змінено, перейменовано або видалено в іншій вкладці чи програмі."


def routes(folder: Folder) -> Blueprint:
    audits = Blueprint("audits", __name__, url_prefix="/api")
    audits.before_request(refuse_strangers)
    audits.register_error_handler(ConflictError, lambda _: ({"problems": [asdict(Problem(_CONFLICT))]}, 409))

    def argument(name: str) -> str:
        return request.args.get(name, "")

    @audits.get("/audits")
    def listing() -> dict[str, Any]:
        binned = [{"stamp": stamp, "file": path.name} for stamp, path in folder.binned()]
        return {
            "folder": str(folder.path),
            "audits": list(filter(None, map(folder.card, folder.files()))),
            "bin": binned,
        }

    @audits.post("/audits")
    def create() -> dict[str, Any]:
        """From a draft, an audit file or an issued report."""
        request.max_content_length = MAX_REPORT_BYTES
        content, title = (
            request.get_data(),
            PurePath(argument("title")).stem if argument("upload") else argument("title"),
        )
        if is_report := is_report_file(content[:32]):
            content = _from_report(folder, content)
        drafts.open_draft(content)
        is_draft = content.lstrip().startswith(b"{")
        return {"file": folder.create(title, drafts.as_file(content) if is_draft else content), "fromReport": is_report}

    @audits.get("/audits/<name>")
    def open_audit(name: str) -> dict[str, Any]:
        return asdict(folder.open(name))

    @audits.post("/audits/<name>")
    def save(name: str) -> dict[str, Any]:
        return {"revision": folder.save(name, request.get_data(), argument("revision"), argument("writer"))}

    @audits.post("/audits/<name>/duplicate")
    def duplicate(name: str) -> dict[str, Any]:
        return {"file": folder.duplicate(name)}

    @audits.post("/audits/<name>/rename")
    def rename(name: str) -> dict[str, Any]:
        return {"file": folder.rename(name, argument("title"))}

    @audits.post("/audits/<name>/discard")
    def discard(name: str) -> dict[str, Any]:
        folder.discard(name)
        return {}

    @audits.get("/audits/<name>/versions")
    def versions(name: str) -> dict[str, Any]:
        return {"versions": folder.versions(name)}

    @audits.get("/audits/<name>/versions/<version>")
    def version(name: str, version: str) -> Any:
        return folder.version(name, version)

    @audits.post("/bin/<stamp>/restore")
    def restore(stamp: str) -> dict[str, Any]:
        return {"file": folder.restore(stamp)}

    @audits.post("/pictures")
    def add_picture() -> dict[str, Any]:
        request.max_content_length = MAX_PICTURE_BYTES + 1
        return {"name": folder.add_picture(request.get_data())}

    @audits.get("/pictures")
    def picture() -> Response:
        try:
            prepared = prepare(folder.picture(argument("name")))
        except ValueError as error:
            raise InputError(Problem(str(error))) from None
        return Response(prepared.content, mimetype=prepared.media_type)

    return audits


def _from_report(folder: Folder, content: bytes) -> bytes:
    (_, report), *others = stored_reports(content, "")
    if others or AUDIT not in report.contents:
        raise InputError(Problem("У контейнері кілька звітів; відкрийте один." if others else " ".join(report.faults)))
    audit: bytes = report.contents[AUDIT]
    if not report.pictures:
        return audit
    names = {name: folder.add_picture(picture, True) for name, (_, picture) in report.pictures.items()}

    def renamed(node: Any, key: str = "") -> Any:
        if isinstance(node, dict):
            return {inner: renamed(value, inner) for inner, value in node.items()}
        if isinstance(node, list):
            return [renamed(item, key) for item in node]
        return names.get(node, node) if key in ("logo", "file", "photos") else node

    return drafts.rewritten(audit, renamed(read_document(audit, AUDIT).tree), AUDIT)
