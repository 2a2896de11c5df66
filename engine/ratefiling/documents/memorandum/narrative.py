"""The memorandum's prose: the actuary's own words, the rule's statements, disclosures and certification."""

from collections.abc import Collection, Iterable, Iterator

from ratefiling.documents.memorandum.quoting import narrative_blocks
from ratefiling.documents.memorandum.wording import Links, case_names, gap, grouped, overridden_labels
from ratefiling.filing.model import Filing
from ratefiling.formatting import long_date
from ratefiling.phrases import capitalized, uncapitalized
from ratefiling.remedies import Action, Remedy
from ratefiling.render.blocks import Block, Definition, Heading, ItemList, Paragraph, Signature, Span, Text
from ratefiling.render.html import prose
from ratefiling.rules.model import Section, Statement
from ratefiling.tables.spelling import key
from ratefiling.worksheet.filing_findings import absent_details, cases_where, is_required
from ratefiling.worksheet.results import Result
from ratefiling.worksheet.workings import as_words

PURPOSE = "purpose"
CERTIFICATION = "certification"
SOURCES = "sources"
# In characters. With their headings and the signature, these fill about two thirds of a page.
_SHORT_DISCLOSURES = 1_800


def purpose(result: Result) -> tuple[Block, ...]:
    return _written(result, result.rule.sections[PURPOSE])


def required_items(result: Result, ordered: Collection[str]) -> Iterator[Block]:
    """The sections and statements that the jurisdiction requires, and the optional ones in `ordered`."""
    declared = result.rule.memorandum
    items: list[Section | Statement] = [*_required(declared.sections.values())]
    items += [each for each in declared.sections.values() if each.missing is None and each.name in ordered]
    items += [each for each in declared.statements if each.filed and not each.first_page]
    places = {name: place for place, name in enumerate(declared.order)}
    for item in sorted(items, key=lambda each: places.get(each.name, len(places))):
        blocks = _written(result, item) if isinstance(item, Section) else stated(result, item)
        if blocks:
            yield from (Heading(item.title, note=item.citation), *blocks)


def conclusions(result: Result) -> Iterator[Block]:
    """What the rule states with the request, such as that its tests are met."""
    for statement in result.rule.memorandum.statements:
        if statement.filed and statement.first_page:
            yield from stated(result, statement)


def discussion(result: Result, ordered: Collection[str]) -> Iterator[Block]:
    """The rule's optional sections but for those in `ordered`, and any that the actuary adds."""
    rule = result.rule
    for section in rule.sections.values():
        is_elsewhere = section.missing is not None or section.name in (PURPOSE, CERTIFICATION, *ordered)
        if not is_elsewhere and (blocks := _written(result, section)):
            yield from (Heading(section.title, note=section.citation), *blocks)
    for name, text in result.filing.narrative.items():
        if name not in rule.sections and key(name) not in (CERTIFICATION, SOURCES):
            yield from (Heading(capitalized(as_words(name).strip())), *narrative_blocks(result, text))
    for name in result.filing.unreviewed:
        if name not in rule.sections and key(name) != CERTIFICATION:
            title = capitalized(as_words(name).strip())
            yield from (Heading(title), _unreviewed(name, title))


def _unreviewed(name: str, title: str) -> Paragraph:
    advice = f"Review narrative.{name}, which was carried forward, and remove its mark."
    return Paragraph(gap(f"{uncapitalized(title)} to be reviewed", advice, f"narrative.{name}"))


def disclosures(result: Result, links: Links) -> Iterator[Block]:
    rule, filing = result.rule, result.filing
    credibility = " and 25 (section 4.1)" * any(rule.memorandum.standard.parts)
    standards = f"Standard{'s' * bool(credibility)} of Practice 41 (section 4){credibility}"
    yield Paragraph(f"These disclosures are made under Actuarial {standards}.", keep_with="next")
    responsible = (*actuary_name(filing), ". The memorandum is dated ", memorandum_date(filing), ".")
    yield Definition("Responsible actuary", (Paragraph(responsible),))
    for section in _required(rule.memorandum.disclosures.values()):
        if blocks := _written(result, section):
            yield Definition(section.title, blocks)
    term = "Credibility procedure" if credibility else "Method"
    yield Definition(term, (Paragraph(tuple(_procedure(result, links))),))


def has_short_disclosures(result: Result) -> bool:
    """Whether they can share a page with the certification, which would otherwise stand nearly alone."""
    declared, written = result.rule.memorandum, result.filing.narrative
    texts = [written.get(name, "") for name in (*declared.disclosures, CERTIFICATION)]
    return len("".join((*texts, *declared.certification))) <= _SHORT_DISCLOSURES


def _procedure(result: Result, links: Links) -> Iterator[str | Span]:
    declared = result.rule.memorandum
    if declared.prescribed:
        yield f"It is prescribed by {declared.standard_citation}. It is "
    else:
        yield "It is the actuary’s choice, and is not prescribed by law. It is "
    yield from ("described in ", links["method"], " and applied in ", links["worksheet"], ".")
    if overridden := overridden_labels(result):
        yield f" The filing departs from the rule’s value for: {overridden}."


def certification(result: Result) -> Iterator[Block]:
    """The rule's statements, then the actuary's. The program makes none of its own."""
    declared, rule = result.rule.memorandum, result.rule
    if statements := declared.certification:
        yield ItemList(statements, "numbers") if len(statements) > 1 else Paragraph(statements[0])
        if declared.certification_citation:
            yield Paragraph(Span(declared.certification_citation, "citation"))
    own = _written(result, rule.sections[CERTIFICATION]) if CERTIFICATION in rule.sections else ()
    yield from (own := own or narrative_blocks(result, reserved_text(result, CERTIFICATION)))
    if not own and CERTIFICATION in map(key, result.filing.unreviewed):
        yield _unreviewed(CERTIFICATION, "Certification")
    elif not statements and not own:
        advice = "The rule prescribes no wording. Add narrative.certification: state what you certify."
        yield Paragraph(gap("certification to be supplied", advice, f"narrative.{CERTIFICATION}"))


def signature(result: Result, closing: str = "") -> Signature:
    filing, actuary = result.filing, result.filing.actuary
    details = (actuary.title, actuary.employer, actuary.address, actuary.phone, actuary.email)
    absent = [detail for detail in absent_details(filing) if detail != "name"]
    gaps = (
        gap(f"{detail} not given", f"Under actuary, add {detail}.", f"actuary.{detail}") for detail in absent
    )
    lines: list[Text] = [actuary_name(filing), *filter(None, details), *gaps]
    return Signature(tuple(lines), closing)


def actuary_name(filing: Filing) -> tuple[str | Span, ...]:
    name, designations = filing.actuary.name, filing.actuary.designations
    return name or gap(
        "actuary not given", "Under actuary, add name.", "actuary.name"
    ), f", {designations}" * bool(designations)


def memorandum_date(filing: Filing) -> str | Span:
    day = filing.memorandum_date
    return long_date(day) if day else gap("date not given", "Add date to the filing.", "date")


def reserved_text(result: Result, reserved: str) -> str:
    """The narrative under a key that has a fixed place, unless the rule has a section of that name."""
    narrative, sections = result.filing.narrative, result.rule.sections
    return "\n\n".join(
        text for name, text in narrative.items() if key(name) == reserved and name not in sections
    )


def _required(sections: Iterable[Section]) -> list[Section]:
    return [
        each for each in sections if each.name not in (PURPOSE, CERTIFICATION) and each.missing is not None
    ]


def _written(result: Result, section: Section) -> tuple[Block, ...]:
    """The section's text or, if it is required and has none, a gap."""
    if section.name in result.filing.unreviewed:
        return (_unreviewed(section.name, section.title),)
    blocks = narrative_blocks(result, result.filing.narrative.get(section.name, ""))
    if blocks or not is_required(section, result.cases):
        return blocks
    advice = Remedy(Action.WRITE_SECTION, section.name, section.prompt).worded("terminal")
    source = f" ({section.citation})" * bool(section.citation)
    text = f"{uncapitalized(section.title)} to be supplied"
    return (Paragraph(gap(text, advice + source, f"narrative.{section.name}")),)


def stated(result: Result, statement: Statement) -> tuple[Block, ...]:
    """Wording that holds only for some cases, or gives each its own figures, names the cases."""
    total, blocks = len(result.cases), list[Block]()
    cases = cases_where(statement.when, result.cases)
    for text, group in grouped(cases, lambda case: case.evaluator.say(statement.text)).items():
        names = case_names([case.case for case in group], total)
        blocks += prose(text if len(group) == total else f"{names}: {text}")
    return tuple(blocks)
