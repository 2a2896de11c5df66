"""A long table held by column, which is smaller and several times quicker to read whole than by row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from operator import itemgetter
from typing import cast, overload

from ratefiling.tables.grid import Grid

BLOCK_ROWS = 200
# No cell may hold this.
SEPARATOR = "\0"


class _Labels(dict[str, str]):
    """A column that repeats itself. It keeps one copy of each cell, found by the way that it was written."""

    def __init__(self) -> None:
        self.cells: list[str] = []

    def __missing__(self, written: str) -> str:
        return self.setdefault(written, written.strip())

    def add(self, block: Sequence[str]) -> None:
        self.cells += itemgetter(*block)(self) if len(block) > 1 else [self[block[0]]]

    def cell(self, row: int) -> str:
        return self.cells[row]

    def select(self, rows: Sequence[int]) -> list[str]:
        if isinstance(rows, range) and rows.step == 1:
            return self.cells[rows.start : rows.stop]
        return list(map(self.cells.__getitem__, rows))

    def joined(self) -> str:
        return "\n".join(["", *self.values(), ""])


class _Packed:
    """A column whose cells differ. Each block is one text, which takes a sixth of the room of its cells."""

    def __init__(self) -> None:
        self.blocks: list[str] = []
        self._latest: tuple[int, list[str]] = (-1, [])

    def add(self, block: Sequence[str]) -> None:
        self.blocks.append(SEPARATOR.join(map(str.strip, block)))

    def cell(self, row: int) -> str:
        number, place = divmod(row, BLOCK_ROWS)
        if self._latest[0] != number:
            self._latest = number, self.blocks[number].split(SEPARATOR)
        return self._latest[1][place]

    def select(self, rows: Sequence[int]) -> list[str]:
        if isinstance(rows, range) and rows.step == 1:
            first, skipped = divmod(rows.start, BLOCK_ROWS)
            blocks = self.blocks[first : (rows.stop - 1) // BLOCK_ROWS + 1]
            return SEPARATOR.join(blocks).split(SEPARATOR)[skipped : skipped + len(rows)]
        if len(rows) < BLOCK_ROWS * len(self.blocks) / 10:
            return list(map(self.cell, rows))
        return list(map(SEPARATOR.join(self.blocks).split(SEPARATOR).__getitem__, rows))

    def joined(self) -> str:
        return "\n".join(["", *self.blocks, ""]).replace(SEPARATOR, "\n")


class _Rows(Sequence[list[str]]):
    """Each row is built when it is first read, and then kept, so that it can be edited."""

    def __init__(self, columns: Sequence[_Labels | _Packed], built: dict[int, list[str]], count: int) -> None:
        self.columns, self.built, self.numbers = columns, built, range(count)

    def __len__(self) -> int:
        return len(self.numbers)

    @overload
    def __getitem__(self, row: int) -> list[str]: ...

    @overload
    def __getitem__(self, row: slice) -> list[list[str]]: ...

    def __getitem__(self, row: int | slice) -> list[str] | list[list[str]]:
        if isinstance(row, slice):
            return [self[each] for each in self.numbers[row]]
        if (row := self.numbers[row]) not in self.built:
            self.built[row] = [column.cell(row) for column in self.columns]
        return self.built[row]


@dataclass
class _ColumnGrid(Grid):
    """`ragged` has the width of each row that has another. Once a cell has `moved`, only the rows hold it."""

    columns: Sequence[_Labels | _Packed] = ()
    ragged: dict[int, int] = field(default_factory=dict)

    def _has(self, index: int) -> bool:
        return index < len(self.columns) and not self.moved

    def cell(self, row: int, column: int) -> str:
        return self.columns[column].cell(row) if self._has(column) else super().cell(row, column)

    def column(self, index: int, rows: Sequence[int]) -> list[str]:
        return self.columns[index].select(rows) if self._has(index) else super().column(index, rows)

    def joined(self, index: int, rows: Sequence[int]) -> str:
        return self.columns[index].joined() if self._has(index) else super().joined(index, rows)

    def widths(self, start: int) -> set[int]:
        ragged = [width for row, width in self.ragged.items() if row >= start]
        return {*ragged, len(self.columns)} if len(ragged) < self.height - start else set(ragged)

    def of_other_widths(self, widths: range, rows: Sequence[int]) -> list[int]:
        if len(self.columns) in widths:
            rows = list(filter(self.ragged.__contains__, rows)) if self.ragged else ()
        return super().of_other_widths(widths, rows)


def by_column(
    first: list[list[str]], blocks: Iterable[list[list[str]]], width: int, file: str, delimiter: str
) -> Grid:
    """The grid of these blocks of rows, most of which have `width` cells. Each cell is stripped."""
    samples = zip(*(cells for cells in first if len(cells) == width), strict=True)
    columns = [_Packed() if 2 * len(set(cells)) > len(cells) else _Labels() for cells in samples]
    ragged: dict[int, list[str]] = {}
    count = 0
    for block in chain([first], blocks):
        if set(map(len, block)) != {width}:
            for row, cells in enumerate(block):
                if len(cells) != width:
                    ragged[count + row] = list(map(str.strip, cells))
                    block[row] = (cells + [""] * width)[:width]
        for column, written in zip(columns, zip(*block, strict=True), strict=True):
            column.add(written)
        count += len(block)
    widths = {row: len(cells) for row, cells in ragged.items()}
    rows = cast("list[list[str]]", _Rows(columns, ragged, count))
    return _ColumnGrid(file, rows, delimiter=delimiter, columns=columns, ragged=widths)
