"""The record of a preparation: the reconciliation, and the accounts, each built when it is read."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, overload

import numpy as np

from ratefiling.experience.adjustments import restate
from ratefiling.experience.formulas import Derived, Summand, names_in
from ratefiling.experience.instructions import Extract, column_names
from ratefiling.experience.ledger.amounts import Amounts, Array, combined
from ratefiling.experience.ledger.columns import Columns
from ratefiling.experience.ledger.inputs import InputRows, Rates, Total, row_weights
from ratefiling.experience.ledger.rows import Ledger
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
    def _rows(self) -> tuple[Array, list[int]]:
        return _by_slot(self.ledger.slot, self.ledger.slots)

    @cached_property
    def _terms(self) -> dict[tuple[str, RollUp], list[tuple[Amounts, Amounts | None]]]:
        """For each term of a derived input, its totals by slot and any closing balances."""
        ledger, (step, firsts) = self.ledger, self.ledger.steps
        same_year = ledger.continues[1:] & (np.diff(ledger.year[firsts]) == 0)
        closing = np.where(np.append(same_year, False)[step], -1, ledger.slot)
        return {
            (name, how): [
                (
                    (each.amounts * row_weights(ledger, how)).totals(ledger.slot, ledger.slots),
                    each.balance and each.balance.totals(closing, ledger.slots),
                )
                for each in rows.summands
            ]
            for name, rows in self.inputs.items()
            for how in rows.ways
        }

    @cached_property
    def _charged(self) -> Callable[[str, int], tuple[Charged, ...]]:
        """A premium in a slot, by the rate charged."""
        ledger, rates = self.ledger, self.rates
        assert rates is not None
        part, firsts = combined(ledger.slot, rates.codes)
        order, starts = _by_slot(ledger.slot[firsts], ledger.slots)
        charged = [rates.rates[code] for code in rates.codes[firsts[order]].tolist()]
        premiums = {
            name: (rows.amounts * row_weights(ledger, rows.ways[0])).totals(part, len(firsts))[order]
            for name, rows in self.inputs.items()
            if self.totals[name].per_rate is not None
        }
        return lambda name, slot: tuple(
            Charged(charged[at], premiums[name].value(at)) for at in range(starts[slot], starts[slot + 1])
        )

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
            if total.filled[slot]:
                figures[name] = total.ways[case.ways[name]].value(slot)
                if parts := self._terms[name, case.ways[name]]:
                    terms[name] = tuple(_term_amount(*each, slot) for each in parts)
                if name in case.reference_rates:
                    charged[name] = self._charged(name, slot)
        used = figures | {name: restate(parts, case.reference_rates[name]) for name, parts in charged.items()}
        numbers = tuple(map(columns.table.grid.row_number, columns.indexes[rows].tolist()))
        return AccountYear(year, numbers, figures, used, terms, charged)


def _by_slot(slots: Array, count: int) -> tuple[Array, list[int]]:
    """The items in order of slot, and where each slot begins among them."""
    order = np.argsort(slots, kind="stable")
    return order, np.searchsorted(slots[order], np.arange(count + 1)).tolist()


def _term_amount(amounts: Amounts, balances: Amounts | None, slot: int) -> TermAmount:
    amount = amounts.value(slot)
    if balances is None:
        return TermAmount(amount)
    closing = balances.value(slot)
    return TermAmount(amount, closing - amount, closing)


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
