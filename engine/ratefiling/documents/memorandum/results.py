"""The results: each case's figures and outcome and, in a draft, the errors that keep it from being filed."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction

from ratefiling.documents.case_tables import by_case, formatted, summary_field
from ratefiling.documents.filed import filed_statement
from ratefiling.documents.memorandum.flags import daggered, errors, flag_note, flagged
from ratefiling.documents.memorandum.request import case_request, request_tables
from ratefiling.documents.memorandum.wording import Links, grouped, is_compact, some_cases
from ratefiling.findings import Finding
from ratefiling.formatting import signed
from ratefiling.phrases import capitalized, uncapitalized
from ratefiling.render.blocks import Block, Callout, Exhibit, Heading, Paragraph, Span
from ratefiling.render.tables import Column, Field, Row, Table, from_fields
from ratefiling.worksheet.figures import shown_value
from ratefiling.worksheet.results import CaseResult, Result

_MOST_ERRORS_LISTED = 20


def results_section(result: Result, links: Links) -> Iterator[Block]:
    cases = result.cases
    if is_compact(result):
        text = (
            "Each case’s result is in ",
            links["cases"],
            ", and its calculation in ",
            links["worksheet"],
            ".",
        )
        yield Paragraph(text, keep_with="next")
        yield outcome_table(result)
        return
    yield Paragraph(("The results follow from the worksheet in ", links["worksheet"], "."), keep_with="next")
    # The first page has the rates that are replaced and requested.
    asked = {name for each in result.rule.rate_requests for name in (each.proposed, *each.current)}
    names = [name for name in result.rule.memorandum.summary if name not in asked]
    fields = [*summary(result, names), outcome_field(result)]
    # Where the first page lists the outcomes, their column is dropped if that keeps the table in one part.
    choices = [fields, fields[:-1]] if cases[1:] and not result.rule.rate_requests else [fields]
    layouts = (by_case(cases, each, "", "regular", flag_note(each)) for each in choices)
    yield from min(layouts, key=len)
    for case in cases:
        yield Paragraph((Span(case.case, "strong"), " ", conclusion(case), *_proposal(case)), "result")


def _proposal(case: CaseResult) -> Iterator[str]:
    """Nothing for a request that is flagged, since its error follows, or for one rate among several."""
    match [case_request(case, each) for each in case.evaluator.rule.rate_requests]:
        case [asked] if asked.is_proposed and not asked.is_flagged and asked.change is not None:
            rate = f"{asked.written}, " * (asked.current is not None and asked.schedule is None)
            yield f" The request is {rate}a change of {signed(asked.change, 'percent')}."


def case_exhibits(result: Result) -> Iterator[Exhibit]:
    """A row for each case, when there are too many for the first page."""
    if not is_compact(result):
        return
    if result.rule.rate_requests:
        tables = tuple(request_tables(result.rule, result.cases, outcome_field(result)))
        yield Exhibit("Request by case", tables, "cases")
    else:
        fields = [*summary(result, result.rule.memorandum.summary), outcome_field(result)]
        yield Exhibit(
            "Results by case", by_case(result.cases, fields, "", "dense", flag_note(fields)), "cases"
        )


def conclusion(case: CaseResult) -> str:
    """What follows the case's name."""
    return case.evaluator.say(case.outcome.sentence).removesuffix(".") + "."


def outcome_field(result: Result) -> Field:
    return Field(Column("Outcome"), tuple(case.outcome.label for case in result.cases))


def summary(result: Result, names: Iterable[str]) -> list[Field]:
    """A column for each figure that some case has, with a dagger on each that an error flags."""
    flags = [flagged(case) for case in result.cases]
    fields = {name: summary_field(result, name) for name in names}
    return [
        replace(field, cells=daggered(field.cells, [name in each for each in flags]))
        for name, field in fields.items()
        if not field.is_empty
    ]


def outcome_table(result: Result) -> Table:
    """The number of cases with each outcome, in the rule's order, and the total of any amount owed."""
    rule, found = result.rule, grouped(result.cases, lambda case: case.outcome.label)
    declared = [each.label for each in rule.memorandum.outcomes if each.label in found]
    groups = {label: found[label] for label in (*declared, *found)} | {"All cases": list(result.cases)}
    fields = [
        Field(Column("Result"), tuple(map(capitalized, groups))),
        Field(Column("Cases", figures=True), tuple(f"{len(group):,}" for group in groups.values())),
    ]
    for line in (rule.lines[each.result] for each in rule.memorandum.requests):
        if line.kind == "money":
            values = ([case.values[line.name] for case in group] for group in groups.values())
            amounts = ([shown_value(line, v) for v in each if isinstance(v, Fraction)] for each in values)
            totals = formatted(line, [sum(each, Fraction(0)) for each in amounts])
            marks = [any(line.name in flagged(case) for case in group) for group in groups.values()]
            fields.append(
                Field(Column(f"Total {uncapitalized(line.label)}", figures=True), daggered(totals, marks))
            )
    table = from_fields(fields, note=flag_note(fields))
    return replace(table, rows=(*table.rows[:-1], Row(table.rows[-1].cells, "total")), width="narrow")


def _errors(result: Result) -> dict[tuple[str, str], list[str]]:
    """The cases that each error is about, by its statement and its citation."""

    def key(finding: Finding, case: CaseResult | None) -> tuple[str, str]:
        return filed_statement(finding, result.rule, case), finding.citation or ""

    found: dict[tuple[str, str], list[str]] = {
        key(each, None): [] for each in result.findings if each.severity == "error"
    }
    for case in result.cases:
        for error in dict.fromkeys(key(each, case) for each in errors(case)):
            found.setdefault(error, []).append(case.case)
    return found


def error_count(result: Result) -> int:
    """As a reader would count them: one that several cases share is printed, and counted, once."""
    return len(_errors(result))


def unresolved_errors(result: Result) -> Iterator[Block]:
    found = list(_errors(result).items())
    if found:
        yield Heading("Errors that keep this a draft")
    for (statement, citation), names in found[:_MOST_ERRORS_LISTED]:
        subject = (Span(some_cases(names, len(result.cases)), "strong"), " ", Span(citation, "citation"))
        yield Callout("error", "Error", subject, (Paragraph(statement),))
    if (spare := len(found) - _MOST_ERRORS_LISTED) > 0:
        yield Paragraph(f"The other {spare:,} are not listed here.")
