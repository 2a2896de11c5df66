"""Who may ask for the page, and what a browser may do with the answer."""

import re

from flask import Response, abort, request

# Any other name that reaches this server was pointed at it by someone else's site (DNS rebinding).
_OWN_HOST = re.compile(r"(?:127\.0\.0\.1|localhost)(?::[0-9]{1,5})?")
_OWN_SITES = ("same-origin", "none")

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def refuse_other_sites() -> None:
    """Only the page itself, and a person who opens its address, get an answer."""
    host = request.headers.get("Host", "").lower()
    own_origin = f"http://{host}"
    if (
        not _OWN_HOST.fullmatch(host)
        or request.headers.get("Origin", own_origin) != own_origin
        or request.headers.get("Sec-Fetch-Site", "none") not in _OWN_SITES
    ):
        abort(403)
    # No form on another site can send JSON, and JSON is never spooled to a file as a form's upload is.
    if request.method == "POST" and request.mimetype != "application/json":
        abort(415)


def add_security_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
