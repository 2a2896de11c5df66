"""The record of a preparation: the reconciliation, and the accounts, each built when it is read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, overload

import numpy as np

from ratefiling.experience.amounts import Amounts, Array
from ratefiling.experience.cells import Columns
from ratefiling.experience.formulas import Derived, Summand, names_in
from ratefiling.experience.instructions import Extract, column_names
from ratefiling.experience.ledger import Ledger
from ratefiling.experience.restating import restate
from ratefiling.experience.roll_up import InputRows, Rates, Total, row_weights
from ratefiling.filing.preparation import (
    Account,
    AccountYear,
    Cause,
    Charged,
    Derivation,
    LeftOut,
    Reconciliation,
    RowTotals,
    SourceColumn,
    Term,
    TermAmount,
)
from ratefiling.formatting import Value
from ratefiling.rules.model import RollUp
from ratefiling.tables.table import DataTable


class Membership(NamedTuple):
    """A case's accounts, and what the case settles for them."""

    case: str
    accounts: Sequence[int]
    labels: Mapping[str, Value]
    ways: Mapping[str, RollUp]
    reference_rates: Mapping[str, Fraction]


def derivation(derived: Derived, table: DataTable) -> Derivation:
    def term(summand: Summand) -> Term:
        part = derived.balances.get(summand.name or "", summand)
        label = table.columns[part.name].header if part.name else part.text
        return Term(summand.coefficient, label, change=part is not summand)

    return Derivation(derived.text, tuple(map(term, derived.summands)))


@dataclass(frozen=True, eq=False)
class LedgerAccounts(Sequence[Account]):
    ledger: Ledger
    inputs: Mapping[str, InputRows]
    totals: Mapping[str, Total]
    rates: Rates | None
    cases: Sequence[Membership]

    @cached_property
    def _members(self) -> list[tuple[int, Membership]]:
        return [(account, case) for case in self.cases for account in case.accounts]

    @cached_property
    def _rows(self) -> tuple[Array, Array]:
        """The rows in order of slot, and where each slot begins among them."""
        order = np.argsort(self.ledger.slot, kind="stable")
        return order, np.searchsorted(self.ledger.slot[order], np.arange(self.ledger.slots + 1))

    @cached_property
    def _closes_year(self) -> Array:
        """The rows of each series' last period in a year."""
        step, firsts = self.ledger.steps
        same_year = self.ledger.continues[1:] & (np.diff(self.ledger.year[firsts]) == 0)
        return ~np.append(same_year, False)[step]

    @cached_property
    def _weights(self) -> dict[RollUp, Amounts | int]:
        return {how: row_weights(self.ledger, how) for rows in self.inputs.values() for how in rows.ways}

    def __len__(self) -> int:
        return len(self._members)

    @overload
    def __getitem__(self, index: int) -> Account: ...

    @overload
    def __getitem__(self, index: slice) -> Sequence[Account]: ...

    def __getitem__(self, index: int | slice) -> Account | Sequence[Account]:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        account, case = self._members[index]
        label, (order, starts) = self.ledger.labels[account], self._rows
        slots = enumerate(self.ledger.years, account * len(self.ledger.years))
        years = tuple(
            self._year(year, slot, rows, case)
            for slot, year in slots
            if len(rows := order[starts[slot] : starts[slot + 1]])
        )
        return Account(
            label.account or label.case or case.case, case.case, case.labels, years, case.reference_rates
        )

    def _year(self, year: int | None, slot: int, rows: Array, case: Membership) -> AccountYear:
        columns = self.ledger.columns
        figures, terms, charged = {}, {}, {}
        for name, total in self.totals.items():
            if not total.filled[slot]:
                continue
            figures[name] = total.ways[case.ways[name]].value(slot)
            weight = self._weights[case.ways[name]]
            weight = weight if isinstance(weight, int) else weight[rows]
            amounts = []
            for each in self.inputs[name].summands:
                amount = _weighted(each.amounts[rows], weight).total()
                closing = each.balance[rows].where(self._closes_year[rows]).total() if each.balance else None
                amounts.append(TermAmount(amount, None if closing is None else closing - amount, closing))
            if amounts:
                terms[name] = tuple(amounts)
            if self.rates is not None and name in case.reference_rates:
                premium, codes = _weighted(self.inputs[name].amounts[rows], weight), self.rates.codes[rows]
                distinct = dict.fromkeys(codes.tolist())
                parts = (
                    [premium.where(codes == code).total() for code in distinct]
                    if len(distinct) > 1
                    else [figures[name]]
                )
                charged[name] = tuple(map(Charged, map(self.rates.rates.__getitem__, distinct), parts))
        used = figures | {name: restate(parts, case.reference_rates[name]) for name, parts in charged.items()}
        numbers = tuple(map(columns.table.grid.row_number, columns.indexes[rows].tolist()))
        return AccountYear(year, numbers, figures, used, terms, charged)


def _weighted(amounts: Amounts, weight: Amounts | int) -> Amounts:
    return amounts if isinstance(weight, int) and weight == 1 else amounts * weight


def reconcile(
    columns: Columns,
    extract: Extract,
    left_out: Sequence[tuple[Cause, str, Array]] = (),
) -> Reconciliation:
    """`left_out` has a cause, its description and its rows, among those that the filters kept.

    A cell that is not a number counts as zero. It can only be in a row that is left out.
    """
    rule, table = columns.rule, columns.table
    formulas = extract.derived.values()
    balances = {
        name for each in formulas for part in each.balances.values() for name in names_in(part.expression)
    }
    balances |= {name for name, how in {**extract.roll_up, **rule.experience.roll_up}.items() if how != "sum"}
    read = {name for each in formulas for name in column_names(each)}
    by_index = {
        column.index: name
        for name, column in table.columns.items()
        if column.wanted.number_kind and (column.wanted.additive or name in read)
    }
    names = [by_index[index] for index in sorted(by_index)]

    def totals(rows: Array) -> RowTotals:
        return RowTotals(
            int(rows.sum()), tuple(columns.figures(n).amounts.where(rows).total() for n in names)
        )

    used = np.ones(columns.count, bool)
    whole, steps = totals(used), []
    if table.left_out:
        amounts = tuple(columns.read(name, np.array(table.left_out)).amounts.total() for name in names)
        description = f"Rows other than those where {' and '.join(each.in_words for each in table.filters)}"
        steps.append(LeftOut("filter", description, RowTotals(len(table.left_out), amounts)))
        sums = tuple(map(Fraction.__add__, whole.amounts, amounts))
        whole = RowTotals(whole.rows + len(table.left_out), sums)
    for cause, description, rows in left_out:
        if (used & rows).any():
            steps.append(LeftOut(cause, description, totals(used & rows)))
            used &= ~rows
    sources = tuple(
        SourceColumn(column.header, column.wanted.number_kind or "number", name in balances)
        for name, column in zip(names, map(table.columns.__getitem__, names), strict=True)
    )
    return Reconciliation(sources, whole, tuple(steps), totals(used))
