"""The objection letter: what a regulator sends to the filer about one filing."""

from collections.abc import Iterator, Sequence
from datetime import date

from ratefiling.documents.review.objections import (
    READING_DOUBTS,
    Objection,
    coverage,
    objections,
    reading_doubts,
)
from ratefiling.documents.review.reviewer_file import Addressee, ReviewerFile, Signer
from ratefiling.filing.model import Filing
from ratefiling.formatting import long_date
from ratefiling.phrases import capitalized, counted, listing
from ratefiling.render.blocks import (
    Block,
    Document,
    Group,
    Heading,
    ItemList,
    KeyValues,
    Paragraph,
    RunningText,
    Signature,
    Span,
    Text,
)
from ratefiling.review.model import FilingReview

_TOGETHER = "In addition to the objections above for this case: "


def objection_letter(review: FilingReview, filing: Filing, details: ReviewerFile) -> Document:
    """A detail that neither the reviewer's file nor the filing gives is a marked gap."""
    recipient, signer = details.recipient(review.path), details.reviewer
    addressee = recipient.addressee or _filer(filing)
    company = filing.company.name or addressee.company
    tracking = recipient.tracking_number or filing.tracking_number
    raised = [each for each in objections(review) if each.finding.severity != "note"]
    # A question about the filing as a whole comes after the objections to its cases.
    raised.sort(key=lambda each: not each.case and each.finding.severity != "error")
    doubts = reading_doubts(review)
    blocks: tuple[Block, ...] = (
        Paragraph(_lines(Span(signer.department, "strong") if signer.department else _gap("department"))),
        *([Paragraph(_lines(*signer.address), "prose")] if signer.address else []),
        Paragraph(_date(details.date, "date of the letter")),
        Paragraph(_address(addressee, company), "prose"),
        KeyValues(tuple(_reference(filing, company, tracking))),
        Paragraph(("Dear ", addressee.name or "Sir or Madam", ":")),
        Paragraph(_opening(review, filing, raised, details.due)),
        *(block for number in range(1, len(raised) + 1) for block in _objection(number, raised)),
        Heading("Scope of this review"),
        Paragraph(" ".join(coverage(review))),
        *((Paragraph(READING_DOUBTS), ItemList(tuple(doubts))) if doubts else ()),
        Paragraph(" ".join(_limits(raised))),
        Group(tuple(_closing(signer, bool(raised), details.due))),
    )
    kind = "Objection letter" if raised else "Review letter"
    return Document(
        title=": ".join(filter(None, (kind, company))),
        author=signer.name,
        running=RunningText(company, ", ".join(filter(None, (kind, tracking))), signer.department),
        opening=blocks,
    )


def _gap(detail: str) -> Span:
    return Span(f"{detail} not given", "gap")


def _date(day: date | None, detail: str) -> str | Span:
    return long_date(day) if day else _gap(detail)


def _lines(*lines: str | Span) -> Text:
    return tuple(part for line in filter(None, lines) for part in ("\n", line))[1:]


def _filer(filing: Filing) -> Addressee:
    """The actuary who is responsible for the filing, at the company that made it."""
    actuary, company = filing.actuary, filing.company
    return Addressee(name=actuary.name, title=actuary.title, company=company.name, address=(company.address,))


def _address(addressee: Addressee, company: str) -> Text:
    street: list[str | Span] = list(filter(None, addressee.address)) or [_gap("address")]
    name = addressee.name or _gap("addressee")
    return _lines(name, addressee.title, addressee.company or company or _gap("company"), *street)


def _reference(filing: Filing, company: str, tracking: str) -> Iterator[tuple[str, Text]]:
    yield "Re", ": ".join(filter(None, (filing.rule.title, filing.subject)))
    naic = f" (NAIC {filing.company.naic})" if filing.company.naic else ""
    yield "Company", (company or _gap("company"), naic)
    yield "Tracking number", tracking or _gap("tracking number")
    if filing.forms:
        yield "Forms", filing.forms
    if filing.effective_date:
        yield "Effective date", long_date(filing.effective_date)


def _opening(review: FilingReview, filing: Filing, raised: Sequence[Objection], due: date | None) -> Text:
    reviewed = f"We have reviewed this filing under {filing.rule.citation}"
    if not raised and review.nothing_checked:
        return f"{reviewed}, but tested no proposed rate and compared no figure, and reach no conclusion."
    if not raised:
        return f"{reviewed}, to the extent described below, and have no objection within that scope."
    which = "it" if len(raised) == 1 else "each one"
    return (
        f"{reviewed} and have {counted(len(raised), 'objection')}. Please respond to {which} by ",
        Span(long_date(due), "strong") if due else _gap("due date"),
        ".",
    )


def _objection(number: int, raised: Sequence[Objection]) -> Iterator[Block]:
    objection = raised[number - 1]
    finding, discrepancy = objection.finding, objection.discrepancy
    parts: list[tuple[str, str]] = [("Authority", finding.citation or ""), ("Location", objection.place)]
    if discrepancy is None:
        parts += [("Finding", objection.statement), ("Likely cause", _earlier_discrepancies(number, raised))]
    else:
        parts += [
            ("Finding", f"{discrepancy.statement} {discrepancy.calculation}".strip()),
            ("Likely cause", discrepancy.diagnosis or "We could not identify one."),
            ("Effect", _TOGETHER * discrepancy.cumulative + capitalized(discrepancy.effect)),
        ]
    parts += [("Basis", " ".join(objection.caveats)), ("Request", objection.response)]
    table = KeyValues(tuple(each for each in parts if each[1]))
    yield Group((Heading(f"Objection {number}. {objection.subject}"), table))


def _earlier_discrepancies(number: int, raised: Sequence[Objection]) -> str:
    """A requirement may be missed only because of the case's own wrong figures, which come just before it."""
    objection, first = raised[number - 1], number
    while first > 1 and raised[first - 2].case == objection.case:
        first -= 1
    numbers = [str(each) for each in range(first, number) if raised[each - 1].discrepancy]
    finding = objection.finding
    if not (numbers and finding.line and (finding.category, finding.severity) == ("requirement", "error")):
        return ""
    return f"This may result from objection{'s' * (len(numbers) > 1)} {listing(numbers)}."


def _limits(raised: Sequence[Objection]) -> Iterator[str]:
    if any(each.discrepancy and each.discrepancy.diagnosis for each in raised):
        yield "A likely cause is a calculation that reproduces your figure, and may not be the one you used."
    if quoted := list(
        dict.fromkeys(each.finding.citation or "" for each in raised if each.status == "excerpt")
    ):
        yield f"For {'; '.join(quoted)}, we relied on the regulation as quoted in another source."
    yield "This letter is not an approval of the filing, and further review may raise other questions."


def _closing(signer: Signer, objected: bool, due: date | None) -> Iterator[Block]:
    contact = " or ".join(filter(None, (signer.phone, signer.email)))
    questions = f"Please direct any questions to me{f' at {contact}' * bool(contact)}."
    response = (
        "Your response is due by ",
        _date(due, "due date"),
        ". Refer to each objection by its number. ",
    )
    yield Paragraph((*(response if objected else ()), questions))
    lines = (signer.name or _gap("reviewer"), signer.title, signer.department)
    yield Signature(tuple(filter(None, lines)), "Sincerely,")
