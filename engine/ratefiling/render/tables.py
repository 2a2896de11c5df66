"""A table of text that is ready to print, and how it is fitted to the width of a page."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median_high
from typing import Literal

from ratefiling.render.charts import FULL_WIDTH, text_width

BLANK = "–"

Density = Literal["regular", "close", "compact", "dense"]

# The sizes of type, in points, that page.css gives to each density.
POINTS: dict[Density, float] = {"regular": 9, "close": 9, "compact": 8.3, "dense": 7.4}
_MOST_PADDED = 4
_MOST_LINES_KEPT_WHOLE = 12
_PADDING, _INSET = 8, 6
# Text wider than this wraps.
_WIDEST_TEXT = 150
_MOST_HEAD_LINES = 4
# Half the page, less the gutter. The outer columns have no padding on one side.
_HALF_WIDTH = FULL_WIDTH / 2 - 20 + _PADDING
_LONG_WORD = re.compile(r"\S{26}")


@dataclass(frozen=True, slots=True)
class Column:
    """A column of `figures` aligns right and never wraps. `width`, in percent, is set by `panels`."""

    label: str
    figures: bool = False
    strong: bool = False
    width: float = 0

    @property
    def classes(self) -> str:
        return ("n " * self.figures + "strong" * self.strong).rstrip()


@dataclass(frozen=True, slots=True)
class Cell:
    """A cell of several lines, with a `note` beneath them in small type."""

    lines: tuple[str, ...]
    note: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    """A `heading` row has one cell, which spans the table."""

    cells: tuple[str | Cell, ...]
    style: Literal["", "total", "strong", "muted", "marked", "shaded", "heading"] = ""


@dataclass(frozen=True, slots=True)
class Table:
    """Consecutive tables of `half` width stand side by side. One that is `fit` is no wider than its text."""

    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    caption: str = ""
    note: str = ""
    density: Density = "regular"
    width: Literal["full", "narrow", "half", "fit"] = "full"

    @property
    def is_short(self) -> bool:
        """Whether the table should be kept on one page."""
        return sum(3 if Cell in map(type, row.cells) else 1 for row in self.rows) <= _MOST_LINES_KEPT_WHOLE


@dataclass(frozen=True, slots=True)
class Field:
    """A column with its cells, for building a table a column at a time."""

    column: Column
    cells: tuple[str, ...]

    @property
    def is_shared(self) -> bool:
        return len(set(self.cells)) == 1

    @property
    def is_empty(self) -> bool:
        return all(cell in (BLANK, "") for cell in self.cells)


def from_fields(
    fields: Sequence[Field], caption: str = "", note: str = "", density: Density = "regular"
) -> Table:
    rows = tuple(map(Row, zip(*(each.cells for each in fields), strict=True)))
    return Table(tuple(each.column for each in fields), rows, caption, note, density)


def aligned(numbers: Sequence[str]) -> tuple[str, ...]:
    """Formatted numbers, padded to the same decimals. One very long number does not stretch the rest."""
    counts = [_decimals(text) for text in numbers if text != BLANK]
    usual = median_high(counts or [0])
    most = max((count for count in counts if count <= usual + _MOST_PADDED), default=0)
    return tuple(text if text == BLANK else _padded(text, most) for text in numbers)


def _decimals(text: str) -> int:
    return len(text.removesuffix("%").partition(".")[2])


def _padded(text: str, decimals: int) -> str:
    number = text.removesuffix("%")
    point = "." if decimals and "." not in number else ""
    return number + point + "0" * (decimals - _decimals(text)) + text[len(number) :]


def is_unbroken(text: str) -> bool:
    """Whether a word is so long that it must break anywhere, or push its table off the page."""
    return _LONG_WORD.search(text) is not None


def panels(table: Table, repeated: int = 1) -> tuple[Table, ...]:
    """The table in as few parts as fit the page's width, with each column measured.

    The first `repeated` columns are in every part.
    """
    needs = [_need(table, index) for index in range(len(table.columns))]
    room = FULL_WIDTH - sum(needs[:repeated])
    others = range(repeated, len(needs))
    groups = _packed(others, needs, room)
    # The least room that takes no more parts spreads the columns evenly among them.
    while len(groups) > 1 and room > 0 and len(evener := _packed(others, needs, room - 10)) == len(groups):
        groups, room = evener, room - 10
    return tuple(
        _panel(table, [*range(repeated), *group], needs, number, len(groups))
        for number, group in enumerate(groups, 1)
    )


def halved(table: Table) -> Table | None:
    """The table measured for half the page's width, if it fits there."""
    needs = [_need(table, index) for index in range(len(table.columns))]
    if sum(needs) > _HALF_WIDTH:
        return None
    columns = (
        replace(each, width=round(need / sum(needs) * 100, 2))
        for each, need in zip(table.columns, needs, strict=True)
    )
    return replace(table, columns=tuple(columns), width="half")


def column_widths(table: Table, room: float) -> list[float]:
    """Each column's width in points, for a format that cannot measure them. Text gives way to figures."""
    room *= {"narrow": 0.62, "half": 0.5}.get(table.width, 1)
    if table.columns[0].width:
        return [room * column.width / 100 for column in table.columns]
    needs = [_need(table, index) for index in range(len(table.columns))]
    spare = (min(max(sum(needs), room / 2), room) if table.width == "fit" else room) - sum(needs)
    shares = [need / 4 if column.figures else need for column, need in zip(table.columns, needs, strict=True)]
    return [need + spare * share / sum(shares) for need, share in zip(needs, shares, strict=True)]


def _need(table: Table, index: int) -> float:
    column, size = table.columns[index], POINTS[table.density]
    cells = {row.cells[index] for row in table.rows if row.style != "heading"}
    lines = (line for cell in cells for line in ((cell,) if isinstance(cell, str) else cell.lines))
    body = max((text_width(line, size) for line in lines), default=0)
    words = [text_width(word, size) for word in column.label.replace("-", "- ").split()]
    head = max([*words, text_width(column.label, size) * 1.25 / _MOST_HEAD_LINES])
    # Text that follows figures is set in from them.
    inset = _INSET if index and table.columns[index - 1].figures and not column.figures else 0
    return (
        inset + max(body if column.figures else min(body, _WIDEST_TEXT), min(head, _WIDEST_TEXT)) + _PADDING
    )


def _packed(indexes: range, needs: list[float], room: float) -> list[list[int]]:
    groups: list[list[int]] = [[]]
    for index in indexes:
        if groups[-1] and sum(needs[each] for each in [*groups[-1], index]) > room:
            groups.append([])
        groups[-1].append(index)
    return groups


def _panel(table: Table, indexes: list[int], needs: list[float], number: int, count: int) -> Table:
    spare = (FULL_WIDTH - sum(needs[index] for index in indexes)) / len(indexes)
    columns = tuple(
        replace(table.columns[index], width=round((needs[index] + spare) / FULL_WIDTH * 100, 2))
        for index in indexes
    )
    rows = tuple(
        row if row.style == "heading" else Row(tuple(row.cells[index] for index in indexes), row.style)
        for row in table.rows
    )
    caption = f"{table.caption} ({number} of {count})" if count > 1 and table.caption else table.caption
    return replace(table, columns=columns, rows=rows, caption=caption)
