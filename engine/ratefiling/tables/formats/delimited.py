"""CSV and its relatives, split into a grid."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from ratefiling import limits
from ratefiling.findings import InputError, Location, refusal
from ratefiling.progress import step
from ratefiling.tables.formats.column_grid import BLOCK_ROWS, SEPARATOR, by_column
from ratefiling.tables.grid import Grid

# A file with this many lines is held by column.
LONG_LINES = 5_000

_DELIMITERS = ",;\t|"
_STATED = re.compile(r'"?sep=([^\w\n"])"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)
_CHUNK = re.compile(r"(?s:.{1,65536})[^\n]*\n?")
# How exports keep a code's leading zeros from Excel.
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def openings(text: str, file: str) -> list[Grid]:
    """The first rows of the text under each delimiter that it may have."""
    if _MARKUP.match(text):
        message = "This is a web page or XML, not a table. Open it in Excel and save it as .xlsx or CSV."
        raise refusal(message, Location(file))
    stated = _STATED.match(text)
    grids = []
    for delimiter in stated[1] if stated else [mark for mark in _DELIMITERS if mark in text] or ",":
        rows: list[list[str]] = []
        try:
            rows.extend(map(_stripped, islice(_records(text, delimiter, False), limits.HEADER_SEARCH_ROWS)))
        except csv.Error:
            rows.append([])
        grids.append(Grid(file, rows, delimiter=delimiter))
    return grids


def split(text: str, file: str, delimiter: str) -> Grid:
    """The whole text as a grid. A quotation mark that is never closed is refused: it swallows rows."""
    if (lines := text.count("\n")) > limits.TABLE_ROWS:
        message = f"The table has more than {limits.TABLE_ROWS:,} rows. Split it by case into several files."
        raise refusal(message, Location(file))
    mark = re.escape(delimiter)
    if '"' in text:
        text = re.sub(rf'"(?<=[^"\n{mark}]") +(?={mark}|\n|\Z)', '"', text)
    blocks = _blocks(text, file, delimiter, lines)
    first = next(blocks, [])
    width = Counter(map(len, first)).most_common(1)[0][0] if lines >= LONG_LINES else 0
    # Short rows are padded, which must not take room out of all proportion to the text.
    if 0 < width * lines < 2 * len(text) and SEPARATOR not in text:
        grid = by_column(first, blocks, width, file, delimiter)
    else:
        grid = Grid(file, list(map(_stripped, chain(first, *blocks))), delimiter=delimiter)
    # Two bare ditto marks make a quotation of everything between them.
    if '"' in text and re.search(rf'"(?<![^\n{mark}]"){mark}[^"\n]*+\n', text):
        for number, cells in enumerate(grid.rows, 1):
            if any(cell.startswith(delimiter) and cell != delimiter for cell in cells):
                message = "A ditto mark here opens a quotation, which swallows the row. Write the value out."
                raise refusal(message, Location(file, number))
    return grid


def _blocks(text: str, file: str, delimiter: str, lines: int) -> Iterator[list[list[str]]]:
    records = _records(text, delimiter, strict=True)
    with step("Reading rows", lines) as read:
        while True:
            block: list[list[str]] = []
            try:
                block.extend(islice(records, BLOCK_ROWS))
            except csv.Error as error:
                raise _malformed(error, Location(file, read.done + len(block) + 1)) from None
            if not block:
                return
            if len(widest := max(block, key=len)) > limits.TABLE_COLUMNS:
                message = f"This row has more than {limits.TABLE_COLUMNS:,} cells. Check its line endings."
                raise refusal(message, Location(file, read.done + block.index(widest) + 1))
            read.done += len(block)
            yield block


def _records(text: str, delimiter: str, strict: bool) -> Iterator[list[str]]:
    # A StringIO takes four bytes for each character, so it holds only some of the lines at a time.
    lines = chain.from_iterable(io.StringIO(chunk[0], newline="\n") for chunk in _CHUNK.finditer(text))
    records = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict)
    if "=" not in text or '="' not in text:
        return records
    return ([kept[1] if (kept := _TEXT_FORMULA.fullmatch(c)) else c for c in _stripped(r)] for r in records)


def _stripped(cells: list[str]) -> list[str]:
    return list(map(str.strip, cells))


def _malformed(error: csv.Error, location: Location) -> InputError:
    if "limit" in str(error):
        message = f"A cell is longer than {csv.field_size_limit():,} characters. Look for an unclosed quote."
    else:
        message = "A quotation mark is not closed where its cell ends. Close it, or double it if it is text."
    return refusal(message, location)
