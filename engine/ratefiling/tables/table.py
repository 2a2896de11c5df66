"""A table found in a file: its sheet, its header and its rows of data.

The steps stay apart so that each can be used alone: a grid (`formats`), its header (`headers`, `columns`),
its layout (`layouts`, `reshaping`), its rows (`data_rows`, `totals`, `filters`), their numbers (`notation`)
and what is left over (`unused`). `frames` takes a DataFrame through the same steps.
"""

import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from ratefiling import limits
from ratefiling.files.text import check_size, decode, encoding_doubts, read_bytes, read_stream
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.phrases import listing, quoted, suggestion
from ratefiling.remedies import Action, Remedy
from ratefiling.tables.columns import BoundColumn, Header, bind_header
from ratefiling.tables.data_rows import Body, fill_merged, find_body
from ratefiling.tables.filters import RowFilter, select_rows
from ratefiling.tables.formats import delimited
from ratefiling.tables.formats.workbook import is_workbook, open_workbook, refusing_damage
from ratefiling.tables.grid import Grid
from ratefiling.tables.headers import NEARLY, Matcher, Wanted, likeness, matcher_for
from ratefiling.tables.layouts import Layout, find_layout, reshape
from ratefiling.tables.notation import Notation, dash_notes, find_notations
from ratefiling.tables.spelling import fold
from ratefiling.tables.totals import set_totals_aside
from ratefiling.tables.unused import differing_labels, proposals_elsewhere, unused_findings

STANDARD_INPUT = "standard input"

_USUAL_SHEET = "experience"


@dataclass(frozen=True, slots=True)
class DataTable:
    """The data in a grid. `rows` are indexes into it, and `faults` the rows that cannot be trusted.

    `left_out` are the rows of data that the `filters` excluded; their cells can still be read. `findings`
    concern the table as a whole. An error among them is not raised, so that the caller can report it
    together with the problems in the cells.
    """

    grid: Grid
    header: Header
    rows: Sequence[int]
    faults: Mapping[int, Finding]
    notations: Mapping[str, Notation]
    findings: tuple[Finding, ...]
    left_out: Sequence[int] = ()
    filters: Sequence[RowFilter] = ()

    @property
    def columns(self) -> Mapping[str, BoundColumn]:
        return self.header.columns

    def cell(self, row: int, name: str) -> str:
        """The text of a cell, which is empty if it is blank or the table lacks the column."""
        column = self.header.columns.get(name)
        return "" if column is None else self.grid.cell(row, column.index)

    def cells(self, name: str) -> list[str]:
        column = self.header.columns.get(name)
        return [""] * len(self.rows) if column is None else self.grid.column(column.index, self.rows)

    def locate(self, row: int, name: str | None = None) -> Location:
        column = self.header.columns.get(name or "")
        if column is None:
            return self.grid.locate(row, None, name)
        return self.grid.locate(self.grid.moved.get((row, column.index), row), column.index, column.header)

    def differing_labels(self, cases: Iterable[Sequence[int]]) -> list[Finding]:
        """A warning for each unused column of labels that differs among the rows of one of the `cases`."""
        return differing_labels(self.grid, self.header, self.rows, cases)

    def numbers(self, name: str) -> tuple[list[Fraction | None], list[Finding]]:
        """A column's numbers, None where a cell is blank or has one of the problems returned."""
        values: list[Fraction | None] = []
        problems = []
        for row, cell in zip(self.rows, self.cells(name), strict=True):
            try:
                values.append(self.notations[name].read(cell).value if cell else None)
            except InputError as error:
                values.append(None)
                problems.append(invalid(str(error), self.locate(row, name)))
        return values, problems


def table_bytes(path: Path) -> tuple[bytes, str]:
    """A table's content and its name in messages. `-` is standard input."""
    if str(path) == "-":
        return read_stream(sys.stdin.buffer, STANDARD_INPUT), STANDARD_INPUT
    return read_bytes(path), str(path)


def open_table(
    path: Path,
    wanted: Sequence[Wanted],
    *,
    sheet: str | None = None,
    where: Sequence[RowFilter] = (),
    layout: Layout | None = None,
    ignore_columns: Sequence[str] = (),
) -> DataTable:
    return read_table(
        *table_bytes(path), wanted, sheet=sheet, where=where, layout=layout, ignore_columns=ignore_columns
    )


def read_table(
    data: bytes,
    file: str,
    wanted: Sequence[Wanted],
    *,
    sheet: str | None = None,
    where: Sequence[RowFilter] = (),
    layout: Layout | None = None,
    ignore_columns: Sequence[str] = (),
) -> DataTable:
    """Find the wanted columns in a CSV file or a workbook. Raises only when there is no table to read."""
    check_size(len(data), file, limits.FILE_BYTES)
    matcher = matcher_for(tuple(wanted))
    findings: list[Finding] = []
    others: Iterable[Grid] = ()
    if is_workbook(data):
        sheets = _Sheets(data, file)
        grid = _choose_sheet(sheets.to_choose_from(sheet), file, matcher, layout, findings)
        others = sheets.other_than(grid.sheet)
    else:
        text = decode(data, file, padded=True)
        opening = max(delimited.openings(text, file), key=lambda grid: _delimiter_score(grid, matcher))
        grid = delimited.split(text, file, opening.delimiter or ",")
        findings += encoding_doubts(data, file)
    as_rows = _header_for_rows(grid, matcher, ignore_columns)
    if found := find_layout(grid, matcher, as_rows, layout):
        grid, header, body = reshape(
            grid, found, matcher, layout, [each.header for each in where], ignore_columns
        )
    else:
        header = as_rows or bind_header(grid, find_header(grid, matcher), matcher)
        fill_merged(grid, header)
        body = find_body(grid, header, matcher)
    # A sheet with a whole table of its own is another filing's.
    beside = (each for each in others if not _holds_table(each, matcher))
    body.findings += [*findings, *proposals_elsewhere(beside, header, matcher, ignore_columns)]
    return build_table(grid, header, body, totals=True, where=where)


def plain_table(
    grid: Grid,
    wanted: Sequence[Wanted],
    *,
    totals: bool,
    where: Sequence[RowFilter] = (),
    ignore_columns: Sequence[str] = (),
) -> DataTable:
    """The table in a grid that has its headers in the first row and nothing but data below."""
    header = bind_header(grid, 0, matcher_for(tuple(wanted)), laid_out=False, ignore_columns=ignore_columns)
    return build_table(grid, header, Body(range(1, grid.height)), totals=totals, where=where)


def find_header(grid: Grid, matcher: Matcher) -> int:
    """The index of the row that names the most wanted columns, or failing that comes nearest."""
    rows = grid.rows[: limits.HEADER_SEARCH_ROWS]
    score, row = _best_row(grid, matcher)
    if score:
        return row
    if not any(map(any, grid.rows)):
        raise refusal("There is no table here: it is empty. Check that it was saved.", Location(grid.file))
    wanted = list(matcher.wanted.values())
    needed = [column for column in wanted if column.required or column.header] or wanted[:6]
    for row, cells in enumerate(rows[:10]):
        if any(likeness(cell, column) >= NEARLY for cell in cells[:50] if cell for column in needed):
            return row
    names = listing([column.header or column.name for column in needed])
    widest = max(rows, key=lambda cells: sum(map(bool, cells)))
    found = f" The fullest row reads {quoted(', '.join(filter(None, widest)))}." if any(widest) else ""
    searched = limits.HEADER_SEARCH_ROWS
    message = f"No header was found in the first {searched} rows.{found} Add a row that names {names}."
    raise refusal(message, Location(grid.file, cell=grid.sheet))


def _header_for_rows(grid: Grid, matcher: Matcher, ignore_columns: Sequence[str] = ()) -> Header | None:
    score, row = _best_row(grid, matcher)
    return bind_header(grid, row, matcher, ignore_columns=ignore_columns) if score else None


def _best_row(grid: Grid, matcher: Matcher) -> tuple[int, int]:
    best = (0, 0)
    for row, cells in enumerate(grid.rows[: limits.HEADER_SEARCH_ROWS]):
        figures = sum(cell[:1].isdigit() for cell in cells)
        if figures > 1 and best[0] > 1:
            continue
        score = matcher.score(cells)
        # The second line of a header in two rows may name nothing alone: "Earned" above "premium".
        if row and not figures and sum(map(bool, cells)) > 1:
            joined = [f"{grid.cell(row - 1, index)} {cell}".strip() for index, cell in enumerate(cells)]
            score = matcher.score(cells + joined)
        if score > best[0]:
            best = (score, row)
    return best


def _delimiter_score(grid: Grid, matcher: Matcher) -> tuple[int, int]:
    return _best_row(grid, matcher)[0], max(map(len, grid.rows[:10]), default=0)


class _Sheets:
    """A workbook's sheets, each read once and only when it is needed."""

    def __init__(self, data: bytes, file: str) -> None:
        self._file = file
        with refusing_damage(file):
            self._book = open_workbook(data, file)
        self._visible = [name for name, visible in self._book.sheets.items() if visible]
        self._grids: dict[str, Grid] = {}

    def _grid(self, name: str) -> Grid:
        if name not in self._grids:
            with refusing_damage(self._file):
                self._grids[name] = self._book.grid(name)
        return self._grids[name]

    def to_choose_from(self, sheet: str | None) -> list[Grid]:
        if sheet is None:
            return [self._grid(name) for name in self._visible or self._book.sheets]
        if names := [name for name in self._book.sheets if fold(name) == fold(sheet)]:
            return [self._grid(name) for name in names]
        message = f"There is no sheet {quoted(sheet)}. {suggestion(sheet, self._book.sheets)}"
        raise refusal(message, Location(self._file))

    def other_than(self, sheet: str | None) -> Iterator[Grid]:
        """The other visible sheets. One that cannot be read does not stop the sheet that was named."""
        for name in self._visible:
            if name != sheet:
                with suppress(InputError):
                    yield self._grid(name)


def _choose_sheet(
    grids: Sequence[Grid], file: str, matcher: Matcher, layout: Layout | None, findings: list[Finding]
) -> Grid:
    if not grids:
        raise refusal("The workbook has no worksheet. Check that it was saved.", Location(file))
    scored = [(grid, *_best_row(grid, matcher)) for grid in grids]
    best = max(score for _, score, _ in scored)
    complete = [
        grid for grid, score, row in scored if score >= best / 2 > 0 and _is_complete(grid, row, matcher)
    ]
    if len(grids) > 1 and (not complete or layout is not None):
        complete = [grid for grid in grids if _has_other_layout(grid, matcher, layout)] or complete
    if len(complete) < 2:
        return complete[0] if complete else next(grid for grid, score, _ in scored if score == best)
    sheets = listing([quoted(grid.sheet or "") for grid in complete])
    for grid in complete:
        if fold(grid.sheet or "") == _USUAL_SHEET:
            message = f"The sheets {sheets} each hold a table. Only {quoted(grid.sheet or '')} was read."
            remedy = Remedy(Action.CHOOSE_SHEET)
            findings.append(Finding("sheet-chosen", "warning", message, Location(file), remedy=remedy))
            return grid
    raise refusal(f"The sheets {sheets} each hold a table.", Location(file), Remedy(Action.CHOOSE_SHEET))


def _has_other_layout(grid: Grid, matcher: Matcher, layout: Layout | None) -> bool:
    """Whether a sheet holds a table in another layout than rows."""
    try:
        return find_layout(grid, matcher, _header_for_rows(grid, matcher), layout) is not None
    except InputError:
        return False


def _holds_table(grid: Grid, matcher: Matcher) -> bool:
    score, row = _best_row(grid, matcher)
    return score > 2 and _is_complete(grid, row, matcher)


def _is_complete(grid: Grid, row: int, matcher: Matcher) -> bool:
    header = bind_header(grid, row, matcher)
    needed = (name for name, column in matcher.wanted.items() if column.required or column.header)
    return all(name in header.columns for name in needed) and any(map(any, grid.rows[header.body :]))


def build_table(
    grid: Grid, header: Header, body: Body, *, totals: bool, where: Sequence[RowFilter] = ()
) -> DataTable:
    """The last step of every reader. With `totals`, rows of totals are looked for and set aside.

    Notations and totals are judged on every row, so that a filter never changes how a cell is read.
    """
    notations, findings = find_notations(grid, header, body.rows)
    findings = header.findings + body.findings + findings
    rows = body.rows
    if totals:
        rows, set_aside = set_totals_aside(grid, header, rows, notations)
        findings += set_aside
    if not rows:
        only = " but totals, which are never counted as data" if body.rows else ""
        message = f"The table has no rows under its header{only}. Fill it in."
        findings.append(invalid(message, grid.locate(header.row)))
    selection = select_rows(grid, header, rows, body.faults, notations, where)
    findings += [*selection.findings, *dash_notes(grid, header, selection.kept)]
    header.settled |= selection.columns
    read = {column.index for column in header.columns.values()} | selection.columns
    unread = (index for index in range(max(grid.widths(header.row))) if index not in read)
    # A figure on a row of totals counts too, since it may stand nowhere else.
    left_out = set(selection.left_out)
    surveyed = [row for row in body.rows if row not in left_out] if left_out else body.rows
    findings += unused_findings(grid, header, surveyed, unread)
    return DataTable(
        grid, header, selection.kept, body.faults, notations, tuple(findings), selection.left_out, where
    )
