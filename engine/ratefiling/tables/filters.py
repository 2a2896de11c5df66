"""Row filters: keep the rows whose cell under a header has a value, or satisfies a comparison."""

import operator
import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import lru_cache
from itertools import compress, repeat
from typing import Any, NamedTuple

from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.phrases import counted, first_few, listing, quoted, suggestion
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.tables.columns import Header
from ratefiling.tables.dates import read_date, read_year
from ratefiling.tables.grid import Grid, cell_fault
from ratefiling.tables.headers import ColumnKind, Wanted, matcher_for
from ratefiling.tables.notation import Notation
from ratefiling.tables.numbers import Mark, Number, decimal_mark, read_number
from ratefiling.tables.spelling import fold, key, read_boolean, tidy
from ratefiling.tables.units import stated_unit

_ORDERINGS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_SYNONYMS = {"": "=", "==": "=", "<>": "!=", "=>": ">=", "=<": "<="}
_SIGN_WORDS = {"!=": "not", "<": "below", "<=": "at most", ">": "above", ">=": "at least"}
_OPERATOR = r"!=|<>|<=|>=|==|=>|=<|=|<|>"
_OPTION = re.compile(rf"([^=<>]*?)((?:{_OPERATOR}).*)", re.DOTALL)
_CONDITION = re.compile(rf"\s*({_OPERATOR}|)(.*)", re.DOTALL)
_ARGUMENT = Location("where")
_MOST_LISTED = 12
_CORRECT_CELL = "Correct the cell or the filter."


class Condition(NamedTuple):
    """An empty `value` stands for a blank cell."""

    operator: str
    value: str


@dataclass(frozen=True, slots=True)
class RowFilter:
    """The conditions on one column. A cell must meet any one that has `=`, and all of the others."""

    header: str
    conditions: tuple[Condition, ...]
    location: Location

    @property
    def in_words(self) -> str:
        """For a filed exhibit: `State is NC or SC`."""
        shown = [(sign, value or "blank") for sign, value in self.conditions]
        equals = listing([value for sign, value in shown if sign == "="], "or")
        others = [f"{_SIGN_WORDS[sign]} {value}" for sign, value in shown if sign != "="]
        return f"{self.header} is {' and '.join([equals] * bool(equals) + others)}"

    def __str__(self) -> str:
        shown = [(sign, quoted(value) if value else "blank") for sign, value in self.conditions]
        equals = listing([value for sign, value in shown if sign == "="], "or")
        others = [f"{sign} {value}" for sign, value in shown if sign != "="]
        return f"{quoted(self.header)} {' and '.join([f'= {equals}'] * bool(equals) + others)}"


def filters_from_options(options: Iterable[str]) -> tuple[RowFilter, ...]:
    """Filters typed as `HEADER=VALUE` or `HEADER>=VALUE`. Repeating `HEADER=` lists several values."""
    place = Location("--where")
    conditions, problems = [], []
    for text in options:
        if (match := _OPTION.fullmatch(text)) and match[1].strip():
            conditions.append((match[1], match[2]))
        else:
            advice = "Write HEADER=VALUE, or compare with !=, <, <=, > or >=."
            problems.append(invalid(f"{quoted(text)} is not a filter. {advice}", place))
    if problems:
        raise InputError(problems)
    return _filters(conditions, place)


def filters_from_mapping(
    where: Mapping[str, object] | None, location: Location = _ARGUMENT
) -> tuple[RowFilter, ...]:
    """Filters given by header: a value, a comparison such as `">= 0"`, or a list of either."""
    if not isinstance(where, Mapping | None):
        raise refusal('Give the filters by header, as in {"State": "NC", "Age": ">= 0"}.', location)
    conditions = []
    for header, given in (where or {}).items():
        items = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
        if not items:
            raise refusal(f"The list for {quoted(str(header))} is empty. Give the values to keep.", location)
        conditions += [(str(header), "" if item is None else str(item)) for item in items]
    return _filters(conditions, location)


def _filters(conditions: Iterable[tuple[str, str]], location: Location) -> tuple[RowFilter, ...]:
    by_header: dict[str, tuple[str, list[Condition]]] = {}
    problems = []
    for header, text in conditions:
        parts = _CONDITION.fullmatch(text)
        assert parts is not None
        condition = Condition(_SYNONYMS.get(parts[1], parts[1]), parts[2].strip())
        if condition.operator in _ORDERINGS and _number_or_date(condition.value) is None:
            message = (
                f"{quoted(tidy(header))} cannot be compared with {quoted(condition.value)}, which is not a "
                f"number or a date. To match text, write {quoted('= ' + text.strip())}."
            )
            problems.append(invalid(message, location))
        by_header.setdefault(fold(header), (tidy(header), []))[1].append(condition)
    if problems:
        raise InputError(problems)
    return tuple(RowFilter(header, tuple(found), location) for header, found in by_header.values())


class Selection(NamedTuple):
    """`columns` are the places of the headers that the filters read."""

    kept: Sequence[int]
    left_out: Sequence[int] = ()
    columns: frozenset[int] = frozenset()
    findings: Sequence[Finding] = ()


def select_rows(
    grid: Grid,
    header: Header,
    rows: Sequence[int],
    faults: Mapping[int, Finding],
    notations: Mapping[str, Notation],
    where: Sequence[RowFilter],
) -> Selection:
    """Apply the filters. A row is left out only when a cell that could be read fails one of them.

    A row among the `faults` may have its cells in the wrong columns, so it is kept, with its error.
    """
    if not where or not rows:
        return Selection(rows)
    findings: list[Finding] = []
    columns = [
        _FilteredColumn(each, grid, header, index, rows, notations)
        for each in where
        if (index := _find_column(each, grid, header, findings)) is not None
    ]
    indexes = frozenset(column.index for column in columns)
    if len(columns) < len(where):
        return Selection((), rows, indexes, findings)
    passes = [True] * len(rows)
    for column in columns:
        passes = list(map(operator.and_, passes, map(operator.is_, column.outcomes, repeat(True))))
    for position in range(len(rows)) if faults else ():
        passes[position] |= rows[position] in faults
    kept, left_out = list(compress(rows, passes)), []
    unclear: dict[_FilteredColumn, list[int]] = {}
    for position in compress(range(len(rows)), map(operator.not_, passes)):
        outcomes = [column.outcomes[position] for column in columns]
        left_out.append(rows[position])
        if False not in outcomes:
            for column, outcome in zip(columns, outcomes, strict=True):
                if outcome is not True:
                    unclear.setdefault(column, []).append(position)
    findings += [error for column, positions in unclear.items() for error in column.errors(positions)]
    described, place = " and ".join(map(str, where)), grid.locate(header.row)
    unmatched = [(column, hint) for column in columns for hint in column.unmatched_values()]
    if kept:
        message = (
            f"Kept {len(kept):,} of {counted(len(rows), 'row')}, where {described}. "
            f"Left out {counted(len(left_out), 'row')}."
        )
        findings.append(Finding("rows-left-out", "note", message, place))
        findings += [
            Finding("filter-value-not-found", "warning", hint, column.place, remedy=edit("Check the filter."))
            for column, hint in unmatched
        ]
        findings += [warning for column in columns for warning in column.near_misses()]
    elif not unclear:
        hints = "".join(f" {hint}" for _, hint in unmatched)
        findings.append(invalid(f"No row has {described}.{hints}", place, edit("Check the filter.")))
    return Selection(kept, left_out, indexes, findings)


def _find_column(row_filter: RowFilter, grid: Grid, header: Header, problems: list[Finding]) -> int | None:
    """The column with the filter's header, or else the one that was read under that name, such as `year`."""
    name = row_filter.header
    texts = header.unused | {column.index: column.header for column in header.columns.values()}
    headers = {index: tidy(text) for index, text in sorted(texts.items())}
    matcher = matcher_for((Wanted(name, header=name),))
    found = (
        [index for index, text in headers.items() if text == name]
        or [index for index, text in headers.items() if matcher.mapped(text)]
        or [column.index for wanted, column in header.columns.items() if matcher.mapped(wanted)]
    )
    if len(found) == 1:
        return found[0]
    if found:
        message = f"{len(found)} columns match {quoted(name)} in the filter. Rename all but one."
    else:
        message = f"There is no column {quoted(name)} to filter by. {suggestion(name, headers.values())}"
    problems.append(invalid(message, grid.locate(header.row)))
    return None


class _FilteredColumn:
    """A filter applied to a column. Each row's outcome is whether it passes, or why that cannot be told."""

    def __init__(
        self,
        row_filter: RowFilter,
        grid: Grid,
        header: Header,
        index: int,
        rows: Sequence[int],
        notations: Mapping[str, Notation],
    ) -> None:
        self.index, self._filter, self._grid, self._rows = index, row_filter, grid, rows
        bound = next((column for column in header.columns.values() if column.index == index), None)
        self._header = bound.header if bound else tidy(header.unused[index])
        self._kind: ColumnKind = bound.wanted.kind if bound else "text"
        self._holds_figures = bound is not None and bool(bound.wanted.number_kind or self._kind == "year")
        self._says_percent = (bound.unit if bound else stated_unit(self._header)).percent
        self.place = grid.locate(header.row, index, self._header)
        self._cells = _merged_cells(grid, index, rows)
        # A stored number and typed text may have the same characters and different decimal marks.
        keys: Sequence[Hashable] = self._cells
        if not grid.delimiter:
            keys = list(zip(map(type, self._cells), self._cells, strict=True))
        distinct = dict(zip(keys, self._cells, strict=True))
        self._mark: Mark = "comma"
        if all(notation.mark != "comma" for notation in notations.values()):
            self._mark = decimal_mark(distinct.values(), grid.delimiter == ";")
        self._matched: set[Condition] = set()
        judged = {each: self._judge(cell) for each, cell in distinct.items()}
        self._refused = [cell for each, cell in distinct.items() if judged[each] is False]
        self.outcomes = list(map(judged.__getitem__, keys))

    def errors(self, positions: Sequence[int]) -> list[Finding]:
        """One error for the blank cells among these, and one for the others, each at its first row."""
        errors = []
        for blank in (True, False):
            if alike := [position for position in positions if (not self._cells[position]) == blank]:
                numbers = [str(self._grid.row_number(self._rows[position])) for position in alike]
                others = f" This affects rows {first_few(numbers, _MOST_LISTED)}." if len(alike) > 1 else ""
                message = f"The filter {self._filter} cannot be applied. {self.outcomes[alike[0]]}{others}"
                remedy = Remedy(Action.FILTER_BLANKS, self._header) if blank else edit(_CORRECT_CELL)
                place = self._grid.locate(self._rows[alike[0]], self.index, self._header)
                errors.append(invalid(message, place, remedy))
        return errors

    def unmatched_values(self) -> list[str]:
        """A sentence on each listed value that no cell has, which is probably misspelled."""
        present = [quoted(cell) for cell in dict.fromkeys(map(tidy, dict.fromkeys(self._cells))) if cell]
        return [
            f"No cell under {quoted(self._header)} is {quoted(each.value)}. "
            f"It holds {first_few(present, _MOST_LISTED) or 'only blanks'}."
            for each in self._filter.conditions
            if each.value and each.operator not in _ORDERINGS and each not in self._matched
        ]

    def near_misses(self) -> Iterator[Finding]:
        """A warning for a label that was left out, and differs from one to keep only in punctuation."""
        conditions = self._filter.conditions
        kept = {
            key(value): value for sign, value in conditions if sign == "=" and any(map(str.isalpha, value))
        }
        excluded = {fold(value) for sign, value in conditions if sign == "!="}
        for cell in self._refused if kept else ():
            if key(cell) in kept and fold(cell) not in excluded:
                message = (
                    f"Rows with {quoted(cell)} were left out, though it is like {quoted(kept[key(cell)])}."
                )
                place = self._grid.locate(self._rows[self._cells.index(cell)], self.index, self._header)
                advice = edit("If they are one, spell them alike, or list both in the filter.")
                yield Finding("case-names-alike", "warning", message, place, remedy=advice)
                return

    def _judge(self, cell: str) -> bool | str:
        conditions = self._filter.conditions
        if not cell:
            # A blank may continue the label above it, so only the user can say where the row belongs.
            said = [each.operator == "=" for each in conditions if not each.value]
            return all(said) if said else "This cell is blank."
        try:
            met = [(each.operator, self._meets(cell, each)) for each in conditions if each.value]
        except InputError as error:
            return str(error)
        if not met:
            return Condition("=", "") not in conditions
        equals = [outcome for sign, outcome in met if sign == "="]
        return (any(equals) or not equals) and all(outcome for sign, outcome in met if sign != "=")

    def _meets(self, cell: str, condition: Condition) -> bool:
        if condition.operator in _ORDERINGS:
            return _ORDERINGS[condition.operator](*self._comparable(cell, condition.value))
        if equal := self._equals(cell, condition.value):
            self._matched.add(condition)
        return equal == (condition.operator == "=")

    def _equals(self, cell: str, value: str) -> bool:
        if fold(cell) == fold(value):
            return True
        if cell_fault(cell):
            raise refusal(f"{quoted(cell)} is not a value.")
        try:
            if fold(value) in ("yes", "no", "true", "false"):
                return read_boolean(cell) == read_boolean(value)
            return _number_or_date(value) is not None and operator.eq(*self._comparable(cell, value)) is True
        except InputError:
            # Among labels, "A" is simply not 1. Among figures, it may be a mistyped 1.
            if self._holds_figures:
                raise
            return False

    def _comparable(self, cell: str, value: str) -> tuple[Fraction, Fraction] | tuple[date, date]:
        """The cell as it is written, without its header's scale, and the filter's value."""
        target = _number_or_date(value)
        assert target is not None
        try:
            if isinstance(target, date):
                return read_date(cell), target
            if self._kind == "year":
                return Fraction(read_year(cell)), target.value
            number = _number(cell, self._mark)
        except InputError:
            what = "date" if isinstance(target, date) else "year" if self._kind == "year" else "number"
            raise refusal(f"{quoted(cell)} cannot be read as a {what}.") from None
        if self._says_percent and number.percent != target.percent:
            raise refusal(f"Only one of {quoted(cell)} and {quoted(value)} has a % sign.")
        return number.value, target.value


def _merged_cells(grid: Grid, index: int, rows: Sequence[int]) -> list[str]:
    """A column's cells, with the value of a merged cell on each row that it covers."""
    if not grid.merges:
        return grid.column(index, rows)
    cells = dict(zip(rows, grid.column(index, rows), strict=True))
    reached = 0
    for merge in sorted(merge for merge in grid.merges if merge.left == index):
        covered = range(max(merge.top, reached), min(merge.bottom + 1, grid.height))
        cells |= {row: grid.cell(merge.top, index) for row in covered if row in cells}
        reached = max(reached, covered.stop)
    return list(cells.values())


def _number(text: str, mark: Mark | None = None) -> Number:
    return read_number(text, "percent" if "%" in text else "money", mark)


@lru_cache(maxsize=256)
def _number_or_date(value: str) -> Number | date | None:
    with suppress(InputError):
        return _number(value)
    with suppress(InputError):
        return read_date(value)
    return None
