"""A rule applied to each case: choose the period, calculate the lines, raise the findings."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from ratefiling.filing.model import Case, Filing
from ratefiling.findings import INPUT_INVALID, Finding, invalid
from ratefiling.formatting import Value, year_span
from ratefiling.formula.exact import Undefined
from ratefiling.frozen import ReadOnlyDict
from ratefiling.phrases import counted
from ratefiling.progress import track
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import PROJECTED, YEAR, Outcome, Rule, Wording
from ratefiling.worksheet.coverage import proposals_tested, tests_not_made
from ratefiling.worksheet.evaluator import (
    AS_DECLARED,
    Assumptions,
    CaseEvaluator,
    MissingInput,
    RecordingEvaluator,
    UndefinedLine,
    row_count,
)
from ratefiling.worksheet.filing_findings import filing_findings
from ratefiling.worksheet.requirements import raised
from ratefiling.worksheet.results import UNDETERMINED, CaseResult, Result
from ratefiling.worksheet.schedule import apply_schedule, cell_findings, cell_tests
from ratefiling.worksheet.sources import cited, sources_used, unconfirmed_notes

YEARS_NOT_USED = "years-not-used"


def longest_period(rule: Rule, case: Case) -> int:
    return min(row_count(case), rule.period.latest or row_count(case))


def chosen_length(rule: Rule, case: Case) -> int | None:
    """The number of years that the filer chose for the period, under a rule that allows a choice."""
    name = rule.period.chosen_by
    length = CaseEvaluator(rule, case, range(1)).input(name) if name and case.years else None
    return None if length is None else int(length)


def _impossible_period(rule: Rule, case: Case) -> Iterator[Finding]:
    length, longest = chosen_length(rule, case), longest_period(rule, case)
    if length is not None and not 1 <= length <= longest:
        limit = "the rule allows" if longest == rule.period.latest else "the case has"
        message = (
            f"The period cannot be {counted(length, 'year')}: {limit} {counted(longest, 'actual year')}."
        )
        place = latest_years(rule, case, longest).place(rule.period.chosen_by)
        yield invalid(message, place, edit(f"Enter a number from 1 to {longest}, or leave it blank."))


def _latest(case: Case, length: int) -> range:
    return range(max(row_count(case) - length, 0), row_count(case))


def latest_years(
    rule: Rule, case: Case, length: int, assumptions: Assumptions = AS_DECLARED
) -> CaseEvaluator:
    return CaseEvaluator(rule, case, _latest(case, length), assumptions)


def suffices(evaluator: CaseEvaluator) -> bool:
    """Whether a candidate period meets the rule's test. One that cannot be calculated does not."""
    try:
        return evaluator.holds(evaluator.rule.period.shortest_where)
    except MissingInput:
        raise
    except Undefined:
        return False


def _periods_tried(rule: Rule, case: Case, assumptions: Assumptions) -> list[RecordingEvaluator]:
    """The case over each period that the rule tries. The last is the one chosen. Raises `MissingInput`."""
    fixed = assumptions.period_length or chosen_length(rule, case)
    longest = fixed or longest_period(rule, case)
    chooses = rule.period.shortest_where is not None and not fixed
    tried = []
    for length in range(1 if chooses else longest, longest + 1):
        tried.append(RecordingEvaluator(rule, case, _latest(case, length), assumptions))
        if length < longest and suffices(tried[-1]):
            break
    return tried


def evaluator_for(rule: Rule, case: Case, assumptions: Assumptions = AS_DECLARED) -> CaseEvaluator:
    """The case over the period that the rule chooses. Raises `MissingInput`."""
    return _periods_tried(rule, case, assumptions)[-1].finished()


def calculate_case(rule: Rule, case: Case, assumptions: Assumptions = AS_DECLARED) -> CaseResult:
    """The case's worksheet. A case that cannot be calculated comes back invalid; this never raises."""
    tried = [RecordingEvaluator(rule, case, _latest(case, longest_period(rule, case)), assumptions)]
    impossible = tuple(_impossible_period(rule, case)) if case.valid else ()
    if impossible or not case.valid:
        return CaseResult(case.name, (), {}, (*case.findings, *impossible), tried[-1].finished())
    failures: list[Undefined] = []
    try:
        tried = _periods_tried(rule, case, assumptions)
    except MissingInput as missing:
        failures.append(missing)

    evaluator = tried[-1]
    values: dict[str, Value | None] = {}
    for name in rule.lines:
        try:
            values[name] = evaluator.line(name)
        except Undefined as error:
            failures.append(error)
    yearly: dict[str, Mapping[int | None, Value]] = {}
    for name in rule.yearly_lines:
        try:
            cells = evaluator.column(name).items()
            yearly[name] = ReadOnlyDict(
                {case.years[year] if case.years else None: cell for year, cell in cells}
            )
        except Undefined as error:
            failures.append(error)
    read_by_lines = set(evaluator.reads)
    problems = list(_failed_checks(evaluator, failures))
    tests = (*rule.requirements, *rule.screens)
    findings = list(raised(evaluator, tests, failures)) if not failures and not problems else []
    # A failed check names the cause; the arithmetic that then has no value is only its effect.
    checked = bool(problems)
    problems += [
        _problem(evaluator, error) for error in failures if isinstance(error, MissingInput) or not checked
    ]
    if problems:
        return CaseResult(case.name, (), {}, (*case.findings, *dict.fromkeys(problems)), evaluator.finished())
    findings += [*_years_not_used(evaluator), *unconfirmed_notes(evaluator, read_by_lines)]

    outcome = _outcome(evaluator)
    _read_for_memorandum(evaluator, outcome)
    reads = {read for each in tried for read in each.reads}
    reads.update(("requirement", finding.code) for finding in findings)
    return CaseResult(
        case.name,
        evaluator.years,
        values,
        (*case.findings, *findings),
        evaluator.finished(),
        outcome,
        sources_used(evaluator, reads),
        frozenset(name for origin, name in reads if origin == "input"),
        proposals_tested=proposals_tested(evaluator),
        tests_not_made=tests_not_made(evaluator),
        yearly=yearly,
    )


def _outcome(evaluator: CaseEvaluator) -> Outcome:
    """The first of the rule's outcomes that holds. One that cannot be determined is not guessed."""
    try:
        return next(each for each in evaluator.rule.memorandum.outcomes if evaluator.holds(each.when))
    except Undefined as error:
        sentence = f"has an outcome that the rule cannot determine, because {error.reason}"
        return Outcome(UNDETERMINED, None, Wording((sentence,)))


def _read_for_memorandum(evaluator: RecordingEvaluator, outcome: Outcome) -> None:
    """Record what the memorandum's conditions and sentences read, which may be more than any line does."""
    rule, chart = evaluator.rule, evaluator.rule.memorandum.chart
    statements = [each.text for each in rule.memorandum.statements if evaluator.may_hold(each.when)]
    formulas = [
        rule.period.shortest_where,
        chart and chart.until,
        *(each.when for each in rule.sections.values()),
    ]
    nodes = [formula.root for formula in formulas if formula]
    nodes += [
        part for each in (outcome.sentence, *statements) for part in each.parts if not isinstance(part, str)
    ]
    for name in filter(None, [rule.period.chosen_by, PROJECTED * rule.projects]):
        evaluator.on_read("input", name)
    for name in rule.units:
        evaluator.unit(name)
    for node in nodes:
        with suppress(Undefined):
            evaluator.value(node)


def _failed_checks(evaluator: CaseEvaluator, failures: list[Undefined]) -> Iterator[Finding]:
    for check in evaluator.rule.checks:
        try:
            if not evaluator.holds(check.must):
                yield invalid(evaluator.say(check.message), evaluator.place(check.input))
        except Undefined as error:
            failures.append(error)


def _problem(evaluator: CaseEvaluator, error: Undefined) -> Finding:
    if isinstance(error, MissingInput):
        if error.name == YEAR:
            message = "The rule needs the experience of each year separately."
            return invalid(message, evaluator.place(YEAR), Remedy(Action.GIVE_YEARS))
        when = (
            f" for {evaluator.case.years[error.year]}"
            if error.year is not None and evaluator.case.years
            else ""
        )
        remedy = Remedy(Action.ENTER_INPUT, error.name, evaluator.rule.inputs[error.name].help)
        message = f"This case needs {error.name}{when}, which is not given."
        return invalid(message, evaluator.place(error.name, error.year), remedy)
    line = error.line if isinstance(error, UndefinedLine) else None
    subject = f'The line "{line.label}"' if line else "One of the rule's conditions"
    message = f"{subject} cannot be calculated, because {error.reason}."
    return replace(
        invalid(message, evaluator.place(None), edit("Check this case's inputs.")),
        line=line.name if line else None,
    )


def _years_not_used(evaluator: CaseEvaluator) -> Iterator[Finding]:
    left_out = evaluator.case.years[: evaluator.period.start]
    period = evaluator.rule.period
    # Years that the filer chose to leave out of the period are there for a test over all years.
    if left_out and not (evaluator.rule.projects and chosen_length(evaluator.rule, evaluator.case)):
        message = (
            f"The experience period is {year_span(evaluator.years)}, so {year_span(left_out)} "
            f"{'is' if len(left_out) == 1 else 'are'} not used. {period.description}"
        )
        yield Finding(YEARS_NOT_USED, "note", message, evaluator.place(YEAR, 0), None, period.source.citation)


def assumptions_of(filing: Filing) -> Assumptions:
    return Assumptions(
        parameters={name: override.value for name, override in filing.overrides.items()},
        effective_date=filing.effective_date,
        year_end=filing.year_end,
    )


def with_cells_tested(case: CaseResult) -> CaseResult:
    """The findings on its proposed cells replace those of the same tests on the case's own proposal."""
    evaluator, given = case.evaluator, case.evaluator.case.schedule
    if given is None or not case.valid:
        return case
    schedule = apply_schedule(evaluator, given)
    replaced = list(raised(evaluator, cell_tests(evaluator.rule, given), []))
    findings = (*(each for each in case.findings if each not in replaced), *cell_findings(schedule))
    if any(each.code == INPUT_INVALID for each in findings):
        return CaseResult(case.case, (), {}, findings, evaluator)
    used = {(each.origin, each.name) for each in case.sources} | {("requirement", f.code) for f in findings}
    sources = tuple(each for each in cited(evaluator.rule) if (each.origin, each.name) in used)
    return replace(case, findings=findings, schedule=schedule, sources=sources)


def calculate_filing(filing: Filing) -> Result:
    """Invalid cases keep their place in the result; this never raises."""
    assumptions = assumptions_of(filing)
    cases = tuple(
        with_cells_tested(calculate_case(filing.rule, case, assumptions))
        for case in track(filing.cases, "Cases calculated")
    )
    return Result(cases, filing_findings(filing, cases), filing)
