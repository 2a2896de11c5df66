"""A table that already has a row for each case and year, with its assumptions and adjustments."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from ratefiling.experience.adjustments import adjust
from ratefiling.experience.assumptions import (
    AssumptionIndex,
    assemble_with,
    class_labels,
    given_by,
    values_of,
)
from ratefiling.experience.instructions import Extract, Instructions, instructions_of
from ratefiling.experience.periods import year_period
from ratefiling.experience.restating import (
    rate_charged,
    restate_case,
)
from ratefiling.filing.cases import Reading, Shared, read_groups, table_findings
from ratefiling.filing.columns import ACCOUNT, RATE_CHARGED, ColumnMap
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import Account, Preparation
from ratefiling.findings import Finding, invalid
from ratefiling.phrases import quoted
from ratefiling.remedies import edit
from ratefiling.rules.model import Rule
from ratefiling.tables.table import DataTable


def prepare_rows(rule: Rule, table: DataTable, shared: Shared, column_map: ColumnMap) -> Reading:
    """The cases of a table that has a row for each case and year, and is filtered, restated or adjusted."""
    instructions = instructions_of(shared)
    groups, dated, findings = read_groups(rule, table, column_map)
    assumptions, for_all = AssumptionIndex(rule, instructions.assumptions), given_by(rule, shared.rows)
    rate_for_all = shared_rate(rule, shared, findings)
    cases, accounts = [], []
    for group, rows in groups:
        known = values_of(for_all | given_by(rule, rows))
        given = assumptions.find(assumptions.names(table.cell(rows[0].index, ACCOUNT), group.name), known)
        case = assemble_with(assumptions, group.name, rows, given, shared.rows, dated, group.findings)
        case, years, references = restate_case(rule, case, rows, rate_for_all, instructions.parameters)
        cases.append(case)
        accounts.append(Account(case.name, case.name, class_labels(rule, case.values), years, references))
    cases, factors, on_factors = adjust(
        rule, cases, instructions.adjustments, instructions.adjustments_at, lambda year: year_period(year, 12)
    )
    findings += [*assumptions.findings(), *on_factors]
    restated = any(each.reference_rates for each in accounts)
    if restated and instructions.adjustments.rate_history:
        findings.append(restated_twice(instructions))
    on_table = table_findings(rule, table, shared, column_map, findings, lambda: (g.rows for g, _ in groups))
    preparation = None
    if table.rows and (restated or factors or table.filters):
        # These load NumPy, which a table with only assumptions does without.
        from ratefiling.experience.cells import Columns
        from ratefiling.experience.records import reconcile

        preparation = Preparation(
            table.grid.file,
            table.grid.sheet,
            reconcile(Columns(rule, table, column_map.translations), Extract()),
            tuple(map(str, table.filters)),
            accounts=tuple(accounts),
            bases=dict.fromkeys((case.name for case in cases), "named"),
            adjustments=instructions.adjustments,
            factors=factors,
        )
    return Reading(tuple(cases), (*on_table, *values_not_used(rule, shared, table, cases)), preparation)


def shared_rate(rule: Rule, shared: Shared, findings: list[Finding]) -> Fraction | None:
    return None if RATE_CHARGED in rule.inputs else rate_charged(shared.rows, findings)


def restated_twice(instructions: Instructions) -> Finding:
    message = "Premium is restated from the rate charged, so on-leveling it would adjust it twice. Keep one."
    return invalid(message, instructions.adjustments_at["rate_history"])


def values_not_used(rule: Rule, shared: Shared, table: DataTable, cases: Sequence[Case]) -> Iterator[Finding]:
    instructions = instructions_of(shared)
    yield from _settings_not_used(shared, table, instructions, cases)
    if cases and all(case.valid for case in cases):
        for name, declared in rule.inputs.items():
            if declared.proposed and not declared.per_year:
                yield from _proposal_not_used(name, shared, table, instructions, cases)


def _proposal_not_used(
    name: str, shared: Shared, table: DataTable, instructions: Instructions, cases: Sequence[Case]
) -> Iterator[Finding]:
    """A warning if the filing states a proposed rate that is no case's, since no test then reads it."""
    rows = [each.row for each in instructions.assumptions]
    if name not in table.columns and name not in shared.settings:
        rows += shared.rows
    stated = [(row.values.get(name), row.table, row.index) for row in rows]
    if name in table.columns and any(own.inputs and name in own.inputs.values for own in instructions.cases):
        cells = zip(table.numbers(name)[0], table.rows, strict=True)
        stated += [(value, table, index) for value, index in cells]
    taken = {None, *(case.values.get(name) for case in cases)}
    for value, source, index in stated:
        if value not in taken:
            message = f"No case uses {quoted(source.cell(index, name))}, so it was not tested."
            advice = edit("Give each case its proposed rate in one place.")
            yield Finding("value-not-used", "warning", message, source.locate(index, name), remedy=advice)
            return


def _settings_not_used(
    shared: Shared, table: DataTable, instructions: Instructions, cases: Sequence[Case]
) -> Iterator[Finding]:
    """A warning for each value that was set for every case, where the filing gives every case its own."""
    for name in sorted(shared.settings & instructions.supplied - table.columns.keys()) if cases else ():
        place = shared.rows[0].table.locate(1, name)
        taken = (case.locations.get(name) == place for case in cases)
        if name in (instructions.extract.derived if instructions.extract else ()) or (
            any(name in case.values for case in cases) and not any(taken)
        ):
            message = "No case uses this value: the filing gives each its own."
            yield Finding("value-not-used", "warning", message, place, remedy=edit("Change it there."))
