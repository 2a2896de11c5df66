"""Workbooks of any supported kind, told apart by their content rather than their names."""

import io
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Protocol
from xml.parsers import expat

from ratefiling import limits
from ratefiling.findings import InputError, Location, refusal
from ratefiling.tables.grid import UNSAVED, Grid, Merge, Stored, number_format

_ZIP = b"PK\x03\x04"
_COMPOUND = b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
# Every spreadsheet writes this stream. The libraries that write formulas without their values do not.
_SUMMARY = "SummaryInformation".encode("utf-16-le")


class Book(Protocol):
    """`sheets` maps each worksheet's name to whether it is visible."""

    @property
    def sheets(self) -> Mapping[str, bool]: ...

    def grid(self, sheet: str) -> Grid: ...


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND))


def open_workbook(data: bytes, file: str) -> Book:
    if data.startswith(_COMPOUND):
        if _ENCRYPTED in data:
            raise refusal("The workbook has a password. Save a copy without one.", Location(file))
        return XlsBook(data, file)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        raise refusal(
            f"Unpacked, the workbook is larger than the limit of {limits.WORKBOOK_UNPACKED_BYTES // 2**20:,} "
            "MB. Save the one sheet as CSV.",
            Location(file),
        )
    members = set(archive.namelist())
    if "content.xml" in members:
        from ratefiling.tables.formats.ods import OdsBook

        return OdsBook(archive, file)
    from ratefiling.tables.formats.xlsx import open_xlsx

    if book := open_xlsx(archive, data, file):
        return book
    message = "This is not a workbook of a kind that can be read. Save it as .xlsx or CSV."
    raise refusal(message, Location(file))


@contextmanager
def refusing_damage(file: str) -> Iterator[None]:
    """Turn whatever a damaged workbook makes its parser raise into a refusal."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, ImportError):
        raise
    # A panic in a parser written in Rust arrives as a BaseException.
    except BaseException as error:
        message = "The workbook is damaged, or has a password. Open it in Excel and save it again as .xlsx."
        raise refusal(message, Location(file)) from error


Attributes = dict[str, str]


def scan(
    archive: zipfile.ZipFile,
    member: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Stream an XML part of a workbook. Elements lose their namespace prefixes; attributes keep theirs."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartElementHandler = lambda name, attributes: start(name.rpartition(":")[2], attributes)
    if end is not None:
        parser.EndElementHandler = lambda name: end(name.rpartition(":")[2])
    parser.CharacterDataHandler = text
    with archive.open(member) as stream:
        while chunk := stream.read(2**20):
            parser.Parse(chunk)
    parser.Parse(b"", True)


def elements(archive: zipfile.ZipFile, member: str) -> list[tuple[str, Attributes]]:
    """Every element of a small part, in order."""
    found: list[tuple[str, Attributes]] = []
    scan(archive, member, lambda name, attributes: found.append((name, attributes)))
    return found


def _refuse_doctype(*_: object) -> None:
    # No spreadsheet writes one, and its entities could expand past the limit on unpacked size.
    raise ValueError("a workbook has no document type")


class XlsBook:
    """Excel 97 to 2003, read by xlrd because it keeps error values and number formats."""

    def __init__(self, data: bytes, file: str) -> None:
        import xlrd

        self._file = file
        self._calculated = _SUMMARY in data
        self._book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.sheets = {sheet.name: sheet.visibility == 0 for sheet in self._book.sheets()}

    def grid(self, sheet: str) -> Grid:
        source = self._book.sheet_by_name(sheet)
        return Grid(
            self._file,
            [[self._cell(cell) for cell in row] for row in source.get_rows()],
            sheet,
            merges=[
                Merge(top, left, below - 1, after - 1) for top, below, left, after in source.merged_cells
            ],
            hidden_rows=frozenset(index for index, row in source.rowinfo_map.items() if row.hidden),
        )

    def _cell(self, cell: Any) -> str:
        import xlrd

        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            code = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
            shown = number_format((code and code.format_str) or "")
            if cell.ctype == xlrd.XL_CELL_NUMBER:
                return Stored.from_sheet(cell.value, shown)
            moment = xlrd.xldate_as_datetime(cell.value, self._book.datemode)
            return str(moment.year if shown.year else moment).removesuffix(" 00:00:00")
        if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value and not self._calculated:
            return UNSAVED
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#ERROR!"))
        return str(cell.value).strip()
