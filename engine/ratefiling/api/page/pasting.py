"""Cells pasted from a spreadsheet: as a table if they have a header, or else by their position."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ratefiling.api.page.grid import Block, check_length, converted, table_block
from ratefiling.api.page.importing import read_imported
from ratefiling.filing.columns import (
    ACCOUNT,
    CASE,
    ColumnMap,
    rule_columns,
)
from ratefiling.findings import Finding, InputError, Location, refusal
from ratefiling.phrases import counted
from ratefiling.rules.model import Rule
from ratefiling.tables.formats import delimited
from ratefiling.tables.grid import Grid
from ratefiling.tables.headers import matcher_for
from ratefiling.tables.numbers import is_numeral
from ratefiling.tables.spelling import key
from ratefiling.tables.table import DataTable, plain_table

PASTED = "The pasted cells"
_HEADER_ROWS = 10
# Text that could head a column, unlike a spreadsheet's error or a remark in place of a figure.
_WORD = re.compile(r"(?!#[A-Z]{3}|#?n/?a$|tbd$).*[^\W\d_]", re.IGNORECASE)
_LINE_END = re.compile(r"\r\n?")
_YEAR = re.compile(r"(19|20)[0-9]{2}")

Cells = list[list[str]]


def pasted_table(rule: Rule, text: str, onto: Sequence[str] = ()) -> bytes | None:
    """The cells as a file's content, or None if they have no header and so fill the columns `onto`."""
    text = _LINE_END.sub("\n", text)
    if "\t" not in text and _is_csv(rule, text):
        return text.encode()
    rows = _cells(text)
    return _quoted(rows) if not onto or _has_header(rule, rows, onto) else None


def pasted_block(rule: Rule, text: str, onto: Sequence[str], keys: Mapping[str, Any]) -> Block:
    """Cells pasted into the grid. Only those with no header at all fill the columns `onto` from the left."""
    data, problems = pasted_table(rule, text, onto), list[Finding]()
    if data is None:
        return _by_position(rule, text, onto)
    table, column_map, _ = read_imported(rule, data, PASTED, keys, problems)
    if problems:
        raise InputError(problems)
    return _in_place(table_block(rule, table, column_map), table)


def _in_place(block: Block, table: DataTable) -> Block:
    """Figures for cases that the grid names keep their rows: a blank or a total moves none below it."""
    if not block.rows or {CASE, ACCOUNT} & {*block.columns} or table.grid.is_reshaped:
        return block
    placed = dict(zip(table.rows, block.rows, strict=True))
    blank = dict.fromkeys(block.columns, "")
    return replace(
        block, rows=[placed.get(row, blank) for row in range(table.header.body, table.grid.height)]
    )


def _cells(text: str) -> Cells:
    return delimited.split(_LINE_END.sub("\n", text), PASTED, "\t").rows


def _by_position(rule: Rule, text: str, onto: Sequence[str]) -> Block:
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
