"""A review's findings in a regulator's words, for the review report and the objection letter."""

from collections.abc import Iterator
from dataclasses import dataclass

from ratefiling.codes import Category
from ratefiling.documents.filed import filed_statement
from ratefiling.filing.companions import base_name
from ratefiling.filing.options import ReadOptions
from ratefiling.findings import INPUT_INVALID, Finding, Location
from ratefiling.phrases import capitalized, counted, listing
from ratefiling.review.model import CaseReview, Discrepancy, FilingReview
from ratefiling.rules.dependencies import relied_on
from ratefiling.rules.model import STATUS_MEANINGS, Line, Rule, Status
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.sources import cited
from ratefiling.worksheet.workings import as_words

# Which of a rule's declarations a finding cites, when it names no requirement or line.
_CITED: dict[Category, str] = {"experience": "period", "rule": "parameter"}
# Where a value comes from when it is given on the command line or in Python, and not in the filer's files.
_REVIEWERS_OWN = ("--set", "argument")
_RESPONSES: dict[Category, str] = {
    "invalid": "Correct the data and submit it again.",
    "reading": "Confirm how the data is to be read, or submit it again.",
    "experience": "Explain the experience, or correct it.",
    "rule": "Provide the authority for this departure, or apply the rule as written.",
    "gap": "Provide the missing information.",
    "submission": "Correct this figure and those that depend on it, or provide the calculation behind it.",
    "verification": "Provide the memorandum as it was originally prepared, and explain the difference.",
}
_MOST_DOUBTS = 20
_REVISE = "Revise the filing to meet this requirement, or demonstrate that it does."
_EXPLAIN = "Provide support for this, or revise the filing."

READING_DOUBTS = "Some of the data was not read, or had to be interpreted:"
STATUS_WORDS: dict[Status, str] = {
    "excerpt": "the regulation as quoted in another source",
    "inferred": "an interpretation, where the available text is silent or ambiguous",
    "unconfirmed": "not confirmed in any source",
}


@dataclass(frozen=True, slots=True)
class Objection:
    """A finding as the filer will read it. A note has the same parts, but asks for no response.

    `status` is that of the cited source, if it was not read in the regulation itself. `caveats` say what
    else the objection rests on: an unconfirmed source, or a value that the reviewer supplied.
    """

    finding: Finding
    case: str
    subject: str
    statement: str
    discrepancy: Discrepancy | None
    response: str
    status: Status | None
    caveats: tuple[str, ...]
    place: str

    @property
    def sentences(self) -> tuple[str, ...]:
        found = self.discrepancy.sentences() if self.discrepancy else (self.statement,)
        return (*found, *self.caveats)


def objections(review: FilingReview) -> Iterator[Objection]:
    """In the filing's order, with its notes. A finding for the preparer is left out unless it fails."""
    rule = review.filing.rule if review.filing else None
    for case, finding in review.all_findings():
        if _is_for_preparer(finding) and not review.fails(finding):
            continue
        line = _line(rule, case, finding)
        name = case.name if case else ""
        about = [name or "The filing", *([f"{line.label} (line {line.item})"] if line else [])]
        status = _status(rule, finding) if rule else None
        yield Objection(
            finding,
            name,
            ": ".join(about),
            filed_statement(finding, rule, case.result if case else None) if rule else finding.statement,
            case.discrepancy_behind(finding) if case else None,
            "" if finding.severity == "note" else _response(finding),
            status,
            tuple(_caveats(case, finding, status, review.options)) if finding.severity != "note" else (),
            _place(finding),
        )


def _line(rule: Rule | None, case: CaseReview | None, finding: Finding) -> Line | None:
    """A figure submitted for one year has a line of its own, with the year in its label."""
    if case and finding.line and finding.line in case.comparisons:
        return case.comparisons[finding.line].line
    return rule.all_lines.get(finding.line or "") if rule else None


def _is_for_preparer(finding: Finding) -> bool:
    """How a file was read, or a gap that the rule does not require to be filled."""
    return finding.category == "reading" or (finding.category == "gap" and finding.severity == "note")


def _response(finding: Finding) -> str:
    asked = finding.remedy.worded("regulator") if finding.remedy else ""
    return asked or _RESPONSES.get(finding.category, _REVISE if finding.severity == "error" else _EXPLAIN)


def _place(finding: Finding) -> str:
    """Only an input that cannot be used needs its cell named. The reviewer's folders are never named."""
    place = finding.location
    if place is None or (finding.citation and finding.code != INPUT_INVALID):
        return ""
    if place.file in _REVIEWERS_OWN:
        return "A value supplied by the reviewer"
    return str(Location(base_name(place.file), place.row, place.column, place.cell, place.unit))


def _status(rule: Rule, finding: Finding) -> Status | None:
    """The status of what the finding cites: the weakest, where that may be one of several things."""
    if finding.category == "source":
        return "unconfirmed"
    alike = [each for each in cited(rule) if each.source.citation == finding.citation]
    sources = (
        [each for each in alike if (each.origin, each.name) == ("requirement", finding.code)]
        or [each for each in alike if (each.origin, each.name) == ("line", finding.line)]
        or [each for each in alike if each.origin == _CITED.get(finding.category)]
    )
    status = max((each.source.status for each in sources), key=list(STATUS_MEANINGS).index, default=None)
    return None if status == "text" else status


def _caveats(
    case: CaseReview | None, finding: Finding, status: Status | None, options: ReadOptions
) -> Iterator[str]:
    unconfirmed, supplied, mapped = [], [], []
    if case is not None and case.result.valid:
        evaluator = case.result.evaluator
        reads = _relied_on(evaluator.rule, finding, _line(evaluator.rule, case, finding))
        unconfirmed = [
            f'"{each.label}"'
            for each in case.result.sources
            if each.source.status == "unconfirmed"
            and (each.origin, each.name) in reads
            and evaluator.may_hold(each.source.decisive_when)
        ]
        supplied = [text for name, text in _supplied(case).items() if ("input", name) in reads]
        mapped = [text for name, text in _mapped(evaluator.rule, options).items() if ("input", name) in reads]
    if unconfirmed or status == "unconfirmed":
        what = listing(unconfirmed) or "a requirement"
        yield f"This objection rests on {what}, which has not been confirmed against the current regulation."
    elif status == "inferred":
        yield "This objection rests on an interpretation, where the available text is silent or ambiguous."
    if supplied:
        yield f"It uses {listing(supplied)}, which the reviewer supplied."
    if mapped:
        yield f"The reviewer read {listing(mapped)}."


def _relied_on(rule: Rule, finding: Finding, line: Line | None) -> set[tuple[str, str]]:
    tests = [each.when for each in (*rule.requirements, *rule.screens) if each.code == finding.code]
    formulas = [*tests, line.when, line.formula] if line else tests
    return {("line", finding.line or ""), *relied_on(rule, *formulas)}


def _supplied(case: CaseReview) -> dict[str, str]:
    """The case's inputs that are not from the filer's own files, each in words."""
    given, inputs = case.result.evaluator.case, case.result.evaluator.rule.inputs
    values = {**{name: years[-1] for name, years in given.yearly.items()}, **given.values}
    return {
        name: f'{format_figure(inputs[name], values[name])} for "{inputs[name].label}"'
        for name, place in given.locations.items()
        if place.file in _REVIEWERS_OWN and name in values and name in inputs
    }


def _mapped(rule: Rule, options: ReadOptions) -> dict[str, str]:
    """The headers that the reviewer assigned, each in words, by the name that it was assigned to."""
    labels = {name: each.label for name, each in rule.inputs.items()}
    labels |= {f"submitted_{name}": f"{line.label}, as submitted" for name, line in rule.lines.items()}
    return {
        name: f'"{header}" as "{labels.get(name) or capitalized(as_words(name))}"'
        for name, header in options.columns.items()
    }


def _reviewers_choices(review: FilingReview) -> Iterator[str]:
    """Whatever shaped the review and did not come from the filer."""
    filing, options = review.filing, review.options
    if filing is None:
        return
    if filing.bare:
        yield f"The reviewer selected {filing.rule.citation} as the rule to apply."
    if options.sheet:
        yield f'The reviewer chose the sheet "{options.sheet}".'
    if options.where:
        yield f"The reviewer kept only the rows where {listing([each.in_words for each in options.where])}."
    if mapped := _mapped(filing.rule, options):
        yield f"The reviewer read {listing(list(mapped.values()))}."
    yield from review.reading
    if supplied := dict.fromkeys(text for case in review.cases for text in _supplied(case).values()):
        yield f"The reviewer supplied {listing(list(supplied))}."


def coverage(review: FilingReview) -> Iterator[str]:
    """What the review recalculated, tested and compared, and what it could not."""
    calculated = sum(case.result.valid for case in review.cases)
    if not calculated:
        yield "No case could be recalculated, so no figure or rate was checked."
        yield from _reviewers_choices(review)
        return
    total = len(review.cases)
    cases = counted(total, "case") if calculated == total else f"{calculated:,} of the {total:,} cases"
    yield f"The review recalculated {cases} from the data provided, which was not audited."
    if calculated < total:
        yield "The rest could not be recalculated, and nothing in them was checked."
    yield review.scope
    yield from review.not_tested
    yield from _reviewers_choices(review)


def reading_doubts(review: FilingReview) -> list[str]:
    """What was left unread or had to be assumed. It limits the review, although it is no objection."""
    doubts = [
        ": ".join(filter(None, (_place(finding), finding.statement)))
        for _, finding in review.all_findings()
        if (finding.category, finding.severity) == ("reading", "warning") and not review.fails(finding)
    ]
    spare = len(doubts) - _MOST_DOUBTS
    return doubts if spare <= 1 else [*doubts[:_MOST_DOUBTS], f"There are {spare:,} more."]
