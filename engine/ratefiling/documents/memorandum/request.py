"""What the filing asks for: each case's rate or change, and the overall impact by plan."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from ratefiling.documents.case_tables import formatted
from ratefiling.documents.memorandum.flags import DAGGER, daggered, flag_note, flagged
from ratefiling.documents.memorandum.wording import MOST_SHOWN_IN_FULL, grouped
from ratefiling.formatting import display, signed
from ratefiling.formula.exact import Undefined
from ratefiling.formula.printing import Printer
from ratefiling.phrases import capitalized, listing
from ratefiling.render.tables import BLANK, Column, Density, Field, Row, Table, aligned, from_fields, panels
from ratefiling.rules.model import Line, RateRequest, Rule
from ratefiling.worksheet.figures import Figure, format_figure, shown_value
from ratefiling.worksheet.labels import in_a_sentence, namer, names_in
from ratefiling.worksheet.results import CaseResult
from ratefiling.worksheet.schedule import ScheduleResult, number, replaced_figure
from ratefiling.worksheet.schedule_table import indicated_label, shown_change

# A longer formula would not read as a phrase.
_LONGEST_BASIS = 90


@dataclass(frozen=True, slots=True)
class CaseRequest:
    """One case's request. `requested` is the filer's proposal if `is_proposed`, and otherwise the result."""

    case: CaseResult
    line: Line
    requested: Fraction | None
    is_proposed: bool
    written: str
    replaced: Figure | None
    current: Fraction | None
    change: Fraction | None
    premium: Fraction | None
    is_flagged: bool
    schedule: ScheduleResult | None


@dataclass(frozen=True, slots=True)
class Impact:
    """A year's `premium` at the rates to be replaced, and the `amount` by which the request changes it."""

    premium: Fraction
    amount: Fraction

    @property
    def change(self) -> Fraction:
        return self.amount / self.premium


def case_request(case: CaseResult, request: RateRequest) -> CaseRequest:
    evaluator, rule = case.evaluator, case.evaluator.rule
    line = rule.lines[request.result]
    proposal, calculated = number(evaluator, request.proposed), number(evaluator, line.name)
    name = request.proposed if request.proposed and proposal is not None else line.name
    # A company charges the rate as it is printed.
    requested = proposal if proposal is not None or calculated is None else shown_value(line, calculated)
    replaced = replaced_figure(evaluator, request)
    current = number(evaluator, replaced)
    change = requested if request.is_change else None
    if requested is not None and current:
        change = requested / current - 1
    schedule = case.schedule if case.schedule and case.schedule.line is line else None
    if schedule and (schedule.schedule.proposal or schedule.overall_change is not None):
        # Without weights, the case's proposal is only the bound that its tests use.
        change = schedule.overall_change
        requested = None if change is None else requested
    written = BLANK if requested is None else case.shown(name)
    if schedule and schedule.schedule.proposal and requested is not None and not request.is_change:
        written = display(requested, "rate", schedule.decimals)
    premium = None
    with suppress(Undefined):
        premium = evaluator.number(request.premium.root) if request.premium else None
    return CaseRequest(
        case=case,
        line=line,
        requested=requested,
        is_proposed=proposal is not None,
        written=written,
        replaced=rule.figure(replaced) if replaced else None,
        current=current,
        change=change,
        premium=premium,
        schedule=schedule,
        is_flagged=not flagged(case).isdisjoint((name, line.name)),
    )


def overall_impact(rule: Rule, cases: Sequence[CaseResult]) -> Impact | None:
    return _impact([case_request(case, each) for each in rule.rate_requests for case in cases])


def indicated_impact(rule: Rule, cases: Sequence[CaseResult]) -> Impact | None:
    """The impact of the changes that the rule gives, for cases that have rate schedules."""
    requests = (case_request(case, each) for each in rule.rate_requests for case in cases)
    return _impact(
        [replace(each, change=each.schedule.indicated_change if each.schedule else None) for each in requests]
    )


def _impact(requests: Sequence[CaseRequest]) -> Impact | None:
    """None unless every case has its premium and its change, since a part would pass for the whole."""
    premium = amount = Fraction(0)
    for each in requests:
        if each.premium is None or (each.change is None and each.premium):
            return None
        premium += each.premium
        amount += each.premium * (each.change or 0)
    return Impact(premium, amount) if premium > 0 else None


def plan_of(case: CaseResult) -> str:
    """The figures that tell the case's plan from others, in words."""
    rule = case.evaluator.rule
    parts = []
    for name in rule.memorandum.plan:
        figure, value = rule.figure(name), case.evaluator.figure(name)
        if value is not None:
            text = format_figure(figure, value)
            is_word = isinstance(value, str) and len(text) > 2
            label = in_a_sentence(figure.label, rule) + ":" * (not isinstance(value, str))
            parts.append(text if is_word else f"{label} {text}")
    return capitalized(", ".join(parts))


def request_tables(rule: Rule, cases: Sequence[CaseResult], *extra: Field) -> Iterator[Table]:
    """A row for each case, under its plan: the current rate, the result, the request and the change."""
    declared = rule.rate_requests
    for request in declared:
        requests = [case_request(case, request) for case in cases]
        line = rule.lines[request.result]
        names = Field(Column("Case"), tuple(case.case for case in cases))
        fields = [
            names,
            *(each for each in (*extra, *_rate_fields(rule, request, requests)) if not each.is_empty),
        ]
        units = [case.unit(line.name) for case in cases]
        density: Density = "dense" if len(cases) > MOST_SHOWN_IN_FULL else "regular"
        note = f"{_unit_note(units)} {flag_note(fields)}".strip()
        table = from_fields(fields, line.label * (len(declared) > 1), note, density)
        plans: dict[str, list[Row]] = {}
        for case, unit, row in zip(cases, units, table.rows, strict=True):
            heading = ", ".join(filter(None, (plan_of(case), "" if _unit_note(units) else unit)))
            plans.setdefault(capitalized(heading) or "Other cases", []).append(row)
        if len(plans) > 1:
            rows = (row for heading, group in plans.items() for row in (Row((heading,), "heading"), *group))
            table = replace(table, rows=tuple(rows))
        yield from panels(table)


def _rate_fields(rule: Rule, request: RateRequest, requests: Sequence[CaseRequest]) -> Iterator[Field]:
    line, count = rule.lines[request.result], len(requests)
    replaced = list(dict.fromkeys(each.replaced.label for each in requests if each.replaced))
    texts = [
        *(format_figure(each.replaced, each.current) if each.replaced else BLANK for each in requests),
        *formatted(line, [each.case.values[line.name] for each in requests]),
        *(each.written for each in requests),
    ]
    # Padded together, so that rates which are compared have the same decimals.
    padded = aligned(texts)
    current, calculated, requested = (padded[start : start + count] for start in (0, count, 2 * count))
    label = listing([*replaced[:1], *(in_a_sentence(each, rule) for each in replaced[1:])], "or")
    yield Field(Column(label, figures=True), current)
    yield Field(
        Column(line.label, True), daggered(calculated, [line.name in flagged(r.case) for r in requests])
    )
    schedules = [each.schedule for each in requests if each.schedule]
    rate = "Requested rate" + ", on average" * bool(schedules)
    head = Column("Requested change" if request.is_change else rate, figures=True, strong=True)
    yield Field(head, daggered(requested, [each.is_flagged for each in requests]))
    if request.is_change:
        return
    changes = tuple(map(_change, requests))
    if schedules:
        indicated = (r.schedule and shown_change(r.schedule, r.schedule.indicated_change) for r in requests)
        yield Field(Column(indicated_label(schedules[0]), True), tuple(each or BLANK for each in indicated))
    yield Field(Column("Requested change" if schedules else "Change", True, strong=bool(schedules)), changes)


def _change(request: CaseRequest) -> str:
    if request.change is None and request.schedule:
        return f"up to {signed(request.schedule.greatest_change, 'percent')}"
    return BLANK if request.change is None else signed(request.change, "percent")


def plan_tables(rule: Rule, cases: Sequence[CaseResult], with_rates: bool) -> tuple[Table, ...]:
    """The impact by plan. A range of rates is given only for cases of one plan, unit and current rate."""
    declared, groups = rule.rate_requests, dict[str, list[CaseRequest]]()
    is_one_unit = len({case.unit(request.result) for request in declared for case in cases}) == 1
    for request in declared:
        rate = rule.lines[request.result].label * (len(declared) > 1)
        for plan, alike in _plans(rule, request, cases, with_rates).items():
            units = {case.unit(request.result) for case in alike}
            unit = units.pop() if with_rates and len(units) == 1 and not is_one_unit else ""
            name = ", ".join(filter(None, (plan, rate, unit))) or "All cases"
            groups[name] = [case_request(case, request) for case in alike]
    every = [each for group in groups.values() for each in group]
    rows = [*groups.values(), *[every] * (len(groups) > 1)]
    impacts = list(map(_impact, rows))
    fields = [
        Field(Column("Plan"), (*groups, "All plans")[: len(rows)]),
        Field(Column("Cases", figures=True), tuple(f"{len({r.case.case for r in row}):,}" for row in rows)),
    ]
    if with_rates:
        # With nothing proposed, the result is the request.
        is_proposed = any(each.is_proposed for each in every)
        calculated = [[_as_calculated(each) for each in group] for group in groups.values()]
        label = rule.lines[declared[0].result].label if len(declared) == 1 else "Calculated"
        for head, members in [(label, calculated)] * is_proposed + [("Requested", list(groups.values()))]:
            fields.append(Field(Column(head, figures=True), (*map(_range, members), BLANK)[: len(rows)]))
    measures = {
        "Annual premium": [display(each.premium, "money", 0) if each else BLANK for each in impacts],
        "Overall change": [signed(each.change, "percent") if each else BLANK for each in impacts],
        "Premium impact": [signed(each.amount, "money") if each else BLANK for each in impacts],
    }
    fields += [Field(Column(label, figures=True), tuple(cells)) for label, cells in measures.items()]
    table = from_fields([each for each in fields if not each.is_empty])
    if len(groups) > 1:
        table = replace(table, rows=(*table.rows[:-1], Row(table.rows[-1].cells, "total")))
    note = _unit_note([each.case.unit(each.line.name) for each in every if with_rates])
    return panels(replace(table, note=f"{note} {flag_note(fields)}".strip(), density="compact"))


def _as_calculated(request: CaseRequest) -> CaseRequest:
    value = request.case.values[request.line.name]
    number = value if isinstance(value, Fraction) else None
    return replace(request, requested=number, written=request.case.shown(request.line.name))


def _unit_note(units: Sequence[str]) -> str:
    """Empty unless every rate has the same unit."""
    return f"Rates are {units[0]}." if len(set(units)) == 1 and units[0] not in ("", BLANK) else ""


def _plans(
    rule: Rule, request: RateRequest, cases: Sequence[CaseResult], by_rate: bool
) -> dict[str, list[CaseResult]]:
    """Cases with different current rates are taken for different plans, unless that makes too many."""

    def with_rate(case: CaseResult) -> str:
        if (name := replaced_figure(case.evaluator, request)) is None:
            return plan_of(case)
        rate = f"{in_a_sentence(rule.figure(name).label, rule)} {case.shown(name)}"
        return capitalized(", ".join(filter(None, (plan_of(case), rate))))

    plans = grouped(cases, plan_of)
    finer = grouped(cases, with_rate) if by_rate else plans
    return finer if len(finer) <= max(MOST_SHOWN_IN_FULL, len(plans)) else plans


def _range(requests: Sequence[CaseRequest]) -> str:
    asked = sorted((each for each in requests if each.requested is not None), key=lambda r: r.requested or 0)
    units = {(each.current, each.case.unit(each.line.name)) for each in asked}
    if len(units) != 1:
        return BLANK
    written = aligned([each.written for each in asked])
    return " to ".join(dict.fromkeys((written[0], written[-1]))) + DAGGER * any(
        each.is_flagged for each in asked
    )


def premium_basis(rule: Rule, cases: Sequence[CaseResult]) -> str:
    """What the overall impact is measured on, in a sentence."""
    formulas = [each.premium for each in rule.rate_requests if each.premium]
    name = namer(names_in(rule, formulas))
    written = (Printer(name, case.evaluator).write(each.root) for each in formulas for case in cases)
    bases = "; or ".join(each for each in dict.fromkeys(written) if each != "0")
    bases = bases if len(bases) <= _LONGEST_BASIS else "a year’s premium at the rate to be replaced"
    return f"Annual premium is {bases}." + " It weights the overall change." * (len(cases) > 1)
