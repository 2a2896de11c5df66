"""Each input derived for every row, and added up by account and year."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from typing import cast

import numpy as np

from ratefiling.experience.adjustments import NOT_A_RATE, TWO_PREMIUMS, not_restated
from ratefiling.experience.formulas import Derived, Summand
from ratefiling.experience.instructions import Extract
from ratefiling.experience.ledger.amounts import Amounts, Array, coded, combined
from ratefiling.experience.ledger.columns import agreement
from ratefiling.experience.ledger.rows import Ledger
from ratefiling.filing.columns import RATE_CHARGED, has_rate_charged
from ratefiling.filing.rows import entry_prompt
from ratefiling.findings import Finding
from ratefiling.formatting import Value
from ratefiling.formula import tree
from ratefiling.formula.exact import OPERATIONS, Evaluator, Undefined
from ratefiling.formula.tree import Formula
from ratefiling.phrases import counted, quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.experience import AMOUNTS
from ratefiling.rules.model import RollUp
from ratefiling.tables.spelling import key

_BLANK_ADVICE = "Enter the figure, or 0 if there is none."


@dataclass(frozen=True, slots=True)
class SummandRows:
    """A summand's value in each row, before its coefficient. For a change, also the `balance` in each."""

    summand: Summand
    amounts: Amounts
    balance: Amounts | None = None


def change(balance: Amounts, step: Array, firsts: Array, continues: Array) -> Amounts:
    """Each row's part of the closing balance less the previous one. A series opens at zero.

    `step` numbers each row's series and period, and `firsts` has each step's first row, which bears the
    whole of the previous balance. With reserves of 100, 130 and 90, incurred claims exceed paid by:

    >>> steps = np.arange(3)
    >>> change(Amounts(np.array([100, 130, 90])), steps, steps, steps > 0).units.tolist()
    [100, 30, -40]
    """
    closing = balance.totals(step, len(firsts))
    previous = closing[np.arange(len(firsts)) - 1].where(continues)
    return balance - previous.totals(firsts, len(step))


def derive(ledger: Ledger, name: str, derived: Derived) -> tuple[Amounts, list[SummandRows]]:
    """The input in each row, and its summands. Problems are added to those of the ledger's columns."""
    formula = _ColumnEvaluator(ledger, name)
    step, firsts = ledger.steps
    # A balance is needed where it is used, and in the period before.
    is_used = ledger.used[firsts]
    needed = (is_used | np.append(is_used[1:] & ledger.continues[1:], False))[step]
    balances = {each: formula.number(part.expression, needed) for each, part in derived.balances.items()}
    formula.changes = {each: change(rows, step, firsts, ledger.continues) for each, rows in balances.items()}
    if not derived.adds_changes_only:
        message = (
            f"The formula for {name} does more than add change(), so it needs one row for each account and "
            "period, and this account has several."
        )
        repeats = np.flatnonzero((firsts[step] != np.arange(len(step))) & ledger.used)
        ledger.columns.report(message, None, repeats, edit("Combine them, or give each its own account."))
    summands = [
        SummandRows(each, formula.number(each.expression, ledger.used), balances.get(each.name or ""))
        for each in derived.summands
    ]
    return reduce(Amounts.__add__, (each.amounts * each.summand.coefficient for each in summands)), summands


class _RowEvaluator(Evaluator):
    period: Sequence[int] = (0,)

    def __init__(self, values: dict[str, Value]) -> None:
        self.values = values

    def read(self, reference: tree.Reference, year: int | None) -> Value:
        return self.values[reference.name]

    def given(self, reference: tree.Reference, year: int | None) -> bool:
        return True


class _ColumnEvaluator:
    """Sums, products and choices run on whole columns, and any other step once for each distinct row.

    Only the `live` rows count: a branch that is not taken may be blank, or divide by zero.
    """

    def __init__(self, ledger: Ledger, name: str) -> None:
        self.columns, self.name = ledger.columns, name
        self.changes: dict[str, Amounts] = {}

    def number(self, node: tree.Expression, live: Array) -> Amounts:
        match node:
            case tree.Reference(name=name):
                return self.changes.get(name) or self.columns.amounts(name, live, _BLANK_ADVICE)
            case tree.Arithmetic(operator="+" | "-" | "*"):
                left, right = self.number(node.left, live), self.number(node.right, live)
                return cast(Amounts, OPERATIONS[node.operator](left, right))
            case tree.Arithmetic(operator="/"):
                one = tree.Constant(node.type, Fraction(1))
                return self.number(node.left, live) * self.each(
                    tree.Arithmetic(node.type, "/", one, node.right), live
                )
            case tree.Conditional():
                holds = self.each(node.condition, live).units != 0
                then, otherwise = (
                    self.number(node.then, live & holds),
                    self.number(node.otherwise, live & ~holds),
                )
                return then.where(holds) + otherwise.where(~holds)
        return self.each(node, live)

    def each(self, node: tree.Expression, live: Array) -> Amounts:
        """The exact value for each distinct row. A condition gives 1 or 0."""
        references = {each.name: each for each in tree.walk(node) if isinstance(each, tree.Reference)}
        read = {name: self.distinct(reference, live) for name, reference in references.items()}
        codes, firsts = combined(live.astype(np.int64), *(np.where(live, c, 0) for c, _ in read.values()))
        results = []
        faults: dict[int, str] = {}
        for code, position in enumerate(firsts.tolist()):
            row = _RowEvaluator({name: values[places[position]] for name, (places, values) in read.items()})
            try:
                results.append(Fraction(row.number(node)) if live[position] else Fraction())
            except Undefined as error:
                results.append(Fraction())
                faults[code] = error.reason
        # A cell that could not be read stands as zero, and is already reported.
        if faults and not self.columns.problems:
            message = f"The formula for {self.name} cannot be calculated, because {faults[min(faults)]}."
            rows = np.flatnonzero(np.isin(codes, list(faults)))
            self.columns.report(message, None, rows, edit("Correct the row or the formula."))
        return Amounts.of(results)[codes]

    def distinct(self, reference: tree.Reference, live: Array) -> tuple[Array, Sequence[Value]]:
        if reference.type.base == "text":
            codes, cells = coded(self.columns.table.cells(reference.name))
            if "" in cells and "" not in reference.type.choices:
                blank = np.flatnonzero((codes == cells.index("")) & live)
                self.columns.report(
                    "This is blank, and a formula tests it. Fill it in.", reference.name, blank
                )
            words = {key(word): word for word in reference.type.choices}
            return codes, [words.get(key(cell), cell) for cell in cells]
        amounts = self.number(reference, live)
        codes, units = coded(amounts.units.tolist())
        return codes, [Fraction(each, amounts.scale) for each in units]


@dataclass(frozen=True, slots=True)
class InputRows:
    """A yearly amount in each row. `how` it adds up is a formula where each case elects that."""

    how: RollUp | Formula
    amounts: Amounts
    blank: Array
    derived: Derived | None = None
    summands: tuple[SummandRows, ...] = ()

    @property
    def ways(self) -> tuple[RollUp, ...]:
        return ("end", "average") if isinstance(self.how, Formula) else (self.how,)

    def where(self, rows: Array) -> "InputRows":
        """The same, with zero outside these rows."""
        summands = tuple(
            SummandRows(each.summand, each.amounts.where(rows), each.balance and each.balance.where(rows))
            for each in self.summands
        )
        return replace(self, amounts=self.amounts.where(rows), blank=self.blank & rows, summands=summands)


@dataclass(frozen=True, slots=True)
class Rates:
    """The rate charged: each row's place among the `rates`, of which None is a blank."""

    codes: Array
    rates: list[Fraction | None]


@dataclass(frozen=True, slots=True)
class Total:
    """An input by account and year, in each way that it may add up, with its numbers of cells.

    A premium is restated as the reference rate times `per_rate`, plus what is `unrestated`.
    """

    ways: Mapping[RollUp, Amounts]
    filled: Array
    blank: Array
    per_rate: Amounts | None = None
    unrestated: Amounts | None = None

    def parts(self) -> list[Array]:
        """All that tells one account's figures from another's."""
        amounts = [*self.ways.values(), self.per_rate, self.unrestated]
        return [self.blank > 0, *(each.units for each in amounts if each is not None)]

    def grouped(self, groups: Array, count: int) -> "Total":
        return Total(
            {how: amounts.totals(groups, count) for how, amounts in self.ways.items()},
            Amounts(self.filled).totals(groups, count).units,
            Amounts(self.blank).totals(groups, count).units,
            self.per_rate and self.per_rate.totals(groups, count),
            self.unrestated and self.unrestated.totals(groups, count),
        )


def read_inputs(ledger: Ledger, extract: Extract, supplied: set[str]) -> dict[str, InputRows]:
    """Each yearly amount that the table gives or the filing derives. A `supplied` one may be blank."""
    columns = ledger.columns
    rule, table = columns.rule, columns.table
    one_period_a_year = (ledger.last - ledger.first == 11).all() or ledger.years == [None]
    inputs = {}
    for name, declared in rule.inputs.items():
        how = rule.experience.roll_up.get(name) or extract.roll_up.get(name)
        is_amount = declared.per_year and declared.kind in AMOUNTS and how != "same"
        if not is_amount or (name not in table.columns and name not in extract.derived):
            continue
        if how is None and not one_period_a_year:
            message = f"The rule does not say whether {quoted(declared.label)} is a flow or a count in force."
            columns.report(message, name, [0], Remedy(Action.DECLARE_ROLL_UP, name))
        if name in extract.derived:
            amounts, summands = derive(ledger, name, extract.derived[name])
            blank = np.zeros(columns.count, bool)
            inputs[name] = InputRows(how or "sum", amounts, blank, extract.derived[name], tuple(summands))
            continue
        advice = entry_prompt(declared) if declared.required and name not in supplied else None
        amounts, blank = columns.amounts(name, ledger.used, advice), columns.figures(name).blank
        if not blank.all():
            inputs[name] = InputRows(how or "sum", amounts, blank & (declared.default != 0))
    return _routed(ledger, inputs)


def _routed(ledger: Ledger, inputs: dict[str, InputRows]) -> dict[str, InputRows]:
    """Move a row's figures to the inputs that the rule names for its kind, such as joint lives."""
    columns = ledger.columns
    for choice, routes in columns.rule.experience.routes.items():
        if choice not in columns.table.columns:
            continue
        values = columns.checked_values(choice, ledger.used)
        for code, row in enumerate(values.rows):
            rows = values.codes == code
            for source, target in routes.get(str(row.values.get(choice)), {}).items():
                if source in inputs:
                    moved, inputs[source] = inputs[source].where(rows), inputs[source].where(~rows)
                    if target in inputs:
                        own = inputs[target]
                        moved = InputRows(own.how, own.amounts + moved.amounts, own.blank | moved.blank)
                    inputs[target] = moved
    return inputs


def read_rates(
    ledger: Ledger, inputs: Mapping[str, InputRows], for_all: Fraction | None, findings: list[Finding]
) -> Rates | None:
    """`for_all` is the rate for rows that give none."""
    columns = ledger.columns
    if not has_rate_charged(columns.rule, columns.table):
        return None if for_all is None else Rates(np.zeros(columns.count, np.int64), [for_all])
    amounts, blank = columns.amounts(RATE_CHARGED, ledger.used, None), columns.figures(RATE_CHARGED).blank
    premiums = [inputs[name] for name in columns.rule.experience.restate if name in inputs]
    earning = sum((each.amounts.units != 0 for each in premiums), np.zeros(columns.count, int)) * ledger.used
    readable = ~blank
    readable[list(columns.figures(RATE_CHARGED).faults)] = False
    columns.report(NOT_A_RATE, RATE_CHARGED, np.flatnonzero(readable & (amounts.units <= 0) & (earning > 0)))
    columns.report(TWO_PREMIUMS, RATE_CHARGED, np.flatnonzero(~blank & (earning > 1)))
    if blank.all() and for_all is None:
        return None
    if for_all is None and len(rows := np.flatnonzero(blank & (earning > 0))):
        findings.append(not_restated(counted(len(rows), "row"), columns.locate(rows[0], RATE_CHARGED)))
    codes, units = coded(amounts.units.tolist())
    if any(each.derived and each.derived.balances for each in premiums):
        step, firsts = ledger.steps
        message = "This account has two rates in one period, so its change in balance has no one rate."
        differing = agreement(codes, np.where(ledger.used, step, -1), len(firsts))[1]
        columns.report(
            message, RATE_CHARGED, differing, edit("Give the rows at each rate their own account.")
        )
    return Rates(codes, [Fraction(each, amounts.scale) if each > 0 else for_all for each in units])


def weights(how: RollUp, first: Array, last: Array, year_first: Array, year_last: Array) -> Amounts | int:
    """What each row counts for in its year, from the months of its period and of the year.

    Counts in force of 100 for one quarter and 200 for the other three end at 200 and average 175:

    >>> rows = Amounts(np.array([100, 200]))
    >>> months = [np.array(m) for m in ([0, 3], [2, 11], [0, 0], [11, 11])]
    >>> [int((rows * weights(how, *months)).total()) for how in ("sum", "end", "average")]
    [300, 200, 175]
    """
    if how in ("start", "end"):
        return Amounts((first == year_first if how == "start" else last == year_last).astype(np.int64))
    if how == "average":
        months = year_last - year_first + 1
        scale = math.lcm(*np.unique(months).tolist())
        return Amounts((last - first + 1) * (scale // months), scale)
    return 1


def row_weights(ledger: Ledger, how: RollUp) -> Amounts | int:
    if how == "sum":
        return 1
    year = np.array(ledger.covered)[np.maximum(ledger.year, 0)]
    return weights(how, ledger.first, ledger.last, year[:, 0], year[:, 1])


def roll_up(ledger: Ledger, inputs: Mapping[str, InputRows], rates: Rates | None) -> dict[str, Total]:
    """Each input's totals, by the ledger's `slot`."""
    slot, count = ledger.slot, ledger.slots
    totals = {}
    for name, rows in inputs.items():
        total = Total(
            {how: (rows.amounts * row_weights(ledger, how)).totals(slot, count) for how in rows.ways},
            np.bincount(slot[ledger.used & ~rows.blank], minlength=count),
            np.bincount(slot[ledger.used & rows.blank], minlength=count),
        )
        if rates is not None and name in ledger.columns.rule.experience.restate:
            inverses = Amounts.of([1 / rate if rate else Fraction() for rate in rates.rates])[rates.codes]
            weighted = rows.amounts * row_weights(ledger, rows.ways[0])
            total = replace(
                total,
                per_rate=(weighted * inverses).totals(slot, count),
                unrestated=weighted.where(inverses.units == 0).totals(slot, count),
            )
        totals[name] = total
    return totals
