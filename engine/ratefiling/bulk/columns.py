"""A table's columns as arrays, and the rows that must be read exactly."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ratefiling.filing.rows import LARGEST_BARE_RATIO
from ratefiling.findings import InputError
from ratefiling.formatting import Value
from ratefiling.formula.vector.estimates import DIGITS_KEPT, is_faithful
from ratefiling.formula.vector.masks import Mask, both, either, recode, settled
from ratefiling.rules.model import Bounds

Array = NDArray[Any]

BLANK = -1
_UNREADABLE = -2
_SMALLEST = 1e-30
_PLAIN = re.compile(r"(?:-?[0-9]{1,20}+(?:\.[0-9]{1,20}+)?+)?+")
_ALL_PLAIN = re.compile(rf"(?:{_PLAIN.pattern}\n)*+")
_SURELY_FAITHFUL = 15


@dataclass(frozen=True, slots=True)
class Figures:
    """A column of numbers, NaN where blank. The cells that are `unread` were not plain decimals."""

    values: Array
    unread: Mask = False


@dataclass(frozen=True, slots=True)
class Coded:
    """A column of few distinct cells, as each row's place among them."""

    codes: Array
    cells: Sequence[str]


class Cells(Protocol):
    """A table's columns, by their place in the header, with an item for each row of data."""

    def figures(self, index: int) -> Figures: ...

    def coded(self, index: int) -> Coded: ...

    def names(self, index: int) -> Array:
        """Whole numbers, or an array of `str`."""


@dataclass(frozen=True, slots=True)
class ArrayColumn:
    """Values that have been read: floats with NaN for a blank, or codes with BLANK.

    `constant` is the number in every row, if they all have the same.
    """

    values: Array
    has_blanks: bool
    ceiling: float = 0.0
    signed: bool = False
    constant: Fraction | None = None


def blanks(values: Array) -> Array:
    return np.isnan(values) if values.dtype.kind == "f" else np.equal(values, BLANK)


def plain_figures(cells: Sequence[str]) -> Figures:
    """Read the decimals that a float holds faithfully, and leave every other cell unread."""
    count, text = len(cells), "\n".join(cells) + "\n"
    unread = np.zeros(count, bool)
    if text.count("\n") != count or not _ALL_PLAIN.fullmatch(text):
        unread = np.array([_PLAIN.fullmatch(cell) is None for cell in cells], bool)
        cells = ["" if odd else cell for cell, odd in zip(cells, unread.tolist(), strict=True)]
    values = np.fromiter(map(float, cells if all(cells) else [cell or "nan" for cell in cells]), float, count)
    long = np.flatnonzero(np.fromiter(map(len, cells), int, count) > _SURELY_FAITHFUL)
    shortest = map(repr, values[long].tolist())
    unread[long] = [cells[row] != form for row, form in zip(long.tolist(), shortest, strict=True)]
    return Figures(values, unread)


def code_cells(cells: Sequence[str]) -> Coded:
    places = {cell: place for place, cell in enumerate(dict.fromkeys(cells))}
    return Coded(np.fromiter(map(places.__getitem__, cells), np.int32, len(cells)), list(places))


def read_figures(figures: Figures, cell: Callable[[int], str], read: Callable[[str], Value | None]) -> Array:
    """Have `read` take the unread cells. One that is invalid, or that no float holds, becomes infinite."""

    def as_float(text: str) -> float:
        try:
            number = read(text) if text else None
        except InputError:
            return np.inf
        if not isinstance(number, Fraction):
            return np.nan
        return float(number) if is_faithful(number) else np.inf

    if settled(figures.unread) is False:
        return figures.values
    values = figures.values.astype(float)
    rows = np.flatnonzero(np.broadcast_to(figures.unread, values.shape))
    # Two stored numbers with the same text may differ in how they are shown, and so in what they mean.
    remembered = cache(as_float)
    values[rows] = [
        (remembered if type(text) is str else as_float)(text) for text in map(cell, rows.tolist())
    ]
    return values


def check_figures(values: Array, kind: str, bounds: Bounds | None) -> tuple[ArrayColumn, Mask]:
    """The column, and the rows that may break its declaration. A submitted figure has no `bounds`."""
    low, high = float(values.min()), float(values.max())
    has_blanks = bool(np.isnan(low))
    if has_blanks:
        low, high = float(np.fmin.reduce(values)), float(np.fmax.reduce(values))
    floors = [(-DIGITS_KEPT, False)]
    ceilings = [(DIGITS_KEPT, False)]
    odd: Mask = False
    if bounds is not None:
        floors += _ends(bounds.minimum, bounds.above)
        ceilings += _ends(bounds.maximum, bounds.below)
        if kind == "percent" and bounds.maximum is None and bounds.below is None:
            floors.append((-LARGEST_BARE_RATIO, True))
            ceilings.append((LARGEST_BARE_RATIO, True))
        if kind == "count" and values.dtype.kind == "f":
            odd = settled(np.floor(values) < values)
    for end, allowed in floors:
        if low < end or (low == end and not allowed):
            odd = either(odd, values < end if allowed else values <= end)
    for end, allowed in ceilings:
        if high > end or (high == end and not allowed):
            odd = either(odd, values > end if allowed else values >= end)
    if low < _SMALLEST and values.dtype.kind == "f":
        tiny = (values < _SMALLEST) & (values > -_SMALLEST)
        odd = either(odd, settled(both(tiny, values != 0)))
    if odd is not False:
        # An extreme figure would loosen the bound, or overflow, for the cases around it.
        values = np.where(odd, np.nan, values)
        low, high = float(np.fmin.reduce(values)), float(np.fmax.reduce(values))
    has_blanks = has_blanks or odd is not False
    constant = Fraction(repr(low)) if low == high and not has_blanks else None
    return ArrayColumn(values, has_blanks, max(high, -low), low < 0, constant), odd


def read_codes(coded: Coded, read: Callable[[str], int]) -> tuple[ArrayColumn, Mask]:
    """Have `read` take each distinct cell. Gives the column, and the rows that it refused."""

    def code(cell: str) -> int:
        try:
            return read(cell) if cell else BLANK
        except InputError:
            return _UNREADABLE

    meanings = np.array([code(cell) for cell in coded.cells], np.int32)
    values = recode(coded.codes, meanings.astype(np.int8 if meanings.max() < 2**7 else np.int32))
    lowest = values.min()
    return ArrayColumn(values, bool(lowest < 0)), lowest == _UNREADABLE and values == _UNREADABLE


def _ends(inclusive: Fraction | None, exclusive: Fraction | None) -> list[tuple[float, bool]]:
    """Each bound as a float, and whether a value equal to that float is surely allowed."""
    ends = [] if inclusive is None else [(float(inclusive), is_faithful(inclusive))]
    return ends if exclusive is None else [*ends, (float(exclusive), False)]
