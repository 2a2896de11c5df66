"""Each account's per-case inputs, from its own rows and from the filing, and their agreement in a case."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ratefiling.experience.assumptions import (
    AssumptionIndex,
    Given,
    comparable,
    given_by,
    value_in,
    values_of,
)
from ratefiling.experience.instructions import OwnCase
from ratefiling.experience.ledger.columns import MOST_LISTED, agreement
from ratefiling.experience.ledger.rows import Ledger
from ratefiling.filing.columns import SUBMITTED
from ratefiling.filing.rows import Row
from ratefiling.findings import Finding, invalid
from ratefiling.formatting import Value
from ratefiling.phrases import first_few, quoted
from ratefiling.remedies import edit


@dataclass(frozen=True, eq=False)
class Profile:
    """What is given for an account. Accounts for which the same is given share one.

    `in_cells` names the inputs that come from the account's own rows.
    """

    given: Given
    in_cells: frozenset[str]

    @cached_property
    def values(self) -> Mapping[str, Value]:
        return values_of(self.given)


class Profiles:
    """A case's own entry comes first, then a filled cell, the assumptions, and the values for every case."""

    def __init__(self, ledger: Ledger, assumptions: AssumptionIndex, shared: Sequence[Row]) -> None:
        columns = ledger.columns
        rule = columns.rule
        self.ledger, self.assumptions, self.shared = ledger, assumptions, given_by(rule, shared)
        self.names = [
            name
            for name in columns.table.columns
            if (name in rule.inputs and not rule.inputs[name].per_year)
            or (name.startswith(SUBMITTED) and name.removeprefix(SUBMITTED) in rule.lines)
        ]
        self.firsts: dict[str, list[int]] = {}
        accounts, codes = np.where(ledger.used, ledger.account, -1), []
        for name in self.names:
            values = columns.checked_values(name, ledger.used)
            firsts, differing = agreement(values.codes, accounts, len(ledger.labels))
            if len(differing):
                row, first = differing[0], firsts[accounts[differing[0]]]
                here, there = columns.quoted(row, name), columns.quoted(first, name)
                message = (
                    f"{ledger.name(row)} has {here} here and {there} on row {columns.listed([first])}, and a "
                    "case has one value for this."
                )
                columns.report(message, name, differing, edit("Give the same on each row, or on only one."))
            self.firsts[name] = firsts.tolist()
            codes.append(np.where(firsts < 0, -1, values.codes[firsts]).tolist())
        self.codes = list(zip(*codes, strict=True)) or [()] * len(ledger.labels)
        self._profiles: dict[object, Profile] = {}

    def of(self, account: int, case: str, own: OwnCase | None = None) -> Profile:
        """The profile of an account as a member of this case."""
        label = self.ledger.labels[account]
        named = self.assumptions.names(label.account or label.case, case)
        key = (self.codes[account], named, own and own.name)
        if key not in self._profiles:
            columns, rule = self.ledger.columns, self.ledger.columns.rule
            pairs = zip(self.names, self.codes[account], strict=True)
            cells = given_by(rule, (columns.values(name).rows[code] for name, code in pairs if code >= 0))
            stated = given_by(rule, [own.inputs] if own and own.inputs else [])
            assumed = self.assumptions.find(named, values_of(self.shared | cells | stated))
            in_cells = frozenset(name for name, _ in cells.keys() - stated.keys())
            self._profiles[key] = Profile(self.shared | assumed | cells | stated, in_cells)
        return self._profiles[key]

    def agreed(self, case: str, accounts: Sequence[int], own: OwnCase | None) -> tuple[Given, list[Finding]]:
        """What is given for a case, with an error for each input on which its accounts disagree."""
        members: dict[Profile, list[int]] = {}
        for account in accounts:
            members.setdefault(self.of(account, case, own), []).append(account)
        given: Given = {}
        problems = []
        for key in dict.fromkeys(key for profile in members for key in profile.given):
            sides: dict[Value | None, list[Profile]] = {}
            for profile in members:
                if key in profile.given:
                    sides.setdefault(comparable(value_in(profile.given[key], key[0])), []).append(profile)
            rows = [self._source(first, members[first][0], key) for first, *_ in sides.values()]
            given[key] = rows[0]
            if len(sides) > 1:
                names = [[each for profile in side for each in members[profile]] for side in sides.values()]
                problems.append(self._disagreement(case, key[0], rows, names))
        return given, problems

    def _source(self, profile: Profile, account: int, key: tuple[str, int | None]) -> Row:
        """A shared profile points at any row with the value. A finding must point at the account's own."""
        if key[0] not in profile.in_cells:
            return profile.given[key]
        return self.ledger.columns.row(profile.given[key].table, self.firsts[key[0]][account])

    def _disagreement(self, case: str, name: str, rows: Sequence[Row], sides: Sequence[list[int]]) -> Finding:
        labels = self.ledger.labels
        clauses = [
            f"{quoted(row.table.cell(row.index, name))} for "
            + first_few([quoted(labels[each].account or labels[each].case) for each in side], MOST_LISTED)
            for row, side in zip(rows[:MOST_LISTED], sides, strict=False)
        ]
        message = f"The accounts of {quoted(case)} disagree on {name}: {'; '.join(clauses)}."
        advice = edit("A case has one value: correct it, or put the accounts in different cases.")
        return invalid(message, rows[1].table.locate(rows[1].index, name), advice)
