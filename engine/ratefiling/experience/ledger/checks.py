"""What an actuary would check in an extract before adding it up. Each cause is reported once."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import groupby

import numpy as np

from ratefiling.experience.ledger.amounts import Amounts, Array
from ratefiling.experience.ledger.columns import MOST_LISTED, some_of
from ratefiling.experience.ledger.rows import Ledger
from ratefiling.experience.periods import Period
from ratefiling.filing.model import Case
from ratefiling.findings import Finding, invalid
from ratefiling.phrases import counted, first_few, quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import YEAR
from ratefiling.tables.similar_names import alike_names, misspellings
from ratefiling.tables.spelling import fold


def repeats(ledger: Ledger) -> Iterator[Finding]:
    """Without `extract`, an account has one row a year."""
    columns, (step, firsts) = ledger.columns, ledger.steps
    repeated = np.flatnonzero(firsts[step] != np.arange(columns.count))
    if len(repeated):
        first, rows = int(firsts[step[repeated[0]]]), counted(len(repeated), "row repeats", "rows repeat")
        message = (
            f"{rows} an account's year. {ledger.name(first)} is already on row {columns.listed([first])}."
        )
        yield invalid(message, columns.locate(repeated[0], YEAR), Remedy(Action.ADD_UP_ROWS))
    elif len(short := np.flatnonzero(ledger.last - ledger.first < 11)) and ledger.years != [None]:
        message = f"{quoted(str(ledger.period(short[0])))} is part of a year."
        yield invalid(message, columns.locate(short[0], YEAR), Remedy(Action.ADD_UP_ROWS))


def duplicates(ledger: Ledger) -> Iterator[Finding]:
    columns, step = ledger.columns, ledger.steps[0]
    grid, header = columns.table.grid, columns.table.header
    shared = np.flatnonzero((np.bincount(step)[step] > 1) & (ledger.used | ledger.opening))
    rows = columns.indexes[shared].tolist()
    indexes = sorted({*header.unused, *(column.index for column in header.columns.values())})
    seen: dict[tuple[str, ...], int] = {}
    pairs = [
        (position, first)
        for position, cells in zip(
            shared.tolist(), zip(*(grid.column(i, rows) for i in indexes), strict=True), strict=True
        )
        if (first := seen.setdefault(cells, position)) != position
    ]
    if pairs:
        later = [position for position, _ in pairs]
        others = f" In all, {len(later):,} rows repeat another: {columns.listed(later)}." * (len(later) > 1)
        message = (
            f"This row is the same as row {columns.listed([pairs[0][1]])}, and both were counted.{others}"
        )
        advice = edit("Delete any that was exported twice.")
        yield Finding("rows-duplicated", "warning", message, columns.locate(later[0]), remedy=advice)


def overlaps(ledger: Ledger, has_balances: bool) -> Iterator[Finding]:
    """A year's row beside its quarters may be their total. Balances at two grains cannot be added at all."""
    columns, (step, firsts) = ledger.columns, ledger.steps
    before = np.where(ledger.continues, np.roll(ledger.last[firsts], 1), -1)[step]
    rows = np.flatnonzero((ledger.first <= before) | (ledger.first != ledger.first[firsts][step]))
    if len(rows):
        message = (
            f"{ledger.name(rows[0])} has a row for {ledger.period(rows[0])} that overlaps another of its "
            f"periods. In all, {counted(len(rows), 'row does', 'rows do')}."
        )
        place, advice = columns.locate(rows[0], YEAR), edit("Remove any row that totals others.")
        if has_balances:
            yield invalid(message, place, advice)
        else:
            yield Finding("periods-overlap", "warning", f"{message} All were counted.", place, remedy=advice)
    if ledger.daily and has_balances:
        message = "A month has several dates, so its balances and counts in force cannot be added up."
        yield invalid(message, columns.locate(0, YEAR), edit("Give each row its month, quarter or year."))


def alike_accounts(ledger: Ledger) -> Iterator[Finding]:
    """Names so alike, with no period in common, that a change of spelling may have split an account."""
    firsts = ledger.steps[1]
    months = np.unique(ledger.last[firsts], return_inverse=True)[1]
    held = Amounts.of([Fraction(2**month) for month in range(int(months.max()) + 1)])[months]
    periods = held.totals(ledger.account[firsts], len(ledger.labels)).units.tolist()
    names = [label.account or label.case for label in ledger.labels]
    pairs = [(a, b) for a, b in alike_names(names, periods).items() if names[a] != names[b]]
    if pairs:
        named = [
            f"{quoted(names[later])} and {quoted(names[earlier])}" for later, earlier in pairs[:MOST_LISTED]
        ]
        message = (
            f"These names are alike and share no period, and were kept apart: {some_of(named, len(pairs))}."
        )
        place = ledger.columns.locate(int(np.argmax(ledger.account == pairs[0][0])))
        yield Finding(
            "case-names-alike", "warning", message, place, remedy=edit("If they are one, spell them alike.")
        )


def alike_classes(ledger: Ledger, cases: Sequence[Case]) -> Iterator[Finding]:
    """A class or a plan that is spelled two ways is two, each with its own balances, cases and totals."""
    rule, table = ledger.columns.rule, ledger.columns.table
    for name in rule.experience.class_inputs:
        if rule.inputs[name].kind != "text":
            continue
        rows = ledger.columns.values(name).rows if name in table.columns else ()
        stated = [(case.values.get(name), case.locations.get(name)) for case in cases]
        stated += [(row.values.get(name), table.locate(row.index, name)) for row in rows]
        spellings = list({fold(str(text)): (str(text), place) for text, place in stated if text}.values())
        for later, earlier in list(misspellings([text for text, _ in spellings]).items())[:MOST_LISTED]:
            text, place = spellings[later]
            message = f"{quoted(text)} and {quoted(spellings[earlier][0])} are alike, and were kept apart."
            advice = edit("If they are one, spell them alike.")
            yield Finding("case-names-alike", "warning", message, place, remedy=advice)


def missing_periods(ledger: Ledger) -> Iterator[Finding]:
    """Months that the whole extract lacks, and then gaps in an account or a case."""
    columns, firsts = ledger.columns, ledger.steps[1]
    start, end = ledger.covered[0].first, ledger.covered[-1].last
    spans = np.unique((ledger.first * 2**16 + ledger.last)[ledger.used]).tolist()
    present = {month for span in spans for month in range(span >> 16, span % 2**16 + 1)}
    runs = [list(run) for has, run in groupby(range(start, end + 1), present.__contains__) if not has]
    absent = [Period(run[0], run[-1]) for run in runs]
    advice = edit("Add the rows, with zeros where there was no business.")
    if absent:
        message = f"The extract has no rows for {first_few(list(map(str, absent)), MOST_LISTED)}."
        place = columns.table.locate(columns.table.header.row, YEAR)
        yield Finding("periods-missing", "warning", message, place, remedy=advice)
    if ledger.daily:
        return
    first, last = ledger.first[firsts], ledger.last[firsts]
    gaps = [(firsts, np.maximum(np.roll(last, 1) + 1, start), first - 1, ledger.continues)]
    if not any(label.account for label in ledger.labels):
        # Accounts come and go, but a case that begins or ends within a year has only part of that year.
        year = np.array(ledger.covered)[np.maximum(ledger.year[firsts], 0)]
        gaps.append((firsts, year[:, 0], first - 1, ~ledger.continues))
        gaps.append((firsts, last + 1, year[:, 1], ~np.append(ledger.continues[1:], False)))
    found = [
        (int(rows[at]), gap)
        for rows, since, until, applies in gaps
        for at in np.flatnonzero(applies & (since <= until) & ledger.used[rows])
        if (gap := Period(int(since[at]), int(until[at]))) not in absent
    ]
    if found:
        named = [f"{ledger.name(position)} for {gap}" for position, gap in found[:MOST_LISTED]]
        message = f"There are no rows of {some_of(named, len(found))}. Those periods count as zero."
        yield Finding("periods-missing", "warning", message, columns.locate(found[0][0], YEAR), remedy=advice)


def partial_years(ledger: Ledger) -> Iterator[Finding]:
    table = ledger.columns.table
    for year, covered in zip(ledger.years, ledger.covered, strict=True):
        if year is not None and covered.months < 12:
            message = (
                f"The extract covers only {counted(covered.months, 'month')} of {year} ({covered}), which "
                "counts as a year of experience."
            )
            place = table.locate(table.header.row, YEAR)
            yield Finding("year-partial", "warning", message, place, remedy=Remedy(Action.COMPLETE_YEAR))


def stopped(ledger: Ledger, balances: Mapping[str, Amounts]) -> Iterator[Finding]:
    """Accounts whose last row, before the extract ends, still has a balance or a count in force."""
    step, firsts = ledger.steps
    ends_early = ~np.append(ledger.continues[1:], False) & (ledger.last[firsts] < ledger.covered[-1].last)
    ends_early &= (ledger.used | ledger.opening)[firsts]
    outstanding: dict[str, Array] = {
        label: ends_early & (rows.totals(step, len(firsts)).units != 0) for label, rows in balances.items()
    }
    if labels := [quoted(label) for label, found in outstanding.items() if found.any()]:
        rows = firsts[np.any(list(outstanding.values()), axis=0)]
        named = [f"{ledger.name(row)} after {ledger.period(row)}" for row in rows[:MOST_LISTED]]
        message = (
            f"Rows stop with a balance outstanding under {first_few(labels, MOST_LISTED)}: "
            f"{some_of(named, len(rows))}. No later change in that balance was counted."
        )
        advice = edit("Add the missing rows, or a closing row with a balance of zero.")
        yield Finding(
            "balance-outstanding", "warning", message, ledger.columns.locate(rows[0]), remedy=advice
        )
