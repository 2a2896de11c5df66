"""From an extract to its cases, step by step, with the record of each step."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ratefiling.experience.adjustments import adjust, restated_twice, shared_rate
from ratefiling.experience.assumptions import (
    AssumptionIndex,
)
from ratefiling.experience.instructions import Extract, Instructions, instructions_of, values_not_used
from ratefiling.experience.ledger import checks
from ratefiling.experience.ledger.amounts import Amounts, Array
from ratefiling.experience.ledger.cases import Reduction, build_cases
from ratefiling.experience.ledger.columns import MOST_LISTED, Columns
from ratefiling.experience.ledger.grouping import Group, form_cases, own_cases
from ratefiling.experience.ledger.inputs import InputRows, read_inputs, read_rates, roll_up
from ratefiling.experience.ledger.profiles import Profile, Profiles
from ratefiling.experience.ledger.records import LedgerAccounts, derivation, reconcile
from ratefiling.experience.ledger.rows import Ledger, read_ledger
from ratefiling.experience.periods import Period
from ratefiling.filing.cases import Reading, Shared, table_findings
from ratefiling.filing.columns import ACCOUNT, ColumnMap
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import Cause, Preparation
from ratefiling.findings import Finding, InputError, invalid
from ratefiling.formatting import year_span
from ratefiling.phrases import counted, first_few, quoted
from ratefiling.progress import step
from ratefiling.remedies import Action, Remedy
from ratefiling.rules.model import YEAR, Rule
from ratefiling.tables.table import DataTable


@step("Adding up the accounts")
def prepare_ledger(rule: Rule, table: DataTable, shared: Shared, column_map: ColumnMap) -> Reading:
    """The cases of a table whose rows are to be added up."""
    totaled = rule.experience.class_totals
    # The reader could not know that these need no column: they are totals of the accounts.
    unneeded = [table.locate(table.header.row, name) for name in totaled if name not in table.columns]
    table = replace(table, findings=tuple(each for each in table.findings if each.location not in unneeded))
    findings = [table.faults[row] for row in table.rows if row in table.faults] if table.faults else []
    cases: Sequence[Case] = ()
    preparation = None
    try:
        if any(each.severity == "error" for each in (*table.findings, *findings)):
            raise InputError(())
        cases, preparation = _reduce(
            Columns(rule, table, column_map.translations), shared, column_map, findings
        )
    except InputError as error:
        findings += error.problems
    on_table = table_findings(rule, table, shared, column_map, findings, lambda: [table.rows])
    return Reading(tuple(cases), (*on_table, *values_not_used(rule, shared, table, cases)), preparation)


def _reduce(
    columns: Columns, shared: Shared, column_map: ColumnMap, findings: list[Finding]
) -> tuple[Sequence[Case], Preparation]:
    rule, table = columns.rule, columns.table
    instructions = instructions_of(shared)
    extract = instructions.extract or Extract()
    ledger = read_ledger(columns, column_map, extract)
    if instructions.extract is None and (repeats := list(checks.repeats(ledger))):
        raise InputError(repeats)
    inputs = read_inputs(ledger, extract, shared.names)
    rates = read_rates(ledger, inputs, shared_rate(rule, shared, findings), findings)
    assumptions = AssumptionIndex(rule, instructions.assumptions)
    profiles = Profiles(ledger, assumptions, shared.rows)
    findings += [*ledger.findings, *_on_the_ledger(ledger, inputs)]
    columns.refuse_problems()
    reduction = Reduction(ledger, inputs, roll_up(ledger, inputs, rates), profiles, instructions.parameters)
    groups, terminated = _groups(reduction, instructions, findings)
    cases, memberships, classes = build_cases(reduction, groups, shared.rows)
    covered = dict(zip(ledger.years, ledger.covered, strict=True))
    cases, factors, on_factors = adjust(
        rule, cases, instructions.adjustments, instructions.adjustments_at, covered.__getitem__
    )
    findings += [*assumptions.findings(), *on_factors, *_differing_labels(ledger)]
    findings += checks.alike_classes(ledger, cases)
    if rates and instructions.adjustments.rate_history:
        findings.append(restated_twice(instructions.adjustments_at))
    return cases, Preparation(
        table.grid.file,
        table.grid.sheet,
        reconcile(columns, extract, list(_left_out(ledger, terminated, findings))),
        tuple(map(str, table.filters)),
        memberships[0].ways,
        {name: derivation(rows.derived, table) for name, rows in inputs.items() if rows.derived},
        LedgerAccounts(ledger, inputs, reduction.totals, rates, memberships),
        {group.name: group.basis for group in groups},
        tuple(classes),
        instructions.adjustments,
        factors,
    )


def _on_the_ledger(ledger: Ledger, inputs: Mapping[str, InputRows]) -> Iterator[Finding]:
    table = ledger.columns.table
    balances: dict[str, Amounts] = {}
    for name, rows in inputs.items():
        if rows.how != "sum":
            balances[ledger.columns.rule.inputs[name].label] = rows.amounts
        terms = derivation(rows.derived, table).terms if rows.derived else ()
        balances |= {
            term.label: each.balance for term, each in zip(terms, rows.summands, strict=True) if each.balance
        }
    yield from checks.duplicates(ledger)
    if ledger.years != [None]:
        has_changes = any(rows.derived and rows.derived.balances for rows in inputs.values())
        yield from checks.overlaps(ledger, bool(balances) or has_changes)
        yield from checks.alike_accounts(ledger)
        yield from checks.missing_periods(ledger)
        yield from checks.partial_years(ledger)
        yield from checks.stopped(ledger, balances)


def _differing_labels(ledger: Ledger) -> list[Finding]:
    def accounts() -> Iterator[list[int]]:
        order = np.argsort(ledger.account, kind="stable")
        rows, ends = ledger.columns.indexes[order].tolist(), np.cumsum(np.bincount(ledger.account)).tolist()
        yield from (rows[start:end] for start, end in zip([0, *ends], ends, strict=False))

    return ledger.columns.table.differing_labels(accounts())


def _groups(
    reduction: Reduction, instructions: Instructions, findings: list[Finding]
) -> tuple[list[Group], list[int]]:
    ledger, rule, labels = reduction.ledger, reduction.rule, reduction.ledger.labels
    columns = ledger.columns
    known: dict[int, Profile] = {}

    def profile(account: int) -> Profile:
        if account not in known:
            known[account] = reduction.profiles.of(account, labels[account].case or labels[account].account)
        return known[account]

    owners = own_cases(rule, instructions.cases, labels, lambda each: profile(each).values, columns.problems)
    columns.refuse_problems()
    latest = np.full(len(labels), -1)
    np.maximum.at(latest, ledger.account[ledger.used], ledger.last[ledger.used])
    final = ledger.covered[ledger.actual_years - 1]
    terminated = set(np.flatnonzero(latest < (final.first if ledger.daily else final.last)).tolist())
    active = np.flatnonzero(latest >= 0).tolist()
    groups, left_out = form_cases(
        rule,
        labels,
        active,
        owners,
        lambda each: profile(each).values,
        reduction.single_test(profile),
        terminated,
    )
    for own in instructions.cases:
        if not any(group.own is own for group in groups):
            message = f"{quoted(own.name)} has no account with experience in the period. Remove it."
            findings.append(invalid(message, own.location))
    if whole := next((each for each in groups if each.basis == "whole" and len(each.accounts) > 1), None):
        message = (
            f"The rule does not say how accounts become cases, so {len(whole.accounts):,} were read as one."
        )
        place = columns.table.locate(columns.table.header.row, ACCOUNT)
        findings.append(
            Finding("case-assumed", "warning", message, place, remedy=Remedy(Action.GROUP_ACCOUNTS))
        )
    return groups, left_out


def _left_out(
    ledger: Ledger, terminated: Sequence[int], findings: list[Finding]
) -> Iterator[tuple[Cause, str, Array]]:
    columns, rule = ledger.columns, ledger.columns.rule
    if len(rows := np.flatnonzero(ledger.opening)):
        period = Period(int(ledger.first[rows].min()), int(ledger.last[rows].max()))
        message = f"The extract's first period, {period}, gives only the opening balances."
        findings.append(Finding("rows-left-out", "note", message, columns.locate(rows[0], YEAR)))
        yield "opening", f"Opening balances ({period})", ledger.opening
    if len(rows := np.flatnonzero(~ledger.used & ~ledger.opening)):
        years = tuple(year for year in ledger.years[: ledger.actual_years] if year is not None)
        earlier = year_span(tuple(years[0] + each for each in np.unique(ledger.year[rows]).tolist()))
        message = (
            f"The experience period lies within {year_span(years)}, so the rows for {earlier} are not used."
        )
        place, citation = columns.locate(rows[0], YEAR), rule.period.source.citation
        findings.append(
            Finding("years-not-used", "note", f"{message} {rule.period.description}", place, None, citation)
        )
        yield "period", f"Rows before the experience period ({earlier})", ~ledger.used
    if terminated and rule.experience.accounts:
        dropped = np.isin(ledger.account, terminated) & ledger.used
        names = first_few([quoted(ledger.labels[each].account) for each in terminated], MOST_LISTED)
        message = (
            f"Left out {counted(len(terminated), 'account')} that terminated during the period: {names}."
        )
        place, citation = columns.locate(int(dropped.argmax())), rule.experience.accounts.source.citation
        findings.append(Finding("accounts-terminated", "note", message, place, None, citation))
        yield "terminated", "Accounts that terminated during the period", dropped
