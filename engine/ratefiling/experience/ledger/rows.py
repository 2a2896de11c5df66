"""Each row of an extract placed in its account, its period and its experience year."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ratefiling import limits
from ratefiling.experience.instructions import PERIOD_PART, Extract
from ratefiling.experience.ledger.amounts import Array, coded, combined
from ratefiling.experience.ledger.columns import MOST_LISTED, Columns, agreement
from ratefiling.experience.periods import Period, experience_year, periods_of_dates, read_period, year_period
from ratefiling.filing.columns import ACCOUNT, CASE, ColumnMap, has_accounts
from ratefiling.findings import Finding, InputError
from ratefiling.phrases import first_few, quoted
from ratefiling.remedies import edit
from ratefiling.rules.model import PROJECTED, YEAR
from ratefiling.tables.grid import cell_fault
from ratefiling.tables.spelling import fold, is_ditto, key, tidy


class Label(NamedTuple):
    """What the table calls an account, and its case. Either may be empty."""

    account: str
    case: str


@dataclass(frozen=True, eq=False)
class Ledger:
    """Each array has an item for each row. An account is one name in one case and one class.

    A `series` is the rows whose balances follow one another: an account's, apart by any input that routes
    its figures. `first` and `last` are the months of a row's period. `opening` rows give balances only, and
    `used` rows fall in the `years`. `covered` has the part of each of those that the extract covers.
    The first `actual_years` are not projected.
    A table without periods has the one year None. `daily` rows are dated within their months.
    """

    columns: Columns
    labels: list[Label]
    account: Array
    series: Array
    first: Array
    last: Array
    year: Array
    years: list[int | None]
    actual_years: int
    covered: list[Period]
    opening: Array
    used: Array
    daily: bool
    findings: tuple[Finding, ...]

    @cached_property
    def slot(self) -> Array:
        """A number for each account and year, or -1 for a row that is not used."""
        return np.where(self.used, self.account * len(self.years) + self.year, -1)

    @property
    def slots(self) -> int:
        return len(self.labels) * len(self.years)

    @cached_property
    def steps(self) -> tuple[Array, Array]:
        """A number for each series and period, in order of time within a series, and each one's first row."""
        keys = self.series * 2**16 + self.last
        _, firsts, step = np.unique(keys, return_index=True, return_inverse=True)
        return step, firsts

    @cached_property
    def continues(self) -> Array:
        """For each step, whether the one before it is of the same series."""
        return np.asarray(np.diff(self.series[self.steps[1]], prepend=-1) == 0)

    def name(self, position: int) -> str:
        """The account of a row, with its class where the name is in several."""
        label, declared = self.labels[self.account[position]], self.columns.rule.experience.accounts
        name = quoted(label.account or label.case) if any(label) else "The extract"
        if declared is None or self._label_counts[label] == 1:
            return name
        table = self.columns.table
        parts = [tidy(cell) for each in declared.by if (cell := table.cell(table.rows[position], each))]
        return f"{name} in {quoted(', '.join(parts))}" if parts else name

    @cached_property
    def _label_counts(self) -> Counter[Label]:
        return Counter(self.labels)

    def period(self, position: int) -> Period:
        return Period(int(self.first[position]), int(self.last[position]))


def read_ledger(columns: Columns, column_map: ColumnMap, extract: Extract) -> Ledger:
    """Raises InputError when any row cannot be placed."""
    rule, table, end_month = columns.rule, columns.table, extract.year_end[0]
    findings: list[Finding] = []
    labels, account = _accounts(columns, column_map, findings)
    routes = [columns.values(name).codes for name in rule.experience.routes if name in table.columns]
    series = combined(account, *routes)[0] if routes else account
    dated = YEAR in table.columns and any(table.cell(row, YEAR) for row in table.rows)
    has_changes = any(each.balances for each in extract.derived.values())
    if dated:
        first, last, daily = _periods(columns, end_month)
    else:
        first = last = np.zeros(columns.count, np.int64)
        daily = False
        if has_changes:
            message = "change() needs each row's period. Name its header under extract.period."
            columns.report(message, None, [0])
    columns.refuse_problems()
    opening = (last <= last[first == first.min()].max()) & has_changes
    if opening.all():
        message = "The extract has one period, which gives only the opening balances for change()."
        columns.report(message, YEAR, [0], edit("Add the periods that follow it."))
        columns.refuse_problems()
    named = experience_year(last, end_month)
    earliest, latest = int(np.min(named, where=~opening, initial=9999)), int(np.max(named))
    actual = int(np.max(named, where=~_projected(columns), initial=earliest))
    if rule.period.latest is not None:
        earliest = max(earliest, actual - rule.period.latest + 1)
    year = named - earliest
    start, end = int(first[~opening].min()), int(last.max())
    whole = [year_period(each, end_month) for each in range(earliest, latest + 1)]
    covered = [Period(max(each.first, start), min(each.last, end)) for each in whole]
    years: list[int | None] = [*range(earliest, latest + 1)] if dated else [None]
    if len(labels) * len(years) > limits.ACCOUNT_YEARS:
        message = (
            f"The extract has {len(labels):,} accounts over {len(years)} years, past the limit of "
            f"{limits.ACCOUNT_YEARS:,} account years. Check the periods, or filter the rows."
        )
        columns.report(message, None, [0])
        columns.refuse_problems()
    used = ~opening & (year >= 0)
    return Ledger(
        columns,
        labels,
        account,
        series,
        first,
        last,
        year,
        years,
        actual - earliest + 1,
        covered,
        opening,
        used,
        daily,
        (*findings,),
    )


def _projected(columns: Columns) -> Array:
    if PROJECTED not in columns.table.columns:
        return np.zeros(columns.count, bool)
    values = columns.values(PROJECTED)
    return np.isin(
        values.codes, [code for code, row in enumerate(values.rows) if row.values.get(PROJECTED) is True]
    )


def _periods(columns: Columns, end_month: int) -> tuple[Array, Array, bool]:
    table = columns.table
    cells = table.cells(YEAR)
    if PERIOD_PART in table.columns:
        headers = [key(table.columns[name].header) for name in (YEAR, PERIOD_PART)]
        # Under "Quarter", a bare 1 is not January.
        marks = ["Q" * header.startswith(("q", "calendarq")) for header in headers]
        cells = [
            " ".join(mark * part.isdigit() + part for mark, part in zip(marks, parts, strict=True))
            if all(parts)
            else ""
            for parts in zip(cells, table.cells(PERIOD_PART), strict=True)
        ]
    codes, distinct = coded(cells)
    read: dict[int, Period | date] = {}
    faults: dict[int, str] = {}
    for code, cell in enumerate(distinct):
        try:
            read[code] = read_period(cell, end_month)
        except InputError as error:
            faults[code] = str(error) if cell else "The period is blank. Enter it."
    if len(positions := np.flatnonzero(np.isin(codes, list(faults)))):
        columns.report(faults[codes[positions[0]]], YEAR, positions)
    dates = periods_of_dates({each for each in read.values() if isinstance(each, date)}, end_month)
    periods = {code: dates[each] if isinstance(each, date) else each for code, each in read.items()}
    straddling = [
        code
        for code, each in periods.items()
        if experience_year(each.first, end_month) != experience_year(each.last, end_month)
    ]
    if len(positions := np.flatnonzero(np.isin(codes, straddling))):
        message = f"The period {periods[codes[positions[0]]]} runs past the end of an experience year."
        columns.report(message, YEAR, positions, edit("Check extract.year_end, or give the rows by month."))
    months = np.array([periods.get(code, (0, 0)) for code in range(len(distinct))], np.int64)
    return months[codes, 0], months[codes, 1], len(set(dates.values())) < len(dates)


def _names(columns: Columns, name: str, findings: list[Finding]) -> tuple[Array, list[str]]:
    """Each row's code, or -1 for a blank, and the names. Letter case and spacing do not tell names apart."""
    codes, cells = coded(columns.table.cells(name))
    if faulty := [code for code, cell in enumerate(cells) if cell_fault(cell)]:
        columns.report(str(cell_fault(cells[faulty[0]])), name, np.flatnonzero(np.isin(codes, faulty)))
    places: dict[str, int] = {}
    names: list[str] = []
    meanings, alike = [-1] * len(cells), {}
    for code, cell in enumerate(map(tidy, cells)):
        if not cells[code] or is_ditto(cell):
            continue
        meanings[code] = meaning = places.setdefault(fold(cell), len(places))
        if meaning == len(names):
            names.append(cell)
        elif names[meaning] != cell:
            alike[code] = f"{quoted(cell)} and {quoted(names[meaning])}"
            names[meaning] = min(names[meaning], cell)
    if alike:
        message = f"These names were read as one: {first_few(list(alike.values()), MOST_LISTED)}."
        place = columns.locate(int(np.argmax(codes == next(iter(alike)))), name)
        findings.append(Finding("case-assumed", "warning", message, place, remedy=edit("Spell them alike.")))
    return np.array(meanings)[codes], names


def _accounts(columns: Columns, column_map: ColumnMap, findings: list[Finding]) -> tuple[list[Label], Array]:
    table = columns.table
    parts = {part: _names(columns, part, findings) for part in column_map.case_parts if part in table.columns}
    parts = {part: read for part, read in parts.items() if read[1]}
    by = [name for name in columns.rule.experience.class_inputs if name in table.columns]
    classes = {name: columns.values(name).codes for name in by}
    owner, accounts = np.zeros(columns.count, np.int64), [""]
    keys = {part: codes for part, (codes, _) in parts.items()}
    if has_accounts(columns.rule, table):
        owner, accounts = _names(columns, ACCOUNT, findings)
        columns.report("This row names no account. Enter its name.", ACCOUNT, np.flatnonzero(owner < 0))
        columns.refuse_problems()
        keys = {name: _filled_in(columns, name, codes, owner) for name, codes in (keys | classes).items()}
    elif parts:
        blank = np.all([codes < 0 for codes in keys.values()], axis=0)
        columns.report("This row names no case. Enter its name.", CASE, np.flatnonzero(blank))
    else:
        keys = {name: _filled_in(columns, name, codes, owner) for name, codes in classes.items()}
    account, firsts = combined(owner, *keys.values())
    spelled = [["" if c < 0 else names[c] for c in keys[p][firsts]] for p, (_, names) in parts.items()]
    cases = [" / ".join(filter(None, each)) for each in zip(*spelled, strict=True)] or [""] * len(firsts)
    return list(map(Label, map(accounts.__getitem__, owner[firsts].tolist()), cases)), account


def _filled_in(columns: Columns, name: str, codes: Array, owner: Array) -> Array:
    """A blank takes the value of its account's other rows, where they have only one."""
    if codes.min() >= 0:
        return codes
    firsts, differing = agreement(codes, owner, int(owner.max()) + 1)
    message = "This is blank, and the account's other rows have more than one value. Fill it in."
    columns.report(message, name, np.flatnonzero((codes < 0) & np.isin(owner, owner[differing])))
    return np.where((codes < 0) & (firsts[owner] >= 0), codes[firsts[owner]], codes)
