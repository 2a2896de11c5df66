"""Checking filings, tables and memoranda on disk, and the report of that review."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ratefiling.api.request import PathName, Request, Source, is_memorandum_name
from ratefiling.api.saving import files_read
from ratefiling.files.output import output_format, write_atomically
from ratefiling.files.text import read_bytes
from ratefiling.findings import Finding, InputError, Location, Warn, refusal
from ratefiling.loading.search import FILING_FILE, files_named, search
from ratefiling.progress import step, track
from ratefiling.review.comparing import review_filing
from ratefiling.review.model import FilingReview, Review
from ratefiling.review.required import with_required

if TYPE_CHECKING:
    from ratefiling.api.letters import LetterPlan

_REPORT_FORMATS = ("pdf", "html")


def listed_codes(codes: str | Iterable[str]) -> set[str]:
    """Codes or names given one by one, or separated by commas."""
    texts = [codes] if isinstance(codes, str) else codes
    return {code.strip() for text in texts for code in text.split(",")}


def check_sources(
    sources: Sequence[Source],
    request: Request,
    *,
    strict: bool = False,
    ignore: Collection[str] = (),
    require: Collection[str] = (),
) -> Review:
    """Raises `InputError` only for an error in the call itself. An unreadable file is an invalid filing."""
    if not sources:
        raise refusal("There is nothing to check. Name at least one filing, folder, table or memorandum.")
    # An unreadable folder of rules is reported once, not for each filing.
    request.catalog.ids()
    found = search(each for each in sources if isinstance(each, Path))
    files: list[Source] = [*found.files, *(each for each in sources if not isinstance(each, Path))]
    reviews = [
        *(_review(each, request) for each in track(files, "Checking")),
        *(FilingReview(str(problem.location), (problem,), folder=True) for problem in found.problems),
    ]
    judged = (each.judged(strict=strict, ignore=ignore) for each in with_required(reviews, sorted(require)))
    warnings = (each for each in map(passed_over_warning, found.passed_over) if each.code not in ignore)
    return Review(tuple(judged), found.passed_over, tuple(warnings), strict)


def passed_over_warning(path: Path) -> Finding:
    message = (
        f"{path} looks like a filing, but was passed over. Name the file to include it, "
        f"or rename it {path.stem}.{FILING_FILE}."
    )
    return Finding("filing-passed-over", "warning", message, Location(str(path)))


def _review(source: Source, request: Request) -> FilingReview:
    name = str(source) if isinstance(source, Path) else "DataFrame"
    try:
        if is_memorandum_name(name):
            return _review_memorandum(name, request)
        return replace(review_filing(request.open(source)), options=request.options)
    except InputError as error:
        return FilingReview(name, error.problems)


def _review_memorandum(name: str, request: Request) -> FilingReview:
    from ratefiling.review.verification.memorandum import review_memorandum

    if request.options.inputs or request.options.columns or request.options.where:
        message = "A memorandum is checked as it was written. Leave out --set, --column and --where."
        raise refusal(message, Location(name))
    return review_memorandum(read_bytes(Path(name)), name, request.catalog)


def requested_letters(
    output: PathName | None, reviewer: PathName | None, form: str | None
) -> "LetterPlan | None":
    """Raises `InputError` for whatever is wrong before any filing is read."""
    if output is None:
        if reviewer is not None or form is not None:
            raise refusal("The reviewer's file and the letter's format are for a letter. Give it a name too.")
        return None
    from ratefiling.api.letters import plan_letters

    return plan_letters(str(output), None if reviewer is None else Path(reviewer), form)


def report_format(output: Path) -> str:
    return output_format(output, _REPORT_FORMATS)


@step("Writing the report")
def render_report(review: Review, form: str, warn: Warn) -> bytes:
    from ratefiling.documents.review.report import review_html, review_pdf

    return review_pdf(review, warn) if form == "pdf" else review_html(review).encode()


def write_report(review: Review, output: Path, warn: Warn) -> None:
    """Never over a file that was checked."""
    write_atomically(output, render_report(review, report_format(output), warn), files_checked(review))


def files_checked(review: Review) -> list[Path]:
    """Every file that no output may replace, with the tables of filings that could not be read."""
    files = [*review.passed_over, *(Path(each.path) for each in review.filings)]
    files += [named for file in files for named in files_named(file)]
    return files + [file for each in review.filings if each.filing for file in files_read(each.filing)]
