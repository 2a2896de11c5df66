"""A firm's own logo, stylesheet and template blocks."""

import re
import traceback
from collections.abc import Mapping, Sequence
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

from jinja2 import TemplateSyntaxError, nodes
from markupsafe import Markup

from ratefiling.files.text import read_bytes, read_text
from ratefiling.filing.model import Letterhead
from ratefiling.findings import InputError, Location, invalid, refusal
from ratefiling.phrases import printable, quoted, suggestion
from ratefiling.render.fonts import data_address
from ratefiling.render.html import environment

_DOCUMENT_TEMPLATE = "pages/document.html"
_LOGO_FORMATS = ("PNG", "JPEG", "GIF", "WEBP")
# The name that Jinja2 gives, in a traceback, to a template made from text.
_FROM_TEXT = "<template>"
# CSS that cannot reach a table's rows: a comment, a color, the serif type, or a rule for the headings alone.
_OUTSIDE_TABLES = re.compile(
    r"""/\*.*?\*/
    | :root \s* \{ (?: \s* --(?:accent|ink|serif) \s* : [^;{}]*+ ;? )* \s* \}
    | (?: (?:h[1-4]|header|\.logo|\.kicker|\.subject) [\s,]*+ )+ \{ [^{}]* \}""",
    re.DOTALL | re.VERBOSE,
)


def logo_address(path: Path | None) -> str:
    """The image itself as a `data:` address, or nothing without a logo."""
    if path is None:
        return ""
    content = read_bytes(path)
    media_type = _svg_type(content) or _raster_type(content)
    if media_type is None:
        raise refusal(
            "The logo cannot be read as an image. Save it as PNG, JPEG or SVG.", Location(str(path))
        )
    return data_address(content, media_type)


def _svg_type(content: bytes) -> str | None:
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        return None
    return "image/svg+xml" if root.tag.rpartition("}")[2] == "svg" else None


def _raster_type(content: bytes) -> str | None:
    from PIL import Image

    try:
        with Image.open(BytesIO(content), formats=_LOGO_FORMATS) as image:
            image.load()
            return image.get_format_mimetype()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return None


def firm_styles(path: Path | None) -> Markup:
    # In CSS, \3c is "<". Written so, it cannot close the element that holds the stylesheet.
    return Markup("" if path is None else read_text(path).replace("<", "\\3c "))


def blocks_named(path: Path | None) -> set[str]:
    """The blocks that a firm's template defines. One that does not parse is refused when it is rendered."""
    try:
        parsed = environment().parse(read_text(path) if path else "")
    except (TemplateSyntaxError, RecursionError):
        return set()
    return {block.name for block in parsed.find_all(nodes.Block)}


def may_restyle_tables(letterhead: Letterhead, page: str) -> bool:
    """False only when it plainly leaves them alone. pdf_rows.py has its own use for an `article`."""
    return bool(
        _OUTSIDE_TABLES.sub("", firm_styles(letterhead.stylesheet)).strip()
        or blocks_named(letterhead.template) & {"styles", "content", "worksheet"}
        or len(re.findall("(?i)<(?:style|link|article)", page)) > 1
    )


def render_with_blocks(path: Path, base: str, context: Mapping[str, object], only: Sequence[str] = ()) -> str:
    """The bundled template `base`, with its blocks replaced by those in the firm's file, or `only` some."""
    source, jinja = read_text(path), environment()
    try:
        parsed = jinja.parse(source)
        _check_blocks(parsed, base, path)
        if parsed.find(nodes.Extends) is None:
            # On the same line, so that a mistake is reported at the line that the firm sees.
            source = f'{{% extends "{base}" %}}{source}'
        whole = jinja.parse(source)
        if only:
            whole.body = [
                each for each in whole.body if not isinstance(each, nodes.Block) or each.name in only
            ]
        return jinja.from_string(whole).render(context)
    except InputError:
        raise
    except TemplateSyntaxError as error:
        raise _template_error(error.message or "", path, error.lineno) from None
    except Exception as error:
        # A template is a small program, and can fail in any way that Python can.
        lines = [
            frame.lineno
            for frame in traceback.extract_tb(error.__traceback__)
            if frame.filename == _FROM_TEXT
        ]
        raise _template_error(
            str(error) or type(error).__name__, path, lines[-1] if lines else None
        ) from None


def _template_error(reason: str, path: Path, line: int | None) -> InputError:
    message = f"The template cannot be filled in: {printable(reason).rstrip('.')}. Fix it and try again."
    return refusal(message, Location(str(path), line, unit="line"))


def _check_blocks(parsed: nodes.Template, base: str, path: Path) -> None:
    """Jinja2 would silently ignore a misspelled block, or a file with none."""
    known = [name for each in (base, _DOCUMENT_TEMPLATE) for name in environment().get_template(each).blocks]
    blocks = [node for node in parsed.body if isinstance(node, nodes.Block)]
    if parsed.find(nodes.Block) is None:
        message = "The template replaces no block. Put its text between {% block NAME %} and {% endblock %}."
        raise refusal(message, Location(str(path)))
    problems = [
        invalid(
            f"The memorandum has no block {quoted(block.name)}. {suggestion(block.name, known)}",
            Location(str(path), block.lineno, unit="line"),
        )
        for block in blocks
        if block.name not in known
    ]
    if problems:
        raise InputError(problems)
