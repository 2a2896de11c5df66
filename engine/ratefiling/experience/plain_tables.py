"""A table that already has a row for each case and year, with its assumptions and adjustments."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import cast

from ratefiling.experience.adjustments import (
    TWO_PREMIUMS,
    adjust,
    not_restated,
    rate_charged,
    reference_rate,
    restate,
    restated_twice,
    shared_rate,
)
from ratefiling.experience.assumptions import (
    AssumptionIndex,
    assemble_with,
    class_labels,
    given_by,
    values_of,
)
from ratefiling.experience.instructions import Extract, instructions_of, values_not_used
from ratefiling.experience.periods import year_period
from ratefiling.filing.cases import Reading, Shared, read_groups, table_findings
from ratefiling.filing.columns import ACCOUNT, RATE_CHARGED, ColumnMap
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import Account, AccountYear, Charged, Preparation
from ratefiling.filing.rows import Row
from ratefiling.findings import Finding, InputError, invalid
from ratefiling.phrases import listing
from ratefiling.progress import track
from ratefiling.rules.experience import AMOUNTS
from ratefiling.rules.model import Rule
from ratefiling.tables.table import DataTable


def prepare_rows(rule: Rule, table: DataTable, shared: Shared, column_map: ColumnMap) -> Reading:
    """The cases of a table that has a row for each case and year, and is filtered, restated or adjusted."""
    instructions = instructions_of(shared)
    groups, dated, findings = read_groups(rule, table, column_map)
    assumptions, for_all = AssumptionIndex(rule, instructions.assumptions), given_by(rule, shared.rows)
    rate_for_all = shared_rate(rule, shared, findings)
    cases, accounts = [], []
    for group, rows in track(groups, "Cases read"):
        known = values_of(for_all | given_by(rule, rows))
        given = assumptions.find(assumptions.names(table.cell(rows[0].index, ACCOUNT), group.name), known)
        case = assemble_with(assumptions, group.name, rows, given, shared.rows, dated, group.findings)
        case, years, references = _restated(rule, case, rows, rate_for_all, instructions.parameters)
        cases.append(case)
        accounts.append(Account(case.name, case.name, class_labels(rule, case.values), years, references))
    cases, factors, on_factors = adjust(
        rule, cases, instructions.adjustments, instructions.adjustments_at, lambda year: year_period(year, 12)
    )
    findings += [*assumptions.findings(), *on_factors]
    restated = any(each.reference_rates for each in accounts)
    if restated and instructions.adjustments.rate_history:
        findings.append(restated_twice(instructions.adjustments_at))
    on_table = table_findings(rule, table, shared, column_map, findings, lambda: (g.rows for g, _ in groups))
    preparation = None
    if table.rows and (restated or factors or table.filters):
        # These load NumPy, which a table with only assumptions does without.
        from ratefiling.experience.ledger.columns import Columns
        from ratefiling.experience.ledger.records import reconcile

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


def _restated(
    rule: Rule, case: Case, rows: Sequence[Row], for_all: Fraction | None, parameters: Mapping[str, Fraction]
) -> tuple[Case, tuple[AccountYear, ...], dict[str, Fraction]]:
    """A case with a row a year, restated, the record of its years, and the rates."""
    yearly = {name: list(values) for name, values in case.yearly.items()}
    problems: list[Finding] = []
    years, references, blank = [], {}, []
    rows = sorted(rows, key=lambda row: row.year or 0)[: len(case.years) or 1] if case.valid else []
    for position, row in enumerate(rows):
        values = {name: cell for name, cells in case.yearly.items() if (cell := cells[position]) is not None}
        figures = {n: cast(Fraction, v) for n, v in values.items() if rule.inputs[n].kind in AMOUNTS}
        premiums = [name for name in rule.experience.restate if figures.get(name)]
        rate = (
            (rate_charged([row], problems) or for_all)
            if premiums and RATE_CHARGED not in rule.inputs
            else None
        )
        blank += [row] if premiums and rate is None else []
        charged, used = {}, dict(figures)
        for name in premiums if rate else ():
            try:
                if len(premiums) > 1:
                    raise InputError([invalid(TWO_PREMIUMS)])
                references[name] = reference_rate(rule, name, {**case.values, **values}, parameters)
            except InputError as error:
                problems.append(invalid(str(error), row.table.locate(row.index, RATE_CHARGED)))
                break
            charged[name] = (Charged(rate, figures[name]),)
            yearly[name][position] = used[name] = restate(charged[name], references[name])
        years.append(
            AccountYear(row.year, (row.table.grid.row_number(row.index),), figures, used, {}, charged)
        )
    if blank and references and not problems:
        place = blank[0].table.locate(blank[0].index, RATE_CHARGED)
        problems.append(not_restated(listing([str(row.year) for row in blank]), place))
    restated = {name: tuple(values) for name, values in yearly.items()}
    return replace(case, yearly=restated, findings=(*case.findings, *problems)), tuple(years), references
