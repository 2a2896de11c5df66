"""Rows of totals: recognized, set aside, and checked against the rows that they sum."""

import math
import re
from array import array
from bisect import bisect_left
from collections import Counter
from collections.abc import Container, Mapping, Sequence, Set
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import compress
from operator import not_

from ratefiling.findings import Finding, InputError, invalid
from ratefiling.formatting import display_in_full
from ratefiling.phrases import counted, quoted
from ratefiling.progress import track
from ratefiling.remedies import edit
from ratefiling.tables.columns import BoundColumn, Header
from ratefiling.tables.grid import Grid, cell_fault
from ratefiling.tables.headers import PERIOD_NAMES
from ratefiling.tables.notation import Notation
from ratefiling.tables.numbers import USUAL_SCALE, Number, is_numeral
from ratefiling.tables.spelling import fold, is_ditto, words

_HINT = re.compile(r"total|\bsum\b|\ball (?:years|cases)", re.IGNORECASE)
_TOTAL = frozenset(("total", "totals", "subtotal", "subtotals", "grandtotal", "sum"))
_FILLER = frozenset(
    ("grand", "sub", "all", "of", "for", "the", "to", "year", "years", "yr", "cases", "period")
)
_PHRASES = (("all", "years"), ("all", "cases"))
_EXACT_FLOAT_SUM = 1e11

_Label = tuple[int, tuple[str, ...]]
"""A column's index, and the words in a row's cell there."""


@dataclass(frozen=True, slots=True)
class _Amounts:
    """A column that totals add up. A cell that is not a number counts for nothing."""

    grid: Grid
    column: BoundColumn
    notation: Notation

    def read(self, cell: str) -> Number | None:
        try:
            number = self.notation.read(cell) if cell else None
        except InputError:
            return None
        # Counts are never rounded.
        is_exact = self.column.wanted.kind == "count" and not self.column.unit.power
        return number._replace(decimals=9) if number and is_exact else number

    def _split(self, rows: Sequence[int]) -> tuple[Sequence[float], list[Number]]:
        """The rows' usual figures, and the numbers that are written in another way."""
        column = self.notation.column(self.grid, self.column.index)
        is_run = rows[-1] - rows[0] == len(rows) - 1
        figures = column[rows[0] : rows[-1] + 1] if is_run else array("d", map(column.__getitem__, rows))
        places = list(compress(rows, map(math.isinf, figures))) if math.inf in figures else []
        others = self.grid.column(self.column.index, places)
        return figures, list(filter(None, map(self.read, others)))

    def total(self, rows: Sequence[int]) -> Fraction:
        figures, others = self._split(rows)
        usual = list(filter(math.isfinite, figures))
        # Within this size, the floats' errors together cannot reach the last decimal.
        if sum(map(abs, usual)) < _EXACT_FLOAT_SUM:
            units = round(math.fsum(usual) * USUAL_SCALE)
        else:
            units = sum(round(each * USUAL_SCALE) for each in usual)
        return sum((each.value for each in others), Fraction(units, USUAL_SCALE))

    def slack(self, rows: Sequence[int]) -> Fraction:
        """How far the rounding of its terms could move the total."""
        figures, others = self._split(rows)
        cells = list(compress(self.grid.column(self.column.index, rows), map(math.isfinite, figures)))
        forms = [(len(cell.rstrip(")").partition(".")[2]), getattr(cell, "shown", None)) for cell in cells]
        examples = dict(zip(forms, cells, strict=True))
        decimals = Counter(each.decimals for each in others)
        for form, count in Counter(forms).items():
            if number := self.read(examples[form]):
                decimals[number.decimals] += count
        return sum((count * _half_unit(places) for places, count in decimals.items()), Fraction())


@dataclass(slots=True)
class _Sum:
    """Rows that a total may cover. Each is added once, and only when a total is compared with them."""

    amounts: Mapping[str, _Amounts]
    rows: list[int] = field(default_factory=list)
    _so_far: dict[tuple[str, bool], tuple[int, Fraction]] = field(default_factory=dict)

    def value(self, name: str, *, slack: bool = False) -> Fraction:
        count, value = self._so_far.get((name, slack), (0, Fraction()))
        if rows := self.rows[count:]:
            value += self.amounts[name].slack(rows) if slack else self.amounts[name].total(rows)
            self._so_far[name, slack] = len(self.rows), value
        return value

    def misses(self, numbers: Mapping[str, Number]) -> list[str]:
        """The columns in which `numbers` are not these sums."""
        return [
            name
            for name, number in numbers.items()
            if (excess := abs(number.value - self.value(name)) - _half_unit(number.decimals)) > 0
            and excess > self.value(name, slack=True)
        ]

    def explains(self, numbers: Mapping[str, Number]) -> bool:
        """Whether `numbers` are too near these sums for chance. Among small figures, rounding is not."""
        return (
            len(self.rows) > 1
            and all(1000 * abs(n.value - self.value(name)) <= abs(n.value) for name, n in numbers.items())
            and any(n.value for n in numbers.values())
            and not self.misses(numbers)
        )


def set_totals_aside(
    grid: Grid, header: Header, rows: Sequence[int], notations: Mapping[str, Notation]
) -> tuple[Sequence[int], list[Finding]]:
    """The rows that are data, with a note on the others and a warning for each that does not add up.

    "Total Healthcare" is a name. A label with other words in it marks a total only when they name a
    row above, or when its figures are the sums; so does a row with no label at all.
    """
    naming = [c.index for c in header.columns.values() if c.wanted.kind in ("text", "year")]
    candidates = _candidates(grid, rows, naming)
    if not candidates:
        return rows, []
    amounts = {
        name: _Amounts(grid, column, notations[name])
        for name, column in header.columns.items()
        if column.wanted.additive
    }
    labels_of = {
        row: [(index, tuple(words(cell))) for index in naming if (cell := grid.cell(row, index))]
        for row in candidates
    }
    spellings = _spellings(grid, rows, {_subject(each) for labels in labels_of.values() for each in labels})
    everything = latest = _Sum(amounts)
    groups: dict[_Label, _Sum] = {}
    totals: list[int] = []
    findings: list[Finding] = []

    def add(data: Sequence[int]) -> None:
        for each in (everything,) if latest is everything else (everything, latest):
            each.rows += data
        for index, labels in spellings.items():
            for row, cell in zip(data, grid.column(index, data), strict=True):
                if label := labels.get(cell):
                    (groups.get(label) or groups.setdefault(label, _Sum(amounts))).rows.append(row)

    start = 0
    for row, labels in track(labels_of.items(), "Checking totals"):
        add(rows[start : (start := bisect_left(rows, row))])
        read = {name: each.read(grid.cell(row, each.column.index)) for name, each in amounts.items()}
        numbers = {name: number for name, number in read.items() if number}
        sums = [groups[subject] for subject in map(_subject, labels) if subject in groups]
        sums += [latest, everything] if latest.rows else [everything]
        stated = labels or [(-1, tuple(words(_first_cell(grid, row))))]
        possible = not labels or any(_TOTAL.intersection(label) for _, label in labels)
        if any(_says_total(label, groups) for label in stated) or (
            possible and any(each.explains(numbers) for each in sums)
        ):
            totals.append(row)
            closest = next((each for each in sums if not each.misses(numbers)), None)
            closest = closest or min(sums, key=lambda each: len(each.misses(numbers)))
            alone = _only_on_total(grid, header, row, closest.rows, notations, findings)
            findings += [
                _does_not_add_up(grid, row, header.columns[name], numbers[name], closest.value(name))
                for name in closest.misses(numbers)
                if name not in alone
            ]
            latest, start = _Sum(amounts), start + 1
    add(rows[start:])
    if grid.moved:
        grid.figures.clear()
    if totals:
        first = quoted(_first_cell(grid, totals[0]))
        message = f"Set aside {counted(len(totals), 'row')} of totals, beginning {first}."
        findings.insert(0, Finding("total-set-aside", "note", message, grid.locate(totals[0])))
    return everything.rows, findings


def _candidates(grid: Grid, rows: Sequence[int], naming: Sequence[int]) -> list[int]:
    """The rows that mention a total, or have no label."""
    suspects: set[int] = set()
    unlabeled = rows
    for index in naming:
        text = grid.joined(index, rows)
        # "All" may go on in the next cell.
        if mentions_total(text.replace("\n", " years\n")):
            cells = grid.column(index, rows)
            hints = {cell for cell in set(cells) if mentions_total(f"{cell} years")}
            suspects.update(compress(rows, map(hints.__contains__, cells)))
        blank = map(not_, grid.column(index, unlabeled)) if "\n\n" in text else ()
        unlabeled = list(compress(unlabeled, blank))
    return [row for row in sorted(suspects.union(unlabeled)) if _may_be_total(grid, row, naming)]


def _spellings(grid: Grid, rows: Sequence[int], labels: Set[_Label]) -> dict[int, dict[str, _Label]]:
    """By column, the cells that are one of these labels."""
    found: dict[int, dict[str, _Label]] = {}
    for index in {index for index, _ in labels}:
        for cell in set(grid.column(index, rows)):
            if cell and (label := (index, tuple(words(cell)))) in labels:
                found.setdefault(index, {})[cell] = label
    return found


def _only_on_total(
    grid: Grid,
    header: Header,
    total: int,
    covered: Sequence[int],
    notations: Mapping[str, Notation],
    findings: list[Finding],
) -> list[str]:
    """Use or refuse each value that a row of totals has and its rows lack. Gives those columns' names."""
    cases: list[list[int]] = []
    alone = []
    for name, column in header.columns.items():
        cell, wanted = grid.cell(total, column.index), column.wanted
        value = _value(cell, notations.get(name))
        if wanted.kind in ("text", "year") or not value:
            continue
        if not wanted.per_case and any(grid.cell(row, column.index) for row in covered):
            continue
        cases = cases or _by_label(grid, header, covered)
        if len(cases) != 1 and name not in notations:
            continue
        place = grid.locate(total, column.index, column.header)
        given = [grid.column(column.index, rows) for rows in cases]
        if any(map(any, given)):
            values = [_value(each, notations.get(name)) for cells in given for each in cells if each]
            summed = sum(each for each in values if isinstance(each, Fraction))
            unmatched = name in notations and value not in (*values, summed)
            if unmatched and (len(cases) == 1 or not all(map(any, given))):
                message = f"{quoted(cell)} stands only on this row of totals, and was not used."
                advice = edit("Put it on a row of the case that it belongs to, or remove it.")
                findings.append(Finding("figure-set-aside", "warning", message, place, remedy=advice))
        elif len(cases) == 1 and (len(covered) == 1 or not wanted.additive):
            alone.append(name)
            for row in covered:
                grid.rows[row].extend([""] * (column.index + 1 - len(grid.rows[row])))
                grid.rows[row][column.index], grid.moved[row, column.index] = cell, total
        elif covered or not any(grid.column(column.index, range(total + 1, grid.height))):
            alone.append(name)
            message = (
                f"{quoted(cell)} stands only on this row of totals, which is not one case's or one year's."
            )
            findings.append(invalid(message, place, edit("Give it on the rows that it belongs to.")))
    return alone


def _by_label(grid: Grid, header: Header, rows: Sequence[int]) -> list[list[int]]:
    """The rows of each name. A blank continues the name above it."""
    naming = [
        column.index
        for name, column in header.columns.items()
        if column.wanted.kind == "text" and name not in PERIOD_NAMES
    ]
    cases: dict[tuple[str, ...], list[int]] = {}
    above = ("",) * len(naming)
    for row in rows:
        typed = [grid.cell(row, index) for index in naming]
        above = tuple(
            fold(c) if c and not is_ditto(c) else last for c, last in zip(typed, above, strict=True)
        )
        cases.setdefault(above, []).append(row)
    return list(cases.values())


def _value(cell: str, notation: Notation | None) -> Fraction | str | None:
    """A figure or a choice. Whatever else fills out a row of totals, such as a dash or "All", is None."""
    if notation is None:
        filler = not words(cell) or fold(cell) in ("all", "n/a") or mentions_total(cell) or cell_fault(cell)
        return None if filler else fold(cell)
    try:
        return notation.read(cell).value
    except InputError:
        return cell if is_numeral(cell) else None


def mentions_total(text: str) -> bool:
    """A quick test of rows' labels. Where it is false, no row that has a label is a total."""
    lowered = text.lower()
    return any(word in lowered for word in ("total", "sum", "all ")) and _HINT.search(text) is not None


def _may_be_total(grid: Grid, row: int, labels: Sequence[int]) -> bool:
    text = " ".join([grid.cell(row, index) for index in labels])
    if text.strip():
        return mentions_total(text)
    return bool(labels) or mentions_total(_first_cell(grid, row))


def _subject(label: _Label) -> _Label:
    """`Dealers` for `Dealers total` or `Total for Dealers`."""
    index, text = label
    rest = tuple(word for word in text if word not in _TOTAL)
    return index, rest[1:] if rest != text and rest[:1] in (("for",), ("of",)) else rest


def _says_total(label: _Label, seen: Container[_Label]) -> bool:
    if not _TOTAL.intersection(label[1]):
        return label[1] in _PHRASES
    subject = _subject(label)
    return subject in seen or all(word in _FILLER or word.isdigit() for word in subject[1])


def _first_cell(grid: Grid, row: int) -> str:
    return next(filter(None, grid.rows[row]), "")


def _half_unit(decimals: int) -> Fraction:
    return Fraction(1, 2) / Fraction(10) ** decimals


def _does_not_add_up(grid: Grid, row: int, column: BoundColumn, stated: Number, found: Fraction) -> Finding:
    kind = column.wanted.number_kind or "number"
    message = (
        f"This total is {display_in_full(stated.value, kind)}, but the rows above it add up to "
        f"{display_in_full(found, kind)}. The rows were used."
    )
    advice = edit("Check that none is missing or mistyped.")
    return Finding(
        "total-does-not-add-up",
        "warning",
        message,
        grid.locate(row, column.index, column.header),
        remedy=advice,
    )
