"""A `Document` as a Word file. No clock is read, so the same document gives the same bytes."""

import re
from collections.abc import Iterable, Sequence
from copy import deepcopy
from datetime import datetime
from io import BytesIO
from itertools import count, islice
from typing import assert_never
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from docx.blkcntnr import BlockItemContainer
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Pt
from docx.table import Table as WordTable
from docx.table import _Cell as WordCell
from docx.text.paragraph import Paragraph as WordParagraph

from ratefiling.progress import track
from ratefiling.render import blocks
from ratefiling.render.blocks import Block, Document, Section, Span, Text, visible
from ratefiling.render.charts import FULL_WIDTH, INK, Image
from ratefiling.render.raster import chart_png, logo_png
from ratefiling.render.tables import Cell, Column, Row, Table, column_widths
from ratefiling.render.word_styles import border, element, empty_document

_NO_DATE = datetime(2000, 1, 1)
_PARAGRAPH_STYLES = {
    "lead": "Lead",
    "quote": "Quote",
    "compact": "Compact",
    "caption": "Caption",
    "footnote": "Note",
}
_SPAN_STYLES = {"strong": "Strong", "emphasis": "Emphasis", "citation": "Citation", "gap": "Gap"}
_ROW_STYLES = {
    "total": "Strong",
    "strong": "Strong",
    "marked": "Strong",
    "heading": "Strong",
    "muted": "Muted",
}
_LOGO_WIDTH, _LOGO_HEIGHT = 220, 46
_INDENT = 16


def word_bytes(document: Document) -> bytes:
    """The `.docx` file. Word fills in the page numbers of the contents when it opens the file."""
    writer = _Writer()
    writer.document(document)
    saved, dated = BytesIO(), BytesIO()
    writer.word.save(saved)
    with ZipFile(saved) as source, ZipFile(dated, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name, _NO_DATE.timetuple()[:6]), source.read(name), ZIP_DEFLATED)
    return dated.getvalue()


def _bookmark(anchor: str) -> str:
    return "_" + re.sub(r"\W", "_", anchor)[:38]


def _field(paragraph: WordParagraph, instruction: str) -> None:
    begin, separate, end = (f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end"))
    code = f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>'
    paragraph._p.extend(element("r", part) for part in (begin, code, separate, end))


class _Writer:
    """A `place` is the document's body or a table's cell, and `width` is the room there, in points."""

    def __init__(self) -> None:
        self.word = empty_document()
        # python-docx searches every style each time that one is set by its name.
        self.style_ids = {style.name: style.style_id for style in self.word.styles}
        self.bookmarks = count(1)

    def document(self, document: Document) -> None:
        properties, body = self.word.core_properties, self.word._body
        properties.title, properties.subject, properties.author = (
            visible(text)[:255] for text in (document.title, document.subject, document.author)
        )
        properties.comments, properties.language = "", "en-US"
        properties.created = properties.modified = _NO_DATE
        self.running_text(document.running)
        if document.logo:
            png, aspect = logo_png(document.logo)
            self.picture(self.paragraph(body, ""), png, min(_LOGO_WIDTH, _LOGO_HEIGHT * aspect), "Logo")
        heading = (("Kicker", document.kicker), ("Title", document.heading), ("Subtitle", document.subject))
        for style, text in heading:
            if text:
                self.paragraph(body, text, style)
        self.body(body, document.opening, FULL_WIDTH)
        sections = (*document.sections, *document.exhibits)
        if document.contents and sections:
            self.contents(body, sections)
        for section in track(sections, "Sections written"):
            self.section(body, section)

    def running_text(self, running: blocks.RunningText) -> None:
        page = self.word.sections[0]
        page.different_first_page_header_footer = True
        for header, left, right in (
            (page.header, running.header_left, running.header_right),
            (page.first_page_header, "", ""),
        ):
            line = header.paragraphs[0]
            for text, style in ((left, ""), (running.stamp, "Stamp")):
                self.text(line, text, style)
                line.add_run("\t")
            self.text(line, right)
        for footer in (page.footer, page.first_page_footer):
            line = footer.paragraphs[0]
            self.text(line, running.footer)
            line.add_run("\tPage ")
            _field(line, "PAGE")
            line.add_run(" of ")
            _field(line, "NUMPAGES")

    def contents(self, place: BlockItemContainer, sections: Sequence[Section]) -> None:
        """Each entry has a field of its own: LibreOffice leaves the page numbers of a TOC field blank."""
        self.paragraph(place, "Contents", "Caption")
        for section in sections:
            entry = self.paragraph(place, "", "toc 1")
            self.text(entry, Span(f"{section.number}  {section.title}".strip(), "link", section.anchor))
            entry.add_run("\t")
            _field(entry, rf"PAGEREF {_bookmark(section.anchor)} \h")
        self.word.settings.element.insert_element_before(element("updateFields", val="true"), "w:compat")

    def section(self, place: BlockItemContainer, section: Section) -> None:
        heading = self.paragraph(place, f"{section.number}  {section.title}".strip(), "Heading 1")
        heading.paragraph_format.page_break_before = section.new_page or None
        number = next(self.bookmarks)
        heading._p.insert(1, element("bookmarkStart", id=number, name=_bookmark(section.anchor)))
        heading._p.append(element("bookmarkEnd", id=number))
        is_whole = section.whole or section.signed
        self.body(place, (blocks.Group(section.blocks),) if is_whole else section.blocks, FULL_WIDTH)

    def body(self, place: BlockItemContainer, content: Iterable[Block], width: float) -> None:
        for block in content:
            self.block(place, block, width)

    def block(self, place: BlockItemContainer, block: Block, width: float) -> None:
        match block:
            case blocks.Heading():
                note = (" ", Span(block.note, "citation")) if block.note else ()
                self.paragraph(place, (block.text, *note), f"Heading {block.level + 1}")
            case blocks.Paragraph():
                paragraph = self.paragraph(place, block.text, _PARAGRAPH_STYLES.get(block.style, "Normal"))
                paragraph.paragraph_format.keep_with_next = block.keep_with == "next" or None
            case blocks.ItemList():
                self.item_list(place, block, width)
            case blocks.KeyValues():
                table = self.grid(place, (80, width - 80), "Layout Table")
                for label, value in block.pairs:
                    left, right = self.row(table)
                    self.paragraph(left, label, "Compact", "Muted")
                    self.paragraph(right, value, "Compact")
            case blocks.Definition():
                term = blocks.Paragraph(Span(block.term, "strong"), "compact")
                self.columns(place, ((term,), block.blocks), (120, width - 120))
            case Table():
                self.table(place, block, width)
            case blocks.Figure():
                self.figure(place, block, width)
            case blocks.Callout():
                head = self.paragraph(place, (Span(block.label, "strong"), "  "), "Callout")
                self.text(head, block.text)
                head.paragraph_format.keep_with_next = bool(block.blocks) or None
                self.body(place, block.blocks, width)
            case blocks.Group():
                before = len(place._element)
                self.body(place, block.blocks, width)
                latest = place._element.iterchildren(qn("w:p"), qn("w:tbl"), reversed=True)
                _keep_together(list(islice(latest, len(place._element) - before))[::-1])
            case blocks.SideBySide():
                left_width = width * block.share / 100
                self.columns(place, (block.left, block.right), (left_width, width - left_width))
            case blocks.Signature():
                self.signature(place, block)
            case blocks.Slot():
                self.body(place, block.blocks, width)
            case _:
                assert_never(block)

    def paragraph(
        self, place: BlockItemContainer, text: Text, style: str = "Normal", emphasis: str = ""
    ) -> WordParagraph:
        paragraph = place.add_paragraph()
        paragraph._p.style = self.style_ids[style]
        self.text(paragraph, text, emphasis)
        return paragraph

    def text(self, paragraph: WordParagraph, text: Text, style: str = "") -> None:
        for part in text if isinstance(text, tuple) else (text,):
            if not (words := blocks.plain(part)):
                continue
            run = paragraph.add_run(visible(words))
            kind = part.style if isinstance(part, Span) else ""
            if name := _SPAN_STYLES.get(kind, style):
                run._r.style = self.style_ids[name]
            if kind == "strong-emphasis":
                run.bold = run.italic = True
            if isinstance(part, Span) and kind == "link":
                link = element("hyperlink", anchor=_bookmark(part.anchor))
                paragraph._p.append(link)
                link.append(run._r)

    def item_list(
        self, place: BlockItemContainer, items: blocks.ItemList, width: float, depth: int = 1
    ) -> None:
        style = {"bullets": "List Bullet", "numbers": "List Number"}.get(items.style, "Compact")
        numbering = self.numbering(items)
        for item in items.items:
            paragraph = self.paragraph(place, item.text if isinstance(item, blocks.ListItem) else item, style)
            paragraph.paragraph_format.left_indent = Pt(_INDENT * depth)
            if numbering is not None:
                paragraph._p.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = numbering
                paragraph.paragraph_format.first_line_indent = Pt(-_INDENT)
            for inner in item.blocks if isinstance(item, blocks.ListItem) else ():
                if isinstance(inner, blocks.ItemList):
                    self.item_list(place, inner, width, depth + 1)
                else:
                    self.block(place, inner, width)

    def numbering(self, items: blocks.ItemList) -> int | None:
        """A numbered list has its own numbering, so that it starts anew. Formulas have none."""
        if items.style == "formulas":
            return None
        style = self.word.styles["List Number" if items.style == "numbers" else "List Bullet"]
        definitions = self.word.part.numbering_part.element
        shared = definitions.num_having_numId(style.element.pPr.numPr.numId.val)
        if items.style != "numbers":
            return int(shared.numId)
        own = definitions.add_num(shared.abstractNumId.val)
        own.add_lvlOverride(0).add_startOverride(items.start)
        return int(own.numId)

    def grid(self, place: BlockItemContainer, widths: Sequence[float], style: str) -> WordTable:
        """A table with no rows yet. The paragraph after it keeps Word from joining it to the next."""
        table = BlockItemContainer.add_table(place, 0, len(widths), Pt(sum(widths)))
        table._tbl.tblStyle_val, table.autofit = self.style_ids[style], False
        for column, size in zip(table.columns, widths, strict=True):
            column.width = Pt(size)
        self.paragraph(place, "", "After Table")
        return table

    def row(self, table: WordTable, *properties: str) -> list[WordCell]:
        """A new row's cells, each without the paragraph that it must be given."""
        row = table.add_row()._tr
        row.get_or_add_trPr().extend(map(element, properties))
        cells = [WordCell(each, table) for each in row.tc_lst]
        for cell in cells:
            cell._tc.clear_content()
        return cells

    def columns(
        self, place: BlockItemContainer, sides: Sequence[Sequence[Block]], widths: Sequence[float]
    ) -> None:
        cells = self.row(self.grid(place, widths, "Layout Table"))
        for cell, content, width in zip(cells, sides, widths, strict=True):
            self.body(cell, content or (blocks.Paragraph(""),), width - 8)

    def table(self, place: BlockItemContainer, table: Table, width: float) -> None:
        if table.caption:
            self.paragraph(place, table.caption, "Caption")
        grid = self.grid(place, column_widths(table, width), "Exhibit Table")
        style = f"Table {table.density.title()}"
        heads = self.row(grid, "cantSplit", "tblHeader")
        for cell, column in zip(heads, table.columns, strict=True):
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.BOTTOM
            head = self.paragraph(cell, column.label, style + " Figure" * column.figures, "Column Head")
            head.paragraph_format.keep_with_next = True
        # Copying a row of the same look is ten times as fast as building one.
        models: dict[object, BaseOxmlElement] = {}
        for row in table.rows:
            texts = [cell for cell in row.cells if isinstance(cell, str) and cell.isprintable()]
            look = (row.style, *map(bool, texts)) if len(texts) == len(row.cells) else object()
            if look in models:
                grid._tbl.append(copy := deepcopy(models[look]))
                for place_of_text, text in zip(copy.iter(qn("w:t")), filter(None, texts), strict=True):
                    place_of_text.text = text
            else:
                self.table_row(cells := self.row(grid, "cantSplit"), row, table.columns, style)
                models[look] = cells[0]._tc.getparent()
        if table.is_short:
            _keep_together(grid._tbl.tr_lst)
        if table.note:
            self.paragraph(place, table.note, "Note")

    def table_row(self, cells: Sequence[WordCell], row: Row, columns: Sequence[Column], style: str) -> None:
        if row.style == "heading":
            for cell in cells[1:]:
                cell._tc.getparent().remove(cell._tc)
            cells[0]._tc.grid_span, columns = len(cells), (Column(""),)
        for cell, content, column in zip(cells, row.cells, columns, strict=False):
            text: Text = content if isinstance(content, str) else _lines(content)
            emphasis = _ROW_STYLES.get(row.style, "Strong" * column.strong)
            paragraph = self.paragraph(cell, text, style + " Figure" * column.figures, emphasis)
            if row.style == "heading":
                paragraph.paragraph_format.keep_with_next = True
            if row.style in ("marked", "shaded"):
                cell._tc.get_or_add_tcPr().append(element("shd", val="clear", color="auto", fill="F3F5F8"))

    def figure(self, place: BlockItemContainer, figure: blocks.Figure, width: float) -> None:
        if figure.caption:
            self.paragraph(place, figure.caption, "Caption")
        for image in figure.images:
            self.chart(place, image, width)
        if figure.note:
            self.paragraph(place, figure.note, "Note")

    def chart(self, place: BlockItemContainer, image: Image, width: float) -> None:
        if image.label:
            self.paragraph(place, image.label, "Note").paragraph_format.keep_with_next = True
        png = chart_png(image.svg, image.width)
        self.picture(self.paragraph(place, ""), png, min(image.width, width), image.alt)

    def picture(self, paragraph: WordParagraph, png: bytes, width: float, alt: str) -> None:
        shape = paragraph.add_run().add_picture(BytesIO(png), Pt(width))
        shape._inline.docPr.set("descr", visible(alt))

    def signature(self, place: BlockItemContainer, signature: blocks.Signature) -> None:
        self.paragraph(place, signature.closing, "Signature").paragraph_format.space_after = Pt(36)
        table = self.grid(place, (230, 20, 110), "Layout Table")
        for cell, label in zip(
            self.row(table), ("Signature", "", "" if signature.closing else "Date"), strict=True
        ):
            self.paragraph(cell, label, "Signature", "Citation")
            if label:
                cell._tc.get_or_add_tcPr().append(element("tcBorders", border("top", INK, 6)))
        table._tbl.getnext().get_or_add_pPr().keepNext_val = True
        for line in signature.lines:
            last = self.paragraph(place, line, "Signature")
            last.paragraph_format.keep_with_next = None if line is not signature.lines[-1] else False


def _lines(cell: Cell) -> Text:
    note = ("\n", Span(cell.note, "citation")) if cell.note else ()
    return ("\n".join(cell.lines), *note)


def _keep_together(parts: Sequence[BaseOxmlElement]) -> None:
    """Keep each paragraph, table or row on the page of the next."""
    for part in parts[:-1]:
        for paragraph in part.iter(qn("w:p")):
            paragraph.get_or_add_pPr().keepNext_val = True
