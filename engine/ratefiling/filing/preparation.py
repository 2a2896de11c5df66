"""The record of how a table became the cases: what was left out, added up, restated and grouped.

Every figure is exact. Inputs are keyed by their names in the rule.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Literal

from ratefiling.formatting import NumberKind, Value
from ratefiling.rules.model import RollUp

Cause = Literal["filter", "opening", "period", "terminated"]
Basis = Literal["named", "filer", "single", "pooled", "whole"]


@dataclass(frozen=True, slots=True)
class SourceColumn:
    """A column of amounts in the table. A `balance` stands at a date, so its sum is only a control total."""

    header: str
    kind: NumberKind
    balance: bool = False


@dataclass(frozen=True, slots=True)
class RowTotals:
    """A number of rows, and their sum under each of the reconciliation's columns."""

    rows: int
    amounts: tuple[Fraction, ...]


@dataclass(frozen=True, slots=True)
class LeftOut:
    """Rows that were left out for one cause. `description` is worded for a filed exhibit."""

    cause: Cause
    description: str
    totals: RowTotals


@dataclass(frozen=True, slots=True)
class Reconciliation:
    """`extract` less every item of `left_out` is `used`. Rows of totals and notes are in none of them."""

    columns: tuple[SourceColumn, ...]
    extract: RowTotals
    left_out: tuple[LeftOut, ...]
    used: RowTotals


@dataclass(frozen=True, slots=True)
class Term:
    """A part of a sum: `coefficient` times a column, or times its `change`.

    `label` is the column's header, or the formula's own text for a part that is not a single column.
    """

    coefficient: Fraction
    label: str
    change: bool = False


@dataclass(frozen=True, slots=True)
class Derivation:
    """An input's formula as written, and as a sum of terms."""

    formula: str
    terms: tuple[Term, ...]


@dataclass(frozen=True, slots=True)
class TermAmount:
    """A term's total, before its coefficient. For a change, `amount` is `closing` less `opening`."""

    amount: Fraction
    opening: Fraction | None = None
    closing: Fraction | None = None


@dataclass(frozen=True, slots=True)
class Charged:
    """The premium earned at one rate. Where no `rate` was given, the premium is not restated."""

    rate: Fraction | None
    premium: Fraction

    def restated(self, reference: Fraction | None) -> Fraction:
        """The premium times the reference rate over the rate charged.

        >>> Charged(Fraction("0.45"), Fraction(90_000)).restated(Fraction("0.50"))
        Fraction(100000, 1)
        """
        if self.rate is None or reference is None or self.rate == reference:
            return self.premium
        return self.premium * reference / self.rate


@dataclass(frozen=True, slots=True)
class AccountYear:
    """An account's experience in one year, which is None for a table without years.

    `rows` are the source rows' numbers. `figures` are the amounts before premium is restated, and `used`
    are the same after: a case's yearly input is the sum of its accounts' `used`. `terms` has an item for
    each term of a derived input, and `charged` splits each restated input by the rate charged.
    """

    year: int | None
    rows: tuple[int, ...]
    figures: Mapping[str, Fraction]
    used: Mapping[str, Fraction]
    terms: Mapping[str, tuple[TermAmount, ...]] = field(default_factory=dict)
    charged: Mapping[str, tuple[Charged, ...]] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Account:
    """An account in a case. In a table without accounts, each case is one, under the case's name.

    `labels` are the inputs that define its class. `years` omits those in which it has no row.
    `reference_rates` are the rates to which its premium is restated.
    """

    name: str
    case: str
    labels: Mapping[str, Value]
    years: tuple[AccountYear, ...]
    reference_rates: Mapping[str, Fraction] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class ClassTotal:
    """The accounts that share `labels`, added up over `years`.

    `yearly` has their restated inputs, and `values` the results of the rule's `class_totals` formulas on
    those. `taken_by` names, for each such input, the cases that took it. The others gave their own.
    """

    labels: Mapping[str, Value]
    cases: tuple[str, ...]
    years: tuple[int, ...]
    yearly: Mapping[str, tuple[Value | None, ...]]
    values: Mapping[str, Value]
    taken_by: Mapping[str, tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class RateChange:
    """A change in rates. Without a `case`, it applies to every one."""

    date: date
    change: Fraction
    case: str | None = None


@dataclass(frozen=True, slots=True)
class OnLevel:
    """A year's on-level factor: the last of `levels` over the sum of `shares` times `levels`.

    `levels` are cumulative: 1 before the first of `changes`, then one after each. `shares` are the parts of
    the year's premium that were earned at each.
    """

    changes: tuple[RateChange, ...]
    levels: tuple[Fraction, ...]
    shares: tuple[Fraction, ...]
    factor: Fraction


@dataclass(frozen=True, slots=True)
class Trend:
    """A year's trend factor: (1 + annual trend) to the power of `months` over 12."""

    months: Fraction
    factor: Fraction


@dataclass(frozen=True, slots=True)
class YearFactors:
    """The factors of a case's year, whose experience runs from `start` through `end`.

    `completion` is the share of claims that is known.
    """

    year: int
    start: date
    end: date
    on_level: OnLevel | None = None
    completion: Fraction | None = None
    trend: Trend | None = None


@dataclass(frozen=True, slots=True)
class Adjustments:
    """What the filing's `adjustments` say. The rule's `experience.factors` say which input takes each."""

    rate_history: tuple[RateChange, ...] = ()
    policy_term_months: Fraction | None = None
    completion: Mapping[int, Fraction] = field(default_factory=dict)
    annual_trend: Fraction | None = None
    trend_to: date | None = None


@dataclass(frozen=True, slots=True)
class Preparation:
    """All that was done between the table in `file` and the cases. What was not done is empty.

    `filters` are the row filters in words. `rolled_up` says how each input's rows were added up, and is
    empty when each row was a case's year already. `bases` says how each case got its accounts: `named` in
    the table, grouped by the `filer`, a `single` account or `pooled` under the rule, or the `whole` table.
    `factors` are by case. `accounts` are in the order of the cases, and each is built when it is read.
    """

    file: str
    sheet: str | None
    reconciliation: Reconciliation
    filters: tuple[str, ...] = ()
    rolled_up: Mapping[str, RollUp] = field(default_factory=dict)
    derivations: Mapping[str, Derivation] = field(default_factory=dict)
    accounts: Sequence[Account] = ()
    bases: Mapping[str, Basis] = field(default_factory=dict)
    classes: tuple[ClassTotal, ...] = ()
    adjustments: Adjustments = Adjustments()
    factors: Mapping[str, tuple[YearFactors, ...]] = field(default_factory=dict)
