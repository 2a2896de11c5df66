"""A ledger's accounts, added up and formed into ordinary cases."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import cast

import numpy as np

from ratefiling.experience.adjustments import reference_rate
from ratefiling.experience.assumptions import Given, assemble_with, class_labels, values_of
from ratefiling.experience.ledger.amounts import Array
from ratefiling.experience.ledger.columns import MOST_LISTED, agreement
from ratefiling.experience.ledger.grouping import Group, Member, class_totals
from ratefiling.experience.ledger.inputs import InputRows, Total
from ratefiling.experience.ledger.profiles import Profile, Profiles
from ratefiling.experience.ledger.records import Membership
from ratefiling.experience.ledger.rows import Ledger
from ratefiling.filing.columns import SUBMITTED
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import ClassTotal
from ratefiling.filing.rows import Row, validators
from ratefiling.findings import Finding, InputError, invalid, refusal
from ratefiling.formatting import Value
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import first_few, listing, quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.dependencies import relied_on
from ratefiling.rules.model import PROJECTED, YEAR, RollUp, Rule
from ratefiling.tables.grid import Stored
from ratefiling.tables.notation import Notation
from ratefiling.worksheet.calculation import evaluator_for
from ratefiling.worksheet.evaluator import Assumptions, CaseEvaluator


@dataclass(frozen=True, slots=True)
class Terms:
    """What a case's own inputs settle: how each amount adds up, and the rates that premium is restated to."""

    ways: Mapping[str, RollUp]
    reference_rates: Mapping[str, Fraction]


@dataclass(frozen=True, eq=False)
class Reduction:
    """A ledger whose inputs have been added up by account and year. `parameters` are the overrides."""

    ledger: Ledger
    inputs: Mapping[str, InputRows]
    totals: Mapping[str, Total]
    profiles: Profiles
    parameters: Mapping[str, Fraction]
    _terms: dict[object, Terms] = field(default_factory=dict)

    @property
    def rule(self) -> Rule:
        return self.ledger.columns.rule

    def terms(self, values: Mapping[str, Value]) -> Terms:
        """Raises InputError when the inputs do not settle them."""
        key = tuple(values.items())
        if key not in self._terms:
            case = CaseEvaluator(self.rule, Case("", values=values), range(1), Assumptions(self.parameters))
            try:
                ways = {
                    name: cast(RollUp, case.value(rows.how.root))
                    if isinstance(rows.how, tree.Formula)
                    else rows.how
                    for name, rows in self.inputs.items()
                }
            except Undefined as error:
                raise refusal(f"The counts in force cannot be added up, because {error.reason}.") from None
            restated = [name for name, total in self.totals.items() if total.per_rate is not None]
            rates = {name: reference_rate(self.rule, name, values, self.parameters) for name in restated}
            self._terms[key] = Terms(ways, rates)
        return self._terms[key]

    def single_test(self, profile: Callable[[int], Profile]) -> Callable[[int], bool]:
        """Whether an account is a case of its own. Accounts with the same figures are tested once."""
        rule, ledger = self.rule, self.ledger
        condition = rule.experience.accounts and rule.experience.accounts.single_when
        if not condition:
            return lambda account: False
        names = sorted(inputs_read(rule, [condition, rule.period.shortest_where]) & self.totals.keys())
        span, actual = len(ledger.years), ledger.actual_years
        parts = [part for name in names for part in self.totals[name].parts()]
        figures = np.hstack([part.reshape(-1, span) for part in parts] or [np.zeros((len(ledger.labels), 1))])
        rows, years = figures.tolist(), tuple(year for year in ledger.years[:actual] if year is not None)
        answers: dict[object, bool] = {}
        assumptions = Assumptions(self.parameters)

        def is_single(account: int) -> bool:
            given = profile(account)
            if (answer := answers.get(key := (given, *rows[account]))) is None:
                try:
                    terms, slots = self.terms(given.values), range(account * span, account * span + actual)
                    yearly = {
                        name: tuple(figure(self.totals[name], slot, name, terms) for slot in slots)
                        for name in names
                    }
                    case = evaluator_for(rule, Case("", years, given.values, yearly), assumptions)
                    answer = case.holds(condition)
                except (Undefined, InputError):
                    # What it lacks is reported for the case that it joins.
                    answer = False
                answers[key] = answer
            return answer

        return is_single


def inputs_read(rule: Rule, formulas: Sequence[tree.Formula | None]) -> set[str]:
    """The inputs that these formulas may read, through any lines."""
    read = relied_on(rule, *formulas)
    names = {name for origin, name in read if origin == "input" and name in rule.inputs}
    return names | {other for name in names if (other := rule.inputs[name].default_from)}


def figure(total: Total, slot: int, name: str, terms: Terms) -> Fraction | None:
    """An input's total, restated where it is a premium. It is None where any of its cells is blank."""
    if total.blank[slot]:
        return None
    if total.per_rate is not None and total.unrestated is not None and name in terms.reference_rates:
        return terms.reference_rates[name] * total.per_rate.value(slot) + total.unrestated.value(slot)
    return total.ways[terms.ways[name]].value(slot)


@dataclass(slots=True)
class _Draft:
    group: Group
    given: Given
    terms: Terms
    rows: list[Row]
    findings: list[Finding]


def build_cases(
    reduction: Reduction, groups: Sequence[Group], shared: Sequence[Row]
) -> tuple[list[Case], list[Membership], list[ClassTotal]]:
    """Raises InputError for a problem in the table. One in a single case makes that case invalid."""
    ledger, rule = reduction.ledger, reduction.rule
    columns, span = ledger.columns, len(ledger.years)
    if repeated := [name for name, count in Counter(group.name for group in groups).items() if count > 1]:
        columns.report(f"Two cases would be named {quoted(repeated[0])}. Rename one.", None, [0])
    case_of = np.full(len(ledger.labels), -1)
    for number, group in enumerate(groups):
        case_of[list(group.accounts)] = number
    case_slots = np.where(case_of[:, None] < 0, -1, case_of[:, None] * span + np.arange(span)).ravel()
    row_slots, count = np.where(ledger.used, case_slots[ledger.slot], -1), len(groups) * span
    totals = {name: total.grouped(case_slots, count) for name, total in reduction.totals.items()}
    firsts = agreement(np.zeros(columns.count, np.int64), row_slots, count)[0].tolist()
    alike = dict(_never_added(reduction, row_slots, count))
    columns.refuse_problems()
    drafts = [
        _draft(reduction, group, number * span, totals, firsts, alike) for number, group in enumerate(groups)
    ]
    members = [
        Member(
            draft.group.name,
            values_of(draft.given),
            {
                row.year: {name: cast(Fraction, row.values[name]) for name in totals if name in row.values}
                for row in draft.rows
                if row.values.get(PROJECTED) is not True
            },
        )
        for draft in drafts
    ]
    classes = class_totals(rule, members, reduction.parameters)
    by_name = {draft.group.name: draft for draft in drafts}
    for each in classes:
        for name, takers in each.taken_by.items():
            fault = _fault(rule, name, each.values[name])
            for draft in map(by_name.__getitem__, takers):
                _give(draft, name, each.values[name])
                if fault:
                    place = draft.rows[0].table.locate(draft.rows[0].index, name)
                    draft.findings.append(
                        invalid(f"For the class of {quoted(draft.group.name)}, {fault}", place)
                    )
    cases, memberships = [], []
    for draft, member in zip(drafts, members, strict=True):
        name, accounts = draft.group.name, draft.group.accounts
        case = assemble_with(
            reduction.profiles.assumptions,
            name,
            draft.rows,
            draft.given,
            shared,
            ledger.years != [None],
            draft.findings,
        )
        names = dict.fromkeys(ledger.labels[each].account for each in accounts)
        if draft.group.own and not any(names):
            names = dict.fromkeys(ledger.labels[each].case for each in accounts)
        cases.append(replace(case, accounts=tuple(filter(None, names))))
        labels = class_labels(rule, member.values)
        memberships.append(Membership(name, accounts, labels, draft.terms.ways, draft.terms.reference_rates))
    return cases, memberships, classes


def _never_added(reduction: Reduction, slots: Array, count: int) -> Iterator[tuple[str, list[int]]]:
    """For each yearly column that is not an amount, such as a factor, the row that gives it for each slot."""
    ledger, rule = reduction.ledger, reduction.rule
    columns = ledger.columns
    for name in columns.table.columns:
        is_input = rule.experience.roll_up.get(name) == "same" and name not in rule.experience.routes
        is_line = name.startswith(SUBMITTED) and name.removeprefix(SUBMITTED) in rule.yearly_lines
        if is_input or is_line or (name == PROJECTED and name not in rule.inputs):
            firsts, differing = agreement(columns.checked_values(name, slots >= 0).codes, slots, count)
            if len(differing):
                row, first = differing[0], firsts[slots[differing[0]]]
                here, there = columns.quoted(row, name), columns.quoted(first, name)
                message = (
                    f"{ledger.name(row)} has {here} here, and {ledger.name(first)} has {there} on row "
                    f"{columns.listed([first])}. This is never added up, so a case's year has one value."
                )
                is_factor = name in rule.inputs and rule.inputs[name].kind == "factor"
                remedy = Remedy(Action.APPLY_FACTOR) if is_factor else edit("Give the same on each row.")
                columns.report(message, name, differing, remedy)
            yield name, firsts.tolist()


def _draft(
    reduction: Reduction,
    group: Group,
    start: int,
    totals: Mapping[str, Total],
    firsts: Sequence[int],
    alike: Mapping[str, Sequence[int]],
) -> _Draft:
    """A case runs from its first year through the extract's last actual one, or its own last if later."""
    ledger, rule = reduction.ledger, reduction.rule
    columns, table = ledger.columns, ledger.columns.table
    given, findings = reduction.profiles.agreed(group.name, group.accounts, group.own)
    present = [slot for slot in range(start, start + len(ledger.years)) if firsts[slot] >= 0]
    try:
        terms = reduction.terms(values_of(given))
    except InputError as error:
        terms = Terms({name: rows.ways[0] for name, rows in reduction.inputs.items()}, {})
        totaled = rule.experience.class_totals
        required = {name for name, each in rule.inputs.items() if each.required and not each.per_year}
        # A required input that is lacking gets an error of its own.
        if required <= {*totaled, *values_of(given)}:
            place = columns.locate(firsts[present[0]])
            findings.append(invalid(str(error), place, edit("Give it for this case.")))
    rows, idle = [], []
    for slot in range(present[0], max(present[-1] + 1, start + ledger.actual_years)):
        position, year = firsts[slot] if firsts[slot] >= 0 else firsts[present[0]], ledger.years[slot - start]
        row = Row(table, table.rows[position], year, filled={YEAR} if year else set())
        subject = quoted(group.name) + (f" in {year}" if year else "")
        for name, total in totals.items():
            value, fault = figure(total, slot, name, terms), None
            if value is None and total.filled[slot]:
                fault = (
                    f"{name} is blank in some rows and filled in others. Enter it in all, with 0 for none."
                )
            elif value is not None and (total.filled[slot] or any(total.filled[each] for each in present)):
                row.values[name], fault = value, _fault(rule, name, value)
            if fault or name in row.values:
                row.filled.add(name)
            if fault:
                row.problems.append(invalid(f"For {subject}, {fault}", columns.locate(position, name)))
        if year and not any(row.values.values()):
            idle.append((year, firsts[slot] < 0))
        for name, sources in alike.items():
            if sources[slot] >= 0:
                cell = columns.row(columns.values(name).table, sources[slot])
                row.values |= cell.values
                row.submitted |= cell.submitted
                row.filled.add(name)
        rows.append(row)
    draft = _Draft(group, given, terms, rows, findings)
    if idle:
        draft.findings.append(_no_business(group.name, idle, rows[0]))
    declared = rule.experience.accounts
    is_pooled = group.basis == "pooled" or len(group.accounts) > 1
    if declared and declared.pooled_input and is_pooled and (declared.pooled_input, None) not in given:
        _give(draft, declared.pooled_input, True)
    return draft


def _give(draft: _Draft, name: str, value: Value) -> None:
    first = draft.rows[0]
    draft.given[name, None] = Row(first.table, first.index, values={name: value}, filled={name})


def _no_business(case: str, idle: Sequence[tuple[int, bool]], row: Row) -> Finding:
    """Rows of zeros say so. Rows that are absent may have been lost."""
    years = first_few([str(year) for year, _ in idle], MOST_LISTED)
    message, place = f"{quoted(case)} has no business in {years}.", row.table.locate(row.index, YEAR)
    if not (absent := [str(year) for year, is_absent in idle if is_absent]):
        return Finding("year-without-business", "note", message, place)
    advice = edit(f"If that is right, add a row of zeros for {listing(absent)}.")
    return Finding("year-without-business", "warning", message, place, remedy=advice)


def _fault(rule: Rule, name: str, value: Value) -> str | None:
    """Why a total is not a value that the rule allows, if it is not. One row may be, such as a refund."""
    declared = rule.inputs[name]
    assert isinstance(value, Fraction)
    is_average = rule.experience.roll_up.get(name) != "sum" and declared.per_year
    if declared.bounds.hold(value) and (declared.kind != "count" or value.denominator == 1 or is_average):
        return None
    try:
        validators(rule)[name](Stored.from_fraction(value), Notation("number"))
    except InputError as error:
        return f"{name} comes to a figure that the rule does not allow. {error} Check its rows."
    return None
