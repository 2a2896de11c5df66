"""Rows of a text file whose cells a stray or missing delimiter has moved into the wrong columns."""

import re
from collections.abc import Sequence
from itertools import compress, pairwise

from ratefiling.findings import Finding, invalid
from ratefiling.phrases import counted, quoted
from ratefiling.remedies import edit
from ratefiling.tables.columns import Header
from ratefiling.tables.grid import Grid
from ratefiling.tables.numbers import is_numeral

_SPLIT_BEFORE, _SPLIT_AFTER = re.compile(r"[-($]*[0-9]{1,3}"), re.compile(r"[0-9]{3}(?:\.[0-9]+)?\)?")


def uneven_rows(grid: Grid, header: Header, rows: Sequence[int]) -> tuple[dict[int, Finding], list[Finding]]:
    """An error for each row that has too many cells, and a warning if any has too few."""
    band = grid.rows[header.row if header.top is None else header.top : header.row + 1]
    headers = max(band, key=len)
    named = max((index + 1 for cells in band for index, text in enumerate(cells) if text), default=0)
    needed = max((column.index + 1 for column in header.columns.values()), default=0)
    faults, short = {}, []
    for row in grid.of_other_widths(range(needed, named + 1), rows):
        cells = grid.rows[row]
        if len(cells) > named:
            overflows = len(cells) > len(headers)
            split = grid.delimiter == "," and any(
                _SPLIT_BEFORE.fullmatch(left) and _SPLIT_AFTER.fullmatch(right)
                for left, right in pairwise(cells)
            )
            if any(cells[len(headers) :]) or (split and (overflows or is_numeral(cells[named]))):
                faults[row] = invalid(
                    f"This row has {len(cells)} cells, and the header has {named}. Put quotes around any "
                    f"value that holds {quoted(grid.delimiter or '')}, or give the extra column a header.",
                    grid.locate(row),
                )
        elif 1 < len(cells) < needed:
            short.append(row)
    if short:
        message = (
            f"{counted(len(short), 'row has', 'rows have')} fewer cells than the header, so the last columns "
            "were read as blank."
        )
        advice = edit("Check that no cell was left out earlier in the row.")
        return faults, [Finding("row-short", "warning", message, grid.locate(short[0]), remedy=advice)]
    return faults, []


_BEFORE = re.compile(r"[-($]*[1-9][0-9]{0,2}")
_AFTER = re.compile(r"0[0-9]{2}(?:\.[0-9]+)?\)?")
_LEADING_ZERO = re.compile(r"\n0[0-9]{2}(?![0-9])")
_CODE = re.compile(r"[0-9]{3}")
_QUOTE_IT = "Put quotes around the number, or leave its comma out."


def cut_numbers(grid: Grid, header: Header, rows: Sequence[int]) -> tuple[dict[int, Finding], list[Finding]]:
    """Rows with a cell such as `000` or `050` after one of digits, which nobody writes as a number.

    In a column of figures that is a fault of the row. In any other it may be a code, and is a warning.
    """
    figures = {column.index for column in header.columns.values() if column.wanted.number_kind}
    last = max(figures, default=-1)
    faults: dict[int, Finding] = {}
    doubts: dict[int, list[int]] = {}
    suspects: set[int] = set()
    for index in range(1, min(last + 2, max(grid.widths(header.body), default=0))):
        if _LEADING_ZERO.search(grid.joined(index, rows)):
            cells = grid.column(index, rows)
            endings = set(filter(_AFTER.fullmatch, set(cells)))
            suspects.update(compress(rows, map(endings.__contains__, cells)))
    for row in sorted(suspects):
        cells = grid.rows[row]
        for index, (left, right) in enumerate(pairwise(cells[: last + 2]), 1):
            if not (_BEFORE.fullmatch(left) and _AFTER.fullmatch(right)):
                continue
            if index in figures:
                advice = f"{_QUOTE_IT} If they are two, write the second with no leading zero."
                message = f"{_cut(grid, row, index)} {advice}"
                faults.setdefault(row, invalid(message, grid.locate(row)))
            else:
                doubts.setdefault(index, []).append(row)
    warnings = []
    for index, found in doubts.items():
        codes = len(rows) > 1 and all(_CODE.fullmatch(grid.cell(row, index)) for row in rows)
        if not codes or all(grid.cell(row, index) == "000" for row in found):
            message = f"{_cut(grid, found[0], index)} They were read as two, in {counted(len(found), 'row')}."
            warnings.append(
                Finding("number-cut", "warning", message, grid.locate(found[0]), remedy=edit(_QUOTE_IT))
            )
    return faults, warnings


def _cut(grid: Grid, row: int, index: int) -> str:
    left, right = grid.rows[row][index - 1 : index + 1]
    return (
        f"{quoted(left)} and {quoted(right)} look like one number, {left},{right}, cut at its comma, which "
        "moves every later cell."
    )
