"""The Flask application: its routes, its static files, and its answer to a request that fails."""

import sys
from functools import cache

from flask import Flask, Response, abort, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from ratefiling import bundled
from ratefiling.authoring.description import load_catalog
from ratefiling.findings import InputError
from ratefiling.phrases import printable
from ratefiling.render.fonts import FACES, font_rules
from ratefiling.render.html import render
from ratefiling.rules.catalog import Catalog
from ratefiling.web import guards, importing, prepare, progress, review, rules
from ratefiling.web.exchange import CATALOG, REQUEST_BYTES, TOO_LARGE, located_message

_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".ttf": "font/ttf"}
_REFUSALS = {
    403: "This page answers only to its own address. Type the address that ratefiling serve printed.",
    404: "There is nothing at this address.",
    413: TOO_LARGE,
}
_NOT_UNDERSTOOD = "The request was not understood. Reload the page, and try again."
_INTERNAL_ERROR = (
    "ratefiling had an internal error. What you typed is still here. Please report it, with the filing."
)


def create_app(catalog: Catalog) -> Flask:
    """Raises `InputError` when a rule does not load: its errors name paths, which belong in a terminal."""
    if problems := load_catalog(catalog)[1]:
        raise InputError(problems)
    app = Flask(__name__, static_folder=None, template_folder=None)
    app.config.update({CATALOG: catalog, "MAX_CONTENT_LENGTH": REQUEST_BYTES})
    # The order of a filing's narrative is the filer's.
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(guards.refuse_other_sites)
    app.after_request(guards.add_security_headers)
    app.register_error_handler(Exception, _failure)
    for module in (importing, prepare, progress, review, rules):
        app.register_blueprint(module.routes)
    app.add_url_rule("/static/<name>", view_func=_asset)
    app.wsgi_app = progress.with_progress(app.wsgi_app)  # type: ignore[method-assign, assignment]
    return app


def _failure(error: Exception) -> ResponseReturnValue:
    if isinstance(error, InputError):
        status, problems = 422, [located_message(problem) for problem in error.problems]
    elif isinstance(error, HTTPException):
        status = error.code or 400
        problems = [_REFUSALS.get(status, _NOT_UNDERSTOOD)]
    else:
        print(printable(f"error: {request.path} failed with {error!r}"), file=sys.stderr)
        status, problems = 500, [_INTERNAL_ERROR]
    if request.method == "POST":
        return {"problems": problems}, status
    if status == 403:
        return problems[0], status, {"Content-Type": "text/plain; charset=utf-8"}
    return render("web/refusal.html", {"problems": problems}), status


@cache
def _assets() -> dict[str, tuple[bytes, str]]:
    files = [
        *FACES,
        bundled.TEMPLATES / "pages" / "page.css",
        *(bundled.TEMPLATES / "web" / "static").iterdir(),
    ]
    found = {
        file.name: (file.read_bytes(), _MEDIA_TYPES[file.suffix])
        for file in files
        if file.suffix in _MEDIA_TYPES
    }
    return found | {"fonts.css": (font_rules(lambda file: file.name).encode(), _MEDIA_TYPES[".css"])}


def _asset(name: str) -> Response:
    """Only a listed name is served, so that no request can choose a path."""
    content, media_type = _assets().get(name) or abort(404)
    return Response(content, mimetype=media_type)
