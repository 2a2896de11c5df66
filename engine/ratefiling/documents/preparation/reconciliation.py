"""From the totals of the company's data to the figures used: rows left out, derivations and restatement."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ratefiling.documents.preparation.footing import Amount, Item, Section, footed
from ratefiling.documents.preparation.ledger import (
    TAKEN,
    Entry,
    Ledger,
    balance_headings,
    exact_sum,
    term_heading,
    total_before_restating,
    total_used,
)
from ratefiling.filing.preparation import Charged, Derivation, RowTotals
from ratefiling.formatting import long_date, year_span
from ratefiling.phrases import capitalized, counted, listing, uncapitalized
from ratefiling.render.blocks import Block, Heading, Paragraph
from ratefiling.rules.model import Input

# A longer table is given for all cases together. The workbook has every case and account.
_MOST_ROWS = 120


def reconciliation_blocks(ledger: Ledger) -> Iterator[Block]:
    preparation = ledger.preparation
    if not (preparation.rolled_up or preparation.reconciliation.left_out or ledger.restated):
        return
    yield Paragraph(_introduction(ledger))
    yield from _rows_used(ledger)
    if ledger.flows:
        yield from _figures_used(ledger)


def _introduction(ledger: Ledger) -> str:
    preparation = ledger.preparation
    totals = preparation.reconciliation
    used = f"of which {totals.used.rows:,}" if totals.left_out else "all of which"
    used += " was" if totals.used.rows == 1 else " were"
    text = f"The company’s data has {counted(totals.extract.rows, 'row')}, {used} used."
    years = sorted({year for case in ledger.result.cases for year in case.evaluator.case.years})
    if preparation.rolled_up and years:
        first, last = map(long_date, ledger.result.filing.period_dates(years))
        text += f" They were added up into {counted(len(years), 'year')}, from {first} through {last}."
    for each in ledger.amounts:
        if taken := TAKEN.get(preparation.rolled_up.get(each.name, "")):
            text += (
                f" The figure for {uncapitalized(each.label)} is taken {taken}, and is not added over time."
            )
    return text


def _rows_used(ledger: Ledger) -> Iterator[Block]:
    totals = ledger.preparation.reconciliation
    flows = [index for index, column in enumerate(totals.columns) if not column.balance]

    def item(label: str, part: RowTotals, sign: int) -> Item:
        return Item((label,), [sign * Fraction(part.rows), *(sign * part.amounts[index] for index in flows)])

    items = [item("Total in the company’s data", totals.extract, 1)]
    items += [item(f"Less {uncapitalized(each.description)}", each.totals, -1) for each in totals.left_out]
    amounts = [Amount("Rows", "count")]
    amounts += [Amount(totals.columns[index].header, totals.columns[index].kind) for index in flows]
    balances = [column.header for column in totals.columns if column.balance]
    note = f"Balances at a date are not added over time, so they are not shown here: {listing(balances)}."
    yield from footed([""], amounts, [Section(items, "Rows used")], "Rows used", note * bool(balances))


def _figures_used(ledger: Ledger) -> Iterator[Block]:
    entries = ledger.all_entries()
    outside = [entry for entry in entries if not ledger.in_period(entry.account.case, entry.year.year)]
    before = [total_before_restating(entries, each) for each in ledger.flows]
    items = [Item(("From the rows used",), before)]
    if ledger.restated:
        changes = [
            total_used(entries, each) - figure for each, figure in zip(ledger.flows, before, strict=True)
        ]
        items.append(
            Item(("Restatement of premium from the rates charged",), [each or None for each in changes])
        )
    if outside:
        label = "Less years outside each case’s experience period"
        items.append(Item((label,), [-total_used(outside, each) for each in ledger.flows]))
    if len(items) == 1 and not ledger.preparation.derivations:
        return
    derived = [
        uncapitalized(each.label) for each in ledger.flows if each.name in ledger.preparation.derivations
    ]
    note = f"The next exhibit derives {listing(derived)} from the rows used." * bool(derived)
    amounts = [Amount(each.label, each.kind) for each in ledger.flows]
    total = "Experience used, all cases" * (len(items) > 1)
    yield from footed([""], amounts, [Section(items, total)], "Experience used", note)


def derivation_blocks(ledger: Ledger) -> Iterator[Block]:
    for declared in ledger.amounts:
        if derivation := ledger.preparation.derivations.get(declared.name):
            yield Heading(declared.label)
            yield from _derived(ledger, declared, derivation)
        if declared in ledger.restated:
            yield Heading(f"{declared.label}, restated")
            yield from _restatement(ledger, declared)


def _derived(ledger: Ledger, declared: Input, derivation: Derivation) -> Iterator[Block]:
    name, kind, adds = declared.name, declared.kind, declared in ledger.flows
    amounts = []
    for term in derivation.terms:
        amounts += [Amount(heading, kind, adds=False) for heading in balance_headings(term)]
        amounts.append(Amount(capitalized(term_heading(term)), kind, adds, -1 if term.coefficient < 0 else 1))
    amounts.append(Amount(declared.label, kind, adds, result=True))

    def figures(entries: Sequence[Entry]) -> list[Fraction | None]:
        row: list[Fraction | None] = []
        for index, term in enumerate(derivation.terms):
            parts = [entry.year.terms[name][index] for entry in entries if name in entry.year.terms]
            if term.change:
                row.append(exact_sum(part.opening for part in parts))
                row.append(exact_sum(part.closing for part in parts))
            row.append(abs(term.coefficient) * exact_sum(part.amount for part in parts))
        return [*row, total_before_restating(entries, declared)]

    steps = [term_heading(term) for term in derivation.terms]
    steps[1:] = [uncapitalized(step) if step.startswith("Less ") else f"plus {step}" for step in steps[1:]]
    formula = ", ".join(steps).replace(" change in ", " the change in ")
    yield Paragraph(f"The figure for each year is {formula}.", keep_with="next")
    labels, items = _by_case_and_year(ledger, figures)
    yield from footed(
        labels, amounts, [Section(items, ("All cases" if labels == ["Year"] else "Total") * adds)]
    )


def _by_case_and_year(
    ledger: Ledger, figures: Callable[[Sequence[Entry]], list[Fraction | None]]
) -> tuple[list[str], list[Item]]:
    if sum(map(len, ledger.entries.values())) <= _MOST_ROWS:
        items = []
        for case, by_year in ledger.entries.items():
            items.append(Item((case,)))
            items += [Item((str(year or "All"),), figures(entries)) for year, entries in by_year.items()]
        return ["Year"], items
    years: dict[int, list[Entry]] = defaultdict(list)
    for entry in ledger.all_entries():
        years[entry.year.year or 0].append(entry)
    return ["Year, all cases"], [Item((str(year or "All"),), figures(years[year])) for year in sorted(years)]


def _restatement(ledger: Ledger, declared: Input) -> Iterator[Block]:
    yield Paragraph(
        "The premium earned at each rate is multiplied by the rate to which it is restated, and divided "
        "by the rate charged.",
        keep_with="next",
    )
    charges = list(_charges(ledger, declared))
    # From the most detail to the least: the first that is short enough is printed.
    for by_case, by_rate in ((True, True), (False, True), (False, False)):
        items = _restated_items(charges, by_case, by_rate)
        if len(items) <= _MOST_ROWS:
            break
    amounts = [Amount("Premium as earned", declared.kind), Amount("Restated premium", declared.kind)]
    if by_rate:
        amounts[1:1] = [Amount("Rate charged", "rate", adds=False), Amount("Restated to", "rate", adds=False)]
    labels = ["Case", "Years"] if by_case else ["Years, all cases"]
    unrated = by_rate and any(item.figures[1] is None for item in items)
    note = "Premium with no rate charged is not restated." * unrated
    yield from footed(labels, amounts, [Section(items, "Total")], note=note)


class _Charge(NamedTuple):
    """A case's premium at one rate in one year."""

    case: str
    year: int | None
    charged: Charged
    reference: Fraction | None


def _charges(ledger: Ledger, declared: Input) -> Iterator[_Charge]:
    name = declared.name
    for case, years in ledger.entries.items():
        for year, entries in years.items():
            premiums = defaultdict(list)
            for _, record in entries:
                for each in record.charged.get(name) or [Charged(None, record.used.get(name, Fraction()))]:
                    premiums[each.rate].append(each.premium)
            for rate, parts in premiums.items():
                reference = entries[0].account.reference_rates.get(name)
                yield _Charge(case, year, Charged(rate, exact_sum(parts)), reference)


def _restated_items(charges: Sequence[_Charge], by_case: bool, by_rate: bool) -> list[Item]:
    groups = defaultdict(list)
    for case, year, charged, reference in charges:
        rates: tuple[Fraction | None, ...] = (charged.rate, reference) if by_rate else ()
        key = (case * by_case, rates, None if by_rate else year)
        groups[key].append((year, charged.premium, charged.restated(reference)))
    items, previous = [], None
    for (case, rates, _), parts in groups.items():
        years, premiums, results = zip(*parts, strict=True)
        span = year_span(tuple(sorted(filter(None, set(years))))) or "All"
        labels = (case * (case != previous), span) if by_case else (span,)
        items.append(Item(labels, [exact_sum(premiums), *rates, exact_sum(results)]))
        previous = case
    return items
