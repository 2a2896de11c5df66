"""What a memorandum says, in any format: its first page, its sections in order, and its exhibits."""

from collections.abc import Iterator, Sequence

from ratefiling.documents.memorandum import experience, first_page, method, narrative, results
from ratefiling.documents.memorandum.letterhead import blocks_named
from ratefiling.documents.memorandum.wording import Links
from ratefiling.formatting import long_date
from ratefiling.render.blocks import Block, Document, Exhibit, RunningText, Section, Slot, Span
from ratefiling.worksheet.results import Result

# These fill a page, so they begin one. Any other exhibit follows the last.
_ON_A_NEW_PAGE = ("worksheet",)


def memorandum_document(result: Result, exhibits: Sequence[Exhibit], logo: str = "") -> Document:
    filing, rule = result.filing, result.rule
    # A firm's `narrative` block stands for all the actuary's optional text, and `required` for none of it.
    replaced = blocks_named(filing.letterhead.template)
    ordered = () if replaced & {"narrative", "required"} else rule.memorandum.order
    required = tuple(narrative.required_items(result, ordered))
    purpose, discussion = narrative.purpose(result), tuple(narrative.discussion(result, ordered))
    if "narrative" in replaced:
        purpose, discussion = (*purpose, *discussion), ()
    has_period = result.rule.period.stated and experience.has_experience(result)
    # An empty section is left out, which changes the numbers that the others refer to.
    titles = {
        "purpose": rule.sections[narrative.PURPOSE].title,
        "required": "Required information" * bool(required),
        "experience": "Data and experience period" if has_period else "Data",
        "method": "Method",
        "discussion": "Supporting discussion" * bool(discussion),
        "results": "Results",
        "disclosures": "Reliance and disclosures",
        "certification": "Certification",
    }
    numbers = {anchor: str(n) for n, anchor in enumerate(filter(titles.get, titles), 1)}
    numbered = tuple(_numbered(exhibits))
    links: Links = {
        **{anchor: Span(f"section {number}", "link", anchor) for anchor, number in numbers.items()},
        **{each.anchor: Span(each.number, "link", each.anchor) for each in numbered},
    }
    blocks: dict[str, tuple[Block, ...]] = {
        "purpose": (Slot("narrative", purpose),),
        "required": (Slot("required", required),),
        "experience": (Slot("experience", tuple(experience.data_section(result, links))),),
        "method": tuple(method.method_section(result, links)),
        "discussion": discussion,
        "results": (
            *results.results_section(result, links),
            Slot("findings", tuple(results.unresolved_errors(result))),
        ),
        "disclosures": (Slot("disclosures", tuple(narrative.disclosures(result, links))),),
        "certification": (
            Slot("certification", tuple(narrative.certification(result))),
            Slot("signature", (narrative.signature(result),)),
        ),
    }
    whole = ("disclosures",) if narrative.has_short_disclosures(result) else ()
    request, *details = first_page.summary_blocks(result, links)
    title, company = rule.memorandum.title, filing.company.name
    stamp = "DRAFT" * any(each.severity == "error" for each in result.all_findings())
    dated = [title] * bool(company) + [long_date(day) for day in (filing.memorandum_date,) if day]
    return Document(
        title=f"{stamp}: " * bool(stamp) + ", ".join(filter(None, (f"{title}: {rule.title}", company))),
        author=filing.actuary.name,
        running=RunningText(company or title, " · ".join(dated), rule.title, stamp),
        logo=logo,
        kicker=title,
        heading=rule.title,
        subject=filing.subject,
        opening=(
            Slot("particulars", (first_page.particulars(result),)),
            *first_page.alerts(result, links),
            Slot("summary", (request, *narrative.conclusions(result), *details)),
        ),
        contents=True,
        sections=tuple(
            Section(
                each, number, titles[each], blocks[each], whole=each in whole, signed=each == "certification"
            )
            for each, number in numbers.items()
        ),
        exhibits=numbered,
    )


def _numbered(exhibits: Sequence[Exhibit]) -> Iterator[Section]:
    for number, each in enumerate(exhibits, 1):
        anchor, new_page = each.anchor or f"exhibit-{number}", number == 1 or each.anchor in _ON_A_NEW_PAGE
        yield Section(anchor, f"Exhibit {number}", each.title, each.blocks, new_page)
