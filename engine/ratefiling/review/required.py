"""What the caller of `check` requires of every case: an input, or a submitted line."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ratefiling.filing.columns import SUBMITTED
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.phrases import quoted, suggestion
from ratefiling.remedies import Action, Remedy
from ratefiling.review.model import NOTHING_CHECKED, NOTHING_COMPARED, CaseReview, FilingReview
from ratefiling.rules.model import Rule
from ratefiling.worksheet.results import CaseResult

REQUIRED_MISSING = "required-missing"


def with_required(reviews: Sequence[FilingReview], names: Collection[str]) -> list[FilingReview]:
    """Each review, with an error for all that it lacks. Raises `InputError` for a name that no rule has."""
    known = {name: None for each in reviews if each.filing for name in _names(each.filing.rule)}
    # A file that could not be read may be the one whose rule has the name, and it fails anyway.
    if all(each.filing for each in reviews) and (unknown := [name for name in names if name not in known]):
        offered = [name for name in known if not name.startswith(SUBMITTED)]
        raise InputError(
            invalid(
                f"{quoted(name)} is not an input or a line. {suggestion(name, offered)}",
                Location("--require"),
            )
            for name in unknown
        )
    return [_filing(each, names) if names and each.filing else each for each in reviews]


def _names(rule: Rule) -> list[str]:
    lines = [*rule.lines, *rule.yearly_lines]
    return [*rule.inputs, *lines, *(SUBMITTED + name for name in lines)]


def _filing(review: FilingReview, names: Collection[str]) -> FilingReview:
    assert review.filing is not None
    rule, place = review.filing.rule, Location(review.path)
    own = [name for name in names if name in _names(rule)]
    findings = [
        Finding("required-not-in-rule", "note", f"{name} is required, but {rule.id} has no such name.", place)
        for name in names
        if name not in own
    ]
    if review.nothing_checked:
        remedy = Remedy(Action.REQUEST, "the proposed rates or the worksheet's figures")
        findings.append(Finding(NOTHING_CHECKED, "error", NOTHING_COMPARED, place, remedy=remedy))
    cases = tuple(_case(case, own) if case.result.valid else case for case in review.cases)
    return replace(review, findings=(*review.findings, *findings), cases=cases)


def _case(case: CaseReview, names: Collection[str]) -> CaseReview:
    lacking = (finding for name in names for finding in _lacking(case.result, name))
    return replace(case, result=replace(case.result, findings=(*case.findings, *lacking)))


def _lacking(case: CaseResult, name: str) -> Iterator[Finding]:
    """A name that is both an input and a line is met by either. A default does not count."""
    evaluator = case.evaluator
    rule, line_name = evaluator.rule, name.removeprefix(SUBMITTED)
    declared, line = rule.inputs.get(name), rule.lines.get(line_name) or rule.yearly_lines.get(line_name)
    if line_name in evaluator.case.submitted or any(evaluator.case.submitted_yearly.get(line_name, ())):
        return
    if declared is None:
        if line is not None and (case.values.get(line_name) is not None or case.yearly.get(line_name)):
            message = f'No figure was submitted for "{line.label}", which this check requires.'
            remedy = Remedy(Action.ADD_COLUMN, SUBMITTED + line.name)
            yield Finding(REQUIRED_MISSING, "error", message, evaluator.place(None), line.name, None, remedy)
        return
    years: Sequence[int | None] = evaluator.period if declared.per_year else [None]
    if blank := [year for year in years if evaluator.supplied(name, year) is None]:
        message = f'"{declared.label}" is not given, and this check requires it.'
        remedy = Remedy(Action.ENTER_INPUT, name, declared.help)
        yield Finding(REQUIRED_MISSING, "error", message, evaluator.place(name, blank[0]), remedy=remedy)
    elif declared.proposed and name not in case.proposals_tested:
        message = f'"{declared.label}" is given, but none of the rule\'s tests read it.'
        yield Finding(REQUIRED_MISSING, "error", message, evaluator.place(name))
