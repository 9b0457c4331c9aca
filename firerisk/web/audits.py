"""The routes of the folder. Only the user who has the secret address reaches them."""

from dataclasses import asdict
from pathlib import PurePath
from typing import Any

from flask import Blueprint, Response, request

from firerisk.audit.loading import parse_audit
from firerisk.audit.pictures import MAX_PICTURE_BYTES, in_folder, prepare, with_pictures_renamed
from firerisk.audit.writing import rewritten
from firerisk.problems import InputError, Problem
from firerisk.reading.document import read_document
from firerisk.reading.scalars import asked_date
from firerisk.report.evidence import AUDIT
from firerisk.resources import SAMPLES
from firerisk.review.containers import MAX_REPORT_BYTES, is_report_file
from firerisk.review.revisit import ADVICE, next_visit
from firerisk.review.stored import stored_reports
from firerisk.web import drafts
from firerisk.web.folder import ConflictError, Folder
from firerisk.web.guard import refuse_strangers
from firerisk.web.workspace import Workspace

_CONFLICT = "Файл тим часом змінено, перейменовано або видалено в іншій вкладці чи програмі."


def routes(workspace: Workspace, folder: Folder) -> Blueprint:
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

    @audits.post("/samples/<name>")
    def copy_sample(name: str) -> dict[str, Any]:
        audit = parse_audit(content := drafts.sample(name), AUDIT, workspace.library, source := in_folder(SAMPLES))
        tree = with_pictures_renamed(audit.document.tree, {p: folder.add_picture(source(p)) for p in audit.pictures})
        return {"file": folder.create(argument("title"), rewritten(content, tree, AUDIT))}

    @audits.get("/audits/<name>")
    def open_audit(name: str) -> dict[str, Any]:
        return asdict(folder.open(name))

    @audits.post("/audits/<name>")
    def save(name: str) -> dict[str, Any]:
        return {"revision": folder.save(name, request.get_data(), argument("revision"), argument("writer"))}

    @audits.post("/audits/<name>/duplicate")
    def duplicate(name: str) -> dict[str, Any]:
        return {"file": folder.duplicate(name)}

    @audits.post("/audits/<name>/revisit")
    def revisit(name: str) -> dict[str, Any]:
        return start_visit(folder.content(name), name)

    @audits.post("/revisit")
    def revisit_from_report() -> dict[str, Any]:
        request.max_content_length = MAX_REPORT_BYTES
        return start_visit(request.get_data(), "")

    def start_visit(content: bytes, name: str) -> dict[str, Any]:
        visit = next_visit(content, name, folder.picture, workspace.library, asked_date(argument("date") or None))
        carried = {name: picture.prepared.content for name, picture in visit.old.pictures.items() if picture.is_carried}
        tree = with_pictures_renamed(
            visit.tree, {name: folder.add_picture(data, True) for name, data in carried.items()}
        )
        title = f"{visit.old.description.site.name[:55]} {tree['audit']['date']}"
        return {
            "file": folder.create(title, rewritten(visit.old.document.text.encode(), tree, AUDIT)),
            "advice": ADVICE,
        }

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
    return rewritten(audit, with_pictures_renamed(read_document(audit, AUDIT).tree, names), AUDIT)
