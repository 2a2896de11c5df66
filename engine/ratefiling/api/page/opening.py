"""A filing, a memorandum or a table, opened as the page's draft with nothing lost."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import Any

from ratefiling import limits
from ratefiling.api.page.archives import is_archive_name, unpack
from ratefiling.api.page.drafts import EXPERIENCE, EXTRACT, Draft, Source, files_named, version_for
from ratefiling.api.page.grid import Block, Row, all_columns, check_length, table_block
from ratefiling.api.page.import_choices import IMPORT_KEYS, changed
from ratefiling.api.page.importing import imported_block
from ratefiling.api.page.side_tables import SIDE_TABLES, side_block
from ratefiling.api.page.uploads import is_table_name, parse_filing, tables_named
from ratefiling.api.request import is_memorandum_name
from ratefiling.authoring.new_filing import FILING, csv_bytes
from ratefiling.authoring.next_filing import next_filing_from_upload
from ratefiling.files.validation import validate
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.columns import CASE, SUBMITTED, ColumnMap, read_column_map, rule_columns
from ratefiling.filing.companions import Companions, base_name
from ratefiling.filing.inheritance import with_inherited
from ratefiling.filing.inline import inline_table, records_from_node
from ratefiling.filing.schema import (
    ActuarySchema,
    AdjustmentsSchema,
    CompanySchema,
    ExhibitSchema,
    FilingSchema,
    LetterheadSchema,
    OverrideSchema,
    StudySchema,
    TrendSchema,
)
from ratefiling.findings import Finding, InputError, Location, refusal
from ratefiling.phrases import capitalized, listing, quoted
from ratefiling.remedies import Action, Remedy
from ratefiling.review.verification import attachments
from ratefiling.review.verification.attachments import read_pdf
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import YEAR, Rule
from ratefiling.tables.headers import matcher_for
from ratefiling.tables.spelling import key
from ratefiling.tables.units import Unit, stated_unit
from ratefiling.worksheet.workings import as_words

Opened = tuple[Draft, list[Finding]]

# The draft's own rule and experience replace these.
_CONSUMED = ("format", "rule", EXPERIENCE, *IMPORT_KEYS)
_SECTIONS = ("company", "actuary", "inputs", "narrative", "overrides")
_PARTS = (
    FilingSchema,
    CompanySchema,
    ActuarySchema,
    AdjustmentsSchema,
    TrendSchema,
    OverrideSchema,
    StudySchema,
    ExhibitSchema,
    LetterheadSchema,
)


def unzipped(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The files, with those in a zip file in its place. A draft knows each by its name alone."""
    found: dict[str, bytes] = {}
    for name, content in files.items():
        for path, data in unpack(content, name) if is_archive_name(name) else [(name, content)]:
            if found.setdefault(base_name(path), data) != data:
                message = f"Two files are named {quoted(base_name(path))}. Open one filing at a time."
                raise refusal(message, Location(name))
    return found


def main_file(files: Mapping[str, bytes]) -> str:
    """The one to open: the filing that no other extends or follows, else a memorandum, else a table."""
    companions = tables_named(files)[0]
    filings = [name for name in files if not is_table_name(name) and not is_memorandum_name(name)]
    for name in filings:
        with suppress(InputError):
            prior = parse_filing(files[name], name).plain()
            companions |= {base_name(str(prior.get("prior")))} - {name} if isinstance(prior, dict) else set()
    names = [name for name in filings if name not in companions] or filings
    names = names or [name for name in files if is_memorandum_name(name)] or list(files)
    if len(names) != 1:
        raise refusal("Open one filing with its tables, or one table alone.")
    return names[0]


def open_draft(name: str, files: Mapping[str, bytes], catalog: Catalog) -> Opened:
    """`files[name]`, which is a filing or a memorandum, and the notes on reading its tables."""
    content = files[name]
    if is_memorandum_name(name):
        content = read_pdf(content, name, (attachments.FILING_NAME,)).attachments[attachments.FILING_NAME]
    problems: list[Finding] = []
    companions = Companions(uploads=files)
    document = with_inherited(parse_filing(content, name), companions, problems)
    if problems:
        raise InputError(problems)
    if not isinstance(document.value, dict) or "rule" not in document.value:
        raise refusal("This is not a filing: it names no rule.", Location(name))
    consumed = {each: node for each, node in document.value.items() if each in _CONSUMED}
    schema, problems = validate(FilingSchema, replace(document, value=consumed))
    if schema is None:
        raise InputError(problems)
    keys: dict[str, Any] = {
        each: node.plain() for each, node in document.value.items() if each not in consumed
    }
    rule = _rule(schema.rule.strip(), keys, catalog, document.locate("rule"))
    _as_fields(keys, rule, document)
    _keep_unknown_keys([value for each, value in keys.items() if each != "narrative"], rule)
    draft, notes = _experience(rule, schema, document, companions, keys["inputs"])
    notes += _side_tables_as_rows(rule, keys, companions)
    others = {each: data for each, data in files.items() if each != name}
    keys = {each: _by_file_name(value, others) for each, value in keys.items()} | draft.keys
    draft = draft.model_copy(update={"keys": keys, "files": files_named(keys, others) | draft.files})
    if unread := [quoted(each) for each in others if each not in (*companions.sent, *draft.files)]:
        notes.append(Finding("", "note", f"The filing does not name {listing(unread, 'or')}."))
    return _with_shared_values(draft, rule) if is_memorandum_name(name) else draft, notes


def open_next_year(name: str, data: bytes, catalog: Catalog) -> Opened:
    """The filing that follows a memorandum, with a note for each thing that is left to do."""
    rolled = next_filing_from_upload(data, name, catalog)
    draft, notes = open_draft(FILING, {**rolled.files, name: data}, catalog)
    draft = draft.model_copy(update={"source": None, "files": files_named(draft.keys, draft.files)})
    tasks = (each.partition(":") for each in rolled.to_do)
    notes += [Finding("", "note", f"{capitalized(as_words(part))}:{task}") for part, _, task in tasks]
    return _with_shared_values(draft, catalog.find(draft.rule)), notes


def open_table(rule: Rule, name: str, data: bytes, chosen: Mapping[str, Any]) -> tuple[Draft, Block]:
    """A draft that has only this experience. An extract, or a table too long for the grid, stays a file."""
    chosen = changed(chosen, ())
    draft = Draft(rule=rule.id).model_copy(update={"files": {name: data}})
    block = None if EXTRACT in chosen else imported_block(rule, data, name, chosen, limits.PAGE_ROWS)
    if block is None:
        return draft.model_copy(update={"keys": {EXPERIENCE: name, **chosen}}), Block([], [])
    grid = {"columns": block.columns, "rows": block.rows, "source": Source(name=name, keys=chosen)}
    return draft.model_copy(update=grid), block


def _experience(
    rule: Rule, schema: FilingSchema, document: Node, companions: Companions, inputs: dict[str, Any]
) -> Opened:
    assert isinstance(document.value, dict)
    chosen = {name: document.value[name].plain() for name in IMPORT_KEYS if name in document.value}
    chosen |= {EXTRACT: chosen[EXTRACT] or {}} if EXTRACT in chosen else {}
    entries = [(name, entry, document.locate("columns", name)) for name, entry in schema.columns.items()]
    column_map, problems = read_column_map(rule, entries)
    if problems:
        raise InputError(problems)
    if isinstance(schema.experience, str):
        data, file = companions.content(schema.experience, document.locate(EXPERIENCE))
        draft, block = open_table(rule, base_name(file), data, chosen)
        return draft, block.notes
    if schema.experience is None:
        block = _only_row(rule, inputs)
        return Draft(rule=rule.id, keys=changed(chosen, ()), columns=block.columns, rows=block.rows), []
    node = document.find([EXPERIENCE])
    records = records_from_node(node, problems)
    if problems:
        raise InputError(problems)
    rows: list[Row] = [{entry.name: entry.text for entry in record.entries} for record in records]
    names = _in_order(rows)
    if EXTRACT in chosen:
        data = csv_bytes([names, *([row.get(name, "") for name in names] for row in rows)])
        return open_table(rule, f"{EXPERIENCE}.csv", data, chosen)[0], []
    check_length(len(records))
    # The grid is read exactly as these rows are, so they go in as they were typed.
    block = Block(names, rows)
    if column_map != ColumnMap() or set(names) - {column.name for column in rule_columns(rule)}:
        wanted = all_columns(rule, column_map)
        table = inline_table(rule, records, node.locate(), wanted, ignore_columns=schema.ignore_columns)
        block = table_block(rule, table, column_map)
    return Draft(rule=rule.id, columns=block.columns, rows=block.rows), block.notes


def _side_tables_as_rows(rule: Rule, keys: dict[str, Any], companions: Companions) -> list[Finding]:
    """A short table is put among the keys, where it can be edited. One that cannot be read stays a file."""
    notes = []
    for *parents, last in SIDE_TABLES:
        holder = keys.get(parents[0]) if parents else keys
        if not isinstance(holder, dict) or not (given := holder.get(last)):
            continue
        holder[last] = []
        for item in given if isinstance(given, list) else [given]:
            named, rows = {"table": item} if isinstance(item, str) else item, [item]
            if isinstance(named, dict) and "table" in named and named.keys() <= {"table", "sheet"}:
                with suppress(InputError):
                    data, file = companions.content(str(named["table"]), Location(last))
                    if block := side_block(rule, last, data, file, {"sheet": named.get("sheet")}):
                        rows = list(block.rows)
                        notes += block.notes
            holder[last] += rows
    return notes


def _by_file_name(value: Any, files: Mapping[str, bytes]) -> Any:
    """The value with each path to one of the files cut to its name, since they are saved side by side."""
    if isinstance(value, dict):
        return {name: _by_file_name(item, files) for name, item in value.items()}
    if isinstance(value, list):
        return [_by_file_name(item, files) for item in value]
    is_path = isinstance(value, str) and "." in value and "\n" not in value
    named = (name for name in files if is_path and base_name(name).lower() == base_name(value).lower())
    return next(named, value)


def _with_shared_values(draft: Draft, rule: Rule) -> Draft:
    """A memorandum has each case's values on its first row. One that all cases share goes to its field.

    A class's totals stay in the grid, since they are of this experience and must go when it does.
    """
    accounts = rule.experience.accounts
    totals = (*accounts.class_totals, accounts.pooled_input) if accounts else ()
    cases = {row.get(CASE) for row in draft.rows}
    shared = {}
    for name in draft.columns:
        if name in rule.inputs and not rule.inputs[name].per_year and name not in totals:
            values = {row.get(CASE): row[name] for row in draft.rows if row.get(name)}
            if values.keys() == cases and len(distinct := set(values.values())) == 1:
                shared[name] = distinct.pop()
    inputs = draft.keys["inputs"]
    assert isinstance(inputs, dict)
    update = {
        "keys": draft.keys | {"inputs": inputs | shared},
        "columns": [name for name in draft.columns if name not in shared],
        "rows": [{name: text for name, text in row.items() if name not in shared} for row in draft.rows],
    }
    return draft.model_copy(update=update)


def _rule(name: str, keys: Mapping[str, Any], catalog: Catalog, place: Location) -> Rule:
    if name not in catalog.ids():
        raise refusal(f"The page has no rule {quoted(name)}.", place, Remedy(Action.ADD_RULES))
    return version_for(name, keys, catalog)


def _as_fields(keys: dict[str, Any], rule: Rule, document: Node) -> None:
    """Normalize the several ways that a filing may write a value to the one that its field uses."""
    for section in _SECTIONS:
        value = keys.get(section) or {}
        keys[section] = {"name": value} if isinstance(value, str) and section in _SECTIONS[:2] else value
        if not isinstance(keys[section], dict):
            raise refusal("Write keys and values here, each as name: value.", document.locate(section))
    for holder, names in ((keys["company"],) * 2, (keys["actuary"],) * 2, (keys, ["forms"])):
        for name in names:
            if isinstance(value := holder.get(name), list) and all(isinstance(part, str) for part in value):
                holder[name] = ", ".join(value)
    for name, value in keys["overrides"].items():
        keys["overrides"][name] = {"value": value} if isinstance(value, str) else value
    titles = {key(text): name for name, each in rule.sections.items() for text in (each.title, name)}
    keys["narrative"] = _renamed(
        keys["narrative"], {each: titles.get(key(each)) for each in keys["narrative"]}
    )
    keys["inputs"] = _renamed(keys["inputs"], {each: _column_named(each, rule) for each in keys["inputs"]})


def _keep_unknown_keys(value: object, rule: Rule) -> None:
    """YAML reads {claims: 1,200} as 1 and an empty key 200. Dropping that key would hide the error."""
    if isinstance(value, list):
        for item in value:
            _keep_unknown_keys(item, rule)
    elif isinstance(value, dict):
        for name, item in value.items():
            _keep_unknown_keys(item, rule)
            if item is None and not _is_known(name, rule):
                value[name] = "?"


def _is_known(name: str, rule: Rule) -> bool:
    names = (rule.parameters, *(part.model_fields for part in _PARTS))
    return any(name in each for each in names) or _column_named(name, rule) is not None


def _column_named(typed: str, rule: Rule) -> str | None:
    """A name that states a unit keeps it, since that says how its value is read."""
    names = matcher_for(rule_columns(rule)).named(typed)
    return names[0] if len(names) == 1 and stated_unit(typed) == Unit() else None


def _renamed(values: Mapping[str, Any], names: Mapping[str, str | None]) -> dict[str, Any]:
    """A key keeps its typed name if the new one is in use, so that neither value is lost."""
    renamed: dict[str, Any] = {}
    for typed, value in values.items():
        name = names[typed]
        renamed[typed if name is None or name in values or name in renamed else name] = value
    return renamed


def _only_row(rule: Rule, inputs: dict[str, Any]) -> Block:
    """A filing without a table has one case. What belongs in the grid is moved there from `inputs`."""
    yearly = [name for name, declared in rule.inputs.items() if declared.per_year]
    names = [CASE, YEAR, *yearly, *(SUBMITTED + line for line in rule.lines)]
    row = {name: inputs.pop(name) for name in names if isinstance(inputs.get(name), str)}
    return Block(list(row), [row] if row else [])


def _in_order(rows: Sequence[Row]) -> list[str]:
    """The columns in the order that the rows agree on, though each leaves out its blanks."""
    before: dict[str, list[str]] = {name: [] for row in rows for name in row}
    for left, right in dict.fromkeys(pair for row in rows for pair in pairwise(row)):
        before[right].append(left)
    try:
        return list(TopologicalSorter(before).static_order())
    except CycleError:
        return list(before)
