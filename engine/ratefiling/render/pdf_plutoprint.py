"""A plain PDF by PlutoPrint, which needs no library from the system. It claims neither PDF/A nor PDF/UA.

PlutoPrint lacks four things that the stylesheets use: named strings for the running header, page numbers
for the contents, bookmarks, and keeping a heading with what follows. Each is supplied here, the last three
from where a trial printing puts the headings.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape, unescape
from io import BytesIO
from itertools import count

import plutoprint
from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, Fit, NameObject, NumberObject, TextStringObject

from ratefiling.progress import step
from ratefiling.render.fonts import FONT_FILES, FONT_RULES, bundled_characters
from ratefiling.render.pdf import ATTACHMENT_DATE, Attachment, Printed
from ratefiling.render.raster import for_pdf

_STYLE = re.compile(r"<style>.*?</style>", re.DOTALL)
_RUNNING = re.compile(r'<div class="running"[^>]*>')
_DATA = re.compile(r'data-([\w-]+)="([^"]*)"')
_NAMED_STRING = re.compile(r"\bstring\(\s*([\w-]+)[^)]*\)")
_IMAGE = re.compile(r"data:image/(?:jpeg|png);base64,[\w+/=]+")
_OPENING_TAG = re.compile(r"<(\w+)([^>]*)>")
_ID = re.compile(r'\sid="([^"]*)"')
_CONTENTS_ENTRY = re.compile(r'(<td class="page" data-target="#([^"]*)">)')
# A heading or caption, and the tag that comes directly after it.
_HEADING = re.compile(
    r'<(h[2-4]|p(?= class="caption"))\b([^>]*)>(.*?)</\1>(?=\s*(<\w+[^>]*>)?)',
    re.DOTALL,
)
# Where long words may break, PlutoPrint breaks the first word of an inline element, even inside a figure.
_USER_STYLE = FONT_RULES + "a, b, em, i, span, strong { overflow-wrap: normal; }"
_BOOKMARKED = ("h2", "h3")
# In points from the foot of the page: the margin, a heading and three lines.
_LOWEST_HEADING = 128
# Each trial moves one heading to the next page, and prints the whole document again.
_MOST_TRIALS = 12


@dataclass(frozen=True, slots=True)
class _Heading:
    """`following` is the anchor of the element that comes directly after it, if one does."""

    tag: str
    anchor: str
    label: str
    following: str | None


@dataclass(frozen=True, slots=True)
class _Position:
    page: int
    top: float


class _Fetcher(plutoprint.ResourceFetcher):
    """Supplies the bundled fonts, and refuses everything else. PlutoPrint reads `data:` addresses itself."""

    def __init__(self) -> None:
        self.refused: list[str] = []

    def fetch_url(self, url: str) -> plutoprint.ResourceData:
        if url in FONT_FILES:
            return plutoprint.ResourceData(FONT_FILES[url].read_bytes(), "font/ttf")
        self.refused.append(url)
        # PlutoPrint prints a complaint about anything that is not an image.
        return plutoprint.ResourceData('<svg xmlns="http://www.w3.org/2000/svg" width="0"/>', "image/svg+xml")


@step("Laying out pages")
def print_page(html: str, attachments: Sequence[Attachment]) -> Printed:
    fetcher, missing = _Fetcher(), _missing_characters(html)
    html, headings = _with_anchors(_with_running_text(_IMAGE.sub(lambda match: for_pdf(match[0]), html)))
    html, positions = _paginated(html, headings)
    html = _CONTENTS_ENTRY.sub(
        lambda match: match[1] + (str(positions[match[2]].page + 1) if match[2] in positions else ""), html
    )
    writer, output = PdfWriter(clone_from=_print(html, fetcher)), BytesIO()
    _add_bookmarks(writer, headings, positions)
    for each in attachments:
        _attach(writer, each)
    writer.pdf_header = "%PDF-1.7"
    writer.metadata = {key: value for key, value in (writer.metadata or {}).items() if "Date" not in key}
    # Only the links are tagged, which would leave a screen reader nothing else to read.
    writer.root_object.pop("/StructTreeRoot", None)
    writer.write(output)
    return Printed(output.getvalue(), missing, tuple(fetcher.refused))


def _print(html: str, fetcher: _Fetcher) -> PdfReader:
    book, output = plutoprint.Book(plutoprint.PAGE_SIZE_LETTER), BytesIO()
    book.custom_resource_fetcher = fetcher
    # With a base, a relative address reaches the fetcher, and so is reported.
    book.load_html(html, user_style=_USER_STYLE, base_url="file:///")
    book.write_to_pdf_stream(output)
    return PdfReader(output)


def _missing_characters(html: str) -> frozenset[str]:
    """PlutoPrint does not report them, so any that the bundled fonts lack are printed and read back."""
    visible = (each for each in set(html) if unicodedata.category(each) not in ("Cc", "Cf", "Zs", "Mn"))
    unusual = sorted(set(visible) - bundled_characters())
    if not unusual:
        return frozenset()
    trial = _print("".join(f"<p>{each}</p>" for each in unusual), _Fetcher())
    text = "".join(page.extract_text() for page in trial.pages)
    return frozenset(each for each in unusual if each not in text)


def _with_running_text(html: str) -> str:
    """Each `string(name)` in a stylesheet, replaced by the text that page.html gives it."""
    running = _RUNNING.search(html)
    texts = dict(_DATA.findall(running[0])) if running else {}

    def literal(match: re.Match[str]) -> str:
        return '"' + "".join(f"\\{ord(each):06x}" for each in unescape(texts.get(match[1], ""))) + '"'

    return _STYLE.sub(lambda style: _NAMED_STRING.sub(literal, style[0]), html)


def _with_anchors(html: str) -> tuple[str, list[_Heading]]:
    """The page with an `id` on each heading and on the element after it."""
    numbers, added = count(), dict[int, str]()

    def anchor_at(start: int) -> str:
        tag = _OPENING_TAG.match(html, start)
        assert tag
        if given := _ID.search(tag[2]):
            return given[1]
        return added.setdefault(tag.end(1), f"position-{next(numbers)}")

    headings = []
    for match in _HEADING.finditer(html, max(html.find("<body"), 0)):
        label = dict(_DATA.findall(match[2])).get("label") or re.sub("<[^>]*>", "", match[3])
        anchor, following = anchor_at(match.start()), anchor_at(match.start(4)) if match[4] else None
        headings.append(_Heading(match[1], anchor, " ".join(unescape(label).split()), following))
    marked = _OPENING_TAG.sub(
        lambda tag: f'<{tag[1]} id="{added[tag.end(1)]}"{tag[2]}>' if tag.end(1) in added else tag[0], html
    )
    return marked, headings


def _paginated(html: str, headings: Sequence[_Heading]) -> tuple[str, dict[str, _Position]]:
    """The page with a break before each heading that would end a page, and where the headings then fall."""
    anchors = [anchor for each in headings for anchor in (each.anchor, each.following) if anchor]
    positions, moved = _positions(html, anchors), set[str]()
    for _ in range(_MOST_TRIALS):
        anchor = next((each for each in _stranded(headings, positions) if each not in moved), None)
        if anchor is None:
            break
        moved.add(anchor)
        rule = f'<style>[id="{anchor}"] {{ break-before: page; margin-top: 0 !important; }}</style>'
        html = html.replace("</head>", f"{rule}</head>", 1)
        positions = _positions(html, anchors)
    return html, positions


def _positions(html: str, anchors: Sequence[str]) -> dict[str, _Position]:
    """A PDF records where an anchor is only when something links to it."""
    if not anchors:
        return {}
    links = "".join(f'<a href="#{escape(unescape(each))}"></a>' for each in anchors)
    hidden = f'<div style="position: absolute; top: 0">{links}</div>'
    trial = _print(html.replace("</body>", f"{hidden}</body>", 1), _Fetcher())
    return {
        name: _Position(trial.get_destination_page_number(each) or 0, float(each.top or 0))
        for name, each in trial.named_destinations.items()
    }


def _stranded(headings: Sequence[_Heading], positions: dict[str, _Position]) -> Iterable[str]:
    """The anchors of headings with nothing under them on their page. Headings in a row move together."""
    first, previous = "", None
    for each in headings:
        first, previous = first if previous and previous.following == each.anchor else each.anchor, each
        here, below = positions.get(each.anchor), positions.get(each.following or "")
        if here and (here.top < _LOWEST_HEADING or (below and below.page > here.page)):
            yield first


def _add_bookmarks(writer: PdfWriter, headings: Sequence[_Heading], positions: dict[str, _Position]) -> None:
    section = None
    for each in headings:
        if each.tag in _BOOKMARKED and (at := positions.get(each.anchor)):
            parent = section if each.tag == "h3" else None
            bookmark = writer.add_outline_item(
                title=each.label, page_number=at.page, parent=parent, fit=Fit.xyz(0, at.top)
            )
            section = bookmark if each.tag == "h2" else section


def _attach(writer: PdfWriter, attachment: Attachment) -> None:
    file = writer.add_attachment(attachment.name, attachment.content)
    file.alternative_name = TextStringObject(attachment.name)
    file.description = TextStringObject(attachment.description)
    file.subtype = NameObject(f"/{attachment.media_type}")
    file.size = NumberObject(len(attachment.content))
    file.modification_date = ATTACHMENT_DATE
    file.associated_file_relationship = NameObject("/Data")
    associated = writer.root_object.setdefault(NameObject("/AF"), ArrayObject())
    associated.append(file.pdf_object.indirect_reference)
