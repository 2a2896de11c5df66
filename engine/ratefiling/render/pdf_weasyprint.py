"""A tagged PDF by WeasyPrint, which conforms to PDF/A-3a and PDF/UA-1. Importing this needs Pango."""

import gc
import logging
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from typing import Any
from urllib.request import DataHandler, Request

import pydyf
import weasyprint
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from ratefiling.progress import step
from ratefiling.render.fonts import FONT_FILES, FONT_RULES
from ratefiling.render.pdf import ATTACHMENT_DATE, Attachment, Printed
from ratefiling.render.pdf_rows import Band, draw_bands, with_placeholders
from ratefiling.render.pdf_tags import StructureTree, fix_tags
from ratefiling.render.raster import for_pdf

_MISSING_GLYPH = re.compile(r"\.notdef glyph .*\(U\+([0-9A-F]+)\)", re.DOTALL)
_PAGE_BEGUN = re.compile(r"Creating layout - Page (\d+)")
_STYLED = ("a", "em", "span", "strong")
_SVG = "{http://www.w3.org/2000/svg}"
_DOCUMENTS_WRITTEN = count()
# PDF/A allows PDF/UA's identifier only with a description of its schema (ISO 19005-3, 6.6.2.3).
_PDF_UA = b"""
<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/" pdfuaid:part="1"/>
<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
 xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>"""


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Supplies the bundled fonts, the attachments and `data:` addresses, and refuses everything else."""

    def __init__(self, attachments: Sequence[Attachment]) -> None:
        # The base class would set up network handlers and certificates, for which there is no use.
        self._fail_on_errors = False
        self.attachments = {f"attachment:{index}": each for index, each in enumerate(attachments)}
        self.refused: list[str] = []

    def fetch(self, url: str, headers: object = None) -> Any:
        if url in FONT_FILES:
            return URLFetcherResponse(url, FONT_FILES[url].read_bytes())
        if attached := self.attachments.get(url):
            return URLFetcherResponse(url, attached.content, {"Content-Type": attached.media_type})
        if url.startswith("data:"):
            inline = DataHandler().data_open(Request(for_pdf(url)))
            return URLFetcherResponse(url, inline.read(), dict(inline.headers))
        self.refused.append(url)
        raise ValueError("nothing is fetched")


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A layout is alive until its PDF is written, so looking for garbage in it wastes a tenth of the time."""
    if next(_DOCUMENTS_WRITTEN):
        # The command seldom collects, so a batch would keep every earlier document's layout in memory.
        gc.collect(1)
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_collector_paused()
def print_page(html: str, attachments: Sequence[Attachment], house_styles: bool) -> Printed:
    fetcher = _Fetcher(attachments)
    html, bands = with_placeholders(html) if house_styles else (html, [])
    # With a base, a relative address reaches the fetcher, and so is reported.
    page = weasyprint.HTML(string=html, base_url="file:///", url_fetcher=fetcher)
    _describe_images(page.etree_element)
    _move_spaces_inside(page.etree_element)
    files = [
        weasyprint.Attachment(
            url=address,
            url_fetcher=fetcher,
            name=each.name,
            description=each.description,
            created=ATTACHMENT_DATE,
            modified=ATTACHMENT_DATE,
            relationship="Data",
        )
        for address, each in fetcher.attachments.items()
    ]
    with _counting_pages(), _log() as messages, _font_configuration() as fonts:
        content = page.write_pdf(
            font_config=fonts,
            stylesheets=[weasyprint.CSS(string=FONT_RULES, font_config=fonts, url_fetcher=fetcher)],
            attachments=files,
            pdf_variant="pdf/a-3a",
            finisher=lambda document, pdf: _finish(pdf, bands, bool(document.metadata.title)),
        )
    missing = frozenset(chr(int(match[1], 16)) for match in map(_MISSING_GLYPH.match, messages) if match)
    return Printed(content, missing, tuple(fetcher.refused))


def _describe_images(root: Any) -> None:
    """WeasyPrint takes a drawing's alternative text from its title alone. A firm's image may have none."""
    for drawing in root.iter(f"{_SVG}svg"):
        if drawing.find(f"{_SVG}title") is None:
            drawing.append(title := drawing.makeelement(f"{_SVG}title", {}))
            title.text = drawing.get("aria-label") or "Image"
    for image in root.iter("img"):
        image.set("alt", image.get("alt") or "Image")


def _move_spaces_inside(root: Any) -> None:
    """Give the space before styled words to them.

    When a line has room for a piece of text but not for the space that ends it, WeasyPrint breaks the line
    after the piece's first word.
    """
    for parent in root.iter():
        for index, element in enumerate(parent):
            holder, part = (parent[index - 1], "tail") if index else (parent, "text")
            text = getattr(holder, part) or ""
            is_styled = element.tag in _STYLED and element.get("class") != "gap"
            if is_styled and text.endswith(" ") and " " in text.strip():
                element.text = f" {element.text or ''}"
                setattr(holder, part, text.rstrip(" "))


def _finish(pdf: Any, bands: Sequence[Band], has_title: bool) -> None:
    """PDF/UA requires a title, so a page without one does not claim it."""
    tree = StructureTree(pdf)
    fix_tags(tree)
    if bands:
        draw_bands(tree, bands)
    # WeasyPrint enters each attachment twice among the document's associated files.
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
    for each in (each for each in pdf.objects if isinstance(each, pydyf.Stream)):
        # PDF/A forbids interpolation (6.2.8).
        each.extra.pop("Interpolate", None)
        if has_title and each.extra.get("Type") == "/Metadata":
            each.stream[0] = each.stream[0].replace(b"</rdf:RDF>", _PDF_UA + b"</rdf:RDF>")
        if each.compress:
            _compress(each)
    # pydyf gathers the tags into one more stream, which it adds as it writes the file.
    add_object = pdf.add_object

    def add_compressed(added: Any) -> None:
        if isinstance(added, pydyf.Stream) and added.compress:
            _compress(added)
        add_object(added)

    pdf.add_object = add_compressed


def _compress(stream: Any) -> None:
    """pydyf would do it at the slowest level, and a second time for the file's identifier."""
    stream.compress = False
    content = stream.data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
    stream.stream, stream.extra["Filter"] = [zlib.compress(content)], "/FlateDecode"


@contextmanager
def _log() -> Iterator[list[str]]:
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(record.getMessage())

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield messages
    finally:
        logger.removeHandler(collector)


@contextmanager
def _counting_pages() -> Iterator[None]:
    """Progress, from WeasyPrint's log of it. A program that has not asked for that log does not get it."""
    logger = logging.getLogger("weasyprint.progress")
    level, is_wanted = logger.level, logger.isEnabledFor(logging.INFO)

    def count_page(record: logging.LogRecord) -> bool:
        if page := _PAGE_BEGUN.search(record.getMessage()):
            pages.done = max(pages.done, int(page[1]))
        return is_wanted

    with step("Laying out pages") as pages:
        logger.addFilter(count_page)
        logger.setLevel(logging.INFO)
        try:
            yield
        finally:
            logger.setLevel(level)
            logger.removeFilter(count_page)


@contextmanager
def _font_configuration() -> Iterator[Any]:
    fonts = FontConfiguration()
    try:
        yield fonts
    finally:
        # This removes the temporary folder, and there is no other method that does.
        fonts.__del__()
