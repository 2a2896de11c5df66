"""A memorandum's pages, compared with its attachments.

The pages are compared with what the attachments record of them, and never with today's layout or
formatter, so that a memorandum still verifies years after it was written.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ratefiling.filing.model import Filing
from ratefiling.findings import Finding, Location, Severity
from ratefiling.phrases import counted, first_few, listing, quoted
from ratefiling.remedies import Action, Remedy
from ratefiling.review.verification.attachments import REQUEST_ORIGINAL, AttachedResults, PrintedFigures
from ratefiling.review.verification.figure_cells import not_printed, placement, schedule_differences, stated
from ratefiling.review.verification.format_1 import summary_placement
from ratefiling.review.verification.page_text import figures_in, odd_amounts
from ratefiling.review.verification.text_changes import changed_text
from ratefiling.worksheet.results import CaseResult

PRINTED_FIGURE_DIFFERS = "printed-figure-differs"
PRINTED_TEXT_DIFFERS = "printed-text-differs"
FIGURES_NOT_PLACED = "figures-not-placed"
MEMORANDUM_IS_DRAFT = "memorandum-is-draft"

_MOST_NAMED = 6
_DRAFT = re.compile(r"\bDRAFT\b")
_DRAFT_STAMP = re.compile(r"^ *DRAFT *$", re.MULTILINE)


def page_differences(results: AttachedResults, pages: Sequence[str], own: str, file: str) -> list[Finding]:
    """Where the pages are not as they were written. `own` is the text of the filing and of its rule."""
    found = list(differences(results.printed, [figures_in(page) for page in pages], file))
    content, place = results.content, Location(file)
    drafts = list(_draft(pages[0] if pages else "", own, place))
    if content is not None:
        rows = (row for table in content.tables for row in ([table.caption], table.columns, *table.rows))
        own = " ".join([own, *content.paragraphs, *(cell for row in rows for cell in row)])
    written = set(odd_amounts(" ".join(own.split())))
    if added := [
        f"{amount} (page {number})"
        for number, page in enumerate(pages, 1)
        for amount in odd_amounts(page)
        if amount not in written
    ]:
        found.append(Finding(PRINTED_FIGURE_DIFFERS, "error", _added(added), place, remedy=REQUEST_ORIGINAL))
    # A changed figure is a changed row too, and is reported once.
    has_error = any(each.severity == "error" for each in found)
    if content is not None and not has_error and (changed := changed_text(content, pages)):
        message = f"The pages do not have this text as it was written: {some(list(map(quoted, changed)))}."
        found.append(Finding(PRINTED_TEXT_DIFFERS, "error", message, place, remedy=REQUEST_ORIGINAL))
    return [*drafts, *found]


def _draft(page: str, own: str, place: Location) -> Iterator[Finding]:
    """The stamp stands on a line of its own. The word elsewhere on the page may be the filer's."""
    if _DRAFT_STAMP.search(page) or (_DRAFT.search(page) and not _DRAFT.search(own)):
        remedy = Remedy(Action.REQUEST, "the final memorandum")
        yield Finding(MEMORANDUM_IS_DRAFT, "error", "The memorandum is marked DRAFT.", place, remedy=remedy)


def attachment_differences(
    results: AttachedResults, filing: Filing, cases: Sequence[CaseResult], pages: Sequence[str], file: str
) -> Iterator[Finding]:
    """The attached figures, and those of the recalculated `cases`, that the pages do not show."""
    place = Location(file)
    statements = list(stated(filing, results.cases, cases))
    absent = not_printed(statements, (figure for page in pages for figure in figures_in(page)))
    content = results.content
    found = placement(statements, content.tables) if content else summary_placement(cases, pages)
    both = [f"{each}, where the page has {quoted(shown)}" for each, shown in found.misplaced]
    both += schedule_differences(cases, content.tables if content else ())
    if both:
        message = f"The attachments do not agree with the pages. They give {some(both)}."
        yield Finding(PRINTED_FIGURE_DIFFERS, "error", message, place)
    elif absent:
        message = f"The attachments have figures that the pages do not show: {some(list(map(str, absent)))}."
        yield Finding(PRINTED_FIGURE_DIFFERS, "error", message, place)
    elif found.unplaced:
        message = (
            f"The pages show {counted(len(found.unplaced), 'attached figure')}, but in no table under the "
            f"case and label, so only the value was compared: {some(list(map(str, found.unplaced)))}."
        )
        yield Finding(FIGURES_NOT_PLACED, "note", message, place)


def _added(amounts: Sequence[str]) -> str:
    return (
        f"The pages have amounts that were added after they were written: {some(amounts)}. "
        "One may cover the figure that was printed there."
    )


def some(names: Sequence[str]) -> str:
    return first_few(names, _MOST_NAMED)


def _is_amount(figure: str) -> bool:
    """Money or a percentage, which no stamp or tracking number has."""
    return "$" in figure or "%" in figure


def _prominence(figure: str) -> tuple[bool, bool]:
    return not _is_amount(figure), figure.isdigit()


def differences(printed: PrintedFigures, pages: Sequence[Sequence[str]], file: str) -> Iterator[Finding]:
    """Where the figures on the pages are not those that the memorandum lists."""

    def finding(severity: Severity, message: str, remedy: Remedy | None = None) -> Finding:
        return Finding(PRINTED_FIGURE_DIFFERS, severity, message, Location(file), remedy=remedy)

    listed = Counter(figure for passage in printed.passages for figure in passage.split())
    found = Counter(figure for page in pages for figure in page)
    incidental = set(printed.incidental)

    def distinctive(figures: Iterable[str]) -> list[str]:
        # A bare whole number may be a page's number, or a list's.
        return [each for each in figures if not each.isdigit() and each not in incidental]

    missing = sorted(listed - found, key=_prominence)
    unlisted = sorted(distinctive(found - listed), key=_prominence)
    added = [
        f"{figure} (page {listing([str(n) for n, page in enumerate(pages, 1) if figure in page], 'or')})"
        for figure in unlisted
    ]
    if missing:
        instead = f" They have {some(added)}, which the attachments do not." if added else ""
        if len(missing) > len(added) + 1:
            instead += " A page may be missing."
        yield finding("error", f"The pages differ from the attachments: they lack {some(missing)}.{instead}")
        return
    text = f" {' '.join(distinctive(figure for page in pages for figure in page))} "
    runs = (" ".join(distinctive(passage.split())) for passage in dict.fromkeys(printed.passages))
    if moved := [f"“{run}”" for run in runs if run and f" {run} " not in text]:
        yield finding("error", f"The pages do not have these figures in the attached order: {some(moved)}.")
    elif amounts := added[: sum(map(_is_amount, unlisted))]:
        yield finding("error", _added(amounts), REQUEST_ORIGINAL)
    elif added:
        yield finding(
            "warning", f"The pages have figures that were added after they were written: {some(added)}."
        )
