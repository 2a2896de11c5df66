"""A result as a document's bytes, in any of the formats that `memo` writes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, get_args

from ratefiling.findings import Finding
from ratefiling.worksheet.results import Result

if TYPE_CHECKING:
    from ratefiling.documents.checklist import Checklist

Format = Literal["pdf", "docx", "html", "xlsx"]
FORMATS: tuple[Format, ...] = get_args(Format)
LETTER_FORMATS = ("pdf", "docx", "html")
CHECKLIST_FORMATS = (*LETTER_FORMATS, "txt")


@dataclass(frozen=True, slots=True)
class Rendered:
    """A file's content, the cover letter's if one was asked for, and what their preparer should be told.

    `warnings` say what the files leave out. `findings` came from reading the studies' tables, and are not
    on the pages. `gaps` has the advice on what the actuary must still supply, and is None for a workbook.
    """

    content: bytes
    cover_letter: bytes = b""
    warnings: tuple[str, ...] = ()
    findings: tuple[Finding, ...] = ()
    gaps: Mapping[str, str] | None = None

    def checklist(self, result: Result) -> "Checklist":
        """For the `result` that was rendered."""
        from ratefiling.documents.checklist import preparers_checklist

        return preparers_checklist(result, self.gaps, self.findings, self.warnings)


def render_document(
    result: Result,
    format: Format,
    *,
    sensitivity: bool = False,
    attachments: bool = True,
    letter_format: str | None = None,
    renderer: str | None = None,
) -> Rendered:
    """The memorandum or, for `xlsx`, the workbook. Raises `InputError` if any case or exhibit is invalid."""
    # Imported here so that a command which writes no document does not load their libraries.
    if format == "xlsx":
        from ratefiling.documents.workbook import exhibits_workbook

        return Rendered(exhibits_workbook(result))
    from ratefiling.documents.memorandum.document import compose
    from ratefiling.documents.memorandum.sensitivity import sensitivity_exhibit

    memorandum = compose(result, [sensitivity_exhibit(result.require_valid())] if sensitivity else [])
    warnings: list[str] = []
    if format == "pdf":
        content = memorandum.pdf(attachments, warnings.append, renderer)
    else:
        content = memorandum.written(format, warnings.append, renderer)
    for title in (each.title for each in memorandum.enclosures):
        appended = "is appended, so the file no longer claims to be PDF/A or PDF/UA"
        warnings.append(
            f"The PDF of “{title}” {appended if format == 'pdf' else 'is not in this file. Send it too'}."
        )
    gaps, letter = memorandum.gaps_as(format), b""
    if letter_format:
        composed = memorandum.cover_letter()
        letter = composed.written(letter_format, warnings.append, renderer)
        gaps |= composed.gaps_as(letter_format)
    letterhead = result.filing.letterhead
    if "docx" in (format, letter_format) and (letterhead.template or letterhead.stylesheet):
        warnings.append("Word takes the letterhead's logo, but not its template or stylesheet.")
    return Rendered(content, letter, tuple(dict.fromkeys(warnings)), memorandum.unfiled, gaps)
