"""The review report: each objection with its citation, to attach to a letter."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from ratefiling.documents.case_tables import by_case, period_field, summary_fields
from ratefiling.documents.review.objections import (
    READING_DOUBTS,
    STATUS_WORDS,
    Objection,
    coverage,
    objections,
    reading_doubts,
)
from ratefiling.filing.companions import base_name
from ratefiling.findings import SEVERITIES, Warn
from ratefiling.formatting import long_date
from ratefiling.phrases import capitalized, counted, first_few, listing
from ratefiling.render.fonts import self_contained
from ratefiling.render.html import render
from ratefiling.render.pdf import pdf_bytes
from ratefiling.render.tables import Column, Row, Table
from ratefiling.review.model import STATUS_LABELS, CaseReview, Comparison, FilingReview, Outcome, Review
from ratefiling.worksheet.results import Result

# Every objection is listed. Of a note that recurs, only the first few are.
_MOST_NOTES_OF_A_KIND = 5
_MOST_CASES_NAMED = 6
# Beyond this, the table of results has only the cases that are objected to.
_MOST_CASES_TABLED = 60
_VERDICTS = {"pass": "passes", "fail": "does not pass", "invalid": "could not be checked in full"}
_OUTCOMES: dict[Outcome, str] = {
    "departs": "Differ from the rule",
    "invalid": "Cannot be calculated",
    "follows-rounding": "Agree except for rounding",
    "agrees": "Agree with the rule",
    "not-submitted": "None submitted",
}


def review_html(review: Review) -> str:
    """One page that holds its own fonts and styles."""
    return self_contained(_page(review.filings))


def review_pdf(review: Review, warn: Warn = lambda message: None) -> bytes:
    """`warn` is told of any character that no font has."""
    return pdf_bytes(_page(review.filings), warn=warn)


def _page(reviews: Sequence[FilingReview]) -> str:
    # The folder tells apart filings of one name. The rest of the path is private to the reviewer.
    names = (Path(*Path(each.path).parts[-2:]).as_posix() for each in reviews)
    listed = [_listed(review) for review in reviews]
    rows = tuple(
        Row((name, _verdict(review), _tally(each)))
        for name, review, each in zip(names, reviews, listed, strict=True)
    )
    statuses = {entry.status for each in listed for entry in each}
    context = {
        "filings": [_filing(review, each) for review, each in zip(reviews, listed, strict=True)],
        "contents": Table((Column("Filing"), Column("Result"), Column("Objections")), rows),
        "reading_doubts": READING_DOUBTS,
        "compared": any(review.figures_compared for review in reviews),
        "statuses": [(status, text) for status, text in STATUS_WORDS.items() if status in statuses],
    }
    return render("review/report.html", context)


def _filing(review: FilingReview, listed: Sequence[Objection]) -> dict[str, object]:
    filing = review.filing
    differing = sorted(filter(_worth_a_table, review.cases), key=lambda case: case.outcome != "departs")
    return {
        "name": filing.company.name if filing and filing.company.name else base_name(review.path),
        "title": filing.rule.title if filing else base_name(review.path),
        "style": "error" if review.verdict != "pass" else "warning" if review.passed_unchecked else "",
        "conclusion": _conclusion(review, listed),
        "facts": [(label, text) for label, text in _facts(review) if text],
        "summary": _summary(review) if review.figures_compared else None,
        "objections": [entry for entry in listed if entry.finding.severity != "note"],
        "doubts": reading_doubts(review),
        "results": _results(review),
        "notes": [(each[:_MOST_NOTES_OF_A_KIND], len(each)) for each in _notes(listed)],
        "comparisons": list(map(_side_by_side, differing)),
    }


def _facts(review: FilingReview) -> Iterator[tuple[str, str]]:
    if filing := review.filing:
        rule, naic = filing.rule, filing.company.naic
        yield "Company", filing.company.name + (f" (NAIC {naic})" if naic else "")
        yield "Subject", filing.subject
        yield "Actuary", ", ".join(filter(None, (filing.actuary.name, filing.actuary.designations)))
        yield "Effective date", long_date(filing.effective_date) if filing.effective_date else ""
        yield "Authority", rule.citation
        yield "Rule applied", f"{rule.id}, version {rule.version}, SHA-256 {rule.sha256[:16]}"
    yield "File", base_name(review.path)


def _notes(listed: Sequence[Objection]) -> Iterator[list[Objection]]:
    """The notes of each kind. One that is the same for several cases is given once, under their names."""
    kinds: dict[str, dict[tuple[str, ...], list[Objection]]] = {}
    for entry in listed:
        if entry.finding.severity == "note":
            said = (entry.subject.removeprefix(entry.case), *entry.sentences)
            kinds.setdefault(entry.finding.code, {}).setdefault(said, []).append(entry)
    for kind in kinds.values():
        yield [
            replace(alike[0], subject=first_few([each.case for each in alike], _MOST_CASES_NAMED) + line)
            if alike[0].case
            else alike[0]
            for (line, *_), alike in kind.items()
        ]


def _tally(listed: Sequence[Objection]) -> str:
    counts = Counter(entry.finding.severity for entry in listed)
    return listing([counted(counts[each], each) for each in ("error", "warning") if counts[each]]) or "none"


def _conclusion(review: FilingReview, listed: Sequence[Objection]) -> list[str]:
    if review.filing is None:
        return ["The file could not be read, so nothing in it was checked."]
    objected = any(entry.finding.severity != "note" for entry in listed)
    verdict = f"The filing {_verdict(review)}{f', with {_tally(listed)}' if objected else ''}."
    if review.strict:
        verdict += " Warnings count against it."
    return [verdict, " ".join(coverage(review))]


def _verdict(review: FilingReview) -> str:
    return (
        "passes, but nothing was tested or compared" if review.passed_unchecked else _VERDICTS[review.verdict]
    )


def _summary(review: FilingReview) -> Table:
    groups = sorted(review.summary, key=lambda group: list(_OUTCOMES).index(group.outcome))
    named = all(len(group.cases) <= _MOST_CASES_NAMED for group in groups)
    rows = (
        Row(
            (
                _OUTCOMES[group.outcome],
                capitalized(group.explanation),
                listing(group.cases) if named else f"{len(group.cases):,}",
            )
        )
        for group in groups
    )
    columns = (
        Column("The filer’s figures", width=24),
        Column("Likely cause", width=52),
        Column("Cases", figures=not named, width=24),
    )
    return Table(columns, tuple(rows))


def _results(review: FilingReview) -> tuple[Table, ...]:
    """Each case's period, and the figures that the rule itself picks for a summary."""
    cases, note = (
        [case.result for case in review.cases if case.result.valid],
        "Figures are rounded for display.",
    )
    if len(cases) > _MOST_CASES_TABLED:
        cases = [case for case in cases if any(each.severity != "note" for each in case.findings)]
        note += " Only the cases that are objected to are listed."
    if review.filing is None or not cases:
        return ()
    fields = [period_field(cases), *summary_fields(Result(tuple(cases), (), review.filing))]
    return by_case(cases, [each for each in fields if not each.is_empty], "", "compact", note)


def _worth_a_table(case: CaseReview) -> bool:
    """A single figure is already shown in its objection."""
    submitted = sum(each.submitted is not None for each in case.comparisons.values())
    return submitted > 1 and case.outcome != "agrees"


def _side_by_side(case: CaseReview) -> Table:
    def row(each: Comparison) -> Row:
        items = [case.comparisons[name].line.item for name in each.follows]
        lines = f"{'lines' if len(items) > 1 else 'line'} {listing(items)}"
        status = {
            "follows-rounding": f"follows from rounding {lines}",
            "follows-departure": f"follows from {lines}",
            "not-submitted": "",
        }.get(each.status, STATUS_LABELS[each.status])
        cells = (each.line.item, each.line.label, each.entered, each.shown, status)
        return Row(cells, "marked" if each.discrepancy else "" if each.submitted else "muted")

    columns = (Column("Line"), Column("Item"), Column("Submitted", True), Column("By the rule", True))
    shown = (each for each in case.comparisons.values() if each.submitted or each.value is not None)
    return Table((*columns, Column("Comparison")), tuple(map(row, shown)), case.name)


def _listed(review: FilingReview) -> list[Objection]:
    """Errors first."""
    return sorted(objections(review), key=lambda entry: SEVERITIES.index(entry.finding.severity))
