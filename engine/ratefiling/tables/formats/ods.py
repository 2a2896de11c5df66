"""OpenDocument spreadsheets.

These are read from their XML, because the libraries give an error cell as an empty one, and spell
out the million empty rows that a sheet may declare.
"""

import re
import zipfile
from dataclasses import dataclass, field

from ratefiling.tables.formats.workbook import Attributes, scan
from ratefiling.tables.grid import (
    GENERAL,
    UNSAVED,
    Grid,
    Merge,
    NumberFormat,
    Stored,
    cell_fault,
    check_extent,
    number_format,
)

_CELLS = ("table-cell", "covered-table-cell")
_SHOWN = re.compile(r"[^0-9.]*([0-9]{1,3}(?:,[0-9]{3})+|[0-9]*)(?:\.([0-9]+))?[^0-9]*")


class OdsBook:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._file = file
        self._content = _Content()
        scan(archive, "content.xml", self._content.start, self._content.end, self._content.text)
        self.sheets = {name: sheet.visible for name, sheet in self._content.sheets.items()}

    def grid(self, sheet: str) -> Grid:
        source = self._content.sheets[sheet]
        height = max((block.bottom for block, _ in source.filled), default=-1) + 1
        width = max((block.right for block, _ in source.filled), default=-1) + 1
        check_extent(height, width, len(source.filled), self._file, sheet)
        rows: list[list[str]] = [[] for _ in range(height)]
        for block, cell in source.filled:
            for row in rows[block.top : block.bottom + 1]:
                row.extend([""] * (block.left - len(row)) + [cell] * (block.right + 1 - block.left))
        hidden = frozenset(row for run in source.hidden for row in range(run.start, min(run.stop, height)))
        return Grid(self._file, rows, sheet, merges=source.merges, hidden_rows=hidden)


@dataclass(slots=True)
class _Sheet:
    visible: bool = True
    filled: list[tuple[Merge, str]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    hidden: list[range] = field(default_factory=list)


@dataclass(slots=True)
class _Content:
    sheets: dict[str, _Sheet] = field(default_factory=dict)
    sheet: _Sheet = field(default_factory=_Sheet)
    hidden_styles: set[str] = field(default_factory=set)
    style: str = ""
    rows: range = range(0)
    column: int = 0
    cell: Attributes | None = None
    shown: list[str] = field(default_factory=list)
    in_comment: bool = False

    def start(self, name: str, attributes: Attributes) -> None:
        if name in _CELLS:
            self.cell, self.shown = attributes, []
        elif name == "table-row":
            self.rows = range(self.rows.stop, self.rows.stop + _count(attributes, "rows-repeated"))
            self.column = 0
            if attributes.get("table:visibility", "visible") != "visible":
                self.sheet.hidden.append(self.rows)
        elif name == "table":
            self.sheet = _Sheet(attributes.get("table:style-name") not in self.hidden_styles)
            self.sheets[attributes.get("table:name", "")] = self.sheet
            self.rows = range(0)
        elif name == "style":
            self.style = attributes.get("style:name", "")
        elif name == "table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)
        elif name == "annotation":
            self.in_comment = True
        elif name in ("p", "s", "tab", "line-break"):
            self.text(" ")

    def text(self, text: str) -> None:
        if self.cell is not None and not self.in_comment:
            self.shown.append(text)

    def end(self, name: str) -> None:
        if name == "annotation":
            self.in_comment = False
        if name not in _CELLS or self.cell is None:
            return
        top, left = self.rows.start, self.column
        self.column += _count(self.cell, "columns-repeated")
        if name == "table-cell" and (cell := _cell(self.cell, self.shown)):
            self.sheet.filled.append((Merge(top, left, self.rows.stop - 1, self.column - 1), cell))
            down, across = _count(self.cell, "rows-spanned"), _count(self.cell, "columns-spanned")
            if down * across > 1:
                self.sheet.merges.append(Merge(top, left, top + down - 1, left + across - 1))
        self.cell = None


def _count(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(f"table:number-{name}", 1)))


def _cell(attributes: Attributes, paragraphs: list[str]) -> str:
    kind, shown = attributes.get("office:value-type"), "".join(paragraphs).strip()
    if attributes.get("calcext:value-type") == "error" or (cell_fault(shown) and shown.strip("#")):
        return shown if cell_fault(shown) else "#ERROR!"
    if kind in ("float", "percentage", "currency"):
        value = float(attributes["office:value"])
        return Stored.from_sheet(value, _format(value, shown[:100], kind == "percentage"))
    if kind == "date":
        day = attributes["office:date-value"].removesuffix("T00:00:00")
        return shown if shown == day[:4] else day
    if kind == "boolean":
        return attributes["office:boolean-value"].upper()
    if kind is None and not paragraphs and "table:formula" in attributes:
        return UNSAVED
    return shown


def _format(value: float, shown: str, percent: bool) -> NumberFormat:
    """The format that the cell's text shows, where it is written with a decimal point."""
    digits = _SHOWN.fullmatch(shown)
    if digits is None or not (digits[1] or digits[2]):
        return GENERAL
    decimals = len(digits[2] or "")
    if percent:
        return number_format(f"0.{'0' * decimals}%")
    seen = float(f"0{digits[1].replace(',', '')}.{digits[2] or 0}")
    for power in (0, 3, 6):
        # 1200 shown as 1.200 has a point between its thousands; it is not abbreviated.
        if abs(abs(value) / 10**power - seen) <= 0.51 * 10**-decimals and (decimals != 3 or not power):
            return NumberFormat(decimals - power, abbreviated=power > 0)
    return GENERAL
