"""Filling in a template. Every value is escaped, and a name that is not defined is an error."""

import re
from collections.abc import Mapping
from functools import cache

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from ratefiling import bundled
from ratefiling.formatting import long_date
from ratefiling.phrases import counted, listing
from ratefiling.render.blocks import Block, Document, Paragraph, visible
from ratefiling.render.tables import Cell, Column, Table, is_unbroken
from ratefiling.version import __version__

_BLANK_LINE = re.compile(r"\n\s*\n")
# Where a line could otherwise break: after a minus, a dash, a section sign or a leading point, or in (d)(3).
_FIGURE = re.compile(r"−\$[\d,.]*\d|\d{4}–\d{4}|§+ [\d.]*\d|(?<= )\.\d+|(?:\(\w{1,4}\)){2,}|\bline \d\w*")


def paragraphs(text: str) -> tuple[str, ...]:
    """Plain text, split at its blank lines."""
    return tuple(part.strip() for part in _BLANK_LINE.split(text.replace("\r\n", "\n")) if part.strip())


def prose(text: str) -> tuple[Block, ...]:
    """A person's plain text as blocks. A blank line starts a paragraph, and a single line break is kept."""
    return tuple(Paragraph(each, "prose") for each in paragraphs(text))


def _finalized(value: object) -> object:
    return visible(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def whole_figures(text: str) -> Markup:
    """Running text in which no line ends inside a figure."""
    return Markup(_FIGURE.sub(r'<span class="keep">\g<0></span>', str(escape(visible(text)))))


def table_rows(table: Table) -> Markup:
    """A table's body, which a template would take several times as long to write. pdf_rows.py reads it."""
    lines = []
    for row in table.rows:
        if row.style == "heading":
            (text,) = map(str, row.cells)
            span = f' colspan="{len(table.columns)}"'
            cells = f"<td{_classed('long' * is_unbroken(text))}{span}>{escape(visible(text))}</td>"
        else:
            cells = "".join(map(_cell, row.cells, table.columns))
        lines.append(f"<tr{_classed(row.style)}>{cells}</tr>")
    return Markup("\n".join(lines))


def _cell(cell: str | Cell, column: Column) -> str:
    if isinstance(cell, Cell):
        lines = "".join(f'<div class="line">{whole_figures(each)}</div>' for each in cell.lines)
        note = f'<div class="cite">{whole_figures(cell.note)}</div>' if cell.note else ""
        return f'<td class="lines {column.classes}">{lines}{note}</td>'
    text = str(escape(visible(cell)))
    if column.figures and text.endswith(("†", "‡")):
        return f'<td class="n">{text[:-1]}<span class="mark">{text[-1]}</span></td>'
    return f"<td{_classed(column.classes or 'long' * is_unbroken(cell))}>{text}</td>"


def _classed(classes: str) -> str:
    return f' class="{classes}"' if classes else ""


@cache
def stylesheet(name: str) -> Markup:
    """One of the bundled stylesheets, such as `pages/page.css`."""
    file = (bundled.TEMPLATES / name).resolve()
    if file.suffix != ".css" or not file.is_relative_to(bundled.TEMPLATES.resolve()):
        raise ValueError(f"{name} is not a bundled stylesheet")
    return Markup(file.read_text(encoding="utf-8"))


@cache
def environment() -> ImmutableSandboxedEnvironment:
    # Sandboxed, because a firm's own blocks come with a filing, and a filing may come from anyone.
    made = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(bundled.TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finalized,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        # Folding constants takes longer than it saves.
        optimized=False,
    )
    made.filters.update(counted=counted, listing=listing, long_date=long_date, paragraphs=paragraphs)
    made.filters.update(whole_figures=whole_figures, table_rows=table_rows)
    made.filters.update(kind=lambda block: type(block).__name__)
    made.tests.update(unbroken=is_unbroken)
    made.globals.update(stylesheet=stylesheet, version=__version__)
    # Random text has no place in a page that must come out the same each time.
    del made.globals["lipsum"], made.filters["random"]
    return made


def render(template: str, context: Mapping[str, object]) -> Markup:
    """A template under `templates/`, filled in: a whole page, or a fragment to place in another."""
    return Markup(environment().get_template(template).render(context))


def document_page(document: Document) -> str:
    """The document as a page, for `pdf.pdf_bytes` or `fonts.self_contained`, which supply its fonts."""
    return str(render("pages/document.html", {"document": document}))
