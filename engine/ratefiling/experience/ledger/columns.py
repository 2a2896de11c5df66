"""A table's columns read whole. Each distinct cell is parsed once, and errors are grouped by cause."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from ratefiling.experience.assumptions import comparable
from ratefiling.experience.ledger.amounts import Amounts, Array, coded
from ratefiling.filing.columns import Translation
from ratefiling.filing.rows import Row, read_row
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.phrases import counted, first_few, quoted
from ratefiling.remedies import Remedy
from ratefiling.rules.model import Rule
from ratefiling.tables.grid import Grid, Stored
from ratefiling.tables.notation import Notation
from ratefiling.tables.numbers import USUAL_SCALE
from ratefiling.tables.table import DataTable

MOST_LISTED = 8


@dataclass(frozen=True, slots=True)
class Figures:
    """A column of numbers, with zero where a cell is `blank` or has one of the `faults`, by position."""

    amounts: Amounts
    blank: Array
    faults: Mapping[int, str]


@dataclass(frozen=True, slots=True)
class Values:
    """A column that is never added. `codes` has each row's place in `rows`, or -1 for a blank.

    Cells that mean the same share a code. `rows` has the first of each, read as a row of one cell.
    """

    codes: Array
    rows: Sequence[Row]
    table: DataTable


def read_figures(grid: Grid, index: int, rows: Array, notation: Notation, any_sign: bool) -> Figures:
    """With `any_sign`, a cell may have a dollar or a percent sign whatever the column's kind."""
    floats = np.frombuffer(notation.column(grid, index))[rows]
    blank, others = np.isnan(floats), np.flatnonzero(np.isinf(floats))
    units = np.rint(np.where(np.isfinite(floats), floats, 0) * USUAL_SCALE).astype(np.int64)
    common = int(np.gcd.reduce(units, initial=USUAL_SCALE))
    amounts = Amounts(units // common, USUAL_SCALE // common)
    if not len(others):
        return Figures(amounts, blank, {})
    # A stored number and typed text may have the same characters and different meanings.
    cells = grid.column(index, rows[others].tolist())
    keys = [(cell, (cell.shown, cell.exact) if isinstance(cell, Stored) else None) for cell in cells]
    codes, distinct = coded(keys)
    read = [_figure(cell, notation, any_sign) for cell, _ in distinct]
    parsed = Amounts.of([Fraction() if isinstance(each, str) else each for each in read])[codes]
    results = zip(others.tolist(), map(read.__getitem__, codes.tolist()), strict=True)
    faults = {row: each for row, each in results if isinstance(each, str)}
    return Figures(amounts + parsed.totals(others, len(rows)), blank, faults)


def _figure(cell: str, notation: Notation, any_sign: bool) -> Fraction | str:
    if any_sign and ("%" in cell or "$" in cell):
        notation = replace(notation, kind="percent" if "%" in cell else "money")
    try:
        return notation.read(cell).value
    except InputError as error:
        return str(error)


class Columns:
    """The rows of a table that its filters kept. A `position` counts among those rows."""

    def __init__(self, rule: Rule, table: DataTable, translations: Mapping[str, Translation]) -> None:
        self.rule, self.table, self.translations = rule, table, translations
        self.count = len(table.rows)
        self.problems: list[Finding] = []
        self._figures: dict[str, Figures] = {}
        self._values: dict[str, Values] = {}

    @cached_property
    def indexes(self) -> Array:
        """Each row's index in the grid."""
        return np.array(self.table.rows, np.int64)

    def figures(self, name: str) -> Figures:
        if name not in self._figures:
            self._figures[name] = self.read(name, self.indexes)
        return self._figures[name]

    def read(self, name: str, rows: Array) -> Figures:
        """A column's numbers in any rows of the grid."""
        column = self.table.columns[name]
        any_sign = column.wanted.kind == "number" and not column.wanted.additive
        return read_figures(self.table.grid, column.index, rows, self.table.notations[name], any_sign)

    def amounts(self, name: str, needed: Array, blank_advice: str | None) -> Amounts:
        """A column's numbers. A `needed` cell must be one, or blank where there is no `blank_advice`."""
        figures = self.figures(name)
        faults = [position for position in figures.faults if needed[position]]
        if faults:
            self.report(figures.faults[faults[0]], name, faults)
        if blank_advice is not None:
            message = f"This is blank, and a blank is never read as zero. {blank_advice}"
            self.report(message, name, np.flatnonzero(figures.blank & needed))
        return figures.amounts

    def values(self, name: str) -> Values:
        if name not in self._values:
            header = replace(self.table.header, columns={name: self.table.columns[name]})
            alone = replace(self.table, header=header)
            codes, cells = coded(self.table.cells(name))
            firsts = agreement(codes, codes, len(cells))[0].tolist()
            rows = [self.row(alone, position) for position in firsts]
            places: dict[object, tuple[int, Row]] = {}
            meanings = [
                places.setdefault(_meaning(row, cell), (len(places), row))[0] if cell else -1
                for row, cell in zip(rows, cells, strict=True)
            ]
            self._values[name] = Values(np.array(meanings)[codes], [row for _, row in places.values()], alone)
        return self._values[name]

    def checked_values(self, name: str, needed: Array) -> Values:
        """As `values`, with an error for the `needed` cells that cannot be read."""
        values = self.values(name)
        faulty = [code for code, row in enumerate(values.rows) if _errors(row)]
        if len(positions := np.flatnonzero(np.isin(values.codes, faulty) & needed)):
            self.report(_errors(values.rows[values.codes[positions[0]]])[0].message, name, positions)
        return values

    def row(self, table: DataTable, position: int) -> Row:
        return read_row(self.rule, table, self.table.rows[position], self.translations)

    def quoted(self, position: int, name: str) -> str:
        return quoted(self.table.cell(self.table.rows[position], name))

    def locate(self, position: int, name: str | None = None) -> Location:
        return self.table.locate(self.table.rows[position], name)

    def listed(self, positions: Sequence[int] | Array) -> str:
        """`4, 9 and 460 more`."""
        numbers = [str(self.table.grid.row_number(self.table.rows[at])) for at in positions[:MOST_LISTED]]
        return some_of(numbers, len(positions))

    def report(
        self, message: str, name: str | None, positions: Sequence[int] | Array, remedy: Remedy | None = None
    ) -> None:
        """One error for all these rows, at the first of them."""
        if len(positions) > 1:
            message += f" This affects {counted(len(positions), 'row')}: {self.listed(positions)}."
        if len(positions):
            self.problems.append(invalid(message, self.locate(positions[0], name), remedy))

    def refuse_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems)


def some_of(first: Sequence[str], count: int) -> str:
    """A listing of `count` items, of which only the `first` were worded."""
    return first_few([*first, *[""] * (count - len(first))], MOST_LISTED)


def _errors(row: Row) -> list[Finding]:
    return [problem for problem in row.problems if problem.severity == "error"]


def _meaning(row: Row, cell: str) -> object:
    values = (*row.values.values(), *(figure.value for figure in row.submitted.values()))
    return tuple(map(comparable, values)) or cell


def agreement(codes: Array, groups: Array, count: int) -> tuple[Array, Array]:
    """Each group's first row with a value, or -1, and the rows that differ from their group's first.

    A row with a code or a group of -1 takes no part.

    >>> [each.tolist() for each in agreement(np.array([-1, 4, 4, 5]), np.array([0, 0, 1, 1]), 3)]
    [[1, 2, -1], [3]]
    """
    filled = np.flatnonzero((codes >= 0) & (groups >= 0))
    firsts = np.full(count, len(codes))
    np.minimum.at(firsts, groups[filled], filled)
    differing = filled[codes[filled] != codes[firsts[groups[filled]]]]
    return np.where(firsts == len(codes), -1, firsts), differing
