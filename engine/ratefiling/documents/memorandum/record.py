"""What a memorandum's pages print, read from their HTML so that a firm's own template is recorded too."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

from ratefiling.review.verification.attachments import PrintedTable
from ratefiling.review.verification.page_text import figures_in

_INLINE = frozenset(("a", "b", "em", "i", "span", "strong", "u", "wbr"))
_UNPRINTED = frozenset(("head", "style", "script"))
# The layout may repeat or move these, so their figures are not counted.
_INCIDENTAL = frozenset(("thead", "svg", "nav"))
# Their words are not compared either: the layout adds to them, or a firm's styles may hide them.
_DECORATIVE = frozenset(("svg", "nav", "header"))
_TRACKED = _UNPRINTED | _INCIDENTAL | _DECORATIVE | {"tr"}
# A row with more characters may be taller than a page, and then its cells are interleaved in the PDF.
_LONGEST_ROW = 1_200


@dataclass(slots=True)
class _OpenTable:
    """Each cell is a list of lines. Only a table with a head holds data; any other is layout."""

    caption: str
    has_head: bool = False
    rows: list[list[list[str]]] = field(default_factory=list)


class PageRecord(HTMLParser):
    """`passages` has the numbers of each paragraph or row. `paragraphs` and `tables` have all the text."""

    def __init__(self) -> None:
        super().__init__()
        self.passages: list[str] = []
        self.incidental: set[str] = set()
        self.paragraphs: list[str] = []
        self.tables: list[PrintedTable] = []
        self._open: list[str] = []
        self._tables: list[_OpenTable] = []
        self._passage = self._line = self._caption = ""
        self._in_caption = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._boundary(tag)
        if tag in _TRACKED:
            self._open.append(tag)
        if tag not in _INLINE:
            self._in_caption = ("class", "caption") in attrs
        if tag == "table":
            self._tables.append(_OpenTable(self._caption))
            self._caption = ""
        elif self._tables:
            self._extend(self._tables[-1], tag)
        # The running header and footer are printed from attributes.
        for name, value in attrs:
            if name.startswith("data-"):
                self.incidental.update(figures_in(value or ""))

    def handle_endtag(self, tag: str) -> None:
        self._boundary(tag)
        if self._open[-1:] == [tag]:
            self._end_passage()
            self._open.pop()
        if tag == "table" and self._tables:
            self._end_table(self._tables.pop())

    def handle_data(self, data: str) -> None:
        if _UNPRINTED.isdisjoint(self._open):
            self._passage += data
            self._line += data if _DECORATIVE.isdisjoint(self._open) else ""

    def _extend(self, table: _OpenTable, tag: str) -> None:
        table.has_head |= tag == "thead"
        if tag == "tr":
            table.rows.append([])
        elif tag in ("td", "th") and table.rows:
            table.rows[-1].append([])

    def _boundary(self, tag: str) -> None:
        if tag not in _INLINE:
            self._end_line()
            self._passage += " "
            if "tr" not in self._open:
                self._end_passage()

    def _end_line(self) -> None:
        line, self._line = " ".join(self._line.split()), ""
        if not line:
            return
        self._caption = line if self._in_caption else ""
        table = self._tables[-1] if self._tables else None
        if table and table.rows and table.rows[-1]:
            table.rows[-1][-1].append(line)
        else:
            self.paragraphs.append(line)

    def _end_passage(self) -> None:
        figures, self._passage = figures_in(self._passage), ""
        if not _INCIDENTAL.isdisjoint(self._open):
            self.incidental.update(figures)
        elif figures:
            self.passages.append(" ".join(figures))

    def _end_table(self, table: _OpenTable) -> None:
        rows = [["\n".join(cell) for cell in row] for row in table.rows]
        if table.has_head and rows and all(len("".join(row)) <= _LONGEST_ROW for row in rows):
            self.tables.append(PrintedTable(caption=table.caption, columns=rows[0], rows=rows[1:]))
        else:
            self.paragraphs += [line for row in table.rows for cell in row for line in cell]
