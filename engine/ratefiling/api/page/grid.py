"""A file or pasted cells, converted to the page's grid. Each cell keeps the meaning that it had."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from ratefiling import limits
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.cases import Shared
from ratefiling.filing.columns import (
    ACCOUNT,
    CASE,
    SUBMITTED,
    ColumnMap,
    rule_columns,
    wanted_columns,
)
from ratefiling.filing.grouping import group_rows
from ratefiling.filing.rows import written
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.loading.tables import cases_from_table
from ratefiling.phrases import counted
from ratefiling.rules.model import YEAR, Rule
from ratefiling.tables import delimited
from ratefiling.tables.grid import Grid, Stored, Unsaved, cell_fault
from ratefiling.tables.headers import Wanted, matcher_for
from ratefiling.tables.notation import Notation
from ratefiling.tables.numbers import RATIOS, Number, is_numeral
from ratefiling.tables.table import DataTable, plain_table
from ratefiling.tables.words import key, tidy
from ratefiling.tables.workbook import is_workbook, open_workbook, refusing_damage

# A figure that the reader refused must not become readable just because it is among other figures.
_UNCLEAR = " ?"
_MARKED = "It is marked with a question mark in the grid."
_MOST_NOTES = 20
PASTED = "The pasted cells"
_HEADER_ROWS = 10
# Text that could head a column, unlike a spreadsheet's error or a remark in place of a figure.
_WORD = re.compile(r"(?!#[A-Z]{3}|#?n/?a$|tbd$).*[^\W\d_]", re.IGNORECASE)
_LINE_END = re.compile(r"\r\n?")
_YEAR = re.compile(r"(19|20)[0-9]{2}")

Row = dict[str, str]
Cells = list[list[str]]


@dataclass(frozen=True, slots=True)
class Block:
    """`notes` say what was scaled or set aside, and `unused` lists the headers that match no column."""

    columns: list[str]
    rows: list[Row]
    notes: list[Finding] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)


class _TypedNode(Node):
    """A value typed on the page, whose place is a row of a table there rather than a line of a file."""

    def locate(self, *path: str | int) -> Location:
        return replace(super().locate(*path), unit="row")


def typed_node(value: object, file: str, row: int = 0) -> Node:
    """The items of a list are its rows, counted from 1."""
    if isinstance(value, dict):
        return _TypedNode({name: typed_node(item, file, row) for name, item in value.items()}, file, row)
    if isinstance(value, list):
        return _TypedNode([typed_node(item, file, row or at) for at, item in enumerate(value, 1)], file, row)
    return _TypedNode(None if value is None else str(value), file, row)


def check_length(rows: int) -> None:
    if rows > limits.PAGE_ROWS:
        raise refusal(f"The grid holds up to {limits.PAGE_ROWS:,} rows. For more, use the command line.")


def sheet_names(data: bytes, file: str) -> list[str]:
    """Empty for a file that is not a workbook."""
    if not is_workbook(data):
        return []
    with refusing_damage(file):
        return list(open_workbook(data, file).sheets)


def all_columns(rule: Rule, column_map: ColumnMap) -> list[Wanted]:
    """None is required, since what a table lacks can be typed afterwards."""
    return wanted_columns(rule, column_map, rule.inputs)


def table_block(rule: Rule, table: DataTable, column_map: ColumnMap) -> Block:
    """Raises `InputError` when the table as a whole is ambiguous, as when its scale is unclear."""
    check_length(len(table.rows))
    if not table.rows:
        return Block([], [], list(table.findings))
    if errors := [finding for finding in table.findings if finding.severity == "error"]:
        raise InputError(errors)
    findings = cases_from_table(rule, table, Shared((), ()), column_map).findings
    block = converted(table, column_map, [finding for finding in findings if finding.severity != "error"])
    if column_map.each_row or len(column_map.case_parts) > 1:
        groups, _ = group_rows(table, column_map, any(table.cells(YEAR)))
        names = {row: group.name for group in groups for row in group.rows}
        rows = [
            row | {CASE: names[at]} for at, row in zip(table.rows, block.rows, strict=True) if at in names
        ]
        return replace(block, columns=list(dict.fromkeys((CASE, *block.columns))), rows=rows)
    return block


def converted(table: DataTable, column_map: ColumnMap, notes: list[Finding]) -> Block:
    """Each row of the table, in a notation that needs neither its header nor its file."""
    by_place = sorted(table.columns, key=lambda name: table.columns[name].index)
    columns = [name for name in by_place if name not in column_map.case_parts[1:]]
    unclear = [_marked(fault) for fault in table.faults.values()]
    rows = [
        {name: _cell_text(table, row, name, column_map, unclear) for name in columns} for row in table.rows
    ]
    if len(unclear) > _MOST_NOTES:
        unclear[_MOST_NOTES:] = [invalid(f"{len(unclear) - _MOST_NOTES:,} more are marked in the same way.")]
    return Block(columns, rows, [*notes, *unclear], [tidy(text) for text in table.header.unused.values()])


def _marked(problem: Finding) -> Finding:
    return replace(problem, message=f"{problem.worded('page')} {_MARKED}", remedy=None)


def _cell_text(table: DataTable, row: int, name: str, column_map: ColumnMap, unclear: list[Finding]) -> str:
    cell, notation = table.cell(row, name), table.notations.get(name)
    if isinstance(cell, Unsaved):
        unclear.append(invalid(cell_fault(cell) or "", table.locate(row, name)))
        return "#VALUE!"
    if row in table.faults and (notation or name == YEAR):
        return (cell + _UNCLEAR).strip()
    if not cell or cell_fault(cell):
        return str(cell)
    if name in column_map.translations:
        return str(column_map.translations[name].apply(cell))
    if notation is None:
        return tidy(cell)
    try:
        number = notation.read(cell)
    except InputError as error:
        if not is_numeral(cell):
            return str(cell)
        unclear.append(_marked(invalid(str(error), table.locate(row, name))))
        return cell + _UNCLEAR
    return str(cell) if _is_plain(cell, notation) else _plain(number, notation, name.startswith(SUBMITTED))


def _is_plain(cell: str, notation: Notation) -> bool:
    """Whether the cell reads the same without its file, its header and its neighbors."""
    if isinstance(cell, Stored) or notation != Notation(notation.kind, "point"):
        return False
    return notation.kind not in RATIOS or "," not in cell


def _plain(number: Number, notation: Notation, submitted: bool) -> str:
    """A submitted figure keeps the place of its last digit, which sets its tolerance."""
    percent = number.percent and notation.kind in ("percent", "factor")
    return written(
        Number(number.value, number.decimals if submitted else max(number.decimals, 2 * percent), percent)
    )


def in_place(block: Block, table: DataTable) -> Block:
    """Figures for cases that the grid names keep their rows: a blank or a total moves none below it."""
    if not block.rows or {CASE, ACCOUNT} & {*block.columns} or table.grid.is_turned:
        return block
    placed = dict(zip(table.rows, block.rows, strict=True))
    blank = dict.fromkeys(block.columns, "")
    return replace(
        block, rows=[placed.get(row, blank) for row in range(table.header.body, table.grid.height)]
    )


def _cells(text: str) -> Cells:
    return delimited.split(_LINE_END.sub("\n", text), PASTED, "\t").rows


def pasted_table(rule: Rule, text: str, onto: Sequence[str] = ()) -> bytes | None:
    """The cells as a file's content, or None if they have no header and so fill the columns `onto`."""
    text = _LINE_END.sub("\n", text)
    if "\t" not in text and _is_csv(rule, text):
        return text.encode()
    rows = _cells(text)
    return _quoted(rows) if not onto or _has_header(rule, rows, onto) else None


def by_position(rule: Rule, text: str, onto: Sequence[str]) -> Block:
    """Every row keeps its place. The grid itself sets a row of totals aside."""
    rows = _cells(text)
    check_length(len(rows))
    filled = max((at + 1 for cells in rows for at, cell in enumerate(cells) if cell), default=1)
    if filled > len(onto):
        raise refusal(
            f"The block has {counted(filled, 'column')}, and the grid has {len(onto)} from this cell on. "
            "Copy it with its header row, or add the columns first."
        )
    header = list(onto[: max([1, *map(len, rows)])])
    table = plain_table(_PastedGrid(PASTED, [header, *rows]), rule_columns(rule), totals=False)
    return converted(table, ColumnMap(), list(table.findings))


class _PastedGrid(Grid):
    """The header is not the user's, so rows are counted without it."""

    def locate(self, row: int, column: int | None = None, header: str | None = None) -> Location:
        return Location(self.file, row or None, header)


def _quoted(rows: Cells) -> bytes:
    """Text in which only a tab can separate cells, so that a lone column of 1,200 is not read as two."""
    text = io.StringIO()
    csv.writer(text, delimiter="\t", quoting=csv.QUOTE_ALL).writerows([*cells, ""] for cells in rows)
    return text.getvalue().encode()


def _is_csv(rule: Rule, text: str) -> bool:
    """Whether the first line is several headers, rather than one cell such as "Smith, Jones"."""
    matcher = matcher_for(rule_columns(rule))
    return any(
        matcher.score(grid.rows[0]) > 1 or (len(grid.rows[0]) > 1 and _heads_figures(grid.rows))
        for grid in delimited.openings(text, PASTED)
        if grid.rows
    )


def _heads_figures(rows: Cells) -> bool:
    """Whether the first row has no figure, and has a word above one."""
    top, *below = rows[:_HEADER_ROWS]
    return not any(map(is_numeral, top)) and any(
        _WORD.match(cell) and is_numeral(under)
        for cells in below
        for cell, under in zip(top, cells, strict=False)
    )


def _has_header(rule: Rule, rows: Cells, onto: Sequence[str]) -> bool:
    """Whether a row above the first figures names a column, or heads them in words of its own.

    A choice may be spelled like a column's name.
    """
    matcher = matcher_for(rule_columns(rule))
    choices = {
        (at, key(word))
        for at, name in enumerate(onto)
        if name in rule.inputs
        for pair in rule.inputs[name].choices.items()
        for word in pair
    }
    for row, cells in enumerate(rows[:_HEADER_ROWS]):
        named = matcher.score([cell for at, cell in enumerate(cells) if (at, key(cell)) not in choices])
        if any(map(is_numeral, cells)):
            # Years may run across a header.
            return _is_years_header(cells)
        if named or _heads_figures(rows[row:]):
            return True
    return False


def _is_years_header(cells: Sequence[str]) -> bool:
    figures = [cell for cell in cells if is_numeral(cell)]
    if len(figures) < 2 or not all(map(_YEAR.fullmatch, figures)):
        return False
    return {int(later) - int(earlier) for earlier, later in pairwise(figures)} in ({1}, {-1})
