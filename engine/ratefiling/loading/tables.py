"""Cases from a table, a file or rows in YAML: as they stand, or prepared by `experience`."""

from collections.abc import Callable
from dataclasses import dataclass

from ratefiling.files.yaml_reader import Node
from ratefiling.filing.assembly import assemble
from ratefiling.filing.cases import (
    Reading,
    Shared,
    read_groups,
    read_shared,
    refuse_errors,
    shared_problems,
    single_case,
    table_findings,
)
from ratefiling.filing.columns import (
    ColumnMap,
    has_rate_charged,
)
from ratefiling.filing.inline import inline_table, records_from_node
from ratefiling.filing.ledgers import pools_accounts, undeclared_ledger
from ratefiling.filing.model import Case
from ratefiling.filing.options import NO_OPTIONS, ReadOptions
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.progress import track
from ratefiling.rules.model import Rule
from ratefiling.tables.headers import Wanted
from ratefiling.tables.table import DataTable, read_table


def cases_from_table(rule: Rule, table: DataTable, shared: Shared, column_map: ColumnMap) -> Reading:
    # Each is imported when it is needed, so that an ordinary filing is checked quickly.
    if shared.adds_up or pools_accounts(rule, table, column_map):
        from ratefiling.experience.ledger.preparing import prepare_ledger

        return prepare_ledger(rule, table, shared, column_map)
    if table.filters or needs_preparing(rule, table, shared, column_map):
        from ratefiling.experience.plain_tables import prepare_rows

        return prepare_rows(rule, table, shared, column_map)
    groups, dated, on_cases = read_groups(rule, table, column_map)
    cases = tuple(
        assemble(rule, each.name, rows, shared.rows, dated, each.findings)
        for each, rows in track(groups, "Cases read")
    )
    findings = table_findings(rule, table, shared, column_map, on_cases, lambda: (g.rows for g, _ in groups))
    return Reading(cases, findings)


def needs_preparing(rule: Rule, table: DataTable, shared: Shared, column_map: ColumnMap) -> bool:
    """Whether the rows are not the cases' years as they stand, so that no other reader may take them so."""
    return (
        shared.is_instructed
        or any(has_rate_charged(rule, each) for each in (table, *(row.table for row in shared.rows)))
        or pools_accounts(rule, table, column_map)
        or undeclared_ledger(table, column_map) is not None
    )


def cases_from_rows(
    rule: Rule, rows: Node, shared: Shared, column_map: ColumnMap, options: ReadOptions = NO_OPTIONS
) -> Reading:
    problems: list[Finding] = []
    records = records_from_node(rows, problems)
    if not records:
        empty = invalid("There are no rows here. List them, each after a dash.", rows.locate())
        return Reading((), (*shared_problems(shared), *(problems or [empty])))
    table = inline_table(
        rule, records, rows.locate(), shared.wanted(rule, column_map), options.where, options.ignore_columns
    )
    return cases_from_table(rule, table, shared, column_map).after(problems)


def cases_from_nodes(
    rule: Rule, inputs: Node | None, rows: Node | None
) -> tuple[tuple[Case, ...], tuple[Finding, ...]]:
    """A rule's example: `inputs` for every row, and a list of `rows`. Without rows, the inputs are the case.

    Raises InputError when the example as a whole cannot be read. A case may still be invalid.
    """
    shared = read_shared(rule, inputs, {})
    if rows is not None and rows.value is not None:
        cases, findings, _ = cases_from_rows(rule, rows, shared, ColumnMap())
    else:
        cases, findings, _ = single_case(
            rule, shared, inputs.locate() if inputs else Location(str(rule.file))
        )
    refuse_errors(findings, cases)
    return cases, findings


@dataclass(frozen=True, slots=True)
class TableFile:
    """A table's bytes, and all that bears on how they are read. `problems` are those of the `column_map`."""

    rule: Rule
    data: bytes
    name: str
    options: ReadOptions
    shared: Shared
    column_map: ColumnMap
    problems: tuple[Finding, ...]

    def wanted(self) -> list[Wanted]:
        return self.shared.wanted(self.rule, self.column_map)

    def read(self) -> DataTable:
        return read_table(
            self.data,
            self.name,
            self.wanted(),
            sheet=self.options.sheet,
            where=self.options.where,
            layout=self.options.layout,
            ignore_columns=self.options.ignore_columns,
        )

    def unreadable(self, error: InputError) -> tuple[Finding, ...]:
        """Every finding to report when no table was found in the file."""
        return (*self.problems, *shared_problems(self.shared), *error.problems)


TableReader = Callable[[TableFile], Reading]


def cases_from_file(file: TableFile) -> Reading:
    try:
        table = file.read()
    except InputError as error:
        return Reading((), file.unreadable(error))
    return cases_from_table(file.rule, table, file.shared, file.column_map).after(file.problems)
