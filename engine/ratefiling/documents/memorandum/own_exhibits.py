"""The actuary's own exhibits: narrative, a table from a CSV file or a workbook, or a PDF to append."""

import io
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from ratefiling import limits
from ratefiling.documents.memorandum.markdown import own_table
from ratefiling.documents.memorandum.quoting import narrative_blocks
from ratefiling.files.text import decode, read_bytes
from ratefiling.filing.model import OwnExhibit
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import display
from ratefiling.phrases import counted, listing, quoted, suggestion
from ratefiling.render.blocks import Block, Exhibit, Paragraph
from ratefiling.render.tables import Row, Table
from ratefiling.tables.formats import delimited
from ratefiling.tables.formats.workbook import is_workbook, open_workbook
from ratefiling.tables.grid import Grid, Stored, cell_fault, number_format
from ratefiling.worksheet.results import Result

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True, slots=True)
class Enclosure:
    """A PDF that follows the memorandum's own pages."""

    title: str
    content: bytes
    pages: int


def own_exhibits(result: Result) -> tuple[list[Exhibit], list[Enclosure]]:
    """Raises `InputError`, with the problems of them all, when any file cannot be used."""
    exhibits, enclosures, problems = [], list[Enclosure](), list[Finding]()
    for each in result.filing.exhibits:
        blocks: list[Block] = [*narrative_blocks(result, each.text)]
        try:
            if each.file and each.file.suffix.lower() == ".pdf":
                enclosures.append(_enclosure(each, each.file, enclosures))
                pages = counted(enclosures[-1].pages, "page")
                blocks.append(
                    Paragraph(f"This exhibit is a separate document of {pages}, which is enclosed.")
                )
            elif each.file:
                blocks += _tables(each, each.file)
        except InputError as error:
            problems += error.problems
        exhibits.append(Exhibit(each.title, tuple(blocks)))
    if problems:
        raise InputError(problems)
    return exhibits, enclosures


def _tables(exhibit: OwnExhibit, file: Path) -> tuple[Table, ...]:
    """The first row is the header. Hidden and empty rows are left out, as they are when a sheet prints."""
    place = Location(str(file))
    if file.suffix.lower() not in _TABLE_SUFFIXES:
        raise refusal(
            "An exhibit's file must be a table (CSV or a workbook) or a PDF. Save it as one.", place
        )
    grid = _grid(exhibit, file)
    shown = [n for n, cells in enumerate(grid.rows) if any(cells) and n not in grid.hidden_rows]
    columns = sorted({index for n in shown for index, cell in enumerate(grid.rows[n]) if cell})
    if len(shown) < 2:
        raise refusal("This table needs a row of headers and at least one row beneath. Add them.", place)
    if len(shown) * len(columns) > limits.OWN_TABLE_CELLS:
        size = f"{len(shown) * len(columns):,} cells, past the limit of {limits.OWN_TABLE_CELLS:,}"
        raise refusal(f"This table has {size}. Shorten it, or save it as a PDF.", place)
    cells = ((row, column, cell_fault(grid.cell(row, column))) for row in shown for column in columns)
    if faults := [invalid(fault, grid.locate(row, column)) for row, column, fault in cells if fault]:
        raise InputError(faults)
    header, *body = ([_as_shown(grid.cell(row, column)) for column in columns] for row in shown)
    rows = [Row(tuple(each), "total" if each[0].lower().startswith("total") else "") for each in body]
    return own_table(header, rows)


def _grid(exhibit: OwnExhibit, file: Path) -> Grid:
    data, name = read_bytes(file), str(file)
    if not is_workbook(data):
        if exhibit.sheet:
            raise refusal("Only a workbook has sheets. Remove sheet.", exhibit.location)
        text = decode(data, name, padded=True)
        opening = max(delimited.openings(text, name), key=lambda grid: len(next(filter(any, grid.rows), [])))
        return delimited.split(text, name, opening.delimiter or ",")
    book = open_workbook(data, name)
    visible = [sheet for sheet, is_visible in book.sheets.items() if is_visible]
    if exhibit.sheet and exhibit.sheet not in book.sheets:
        raise refusal(
            f"There is no sheet {quoted(exhibit.sheet)}. {suggestion(exhibit.sheet, visible)}",
            exhibit.location,
        )
    if not exhibit.sheet and len(visible) != 1:
        choices = listing(list(map(quoted, visible or book.sheets)), "or")
        raise refusal(f"Say which sheet of the workbook to print. Add sheet: {choices}.", exhibit.location)
    return book.grid(exhibit.sheet or visible[0])


def _as_shown(cell: str) -> str:
    """A workbook's number with the decimals, and any percent sign, of its format."""
    if (
        isinstance(cell, Stored)
        and (decimals := cell.shown.decimals) is not None
        and not cell.shown.abbreviated
    ):
        with suppress(ValueError):
            if cell.shown.percent:
                # Excel's 0.00% is read as having one decimal that is certain, but it shows two.
                return display(
                    Fraction(cell),
                    "percent",
                    2 if cell.shown is number_format("0.00%") else max(decimals - 2, 0),
                )
            return display(Fraction(cell), "number", decimals)
    return str(cell)


def _enclosure(exhibit: OwnExhibit, file: Path, earlier: Sequence[Enclosure]) -> Enclosure:
    from pypdf import PdfReader

    place, content = Location(str(file)), read_bytes(file, limits.APPENDED_BYTES)
    try:
        reader = PdfReader(io.BytesIO(content))
        pages = 0 if reader.is_encrypted else len(reader.pages)
    except Exception:  # pypdf raises errors of many kinds on a damaged file
        pages = 0
    if not pages:
        raise refusal("This PDF is damaged or has a password. Save a copy without one.", place)
    size = len(content) + sum(len(each.content) for each in earlier)
    if pages + sum(each.pages for each in earlier) > limits.APPENDED_PAGES or size > limits.APPENDED_BYTES:
        most = f"{limits.APPENDED_PAGES} pages or {limits.APPENDED_BYTES // 2**20} MB"
        raise refusal(f"With this PDF, those appended come to more than {most}. File it separately.", place)
    return Enclosure(exhibit.title, content, pages)


def with_enclosures(pdf: bytes, enclosures: Sequence[Enclosure]) -> bytes:
    """The PDF with their pages after its own. It no longer claims standards that they may not meet."""
    from pypdf import PdfReader, PdfWriter

    writer, output = PdfWriter(clone_from=io.BytesIO(pdf)), io.BytesIO()
    for each in enclosures:
        first = len(writer.pages)
        try:
            for page in PdfReader(io.BytesIO(each.content)).pages:
                # Only what is drawn on the page: annotations and actions can hold scripts and files.
                writer.add_page(page, excluded_keys=("/Annots", "/AA", "/AF", "/B", "/StructParents"))
        except Exception:
            message = f"The PDF of the exhibit {quoted(each.title)} is damaged. Save it again."
            raise refusal(message) from None
        writer.add_outline_item(title=each.title, page_number=first)
    if metadata := writer.root_object.pop("/Metadata", None):
        # Emptied too, so that no scan of the file finds the claim.
        metadata.get_object().set_data(b"")
    writer.write(output)
    return output.getvalue()
