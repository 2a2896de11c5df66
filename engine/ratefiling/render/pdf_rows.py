"""The rows of long tables, drawn straight into WeasyPrint's PDF, which is far faster than laying them out.

A row whose cells each fit on one line needs no layout: its height and its columns are known. So WeasyPrint is
given one placeholder for each band of such rows, and breaks the pages around it. The band is then drawn in
the placeholder's place, with a tag for each row and cell. The measures here are those of page.css, and a test
compares the result with WeasyPrint's own.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from html import escape, unescape
from itertools import accumulate, groupby, pairwise
from typing import Any

import pydyf
from fontTools.ttLib import TTFont

from ratefiling.render.fonts import FACES, SANS
from ratefiling.render.pdf_tags import POINTS_PER_PIXEL, StructureTree
from ratefiling.render.tables import POINTS, Density

# The markup of parts.html and `html.table_rows`.
_TABLE = re.compile(r'(<table class="(compact|dense) full measured">\n.*\n<tbody>\n)((?:<tr.*\n)*)')
_WIDTH = re.compile(r'style="width: ([\d.]+)%"')
_ROW = re.compile(r'<tr( class="muted")?>(.*)</tr>\n')
_CELL = re.compile(r'<td(?: class="(n|strong|n strong)")?>([^<]*)(?:<span class="mark">(.)</span>)?</td>')

_FEWEST_ROWS = 13
# A page cannot break inside a band. Five dense bands fill one, or four compact ones.
_BAND_ROWS = 11
# In points: the padding above and below a cell's text, at its sides, and after a column of figures.
_ABOVE: dict[Density, float] = {"compact": 1.5, "dense": 0.8}
_BESIDE, _INSET = 4, 10
_TABLE_WIDTH, _RULE_WIDTH, _LINE_HEIGHT = 489.6, 0.4, 1.25
_RULE_COLOR, _MUTED_COLOR = "0.882353 0.898039 0.917647", "0.435294 0.470588 0.521569"


@dataclass(frozen=True, slots=True)
class _Face:
    """`glyphs` is a table for `str.translate`, to hexadecimal. Lengths are shares of the type's size."""

    glyphs: dict[int, str]
    advances: dict[str, float]
    ascent: float
    descent: float


@dataclass(frozen=True, slots=True)
class _Cell:
    """`left` and `right` are in points from the table's edge. A footnote's `mark` follows the text."""

    text: str
    is_bold: bool
    left: float
    right: float
    mark: str


@dataclass(frozen=True, slots=True)
class _Row:
    cells: tuple[_Cell, ...]
    is_muted: bool


@dataclass(frozen=True, slots=True)
class Band:
    rows: tuple[_Row, ...]
    density: Density

    @property
    def row_height(self) -> float:
        return POINTS[self.density] * _LINE_HEIGHT + 2 * _ABOVE[self.density] + _RULE_WIDTH


@cache
def _face(is_bold: bool) -> _Face:
    (file,) = (file for file, face in FACES.items() if face == (SANS, 700 if is_bold else 400))
    with TTFont(file) as font:
        em, widths = font["head"].unitsPerEm, font["hmtx"]
        # An accent that combines has no width, and must be placed by the layout.
        names = {code: name for code, name in font.getBestCmap().items() if widths[name][0]}
        return _Face(
            {code: f"{font.getGlyphID(name):04x}" for code, name in names.items()},
            {chr(code): widths[name][0] / em for code, name in names.items()},
            font["hhea"].ascent / em,
            -font["hhea"].descent / em,
        )


def with_placeholders(html: str) -> tuple[str, list[Band]]:
    """The page with a placeholder for each band, and the bands in order."""
    bands: list[Band] = []
    characters: set[str] = set()

    def placeholder(band: Band) -> str:
        # WeasyPrint embeds only the glyphs that it draws, so each character is shown once, in both weights.
        new = {each for row in band.rows for cell in row.cells for each in cell.text + cell.mark} - characters
        characters.update(new)
        bands.append(band)
        sample = escape("0" + "".join(sorted(new)))
        bold = f"<b>{sample}</b>" if new or len(bands) == 1 else ""
        style = f"height: {len(band.rows) * band.row_height:.3f}pt"
        return f'<tr class="band" style="{style}"><td><article>{sample}{bold}</article></td></tr>\n'

    def table(match: re.Match[str]) -> str:
        density: Density = "dense" if match[2] == "dense" else "compact"
        lines = [f"{line}\n" for line in match[3].split("\n")[:-1]]
        if len(lines) < _FEWEST_ROWS:
            return match[0]
        edges = [0.0, *accumulate(float(each) / 100 * _TABLE_WIDTH for each in _WIDTH.findall(match[1]))]
        rows = [(line, _row(line, edges, POINTS[density])) for line in lines]
        parts = [match[1]]
        for is_laid_out, group in groupby(rows, lambda pair: pair[1] is None):
            run = list(group)
            if is_laid_out:
                parts += [line for line, _ in run]
            else:
                parts += map(placeholder, _banded([row for _, row in run if row], density))
        return "".join(parts)

    return _TABLE.sub(table, html), bands


def _row(line: str, edges: Sequence[float], size: float) -> _Row | None:
    """None for a row with another style, a character of another font, or a cell that must wrap."""
    row = _ROW.fullmatch(line)
    found = _CELL.findall(row[2]) if row else []
    if row is None or len(found) != len(edges) - 1:
        return None
    cells, follows_figures = [], False
    for (classes, markup, mark), (left, right) in zip(found, pairwise(edges), strict=True):
        text, is_figure, is_bold = unescape(markup), classes.startswith("n"), classes.endswith("strong")
        advances = _face(is_bold).advances
        if not text.isprintable() or not advances.keys() >= set(text):
            return None
        text = " ".join(text.split())
        width = size * sum(map(advances.__getitem__, text))
        start = left + (_INSET if follows_figures and not is_figure else _BESIDE if left else 0)
        end = right - _BESIDE * (right != edges[-1])
        if width > end - start:
            return None
        start = end - width if is_figure else start
        cells.append(_Cell(text, is_bold, start, start + width, mark))
        follows_figures = is_figure
    return _Row(tuple(cells), bool(row[1]))


def _banded(rows: Sequence[_Row], density: Density) -> Iterator[Band]:
    """The bands are as even as they can be, so that no page gets a single row."""
    count = -(-len(rows) // _BAND_ROWS)
    for start, end in pairwise(len(rows) * each // count for each in range(count + 1)):
        yield Band(tuple(rows[start:end]), density)


def draw_bands(tree: StructureTree, bands: Sequence[Band]) -> None:
    """Replace each placeholder's text and tags with its band's."""
    placeholders = [each for each in tree.walk(tree.document) if each["S"] == "/Art"]
    fonts: list[str] = []
    for placeholder, band in zip(placeholders, bands, strict=True):
        stream, owners = tree.stream(placeholder["Pg"]), tree.owners(placeholder["Pg"])
        start, text, end = _extent(stream, placeholder["K"])
        fonts = fonts or [operands[0] for operands in _operands(stream[text:end], b" Tf")]
        *_, x, y = next(_operands(stream[text:end], b" Tm"))
        drawing = "\n".join(_drawing(band, float(x), float(y), fonts, len(owners)))
        # Past the three items that open a run, the placeholder may set the color of all the text to come.
        stream[start:end] = *stream[start + 3 : text], drawing
        for run in placeholder["K"]:
            owners[run] = "null"
        _tag(tree, placeholder, band)


def _extent(stream: list[Any], runs: Sequence[int]) -> tuple[int, int, int]:
    """Where some consecutive runs of content begin, where their text begins, and where they end."""
    marks = [index for index, each in enumerate(stream) if isinstance(each, dict) and each["MCID"] in runs]
    return marks[0] - 1, stream.index(b"BT", marks[0]), stream.index(b"EMC", marks[-1]) + 1


def _operands(items: Sequence[Any], operator: bytes) -> Iterator[list[str]]:
    uses = (each for each in items if isinstance(each, bytes) and each.endswith(operator))
    return (each.decode().split()[:-1] for each in uses)


def _drawing(band: Band, x: float, y: float, fonts: Sequence[str], run: int) -> Iterator[str]:
    """The operators for a band whose first line starts at `x` and `y`. Each cell is a run, from `run` on."""
    size, face, scale = POINTS[band.density], _face(False), 1 / POINTS_PER_PIXEL
    to_rule = size * (_LINE_HEIGHT - face.ascent + face.descent) / 2 + _ABOVE[band.density]

    def shown(text: str, is_bold: bool, left: float, top: float) -> str:
        glyphs = text.translate(_face(is_bold).glyphs)
        return f"BT 1 0 0 -1 {left:.2f} {top:.2f} Tm {fonts[is_bold]} {size} Tf <{glyphs}> Tj ET"

    yield f"q {scale:f} 0 0 {scale:f} {x:f} {y:f} cm"
    for index, row in enumerate(band.rows):
        baseline = index * band.row_height
        rule = f"0 {baseline + to_rule:.2f} {_TABLE_WIDTH} {_RULE_WIDTH} re f"
        yield f"/Artifact BMC q {_RULE_COLOR} rg {rule} Q EMC q" + f" {_MUTED_COLOR} rg" * row.is_muted
        for cell in row.cells:
            text = shown(cell.text, cell.is_bold, cell.left, baseline) if cell.text else ""
            mark = shown(cell.mark, False, cell.right, baseline) if cell.mark else ""
            yield f"/TD <</MCID {run}>> BDC {text} {mark} EMC"
            run += 1
        yield "Q"
    yield "Q"


class _Element(pydyf.Object):  # type: ignore[misc]
    """A tag that is already written out, since pydyf is slow to write thousands of dictionaries."""

    data = b""


def _tag(tree: StructureTree, placeholder: Any, band: Band) -> None:
    page, owners = placeholder["Pg"], tree.owners(placeholder["Pg"])
    old_cell = tree.resolve(placeholder["P"])
    old_row = tree.resolve(old_cell["P"])
    references = []
    for row in band.rows:
        tree.pdf.add_object(element := _Element())
        references.append(reference := element.reference)
        for _ in row.cells:
            tree.pdf.add_object(cell := _Element())
            cell.data = b"<</S/TD/K[%d]/P %b/Pg %b>>" % (len(owners), reference, page)
            owners.append(cell.reference)
        cells = b" ".join(owners[-len(row.cells) :])
        element.data = b"<</S/TR/K[%b]/P %b/Pg %b>>" % (cells, old_row["P"], page)
    siblings = tree.resolve(old_row["P"])["K"]
    place = siblings.index(old_row.reference)
    siblings[place : place + 1] = references
    for each in (placeholder, old_cell, old_row):
        each.clear()
