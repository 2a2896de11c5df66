"""A review for a terminal."""

from collections.abc import Iterator
from dataclasses import replace

from ratefiling.findings import INPUT_INVALID, SEVERITIES, Finding
from ratefiling.phrases import counted, printable
from ratefiling.render import terminal
from ratefiling.review.model import OUTCOME_LABELS, CaseReview, FilingReview, Review

# A filing with more findings than this shows only the first few of each kind.
_MOST_LISTED = 50
_FEW = 3

CaseFinding = tuple[CaseReview | None, Finding]


def review_text(result: Review, *, everything: bool = False) -> str:
    """Problems with the input are left to `problem_lines`, since they go to standard error."""
    lines: list[str] = []
    for review in result.filings:
        rule = review.filing and review.filing.rule
        about = f" ({rule.id}, version {rule.version}; {counted(len(review.cases), 'case')})" if rule else ""
        caveat = review.verdict_in_words.removeprefix(review.verdict)
        lines.append(printable(f"{review.verdict.upper()} {review.path}{about}{caveat}"))
        body = [
            *filter(None, [review.scope]),
            *map(printable, review.not_tested),
            *_findings(review, everything),
            *_summary(review),
        ]
        lines += [f"  {line}".rstrip() for line in body] + [""] * bool(body)
    closing = [result.totals]
    if codes := ",".join(result.failing_warnings):
        closing.insert(0, f"Only warnings fail this strict check. To accept them, add --ignore {codes}.")
    return "\n".join(["\n".join(lines).rstrip(), "", *closing])


def problem_lines(review: FilingReview, *, everything: bool = False) -> Iterator[str]:
    problems = [finding for _, finding in review.all_findings() if finding.code == INPUT_INVALID]
    abridged = not everything and len(problems) > _MOST_LISTED
    shown = problems[: _MOST_LISTED // 2] if abridged else problems
    yield from (f"{problem.severity}: {terminal.problem(problem)}" for problem in shown)
    if abridged:
        more = counted(len(problems) - len(shown), "more problem")
        yield printable(f"... and {more} in {review.path}. Add --all to list them.")


def _findings(review: FilingReview, everything: bool) -> Iterator[str]:
    findings = [(case, finding) for case, finding in review.all_findings() if finding.code != INPUT_INVALID]
    findings.sort(key=lambda each: SEVERITIES.index(each[1].severity))
    if everything or len(findings) <= _MOST_LISTED:
        for each in findings:
            yield from _finding(*each)
        return
    kinds: dict[str, list[CaseFinding]] = {}
    for case, finding in findings:
        discrepancy = case.discrepancy_behind(finding) if case else None
        kind = f"{finding.severity} {finding.code}" + (f", {discrepancy.explanation}" if discrepancy else "")
        kinds.setdefault(kind, []).append((case, finding))
    for kind, members in kinds.items():
        for each in members[:_FEW]:
            yield from _finding(*each)
        if len(members) > _FEW:
            yield printable(f"... and {len(members) - _FEW:,} more: {kind}.")
        yield ""
    yield "Add --all to list every finding."


def _finding(case: CaseReview | None, finding: Finding) -> Iterator[str]:
    discrepancy = case.discrepancy_behind(finding) if case else None
    if case is None or discrepancy is None:
        yield terminal.finding(finding, case.name if case else None)
        return
    yield terminal.finding(replace(finding, message=discrepancy.statement, remedy=None), case.name)
    yield from (f"    {printable(sentence)}" for sentence in discrepancy.sentences("terminal")[1:])


def _summary(review: FilingReview) -> Iterator[str]:
    groups = review.summary
    if all(group.outcome == "not-submitted" for group in groups):
        return
    rows = [[f"{len(group.cases):,}", OUTCOME_LABELS[group.outcome], group.explanation] for group in groups]
    header = ["cases", "outcome", "explanation"]
    columns = len(header) if any(group.explanation for group in groups) else 2
    yield ""
    yield from terminal.table(header[:columns], [row[:columns] for row in rows], right=[0]).splitlines()
