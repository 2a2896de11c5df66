"""A column's cells read as numbers, under the table's decimal mark and the header's unit."""

import math
import re
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, compress

from ratefiling.findings import Finding, InputError
from ratefiling.formatting import NumberKind
from ratefiling.phrases import counted
from ratefiling.remedies import edit
from ratefiling.tables.columns import Header
from ratefiling.tables.grid import Grid, Stored
from ratefiling.tables.numbers import RATIOS, Mark, Number, decimal_mark, is_dash, read_number, usual_figures

# No ratio in a filing is this large, so a bare figure above it under "(%)" is in percentage points.
_LARGEST_RATIO = 2
_BLOCK_ROWS = 4_000
_MAY_BE_DECIMAL = re.compile(",(?![0-9]{3}[.,])")
_MAY_BE_DASH = re.compile("-(?![0-9])")

# 15.000 is fifteen thousand in much of Europe.
_DOTTED = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9])")


@dataclass(frozen=True, slots=True)
class Notation:
    """How a column writes its numbers. With `points`, a bare `85` is 85%."""

    kind: NumberKind
    mark: Mark | None = None
    power: int = 0
    points: bool = False

    def read(self, cell: str) -> Number:
        number = read_number(cell, self.kind, self.mark)
        if self.points and not number.percent:
            return Number(number.value / 100, number.decimals + 2, percent=True)
        if self.power and not (isinstance(cell, Stored) and cell.shown.abbreviated):
            return Number(number.value * 10**self.power, number.decimals - self.power)
        return number

    def column(self, grid: Grid, index: int) -> "array[float]":
        """A column's `usual_figures`, for every row. Under another notation, all are left to `read`."""
        if (key := (index, self)) not in grid.figures:
            # The first row is a header or a title, which a DataFrame does not have among its cells.
            figures = grid.figures[key] = array("d", [math.inf if grid.cell(0, index) else math.nan])
            for start in range(1, grid.height, _BLOCK_ROWS):
                cells = grid.column(index, range(start, min(start + _BLOCK_ROWS, grid.height)))
                if self.mark == "point" and not self.power and not self.points:
                    figures += usual_figures(cells, self.kind == "money")
                else:
                    figures.extend(math.inf if cell else math.nan for cell in cells)
        return grid.figures[key]


def find_notations(
    grid: Grid, header: Header, rows: Sequence[int]
) -> tuple[Mapping[str, Notation], list[Finding]]:
    """The notation of each column of numbers, and a finding for each assumption that it needed."""
    kinds = {name: kind for name, column in header.columns.items() if (kind := column.wanted.number_kind)}
    indexes = {name: header.columns[name].index for name in kinds}
    # Only these could show how the table writes its numbers.
    written = {name: index for name, index in indexes.items() if not grid.is_numeric(index)}

    def cells(names: Iterable[str]) -> Iterator[str]:
        return chain.from_iterable(grid.column(indexes[name], rows) for name in names)

    semicolons = grid.delimiter == ";"
    mark: Mark = "point"
    if semicolons or any(_may_show_comma(grid, index, rows) for index in written.values()):
        mark = decimal_mark(cells(written), semicolons)
    amounts = cells(name for name in written if kinds[name] not in RATIOS)
    # Only commas between fields show a decimal point: any locale writes tabs, and text in a workbook.
    if (
        mark == "point"
        and (grid.sheet or grid.delimiter not in (None, ","))
        and any(map(_is_dotted, amounts))
    ):
        mark = decimal_mark(cells(written), semicolons=True)
    findings = []
    if mark == "comma":
        message = "The table writes decimals with a comma, so 1,5 was read as one and a half."
        findings.append(Finding("decimal-comma", "note", message, grid.locate(header.row)))
    notations = {}
    for name, kind in kinds.items():
        column = header.columns[name]
        notations[name] = Notation(kind, mark, column.unit.power)
        if column.unit.percent and kind in ("percent", "factor"):
            bare = _bare_numbers(notations[name], cells([name]))
            place = grid.locate(header.row, column.index, column.header)
            if any(abs(number.value) > _LARGEST_RATIO for number in bare):
                notations[name] = Notation(kind, mark, points=True)
                message = "The header says percent, so a figure such as 85 was read as 85%."
                findings.append(Finding("column-scaled", "note", message, place))
            elif any(number.value for number in bare):
                message = (
                    "The header says percent, but the figures look like ratios, so a figure such as 0.5 was "
                    "read as 50%."
                )
                advice = edit("Write each with its % sign.")
                findings.append(Finding("percent-unclear", "warning", message, place, remedy=advice))
    return notations, findings


def dash_notes(grid: Grid, header: Header, rows: Sequence[int]) -> list[Finding]:
    """A note for each column of money in which a dash stands for zero."""
    notes = []
    for column in header.columns.values():
        is_written = column.wanted.kind == "money" and not grid.is_numeric(column.index)
        text = grid.joined(column.index, rows) if is_written else ""
        has_dash = not text.isascii() or _MAY_BE_DASH.search(text)
        if has_dash and (dashes := list(compress(rows, map(is_dash, grid.column(column.index, rows))))):
            message = f"A dash was read as zero in {counted(len(dashes), 'cell')} of this column."
            place = grid.locate(dashes[0], column.index, column.header)
            notes.append(Finding("dash-read-as-zero", "note", message, place))
    return notes


def _may_show_comma(grid: Grid, index: int, rows: Sequence[int]) -> bool:
    """A quick test of a column. Where it is false, no cell has a decimal comma."""
    if _MAY_BE_DECIMAL.search(grid.joined(index, rows)) is None:
        return False
    cells = grid.column(index, rows)
    return any("," in cell for cell in compress(cells, map(math.isinf, usual_figures(cells, money=True))))


def _is_dotted(cell: str) -> bool:
    return not isinstance(cell, Stored) and _DOTTED.search(cell) is not None


def _bare_numbers(notation: Notation, cells: Iterable[str]) -> list[Number]:
    numbers = []
    for cell in filter(None, cells):
        try:
            numbers.append(notation.read(cell))
        except InputError:
            continue
    return [number for number in numbers if not number.percent]
