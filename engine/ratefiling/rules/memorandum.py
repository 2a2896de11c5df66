"""The `memorandum` part of a rule, checked against the rule's names."""

from functools import cache

from ratefiling import bundled
from ratefiling.files.validation import validate
from ratefiling.findings import InputError
from ratefiling.formatting import WORD_KINDS
from ratefiling.formula.tree import Type
from ratefiling.phrases import uncapitalized
from ratefiling.rules import model, parts
from ratefiling.rules.credibility import per_case_lines
from ratefiling.rules.schema.files import DisclosuresFile, RuleFile
from ratefiling.rules.schema.memorandum import (
    ChartEntry,
    MemorandumEntry,
    RequestEntry,
    SectionEntry,
    SignatoryEntry,
    StandardEntry,
    StatementEntry,
)
from ratefiling.rules.scope import Scope

_SIGNATORY_DETAILS = ("name", "designations", "title", "employer", "address", "phone", "email")
_HERE = "memorandum"


def build_memorandum(scope: Scope, rule: RuleFile, standard: model.Standard | None) -> model.Memorandum:
    entry = rule.memorandum
    result = entry.result or next(reversed(per_case_lines(rule.lines)), "")
    figures = [name for name, ref in scope.names.items() if not ref.type.yearly and ref.origin != "parameter"]
    numbers = [name for name, declared in rule.inputs.items() if declared.type not in WORD_KINDS]
    scope.check_name(result or None, per_case_lines(rule.lines), "a line", _HERE, "result")
    for name in entry.summary:
        scope.check_name(name, figures, "a line or a per-case input", _HERE, "summary")
    for name in entry.yearly:
        scope.check_name(name, per_case_lines(rule.lines), "a line", _HERE, "yearly")
    amounts = [name for name, line in rule.lines.items() if line.per_year and line.show == "money"]
    scope.check_name(entry.earned_premium, amounts, "a yearly line of money", _HERE, "earned_premium")
    for varied in (*entry.sensitivity.volume, *entry.sensitivity.claims):
        scope.check_name(varied, numbers, "an input that is a number", _HERE, "sensitivity")
    for name in entry.plan:
        scope.check_name(name, figures, "a line or a per-case input", _HERE, "plan")
    for name in entry.order:
        scope.check_name(name, [*entry.sections, *entry.statements], "a section or statement", _HERE, "order")
    requests = entry.requests or _usual_request(scope, rule, result)
    citation = standard.source.citation if standard else rule.cite
    chart = standard.chart if standard else None
    return model.Memorandum(
        title=entry.title,
        addressee=entry.addressee,
        requests=tuple(_request(scope, n, each) for n, each in enumerate(requests)),
        plan=entry.plan,
        order=entry.order,
        interpretations=tuple(_interpretation(scope, n, rule) for n in range(len(entry.interpretations))),
        result=result,
        summary=entry.summary or (result,),
        yearly=entry.yearly,
        earned_premium=entry.earned_premium,
        outcomes=_outcomes(scope, entry, result, rule.lines[result].label if result in rule.lines else ""),
        standard=_standard_wording(scope, entry.standard, standard),
        standard_citation=entry.standard.cite if entry.standard else citation,
        prescribed=all(each.prescribed for each in (standard, entry.standard) if each),
        chart=_chart(scope, entry.chart, figures) if entry.chart else chart,
        volume=entry.sensitivity.volume,
        claims=entry.sensitivity.claims,
        statements=tuple(_statement(scope, name, each) for name, each in entry.statements.items()),
        sections={name: _section(scope, name, each) for name, each in entry.sections.items()},
        disclosures={name: each for name, each in _disclosures().items() if name not in entry.sections},
        signatory=_signatory(scope, entry.signatory) if entry.signatory else None,
        certification=entry.certification.statements,
        certification_citation=entry.certification.cite,
        not_covered=entry.not_covered,
    )


def _standard_wording(
    scope: Scope, entry: StandardEntry | None, standard: model.Standard | None
) -> model.Wording:
    """The description that follows from the declared standard, then what the rule adds to it."""
    added = scope.wording(entry.text if entry else "", _HERE, "standard", "text", parameters_only=True)
    if standard is None:
        return added
    return model.Wording((*standard.description.parts, " ", *added.parts)) if entry else standard.description


def _outcomes(scope: Scope, entry: MemorandumEntry, result: str, label: str) -> tuple[model.Outcome, ...]:
    if not entry.outcomes and result in scope.names and scope.names[result].type.base == "boolean":
        # The label may be a verb, a noun or a question, so it is quoted.
        sentence = model.Wording(('has the result "', scope.names[result], f'" for the test "{label}"'))
        return (model.Outcome("computed", None, sentence),)
    if not entry.outcomes:
        figure = (scope.names[result],) if result in scope.names else ()
        sentence = model.Wording((f"gives {uncapitalized(label)} ", *figure))
        return (model.Outcome("computed", None, sentence),)
    scope.check_alternatives([each.when for each in entry.outcomes], "outcome", _HERE, "outcomes")
    outcomes = []
    for position, outcome in enumerate(entry.outcomes):
        path = (_HERE, "outcomes", position)
        when = scope.condition(outcome.when, *path, "when")
        outcomes.append(
            model.Outcome(outcome.label, when, scope.wording(outcome.sentence, *path, "sentence"))
        )
    return tuple(outcomes)


def _chart(scope: Scope, entry: ChartEntry, figures: list[str]) -> model.Chart:
    lines = [name for name, ref in scope.names.items() if ref.origin == "line" and ref.type == Type("number")]
    scope.check_name(entry.x, lines, "a line that is a number", _HERE, "chart", "x")
    scope.check_name(entry.y, lines, "a line that is a number", _HERE, "chart", "y")
    for name in entry.by:
        scope.check_name(name, figures, "a line or a per-case input", _HERE, "chart", "by")
    until = scope.formula(entry.until, "number", _HERE, "chart", "until")
    return model.Chart(entry.title, entry.x, entry.y, until, entry.by)


def _statement(scope: Scope, name: str, entry: StatementEntry) -> model.Statement:
    path = (_HERE, "statements", name)
    text = scope.wording(entry.text, *path, "text")
    when = scope.condition(entry.when, *path, "when")
    return model.Statement(name, entry.title, text, when, entry.cite, entry.filed, entry.first_page)


def _usual_request(scope: Scope, rule: RuleFile, result: str) -> tuple[RequestEntry, ...]:
    """For a rule that declares none: its result and, if that is a rate, the figures with the usual names."""
    numbers = {name: ref.type.yearly for name, ref in scope.names.items() if ref.type.base == "number"}
    if result not in rule.lines or numbers.get(result, True):
        return ()
    if rule.lines[result].show != "rate":
        return (RequestEntry(result=result),)
    current = tuple(name for name in ("current_rate", "prima_facie_rate") if numbers.get(name) is False)
    proposed = "proposed_rate" if numbers.get("proposed_rate") is False else None
    premium = "last(earned_premium)" if numbers.get("earned_premium") else None
    return (RequestEntry(result=result, proposed=proposed, current=current, premium=premium),)


def _request(scope: Scope, position: int, entry: RequestEntry) -> model.RateRequest:
    path = (_HERE, "requests", position)
    numbers = {n: ref for n, ref in scope.names.items() if ref.type.base == "number" and not ref.type.yearly}
    lines = [name for name, reference in numbers.items() if reference.origin == "line"]
    scope.check_name(entry.result, lines, "a line that is a number", *path, "result")
    scope.check_name(entry.proposed, numbers, "a number that a case has one of", *path, "proposed")
    for name in entry.current:
        scope.check_name(name, numbers, "a number that a case has one of", *path, "current")
    if entry.is_change and entry.current:
        scope.report("A change has no current rate. Remove current, or is_change.", *path, "current")
    premium = None if entry.premium is None else scope.formula(entry.premium, "number", *path, "premium")
    return model.RateRequest(entry.result, entry.proposed, entry.current, entry.is_change, premium)


def _interpretation(scope: Scope, position: int, rule: RuleFile) -> model.Interpretation:
    entry, path = rule.memorandum.interpretations[position], (_HERE, "interpretations", position)
    known = [*rule.lines, *rule.parameters, *rule.tables, *rule.inputs, "period"]
    for name in entry.of:
        scope.check_name(name, known, "a line, parameter, table or input, or period", *path, "of")
    return model.Interpretation(entry.of, scope.wording(entry.text, *path, "text", parameters_only=True))


def _section(scope: Scope, name: str, entry: SectionEntry) -> model.Section:
    when = scope.condition(entry.when, _HERE, "sections", name, "when")
    return model.Section(name, entry.title, entry.prompt, entry.missing, when, entry.cite)


def _signatory(scope: Scope, entry: SignatoryEntry) -> model.Signatory:
    for detail in entry.details:
        scope.check_name(detail, _SIGNATORY_DETAILS, "a detail of the actuary", _HERE, "signatory", "details")
    return model.Signatory(entry.details, entry.missing, entry.cite)


@cache
def _disclosures() -> dict[str, model.Section]:
    document = parts.read_mapping(bundled.RULES / parts.PARTS / "disclosures.yaml", [])
    entry, problems = validate(DisclosuresFile, document)
    if entry is None:
        raise InputError(problems)
    scope = Scope(document, problems)
    return {name: _section(scope, name, section) for name, section in entry.sections.items()}
