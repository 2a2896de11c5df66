"""The page on which a filing is prepared, and the requests that it makes."""

from dataclasses import asdict
from typing import Literal

from flask import Blueprint, Response, request
from pydantic import BaseModel, JsonValue

from ratefiling.api.page.drafts import (
    FILE_NAME,
    Draft,
    assumption_rows,
    draft_checklist,
    render_draft,
    save_draft,
    version_for,
)
from ratefiling.api.page.excerpts import calculate_rows
from ratefiling.api.page.grid import Block, sheet_names
from ratefiling.api.page.import_choices import Change, Keys, changed
from ratefiling.api.page.opening import Opened, main_file, open_draft, open_next_year, open_table, unzipped
from ratefiling.api.page.pasting import pasted_block, pasted_table
from ratefiling.api.page.side_tables import side_block
from ratefiling.api.page.uploads import is_table_name, tables_named
from ratefiling.api.request import is_memorandum_name
from ratefiling.authoring.new_filing import example_files
from ratefiling.findings import InputError, Location, invalid, refusal
from ratefiling.render.formats import document_bytes
from ratefiling.render.html import render
from ratefiling.rules.model import Rule
from ratefiling.web.exchange import (
    LIMITS,
    Upload,
    catalog,
    chosen_versions,
    download,
    latest_rules,
    located_message,
    request_body,
    uploaded_files,
)
from ratefiling.web.field_errors import FieldLocator
from ratefiling.web.form import form_for
from ratefiling.web.results import draft_results, grid_figures

routes = Blueprint("prepare", __name__)

Answer = dict[str, object]

_PASTED_FILE = "pasted.tsv"


class _Calculation(BaseModel):
    """`case` is the one whose worksheet is shown, and `rows` are those of the grid that are in view."""

    draft: Draft
    case: str = ""
    rows: list[int] = []


class _Download(BaseModel):
    draft: Draft
    kind: Literal["pdf", "docx", "xlsx", "yaml", "checklist", "letter"]


class _Open(BaseModel):
    """The rule's example, pasted `text`, or `files`. With `next_year`, a memorandum is rolled forward.

    A table is read as the import step's `keys` say, or by its `sheet` and its header for each column in
    `headers`. It is the experience, unless it goes `into` another key or `onto` the grid's columns.
    """

    draft: Draft | None = None
    example: bool = False
    text: str | None = None
    onto: list[str] = []
    into: Literal["assumptions", "rate_history", "rate_schedule"] | None = None
    files: list[Upload] = []
    next_year: bool = False
    keys: dict[str, JsonValue] = {}
    sheet: str | None = None
    headers: dict[str, str] = {}

    def choices(self) -> Keys:
        uses = [Change(kind="use", name=header, value=name) for name, header in self.headers.items()]
        return changed({"sheet": self.sheet} | self.keys, uses)


@routes.get("/")
def page() -> str:
    versions = chosen_versions(request.args.get("rule"))
    form = form_for(versions) if versions else None
    context = {
        "rules": latest_rules(),
        "rule": versions[-1] if versions else None,
        "form": form,
        "columns": [asdict(column) for column in form.columns] if form else [],
        "tables": {each.path[-1]: asdict(each) for each in form.tables} if form else {},
    }
    return render("web/prepare.html", context | LIMITS)


# After a change the page asks these three in turn. Each takes longer than the last, and gives more.


@routes.post("/draft/figures")
def figures() -> Answer:
    body = request_body(_Calculation)
    return {"figures": grid_figures(calculate_rows(body.draft, catalog(), body.rows))}


@routes.post("/draft/results")
def results() -> Answer:
    body = request_body(_Calculation)
    found = asdict(draft_results(body.draft, catalog(), body.case, memorandum=False))
    return {name: found[name] for name in ("html", "marks", "figures")}


@routes.post("/draft/work")
def results_and_readiness() -> Answer:
    body = request_body(_Calculation)
    return asdict(draft_results(body.draft, catalog(), body.case))


@routes.post("/draft/classes")
def classes() -> Answer:
    return {"rows": assumption_rows(request_body(_Calculation).draft, catalog())}


@routes.post("/draft/download")
def save() -> Response:
    body = request_body(_Download)
    draft, kind = body.draft, body.kind
    form = form_for(catalog().versions(catalog().folder(draft.rule)))
    if kind == "yaml":
        return download(*save_draft(draft, catalog()))
    if not draft.has_experience:
        raise refusal("There is no experience yet. Type, paste or drop it first.")
    try:
        if kind == "checklist":
            checklist = draft_checklist(draft, catalog())
            return download(document_bytes(checklist.document(), "html"), f"{draft.rule}-checklist.html")
        if kind == "letter":
            document = render_draft(draft, catalog(), "html", "docx")
            return download(document.cover_letter, f"{draft.rule}-cover-letter.docx", document.warnings)
        document = render_draft(draft, catalog(), kind)
    except InputError as error:
        locator = FieldLocator(draft, form)
        raise InputError(invalid(str(locator.locate(problem))) for problem in error.problems) from None
    name = "exhibits" if kind == "xlsx" else "memorandum"
    return download(document.content, f"{draft.rule}-{name}.{kind}", document.warnings)


@routes.post("/draft/open")
def open_() -> Answer:
    body = request_body(_Open)
    rule = version_for(body.draft.rule, body.draft.keys, catalog()) if body.draft else None
    if rule and body.example:
        return _filing(open_draft(FILE_NAME, example_files(catalog().find(rule.id), rule.id), catalog()))
    if rule and body.text is not None:
        if body.onto:
            return _rows(pasted_block(rule, body.text, body.onto, body.choices()))
        return _table(rule, _PASTED_FILE, pasted_table(rule, body.text) or b"", body)
    files = unzipped(uploaded_files(body.files))
    name = main_file(files)
    if body.next_year and is_memorandum_name(name):
        return _filing(open_next_year(name, files[name], catalog()))
    if not is_table_name(name):
        awaited = tables_named(files)[1]
        return {"awaited": awaited} if awaited else _filing(open_draft(name, files, catalog()))
    if rule is None:
        raise refusal("A table does not say which rule applies. Choose the rule first.", Location(name))
    # The sheets are named even when none could be read, so that another can be chosen.
    sheets: Answer = {"sheets": sheet_names(files[name], name)}
    try:
        return _table(rule, name, files[name], body) | sheets
    except InputError as error:
        return {"problems": [located_message(problem) for problem in error.problems], **sheets}


def _filing(opened: Opened) -> Answer:
    draft, notes = opened
    return {"draft": draft.model_dump(mode="json"), "notes": [located_message(note) for note in notes]}


def _table(rule: Rule, name: str, data: bytes, body: _Open) -> Answer:
    """The rows, with the `files` and the `keys` or the `source` that the draft keeps for the table."""
    if body.into is None:
        draft, block = open_table(rule, name, data, body.choices())
        return draft.model_dump(mode="json", exclude={"rule"}) | ({} if draft.table_name else _rows(block))
    if side := side_block(rule, body.into, data, name, body.choices()):
        return _rows(side)
    if body.keys.keys() - {"sheet"}:
        raise refusal(
            "This table is too long to be read under other headers. Rename them in the file.", Location(name)
        )
    kept = Draft(rule=rule.id).model_copy(update={"files": {name: data}}).model_dump(mode="json")["files"]
    return {"rows": [{"table": name, **body.keys}], "files": kept, "notes": []}


def _rows(block: Block) -> Answer:
    if not block.rows:
        raise InputError(block.notes)
    # The note that lists the unused headers adds nothing when each has a warning of its own.
    listed = [note for note in block.notes if note.on_unused_column and note.severity == "note"]
    all_named = {note.location.column for note in block.notes if note.location} >= set(block.unused)
    notes = [located_message(note) for note in block.notes if not (all_named and note in listed)]
    return {"columns": block.columns, "rows": block.rows, "unused": block.unused, "notes": notes}
