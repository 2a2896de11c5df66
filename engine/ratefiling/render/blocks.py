"""A document's content as frozen blocks of plain text, so that every output format says the same thing.

`templates/pages/document.html` writes a `Document` as HTML, with the macros of `parts.html`.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from typing import Literal

from ratefiling.findings import Severity
from ratefiling.phrases import printable
from ratefiling.render.charts import Image
from ratefiling.render.tables import Table

_LINE = re.compile(r"[^\t\r\n]+")
# Word refuses a file with a character that XML does not allow.
_NOT_XML = re.compile("[\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Span:
    """Styled words. A `link` leads to `anchor`.

    A `gap` is something that a person must still supply. Its `advice` says how, and is not printed.
    Its `key` is the dotted path of the filing's key that supplies it.
    """

    text: str
    style: Literal["strong", "emphasis", "strong-emphasis", "citation", "gap", "link"]
    anchor: str = ""
    advice: str = ""
    key: str = ""


Text = str | Span | tuple[str | Span, ...]


@dataclass(frozen=True, slots=True)
class Heading:
    """`level` 1 is the first below the title of the section or exhibit. `note` follows in small type."""

    text: str
    level: Literal[1, 2] = 1
    note: str = ""


@dataclass(frozen=True, slots=True)
class Paragraph:
    """`prose` keeps its line breaks. `keep_with` names the neighbor that must be on the same page."""

    text: Text
    style: Literal["", "lead", "result", "prose", "quote", "compact", "caption", "footnote"] = ""
    keep_with: Literal["", "next", "previous"] = ""


@dataclass(frozen=True, slots=True)
class ListItem:
    """An item with further paragraphs, or a list of its own, beneath its text."""

    text: Text
    blocks: tuple["Block", ...]


@dataclass(frozen=True, slots=True)
class ItemList:
    """`start` is the first item's number. Items keep their line breaks."""

    items: tuple[Text | ListItem, ...]
    style: Literal["bullets", "numbers", "compact", "formulas"] = "bullets"
    start: int = 1


@dataclass(frozen=True, slots=True)
class KeyValues:
    pairs: tuple[tuple[str, Text], ...]


@dataclass(frozen=True, slots=True)
class Definition:
    """Paragraphs beside the term that they explain."""

    term: str
    blocks: tuple["Block", ...]


@dataclass(frozen=True, slots=True)
class Figure:
    """One image, or several side by side. Each has its own alternative text."""

    images: tuple[Image, ...]
    caption: str = ""
    note: str = ""


@dataclass(frozen=True, slots=True)
class Callout:
    """A finding or, when `boxed`, an alert. `text` follows `label` on its line, and `blocks` go beneath."""

    severity: Severity
    label: str
    text: Text = ""
    blocks: tuple["Block", ...] = ()
    boxed: bool = False


@dataclass(frozen=True, slots=True)
class Group:
    """Blocks that stay on one page."""

    blocks: tuple["Block", ...]


@dataclass(frozen=True, slots=True)
class SideBySide:
    """`share` is the percentage of the width that `left` takes."""

    left: tuple["Block", ...]
    right: tuple["Block", ...]
    share: int = 50


@dataclass(frozen=True, slots=True)
class Signature:
    """Empty lines for a signature and its date, above the `lines` that identify the signer.

    A letter's has a `closing` above it, such as "Sincerely,", and no line for the date.
    """

    lines: tuple[Text, ...]
    closing: str = ""


@dataclass(frozen=True, slots=True)
class Slot:
    """Blocks that a firm's HTML template may replace by `name`. It may be inside a `SideBySide`."""

    name: str
    blocks: tuple["Block", ...]


Block = (
    Heading
    | Paragraph
    | ItemList
    | KeyValues
    | Definition
    | Table
    | Figure
    | Callout
    | Group
    | SideBySide
    | Signature
    | Slot
)


@dataclass(frozen=True, slots=True)
class Exhibit:
    """Content that stands alone or in another document, which numbers it and writes its title.

    Other parts of that document refer to it by `anchor`.
    """

    title: str
    blocks: tuple[Block, ...]
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Section:
    """A titled part of a document. `number` is printed as it is: "3", "Exhibit 2" or nothing.

    One that is `whole` stays on one page. One that is `signed` also shares that page with what precedes it.
    """

    anchor: str
    number: str
    title: str
    blocks: tuple[Block, ...]
    new_page: bool = False
    whole: bool = False
    signed: bool = False


@dataclass(frozen=True, slots=True)
class RunningText:
    """One line each, on every page. The header is left off the first. `stamp` is a word such as DRAFT."""

    header_left: str = ""
    header_right: str = ""
    footer: str = ""
    stamp: str = ""


@dataclass(frozen=True, slots=True)
class Document:
    """A memorandum, checklist or letter, in no particular format. Its fields are in the order of its pages.

    `title` and `author` are the file's properties, and are not printed. `logo` is a `data:` address. A letter
    has no `heading`, and is all `opening`. With `contents`, a list of the sections follows the opening.
    """

    title: str
    author: str = ""
    running: RunningText = RunningText()
    logo: str = ""
    kicker: str = ""
    heading: str = ""
    subject: str = ""
    opening: tuple[Block, ...] = ()
    contents: bool = False
    sections: tuple[Section, ...] = ()
    exhibits: tuple[Section, ...] = ()


def walk(part: object) -> Iterator[object]:
    """Every section, block and span in a document or a part of one, in order."""
    if isinstance(part, tuple):
        for each in part:
            yield from walk(each)
    elif is_dataclass(part):
        yield part
        for field in () if isinstance(part, Table) else fields(part):
            yield from walk(getattr(part, field.name))


def gaps_in(part: object) -> tuple[Span, ...]:
    """Each gap once, however often it is marked."""
    return tuple(dict.fromkeys(each for each in walk(part) if isinstance(each, Span) and each.style == "gap"))


def visible(text: str) -> str:
    """Text with its control characters spelled out: a page would drop them, or let them reorder a line."""
    if text.isprintable():
        return text
    return _NOT_XML.sub("\ufffd", _LINE.sub(lambda line: printable(line[0]), text.replace("\r\n", "\n")))


def plain(text: Text) -> str:
    """The words without their styles. A gap keeps its brackets."""
    if isinstance(text, Span):
        return f"[{text.text}]" if text.style == "gap" else text.text
    return text if isinstance(text, str) else "".join(map(plain, text))


def finding_callout(
    severity: Severity, code: str, citation: str | None, subject: str, *blocks: Block
) -> Callout:
    """A finding under a line that gives its severity, its `subject` (such as a case) and its source."""
    source = Span(" · ".join(filter(None, (code, citation))), "citation")
    text = (Span(subject, "strong"), " ", source) if subject else source
    return Callout(severity, severity.capitalize(), text, blocks)
