"""A table as the import step shows it: its sheets, first rows and headers, and what they seem to be."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ratefiling.api.page.grid import Block, all_columns, sheet_names, table_block, typed_node
from ratefiling.api.page.import_choices import FILTER, FORMULA, IGNORED, PERIOD, Change, import_schema
from ratefiling.authoring.extract_columns import Choice, read_columns
from ratefiling.experience.instructions import PERIOD_PART, Extract, read_instructions
from ratefiling.files.text import decode
from ratefiling.filing.columns import CASE, ColumnMap, read_column_map, rule_columns
from ratefiling.filing.companions import Companions
from ratefiling.filing.ledgers import undeclared_ledger
from ratefiling.filing.schema import UNKNOWN, FilingSchema
from ratefiling.findings import Finding, InputError, Location
from ratefiling.phrases import listing, quoted
from ratefiling.progress import step
from ratefiling.rules.model import YEAR, Rule
from ratefiling.tables.formats import delimited
from ratefiling.tables.formats.workbook import is_workbook, open_workbook, refusing_damage
from ratefiling.tables.grid import Grid
from ratefiling.tables.numbers import is_numeral
from ratefiling.tables.reshaping.reshaper import ReshapedGrid
from ratefiling.tables.spelling import fold, key, tidy
from ratefiling.tables.table import DataTable, plain_table, read_table

_ROWS_SHOWN = 6
_COLUMNS_SHOWN = 60
_MOST_HEADERS = 200
_MOST_VALUES = 30
_HEADER_ROWS = 20
_RELATIVE_YEAR = re.compile(r"CY|PY ?-?[0-9]?|(current|prior) year( [0-9])?", re.IGNORECASE)
_YEAR = re.compile(r"\b(?:19|20)[0-9]{2}\b")


class Imported(NamedTuple):
    table: DataTable
    column_map: ColumnMap
    extract: Extract | None


@dataclass(frozen=True, slots=True)
class HeaderUse:
    """`use` is one of the rule's columns, one of the uses in `import_choices`, or empty if undecided.

    `values` are the first different ones under the header.
    """

    header: str
    use: str
    values: Sequence[str]


@dataclass(frozen=True, slots=True)
class Suggestion:
    """`header` is the one that it concerns, if it gives a header its use. `doubt` says what to confirm."""

    text: str
    changes: Sequence[Change]
    doubt: str = ""
    header: str = ""


@dataclass(frozen=True, slots=True)
class Description:
    """`findings` with an error among them mean that the table cannot be read in this way.

    `missing` are the yearly inputs that every case needs, and that no header or formula gives.
    """

    sheets: Sequence[str]
    sheet: str | None
    layout: str
    first_rows: Sequence[Sequence[str]]
    rows: int
    headers: Sequence[HeaderUse]
    findings: Sequence[Finding]
    suggestions: Sequence[Suggestion] = field(default_factory=list)
    missing: Sequence[str] = ()

    @property
    def relative_years(self) -> list[str]:
        """The headers such as CY and PY1, which run across the table and do not say their year."""
        for cells in self.first_rows:
            if len(found := [cell for cell in cells if _RELATIVE_YEAR.fullmatch(cell)]) > 1:
                return found
        return []

    @property
    def is_readable(self) -> bool:
        return all(each.severity != "error" for each in self.findings)

    @property
    def is_settled(self) -> bool:
        """Whether the table leaves nothing to choose."""
        return self.is_readable and len(self.sheets) < 2 and all(each.use for each in self.headers)

    def holds_assumptions(self, rule: Rule) -> bool:
        """Whether it is known to give inputs, and none of the yearly ones that experience has."""
        inputs = [rule.inputs[each.use] for each in self.headers if each.use in rule.inputs]
        is_experience = any(each.per_year for each in inputs) or not self.missing
        return self.is_settled and bool(inputs) and not is_experience


@step("Reading the table")
def read_imported(
    rule: Rule, data: bytes, file: str, keys: Mapping[str, Any], problems: list[Finding]
) -> Imported:
    """The table as a filing with these keys reads it. Errors in the keys are added to `problems`."""
    schema = import_schema(keys)
    column_map, faults = _column_map(rule, schema)
    problems += faults
    document = typed_node({"extract": keys["extract"]} if schema.extract else {}, "")
    instructions = read_instructions(rule, schema, document, Companions(), column_map, problems)
    table = read_table(
        data,
        file,
        instructions.wanted(all_columns(rule, column_map)),
        sheet=schema.sheet,
        where=instructions.extract.where if instructions.extract else (),
        layout=schema.layout,
        ignore_columns=schema.ignore_columns,
    )
    return Imported(table, column_map, instructions.extract)


def _column_map(rule: Rule, schema: FilingSchema) -> tuple[ColumnMap, list[Finding]]:
    return read_column_map(rule, [(name, entry, Location("")) for name, entry in schema.columns.items()])


def imported_block(rule: Rule, data: bytes, file: str, keys: Mapping[str, Any], most: int) -> Block | None:
    """The table as rows of the grid, or None if it has more than `most`."""
    problems: list[Finding] = []
    table, column_map, _ = read_imported(rule, data, file, keys, problems)
    if problems:
        raise InputError(problems)
    return table_block(rule, table, column_map) if len(table.rows) <= most else None


def describe_table(rule: Rule, data: bytes, file: str, keys: Mapping[str, Any]) -> Description:
    """Raises `InputError` only when the file holds no table at all."""
    sheets = sheet_names(data, file)
    findings: list[Finding] = []
    try:
        table, column_map, extract = read_imported(rule, data, file, keys, findings)
    except InputError as error:
        findings += error.problems
        grid, layout = _as_it_stands(data, file, keys.get("sheet")), keys.get("layout") or "rows"
        table, extract = _by_appearance(rule, grid, keys), None
        if len(table.grid.rows[0]) < 2 and len(sheets) < 2:
            raise
    else:
        findings += table.findings
        if extract is None and (ledger := undeclared_ledger(table, column_map)):
            findings.append(ledger)
        grid, layout = table.grid, "rows"
        if isinstance(grid, ReshapedGrid):
            layout = "lines_down" if any(each.is_line for each in grid.fields) else "years_across"
            grid = grid.source
    headers = _headers(table, keys, extract)
    given = {*(each.use for each in headers), *table.columns, *(extract.derived if extract else ())}
    shown = [cells[:_COLUMNS_SHOWN] for cells in grid.rows[: _HEADER_ROWS + _ROWS_SHOWN] if any(cells)]
    return Description(
        sheets,
        grid.sheet,
        layout,
        shown[: _ROWS_SHOWN + (table.header.row if layout == "rows" else _ROWS_SHOWN)],
        len(table.rows),
        headers,
        list(dict.fromkeys(findings)),
        [*_suggestions(rule, table, headers, given, keys)],
        [name for name, each in rule.inputs.items() if each.per_year and each.required and name not in given],
    )


def _as_it_stands(data: bytes, file: str, sheet: str | None) -> Grid:
    if not is_workbook(data):
        text = decode(data, file, padded=True)
        widest = max(delimited.openings(text, file), key=lambda grid: max(map(len, grid.rows), default=0))
        return delimited.split(text, file, widest.delimiter or ",")
    with refusing_damage(file):
        book = open_workbook(data, file)
        named = [name for name in book.sheets if fold(name) == fold(sheet or "")]
        grids = (book.grid(name) for name in named or book.sheets)
        return next((grid for grid in grids if any(map(any, grid.rows))), Grid(file, []))


def _by_appearance(rule: Rule, grid: Grid, keys: Mapping[str, Any]) -> DataTable:
    """For a table that cannot be read yet: its headers are taken to be the row with the most words."""

    def word_count(cells: Sequence[str]) -> int:
        return sum(bool(cell) and not is_numeral(cell) for cell in cells)

    rows = grid.rows
    if keys.get("layout") == "lines_down":
        lines = range(min(grid.height, _MOST_HEADERS))
        rows = [grid.column(index, lines) for index in range(max(grid.widths(0), default=0))]
    top = max(range(len(rows[:_HEADER_ROWS])), key=lambda row: word_count(rows[row]), default=0)
    header, *body = rows[top:] or [[]]
    if keys.get("layout") == "years_across":
        header = [tidy(_YEAR.sub("", cell)) for cell in header]
    schema = import_schema(keys)
    column_map, _ = _column_map(rule, schema)
    plain = Grid(grid.file, [header, *body], grid.sheet, grid.delimiter)
    return plain_table(
        plain, all_columns(rule, column_map), totals=False, ignore_columns=schema.ignore_columns
    )


def _headers(table: DataTable, keys: Mapping[str, Any], extract: Extract | None) -> list[HeaderUse]:
    texts = dict(enumerate(table.grid.rows[table.header.row])) | table.header.unused
    filtered = {key(header) for header in (keys.get("extract") or {}).get("where", {})}
    uses = {index: FILTER for index, text in texts.items() if key(text) in filtered}
    uses |= {index: IGNORED for index in table.header.unused if index in table.header.ignored}
    # Where a header has several uses, the one that was chosen for it comes last.
    for name, column in sorted(table.columns.items(), key=lambda item: item[1].wanted.header is not None):
        texts[column.index] = column.header
        if extract and name in extract.sources:
            uses.setdefault(column.index, FORMULA)
        elif extract and name in (YEAR, PERIOD_PART):
            uses[column.index] = PERIOD
        else:
            uses[column.index] = CASE if name.startswith(f"{CASE} ") else name
    rows = [*table.rows, *table.left_out]
    undecided = IGNORED if table.header.ignores_others else ""
    headers: dict[str, HeaderUse] = {}
    for index, text in sorted(texts.items())[:_MOST_HEADERS]:
        if key(text) and tidy(text) not in headers:
            values = table.grid.distinct(index, rows, _MOST_VALUES)
            headers[tidy(text)] = HeaderUse(tidy(text), uses.get(index, undecided), values)
    return list(headers.values())


def _suggestions(
    rule: Rule, table: DataTable, headers: Sequence[HeaderUse], given: set[str], keys: Mapping[str, Any]
) -> Iterator[Suggestion]:
    """What `init --extract` would write, less what is settled already."""
    found = read_columns(rule, table)
    undecided = {each.header: each for each in headers if not each.use}
    labels = {
        each.name: each.label or each.name.replace("_", " ").capitalize() for each in rule_columns(rule)
    }

    def known(choices: Mapping[str, Choice]) -> list[tuple[str, list[str], str]]:
        return [
            (name, [each.value] if isinstance(each.value, str) else each.value, each.doubt)
            for name, each in choices.items()
            if each.value != UNKNOWN and name not in given
        ]

    for header, values, _ in known(found.where):
        if header in undecided:
            text = f"Keep the rows where {quoted(header)} is {listing([*map(quoted, values)], 'or')}"
            yield Suggestion(text, [Change(kind="where", name=header, value=each) for each in values])
    for _, parts, _ in known({PERIOD: found.period} if found.period else {}):
        cells = [cell for each in headers if each.header in parts for cell in each.values]
        if len(parts) == 1 and all(map(_YEAR.fullmatch, cells)) and not known(found.derive):
            if parts[0] in undecided:
                yield Suggestion("Year", [Change(kind="use", name=parts[0], value=YEAR)], header=parts[0])
        elif undecided.keys() & parts or known(found.derive) or undeclared_ledger(table, ColumnMap()):
            changes = [Change(kind="use", name=each, value=PERIOD) for each in parts]
            yield Suggestion(f"Add up the rows into years, by {listing([*map(quoted, parts)])}", changes)
    if found.year_end and "year_end" not in (keys.get("extract") or {}):
        day = str(found.year_end.value)
        yield Suggestion(
            f"End each year on {day}", [Change(kind="year_end", value=day)], found.year_end.doubt
        )
    for name, (formula,), doubt in known(found.derive):
        yield Suggestion(
            f"{labels[name]} = {formula}", [Change(kind="derive", name=name, value=formula)], doubt
        )
    for name, (header,), _ in known(found.columns):
        if header in undecided:
            yield Suggestion(labels[name], [Change(kind="use", name=header, value=name)], header=header)
