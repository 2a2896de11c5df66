"""The files attached to a memorandum, and reading them from its PDF. Reading needs no Pango.

Memoranda are kept for years, so a change to these models needs a new format.
"""

import io
import logging
from collections.abc import Collection
from dataclasses import dataclass

from pydantic import BaseModel, ConfigDict, Field, model_validator

from ratefiling.findings import InputError, Location, refusal
from ratefiling.progress import track
from ratefiling.remedies import Action, Remedy
from ratefiling.review.verification.page_text import as_extracted

FORMAT = 2
FORMATS_READ = (1, 2)
FILING_NAME = "filing.yaml"
RESULTS_NAME = "results.json"
REQUEST_ORIGINAL = Remedy(Action.REQUEST, "the original")


class _Attached(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False, defer_build=True)


class AttachedRule(_Attached):
    id: str
    version: str
    sha256: str


class AttachedCase(_Attached):
    case: str
    years: list[int]
    values: dict[str, float | bool | str | None]


class PrintedFigures(_Attached):
    """The numbers on the pages. Each of `passages` has those of one paragraph or table row, in order.

    `incidental` are those of headers, table heads and charts, which the layout may repeat or move.
    """

    passages: list[str]
    incidental: list[str]


class PrintedTable(_Attached):
    """A cell's lines are separated by line feeds. A row with fewer cells than `columns` is a heading."""

    caption: str
    columns: list[str]
    rows: list[list[str]]


class PrintedContent(_Attached):
    """The words and tables on the pages. The last `enclosed_pages` are the actuary's own PDFs."""

    paragraphs: list[str]
    tables: list[PrintedTable]
    enclosed_pages: int = Field(ge=0)


class AttachedResults(_Attached):
    """Format 2 adds `content`."""

    format: int
    rule: AttachedRule
    cases: list[AttachedCase]
    printed: PrintedFigures
    content: PrintedContent | None = None

    @model_validator(mode="after")
    def _content_by_format(self) -> "AttachedResults":
        if (self.content is None) != (self.format == 1):
            raise ValueError("content belongs to format 2")
        return self


# pypdf logs each flaw that it works around. Those that matter are reported as findings.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


@dataclass(frozen=True, slots=True)
class Pdf:
    attachments: dict[str, bytes]
    pages: tuple[str, ...]


def read_pdf(data: bytes, file: str, wanted: Collection[str]) -> Pdf:
    """The PDF, which must carry each of the `wanted` attachments once."""
    from pypdf import PdfReader

    place = Location(file)
    encrypted = refusal("This PDF is encrypted.", place, Remedy(Action.REQUEST, "a copy without a password"))
    try:
        reader = PdfReader(io.BytesIO(data))
        if reader.is_encrypted:
            raise encrypted
        attached = reader.attachments
        if absent := [name for name in wanted if name not in attached]:
            raise refusal(
                f"This PDF has no attachment {absent[0]}, so there is nothing to recalculate.",
                place,
                Remedy(Action.REQUEST, "the memorandum with its attachments, or the filing itself"),
            )
        copies = {name: set(attached[name]) for name in wanted}
        if any(len(each) > 1 for each in copies.values()):
            raise refusal("This PDF has two attachments with the same name.", place, REQUEST_ORIGINAL)
        pages = tuple(as_extracted(page.extract_text()) for page in track(reader.pages, "Pages read"))
    except InputError:
        raise
    except Exception:  # pypdf raises errors of many kinds on a damaged file
        if b"/Encrypt" in data:
            raise encrypted from None
        raise refusal("This PDF is damaged, or is not a PDF.", place, REQUEST_ORIGINAL) from None
    return Pdf({name: each.pop() for name, each in copies.items()}, pages)
