"""Findings on a filing as a whole: its rule, overrides and dates, its cases together, and what it lacks."""

from collections.abc import Iterable, Iterator, Sequence

from ratefiling.filing.model import Filing
from ratefiling.findings import Finding, Location
from ratefiling.formula.tree import Formula
from ratefiling.phrases import listing
from ratefiling.remedies import Action, Remedy
from ratefiling.rules.catalog import bundled_folders, in_force
from ratefiling.rules.model import YEAR, Section
from ratefiling.worksheet.class_totals import ClassSum, class_sums, exceeded
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.requirements import finding_of
from ratefiling.worksheet.results import CaseResult
from ratefiling.worksheet.timing import timing_findings


def filing_findings(
    filing: Filing, cases: Sequence[CaseResult], sums: Iterable[ClassSum] | None = None
) -> tuple[Finding, ...]:
    """A large table passes only some of its cases, and so gives the `sums` over them all."""
    valid = [case for case in cases if case.valid]
    findings = [*filing.findings, *_rule_status(filing), *_overrides(filing), *_mixed(filing, valid)]
    findings += [*_uneven_ends(valid), *timing_findings(filing, valid)]
    for each in class_sums(filing.rule, valid) if sums is None else sums:
        findings += exceeded(each)
    if not filing.bare:
        findings += [*_missing_narrative(filing, valid), *_missing_signatory(filing)]
    return tuple(findings)


def cases_where(condition: Formula | None, cases: Sequence[CaseResult]) -> Iterator[CaseResult]:
    """The valid cases to which a condition of the memorandum applies."""
    return (case for case in cases if case.valid and case.evaluator.may_hold(condition))


def is_required(section: Section, cases: Sequence[CaseResult]) -> bool:
    """Whether the rule requires the section for these cases."""
    return section.missing is not None and (section.when is None or any(cases_where(section.when, cases)))


def unwritten(filing: Filing, sections: Iterable[Section], cases: Sequence[CaseResult]) -> list[Section]:
    """The sections that are required, and that the filing's narrative lacks."""
    blank = (section for section in sections if not filing.narrative.get(section.name, "").strip())
    return [section for section in blank if is_required(section, cases)]


def absent_details(filing: Filing) -> list[str]:
    """The actuary's details that the rule requires and the filing lacks."""
    signatory = filing.rule.memorandum.signatory
    details = signatory.details if signatory else ()
    return [detail for detail in details if not getattr(filing.actuary, detail).strip()]


def _rule_status(filing: Filing) -> Iterator[Finding]:
    rule, place = filing.rule, Location(filing.source, column=None if filing.bare else "rule")
    if filing.own_rule or (not rule.bundled and rule.id in bundled_folders()):
        origin = (
            "The filing brings its own rule folder" if filing.own_rule else "The rule applied is a local copy"
        )
        message = f"{origin}, not a bundled rule."
        yield Finding("own-rule", "warning", message, place, remedy=Remedy(Action.VERIFY_RULE))
    if rule.superseded:
        message = f"Version {rule.version} of the rule has been corrected since."
        yield Finding("version-superseded", "warning", message, place, citation=rule.citation)
    if filing.effective_date and not rule.covers(filing.effective_date):
        message = (
            f"The filing pins version {rule.version}, in force {in_force(rule)}, "
            f"but takes effect on {filing.effective_date}."
        )
        yield Finding("version-not-in-force", "warning", message, place, citation=rule.citation)


def _overrides(filing: Filing) -> Iterator[Finding]:
    for name, override in filing.overrides.items():
        parameter = filing.rule.parameters[name]
        message = (
            f"{parameter.label} is overridden: the filing uses {format_figure(parameter, override.value)} "
            f"where the rule has {format_figure(parameter, parameter.value)}. "
            f"The reason given: {' '.join(override.reason.split())}"
        )
        yield Finding(
            "parameter-overridden", "warning", message, override.location, None, parameter.source.citation
        )


def _uneven_ends(cases: Sequence[CaseResult]) -> Iterator[Finding]:
    """A case that lacks its latest year looks complete. Only the other cases reveal the omission."""
    dated = [case for case in cases if case.years]
    if len({case.years[-1] for case in dated}) > 1:
        early, late = (pick(dated, key=lambda case: case.years[-1]) for pick in (min, max))
        message = (
            f"The experience of {early.case} ends in {early.years[-1]}, "
            f"but that of {late.case} runs to {late.years[-1]}."
        )
        yield Finding("periods-end-differently", "note", message, early.evaluator.place(YEAR))


def _mixed(filing: Filing, cases: Sequence[CaseResult]) -> Iterator[Finding]:
    for requirement in filing.rule.requirements:
        name = requirement.uniform
        if name is None or not cases:
            continue
        first = cases[0].evaluator
        other = next(
            (case.evaluator for case in cases if case.evaluator.input(name) != first.input(name)), None
        )
        if other is not None:
            declared = filing.rule.inputs[name]
            uses = [
                f"{evaluator.case.name} has {format_figure(declared, evaluator.input(name))}"
                for evaluator in (first, other)
            ]
            message = f"{first.say(requirement.message)} Here {listing(uses)}."
            yield finding_of(requirement, first, message, other.place(name))


def _missing_narrative(filing: Filing, cases: Sequence[CaseResult]) -> Iterator[Finding]:
    memorandum, place = filing.rule.memorandum, Location(filing.source, column="narrative")
    for section in unwritten(filing, memorandum.sections.values(), cases):
        message = f'The required section "{section.title}" has not been written.'
        remedy = Remedy(Action.WRITE_SECTION, section.name, section.prompt)
        severity = section.missing or "note"
        yield Finding("narrative-missing", severity, message, place, None, section.citation or None, remedy)
    if disclosures := unwritten(filing, memorandum.disclosures.values(), cases):
        remedy = Remedy(Action.WRITE_DISCLOSURES, listing([section.name for section in disclosures]))
        message, citation = "Professional disclosures are missing.", "Actuarial Standard of Practice No. 41"
        yield Finding("disclosure-missing", "note", message, place, None, citation, remedy)


def _missing_signatory(filing: Filing) -> Iterator[Finding]:
    signatory = filing.rule.memorandum.signatory
    if signatory is not None and (absent := listing(absent_details(filing))):
        message = f"The actuary must be identified in full. Not given: {absent}."
        place, remedy = Location(filing.source, column="actuary"), Remedy(Action.IDENTIFY_ACTUARY, absent)
        yield Finding(
            "signatory-missing", signatory.missing, message, place, None, signatory.citation, remedy
        )
