"""Each case given its rate schedule, and the proposal that the schedule comes to."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ratefiling.experience.schedule import ScheduleRow, read_schedule, rows_by_case
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.cases import refuse_errors
from ratefiling.filing.companions import Companions
from ratefiling.filing.model import (
    CURRENT_RATE,
    PROPOSAL_DECIMALS,
    RATE_SCHEDULE,
    WEIGHT,
    Case,
    Filing,
    RateSchedule,
)
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import display, round_down, round_half_up
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import listing, quoted, uncapitalized
from ratefiling.progress import track
from ratefiling.remedies import edit
from ratefiling.rules.model import RateRequest, Rule
from ratefiling.worksheet.calculation import assumptions_of, calculate_case, latest_years
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.schedule import (
    as_change,
    decimals_typed,
    lines_reading,
    number,
    replaced_figure,
    weighted_change,
)

# Half of the last digit of a change that is stated to a tenth of a percent.
_CHANGE_ROUNDING = Fraction(5, 10_000)


def _averages(rule: Rule) -> bool:
    """Whether a schedule can supply the current rate. A maximum rests on an approved rate, not an average."""
    return CURRENT_RATE in rule.inputs and all(
        each.current == (CURRENT_RATE,) and not rule.lines[each.result].ceiling for each in rule.rate_requests
    )


def before_schedule(rule: Rule) -> Rule:
    """The rule for reading the experience, which need not give what the schedule will."""
    if not _averages(rule):
        return rule
    optional = replace(rule.inputs[CURRENT_RATE], required=False)
    return replace(rule, inputs={**rule.inputs, CURRENT_RATE: optional})


def with_schedule(filing: Filing, node: Node, companions: Companions) -> Filing:
    """Raises `InputError` with all of the schedule's problems."""
    rule, place = filing.rule, replace(node.locate(), column=RATE_SCHEDULE)
    if not rule.rate_requests:
        result = uncapitalized(rule.lines[rule.memorandum.result].label)
        message = f"{rule.id} gives no rate to apply to a schedule: its result is the {result}."
        raise refusal(message, place, edit(f"Remove {RATE_SCHEDULE}."))
    findings: list[Finding] = []
    rows = read_schedule(rule, node, companions, findings)
    refuse_errors(findings)
    by_case = rows_by_case(rows, [case.name for case in filing.cases], place, findings)
    refuse_errors(findings)
    cases = []
    for case in track(filing.cases, "Rate schedules read"):
        try:
            own = by_case[case.name]
            cases.append(_scheduled(filing, _with_current_rate(rule, case, own, findings), own, place))
        except InputError as error:
            findings += error.problems
    refuse_errors(findings)
    # The schedule may be on the very sheet that the experience's reader passed over.
    read = {_sheet(row.locate()) for row in rows}
    kept = (f for f in filing.findings if f.code != "sheet-set-aside" or _sheet(f.location) not in read)
    found = (*kept, *findings)
    return replace(filing, cases=tuple(cases), findings=found, files=tuple(companions.used))


def _sheet(place: Location | None) -> tuple[str, str] | None:
    return (place.file, (place.cell or "").rpartition("!")[0]) if place else None


def _with_current_rate(rule: Rule, case: Case, rows: Sequence[ScheduleRow], findings: list[Finding]) -> Case:
    """A case that gives no current rate takes the weighted average of its cells'."""
    if not case.valid or not _averages(rule) or latest_years(rule, case, 1).input(CURRENT_RATE) is not None:
        return case
    cells, place = [row.cell for row in rows], rows[0].locate(CURRENT_RATE)
    if cells[0].weight is None and len(cells) > 1:
        message = f"{quoted(case.name)} has no current rate, and its schedule has no weights to average."
        raise refusal(message, place, edit(f"Add a {WEIGHT} column, or give the case its {CURRENT_RATE}."))
    weights = [Fraction(1) if cell.weight is None else cell.weight for cell in cells]
    total = sum((weight * cell.current for weight, cell in zip(weights, cells, strict=True)), Fraction())
    rate = round_half_up(total / sum(weights), decimals_typed([cell.current for cell in cells]))
    message = (
        f"The current rate of {quoted(case.name)} is the weighted average of its schedule, "
        f"{format_figure(rule.inputs[CURRENT_RATE], rate)}."
    )
    findings.append(Finding("current-rate-averaged", "note", message, place))
    values, locations = {**case.values, CURRENT_RATE: rate}, {**case.locations, CURRENT_RATE: place}
    return replace(case, values=values, locations=locations)


def _scheduled(filing: Filing, case: Case, rows: Sequence[ScheduleRow], place: Location) -> Case:
    result = calculate_case(filing.rule, case, assumptions_of(filing))
    if not result.valid:
        # It must stay invalid, for it has no schedule.
        return replace(case, findings=result.findings)
    evaluator = result.evaluator
    headers = tuple(dict.fromkeys(header for row in rows for header in row.labels))
    cells = tuple(replace(row.cell, labels=tuple(row.labels.get(h, "") for h in headers)) for row in rows)
    schedule = RateSchedule(headers, cells, _request(evaluator, place))
    if cells[0].proposed is None:
        return replace(case, schedule=schedule)
    return _proposed(evaluator, schedule)


def _request(case: CaseEvaluator, place: Location) -> RateRequest:
    """The one rate that the case requests. Of several, only those that it has premium for count."""
    rule, name = case.rule, quoted(case.case.name)
    requests = [each for each in rule.rate_requests if number(case, each.result) is not None]
    if len(requests) > 1:
        requests = [each for each in requests if _has_premium(case, each)] or requests
    if len(requests) != 1:
        rates = (
            listing([f"a {uncapitalized(rule.lines[each.result].label)}" for each in requests]) or "no rate"
        )
        message = f"{name} has {rates}, and a schedule can follow only one."
        raise refusal(message, place, edit(f"Remove {RATE_SCHEDULE}, and attach the rates under exhibits."))
    (request,) = requests
    if not request.is_change and not number(case, replaced_figure(case, request)):
        message = f"{name} has no current rate, so its result cannot be applied to a schedule as a change."
        advice = (
            f"Give the case its {listing(request.current, 'or')}."
            if request.current
            else "Name the current rate in the rule, under memorandum.requests."
        )
        raise refusal(message, place, edit(advice))
    return request


def _has_premium(case: CaseEvaluator, request: RateRequest) -> bool:
    try:
        return request.premium is None or case.number(request.premium.root) != 0
    except Undefined:
        return True


def _proposed(case: CaseEvaluator, schedule: RateSchedule) -> Case:
    """The case, with the schedule's overall change as its proposal.

    Without weights the greatest change stands in, and the proposal is rounded up. So neither can carry
    an increase past a test.
    """
    rule, request, cells = case.rule, schedule.request, schedule.cells
    rates = [cell.proposed or cell.current for cell in cells]
    changes = [rate / cell.current - 1 for cell, rate in zip(cells, rates, strict=True)]
    overall = weighted_change(cells, rates)
    least, greatest = (min(changes), max(changes)) if overall is None else (overall, overall)
    _refuse_disagreement(case, schedule, least, greatest)
    current = number(case, replaced_figure(case, request))
    exact = current * (1 + greatest) if current else greatest
    value = -round_down(-exact, PROPOSAL_DECIMALS[request.is_change])
    for name, declared in rule.inputs.items():
        reaches = (name, *(lines_reading(rule, name) if declared.proposed else ()))
        if declared.per_year or request.proposed not in reaches:
            continue
        values, locations = (
            {**case.case.values, name: value},
            {**case.case.locations, name: cells[0].location},
        )
        given = replace(
            case.case, values=values, locations=locations, schedule=replace(schedule, proposal=name)
        )
        if not declared.bounds.hold(value):
            message = (
                f"The schedule of {quoted(given.name)} comes to {format_figure(declared, value)}, which "
                f"{rule.id} does not accept as the {uncapitalized(declared.label)}."
            )
            raise refusal(message, cells[0].location, edit("Check the proposed rates."))
        if request.proposed == name or _proposal(case, given, request) == value:
            return replace(given, findings=(*given.findings, *_unweighted(case, schedule, overall)))
    message = f"{rule.id} has no proposed rate to test, so these would go unchecked."
    advice = "Remove this column, or name the proposed rate in the rule, under memorandum.requests."
    raise refusal(message, cells[0].location, edit(advice))


def _proposal(case: CaseEvaluator, given: Case, request: RateRequest) -> Fraction | None:
    try:
        return number(CaseEvaluator(case.rule, given, case.period, case.assumptions), request.proposed)
    except Undefined:
        return None


def _unweighted(case: CaseEvaluator, schedule: RateSchedule, overall: Fraction | None) -> list[Finding]:
    if overall is not None:
        return []
    is_tested = any(each.overall for each in case.rule.requirements)
    message = "The schedule has no weights, so its overall change is not known."
    message += " The tests of the case as a whole take its greatest change." * is_tested
    advice = edit("Add a weight column, with the policies or other units that pay each rate.")
    return [Finding("schedule-not-weighted", "note", message, schedule.cells[0].location, remedy=advice)]


def _refuse_disagreement(
    case: CaseEvaluator, schedule: RateSchedule, least: Fraction, greatest: Fraction
) -> None:
    """The case's own proposal may differ from the schedule's only by the rounding of the two."""
    request, cells = schedule.request, schedule.cells
    stated = number(case, request.proposed)
    if stated is None or request.proposed is None or not _is_stated(case, request.proposed):
        return
    unit = Fraction(1, 10 ** decimals_typed([cell.proposed or cell.current for cell in cells]))
    own = Fraction(1, 2 * 10 ** decimals_typed([stated]))
    change = as_change(case, request, stated)
    rounding = _CHANGE_ROUNDING if request.is_change else as_change(case, request, stated + own) - change
    rounding += unit / min(cell.current for cell in cells)
    if not least - rounding <= change <= greatest + rounding:
        figure = case.rule.figure(request.proposed)
        found = " to ".join(dict.fromkeys(display(each, "percent") for each in (least, greatest)))
        as_a_change = f", a change of {display(change, 'percent')}" * (not request.is_change)
        message = (
            f"{quoted(case.case.name)} proposes {format_figure(figure, stated)}{as_a_change}, but its "
            f"schedule changes rates by {found}."
        )
        place = case.case.locations.get(request.proposed, cells[0].location)
        advice = "Correct one, or leave the case's proposal blank, so that the schedule gives it."
        raise InputError([invalid(message, place, edit(advice))])


def _is_stated(case: CaseEvaluator, name: str) -> bool:
    """An input's default is not the filer's proposal."""
    return name in case.rule.lines or name in case.case.values
