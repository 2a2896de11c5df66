"""Cells gathered from any layout into one row for each case and period, each remembering its place."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from ratefiling.findings import Location
from ratefiling.tables.grid import Grid, check_extent
from ratefiling.tables.headers import Wanted
from ratefiling.tables.reshaping.years_across import PROJECTED, TOTAL


class Cell(NamedTuple):
    """`row` and `column` are its place in the source, and `header` is that column's."""

    text: str
    row: int
    column: int
    header: str | None = None


@dataclass(eq=False)
class Field:
    """A column of the result. `label` is the cell that names it, and `wanted` what it was taken for."""

    label: Cell
    wanted: Wanted | None = None
    is_line: bool = False


Record = dict[Field, Cell]


@dataclass
class Block:
    """The cells of one case: those with no period, and the others by period."""

    undated: Record = field(default_factory=dict)
    dated: dict[str, Record] = field(default_factory=dict)


@dataclass
class Reshaper:
    """`period` is the field that holds the periods. `clashes` are cells that give one value two ways."""

    period: Field
    fields: dict[Field, None] = field(default_factory=dict)
    blocks: dict[Hashable, Block] = field(default_factory=dict)
    clashes: list[tuple[Field, Cell, Cell]] = field(default_factory=list)

    def add(self, owner: Hashable, period: Cell | None, into: Field, cell: Cell) -> None:
        self.fields[into] = None
        block = self.blocks.setdefault(owner, Block())
        record = block.undated
        if period is not None:
            record = block.dated.setdefault(period.text, {self.period: period})
        first = record.get(into)
        if first is None or not first.text:
            record[into] = cell
        elif cell.text not in ("", first.text) and into.wanted is not None and not _is_label(into):
            self.clashes.append((into, first, cell))

    def mark_projected(self, into: Field) -> None:
        """Where the header calls any period projected, say of each whether it is."""
        dated = [
            (owner, each[self.period])
            for owner, block in self.blocks.items()
            for each in block.dated.values()
        ]
        if any(period.text.endswith(PROJECTED) for _, period in dated):
            for owner, period in dated:
                if period.text != TOTAL:
                    answer = "yes" if period.text.endswith(PROJECTED) else "no"
                    self.add(owner, period, into, period._replace(text=answer))

    def reshaped(self, source: Grid, years: Mapping[str, str]) -> "ReshapedGrid":
        """`years` gives the text to read for each period."""
        blocks = self.blocks.values()
        dated = any(period != TOTAL for block in blocks for period in block.dated)
        fields = [*[self.period] * dated, *self.fields]
        records = [record for block in blocks for record in self._records(block, dated)]
        check_extent(len(records), len(fields), sum(map(len, records)), source.file, source.sheet)
        cells = [{each: each.label for each in fields}, *records]
        rows = [[record[each].text if each in record else "" for each in fields] for record in cells]
        for row in rows[1:] if dated else ():
            row[0] = years.get(row[0], row[0])
        return ReshapedGrid(
            source.file, rows, source.sheet, source.delimiter, source=source, fields=fields, cells=cells
        )

    def _records(self, block: Block, dated: bool) -> list[Record]:
        """A value with no period holds for each of them, but an amount with none is their total."""
        records = {
            period: record
            for period, record in block.dated.items()
            if any(cell.text for each, cell in record.items() if each is not self.period)
        }
        total = records.pop(TOTAL, {})
        if not dated or not records:
            whole = block.undated | total
            return [whole] if any(cell.text for each, cell in whole.items() if not _is_label(each)) else []
        shared = {}
        for each, cell in block.undated.items():
            if each.wanted is None or not each.wanted.additive:
                shared[each] = cell
            elif cell.text:
                total = {self.period: cell._replace(text=TOTAL), each: cell} | total
        for record in records.values():
            for each, cell in shared.items():
                if each not in record or not record[each].text:
                    record[each] = cell
                elif cell.text not in ("", record[each].text) and each.wanted is not None:
                    self.clashes.append((each, record[each], cell))
        labels = {each: cell for each, cell in shared.items() if _is_label(each)}
        return [*records.values(), *[labels | total] * bool(total)]


def _is_label(each: Field) -> bool:
    return each.wanted is not None and each.wanted.kind == "text"


@dataclass(kw_only=True)
class ReshapedGrid(Grid):
    """Row 0 holds the labels. Every location is that of the cell in the `source`."""

    is_reshaped: ClassVar[bool] = True

    source: Grid
    fields: list[Field]
    cells: list[Record]

    def noun(self, index: int) -> str:
        return "line" if self.fields[index].is_line else "column"

    def row_number(self, row: int) -> int:
        return self.source.row_number(self._anchor(row).row)

    def locate(self, row: int, column: int | None = None, header: str | None = None) -> Location:
        cell = None if column is None else self.cells[row].get(self.fields[column])
        if cell is None:
            cell = self._anchor(row)
            return self.source.locate(cell.row, cell.column, header or (cell.header if row else None))
        return self.source.locate(cell.row, cell.column, (cell.header if row else None) or header)

    def _anchor(self, row: int) -> Cell:
        """The cell that stands for a whole row: its first figure."""
        cells = self.cells[row]
        figures = (cell for each, cell in cells.items() if row and each.wanted and each.wanted.number_kind)
        return next(figures, None) or min(cells.values(), key=lambda cell: (cell.row, cell.column))
