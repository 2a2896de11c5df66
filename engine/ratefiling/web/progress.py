"""The progress of the requests under way, for the page to show. It stops those that it no longer wants."""

from collections.abc import Iterable
from http import HTTPStatus
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Blueprint, Response
from pydantic import BaseModel

from ratefiling.progress import Canceled, Progress, recording
from ratefiling.web.exchange import request_body

routes = Blueprint("progress", __name__)

# By the id that the page gave each request, in its Ratefiling-Request header.
_under_way: dict[str, Progress] = {}


class _Inquiry(BaseModel):
    id: str
    cancel: bool = False


def with_progress(application: WSGIApplication) -> WSGIApplication:
    def recorded(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        request_id = environ.get("HTTP_RATEFILING_REQUEST")
        if request_id is None:
            return application(environ, start_response)
        with recording() as _under_way[request_id]:
            try:
                return application(environ, start_response)
            except Canceled:
                return Response(status=HTTPStatus.CONFLICT)(environ, start_response)
            finally:
                _under_way.pop(request_id, None)

    return recorded


@routes.post("/progress")
def report() -> dict[str, object]:
    body = request_body(_Inquiry)
    progress = _under_way.get(body.id) or Progress()
    progress.canceled |= body.cancel
    step = progress.current()
    return {"text": str(step), "done": step.done, "total": step.total} if step else {}
