"""Keeping others out. Loopback alone does not: any open page, and any user of the computer, can send to it."""

import hmac
import re
from collections.abc import Callable
from typing import Any

from flask import Response, abort, request

_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_IS_OWNER = "firerisk.is_owner"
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


def under_secret(application: Callable[..., Any], secret: str) -> Callable[..., Any]:
    """Every route also answers under /<secret>/, and only there does it see the folder.

    A cookie would not do: browsers send it to every port of the computer.
    """

    def dispatch(environ: dict[str, Any], start_response: Any) -> Any:
        first, slash, rest = environ.get("PATH_INFO", "")[1:].partition("/")
        environ[_IS_OWNER] = hmac.compare_digest(first.encode(), secret.encode())
        if environ[_IS_OWNER]:
            environ["SCRIPT_NAME"], environ["PATH_INFO"] = f"/{secret}", slash + rest
        return application(environ, start_response)

    return dispatch


def is_owner() -> bool:
    return bool(request.environ.get(_IS_OWNER))


def refuse_strangers() -> None:
    if not is_owner():
        abort(403)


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
