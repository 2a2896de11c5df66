"""Findings on missing columns and on unused headers that resemble one. Resemblance never binds a column."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.phrases import first_few, listing, printable, quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.tables.abbreviations import abbreviates, mentions, subject, terms
from ratefiling.tables.dates import read_year
from ratefiling.tables.grid import Grid, Stored
from ratefiling.tables.headers import NEARLY, Wanted, likeness
from ratefiling.tables.numbers import RATIOS, is_dash, is_numeral
from ratefiling.tables.spelling import tidy

SAMPLED_ROWS = 50

_MOST_COMPARED = 200
_MOST_LISTED = 20
# A header that the user typed out is surely there in some form, so a looser likeness will do.
_NEARLY_AS_TYPED = 0.6


@dataclass(frozen=True, slots=True)
class _UnusedColumn:
    """A column that was not used, with the first of its cells that are filled."""

    header: str
    place: Location
    cells: Sequence[str]


def header_advice(
    grid: Grid,
    row: int,
    body: int,
    wanted: Mapping[str, Wanted],
    taken: Mapping[str, str],
    unused: Mapping[int, str],
) -> tuple[list[Finding], frozenset[int]]:
    """An error for each column that must be there, and a warning for each header that may have been meant.

    The headers are in `row` and the data begins at `body`. `taken` has the header of each column found.
    Also gives the places of the headers that the user passed over, by mapping their column to another.
    That does not settle a second proposed or submitted figure, which would go unchecked.
    """
    sample = range(body, min(body + SAMPLED_ROWS, grid.height))
    excluded = {name for found in taken for name in wanted[found].excludes}
    absent = [column for name, column in wanted.items() if name not in taken]
    missing = [column for column in absent if column.required or column.header is not None]
    optional = [column for column in absent if column not in missing and column.name not in excluded]
    hints: dict[str, list[str]] = {column.name: [] for column in missing}
    warnings, passed_over = [], set()
    for index, text in islice(unused.items(), _MOST_COMPARED):
        cells = list(filter(None, grid.column(index, sample)))
        unmatched = _UnusedColumn(tidy(text), grid.locate(row, index, tidy(text)), cells)
        named = _named_in(unmatched, wanted.values(), taken)
        warnings += [
            _ambiguous(grid, unmatched, column, wanted[found], used)
            for column in named
            for found, used in taken.items()
            if wanted[found].header is None
            and (found == column.name or not column.last_resort)
            and (found == column.name or (column.name not in taken and column.name in wanted[found].excludes))
        ]
        rivals = [column for column in named if column.name in taken and column.header is not None]
        if rivals and not any(column.proposed or column.line for column in rivals):
            passed_over.add(index)
        if any(column.name in taken for column in named):
            absent_here = [column for column in missing if column.header is not None]
        else:
            absent_here = [*missing, *optional]
        meant = _meant(unmatched, absent_here, named)
        if meant is not None and meant.name in hints:
            hints[meant.name].append(unmatched.header)
        elif meant is not None:
            warnings.append(_near_miss(grid, unmatched, meant))
    return [*_missing(grid, row, missing, hints, unused.values()), *warnings], frozenset(passed_over)


def listed_headers(headers: Iterable[str]) -> str:
    return first_few([quoted(tidy(text)) for text in headers], _MOST_LISTED)


def header_remedy(action: Action, name: str, header: str) -> Remedy:
    """A remedy that takes the column `name` from a header, worded so that it can be copied."""
    return Remedy(action, name, printable(header[:100]))


def holds_numbers(cells: Sequence[str]) -> bool:
    return 2 * sum(is_numeral(cell) or is_dash(cell) for cell in cells) >= len(cells)


def _fits(cells: Sequence[str], column: Wanted) -> bool:
    """Whether most of these cells could be the column's. Blank ones could be anything."""
    if not cells or column.kind in ("text", "choice", "boolean"):
        return True
    if column.kind == "year":
        return 2 * sum(map(_is_year, cells)) >= len(cells)
    percents = sum("%" in cell or (isinstance(cell, Stored) and cell.shown.percent) for cell in cells)
    dollars = sum("$" in cell for cell in cells)
    foreign = percents * (column.kind not in RATIOS) + dollars * (column.kind not in ("money", "rate"))
    return holds_numbers(cells) and 2 * foreign < len(cells)


def _is_year(cell: str) -> bool:
    try:
        read_year(cell)
    except InputError:
        return False
    return True


def _named_in(unmatched: _UnusedColumn, wanted: Collection[Wanted], taken: Mapping[str, str]) -> list[Wanted]:
    """The columns of figures that a header speaks of.

    "Class claim count" is not a kind of claim count where it is a column itself, and "Premium at the
    current rate" is a premium and no rate.
    """
    fitting = [column for column in wanted if column.number_kind and _fits(unmatched.cells, column)]
    if whole := [column for column in fitting if abbreviates(unmatched.header, column)]:
        return whole
    for text in (subject(unmatched.header), unmatched.header):
        found = [
            (column, set(terms(name)))
            for column in fitting
            for name in (column.name, column.label, taken.get(column.name, ""))
            if mentions(text, name)
        ]
        fullest = [
            column
            for column, said in found
            if not any(said < more for other, more in found if other is not column)
        ]
        if fullest:
            return list(dict.fromkeys(fullest))
    return []


def _meant(unmatched: _UnusedColumn, absent: Sequence[Wanted], named: Sequence[Wanted]) -> Wanted | None:
    """The one absent column that a header most resembles."""

    def score(column: Wanted) -> float:
        alike = likeness(unmatched.header, column)
        if column.header is not None:
            return alike + NEARLY - _NEARLY_AS_TYPED
        if not _fits(unmatched.cells, column):
            return 0
        if abbreviates(unmatched.header, column):
            return 1 + alike
        return max(alike, NEARLY) if column.required and column in named else alike

    best = max(absent, key=score, default=None)
    return best if best is not None and score(best) >= NEARLY else None


def _ambiguous(grid: Grid, unmatched: _UnusedColumn, meant: Wanted, found: Wanted, used: str) -> Finding:
    what = found.title if meant == found else f"{found.title} or, in its place, {meant.title}"
    message = f"Two columns could be {what}. {quoted(used)} was used, and {quoted(unmatched.header)} was not."
    remedy = header_remedy(Action.CHOOSE_HEADER, meant.name, unmatched.header)
    if grid.is_frame:
        remedy = edit(
            f'Check that this is right. To choose the other, rename it "{meant.name}" and drop '
            f"{quoted(used)}. Dropping {quoted(unmatched.header)} also ends this warning."
        )
    return Finding("column-ambiguous", "warning", message, unmatched.place, remedy=remedy)


def _near_miss(grid: Grid, unmatched: _UnusedColumn, column: Wanted) -> Finding:
    message = f"This column is not used, but its header resembles {column.title}."
    remedy = header_remedy(Action.MAP_HEADER, column.name, unmatched.header)
    if grid.is_frame:
        remedy = edit(f'If it is meant for {column.name}, rename it "{column.name}".')
    return Finding("column-nearly-matches", "warning", message, unmatched.place, remedy=remedy)


def _missing(
    grid: Grid, row: int, missing: Sequence[Wanted], hints: Mapping[str, list[str]], unused: Collection[str]
) -> list[Finding]:
    problems = []
    for column in missing:
        name = column.title if column.header is None else f"The column {quoted(column.header)}"
        sentences = [f"{name} is missing.", column.help]
        if guesses := [quoted(header) for header in hints[column.name][:3]]:
            sentences.insert(1, f"Is it {listing(guesses, 'or')}?")
        if unused and column is missing[-1]:
            sentences.append(f"Headers that were not used: {listed_headers(unused)}.")
        place = grid.locate(row, None, column.header or column.name)
        problems.append(invalid(" ".join(filter(None, sentences)), place, _supply(grid, column)))
    return problems


def _supply(grid: Grid, column: Wanted) -> Remedy:
    if column.header is not None:
        return edit("Give the header as the table has it.")
    if not grid.is_frame:
        return Remedy(Action.SUPPLY_INPUT if column.settable else Action.ADD_COLUMN, column.name)
    argument = f" Or give one value for every case: {column.name}= in evaluate, inputs= elsewhere."
    return edit(
        f'Add a column named "{column.name}", or rename the one that holds it.{argument * column.settable}'
    )
