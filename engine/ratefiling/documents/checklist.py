"""The preparer's checklist: all that is addressed to whoever prepares a filing, and is kept off its pages."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ratefiling.documents.memorandum.method import decisive_sources
from ratefiling.documents.memorandum.narrative import stated
from ratefiling.documents.memorandum.request import case_request, overall_impact
from ratefiling.documents.memorandum.wording import case_names
from ratefiling.findings import Finding, Severity
from ratefiling.phrases import capitalized, counted, listing
from ratefiling.remedies import Action
from ratefiling.render.blocks import (
    Block,
    Document,
    ItemList,
    KeyValues,
    ListItem,
    Paragraph,
    RunningText,
    Section,
    Span,
)
from ratefiling.rules.catalog import in_force
from ratefiling.rules.model import STATUS_MEANINGS
from ratefiling.version import __version__
from ratefiling.worksheet.coverage import UnmadeTest
from ratefiling.worksheet.labels import in_a_sentence, line_number
from ratefiling.worksheet.results import Result
from ratefiling.worksheet.sources import Cited

_TITLE = "Preparer’s checklist"
# Each of these findings is also a gap, which says more.
_MARKED_AS_GAPS = (Action.WRITE_SECTION, Action.WRITE_DISCLOSURES, Action.IDENTIFY_ACTUARY)


@dataclass(frozen=True, slots=True)
class Item:
    """One open item. `source` follows `text` in small type, and `details` go beneath."""

    text: str
    source: str = ""
    details: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Part:
    """`tally` counts the items in the short form. `closing` follows them."""

    title: str
    tally: str
    items: tuple[Item, ...]
    opening: str = ""
    closing: str = ""


@dataclass(frozen=True, slots=True)
class Checklist:
    """`parts` are in order of urgency. `particulars` identify the filing and its rule."""

    heading: str
    subject: str
    particulars: tuple[tuple[str, str], ...]
    parts: tuple[Part, ...]

    @property
    def short_form(self) -> str:
        tallies = [part.tally for part in self.parts if part.items]
        return f"Before you file: {'; '.join(tallies)}." if tallies else "The checklist has no open item."

    def document(self) -> Document:
        parts = (part for part in self.parts if part.items or part.closing)
        return Document(
            title=f"{_TITLE}: {self.heading}",
            running=RunningText(_TITLE, "Not for filing", self.heading),
            kicker=f"{_TITLE} (not for filing)",
            heading=self.heading,
            subject=self.subject,
            opening=(KeyValues(self.particulars), Paragraph(self.short_form, "lead")),
            sections=tuple(
                Section(f"part-{n}", str(n), part.title, tuple(_blocks(part)))
                for n, part in enumerate(parts, 1)
            ),
        )


def _blocks(part: Part) -> Iterator[Block]:
    def entry(item: Item) -> ListItem:
        source = (" ", Span(f"({item.source})", "citation")) if item.source else ()
        return ListItem(
            (item.text, *source), tuple(Paragraph(each, "compact") for each in item.details if each)
        )

    if part.items and part.opening:
        yield Paragraph(part.opening, keep_with="next")
    if part.items:
        yield ItemList(tuple(map(entry, part.items)))
    if part.closing:
        yield Paragraph(part.closing, "footnote")


def preparers_checklist(
    result: Result, gaps: Mapping[str, str] | None, unfiled: Iterable[Finding], warnings: Sequence[str]
) -> Checklist:
    """`gaps` has the advice on each of the pages' gaps, and is None for a document that marks none.

    `unfiled` are the findings on reading the studies, and `warnings` say what the documents leave out.
    """
    rule, found = result.rule, _findings(result, unfiled, gaps is not None)
    unfilled = [Item(capitalized(text), details=(advice,)) for text, advice in (gaps or {}).items()]
    warned = [*found["warning"], *map(Item, warnings)]
    not_covered = list(map(Item, rule.memorandum.not_covered))
    dates = f", in force {in_force(rule)}" if rule.in_force_from or rule.in_force_until else ""
    origin = "" if rule.bundled else ", which is not one that comes with the program"
    particulars = {
        "Filing": result.filing.source,
        "Company": result.filing.company.name,
        "Rule": f"{rule.id}, version {rule.version}{dates}{origin}",
        "SHA-256": rule.sha256,
        "Program": f"ratefiling {__version__}",
    }

    def part(
        title: str, noun: str, items: Iterable[Item], opening: str = "", plural: str | None = None
    ) -> Part:
        listed = tuple(items)
        return Part(title, counted(len(listed), noun, plural), listed, opening)

    parts = (
        part("Errors", "error", found["error"], "The memorandum is a draft until each is resolved."),
        part("Gaps", "gap", unfilled, "Each is highlighted on the pages, in brackets."),
        part("Warnings", "warning", warned),
        part("Tests not made", "test not made", _tests_not_made(result), plural="tests not made"),
        *_sources(result),
        part(
            "What the rule does not cover",
            "matter not covered",
            not_covered,
            "Nothing here was calculated or tested. Address each one that applies.",
            "matters not covered",
        ),
        part("Reminders", "reminder", _reminders(result)),
        part("Notes", "note", found["note"]),
    )
    shown = tuple((label, text) for label, text in particulars.items() if text)
    return Checklist(rule.title, result.filing.subject, shown, parts)


def _findings(result: Result, unfiled: Iterable[Finding], has_gaps: bool) -> dict[Severity, list[Item]]:
    """A message that several cases share is listed once, at the place of the first."""
    groups: dict[tuple[Severity, str, str], tuple[Finding, dict[str, None]]] = {}
    named = [("", (*result.findings, *unfiled)), *((case.case, case.findings) for case in result.cases)]
    for name, each in ((name, each) for name, findings in named for each in findings):
        if each.severity == "error" or not (
            has_gaps and each.remedy and each.remedy.action in _MARKED_AS_GAPS
        ):
            place = "" if name else str(each.location)
            groups.setdefault((each.severity, each.code, each.message + place), (each, {}))[1][name] = None
    found: dict[Severity, list[Item]] = {"error": [], "warning": [], "note": []}
    for finding, names in groups.values():
        source = "; ".join(str(each) for each in (finding.code, finding.citation, finding.location) if each)
        advice = finding.remedy.worded("terminal") if finding.remedy else ""
        details = (advice, _applies_to(list(filter(None, names)), result))
        found[finding.severity].append(Item(finding.statement, source, details))
    return found


def _applies_to(names: Sequence[str], result: Result) -> str:
    if not names or len(result.cases) == 1:
        return ""
    is_all = len(names) == len(result.cases)
    return f"Applies to {'every case' if is_all else case_names(names, len(result.cases)).rstrip('.')}."


def _tests_not_made(result: Result) -> Iterator[Item]:
    tests: dict[UnmadeTest, list[str]] = {}
    for case in result.cases:
        for test in case.tests_not_made:
            tests.setdefault(test, []).append(case.case)
    for test, names in tests.items():
        advice = f"To have it made, give {listing(test.inputs)}." * bool(test.inputs)
        yield Item(str(test), test.citation, (advice, _applies_to(names, result)))


def _sources(result: Result) -> Iterator[Part]:
    decisive = decisive_sources(result)
    others = [each for each in result.sources if each not in decisive and each.source.status != "text"]
    read = dict.fromkeys(each.source.citation for each in result.sources if each.source.status == "text")
    first, second = tuple(_by_source(result, decisive)), tuple(_by_source(result, others))
    yield Part(
        "Sources that decide a result",
        f"{counted(len(first), 'decisive source')} to confirm",
        first,
        "Confirm each against the current regulation. The memorandum states the interpretation applied, and "
        "not how well it is known. To tell the department what you checked, add narrative.sources.",
    )
    yield Part(
        "Other sources to confirm",
        f"{counted(len(second), 'other source' if first else 'source')} to confirm",
        second,
        "These were not read in the current text of the regulation. Confirm each against it.",
        f"Recorded as {STATUS_MEANINGS['text']}, which may since have been amended: {'; '.join(read)}."
        * bool(read),
    )


def _by_source(result: Result, sources: Sequence[Cited]) -> Iterator[Item]:
    """The least certain first. Whatever shares a citation, a status and a note is listed once."""
    for status, meaning in reversed(STATUS_MEANINGS.items()):
        groups: dict[tuple[str, str], dict[str, None]] = {}
        for each in (each for each in sources if each.source.status == status):
            item = f" ({line_number(result.rule.all_lines[each.name])})" if each.origin == "line" else ""
            groups.setdefault((each.source.citation, each.source.note), {})[each.label + item] = None
        for (citation, note), labels in groups.items():
            yield Item("; ".join(labels), citation, (f"{status.capitalize()}: {meaning}. {note}".strip(),))


def _reminders(result: Result) -> Iterator[Item]:
    rule = result.rule
    for request in rule.rate_requests:
        requests = (case_request(case, request) for case in result.cases)
        if names := [
            each.case.case for each in requests if each.requested is not None and not each.is_proposed
        ]:
            calculated = in_a_sentence(rule.lines[request.result].label, rule)
            text = f"Nothing is proposed, so the memorandum requests the {calculated}."
            advice = f"To request another, give {request.proposed}." * (request.proposed in rule.inputs)
            yield Item(text, details=(advice, _applies_to(names, result)))
    if rule.rate_requests and overall_impact(rule, result.cases) is None:
        yield Item(
            "The first page gives no overall impact, which needs every case's current rate and premium.",
            details=("Give them, and check that the rule names them under memorandum.requests.",),
        )
    for statement in rule.memorandum.statements:
        blocks = () if statement.filed else stated(result, statement)
        if texts := tuple(str(each.text) for each in blocks if isinstance(each, Paragraph)):
            yield Item(statement.title, statement.citation, texts)
