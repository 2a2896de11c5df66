"""A filing's memorandum and cover letter, with its studies, its own exhibits and a firm's letterhead."""

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date

from ratefiling.documents.filed import filed_findings, is_filed
from ratefiling.documents.memorandum.attachments import attachments_of
from ratefiling.documents.memorandum.content import memorandum_document
from ratefiling.documents.memorandum.cover_letter import cover_letter
from ratefiling.documents.memorandum.exhibits import supporting_exhibits
from ratefiling.documents.memorandum.letterhead import firm_styles, logo_address, render_with_blocks
from ratefiling.documents.memorandum.own_exhibits import Enclosure, own_exhibits, with_enclosures
from ratefiling.filing.model import Actuary, Company, Filing
from ratefiling.findings import Finding
from ratefiling.formatting import long_date
from ratefiling.render.blocks import Document, Exhibit, Slot, Span, walk
from ratefiling.render.html import render
from ratefiling.render.pdf import pdf_bytes
from ratefiling.worksheet.results import Result

_TEMPLATE = "memorandum/memorandum.html"
_GAP = re.compile(r'<span class="gap">\[(.*?)\]</span>', re.DOTALL)


@dataclass(frozen=True, slots=True)
class RuleIdentity:
    id: str
    version: str
    title: str
    citation: str


@dataclass(frozen=True, slots=True)
class Memo:
    """A firm's template is given this as `memo`, so it holds only text: nothing in it leads to a file."""

    title: str
    subject: str
    company: Company
    actuary: Actuary
    date: str
    effective_date: str
    draft: bool
    rule: RuleIdentity


@dataclass(frozen=True, slots=True)
class Composed:
    """A document, and its `page`: the HTML with the firm's letterhead, and without its fonts."""

    document: Document
    page: str

    @property
    def gaps(self) -> dict[str, str]:
        """What is still to be supplied, with any advice. One that is marked in several places counts once."""
        advice = {each.text: each.advice for each in walk(self.document) if isinstance(each, Span)}
        return {text: advice.get(text, "") for text in map(html.unescape, _GAP.findall(self.page))}


@dataclass(frozen=True, slots=True)
class Memorandum(Composed):
    """`enclosures` are the actuary's own PDFs. `unfiled` has the notes on reading the studies' tables."""

    result: Result
    enclosures: tuple[Enclosure, ...]
    unfiled: tuple[Finding, ...]

    def pdf(
        self,
        attach: bool = True,
        warn: Callable[[str], None] = lambda message: None,
        renderer: str | None = None,
    ) -> bytes:
        """With its inputs and results when `attach`. `warn` is told of anything left out."""
        enclosed = sum(each.pages for each in self.enclosures)
        attachments = attachments_of(self.result, self.page, warn, enclosed) if attach else ()
        letterhead = self.result.filing.letterhead
        house_styles = not (letterhead.stylesheet or letterhead.template)
        content = pdf_bytes(self.page, attachments, warn, renderer, house_styles)
        return with_enclosures(content, self.enclosures) if self.enclosures else content

    def cover_letter(self) -> Composed:
        letter = cover_letter(self.result, self.document)
        return Composed(letter, _page(self.result, letter, only=("letterhead", "styles")))


def compose(result: Result, exhibits: Sequence[Exhibit] = ()) -> Memorandum:
    """The studies and the actuary's own exhibits follow `exhibits`. Raises `InputError` on an invalid one."""
    logo = logo_address(result.require_valid().filing.letterhead.logo)
    studies, unfiled = _studies(result.filing)
    own, enclosures = own_exhibits(result)
    document = memorandum_document(result, (*supporting_exhibits(result), *exhibits, *studies, *own), logo)
    return Memorandum(document, _page(result, document), result, tuple(enclosures), tuple(unfiled))


def _page(result: Result, document: Document, only: Sequence[str] = ()) -> str:
    filing, rule = result.filing, result.rule
    memo = Memo(
        title=rule.memorandum.title,
        subject=filing.subject,
        company=filing.company,
        actuary=filing.actuary,
        date=_date(filing.memorandum_date),
        effective_date=_date(filing.effective_date),
        draft=bool(document.running.stamp),
        rule=RuleIdentity(rule.id, rule.version, rule.title, rule.citation),
    )
    context = {
        "document": document,
        "slots": {each.name: each.blocks for each in walk(document) if isinstance(each, Slot)},
        "memo": memo,
        "logo": document.logo,
        "firm_styles": firm_styles(filing.letterhead.stylesheet),
    }
    if filing.letterhead.template is None:
        return str(render(_TEMPLATE, context))
    return render_with_blocks(filing.letterhead.template, _TEMPLATE, context, only)


def _date(day: date | None) -> str:
    return long_date(day) if day else ""


def _studies(filing: Filing) -> tuple[list[Exhibit], list[Finding]]:
    """Each study, recalculated, and the findings that are kept off its pages."""
    if not filing.studies:
        return [], []
    # Imported here so that a filing without studies does not load pandas and SciPy.
    from ratefiling.credibility.requests import run_requests
    from ratefiling.documents.study.exhibit import study_exhibit

    exhibits, unfiled = [], []
    for one in run_requests(filing.studies):
        findings = one.study.findings
        unfiled += [each for each in findings if not is_filed(each)]
        filed = replace(one.study, findings=filed_findings(findings))
        exhibits.append(study_exhibit(replace(one, study=filed), filed=True))
    return exhibits, unfiled
