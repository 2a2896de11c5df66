"""A filing's preparation arranged for its exhibits: accounts by case and year, and what they add up to."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from ratefiling.filing.model import Filing
from ratefiling.filing.preparation import Account, AccountYear, ClassTotal, Term, YearFactors
from ratefiling.formatting import Value
from ratefiling.progress import track
from ratefiling.rules.model import Input
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.results import CaseResult, Result

# How a count in force is taken for a year.
TAKEN = {
    "start": "at the start of each year",
    "end": "at the end of each year",
    "average": "as each year’s average",
}
_CLOSING = re.compile(r"^(?:ending|closing)[ _]|[ _](?:end|ending|closing|eo[mqpy])$", re.IGNORECASE)


class Entry(NamedTuple):
    """One account in one year."""

    account: Account
    year: AccountYear


class Ledger:
    """`amounts` are the yearly inputs that add up over accounts. `flows` add up over years too."""

    def __init__(self, result: Result) -> None:
        assert result.filing.preparation is not None
        self.result = result
        self.rule = rule = result.rule
        self.preparation = preparation = result.filing.preparation
        self.cases = {case.case: case for case in result.cases}
        self.accounts = list(_accounts(result.filing, preparation.accounts, self.cases))
        self.has_accounts = bool(preparation.rolled_up) and any(case.accounts for case in result.cases)
        self.entries: dict[str, dict[int | None, list[Entry]]] = {
            name: {year: [] for year in case.evaluator.case.years} for name, case in self.cases.items()
        }
        names: set[str] = set()
        for account in self.accounts:
            for year in account.years:
                self.entries[account.case].setdefault(year.year, []).append(Entry(account, year))
                names.update(year.used)
        methods = {**rule.experience.roll_up, **preparation.rolled_up}
        self.amounts = [
            each for name, each in rule.inputs.items() if name in names and methods.get(name) != "same"
        ]
        self.flows = [each for each in self.amounts if methods.get(each.name) == "sum"]
        charged = {name for entry in self.all_entries() for name in entry.year.charged}
        self.restated = [each for each in self.amounts if each.name in charged]
        self.classes = [group for group in preparation.classes if any(group.taken_by.values())]

    def all_entries(self) -> list[Entry]:
        return [entry for years in self.entries.values() for entries in years.values() for entry in entries]

    def in_period(self, case: str, year: int | None) -> bool:
        return year is None or year in self.cases[case].years

    def class_name(self, labels: Mapping[str, Value]) -> str:
        return ", ".join(format_figure(self.rule.inputs[name], value) for name, value in labels.items())

    def class_entries(self, group: ClassTotal) -> dict[str, list[Entry]]:
        """By case, the experience that is part of the class's total."""
        years = group.years or (None,)
        return {
            case: [entry for year in years for entry in self.entries[case].get(year, ())]
            for case in group.cases
            if case in self.cases
        }

    def factor_groups(self) -> dict[tuple[YearFactors, ...], list[CaseResult]]:
        """The cases that share each set of factors."""
        groups: dict[tuple[YearFactors, ...], list[CaseResult]] = defaultdict(list)
        for name, case in self.cases.items():
            if factors := self.preparation.factors.get(name):
                groups[tuple(factors)].append(case)
        return groups


def _accounts(filing: Filing, accounts: Sequence[Account], cases: Container[str]) -> Iterator[Account]:
    """Only those of `cases` are built, since the filing may have very many others."""
    order = {case.name: position for position, case in enumerate(filing.cases)}
    if all(name in cases for name in order):
        yield from track(accounts, "Listing accounts")
        return
    for name in filter(cases.__contains__, order):
        first, last = (
            search(accounts, order[name], key=lambda each: order[each.case])
            for search in (bisect_left, bisect_right)
        )
        yield from accounts[first:last]


def exact_sum(values: Iterable[Fraction | None]) -> Fraction:
    """Numerators are added in whole numbers first, which is many times quicker over a large ledger."""
    numerators: dict[int, int] = defaultdict(int)
    for value in values:
        if value is not None:
            top, bottom = value.as_integer_ratio()
            numerators[bottom] += top
    return sum((Fraction(top, bottom) for bottom, top in numerators.items()), Fraction())


def total_used(entries: Iterable[Entry], declared: Input) -> Fraction:
    return exact_sum(entry.year.used.get(declared.name) for entry in entries)


def total_before_restating(entries: Iterable[Entry], declared: Input) -> Fraction:
    return exact_sum(entry.year.figures.get(declared.name) for entry in entries)


def balance_headings(term: Term) -> list[str]:
    """The headings of a change's two balances: `UPR at start of year` for a column named `UPR End`."""
    return [f"{_term_name(term)} at {end} of year" for end in ("start", "end") if term.change]


def _term_name(term: Term) -> str:
    return (_CLOSING.sub("", term.label) or term.label) if term.change else term.label


def term_heading(term: Term) -> str:
    """What a term does in its sum: `Less change in Unearned Premium`."""
    size = abs(term.coefficient)
    times = "" if size == 1 else f"{float(size):g} × "
    return f"{'Less ' * (term.coefficient < 0)}{times}{'change in ' * term.change}{_term_name(term)}"
