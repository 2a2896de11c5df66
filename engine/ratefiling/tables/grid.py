"""A grid of cells. Every cell is text; subclasses of `str` mark stored numbers and unsaved formulas."""

import re
from array import array
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from decimal import Context
from fractions import Fraction
from functools import lru_cache
from itertools import islice
from operator import itemgetter
from typing import ClassVar, NamedTuple, Self

from ratefiling import limits
from ratefiling.findings import Location, refusal


class NumberFormat(NamedTuple):
    """How a spreadsheet shows a number.

    `decimals` is the place of the last digit shown, in the value's own terms, and None where the
    format fixes none. An `abbreviated` number is shown in thousands or millions but stored in full.
    A date may be shown as its `year` alone.
    """

    decimals: int | None = None
    percent: bool = False
    abbreviated: bool = False
    year: bool = False


GENERAL = NumberFormat()


class Stored(str):
    """A number that a program stored, so that its point is a decimal point in any locale."""

    shown: NumberFormat = GENERAL
    exact: Fraction | None = None

    @classmethod
    def from_fraction(cls, value: Fraction) -> Self:
        cell = cls(Context(prec=limits.NUMBER_DIGITS // 2).divide(value.numerator, value.denominator))
        cell.exact = value
        return cell

    @classmethod
    def from_sheet(cls, number: float, shown: NumberFormat = GENERAL) -> Self:
        # A spreadsheet keeps 15 digits of what is typed. Any beyond them are the float's error.
        cell = cls(f"{number:.15g}")
        if shown is not GENERAL:
            cell.shown = shown
        return cell


class Unsaved(str):
    """A formula whose value was never saved."""


UNSAVED = Unsaved("=")

_ERROR_VALUE = re.compile(
    r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!|FIELD!|BLOCKED!|GETTING_DATA)|Err:\d+"
)


def cell_fault(cell: str) -> str | None:
    """Why the cell holds no value of any kind, if a spreadsheet left it so."""
    if isinstance(cell, Unsaved):
        return "This formula has no saved value. Open the workbook in Excel, let it calculate, and save it."
    if _ERROR_VALUE.fullmatch(cell):
        return f"This cell holds the error {cell}. Fix its formula."
    if cell.startswith("###") and not cell.strip("#"):
        return "This cell holds only # signs. Widen its column in the spreadsheet and save it again."
    return None


_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_DIGITS = re.compile(r"[0#?](?:[0#?,]*[0#?])?(?:\.(0*)[#?]*)?(,*)|\.(0+)")


@lru_cache(maxsize=512)
def number_format(code: str) -> NumberFormat:
    """The meaning of a format code such as `#,##0.00`, for positive numbers."""
    if code == "0.00%":
        # Excel gives this format to whoever types 83.8%, so its last zero may not be the person's.
        return NumberFormat(3, percent=True)
    positive = _LITERALS.sub("", code[:255]).partition(";")[0]
    if positive.strip().lower() == "yyyy":
        return NumberFormat(year=True)
    digits = _DIGITS.search(positive)
    if digits is None or "e" in positive.lower() or "/" in positive:
        return GENERAL
    percent, commas = "%" in positive, len(digits[2] or "")
    return NumberFormat(len(digits[1] or digits[3] or "") + 2 * percent - 3 * commas, percent, commas > 0)


class Merge(NamedTuple):
    """A block of merged cells, counted from 0 with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    """Rows of cells without spaces around them, the first row at index 0. Rows may differ in length.

    `delimiter` is set for a text file and `sheet` for a workbook. Where `is_frame`, advice is
    worded for a Python caller. `moved` gives the row that a cell was copied from, by its row and column.
    `figures` keeps the columns that `Notation.column` has read.
    """

    is_frame: ClassVar[bool] = False
    is_reshaped: ClassVar[bool] = False

    file: str
    rows: list[list[str]]
    sheet: str | None = None
    delimiter: str | None = None
    merges: Sequence[Merge] = ()
    hidden_rows: frozenset[int] = frozenset()
    moved: dict[tuple[int, int], int] = field(default_factory=dict)
    figures: dict[Hashable, "array[float]"] = field(default_factory=dict, compare=False)

    @property
    def height(self) -> int:
        return len(self.rows)

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def column(self, index: int, rows: Sequence[int]) -> list[str]:
        try:
            return list(map(itemgetter(index), map(self.rows.__getitem__, rows)))
        except IndexError:
            return [cells[index] if index < len(cells) else "" for cells in map(self.rows.__getitem__, rows)]

    def widths(self, start: int) -> set[int]:
        """How many cells the rows have, from `start` down."""
        return set(map(len, self.rows[start:]))

    def joined(self, index: int, rows: Sequence[int]) -> str:
        """For a quick search: these cells of a column and perhaps others, each between line feeds."""
        return "\n".join(["", *self.column(index, rows), ""])

    def of_other_widths(self, widths: range, rows: Sequence[int]) -> list[int]:
        """Those of the rows whose number of cells is none of these."""
        return [row for row in rows if len(self.rows[row]) not in widths]

    def distinct(self, index: int, rows: Sequence[int], most: int) -> list[str]:
        """The first `most` different cells of a column that are not blank."""
        return list(islice(filter(None, dict.fromkeys(self.column(index, rows))), most))

    def noun(self, index: int) -> str:
        """What the column is in the user's own file."""
        return "column"

    def is_numeric(self, index: int) -> bool:
        """Whether the column's type guarantees that it holds only stored numbers."""
        return False

    def row_name(self, row: int) -> str:
        """The name of a row that has none in its cells."""
        return f"Row {self.row_number(row)}"

    def row_number(self, row: int) -> int:
        """The row's number as its user would count it."""
        return row + 1

    def locate(self, row: int, column: int | None = None, header: str | None = None) -> Location:
        if self.sheet is None:
            return Location(self.file, row + 1, header)
        sheet = self.sheet if self.sheet.isidentifier() else "'" + self.sheet.replace("'", "''") + "'"
        return Location(self.file, row + 1, header, f"{sheet}!{column_letters(column or 0)}{row + 1}")


def column_letters(column: int) -> str:
    """`A` for 0, `AA` for 26."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def check_extent(rows: int, columns: int, filled: int, file: str, sheet: str | None) -> None:
    """Refuse a rectangle that is too large, or that is out of all proportion to the cells `filled` in it."""
    most = min(limits.SHEET_CELLS, max(limits.SPARSE_SHEET_CELLS, limits.SHEET_SPARSENESS * filled))
    if rows * columns > most or rows > limits.TABLE_ROWS or columns > limits.TABLE_COLUMNS:
        raise refusal(
            f"This reaches to row {rows:,} and column {columns:,}, past the limit of {most:,} cells. "
            "Delete stray cells far from the table, choose another sheet, or save the table as CSV.",
            Location(file, cell=sheet),
        )
