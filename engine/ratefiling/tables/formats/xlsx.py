"""Excel's .xlsx and .xlsm.

Calamine reads the values. It gives an error, and a formula that was never calculated, as an empty
cell, which would let a default apply in silence; and it drops number formats. A scan of the
sheet's XML supplies those, and measures the sheet before calamine sets memory aside for it.
"""

import io
import posixpath
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, datetime, time
from functools import lru_cache

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from ratefiling.tables.formats.workbook import Attributes, elements, scan
from ratefiling.tables.grid import (
    GENERAL,
    UNSAVED,
    Grid,
    Merge,
    NumberFormat,
    Stored,
    check_extent,
    number_format,
)

# The formats that a workbook uses without declaring them: ECMA-376 part 1, 18.8.30.
_BUILT_IN = (
    dict.fromkeys(("1", "3", "5", "6", "37", "38", "41", "42"), "0")
    | dict.fromkeys(("2", "4", "7", "8", "39", "40", "43", "44"), "0.00")
    | {"9": "0%", "10": "0.00%"}
)
_WORKBOOK = "xl/workbook.xml"


def open_xlsx(archive: zipfile.ZipFile, data: bytes, file: str) -> "XlsxBook | None":
    """None for another kind of package. Parts that stand outside `xl/`, as the standard allows, are moved."""
    members = archive.namelist()
    if _WORKBOOK in members:
        return XlsxBook(archive, data, file)
    links = [link for _, link in elements(archive, "_rels/.rels")] if "_rels/.rels" in members else []
    main = next(
        (link["Target"].lstrip("/") for link in links if link.get("Type", "").endswith("/officeDocument")), ""
    )
    if main not in members or not main.endswith(".xml") or elements(archive, main)[0][0] != "workbook":
        return None
    name = posixpath.basename(main)
    folder = main.removesuffix(name)
    renamed = {
        main: _WORKBOOK,
        f"{folder}_rels/{name}.rels": "xl/_rels/workbook.xml.rels",
        "_rels/.rels": "_rels/.rels",
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as copy:
        for member in dict.fromkeys(members):
            content = archive.read(member)
            if member == "_rels/.rels":
                content = content.replace(main.encode(), _WORKBOOK.encode())
            elif member.endswith(".rels"):
                content = content.replace(f'Target="/{folder}'.encode(), b'Target="/xl/')
            copy.writestr(renamed.get(member, f"xl/{member.removeprefix(folder)}"), content)
    return XlsxBook(zipfile.ZipFile(packed), packed.getvalue(), file)


class XlsxBook:
    def __init__(self, archive: zipfile.ZipFile, data: bytes, file: str) -> None:
        self._archive, self._file = archive, file
        self._parts = _sheet_parts(archive)
        self._formats = _formats(archive)
        self._awaits_calculation = any(
            name == "calcPr" and attributes.get("fullCalcOnLoad") in ("1", "true")
            for name, attributes in elements(archive, _WORKBOOK)
        )
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.sheets = {
            sheet.name: sheet.visible == SheetVisibleEnum.Visible
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        }

    def grid(self, sheet: str) -> Grid:
        scanned = _SheetScan(self._formats)
        scan(self._archive, self._parts[sheet], scanned.start, scanned.end, scanned.text)
        check_extent(scanned.height, scanned.width, scanned.filled, self._file, sheet)
        if self._awaits_calculation and not scanned.calculated:
            # Some programs write 0 for every formula, and ask Excel to calculate on opening.
            scanned.faults |= dict.fromkeys(scanned.zero_formulas, UNSAVED)
        values = self._book.get_sheet_by_name(sheet)
        rows = []
        for index, row in enumerate(values.to_python(skip_empty_area=False)):
            shown = scanned.shown.pop(index, {})
            filled = row if row.count("") < len(row) else []
            rows.append([_cell(value, shown.get(column, GENERAL)) for column, value in enumerate(filled)])
        for (index, column), fault in scanned.faults.items():
            rows.extend([] for _ in range(index + 1 - len(rows)))
            rows[index].extend([""] * (column + 1 - len(rows[index])))
            rows[index][column] = fault
        merges = [Merge(*first, *last) for first, last in values.merged_cell_ranges or ()]
        return Grid(self._file, rows, sheet, merges=merges, hidden_rows=frozenset(scanned.hidden))


def _cell(value: object, shown: NumberFormat) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        return Stored.from_sheet(value, shown)
    if isinstance(value, date) and shown.year:
        return str(value.year)
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return str(value)


@dataclass(slots=True)
class _SheetScan:
    formats: dict[str, NumberFormat]
    shown: defaultdict[int, dict[int, NumberFormat]] = field(default_factory=lambda: defaultdict(dict))
    faults: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden: set[int] = field(default_factory=set)
    zero_formulas: list[tuple[int, int]] = field(default_factory=list)
    calculated: bool = False
    height: int = 0
    width: int = 0
    filled: int = 0
    row: int = -1
    column: int = -1
    cell: Attributes = field(default_factory=dict)
    children: set[str] = field(default_factory=set)
    inside: str = ""
    value: str = ""

    def start(self, name: str, attributes: Attributes) -> None:
        self.inside = name
        if name == "c":
            self.cell, self.value, self.children = attributes, "", set()
            if address := attributes.get("r"):
                letters = address.rstrip("0123456789")
                self.row, self.column = int(address[len(letters) :]) - 1, _column(letters)
            else:
                self.column += 1
        elif name == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            if attributes.get("hidden") in ("1", "true"):
                self.hidden.add(self.row)
        else:
            self.children.add(name)

    def text(self, text: str) -> None:
        if self.inside == "v":
            self.value += text

    def end(self, name: str) -> None:
        self.inside = ""
        if name != "c" or not self.children:
            return
        self.height, self.width = max(self.height, self.row + 1), max(self.width, self.column + 1)
        self.filled += 1
        kind = self.cell.get("t")
        gives_text = "is" in self.children or (kind == "str" and "v" in self.children)
        if "f" in self.children and self.value == "0":
            self.zero_formulas.append((self.row, self.column))
        elif "f" in self.children and (self.value or gives_text):
            self.calculated = True
        if kind == "e":
            self.faults[self.row, self.column] = self.value or "#ERROR!"
        elif "f" in self.children and not self.value and not gives_text:
            self.faults[self.row, self.column] = UNSAVED
        elif shown := self.formats.get(self.cell.get("s", "0")):
            self.shown[self.row][self.column] = shown


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper()[:8]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    targets = {
        link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")
        for name, link in elements(archive, "xl/_rels/workbook.xml.rels")
        if name == "Relationship"
    }
    return {
        sheet["name"]: targets.get(link, "")
        for name, sheet in elements(archive, _WORKBOOK)
        if name == "sheet"
        for attribute, link in sheet.items()
        if attribute.endswith(":id")
    }


def _formats(archive: zipfile.ZipFile) -> dict[str, NumberFormat]:
    """The number format of each cell style that has one, by the style's index."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    codes, section = dict(_BUILT_IN), ""
    styles: list[NumberFormat] = []
    for name, attributes in elements(archive, "xl/styles.xml"):
        if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = name
        elif (section, name) == ("numFmts", "numFmt"):
            codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
        elif (section, name) == ("cellXfs", "xf"):
            styles.append(number_format(codes.get(attributes.get("numFmtId", ""), "")))
    return {str(index): shown for index, shown in enumerate(styles) if shown is not GENERAL}
