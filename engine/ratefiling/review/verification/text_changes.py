"""The paragraphs and tables that a memorandum records, compared with the text of its pages."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, takewhile

from ratefiling.review.verification.attachments import PrintedContent, PrintedTable
from ratefiling.review.verification.page_text import compared, is_right_to_left

# A longer paragraph is compared in pieces, none of which can cross more than one page break.
_PIECE = 1_000
# The most text that may come before a page's body: its running header and footer.
_MARGIN = 300


def changed_text(content: PrintedContent, pages: Sequence[str]) -> list[str]:
    """The paragraphs and rows that the pages do not have as recorded."""
    text = _Pages([compared(page) for page in pages])
    pieces = [(each, piece) for each in content.paragraphs for piece in _pieces(each)]
    lacking = {piece for piece, count in Counter(p for _, p in pieces).items() if not text.has(piece, count)}
    rows = filter(None, map(text.first_change, content.tables))
    return list(dict.fromkeys([*rows, *(paragraph for paragraph, piece in pieces if piece in lacking)]))


def _pieces(paragraph: str) -> Iterator[str]:
    """Around right-to-left text, the order on the page is not the order of the words."""
    for part in map(compared, paragraph.split() if is_right_to_left(paragraph) else [paragraph]):
        yield from (part[start : start + _PIECE] for start in range(0, len(part), _PIECE))


class _Pages:
    def __init__(self, pages: Sequence[str]) -> None:
        self.pages = pages
        self.text = "".join(pages)
        self.ends = list(accumulate(map(len, pages)))

    def has(self, piece: str, count: int) -> bool:
        whole = self.text.count(piece)
        return whole >= count or whole + sum(_spans(piece, *two) for two in pairwise(self.pages)) >= count

    def first_change(self, table: PrintedTable) -> str:
        """The first row that does not follow the one before it, wherever the table is best found."""
        rows = [row for row in ([table.caption], table.columns, *table.rows) if any(map(compared, row))]
        first = takewhile(lambda cell: not is_right_to_left(cell), rows[0] if rows else ())
        opening = "".join(map(compared, first))
        best, start = 0, self.text.find(opening)
        while start >= 0 and best < len(rows):
            best = max(best, self._rows_from(start, rows))
            start = self.text.find(opening, start + 1)
        return " ".join(" ".join(rows[best]).split()) if best < len(rows) else ""

    def _rows_from(self, position: int, rows: Sequence[Sequence[str]]) -> int:
        """How many rows follow one another from here. Only a page break may come between two."""
        for count, row in enumerate(rows):
            cells = [(compared(cell), is_right_to_left(cell)) for cell in row]
            page = bisect_left(self.ends, position)
            following = range(*self.ends[page : page + 2]) if count and page + 1 < len(self.ends) else ()
            ends = (self._end_of(cells, start) for starts in ([position], following) for start in starts)
            if (end := next(filter(None, ends), None)) is None:
                return count
            position = end
        return len(rows)

    def _end_of(self, cells: Sequence[tuple[str, bool]], position: int) -> int | None:
        for cell, in_any_order in cells:
            found = self.text[position : position + len(cell)]
            if found != cell and not (in_any_order and sorted(found) == sorted(cell)):
                return None
            position += len(cell)
        return position


def _spans(piece: str, page: str, following: str) -> bool:
    """Whether the piece begins on one page and ends at the top of the next."""
    length = bisect_right(range(1, len(piece)), False, key=lambda each: piece[:each] not in page)
    return length > 0 and 0 <= following.find(piece[length:]) <= _MARGIN
