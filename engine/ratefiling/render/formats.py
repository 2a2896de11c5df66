"""A `Document` as a file, in any of its formats. Each format's library is loaded only when it is used."""

from typing import TYPE_CHECKING

from ratefiling.findings import Warn

if TYPE_CHECKING:
    from ratefiling.render.blocks import Document


def document_bytes(
    document: "Document",
    format: str,
    page: str | None = None,
    warn: Warn = lambda message: None,
    renderer: str | None = None,
) -> bytes:
    """`format` is pdf, html, docx or txt. `page` is the document's HTML, where a firm's template wrote it."""
    if format == "docx":
        from ratefiling.render.word import word_bytes

        return word_bytes(document)
    if format == "txt":
        from ratefiling.render.plain_text import plain_text

        return plain_text(document).encode()
    from ratefiling.render.fonts import self_contained
    from ratefiling.render.html import document_page
    from ratefiling.render.pdf import pdf_bytes

    page = page or document_page(document)
    return pdf_bytes(page, (), warn, renderer) if format == "pdf" else self_contained(page).encode()
