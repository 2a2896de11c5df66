"""The first page: who files what with whom, any departure from the rule, the request and its impact."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ratefiling.documents.case_tables import by_case
from ratefiling.documents.memorandum.flags import DAGGER, FLAG_NOTE, flag_note, flagged
from ratefiling.documents.memorandum.narrative import actuary_name, memorandum_date
from ratefiling.documents.memorandum.request import (
    Impact,
    case_request,
    indicated_impact,
    overall_impact,
    plan_of,
    plan_tables,
    premium_basis,
    request_tables,
)
from ratefiling.documents.memorandum.results import (
    conclusion,
    error_count,
    outcome_field,
    outcome_table,
    summary,
)
from ratefiling.documents.memorandum.wording import Links, gap, is_compact
from ratefiling.documents.schedule import SCHEDULE_ANCHOR
from ratefiling.findings import Finding
from ratefiling.formatting import display, long_date, signed
from ratefiling.phrases import counted, listing
from ratefiling.render.blocks import Block, Callout, KeyValues, Paragraph, Span, Text
from ratefiling.worksheet.figures import format_figure, shown_value
from ratefiling.worksheet.labels import in_a_sentence
from ratefiling.worksheet.results import Result
from ratefiling.worksheet.schedule_table import indicated_label, shown_change


def addressee(result: Result) -> list[str]:
    """A line for each part of the address. Empty when neither the filing nor the rule gives one."""
    text = result.filing.addressee or result.rule.memorandum.addressee
    return [line.strip() for line in text.splitlines() if line.strip()]


def filing_particulars(result: Result) -> Iterator[tuple[str, Text]]:
    filing, company = result.filing, result.filing.company
    details = f" (NAIC {company.naic})" * bool(company.naic) + f", {company.address}" * bool(company.address)
    yield (
        "Company",
        (company.name or gap("company not given", "Add company to the filing.", "company.name"), details),
    )
    if filing.forms:
        yield "Forms" if "," in filing.forms else "Form", filing.forms
    elif not filing.subject and result.rule.rate_requests:
        yield "Form", gap("form not given", "Add forms, or subject, to the filing.", "forms")
    if filing.tracking_number:
        yield "Tracking number", filing.tracking_number
    # A rate takes effect on a date. A rebate does not.
    if filing.effective_date:
        yield "Effective date", long_date(filing.effective_date)
    elif result.rule.rate_requests:
        yield (
            "Effective date",
            gap("effective date not given", "Add effective_date to the filing.", "effective_date"),
        )
    yield "Authority" if result.rule.memorandum.prescribed else "Reference", result.rule.citation


def particulars(result: Result) -> KeyValues:
    to = [("To", ", ".join(lines))] if (lines := addressee(result)) else []
    signed_by = (("Actuary", actuary_name(result.filing)), ("Date", memorandum_date(result.filing)))
    return KeyValues((*to, *filing_particulars(result), *signed_by))


def alerts(result: Result, links: Links) -> Iterator[Block]:
    """What a reader must know first: that this is a draft, or that the rule is not applied as published."""
    if errors := error_count(result):
        text = (
            f"This memorandum is not ready to file: {counted(errors, 'error')} must be resolved first. See "
        )
        yield Callout("error", "DRAFT", (text, links["results"], "."), boxed=True)
    if result.filing.own_rule or not result.rule.bundled:
        text = f"The worksheet for {result.rule.citation} is the filer’s own, and not a published one."
        yield Callout("warning", "Filer’s own rule", text, boxed=True)
    for each in result.findings:
        if each.category == "rule" and each.code != "own-rule":
            yield Callout("warning", *_departure(result, each), boxed=True)


def _departure(result: Result, finding: Finding) -> tuple[str, str]:
    rule = result.rule
    follows = f"The calculation follows version {rule.version} of the worksheet for {rule.citation}"
    match finding.code:
        case "parameter-overridden":
            return "Override", finding.statement
        case "version-superseded":
            return "Earlier version", f"{follows}, which has since been corrected."
        case "version-not-in-force":
            return "Version not in force", f"{follows}, which is not the one in force on the effective date."
    return "Rule status", finding.statement


def summary_blocks(result: Result, links: Links) -> Iterator[Block]:
    rule, cases, compact = result.rule, result.cases, is_compact(result)
    has_impact = overall_impact(rule, cases) is not None
    yield Paragraph(request_statement(result), "lead")
    if not rule.rate_requests:
        if compact:
            yield outcome_table(result)
        elif len(cases) > 1:
            names = {rule.memorandum.result, *(each.result for each in rule.memorandum.requests)}
            fields = [*summary(result, sorted(names, key=list(rule.lines).index)), outcome_field(result)]
            yield from by_case(cases, fields, "", "regular", flag_note(fields))
    elif compact:
        yield from plan_tables(rule, cases, with_rates=True)
    elif len(cases) * len(rule.rate_requests) > 1:
        yield from request_tables(rule, cases)
        # With a plan for each case, the table above is already by plan.
        if 1 < len(set(map(plan_of, cases))) < len(cases) and has_impact:
            yield from (replace(each, caption="Impact by plan") for each in plan_tables(rule, cases, False))
    notes: list[str | Span] = [f"{premium_basis(rule, cases)} "] if has_impact else []
    notes += ["Each case is in ", links["cases"], "."] if compact else []
    if SCHEDULE_ANCHOR in links:
        notes += [" " * compact, "The rate schedule is in ", links[SCHEDULE_ANCHOR], ". "]
    if len(cases) == 1 and flagged(cases[0]) and len(rule.rate_requests) == 1:
        notes.append(FLAG_NOTE)
    if notes:
        yield Paragraph(tuple(notes), "footnote")


def request_statement(result: Result) -> tuple[str | Span, ...]:
    """The request or the result in a few sentences, which also open the cover letter."""
    company = result.filing.company.name or "The company"
    if not result.rule.rate_requests:
        return tuple(_reported(result, company))
    if any(case.schedule for case in result.cases):
        return tuple(_scheduled(result, company))
    return (*_requested(result, company), *_impact(result))


def _scheduled(result: Result, company: str) -> Iterator[str | Span]:
    """Over several cases, each overall change is weighted by annual premium."""
    rule, cases = result.rule, result.cases
    schedules = [case.schedule for case in cases if case.schedule]
    rates = counted(sum(len(each.cells) for each in schedules), "rate")
    scope = f" for {counted(len(cases), 'case')}" * (len(cases) > 1)
    yield f"{company} requests a schedule of {rates}{scope}{_effective(result)}."
    impact, indication = overall_impact(rule, cases), indicated_impact(rule, cases)
    requested, indicated = (each.change if each else None for each in (impact, indication))
    if len(schedules) == 1:
        requested = case_request(cases[0], schedules[0].schedule.request).change
        indicated = schedules[0].indicated_change
    mark = DAGGER * any(map(flagged, cases))
    if requested is not None:
        yield from (
            " The requested change is ",
            Span(signed(requested, "percent") + mark, "strong"),
            " overall.",
        )
    if indicated is not None:
        yield f" The {indicated_label(schedules[0]).lower()} is {shown_change(schedules[0], indicated)}."
    ends = min(each.least_change for each in schedules), max(each.greatest_change for each in schedules)
    least, greatest = (signed(each, "percent") for each in ends)
    yield (
        f" Each rate changes by {least}."
        if least == greatest
        else f" The rates in the schedule change by {least} to {greatest}."
    )
    if impact:
        premium = display(impact.premium, "money", 0)
        yield f" The request comes to {_amount(impact)} on annual premium of {premium}."


def _effective(result: Result) -> str:
    return f", effective {long_date(day)}" if (day := result.filing.effective_date) else ""


def _amount(impact: Impact) -> str:
    return f"{display(abs(impact.amount), 'money', 0)} {'less' if impact.amount < 0 else 'more'}"


def _requested(result: Result, company: str) -> Iterator[str | Span]:
    rule, cases, effective = result.rule, result.cases, _effective(result)
    first, *others = declared = rule.rate_requests
    requests = [case_request(case, each) for each in declared for case in cases]
    if len(requests) == 1 and (only := requests[0]).requested is not None:
        unit = f" {unit}" if (unit := only.case.unit(only.line.name)) else ""
        yield f"{company} requests {'a rate change' if first.is_change else 'a rate'} of "
        yield from (Span(only.written + DAGGER * only.is_flagged, "strong"), f"{unit}{effective}.")
        if only.replaced:
            current = format_figure(only.replaced, only.current)
            yield f" The {in_a_sentence(only.replaced.label, rule)} is {current}."
        if only.is_proposed:
            yield f" The {in_a_sentence(only.line.label, rule)} is {only.case.shown(only.line.name)}."
        return
    yield f"{company} requests rates for {counted(len(cases), 'case')}{effective}"
    changes = [each.change for each in requests if each.change is not None]
    if others or len(changes) < len(requests) or not is_compact(result):
        yield "."
        return
    up, down = sum(change > 0 for change in changes), sum(change < 0 for change in changes)
    parts = [counted(size, noun) for size, noun in ((up, "increase"), (down, "decrease")) if size]
    parts += [f"{same:,} unchanged" for same in (len(changes) - up - down,) if same]
    yield f": {listing(parts)}."


def _impact(result: Result) -> Iterator[str | Span]:
    if impact := overall_impact(result.rule, result.cases):
        mark = DAGGER * any(map(flagged, result.cases))
        is_stated = len(result.cases) == 1 and [each.is_change for each in result.rule.rate_requests] == [
            True
        ]
        change = (" The overall change is ", Span(signed(impact.change, "percent") + mark, "strong"))
        premium = display(impact.premium, "money", 0)
        amount = _amount(impact)
        yield from (
            (f" The request comes to {amount}",)
            if is_stated
            else (*change, f", or {amount}" * bool(impact.amount))
        )
        yield f" on annual premium of {premium}."


def _reported(result: Result, company: str) -> Iterator[str | Span]:
    rule, cases = result.rule, result.cases
    subject = in_a_sentence(rule.lines[rule.memorandum.result].label, rule)
    if len(cases) == 1:
        yield f"{company} reports the result for one case. "
        yield from (Span(cases[0].case, "strong"), " ", conclusion(cases[0]))
        return
    yield f"{company} reports the {subject} for each of {counted(len(cases), 'case')}."
    for line in (rule.lines[each.result] for each in rule.memorandum.requests):
        amounts = [value for case in cases if isinstance(value := case.values[line.name], Fraction)]
        if line.kind == "money" and amounts:
            total = format_figure(line, sum((shown_value(line, each) for each in amounts), Fraction(0)))
            mark = DAGGER * any(map(flagged, cases))
            yield from (f" The {in_a_sentence(line.label, rule)} totals ", Span(total + mark, "strong"), ".")
