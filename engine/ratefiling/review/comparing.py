"""A filing checked against its rule."""

from ratefiling.filing.model import Filing
from ratefiling.progress import track
from ratefiling.review.model import CaseReview, FilingReview
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import CaseResult


def review_filing(filing: Filing) -> FilingReview:
    """The rule's requirements and the submitted figures, for every case. This never raises."""
    result = calculate_filing(filing)
    cases = tuple(map(review_case, track(result.cases, "Cases checked")))
    return FilingReview(filing.source, result.findings, cases, filing)


def review_case(case: CaseResult) -> CaseReview:
    given = case.evaluator.case
    if not case.valid or not (given.submitted or given.submitted_yearly):
        return CaseReview(case)
    # Most filings submit no figure, and `check` starts sooner without the diagnosis modules.
    from ratefiling.review.submission.discrepancies import compare_submitted
    from ratefiling.review.submission.yearly import with_yearly_figures

    review = compare_submitted(case)
    return with_yearly_figures(review) if given.submitted_yearly else review
