"""A filing's memorandum and cover letter, with its studies, its own exhibits and a firm's letterhead."""

import html
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ratefiling.documents.comparison import comparison_exhibits
from ratefiling.documents.filed import filed_findings, is_filed
from ratefiling.documents.memorandum.attachments import attachments_of
from ratefiling.documents.memorandum.content import memorandum_document
from ratefiling.documents.memorandum.cover_letter import cover_letter
from ratefiling.documents.memorandum.experience import data_exhibits
from ratefiling.documents.memorandum.letterhead import (
    firm_styles,
    logo_address,
    may_restyle_tables,
    render_with_blocks,
)
from ratefiling.documents.memorandum.method import table_exhibits
from ratefiling.documents.memorandum.own_exhibits import Enclosure, own_exhibits, with_enclosures
from ratefiling.documents.memorandum.results import case_exhibits
from ratefiling.documents.memorandum.worksheets import worksheet_exhibits
from ratefiling.documents.preparation import preparation_exhibits
from ratefiling.documents.schedule import schedule_exhibits
from ratefiling.filing.model import Actuary, Company, Filing
from ratefiling.findings import Finding, Warn
from ratefiling.formatting import long_date
from ratefiling.progress import step, track
from ratefiling.render.blocks import Document, Exhibit, Slot, gaps_in, walk
from ratefiling.render.formats import document_bytes
from ratefiling.render.html import render
from ratefiling.render.pdf import pdf_bytes
from ratefiling.worksheet.results import Result

_TEMPLATE = "memorandum/memorandum.html"
_GAP = re.compile(r'<span class="gap">\[(.*?)\]</span>', re.DOTALL)
# In the order in which they are numbered. Each gives no exhibit for a filing that it does not concern.
_EXHIBITS: tuple[Callable[[Result], Iterable[Exhibit]], ...] = (
    case_exhibits,
    schedule_exhibits,
    data_exhibits,
    preparation_exhibits,
    worksheet_exhibits,
    table_exhibits,
    comparison_exhibits,
)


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


@dataclass(frozen=True)
class Composed:
    """A document of a filing. Where `firm_blocks` names some, it takes only those of the firm's template."""

    result: Result
    document: Document
    firm_blocks: tuple[str, ...]

    @cached_property
    def page(self) -> str:
        """The HTML, with the firm's letterhead and without its fonts. Raises `InputError` on a bad one."""
        return _page(self.result, self.document, self.firm_blocks)

    @property
    def gaps(self) -> dict[str, str]:
        return self.gaps_as("html")

    def gaps_as(self, format: str) -> dict[str, str]:
        """What is still to be supplied, with any advice. Except in Word, a template may change it."""
        own = {each.text: each.advice for each in gaps_in(self.document)}
        if format == "docx" or self.result.filing.letterhead.template is None:
            return own
        return {text: own.get(text, "") for text in map(html.unescape, _GAP.findall(self.page))}

    def written(self, format: str, warn: Warn, renderer: str | None) -> bytes:
        return document_bytes(self.document, format, None if format == "docx" else self.page, warn, renderer)


@dataclass(frozen=True)
class Memorandum(Composed):
    """`enclosures` are the actuary's own PDFs. `unfiled` has the notes on reading the studies' tables."""

    enclosures: tuple[Enclosure, ...]
    unfiled: tuple[Finding, ...]

    def pdf(
        self,
        attach: bool = True,
        warn: Warn = lambda message: None,
        renderer: str | None = None,
    ) -> bytes:
        """With its inputs and results when `attach`. `warn` is told of anything left out."""
        enclosed = sum(each.pages for each in self.enclosures)
        attachments = attachments_of(self.result, self.page, warn, enclosed) if attach else ()
        house_styles = not may_restyle_tables(self.result.filing.letterhead, self.page)
        content = pdf_bytes(self.page, attachments, warn, renderer, house_styles)
        return with_enclosures(content, self.enclosures) if self.enclosures else content

    def cover_letter(self) -> Composed:
        return Composed(self.result, cover_letter(self.result, self.document), ("letterhead", "styles"))


@step("Composing the memorandum")
def compose(result: Result, exhibits: Sequence[Exhibit] = ()) -> Memorandum:
    """The studies and the actuary's own exhibits follow `exhibits`. Raises `InputError` on an invalid one."""
    logo = logo_address(result.require_valid().filing.letterhead.logo)
    studies, unfiled = _studies(result.filing)
    own, enclosures = own_exhibits(result)
    supporting = (each for of_result in track(_EXHIBITS, "Exhibits composed") for each in of_result(result))
    document = memorandum_document(result, (*supporting, *exhibits, *studies, *own), logo)
    return Memorandum(result, document, (), tuple(enclosures), tuple(unfiled))


def _page(result: Result, document: Document, only: Sequence[str]) -> str:
    filing, rule = result.filing, result.rule
    memo = Memo(
        title=rule.memorandum.title,
        subject=filing.subject,
        company=filing.company,
        actuary=filing.actuary,
        date=long_date(filing.memorandum_date) if filing.memorandum_date else "",
        effective_date=long_date(filing.effective_date) if filing.effective_date else "",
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
