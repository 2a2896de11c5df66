"""A filing being prepared on the page, with every value as typed, valid or not: calculate it and save it."""

import io
import textwrap
import zipfile
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import yaml
from pydantic import Base64Bytes, BaseModel, JsonValue

from ratefiling.api.page.grid import Row, check_length, typed_node
from ratefiling.api.page.importing import imported_block, read_imported
from ratefiling.documents.checklist import Checklist, preparers_checklist
from ratefiling.documents.formats import Format, Rendered, render_document
from ratefiling.documents.memorandum.document import compose
from ratefiling.files.yaml_reader import Node, parse_document
from ratefiling.filing.columns import CASE
from ratefiling.filing.companions import base_name
from ratefiling.filing.model import Filing
from ratefiling.filing.schema import FORMAT, FilingSchema
from ratefiling.findings import InputError
from ratefiling.loading.load import load_document
from ratefiling.progress import step
from ratefiling.render.blocks import Span, gaps_in
from ratefiling.review.comparing import review_filing
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Rule
from ratefiling.tables.dates import read_date
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import Result

EXPERIENCE = "experience"
EXTRACT = "extract"
FILE_NAME = "filing.yaml"

_ARCHIVE_NAME = "filing.zip"
_EDITED = "The rows under experience were edited after they were imported with these keys:"


class Source(BaseModel):
    """The file that the grid's rows were read from, and the `keys` that say how."""

    name: str
    keys: dict[str, JsonValue] = {}


class Draft(BaseModel):
    """A filing and its `files`. `keys` are the filing's own, apart from its rule.

    The experience is the file that `keys` name, or else the `rows` of the grid, which has the `columns`.
    """

    rule: str
    keys: dict[str, JsonValue] = {}
    columns: list[str] = []
    rows: list[Row] = []
    files: dict[str, Base64Bytes] = {}
    source: Source | None = None

    @property
    def table_name(self) -> str:
        """The file that holds the experience, if the grid does not."""
        name = self.keys.get(EXPERIENCE)
        return name if isinstance(name, str) else ""

    @property
    def has_experience(self) -> bool:
        return bool(self.table_name or self.numbered_rows())

    def numbered_rows(self) -> dict[int, Row]:
        """The cells that are not blank, by their row's number in the grid."""
        check_length(len(self.rows))
        rows = ({name: text for name, text in row.items() if text.strip()} for row in self.rows)
        return {number: row for number, row in enumerate(rows, 1) if row}

    def document(self, rows: Iterable[Row]) -> dict[str, Any]:
        """The filing with these rows, its keys in their usual order, and without what was left blank."""
        keys = filled(self.keys) | {"format": str(FORMAT), "rule": self.rule}
        if not self.table_name and (lines := [self._as_line(row) for row in rows]):
            keys[EXPERIENCE] = lines
        # Even when it is empty, this says that rows are to be added up.
        if EXTRACT in self.keys:
            keys.setdefault(EXTRACT, {})
        return {name: keys[name] for name in (*FilingSchema.model_fields, *keys) if name in keys}

    def _as_line(self, row: Row) -> Row:
        return _OneLine({name: row[name] for name in (*self.columns, *row) if name in row})


@dataclass(frozen=True, slots=True)
class Readiness:
    """What the memorandum would be if it were written now. `gaps` are printed on it in brackets."""

    is_draft: bool
    gaps: tuple[Span, ...]
    checklist: Checklist


@step("Reading the experience")
def load_draft(draft: Draft, catalog: Catalog, rows: Mapping[int, Row] | None = None) -> Filing:
    """The draft as the command line would read it, or with these numbered `rows` in place of its grid.

    A finding's file is the filing's key that it concerns.
    """
    keys = {name: typed_node(value, name) for name, value in draft.document(()).items()}
    if not draft.table_name and (rows := rows or draft.numbered_rows()):
        # With the column there, a missing value is an error in its own cell, not in the whole table.
        blanks = dict.fromkeys(_always_required(draft.rule, catalog), "")
        nodes = [typed_node(blanks | row, EXPERIENCE, number) for number, row in rows.items()]
        keys[EXPERIENCE] = Node(nodes, EXPERIENCE, 0)
    return load_document(Node(keys, "", 0), catalog, uploads=draft.files)


def check_draft(draft: Draft, catalog: Catalog) -> Result:
    """The result with the review's findings, so that a submitted figure is checked as it is typed."""
    filing = load_draft(draft, catalog)
    review = review_filing(filing)
    return Result(tuple(case.result for case in review.cases), review.findings, filing)


@step("Checking the memorandum")
def readiness(checked: Result) -> Readiness:
    """Taken from the memorandum itself, so that the two cannot disagree. Raises `InputError` as it would."""
    # The review's objections to submitted figures are not the memorandum's.
    is_reviewed = any(case.submitted or case.submitted_yearly for case in checked.filing.cases)
    result = calculate_filing(checked.filing) if is_reviewed else checked
    memorandum = compose(result)
    return Readiness(
        bool(memorandum.document.running.stamp),
        gaps_in(memorandum.document),
        preparers_checklist(result, memorandum.gaps, memorandum.unfiled, ()),
    )


@step("Writing")
def render_draft(draft: Draft, catalog: Catalog, form: Format, letter_format: str | None = None) -> Rendered:
    result = calculate_filing(load_draft(draft, catalog)).require_valid()
    return render_document(result, form, letter_format=letter_format)


def draft_checklist(draft: Draft, catalog: Catalog) -> Checklist:
    return readiness(calculate_filing(load_draft(draft, catalog))).checklist


def assumption_rows(draft: Draft, catalog: Catalog) -> list[Row]:
    """A row for each class in the experience or, where it has none, for each case, to be filled in."""
    rule, rows = version_for(draft.rule, draft.keys, catalog), draft.rows
    by = [*(rule.experience.accounts.by if rule.experience.accounts else ()), CASE]
    if (data := draft.files.get(draft.table_name)) is not None:
        table, column_map, _ = read_imported(rule, data, draft.table_name, draft.keys, [])
        cells = {name: table.cells(name) for name in by}
        for name in cells.keys() & column_map.translations.keys():
            cells[name] = [cell and column_map.translations[name].apply(cell) for cell in cells[name]]
        rows = [dict(zip(by, each, strict=True)) for each in dict.fromkeys(zip(*cells.values(), strict=True))]
    names = [name for name in by[:-1] if any(row.get(name) for row in rows)] or [CASE]
    groups = dict.fromkeys(tuple(row.get(name, "") for name in names) for row in rows)
    return [dict(zip(names, group, strict=True)) for group in groups if any(group)]


def save_draft(draft: Draft, catalog: Catalog) -> tuple[bytes, str]:
    """All that was typed, complete or not, and its name: a filing, zipped with any files that it names."""
    comment = ""
    if (source := draft.source) and source.keys and not draft.table_name:
        keys = {EXPERIENCE: source.name} | source.keys
        if _is_as_imported(draft, source, catalog):
            draft = draft.model_copy(update={"keys": draft.keys | keys})
        else:
            comment = textwrap.indent(f"{_EDITED}\n{yaml.safe_dump(keys, sort_keys=False)}", "# ")
    document = draft.document(draft.numbered_rows().values())
    text = _dump(document, unicode=True)
    # YAML reads a few characters as line ends or spaces unless they are escaped.
    if parse_document(text, FILE_NAME)[0].plain() != document:
        text = _dump(document, unicode=False)
    filing, files = (comment + text).encode(), files_named(document, draft.files)
    if not files:
        return filing, FILE_NAME
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        # Last year's filing often has this year's name.
        own = f"new-{FILE_NAME}" if FILE_NAME in files else FILE_NAME
        for name, data in (files | {own: filing}).items():
            archive.writestr(zipfile.ZipInfo(base_name(name)), data, zipfile.ZIP_DEFLATED)
    return content.getvalue(), _ARCHIVE_NAME


def _is_as_imported(draft: Draft, source: Source, catalog: Catalog) -> bool:
    """Whether the grid is still what the import step made of the file, so that its choices can be saved."""
    if source.name not in draft.files:
        return False
    rule = version_for(draft.rule, draft.keys, catalog)
    try:
        block = imported_block(rule, draft.files[source.name], source.name, source.keys, len(draft.rows))
    except InputError:
        return False
    return block is not None and filled(block.rows) == list(draft.numbered_rows().values())


def files_named(keys: Mapping[str, Any], files: Mapping[str, bytes]) -> dict[str, bytes]:
    """Those of the files that the keys name."""
    texts = set(_texts(dict(keys)))
    return {name: data for name, data in files.items() if name in texts}


def _texts(value: object) -> Iterator[object]:
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)
    else:
        yield value


def version_for(rule_id: str, keys: Mapping[str, Any], catalog: Catalog) -> Rule:
    """The version that a draft's keys select, or else the latest."""
    day, version = keys.get("effective_date"), keys.get("rule_version")
    with suppress(InputError):
        return catalog.find(
            rule_id, on=read_date(str(day)) if day else None, version=str(version) if version else None
        )
    return catalog.find(rule_id)


def _always_required(rule_id: str, catalog: Catalog) -> Collection[str]:
    first, *others = catalog.versions(catalog.folder(rule_id))
    return [
        name
        for name, declared in first.inputs.items()
        if declared.required and all(name in rule.inputs for rule in others)
    ]


def filled(value: object) -> Any:
    """The value without what was left blank in it."""
    if isinstance(value, dict):
        return {name: kept for name, item in value.items() if (kept := filled(item))}
    if isinstance(value, list):
        return [kept for item in value if (kept := filled(item))]
    return str(value) if value is not None and str(value).strip() else None


class _OneLine(dict[str, str]):
    """A row of experience, which is written on one line."""


class _Dumper(yaml.SafeDumper):
    def represent_row(self, row: _OneLine) -> yaml.Node:
        return self.represent_mapping("tag:yaml.org,2002:map", row, flow_style=True)


_Dumper.add_representer(_OneLine, _Dumper.represent_row)


def _dump(document: dict[str, Any], unicode: bool) -> str:
    numbered = document | {"format": FORMAT}
    return yaml.dump(numbered, Dumper=_Dumper, sort_keys=False, allow_unicode=unicode, width=400)
