"""A memorandum checked against its attached inputs, recalculated under the reviewer's copy of the rule."""

import json
import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from pydantic import ValidationError

from ratefiling.files.text import decode
from ratefiling.files.yaml_reader import parse_document
from ratefiling.filing.model import Filing
from ratefiling.filing.options import ReadOptions
from ratefiling.findings import Finding, InputError, Location, refusal
from ratefiling.formatting import NOT_APPLICABLE, Value, decimal_text, year_span
from ratefiling.loading.load import load_document
from ratefiling.phrases import quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.review.comparing import review_filing
from ratefiling.review.model import CaseReview, FilingReview
from ratefiling.review.verification import attachments
from ratefiling.review.verification.attachments import AttachedCase, AttachedResults, AttachedRule, read_pdf
from ratefiling.review.verification.page_differences import attachment_differences, page_differences
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Rule
from ratefiling.worksheet.results import CaseResult

RULE_DIFFERS = "rule-differs"
RESULT_DIFFERS = "result-differs"

_DIGITS = 12


def review_memorandum(data: bytes, file: str, catalog: Catalog) -> FilingReview:
    """Raises `InputError` when the PDF or its attachments cannot be read."""
    pdf = read_pdf(data, file, (attachments.FILING_NAME, attachments.RESULTS_NAME))
    results = _results(pdf.attachments[attachments.RESULTS_NAME], file)
    rule = _reviewers_copy(results.rule, catalog, file)
    filing = _filing(pdf.attachments[attachments.FILING_NAME], file, catalog, rule)
    review = review_filing(filing)

    enclosed = results.content.enclosed_pages if results.content else 0
    pages = pdf.pages[: max(len(pdf.pages) - enclosed, 1)]
    findings = [
        *_rule_difference(results.rule, rule, file),
        *page_differences(results, pages, _own_words(filing), file),
    ]
    # The rule sets each figure's label and decimals, so this test needs the rule that the filer used.
    if rule.matches(results.rule.sha256):
        calculated = [case.result for case in review.cases if case.result.valid]
        findings += attachment_differences(results, filing, calculated, pages, file)
    attached = {case.case: case for case in results.cases}
    if [case.case for case in results.cases] != [case.name for case in review.cases]:
        message = "The attached results are not for the cases of the attached inputs."
        findings.append(Finding(RESULT_DIFFERS, "error", message, Location(file)))
    cases = tuple(_compared(case, attached.get(case.name), file) for case in review.cases)
    findings += _in_pdf(review.findings, file)
    return replace(review, path=file, findings=tuple(findings), cases=cases, memorandum=True)


def _own_words(filing: Filing) -> str:
    """The text that the filer or the rule's author wrote, which may hold any word or amount."""
    reasons = (each.reason for each in filing.overrides.values())
    parts = (filing.subject, filing.company.name, *filing.narrative.values(), *reasons)
    return " ".join([*parts, *(case.name for case in filing.cases), str(filing.rule.declared.plain())])


def _results(content: bytes, file: str) -> AttachedResults:
    try:
        return _of_known_format(content, file)
    except InputError:
        raise
    except (ValidationError, ValueError, RecursionError):
        message = f"The attachment {attachments.RESULTS_NAME} is damaged."
        raise refusal(message, Location(file), attachments.REQUEST_ORIGINAL) from None


def _of_known_format(content: bytes, file: str) -> AttachedResults:
    record = json.loads(content)
    stated = record.get("format") if isinstance(record, dict) else None
    if isinstance(stated, int) and stated not in attachments.FORMATS_READ:
        message = f"The attachments are of format {stated}, which this ratefiling does not read."
        raise refusal(message, Location(file), edit("Upgrade ratefiling."))
    return AttachedResults.model_validate(record)


def _reviewers_copy(used: AttachedRule, catalog: Catalog, file: str) -> Rule:
    if used.id not in catalog.ids():
        message = f"The memorandum uses the rule {quoted(used.id)}, of which the reviewer has no copy."
        raise refusal(message, Location(file), Remedy(Action.OBTAIN_RULE))
    return catalog.version_or_latest(used.id, used.version)


def _filing(content: bytes, file: str, catalog: Catalog, rule: Rule) -> Filing:
    name = f"{file}, attachment {attachments.FILING_NAME}"
    document, repeats = parse_document(decode(content, name), name)
    if repeats:
        raise InputError(repeats)
    return replace(load_document(document, catalog, ReadOptions(rule=rule)), source=file)


def _rule_difference(used: AttachedRule, rule: Rule, file: str) -> Iterator[Finding]:
    if not rule.matches(used.sha256):
        message = (
            f"The memorandum was written under {rule.id} version {quoted(used.version)} (SHA-256 "
            f"{used.sha256[:12]}), which differs from the reviewer's copy, "
            f"version {quoted(rule.version)} ({rule.sha256[:12]}). "
            "It was recalculated under that copy."
        )
        yield Finding(
            RULE_DIFFERS, "error", message, Location(file), None, rule.citation, Remedy(Action.COMPARE_RULES)
        )


def _compared(case: CaseReview, attached: AttachedCase | None, file: str) -> CaseReview:
    findings = _in_pdf(case.findings, file)
    if attached is not None and case.result.valid:
        findings = (*_first_difference(case.result, attached, Location(file)), *findings)
    return replace(case, result=replace(case.result, findings=findings))


def _first_difference(case: CaseResult, attached: AttachedCase, place: Location) -> Iterator[Finding]:
    rule = case.evaluator.rule
    differing = [
        name
        for name, value in attached.values.items()
        if name in rule.lines and not _same(case.values[name], value)
    ]
    result = rule.memorandum.result
    if result not in attached.values and case.values[result] is not None:
        differing.append(result)

    def both(name: str) -> str:
        stated, recomputed = _text(attached.values.get(name)), _text(case.values[name])
        return f"{name} is attached as {stated}, and comes to {recomputed}"

    if tuple(attached.years) != case.years:
        periods = [year_span(years) or "totals" for years in (tuple(attached.years), case.years)]
        message = f"The attached period is {periods[0]}, but the attached inputs give {periods[1]}."
        yield Finding(RESULT_DIFFERS, "error", message, place, None, rule.period.source.citation)
    if differing:
        first = rule.lines[differing[0]]
        effect = f" In the end, {both(result)}." if result in differing[1:] else ""
        message = f"The results do not follow from the attached inputs: {both(first.name)}.{effect}"
        yield Finding(RESULT_DIFFERS, "error", message, place, first.name, first.source.citation)


def _same(exact: Value | None, attached: float | bool | str | None) -> bool:
    if isinstance(exact, Fraction):
        return isinstance(attached, float) and math.isclose(exact, attached, rel_tol=10**-_DIGITS)
    return type(exact) is type(attached) and exact == attached


def _text(value: Value | float | None) -> str:
    if isinstance(value, Fraction | float):
        return decimal_text(Fraction(value), _DIGITS + 1)
    return (
        NOT_APPLICABLE if value is None else quoted(str(value).lower() if isinstance(value, bool) else value)
    )


def _in_pdf(findings: tuple[Finding, ...], file: str) -> tuple[Finding, ...]:
    """The findings, pointing to the PDF itself: the lines of an attachment are of no use to a reviewer."""
    places = (Location(file, column=each.location.column if each.location else None) for each in findings)
    return tuple(replace(each, location=place) for each, place in zip(findings, places, strict=True))
