"""A table, converted to the page's grid. Each cell keeps the meaning that it had."""

from dataclasses import dataclass, field, replace

from ratefiling import limits
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.cases import Shared
from ratefiling.filing.columns import (
    CASE,
    SUBMITTED,
    ColumnMap,
    wanted_columns,
)
from ratefiling.filing.grouping import group_rows
from ratefiling.filing.rows import written
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.loading.tables import cases_from_table
from ratefiling.rules.model import YEAR, Rule
from ratefiling.tables.formats.workbook import is_workbook, open_workbook, refusing_damage
from ratefiling.tables.grid import Stored, Unsaved, cell_fault
from ratefiling.tables.headers import Wanted
from ratefiling.tables.notation import Notation
from ratefiling.tables.numbers import RATIOS, Number, is_numeral
from ratefiling.tables.spelling import tidy
from ratefiling.tables.table import DataTable

# A figure that the reader refused must not become readable just because it is among other figures.
_UNCLEAR = " ?"
_MARKED = "It is marked with a question mark in the grid."
_MOST_NOTES = 20

Row = dict[str, str]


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
