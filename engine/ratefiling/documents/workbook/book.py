"""A workbook being written: the house style, text that stays text, and formulas with their saved values."""

import io
import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, date, datetime
from fractions import Fraction
from itertools import pairwise
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from ratefiling.findings import Severity
from ratefiling.formatting import WORD_KINDS, Kind, Value, display, display_in_full
from ratefiling.formula.excel import LITERAL_TEXT, serial
from ratefiling.phrases import printable
from ratefiling.progress import step

Style = Mapping[str, Any]

_INK, _GRAY, _RULE = "#1F3552", "#5F6B78", "#D5DAE0"
_BASE: Style = {"font_name": "Arial", "font_size": 10, "valign": "top"}

TITLE: Style = {"bold": True, "font_size": 15, "font_color": _INK, "valign": "vcenter"}
SUBTITLE: Style = {"bold": True, "font_size": 11, "font_color": _INK}
PROSE: Style = {"text_wrap": True, "align": "left"}
ASIDE: Style = {**PROSE, "font_color": _GRAY}
HEAD: Style = {**PROSE, "bold": True, "font_color": "#FFFFFF", "bg_color": _INK, "valign": "bottom"}
FIGURE_HEAD: Style = {**HEAD, "align": "right", "left": 1, "left_color": "#7C8CA3"}
BAND: Style = {"bold": True, "font_color": _INK, "bg_color": "#E8EDF3"}
TEXT: Style = {**PROSE, "bottom": 1, "bottom_color": _RULE}
NOTE: Style = {**TEXT, "font_color": _GRAY, "font_size": 8.5}
FIGURE: Style = {"align": "right", "bottom": 1, "bottom_color": _RULE}
ENTRY: Style = {
    "align": "right",
    "font_color": "#0000FF",
    "bg_color": "#FFF9E0",
    "border": 1,
    "border_color": _RULE,
}
ALARM: Style = {"font_color": "#9C0006", "bg_color": "#FFD9DC"}
CAUTION: Style = {"font_color": "#7A4B00", "bg_color": "#FFE8B3"}
SEVERITY_COLORS: Mapping[Severity, Style] = {"error": ALARM, "warning": CAUTION}
FADED: Style = {"font_color": "#8A949F"}

_ROW_HEIGHT = 15.0
# How many letters of one-point type fit in a unit of a column's width.
_LETTERS_PER_WIDTH = 11.2
_TALLEST_ROW = 409
_LONGEST_TEXT = 32_000
_WIDEST_FIGURE = 40
# A page of landscape letter paper holds this many characters across before print gets too small.
_WIDEST_PAGE = 215
_PRINT_SCALE = 62
_ROWS_ON_A_PAGE = 34
_DATE_FORMAT = "mmm d, yyyy"
_FORMULA_SIGNS = "=+-@"
_UNDATED = date(2000, 1, 1)


def address(
    sheet_name: str, row: int, column: int, last_row: int | None = None, last_column: int | None = None
) -> str:
    """A cell or a range, from positions that count from zero."""
    start = f"{xl_col_to_name(column)}{row + 1}"
    end = f"{xl_col_to_name(last_column or column)}{(last_row or row) + 1}"
    return f"{sheet_name}!{start}" if start == end else f"{sheet_name}!{start}:{end}"


def anchored(cells: str) -> str:
    """The address with `$` signs, so that it stays put."""
    sheet_name, _, place = cells.rpartition("!")
    return sheet_name + "!" + re.sub(r"([A-Z]+)(\d+)", r"$\1$\2", place)


def number_format(kind: Kind, decimals: int | None, values: Iterable[object], in_full: bool = False) -> Style:
    """The format that shows these values as the memorandum does. `in_full` shows every digit typed."""
    if kind in ("date", "year"):
        return {"num_format": _DATE_FORMAT if kind == "date" else "0"}
    if kind in WORD_KINDS:
        # LibreOffice would show some Boolean values as 1 and 0.
        return {"num_format": '"TRUE";"TRUE";"FALSE"'} if kind == "boolean" else {}
    write = display_in_full if in_full else display
    # A computed rate shows four decimals even if today's needs two, because the inputs may change.
    sample = Fraction(1, 3) if kind == "rate" and not in_full else Fraction()
    numbers = {sample, *(value for value in values if isinstance(value, Fraction))}
    places = max(len(write(each, kind, decimals).rstrip("%").partition(".")[2]) for each in numbers)
    digits = "#,##0" + ("." + "0" * places if places else "")
    if in_full and kind == "rate":
        digits += "#" * (4 - places) if places else ""
    return {"num_format": f'"$"{digits}' if kind in ("money", "rate") else digits + "%" * (kind == "percent")}


def _as_stored(value: Value | int | None, style: Style) -> Value | int | None:
    """A date is stored as a number."""
    is_date = style.get("num_format") == _DATE_FORMAT and isinstance(value, str) and value[:1].isdigit()
    return serial(str(value)) if is_date else value


def plain(text: str) -> str:
    text = "\n".join(printable(line) for line in text[:_LONGEST_TEXT].split("\n"))[:_LONGEST_TEXT]
    text = re.sub("[\ufffe\uffff]", "\ufffd", text)
    # XlsxWriter takes a string of this shape for ready-made XML.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


class Book:
    """`footer` goes on every printed page. The same calls always give the same bytes."""

    def __init__(self, title: str, footer: str, day: date | None = None) -> None:
        self._buffer = io.BytesIO()
        self._workbook = xlsxwriter.Workbook(
            self._buffer,
            {"in_memory": True, "default_format_properties": {"font_name": "Arial", "font_size": 10}},
        )
        created = datetime.combine(day or _UNDATED, datetime.min.time(), UTC)
        self._workbook.set_properties({"title": plain(title)[:255], "created": created})
        self._workbook.set_size(2400, 1400)
        self._workbook.set_tab_ratio(85)
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self._names: dict[str, str] = {}
        self.footer = footer
        self.sheets: dict[str, Sheet] = {}

    def add(self, name: str) -> "Sheet":
        self.sheets[name] = Sheet(self, self._workbook.add_worksheet(name), name)
        return self.sheets[name]

    def format(self, style: Style, base: Style = _BASE) -> Any:
        key = tuple({**base, **style}.items())
        if key not in self._formats:
            self._formats[key] = self._workbook.add_format(dict(key))
        return self._formats[key]

    def name(self, wanted: str, cells: str) -> str:
        """Define a name for the cells, as near to `wanted` as Excel allows."""
        if cells not in self._names:
            name = wanted[:200]
            if re.fullmatch(r"[a-z]{1,3}\d+|[rc]\d.*|rc\d.*|r|c|rc|true|false", name, re.IGNORECASE):
                name = f"_{name}"
            while name.lower() in map(str.lower, self._names.values()):
                name += "_"
            self._workbook.define_name(name, f"={anchored(cells)}")
            self._names[cells] = name
        return self._names[cells]

    @step("Saving the workbook")
    def close(self) -> bytes:
        for sheet in self.sheets.values():
            sheet.finish()
        self._workbook.close()
        return self._buffer.getvalue()


class Sheet:
    """`xlsx` is XlsxWriter's worksheet. A column grows to fit its figures, so that none shows as ####."""

    def __init__(self, book: Book, xlsx: Any, name: str) -> None:
        self.book = book
        self.xlsx = xlsx
        self.name = name
        self.widths: dict[int, float] = {}
        self.column_styles: dict[int, Style] = {}
        self._wrapped: dict[tuple[int, int], tuple[int, str, Style]] = {}
        self._own_cells = re.compile(rf"({LITERAL_TEXT.pattern})|\b{name}!")
        xlsx.hide_gridlines(2)

    def heading(self, title: str, explanation: str, last_column: int) -> None:
        self.xlsx.set_row(0, 26)
        self.xlsx.write_string(0, 0, plain(title), self.book.format(TITLE))
        self.paragraph(1, 0, last_column, explanation, ASIDE)

    def paragraph(self, row: int, column: int, last_column: int, text: str, style: Style = PROSE) -> None:
        if last_column > column:
            self.xlsx.merge_range(row, column, row, last_column, "", self.book.format(style))
        self.put(row, column, text, style)
        self._wrapped[row, column] = (last_column, text, style)

    def put(self, row: int, column: int, value: Value | int | None, style: Style) -> None:
        value = _as_stored(value, style)
        if isinstance(value, str) and value:
            # The prefix keeps it text even after someone edits the cell.
            style = {**style, "quote_prefix": True} if value[0] in _FORMULA_SIGNS else style
            self.xlsx.write_string(row, column, plain(value), self.book.format(style))
        elif isinstance(value, bool):
            self.xlsx.write_boolean(row, column, value, self.book.format(style))
        elif isinstance(value, Fraction | int):
            self.xlsx.write_number(row, column, float(value), self.book.format(style))
        else:
            self.xlsx.write_blank(row, column, None, self.book.format(style))
        self.fit(row, column, value, style)

    def across(self, row: int, texts: Sequence[str], style: Style, column: int = 0) -> None:
        for offset, text in enumerate(texts):
            self.put(row, column + offset, text, style)

    def formula(self, row: int, column: int, formula: str, value: Value | int, style: Style) -> None:
        """`value` is what the formula gives, for a viewer that does not calculate."""
        stored = _as_stored(value, style)
        saved = float(stored) if isinstance(stored, Fraction) else stored
        self.xlsx.write_formula(row, column, f"={self.local(formula)}", self.book.format(style), saved)
        self.fit(row, column, stored, style)

    def local(self, formula: str) -> str:
        """The formula without this sheet's name before its own cells."""
        return self._own_cells.sub(lambda match: match[1] or "", formula)

    def highlight(self, cells: str, condition: str, style: Style) -> None:
        """`condition` is written for the first of the cells."""
        rule = {
            "type": "formula",
            "criteria": f"={self.local(condition)}",
            "format": self.book.format(style, {}),
        }
        self.xlsx.conditional_format(self.local(cells), rule)

    def freeze(self, head_row: int, rows: int, columns: int) -> None:
        """Keep the headers in view, on the screen and on each printed page."""
        self.xlsx.freeze_panes(head_row + rows, columns)
        self.xlsx.repeat_rows(head_row, head_row + rows - 1)
        if columns:
            self.xlsx.repeat_columns(0, columns - 1)

    def keep_together(self, tops: Sequence[int]) -> None:
        """Break printed pages only between blocks of rows. The last of `tops` ends the last."""
        breaks = [0]
        for top, end in pairwise(tops[1:]):
            if end - breaks[-1] > _ROWS_ON_A_PAGE:
                breaks.append(top)
        self.xlsx.set_h_pagebreaks(breaks[1:])

    def finish(self) -> None:
        for column, width in self.widths.items():
            style = self.column_styles.get(column)
            self.xlsx.set_column(column, column, width, self.book.format(style) if style else None)
        for row, height in self._heights().items():
            self.xlsx.set_row(row, height)
        self.xlsx.set_landscape()
        self.xlsx.set_paper(1)
        self.xlsx.set_margins(0.5, 0.5, 0.5, 0.7)
        footer = printable(self.book.footer)[:100].replace("&", "&&")
        self.xlsx.set_footer(f"&L&8 {footer}&R&8&A, page &P of &N")
        if sum(self.widths.values()) <= _WIDEST_PAGE:
            self.xlsx.fit_to_pages(1, 0)
        else:
            self.xlsx.set_print_scale(_PRINT_SCALE)

    def _heights(self) -> dict[int, float]:
        """Room for wrapped text. Excel makes none in merged cells, and LibreOffice does not always."""
        heights: dict[int, float] = {}
        for (row, first), (last, text, style) in self._wrapped.items():
            size = style.get("font_size", _BASE["font_size"])
            width = sum(self.widths.get(column, 8) for column in range(first, last + 1))
            room = int(width * (_LETTERS_PER_WIDTH - style.get("bold", False)) / size)
            lines = sum(len(textwrap.wrap(line, room)) or 1 for line in text.split("\n"))
            heights[row] = max(heights.get(row, _ROW_HEIGHT), min(lines * size * 1.25 + 3, _TALLEST_ROW))
        return heights

    def fit(self, row: int, column: int, value: Value | int | None, style: Style) -> None:
        if isinstance(value, str) and style.get("text_wrap"):
            self._wrapped[row, column] = (column, value[:_LONGEST_TEXT], style)
        if value is None or style.get("align") != "right":
            return
        if isinstance(value, str | bool):
            words = re.split(r"[\s-]", str(value)) if style.get("text_wrap") else [str(value)]
            needed = max(map(len, words), default=0)
        elif style.get("num_format") == _DATE_FORMAT:
            needed = len("May 31, 2000") + 1
        else:
            pattern = style.get("num_format", ".000000")
            needed = len(f"{int(value):,}") + len(pattern.partition(".")[2]) + 2 + 2 * ("%" in pattern)
        self.widths[column] = max(self.widths.get(column, 10), min(needed + 1, _WIDEST_FIGURE))


class LongColumn:
    """Writes many figures or labels down a column in one style, several times quicker than a `Sheet` does."""

    def __init__(self, sheet: Sheet, index: int, style: Style) -> None:
        self._sheet, self._index, self._style = sheet, index, style
        self._format, self._letters, self._largest = sheet.book.format(style), xl_col_to_name(index), -1.0
        self._plain: dict[str, str] = {}

    def cell(self, row: int) -> str:
        """The address within the sheet."""
        return f"{self._letters}{row + 1}"

    def label(self, row: int, label: str | int | None) -> None:
        if isinstance(label, int):
            self._sheet.xlsx.write_number(row, self._index, label, self._format)
        elif label and label[0] not in _FORMULA_SIGNS:
            text = self._plain.get(label) or self._plain.setdefault(label, plain(label))
            self._sheet.xlsx.write_string(row, self._index, text, self._format)
        else:
            self._sheet.put(row, self._index, label, self._style)

    def figure(self, row: int, value: Fraction, formula: str | None = None) -> str:
        """Returns the cell's address. A `formula` must not name its own sheet."""
        number = value.numerator / value.denominator
        if formula is None:
            self._sheet.xlsx.write_number(row, self._index, number, self._format)
        else:
            self._sheet.xlsx.write_formula(row, self._index, formula, self._format, number)
        if abs(number) > self._largest:
            self._largest = abs(number)
            self._sheet.fit(row, self._index, value, self._style)
        return self.cell(row)
