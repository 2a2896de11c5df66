"""The actuary's narrative, from Markdown into blocks.

Narrative is full of arithmetic and of plain text, so only the marks that cannot be mistaken for either have a
meaning. Everything else, HTML included, is printed as it was typed.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import groupby
from typing import Literal

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode

from ratefiling.render.blocks import Block, Heading, ItemList, ListItem, Paragraph, Span, Text, gaps_in, plain
from ratefiling.render.html import prose
from ratefiling.render.tables import BLANK, Column, Row, Table, panels

# Gives the figure that is named between braces, or None when those are just braces.
Quoter = Callable[[str], str | Span | None]

_Style = Literal["strong", "emphasis", "strong-emphasis"]
_MOST_LEVELS = 18
_BRACES = re.compile(r"(?<!\{)\{([^{}\n]{1,300})\}(?!\})")
_ESCAPE = re.compile(r"\\([{*#])")
# An asterisk with no space on either side multiplies, as in $5*2 and (a)*(b).
_LITERAL = re.compile(r"_+|(?<=[\w)\]%])\*++(?=[\w($\[−-]|\.\d)")
_LINE_BREAK = re.compile(r"(?<![ \t])[ \t]*+\n[ \t]*")
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_FIGURE = re.compile(r"[(+−-]?\$?[\d,.]*\d[%)]*[*†‡]*")
_MOST_COLUMNS_FITTED = 4


def markdown_blocks(text: str, quote: Quoter) -> tuple[Block, ...]:
    source = text.replace("\r\n", "\n").replace("\r", "\n")
    tokens = _parser().parse(source, {"quote": quote})
    # The parser drops whatever is nested beyond its limit.
    if any(token.level >= _MOST_LEVELS for token in tokens):
        return prose(source)
    return tuple(_Converter(source.split("\n"), quote).blocks(SyntaxTreeNode(tokens).children))


def own_table(header: Sequence[str], rows: Sequence[Row], right: Sequence[bool] = ()) -> tuple[Table, ...]:
    """A table that the actuary supplied, fitted to the page. A column of figures aligns right."""

    def holds_figures(index: int) -> bool:
        cells = [cell for row in rows if (cell := str(row.cells[index])) not in ("", "-", BLANK, "n/a")]
        return bool(index and cells) and all(map(_FIGURE.fullmatch, cells))

    columns = (Column(label, any(right[n : n + 1]) or holds_figures(n)) for n, label in enumerate(header))
    table = Table(tuple(columns), tuple(rows), density="close")
    return (replace(table, width="fit"),) if len(header) <= _MOST_COLUMNS_FITTED else panels(table)


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("zero").enable(
        ["list", "heading", "blockquote", "table", "emphasis", "link", "image"]
    )
    parser.inline.ruler.before("emphasis", "literal", _literal)
    parser.inline.ruler.before("emphasis", "figure", _figure)
    # A citation such as [d](3) is not a link.
    parser.validateLink = lambda url: url.startswith(("http://", "https://", "mailto:"))  # type: ignore[method-assign]
    parser.normalizeLink = lambda url: url  # type: ignore[method-assign]
    return parser


def _literal(state: StateInline, silent: bool) -> bool:
    match = _ESCAPE.match(state.src, state.pos) or _LITERAL.match(state.src, state.pos)
    if match:
        state.pending += "" if silent else match[match.lastindex or 0]
        state.pos = match.end()
    return match is not None


def _figure(state: StateInline, silent: bool) -> bool:
    match = _BRACES.match(state.src, state.pos, state.posMax)
    if match is None or (figure := state.env["quote"](match[1])) is None:
        return False
    if not silent:
        state.push("figure", "", 0).meta["figure"] = figure
    state.pos = match.end()
    return True


class _Converter:
    def __init__(self, lines: list[str], quote: Quoter) -> None:
        self.lines = lines
        self.quote = quote

    def blocks(self, nodes: Sequence[SyntaxTreeNode]) -> Iterator[Block]:
        """Lines that run together are kept as typed if any of them only looks like Markdown."""
        run: list[SyntaxTreeNode] = []
        for node in nodes:
            if run and not self.lines[_extent(node).start - 1].strip():
                yield from self._run(run)
                run = []
            run.append(node)
        yield from self._run(run)

    def _run(self, nodes: list[SyntaxTreeNode]) -> Iterator[Block]:
        if not any(self._is_mistaken(each) for node in nodes for each in node.walk()):
            yield from (block for node in nodes for block in self._block(node))
            return
        typed = "\n".join(
            line.strip() for line in self.lines[_extent(nodes[0]).start : _extent(nodes[-1]).stop]
        )
        for part in filter(str.strip, typed.split("\n\n")):
            inline = SyntaxTreeNode(_parser().parseInline(part.strip(), {"quote": self.quote}))
            yield Paragraph(_text(inline), "prose")

    def _is_mistaken(self, node: SyntaxTreeNode) -> bool:
        """Whether reading this as Markdown would drop a sign, a number or a cell."""
        match node.type:
            case "bullet_list":
                return node.markup == "+" or not all(item.children for item in node.children)
            case "ordered_list":
                numbers = [int(item.info) for item in node.children]
                is_count = numbers == list(range(numbers[0], numbers[0] + len(numbers)))
                return not is_count and set(numbers) != {1}
            case "heading":
                return not plain(_text(node))[:1].isupper() and node.markup == "#"
            case "blockquote":
                return not re.search(r">\s*[A-Za-z\"“*\[]", self.lines[_extent(node).start])
            case "table":
                rows = (
                    self.lines[line].strip().removeprefix("|").removesuffix("|") for line in _extent(node)
                )
                head, *others = (len(_CELL_BORDER.findall(row)) for row in rows)
                return max(others) > head
        return False

    def _block(self, node: SyntaxTreeNode) -> Iterator[Block]:
        match node.type:
            case "heading":
                yield Heading(plain(_text(node)), 2)
                yield from _gaps_beneath(node)
            case "bullet_list":
                yield ItemList(tuple(map(self._item, node.children)))
            case "ordered_list":
                yield ItemList(tuple(map(self._item, node.children)), "numbers", int(node.children[0].info))
            case "blockquote":
                inner = (block for child in node.children for block in self._block(child))
                yield from (
                    replace(each, style="quote") if isinstance(each, Paragraph) else each for each in inner
                )
            case "table":
                yield from _table(node)
                yield from _gaps_beneath(node)
            case _:
                yield Paragraph(_text(node), "prose")

    def _item(self, node: SyntaxTreeNode) -> Text | ListItem:
        blocks = [block for child in node.children for block in self._block(child)]
        if not blocks or not isinstance(blocks[0], Paragraph):
            return ListItem("", tuple(blocks))
        return ListItem(blocks[0].text, tuple(blocks[1:])) if blocks[1:] else blocks[0].text


def _extent(node: SyntaxTreeNode) -> range:
    return range(*node.map or (0, 0))


def _table(node: SyntaxTreeNode) -> tuple[Table, ...]:
    head, *body = (row.children for part in node.children for row in part.children)

    def row(cells: list[SyntaxTreeNode]) -> Row:
        parts = [part for cell in cells for part in _text(cell)]
        is_bold = parts and all(isinstance(part, Span) and part.style == "strong" for part in parts)
        return Row(tuple(plain(_text(cell)) for cell in cells), "total" if is_bold else "")

    right = [cell.attrs.get("style") == "text-align:right" for cell in head]
    return own_table([plain(_text(cell)) for cell in head], list(map(row, body)), right)


def _gaps_beneath(node: SyntaxTreeNode) -> Iterator[Paragraph]:
    """A heading or a cell is plain text, so its gaps are marked beneath it."""
    if gaps := gaps_in(tuple(_pieces(node, None))):
        yield Paragraph(gaps)


def _text(node: SyntaxTreeNode) -> tuple[str | Span, ...]:
    merged: list[str | Span] = []
    for is_plain, group in groupby(filter(None, _pieces(node, None)), lambda piece: isinstance(piece, str)):
        pieces = tuple(group)
        merged += ["\n".join(_LINE_BREAK.split(plain(pieces)))] if is_plain else pieces
    return tuple(merged)


def _pieces(node: SyntaxTreeNode, style: _Style | None) -> Iterator[str | Span]:
    if node.type in ("strong", "em"):
        own: _Style = "strong" if node.type == "strong" else "emphasis"
        style = own if style in (None, own) else "strong-emphasis"
    for child in node.children:
        yield from _pieces(child, style)
    words: str | Span = ""
    if node.type == "text":
        words = node.content
    elif node.type == "figure":
        words = node.meta["figure"]
    elif node.type in ("link", "image"):
        # Nothing is fetched, and paper has no links, so the address is printed.
        words = f" ({node.attrs.get('href') or node.attrs.get('src')})"
    yield Span(words, style) if style and words and isinstance(words, str) else words
