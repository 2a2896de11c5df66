"""A large file's cases. A plain CSV is read a block at a time; any other table is read whole."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress

import numpy as np

from ratefiling import limits
from ratefiling.bulk.calculation import calculate_in_bulk
from ratefiling.bulk.columns import Array, Cells, Coded, Figures, code_cells, plain_figures
from ratefiling.bulk.experience import read_experience
from ratefiling.bulk.opening import LargeTable
from ratefiling.bulk.results import BulkResult
from ratefiling.files.text import decode, encoding_doubts
from ratefiling.filing.cases import refuse_errors, table_findings
from ratefiling.findings import InputError
from ratefiling.loading.tables import TableFile, cases_from_file, needs_preparing
from ratefiling.progress import step
from ratefiling.tables.columns import Header
from ratefiling.tables.data_rows import Body, find_body
from ratefiling.tables.formats import delimited
from ratefiling.tables.formats.workbook import is_workbook
from ratefiling.tables.grid import Grid
from ratefiling.tables.headers import matcher_for
from ratefiling.tables.notation import DOTTED
from ratefiling.tables.shifted_rows import may_hold_cut_number
from ratefiling.tables.table import DataTable, build_table
from ratefiling.tables.totals import mentions_total
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import Result

BLOCK_CHARACTERS = 2**18

# A row with fewer cells filled may be a note.
_FEWEST_FILLED = 3


@step("Reading the table")
def calculate_table(large: LargeTable) -> BulkResult | Result:
    """Raises InputError when the table as a whole cannot be used. A case may still be invalid."""
    filing, file = large.filing, large.file
    try:
        table, cells = read_large(file)
    except InputError as error:
        refuse_errors(file.unreadable(error), ())
        raise
    if needs_preparing(file.rule, table, file.shared, file.column_map):
        cases, found, preparation = cases_from_file(file).after(filing.findings)
        refuse_errors(found, cases)
        return calculate_filing(replace(filing, cases=cases, findings=found, preparation=preparation))
    if not table.rows:
        refuse_errors([*file.problems, *table_findings(file.rule, table, file.shared, file.column_map)], ())
    experience = read_experience(file.rule, table, cells, file.shared, file.column_map)
    findings = (*filing.findings, *file.problems, *experience.findings())
    refuse_errors(findings, experience.irregular_cases())
    return calculate_in_bulk(replace(filing, findings=findings), experience)


def read_large(file: TableFile) -> tuple[DataTable, Cells]:
    if not is_workbook(file.data) and not file.options.where and not encoding_doubts(file.data, file.name):
        try:
            return _plain_csv(decode(file.data, file.name, padded=True), file)
        except (_NotPlain, InputError):
            pass
    table = file.read()
    return table, _GridCells(table)


@dataclass
class _GridCells:
    table: DataTable

    def figures(self, index: int) -> Figures:
        return plain_figures(self._cells(index))

    def coded(self, index: int) -> Coded:
        return code_cells(self._cells(index))

    def names(self, index: int) -> Array:
        return np.array(self._cells(index), object)

    def _cells(self, index: int) -> list[str]:
        return self.table.grid.column(index, self.table.rows)


class _NotPlain(Exception):
    """The file has something that needs the exact reader, such as a note or a row of totals."""


@dataclass
class _TextGrid(Grid):
    """A grid that keeps its numbers as text, one row to a line. `starts` is where each line begins.

    `rows` are those down to the header. `words` holds whole the columns that are not read as numbers.
    """

    content: str = ""
    starts: Array = field(default_factory=lambda: np.zeros(0, int))
    words: dict[int, list[str]] = field(default_factory=dict)
    _latest: tuple[int, list[str]] = (-1, [])

    def cell(self, row: int, column: int) -> str:
        if row < len(self.rows):
            return super().cell(row, column)
        if column in self.words:
            return self.words[column][row - len(self.rows)]
        if self._latest[0] != row:
            line = self.content[self.starts[row] : self.starts[row + 1]]
            self._latest = row, delimited.split(line, self.file, self.delimiter or ",").rows[0]
        return self._latest[1][column]

    def column(self, index: int, rows: Sequence[int]) -> list[str]:
        if index in self.words and rows and rows[0] >= len(self.rows):
            words, first = self.words[index], len(self.rows)
            return [words[row - first] for row in rows]
        return [self.cell(row, index) for row in rows]


@dataclass
class _ReadCells:
    """`kept` says which lines under the header are rows of data: all but the blank ones."""

    numbers: dict[int, Figures]
    words: dict[int, list[str]]
    kept: list[bool]

    def figures(self, index: int) -> Figures:
        return self.numbers[index]

    def coded(self, index: int) -> Coded:
        return code_cells(list(compress(self.words[index], self.kept)))

    def names(self, index: int) -> Array:
        return np.array(list(compress(self.words[index], self.kept)), object)


def _plain_csv(text: str, file: TableFile) -> tuple[DataTable, Cells]:
    """The exact reader finds the header, and its own code splits each block, so the two cannot differ."""
    opening = "\n".join(text[: 16 * BLOCK_CHARACTERS].split("\n")[: 2 * limits.HEADER_SEARCH_ROWS][:-1])
    top = replace(file, data=opening.encode()).read()
    header = top.header
    grid = _TextGrid(file.name, top.grid.rows[: header.body], delimiter=top.grid.delimiter, content=text)
    if (
        top.grid.is_reshaped
        or grid.delimiter == ";"
        or (grid.delimiter != "," and DOTTED.search(text))
        or text.count("\n") > limits.TABLE_ROWS
        or (grid.delimiter == "," and may_hold_cut_number(text))
        or not grid.rows[header.row][-1]
        or any(column.unit.percent for column in header.columns.values())
    ):
        raise _NotPlain
    cells = _read_blocks(grid, header)
    rows = np.flatnonzero(cells.kept) + header.body
    unread = rows[np.logical_or.reduce([np.asarray(each.unread) for each in cells.numbers.values()])].tolist()
    # With a comma in any number, it takes all of them to tell which is the decimal mark.
    if any("," in grid.cell(row, index) for row in unread for index in cells.numbers):
        raise _NotPlain
    titles = find_body(grid, header, matcher_for(tuple(file.wanted()))).findings
    every = range(rows[0], rows[-1] + 1) if all(cells.kept) else rows.tolist()
    body = Body(unread or [int(rows[0])], findings=titles)
    return replace(build_table(grid, header, body, totals=False, all_rows=every), rows=every), cells


def _read_blocks(grid: _TextGrid, header: Header) -> _ReadCells:
    columns = header.columns.values()
    figures: dict[int, list[Figures]] = {each.index: [] for each in columns if each.wanted.number_kind}
    grid.words = {each.index: [] for each in columns if not each.wanted.number_kind}
    unread = set(range(len(grid.rows[header.row]))) - {each.index for each in columns}
    grid.words |= {index: [] for index in unread if not header.excuses(index)}
    naming = [each.index for each in columns if each.wanted.kind in ("text", "year")]
    width, fewest = len(grid.rows[header.row]), min(_FEWEST_FILLED, len({each.index for each in columns}))
    if not figures or not naming or figures.keys() & grid.words.keys():
        raise _NotPlain
    starts, kept, skip = [np.zeros(1, int)], [], header.body
    for lengths, lines in _blocks(grid):
        starts.append(starts[-1][-1] + np.cumsum(lengths))
        lines, skip = lines[skip:], max(skip - len(lines), 0)
        filled = list(map(any, lines))
        kept += filled
        rows = list(compress(lines, filled))
        if set(map(len, rows)) - {width}:
            raise _NotPlain
        by_column = list(zip(*rows, strict=True)) or [()] * width
        if sum(map(all, by_column)) < fewest and any(width - cells.count("") < fewest for cells in rows):
            raise _NotPlain
        labels = list(map(" ".join, zip(*(by_column[index] for index in naming), strict=True)))
        if not all(map(str.strip, labels)) or mentions_total("\n".join(labels)):
            raise _NotPlain
        for index, blocks in figures.items():
            blocks.append(plain_figures(by_column[index]))
        if np.isnan([blocks[-1].values for blocks in figures.values()]).all(axis=0).any():
            raise _NotPlain
        for index, words in grid.words.items():
            cells = by_column[index] if all(filled) else [line[index] if any(line) else "" for line in lines]
            # One copy of each repeated word, in place of one for each row.
            seen: dict[str, str] = {}
            words += map(seen.setdefault, cells, cells)
    if not any(kept):
        raise _NotPlain
    grid.starts = np.concatenate(starts)
    return _ReadCells({index: _joined(blocks) for index, blocks in figures.items()}, grid.words, kept)


def _blocks(grid: _TextGrid) -> Iterator[tuple[list[int], list[list[str]]]]:
    """Each block's lines, as their lengths and their cells."""
    text, start = grid.content, 0
    while start < len(text):
        end = text.find("\n", start + BLOCK_CHARACTERS) + 1 or len(text)
        block = text[start:end]
        lengths = [len(line) + 1 for line in block.removesuffix("\n").split("\n")]
        lines = delimited.split(block, grid.file, grid.delimiter or ",").rows
        if len(lines) != len(lengths):
            raise _NotPlain
        yield lengths, lines
        start = end


def _joined(blocks: list[Figures]) -> Figures:
    values = np.concatenate([block.values for block in blocks])
    return Figures(values, np.concatenate([np.asarray(block.unread) for block in blocks]))
