"""What the routes share: reading a request and its uploads, and answering with files and messages."""

import gc
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import TypeVar

from flask import Response, abort, current_app, request
from pydantic import Base64Bytes, BaseModel, ValidationError

from ratefiling import limits
from ratefiling.api.page.uploads import base_name
from ratefiling.findings import Finding, refusal
from ratefiling.phrases import quoted
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Rule

CATALOG = "RULES"

Body = TypeVar("Body", bound=BaseModel)

_MEDIA_TYPES = {
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".html": "text/html",
    ".pdf": "application/pdf",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".zip": "application/zip",
}
_MOST_WARNINGS = 10
# The controls that do on the page what these options do in a terminal.
_OPTION_LABELS = {"--set": "Values for every case", "--column": "Headers"}

# Files travel in base64, which is a third longer.
REQUEST_BYTES = limits.PAGE_UPLOAD_BYTES * 3 // 2
TOO_LARGE = (
    f"The page takes up to {limits.PAGE_UPLOAD_BYTES // 2**20} MB at a time. "
    "Send less, or use the command line, which reads larger files."
)
# For the page, which refuses a file that is too large without first reading it.
LIMITS = {"most_bytes": limits.PAGE_UPLOAD_BYTES, "too_large": TOO_LARGE}


def catalog() -> Catalog:
    rules: Catalog = current_app.config[CATALOG]
    return rules


def latest_rules() -> list[Rule]:
    return [catalog().find(rule_id) for rule_id in catalog().ids()]


def chosen_versions(rule_id: str | None) -> tuple[Rule, ...]:
    """Every version of the rule in an address, which names it by its id and never by a path."""
    if not rule_id:
        return ()
    if rule_id not in catalog().ids():
        abort(404)
    return catalog().versions(catalog().folder(rule_id), frozen=True)


def request_body(model: type[Body]) -> Body:
    try:
        return model.model_validate_json(request.get_data())
    except ValidationError:
        abort(400)


def download(content: bytes, name: str, warnings: Sequence[str] = ()) -> Response:
    if name.endswith(".pdf"):
        # WeasyPrint copies the fonts to a temporary folder, which is removed only when they are collected.
        gc.collect()
    headers = {
        "Content-Disposition": f'attachment; filename="{name}"',
        "Ratefiling-Warnings": json.dumps(warnings[:_MOST_WARNINGS]),
    }
    return Response(content, mimetype=_MEDIA_TYPES[PurePath(name).suffix], headers=headers)


class Upload(BaseModel):
    name: str
    content: Base64Bytes


def uploaded_files(uploads: Sequence[Upload]) -> dict[str, bytes]:
    if not uploads:
        raise refusal("No file was sent. Choose one.")
    if sum(len(upload.content) for upload in uploads) > limits.PAGE_UPLOAD_BYTES:
        raise refusal(TOO_LARGE)
    files: dict[str, bytes] = {}
    for upload in uploads:
        name = base_name(upload.name) or "file"
        if name in files:
            raise refusal(f"Two files are named {quoted(name)}. Send them one at a time.")
        files[name] = upload.content
    return files


def place_of(finding: Finding) -> str:
    """Where a finding is, without this machine's folders."""
    if (place := finding.location) is None:
        return ""
    return str(replace(place, file=_OPTION_LABELS.get(place.file) or base_name(place.file)))


def located_message(finding: Finding) -> str:
    return ": ".join(filter(None, (place_of(finding), finding.worded("page"))))
