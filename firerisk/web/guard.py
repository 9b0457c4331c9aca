"""Keeping other sites out. Loopback alone does not: any page open in the browser can send to it."""

import re

from flask import Response, abort, request

_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    # The typeset formulas position their parts with style attributes.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def refuse_foreign_requests() -> None:
    host = request.headers.get("Host", "")
    own = f"http://{host}"
    if (
        not _LOCAL_HOST.fullmatch(host)
        or request.headers.get("Origin", own) != own
        or not request.headers.get("Referer", f"{own}/").startswith(f"{own}/")
        or request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
    ):
        abort(403)


def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
