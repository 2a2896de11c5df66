"""A pandas DataFrame as a table. Its headers and cells are read by the same rules as a file's."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ratefiling.findings import Location, refusal
from ratefiling.phrases import printable
from ratefiling.tables.columns import bind_header
from ratefiling.tables.data_rows import Body
from ratefiling.tables.filters import RowFilter
from ratefiling.tables.grid import Grid, Stored
from ratefiling.tables.headers import Wanted, matcher_for
from ratefiling.tables.layouts import Layout, find_layout, reshape
from ratefiling.tables.reshaping.lines_down import SEARCHED_ROWS
from ratefiling.tables.spelling import key
from ratefiling.tables.table import DataTable, build_table

FRAME_NAME = "DataFrame"

_NARROW_FLOATS = {2: np.float16, 4: np.float32}


def read_frame(
    frame: pd.DataFrame,
    wanted: Sequence[Wanted],
    *,
    name: str = FRAME_NAME,
    where: Sequence[RowFilter] = (),
    layout: Layout | None = None,
    ignore_columns: Sequence[str] = (),
) -> DataTable:
    """Find the wanted columns in a frame, which messages call `name`. No row is taken for a note or total.

    A level of the index counts as a column when it has a wanted column's name, or a mapped or filtered
    header, that no column has.
    """
    if not isinstance(frame, pd.DataFrame):
        message = (
            f"The cases are a {type(frame).__name__}. Pass a pandas DataFrame, with a column for each input."
        )
        raise refusal(message, Location(name))
    headers, series = list(map(_header, frame.columns)), [column for _, column in frame.items()]
    sought = {key(column.header or column.name) for column in wanted} | {key(each.header) for each in where}
    for level, label in enumerate(frame.index.names):
        if label is not None and key(str(label)) in sought.difference(map(key, headers)):
            headers.append(str(label))
            series.append(pd.Series(frame.index.get_level_values(level)))
    grid = FrameGrid(name, headers, series, frame.index)
    matcher = matcher_for(tuple(wanted))
    header = bind_header(grid, 0, matcher, laid_out=False, ignore_columns=ignore_columns)
    has_figures = any(column.wanted.number_kind for column in header.columns.values())
    doubtful = layout or not has_figures or any(finding.severity == "error" for finding in header.findings)
    if doubtful and find_layout(_spread(frame.iloc[:SEARCHED_ROWS], name), matcher, header, layout):
        source = _spread(frame, name)
        if found := find_layout(source, matcher, header, layout):
            reshaped = reshape(
                source, found, matcher, layout, [each.header for each in where], ignore_columns
            )
            table = build_table(*reshaped, totals=True, where=where)
            return replace(table, grid=_ReshapedFrame(table.grid))
    return build_table(grid, header, Body(range(1, grid.height)), totals=False, where=where)


def _spread(frame: pd.DataFrame, name: str) -> "FrameGrid":
    """The frame with every cell as text, and an index of labels as its first columns."""
    levels = [] if frame.index.dtype.kind in "iu" else range(frame.index.nlevels)
    headers = [_header(frame.index.names[level] or "") for level in levels] + list(
        map(_header, frame.columns)
    )
    series = [pd.Series(frame.index.get_level_values(level)) for level in levels]
    series += [column for _, column in frame.items()]
    grid = FrameGrid(name, headers, series, frame.index)
    grid.rows += map(list, zip(*map(as_cells, series), strict=True))
    return grid


def frame_column(table: DataTable, name: str) -> "pd.Series[Any]":
    """A column of a table from `read_frame`, in its own dtype, with an item for each of the table's rows."""
    assert isinstance(table.grid, FrameGrid)
    return table.grid.series(table.columns[name].index, table.rows)


def frame_index(table: DataTable) -> "pd.Index[Any]":
    """The index labels of the rows of a table from `read_frame`."""
    assert isinstance(table.grid, FrameGrid)
    return table.grid.index[_positions(table.rows)]


def _positions(rows: Sequence[int]) -> slice | NDArray[np.intp]:
    """Rows of the grid as positions in the frame. A slice avoids a copy."""
    return slice(rows.start - 1, rows.stop - 1) if isinstance(rows, range) else np.array(rows, int) - 1


class FrameGrid(Grid):
    """Row 0 holds the headers. A cell becomes text only when it is read, so a large frame is not copied."""

    is_frame = True

    def __init__(
        self, name: str, headers: list[str], columns: "Sequence[pd.Series[Any]]", index: "pd.Index[Any]"
    ) -> None:
        super().__init__(name, [headers])
        self.index = index
        self._columns = columns
        self._arrays = [(column.array, _narrow_float(column)) for column in columns]

    @property
    def height(self) -> int:
        return len(self.index) + 1

    def cell(self, row: int, column: int) -> str:
        if row < len(self.rows):
            return super().cell(row, column)
        array, narrow = self._arrays[column]
        return _cell(array[row - 1], narrow)

    def column(self, index: int, rows: Sequence[int]) -> list[str]:
        return super().column(index, rows) if len(self.rows) > 1 else as_cells(self.series(index, rows))

    def distinct(self, index: int, rows: Sequence[int], most: int) -> list[str]:
        if not self.is_numeric(index):
            return super().distinct(index, rows, most)
        return as_cells(self.series(index, rows).dropna().drop_duplicates().iloc[:most])

    def series(self, index: int, rows: Sequence[int]) -> "pd.Series[Any]":
        return self._columns[index].iloc[_positions(rows)]

    def is_numeric(self, index: int) -> bool:
        return self._columns[index].dtype.kind in "biuf"

    def row_number(self, row: int) -> int:
        return row

    def row_name(self, row: int) -> str:
        return self._label(row) if self.index.is_unique else super().row_name(row)

    def locate(self, row: int, column: int | None = None, header: str | None = None) -> Location:
        if row == 0:
            return Location(self.file, column=header)
        return Location(self.file, row, header, f"row {row} (index {printable(self._label(row))})")

    def _label(self, row: int) -> str:
        # Iterating gives Python's own numbers, which a tuple prints plainly. Indexing gives NumPy's.
        return str(next(iter(self.index[row - 1 : row])))


class _ReshapedFrame(FrameGrid):
    """A frame in another layout, as a frame of rows whose locations are those of the original."""

    def __init__(self, reshaped: Grid) -> None:
        rows = range(1, reshaped.height)
        columns = [
            pd.Series(reshaped.column(index, rows), dtype=object) for index in range(len(reshaped.rows[0]))
        ]
        super().__init__(reshaped.file, reshaped.rows[0], columns, pd.RangeIndex(len(rows)))
        self._reshaped, self.moved = reshaped, reshaped.moved

    def locate(self, row: int, column: int | None = None, header: str | None = None) -> Location:
        return self._reshaped.locate(row, column, header)


def as_cell(value: object) -> str:
    """A Python, NumPy or pandas value as the text of a cell. A float stands for its shortest decimal form."""
    if isinstance(value, str):
        return value if isinstance(value, Stored) else str(value).strip()
    if value is None or value is pd.NA or value is pd.NaT:
        return ""
    if isinstance(value, bool | np.bool_):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float | np.floating):
        return "" if np.isnan(value) else Stored(str(value).removesuffix(".0"))
    if isinstance(value, int | np.integer):
        return Stored(Decimal(int(value)))
    if isinstance(value, Decimal):
        return "" if value.is_nan() else Stored(value)
    if isinstance(value, Fraction):
        return Stored.from_fraction(value)
    return str(value)


def as_cells(column: "pd.Series[Any]") -> list[str]:
    narrow = _narrow_float(column)
    return [_cell(value, narrow) for value in column.tolist()]


def _cell(value: object, narrow: type[Any] | None) -> str:
    # pandas widens a float32 as it hands it over, and 0.1 would come out as 0.10000000149.
    return as_cell(narrow(value) if narrow and isinstance(value, float) else value)


def _narrow_float(column: "pd.Series[Any]") -> type[Any] | None:
    dtype = column.dtype.categories.dtype if isinstance(column.dtype, pd.CategoricalDtype) else column.dtype
    return _NARROW_FLOATS.get(getattr(dtype, "itemsize", 0)) if dtype.kind == "f" else None


def _header(name: object) -> str:
    return " ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name).strip()
