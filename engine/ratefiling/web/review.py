"""The page on which submissions are reviewed, with their reports and letters."""

import re
import unicodedata
from base64 import b64encode
from typing import Literal

from flask import Blueprint, Response, abort, request
from pydantic import BaseModel, Field, JsonValue

from ratefiling import limits
from ratefiling.api.checking import render_report
from ratefiling.api.page.archives import clean_path, unpack
from ratefiling.api.page.pairing import DroppedFile, labeled, submissions
from ratefiling.api.page.submissions import TableSettings, check_submission, render_letter
from ratefiling.findings import refusal
from ratefiling.phrases import listing
from ratefiling.progress import track
from ratefiling.render.html import render
from ratefiling.review.model import Review
from ratefiling.web.exchange import (
    LIMITS,
    TOO_LARGE,
    Upload,
    catalog,
    chosen_versions,
    download,
    latest_rules,
    request_body,
)
from ratefiling.web.form import form_for
from ratefiling.web.verdicts import Verdict, status_text, verdicts_html

routes = Blueprint("review", __name__)

_TOO_MANY = f"A review takes up to {limits.PAGE_FILES:,} files. Add fewer, or use the command line."
_LONGEST_STEM = 60


class _File(Upload):
    """See `DroppedFile`. The `rule`, `keys` and `inputs` are for a table that no filing names."""

    id: str = ""
    drop: int = 0
    pairs: dict[str, str] = Field(default={})
    rule: str = ""
    keys: dict[str, JsonValue] = Field(default={})
    inputs: dict[str, str] = Field(default={})


class _Batch(BaseModel):
    """`only` is the id of the one submission that is wanted.

    The page gives each table its own settings. A request may instead give the `rule`, `inputs`, `headers`
    and `sheet` of every table that has no rule.
    """

    files: list[_File]
    strict: bool = False
    only: str | None = None
    rule: str = ""
    inputs: dict[str, str] = {}
    headers: dict[str, str] = {}
    sheet: str = ""


class _Letter(_Batch):
    """`details` has the keys of a reviewer's file."""

    only: str
    details: dict[str, JsonValue] = {}
    format: Literal["docx", "pdf"] = "docx"


@routes.get("/review")
def page() -> str:
    versions = chosen_versions(request.args.get("rule"))
    context = {
        "rule": versions[-1] if versions else None,
        "form": form_for(versions[-1:]) if versions else None,
        "most_files": limits.PAGE_FILES,
        "too_many": _TOO_MANY,
    }
    return render("web/review.html", context | LIMITS)


@routes.post("/review")
def check() -> dict[str, object]:
    body = request_body(_Batch)
    files = _files(body)
    verdicts = _verdicts(body, files)
    links = [link for each in verdicts for link in each.submission.open_links]
    return {
        "bare": [each.id for each in verdicts if each.submission.file.kind == "table"],
        "awaited": [link.filename for link in links if not link.candidates],
        "questions": [(link.owner.id, link.name) for link in links if link.candidates],
        "status": status_text(verdicts),
        "html": verdicts_html(verdicts, files, latest_rules()),
    }


@routes.post("/review/unpack")
def unpacked() -> dict[str, object]:
    """The browser keeps the files of a zip file one by one, so that any can be removed."""
    archive = request_body(Upload)
    name = clean_path(archive.name)
    files = unpack(archive.content, name)
    return {
        "files": [
            {"name": f"{name}/{path}", "size": len(data), "content": b64encode(data).decode()}
            for path, data in files
        ]
    }


@routes.post("/review/report")
def report() -> Response:
    body = request_body(_Batch)
    verdicts = _verdicts(body, _files(body))
    if not verdicts:
        raise refusal("There is nothing to report on. Add a filing, a table or a memorandum.")
    warnings: list[str] = []
    content = render_report(Review(tuple(each.review for each in verdicts)), "pdf", warnings.append)
    stem = "review-report" if body.only is None else _stem("review-report", verdicts[0])
    return download(content, f"{stem}.pdf", warnings)


@routes.post("/review/letter")
def letter() -> Response:
    body = request_body(_Letter)
    verdict = next(iter(_verdicts(body, _files(body))), None) or abort(400)
    warnings: list[str] = []
    content, gaps = render_letter(verdict.review, body.details, body.format, warnings.append)
    if gaps:
        warnings.insert(0, f"Marked in brackets, for you to fill in: {listing(gaps)}.")
    return download(content, f"{_stem('letter', verdict)}.{body.format}", warnings)


def _files(body: _Batch) -> dict[DroppedFile, _File]:
    if not body.files:
        raise refusal("No file was sent. Choose one.")
    if len(body.files) > limits.PAGE_FILES:
        raise refusal(_TOO_MANY)
    if sum(len(each.content) for each in body.files) > limits.PAGE_UPLOAD_BYTES:
        raise refusal(TOO_LARGE)
    files = [
        DroppedFile(
            each.id or str(at), clean_path(each.name), each.content, each.drop, each.pairs, bool(each.rule)
        )
        for at, each in enumerate(body.files)
    ]
    if len({each.id for each in files}) < len(files):
        abort(400)
    return dict(zip(labeled(files), body.files, strict=True))


def _verdicts(body: _Batch, files: dict[DroppedFile, _File]) -> list[Verdict]:
    wanted = [each for each in submissions(list(files)) if body.only in (None, each.file.id)]
    verdicts = []
    for submission in track(wanted, "Submissions checked"):
        is_table = submission.file.kind == "table"
        settings = _settings(body, files[submission.file]) if is_table else TableSettings()
        review = check_submission(submission, settings, catalog()).judged(strict=body.strict)
        verdicts.append(Verdict(submission, settings, review))
    return verdicts


def _settings(body: _Batch, file: _File) -> TableSettings:
    # A rule is found by its id here, so that no request can name one by its path.
    if file.rule:
        # The browser may have kept a rule that this server was not started with. It is then asked for again.
        rule = catalog().find(file.rule) if file.rule in catalog().ids() else None
        return TableSettings(rule, file.keys, _filled(file.inputs))
    keys = {"sheet": body.sheet.strip(), "columns": _filled(body.headers)}
    return TableSettings(catalog().find(body.rule) if body.rule else None, keys, _filled(body.inputs))


def _filled(texts: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text.strip()}


def _stem(kind: str, verdict: Verdict) -> str:
    """A download's name, in the characters that every header and file system takes."""
    name = verdict.company or verdict.submission.file.path.rsplit(".", 1)[0]
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return "-".join([kind, *re.findall("[a-z0-9]+", plain.lower())])[:_LONGEST_STEM]
