"""The rows under a header: which are data, and which are notes or repeated headers."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise

from ratefiling.findings import Finding, invalid
from ratefiling.phrases import counted, quoted
from ratefiling.remedies import edit
from ratefiling.tables.columns import Header
from ratefiling.tables.grid import Grid, cell_fault
from ratefiling.tables.headers import Matcher
from ratefiling.tables.numbers import is_numeral
from ratefiling.tables.shifted_rows import cut_numbers, uneven_rows
from ratefiling.tables.spelling import key
from ratefiling.tables.units import stated_unit

# A comment may stand anywhere. A detail of the export, or looser prose, is a note only below the data.
_COMMENT = re.compile(r"(?:(?:foot)?notes?|sources?) ?\d?:|[*†‡¹²³]|#\s|//|```|---|===", re.IGNORECASE)
_DETAIL = re.compile(r"[^:]*:$|(?:prepared|exported|generated|printed)\b", re.IGNORECASE)
_PROSE = re.compile(
    r"(?:(?:foot)?notes?|sources?|confidential|end of)\b|page \d|[(\[]\d+(?:[)\]]| rows?)"
    r"|[^:]*:\s|(?:\S+\s+){5}",
    re.IGNORECASE,
)
_BLOCK_ROWS = 1_000
_FIGURES = re.compile(r"(?:[-($]{0,3}+[0-9][0-9,.]{0,40}+\)?+\x00)*+")


@dataclass(slots=True)
class Body:
    """`rows` are indexes into the grid. `faults` are the rows among them that cannot be trusted."""

    rows: Sequence[int]
    faults: dict[int, Finding] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def find_body(grid: Grid, header: Header, matcher: Matcher) -> Body:
    """Sort the rows. One without figures is a note only if it reads as one, or stands apart at the end."""
    rows: list[int] = []
    body = Body(rows)
    figures = [c.index for c in header.columns.values() if c.wanted.number_kind or c.wanted.kind == "year"]
    used = {column.index for column in header.columns.values()}
    heading = [key(cell) for cell in grid.rows[header.row] if cell]
    notes: list[int] = []
    held: list[int] = []
    after_gap = False
    for row in _in_blocks(grid, header.body, figures):
        if isinstance(row, range):
            rows += [*held, *row]
            held, after_gap = [], False
            continue
        cells = grid.rows[row]
        filled = [cell for cell in cells if cell]
        if not filled:
            after_gap = True
            continue
        has_figures = any(is_figure(cells[index]) for index in figures if index < len(cells))
        fewest_headers = min(len(filled), len(used) / 2) if after_gap else len(used) / 2
        if not has_figures and len(filled) > 1 and matcher.score(cells) >= max(2, fewest_headers):
            if [key(cell) for cell in filled] != heading or not _aligned(cells, grid.rows[header.row]):
                message = "A second table begins here. Give it a sheet or a file of its own."
                body.findings.append(invalid(message, grid.locate(row)))
                break
        elif len(filled) == 1 and _COMMENT.match(filled[0]):
            notes.append(row)
        elif len(filled) <= 2 and len(filled) < len(used) and _is_remark(filled[0]):
            held.append(row)
        elif has_figures and len(filled) == 2 < len(used) and after_gap and _gives_figure(filled, matcher):
            message = f"{quoted(filled[0])} is given below the table. Give it a column, or remove it."
            body.findings.append(invalid(message, grid.locate(row)))
        elif has_figures:
            rows += held
            rows.append(row)
            held, after_gap = [], False
        elif not any(grid.cell(row, index) for index in used):
            notes.append(row)
        elif _is_prose(filled) or (len(filled) <= 2 and (after_gap or held)):
            held.append(row)
        else:
            rows += [*held, row]
            held = []
    if rows and len(rows) == rows[-1] + 1 - rows[0]:
        body.rows = range(rows[0], rows[-1] + 1)
    titles = range(header.row if header.top is None else header.top)
    body.findings += note_findings(grid, header, matcher, titles, sorted(notes + held))
    check_rows(grid, header, body)
    return body


def note_findings(
    grid: Grid, header: Header, matcher: Matcher, titles: Sequence[int], notes: Sequence[int]
) -> list[Finding]:
    """The findings on the rows around a table: its `titles` above, and its `notes`."""
    findings = _stated_scales(grid, header, [*titles, *notes])
    for row in (*titles, *notes):
        findings += _stranded_figure(grid, row, matcher)
    if notes:
        first = next(cell for cell in grid.rows[notes[0]] if cell)
        message = f"Set aside {counted(len(notes), 'row')} of notes, beginning {quoted(first)}."
        findings.append(Finding("notes-set-aside", "note", message, grid.locate(notes[0])))
    return findings


def _stranded_figure(grid: Grid, row: int, matcher: Matcher) -> list[Finding]:
    """A warning for a title or a note such as "Proposed rate: 0.61", which gives a wanted figure."""
    parts = [part.strip() for cell in grid.rows[row][:50] for part in re.split("[:=]", cell) if part.strip()]
    for label, figure in pairwise(parts):
        if _gives_figure((label, figure), matcher):
            message = f"{quoted(label)} is given as {quoted(figure)} outside the table, and was not used."
            advice = edit("Move it into the table, or remove it.")
            return [Finding("figure-set-aside", "warning", message, grid.locate(row), remedy=advice)]
    return []


def _gives_figure(pair: Sequence[str], matcher: Matcher) -> bool:
    """Whether these are the name of a wanted column and a number for it."""
    label, figure = pair
    return is_numeral(figure) and any(matcher.wanted[name].number_kind for name in matcher.meant(label))


def check_rows(grid: Grid, header: Header, body: Body) -> None:
    """Add to `body` the rows that a delimiter has shifted, and a warning for any that are hidden."""
    if grid.delimiter is not None:
        faults, warnings = uneven_rows(grid, header, body.rows)
        body.faults |= faults
        body.findings += warnings
    if grid.delimiter == ",":
        rows = [row for row in body.rows if row not in body.faults] if body.faults else body.rows
        faults, warnings = cut_numbers(grid, header, rows)
        body.faults |= faults
        body.findings += warnings
    if hidden := grid.hidden_rows and sorted(grid.hidden_rows.intersection(body.rows)):
        message = f"The table has {counted(len(hidden), 'hidden row')}. Hidden rows are read like any other."
        body.findings.append(
            Finding(
                "rows-hidden",
                "warning",
                message,
                grid.locate(hidden[0]),
                remedy=edit("Delete any that should not count."),
            )
        )


def fill_merged(grid: Grid, header: Header) -> None:
    """Give each row of a merged cell its value, except for amounts, which would then count twice."""
    shared = {column.index for column in header.columns.values() if not column.wanted.additive}
    reached = dict.fromkeys(shared, header.body)
    for merge in sorted(grid.merges):
        if merge.left in shared and reached[merge.left] <= merge.top < len(grid.rows):
            reached[merge.left] = merge.bottom + 1
            for cells in grid.rows[merge.top + 1 : merge.bottom + 1]:
                if any(cells):
                    cells.extend([""] * (merge.left + 1 - len(cells)))
                    cells[merge.left] = grid.cell(merge.top, merge.left)


def _in_blocks(grid: Grid, start: int, figures: Sequence[int]) -> Iterator[range | int]:
    """Each row, or a block of them at once where every one is data: it has a figure and two other cells."""
    width = max(grid.widths(start), default=0)
    for first in range(start, grid.height, _BLOCK_ROWS):
        block = range(first, min(first + _BLOCK_ROWS, grid.height))
        full = (index for index in range(width) if all(grid.column(index, block)))
        has_figures = any(_FIGURES.fullmatch("\0".join([*grid.column(each, block), ""])) for each in figures)
        yield from [block] if has_figures and len([*islice(full, 3)]) == 3 else block


def is_figure(cell: str) -> bool:
    return cell.isdigit() or (bool(cell) and (is_numeral(cell) or cell_fault(cell) is not None))


def _is_prose(filled: list[str]) -> bool:
    """Whether these cells are a sentence, perhaps cut at its commas."""
    if any(len(cell) < 4 for cell in filled[1:]):
        return False
    return _is_remark(filled[0]) or bool(_PROSE.match(filled[0]))


def _is_remark(cell: str) -> bool:
    return bool(_COMMENT.match(cell) or _DETAIL.match(cell))


def _aligned(cells: list[str], header: list[str]) -> bool:
    return all(bool(cell) == bool(above) for cell, above in zip(cells, header, strict=False))


def _stated_scales(grid: Grid, header: Header, rows: list[int]) -> list[Finding]:
    """Refuse "in thousands" in a title or a note, which does not say which columns it covers."""
    amounts = [column for column in header.columns.values() if column.wanted.additive]
    money = [column for column in amounts if column.wanted.kind == "money"]
    if all(column.unit.power for column in money or amounts):
        return []
    for row in rows:
        text = (grid.delimiter or " ").join(filter(None, grid.rows[row]))
        # "A $5 million block" gives an amount, not the table's unit.
        unit = stated_unit(re.sub(r"(?i)\d ?(?:million|billion|thousand|mm|mn|mil|bn)\b", "", text))
        if unit.power or unit.unclear:
            message = (
                f"{quoted(text)} says that figures are scaled, but not which. Put the unit in the header of "
                'each column that it covers, as in "Premium ($000)", or remove these words.'
            )
            return [invalid(message, grid.locate(row))]
    return []
