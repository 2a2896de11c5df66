"""Unused columns and sheets. Any that could change a result gets a warning, and other columns a note."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Literal

from ratefiling.findings import Finding, InputError
from ratefiling.phrases import printable, quoted
from ratefiling.remedies import Action, Remedy
from ratefiling.tables.abbreviations import terms
from ratefiling.tables.columns import Header, is_listed
from ratefiling.tables.dates import read_date, read_year
from ratefiling.tables.grid import Grid, Unsaved
from ratefiling.tables.header_advice import listed_headers
from ratefiling.tables.headers import Matcher
from ratefiling.tables.numbers import is_dash, is_numeral
from ratefiling.tables.spelling import is_ditto, key, tidy

Content = Literal["figures", "identifiers", "labels", "remarks"]

_SAMPLED_VALUES = 1_000
_MOST_WARNINGS = 20
_LONGEST_LABEL = 4
_SEARCHED_ROWS, _SEARCHED_COLUMNS = 500, 100
_WITH_UNIT = re.compile(r"\$? ?[0-9,]*\.?[0-9]+ ?(?:¢|cents?\b|per\b|pmpm\b|/ ?[$a-z])", re.IGNORECASE)
_WHOLE = re.compile(r"[0-9]+")
_IDENTIFIER = frozenset(
    ("id", "no", "nbr", "num", "number", "code", "key", "index", "naic", "zip", "ein", "ref")
)
_TIME = frozenset(("year", "yr", "date", "period", "month", "quarter"))
_REMARK = frozenset(("note", "remark", "comment", "source", "description", "memo", "explanation", "by"))


def content(header: str, cells: Sequence[str]) -> Content:
    """What a column holds, judged by its distinct cells. Dates count as remarks: they differ by year."""
    said = terms(header.replace("#", " no "))
    cells = [cell for cell in cells if not is_dash(cell) and not is_ditto(cell)]
    numerals = [cell for cell in cells if _is_figure(cell)]
    if not cells or ((not numerals or _TIME.intersection(said[-1:])) and all(map(_is_time, cells))):
        return "remarks"
    if not all(map(_WHOLE.fullmatch, numerals)):
        return "figures"
    if 2 * len(numerals) >= len(cells):
        counts_rows = len(cells) > 1 and cells[0] in "01" and cells == _run(int(cells[0]), len(cells))
        padded = any(len(cell) > 1 and cell[0] == "0" for cell in numerals)
        unnamed = not said and cells == ["0"]
        return (
            "identifiers"
            if counts_rows or padded or unnamed or _IDENTIFIER.intersection(said[-1:])
            else "figures"
        )
    wordy = 2 * sum(len(cell.split()) > _LONGEST_LABEL for cell in cells) >= len(cells)
    return "remarks" if wordy or _REMARK.intersection(said) else "labels"


def unused_findings(grid: Grid, header: Header, rows: Sequence[int], indexes: Iterable[int]) -> list[Finding]:
    """A note that lists the unused headers among `indexes`, and a warning for each column of figures."""
    indexes = list(indexes)
    findings = []
    if listed := [index for index in indexes if index in header.unused]:
        noun = grid.noun(listed[0])
        these = f"This {noun} was" if len(listed) == 1 else f"These {noun}s were"
        message = f"{these} not used: {listed_headers(header.unused[index] for index in listed)}."
        findings.append(Finding("columns-not-used", "note", message, grid.locate(header.row)))
    return [*findings, *islice(_figures_set_aside(grid, header, rows, indexes), _MOST_WARNINGS)]


def _figures_set_aside(
    grid: Grid, header: Header, rows: Sequence[int], indexes: Sequence[int]
) -> Iterator[Finding]:
    advised = {finding.location for finding in header.findings}
    for index in indexes:
        text = tidy(header.unused.get(index, ""))
        place = grid.locate(header.row, index, text or None)
        if header.excuses(index) or (text and place in advised):
            continue
        cells = grid.distinct(index, rows, _SAMPLED_VALUES)
        if content(text, cells) == "figures":
            example = quoted(next((cell for cell in cells if _is_figure(cell)), cells[0]))
            what = grid.noun(index) if text else "column with no header"
            message = f"This {what} holds figures, such as {example}, and was not used."
            remedy = Remedy(Action.USE_OR_IGNORE, detail=printable(text[:100]) or "others")
            yield Finding("column-set-aside", "warning", message, place, remedy=remedy)


def differing_labels(
    grid: Grid, header: Header, rows: Sequence[int], cases: Iterable[Sequence[int]]
) -> list[Finding]:
    """A warning for each unused column of labels, such as a state, that differs among one case's rows."""
    columns = {}
    for index, text in header.unused.items():
        distinct = [] if header.excuses(index) else grid.distinct(index, rows, _SAMPLED_VALUES)
        kind = content(text, distinct) if len(distinct) > 1 else None
        # An identifier that no two rows share names the row. One that they do share is a code for a label.
        if kind == "labels" or (kind == "identifiers" and len(distinct) < min(len(rows), _SAMPLED_VALUES)):
            columns[index] = dict(zip(rows, grid.column(index, rows), strict=True))
    findings = []
    for members in cases if columns else ():
        for index, cells in list(columns.items()):
            filled = [row for row in members if key(cells[row]) and not is_ditto(cells[row])]
            other = next((row for row in filled if key(cells[row]) != key(cells[filled[0]])), None)
            if other is not None:
                text, first = tidy(header.unused[index]), tidy(cells[filled[0]])
                message = (
                    f"This {grid.noun(index)} was not used, but it differs within one case: "
                    f"{quoted(cells[other])} here, and {quoted(first)} on row {grid.row_number(filled[0])}. "
                    "Both were counted in the case."
                )
                remedy = Remedy(Action.FILTER_OR_IGNORE, printable(first[:100]), printable(text[:100]))
                place = grid.locate(other, index, text)
                findings.append(Finding("column-set-aside", "warning", message, place, remedy=remedy))
                del columns[index]
    return findings


def proposals_elsewhere(
    sheets: Iterable[Grid], header: Header, matcher: Matcher, ignore_columns: Sequence[str]
) -> Iterator[Finding]:
    """A warning for each of the other `sheets` that gives a proposed figure for which the table has none."""
    sought = {name for name, column in matcher.wanted.items() if column.proposed} - header.columns.keys()
    listed = set(map(key, ignore_columns))
    for grid in sheets if sought else ():
        for row, index, label, figure in _labeled_figures(grid):
            if sought.intersection(matcher.named(label)) and not is_listed(label, listed):
                message = f"{quoted(label)} is given as {quoted(figure)} on a sheet that was not read."
                remedy = Remedy(Action.READ_OTHER_SHEET, detail=printable(label[:100]))
                yield Finding("sheet-set-aside", "warning", message, grid.locate(row, index), remedy=remedy)
                break


def _labeled_figures(grid: Grid) -> Iterator[tuple[int, int, str, str]]:
    """Each label with its place, and the figure that stands after its colon, beside it or below it."""
    for row, cells in enumerate(grid.rows[:_SEARCHED_ROWS]):
        for index, cell in enumerate(cells[:_SEARCHED_COLUMNS]):
            if cell and not _is_figure(cell):
                label, _, after = cell.partition(":")
                beside = next(filter(None, cells[index + 1 : _SEARCHED_COLUMNS]), "")
                below = (grid.cell(each, index) for each in range(row + 1, min(row + 4, grid.height)))
                if figure := next(filter(_is_figure, (after.strip(), beside, *below)), None):
                    yield row, index, tidy(label), figure


def _is_figure(cell: str) -> bool:
    """A number, with or without a unit such as `per $1,000`, or a formula that would give one."""
    return is_numeral(cell) or isinstance(cell, Unsaved) or _WITH_UNIT.match(cell) is not None


def _run(start: int, count: int) -> list[str]:
    return [str(number) for number in range(start, start + count)]


def _is_time(cell: str) -> bool:
    for read in (read_date, read_year):
        try:
            return bool(read(cell))
        except InputError:
            continue
    return False
