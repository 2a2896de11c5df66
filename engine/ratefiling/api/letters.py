"""Writing an objection letter for each filing of a review."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ratefiling.api.destinations import distinct_names, output_file
from ratefiling.documents.review.letter import objection_letter
from ratefiling.documents.review.reviewer_file import ReviewerFile, names_filing, read_reviewer
from ratefiling.files.output import output_format, refuse_overwriting, write_together
from ratefiling.filing.model import Filing
from ratefiling.findings import Finding, InputError, Location, Warn, invalid, refusal
from ratefiling.phrases import counted, listing, quoted
from ratefiling.progress import step, track
from ratefiling.render.blocks import gaps_in
from ratefiling.render.formats import document_bytes
from ratefiling.review.model import FilingReview, Review

# The first is the format of the letters in a folder, unless another is asked for.
FORMATS = ("docx", "pdf")


@dataclass(frozen=True, slots=True)
class LetterPlan:
    """`output` is one letter's file or, when `is_folder`, a folder for a letter on each filing."""

    output: Path
    is_folder: bool
    form: str
    details: ReviewerFile
    details_file: Path | None


@dataclass(frozen=True, slots=True)
class Letter:
    """`gaps` are the details that are marked as missing in it."""

    path: Path
    gaps: tuple[str, ...]


def plan_letters(output: str, reviewer: Path | None, form: str | None) -> LetterPlan:
    file = output_file(output)
    chosen = output_format(file, FORMATS) if file else form or FORMATS[0]
    if chosen not in FORMATS or form not in (None, chosen):
        message = f"The letter's format must be {listing(FORMATS, 'or')}, and agree with its name."
        raise refusal(message, Location(output))
    details = read_reviewer(reviewer) if reviewer else ReviewerFile()
    return LetterPlan(Path(output), file is None, chosen, details, reviewer)


def write_letters(review: Review, plan: LetterPlan, checked: Sequence[Path], warn: Warn) -> list[Letter]:
    """A file that could not be read gets no letter. Nothing is written until every letter is ready."""
    filings = [(each, each.filing) for each in review.filings if each.filing]
    if problems := list(_mismatches(review, plan)):
        raise InputError(problems)
    stems = distinct_names([Path(each.path) for each, _ in filings])
    paths = [plan.output / f"{stem}.{plan.form}" if plan.is_folder else plan.output for stem in stems]
    inputs = [*checked, *filter(None, [plan.details_file])]
    for path in paths:
        refuse_overwriting(path, inputs)
    letters, contents = [], {}
    for path, (each, filing) in zip(track(paths, "Letters written"), filings, strict=True):
        contents[path], gaps = letter_bytes(each, filing, plan.details, plan.form, warn)
        letters.append(Letter(path, gaps))
    write_together(contents)
    return letters


@step("Writing the letter")
def letter_bytes(
    review: FilingReview, filing: Filing, details: ReviewerFile, form: str, warn: Warn
) -> tuple[bytes, tuple[str, ...]]:
    """One letter, and the details that are marked as missing in it."""
    document = objection_letter(review, filing, details)
    gaps = (each.text for each in gaps_in(document))
    return document_bytes(document, form, warn=warn), tuple(dict.fromkeys(gaps))


def _mismatches(review: Review, plan: LetterPlan) -> Iterator[Finding]:
    """What could send one filer's objections, or tracking number, to another."""
    paths, details = [each.path for each in review.filings if not each.folder], plan.details
    several = counted(len(paths), "filing")
    if len(paths) > 1 and not plan.is_folder:
        yield invalid(
            f"{several} cannot share one letter. Name a folder instead.", Location(str(plan.output))
        )
    if len(paths) > 1 and (details.addressee or details.tracking_number):
        message = f"{several} cannot share an addressee or a tracking number. Give each one's under filings."
        yield invalid(message, Location(str(plan.details_file)))
    for key in details.filings:
        if (count := sum(names_filing(key, path) for path in paths)) > 1:
            message = f"{quoted(key)} names {count:,} filings. Give more of the path, with the file's name."
            yield invalid(message, Location(str(plan.details_file), column="filings"))
